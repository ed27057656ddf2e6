"""Writes a table to a file on a thread, with progress and Cancel."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from time import perf_counter
from typing import Any, Final, Generic

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from engine.basics.progress import Progress
from engine.files.export import write_table
from terminal.look.words import tr
from terminal.widgets.table_model import R, TableModel
from terminal.widgets.work import Work

_TURN_SECONDS: Final = 0.03


class TableExport(Work[None], Generic[R]):
    """A cell may ask the connection, so cells are read on the screen's thread, a turn at a time."""

    def __init__(
        self, parent: QWidget, model: TableModel[R], path: Path, then: Callable[[], object]
    ) -> None:
        headers = [column.exported_as or tr(column.title) for column in model.columns]
        super().__init__(
            parent,
            tr("Writing {name}…", name=path.name),
            lambda progress: write_table(path, headers, self._values(progress)),
            lambda _: then(),
        )
        self._model, self._unread = model, deque(model.rows())
        self._count = len(self._unread)
        self._read: SimpleQueue[list[Any]] = SimpleQueue()
        self._turns = QTimer(self)
        self._turns.timeout.connect(self._take_turn)
        self._turns.start(1)
        self._take_turn()

    def _take_turn(self) -> None:
        until = perf_counter() + _TURN_SECONDS
        while self._unread and perf_counter() < until:
            self._read.put(self._model.values(self._unread.popleft()))
        if not self._unread:
            self._turns.stop()

    def _values(self, progress: Progress) -> Iterator[list[Any]]:
        done = 0
        while done < self._count:
            progress(done / self._count)
            with suppress(Empty):
                yield self._read.get(timeout=_TURN_SECONDS)
                done += 1
