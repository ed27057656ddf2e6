import csv
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from engine.basics.errors import InputError
from engine.files import export
from engine.files.export import as_clipboard_text, write_table

HEADERS = ["顧客", "qty", "price", "day", "time", "flag", "nothing"]
NINE_IN_OSAKA = datetime(2026, 12, 21, 0, 0, tzinfo=UTC)
ROW = ['大阪, "北浜"', -3, Decimal("-0.0001"), date(2027, 3, 11), NINE_IN_OSAKA, True, None]
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1", "＝1+1", "-"]


def test_csv_has_a_byte_order_mark_and_japan_time(tmp_path):
    write_table(tmp_path / "t.CSV", HEADERS, [ROW])
    assert (tmp_path / "t.CSV").read_bytes().decode() == (
        "\ufeff顧客,qty,price,day,time,flag,nothing\r\n"
        '"大阪, ""北浜""",-3,-0.0001,2027-03-11,2026-12-21 09:00:00,true,\r\n'
    )


def test_a_workbook_keeps_each_value_s_type(tmp_path):
    write_table(tmp_path / "t.xlsx", HEADERS, iter([ROW]))
    assert list(load_workbook(tmp_path / "t.xlsx").active.values) == [
        tuple(HEADERS),
        (ROW[0], -3, -0.0001, datetime(2027, 3, 11), datetime(2026, 12, 21, 9), True, None),
    ]


def test_text_is_never_a_formula_in_csv(tmp_path):
    write_table(tmp_path / "t.csv", ["=h"], [[text] for text in (*FORMULAS, "-1,250.5")])
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [row[0] for row in csv.reader(file)]
    assert cells == ["'=h", *("'" + text for text in FORMULAS), "-1,250.5"]


def test_text_stays_text_in_a_workbook(tmp_path):
    texts = [*FORMULAS, "#N/A", "007"]
    write_table(tmp_path / "t.xlsx", ["=h"], [[v] for v in (*texts, "a\0b", 1234567890123456789)])
    cells = load_workbook(tmp_path / "t.xlsx").active["A"]
    assert [cell.value for cell in cells] == ["=h", *texts, "a\ufffdb", "1234567890123456789"]
    assert {cell.data_type for cell in cells} == {"s"}


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(export, "SHEET_ROWS", 3)
    write_table(tmp_path / "t.xlsx", ["n"], [[n] for n in range(4)])
    sheets = [[row[0] for row in sheet.values] for sheet in load_workbook(tmp_path / "t.xlsx")]
    assert sheets == [["n", 0, 1], ["n", 2, 3]]


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_a_failure_midway_leaves_the_old_file_and_nothing_else(tmp_path, name):
    def rows():
        yield from [[1]] * 300
        raise OSError(28, "No space left on device")

    (tmp_path / name).write_text("old")
    with pytest.raises(InputError, match="cannot be written: No space left"):
        write_table(tmp_path / name, ["n"], rows())
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "old"}


@pytest.mark.parametrize(("name", "cause"), [("t.pdf", "end in .csv"), ("no/t.csv", "written")])
def test_a_bad_name_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        write_table(tmp_path / name, ["n"], [])


def test_clipboard_text_is_tab_separated_and_harmless():
    rows = [["=1+1", -5, None], ["a\tb", Decimal("1E+3"), False]]
    assert as_clipboard_text(rows) == '\'=1+1\t-5\t\n"a\tb"\t1000\tfalse'
