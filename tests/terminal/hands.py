"""A user's hands: the mouse and the keyboard on real widgets."""

from decimal import Decimal

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QTableView
from shiboken6 import isValid

from engine.basics.prices import units
from terminal.ladder.view import LadderView

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier


def _places(widget, at):
    return widget.mapTo(widget.window(), at), widget.mapToGlobal(at)


class Hand:
    """Stamps its events by a clock of its own, so that a slow machine changes nothing.

    Each gesture begins `after` milliseconds from the last. Keys go to whatever has the focus.
    """

    def __init__(self, window):
        self.window, self.now = window, 10**9

    def _send(self, widget, event):
        """To the widget's window, where a real event comes in."""
        event.setTimestamp(self.now)
        top = widget.window()  # PySide drops the handle with the last reference to this.
        if window := top.windowHandle():
            QApplication.sendEvent(window, event)

    def _key(self, kind, key, modifiers, marked=False, on=None):
        text = chr(key).lower() if key < 128 and modifiers == PLAIN else ""
        target = on or QApplication.focusWidget() or self.window
        if isValid(target):  # A key may have changed the language, which builds another window.
            self._send(target, QKeyEvent(kind, key, modifiers, text, marked))

    def press(self, key, modifiers=PLAIN, after=1000, on=None):
        self.now += after
        if on:
            on.setFocus()
        self._key(QEvent.Type.KeyPress, key, modifiers, on=on)
        self.now += 40
        self._key(QEvent.Type.KeyRelease, key, modifiers, on=on)

    def type(self, text):
        for letter in text.upper():
            self.press(ord(letter), after=60)

    def hold(self, key, modifiers=PLAIN, repeats=10, marked=False):
        """As on X11: a repeat is a release and a press with one time stamp, often unmarked."""
        self.now += 1000
        self._key(QEvent.Type.KeyPress, key, modifiers)
        for _ in range(repeats):
            self.now += 660
            self._key(QEvent.Type.KeyRelease, key, modifiers, marked)
            self._key(QEvent.Type.KeyPress, key, modifiers, marked)
        self.now += 20
        self._key(QEvent.Type.KeyRelease, key, modifiers)

    def _mouse(self, kind, widget, pos, buttons):
        at = QPointF(widget.rect().center() if pos is None else pos)
        button = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseMove else LEFT
        self._send(widget, QMouseEvent(kind, *_places(widget, at), button, buttons, PLAIN))

    def down(self, widget, pos=None, after=1000, kind=QEvent.Type.MouseButtonPress):
        self.now += after
        self._mouse(kind, widget, pos, LEFT)

    def hover(self, widget, pos=None):
        self._mouse(QEvent.Type.MouseMove, widget, pos, Qt.MouseButton.NoButton)

    def drag(self, widget, pos):
        self._mouse(QEvent.Type.MouseMove, widget, pos, LEFT)

    def up(self, widget, pos=None):
        self.now += 40
        self._mouse(QEvent.Type.MouseButtonRelease, widget, pos, Qt.MouseButton.NoButton)

    def click(self, widget, pos=None, after=1000):
        self.down(widget, pos, after)
        self.up(widget, pos)

    def double_click(self, widget, pos=None):
        self.click(widget, pos)
        self.click_again(widget, pos)

    def click_again(self, widget, pos=None):
        """The second half of a double click."""
        self.down(widget, pos, 80, QEvent.Type.MouseButtonDblClick)
        self.up(widget, pos)

    def wheel(self, widget, notches=1, parts=1):
        """A fine wheel sends each notch in several parts. Positive is away from the user."""
        at, turn = QPointF(widget.rect().center()), (120 if notches > 0 else -120) // parts
        for _ in range(abs(notches) * parts):
            self.now += 10
            event = QWheelEvent(
                *_places(widget, at), QPoint(), QPoint(0, turn), Qt.MouseButton.NoButton,
                PLAIN, Qt.ScrollPhase.NoScrollPhase, False,
            )  # fmt: skip
            self._send(widget, event)


def click(widget):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, LEFT)


def click_named(parent, text):
    (found,) = [
        b for b in parent.findChildren(QAbstractButton) if b.text() == text and b.isVisible()
    ]
    if found.inherits("QCheckBox"):
        QTest.keyClick(found, Qt.Key.Key_Space)
    else:
        click(found)


def type_into(edit, text):
    edit.setFocus()
    edit.selectAll()
    if text.isascii():
        QTest.keyClicks(edit, text)
    else:  # as an input method does
        edit.insert(text)


def pick(choice, value):
    QTest.keyClick(choice, Qt.Key.Key_Home)
    for _ in range(choice.findData(value)):
        QTest.keyClick(choice, Qt.Key.Key_Down)
    assert choice.value() == value


def spot(view, lane, price):
    return view.point_of(lane, None if price is None else units(Decimal(price)))


def click_ladder(view, lane, price):
    QTest.mouseClick(view, LEFT, pos=spot(view, lane, price))


def click_row(table, row, column=0):
    QTest.mouseClick(
        table.viewport(), LEFT, pos=table.visualRect(table.rows.index(row, column)).center()
    )


def cells(table, *titles):
    """The text of some columns, row by row."""
    columns = [next(c for c in table.rows.columns if c.title == title) for title in titles]
    return [tuple(column.shown(row) for column in columns) for row in table.rows.rows()]


def places_of(window):
    """Where in the window each thing is that a pointer may be aimed at."""
    kinds = QAbstractButton, QComboBox, QLineEdit, QTableView, LadderView
    found = (widget for kind in kinds for widget in window.findChildren(kind))
    return {
        widget: widget.mapTo(window, widget.rect().bottomLeft() if _grows_up(widget) else QPoint())
        for widget in found
        if widget.window() is window and not widget.visibleRegion().isEmpty()
    }


def _grows_up(widget):
    return widget.property("role") == "send"


def answer_to(seat, command):
    """Sends a command, and gives its events."""
    events = []
    seat.send(command, events.extend)
    return events
