"""How a desk's line to the exchange stands."""

from typing import NamedTuple

from engine.messages.codec import Tagged
from engine.state.lookups import desk_of
from engine.views.sight import Sight, view


class LineState(NamedTuple):
    is_down: bool
    is_slow: bool
    on_the_way: tuple[Tagged, ...]  # the desk's commands, oldest first


@view
def line_state(sight: Sight) -> LineState | None:
    firm, around = desk_of(sight.market, sight.desk), sight.around
    return LineState(firm.line_down, around.is_slow(sight.desk), around.on_the_way(sight.desk))
