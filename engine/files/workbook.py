"""An xlsx workbook's cells as the text that a person would have typed."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from pathlib import Path
from typing import Any, Final
from zipfile import ZipFile

from engine.basics.errors import InputError, message

ZIP_MARK: Final = b"PK\x03\x04"
LARGEST_UNPACKED: Final = 64 << 20
MOST_PARTS: Final = 1000
MOST_TAGS: Final = 5_000_000  # in one part; a cell has about four

# A cell that has a formula and no saved result, which openpyxl would take for an empty one.
_UNCALCULATED: Final = re.compile(
    rb'<c r="([A-Z]+)(\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)

Cells = Iterator[tuple[int, list[str]]]


def read_workbook(data: bytes, path: Path) -> Iterator[tuple[str, int, Cells]]:
    """Each visible sheet's name, how many rows it claims, and its rows with their numbers."""
    from openpyxl import load_workbook  # Late: it takes a tenth of a second.

    with _damage_reported(path), warnings.catch_warnings(action="ignore"):
        _inspect(data, path)
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            yield sheet.title, sheet.max_row or 0, _rows(sheet, path)


@contextmanager
def _damage_reported(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl raises whatever its zip and XML readers happen to.
        cause = message("is damaged, or is not an xlsx workbook; save it again as .xlsx or as CSV")
        raise InputError(cause, path) from None


def _inspect(data: bytes, path: Path) -> None:
    """Before openpyxl sees it. A part is never unpacked beyond the size that it declares."""
    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MOST_PARTS:
            cause = message("has more than the limit of {most:,} parts", most=MOST_PARTS)
            raise InputError(cause, path)
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            cause = message(
                "unpacks to more than the limit of {most} MB", most=LARGEST_UNPACKED >> 20
            )
            raise InputError(cause, path)
        for part in parts:
            with archive.open(part) as file:
                content = file.read(part.file_size)
            if part.filename.endswith(".xml") and content.count(b"<") > MOST_TAGS:
                cause = message("has more than the limit of {most:,} XML tags", most=MOST_TAGS)
                raise InputError(cause, path)
            if b"<!ENTITY" in content.replace(b"\0", b""):
                raise InputError(message("declares XML entities, which no spreadsheet does"), path)
            if cell := _UNCALCULATED.search(content):
                cause = message(
                    "has a formula that was never calculated; save the file from a spreadsheet"
                )
                column = message("column {letters}", letters=cell[1].decode())
                raise InputError(cause, path, int(cell[2]), column)


def _rows(sheet: Any, path: Path) -> Cells:
    widest = 0
    with _damage_reported(path):
        sheet.reset_dimensions()  # Some programs declare a wrong size.
        for number, values in enumerate(sheet.values, 1):
            cells = [_typed(value) for value in values]
            # A workbook leaves out a row's last empty cells; a CSV file does not.
            widest = max(widest, len(cells))
            yield number, cells + [""] * (widest - len(cells)) if cells else []


def _typed(value: object) -> str:
    match value:
        case None:
            return ""
        case float():
            return f"{value:.15g}"  # As Excel shows it: 135.07, not 135.07000000000002.
        case datetime() if value.year < 1905:  # A time of day, on the spreadsheet's first day.
            return value.time().isoformat()
        case datetime() | time():
            return value.isoformat()
    return str(value)
