"""The folder of automatic recordings, and its disk budget."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from secrets import token_hex
from typing import Final

from engine.basics.errors import InputError
from engine.recording import SUFFIX, Store, lacks_log
from engine.recording.database import remove
from engine.recording.store import facts_of
from terminal.look.home import data_folder

BUDGET: Final = 1 << 30  # bytes
_SCRIPTED: Final = " scripted"  # ends the name of a drill's, a demo's or a scenario's


def recordings_folder() -> Path:
    return data_folder() / "recordings"


def new_name(scripted: bool = False) -> str:
    return f"{datetime.now():%Y-%m-%d %H.%M.%S} {token_hex(2)}{_SCRIPTED * scripted}{SUFFIX}"


def is_scripted(path: Path) -> bool:
    return path.stem.endswith(_SCRIPTED)


def recordings() -> list[Path]:
    """The latest written first."""
    try:
        found = recordings_folder().glob(f"*{SUFFIX}")
        return sorted(found, key=lambda path: path.stat().st_mtime, reverse=True)
    except OSError:
        return []


def prune() -> None:
    """Removes the oldest beyond the budget, but never the latest two, one that a user saved, one
    that is open, or one that this version cannot read."""
    used = 0
    for place, path in enumerate(recordings()):
        with suppress(InputError, OSError):
            used += path.stat().st_size
            if used > BUDGET and place > 1 and facts_of(path).automatic:
                remove(path)


def crashed(candidates: Iterable[Path]) -> Path | None:
    """The first that was never closed, and that no other window has open."""
    for path in candidates:
        with suppress(InputError):
            if not facts_of(path).closed and not lacks_log(path):
                return path
    return None


def mark_closed(path: Path) -> None:
    with suppress(InputError), Store(path, writable=True) as store:
        store.append(store.facts._replace(closed=True))
