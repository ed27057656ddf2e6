"""What the crowd thinks things are worth."""

from datetime import date
from math import exp, log, sqrt
from typing import Final

from engine.basics.option_model import Option
from engine.basics.prices import SCALE, Price
from engine.simulation.crowd.state import TEMPERS, CrowdState
from engine.state.board import UnderlyingState
from engine.state.contract import Contract
from engine.state.market import Market

_TRADING_SECONDS_A_YEAR: Final = 245 * 20 * 3600


def index_value(value: float) -> Price:
    """To the places with which an index is published."""
    grain = 100 if value > 1000 * SCALE else 1
    return max(1, round(min(value, 0.9e9 * SCALE) / grain)) * grain


def _days_left(future: Contract, day: date | None = None) -> int:
    return (future.series.last_day - (day or future.board.trading_day)).days + 1


class FairValues:
    """Each contract's fair price, from its underlying's value."""

    def __init__(self, crowd: CrowdState, market: Market) -> None:
        self.crowd, self.market = crowd, market

    def deviation(self, underlying: UnderlyingState, seconds: float) -> float:
        """How far the underlying typically moves in that time, as a share of its value."""
        volatility = underlying.volatility * TEMPERS[self.crowd.mood].volatility
        return volatility * sqrt(seconds / _TRADING_SECONDS_A_YEAR)

    def note_carry(self) -> None:
        """Each month starts at its first reference price, and meets its underlying at expiry."""
        for contract in self.market.contracts.values():
            if contract.product.kind == "future" and not contract.legs:
                basis = log(contract.reference / contract.board.previous_close)
                self.crowd.carry[contract.symbol] = basis / _days_left(contract)

    def _carry(self, future: Contract) -> float:
        carry = self.crowd.carry
        if future.symbol in carry:
            return carry[future.symbol]
        # A month that was listed later goes as the farthest that was there from the start.
        earlier = (month.symbol for month in reversed(self.market.futures(future.board)))
        return next((carry[symbol] for symbol in earlier if symbol in carry), 0.0)

    def fair_price(self, contract: Contract) -> Price:
        if contract.legs:
            return contract.spread_of(*map(self.fair_price, contract.legs))
        if contract.parts.right:
            option, volatility = self.option(contract)
            return round(option.value(volatility) * SCALE)
        return round(contract.board.underlying.value * self.premium(contract))

    def option(self, contract: Contract) -> tuple[Option, float]:
        """In the pricing model, with its volatility."""
        market, forward = self.market, self.forward_price(contract)
        option, volatility = market.model(contract.parts, contract.series, forward, market.now)
        return option, volatility * exp(self.fear(contract.product.underlying))

    def fear(self, code: str) -> float:
        """The logarithm of the rise in the volatility of an underlying's options."""
        drift = self.crowd.drifts.get(code)
        return drift.fear(self.market.now) if drift else 0

    def premium(self, contract: Contract, day: date | None = None) -> float:
        """A future's price over its underlying's, on the trading day or on `day`."""
        future = self.large(contract)
        return exp(self._carry(future) * _days_left(future, day))

    def large(self, future: Contract) -> Contract:
        """Of a mini, the large contract of its month, if there is one."""
        if follows := future.product.follows:
            return self.market.contracts.get(f"{follows}-{future.series.name}", future)
        return future

    def forward_price(self, option: Contract) -> Price:
        """That of the future that is nearest to an option's expiry, or else of its underlying."""
        market = self.market
        large = market.large_future(option.product.underlying)
        futures = market.futures(large) if large else []
        if not futures:
            return option.board.underlying.value
        if option.product.follows:
            return self.fair_price(market.future_under(option.board, option.series))
        nearest = min(futures, key=lambda f: abs(f.series.last_day - option.series.last_day))
        return self.fair_price(nearest)
