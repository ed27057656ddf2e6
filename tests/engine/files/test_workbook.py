from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest

from engine.basics.errors import InputError
from engine.files import workbook
from engine.files.tables import read_sheets

SHEET, STYLES = "xl/worksheets/sheet1.xml", "xl/styles.xml"


def stuffed(folder, part, before, stuffing, encoding="utf-8"):
    book = openpyxl.Workbook()
    book.active.append(["side", "qty"])
    book.save(folder / "plain.xlsx")
    path = folder / "stuffed.xlsx"
    with ZipFile(folder / "plain.xlsx") as old, ZipFile(path, "w", ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = old.read(name)
            if name == part:
                content = content.decode().replace(before, stuffing + before).encode(encoding)
            new.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("part", "before", "stuffing", "times", "encoding", "cause"),
    [
        (SHEET, "</row>", "<c/>", 16_383, "utf-8", "16,384 columns"),
        (SHEET, "</row>", "<c/>", 16_383, "utf-16", "16,384 columns"),
        (SHEET, "</row>", "<c/>", 1_000_000, "utf-8", "16,384 columns"),
        (SHEET, "</row>", "<other/>", 1_000_000, "utf-8", "for its size"),
        (SHEET, "</sheetData>", f"<row>{'<c/>' * 16_000}</row>", 60, "utf-8", "for its size"),
        (STYLES, "</cellXfs>", "<xf/>", 1_000_000, "utf-8", "for its size"),
    ],
    ids=range(6),
)
def test_a_small_file_that_would_be_costly_is_refused_unread(
    tmp_path, monkeypatch, part, before, stuffing, times, encoding, cause
):
    path = stuffed(tmp_path, part, before, stuffing * times, encoding)
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    with pytest.raises(InputError, match=cause):
        read_sheets(path)


def test_the_widest_row_that_excel_allows_is_read(tmp_path):
    (sheet,) = read_sheets(stuffed(tmp_path, SHEET, "</row>", "<c/>" * 16_382))
    assert len(sheet.rows[0].cells) == 16_384


def test_only_a_workbook_that_is_large_itself_may_unpack_to_more(tmp_path, monkeypatch):
    path = stuffed(tmp_path, SHEET, "</sheetData>", " " * (2 << 20))
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED", 1 << 20)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_sheets(path)
    monkeypatch.setattr(workbook, "_BYTES_FOR_ROOM", 1)
    assert read_sheets(path)[0].rows[0].cells == ["side", "qty"]
    with pytest.raises(InputError, match="limit of 4 MB"):
        read_sheets(stuffed(tmp_path, SHEET, "</sheetData>", " " * (4 << 20)))
