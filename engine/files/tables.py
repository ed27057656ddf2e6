"""Rows of text from CSV, a workbook or the clipboard, however they were saved."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.errors import InputError, message
from engine.basics.progress import Progress, unwatched
from engine.basics.text import decode, plain, read_bytes
from engine.files.workbook import MOST_COLUMNS, ZIP_MARK, Cells, read_workbook

LARGEST_FILE: Final = 16 << 20
MOST_ROWS: Final = 100_000
MOST_CELLS: Final = 5_000_000  # empty ones too
MOST_LINES: Final = 1_048_576  # Excel's own limit
MOST_LETTERS: Final = 64_000_000  # A workbook can show one long text in every cell.
TITLE_ROWS: Final = 50  # that may stand above a header
# A long table, such as a year of minute bars, is never held as text, and so may be larger.
LONG_TIMES: Final = 4  # in bytes, cells and characters; its rows are limited by its lines
_TOP_ROWS: Final = 4 * TITLE_ROWS  # by which it is known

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
    rest: Iterable[Row] = ()  # of a long table: what follows `rows`, to be read once
    hidden: bool = False  # in its workbook, and so not read


def read_sheets(
    path: Path, progress: Progress = unwatched, is_long: Callable[[list[Row]], object] | None = None
) -> list[Sheet]:
    """The content decides what a file is, not its name. A text file is one sheet.

    A sheet whose top rows satisfy `is_long` is read no further until its `rest` is asked for.
    """
    data = read_bytes(path, LARGEST_FILE * (LONG_TIMES if is_long else 1))
    if data.startswith(_OLE_MARK):
        cause = message(
            "is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV"
        )
        raise InputError(cause, path)
    found: Iterable[tuple[str, int, Cells | None]]
    if data.startswith(ZIP_MARK):
        found, delimiter = read_workbook(data, path), ""
    else:
        text = decode(data, path).text
        delimiter = _delimiter(text)
        found = [("", text.count("\n"), _split(text, delimiter, path))]
    keeper, sheets = _Keeper(path, progress), []
    for name, count, cells in found:
        if cells is None:
            sheets.append(Sheet(name, [], hidden=True))
            continue
        top = list(islice(keeper.keep(cells, count), _TOP_ROWS))
        if is_long and is_long(top):
            rest = _Keeper(path, progress, is_long=True).keep(cells, count)
            sheets.append(Sheet(name, top, delimiter, rest))
        else:
            sheets.append(Sheet(name, [*top, *keeper.keep(cells, count)], delimiter))
    if not any(sheet.rest for sheet in sheets):
        _check_size(len(data), path)
    return sheets


def text_sheet(text: str, origin: object, progress: Progress = unwatched) -> Sheet:
    _check_size(len(text), origin)
    delimiter = _delimiter(text)
    rows = _Keeper(origin, progress).keep(_split(text, delimiter, origin), text.count("\n"))
    return Sheet("", list(rows), delimiter)


def _check_size(size: int, origin: object) -> None:
    if size > LARGEST_FILE:
        cause = message("is larger than the limit of {most} MB", most=LARGEST_FILE >> 20)
        raise InputError(cause, origin)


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

    def __init__(self, origin: object, progress: Progress, is_long: bool = False) -> None:
        self.origin, self.progress = origin, progress
        self.most_rows, self.times = (MOST_LINES, LONG_TIMES) if is_long else (MOST_ROWS, 1)
        self.rows = self.cells = self.letters = 0

    def keep(self, rows: Cells, expected: int) -> Iterator[Row]:
        for line, cells, hidden in rows:
            self.progress(line / max(line, expected))
            self.cells += len(cells) + 1
            self._check(self.cells, MOST_CELLS * self.times, _CELLS)
            self._check(line, MOST_LINES, _LINES)
            self._check(len(cells), MOST_COLUMNS, _COLUMNS)
            self.letters += sum(map(len, cells))
            self._check(self.letters, MOST_LETTERS * self.times, _LETTERS)
            if plain("".join(cells)):
                self.rows += 1
                self._check(self.rows, self.most_rows, _ROWS)
                yield Row(line, [cell.strip() for cell in cells], hidden)

    def _check(self, count: int, most: int, things: str) -> None:
        if count > most:
            cause = message(
                "has more than the limit of {most:,} {things}", most=most, things=things
            )
            raise InputError(cause, self.origin)
