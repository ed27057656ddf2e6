"""The bar across the top: the desk, the clock and its controls, and the day's timeline."""

from datetime import datetime
from typing import Final, NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLayout, QSizePolicy, QWidget

from engine.basics.terms import Phase
from engine.basics.text import parse_when
from engine.host import SPEEDS
from engine.messages.commands import Clock
from engine.views.boards import sessions_about
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.tones import PHASE_TONES
from terminal.look.theme import colour
from terminal.look.words import countdown, day_text, title, tr
from terminal.shell.jump import jump
from terminal.shell.line_lamp import LineLamp
from terminal.widgets.basics import (
    button,
    column,
    keep_room,
    label,
    one_line,
    restyle,
    row,
    set_text,
)
from terminal.widgets.dialogs import ask_text
from terminal.widgets.inputs import Choice

_NARROW: Final = 72  # characters; in fewer, the clock drops its date to keep its seconds
_SPAN: Final = 11  # characters that a phase's name needs on the timeline


def phase_text(seat: Seat) -> str:
    """The chosen contract's phase, and how long it has left."""
    now, contract = seat.now, seat.contract
    left = countdown(now, contract.next_change)
    if contract.phase == "halted" and contract.halt:
        if not contract.halt.until:
            return tr("SUSPENDED until further notice")
        return tr(
            "HALTED by the {cause} until {time}, {left} to go",
            cause=title(contract.halt.cause),
            time=f"{contract.halt.until:%H:%M:%S}",
            left=countdown(now, contract.halt.until),
        )
    if contract.has_ended:
        return tr("CLOSED: this contract has had its last trading day")
    session = title(contract.session.name)
    text = {
        "closed": tr("CLOSED, next phase in {left}", left=left),
        "opening_auction": tr(
            "{session} session: OPENING AUCTION in {left}", session=session, left=left
        ),
        "regular": tr("{session} session: TRADING, ends in {left}", session=session, left=left),
        "closing_auction": tr(
            "{session} session: CLOSING AUCTION in {left}", session=session, left=left
        ),
    }[contract.phase]
    return tr("{phase}, no cancels", phase=text) if contract.non_cancel else text


class Span(NamedTuple):
    start: datetime
    end: datetime
    phase: Phase
    text: str


class PhaseBar(QWidget):
    """The phases about the present one. Each has a readable width, whatever its length."""

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat = seat

    def sizeHint(self) -> QSize:
        return QSize(400, round(self.font().pixelSize() * 1.9))

    def spans(self) -> list[Span]:
        spans: list[Span] = []
        for session in self.seat.look(sessions_about, self.seat.contract.product.code):
            if spans and spans[-1].end < session.accept:
                spans.append(Span(spans[-1].end, session.accept, "closed", title("closed")))
            spans += [
                Span(session.accept, session.open, "opening_auction", tr("Pre-open")),
                Span(
                    session.open,
                    session.end,
                    "regular",
                    tr("{session} session", session=title(session.name)),
                ),
                Span(session.end, session.close, "closing_auction", tr("Pre-close")),
            ]
        present = next((n for n, span in enumerate(spans) if self.seat.now < span.end), 0)
        # The present one takes the room of three, and a contract that has ended has no more.
        room = self.width() // (_SPAN * self.font().pixelSize()) - 4
        coming = 0 if self.seat.contract.has_ended else min(max(room, 1), 4)
        return spans[max(0, present - (room > 0)) : present + 1 + coming]

    def caption(self, present: Span) -> str:
        """A halt did not begin when its session did."""
        text = phase_text(self.seat)
        return text if self.seat.contract.phase == "halted" else f"{present.start:%H:%M}  {text}"

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, now, spans = QPainter(self), self.seat.now, self.spans()
        weights = [2.8 if span.start <= now < span.end else 1 for span in spans]
        left = 0.0
        for span, weight in zip(spans, weights, strict=True):
            box = QRectF(left, 0, self.width() * weight / sum(weights) - 2, self.height())
            left = box.right() + 2
            tone, text = PHASE_TONES[span.phase], f"{span.start:%H:%M}  {span.text}"
            font = self.font()
            font.setBold(weight > 1)
            if weight > 1:
                tone, text = PHASE_TONES[self.seat.contract.phase], self.caption(span)
                painter.fillRect(box, colour(tone, 55))
                passed = (now - span.start) / (span.end - span.start)
                painter.fillRect(
                    QRectF(box.left(), box.bottom() - 3, box.width() * passed, 3), colour(tone)
                )
            else:
                painter.fillRect(box, colour("panel"))
                painter.fillRect(
                    QRectF(box.left(), box.bottom() - 1, box.width(), 1), colour(tone, 140)
                )
            painter.setFont(font)
            painter.setPen(colour("text" if weight > 1 else "dim"))
            text = painter.fontMetrics().elidedText(
                text, Qt.TextElideMode.ElideRight, round(box.width()) - 10
            )
            painter.drawText(box.adjusted(8, 0, 0, -2), Qt.AlignmentFlag.AlignVCenter, text)


class SessionBar(Panel):
    refresh_seconds = 0.1
    shows_orders = False

    def __init__(self, seat: Seat, extras: QLayout) -> None:
        super().__init__(seat)
        self.setProperty("panel", False)
        self._shown: tuple[object, ...] = ()
        self.badge = label(role="badge")
        self.desk = Choice(text=str)
        self.desk.setAccessibleName(tr("Desk"))
        self.desk.activated.connect(lambda: seat.sit_at(self.desk.value()))
        self.clock, self.trading_day = one_line(), one_line(tone="dim")
        self.clock.setProperty("role", "heading")
        self.clock.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self.pause = button(tr("Pause"), self.toggle_pause, tip="Ctrl+P")
        self.pause.setCheckable(True)
        keep_room(self.pause, tr("Pause"), tr("Paused"))
        self.speed = Choice(map(str, SPEEDS), lambda speed: f"{speed}×")
        self.speed.activated.connect(
            lambda: seat.supervising.set_clock(speed=int(self.speed.value()))
        )
        self.next = button(tr("Next phase") + " »", self.next_phase, tip="F8")
        self.timeline = PhaseBar(seat)
        go_to = button(tr("Go to…"), self.ask_time, tip="Ctrl+G")
        self._desk_label = label(tr("Desk"), "dim")
        place = row(self.badge, self._desk_label, self.desk, self.clock, spacing=8)
        self.line = LineLamp(seat, self.timeline)
        controls = row(place, self.trading_day, extras, self.pause, self.speed, self.next, go_to)
        controls.setStretch(1, 1)
        self.setLayout(column(controls, self.timeline, margin=4, spacing=4))
        if not seat.supervisor:  # A trainee sees how the clock runs, and has one desk.
            for shown in (self.desk, self.pause, self.speed):
                shown.setEnabled(False)
            self.next.hide()
            go_to.hide()

    def refresh(self) -> None:
        seat, contract = self.seat, self.seat.contract
        status = seat.bridge.status._replace(now=(now := seat.now.replace(microsecond=0)))
        hours = seat.look(sessions_about, contract.product.code)
        is_narrow = self.window().width() < _NARROW * self.font().pixelSize()
        shown = status, seat.desk, contract.symbol, contract.phase, contract.halt, hours, is_narrow
        if (*shown, self.clock.font()) == self._shown:
            return
        self._shown = *shown, self.clock.font()
        set_text(self.badge, tr("SIMULATION") if status.live else tr("PAST, NOT LIVE"), "accent")
        restyle(self.badge, "role", "badge" if status.live else "banner")
        self.desk.set_values(seat.rules.desks)
        self.desk.set_value(seat.desk)
        self._desk_label.setVisible(not is_narrow)
        self.clock.setText(
            f"{now:%H:%M:%S}" if is_narrow else f"{day_text(now)}  {now:%H:%M:%S} JST"
        )
        self.clock.setFixedWidth(self.clock.sizeHint().width())
        self.trading_day.setText(tr("trading day {day}", day=contract.trading_day))
        self.pause.setChecked(status.paused)
        self.pause.setText(tr("Paused") if status.paused else tr("Pause"))
        self.speed.set_value(str(status.speed))
        self.timeline.update()

    def toggle_pause(self) -> None:
        status = self.seat.bridge.status
        if status.clock == "runs":
            self.seat.notify(tr("This is against the clock, which cannot be paused."), "warning")
        elif status.clock == "stands":
            self.seat.notify(tr("The clock stands while you look."), "warning")
        else:
            self.seat.supervising.set_clock(paused=not status.paused)
        self.refresh()

    def change_speed(self, steps: int) -> None:
        place = sum(speed < self.seat.bridge.status.speed for speed in SPEEDS)
        self.seat.supervising.set_clock(speed=SPEEDS[min(max(place + steps, 0), len(SPEEDS) - 1)])

    def next_phase(self) -> None:
        self.seat.send(Clock(self.seat.contract.next_change))

    def ask_time(self) -> None:
        prompt = tr(
            "A time such as 15:39:50, or a date and time. Everything scheduled on the way "
            "happens. The crowd skips most of the way, and futures that have not traded settle "
            "in step with their underlying."
        )
        ask_text(
            self, tr("Go to a time"), prompt, lambda text: jump(self, self.seat, parse_when(text))
        )
