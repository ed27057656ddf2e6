"""Decides which contracts the crowd is in, and when each has its turn."""

from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from heapq import heappop, heappush
from random import Random
from typing import Final

from engine.basics.symbols import Symbol, parse_symbol
from engine.basics.terms import Mood
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Order
from engine.messages.commands import Cancel
from engine.simulation.crowd import chance, course, values
from engine.simulation.crowd.state import CrowdState, Send
from engine.simulation.crowd.traders import QUICK, Turn, activity_of
from engine.state.contract import Contract
from engine.state.lookups import contract_of
from engine.state.market import Market

_ALWAYS_FROM_LIQUIDITY: Final = 0.6
_STRIKES_EACH_SIDE: Final = 12
_REQUEST_LASTS: Final = timedelta(minutes=5)
_REVIEW_SECONDS: Final = 10
_STEP: Final = timedelta(seconds=values.STEP_SECONDS)
_SOON: Final = timedelta(milliseconds=1)
_LEAP: Final = 4  # usual steps: after one so large, nobody waits for their turn
_SLOW_CONTRACTS_EVERY: Final = 3  # seconds, while the underlying leaps


class Crowd:
    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        self.state, self.market, self.send = state, market, send
        self._random = Random(0)

    @property
    def next_turn(self) -> datetime | None:
        return self.state.turns[0][0] if self.state.turns else None

    @property
    def next_briefing(self) -> datetime | None:
        """Just before the exchange's next business, which may take the underlyings' values."""
        state, agenda = self.state, self.market.agenda
        if state.began and agenda and agenda[0].time != state.briefed_for:
            return agenda[0].time - _SOON
        return None

    def brief(self) -> None:
        state, market = self.state, self.market
        state.briefed_for = market.agenda[0].time
        self.follow(market.underlyings)
        for time, action, hours in sorted(market.agenda) if state.mood != "off" else ():
            if time == state.briefed_for and action == "roll":
                values.price_untraded(state, market, hours, self.send)

    def follow(self, codes: Iterable[str]) -> dict[str, float]:
        return course.follow(self.state, self.market, codes, self.send) if self.state.began else {}

    def set_mood(self, mood: Mood) -> None:
        state, market = self.state, self.market
        self.follow(market.underlyings)
        state.mood = mood
        for code in market.underlyings if state.began else ():
            course.anchor(state, market, code)
        self.restart()

    def keep_time(self) -> None:
        """Has the underlyings move from the next second on, even with no crowd to trade them."""
        turns = self.state.turns
        if turns or self.state.mood == "off":  # Otherwise the clock is jumping.
            turns[:] = sorted(turn for turn in turns if turn[1])
            self._schedule_step()

    def _schedule_step(self) -> None:
        self._schedule("", _STEP - timedelta(microseconds=self.market.now.microsecond))

    def restart(self) -> None:
        """After a change of mood or a jump of the clock."""
        state = self.state
        state.turns.clear()
        self.follow(self.market.underlyings)
        present = list(state.active)
        if state.mood == "off":
            state.active = dict.fromkeys(present, False)
        if state.began:
            self._schedule_step()
        elif state.mood != "off":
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
        if self.state.began:
            if self.state.mood == "off" and not (codes := self._on_the_move()):
                return
            self._step(codes)
        elif codes:
            values.move_underlyings(self.state, market, codes, self._random, self.send)
        self._schedule("", _STEP if codes else timedelta(seconds=60 - market.now.second))

    def _on_the_move(self) -> set[str]:
        """The underlyings that a staged event is moving."""
        since = self.market.now - _STEP
        drifts = self.state.drifts.items()
        return {code for code, drift in drifts if drift.moves and drift.moves_after(since)}

    def _step(self, traded: set[str]) -> None:
        """The traded ones move with chance, or each second in an event. The rest, each minute."""
        state, market = self.state, self.market
        if market.now.second % chance.STEP_SECONDS:
            traded = traded & self._on_the_move()
        changes = self.follow(traded if market.now.second else market.underlyings)
        for code in sorted(traded) if state.mood != "off" else ():
            drift = state.drifts[code]
            steps = changes[code] / values.deviation(
                state, market.underlyings[code], chance.STEP_SECONDS
            )
            values.note_step(drift, min(max(steps, -_LEAP), _LEAP))
            if drift.moves and abs(steps) > _LEAP:
                over = not drift.moves_after(market.now)
                self.catch_up(code, slow_too=over or not market.now.second % _SLOW_CONTRACTS_EVERY)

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

    def catch_up(self, underlying: str, but: str = "", slow_too: bool = True) -> None:
        """The contracts on an underlying take an extra turn, after it has leapt."""
        state, market = self.state, self.market
        found = (market.find(s) for s, present in state.active.items() if present and s != but)
        family = [c for c in found if c and c.product.underlying == underlying]
        # The lead goes last, as its reaching a limit would halt the others where they stood.
        for contract in sorted(family, key=lambda contract: contract.leads and bool(state.began)):
            trades = contract.phase == "regular" or (state.began and self._takes_orders(contract))
            if trades and (slow_too or activity_of(market, contract) >= QUICK):
                self._turn_in(contract).play()

    def _takes_orders(self, contract: Contract) -> bool:
        halt = contract.halt
        return contract.phase != "closed" and not (halt and halt.cause == "suspension")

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
