"""A contract's figures for one session: prices, volume and value."""

from dataclasses import dataclass, field
from typing import Final

from engine.prices import Price

# Labels of the figures that are kept apart from every session's.
JNET: Final = "J-NET"
STRATEGY: Final = "strategy"
OFF_AUCTION: Final = "off-auction"  # corrections, exercises and the like


@dataclass(slots=True)
class Statistics:
    volume: int = 0
    trades: int = 0
    turnover: int = 0  # price times lots; times the unit, it is the value
    at_price: dict[Price, int] = field(default_factory=dict)
    by_firm: dict[str, int] = field(default_factory=dict)
    bought: dict[str, int] = field(default_factory=dict)  # the rest of `by_firm` was sold
    # Enough of the tape to find the open and the last price again after a trade is cancelled.
    # The crowd's trades cannot be, so they have no id, and a run of them keeps only its ends.
    prints: list[tuple[str, Price]] = field(default_factory=list)

    def add(self, trade: str, price: Price, qty: int, buyer: str, seller: str) -> None:
        self.trades += 1
        self.volume += qty
        self.turnover += price * qty
        at_price, by_firm, prints = self.at_price, self.by_firm, self.prints
        at_price[price] = at_price.get(price, 0) + qty
        by_firm[buyer] = by_firm.get(buyer, 0) + qty
        by_firm[seller] = by_firm.get(seller, 0) + qty
        self.bought[buyer] = self.bought.get(buyer, 0) + qty
        if not trade and len(prints) > 1 and not prints[-1][0] and not prints[-2][0]:
            prints.pop()
        prints.append((trade, price))

    def remove(self, trade: str, price: Price, qty: int, buyer: str, seller: str) -> None:
        self.add(trade, price, -qty, buyer, seller)
        self.trades -= 2
        self.prints = [entry for entry in self.prints if entry[0] != trade]
        if not self.at_price[price]:
            del self.at_price[price]

    @property
    def open(self) -> Price | None:
        return self.prints[0][1] if self.prints else None

    @property
    def high(self) -> Price | None:
        return max(self.at_price, default=None)

    @property
    def low(self) -> Price | None:
        return min(self.at_price, default=None)

    @property
    def close(self) -> Price | None:
        return self.prints[-1][1] if self.prints else None

    @property
    def vwap(self) -> Price | None:
        return round(self.turnover / self.volume) if self.volume else None
