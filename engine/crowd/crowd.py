"""Decides which contracts the crowd is in, and when each has its turn."""

from datetime import datetime, timedelta
from heapq import heappop, heappush
from random import Random
from typing import Final

from engine.crowd import values
from engine.crowd.state import TEMPERS, CrowdState, Send
from engine.crowd.traders import Turn, activity
from engine.state.contract import Contract
from engine.state.market import Market
from engine.symbols import Symbol, parse_symbol

_ALWAYS_FROM_LIQUIDITY: Final = 0.6
_MEAN_SECONDS: Final = 0.7  # between turns in the busiest contract
_SLOWEST_SECONDS: Final = 6
_STRIKES_EACH_SIDE: Final = 12
_REQUEST_LASTS: Final = timedelta(minutes=5)
_REVIEW_SECONDS: Final = 10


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
        if state.mood == "off":
            for symbol in state.active:
                if (contract := self.market.contracts.get(symbol)) and contract.phase != "closed":
                    self._turn(contract).leave()
            state.active.clear()
            return
        self._schedule("", timedelta(seconds=values.STEP_SECONDS))
        for symbol in list(state.active):
            self._play(symbol)
        self._review()

    def take_turn(self) -> None:
        _, symbol = heappop(self.state.turns)
        if symbol:
            self._play(symbol)
            return
        boards = [self.market.boards[symbol.partition("-")[0]] for symbol in self.state.active]
        pause = timedelta(seconds=values.STEP_SECONDS)
        if boards and all(board.phase == "closed" for board in boards):
            pause = min(
                min(b.session.accept for b in boards) - self.market.now, timedelta(minutes=1)
            )
        else:
            values.move_underlyings(self.state, self.market, self._random, self.send)
        if self.market.now.second % _REVIEW_SECONDS == 0:
            self._review()
        self._schedule("", pause)

    def watch(self, symbol: str, on: bool) -> None:
        watched = self.state.watched
        if on and symbol not in watched:
            watched.append(symbol)
            self._review()
        elif not on and symbol in watched:
            watched.remove(symbol)

    def request(self, symbol: str) -> None:
        """A desk has asked for quotes, or sent an order."""
        if self.state.mood != "off" and (contract := self.market.find(symbol)):
            self.state.requested[contract.symbol] = self.market.now + _REQUEST_LASTS
            self._enter(contract)

    def _review(self) -> None:
        """Enters the contracts that are wanted, and leaves the rest."""
        state, market = self.state, self.market
        if state.mood == "off":
            return
        state.requested = {s: until for s, until in state.requested.items() if until > market.now}
        wanted = {contract.symbol: contract for contract in self._wanted()}
        for contract in wanted.values():
            self._enter(contract)
        for symbol in [symbol for symbol in state.active if symbol not in wanted]:
            left = market.contracts.get(symbol)
            if left and any(not market.firms[order.by].crowd for order in left.book.orders()):
                continue
            if left and left.phase == "regular":
                self._turn(left).leave()
            del state.active[symbol]
            state.turns[:] = sorted(turn for turn in state.turns if turn[1] != symbol)

    def _wanted(self) -> list[Contract]:
        market, symbols = self.market, []
        for board in market.boards.values():
            if board.product.liquidity >= _ALWAYS_FROM_LIQUIDITY and (
                main := market.main_symbol(board)
            ):
                symbols += [main, *(future.symbol for future in market.futures(board)[:2])]
        for symbol in (*self.state.watched, *self.state.requested):
            symbols += self._near_the_money(symbol) or [symbol]
        return [contract for symbol in symbols if (contract := market.find(symbol))]

    def _near_the_money(self, series: str) -> list[str]:
        parts = parse_symbol(series)
        board = self.market.boards.get(parts.product) if parts and not parts.right else None
        if not parts or not board or parts.series not in board.strikes:
            return []
        strikes = board.strikes[parts.series].all(board.product)
        strikes.sort(key=lambda strike: abs(strike - board.underlying.value))
        return [
            str(Symbol(parts.product, parts.series, None, right, strike))
            for strike in strikes[: 2 * _STRIKES_EACH_SIDE + 1]
            for right in ("C", "P")
        ]

    def _enter(self, contract: Contract) -> None:
        if contract.symbol not in self.state.active and not contract.series.flexible:
            self.state.active[contract.symbol] = contract.product.underlying
            self._play(contract.symbol)

    def _play(self, symbol: str) -> None:
        contract = self.market.find(symbol)
        if contract is None:
            del self.state.active[symbol]
        elif contract.phase == "closed":
            self._schedule(
                symbol, contract.board.session.next_change(self.market.now) - self.market.now
            )
        else:
            turn = self._turn(contract)
            if not contract.halt or contract.halt.cause != "suspension":
                turn.play()
            pace = activity(self.market, contract) * TEMPERS[self.state.mood].pace
            mean = min(_MEAN_SECONDS / pace, _SLOWEST_SECONDS)
            self._schedule(
                symbol, timedelta(milliseconds=round(1000 * mean * self._random.uniform(0.2, 1.8)))
            )

    def _turn(self, contract: Contract) -> Turn:
        random = self.state.reseed(self._random, contract.symbol, self.market.now)
        return Turn(self.state, self.market, contract, random, self.send)

    def _schedule(self, subject: str, pause: timedelta) -> None:
        heappush(
            self.state.turns, (self.market.now + max(pause, timedelta(milliseconds=1)), subject)
        )
