"""The samples are invented figures in JPX's layouts."""

import csv
import tomllib
from datetime import datetime, time
from decimal import Decimal
from pathlib import Path

import pytest

import resources
from engine import Exchange
from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.files.export import write_table
from engine.files.jpx import read_market_file
from engine.rulebook.loading import load_rulebook
from engine.views.records import SHOWS, ShowContract, ShowSeries

SAMPLES = Path(__file__).parent / "samples"
RB, TP = "rb20261218.csv", "ose20261218tp.csv"
ENGLISH = (
    "Issue Code,Issue Name,Put／Call,Contract Month,Strike Price,Settlement Price,"
    "Theoretical Price,Underlying Price,Volatility ,Interest Rate,Days until Maturity,Name"
)


def sample(name):
    return (SAMPLES / name).read_text("utf-8")


@pytest.fixture
def read(tmp_path):
    def saved_and_read(name, text=None, encoding="cp932", start=None):
        (tmp_path / name).write_bytes((sample(name) if text is None else text).encode(encoding))
        return read_market_file(tmp_path / name, load_rulebook(), start)

    return saved_and_read


def decimals(figures):
    return {name: Decimal(str(value)) for name, value in figures.items()}


def reasons(market):
    return {str(rows.why): rows.rows for rows in market.skipped}


def test_the_settlement_price_file(read):
    market = read(RB)
    assert market.setup.start == datetime(2026, 12, 21, 8, tzinfo=JST)  # the Monday after
    assert market.setup.reference == decimals(
        {
            "NK225F-202703": 60100,
            "NK225MF-202703": 60100,
            "TOPIXF-202703": 3900.5,
            "JGBLF-202703": 131.25,
            "TOA3MF-202612": 98.525,
            "USDJPYF-202703": 155.5,
            "NK225E-202701-C-60000": 1500,
            "NK225E-202701-P-55000": 210,
            "NK225MWE-20261225-C-60125": 640,
        }
    )
    # The bond's 88.8 is no index.
    assert market.setup.index == decimals({"NK225": 60012.34, "TOPIX": 3898.76, "USDJPY": 156.2})
    assert market.setup.volatility["NK225"] == 0.265  # the nearest month's, at the money
    assert market.setup.volatility["NK225E-202701-P-55000"] == 0.3325
    assert market.used == 9
    assert market.notes == [
        f"{RB}: 2 rows skipped. Not a product that Kitahama reads from JPX files "
        "(line 12: FUT_GOLD_270222)"
    ]


def test_the_theoretical_price_file(read):
    setup = read(TP).setup
    assert setup.reference == decimals(
        {  # The tick is 1 up to 300 and 5 above it.
            "NK225E-202701-P-30000": 1,
            "NK225E-202701-C-30000": 30020,
            "NK225E-202701-P-60000": 1490,
            "NK225E-202701-C-60000": 299,
            "NK225MWE-20261225-P-60125": 750,
            "NK225MWE-20261225-C-60125": 640,
        }
    )
    assert setup.index == decimals({"NK225": 60012.34})
    assert (setup.volatility["NK225"], setup.volatility["NK225E-202701-P-60000"]) == (0.27, 0.26)
    assert "NK225E-202701-C-30000" not in setup.volatility


def test_the_market_opens_with_the_file_s_strikes_and_prices(read):
    market = Exchange(read(RB).setup).market
    january, *_ = SHOWS["series"].records(market, ShowSeries("NK225E"))
    assert january["strikes"] == [55000, 60000]
    (put,) = SHOWS["contract"].records(market, ShowContract("NK225E-202701-P-55000"))
    assert put["reference_price"] == 210


@pytest.mark.parametrize("name", [RB, TP])
def test_a_file_saved_again_gives_the_same_market(read, tmp_path, name):
    text, expected = sample(name), read(name).setup
    assert read(name, text, "utf-8-sig").setup == expected
    assert read(name, text.replace(",", "\t").replace("\n", "\r\n\r\n"), "utf-16").setup == expected
    rows = [
        [Decimal(c) if c.isdigit() else c for c in row] for row in csv.reader(text.splitlines())
    ]
    write_table(book := (tmp_path / name).with_suffix(".xlsx"), ["A title"], rows)
    assert read_market_file(book, load_rulebook()).setup == expected


def test_the_english_header(read):
    lines = sample(RB).splitlines()
    assert read(RB, "\n".join([lines[0], ENGLISH, *lines[2:]])).setup == read(RB).setup


def test_theoretical_prices_are_read_by_position_whatever_a_header_says(read):
    header = "Name,Type,Month,Strike," + "Call," * 6 + "Put," * 7 + "Extra\n"
    market = read(TP, header + sample(TP).replace("\n", ",2027-01-01\n"))
    assert (market.setup, market.skipped) == (read(TP).setup, [])


@pytest.mark.parametrize("name", [RB, TP])
def test_series_that_have_expired_by_the_start_are_counted(read, name):
    market = read(name, start=datetime(2026, 12, 24, 17, tzinfo=JST))  # The week ended at 15:45.
    assert reasons(market)["The series has expired by the start"] == 1
    assert "prices are of 2026-12-18, and the market starts on 2026-12-24" in market.notes[-1]
    assert "20261225" not in Exchange(market.setup).market.boards["NK225MWE"].series


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        (",3900.5,", ",,", "A figure is missing or impossible"),
        (",3900.5,", ",-1,", "A figure is missing or impossible"),
        (",3900.5,", ",3,900.5,", "Too few or too many columns"),
        ("0.5,3901,3898.76,,1.5,84,TOPIX", "", "Too few or too many columns"),
        (
            "TPX_270311,,202703",
            "TPX_270408,,202704",
            "The rulebook does not list the series at the start",
        ),
        ("162030005", "162030018", "The contract is on an earlier row too"),
    ],
)
def test_a_bad_row_is_skipped_and_explained(read, old, new, reason):
    market = read(RB, sample(RB).replace(old, new))
    assert (str(market.skipped[0].why), market.skipped[0].line, market.used) == (reason, 5, 8)
    assert "TOPIXF-202703" not in market.setup.reference
    assert market.setup.reference["NK225F-202703"] == 60100


def test_a_damaged_first_row_is_not_taken_for_a_title(read):
    assert read(TP, sample(TP).replace("202701,30000", "2027,30000")).skipped[0].line == 1


def test_a_last_trading_day_that_differs_from_the_rulebook_s_is_reported(read):
    (warning,) = read(RB, sample(RB).replace("TPX_270311", "TPX_270310")).warnings
    assert "TOPIXF-202703 ends on 2027-03-10 in the file, but on 2027-03-11" in str(warning)


def test_the_date_comes_from_the_name_unless_it_is_given(read):
    assert read(RB, start=time(8, 44)).setup.start == datetime(2026, 12, 21, 8, 44, tzinfo=JST)
    assert read("prices.csv", sample(RB), start=datetime(2026, 12, 21, 9)).used == 9
    with pytest.raises(InputError, match="has no date in its name"):
        read("prices.csv", sample(RB))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("by,id,symbol\nALPHA,a1,X", "is neither JPX's settlement price file"),
        (ENGLISH, "has no prices that can be used"),
        (ENGLISH.replace("Settlement", "Last"), ":1: settlement price: this column is required"),
        (sample(RB).replace(",", ";").replace(".", ","), ":3: 60012,34 has a decimal comma"),
    ],
    ids=["orders", "empty", "column", "commas"],
)
def test_a_wrong_file_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(RB, text)


def test_every_issue_code_names_a_product_of_its_kind():
    codes = tomllib.loads((resources.FOLDER / "jpx-codes.toml").read_text("utf-8"))
    for kind, products in codes.items():
        assert {load_rulebook().products[code].kind for code in products.values()} == {kind}
