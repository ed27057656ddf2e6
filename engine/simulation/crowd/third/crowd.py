"""The crowd of model 3, which answers a move or a desk's trade before anyone else can act."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar, Final

from engine.basics.prices import Price
from engine.basics.symbols import spelled
from engine.exchange.opening import Setup
from engine.jnet.ranges import price_range
from engine.market.checks import in_non_cancel_period
from engine.messages.events import Auctioned, Event, Halted, Resumed, Traded
from engine.rulebook.limits import dcb_bounds
from engine.simulation.crowd.second import SecondCrowd
from engine.simulation.crowd.state import CrowdState, Send
from engine.simulation.crowd.third.course import ThirdCourse
from engine.simulation.crowd.third.curve import CurveValues
from engine.simulation.crowd.third.impact import add_flow
from engine.simulation.crowd.third.traders import ThirdTurn, is_stale
from engine.simulation.crowd.traders import BUSY, Manner, activity_of
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import Candle

if TYPE_CHECKING:
    from engine.simulation.crowd.third.past import InventedPast

_ROUNDS: Final = 3  # of new quotes, each of which may meet a desk's order and so move the price
_THIN_EVERY: Final = 4  # seconds


class ThirdCrowd(SecondCrowd):
    manner = Manner(2.8, 30, 0.4, 7, 0, 0.5, (14, 16))
    turn: ClassVar[type[ThirdTurn]] = ThirdTurn
    course: ThirdCourse
    values: CurveValues

    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        super().__init__(state, market, send)
        self.values, self.course = CurveValues(state, market), ThirdCourse(state, market)
        self._pushed: set[str] = set()  # underlyings that a desk's trade has just moved

    def set_up(self, setup: Setup) -> None:
        self.values.note_carry({spelled(symbol) for symbol in setup.reference})
        self.course.begin()
        if self.state.has_past:
            self._invent_past()

    def _invent_past(self) -> None:
        self._past().enter()

    def _past(self) -> "InventedPast":
        from engine.simulation.crowd.third.past import (
            InventedPast,  # late, as numpy is slow to load
        )

        return InventedPast(self.values)

    def previous_session(self, future: Contract) -> tuple[Candle, ...]:
        return self._past().candles(future) if self.state.has_past else ()

    def _turn_in(self, contract: Contract) -> ThirdTurn:
        random = self.state.reseed(self._random, contract.symbol, self.market.now)
        return self.turn(self.values, self.manner, contract, random, self.send, self.course)

    def follow(self, codes: Iterable[str]) -> dict[str, float]:
        changes = super().follow(codes)
        for code in changes:
            self.state.drifts[code].fear_told = self.course.fear(code, self.market.now)
        self.unsettled.update(changes)
        return changes

    def accept_index(self, code: str) -> None:
        super().accept_index(code)
        self.unsettled.add(code)

    def restart(self) -> None:
        self.state.traded_until.clear()  # Nobody makes up the volume of a time that was skipped.
        super().restart()

    def brief(self) -> None:
        """An auction that is due gets a last look."""
        super().brief()
        for contract in self._quoted_on(self.market.underlyings) if self.state.turns else ():
            if contract.phase != "regular" and self._takes_orders(contract):
                self._turn_in(contract).play()

    def hear(self, event: Event) -> None:
        market = self.market
        if self.state.mood == "off" or not isinstance(event, Traded | Auctioned | Halted | Resumed):
            return
        name = event.symbol or getattr(event, "product", "")
        board = market.boards[name.partition("-")[0]]
        code = board.product.underlying
        self.unsettled.add(code)
        if isinstance(event, Traded) and event.kind in ("continuous", "auction"):
            add_flow(self.values, market.contracts[event.symbol], event)
            self._pushed.add(code)
        elif isinstance(event, Halted) and event.cause == "scb" and event.until and board.lead:
            lead = market.contracts[board.lead]
            fell = self.values.fair_price(lead) < lead.reference
            self.state.drifts[code].heavy = "sell" if fell else "buy", event.until

    def _after_leap(self, code: str) -> None:
        """`settle` sees to the busy contracts. The thin ones come back every few seconds of a
        staged move, and as it ends. In the storm after it, `settle` sees to them too."""
        now = self.market.now
        if code not in self._on_the_move():
            return
        if not now.second % _THIN_EVERY or not self.state.drifts[code].moves_after(now):
            self.catch_up(code)

    def settle(self) -> None:
        """Whatever the fair price has passed is quoted afresh, or pulled."""
        rounds = _ROUNDS if self.state.turns else 0  # In a jump of the clock nobody quotes.
        while self.unsettled:
            pushed, self._pushed = self._pushed, set()
            self.follow(pushed)
            codes, self.unsettled = self.unsettled, set()
            for contract in self._stale(codes):
                if rounds > 0 and self._may_quote(contract):
                    self._turn_in(contract).play()
                elif not in_non_cancel_period(self.market, contract):
                    self._turn_in(contract).pull()
            rounds -= 1

    def _may_quote(self, contract: Contract) -> bool:
        """While a staged move runs, the makers of a thin contract only pull their quotes."""
        is_thin = activity_of(self.market, contract) < BUSY
        if is_thin and self.state.drifts[contract.product.underlying].moves_after(self.market.now):
            return False
        return self.state.active[contract.symbol] and self._takes_orders(contract)

    def _stale(self, codes: set[str]) -> list[Contract]:
        found = map(self.market.contracts.get, self.state.active)
        stale = [
            contract
            for contract in found
            if contract and contract.product.underlying in codes and contract.phase != "closed"
            if self._is_stale(contract)
        ]
        return sorted(stale, key=lambda contract: contract.leads)  # as in `catch_up`

    def _is_stale(self, contract: Contract) -> bool:
        return is_stale(contract, self.values.fair_price(contract))

    def _worth(self, contract: Contract) -> Price:
        if self.state.mood == "off" and (traded := contract.book.mid() or contract.last):
            return traded
        self.follow([contract.product.underlying])
        return max(contract.grid.smallest, self.values.fair_price(contract))

    def would_deal(self, contract: Contract, price: Price) -> bool:
        """Not at a price that would halt the auction market."""
        low, high = dcb_bounds(contract.product, self._worth(contract), "regular")
        return low <= price <= high

    def asking_price(self, contract: Contract) -> Price:
        allowed = price_range(self.market, contract)
        return min(max(contract.grid.nearest(self._worth(contract)), allowed.low), allowed.high)
