"""The port's sessions, every message decoded, and the faults that a tester can inject."""

from collections.abc import Sequence
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QSplitter, QWidget

from engine.basics.errors import InputError
from engine.basics.text import plain
from engine.evidence.remarks import DecodedField
from engine.fix.decoding import as_line, breach_of, decoded, gist, refusal_in, report_of, value_of
from engine.fix.dialect import USUAL_PORT
from engine.fix.session import FixSession
from engine.fix.tags import Tag
from engine.fix.traffic import Passage
from engine.messages.commands import LineFault
from engine.messages.events import Event
from terminal.common.panel import Panel
from terminal.look.words import later, say, say_fault, tr
from terminal.panels.fix.port import Port
from terminal.widgets.basics import (
    button,
    check_box,
    column,
    label,
    one_line,
    restyle,
    row,
    set_text,
)
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, clock_text
from terminal.workspace import Workspace

_LONGEST_ID: Final = 10
_WAYS: Final = {
    "in": later("Inbound"),
    "out": later("Outbound"),
    "away": later("Kept for a resend"),
    "note": "",
}


def _breach(passage: Passage) -> str | None:
    return breach_of(passage.raw) if passage.way == "in" else None


def _tone(passage: Passage) -> str | None:
    is_marked = passage.note or refusal_in(passage) or _breach(passage)
    return "warning" if is_marked else "accent" if passage.way == "in" else None


def _summary(passage: Passage) -> str:
    if breach := _breach(passage):
        return tr("Breaks FIX 4.4: {cause}.", cause=breach) + " " + gist(passage.raw)
    return say(passage.note) if passage.note else gist(passage.raw)


def _short(id: str) -> str:
    """A UUID would push the summary out of sight. Ids that count up differ at their end."""
    return id if len(id) <= _LONGEST_ID else "…" + id[1 - _LONGEST_ID :]


_MESSAGES: Final[list[Column[Passage]]] = [
    Column("Time", lambda p: p.time, 8, text=clock_text),
    Column("Client", lambda p: p.session, 6),
    Column("Way", lambda p: _WAYS[p.way] and tr(_WAYS[p.way]), 6, tone=_tone),
    Column("No.", lambda p: value_of(p.raw, Tag.MsgSeqNum), 3, number=True),
    Column("Message", lambda p: value_of(p.raw, Tag.MsgType), 12, tone=_tone),
    Column("Order", lambda p: value_of(p.raw, Tag.ClOrdID), 5, text=_short),
    Column("Summary", _summary, 20),
    Column("Whole id", lambda p: value_of(p.raw, Tag.ClOrdID), 5),  # for the filter
]
_FIELDS: Final[list[Column[DecodedField]]] = [
    Column("Tag", lambda f: f.tag, 3, number=True),
    Column("Field", lambda f: f.name, 12),
    Column("Content", lambda f: f"{f.value} ({f.meaning})" if f.meaning else f.value, 12),
]


class FixPanel(Panel):
    def __init__(self, window: Workspace, port: Port) -> None:
        super().__init__(window.seat)
        self.port, self._window = port, window
        self._picked: Passage | None = None
        self._problem = ""
        self.number = QLineEdit(str(self.port.number or USUAL_PORT), maxLength=5)
        self.number.setFixedWidth(9 * self.fontMetrics().horizontalAdvance("0"))
        self.number.returnPressed.connect(self._toggle_port)
        self.switch, self.state = button("", self._toggle_port), one_line()
        self.routine = check_box(tr("Heartbeats and books"))
        self.routine.toggled.connect(self.refresh)
        sessions: list[Column[FixSession]] = [
            Column("Client", lambda s: s.name, 8),
            Column("State", self._state, 9, tone=lambda s: "green" if s.wire else "dim"),
            Column("Next in", lambda s: s.next_in, 4, number=True),
            Column("Next out", lambda s: s.next_out, 4, number=True),
        ]
        self.sessions = Table(
            sessions, self._sessions, tr("Nobody has logged on."), lambda s: s.name
        )
        self.messages = Table(_MESSAGES, self._passages, tr("No FIX message yet."), log=True)
        self.fields = Table(_FIELDS, self._fields, tr("Select a message to see its fields."))
        self.messages.picked.connect(self._pick)
        self.messages.menu_actions = [
            (tr("Show the order"), self._show_order),
            (tr("Copy as FIX"), self._copy),
        ]
        self.drop = button(tr("Drop the line"), lambda: self._inject("drop_line"))
        self.skip = button(tr("Skip a number"), lambda: self._inject("skip_number"))
        self.hold = button("", self._toggle_hold)
        self.order = button(tr("Show the order"), self._show_order)
        self._lay_out()

    def _lay_out(self) -> None:
        self.messages.filter.show()
        self.messages.filter.setMaximumWidth(20 * self.fontMetrics().horizontalAdvance("0"))
        top = row(
            label(tr("Port")), self.number, self.switch, self.state, self.routine,
            self.messages.filter, self.order,
        )  # fmt: skip
        top.setStretch(3, 1)
        left = QWidget()
        left.setLayout(column(self.sessions, row(self.drop, self.skip), self.hold, spacing=3))
        parts = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        for part in (left, self.messages, self.fields):
            parts.addWidget(part)
        parts.setSizes([2200, 5600, 2200])
        layout = column(top, parts, margin=3, spacing=3)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.number)

    def refresh(self) -> None:
        port, is_open = self.port, self.port.number is not None
        self.number.setEnabled(not is_open)
        self.switch.setText(tr("Close the port") if is_open else tr("Open the port"))
        restyle(self.switch, "tone", "" if is_open else "accent")
        if is_open:
            self.number.setText(str(port.number))
            text = tr(
                "Open at {place}. Log on to KITAHAMA as a desk, such as {desk}.",
                place=f"{port.address}:{port.number}",
                desk=self.seat.desk,
            )
            code = " " + tr("The password is {code}.", code=port.password) if port.password else ""
            set_text(self.state, text + code, "good")
        else:
            closed = tr("Closed. Open it to trade from your own order system, in FIX 4.4.")
            set_text(self.state, self._problem or closed, "bad" if self._problem else "dim")
        for table in (self.sessions, self.messages, self.fields):
            table.refresh()
        session = self._session()
        for fault in (self.drop, self.skip):
            fault.setEnabled(bool(session and session.wire))
        for fault in (self.drop, self.skip, self.hold):
            fault.setToolTip(session.name if session else tr("Select a client first."))
        is_held = bool(session and self._is_held(session))
        self.hold.setEnabled(bool(session))
        self.hold.setText(tr("Let the reports go") if is_held else tr("Hold back reports"))
        restyle(self.hold, "tone", "warning" if is_held else "")
        self.order.setEnabled(bool(self._picked and value_of(self._picked.raw, Tag.ClOrdID)))

    # The port.

    def open_port(self, number: int) -> None:
        try:
            self.port.open(number)
            self._problem = ""
        except InputError as error:
            self._problem = say_fault(error)
        self.refresh()

    def _toggle_port(self) -> None:
        typed = plain(self.number.text())
        if self.port.number is not None:
            self.port.close()
        elif typed.isdecimal() and int(typed) < 1 << 16:
            self.open_port(int(typed))
        else:
            self._problem = tr("A port is a number up to 65535, or 0 for any that is free.")
        self.refresh()

    # Sessions.

    def _sessions(self) -> Sequence[FixSession]:
        return list(self.port.acceptor.sessions.values()) if self.port.acceptor else ()

    def _session(self) -> FixSession | None:
        """The selected one, else the only one that is logged on, else the only one."""
        sessions = self._sessions()
        chosen = self.sessions.selection() or [s for s in sessions if s.wire] or sessions
        return chosen[0] if len(chosen) == 1 else None

    def _is_held(self, session: FixSession) -> bool:
        return bool(self.port.acceptor and self.port.acceptor.desk_of(session.name).holding)

    def _state(self, session: FixSession) -> str:
        if self._is_held(session):
            return tr("Held back")
        return tr("Logged on") if session.wire else tr("Away")

    def _inject(self, fault: LineFault) -> None:
        if self.port.acceptor and (session := self._session()):
            self.sessions.select(session.name)  # It stays the one, also once its line is down.
            self.port.acceptor.inject(session.name, fault)

    def _toggle_hold(self) -> None:
        if session := self._session():
            self._inject("release_reports" if self._is_held(session) else "hold_reports")

    # Messages.

    def _passages(self) -> Sequence[Passage]:
        if not (acceptor := self.port.acceptor):
            return ()
        return acceptor.traffic.latest if self.routine.isChecked() else acceptor.traffic.notable

    def _fields(self) -> Sequence[DecodedField]:
        """The envelope goes last."""
        fields = decoded(self._picked.raw) if self._picked else ()
        return sorted(
            fields, key=lambda field: field.tag in ("8", "9", "10", "34", "49", "52", "56")
        )

    def _explained(self) -> tuple[str, Event] | None:
        """The desk, and the event behind the picked message."""
        acceptor = self.port.acceptor
        report = self._picked and report_of(self._picked, self._passages())
        if not acceptor or not report:
            return None
        desk = acceptor.desk_of(report.session)
        found = desk.history()[report.event - 1 : report.event]
        return (desk.name, found[0]) if found else None

    def _pick(self, passage: Passage) -> None:
        self._picked = passage
        explained = self._explained()
        self.seat.selected.emit(explained and explained[1])
        self.seat.notify(
            say(passage.note)
            if passage.note
            else _breach(passage) or value_of(passage.raw, Tag.Text)
        )
        self.refresh()

    def _show_order(self) -> None:
        if not (explained := self._explained()):
            self.seat.notify(tr("This message brought about nothing at the exchange."), "warning")
            return
        desk, event = explained
        self.seat.sit_at(desk)
        if symbol := getattr(getattr(event, "order", event), "symbol", None):
            self.seat.choose(symbol)
        self._window.show_panel("orders")
        self.seat.selected.emit(event)

    def _copy(self) -> None:
        lines = (as_line(passage.raw) for passage in self.messages.selection() if passage.raw)
        QApplication.clipboard().setText("\n".join(lines))
