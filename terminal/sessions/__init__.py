"""Saved sessions, rewind, recorded tests and the scenario stepper."""

from typing import TYPE_CHECKING

from terminal.sessions import files, record_test, rewind_bar, stepper

if TYPE_CHECKING:
    from terminal.window import Window


def install(window: "Window") -> None:
    for part in (files, record_test, rewind_bar, stepper):
        part.install(window)
