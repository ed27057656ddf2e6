"""Each of the desk's limits, with how much of it is used."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.basics.errors import InputError, about
from engine.basics.prices import grouped
from engine.messages.commands import Controls, KillSwitch
from engine.messages.events import Event, rejection_in
from engine.messages.fields import from_text
from engine.views.desk import controls
from engine.views.limits import KILL_SWITCH, LimitsUsed, desk_limits_used, imposed_controls
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import later, say, say_fault, tr
from terminal.widgets.basics import STRETCH, button, check_box, column, one_line, row, set_text
from terminal.widgets.inputs import WholeEdit

_NEARLY: Final = 0.8
_HEADINGS: Final = {
    "max_position": later("Position, lots"),
    "max_loss": later("Loss today, ¥"),
    "max_price_distance": later("Price distance, %"),
    "max_rate": later("Orders a second"),
    "max_order_qty": later("Order size, lots"),
}


class LimitGauge(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.share = 0.0
        self.setFixedHeight(6)

    @property
    def tone(self) -> str:
        return "bad" if self.share >= 1 else "warning" if self.share >= _NEARLY else "good"

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("raised"))
            used = QRect(0, 0, round(self.width() * min(1, self.share)), self.height())
            painter.fillRect(used, colour(self.tone))


class LimitsPanel(Panel):
    def __init__(self, seat: Seat, is_teaching: Callable[[], bool]) -> None:
        super().__init__(seat)
        self._is_teaching = is_teaching
        self.edits = {name: WholeEdit() for name in _HEADINGS}
        self.gauges = {name: LimitGauge() for name in _HEADINGS}
        self.used = {name: one_line() for name in _HEADINGS}
        self._standing = dict.fromkeys(_HEADINGS, "")
        self.note = one_line()
        tip = tr("An order cancels the desk's own resting order instead of trading with it.")
        self.prevention = check_box(tr("Self-trade prevention"), tip=tip)
        self.prevention.clicked.connect(self._prevent)
        tip = tr("An order for any other customer is refused.")
        self.known_only = check_box(tr("Only customers with an account"), tip=tip)
        self.known_only.clicked.connect(self._keep_to_known)
        self.set = button(tr("Set"), self._set)
        # Two buttons, so that a second click in a panic does not undo the first.
        self.switch = button(tr("Kill switch (F10)"), lambda: self._throw(on=True), "warning")
        self.release = button(tr("Release the kill switch"), lambda: self._throw(on=False))
        self.release.hide()
        grid = QGridLayout()
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(3)
        for place, (name, heading) in enumerate(_HEADINGS.items()):
            cells = (
                one_line(tr(heading), "dim"),
                self.edits[name],
                self.gauges[name],
                self.used[name],
            )
            for line, cell in enumerate(cells):
                grid.addWidget(cell, line, place)
            grid.setColumnStretch(place, 1)
            self.edits[name].setPlaceholderText(tr("No limit"))
            self.edits[name].setMaxLength(20)
            self.edits[name].returnPressed.connect(self._set)
            self.edits[name].textEdited.connect(self.refresh)
        grid.addWidget(self.set, 1, len(_HEADINGS))
        top = row(self.note, self.release, self.switch)
        top.setStretch(0, 1)
        switches = row(self.prevention, self.known_only, STRETCH, spacing=14)
        self.setLayout(column(top, grid, switches, STRETCH, margin=6, spacing=3))
        self.setFocusProxy(self.edits["max_position"])
        for signal in (seat.desk_changed, seat.bridge.loaded):
            signal.connect(self._forget_typing)

    def refresh(self) -> None:
        if not (used := self.seat.look(desk_limits_used)):
            return
        switches = self.seat.look(controls)
        self.prevention.setChecked(bool(switches and switches.self_trade_prevention))
        self.known_only.setChecked(bool(switches and switches.known_customers_only))
        for name, (amount, text) in _amounts(used).items():
            limit, gauge = getattr(used, name), self.gauges[name]
            standing = grouped(limit) if limit else ""
            if self.edits[name].text() == self._standing[name] != standing:
                self.edits[name].setText(standing)
            self._standing[name] = standing
            gauge.share = float(amount / limit) if limit else 0
            gauge.update()
            share = f" ({int(100 * amount / limit)}%)" if limit and name != "max_order_qty" else ""
            text, tone = text + share, gauge.tone if gauge.share >= _NEARLY else ""
            if self.edits[name].text() != standing:  # It would pass for the limit in force.
                text, tone = tr("Not in force yet: Enter sets it"), "warning"
            set_text(self.used[name], text, tone)
        self.release.setVisible(used.killed)
        set_text(self.note, *_note(used, self.seat.look(imposed_controls)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._forget_typing()
            self.refresh()
        else:
            super().keyPressEvent(event)

    def _forget_typing(self) -> None:
        for name, edit in self.edits.items():
            edit.setText(self._standing[name])

    def _set(self) -> None:
        """Only what was changed. An empty field removes its limit."""
        typed = {name: edit.text() for name, edit in self.edits.items()}
        changed = {n: text.strip() or "0" for n, text in typed.items() if text != self._standing[n]}
        try:
            command = from_text(Controls, {"by": self.seat.desk} | changed)
        except InputError as error:
            self.seat.notify(say_fault(about(tr(_HEADINGS[error.field or ""]), error.cause)), "bad")
            return
        if changed:
            self._send(command, self._forget_typing)

    def _throw(self, on: bool) -> None:
        self._send(KillSwitch(self.seat.desk, on), self.refresh)

    def _prevent(self, on: bool) -> None:
        self._send(Controls(self.seat.desk, self_trade_prevention=on), self.refresh)

    def _keep_to_known(self, on: bool) -> None:
        self._send(Controls(self.seat.desk, known_customers_only=on), self.refresh)

    def _send(self, command: Controls | KillSwitch, taken: Callable[[], None]) -> None:
        """An instructor sets a desk's controls as the supervisor, and so can lift them."""

        def answered(events: list[Event]) -> None:
            if rejected := rejection_in(events):
                self.seat.notify(say(rejected.why), "bad")
            else:
                taken()
            self.refresh()

        seat = self.seat
        may_supervise = seat.supervisor and seat.bridge.live and not seat.desk_only
        if may_supervise and (self._is_teaching() or seat.look(imposed_controls)):
            seat.supervising.send(command, answered)
        else:
            seat.send(command, answered)


def _amounts(used: LimitsUsed) -> dict[str, tuple[int | Decimal, str]]:
    position = f"{used.position:+,} {used.position_in}" if used.position_in else "0"
    return {
        "max_position": (abs(used.position), tr("Used: {amount}", amount=position)),
        "max_loss": (used.loss, tr("Used: {amount}", amount=grouped(used.loss))),
        "max_price_distance": (
            used.price_distance,
            tr("Furthest order: {amount}", amount=grouped(used.price_distance)),
        ),
        "max_rate": (used.rate, tr("Used: {amount}", amount=used.rate if used.max_rate else "-")),
        "max_order_qty": (0, tr("Refused from this size") if used.max_order_qty else ""),
    }


def _note(used: LimitsUsed, imposed: tuple[str, ...]) -> tuple[str, str]:
    if used.to_cancel:
        text = tr(
            "{count} orders cannot be cancelled yet, and can still trade.", count=used.to_cancel
        )
        return text, "bad"
    if KILL_SWITCH in imposed:
        return tr("The supervisor has turned the kill switch on, and alone can release it."), "bad"
    if used.killed:
        return tr("The kill switch is on: no order leaves this desk. Its positions stay."), "bad"
    if 0 < used.max_loss < used.loss:
        return tr("Beyond the loss limit: only orders that reduce a position are taken."), "bad"
    if names := [tr(heading) for name, heading in _HEADINGS.items() if name in imposed]:
        return tr("Only the supervisor can loosen: {limits}", limits=" / ".join(names)), "warning"
    return tr("The desk's own controls, not OSE's rules. Open orders count as filled."), "dim"
