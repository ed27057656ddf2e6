"""The `kitahama` command. The launcher imports this before anything is installed."""

import gc
import sys
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    if sys.stderr is None:
        from terminal.cli.no_console import with_message_boxes

        return with_message_boxes(lambda: main(arguments))
    # Starting makes much and drops little, so searching it for garbage only slows it. Each command
    # turns the collector on again when it has started.
    gc.disable()
    try:
        from terminal.cli.commands import dispatch

        return dispatch(arguments)
    finally:
        gc.enable()
