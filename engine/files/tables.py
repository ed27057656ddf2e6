"""Rows of text from CSV, a workbook or the clipboard, however they were saved."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.errors import InputError, message
from engine.basics.text import decode, plain, read_bytes
from engine.files.workbook import MOST_COLUMNS, ZIP_MARK, Cells, read_workbook
from engine.recording.store import Progress, unwatched

LARGEST_FILE: Final = 16 << 20
MOST_ROWS: Final = 100_000
MOST_CELLS: Final = 5_000_000  # empty ones too
MOST_LINES: Final = 1_048_576  # Excel's own limit
MOST_LETTERS: Final = 64_000_000  # A workbook can show one long text in every cell.
TITLE_ROWS: Final = 50  # that may stand above a header

_OLE_MARK: Final = b"\xd0\xcf\x11\xe0"
_DELIMITERS: Final = ",\t;|"
_CELLS, _LINES = message("cells"), message("lines")
_COLUMNS, _ROWS = message("columns"), message("rows")
_LETTERS = message("characters")


class Row(NamedTuple):
    line: int
    cells: list[str]
    hidden: bool = False


class Sheet(NamedTuple):
    name: str
    rows: list[Row]  # without the empty ones
    delimiter: str = ""  # of a text file


def read_sheets(path: Path, progress: Progress = unwatched) -> list[Sheet]:
    """The content decides what a file is, not its name. A text file is one sheet."""
    data = read_bytes(path, LARGEST_FILE)
    if data.startswith(_OLE_MARK):
        cause = message(
            "is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV"
        )
        raise InputError(cause, path)
    if not data.startswith(ZIP_MARK):
        return [text_sheet(decode(data, path).text, path, progress)]
    keeper = _Keeper(path, progress)
    return [
        Sheet(name, keeper.keep(rows, count)) for name, count, rows in read_workbook(data, path)
    ]


def text_sheet(text: str, origin: object, progress: Progress = unwatched) -> Sheet:
    if len(text) > LARGEST_FILE:
        cause = message("is larger than the limit of {most} MB", most=LARGEST_FILE >> 20)
        raise InputError(cause, origin)
    delimiter = _delimiter(text)
    rows = _Keeper(origin, progress).keep(_split(text, delimiter, origin), text.count("\n"))
    return Sheet("", rows, delimiter)


def find_start(
    sheets: list[Sheet], starts: Callable[[list[str]], bool], origin: object
) -> tuple[list[Row], list[Row]] | None:
    """The rows above the first one that `starts` a table, and the rows from it on."""
    found = {}
    for sheet in sheets:
        top = enumerate(sheet.rows[: TITLE_ROWS + 1])
        if (place := next((n for n, row in top if starts(row.cells)), None)) is not None:
            found[sheet.name] = sheet.rows[:place], sheet.rows[place:]
    if len(found) > 1:
        cause = message(
            "has a table on several sheets ({sheets}); hide or remove all but one",
            sheets=", ".join(found),
        )
        raise InputError(cause, origin)
    return next(iter(found.values()), None)


def heading(cell: str) -> str:
    """A column's name with its spelling taken out: `Low Latency` is `lowlatency`."""
    return re.sub(r"[\s_./-]", "", plain(cell[:100]).lower())


def _delimiter(text: str) -> str:
    lines = (line for line in io.StringIO(text[:100_000], newline=None) if line.strip())
    sample = re.sub(r'"[^"]*"', "", "".join(islice(lines, 2 * TITLE_ROWS)))
    return max(_DELIMITERS, key=sample.count)


def _split(text: str, delimiter: str, origin: object) -> Cells:
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for cells in reader:
            yield line, cells, False
            line = reader.line_num + 1
    except csv.Error:
        cause = message(
            "has a quotation mark that is not closed where its cell ends, or an enormous cell"
        )
        raise InputError(cause, origin, line) from None


class _Keeper:
    """Keeps the rows that hold anything, within limits that all of a file's sheets share."""

    def __init__(self, origin: object, progress: Progress) -> None:
        self.origin, self.progress = origin, progress
        self.rows = self.cells = self.letters = 0

    def keep(self, rows: Cells, expected: int) -> list[Row]:
        kept = []
        for line, cells, hidden in rows:
            self.progress(line / max(line, expected))
            self.cells += len(cells) + 1
            self._check(self.cells, MOST_CELLS, _CELLS)
            self._check(line, MOST_LINES, _LINES)
            self._check(len(cells), MOST_COLUMNS, _COLUMNS)
            self.letters += sum(map(len, cells))
            self._check(self.letters, MOST_LETTERS, _LETTERS)
            if plain("".join(cells)):
                self.rows += 1
                self._check(self.rows, MOST_ROWS, _ROWS)
                kept.append(Row(line, [cell.strip() for cell in cells], hidden))
        return kept

    def _check(self, count: int, most: int, things: str) -> None:
        if count > most:
            cause = message(
                "has more than the limit of {most:,} {things}", most=most, things=things
            )
            raise InputError(cause, self.origin)
