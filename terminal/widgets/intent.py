"""One intention, one action: a filter on the whole application's keys, clicks and wheels.

It goes by the events' own time stamps, so a busy machine judges as an idle one does.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Final, TypeVar

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QSlider,
    QTabBar,
    QTextEdit,
    QToolBar,
    QWidget,
)

T = TypeVar("T", bound=QObject)
Key = Qt.Key

ENTER: Final = (Key.Key_Return, Key.Key_Enter)
_DOUBLED: Final = 500  # milliseconds from one press to the next
_HELD: Final = 2  # X11 gives an unmarked repeat the time stamp of the release before it.
_SAME_SPOT: Final = 8  # pixels
_NOTCH: Final = 120
_MODIFIERS: Final = (Key.Key_Shift, Key.Key_Control, Key.Key_Alt, Key.Key_Meta)
_ACTING: Final = frozenset((Key.Key_Delete, Key.Key_Space, *range(Key.Key_A, Key.Key_Z + 1)))
_EDITING: Final = (Key.Key_A, Key.Key_C, Key.Key_V, Key.Key_X, Key.Key_Y, Key.Key_Z)
_TEXTS: Final = (QLineEdit, QTextEdit, QPlainTextEdit, QComboBox, QAbstractSpinBox)
_STEPPED: Final = (QComboBox, QAbstractSpinBox, QSlider)


def clicks_once(surface: T) -> T:
    """Has a widget take a double click as one click, as every button does."""
    surface.setProperty("clicks_once", True)
    return surface


def repeatable(control: T) -> T:
    """Lets a harmless button or action, such as a zoom, be pressed in quick succession.

    Such an action's keys also repeat while held, unless its `autoRepeat` is off.
    """
    control.setProperty("repeatable", True)
    return control


def stepped(edit: T) -> T:
    """Has the wheel work a field's Up and Down keys while it has the focus, as it does a list's."""
    edit.setProperty("stepped", True)
    return edit


def guard_input() -> None:
    """Installs the filter, with no memory of earlier presses."""
    application = QApplication.instance()
    assert application
    for old in application.findChildren(_Intent):
        application.removeEventFilter(old)
        old.deleteLater()
    application.installEventFilter(_Intent(application))


@dataclass
class _Press:
    what: int = 0  # the key, or the id of the widget that was clicked
    stamp: int = 0  # 0 on an event that no hand made
    spot: QPoint = field(default_factory=QPoint)
    released: int | None = None
    held: bool = False
    doubled: bool = False

    def is_followed_within(self, milliseconds: int, stamp: int) -> bool:
        return bool(self.stamp) and 0 <= stamp - self.stamp < milliseconds


class _Intent(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._key, self._click = _Press(), _Press()
        self._clicked_since_key = False
        self._turned, self._turning = 0, 0  # part of a notch, and the id of its field
        self._judges: dict[QEvent.Type, Callable[[QWidget, Any], bool]] = {
            QEvent.Type.ShortcutOverride: self._before_shortcut,
            QEvent.Type.KeyPress: self._key_pressed,
            QEvent.Type.KeyRelease: self._key_released,
            QEvent.Type.MouseButtonPress: self._mouse_pressed,
            QEvent.Type.MouseButtonDblClick: self._mouse_pressed,
            QEvent.Type.MouseButtonRelease: self._mouse_released,
            QEvent.Type.Wheel: self._wheel_turned,
            QEvent.Type.Polish: _limit_focus,
        }

    def eventFilter(self, target: QObject, event: QEvent) -> bool:
        """True drops the event."""
        kind = event.type()
        if judge := self._judges.get(kind):
            return isinstance(target, QWidget) and judge(target, event)
        if kind is QEvent.Type.Shortcut:
            if target.property("repeatable"):
                return self._key.held and not target.property("autoRepeat")
            return self._key.held or self._key.doubled
        return False

    def _note_key(self, event: QKeyEvent) -> _Press:
        """One press comes here many times: for the shortcuts, for a widget and for its parents."""
        last, stamp = self._key, event.timestamp()
        key = Key.Key_Return if event.key() in ENTER else event.key()
        if key in _MODIFIERS or (key, stamp, None) == (last.what, last.stamp, last.released):
            return last
        self._key = _Press(key, stamp, held=event.isAutoRepeat())
        if key == last.what:
            self._key.held |= bool(last.released and 0 <= stamp - last.released <= _HELD)
            soon = last.is_followed_within(_DOUBLED, stamp)
            self._key.doubled = soon and not self._clicked_since_key
        self._clicked_since_key = False
        return self._key

    def _before_shortcut(self, widget: QWidget, event: QKeyEvent) -> bool:
        """On X11 a text field would keep Ctrl+D, Ctrl+E and Ctrl+K from the menus."""
        self._note_key(event)
        return (
            isinstance(widget, _TEXTS)
            and bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            and Key.Key_A <= event.key() <= Key.Key_Z
            and event.key() not in _EDITING
        )

    def _key_pressed(self, widget: QWidget, event: QKeyEvent) -> bool:
        press = self._note_key(event)
        if not (press.held or (press.doubled and not widget.property("repeatable"))):
            return False
        if event.key() in ENTER:
            return not isinstance(widget, QTextEdit | QPlainTextEdit)
        is_typing = isinstance(widget, _TEXTS) or widget.windowType() == Qt.WindowType.Popup
        return event.key() in _ACTING and not is_typing

    def _key_released(self, widget: QWidget, event: QKeyEvent) -> bool:
        if self._key.what == (Key.Key_Return if event.key() in ENTER else event.key()):
            self._key.released = event.timestamp()
        return False

    def _mouse_pressed(self, widget: QWidget, event: QMouseEvent) -> bool:
        """A double click's second half may land on what its first half has uncovered."""
        last, stamp, spot = self._click, event.timestamp(), event.globalPosition().toPoint()
        is_button = isinstance(widget, QAbstractButton)
        if (stamp, None) != (last.stamp, last.released) or not stamp:
            is_near = (spot - last.spot).manhattanLength() <= _SAME_SPOT
            doubled = event.type() == QEvent.Type.MouseButtonDblClick or (
                last.is_followed_within(_DOUBLED, stamp)
                and (is_near or (is_button and last.what == id(widget)))
            )
            self._click = _Press(id(widget), stamp, spot, doubled=doubled)
            self._clicked_since_key = True
        if isinstance(widget, QAbstractButton):
            return self._click.doubled and not (
                widget.autoRepeat() or widget.property("repeatable")
            )
        return self._click.doubled and bool(widget.property("clicks_once"))

    def _mouse_released(self, widget: QWidget, event: QMouseEvent) -> bool:
        self._click.released = event.timestamp()
        return False

    def _wheel_turned(self, widget: QWidget, event: QWheelEvent) -> bool:
        is_field = isinstance(widget, _STEPPED) or widget.property("stepped")
        if not is_field and not isinstance(widget, QTabBar):
            return False
        if not is_field or not widget.hasFocus():
            event.ignore()  # so that what is around it scrolls
            return True
        turn = event.angleDelta().y()
        if self._turning != id(widget) or turn * self._turned < 0:
            self._turned, self._turning = 0, id(widget)
        notches = int((self._turned + turn) / _NOTCH)
        self._turned += turn - notches * _NOTCH
        key = Key.Key_Up if notches > 0 else Key.Key_Down
        for _ in range(abs(notches)):
            for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
                QApplication.sendEvent(widget, QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier))
        event.accept()
        return True


def _limit_focus(widget: QWidget, event: QEvent) -> bool:
    """A control that kept the focus after a click would take the next Space, Enter or letter."""
    if not isinstance(widget, QAbstractButton | QComboBox):
        return False
    around = widget.parentWidget()
    while around and not around.isWindow() and not isinstance(around, QToolBar):
        around = around.parentWidget()
    if isinstance(around, QToolBar):
        widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    elif widget.focusPolicy() == Qt.FocusPolicy.WheelFocus:
        widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    elif isinstance(widget, QPushButton) and not widget.isCheckable():
        widget.setFocusPolicy(Qt.FocusPolicy(widget.focusPolicy() & Qt.FocusPolicy.TabFocus))
    return False
