"""One intention, one action: a filter on the keys, clicks and wheels of every window.

It goes by the events' own time stamps, so a busy machine judges as an idle one does. It sits on
the windows, not on the application: there it would be handed objects that are half built or half
destroyed, on which PySide crashes.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Final, Protocol, TypeVar, cast, runtime_checkable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QMouseEvent, QWheelEvent, QWindow
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QMenuBar,
    QPlainTextEdit,
    QPushButton,
    QSlider,
    QTabBar,
    QTextEdit,
    QToolBar,
    QToolTip,
    QWidget,
)
from shiboken6 import getCppPointer, isValid

from terminal.look.keys import is_delete
from terminal.look.words import tr
from terminal.widgets.composing import CompositionWatch, commit_typing

A = TypeVar("A")
T = TypeVar("T", bound=QObject)
Key = Qt.Key

ENTER: Final = (Key.Key_Return, Key.Key_Enter)
_DOUBLED: Final = 500  # milliseconds from one press to the next
_UNCOVERED: Final = 2000  # milliseconds in which a pointer at rest is still aimed at what was there
_QUEUED: Final = 1000  # milliseconds after a key, in which the next may still reach the old window
_HELD: Final = 2  # X11 gives an unmarked repeat the time stamp of the release before it.
_SAME_SPOT: Final = 8  # pixels
_NOTCH: Final = 120
_POPUP: Final = Qt.WindowType.Popup
_MAY_OPEN_A_LIST: Final = (QEvent.Type.KeyPress, QEvent.Type.MouseButtonPress)
_MODIFIERS: Final = (Key.Key_Shift, Key.Key_Control, Key.Key_Alt, Key.Key_Meta)
_CHORDS: Final = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
_ACTING: Final = frozenset((Key.Key_Space, *range(Key.Key_A, Key.Key_Z + 1)))
_EDITING: Final = (Key.Key_A, Key.Key_C, Key.Key_V, Key.Key_X, Key.Key_Y, Key.Key_Z)
_TEXTS: Final = (QLineEdit, QTextEdit, QPlainTextEdit, QComboBox, QAbstractSpinBox)
_STEPPED: Final = (QComboBox, QAbstractSpinBox, QSlider)


@runtime_checkable
class MindsLostClicks(Protocol):
    def lose_click(self) -> None:
        """A click was aimed at it, and will not arrive."""


def clicks_once(surface: T) -> T:
    """Has a widget take a double click as one click, as every button does.

    Nor does it, or a button in it, take a click that was aimed at what it has just replaced.
    """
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


def typed_whole(edit: T) -> T:
    """Has a click elsewhere end the typing in a field, though the field may keep the focus."""
    edit.setProperty("typed_whole", True)
    return edit


def guard_input() -> None:
    """Has every window filtered from now on, with no memory of earlier presses."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if intent := application.findChild(_Intent):
        intent.forget()
    else:
        application.focusWindowChanged.connect(_Intent(application).watch_windows)
        application.focusChanged.connect(CompositionWatch(application).follow_focus)


def keys_pressed() -> int:
    """How many so far. Someone who has pressed one since the pointer moved is not aiming it."""
    return _Intent.keys


def forward_keys(window: QWidget) -> None:
    """The keys that follow this one at once may be on their way to another window already."""
    if intent := cast(QApplication, QApplication.instance()).findChild(_Intent):
        intent.forward_to(window)


def unless_moved_on(then: Callable[[A], object]) -> Callable[[A], object]:
    """For a late answer that takes the keys, which by then may be typing something else."""
    asked_at = keys_pressed(), QApplication.focusWidget()
    return lambda answer: asked_at == (keys_pressed(), QApplication.focusWidget()) and then(answer)


@dataclass
class _Press:
    what: int = 0  # the key, or the id of the widget that was clicked
    stamp: int = 0  # 0 on an event that no hand made
    spot: QPoint = field(default_factory=QPoint)
    chord: Qt.KeyboardModifier | None = None  # Alt+1 is another intention than 1.
    released: int | None = None
    held: bool = False
    doubled: bool = False

    def is_followed_within(self, milliseconds: int, stamp: int) -> bool:
        return bool(self.stamp) and 0 <= stamp - self.stamp < milliseconds


class _Intent(QObject):
    keys = 0

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.forget()
        self._judges: dict[QEvent.Type, Callable[[QWidget, Any], bool]] = {
            QEvent.Type.ShortcutOverride: self._before_shortcut,
            QEvent.Type.KeyPress: self._key_pressed,
            QEvent.Type.KeyRelease: self._key_released,
            QEvent.Type.MouseButtonPress: self._mouse_pressed,
            QEvent.Type.MouseButtonDblClick: self._mouse_pressed,
            QEvent.Type.MouseButtonRelease: self._mouse_released,
            QEvent.Type.MouseMove: self._mouse_moved,
            QEvent.Type.Wheel: self._wheel_turned,
        }

    def forget(self) -> None:
        self._key, self._click = _Press(), _Press()
        self._aim = _Press()  # what lay under the pointer at the last click, Enter or Esc
        self._pointer = QPoint()
        self._forwarding: tuple[QWidget, _Press] | None = None  # to where, and since which key
        self._clicked_since_key = False
        self._turned, self._turning = 0, 0  # part of a notch, and the id of its field

    def forward_to(self, window: QWidget) -> None:
        self._forwarding = window, self._key

    def _forward(self, top: QWidget, event: QKeyEvent) -> bool:
        """From a list that has closed, or a window that has yet to give up the keys."""
        if (
            not self._forwarding
            or QApplication.activePopupWidget()
            or QApplication.activeModalWidget()
        ):
            return False
        window, key = self._forwarding
        is_queued = key.is_followed_within(_QUEUED, event.timestamp()) and isValid(window)
        if not is_queued or top is window or (top.isVisible() and window.isActiveWindow()):
            return False
        QApplication.sendEvent(window.windowHandle(), event)
        return True

    def watch_windows(self) -> None:
        for window in QApplication.topLevelWindows():
            if window.isVisible() and not window.property("watched"):
                window.setProperty("watched", True)
                window.installEventFilter(self)
                top = QWidget.find(window.winId())
                for bar in top.findChildren(QToolBar) if top else ():
                    for control in bar.findChildren(QWidget):
                        _limit_focus(control)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        """True drops the event."""
        if event.type() == QEvent.Type.Leave:  # perhaps for a window that has not had the focus
            self.watch_windows()
        elif (judge := self._judges.get(event.type())) and isinstance(window, QWindow):
            top = QWidget.find(window.winId())
            if event.type() in _MAY_OPEN_A_LIST:
                QTimer.singleShot(0, self, self.watch_windows)  # A list never takes the focus.
            return top is not None and judge(top, event)
        return False

    def _note_key(self, event: QKeyEvent) -> _Press:
        """One press comes here twice: for the shortcuts, and for the widget."""
        last, stamp = self._key, event.timestamp()
        key = Key.Key_Return if event.key() in ENTER else event.key()
        if key in _MODIFIERS:
            return _Press()
        if (key, stamp, None) == (last.what, last.stamp, last.released):
            return last
        _Intent.keys += 1
        self._key = _Press(key, stamp, chord=event.modifiers() & _CHORDS, held=event.isAutoRepeat())
        if key == last.what:
            self._key.held |= bool(last.released and 0 <= stamp - last.released <= _HELD)
            soon = last.is_followed_within(_DOUBLED, stamp) and last.chord == self._key.chord
            self._key.doubled = soon and not self._clicked_since_key
        self._clicked_since_key = False
        return self._key

    def _repeats_an_action(self, top: QWidget, event: QKeyEvent) -> bool:
        press = self._note_key(event)
        if not (press.held or press.doubled) or not (action := _action_of(top, event)):
            return False
        return not action.property("repeatable") or (press.held and not action.autoRepeat())

    def _before_shortcut(self, top: QWidget, event: QKeyEvent) -> bool:
        """Accepted, the key is no shortcut. Ignored, it is one whatever has the focus."""
        if self._repeats_an_action(top, event):
            event.accept()
            return True
        # On X11 a text field would keep Ctrl+D, Ctrl+E and Ctrl+K from the menus.
        return (
            bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            and Key.Key_A <= event.key() <= Key.Key_Z
            and event.key() not in _EDITING
        )

    def _key_pressed(self, top: QWidget, event: QKeyEvent) -> bool:
        if self._forward(top, event):
            return True
        press, widget = self._note_key(event), top.focusWidget() or top
        if event.key() in ENTER:
            commit_typing(widget)
        if event.key() in (*ENTER, Key.Key_Escape):
            under = top.childAt(top.mapFromGlobal(self._pointer))
            if isinstance(under, QAbstractButton) and not self._aim.stamp:  # It has moved there.
                self._aim = _Press(_identity(under), event.timestamp(), self._pointer)
        if self._repeats_an_action(top, event):
            return True
        if not (press.held or (press.doubled and not widget.property("repeatable"))):
            return False
        if event.key() in ENTER:
            return not isinstance(widget, QTextEdit | QPlainTextEdit) or widget.isReadOnly()
        is_typing = isinstance(widget, _TEXTS) or top.windowType() == _POPUP
        return (event.key() in _ACTING or is_delete(event.key())) and not is_typing

    def _key_released(self, top: QWidget, event: QKeyEvent) -> bool:
        if self._key.what == (Key.Key_Return if event.key() in ENTER else event.key()):
            self._key.released = event.timestamp()
        return False

    def _mouse_pressed(self, top: QWidget, event: QMouseEvent) -> bool:
        """A double click's second half may land on what its first half has uncovered."""
        last, stamp, spot = self._click, event.timestamp(), event.globalPosition().toPoint()
        widget = top.childAt(event.position().toPoint()) or top
        if _close_lists(widget, spot):
            return True
        _limit_focus(widget)
        commit_typing(focus := QApplication.focusWidget())
        if isinstance(focus, QLineEdit) and focus.property("typed_whole"):
            focus.selectAll()
        self._pointer, self._forwarding = spot, None
        if (stamp, None) != (last.stamp, last.released):  # Qt sends a second press twice.
            is_same = isinstance(widget, QAbstractButton) and last.what == id(widget)
            is_near = (spot - last.spot).manhattanLength() <= _SAME_SPOT
            doubled = last.is_followed_within(_DOUBLED, stamp) and (is_near or is_same)
            self._click, self._clicked_since_key = _Press(id(widget), stamp, spot), True
            self._click.doubled = doubled
        if self._is_misaimed(widget, stamp, spot):
            text = tr("Click ignored: this has only just come under the pointer.")
            _ignore_click(widget, spot, text)
            return True
        if not self._click.doubled and event.type() != QEvent.Type.MouseButtonDblClick:
            return False
        if isinstance(widget, QAbstractButton):
            return not (widget.autoRepeat() or widget.property("repeatable"))
        return bool(widget.property("clicks_once"))

    def _is_misaimed(self, widget: QWidget, stamp: int, spot: QPoint) -> bool:
        """Whether a control that deals has come under a pointer that has stayed where it was."""
        aim = self._aim
        if (
            aim.what != _identity(widget)
            and aim.is_followed_within(_UNCOVERED, stamp)
            and (spot - aim.spot).manhattanLength() <= _SAME_SPOT
            and any(around.property("clicks_once") for around in _outward(widget))
        ):
            aim.stamp = stamp
            return True
        self._aim = _Press(_identity(widget), stamp, spot)
        return False

    def _mouse_moved(self, top: QWidget, event: QMouseEvent) -> bool:
        self._pointer = event.globalPosition().toPoint()
        if (self._pointer - self._aim.spot).manhattanLength() > _SAME_SPOT:
            self._aim.stamp = 0
        return False

    def _mouse_released(self, top: QWidget, event: QMouseEvent) -> bool:
        self._click.released = event.timestamp()
        return False

    def _wheel_turned(self, top: QWidget, event: QWheelEvent) -> bool:
        under = list(_outward(top.childAt(event.position().toPoint())))
        target = next((w for w in under if _is_stepped(w) or isinstance(w, QTabBar)), None)
        if target is None:
            return False
        if _is_stepped(target) and target.hasFocus():
            self._step(target, event.angleDelta().y())
        elif area := next((w for w in under if isinstance(w, QAbstractScrollArea)), None):
            QApplication.sendEvent(area.verticalScrollBar(), event)
        return True

    def _step(self, widget: QWidget, turn: int) -> None:
        if self._turning != id(widget) or turn * self._turned < 0:
            self._turned, self._turning = 0, id(widget)
        notches = int((self._turned + turn) / _NOTCH)
        self._turned += turn - notches * _NOTCH
        key = Key.Key_Up if notches > 0 else Key.Key_Down
        for _ in range(abs(notches)):
            for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
                QApplication.sendEvent(widget, QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier))


def _close_lists(widget: QWidget, spot: QPoint) -> bool:
    """Qt would drop a click outside an open list or menu, and leave the keys where they were.

    Here it still chooses a field or a toggle. Anything else may have been just a place to click.
    """
    if not QApplication.activePopupWidget():
        return False
    widget = QApplication.widgetAt(spot) or widget
    if isinstance(widget, QMenuBar) or widget.window().windowType() == _POPUP:
        return False
    while (popup := QApplication.activePopupWidget()) and popup.close():
        pass
    _limit_focus(widget)
    if widget.focusPolicy() & Qt.FocusPolicy.ClickFocus:
        widget.setFocus(Qt.FocusReason.MouseFocusReason)
    elif focus := QApplication.focusWidget():
        focus.clearFocus()  # Enter would send what the click was to change.
    if isinstance(widget, QAbstractButton) and widget.isCheckable():
        widget.click()
    elif isinstance(widget, QAbstractButton | MindsLostClicks):
        _ignore_click(widget, spot, tr("That click only closed the list."))
    return True


def _ignore_click(widget: QWidget, spot: QPoint, why: str) -> None:
    QToolTip.showText(spot + QPoint(0, _SAME_SPOT), why, msecShowTime=_UNCOVERED)
    if isinstance(widget, MindsLostClicks):
        widget.lose_click()


def _outward(widget: QWidget | None) -> Iterator[QWidget]:
    """A widget and those around it, within its window."""
    while widget:
        yield widget
        widget = None if widget.isWindow() else widget.parentWidget()


def _identity(widget: QWidget) -> int:
    """Python's own `id` is that of a wrapper, which may be made anew."""
    return int(getCppPointer(widget)[0])


def _is_stepped(widget: QWidget) -> bool:
    return isinstance(widget, _STEPPED) or bool(widget.property("stepped"))


def _action_of(top: QWidget, event: QKeyEvent) -> QAction | None:
    while owner := top.parentWidget():  # A floating panel has its main window's shortcuts.
        top = owner
    keys = QKeySequence(event.keyCombination())
    actions = top.findChildren(QAction)
    return next((a for a in actions if a.isEnabled() and keys in a.shortcuts()), None)


def _limit_focus(widget: QWidget) -> None:
    """A control that kept the focus after a click would take the next Space, Enter or letter."""
    if not isinstance(widget, QAbstractButton | QComboBox):
        return
    if any(isinstance(around, QToolBar) for around in _outward(widget)):
        widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        widget.clearFocus()
    elif isinstance(widget, QPushButton) and not widget.isCheckable():
        widget.setFocusPolicy(Qt.FocusPolicy(widget.focusPolicy() & Qt.FocusPolicy.TabFocus))
