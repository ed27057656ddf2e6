"""What has passed through the FIX port, for a script that waits for a message."""

from engine.views.sight import SUPERVISOR, LineMessage, Sight, view


@view
def fix_messages(sight: Sight, following: int = 0) -> tuple[LineMessage, ...]:
    """Those of the latest that come after this place. A desk sees only its own sessions'."""
    own = sight.desk, f"{sight.desk}-DROP"
    latest = sight.port.since(following) if sight.port else ()
    return tuple(m for m in latest if sight.desk == SUPERVISOR or m.session in own)
