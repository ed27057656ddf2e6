"""Shifts: the customers' chat and the debrief."""

from PySide6.QtWidgets import QWidget

from terminal.look.words import later, tr
from terminal.panels.shift.feed import ShiftFeed
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.shift.seating import Seating
from terminal.workspace import Workspace


def install(window: Workspace, runner: ShiftRunner) -> None:
    trainer = runner.trainer

    def page() -> QWidget:
        from terminal.panels.shift.listing import Shifts

        return Shifts(trainer, runner)

    window.openers.insert(0, runner.open)
    trainer.more_pages[later("Shifts")] = page
    add_chat(window, runner)


def add_chat(window: Workspace, feed: ShiftFeed) -> None:
    def panel() -> QWidget:
        from terminal.panels.shift.panel import ShiftPanel  # late, for a quick start

        return ShiftPanel(window.seat, feed)

    window.add_panel("shift", tr("Chat"), panel, beside="why", shown=False)
    Seating(window, feed)
