"""Layouts for an audience: the stage, and desks side by side."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QEvent, QObject, QRect, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QToolBar, QWidget

from terminal.panels.markets.chart import Chart
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Workspace

if TYPE_CHECKING:
    from terminal.shell.audience.view import Audience

_SETTLING: Final = 150  # milliseconds
_CONSOLE: Final = 36  # characters across
_MOVES: Final = (QEvent.Type.Resize, QEvent.Type.Move, QEvent.Type.Show, QEvent.Type.Hide)


class Presentation(QObject):
    """Lays the stage over a window. Whatever needs a panel under it takes it away again."""

    def __init__(self, window: Workspace, trainer: Trainer) -> None:
        super().__init__(window)
        self.window, self.trainer = window, trainer
        self.stage: Audience | None = None
        self._floating: list[QWidget] = []
        self._rewind = window.findChild(QToolBar, "rewind")
        self._console_place = window.console.first_place
        self.action = window.offer("presentation", self.toggle)
        self.action.setCheckable(True)
        for signal in (trainer.changed, trainer.staged, window.seat.briefed):
            signal.connect(self._follow)
        window.seat.panel_asked.connect(self.leave)
        for name in ("trade", "view"):
            window.menus[name].triggered.connect(self._on_action)

    def toggle(self) -> None:
        from terminal.shell.audience.view import Audience  # late, for a quick start

        window = self.window
        if self.stage or self._is_working():
            self.leave()
            return
        self.stage = stage = Audience(window.seat)
        if chart := window.findChild(Chart):
            stage.live_interval = chart.interval.value()
        stage.setParent(window)
        frames = {dock.window() for dock in window.docks.all.values() if dock.isVisible()}
        self._floating = list(frames - {window})
        for covering in (window.console, *self._floating):
            covering.hide()
        window.console.first_place = self._off_the_picture
        for widget in filter(None, (window, window.console, self._rewind)):
            widget.installEventFilter(self)
        self._fit()
        stage.show()
        self._follow()
        stage.setFocus()
        _application().focusChanged.connect(self._on_focus)
        self.action.setChecked(True)

    def leave(self) -> None:
        self.action.setChecked(False)
        if not (stage := self.stage):
            return
        window, self.stage = self.window, None
        _application().focusChanged.disconnect(self._on_focus)
        for widget in filter(None, (window, window.console, self._rewind)):
            widget.removeEventFilter(self)
        if stage is window.focusWidget() or stage.isAncestorOf(window.focusWidget()):
            window.ladders.first.setFocus()
        stage.hide()
        stage.deleteLater()
        window.console.first_place = self._console_place
        for frame in self._floating:
            frame.show()
        window.bridge.redraw()

    def _is_working(self) -> bool:
        """A drill or a shift needs its own panel."""
        return bool(self.trainer.attempt or self.window.seat.desk_only)

    def _follow(self) -> None:
        if self._is_working():
            self.leave()
        elif self.stage:
            self.stage.raise_()
            self.stage.set_scene(self.trainer.showing)

    def _on_action(self, action: QAction) -> None:
        """Those with a tick, such as Full screen, are settings and ask for no panel."""
        is_panel = any(action is dock.toggleViewAction() for dock in self.window.docks.all.values())
        if is_panel or not action.isCheckable():
            self.leave()

    def _on_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        """No key may work a control that cannot be seen."""
        covered = (self.window.ladders, *self.window.docks.all.values())
        if new and any(widget.isAncestorOf(new) for widget in covered):
            self.leave()

    def _off_the_picture(self) -> QRect:
        """On another screen, or else in a strip that the stage gives up."""
        window, width = self.window, _CONSOLE * self.window.font().pixelSize()
        others = [screen for screen in QApplication.screens() if screen is not window.screen()]
        if others:
            return others[0].availableGeometry().adjusted(40, 60, -40, -40)
        top = window.menuBar().height() + window.console.fontMetrics().height() * 2
        return window.geometry().adjusted(window.width() - width, top, -2, -6)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _MOVES:
            QTimer.singleShot(0, self, self._fit)
        return False

    def _fit(self) -> None:
        if not self.stage:
            return
        window, bar = self.window, self._rewind
        above = bar if bar and bar.isVisible() else window.menuBar()
        place, console = window.rect(), window.console.frameGeometry()
        place.setTop(above.geometry().bottom() + 1)
        if window.console.isVisible() and console.intersects(window.geometry()):
            taken = window.geometry().right() - console.left()
            self.stage.give_up(taken if taken < window.width() // 2 else 0)
        else:
            self.stage.give_up(0)
        self.stage.setGeometry(place)


def _application() -> QApplication:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    return application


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
