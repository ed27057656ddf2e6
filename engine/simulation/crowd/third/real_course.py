"""The underlyings' course, and the volumes, while a user's bars last."""

from datetime import datetime
from math import exp, log
from typing import Final

from engine.simulation.crowd.course import fear_of
from engine.simulation.crowd.state import Drift
from engine.simulation.crowd.third.bar_path import BarPath
from engine.simulation.crowd.third.course import ThirdCourse
from engine.simulation.crowd.third.volumes import MAIN_SHARE, next_auction, share_of, usual_rate
from engine.simulation.crowd.values import FairValues, index_value
from engine.state.contract import Contract

_CALM_RANGE: Final = 5  # usual deviations, up to which a bar strains nobody
_FULL_STRESS: Final = 40


class RealCourse(ThirdCourse):
    def __init__(self, values: FairValues) -> None:
        super().__init__(values.crowd, values.market)
        assert self.crowd.bars
        self.values, self.path = values, BarPath(self.crowd.bars, self.market, self.crowd.seed)
        self.symbol, self.source = self.crowd.bars.symbol, self.path.product.underlying
        self.betas = {code: self.sensitivity(code, self.source) for code in self.market.underlyings}

    def begin(self) -> None:
        """The underlyings have come from their previous closes to where the bars stand."""
        change = self._change(self.market.now)
        for code, underlying in self.market.underlyings.items():
            underlying.value = index_value(underlying.value * exp(self.betas[code] * change))
        super().begin()

    def _level(self, moment: datetime) -> float:
        """The logarithm of the value that the bars give their underlying."""
        future = self.market.contracts.get(self.symbol)
        return log(self.path.price_at(moment) / (self.values.premium(future) if future else 1))

    def _change(self, moment: datetime) -> float:
        return self._level(moment) - log(self.market.boards[self.path.product.code].previous_close)

    def _chance(self, code: str, moment: datetime) -> float:
        """While the bars last they stand in for their underlying's chance, in the others' too."""
        own = super()._chance(code, moment)
        if not self.betas[code] or self.market.rules.underlyings[code].gauges == self.source:
            return own
        replaced = super()._chance(self.source, min(moment, self.path.end))
        return own + self.betas[code] * (self._level(moment) - replaced)

    def _is_still(self, drift: Drift) -> bool:
        return super()._is_still(drift) and self.market.now > self.path.end

    def fear(self, code: str, moment: datetime) -> float:
        beta, staged = self.betas.get(code, 0), super().fear(code, moment)
        if not beta or moment > self.path.end:
            return staged
        return staged + fear_of(
            beta * self._change(moment) / self.market.underlyings[code].volatility
        )

    def follows(self, contract: Contract) -> bool:
        return contract.product.underlying == self.source and self.market.now <= self.path.end

    def stress(self, code: str) -> float:
        now, path, staged = self.market.now, self.path, super().stress(code)
        if code != self.source or now > path.end or (place := path.place_of(now)) < 1:
            return staged
        bar = path.candles[place - 1]  # The running one's range is not known yet.
        usual = self.values.deviation(self.market.underlyings[code], 60 * path.bars.minutes)
        wild = log(bar.high / bar.low) / usual if usual else 0
        return max(staged, min(1, (wild - _CALM_RANGE) / _FULL_STRESS))

    def scale(self, contract: Contract, hour: int) -> float:
        """Its lots for each of the followed contract's, as on a usual day."""
        if contract.symbol == self.symbol:
            return 1
        usual = usual_rate(contract.product, hour) * share_of(self.market, contract)
        return usual / (usual_rate(self.path.product, hour) * MAIN_SHARE)

    def lots(self, contract: Contract, since: datetime) -> float:
        if not self.follows(contract) or not self.path.bars.has_volume:
            return super().lots(contract, since)
        return self.path.lots(since, self.market.now) * self.scale(contract, since.hour)

    def auction_lots(self, contract: Contract) -> float:
        if not self.follows(contract) or not self.path.bars.has_volume:
            return super().auction_lots(contract)
        due, _ = next_auction(contract, self.market.now)
        return self.path.auction_lots(due) * self.scale(contract, self.market.now.hour)
