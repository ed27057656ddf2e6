"""Long work on a thread, with progress and Cancel, while the market stands still."""

from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from pathlib import Path
from typing import TYPE_CHECKING, Final, Generic, TypeVar, cast

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from engine.recording import Progress
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, button, column, label, row
from terminal.widgets.dialogs import attempt

if TYPE_CHECKING:
    from terminal.shell.window import Window

T = TypeVar("T")
QUICK_SECONDS: Final = 0.25  # Work that is done by then needs no dialog.


def in_background(
    widget: QWidget, text: str, work: Callable[[Progress], T], then: Callable[[T], object]
) -> None:
    """For any widget of a desk's window. `work` must touch none. Its InputError is shown."""
    Work(_window_of(widget), text, work, then)


def report_written(widget: QWidget, path: Path) -> None:
    _window_of(widget).notify(tr("Exported to {file}.", file=path), "good")


def _window_of(widget: QWidget) -> "Window":
    while parent := widget.parentWidget():
        widget = parent
    return cast("Window", widget)


class Work(QDialog, Generic[T]):
    def __init__(
        self,
        window: "Window",
        text: str,
        work: Callable[[Progress], T],
        then: Callable[[T], object],
    ) -> None:
        super().__init__(window)
        self._window, self._then = window, then
        self._share, self._cancelled = 0.0, False
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        self.setLayout(
            column(
                label(text), self._bar, row(STRETCH, button(tr("Cancel"), self.reject)), margin=12
            )
        )
        self.setWindowTitle("Kitahama")
        self.setMinimumWidth(24 * self.fontMetrics().height())
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)

        bridge = window.bridge
        self._before = bridge.paused, bridge.scripted
        bridge.paused = bridge.scripted = bridge.busy = True
        pool = ThreadPoolExecutor(1)
        self._future = pool.submit(work, self._hear)
        pool.shutdown(wait=False)
        if wait([self._future], QUICK_SECONDS).done:
            self._finish()
        else:
            window.closed.connect(self._abandon)
            self._timer.start(50)
            self.show()

    def reject(self) -> None:
        """The dialog stays until the work has stopped."""
        self._cancelled = True

    def _hear(self, share: float) -> None:
        self._share = share
        if self._cancelled:
            raise CancelledError

    def _poll(self) -> None:
        self._bar.setValue(round(100 * min(self._share, 1)))
        if self._future.done():
            self._finish()

    def _abandon(self) -> None:
        self._cancelled = True
        wait([self._future])
        self._release()

    def _release(self) -> None:
        self._timer.stop()
        self._window.bridge.paused, self._window.bridge.scripted = self._before
        self._window.bridge.busy = False
        self.hide()
        self.deleteLater()

    def _finish(self) -> None:
        self._release()
        if isinstance(self._future.exception(), CancelledError):
            self._window.notify(tr("Cancelled. Nothing was changed."))
        else:
            attempt(self._window, lambda: self._then(self._future.result()))
