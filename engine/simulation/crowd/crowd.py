"""Decides which contracts the crowd is in, and when each has its turn."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from heapq import heappop, heappush
from random import Random
from typing import Final

from engine.basics.symbols import Symbol, parse_symbol
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Order
from engine.messages.commands import Cancel
from engine.simulation.crowd import values
from engine.simulation.crowd.state import CrowdState, Send
from engine.simulation.crowd.traders import Turn
from engine.state.contract import Contract
from engine.state.lookups import contract_of
from engine.state.market import Market

_ALWAYS_FROM_LIQUIDITY: Final = 0.6
_STRIKES_EACH_SIDE: Final = 12
_REQUEST_LASTS: Final = timedelta(minutes=5)
_REVIEW_SECONDS: Final = 10
_STEP: Final = timedelta(seconds=values.STEP_SECONDS)
_SOON: Final = timedelta(milliseconds=1)


class Crowd:
    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        self.state, self.market, self.send = state, market, send
        self._random = Random(0)

    @property
    def next_turn(self) -> datetime | None:
        return self.state.turns[0][0] if self.state.turns else None

    def restart(self) -> None:
        """After a change of mood or a jump of the clock."""
        state = self.state
        state.turns.clear()
        present = list(state.active)
        if state.mood == "off":
            state.active = dict.fromkeys(present, False)
        else:
            self._schedule("", _STEP)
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
        codes = {board.product.underlying for board in boards if board.phase != "closed"}
        if codes:
            values.move_underlyings(self.state, market, codes, self._random, self.send)
        self._schedule("", _STEP if codes else timedelta(seconds=60 - market.now.second))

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

    def catch_up(self, leader: Contract) -> None:
        """The other contracts on its underlying take an extra turn, after that has leapt."""
        for symbol, present in self.state.active.items():
            contract = self.market.find(symbol) if present and symbol != leader.symbol else None
            if (
                contract
                and contract.board.underlying is leader.board.underlying
                and contract.phase == "regular"
            ):
                self._turn_in(contract).play()

    def _turn_in(self, contract: Contract) -> Turn:
        random = self.state.reseed(self._random, contract.symbol, self.market.now)
        return Turn(self.state, self.market, contract, random, self.send)

    def _review(self) -> None:
        """Enters the contracts that are wanted, and leaves the rest."""
        state, market = self.state, self.market
        if state.mood == "off":
            return
        state.requested = {s: until for s, until in state.requested.items() if until > market.now}
        names = (*self._always(), *state.watched, *state.requested)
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
                self._play(contract.symbol)

    def _play(self, symbol: str) -> None:
        state, market = self.state, self.market
        contract = market.find(symbol)
        if contract is None or (not state.active[symbol] and self._leave(contract)):
            del state.active[symbol]
        elif contract.phase == "closed":
            self._schedule(symbol, contract.board.session.next_change(market.now) - market.now)
        elif not state.active[symbol] or (contract.halt and contract.halt.cause == "suspension"):
            self._schedule(symbol, _STEP)
        else:
            turn = self._turn_in(contract)
            turn.play()
            pause = round(1000 * turn.seconds * turn.random.uniform(0.2, 1.8))
            self._schedule(symbol, pause * _SOON)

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
        heappush(self.state.turns, (self.market.now + max(pause, _SOON), subject))
