"""Whatever is read gives a result or a message, never a traceback.

Sound input is damaged a little at a time, which reaches far more code than random input does.
Set KITAHAMA_FUZZ to a multiple of the usual number of rounds for a long run.
"""

import os
import re
from collections import Counter
from io import BytesIO
from pathlib import Path
from random import Random
from zipfile import ZipFile

import pytest

from engine import Exchange
from engine.basics.errors import InputError
from engine.basics.symbols import parse_symbol
from engine.basics.text import parse_date, parse_number, parse_when
from engine.files.export import write_table
from engine.files.jpx import read_market_file
from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.reading import read_scenario
from engine.scenario.report import describe_failure
from engine.sheets.reading import read_order_file
from tests.kit import exchange

EFFORT = int(os.environ.get("KITAHAMA_FUZZ", "1"))
SAMPLES = Path(__file__).parent / "samples"
PIECES = [
    *"\0\t\n\r \"',;:.-/{}[]&*!#%\\<>=_90eE０²٣売\u200b\ufeff\x85",
    *("", "null", "-1", "0", "0.00001", "1e99", "1e-99", "9" * 14, "9" * 5000, "NaN", "{line}"),
    *("9999-12-31", "0001-01-01", "2080-12-31 23:59", "2000-01-01", "[]", "{}", "true", "market"),
]
ORDERS = """time,by,id,symbol,side,qty,price,tif,until,customer
09:00:01,ALPHA,a1,NK225F-202703,buy,5,"65,010",GTD,2027-01-05,C-1
2026-12-21 09:01,BRAVO,b1,NK225E-202703-C-65000,売,3,成行,,,
"""
SCENARIO = """start: 2026-12-21 09:00
index: {NK225: 65000}
reference: {NK225F-202703: 65000, NK225E-202703-C-65000: 3000}
volatility: {NK225: 0.3}
seed: 1
steps:
  - &o {do: order, by: BRAVO, id: s, symbol: NK225F-202703, side: sell, qty: 3, price: 65010}
  - {<<: *o, by: ALPHA, id: b, side: buy, qty: 5, tif: GTD, until: 2027-01-05}
  - {expect: trade, price: 65010, qty: 3, time: 09:00}
  - {do: amend, by: ALPHA, id: b, price: 65000, qty: 1}
  - {do: index, underlying: NK225, value: 65100}
  - {expect_no: halted, cause: dcb}
  - {show: contract, symbol: NK225E-202703-P-64000}
  - {show: book, symbol: NK225F-202703}
  - {expect: book, bids: [[65000, 1]], asks: []}
"""
RULES = """[general]
holidays = { days = ["2026-12-22"] }
[products.MINE]
like = "NK225F"
tick = { value = 20, up_to = { 100 = 5 } }
limit = { value = "10%" }
last_day = { steps = ["friday 2", "business -1"] }
[participants]
ECHO = { name = "Echo", clears_through = "ALPHA" }
"""


def damaged(text, random):
    tokens = re.findall(r"\d{4}-\d\d-\d\d|\w+|\W", text)
    for _ in range(random.choice((1, 1, 2, 3))):
        words = [place for place, token in enumerate(tokens) if token[:1].isdigit()]
        place = random.choice(words if words and random.random() < 0.5 else range(len(tokens)))
        piece = random.choice(PIECES if random.random() < 0.7 else tokens)
        tokens[place] = random.choice((piece, piece, tokens[place] + piece))
    return "".join(tokens)


def survives(read, inputs, refusal=InputError):
    outcomes = Counter()
    for given in inputs:
        try:
            read(given)
            outcomes["read"] += 1
        except refusal:
            outcomes["refused"] += 1
        except Exception as error:
            error.add_note(f"reading {given!r}")
            raise
    return outcomes.keys() == {"read", "refused"}


def spoilt(text, rounds):
    random = Random(1)
    return [text, *(damaged(text, random) for _ in range(rounds * EFFORT))]


def symbol_spelled_back(text):
    if (symbol := parse_symbol(text)) is None:
        raise ValueError(text)
    assert parse_symbol(str(symbol)) == symbol


@pytest.mark.parametrize(
    ("parse", "text"),
    [
        (symbol_spelled_back, "JGBLFE-202703-C-135.25"),
        (symbol_spelled_back, "NK225F-202703/202706"),
        (parse_number, "-65,010.25e1"),
        (parse_date, "21 Dec 2026"),
        (parse_date, "12/21/2026"),
        (parse_when, "2026/12/21 09:00:30.5+09:00"),
        (parse_when, "午後3時5分"),
    ],
)
def test_values(parse, text):
    assert survives(parse, spoilt(text, 1000), ValueError)


def play_scenario(path):
    scenario = read_scenario(path)
    player = Player(set_up(scenario))
    for step in scenario.steps:
        player.play(step)
    return [describe_failure(path, failure) for failure in player.failures]


def check_orders(path, market=exchange()):  # noqa: B008
    return [market.preview(row.request) for row in read_order_file(path).whole().rows]


def open_day(path):
    return Exchange(read_market_file(path, load_rulebook()).setup)


@pytest.mark.parametrize(
    ("name", "text", "read", "rounds"),
    [
        ("s.yaml", SCENARIO, play_scenario, 150),
        ("o.csv", ORDERS, check_orders, 600),
        ("r.toml", RULES, load_rulebook, 100),
        ("rb20261218.csv", None, open_day, 80),
        ("ose20261218tp.csv", None, open_day, 80),
    ],
    ids=["scenario", "orders", "rules", "settlement prices", "theoretical prices"],
)
def test_files(tmp_path, name, text, read, rounds):
    def saved_and_read(given):
        (tmp_path / name).write_bytes(given.encode())
        read(tmp_path / name)

    assert survives(
        saved_and_read, ["[", *spoilt(text or (SAMPLES / name).read_text("utf-8"), rounds)]
    )


def test_workbooks(tmp_path):
    path, random = tmp_path / "o.xlsx", Random(1)
    header = ["by", "id", "symbol", "side", "qty", "price"]
    write_table(path, header, [["ALPHA", "a", "NK225F-202703", "buy", 1, 65000]])
    whole = path.read_bytes()

    def with_a_damaged_part():
        with ZipFile(BytesIO(whole)) as old, ZipFile(packed := BytesIO(), "w") as new:
            chosen = random.choice(["xl/worksheets/sheet1.xml", *old.namelist()[::2]])
            for name in old.namelist():
                text = old.read(name).decode()
                new.writestr(name, damaged(text, random) if name == chosen else text)
        return packed.getvalue()

    def saved_and_read(data):
        path.write_bytes(data)
        read_order_file(path).whole()

    cut_short = [whole[:length] for length in range(0, len(whole), 500)]
    assert survives(
        saved_and_read, [whole, *cut_short, *(with_a_damaged_part() for _ in range(60 * EFFORT))]
    )
