"""The supervisor's console: the exchange's and the instructor's side, apart from every desk."""

from functools import partial

from terminal.look.words import tr
from terminal.panels.supervisor import discretion, pages
from terminal.panels.supervisor.cues import CUES
from terminal.panels.workspace import Application as Application
from terminal.panels.workspace import Workspace


def install(window: Workspace) -> None:
    made = {
        tr("Stage an event"): pages.staging,
        tr("Halts and prices"): pages.halts_and_prices,
        tr("At the exchange's discretion"): discretion.discretion,
        tr("Desks and faults"): pages.desks_and_faults,
        tr("Every desk's orders"): pages.orders,
        tr("Every desk's positions"): pages.positions,
    }
    for heading, make in made.items():
        window.console.add_page(heading, partial(make, window.seat))
    window.add_action("exchange", tr("Supervisor's console"), window.console.open, "F9")
    staged = window.menus["exchange"].addMenu(tr("On cue, in the chosen contract"))
    for cue in CUES:
        window.add_action(staged, tr(cue.text), partial(cue.stage, window.seat, window.seat.send))
