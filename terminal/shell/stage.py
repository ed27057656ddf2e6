"""Layouts for an audience: the presentation, and desks side by side."""

from collections.abc import Sequence
from functools import partial
from typing import Final, NamedTuple

from PySide6.QtCore import QByteArray, QObject, QRect, Qt, QTimer
from PySide6.QtWidgets import QToolBar

from terminal.look.settings import ZOOMS
from terminal.look.theme import apply_theme
from terminal.look.words import tr
from terminal.workspace import Workspace

# The presentation's type is the largest that leaves so many characters across, and down.
_ACROSS: Final = 94
_DOWN: Final = 50
_SETTLING: Final = 150  # milliseconds


class _Before(NamedTuple):
    layout: QByteArray
    ladders: list[str]
    zoom: int


class Presentation(QObject):
    """A large ladder between the chart and Why. Leaving it puts everything back."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self.window = window
        self._before: _Before | None = None
        self.action = window.add_action("view", tr("Presentation layout"), self.toggle, "Shift+F5")
        self.action.setCheckable(True)

    def toggle(self) -> None:
        if self._before:
            self.leave()
            return
        window, zoom = self.window, self.window.settings.zoom
        self._before = _Before(window.saveState(), window.ladders.extra_symbols(), zoom)
        room = min(window.width() / _ACROSS, window.height() / _DOWN) / window.font().pixelSize()
        self._zoom(max(to for to in ZOOMS if to <= max(zoom, zoom * room)))
        window.hint.hide()
        window.ladders.open_all([])
        window.docks.present(True)
        QTimer.singleShot(0, self, window.docks.resize)  # once the panels have their new sizes
        self.action.setChecked(True)

    def leave(self) -> None:
        if not (before := self._before):
            return
        window, self._before = self.window, None
        bars = [(bar, bar.isHidden()) for bar in window.findChildren(QToolBar)]
        self._zoom(before.zoom)
        window.docks.present(False)
        window.restoreState(before.layout)
        for bar, hidden in bars:  # A demo or a replay may have begun or ended meanwhile.
            if bar is not window.hint:
                bar.setHidden(hidden)
        window.ladders.open_all(before.ladders)
        self.action.setChecked(False)

    def _zoom(self, to: int) -> None:
        if to != self.window.settings.zoom:
            self.window.settings.zoom = to
            apply_theme(self.window.settings)
            self.window.host.redraw()


def side_by_side(windows: Sequence[Workspace]) -> None:
    """Shares the first one's screen among them. One alone takes it all again."""
    first = windows[0]
    free, frame = first.screen().availableGeometry(), first.windowHandle().frameMargins()
    width = free.width() // len(windows)
    for place, window in enumerate(windows):
        share = QRect(free.left() + place * width, free.top(), width, free.height())
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.setGeometry(share.marginsRemoved(frame))
        window.ladders.open_all(window.ladders.for_width(width))
        window.docks.arrange()
        # A window manager puts a window that was maximised back where it was, a moment later.
        QTimer.singleShot(_SETTLING, window, partial(_settle, window, share))


def _settle(window: Workspace, share: QRect) -> None:
    window.setGeometry(share.marginsRemoved(window.windowHandle().frameMargins()))
    window.docks.fit()
