"""New contracts and strikes: each morning (ER 10) and on application."""

from datetime import date
from decimal import Decimal
from typing import Final

from engine.basics.prices import Price, decimal, units
from engine.basics.symbols import Symbol
from engine.basics.why import Refusal, assumed, because, rule, weakest
from engine.messages.commands import ApplyForFlexible, ApplyForStrike
from engine.rulebook.products import StrikeRule
from engine.rulebook.recipes import add_months, follow
from engine.rulebook.series import Series
from engine.state.board import Board, Strikes
from engine.state.contract import ContractState
from engine.state.handlers import handles
from engine.state.lookups import board_of, positive_price, sender
from engine.state.market import Market

_INTERVAL_CHANGE: Final = ("month -3", "friday 2", "preceding")  # ER 10(4)(1)a


def in_pricing_order(boards: list[Board]) -> list[Board]:
    """Large futures first, as minis and options take their prices from them."""
    return sorted(boards, key=lambda b: (b.product.kind == "option", bool(b.product.follows)))


def list_day(market: Market, day: date) -> None:
    for board in in_pricing_order(list(market.boards.values())):
        for series in list_series(market, board, day):
            why = because(
                "{product} {series} is listed today. Its last trading day is {last_day}.",
                board.product.listing,
                product=board.product.code,
                series=series.name,
                last_day=series.last_day,
            )
            market.notify("listed", board.product.code, why)


def list_series(market: Market, board: Board, day: date) -> list[Series]:
    """Lists what business day `day` adds, and returns the new series."""
    listed = market.rules.series(board.product, day)
    known = board.series.keys() | board.usual_last_days.keys()  # One may have been ended early.
    new = [s for s in listed if s.name not in known and s.last_day >= board.trading_day]
    for series in new:
        if board.product.kind == "future":
            reference = _first_reference(market, board, series)
            market.add(ContractState(Symbol(board.product.code, series.name), series, reference))
        _add_series(market, board, series)
    if board.product.kind == "option":
        for series in board.regular_series:
            _set_strikes(market, board, series, day)
    return new


def _add_series(market: Market, board: Board, series: Series) -> None:
    board.series = {s.name: s for s in sorted((*board.series.values(), series))}
    if board.product.kind == "option":
        set_forward(market, board, series)


def set_forward(market: Market, board: Board, series: Series) -> None:
    if board.product.follows:
        board.forwards[series.name] = market.future_under(board, series).previous_settlement


def _first_reference(market: Market, board: Board, series: Series) -> Price:
    product = board.product
    if given := board.references.pop(f"{product.code}-{series.name}", None):
        return given
    if large := market.contracts.get(f"{product.follows}-{series.name}"):
        return large.previous_settlement
    earlier = [future for future in market.futures(board) if future.series < series]
    if earlier and product.first_reference == "previous_month":
        return earlier[-1].previous_settlement
    return level_of(board)


def level_of(board: Board) -> Price:
    """A future priced from its underlying."""
    grid = board.product.grid
    return max(grid.smallest, grid.nearest(board.previous_close))


def _set_strikes(market: Market, board: Board, series: Series, day: date) -> None:
    product = board.product
    centre = board.forwards.get(series.name, board.underlying.close)
    is_new = series.name not in board.strikes
    strikes = board.strikes.setdefault(series.name, Strikes())
    changed = product.near_strikes and day >= follow(
        _INTERVAL_CHANGE, series.month, market.calendar
    )
    if changed and product.near_strikes:
        strikes.near = _widened(strikes.near, product.near_strikes, centre)
    if product.strikes and (is_new or not changed):
        strikes.regular = _widened(strikes.regular, product.strikes, centre)
    if product.wide_strikes and is_new:
        wide = product.wide_strikes
        strikes.others += wide.grid.between(*_widened(None, wide, centre))


def _widened(
    band: tuple[Price, Price] | None, rule: StrikeRule, centre: Price
) -> tuple[Price, Price]:
    """Strikes are added from the existing ones outward, and never removed."""
    grid = rule.grid
    base = grid.nearest(centre)
    low = max(grid.smallest, grid.move(base, -rule.each_side))
    high = grid.move(base, rule.each_side)
    return (min(low, band[0]), max(high, band[1])) if band else (low, high)


@handles(ApplyForStrike)
def apply_for_strike(market: Market, command: ApplyForStrike) -> None:
    """ER 10(5). Assumed: it is set at once, at any multiple of the product's finest interval."""
    board = board_of(market, command.product)
    sender(market, command.by)
    product, strikes = board.product, board.strikes.get(command.series)
    interval = product.near_strikes or product.strikes
    if strikes is None or interval is None:
        why = because(
            "{product} has no option series {series}. Choose a listed one.",
            product.listing,
            product=product.code,
            series=command.series,
        )
        raise Refusal("unknown_symbol", why)
    strike = positive_price(command.strike)
    if not interval.grid.holds(strike) or strikes.holds(product, strike):
        why = because(
            "A new strike must be a multiple of {step} that is not listed yet, and {strike} is "
            "not.",
            interval,
            step=decimal(interval.grid.step(strike)),
            strike=command.strike,
        )
        raise Refusal("invalid_strike", why)
    strikes.others.append(strike)
    why = because(
        "The strike {strike} was added to {product} {series} on a participant's application.",
        assumed("ER 10(5)" if interval.cite.startswith("ER") else interval.cite.split(";")[0]),
        strike=command.strike,
        product=product.code,
        series=command.series,
    )
    market.notify("listed", product.code, why)


@handles(ApplyForFlexible)
def apply_for_flexible(market: Market, command: ApplyForFlexible) -> None:
    board = board_of(market, command.product)
    sender(market, command.by)
    product, day = board.product, command.last_day
    _check_flexible(market, board, command)
    name = f"F{day:%Y%m%d}"
    series = board.series.get(name) or Series(
        day, name, board.trading_day, day.replace(day=1), True
    )
    strike = positive_price(command.strike or Decimal(0)) if command.right else 0
    parts = Symbol(product.code, name, None, command.right, strike)
    if str(parts) not in market.contracts:
        _add_series(market, board, series)
        reference = market.theoretical_reference(parts, series) if strike else board.previous_close
        market.add(ContractState(parts, series, reference))
    why = because(
        "The flexible contract {symbol} is listed until {day}. It trades on J-NET only.",
        product.flexible or rule("BR 7(3)"),
        symbol=str(parts),
        day=day,
    )
    market.notify("listed", str(parts), why)


def _check_flexible(market: Market, board: Board, command: ApplyForFlexible) -> None:
    product, notice = board.product, market.general.flexible_notice_days
    if not product.flexible:
        why = because("{product} has no flexible contracts.", product.listing, product=product.code)
        raise Refusal("not_flexible", why)
    if not (product.kind == "option") == bool(command.right) == (command.strike is not None):
        why = because(
            "An option needs a right and a strike; a future has neither.", product.flexible
        )
        raise Refusal("invalid_strike", why)
    step = product.flexible_strike_step
    if step and command.strike is not None and positive_price(command.strike) % units(step.value):
        why = because(
            "A flexible option's strike must be a multiple of {step}, and {strike} is not.",
            step,
            step=step.value,
            strike=command.strike,
        )
        raise Refusal("invalid_strike", why)
    today = board.trading_day
    first = market.calendar.shift(today, notice.value)
    last = add_months(today, 12 * product.flexible.years) + (today - today.replace(day=1))
    if not first <= command.last_day <= last or not market.calendar.is_open(command.last_day):
        why = because(
            "The last trading day must be a business day from {first} to {last}.",
            weakest(product.flexible, product.outline(notice, assumed("as for index futures")))
            if command.last_day < first
            else product.flexible,
            first=first,
            last=last,
        )
        raise Refusal("invalid_expiry", why)
