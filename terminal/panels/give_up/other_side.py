"""Chooses who plays each of the other desks, and has the computer send this desk something."""

from decimal import Decimal
from functools import partial
from typing import Final, Literal, cast

from PySide6.QtWidgets import QGridLayout

from engine.basics.terms import Answer
from engine.host.staging import staging
from engine.messages.commands import Approach, PlayDesk
from terminal.client.seat import Seat
from terminal.common.forms import send_from
from terminal.common.panel import Panel
from terminal.look.words import later, tr
from terminal.widgets.basics import button, column, label
from terminal.widgets.inputs import Choice, NumberEdit

_ANSWERS: Final = {
    "manual": later("I play it myself"),
    "accept": later("The computer accepts"),
    "refuse": later("The computer refuses"),
    "ignore": later("The computer ignores"),
    "mistake": later("The computer gets a field wrong"),
}


class ComputerDesks(Panel):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.answers: dict[str, Choice] = {}
        self.delays: dict[str, NumberEdit] = {}
        self.outcome = label(wrap=True)
        grid, staged = QGridLayout(), seat.oversee(staging)
        played = {play.participant: play for play in staged.played} if staged else {}
        for place, heading in enumerate(
            (tr("Desk"), tr("Played by"), tr("After seconds"), tr("Have it send me"))
        ):
            grid.addWidget(label(heading, "dim"), 0, place)
        for line, desk in enumerate(seat.other_desks, 1):
            answer = self.answers[desk] = Choice(_ANSWERS, lambda value: tr(_ANSWERS[value]))
            delay = self.delays[desk] = NumberEdit(str(PlayDesk._field_defaults["delay"]))
            if desk in played:
                answer.set_value(played[desk].answer)
                delay.setText(str(played[desk].delay))
            answer.activated.connect(lambda _, desk=desk: self._play(desk))
            delay.editingFinished.connect(partial(self._play, desk))
            jnet = button(tr("A J-NET order"), partial(self._approach, desk, "jnet"))
            give_up = button(tr("A give-up"), partial(self._approach, desk, "give_up"))
            for place, widget in enumerate(
                (label(desk, role="heading"), answer, delay, jnet, give_up)
            ):
                grid.addWidget(widget, line, place)
        note = tr(
            "To work the other side yourself, set its desk to your own play, and switch to it or "
            "open a second window (View menu)."
        )
        self.setLayout(
            column(grid, label(note, "dim", wrap=True), self.outcome, margin=12, spacing=8)
        )

    def _play(self, desk: str) -> None:
        delay = self.delays[desk].number()
        command = PlayDesk(
            desk, cast(Answer, self.answers[desk].value()), Decimal(-1) if delay is None else delay
        )
        send_from(self.outcome, self.seat, command)

    def _approach(self, desk: str, what: Literal["jnet", "give_up"]) -> None:
        send_from(self.outcome, self.seat, Approach(desk, self.seat.desk, what, self.seat.symbol))
        self.seat.panel_asked.emit(what)
