"""Black's model for options, with a volatility skew. Not a rule: OSE's own model is JSCC's."""

from math import erf, exp, log, sqrt, tanh
from typing import NamedTuple

from engine.basics.terms import Right


def _normal(x: float) -> float:
    return (1 + erf(x / sqrt(2))) / 2


class Option(NamedTuple):
    right: Right
    strike: float
    forward: float
    years: float
    interest: float

    def value(self, volatility: float) -> float:
        sign, deviation = self._sign, volatility * sqrt(self.years)
        d1 = self._d1(volatility)
        worth = self.forward * _normal(sign * d1) - self.strike * _normal(sign * (d1 - deviation))
        return max(0.0, sign * worth * exp(-self.interest * self.years))

    def delta(self, volatility: float) -> float:
        """The change in `value` for a point of the future, and so discounted as that is."""
        sign = self._sign
        return sign * _normal(sign * self._d1(volatility)) * exp(-self.interest * self.years)

    def implied_volatility(self, price: float) -> float | None:
        """None if no volatility up to 500% gives that price."""
        low, high = 0.001, 5.0
        if not self.value(low) < price < self.value(high):
            return None
        while high - low > 1e-5:
            middle = (low + high) / 2
            low, high = (middle, high) if self.value(middle) < price else (low, middle)
        return low

    def skewed(self, at_the_money: float, skew: float) -> float:
        """The volatility at this strike; a negative skew makes low strikes dearer."""
        deviations = log(self.strike / self.forward) / (at_the_money * sqrt(self.years))
        bounded = 3 * tanh(deviations / 3)
        return at_the_money * max(0.3, 1 + skew * bounded + 0.02 * bounded**2)

    @property
    def _sign(self) -> int:
        return 1 if self.right == "C" else -1

    def _d1(self, volatility: float) -> float:
        deviation = volatility * sqrt(self.years)
        return log(self.forward / self.strike) / deviation + deviation / 2
