"""Model 1: an underlying takes a step for each second in which the crowd trades it, and staged
events come at once."""

from datetime import timedelta
from decimal import Decimal
from math import exp, log, sqrt
from typing import Final

from engine.basics.prices import SCALE, decimal
from engine.basics.why import Refusal, assumed, because
from engine.messages.commands import Provoke, SetIndex
from engine.simulation.crowd.crowd import STEP, Crowd
from engine.simulation.crowd.provoke import Director
from engine.simulation.crowd.push import Push
from engine.simulation.crowd.state import Drift
from engine.simulation.crowd.traders import Manner

_BEFORE_AN_AUCTION: Final = 0.4
_PULL: Final = 2e-5  # a step, back to the previous close, so that a day stays within its limits


class FirstCrowd(Crowd):
    manner = Manner(0.7, 6, 1, 3, 0, 1, None)

    def _start_steps(self) -> None:
        if self.state.mood != "off":
            self._schedule("", STEP)

    def _step(self, traded: set[str]) -> None:
        if traded:
            stocks = self.state.reseed(self._random, "", self.market.now).gauss()
            for code in sorted(traded):
                self._move(code, stocks)
        self._schedule("", STEP if traded else timedelta(seconds=60 - self.market.now.second))

    def _move(self, code: str, stocks: float) -> None:
        state, market = self.state, self.market
        terms, underlying = market.rules.underlyings[code], market.underlyings[code]
        own = state.reseed(self._random, code, market.now).gauss()
        shock = terms.beta * stocks + sqrt(1 - terms.beta**2) * own
        state.drifts.setdefault(code, Drift()).note_step(shock)
        change = self.values.deviation(underlying, STEP.total_seconds()) * shock
        if not any(board.phase == "regular" for board in market.family(code)):
            change *= _BEFORE_AN_AUCTION
        change -= _PULL * log(underlying.value / underlying.close)
        grain = 100 if underlying.value > 1000 * SCALE else 1
        value = max(1, round(underlying.value * exp(change) / grain)) * grain
        self.send(SetIndex(code, decimal(value)))

    def catch_up(self, underlying: str, but: str = "") -> None:
        for contract in self._quoted_on({underlying}):
            if contract.symbol != but and contract.phase == "regular":
                self._turn_in(contract).play()


class FirstDirector(Director):
    event_seconds = 0

    def _length(self, seconds: Decimal | None) -> float:
        if super()._length(seconds) or seconds:
            why = because(
                "This market has the first crowd, whose events come at once. Leave out the "
                "seconds, or start a market with crowd_model: 2.",
                assumed(),
            )
            raise Refusal("invalid_value", why)
        return 0

    def _shock(self, code: str, factor: Decimal, seconds: float) -> None:
        value = round(self.market.underlyings[code].value * factor)
        self.crowd.send(SetIndex(code, decimal(value)))
        self._unnerve([code], 0, panic=True)

    def _provoke(self, command: Provoke, push: Push, seconds: float) -> None:
        contract = push.contract
        if command.what == "imbalance":
            push.unbalance()
        elif command.what == "dcb":
            push.past_dcb_range()
        else:
            code, fair = contract.product.underlying, self.crowd.values.fair_price(contract)
            level = contract.board.underlying.value * push.limit // fair
            self.crowd.send(SetIndex(code, decimal(level)))
            self.crowd.catch_up(code, but=contract.symbol)
            push.to_limit()
            self._unnerve([code], 0, panic=True)
