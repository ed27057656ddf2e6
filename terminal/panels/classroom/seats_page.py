"""Every seat of the class, those who ask to join, and what can be done to them."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from engine.classroom import wire
from engine.classroom.wire import Knock, SeatRow
from engine.messages.commands import Controls, KillSwitch, SetLine
from terminal.client.seat import Seat
from terminal.common.forms import form_layout
from terminal.look.words import field_title, tr
from terminal.panels.classroom.sheets import SEAT_COLUMNS, AnyClass, board_rows, names_of, short
from terminal.widgets.basics import STRETCH, button, column, label, one_line, row, set_text
from terminal.widgets.dialogs import ask_text, confirm, show_tool
from terminal.widgets.inputs import NumberEdit
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class SeatsPage(QWidget):
    def __init__(self, taught: AnyClass, seat: Seat, look: Callable[[SeatRow], object]) -> None:
        super().__init__()
        self._taught, self._seat = taught, seat
        empty = tr("No one has joined yet.")
        self.table = Table(SEAT_COLUMNS, lambda: board_rows(taught), empty, lambda r: r.seat.seat)
        self.table.opened.connect(lambda chosen: look(chosen.seat))
        self.notice = one_line()
        acts: dict[str, Callable[[list[SeatRow]], object]] = {
            tr("Look at the desk"): lambda chosen: look(chosen[0]),
            tr("Message…"): self._ask_message,
            tr("Limits…"): self._ask_limits,
            tr("Stop or release"): self._toggle_switches,
            tr("Cut or restore the line"): self._toggle_lines,
            tr("Allow or end FIX"): self._toggle_fix,
            tr("Remove…"): self._ask_to_remove,
        }
        buttons = (button(text, partial(self._for_chosen, act)) for text, act in acts.items())
        columns: list[Column[Knock]] = [
            Column("Asks to join", lambda knock: knock.name, 14, text=short),
            Column("Desk", self._wanted, 30),
            Column("Address", lambda knock: knock.address, 15),
        ]
        self.knocks = Table(columns, lambda: taught.board.knocks, "", lambda knock: knock.number)
        self.knocks.setFixedHeight(7 * self.font().pixelSize())
        answers = column(
            button(tr("Let in"), lambda: self._answer(True)),
            *(button(tr("Turn away"), lambda: self._answer(False)), STRETCH),
        )
        parts = column(self.table, row(*buttons, STRETCH), row(self.knocks, answers), self.notice)
        parts.setContentsMargins(8, 8, 8, 2)
        parts.setStretch(0, 1)
        self.setLayout(parts)

    def refresh(self) -> None:
        self.table.refresh()
        self.knocks.refresh()

    def _wanted(self, knock: Knock) -> str:
        if holder := self._taught.people.get(knock.desk):
            return tr("{desk}, which {name} has", desk=knock.desk, name=short(holder))
        return knock.desk or tr("Any free desk")

    def _answer(self, let_in: bool) -> None:
        chosen = self.knocks.selection()
        set_text(self.notice, "" if chosen else tr("Select a row first."), "warning")
        for knock in chosen:
            self._taught.instruct(wire.AnswerKnock(knock=knock.number, let_in=let_in))

    def _for_chosen(self, act: Callable[[list[SeatRow]], object]) -> None:
        chosen = [row.seat for row in self.table.selection()]
        set_text(self.notice, "" if chosen else tr("Select a row first."), "warning")
        if chosen:
            act(chosen)

    def _toggle_lines(self, chosen: list[SeatRow]) -> None:
        down = not all(seat.line_down for seat in chosen)
        for desk in _desks(chosen):
            self._seat.supervising.send(SetLine(desk, down))

    def _toggle_switches(self, chosen: list[SeatRow]) -> None:
        """As the supervisor, so that the desk cannot release it."""
        on = not all(seat.killed for seat in chosen)
        for desk in _desks(chosen):
            self._seat.supervising.send(KillSwitch(desk, on))

    def _toggle_fix(self, chosen: list[SeatRow]) -> None:
        on = not all(seat.has_fix for seat in chosen)
        for seat in chosen:
            self._taught.instruct(wire.AllowFix(seat=seat.seat, on=on))
        allowed = tr("Each now sees a password for its own desk on the FIX port.")
        set_text(self.notice, allowed if on else tr("Their FIX sessions have been ended."), "good")

    def _ask_limits(self, chosen: list[SeatRow]) -> None:
        edits = {name: NumberEdit() for name in ("max_order_qty", "max_position", "max_loss")}
        content, problem, names = QWidget(), label(wrap=True), names_of(chosen)

        def send() -> None:
            given: dict[str, Any] = {n: e.lots() for n, e in edits.items() if e.text().strip()}
            if not all(type(limit) is int and 0 <= limit < 10**15 for limit in given.values()):
                set_text(problem, tr("Give whole numbers. 0 removes a limit."), "bad")
                return
            if "max_position" in given:  # The class's other bounds come and go with it.
                given["collar"] = bool(given["max_position"])
            for desk in _desks(chosen):
                self._seat.supervising.send(Controls(desk, **given))
            set_text(self.notice, tr("The limits are set for {names}.", names=names), "good")
            dialog.close()

        note = label(tr("For {names}, who cannot lift them.", names=names), wrap=True)
        form = form_layout(*((field_title(name), edit) for name, edit in edits.items()))
        done = button(tr("OK"), send, "accent")
        content.setLayout(column(note, form, problem, row(STRETCH, done), margin=12))
        for edit in edits.values():
            edit.returnPressed.connect(send)
        dialog = show_tool(self, tr("Desk limits"), content)

    def _ask_message(self, seats: list[SeatRow]) -> None:
        def tell(text: str) -> None:
            if not 0 < len(text := text.strip()) <= wire.LONGEST_TEXT:
                raise ValueError(tr("Write up to {most} characters.", most=wire.LONGEST_TEXT))
            self._taught.instruct(wire.Write(to=_desks(seats), text=text))

        ask_text(self, tr("Message"), tr("To {names}:", names=names_of(seats)), tell)

    def _ask_to_remove(self, chosen: list[SeatRow]) -> None:
        def remove() -> None:
            self._taught.instruct(wire.LockClass(on=True))
            for seat in chosen:
                self._taught.instruct(wire.RemoveSeat(seat=seat.seat))

        text = tr(
            "Remove {names}? The desk keeps its orders and positions, and is given to no one. "
            "Newcomers then need your leave.",
            names=names_of(chosen),
        )
        confirm(self, tr("Remove"), text, remove)


def _desks(seats: list[SeatRow]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(seat.desk for seat in seats))
