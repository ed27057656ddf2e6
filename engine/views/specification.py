"""A product's specification in words: every figure with its rule and its mark."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import grouped
from engine.basics.why import Why, assumed, because, phrase, rule
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.figures import Distance, Flag
from engine.rulebook.grid import Steps
from engine.rulebook.products import Product
from engine.rulebook.series import Series


class Term(NamedTuple):
    name: Why
    figure: Why


def steps_text(steps: Steps) -> str:
    finer = [f"{grouped(step)} (≤{grouped(bound)})" for bound, step in sorted(steps.up_to.items())]
    return ", ".join([*finer, grouped(steps.value)])


def tiers_text(top: Distance, below: dict[Decimal, Distance]) -> str:
    return ", ".join(
        [*(f"{width} (<{grouped(bound)})" for bound, width in sorted(below.items())), str(top)]
    )


def _flag(name: Why, flag: Flag) -> Term:
    return Term(name, because("Yes", flag) if flag.value else because("No", flag))


def specification(rules: Rulebook, product: Product, series: Series) -> list[Term]:
    return [
        *_contract(product, series),
        *_hours(rules, product),
        *_limits(product),
        *_off_auction(product),
        *_expiry(rules, product, series),
    ]


def spread_specification(rules: Rulebook, product: Product, near: Series) -> list[Term]:
    """A calendar spread has few of its legs' figures."""
    return [
        *_spread(product),
        _unit(product),
        _last_day(product, near),
        Term(phrase("Price limit"), because("No", rule("BR 26(11)"))),
        Term(
            phrase("DCB range"), because("None, but it halts with either leg", assumed("BR 33(7)"))
        ),
        *_hours(rules, product),
    ]


def _unit(product: Product) -> Term:
    return Term(phrase("Unit"), because("Price × {yen} yen", product.unit, yen=product.unit.value))


def _last_day(product: Product, series: Series) -> Term:
    figure = because("{value}", product.last_day_source(series), value=series.last_day)
    return Term(phrase("Last trading day"), figure)


def _contract(product: Product, series: Series) -> Iterator[Term]:
    listing = product.listing
    yield _unit(product)
    yield Term(phrase("Tick"), because("{value}", product.tick, value=steps_text(product.tick)))
    for period in sorted(set(listing.periods.values())):
        months = ", ".join(str(m) for m, p in sorted(listing.periods.items()) if p == period)
        figure = because(
            "{months}: each trades for {period} months", listing, months=months, period=period
        )
        yield Term(phrase("Contract months"), figure)
    for weekday, weeks in listing.weekly.items():
        yield Term(
            phrase("Weekly series"),
            because("The nearest {weeks}: {weekday}", listing, weeks=weeks, weekday=weekday),
        )
    if not listing.rolling:
        yield Term(phrase("First trading day"), because("{value}", listing, value=series.first_day))
    if series.last_day != date.max:
        yield _last_day(product, series)
    strike_rules = (
        (phrase("Strikes"), product.strikes),
        (phrase("Strikes near expiry"), product.near_strikes),
        (phrase("Wide strikes at listing"), product.wide_strikes),
    )
    for name, strikes in strike_rules:
        if strikes:
            yield Term(
                name,
                because(
                    "{count} each side, every {step}",
                    strikes,
                    count=strikes.each_side,
                    step=steps_text(strikes),
                ),
            )
    yield _flag(phrase("Market orders"), product.market_orders)
    yield _flag(phrase("Non-cancel minute"), product.non_cancel)
    yield from _spread(product)


def _spread(product: Product) -> Iterator[Term]:
    if spread := product.spread:
        far = spread.buys == "far"
        buys = (
            because("Buying buys the far month", spread)
            if far
            else because("Buying buys the near month", spread)
        )
        yield Term(phrase("Calendar spread"), buys)
        tick = product.spread_tick or product.tick
        yield Term(phrase("Spread tick"), because("{value}", tick, value=steps_text(tick)))


def _hours(rules: Rulebook, product: Product) -> Iterator[Term]:
    hours = rules.hours_of(product)
    for session in hours.sessions:
        times = {
            name: f"{getattr(session, name):%H:%M}" for name in ("accept", "open", "end", "close")
        }
        yield Term(
            phrase("Session: {session}", session=session.name),
            because("Orders from {accept}; {open} to {end}; closes {close}", hours, **times),
        )
    yield Term(phrase("Trading day starts"), because("{value}", hours, value=f"{hours.roll:%H:%M}"))
    yield Term(
        phrase("Holiday trading"),
        because("Yes", hours) if hours.holiday_trading else because("No", hours),
    )


def _limits(product: Product) -> Iterator[Term]:
    limit, dcb = product.limit, product.dcb
    widths = tiers_text(limit.value, limit.below)
    of = because("±{widths} of the {base}", limit, widths=widths, base=limit.of)
    yield Term(
        phrase("Price limit"),
        of if limit.value.unit == "%" else because("{value}", limit, value=f"±{widths}"),
    )
    if expansion := product.expansion:
        if expansion.widths:
            figure = because("{value}", expansion, value=" → ".join(map(str, expansion.widths)))
        elif expansion.times:
            figure = because(
                "+{step}, up to {times} times",
                expansion,
                step=expansion.step,
                times=expansion.times,
            )
        else:
            figure = because("+{step}, any number of times", expansion, step=expansion.step)
        yield Term(phrase("Expansions"), figure)
    if lead := product.lead:
        if lead.by == "volume":
            figure = because("The previous day's most traded", lead)
        elif lead.place < 0:
            figure = because("The farthest", lead)
        else:
            places = "/".join(map(str, sorted({lead.place, *lead.place_in_month.values()})))
            figure = because("Number {place} from the nearest", lead, place=places)
        yield Term(phrase("SCB lead contract"), figure)
    yield Term(
        phrase("DCB range"),
        because(
            "Regular {regular}; opening {opening}; closing {closing}",
            dcb,
            regular=tiers_text(dcb.regular, dcb.below),
            opening=dcb.opening or dcb.regular,
            closing=dcb.closing or dcb.regular,
        )
        if dcb.opening
        else because("{value}", dcb, value=tiers_text(dcb.regular, dcb.below)),
    )
    yield _flag(phrase("DCB follows the mid-price"), product.dcb_mid)
    yield Term(
        phrase("DCB halt"),
        because("{seconds} seconds", product.dcb_seconds, seconds=product.dcb_seconds.value),
    )


def _off_auction(product: Product) -> Iterator[Term]:
    if not (jnet := product.jnet):
        return
    widths = " / ".join(str(width) for width in (jnet.width, jnet.far_width) if width)
    yield Term(
        phrase("J-NET range"),
        because("±{widths}, in units of {unit}", jnet, widths=widths, unit=jnet.unit),
    )
    yield Term(
        phrase("J-NET minimum lots"),
        because("{value}", product.jnet_minimum, value=product.jnet_minimum.value),
    )
    yield _flag(phrase("J-NET at the settlement price"), product.jnet_at_settlement)
    if flexible := product.flexible:
        figure = because(
            "Up to {years} years; J-NET range ±{width}",
            flexible,
            years=flexible.years,
            width=flexible.width,
        )
        yield Term(phrase("Flexible contracts"), figure)


def _expiry(rules: Rulebook, product: Product, series: Series) -> Iterator[Term]:
    final = product.final
    ways = {
        "cash": because("In cash", final),
        "delivery": because("By delivery", final),
        "futures": because("Exercised into futures", final),
        "shares": because("Exercised into shares", final),
    }
    yield Term(phrase("Settlement"), ways[final.by])
    if delivery := product.delivery:
        day = delivery.day.of(series.month, rules.calendar)
        yield Term(phrase("Delivery day"), because("{value}", delivery.day, value=day))
        yield Term(
            phrase("Lots in a delivery unit"), because("{value}", delivery, value=delivery.lots)
        )
    if reportable := product.reportable:
        yield Term(
            phrase("Reportable position"), because("{value}", reportable, value=reportable.value)
        )
