"""What only the supervisor sees."""

from typing import NamedTuple

from engine.basics.terms import WaiverCause
from engine.basics.why import Why
from engine.market.restrictions import in_force
from engine.messages.events import Traded
from engine.rulebook.hours import Session
from engine.state.board import Restrictions
from engine.views.sight import ProductOf, Sight, supervisors_view


@supervisors_view
def desks_trades(sight: Sight) -> tuple[Traded, ...]:
    """Those with a desk on a side, the latest first."""
    return tuple(reversed(sight.market.trades.values()))


class Restricted(NamedTuple):
    product: ProductOf
    measures: Restrictions
    scb_waiver: WaiverCause | None
    why: Why


@supervisors_view
def restrictions(sight: Sight) -> tuple[Restricted, ...]:
    return tuple(
        Restricted(board.product, board.restrictions, board.scb_waiver, in_force(board))
        for board in sight.market.boards.values()
        if any(board.restrictions) or board.scb_waiver
    )


class ChangedSession(NamedTuple):
    product: str
    session: Session
    held: bool


@supervisors_view
def changed_sessions(sight: Sight) -> tuple[ChangedSession, ...]:
    """Those that are not over."""
    changes = (
        ChangedSession(code, session, held)
        for code, board in sight.market.boards.items()
        for held, sessions in ((False, board.cancelled_sessions), (True, board.added_sessions))
        for session in sessions
        if session.close > sight.market.now
    )
    return tuple(sorted(changes, key=lambda c: (c.session.accept.date(), c.product)))
