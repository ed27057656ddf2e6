"""A contract's figures for one session: prices, volume and value."""

from dataclasses import dataclass, field
from typing import Final

from engine.basics.prices import Price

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
    bought: dict[str, int] = field(default_factory=dict)  # by participant, as is the next
    sold: dict[str, int] = field(default_factory=dict)
    # Enough of the tape to find the open and the last price again after a trade is cancelled.
    # The crowd's trades cannot be, so they have no id, and a run of them keeps only its ends.
    ids: list[str] = field(default_factory=list)
    prices: list[Price] = field(default_factory=list)

    def add(self, trade: str, price: Price, qty: int, buyer: str, seller: str) -> None:
        self.trades += 1
        self.volume += qty
        self.turnover += price * qty
        self.at_price[price] = self.at_price.get(price, 0) + qty
        self.bought[buyer] = self.bought.get(buyer, 0) + qty
        self.sold[seller] = self.sold.get(seller, 0) + qty
        if not trade and self.ids[-2:] == ["", ""]:
            self.prices[-1] = price
        else:
            self.ids.append(trade)
            self.prices.append(price)

    def remove(self, trade: str, price: Price, qty: int, buyer: str, seller: str) -> None:
        self.add(trade, price, -qty, buyer, seller)
        self.trades -= 2
        self.prices = [p for id, p in zip(self.ids, self.prices, strict=True) if id != trade]
        self.ids = [id for id in self.ids if id != trade]
        if not self.at_price[price]:
            del self.at_price[price]

    @property
    def by_firm(self) -> dict[str, int]:
        bought, sold = self.bought, self.sold
        return {by: bought.get(by, 0) + sold.get(by, 0) for by in bought | sold}

    @property
    def open(self) -> Price | None:
        return self.prices[0] if self.prices else None

    @property
    def high(self) -> Price | None:
        return max(self.at_price, default=None)

    @property
    def low(self) -> Price | None:
        return min(self.at_price, default=None)

    @property
    def close(self) -> Price | None:
        return self.prices[-1] if self.prices else None

    @property
    def vwap(self) -> Price | None:
        return round(self.turnover / self.volume) if self.volume else None
