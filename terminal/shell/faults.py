"""An unexpected error gives one notice and a log file, however often it comes."""

import traceback
from collections.abc import Callable
from types import TracebackType

from terminal.look.error_log import log_error
from terminal.look.words import tr


class Faults:
    def __init__(self, tell: Callable[[str], object]) -> None:
        self._tell = tell
        self.seen: list[str] = []

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        text = "".join(traceback.format_exception(kind, error, trace))
        if text in self.seen:
            return
        self.seen.append(text)
        log = log_error(text)
        details = tr("The details are in {file}.", file=log) if log else text
        if len(self.seen) == 1:
            self._tell(
                tr("Something went wrong inside Kitahama. What you have done is kept.")
                + f" {details}"
            )
