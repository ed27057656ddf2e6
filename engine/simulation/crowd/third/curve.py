"""One forward curve for each underlying, from which all its months and options are priced."""

from bisect import bisect_left
from collections.abc import Container, Sequence
from datetime import date
from math import exp, log

from engine.basics.prices import Price
from engine.market.listings import in_pricing_order, set_forward
from engine.simulation.crowd.state import CrowdState
from engine.simulation.crowd.third.figures import DIVIDENDS, PAY_DIVIDENDS
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract
from engine.state.market import Market


def _between(points: Sequence[tuple[date, float]], day: date) -> float:
    """On straight lines between the points, and level beyond them."""
    place = bisect_left(points, day, key=lambda point: point[0])
    if not 0 < place < len(points):
        return points[min(place, len(points) - 1)][1]
    (first, low), (last, high) = points[place - 1 : place + 1]
    return low + (high - low) * ((day - first) / (last - first))


class CurveValues(FairValues):
    def __init__(self, crowd: CrowdState, market: Market) -> None:
        super().__init__(crowd, market)
        self._growths: dict[tuple[str, date, date], float] = {}

    def note_carry(self, given: Container[str] = ()) -> None:
        """The curve passes through the `given` reference prices, and gives the other months'."""
        market = self.market
        for code in market.underlyings:
            boards = in_pricing_order(market.family(code))
            futures = [
                future
                for board in boards
                if board.product.kind == "future" and not board.product.listing.rolling
                for future in market.futures(board)
            ]
            if futures:
                self.crowd.curves[code] = self._curve(code, futures, given)
            for future in futures:
                if future.symbol not in given:
                    self._set_reference(future)
            for board in boards:
                for series in board.series.values() if board.product.kind == "option" else ():
                    set_forward(market, board, series)

    def _curve(
        self, code: str, futures: list[Contract], given: Container[str]
    ) -> list[tuple[date, float]]:
        today = min(future.board.trading_day for future in futures)
        start = date.fromordinal(today.toordinal() - 1)
        # How far the given prices lie from the cost of carry. A large contract's counts first.
        gaps = {start: 0.0}
        for future in futures:
            if future.symbol in given:
                day = self.large(future).series.last_day
                basis = log(future.reference / future.board.previous_close)
                gaps.setdefault(day, basis - self._carry_between(code, start, day))
        points, days = sorted(gaps.items()), {start, *(f.series.last_day for f in futures)}
        return [
            (day, self._carry_between(code, start, day) + _between(points, day))
            for day in sorted(days)
        ]

    def _carry_between(self, code: str, first: date, last: date) -> float:
        """Interest less dividends, or else the rulebook's yearly carry."""
        years = (last - first).days / 365
        if code not in PAY_DIVIDENDS:
            return self.market.rules.underlyings[code].carry * years
        months = range(12 * first.year + first.month - 1, 12 * last.year + last.month - 1)
        paid = sum(DIVIDENDS.get(month % 12 + 1, 0) for month in months)
        return float(self.market.general.interest_percent.value) / 100 * years - paid

    def _set_reference(self, future: Contract) -> None:
        price = self.large(future).reference
        if self.large(future) is future:
            price = round(future.board.previous_close * self.premium(future))
        price = max(future.grid.smallest, future.grid.nearest(price))
        future.reference = future.previous_settlement = price
        future.set_limits()

    def _growth(self, code: str, today: date, day: date) -> float:
        """The price for delivery on `day`, over the underlying's on the eve of `today`."""
        if (key := (code, today, day)) not in self._growths:
            if len(self._growths) > 10_000:
                self._growths.clear()
            eve = date.fromordinal(today.toordinal() - 1)
            self._growths[key] = exp(self._level(code, day) - self._level(code, eve))
        return self._growths[key]

    def _level(self, code: str, day: date) -> float:
        if not (curve := self.crowd.curves.get(code)):
            return 0
        end = curve[-1][0]
        return _between(curve, day) + self._carry_between(code, end, max(day, end))

    def premium(self, contract: Contract, day: date | None = None) -> float:
        product = contract.product
        if product.listing.rolling:
            return 1
        last_day = self.large(contract).series.last_day
        return self._growth(product.underlying, day or contract.board.trading_day, last_day)

    def forward_price(self, option: Contract) -> Price:
        """For its own last day, so that parity holds with the future of any month."""
        if option.product.follows:
            return super().forward_price(option)
        board = option.board
        growth = self._growth(board.product.underlying, board.trading_day, option.series.last_day)
        return round(board.underlying.value * growth)

    def fear(self, code: str) -> float:
        return self.crowd.drifts[code].fear_told
