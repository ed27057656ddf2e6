"""A shift from end to end: each request as a bar, and each finding as a mark above them."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from html import escape
from typing import Final, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from engine.training.results.results import Result
from terminal.look.theme import colour
from terminal.look.words import say
from terminal.panels.shift.pages import numbered, task_tone
from terminal.panels.training.prose import worded

_CENTRE: Final = Qt.AlignmentFlag.AlignCenter
_MOST_LANES: Final = 8
_MOST_LABELS: Final = 12  # on the time axis


class TimelineItem(NamedTuple):
    """What can be pointed at."""

    box: QRectF
    time: datetime
    symbol: str
    words: str
    tone: str
    number: int = 0  # of a request; 0 for a finding


class ShiftTimeline(QWidget):
    chosen = Signal(object, str)  # a moment, and the contract that it is about

    def __init__(self, result: Result, begins: datetime, ends: datetime) -> None:
        super().__init__()
        self._result, self._begins = result, begins
        self._length = max(ends - begins, timedelta(seconds=1))
        self.items: list[TimelineItem] = []
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    @property
    def _row(self) -> int:
        return self.fontMetrics().height() + 4

    @property
    def _track(self) -> float:
        return max(1, self.width() - 4 * self._row)

    def _x(self, moment: datetime) -> float:
        share = (moment - self._begins) / self._length
        return 2 * self._row + self._track * min(max(share, 0), 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.items = [*self._findings(), *self._requests()]
        lowest = max((item.box.bottom() for item in self.items), default=self._row)
        self.setFixedHeight(round(lowest) + self._row + 8)

    def _findings(self) -> Iterator[TimelineItem]:
        """The critical ones come last, so that they are drawn on top."""
        found = [(m, task.symbol) for task in self._result.tasks for m in task.mistakes]
        found += [(harm, "") for harm in self._result.harms]
        for one, symbol in sorted(found, key=lambda pair: pair[0].critical):
            if one.time:
                box = QRectF(self._x(one.time) - self._row / 2, 0, self._row, self._row)
                yield TimelineItem(
                    box, one.time, symbol, say(one.why), "bad" if one.critical else "warning"
                )

    def _requests(self) -> Iterator[TimelineItem]:
        """Each takes the first lane that is free, so that a rush shows as a stack. With none
        free, it cuts the oldest bar short."""
        lanes: list[QRectF] = []  # the latest bar of each
        for number, task, given in numbered(self._result):
            left = self._x(given)
            right = max(self._x(task.closed or self._begins + self._length), left + 1.4 * self._row)
            lane = next((n for n, last in enumerate(lanes) if last.right() < left), len(lanes))
            if lane == _MOST_LANES:
                lane = min(range(lane), key=lambda n: lanes[n].left())
                lanes[lane].setRight(max(left - 2, lanes[lane].left()))
            box = QRectF(left, (lane + 1) * (self._row + 2), right - left, self._row)
            lanes[lane : lane + 1] = [box]
            yield TimelineItem(box, given, task.symbol, worded(task.say), task_tone(task), number)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("panel"))
            self._draw_axis(painter)
            for item in self.items:
                painter.setPen(colour(item.tone))
                if item.number:
                    painter.setBrush(colour(item.tone, 70))
                    painter.drawRect(item.box)
                    painter.setPen(colour("text"))
                    painter.drawText(item.box, _CENTRE, str(item.number))
                else:
                    painter.drawText(item.box, _CENTRE, "✕" if item.tone == "bad" else "▼")

    def _draw_axis(self, painter: QPainter) -> None:
        minutes, row = self._length // timedelta(minutes=1), self._row
        first, foot = self._begins.replace(second=0, microsecond=0), self.height() - row
        for minute in range(first < self._begins, minutes + 1, 1 + minutes // _MOST_LABELS):
            x = self._x(moment := first + timedelta(minutes=minute))
            painter.setPen(colour("line"))
            painter.drawLine(QPointF(x, 0), QPointF(x, foot))
            painter.setPen(colour("dim"))
            painter.drawText(QRectF(x - 2 * row, foot, 4 * row, row), _CENTRE, f"{moment:%H:%M}")

    def _item_at(self, point: QPointF) -> TimelineItem:
        """Between the bars, it is just a moment."""
        share = min(max((point.x() - 2 * self._row) / self._track, 0), 1)
        moment = self._begins + timedelta(seconds=round(share * self._length.total_seconds()))
        items = (item for item in reversed(self.items) if item.box.contains(point))
        return next(items, TimelineItem(QRectF(), moment, "", "", ""))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        item = self._item_at(event.position())
        tip = f"<p>{item.time:%H:%M:%S} {escape(item.words)}</p>"
        QToolTip.showText(event.globalPosition().toPoint(), tip, self)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            item = self._item_at(event.position())
            self.chosen.emit(item.time, item.symbol)
