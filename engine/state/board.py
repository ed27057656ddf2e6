"""A product's board: what all its contracts share, so that phases change by product."""

from dataclasses import dataclass, field, fields
from datetime import date, datetime
from typing import Any, NamedTuple

from engine.basics.clock import at
from engine.basics.prices import Price
from engine.basics.terms import AccountKind, Direction, HaltCause, Phase, Service, WaiverCause
from engine.basics.why import Why
from engine.rulebook.grid import Grid
from engine.rulebook.hours import Hours, Session
from engine.rulebook.products import Product, StrikeRule
from engine.rulebook.series import Series


def stored(state: object, kind: Any) -> list[Any]:
    """The values of a state's stored fields, in order."""
    return [getattr(state, stored_field.name) for stored_field in fields(kind)]


class Halt(NamedTuple):
    cause: HaltCause
    until: datetime | None
    why: Why
    opening: bool = True  # whether the auction that ends it uses the opening range


class Restrictions(NamedTuple):
    """The measures of BR 47 and 54-2 that are in force for a product."""

    limit_percent: int | None = None
    max_order_qty: int | None = None
    position_limit: int | None = None
    ban_own_account: bool = False
    long_limit: int | None = None
    short_limit: int | None = None
    total_limit: int | None = None
    volume_limit: int | None = None
    series: str | None = None
    account: AccountKind | None = None

    def most_lots(self, sign: int) -> int | None:
        """That an account may hold on one side of a contract."""
        limits = self.position_limit, self.long_limit if sign > 0 else self.short_limit
        return min(filter(None, limits), default=None)


@dataclass(slots=True)
class Strikes:
    """A series' strikes: an unbroken band at each interval, and any others."""

    regular: tuple[Price, Price] | None = None
    near: tuple[Price, Price] | None = None
    others: list[Price] = field(default_factory=list)

    def _bands(self, product: Product) -> list[tuple[Grid, Price, Price]]:
        pairs: tuple[tuple[StrikeRule | None, tuple[Price, Price] | None], ...] = (
            (product.strikes, self.regular),
            (product.near_strikes, self.near),
        )
        return [(rule.grid, *band) for rule, band in pairs if rule and band]

    def holds(self, product: Product, strike: Price) -> bool:
        return strike in self.others or any(
            low <= strike <= high and grid.holds(strike) for grid, low, high in self._bands(product)
        )

    def all(self, product: Product) -> list[Price]:
        bands = (grid.between(low, high) for grid, low, high in self._bands(product))
        return sorted(set(self.others).union(*bands))


@dataclass(slots=True)
class UnderlyingState:
    value: Price
    close: Price
    open: Price
    volatility: float
    base_price: Price  # for the price limits of index options: SCB 2(2)
    lead_references: list[Price] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class BoardState:
    trading_day: date
    session: Session  # the running one, or else the next
    phase: Phase
    previous_close: Price  # of the underlying, as the trading day began
    series: dict[str, Series] = field(default_factory=dict)  # nearest first
    lead: str | None = None  # the lead contract's symbol: SCB 1
    scb: Halt | None = None
    jnet_resumes: datetime | None = None  # after the latest SCB
    suspension: Halt | None = None
    at_limit: str | None = None  # the last notice that an SCB did not fire, given once a session
    expansions: dict[Direction, int] = field(default_factory=lambda: {"up": 0, "down": 0})
    # What an option needs when it is first touched.
    strikes: dict[str, Strikes] = field(default_factory=dict)
    forwards: dict[str, Price] = field(default_factory=dict)
    references: dict[str, Price] = field(default_factory=dict)
    volatilities: dict[str, float] = field(default_factory=dict)
    cleared: date = date.min  # the last trading day whose exercises and expiries are booked
    restrictions: Restrictions = field(default_factory=Restrictions)
    scb_waiver: WaiverCause | None = None
    # BR 18(2) and 20. A session with changed hours is in both.
    cancelled_sessions: list[Session] = field(default_factory=list)
    added_sessions: list[Session] = field(default_factory=list)
    split: int = 0  # the ratio of a share split that is announced
    split_after: int = 0  # the number of the last trade before the last split
    running_scb: Halt | None = None  # even while `scb` has given way to a closing auction
    after_holiday: bool = False  # it has had holiday trading, in a run that is not over yet
    stopped: dict[Service, list[str]] = field(default_factory=dict)  # symbols, or the product code
    usual_last_days: dict[str, date] = field(default_factory=dict)  # of series whose day was moved
    closing: tuple[datetime, Price] | None = None  # the day's close, and the underlying's level
    settled_level: Price = 0  # the underlying's at the previous settlement, if there has been one


class Board(BoardState):
    def __init__(self, state: BoardState, product: Product, underlying: UnderlyingState) -> None:
        super().__init__(*stored(state, BoardState))
        self.product = product
        self.underlying = underlying
        self.restrict(self.restrictions)

    def restrict(self, restrictions: Restrictions) -> None:
        self.restrictions = restrictions
        # The one flag that every order tests.
        self.restricted = any(restrictions) or bool(self.product.own_position_limit)

    def day_close(self, hours: Hours, day: date) -> datetime:
        """When a business day's expiries are booked, with the exchange's changes to its hours."""
        for session in self.added_sessions:
            if session.closes_day and session.accept.date() == day:
                return session.close
        if any(s.closes_day and s.accept.date() == day for s in self.cancelled_sessions):
            return at(day, hours.roll)
        return hours.day_close(day)

    @property
    def regular_series(self) -> list[Series]:
        return [series for series in self.series.values() if not series.flexible]
