"""Small widgets in the house style."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from terminal.look.keys import name_keys

L = TypeVar("L", bound=QBoxLayout)
STRETCH = None  # in `row` and `column`


def label(text: str = "", tone: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """Plain text only, so that a user's `<b>` is never markup."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    made.setProperty("tone", tone)
    made.setProperty("role", role)
    return made


class _OneLine(QLabel):
    """No text makes it taller or wider: not a line break, nor letters from a taller font.

    So it keeps its own text, as QLabel would have the whole window laid out again at each change.
    """

    _text = ""
    has_parts = False

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        if (line := " ".join(text.splitlines())) != self._text:
            self._text = line
            self.setAccessibleName(line)
            self.update()

    def clear(self) -> None:
        self.setText("")

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        line = QSize(metrics.horizontalAdvance(self._text) + 2, metrics.height())
        return line.grownBy(self.contentsMargins())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Text that is too long ends in an ellipsis, not in half a letter."""
        box, metrics, text = self.contentsRect(), self.fontMetrics(), self._text
        while self.has_parts and "  " in text and metrics.horizontalAdvance(text) > box.width():
            text = text.rpartition("  ")[0].rstrip()
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width())
        with QPainter(self) as painter:
            self.drawFrame(painter)
            painter.drawText(box, self.alignment(), text)


def one_line(text: str = "", tone: str = "", has_parts: bool = False) -> QLabel:
    """A label that takes the room there is, and never widens its window.

    Parts are set off by two spaces. One that does not fit is left out, as half a figure misleads.
    """
    made = _OneLine(textFormat=Qt.TextFormat.PlainText)
    made.has_parts = has_parts
    made.setText(text)
    made.setProperty("tone", tone)
    made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return made


def button(text: str, act: Callable[[], object], tone: str = "", tip: str = "") -> QPushButton:
    made = QPushButton(text.replace("&", "&&"))
    made.setAutoDefault(False)
    made.setToolTip(name_keys(tip))
    if tone:
        made.setProperty("tone", tone)
    made.clicked.connect(lambda: act())
    return made


def check_box(text: str, checked: bool = False, tip: str = "") -> QCheckBox:
    made = QCheckBox(text)
    made.setChecked(checked)
    made.setToolTip(tip)
    return made


def keep_room(widget: QLabel | QPushButton, *texts: str) -> None:
    """Makes it as wide as its longest text needs, so that a change moves no neighbour."""
    shown, widths = widget.text(), []
    for text in texts:
        widget.setText(text)
        widths.append(widget.sizeHint().width())
    widget.setText(shown)
    widget.setMinimumWidth(max(widths))


def restyle(widget: QWidget, name: str, value: str | bool) -> None:
    """Sets a property that the style sheet looks at."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def set_text(widget: QLabel, text: str, tone: str = "") -> None:
    widget.setText(text)
    restyle(widget, "tone", tone)


def row(*items: QWidget | QLayout | None, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: QWidget | QLayout | None, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def _filled(layout: L, items: tuple[QWidget | QLayout | None, ...], margin: int, spacing: int) -> L:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QWidget):
            layout.addWidget(item)
        else:
            layout.addLayout(item)
    return layout


def scrolling(layout: QLayout) -> QScrollArea:
    """So that nothing is clipped in a small window or at a large zoom."""
    area, content = QScrollArea(), QWidget()
    content.setLayout(layout)
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def reveal(widget: QWidget) -> None:
    """Shows it, and scrolls to it once it has been given its room."""
    widget.show()
    area = widget.parentWidget()
    while area and not isinstance(area, QScrollArea):
        area = area.parentWidget()
    if isinstance(area, QScrollArea):
        scroll = area.ensureWidgetVisible
        QTimer.singleShot(0, widget, lambda: scroll(widget, 0, 8))
