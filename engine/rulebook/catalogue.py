"""The whole rulebook: products, underlyings, hours, participants and exchange-wide figures."""

from datetime import date
from functools import cache, cached_property
from math import sqrt
from typing import Annotated, Any, Final

from pydantic import Field, model_validator

from engine.basics.errors import about, message
from engine.basics.why import Why, assumed, because
from engine.rulebook.broker import BrokerRules
from engine.rulebook.calendar import Calendar
from engine.rulebook.figures import Amount, Count, Figure, Flag, Model, Positive, TimeOfDay
from engine.rulebook.hours import Hours
from engine.rulebook.products import Code, Product
from engine.rulebook.series import Series, listed

SECTOR_CORRELATION: Final = 0.8  # of what the stock market leaves unexplained


class Underlying(Model):
    """The level and the rest are illustrative: they only give the simulation a place to start."""

    name: str
    name_ja: str = ""
    level: Positive
    volatility: Annotated[float, Field(gt=0, le=5)]
    skew: Annotated[float, Field(ge=-1, le=1)] = 0
    carry: Annotated[float, Field(ge=-0.1, le=0.1)] = 0  # a year, between contract months
    beta: Annotated[float, Field(ge=-1, le=1)] = 0  # correlation with the stock market
    sector: str = ""  # Those of one sector move together.
    gauges: str = ""  # of an index of volatility: the underlying whose options it measures


@cache
def _factors(code: str, beta: float, sector: str) -> tuple[tuple[str, float], ...]:
    rest, shared = 1 - beta * beta, SECTOR_CORRELATION if sector else 0
    weights = ("", beta), (f"/{sector}", sqrt(rest * shared)), (code, sqrt(rest * (1 - shared)))
    return tuple((name, weight) for name, weight in weights if weight)


class Participant(Model):
    name: str
    clears_through: Code | None = None  # set for a non-clearing participant
    crowd: bool = False  # simulated: has no desk, and its finished orders are not kept


class Day(Figure):
    value: date


class Days(Figure):
    days: tuple[date, ...] = ()


class General(Model):
    largest_order: Count
    gtd_days: Count
    non_cancel_seconds: Count
    scb_minutes: Count
    scb_quiet_minutes: Count
    holiday_dcb_factor: Count
    holiday_lapse: Flag
    listing_time: TimeOfDay
    index_open: TimeOfDay
    index_close: TimeOfDay
    base_price_days: Count
    give_up_by: TimeOfDay
    take_up_by: TimeOfDay
    flexible_notice_days: Count
    interest_percent: Amount
    consumption_tax_percent: Amount
    late_publication_yen: Amount
    expiry_warning_days: Count
    share_settlement_days: Count
    ranked_by_volume: Count
    ranked_by_open_interest: Count
    open_interest_months: Count
    holidays: Days
    holiday_trading: Days
    hours_since: Day | None = None


class Rulebook(Model):
    general: General
    hours: dict[str, Hours]
    underlyings: dict[Code, Underlying]
    participants: dict[Code, Participant]
    products: dict[Code, Product]
    broker: BrokerRules
    # What this was built from, so that a saved session can hold the rulebook in force.
    source: dict[str, Any] = Field(repr=False)

    @model_validator(mode="after")
    def _names_resolve(self) -> "Rulebook":
        for code, product in self.products.items():
            if product.underlying not in self.underlyings:
                cause = message("no underlying {underlying}", underlying=product.underlying)
                raise ValueError(about(f"products.{code}.underlying", cause))
            if product.hours not in self.hours:
                cause = message("no hours {hours!r}", hours=product.hours)
                raise ValueError(about(f"products.{code}.hours", cause))
            followed = self.products.get(product.follows or "")
            if product.follows and (not followed or followed.kind != "future" or followed.follows):
                cause = message("{follows} is no large future", follows=product.follows)
                raise ValueError(about(f"products.{code}.follows", cause))
        for code, firm in self.participants.items():
            if firm.clears_through and firm.clears_through not in self.participants:
                cause = message("no such participant")
                raise ValueError(about(f"participants.{code}.clears_through", cause))
        return self

    @cached_property
    def calendar(self) -> Calendar:
        return Calendar(self.general.holidays.days, self.general.holiday_trading.days)

    @cached_property
    def desks(self) -> tuple[str, ...]:
        return tuple(code for code, firm in self.participants.items() if not firm.crowd)

    def caveat(self, start: date) -> Why | None:
        """For a market that starts when the real exchange's rules were not yet these."""
        since = self.general.hours_since
        if not since or start >= since.value:
            return None
        return because(
            "This market starts before {day}, when OSE's trading hours changed. Kitahama applies "
            "today's hours, products and rules to every date.",
            since,
            day=since.value,
        )

    def holiday_caveat(self, day: date) -> Why | None:
        """For a year whose days of holiday trading the rulebook does not list."""
        if any(known.year == day.year for known in self.general.holiday_trading.days):
            return None
        return because(
            "The days of holiday trading in {year} are not known, so this market stays closed on "
            "every holiday.",
            assumed(),
            year=str(day.year),
        )

    def factors(self, code: str) -> tuple[tuple[str, float], ...]:
        """The independent sources of an underlying's moves, with weights whose squares sum to 1."""
        terms = self.underlyings[code]
        return _factors(code, terms.beta, terms.sector)

    def correlation(self, code: str, other: str) -> float:
        """Of two underlyings."""
        theirs = dict(self.factors(other))
        return sum(weight * theirs.get(name, 0) for name, weight in self.factors(code))

    def hours_of(self, product: Product) -> Hours:
        return self.hours[product.hours]

    def series(self, product: Product, day: date) -> list[Series]:
        return listed(product.listing, product.last_day, self.calendar, day)
