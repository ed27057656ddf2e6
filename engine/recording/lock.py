"""The file beside an open session, which keeps others out and counts what was acknowledged.

SQLite's own POSIX lock is lost when the process closes any descriptor of the session, as a file
dialog does. `flock` belongs to one descriptor, and so holds. On Windows SQLite's lock does too.
"""

import os
import sys
import zlib
from contextlib import suppress
from pathlib import Path

from engine.basics.whole_file import behind_links


def beside(path: Path, ending: str) -> Path:
    real = behind_links(path)
    return real.parent / (real.name + ending)


class Lock:
    """A writer's. Raises BlockingIOError if another has it. The system frees a dead process's."""

    def __init__(self, path: Path) -> None:
        self._path, self._log = beside(path, "-lock"), beside(path, "-wal")
        while True:
            descriptor = os.open(self._path, os.O_RDWR | os.O_CREAT, 0o666)
            self._file = os.fdopen(descriptor, "r+b", buffering=0)
            try:
                _take(descriptor, shared=False)
                with suppress(FileNotFoundError):
                    if os.path.samestat(os.fstat(descriptor), self._path.stat()):
                        break
            except BaseException:
                self._file.close()
                raise
            self._file.close()  # Its last holder removed it meanwhile.
        self._inherited = bool(acknowledged(path))

    def take_over(self) -> None:
        """A crashed writer's count is kept until its session is found whole, or is replaced."""
        self._inherited = False

    def acknowledge(self, writes: int) -> None:
        """SQLite takes a damaged log for a shorter one. This count, kept outside it, tells."""
        count = writes.to_bytes(8)
        with suppress(OSError):
            self._file.seek(0)
            self._file.write(count + zlib.crc32(count).to_bytes(4))

    def close(self) -> None:
        if self._file.closed:
            return
        if sys.platform == "win32":  # It removes no open file.
            self._file.close()
        with suppress(OSError):
            if not (self._log.exists() or self._inherited):
                self._path.unlink()
        self._file.close()


def check_free(path: Path) -> None:
    """For a reader, who writes nothing. Raises BlockingIOError while a writer has the session."""
    if (lock := beside(path, "-lock")).is_file():
        with suppress(FileNotFoundError, PermissionError), lock.open("rb") as file:
            _take(file.fileno(), shared=True)


def acknowledged(path: Path) -> int:
    """How many writes a crashed session should have, or 0 if that is not known."""
    with suppress(OSError):
        if (lock := beside(path, "-lock")).is_file():
            with lock.open("rb") as file:
                count, checksum = file.read(8), file.read(4)
            if zlib.crc32(count).to_bytes(4) == checksum:
                return int.from_bytes(count)
    return 0


def _take(descriptor: int, shared: bool) -> None:
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(descriptor, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB)
        except BlockingIOError:
            raise
        except OSError:
            pass  # A network drive with no such locks is left with SQLite's.
