"""Staged events in model 3."""

from typing import Final

from engine.messages.commands import Provoke
from engine.simulation.crowd.push import Push
from engine.simulation.crowd.second import SecondDirector

_OVERSHOOT: Final = 0.012  # yearly volatilities beyond the limit, so that a queue forms at it


class ThirdDirector(SecondDirector):
    def _strike(self, command: Provoke, push: Push) -> None:
        super()._strike(command, push)
        contract = push.contract
        if command.what == "scb" and self.crowd.state.mood != "off":
            code = contract.product.underlying
            self._bend(code, push.sign * _OVERSHOOT * contract.board.underlying.volatility, 0)
            self.crowd.catch_up(code)

    def _unbalance(self, push: Push, seconds: float) -> None:
        """An option's heavy side stands at its fair price, as any other would break parity."""
        contract, state = push.contract, self.crowd.state
        if not contract.parts.right or state.mood == "off":
            super()._unbalance(push, seconds)
            return
        state.heavy_options[contract.symbol] = push.side, self._next_auction(contract)
        self.crowd.request(contract.symbol)
        self.crowd.catch_up(contract.product.underlying)
