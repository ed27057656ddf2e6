"""How far the desks' net buying from the crowd has moved an underlying.

The flow is remembered at three paces of decay, and each memory moves the price by about its
square root. With impact of that form no round trip can earn money, however it is timed (Alfonsi,
Fruth and Schied's model, in which the volume recovers).
"""

from datetime import datetime
from math import sqrt
from typing import Final

from engine.messages.events import Traded
from engine.simulation.crowd.state import Drift
from engine.simulation.crowd.third.volumes import turnover_of
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract

# Flow is counted in large orders: 1,200 lots of Nikkei 225 Futures, and elsewhere as many as the
# depth bears.
_LARGE_ORDER: Final = 1200
# Each memory's half-life in seconds, and what one large order does, in yearly volatilities.
_MEMORIES: Final = ((30, 0.0025), (900, 0.002), (6 * 3600, 0.002))
_LINEAR_BELOW: Final = 0.4  # The square root would make too much of a few lots.


def _felt(drift: Drift, moment: datetime) -> list[float]:
    if not drift.flowed:
        return [0.0] * len(_MEMORIES)
    seconds = max(0.0, (moment - drift.flowed).total_seconds())
    pairs = zip(drift.flow, _MEMORIES, strict=True)
    return [flow * 0.5 ** (seconds / half_life) for flow, (half_life, _) in pairs]


def impact(drift: Drift, moment: datetime) -> float:
    """In yearly volatilities."""
    return sum(
        size * flow * sqrt((1 + _LINEAR_BELOW) / (abs(flow) + _LINEAR_BELOW))
        for flow, (_, size) in zip(_felt(drift, moment), _MEMORIES, strict=True)
    )


def add_flow(values: FairValues, contract: Contract, trade: Traded) -> None:
    """Whoever in the crowd took the other side hedges it, so an option counts by its delta."""
    market, product = values.market, contract.product
    lots: float = trade.qty * (market.firms[trade.seller].crowd - market.firms[trade.buyer].crowd)
    if contract.parts.right:
        option, volatility = values.option(contract)
        lots *= option.delta(volatility)
    large = (market.large_future(product.underlying) or contract.board).product
    bears = _LARGE_ORDER * large.liquidity * turnover_of(large).depth * large.unit.value
    drift, added = values.crowd.drifts[product.underlying], lots * product.unit.value / bears
    drift.flow = tuple(flow + added for flow in _felt(drift, market.now))
    drift.flowed = market.now
