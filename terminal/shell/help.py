"""The ways into the manual: the Help menu, the first start, and each panel and dialog."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QApplication, QFrame, QWidget

from terminal.look.keys import shortcuts
from terminal.look.words import later, tr
from terminal.widgets.basics import button, label, one_line, row
from terminal.workspace import Workspace
from terminal.workspace.docks import Dock

if TYPE_CHECKING:
    from terminal.manual.window import ManualWindow

_WAYS_IN: Final = {
    "first-steps/trainee.md": later("Trainee"),
    "first-steps/tester.md": later("Tester"),
    "first-steps/instructor.md": later("Instructor"),
}


def open_manual(parent: QWidget, target: str = "README.md") -> "ManualWindow":
    from terminal.manual.window import ManualWindow  # late, for a quick start

    owner = QApplication.activeModalWidget() or parent  # Only its own windows can be worked.
    only_own = Qt.FindChildOption.FindDirectChildrenOnly
    manual = owner.findChild(ManualWindow, options=only_own) or ManualWindow(owner)
    manual.open(target)
    return manual


def page_for(widget: QWidget) -> str:
    from terminal.manual.pages import page_about

    return page_about(type(part).__module__ for part in _around(widget))


def _around(widget: QWidget) -> Iterator[QWidget]:
    """From the widget out to its window; then, for a plain frame, what it holds and its owner."""
    part: QWidget | None = widget
    while part:
        yield part
        if part.isWindow() and not isinstance(part, Workspace):
            yield from (child for child in part.findChildren(QWidget) if child.isVisible())
        part = part.parentWidget()


class Help(QObject):
    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._window = window
        window.offer("manual", lambda: open_manual(window))
        window.offer("panel_manual", self.explain)
        ask = button("?", self.explain, tip=tr("Manual for this panel") + " (Ctrl+F1)")
        ask.setFlat(True)
        ask.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        ask.setFixedHeight(window.fontMetrics().height() + 2)
        window.statusBar().addPermanentWidget(ask)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow)
        self._dock: Dock | None = None  # that came to the front since the focus last moved
        for dock in window.docks.all.values():
            dock.visibilityChanged.connect(partial(self._note, dock))

    def explain(self) -> "ManualWindow":
        top = QApplication.activeWindow() or self._window
        subject = self._latest() if top is self._window else None
        return open_manual(self._window, page_for(subject or top.focusWidget() or top))

    def _owns(self, top: QWidget) -> bool:
        return top in self._window.findChildren(type(top))

    def _latest(self) -> QWidget | None:
        return self._dock.panel if self._dock and self._dock.isVisible() else None

    def _note(self, dock: Dock, is_shown: bool) -> None:
        self._dock = dock if is_shown else self._dock

    def _follow(self, _: QWidget | None, focus: QWidget | None) -> None:
        """In every other window, F1 opens its page."""
        self._dock = None if focus else self._dock
        top = focus and focus.window()
        if top and not top.property("helped") and top.parentWidget() and self._owns(top):
            top.setProperty("helped", True)
            key = QShortcut(top)
            key.setKeys(shortcuts("F1 Ctrl+F1"))
            key.activated.connect(self.explain)


def welcome(window: Workspace) -> QWidget:
    """The strip that a newcomer sees, until one of its buttons is pressed."""

    def leave(page: str = "") -> None:
        window.settings.hint = False
        window.hint.hide()
        if page:
            open_manual(window, page)

    ways = [button(tr(name), partial(leave, page)) for page, name in _WAYS_IN.items()]
    hint = one_line(tr("Or click under BUY or SELL on the ladder. Ctrl+Shift+P finds any command."))
    line = row(label(tr("New here? Start as a")), *ways, hint, button(tr("Dismiss"), leave))
    line.setStretchFactor(hint, 1)
    line.setContentsMargins(8, 1, 4, 1)
    strip = QFrame()
    strip.setProperty("role", "strip")
    strip.setLayout(line)
    return strip
