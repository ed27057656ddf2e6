"""The `kitahama` command. The launcher imports this before anything is installed."""

import sys
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    if sys.stderr is None:
        from terminal.cli.no_console import with_message_boxes

        return with_message_boxes(lambda: main(arguments))
    from terminal.cli.commands import dispatch

    return dispatch(arguments)
