"""The supervisor's console: the exchange's and the instructor's side, apart from every desk."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.panels.supervisor import discretion, pages
from terminal.panels.supervisor.alerts import AlertsPage
from terminal.panels.supervisor.cues import CUES, LENGTHS, Cue, EventLength
from terminal.workspace import Workspace


def install(window: Workspace, length: EventLength) -> None:
    seat = window.seat
    made: dict[str, Callable[[Seat], QWidget]] = {
        tr("Stage an event"): partial(pages.staging, length=length),
        tr("Halts and prices"): pages.halts_and_prices,
        tr("At the exchange's discretion"): discretion.discretion,
        tr("Desks and faults"): pages.desks_and_faults,
        tr("Every desk's orders"): pages.orders,
        tr("Every desk's positions"): pages.positions,
        tr("Conduct alerts"): AlertsPage,
    }

    def stage(cue: Cue) -> None:
        cue.stage(seat, length, seat.notify)
        window.ladders.ignore_resting_pointer()

    for heading, make in made.items():
        window.console.add_page(heading, partial(make, window.seat))
    window.offer("console", window.console.open)
    staged = window.offer_menu("stage")
    for cue in CUES:
        window.add_action(staged, tr(cue.text), partial(stage, cue))
    lengths = window.offer_menu("event_length")
    for seconds, text in LENGTHS.items():
        action = window.add_action(lengths, tr(text), partial(length.choose, seconds))
        action.setCheckable(True)
        lengths.aboutToShow.connect(lambda a=action, s=seconds: a.setChecked(length.seconds == s))
