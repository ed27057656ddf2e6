"""The file to send in when something has gone wrong. It needs no Qt, which may be what failed."""

from datetime import datetime
from pathlib import Path
from typing import Final

from terminal.look.home import data_folder

_LARGEST: Final = 1 << 20


def log_error(text: str) -> Path | None:
    """Returns the log, or None if it cannot be written."""
    log = data_folder() / "errors.log"
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        full = log.exists() and log.stat().st_size > _LARGEST
        with log.open("w" if full else "a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S %z}\n{text}\n")
    except OSError:
        return None
    return log
