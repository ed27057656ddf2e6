"""The `kitahama` command. The launcher imports this before anything is installed."""

from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    from terminal.cli.commands import dispatch

    return dispatch(arguments)
