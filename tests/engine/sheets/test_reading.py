from datetime import date, datetime, time
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.files import tables
from engine.files.tables import text_sheet
from engine.sheets.reading import order_sheet, read_order_file
from engine.sheets.rows import Reading
from tests.kit import NK, order

HEADER = "by,id,symbol,side,qty,price"
PLAIN = f"{HEADER}\nALPHA,a1,{NK},buy,1200,65010\nBRAVO,b1,{NK},sell,3,market\n"
ORDERS = [order("ALPHA", "a1", "buy", 1200, 65010), order("BRAVO", "b1", "sell", 3, None)]
JAPANESE = (
    "12月21日の注文\n\n参加者,注文番号,銘柄,売買,数量,価格,備考\n"
    f'ＡＬＰＨＡ,a1,{NK},買,１，２００枚,"¥65,010","至急,\n確認"\n,,,,,,\nBRAVO,b1,{NK},売,３,成行,\n'
)


def rows_of(text, **rest):
    return order_sheet([text_sheet(text, "pasted")], "pasted", Reading(**rest)).rows


def workbook(path, *sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
        (PLAIN.replace("\n", "\r"), "utf-8"),
        ("sep=;\n" + PLAIN.replace(",", ";").replace("65010", "65,010"), "utf-8"),
        ("Orders for Monday, by desk\n\n" + PLAIN.replace(",", " , "), "utf-8"),
        (PLAIN.lower().replace(HEADER, "By,Order ID,SYMBOL,Buy/Sell,Quantity,Price"), "utf-8"),
        (PLAIN.replace("BRAVO", f"{HEADER}\nBRAVO"), "utf-8"),
        (JAPANESE, "utf-8"),
        (JAPANESE.replace("¥", "\\"), "cp932"),
    ],
)
def test_files_as_people_save_them(tmp_path, text, encoding):
    (tmp_path / "o.csv").write_bytes(text.encode(encoding))
    assert [row.request for row in read_order_file(tmp_path / "o.csv").rows] == ORDERS


def test_a_row_keeps_the_line_on_which_it_begins():
    assert [row.line for row in rows_of(JAPANESE)] == [4, 7]


def test_a_workbook_s_numbers_days_and_times(tmp_path):
    header = [*HEADER.split(","), "tif", "until", "low latency", "time"]
    first = ["ALPHA", 7, NK, "buy", 2.0, 135.07000000000002, "GTD", date(2027, 1, 5), True, time(9)]
    second = ["BRAVO", "b1", NK, "sell", 3, "market", None, None, None, datetime(2026, 12, 22, 9)]
    rows = read_order_file(
        workbook(tmp_path / "o.xlsx", [["Title"], [], header, first, second])
    ).rows
    rest = {"tif": "GTD", "until": date(2027, 1, 5), "low_latency": True}
    assert [(row.line, row.time, row.request) for row in rows] == [
        (4, time(9), order("ALPHA", "7", "buy", 2, "135.07", **rest)),
        (5, datetime(2026, 12, 22, 9, tzinfo=JST), ORDERS[1]),
    ]


@pytest.mark.parametrize(
    ("cells", "field", "cause"),
    [
        ("buy,1,", "price", "write a price, or market"),
        ("buy,1", "price", "write a price, or market"),
        ('buy,1,"135,07"', "price", "decimals with a point"),
        ("buy,1.000,65010", "qty", "could be a decimal or thousands"),
        ("both,1,65010", "side", "one of buy, sell"),
        ("buy,1,#N/A", "price", "spreadsheet's error"),
        ('buy,1,"650\n10"', "price", "several lines"),
        ("buy,1,65010,01/02/2027", "until", "either of two days"),
        ("buy,1,65010,,0.375", "time", "not a time of day"),
        ("buy,1,65010,,,,extra", None, "column 10, which has no heading"),
    ],
)
def test_a_bad_row_is_marked_and_the_others_are_kept(cells, field, cause):
    bad, good = rows_of(f"{HEADER},until,time,note\nALPHA,x,{NK},{cells}\n{PLAIN.splitlines()[1]}")
    assert (bad.request, bad.fault.line, bad.fault.field) == (None, 2, field)
    assert cause in bad.fault.cause
    assert good.request == ORDERS[0]


def test_an_unquoted_thousands_separator_cannot_slide_into_a_remark():
    (row,) = rows_of(f"{HEADER},note\nALPHA,x,{NK},buy,1,65,010,")
    assert "needs quotation marks" in row.fault.cause


def test_an_order_above_the_header_is_not_taken_for_a_title():
    assert "above the header" in rows_of(f"ALPHA,x,{NK},buy,1,65010\n{PLAIN}")[0].fault.cause


@pytest.mark.parametrize(
    ("first", "second", "is_fault"),
    [
        ("9:00", "9:00", False),
        ("23:50", "0:10", False),
        ("15:00", "9:00", False),
        ("9:05", "9:01", True),
        ("2026-12-21 9:05", "9:01", True),
        ("2026-12-22 9:00", "2026-12-21 9:00", True),
    ],
)
def test_a_time_out_of_order_does_not_jump_a_day(first, second, is_fault):
    header, *lines = PLAIN.splitlines()
    rows = rows_of(f"time,{header}\n{first},{lines[0]}\n{second},{lines[1]}")
    assert [row.fault is not None for row in rows] == [False, is_fault]


def test_defaults_fill_absent_columns_only():
    defaults = {"desk": "DELTA", "id_prefix": "P-"}
    (row,) = rows_of(f"symbol\tside\tqty\tprice\n{NK}\tB\t1\t65010", **defaults)
    assert row.request == order("DELTA", "P-2", "buy", 1, 65010)
    assert rows_of(PLAIN.replace("ALPHA", ""), **defaults)[0].fault.field == "by"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "has no header row; it needs the columns symbol, side, qty, price"),
        (HEADER, ":1: has a header but no orders"),
        (
            PLAIN.replace("price", "price,tiff"),
            ":1: tiff: there is no such column; did you mean tif",
        ),
        (PLAIN.replace("price", "price,価格"), ":1: price: has two columns"),
        (PLAIN.replace("qty,", ""), ":1: qty: this column is required"),
        (PLAIN.replace("a1", '"a1'), ":2: has a quotation mark that is not closed"),
    ],
)
def test_a_bad_table_is_refused_whole(text, message):
    with pytest.raises(InputError, match=message):
        rows_of(text)


TABLE = [line.split(",") for line in PLAIN.splitlines()]


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ([TABLE, TABLE], "on several sheets"),
        ([[TABLE[0], [*TABLE[1][:5], "=65000+10"]]], ":2: column F: has a formula that was never"),
    ],
)
def test_a_doubtful_workbook_is_refused(tmp_path, sheets, message):
    with pytest.raises(InputError, match=message):
        read_order_file(workbook(tmp_path / "o.xlsx", *sheets))


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ([b" " * (33 << 20)] * 2, "unpacks to more than the limit of 64 MB"),
        ([b"<c/>" * 5_000_001], "limit of 5,000,000 XML tags"),
        ([b""] * 1001, "limit of 1,000 parts"),
        ([b'<!DOCTYPE a [<!ENTITY b "c">]><a/>'], "XML entities"),
        ([b"a letter"], "not an xlsx workbook"),
    ],
    ids=["bomb", "tags", "parts", "entities", "another archive"],
)
def test_an_archive_is_inspected_before_it_is_opened(tmp_path, parts, cause):
    with ZipFile(tmp_path / "o.xlsx", "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for number, content in enumerate(parts):
            archive.writestr(f"{number}.xml", content)
    with pytest.raises(InputError, match=cause):
        read_order_file(tmp_path / "o.xlsx")


def test_an_old_workbook_is_named_as_such(tmp_path):
    (tmp_path / "o.xls").write_bytes(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
    with pytest.raises(InputError, match=r"old \.xls"):
        read_order_file(tmp_path / "o.xls")


@pytest.mark.parametrize(
    ("limit", "most"),
    [("MOST_ROWS", 3), ("MOST_CELLS", 21), ("MOST_LINES", 3), ("MOST_COLUMNS", 6)],
)
def test_limits_of_size(monkeypatch, limit, most):
    monkeypatch.setattr(tables, limit, most)
    assert len(rows_of(PLAIN)) == 2
    with pytest.raises(InputError, match=f"more than the limit of {most}"):
        rows_of(PLAIN + "one,more,row,of,just,seven,cells")


def test_a_customer_with_no_account_makes_the_order_a_customers():
    cells = ("C9,", ",", "C9,own")
    lines = [f"ALPHA,a{n},{NK},buy,1,65000,{cell}" for n, cell in enumerate(cells)]
    rows = rows_of("\n".join([f"{HEADER},customer,account", *lines]))
    assert [row.request.account for row in rows] == ["customer", "own", "own"]
