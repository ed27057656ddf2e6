"""The bar across the top: the desk, the clock and its controls, and the day's timeline."""

from datetime import datetime
from itertools import count
from typing import Final, NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from engine.basics.clock import DAY
from engine.basics.terms import Phase
from engine.basics.text import parse_when
from engine.exchange.sessions import timetable
from engine.market.checks import in_non_cancel_period
from engine.messages.commands import Clock
from engine.views.outlook import next_change
from terminal.client.bridge import SPEEDS
from terminal.client.seat import Seat
from terminal.look.theme import colour
from terminal.look.words import countdown, day_text, title, tr
from terminal.shell.jump import jump
from terminal.widgets.basics import STRETCH, Panel, button, column, label, restyle, row, set_text
from terminal.widgets.dialogs import ask_text
from terminal.widgets.inputs import Choice

PHASE_TONES: Final[dict[Phase, str]] = {
    "closed": "dim",
    "opening_auction": "accent",
    "regular": "good",
    "closing_auction": "accent",
    "halted": "warning",
}


def phase_text(seat: Seat) -> str:
    """The chosen contract's phase, and how long it has left."""
    market, contract = seat.market, seat.contract
    left = countdown(market.now, next_change(market, contract))
    if contract.phase == "halted" and contract.halt:
        if not contract.halt.until:
            return tr("SUSPENDED until further notice")
        return tr(
            "HALTED by the {cause} until {time}, {left} to go",
            cause=title(contract.halt.cause),
            time=f"{contract.halt.until:%H:%M:%S}",
            left=countdown(market.now, contract.halt.until),
        )
    session = title(contract.board.session.name)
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
    return tr("{phase}, no cancels", phase=text) if in_non_cancel_period(market, contract) else text


class Span(NamedTuple):
    start: datetime
    end: datetime
    phase: Phase
    text: str


class Timeline(QWidget):
    """The phases about the present one. Each has a readable width, whatever its length."""

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat = seat

    def sizeHint(self) -> QSize:
        return QSize(400, round(self.font().pixelSize() * 1.9))

    def spans(self) -> list[Span]:
        market, board = self.seat.market, self.seat.contract.board
        day = board.session.accept.date()
        earlier, later = (
            next(held for n in count(1) if (held := timetable(market, board, day + n * step)))
            for step in (-DAY, DAY)
        )
        spans: list[Span] = []
        for session in (*earlier, *timetable(market, board, day), *later):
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
        present = next((n for n, span in enumerate(spans) if market.now < span.end), 0)
        return spans[max(0, present - 1) : present + 5]

    def caption(self, present: Span) -> str:
        """A halt did not begin when its session did."""
        text = phase_text(self.seat)
        return text if self.seat.contract.phase == "halted" else f"{present.start:%H:%M}  {text}"

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, now, spans = QPainter(self), self.seat.market.now, self.spans()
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

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.setProperty("panel", False)
        self._shown: tuple[object, ...] = ()
        self.badge = label(role="badge")
        self.desk = Choice(text=str)
        self.desk.setAccessibleName(tr("Desk"))
        self.desk.activated.connect(lambda: seat.sit_at(self.desk.value()))
        self.clock, self.trading_day = label(role="heading"), label(tone="dim")
        self.pause = button(tr("Pause"), self.toggle_pause, tip="Ctrl+P")
        self.pause.setCheckable(True)
        self.speed = Choice(map(str, SPEEDS), lambda speed: f"{speed}×")
        self.speed.activated.connect(lambda: setattr(seat.bridge, "speed", int(self.speed.value())))
        self.next = button(tr("Next phase") + " »", self.next_phase, tip="F8")
        self.timeline = Timeline(seat)
        self.extras = row()  # for other features' buttons
        go_to = button(tr("Go to…"), self.ask_time, tip="Ctrl+G")
        place = row(
            self.badge, label(tr("Desk"), "dim"), self.desk, self.clock, self.trading_day, spacing=8
        )
        controls = row(place, STRETCH, self.extras, self.pause, self.speed, self.next, go_to)
        self.setLayout(column(controls, self.timeline, margin=4, spacing=4))

    def refresh(self) -> None:
        seat, bridge, contract = self.seat, self.seat.bridge, self.seat.contract
        now = seat.market.now.replace(microsecond=0)
        shown = now, seat.desk, contract, contract.phase, bridge.live, bridge.paused, bridge.speed
        hours = *contract.board.cancelled_sessions, *contract.board.added_sessions
        if (shown, hours) == self._shown:
            return
        self._shown = shown, hours
        set_text(self.badge, tr("SIMULATION") if bridge.live else tr("PAST, NOT LIVE"), "accent")
        restyle(self.badge, "role", "badge" if bridge.live else "banner")
        self.desk.set_values(seat.market.rules.desks)
        self.desk.set_value(seat.desk)
        self.clock.setText(f"{day_text(now)}  {now:%H:%M:%S} JST")
        self.trading_day.setText(tr("trading day {day}", day=contract.board.trading_day))
        self.pause.setChecked(bridge.paused)
        self.pause.setText(tr("Paused") if bridge.paused else tr("Pause"))
        self.speed.set_value(str(bridge.speed))
        self.timeline.update()

    def toggle_pause(self) -> None:
        self.seat.bridge.paused = not self.seat.bridge.paused
        self.refresh()

    def change_speed(self, steps: int) -> None:
        bridge = self.seat.bridge
        place = sum(speed < bridge.speed for speed in SPEEDS)
        bridge.speed = SPEEDS[min(max(place + steps, 0), len(SPEEDS) - 1)]

    def next_phase(self) -> None:
        self.seat.send(Clock(next_change(self.seat.market, self.seat.contract)))

    def ask_time(self) -> None:
        prompt = tr(
            "A time such as 15:39:50, or a date and time. Everything scheduled on the way "
            "happens. The crowd trades only in the last 30 seconds, so on the days between, "
            "futures settle at unchanged prices."
        )
        ask_text(
            self, tr("Go to a time"), prompt, lambda text: jump(self, self.seat, parse_when(text))
        )
