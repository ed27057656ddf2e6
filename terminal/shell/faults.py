"""An unexpected error gives one notice and a log file, however often it comes."""

import traceback
from collections.abc import Callable
from datetime import datetime
from types import TracebackType
from typing import Final

from terminal.look.home import data_folder
from terminal.look.words import tr

_LARGEST_LOG: Final = 1 << 20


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
        log = data_folder() / "errors.log"
        try:
            log.parent.mkdir(parents=True, exist_ok=True)
            full = log.exists() and log.stat().st_size > _LARGEST_LOG
            with log.open("w" if full else "a", encoding="utf-8") as file:
                file.write(f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S %z}\n{text}\n")
            details = tr("The details are in {file}.", file=log)
        except OSError:
            details = text
        if len(self.seen) == 1:
            self._tell(
                tr("Something went wrong inside Kitahama. What you have done is kept.")
                + f" {details}"
            )
