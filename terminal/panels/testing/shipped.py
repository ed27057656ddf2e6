"""The sheets that come with Kitahama: a template, and the conformance sheet with its market."""

from pathlib import Path
from typing import Final

import resources
from engine.basics.whole_file import written_whole
from engine.scenario.reading import Do, read_scenario
from terminal.look.words import language, tr
from terminal.panels.testing.orders import preview_file
from terminal.widgets.dialogs import choose_file
from terminal.workspace import Workspace

_FOLDER: Final = resources.FOLDER / "testing"


def ask_template(window: Workspace) -> None:
    def save(path: Path) -> None:
        with written_whole(path) as file:
            file.write((_FOLDER / f"template-{language()}.xlsx").read_bytes())
        window.notify(
            tr("Saved {file}. Fill it in, and run it from the Test menu.", file=path), "good"
        )

    choose_file(window, tr("Save a template"), ["Excel (*.xlsx)"], save, "test-sheet.xlsx")


def open_conformance(window: Workspace) -> None:
    """On a new market, by the built-in rules from which its results come."""
    scenario, host = read_scenario(_FOLDER / "conformance.yaml"), window.host
    assert scenario.setup
    host.start(scenario.setup, scenario.rules)
    host.set_clock(paused=True)
    with host.together():
        for step in scenario.steps:
            if isinstance(step, Do):
                window.seat.supervising.send(step.command)
    window.notify(
        tr("A new market is ready for the conformance sheet. The last is under Open recent.")
    )
    preview_file(window, _FOLDER / f"conformance-{language()}.csv")
