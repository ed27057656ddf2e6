"""The supervisor's console: the exchange's and the instructor's side, apart from every desk."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.messages.commands import Command
from engine.messages.events import Event
from terminal.client.seat import Seat, rejection_in
from terminal.look.words import say, tr
from terminal.panels.supervisor import discretion, pages
from terminal.panels.supervisor.cues import CUES, LENGTHS, EventLength
from terminal.panels.workspace import Application as Application
from terminal.panels.workspace import Workspace


def install(window: Workspace) -> None:
    seat, length = window.seat, window.terminal.shared(EventLength)
    made: dict[str, Callable[[Seat], QWidget]] = {
        tr("Stage an event"): partial(pages.staging, length=length),
        tr("Halts and prices"): pages.halts_and_prices,
        tr("At the exchange's discretion"): discretion.discretion,
        tr("Desks and faults"): pages.desks_and_faults,
        tr("Every desk's orders"): pages.orders,
        tr("Every desk's positions"): pages.positions,
    }

    def send(command: Command) -> None:
        seat.send(command, tell)

    def tell(events: list[Event]) -> None:
        if rejected := rejection_in(events):
            seat.notify(say(rejected.why), "bad")
        elif not events and seat.bridge.live:
            seat.notify(tr("The event has begun. It unfolds as the clock runs."))

    for heading, make in made.items():
        window.console.add_page(heading, partial(make, window.seat))
    window.add_action("exchange", tr("Supervisor's console"), window.console.open, "F9")
    staged = window.menus["exchange"].addMenu(tr("On cue, in the chosen contract"))
    for cue in CUES:
        window.add_action(staged, tr(cue.text), partial(cue.stage, seat, length, send))
    staged.addSeparator()
    for seconds, text in LENGTHS.items():
        action = window.add_action(staged, tr(text), partial(length.choose, seconds))
        action.setCheckable(True)
        staged.aboutToShow.connect(lambda a=action, s=seconds: a.setChecked(length.seconds == s))
