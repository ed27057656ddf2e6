"""Before a real day's market began, its bars stand in for what would be invented."""

import numpy as np

from engine.simulation.crowd.third.past import Array, InventedPast, Minutes
from engine.simulation.crowd.third.real_course import RealCourse
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract


class RealPast(InventedPast):
    def __init__(self, values: FairValues, course: RealCourse) -> None:
        super().__init__(values)
        self.course, self._bars = course, dict[Minutes, Array]()

    def _bars_in(self, minutes: Minutes) -> Array:
        """Each minute's open, high, low, close and lots."""
        if minutes not in self._bars:
            rows = [self.course.path.minute(time)[1:] for time in minutes.times]
            self._bars[minutes] = np.array(rows, dtype=float).reshape(-1, 5)
        return self._bars[minutes]

    def _path(self, future: Contract, minutes: Minutes) -> Array:
        code, course = future.product.underlying, self.course
        if (beta := course.betas[code]) <= 0:
            return super()._path(future, minutes)
        start = course.path.price_at(self.crowd.began or self.market.now)
        real: Array = beta * np.log(self._bars_in(minutes)[:, :4] / start)
        return real if code == course.source else real + 0.4 * super()._path(future, minutes)

    def _lots(self, future: Contract, minutes: Minutes) -> Array:
        course = self.course
        if future.product.underlying != course.source:
            return super()._lots(future, minutes)
        if not course.path.bars.has_volume:
            first = course.path.candles[0].minute
            return np.where(
                [time >= first for time in minutes.times], super()._lots(future, minutes), 0
            )
        scales = np.array([course.scale(future, hour) for hour in range(24)])
        lots: Array = np.rint(self._bars_in(minutes)[:, 4] * scales[minutes.hours]).astype(np.int64)
        return lots
