"""The SQLite side of a session file: opening, versions and replacing, and its faults in words."""

import errno
import os
import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from secrets import token_hex
from tempfile import TemporaryDirectory
from typing import Final

from engine.basics.errors import InputError, message, message_of
from engine.basics.whole_file import behind_links, check_regular, draft_of, put_in_place
from engine.recording import rows
from engine.recording.lock import Lock, acknowledged, beside, check_free
from engine.recording.packing import LARGEST_BLOB

SUFFIX: Final = ".kitahama"
VERSION: Final = 3
# Each takes a file from the version that is its key to the next, inside one transaction.
MIGRATIONS: Final[dict[int, Callable[[sqlite3.Connection], None]]] = {
    1: rows.add_checks,
    2: lambda database: None,  # Version 3 has new commands, events and fields, which 2 cannot read.
}

_APPLICATION_ID: Final = int.from_bytes(b"KTHM")
_LOGS: Final = ("-wal", "-journal")
_LOGGED: Final = b"\x02\x02"  # in SQLite's header, from opening a session until closing it
_IN_USE: Final = message("is open in another window or run; close it there")
_READ_ONLY: Final = message("cannot be written: it or its folder is read-only")
_DISK_FULL: Final = message("cannot be written: the disk is full or failing")
_FOREIGN: Final = message("is not a Kitahama session")
_DAMAGED: Final = message("is damaged or cut short; use another copy of it")


class InUse(InputError):
    """Another window, or a run, has the file."""


class ReadOnly(InputError):
    """The file or its folder cannot be written to."""


class Foreign(InputError):
    """The file is something else."""


class LogDamaged(InputError):
    """A crashed session has less in it than it had acknowledged."""


def damaged(path: Path) -> InputError:
    return InputError(_DAMAGED, path)


@contextmanager
def worded(path: Path) -> Iterator[None]:
    """Turns the faults of SQLite and of the disk into InputError."""
    try:
        yield
    except BlockingIOError:
        raise InUse(_IN_USE, path) from None
    except OSError as error:
        cause = message("cannot be used: {cause}", cause=message_of(error))
        raise InputError(cause, path) from None
    except sqlite3.DatabaseError as error:
        match getattr(error, "sqlite_errorcode", 0) & 0xFF:
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                raise InUse(_IN_USE, path) from None
            case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
                raise ReadOnly(_READ_ONLY, path) from None
            case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
                raise InputError(_DISK_FULL, path) from None
            case sqlite3.SQLITE_NOTADB:
                raise Foreign(_FOREIGN, path) from None
        raise damaged(path) from None


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """As `worded`, and whatever makes no sense is damage."""
    try:
        with worded(path):
            yield
    except (ValueError, TypeError, LookupError, OverflowError):
        raise damaged(path) from None


@contextmanager
def transaction(database: sqlite3.Connection) -> Iterator[None]:
    with database:
        database.execute("BEGIN")
        yield


def open_to_read(path: Path, salvage: bool = False) -> sqlite3.Connection:
    """Changes nothing. With `salvage`, a damaged log gives what comes before the damage."""
    with reading(path):
        _check_readable(path)
        check_free(path)
        database, version = _look_at(path)
        with _closed_on_error(database):
            _verify(database, path, version, salvage)
        if version < VERSION:  # Only a scratch copy is migrated.
            with _closed_on_error(database := _scratch_copy(database)):
                _migrate(database, version)
    return database


def open_to_write(path: Path) -> tuple[sqlite3.Connection, Lock]:
    """A writer has the file to itself. Nothing is written before it is known to be sound."""
    with reading(path):
        _check_readable(path)
        with _closed_on_error(lock := _lock(path)):
            # Even to close a writer would fold a damaged log in.
            if _has_log(path) or acknowledged(path):
                database, version = _look_at(path)
                with closing(database):
                    _verify(database, path, version)
            with _closed_on_error(database := _connect(path, "rw")):
                database.execute("PRAGMA locking_mode = EXCLUSIVE")
                version = _identify(database, path)
                rows.verify(database, version)
                database.execute("PRAGMA journal_mode = WAL")
                database.executescript("BEGIN EXCLUSIVE; COMMIT")
                _migrate(database, version)
            lock.take_over()
            with suppress(OSError):
                beside(path, "-shm").unlink()  # a reader's index of the log
    return database, lock


def glance(path: Path, name: str) -> bytes:
    """One fact, without reading or migrating the rest."""
    with reading(path):
        _check_readable(path)
        check_free(path)
        database, version = _look_at(path)
        with closing(database):
            if version > 1:
                _check_log(database, path)
                return rows.fact(database, name)
            ((value,),) = database.execute("SELECT value FROM facts WHERE name = ?", (name,))
            return bytes(value)


def lacks_log(path: Path) -> bool:
    """True of a session that was copied alone while it was open or crashed. How much it has lost
    cannot be told, as the count was left behind too. Ask only of a file that is not open here."""
    with suppress(OSError):
        log = beside(path, "-wal")
        if path.is_file() and not (log.exists() and log.stat().st_size) and not acknowledged(path):
            with path.open("rb") as file:
                return file.read(20)[18:] == _LOGGED
    return False


def disconnect(database: sqlite3.Connection, lock: Lock | None) -> None:
    """A writer folds the log in, so that the one file can be copied or made read-only."""
    if lock:
        with suppress(sqlite3.DatabaseError):  # With no room for that, the log stays beside it.
            database.execute("PRAGMA journal_mode = DELETE")
    database.close()
    if lock:
        lock.close()


@contextmanager
def new_file(path: Path) -> Iterator[rows.Writer]:
    """An empty session to fill, which takes the place of `path` only once it is complete."""
    with _reserved(path), worded(path), draft_of(path) as draft:
        with closing(_connect(draft, "rwc")) as database:
            database.execute("PRAGMA journal_mode = MEMORY")
            database.execute("PRAGMA synchronous = OFF")  # It is synced as it is put in place.
            with transaction(database):
                database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {VERSION}")
                yield (writer := rows.Writer.of_new_tables(database))
                writer.seal()
        _replace(path, draft)


@contextmanager
def sparing(path: Path) -> Iterator[Path]:
    """Where to record a session that is to be `path`. If a file is there, that is a name beside
    it: the new session replaces the old when this ends well, and otherwise both are kept."""
    with worded(path):
        taken = path.exists()
    if not taken:
        yield path
        return
    with _reserved(path):
        real = behind_links(path)
        draft = real.with_name(f"{real.stem[:40]}.unfinished-{token_hex(3)}{SUFFIX}")
        yield draft
        with worded(path):
            if _has_log(draft):
                raise InputError(_DISK_FULL, path)
            _check_replaceable(path)
            _replace(path, draft)


def remove(path: Path) -> None:
    with worded(path), closing(lock := _lock(path)):
        _remove_logs(path)
        path.unlink(missing_ok=True)
        lock.take_over()


@contextmanager
def _closed_on_error(thing: sqlite3.Connection | Lock) -> Iterator[None]:
    try:
        yield
    except BaseException:
        thing.close()
        raise


def _lock(path: Path) -> Lock:
    try:
        return Lock(path)
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EPERM, errno.EROFS):
            raise
    check_free(path)
    raise ReadOnly(_READ_ONLY, path)


@contextmanager
def _reserved(path: Path) -> Iterator[None]:
    """Keeps others from a name that is free, or whose file may be replaced."""
    with worded(path):
        check_regular(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        lock = _lock(path)
    with closing(lock):
        with worded(path):
            _check_replaceable(path)
        yield
        lock.take_over()


def _replace(path: Path, draft: Path) -> None:
    """SQLite would take an old file's log for the new one's. It is folded in before it goes, so
    that the old session is whole until the very moment."""
    if _has_log(path):
        with suppress(sqlite3.DatabaseError), closing(_connect(path, "rw")) as old:
            old.execute("PRAGMA journal_mode = DELETE")
    _remove_logs(path)
    put_in_place(draft, path)


def _has_log(path: Path) -> bool:
    return any(beside(path, ending).exists() for ending in _LOGS)


def _remove_logs(path: Path) -> None:
    for ending in (*_LOGS, "-shm"):
        beside(path, ending).unlink(missing_ok=True)


def _check_readable(path: Path) -> None:
    check_regular(path)
    if not path.exists():
        raise InputError(message("there is no such file"), path)
    if not os.access(path, os.R_OK):
        raise InputError(message("cannot be read: permission denied"), path)


def _look_at(path: Path) -> tuple[sqlite3.Connection, int]:
    """A connection that cannot write, and the file's version."""
    with suppress(ReadOnly), worded(path), _closed_on_error(database := _connect(path, "ro")):
        return database, _identify(database, path)
    # SQLite reads a crashed session's log only where it may write an index of it.
    with TemporaryDirectory() as folder:
        copy = Path(shutil.copyfile(path, Path(folder, "copy")))
        for ending in _LOGS:
            if beside(path, ending).is_file():
                shutil.copyfile(beside(path, ending), beside(copy, ending))
        with closing(_connect(copy, "rw")) as database:
            version = _identify(database, path)
            return _scratch_copy(database), version


def _scratch_copy(original: sqlite3.Connection) -> sqlite3.Connection:
    """Closes the original."""
    copy = sqlite3.connect("", isolation_level=None, check_same_thread=False)
    copy.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, LARGEST_BLOB)
    with closing(original), _closed_on_error(copy):
        original.backup(copy)
    return copy


def _verify(database: sqlite3.Connection, path: Path, version: int, salvage: bool = False) -> None:
    rows.verify(database, version)
    if version > 1 and not salvage:
        _check_log(database, path)


def _check_log(database: sqlite3.Connection, path: Path) -> None:
    if rows.seal_of(database).writes < acknowledged(path):
        cause = message(
            "has lost its latest commands, as the -wal file beside it is damaged or missing; the "
            "terminal can open a copy of the rest"
        )
        raise LogDamaged(cause, path)


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    address = path.absolute().as_uri().partition("://")[2]
    share = "" if address.startswith("/") else "//"  # SQLite takes a server only as part of a path.
    database = sqlite3.connect(
        f"file://{share}{address}?mode={mode}",
        uri=True,
        timeout=0.1,
        isolation_level=None,
        check_same_thread=False,  # Long work moves to a thread while the clock stands.
    )
    database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, LARGEST_BLOB)
    database.execute("PRAGMA fullfsync = ON")  # On macOS, fsync stops at the drive's cache.
    return database


def _identify(database: sqlite3.Connection, path: Path) -> int:
    """Returns the file's version."""
    database.execute("PRAGMA trusted_schema = OFF")
    application, version, page = (
        database.execute(f"PRAGMA {name}").fetchone()[0]
        for name in ("application_id", "user_version", "page_size")
    )
    if application != _APPLICATION_ID:
        raise Foreign(_FOREIGN, path)
    if version > VERSION:
        cause = message(
            "was saved by a newer Kitahama (format {version}; this one reads up to {known}); "
            "upgrade to open it",
            version=version,
            known=VERSION,
        )
        raise InputError(cause, path)
    code = database.execute("SELECT 1 FROM sqlite_schema WHERE type IN ('view', 'trigger')")
    # SQLite itself misses a cut within the last page. With a log, that page is in the log.
    cut = path.stat().st_size % page and not _has_log(path)
    if code.fetchall() or version < 1 or cut:
        raise damaged(path)
    return int(version)


def _migrate(database: sqlite3.Connection, version: int) -> None:
    if version < VERSION:
        with transaction(database):
            for old in range(version, VERSION):
                MIGRATIONS[old](database)
            database.execute(f"PRAGMA user_version = {VERSION}")


def _check_replaceable(path: Path) -> None:
    if not path.exists() or not path.stat().st_size:
        return
    if not os.access(path, os.W_OK):
        raise ReadOnly(_READ_ONLY, path)
    try:
        with reading(path):
            _look_at(path)[0].close()
    except InUse:
        raise
    except InputError:
        if path.suffix != SUFFIX:
            cause = message("is not a Kitahama session, so it is not overwritten")
            raise Foreign(cause, path) from None
