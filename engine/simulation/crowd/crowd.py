"""Decides which contracts the crowd is in, and when each has its turn."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterable, Iterator
from datetime import datetime, timedelta
from heapq import heappop, heappush
from random import Random
from typing import ClassVar, Final

from engine.basics.prices import Price
from engine.basics.symbols import Symbol, parse_symbol
from engine.basics.terms import Mood
from engine.broker import close_out
from engine.exchange.opening import Setup
from engine.jnet.ranges import price_range
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Order
from engine.messages.commands import Cancel
from engine.messages.events import Event
from engine.simulation.crowd.state import CrowdState, Send
from engine.simulation.crowd.traders import Manner, Turn
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract
from engine.state.lookups import contract_of
from engine.state.market import Market
from engine.views.history import Candle

_ALWAYS_FROM_LIQUIDITY: Final = 0.6
_STRIKES_EACH_SIDE: Final = 12
_REQUEST_LASTS: Final = timedelta(minutes=5)
_REVIEW_SECONDS: Final = 10
STEP: Final = timedelta(seconds=1)
SOON: Final = timedelta(milliseconds=1)


class Crowd(ABC):
    """What all models share. Each says how the underlyings move, and may do more."""

    manner: ClassVar[Manner]

    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        self.state, self.market, self.send = state, market, send
        self.values = FairValues(state, market)
        market.fair_price = self._fair_price
        # The underlyings whose quotes must be looked at before anyone else acts. See `settle`.
        self.unsettled: set[str] = set()
        self._random = Random(0)

    @abstractmethod
    def _start_steps(self) -> None:
        """Schedules the underlyings' first step."""

    @abstractmethod
    def _step(self, traded: set[str]) -> None:
        """Moves the underlyings, and schedules their next step."""

    @abstractmethod
    def catch_up(self, underlying: str, but: str = "") -> None:
        """The contracts on an underlying take an extra turn, after it has leapt."""

    def set_up(self, setup: Setup) -> None:
        self.values.note_carry()

    def _fair_price(self, contract: Contract) -> Price | None:
        return None if self.state.mood == "off" else self.values.fair_price(contract)

    def previous_session(self, future: Contract) -> tuple[Candle, ...]:
        """For the chart: the minutes before the market began."""
        return ()

    def follow(self, codes: Iterable[str]) -> dict[str, float]:
        """Brings underlyings up to date. Returns the logarithm of each one's change."""
        return {}

    def accept_index(self, code: str) -> None:
        """The supervisor has set an underlying's value."""
        return

    def hear(self, event: Event) -> None:
        """A desk's trade, an auction, or the start or end of a halt. It sends nothing yet."""
        return

    def settle(self) -> None:
        self.unsettled.clear()

    def would_deal(self, contract: Contract, price: Price) -> bool:
        """Whether the computer's desks would take that price on J-NET."""
        return True

    def asking_price(self, contract: Contract) -> Price:
        """At which they propose a trade on J-NET."""
        return price_range(self.market, contract).centre

    @property
    def next_briefing(self) -> datetime | None:
        """Just before the exchange's next business, which may take the underlyings' values."""
        return None

    def brief(self) -> None:
        return

    @property
    def next_turn(self) -> datetime | None:
        return self.state.turns[0][0] if self.state.turns else None

    def set_mood(self, mood: Mood) -> None:
        self._change_mood(mood)
        self.restart()

    def _change_mood(self, mood: Mood) -> None:
        self.state.mood = mood

    def restart(self) -> None:
        """After a change of mood or a jump of the clock."""
        state = self.state
        state.turns.clear()
        self.follow(self.market.underlyings)
        present = list(state.active)
        if state.mood == "off":
            state.active = dict.fromkeys(present, False)
        self._start_steps()
        for symbol in present:
            self._play(symbol)
        self._review()

    def take_turn(self) -> None:
        _, symbol = heappop(self.state.turns)
        if symbol:
            self._play(symbol)
            return
        market = self.market
        if market.now.second % _REVIEW_SECONDS == 0:
            self._review()
        boards = [market.boards[symbol.partition("-")[0]] for symbol in self.state.active]
        self._step({board.product.underlying for board in boards if board.phase != "closed"})

    def check_watchable(self, name: str) -> None:
        if name not in self.market.boards and not self._symbols_of(name):
            contract_of(self.market, name)

    def watch(self, name: str, on: bool) -> None:
        watched = self.state.watched
        if on and name not in watched:
            watched.append(name)
            if self.state.mood != "off":
                for contract in self._contracts_of(name):
                    self._enter(contract)
        elif not on and name in watched:
            watched.remove(name)

    def request(self, symbol: str) -> None:
        """A desk has asked for quotes, or sent an order."""
        if self.state.mood != "off" and (contract := self.market.find(symbol)):
            self.state.requested[contract.symbol] = self.market.now + _REQUEST_LASTS
            self._enter(contract)

    def _quoted_on(self, underlyings: Container[str]) -> list[Contract]:
        found = (self.market.find(s) for s, present in self.state.active.items() if present)
        return [c for c in found if c and c.product.underlying in underlyings]

    def _takes_orders(self, contract: Contract) -> bool:
        halt = contract.halt
        return contract.phase != "closed" and not (halt and halt.cause == "suspension")

    def _turn_in(self, contract: Contract) -> Turn:
        random = self.state.reseed(self._random, contract.symbol, self.market.now)
        return Turn(self.values, self.manner, contract, random, self.send)

    def _review(self) -> None:
        """Enters the contracts that are wanted, and leaves the rest."""
        state, market = self.state, self.market
        if state.mood == "off":
            return
        state.requested = {s: until for s, until in state.requested.items() if until > market.now}
        names = (*self._always(), *state.watched, *state.requested, *close_out.wanted(market))
        wanted = {c.symbol: c for name in names for c in self._contracts_of(name)}
        for contract in wanted.values():
            self._enter(contract)
        for symbol in state.active:
            if symbol not in wanted and (left := market.contracts.get(symbol)):
                state.active[symbol] = not all(map(self._owns, left.book.orders()))

    def _always(self) -> Iterator[str]:
        market = self.market
        for board in market.boards.values():
            if board.product.liquidity >= _ALWAYS_FROM_LIQUIDITY and (
                main := market.main_symbol(board)
            ):
                yield main
                yield from (future.symbol for future in market.futures(board)[:2])

    def _contracts_of(self, name: str) -> list[Contract]:
        symbols = self._symbols_of(name) or [name]
        return [contract for symbol in symbols if (contract := self.market.find(symbol))]

    def _symbols_of(self, name: str) -> list[str]:
        """What a product's code or an option series stands for; nothing for any other name."""
        if board := self.market.boards.get(name):
            if main := self.market.main_symbol(board):
                return [main]
            name = f"{name}-{next(iter(board.strikes), '')}"
        return self._near_the_money(name)

    def _near_the_money(self, series: str) -> list[str]:
        parts = parse_symbol(series)
        board = self.market.boards.get(parts.product) if parts else None
        if not parts or parts.right or parts.far or not board or parts.series not in board.strikes:
            return []
        strikes = board.strikes[parts.series].all(board.product)
        strikes.sort(key=lambda strike: abs(strike - board.underlying.value))
        return [
            str(Symbol(parts.product, parts.series, None, right, strike))
            for strike in strikes[: 2 * _STRIKES_EACH_SIDE + 1]
            for right in ("C", "P")
        ]

    def _enter(self, contract: Contract) -> None:
        if not contract.series.flexible:
            is_new = contract.symbol not in self.state.active
            self.state.active[contract.symbol] = True
            if is_new:
                self.follow([contract.product.underlying])
                self._play(contract.symbol)

    def _play(self, symbol: str) -> None:
        state, market = self.state, self.market
        contract = market.find(symbol)
        if contract is None or (not state.active[symbol] and self._leave(contract)):
            del state.active[symbol]
        elif contract.phase == "closed":
            self._schedule(symbol, contract.board.session.next_change(market.now) - market.now)
        elif not state.active[symbol] or not self._takes_orders(contract):
            self._schedule(symbol, STEP)
        else:
            turn = self._turn_in(contract)
            turn.play()
            pause = round(1000 * turn.seconds * turn.random.uniform(0.2, 1.8))
            self._schedule(symbol, pause * SOON)

    def _leave(self, contract: Contract) -> bool:
        """False while the exchange takes no cancellations."""
        orders = [order for order in contract.book.orders() if self._owns(order)]
        if orders and (contract.phase == "closed" or in_non_cancel_period(self.market, contract)):
            return False
        for order in reversed(orders):  # The best go last, which leaves the mid-price alone.
            self.send(Cancel(order.by, order.id))
        return True

    def _owns(self, order: Order) -> bool:
        return self.market.firms[order.by].crowd

    def _schedule(self, subject: str, pause: timedelta) -> None:
        heappush(self.state.turns, (self.market.now + max(pause, SOON), subject))
