"""Model 2: each underlying has a course of its own through all time, which staged events bend."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from math import log
from typing import Final

from engine.basics.prices import Price, decimal
from engine.basics.terms import Mood
from engine.exchange.opening import Setup
from engine.market import dcb
from engine.messages.commands import Provoke, SetTheoretical
from engine.simulation.crowd import backdrop
from engine.simulation.crowd.chance import STEP_SECONDS
from engine.simulation.crowd.course import Course
from engine.simulation.crowd.crowd import SOON, STEP, Crowd
from engine.simulation.crowd.provoke import Director, check_in_time
from engine.simulation.crowd.push import Push
from engine.simulation.crowd.state import CrowdState, Send, StagedEvent
from engine.simulation.crowd.traders import QUICK, Manner, activity_of
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import Candle

_LEAP: Final = 4  # usual steps: after one so large, nobody waits for their turn
_SLOW_CONTRACTS_EVERY: Final = 3  # seconds, while the underlying leaps
_SPARE_SECONDS: Final = 2  # by which an imbalance is complete before its auction
# How far the price goes, as a share of the DCB range:
BEFORE_A_DCB: Final = 0.4
IN_AN_IMBALANCE: Final = 0.6


class SecondCrowd(Crowd):
    manner = Manner(1.3, 20, 0.4, 7, 3, 0.5, (9, 5))

    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        super().__init__(state, market, send)
        self.course = Course(state, market)

    def set_up(self, setup: Setup) -> None:
        super().set_up(setup)
        self.course.begin()

    def previous_session(self, future: Contract) -> tuple[Candle, ...]:
        return backdrop.previous_session(self.values, self.manner, future)

    @property
    def next_briefing(self) -> datetime | None:
        agenda = self.market.agenda
        if agenda and agenda[0].time != self.state.briefed_for:
            return agenda[0].time - SOON
        return None

    def brief(self) -> None:
        state, market = self.state, self.market
        state.briefed_for = market.agenda[0].time
        self.follow(market.underlyings)
        for time, action, hours in sorted(market.agenda) if state.mood != "off" else ():
            if time == state.briefed_for and action == "roll":
                self._price_untraded(hours)

    def _price_untraded(self, hours: str) -> None:
        """As a trading day ends. Or their reference prices, and so their limits, would lag."""
        market, values = self.market, self.values
        for board in market.boards.values():
            product = board.product
            if product.hours != hours or product.kind != "future" or product.listing.rolling:
                continue
            for future in market.futures(board):
                is_own = values.large(future) is future and future.settlement is None
                if is_own and not future.volume and future.series.last_day > board.trading_day:
                    fair = round(board.underlying.close * values.premium(future))
                    price = min(max(future.grid.nearest(fair), future.lower), future.upper)
                    self.send(SetTheoretical(future.symbol, decimal(price)))

    def follow(self, codes: Iterable[str]) -> dict[str, float]:
        return self.course.follow(codes, self.send)

    def accept_index(self, code: str) -> None:
        self.course.anchor(code)

    def _change_mood(self, mood: Mood) -> None:
        self.follow(self.market.underlyings)
        self.state.mood = mood
        for code in self.market.underlyings:
            self.course.anchor(code)

    def keep_time(self) -> None:
        """Has the underlyings move from the next second on, even with no crowd to trade them."""
        turns = self.state.turns
        if turns or self.state.mood == "off":  # Otherwise the clock is jumping.
            turns[:] = sorted(turn for turn in turns if turn[1])
            self._start_steps()

    def _start_steps(self) -> None:
        self._schedule("", STEP - timedelta(microseconds=self.market.now.microsecond))

    def _step(self, traded: set[str]) -> None:
        """The traded ones move with chance, or each second in an event. The rest, each minute."""
        state, market = self.state, self.market
        if state.mood == "off" and not (traded := self._on_the_move()):
            return
        moving = traded & self._on_the_move() if market.now.second % STEP_SECONDS else traded
        changes = self.follow(moving if market.now.second else market.underlyings)
        for code in sorted(moving) if state.mood != "off" else ():
            steps = changes[code] / self.values.deviation(market.underlyings[code], STEP_SECONDS)
            state.drifts[code].note_step(min(max(steps, -_LEAP), _LEAP))
            if state.drifts[code].moves and abs(steps) > _LEAP:
                self._after_leap(code)
        self._schedule("", STEP if traded else timedelta(seconds=60 - market.now.second))

    def _on_the_move(self) -> set[str]:
        """The underlyings that a staged event is moving."""
        since = self.market.now - STEP
        drifts = self.state.drifts.items()
        return {code for code, drift in drifts if drift.moves and drift.moves_after(since)}

    def _after_leap(self, code: str) -> None:
        now = self.market.now
        over = not self.state.drifts[code].moves_after(now)
        self.catch_up(code, slow_too=over or not now.second % _SLOW_CONTRACTS_EVERY)

    def catch_up(self, underlying: str, but: str = "", slow_too: bool = True) -> None:
        # The lead goes last, as its reaching a limit would halt the others where they stood.
        for contract in sorted(self._quoted_on({underlying}), key=lambda contract: contract.leads):
            is_due = slow_too or activity_of(self.market, contract) >= QUICK
            if contract.symbol != but and is_due and self._takes_orders(contract):
                self._turn_in(contract).play()


class SecondDirector(Director):
    crowd: SecondCrowd
    event_seconds = 30

    def _shock(self, code: str, factor: Decimal, seconds: float) -> None:
        self._unnerve(self._bend(code, log(factor), seconds), seconds, panic=not seconds)

    def _provoke(self, command: Provoke, push: Push, seconds: float) -> None:
        if command.what == "imbalance":
            self._unbalance(push, seconds)
        # An option is pushed at a stroke: to lead it there would take a leap of its underlying.
        elif seconds and not push.contract.parts.right:
            self._lead_up(command, push, seconds)
        else:
            self._strike(command, push)

    def _lead_up(self, command: Provoke, push: Push, seconds: float) -> None:
        state, contract = self.crowd.state, push.contract
        due = self.market.now + timedelta(seconds=seconds)
        check_in_time(self.market, contract, command, due)
        if command.what == "dcb":
            push.beyond()  # Refuses now what could not be done then.
            self._lead(contract, self._part_way(push, BEFORE_A_DCB), seconds)
        else:
            self._lead(contract, push.limit, seconds)
            drift = state.drifts[contract.product.underlying]
            drift.panic_until = drift.bold_until = None  # so that it halts on time, and no sooner
        self.crowd.request(contract.symbol)
        cue = StagedEvent(due, command._replace(symbol=contract.symbol), push.limit)
        state.cues[:] = sorted([*state.cues, cue], key=lambda cue: cue.due)

    def _strike(self, command: Provoke, push: Push) -> None:
        contract = push.contract
        if command.what == "dcb":
            self.crowd.follow([contract.product.underlying])
            push.past_dcb_range()
            if not contract.parts.right:  # The others follow, and the price holds.
                self._bring_along(contract, dcb.reference_of(contract))
        else:
            moved = self._bring_along(contract, push.limit)
            push.to_limit()
            self._unnerve(moved, 0, panic=False)

    def _bring_along(self, future: Contract, price: Price) -> list[str]:
        moved = self._lead(future, price, 0)
        for code in moved:
            self.crowd.catch_up(code, but=future.symbol)
        return moved

    def _unbalance(self, push: Push, seconds: float) -> None:
        contract, now, code = push.contract, self.market.now, push.contract.product.underlying
        if contract.parts.right or self.crowd.state.mood == "off":
            push.unbalance()
            return
        self.crowd.request(contract.symbol)
        auction = self._next_auction(contract)
        seconds = max(0, min(seconds, (auction - now).total_seconds() - _SPARE_SECONDS))
        self._lead(contract, self._part_way(push, IN_AN_IMBALANCE), seconds)
        self.crowd.state.drifts[code].heavy = push.side, auction
        self.crowd.catch_up(code)

    def _next_auction(self, contract: Contract) -> datetime:
        until = contract.halt and contract.halt.until
        return until or contract.board.session.next_change(self.market.now)

    def _part_way(self, push: Push, share: float) -> Price:
        """To the edge of the DCB range; or further, if the crowd is that far already."""
        reference = dcb.reference_of(push.contract)
        width = push.edge(reference) - reference
        fair = self.crowd.values.fair_price(push.contract)
        start = fair if push.contract.phase == "regular" else reference
        return max(start + round(share * width), fair, key=lambda price: price * push.sign)

    def _lead(self, future: Contract, price: Price, seconds: float) -> list[str]:
        """Bends the course, so that the future is worth `price` in so many seconds."""
        crowd, code = self.crowd, future.product.underlying
        crowd.follow([code])
        bound_for = crowd.course.value_at(code, self.market.now + timedelta(seconds=seconds))
        size = log(price / (bound_for * crowd.values.premium(future)))
        return self._bend(code, size, seconds, stress=1)

    def _bend(self, code: str, size: float, seconds: float, stress: float = 0) -> list[str]:
        moved = self.crowd.course.bend(code, size, seconds, stress)
        self.crowd.follow(moved)
        self.crowd.keep_time()
        return moved
