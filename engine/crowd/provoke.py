"""Brings about a shock, a halt or an unbalanced auction on cue, through real orders."""

from datetime import timedelta
from typing import Final

from engine.commands import NewOrder, Provoke, SetIndex, Shock
from engine.crowd.state import CrowdState, Drift, Send
from engine.crowd.traders import MAKERS, TREND
from engine.market import dcb, scb
from engine.prices import Price, decimal
from engine.state.contract import Contract
from engine.state.lookups import contract_of, underlying_of
from engine.state.market import Market
from engine.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.why import Refusal, assumed, because, rule

_PANIC_LASTS: Final = timedelta(minutes=15)
_LARGEST_SHOCK: Final = 50


def shock(crowd: CrowdState, market: Market, send: Send, command: Shock) -> None:
    underlying = underlying_of(market, command.underlying)
    if abs(command.percent) > _LARGEST_SHOCK:
        why = because("A shock is at most {most}% either way.", assumed(), most=_LARGEST_SHOCK)
        raise Refusal("invalid_value", why)
    send(
        SetIndex(command.underlying, decimal(round(underlying.value * (1 + command.percent / 100))))
    )
    crowd.drifts.setdefault(command.underlying, Drift()).panic_until = market.now + _PANIC_LASTS


def provoke(crowd: CrowdState, market: Market, send: Send, command: Provoke) -> None:
    contract = contract_of(market, command.symbol)
    push = _Push(crowd, send, contract, "buy" if command.direction == "up" else "sell")
    in_auction = contract.phase in ("opening_auction", "closing_auction", "halted")
    if contract.legs or not (
        in_auction if command.what == "imbalance" else contract.phase == "regular"
    ):
        why = because(
            "That needs an outright contract: before an auction for an imbalance, and in the "
            "regular session for a halt. The phase of {symbol} is: {phase}.",
            assumed(),
            symbol=contract.symbol,
            phase=contract.phase,
        )
        raise Refusal("cannot_provoke", why)
    if command.what == "imbalance":
        push.unbalance()
    elif command.what == "dcb":
        push.past_dcb_range()
    else:
        _check_scb_would_fire(market, contract, command)
        level = contract.board.underlying.value * push.limit // contract.mark
        push.to_limit()
        send(SetIndex(contract.product.underlying, decimal(level)))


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


class _Push:
    """A heavy buyer or seller, and a market maker who is in its way."""

    def __init__(self, crowd: CrowdState, send: Send, contract: Contract, side: Side) -> None:
        self.crowd, self.send, self.contract, self.side = crowd, send, contract, side
        self.limit = contract.upper if side == "buy" else contract.lower

    def past_dcb_range(self) -> None:
        beyond = self.contract.grid.move(self._edge(), 2 * SIGN[self.side])
        if not self.contract.lower <= beyond <= self.contract.upper:
            why = because("The price limit lies inside the DCB range on that side.", assumed())
            raise Refusal("cannot_provoke", why)
        self._sweep(beyond)

    def to_limit(self) -> None:
        """In steps that each stay within the DCB range."""
        while self.contract.phase == "regular":
            before = self.contract.last
            self._sweep(self._edge())
            if self.contract.last == before:
                return

    def unbalance(self) -> None:
        edge = self._edge()
        self._order(TREND, self.side, 50 + 2 * self._lots_up_to(edge), edge, "FAK")

    def _edge(self) -> Price:
        low, high = dcb.range_of(self.contract, dcb.stage_of(self.contract))
        return min(high, self.limit) if self.side == "buy" else max(low, self.limit)

    def _sweep(self, price: Price) -> None:
        self._order(MAKERS[0], OPPOSITE[self.side], 1, price, "GFD")
        self._order(TREND, self.side, max(1, self._lots_up_to(price)), price, "FAK")

    def _lots_up_to(self, price: Price) -> int:
        levels = self.contract.book.facing[self.side].outward()
        return sum(level.qty for level in levels if (price - level.price) * SIGN[self.side] >= 0)

    def _order(self, by: str, side: Side, qty: int, price: Price, tif: TimeInForce) -> None:
        self.send(
            NewOrder(by, self.crowd.next_id(), self.contract.symbol, side, qty, decimal(price), tif)
        )
