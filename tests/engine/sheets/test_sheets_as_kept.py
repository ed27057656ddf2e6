"""Order sheets as people keep them. `sheets/` holds files saved by spreadsheets and by hand."""

import json
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path

import pytest
from openpyxl import Workbook

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.files import tables
from engine.files.tables import text_sheet
from engine.host import Host
from engine.messages.commands import Amend, Cancel
from engine.sheets.columns import UnsettledColumns
from engine.sheets.order_cells import Check
from engine.sheets.reading import order_sheet, read_order_file
from engine.sheets.rehearsal import rehearse
from engine.sheets.rows import Reading
from terminal.cli import main
from tests.kit import NK, order, setup

SHEETS = Path(__file__).parent / "sheets"
HEADER = "by,id,symbol,side,qty,price"
ROW = f"ALPHA,a,{NK},buy,5,65000"
GTD = [("GTD", "2026-12-25", "2026-12-21T09:05:00+09:00")]


@pytest.fixture
def run(capsys):
    def run(name):
        arguments = ["run", str(SHEETS / "market.yaml"), "--events", "--orders", str(SHEETS / name)]
        code, (out, err) = main(arguments), capsys.readouterr()
        records = map(json.loads, out.splitlines())
        return code, [record for record in records if record["event"] == "accepted"], err

    return run


@pytest.mark.parametrize(
    ("name", "fields", "orders", "note"),
    [
        ("test-sheet.csv", "id", [("s1",), ("b1",), ("b3",)], "3 of 3 cases passed"),
        (
            "broker-list.csv",
            "by symbol side qty price tif",
            [
                ("ALPHA", "NK225MF-202703", "sell", 5, "65005", "GFD"),
                ("ALPHA", NK, "buy", 2, None, "FAK"),
            ],
            "not used: No",
        ),
        ("input-method.csv", "price", [("64990",), ("-20",), ("135.07",)], ""),
        ("no-customer.csv", "account customer", [("own", None)] * 2, ""),
        ("leading-zeros.xlsx", "id customer", [("001", "00123")], ""),
        ("merged-cells.xlsx", "tif customer", [("FOK", "C001")] * 2, ""),
        ("formula-result.xlsx", "price", [("0.02",)], ""),
        ("japanese-date-format.xlsx", "tif until time", GTD, ""),
        ("japanese-time-format.xlsx", "tif until time", GTD, ""),
        ("totals-row.xlsx", "id", [("o1",)], "row 3 holds totals"),
        ("hidden-row.xlsx", "qty", [(5,), (500,)], "row 3 is hidden"),
        ("newest-first.csv", "id", [("o2",), ("o1",)], "row 3 moves the clock to the next day"),
    ],
)
def test_what_is_sent(run, name, fields, orders, note):
    code, accepted, err = run(name)
    assert [tuple(record[field] for field in fields.split()) for record in accepted] == orders
    assert code == 0
    assert note in err


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("second-sheet.xlsx", ":1: is on the sheet 続き"),
        ("unquoted-thousands.csv", ":2: price: 1,250"),
        ("date-without-time.xlsx", ":2: time: 2026-12-22 has no time of day"),
    ],
)
def test_what_is_refused(run, name, cause):
    code, accepted, err = run(name)
    assert (code, accepted) == (2, [])
    assert cause in err


def sheet_of(*lines, **rest):
    return order_sheet([text_sheet("\n".join(lines), "pasted")], "pasted", Reading(**rest))


@pytest.mark.parametrize(
    ("header", "cells", "symbol"),
    [
        ("銘柄", "日経225mini 2027/03", "NK225MF-202703"),
        ("銘柄", "日経２２５ミニ　２０２７年３月限", "NK225MF-202703"),
        ("銘柄", "日経225マイクロ 27/03", "NK225MCF-202703"),
        ("銘柄", "日経225先物2703", NK),
        ("symbol", "Nikkei 225 Futures Mar 2027", NK),
        ("symbol", "Nikkei 225 Options 2027/03 Put 64000", "NK225E-202703-P-64000"),
        ("symbol", "NK225Fー202703・202706", f"{NK}/202706"),
        ("symbol", "NOSUCH-202703", "NOSUCH-202703"),
        ("銘柄,限月", "東証グロース市場250指数先物,202703", "MOTF-202703"),
        ("product,month", "mini-TOPIX Futures,Mar-27", "TOPIXMF-202703"),
        ("product,month", "nk225f,2027-03-01", NK),
        (
            "商品,限月,C/P,権利行使価格",
            '日経225オプション,2027/3,コール,"65,000"',
            "NK225E-202703-C-65000",
        ),
        ("product,month,right,strike", "NK225MWE,2027/01/06,P,64000", "NK225MWE-20270106-P-64000"),
        ("symbol,product,month", f"{NK},日経225先物,2027/03", NK),
    ],
)
def test_contracts_by_name(header, cells, symbol):
    (row,) = sheet_of(f"{header},side,qty,price", f"{cells},buy,1,65000").rows
    assert row.request == order("ALPHA", "R2", "buy", 1, 65000, symbol)


@pytest.mark.parametrize(
    ("header", "cells", "field", "cause"),
    [
        ("month", "2027/06", "symbol", "disagree"),
        ("month", "2027/13", "month", "not a contract month"),
        ("type", "成行", "price", "disagree"),
        ("type", "不成", "type", "one of market, limit"),
        ("date", "2026/12/22", "date", "no time of day"),
        ("date,time", "2026/12/22,2026/12/23 9:00", "date", "disagree"),
        ("expect", "rejected of_tick", "expect", "did you mean off_tick"),
        ("expect", "fine", "expect", "not a result such as"),
        ("action", "stop", "action", "one of new, amend"),
    ],
)
def test_a_row_that_contradicts_itself_or_says_too_little(header, cells, field, cause):
    (row,) = sheet_of(f"{HEADER},{header}", f"{ROW},{cells}").rows
    assert (row.request, row.fault.field) == (None, field)
    assert cause in row.fault.cause


def test_changes_take_their_desk_from_the_order_and_cannot_alter_its_other_terms():
    rows = sheet_of(
        f"{HEADER},区分",
        f"BRAVO,a,{NK},buy,5,65000,新規",
        f",a,{NK},買,4,-,訂正",
        ",a,,sell,4,,訂正",
        ",a,,,,,確認",
        f",a,{NK},buy,4,65000,取消",
    ).rows
    assert rows.pop(2).fault.field == "side"
    assert [row.request for row in rows[1:]] == [
        Amend("BRAVO", "a", None, 4),
        Check("BRAVO", "a"),
        Cancel("BRAVO", "a"),
    ]


def test_ditto_marks_titles_on_their_own_line_and_an_unlabelled_total():
    sheet = sheet_of(
        f"case,{HEADER},customer",
        "First",
        f",{ROW},C1",
        f",{ROW},〃",
        f"Second,{ROW},ー",
        ",,,,,15",
    )
    assert [(row.case, row.request.customer) for row in sheet.rows] == [
        ("First", "C1"),
        ("First", "C1"),
        ("Second", None),
    ]
    assert sheet.notes == ["row 6 holds totals, and is left out"]


@pytest.mark.parametrize(
    ("last", "cells", "doubted"),
    [("customer", "5,1,250", True), ("note", "1,250,65000", True), ("note", "5,250,cheap", False)],
)
def test_a_comma_that_may_split_a_number_is_said_aloud(last, cells, doubted):
    (row,) = sheet_of(f"{HEADER},{last}", f"ALPHA,a,{NK},buy,{cells}").rows
    assert bool(row.doubt) == doubted
    tabbed = sheet_of(f"{HEADER},{last}\nALPHA,a,{NK},buy,{cells}".replace(",", "\t"))
    assert tabbed.rows[0].doubt is None


def test_all_unknown_columns_are_named_and_can_be_given_a_meaning():
    lines = f"{HEADER},Validity,担当,価格(千円)", f"{ROW},FOK,A,65"
    with pytest.raises(UnsettledColumns, match=r"(?s)3 unknown.*Validity.*担当.*千円") as raised:
        sheet_of(*lines)
    unknown = {one.text: one.example for one in raised.value.headings if not one.meaning}
    assert unknown == {"Validity": "FOK", "担当": "A", "価格(千円)": "65"}
    meanings = {"validity": "tif", "担当": "unused", "価格(千円)": "unused"}
    assert sheet_of(*lines, meanings=meanings).rows[0].request.tif == "FOK"


def test_a_header_that_is_all_the_users_own_can_be_mapped_too():
    with pytest.raises(UnsettledColumns, match="4 unknown"):
        sheet_of("What,Way,Size,Level", f"{NK},buy,1,65000")


def saved(tmp_path, rows, change):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(tmp_path / "o.xlsx")
    return read_order_file(tmp_path / "o.xlsx").whole().rows


@pytest.mark.parametrize(
    ("form", "shown"),
    [("000-0000", "000-0123"), ('"C"0000', "C0123"), ("00", "123"), ("0_ ", "123")],
)
def test_a_reference_is_read_as_it_is_shown(tmp_path, form, shown):
    rows = [[*HEADER.split(","), "customer"], [*ROW.split(","), 123]]
    (row,) = saved(tmp_path, rows, lambda sheet: setattr(sheet["G2"], "number_format", form))
    assert row.request.customer == shown


def test_an_order_merged_over_two_lines_is_one_order(tmp_path):
    def merge(sheet):
        for column in "ABCDEF":
            sheet.merge_cells(f"{column}2:{column}3")

    assert len(saved(tmp_path, [HEADER.split(","), ROW.split(",")], merge)) == 1


def test_midnight_is_taken_where_the_cell_shows_it_and_a_month_may_be_a_date(tmp_path):
    header = ["time", "product", "month", "side", "qty", "price"]
    cells = [datetime(2026, 12, 22), "NK225F", date(2027, 3, 1), "buy", 1, 65000]
    lists = ["ALPHA", "buy", "GFD", "own"]
    (row,) = saved(tmp_path, [header, cells], lambda s: s.parent.create_sheet().append(lists))
    assert (row.time, row.request.symbol) == (datetime(2026, 12, 22, tzinfo=JST), NK)


def test_a_real_fraction_of_a_tick_is_not_rounded_away():
    (row,) = sheet_of(HEADER, "ALPHA,a,JGBLF-202703,buy,1,135.070000010000").rows
    assert row.request.price == Decimal("135.07000001")


def test_text_that_a_workbook_repeats_counts_towards_a_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "MOST_LETTERS", 1000)
    with pytest.raises(InputError, match="limit of 1,000 characters"):
        saved(tmp_path, [["x" * 600] * 2], lambda sheet: None)


@pytest.mark.parametrize("agreed", [False, True])
def test_doubtful_rows_are_held_back_until_the_user_agrees(agreed):
    results = rehearse(read_order_file(SHEETS / "newest-first.csv"), hosted(), agreed)
    assert [result.doubt is not None for result in results] == [False, True]
    assert results[1].moment == (datetime(2026, 12, 22, 9, 5, tzinfo=JST) if agreed else None)


def test_a_night_session_passes_midnight_without_a_doubt():
    sheet = sheet_of(f"time,{HEADER}", f"23:50,{ROW}", f"0:10,{ROW}")
    results = rehearse(sheet, hosted("2026-12-21 23:00"), agreed=False)
    assert [(r.doubt, r.moment.time()) for r in results] == [
        (None, time(23, 50)),
        (None, time(0, 10)),
    ]


def rows_of(text):
    return order_sheet([text_sheet(text, "pasted")], "pasted").rows


def test_a_bad_order_does_not_make_its_cancellation_a_bad_row():
    text = f"action,firm,id,symbol,side,qty,price\n,bravo,a,{NK},buy,two,65000\ncancel,,a"
    bad, cancel = rows_of(text)
    assert (bad.fault.field, cancel.request) == ("qty", Cancel("BRAVO", "a"))


@pytest.mark.parametrize(("price", "doubted"), [("2.000", True), ("2", False), ("99.000", False)])
def test_a_price_whose_point_could_mark_thousands_is_doubted(price, doubted):
    (row,) = rows_of(f"{HEADER}\nALPHA,a,NK225E-202703-C-65000,sell,1,{price}")
    assert bool(row.doubt) == doubted


def test_a_stray_zero_byte_does_not_pass_for_utf_16(tmp_path):
    (path := tmp_path / "o.csv").write_bytes(f"{HEADER}\n{ROW}\0".encode())
    assert path.stat().st_size % 2 == 0
    with pytest.raises(InputError, match="is not text"):
        read_order_file(path)


def hosted(*start):
    (host := Host()).start(setup(*start))
    return host
