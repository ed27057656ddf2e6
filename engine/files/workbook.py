"""An xlsx workbook's cells as the text that a person would have typed."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, time
from functools import lru_cache
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Any, Final
from zipfile import ZipFile

from engine.basics.errors import InputError, message

ZIP_MARK: Final = b"PK\x03\x04"
LARGEST_UNPACKED: Final = 64 << 20
MOST_PARTS: Final = 1000
MOST_TAGS: Final = 5_000_000  # in one part; a cell has about four
MOST_COLUMNS: Final = 16_384  # Excel's own limit
# A spreadsheet packs about 2 tags into a byte. Each costs time, so a small file may hold few.
_TAGS_A_BYTE: Final = 25
_FREE_TAGS: Final = 200_000
# A file that is large itself, such as a year of minute bars, may hold up to this many times more.
_MOST_ROOM: Final = 4
_BYTES_FOR_ROOM: Final = 4 << 20  # for each time

# A cell that has a formula and no saved result, which openpyxl would take for an empty one.
_UNCALCULATED: Final = re.compile(
    rb'<c r="([A-Z]+)(\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)
# A program that calculates nothing stores 0 for each formula, and asks for a calculation.
_STORED_ZERO: Final = re.compile(rb'<c r="([A-Z]+)(\d{1,7})"[^<>]*><f[^<]*(?:</f>)?<v>0</v></c>')
_ASKS_CALCULATION: Final = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_ROW: Final = re.compile(rb"<(?:\w{1,9}:)?row\b([^<>]*)>")
_CELL: Final = re.compile(rb"<(?:\w{1,9}:)?c[\s/>]")
_ROW_NUMBER: Final = re.compile(rb"""\sr=["'](\d{1,9})""")
_HIDDEN: Final = re.compile(rb"""\s(hidden=["'](1|true)|ht=["']0["'])""")
_MERGED: Final = re.compile(
    rb"""<(?:\w{1,9}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"""
)
# Japanese Excel's built-in formats, which a file names by number alone and openpyxl does not know.
_JAPANESE_DATES: Final = (*range(27, 32), *range(34, 37), *range(50, 59))
_JAPANESE_TIMES: Final = (32, 33)
_LONGEST_FORMAT: Final = 255  # Excel's own limit
_FIRST_YEAR: Final = 1905  # Before it, a moment is a time of day on the spreadsheet's first day.

# Each row's number, its cells, and whether it is hidden.
Cells = Iterator[tuple[int, list[str], bool]]


def read_workbook(data: bytes, path: Path) -> Iterator[tuple[str, int, Cells | None]]:
    """Each sheet's name, its last row's number, and unless it is hidden its numbered rows."""
    from openpyxl import load_workbook  # Late: it takes a tenth of a second.

    with _damage_reported(path), warnings.catch_warnings(action="ignore"):
        room = _inspect(data, path)
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    read = 0
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            with _damage_reported(path), ZipFile(io.BytesIO(data)) as archive:
                content = archive.read(sheet._worksheet_path)  # type: ignore[attr-defined]
                _check_unpacked(read := read + len(content), room, path)  # Sheets can share a part.
                hidden, count = _hidden_rows(content)
                rows = _rows(sheet, hidden, _Merged(content), path)
            del content
            yield sheet.title, count, rows
        else:
            yield sheet.title, 0, None


def _check_unpacked(size: int, room: float, path: Path) -> None:
    if size > (most := round(LARGEST_UNPACKED * room)):
        cause = message("unpacks to more than the limit of {most} MB", most=most >> 20)
        raise InputError(cause, path)


@contextmanager
def _damage_reported(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl raises whatever its zip and XML readers happen to.
        cause = message("is damaged, or is not an xlsx workbook; save it again as .xlsx or as CSV")
        raise InputError(cause, path) from None


def _inspect(data: bytes, path: Path) -> float:
    """Before openpyxl sees it. A part is never unpacked beyond the size that it declares.

    Returns how many times the usual limits the file's own size allows.
    """
    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MOST_PARTS:
            cause = message("has more than the limit of {most:,} parts", most=MOST_PARTS)
            raise InputError(cause, path)
        tags, packed = 0, min(len(data), sum(part.compress_size for part in parts))
        room = min(max(1, packed / _BYTES_FOR_ROOM), _MOST_ROOM)
        _check_unpacked(sum(part.file_size for part in parts), room, path)
        empty = zero = asks = None
        for part in parts:
            with archive.open(part) as file:
                content = file.read(part.file_size).replace(b"\0", b"")  # It may be UTF-16.
            tags += (count := content.count(b"<"))
            if count > (most := round(MOST_TAGS * room)):
                cause = message("has more than the limit of {most:,} XML tags", most=most)
                raise InputError(cause, path)
            _check_width(content, path)
            if tags > (most := _FREE_TAGS + _TAGS_A_BYTE * packed):
                cause = message(
                    "has more than the limit of {most:,} XML tags for its size; save it again "
                    "from a spreadsheet, or as CSV",
                    most=most,
                )
                raise InputError(cause, path)
            if b"<!ENTITY" in content:
                raise InputError(message("declares XML entities, which no spreadsheet does"), path)
            if b"><f" in content:
                empty = empty or _UNCALCULATED.search(content)
                zero = zero or _STORED_ZERO.search(content)
            asks = asks or _ASKS_CALCULATION.search(content)
    if cell := empty or (asks and zero):
        cause = message("has a formula that was never calculated; save the file from a spreadsheet")
        column = message("column {letters}", letters=cell[1].decode())
        raise InputError(cause, path, int(cell[2]), column)
    return room


def _check_width(content: bytes, path: Path) -> None:
    """openpyxl builds a whole row before it gives any of it."""
    starts = chain((row.start() for row in _ROW.finditer(content)), [len(content)])
    for start, end in pairwise(starts):
        if end - start > MOST_COLUMNS and any(
            islice(_CELL.finditer(content, start, end), MOST_COLUMNS, None)
        ):
            cause = message(
                "has more than the limit of {most:,} {things}",
                most=MOST_COLUMNS,
                things=message("columns"),
            )
            raise InputError(cause, path)


def _rows(sheet: Any, hidden: set[int], merged: "_Merged", path: Path) -> Cells:
    widest, epoch = 0, sheet.parent.epoch
    with _damage_reported(path):
        sheet.reset_dimensions()  # Some programs declare a wrong size.
        for number, row in enumerate(sheet.rows, 1):
            cells = [_shown(cell, epoch) for cell in row]
            # A workbook leaves out a row's last empty cells; a CSV file does not.
            widest = max(widest, len(cells))
            if cells:
                cells += [""] * (widest - len(cells))
                merged.fill(number, cells)
            yield number, cells, number in hidden


def _hidden_rows(content: bytes) -> tuple[set[int], int]:
    """By hand, by a filter or by a height of nothing, which read-only openpyxl does not tell.
    With them comes the last row's number."""
    hidden, number = set(), 0
    for row in _ROW.finditer(content):
        numbered = _ROW_NUMBER.search(row[1])
        number = int(numbered[1]) if numbered else number + 1
        if _HIDDEN.search(row[1]):
            hidden.add(number)
    return hidden, number


class _Merged:
    """A cell merged over several rows holds for each of them, but only the first stores it."""

    def __init__(self, content: bytes) -> None:
        from openpyxl.utils import column_index_from_string

        self._starts: dict[int, dict[int, int]] = {}  # by first row and column: the last row
        self._running: dict[int, tuple[int, str]] = {}  # by column: the last row, and the text
        for found in _MERGED.finditer(content) if b"mergeCell" in content else ():
            column = column_index_from_string(found[1].decode()) - 1
            self._starts.setdefault(int(found[2]), {})[column] = int(found[3])

    def fill(self, number: int, cells: list[str]) -> None:
        if any(cells):  # A row with nothing of its own is only the lower half of the one above.
            self._running = {c: span for c, span in self._running.items() if span[0] >= number}
            for column, (_, text) in self._running.items():
                cells[column] = text
        for column, last in self._starts.pop(number, {}).items():
            if column < len(cells):
                self._running[column] = last, cells[column]


def _shown(cell: Any, epoch: datetime) -> str:
    """With its number format applied where that changes what the cell means."""
    value = cell.value
    if value is None or isinstance(value, str | bool) or not cell.has_style:
        return _typed(value)
    built_in, form = cell.style_array.numFmtId, cell.number_format[:_LONGEST_FORMAT]
    if isinstance(value, int | float) and built_in in _JAPANESE_DATES + _JAPANESE_TIMES:
        from openpyxl.utils.datetime import from_excel

        with suppress(OverflowError, ValueError):
            value = from_excel(value, epoch)
    if isinstance(value, datetime) and value.year >= _FIRST_YEAR and value.time() == time():
        if built_in not in _JAPANESE_TIMES and not _shows_time(form):
            return value.date().isoformat()
    elif isinstance(value, int) and value >= 0 and (pattern := _padding(form)):
        return _padded(value, pattern)
    return _typed(value)


@lru_cache(maxsize=256)
def _shows_time(form: str) -> bool:
    return "h" in re.sub(r'"[^"]*"|\\.|\[[^]]*]', "", form).lower()


@lru_cache(maxsize=256)
def _padding(form: str) -> tuple[str, ...]:
    """The parts of a format such as `00000`, `000-0000` or `"C"000`; none for any other."""
    form = re.sub("_.", "", form.partition(";")[0])
    parts = re.findall(r'0|-|"[^"]*"|\\.', form)
    return tuple(parts) if "".join(parts) == form and parts.count("0") > 1 else ()


def _padded(number: int, parts: tuple[str, ...]) -> str:
    digits = str(number).zfill(places := parts.count("0"))
    first = len(digits) - places + 1  # The first place takes whatever does not fit.
    filling = iter([digits[:first], *digits[first:]])
    return "".join(next(filling) if part == "0" else part.strip('"\\') for part in parts)


def _typed(value: object) -> str:
    match value:
        case None:
            return ""
        case float():
            return f"{value:.15g}"  # As Excel shows it: 135.07, not 135.07000000000002.
        case datetime() if value.year < _FIRST_YEAR:
            return value.time().isoformat()
        case datetime() | time():
            return value.isoformat()
    return str(value)
