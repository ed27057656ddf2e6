"""One contract: its book, its prices and whether it may trade."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Final

from engine.basics.prices import Price
from engine.basics.symbols import Symbol
from engine.basics.terms import Phase
from engine.matching.book import Book
from engine.rulebook.limits import limit_widths
from engine.rulebook.series import Series
from engine.state.board import Board, Halt, stored
from engine.state.statistics import JNET, OFF_AUCTION, STRATEGY, Statistics

UNLIMITED: Final = 10**19


@dataclass(eq=False, slots=True)
class ContractState:
    parts: Symbol
    series: Series  # of a spread, the near one
    reference: Price
    last: Price | None = None  # the trading day's, in the auction market
    dcb_reference: Price | None = None
    settlement: Price | None = None  # set by the supervisor for the running trading day
    dcb: Halt | None = None
    suspension: Halt | None = None
    statistics: dict[str, Statistics] = field(default_factory=dict)  # by session label
    last_close: Price = 0  # the underlying's on the last trading day, once that is over
    final_price: Price | None = None
    previous_settlement: Price = 0  # 0 where none is stored: it is then the reference price
    # The time and the underlying's level of the day's auction trades, by their id in `statistics`.
    traded_at: dict[str, tuple[datetime, Price]] = field(default_factory=dict)
    priced_by: str | None = None  # the spread whose far leg it was, if that is its latest trade


class Contract(ContractState):
    def __init__(self, state: ContractState, board: Board, legs: tuple["Contract", ...]) -> None:
        super().__init__(*stored(state, ContractState))
        self.symbol = str(self.parts)
        if not legs and not self.previous_settlement:
            self.previous_settlement = self.reference
        self.board = board
        self.product = product = board.product
        self.legs = legs  # of a spread: near, far
        self.grid = product.grid_of(spread=bool(legs))
        self.follows_mid = product.dcb_mid.value and not legs
        self.book = Book()
        self.phase: Phase = "closed"
        self.halt: Halt | None = None
        self.leads = False
        self.limits: tuple[Price, Price] | None = None
        self.lower, self.upper = -UNLIMITED, UNLIMITED  # the outermost ticks within the limits
        # Answers that are asked for with every order, kept while the limits stand.
        self.valid_prices: dict[Decimal, Price] = {}
        self.dcb_ranges: dict[Price, tuple[Price, Price]] = {}  # the regular range, by reference
        self.refresh()
        self.set_limits()

    def refresh(self) -> None:
        """Works out the phase again, after the board's phase or any halt has changed."""
        board, outrights = self.board, self.legs or (self,)
        halts = (
            board.suspension,
            self.suspension,
            *(leg.suspension for leg in self.legs),
            board.scb,
            *(outright.dcb for outright in outrights),
        )
        self.halt = next((halt for halt in halts if halt), None)
        self.leads = self.symbol == board.lead
        # BR 17(1): strategies take no part in a closing auction.
        sits_out = self.series.flexible or (self.legs and board.phase == "closing_auction")
        if board.phase == "closed" or sits_out:
            self.phase = "closed"
        else:
            self.phase = "halted" if self.halt else board.phase

    def set_limits(self) -> None:
        self.valid_prices.clear()
        self.dcb_ranges.clear()
        if self.legs or self.series.flexible:
            return
        board, grid = self.board, self.grid
        bases = {
            "reference": self.reference,
            "base_price": board.underlying.base_price,
            "underlying": board.previous_close,
        }
        base = bases[self.product.limit.of]
        down, up = limit_widths(self.product, self.reference, base, board.expansions)
        if percent := board.restrictions.limit_percent:
            step = grid.step(self.reference)
            down, up = (max(step, grid.floor(width * percent // 100)) for width in (down, up))
        self.limits = max(grid.smallest, self.reference - down), self.reference + up
        self.lower, self.upper = grid.ceil(self.limits[0]), grid.floor(self.limits[1])

    @property
    def mark(self) -> Price:
        """The trading day's last price, or else the reference price."""
        return self.reference if self.last is None else self.last

    @property
    def latest(self) -> Price:
        """The trading day's last price, or else the previous settlement price."""
        return self.previous_settlement if self.last is None else self.last

    @property
    def valued_at(self) -> Price:
        """For a position. A month that has had only spread legs is at its latest leg."""
        if self.last is None and (legs := self.statistics.get(STRATEGY)) and legs.close:
            return legs.close
        return self.latest

    @property
    def sessions(self) -> dict[str, Statistics]:
        apart = (JNET, STRATEGY, OFF_AUCTION)
        return {label: s for label, s in self.statistics.items() if label not in apart}

    @property
    def volume(self) -> int:
        """The trading day's, in the auction market."""
        return sum(
            s.volume for label, s in self.statistics.items() if label not in (JNET, OFF_AUCTION)
        )

    @property
    def rank(self) -> tuple[object, ...]:
        """Orders simultaneous auctions: by product code, then month; spreads come last."""
        parts = self.parts
        far = parts.far or ""
        return parts.product, bool(far), self.series, far, parts.right or "", parts.strike

    def spread_of(self, near: Price, far: Price) -> Price:
        """A spread's price is the bought leg's less the sold leg's."""
        return far - near if self.buys_far else near - far

    @property
    def buys_far(self) -> bool:
        return bool(self.product.spread and self.product.spread.buys == "far")

    def show(self, price: Price) -> str:
        return self.product.show(price)

    def show_range(self, low: Price, high: Price) -> dict[str, str]:
        return {"low": self.show(low), "high": self.show(high)}
