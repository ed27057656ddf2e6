"""What a chart asks for, besides the candles of the tape."""

from datetime import datetime

from engine.state.lookups import contract_of
from engine.views.depth_history import Slice
from engine.views.history import Candle
from engine.views.sight import Sight, view


@view
def previous_session(sight: Sight, symbol: str) -> tuple[Candle, ...]:
    """Invented, for the time before the market began."""
    return sight.around.previous_session(contract_of(sight.market, symbol))


@view
def depth_since(sight: Sight, symbol: str, after: datetime | None) -> tuple[Slice, ...]:
    """The last slice may be of a second that is still running."""
    return sight.around.depths.since(contract_of(sight.market, symbol), after, sight.desk)
