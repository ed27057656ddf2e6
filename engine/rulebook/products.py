"""A product: every figure in which one contract differs from another."""

import re
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, model_validator

from engine.basics.errors import message
from engine.basics.prices import Price, decimal, places, price_text
from engine.basics.why import Cited, assumed
from engine.rulebook.figures import Amount, Count, Figure, Flag, Model, Positive, Width
from engine.rulebook.grid import Grid, Steps
from engine.rulebook.series import ContractDay, Listing, Series


def _as_code(text: str) -> str:
    if not re.fullmatch(r"[A-Z][A-Z0-9_]{0,19}", text):
        raise ValueError(
            message(
                "should be a code such as NK225, of up to 20 capitals, digits and underscores "
                "with a capital first, not {given!r}",
                given=text[:60],
            )
        )
    return text


Code = Annotated[str, AfterValidator(_as_code)]
Small = Annotated[int, Field(ge=0, le=1000)]


class Limit(Figure):
    """The normal price limit. `below` gives narrower widths for low reference prices."""

    value: Width
    below: dict[Decimal, Width] = {}
    of: Literal["reference", "base_price", "underlying"] = "reference"
    cut: Positive | None = None  # widths are cut down to this; by default to the tick


class Expansion(Figure):
    """Either the expanded `widths`, or a `step` added `times` times (without end if absent)."""

    widths: tuple[Width, ...] = ()
    step: Width | None = None
    times: Small | None = None

    @model_validator(mode="after")
    def _one_form(self) -> "Expansion":
        if bool(self.widths) == bool(self.step):
            raise ValueError(message("needs either widths or step"))
        return self

    @property
    def most(self) -> int | None:
        return len(self.widths) or self.times


class Lead(Figure):
    """Present on the futures whose lead contract fires the static circuit breaker."""

    by: Literal["volume", "place"] = "place"
    place: int = 1  # 1 is the nearest contract, -1 the farthest
    place_in_month: dict[int, int] = {}


class Dcb(Figure):
    regular: Width
    opening: Width | None = None  # as `regular` if absent
    closing: Width | None = None
    below: dict[Decimal, Width] = {}  # by DCB reference price, in every phase


class Spread(Figure):
    buys: Literal["near", "far"]


class Jnet(Figure):
    unit: Positive
    width: Width
    far_width: Width | None = None  # beyond the nearest three contracts
    centre: Literal["mid", "last", "reference", "theoretical"] = "mid"
    of: Literal["reference", "future", "underlying"] = "reference"
    plus_move_of: Literal["future", "underlying"] | None = None


class Flexible(Figure):
    years: Annotated[int, Field(ge=1, le=10)]
    width: Width  # of the J-NET range
    unit: Positive = Decimal("0.0001")


class StrikeRule(Steps):
    """So many strikes on each side of the one nearest the underlying's close."""

    each_side: Small


class Final(Figure):
    """What becomes of a position that is open when trading ends."""

    by: Literal["cash", "delivery", "futures", "shares"] = "cash"
    days_after: Annotated[int, Field(ge=0, le=5)] = 1
    # The underlying's `open` on the final day, `close` on the last trading day or `next_close` on
    # the final day; the other two belong to the `follows` future.
    price: Literal["open", "close", "next_close", "opening_trade", "settlement"] = "open"


class DailyPrice(Figure):
    """A future's settlement price is its trade of the day session's last `minutes`, or else its
    latest price, moved with the underlying."""

    minutes: Small
    night: bool = False  # whether a trade before the day session counts as the latest price


class DeliveryTerms(Figure):
    day: ContractDay
    lots: Annotated[int, Field(ge=1)] = 1  # in one delivery unit
    taxed: bool = False
    coupon: Positive | None = None  # of the standardised bond, as are the next three
    years: Annotated[int, Field(ge=1, le=50)] | None = None
    maturity_months: tuple[int, int] | None = None  # deliverable from, and up to but excluding
    issued_months_before: Small = 3

    @model_validator(mode="after")
    def _whole_bond(self) -> "DeliveryTerms":
        if not bool(self.coupon) == bool(self.years) == bool(self.maturity_months):
            raise ValueError(message("a bond needs coupon, years and maturity_months"))
        return self


class Product(Model):
    code: Code
    name: str
    name_ja: str = ""
    group: str
    kind: Literal["future", "option"] = "future"
    underlying: Code
    hours: str
    # The large or standard future: minis take its settlement price, options are written on it.
    follows: Code | None = None
    unit: Count  # yen for a price move of 1
    tick: Steps
    listing: Listing
    last_day: ContractDay
    day_change: Figure | None = None  # the power to change a last trading day
    limit: Limit
    expansion: Expansion | None = None
    lead: Lead | None = None
    dcb: Dcb
    dcb_mid: Flag
    dcb_seconds: Count
    non_cancel: Flag
    market_orders: Flag
    first_reference: Literal["underlying", "previous_month"] = "underlying"
    spread: Spread | None = None
    spread_tick: Steps | None = None
    jnet: Jnet | None = None
    jnet_minimum: Count
    jnet_at_settlement: Flag
    special_transactions: Flag
    flexible: Flexible | None = None
    flexible_strike_step: Amount | None = None
    strikes: StrikeRule | None = None
    near_strikes: StrikeRule | None = None  # from the interval change date
    wide_strikes: StrikeRule | None = None  # on the first day only
    final: Final
    daily_price: DailyPrice | None = None  # without it, no price is moved with the underlying
    delivery: DeliveryTerms | None = None
    delivery_kilograms: Amount | None = None  # in one delivery unit
    reportable: Amount | None = None
    own_position_limit: Count | None = None
    ranked_months: Count | None = None
    liquidity: Annotated[float, Field(gt=0, le=10)] = 0.1  # how busy the crowd is in it
    in_outline: bool = False  # whether the outline of index futures trading covers it

    @model_validator(mode="after")
    def _complete(self) -> "Product":
        if (self.kind == "option") != (self.strikes is not None):
            raise ValueError(message("options, and only options, need strikes"))
        if self.lead and not self.expansion:
            raise ValueError(message("a product with a lead contract needs an expansion"))
        if self.final.by == "delivery" and not self.delivery:
            raise ValueError(message("a delivered product needs delivery"))
        if self.final.by in (("futures", "shares") if self.kind == "future" else ("delivery",)):
            cause = message("a {kind} cannot be settled by {by}", kind=self.kind, by=self.final.by)
            raise ValueError(cause)
        on_future = self.final.by == "futures" or self.final.price == "opening_trade"
        if not self.follows and (on_future or (self.jnet and self.jnet.of == "future")):
            raise ValueError(message("these final settlement or J-NET terms need follows"))
        return self

    @cached_property
    def grid(self) -> Grid:
        return self.tick.grid

    @cached_property
    def decimals(self) -> int:
        return places(decimal(self.grid.smallest))

    @property
    def day_change_source(self) -> Cited:
        return self.day_change or assumed()

    def last_day_source(self, series: Series) -> Cited:
        if series.moved:
            return self.day_change_source
        return self.flexible if series.flexible and self.flexible else self.last_day

    def outline(self, source: Cited, otherwise: Cited) -> Cited:
        """The Outline is a source only for the index futures that it lists."""
        return otherwise if "Outline" in source.cite and not self.in_outline else source

    def grid_of(self, spread: bool) -> Grid:
        return self.spread_tick.grid if spread and self.spread_tick else self.grid

    def show(self, price: Price) -> str:
        return price_text(price, self.decimals)
