"""The orders that cause a halt or an unbalanced auction at a stroke."""

from typing import Final

from engine.basics.prices import Price, decimal
from engine.basics.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.basics.why import Refusal, assumed, because
from engine.market import dcb
from engine.messages.commands import NewOrder
from engine.rulebook.limits import dcb_bounds
from engine.simulation.crowd.state import MAKERS, TREND, CrowdState, Send
from engine.state.contract import Contract
from engine.state.market import Market

_HEAVY: Final = 500  # lots


class Push:
    """A heavy buyer or seller, and a market maker who is in its way."""

    def __init__(
        self, crowd: CrowdState, market: Market, send: Send, contract: Contract, side: Side
    ) -> None:
        self.crowd, self.market, self.send = crowd, market, send
        self.contract, self.side, self.sign = contract, side, SIGN[side]
        self.limit = contract.upper if side == "buy" else contract.lower

    def past_dcb_range(self) -> None:
        beyond = self.beyond()
        self._stand_at(beyond)
        if beyond != self.beyond():  # That order has moved the mid-price, and so the range.
            beyond = self.beyond()
            self._stand_at(beyond)
        self._sweep(beyond)

    def to_limit(self) -> None:
        """In steps that each stay within the DCB range."""
        contract, price = self.contract, dcb.reference_of(self.contract)
        while contract.phase == "regular":
            if contract.follows_mid:  # A quote close behind keeps the mid-price in step.
                self._order(TREND, self.side, 1, contract.grid.move(price, -self.sign), "GFD")
            price = self.edge(price)
            self._stand_at(price)
            self._sweep(price)
            if price == self.limit:
                return

    def unbalance(self) -> None:
        contract = self.contract
        reference = dcb.reference_of(contract)
        edge = self.edge(reference)
        if not self._lots_up_to(edge):
            self._stand_at(contract.grid.nearest(reference), _HEAVY // 10)
        self._order(TREND, self.side, _HEAVY + 2 * self._lots_up_to(edge), edge, "FAK")

    def edge(self, reference: Price) -> Price:
        low, high = dcb_bounds(self.contract.product, reference, dcb.stage_of(self.contract))
        return min(high, self.limit) if self.side == "buy" else max(low, self.limit)

    def beyond(self) -> Price:
        edge = self.edge(dcb.reference_of(self.contract))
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
