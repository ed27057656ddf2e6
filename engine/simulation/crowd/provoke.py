"""Brings about a shock, a halt or an unbalanced auction on cue, through real orders."""

from datetime import timedelta
from typing import Final

from engine.basics.prices import Price, decimal
from engine.basics.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.basics.why import Refusal, assumed, because, rule
from engine.market import dcb, scb
from engine.market.checks import check_not_suspended
from engine.messages.commands import NewOrder, Provoke, SetIndex, Shock
from engine.rulebook.limits import dcb_bounds
from engine.simulation.crowd.crowd import Crowd
from engine.simulation.crowd.state import MAKERS, TREND, CrowdState, Drift, Send
from engine.simulation.crowd.values import fair_price
from engine.state.contract import Contract
from engine.state.lookups import contract_of, underlying_of
from engine.state.market import Market

_PANIC_LASTS: Final = timedelta(minutes=30)
_LARGEST_SHOCK: Final = 50
_HEAVY: Final = 500  # lots


def shock(crowd: CrowdState, market: Market, send: Send, command: Shock) -> None:
    underlying = underlying_of(market, command.underlying)
    if abs(command.percent) > _LARGEST_SHOCK:
        why = because("A shock is at most {most}% either way.", assumed(), most=_LARGEST_SHOCK)
        raise Refusal("invalid_value", why)
    send(
        SetIndex(command.underlying, decimal(round(underlying.value * (1 + command.percent / 100))))
    )
    _panic(crowd, market, command.underlying)


def _panic(crowd: CrowdState, market: Market, underlying: str) -> None:
    crowd.drifts.setdefault(underlying, Drift()).panic_until = market.now + _PANIC_LASTS


def provoke(traders: Crowd, command: Provoke) -> None:
    crowd, market, send = traders.state, traders.market, traders.send
    contract = contract_of(market, command.symbol)
    check_not_suspended(contract)
    if contract.board.restrictions.max_order_qty:
        why = because("That needs large orders. Lift the limit on their size first.", assumed())
        raise Refusal("cannot_provoke", why)
    push = _Push(crowd, market, send, contract, "buy" if command.direction == "up" else "sell")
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
    if command.what == "imbalance":
        push.unbalance()
    elif command.what == "dcb":
        push.past_dcb_range()
    else:
        _check_scb_would_fire(market, contract, command)
        level = contract.board.underlying.value * push.limit // fair_price(crowd, market, contract)
        send(SetIndex(contract.product.underlying, decimal(level)))
        traders.catch_up(contract)
        push.to_limit()
        _panic(crowd, market, contract.product.underlying)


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

    def __init__(
        self, crowd: CrowdState, market: Market, send: Send, contract: Contract, side: Side
    ) -> None:
        self.crowd, self.market, self.send = crowd, market, send
        self.contract, self.side, self.sign = contract, side, SIGN[side]
        self.limit = contract.upper if side == "buy" else contract.lower

    def past_dcb_range(self) -> None:
        beyond = self._beyond()
        self._stand_at(beyond)
        if beyond != self._beyond():  # That order has moved the mid-price, and so the range.
            beyond = self._beyond()
            self._stand_at(beyond)
        self._sweep(beyond)

    def to_limit(self) -> None:
        """In steps that each stay within the DCB range."""
        contract, price = self.contract, dcb.reference_of(self.contract)
        while contract.phase == "regular":
            if contract.follows_mid:  # A quote close behind keeps the mid-price in step.
                self._order(TREND, self.side, 1, contract.grid.move(price, -self.sign), "GFD")
            price = self._edge(price)
            self._stand_at(price)
            self._sweep(price)
            if price == self.limit:
                return

    def unbalance(self) -> None:
        contract = self.contract
        reference = dcb.reference_of(contract)
        edge = self._edge(reference)
        if not self._lots_up_to(edge):
            self._stand_at(contract.grid.nearest(reference), _HEAVY // 10)
        self._order(TREND, self.side, _HEAVY + 2 * self._lots_up_to(edge), edge, "FAK")

    def _edge(self, reference: Price) -> Price:
        low, high = dcb_bounds(self.contract.product, reference, dcb.stage_of(self.contract))
        return min(high, self.limit) if self.side == "buy" else max(low, self.limit)

    def _beyond(self) -> Price:
        edge = self._edge(dcb.reference_of(self.contract))
        if edge == self.limit:
            why = because("The price limit lies inside the DCB range on that side.", assumed())
            raise Refusal("cannot_provoke", why)
        return self.contract.grid.move(edge, self.sign)

    def _stand_at(self, price: Price, qty: int = 1) -> None:
        self._order(MAKERS[0], OPPOSITE[self.side], qty, price, "GFD")

    def _sweep(self, price: Price) -> None:
        self._order(TREND, self.side, max(1, self._lots_up_to(price)), price, "FAK")

    def _lots_up_to(self, price: Price) -> int:
        facing = self.contract.book.facing[self.side]
        return facing.market.qty + facing.lots_up_to(price)

    def _order(self, by: str, side: Side, qty: int, price: Price, tif: TimeInForce) -> None:
        contract, lots = self.contract, min(qty, self.market.largest_order)
        limit = decimal(min(max(price, contract.lower), contract.upper))
        self.send(NewOrder(by, self.crowd.next_id(), contract.symbol, side, lots, limit, tif))
