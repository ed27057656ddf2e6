"""Brings about a shock, a halt or an unbalanced auction on cue, through real orders."""

from abc import ABC, abstractmethod
from datetime import datetime, timedelta
from decimal import Decimal
from typing import ClassVar, Final

from engine.basics.why import Refusal, assumed, because, rule
from engine.market import scb
from engine.market.checks import check_not_suspended
from engine.messages.commands import Provoke, Shock
from engine.simulation.crowd.crowd import Crowd
from engine.simulation.crowd.push import Push
from engine.simulation.crowd.state import CrowdState, Drift, StagedEvent
from engine.state.contract import Contract
from engine.state.lookups import contract_of, underlying_of
from engine.state.market import Market

_PANIC_LASTS: Final = timedelta(minutes=30)
_LARGEST_SHOCK: Final = 50
_LONGEST_EVENT: Final = 86_400


class Director(ABC):
    """Checks what the presenter asks for. Each model has its own way of bringing it about."""

    event_seconds: ClassVar[int]  # that an event takes, unless the presenter chooses

    def __init__(self, crowd: Crowd) -> None:
        self.crowd, self.market = crowd, crowd.market

    @abstractmethod
    def _shock(self, code: str, factor: Decimal, seconds: float) -> None: ...

    @abstractmethod
    def _provoke(self, command: Provoke, push: Push, seconds: float) -> None: ...

    def shock(self, command: Shock) -> None:
        underlying_of(self.market, command.underlying)
        if abs(command.percent) > _LARGEST_SHOCK:
            why = because("A shock is at most {most}% either way.", assumed(), most=_LARGEST_SHOCK)
            raise Refusal("invalid_value", why)
        self._shock(command.underlying, 1 + command.percent / 100, self._length(command.seconds))

    def provoke(self, command: Provoke) -> None:
        push, seconds = _checked(self.crowd, command), self._length(command.seconds)
        _check_stage_is_free(self.crowd.state, self.market, push.contract.product.underlying)
        self._provoke(command, push, seconds)

    def finish(self, cue: StagedEvent) -> None:
        """The market has been led up to a halt, which now comes, unless someone got there first."""
        contract = self.market.contracts.get(cue.command.symbol)
        is_past = contract and cue.limit not in (contract.lower, contract.upper)
        if not (is_past and cue.command.what == "scb"):
            self._provoke(cue.command, _checked(self.crowd, cue.command), 0)

    def _unnerve(self, codes: list[str], seconds: float, panic: bool) -> None:
        until = self.market.now + timedelta(seconds=seconds) + _PANIC_LASTS
        for code in codes:
            drift = self.crowd.state.drifts.setdefault(code, Drift())
            if panic:
                drift.panic_until = until
            else:
                drift.bold_until = max(until, drift.bold_until or until)

    def _length(self, seconds: Decimal | None) -> float:
        if seconds is None:
            return self.event_seconds
        if not 0 <= seconds <= _LONGEST_EVENT:
            why = because(
                "An event takes from 0 to {most} seconds.", assumed(), most=_LONGEST_EVENT
            )
            raise Refusal("invalid_value", why)
        return round(float(seconds), 3)


def _checked(traders: Crowd, command: Provoke) -> Push:
    market = traders.market
    contract = contract_of(market, command.symbol)
    check_not_suspended(contract)
    if contract.board.restrictions.max_order_qty:
        why = because("That needs large orders. Lift the limit on their size first.", assumed())
        raise Refusal("cannot_provoke", why)
    in_auction = contract.phase in ("opening_auction", "closing_auction", "halted")
    if contract.legs or not (
        in_auction if command.what == "imbalance" else contract.phase == "regular"
    ):
        why = because(
            "A halt can be staged only in the regular session, an imbalance only before an "
            "auction, and neither in a spread. The phase of {symbol} is: {phase}.",
            assumed(),
            symbol=contract.symbol,
            phase=contract.phase,
        )
        raise Refusal("cannot_provoke", why)
    if command.what == "scb":
        _check_scb_would_fire(market, contract, command)
    up = command.direction == "up"
    return Push(traders.state, market, traders.send, contract, "buy" if up else "sell")


def _check_stage_is_free(crowd: CrowdState, market: Market, underlying: str) -> None:
    for cue in crowd.cues:
        staged = market.contracts.get(cue.command.symbol)
        if staged and staged.product.underlying == underlying:
            why = because(
                "An event in {symbol} is unfolding until {until}. Wait for it.",
                assumed(),
                symbol=staged.symbol,
                until=cue.due.replace(microsecond=0),
            )
            raise Refusal("cannot_provoke", why)


def check_in_time(market: Market, contract: Contract, command: Provoke, due: datetime) -> None:
    session = contract.board.session
    last = session.end
    if command.what == "scb" and session.name != "morning":  # SCB 1(1)
        last -= timedelta(minutes=market.general.scb_quiet_minutes.value)
    if due >= last:
        why = because(
            "That halt can come only before {last}. Choose a shorter time.", assumed(), last=last
        )
        raise Refusal("cannot_provoke", why)


def _check_scb_would_fire(market: Market, contract: Contract, command: Provoke) -> None:
    if not contract.leads:
        why = because(
            "Only a lead contract fires the static circuit breaker, and {symbol} is not one.",
            rule("SCB 1"),
            symbol=contract.symbol,
        )
        raise Refusal("cannot_provoke", why)
    if exception := scb.exception(market, contract, command.direction):
        raise Refusal("cannot_provoke", exception)
