"""The lots that a desk has sent or traded in error, until it is rid of them."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.state.market import Market
from engine.training.marking.actions import Action


def yen(market: Market, symbol: str, points: Decimal) -> int:
    contract = market.known(symbol)
    return round(points * contract.product.unit.value) if contract else 0


def mark_of(market: Market, symbol: str) -> Decimal:
    contract = market.known(symbol)
    return decimal(contract.mark) if contract else Decimal(0)


@dataclass(eq=False)
class ErrorBook:
    strays: list[Action] = field(default_factory=list)  # orders that no customer gave
    trade_outs: list[Action] = field(default_factory=list)
    positions: Counter[str] = field(default_factory=Counter)  # signed lots, by symbol
    traded: int = 0  # lots in error
    told: int | None = None  # the count that the supervisor has
    paid: int = 0  # yen

    @property
    def working(self) -> int:
        return sum(action.open for action in self.strays)

    @property
    def held(self) -> int:
        return sum(map(abs, self.positions.values()))

    def book(self, market: Market, symbol: str, side: Side, lots: int, price: Decimal) -> None:
        self.positions[symbol] += SIGN[side] * lots
        self.paid += yen(market, symbol, SIGN[side] * lots * price)

    def to_trade_out(self, symbol: str, side: Side) -> int:
        """The lots that a further order on this side may be for."""
        sent = sum(action.open for action in self.trade_outs if action.terms["symbol"] == symbol)
        return max(0, -SIGN[side] * self.positions[symbol] - sent)

    def cost(self, market: Market) -> int:
        """What is still held counts at the last price. A lucky error costs less than nothing."""
        held = self.positions.items()
        return self.paid - sum(yen(market, s, lots * mark_of(market, s)) for s, lots in held)
