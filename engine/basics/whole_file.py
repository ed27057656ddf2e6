"""Replacing a stored file: only a regular one, and only once the new one is whole on disk."""

import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Final

from engine.basics.errors import InputError, message, message_of

_PAUSES: Final = (0.01, 0.03, 0.1, 0.3, 0.6)  # seconds


@contextmanager
def written_whole(path: Path) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only once it is complete."""
    try:
        check_regular(path)
        with draft_of(path) as draft:
            with draft.open("wb") as file:
                yield file
            put_in_place(draft, path)
    except OSError as error:
        locked = isinstance(error, PermissionError) and os.path.exists(path)  # noqa: PTH110
        hint = message("; if it is open in another program, close it there") if locked else ""
        cause = message("cannot be written: {cause}{hint}", cause=message_of(error), hint=hint)
        raise InputError(cause, path) from None


def check_regular(path: Path) -> None:
    """Passes a name that is still free."""
    if path.is_dir():
        raise InputError(message("is a folder"), path)
    if path.exists() and not path.is_file():
        raise InputError(message("is a pipe or a device, not a regular file"), path)


def behind_links(path: Path) -> Path:
    return Path(os.path.realpath(path))  # `resolve` raises RuntimeError for a loop of links


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """A hidden name on the same disk, which is left free again whatever happens."""
    real = behind_links(path)
    draft = real.parent / f".{real.name[:40]}.{os.getpid()}.part"
    try:
        draft.unlink(missing_ok=True)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


def put_in_place(draft: Path, path: Path) -> None:
    """A link stays a link, and a private file stays private."""
    check_regular(path)
    real = behind_links(path)
    with draft.open("r+b") as file:
        sync(file.fileno())
    with suppress(OSError):  # There may be no old file, or no modes on this disk.
        shutil.copymode(real, draft)
    _rename(draft, real)
    sync_folder(real.parent)


def _rename(draft: Path, path: Path) -> None:
    """On Windows, a virus scanner or an indexer holds a new file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    draft.replace(path)


def sync(descriptor: int) -> None:
    if sys.platform == "darwin":  # Its fsync stops at the drive's cache.
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def sync_folder(folder: Path) -> None:
    """So that a new name outlives a power cut. Windows and some network drives cannot."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            sync(descriptor)
        finally:
            os.close(descriptor)
