"""Tables as CSV, xlsx and clipboard text that Japanese Excel opens correctly."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import IO, Any, Final, NamedTuple

from engine.basics.clock import in_jst
from engine.basics.errors import InputError, message
from engine.basics.whole_file import written_whole
from engine.messages.fields import as_text

Rows = Iterable[Sequence[object]]

SHEET_ROWS: Final = 1_048_576  # Excel's limit: a longer table goes on in further sheets
_CELL_LETTERS: Final = 32_767
_EXACT_DIGITS: Final = 15  # Excel rounds a number with more
_MEASURED_ROWS: Final = 200  # that decide the widths of the columns
_PRINTED_WIDTH: Final = 200  # letters across a page
_MOMENT_WIDTH: Final = 25
_LINE_POINTS, _TALLEST_ROW = 15, 409
_A4: Final = 9
_WRAPPED, _ALARMING = "Wrapped", "Alarming"
# Japanese Excel starts a formula at the full-width signs too.
_FORMULA: Final = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r]")
_SIGNED_NUMBER: Final = re.compile(r"[-+][\d,]*\.?\d+%?", re.ASCII)
_UNWRITABLE: Final = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class ExportTable(NamedTuple):
    name: str  # of its sheet
    headers: Sequence[str]
    rows: Rows
    printed: int = 0  # So many columns fit across a page of A4, and their long texts wrap.


class Alarming(str):
    """Text that a workbook shows in white on red."""


def write_table(path: Path, headers: Sequence[str], rows: Rows) -> None:
    """CSV or xlsx, by the suffix. If anything fails, `rows` too, an old file stays as it was."""
    write = {".csv": _write_csv, ".xlsx": _write_workbook}.get(path.suffix.lower())
    if write is None:
        raise InputError(message("cannot be written: the name should end in .csv or .xlsx"), path)
    with written_whole(path) as file:
        write(file, headers, rows)


def write_workbook(path: Path, tables: Sequence[ExportTable], creator: str = "Kitahama") -> None:
    with written_whole(path) as file:
        _write_sheets(file, tables, creator)


def writable(text: str) -> str:
    """Without the characters that XML and UTF-8 cannot hold."""
    return _UNWRITABLE.sub("\ufffd", text)


def as_clipboard_text(rows: Rows) -> str:
    """Tab-separated, as spreadsheets paste it."""
    text = io.StringIO()
    csv.writer(text, "excel-tab").writerows(map(_as_texts, rows))
    return text.getvalue().replace("\r\n", "\n").removesuffix("\n")


def _as_texts(row: Sequence[object]) -> list[str]:
    return [_harmless(value) if isinstance(value, str) else _spelled(value) for value in row]


def _spelled(value: object) -> str:
    return "" if value is None else writable(as_text(value))


def _harmless(text: str) -> str:
    """A spreadsheet takes whatever follows an apostrophe for text."""
    is_formula = _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text)
    return "'" + _spelled(text) if is_formula else _spelled(text)


def _write_csv(file: IO[bytes], headers: Sequence[str], rows: Rows) -> None:
    # Without the byte-order mark, Japanese Excel reads the file as Shift-JIS.
    text = io.TextIOWrapper(file, "utf-8-sig", newline="")
    csv.writer(text).writerows(map(_as_texts, chain([headers], rows)))
    text.detach()


def _write_workbook(file: IO[bytes], headers: Sequence[str], rows: Rows) -> None:
    _write_sheets(file, [ExportTable("", headers, rows)])


def _write_sheets(
    file: IO[bytes], tables: Sequence[ExportTable], creator: str = "Kitahama"
) -> None:
    from openpyxl import Workbook  # Late: it takes a tenth of a second.
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator = creator
    _add_styles(book)
    try:
        for table in tables:
            rows, count = iter(table.rows), 0
            first = list(islice(rows, _MEASURED_ROWS))
            sheet = _add_sheet(book, table, first)
            for count, row in enumerate(chain(first, rows)):
                if count and count % (SHEET_ROWS - 1) == 0:
                    sheet = _add_sheet(book, table, first)
                if table.printed:
                    _fit_height(sheet, count % (SHEET_ROWS - 1) + 2, row)
                sheet.append([_cell(sheet, value, bool(table.printed)) for value in row])
            if table.printed:
                last = count % (SHEET_ROWS - 1) + 2
                sheet.print_area = f"A1:{get_column_letter(table.printed)}{last}"
    except BaseException:
        book.save(io.BytesIO())  # Only saving closes and removes openpyxl's temporary files.
        raise
    book.save(file)


def _add_styles(book: Any) -> None:
    from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill

    wrapped, plain = Alignment(wrap_text=True), Font(name="Calibri", size=11)
    white, red = Font(name="Calibri", size=11, bold=True, color="FFFFFF"), "B3261E"
    book.add_named_style(NamedStyle(_WRAPPED, plain, alignment=wrapped))
    book.add_named_style(NamedStyle(_ALARMING, white, PatternFill("solid", red), alignment=wrapped))


def _add_sheet(book: Any, table: ExportTable, sample: list[Sequence[object]]) -> Any:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet(table.name or f"Sheet{len(book.worksheets) + 1}")
    sheet.freeze_panes = "A2"
    if table.printed:
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", _A4
        sheet.page_setup.fitToHeight, sheet.sheet_properties.pageSetUpPr.fitToPage = 0, True
        sheet.print_title_rows, sheet.print_options.gridLines = "1:1", True
        sheet.oddFooter.center.text = "&A  &P / &N"
    most = max(_PRINTED_WIDTH // table.printed, _MOMENT_WIDTH) if table.printed else 80
    # Excel shows a date or a number as #### in a column that is too narrow.
    for number, column in enumerate(zip_longest(table.headers, *sample), 1):
        widest = max(_width(_spelled(value)) for value in column)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(widest + 3, 12), most)
    cells = [_new_cell(sheet, _spelled(header)) for header in table.headers]
    for cell in cells:
        cell.font = Font(name="Calibri", size=11, bold=True)
    sheet.append(cells)
    return sheet


def _fit_height(sheet: Any, number: int, row: Sequence[object]) -> None:
    """A spreadsheet does not always make room for wrapped text by itself."""
    widths = (column.width - 3 for column in sheet.column_dimensions.values())
    texts = (
        (text, width) for text, width in zip(row, widths, strict=False) if isinstance(text, str)
    )
    lines = max((1 + (_width(text) - 1) // width for text, width in texts), default=1)
    if lines > 1:
        sheet.row_dimensions[number].height = min(_LINE_POINTS * lines, _TALLEST_ROW)


def _width(text: str) -> int:
    return len(text.encode("cp932", "replace"))


def _cell(sheet: Any, value: object, wraps: bool) -> object:
    """The bare value wherever openpyxl would write it rightly, which is much quicker."""
    if isinstance(value, datetime):
        cell = _new_cell(sheet, in_jst(value).replace(tzinfo=None))
        cell.number_format = "yyyy-mm-dd hh:mm:ss.000"
        return cell
    if value is None or isinstance(value, float | date) or _is_exact(value):
        return value
    text = _spelled(value)[:_CELL_LETTERS]
    if wraps and (isinstance(value, Alarming) or len(text) > _MOMENT_WIDTH // 2):
        cell = _new_cell(sheet, text)
        cell.style = _ALARMING if isinstance(value, Alarming) else _WRAPPED
        return cell
    # openpyxl would make a formula of =1+1, and an error of #N/A.
    return _new_cell(sheet, text) if text.startswith(("=", "#")) else text


def _new_cell(sheet: Any, value: str | datetime) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, value)
    if isinstance(value, str):
        cell.data_type = "s"
    return cell


def _is_exact(value: object) -> bool:
    return (
        isinstance(value, int | Decimal)
        and Decimal(value).is_finite()
        and len(Decimal(value).normalize().as_tuple().digits) <= _EXACT_DIGITS
    )
