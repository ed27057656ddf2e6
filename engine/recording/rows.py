"""The schema, and the checks on it. Whatever fails one raises ValueError.

Each row ends with a checksum. The seal holds their sum, so that a lost row is missed too.
"""

import json
import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from typing import Any, Final, NamedTuple

TABLES: Final = {
    "facts": "name TEXT, value BLOB",
    "holidays": "place TEXT, year INTEGER, days BLOB",
    "batches": "entry INTEGER PRIMARY KEY, time INTEGER, desks BLOB, crowd BLOB",
    "snapshots": "entry INTEGER PRIMARY KEY, time INTEGER, state BLOB",
    "bookmarks": "entry INTEGER, event INTEGER, time INTEGER, note TEXT",
    "gateway": "id INTEGER PRIMARY KEY, channel TEXT, number INTEGER, time INTEGER, "
    "entry INTEGER, data BLOB",
}
_SCHEMA: Final = (
    *(f"CREATE TABLE {name} ({columns}, checksum INTEGER)" for name, columns in TABLES.items()),
    "CREATE INDEX channels ON gateway (channel)",
)
_SCHEMA_1: Final = (
    "CREATE TABLE facts (name TEXT PRIMARY KEY, value BLOB) WITHOUT ROWID",
    "CREATE TABLE batches (entry INTEGER PRIMARY KEY, time INTEGER, desks BLOB, crowd BLOB)",
    "CREATE TABLE snapshots (entry INTEGER PRIMARY KEY, time INTEGER, state BLOB)",
    "CREATE TABLE bookmarks (entry INTEGER, event INTEGER, time INTEGER, note TEXT)",
)
_SEAL: Final = "seal"


class Seal(NamedTuple):
    writes: int  # transactions so far
    total: int  # of the checksums of all other rows


def checksum(table: str, row: Sequence[object]) -> int:
    """CRC-32 of the table's name and of each value with its type and length."""
    crc = zlib.crc32(table.encode())
    for value in row:
        match value:
            case None:
                kind, data = b"n", b""
            case int():
                kind, data = b"i", b"%d" % value
            case str():
                kind, data = b"t", value.encode()
            case bytes():
                kind, data = b"b", value
            case _:
                raise ValueError("a value of a type that is never stored")
        crc = zlib.crc32(data, zlib.crc32(b"%b%d:" % (kind, len(data)), crc))
    return crc


def select(
    database: sqlite3.Connection, table: str, wanted: str = "", *values: object
) -> Iterator[list[Any]]:
    """Rows that pass their check, without it."""
    return (row for row, _ in _checked(database, table, wanted, values))


def _checked(
    database: sqlite3.Connection, table: str, wanted: str = "", values: Sequence[object] = ()
) -> Iterator[tuple[list[Any], int]]:
    for *row, stored in database.execute(f"SELECT * FROM {table} {wanted}", values):
        if checksum(table, row) != stored:
            raise ValueError("a row has changed")
        yield row, stored


def fact(database: sqlite3.Connection, name: str) -> bytes:
    ((_, value),) = select(database, "facts", "WHERE name = ?", name)
    return bytes(value)


def seal_of(database: sqlite3.Connection) -> Seal:
    match json.loads(fact(database, _SEAL)):
        case [int(writes), int(total)]:
            return Seal(writes, total)
    raise ValueError("not a seal")


def verify(database: sqlite3.Connection, version: int) -> None:
    """Reads the whole file. In version 1, only its structure can be checked."""
    schema = {sql for (sql,) in database.execute("SELECT sql FROM sqlite_schema")}
    if schema != {*(_SCHEMA_1 if version == 1 else _SCHEMA)}:
        raise ValueError("another schema")  # A view or a trigger would be someone else's code.
    if database.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]:
        raise ValueError("a page is out of place")
    if version > 1:
        total = sum(stored for table in TABLES for _, stored in _checked(database, table))
        if total - checksum("facts", (_SEAL, fact(database, _SEAL))) != seal_of(database).total:
            raise ValueError("a row is missing")


class Writer:
    """The changes of one transaction, which ends with `seal`."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self.database = database
        self._writes, self._total = seal_of(database)

    @classmethod
    def of_new_tables(cls, database: sqlite3.Connection) -> "Writer":
        for statement in _SCHEMA:
            database.execute(statement)
        _insert(database, "facts", (_SEAL, b"[0, 0]"))
        return cls(database)

    def insert(self, table: str, *row: object) -> None:
        self._total += _insert(self.database, table, row)

    def delete(self, table: str, wanted: str, *values: object) -> None:
        self._total -= sum(stored for _, stored in _checked(self.database, table, wanted, values))
        self.database.execute(f"DELETE FROM {table} {wanted}", values)

    def set_fact(self, name: str, value: bytes) -> None:
        self.delete("facts", "WHERE name = ?", name)
        self.insert("facts", name, value)

    def seal(self) -> int:
        """Returns the number of this write."""
        value = json.dumps(Seal(self._writes + 1, self._total)).encode()
        update = "UPDATE facts SET value = ?, checksum = ? WHERE name = ?"
        self.database.execute(update, (value, checksum("facts", (_SEAL, value)), _SEAL))
        return self._writes + 1


def _insert(database: sqlite3.Connection, table: str, row: Sequence[object]) -> int:
    check = checksum(table, row)
    database.execute(f"INSERT INTO {table} VALUES ({'?, ' * len(row)}?)", (*row, check))
    return check


def add_checks(database: sqlite3.Connection) -> None:
    """From version 1 to 2."""
    tables = ("facts", "batches", "snapshots", "bookmarks")
    for table in tables:
        database.execute(f"ALTER TABLE {table} RENAME TO old_{table}")
    writer = Writer.of_new_tables(database)
    for table in tables:
        for row in database.execute(f"SELECT * FROM old_{table}"):
            writer.insert(table, *row)
        database.execute(f"DROP TABLE old_{table}")
    writer.seal()
