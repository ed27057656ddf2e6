"""Saved sessions, rewind, recorded tests and the scenario stepper."""

from typing import TYPE_CHECKING

from terminal.panels.replay import files, rewind_bar
from terminal.panels.testing import record_test, scenario_panel

if TYPE_CHECKING:
    from terminal.shell.window import Window


def install(window: "Window") -> None:
    for part in (files, record_test, rewind_bar, scenario_panel):
        part.install(window)
