"""What has passed through the FIX port, for a script that waits for a message."""

from itertools import islice
from typing import Final

from engine.views.sight import LineMessage, Sight, view

_MOST_AT_ONCE: Final = 200


@view
def fix_messages(sight: Sight, following: int = 0) -> tuple[LineMessage, ...]:
    """The next few after this place. A desk sees only its own sessions'."""
    return tuple(
        islice(sight.port.since(following, sight.desk) if sight.port else (), _MOST_AT_ONCE)
    )
