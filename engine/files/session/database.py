"""The SQLite side of a session file: its schema, versions and lock, and its faults in words."""

import os
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Final

from engine.errors import InputError, message, message_of
from engine.files.session.packing import LARGEST_BLOB

SUFFIX: Final = ".kitahama"
VERSION: Final = 1
# Each takes a file from the version that is its key to the next, inside one transaction.
MIGRATIONS: Final[dict[int, Callable[[sqlite3.Connection], None]]] = {}

_APPLICATION_ID: Final = int.from_bytes(b"KTHM")
_SCHEMA: Final = (
    "CREATE TABLE facts (name TEXT PRIMARY KEY, value BLOB) WITHOUT ROWID",
    "CREATE TABLE batches (entry INTEGER PRIMARY KEY, time INTEGER, desks BLOB, crowd BLOB)",
    "CREATE TABLE snapshots (entry INTEGER PRIMARY KEY, time INTEGER, state BLOB)",
    "CREATE TABLE bookmarks (entry INTEGER, event INTEGER, time INTEGER, note TEXT)",
)
_FOREIGN: Final = message("is not a Kitahama session")
_DAMAGED: Final = message("is damaged or cut short; use another copy of it")


class InUse(InputError):
    """Another window, or a run, has the file."""


class ReadOnly(InputError):
    """The file or its folder cannot be written to."""


class Foreign(InputError):
    """The file is something else."""


def damaged(path: Path) -> InputError:
    return InputError(_DAMAGED, path)


@contextmanager
def worded(path: Path) -> Iterator[None]:
    """Turns the faults of SQLite and of the disk into InputError."""
    try:
        yield
    except OSError as error:
        cause = message("cannot be used: {cause}", cause=message_of(error))
        raise InputError(cause, path) from None
    except sqlite3.DatabaseError as error:
        match getattr(error, "sqlite_errorcode", 0) & 0xFF:
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                cause = message("is open in another window or run; close it there")
                raise InUse(cause, path) from None
            case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
                cause = message("cannot be written: it or its folder is read-only")
                raise ReadOnly(cause, path) from None
            case sqlite3.SQLITE_FULL | sqlite3.SQLITE_IOERR:
                cause = message("cannot be written: the disk is full or failing")
                raise InputError(cause, path) from None
            case sqlite3.SQLITE_NOTADB:
                raise Foreign(_FOREIGN, path) from None
        raise damaged(path) from None


@contextmanager
def transaction(database: sqlite3.Connection) -> Iterator[None]:
    with database:
        database.execute("BEGIN")
        yield


def connect(path: Path, writable: bool) -> sqlite3.Connection:
    """A writer has the file to itself. Nothing is written before it is known to be a session."""
    with worded(path):
        if not path.is_file():
            raise InputError(
                message("is a folder") if path.is_dir() else message("there is no such file"), path
            )
        if not os.access(path, os.R_OK):
            raise InputError(message("cannot be read: permission denied"), path)
        database = _connect(path, "rw" if writable else "ro")
        try:
            if writable:
                database.execute("PRAGMA locking_mode = EXCLUSIVE")
            version = _check(database, path)
            if writable:
                database.execute("PRAGMA journal_mode = WAL")
                database.executescript("BEGIN EXCLUSIVE; COMMIT")
            elif version < VERSION:  # Only a scratch copy is migrated.
                with closing(database) as original:
                    original.backup(database := sqlite3.connect("", isolation_level=None))
            _migrate(database, version)
            if {sql for (sql,) in database.execute("SELECT sql FROM sqlite_schema")} != {*_SCHEMA}:
                raise damaged(path)  # A view or a trigger would be someone else's code.
        except BaseException:
            database.close()
            raise
    return database


def disconnect(database: sqlite3.Connection, writable: bool) -> None:
    """Folds the write-ahead log in, so that the one file can be copied or made read-only."""
    if writable:
        with suppress(sqlite3.DatabaseError):  # With no room for that, the log stays beside it.
            database.execute("PRAGMA journal_mode = DELETE")
    database.close()


@contextmanager
def new_file(path: Path) -> Iterator[sqlite3.Connection]:
    """An empty session to fill, which takes the place of `path` only once it is complete."""
    draft = path.parent / f".{path.name[:40]}.{os.getpid()}.part"
    try:
        with worded(path):
            _check_replaceable(path)
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.unlink(missing_ok=True)
            with closing(_connect(draft, "rwc")) as database:
                database.execute("PRAGMA journal_mode = MEMORY")
                with transaction(database):
                    database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                    database.execute(f"PRAGMA user_version = {VERSION}")
                    for table in _SCHEMA:
                        database.execute(table)
                    yield database
            _remove_logs(path)  # SQLite would take an old file's log for the new one's.
            draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def remove(path: Path) -> None:
    path.unlink(missing_ok=True)
    _remove_logs(path)


def _remove_logs(path: Path) -> None:
    for ending in ("-wal", "-shm", "-journal"):
        path.with_name(path.name + ending).unlink(missing_ok=True)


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
    return database


def _check(database: sqlite3.Connection, path: Path) -> int:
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
    cut = path.stat().st_size % page and not path.with_name(path.name + "-wal").exists()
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
    if path.is_dir():
        raise InputError(message("is a folder"), path)
    if not path.exists() or not path.stat().st_size:
        return
    try:
        disconnect(connect(path, writable=True), writable=True)
    except (InUse, ReadOnly):
        raise
    except InputError:
        if path.suffix != SUFFIX:
            cause = message("is not a Kitahama session, so it is not overwritten")
            raise Foreign(cause, path) from None
