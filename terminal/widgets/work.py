"""Long work on a thread, with progress and Cancel."""

import gc
from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from contextlib import ExitStack
from typing import Final, Generic, TypeVar

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from engine.basics.progress import Progress, uncollected
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, button, column, label, row
from terminal.widgets.dialogs import attempt

T = TypeVar("T")
QUICK_SECONDS: Final = 0.25  # Work that is done by then needs no dialog.


class Work(QDialog, Generic[T]):
    """`work` must touch no widget. Its InputError is shown."""

    released = Signal()  # the thread has stopped, however it went
    cancelled = Signal()

    def __init__(
        self, parent: QWidget, text: str, work: Callable[[Progress], T], then: Callable[[T], object]
    ) -> None:
        super().__init__(parent)
        self._owner, self._work, self._then = parent, work, then
        self._share, self._cancelled = 0.0, False
        self._running = ExitStack()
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

    def start(self) -> None:
        # Garbage includes closed windows, which only this thread may free. `_poll` does so.
        self._running.enter_context(uncollected())
        pool = ThreadPoolExecutor(1)
        self._future = pool.submit(self._work, self._hear)
        pool.shutdown(wait=False)
        if wait([self._future], QUICK_SECONDS).done:
            self._finish()
        else:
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
        gc.collect(1)
        if self._future.done():
            self._finish()

    def abandon(self) -> None:
        self._cancelled = True
        wait([self._future])
        self._release()

    def _release(self) -> None:
        self._timer.stop()
        self._running.close()
        self.released.emit()
        self.hide()
        self.deleteLater()

    def _finish(self) -> None:
        self._release()
        if isinstance(self._future.exception(), CancelledError):
            self.cancelled.emit()
        else:
            attempt(self._owner, lambda: self._then(self._future.result()))
