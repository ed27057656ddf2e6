import json
import shutil
from datetime import datetime, time
from decimal import Decimal
from pathlib import Path

import pytest

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.messages.commands import Clock
from engine.scenario.player import set_up
from engine.scenario.reading import read_scenario
from engine.sheets.reading import read_order_file
from tests.kit import NK, order

START = "start: 2026-12-21 09:00\n"
ORDER = f"{{do: order, by: ALPHA, id: a, symbol: {NK}, side: buy, qty: 1, price: 65000}}"
STEPS = f"steps:\n  - {ORDER}\n"


@pytest.fixture
def read(tmp_path):
    shutil.copy(Path(__file__).parents[2] / "engine/files/samples/rb20261218.csv", tmp_path)

    def saved_and_read(text):
        (tmp_path / "s.yaml").write_text(text, "utf-8")
        return read_scenario(tmp_path / "s.yaml")

    return saved_and_read


def test_scalars_stay_what_was_typed(read):
    typed = ORDER.replace("id: a", "id: NO").replace("65000", "135.07")
    scenario = read(f"{START}crowd: off\nsteps: [{typed}, {{do: clock, to: 08:45}}]")
    assert [step.command for step in scenario.steps] == [
        order("ALPHA", "NO", "buy", 1, "135.07"),
        Clock(time(8, 45)),
    ]
    assert (scenario.title, scenario.setup.crowd) == ("s", "off")


def test_json_with_tabs_and_escapes(read):
    text = json.dumps({"title": "𠮷田", "steps": [{"do": "wait", "seconds": 0.1}]}, indent="\t")
    assert (read(text).title, read(text).steps[0].command.seconds) == ("𠮷田", Decimal("0.1"))


def test_anchors_and_merges(read):
    steps = read(f"steps:\n- &a {ORDER}\n- {{<<: *a, id: b}}\n- {{<<: [{{id: c}}, *a]}}").steps
    assert [step.command for step in steps] == [order("ALPHA", i, "buy", 1, 65000) for i in "abc"]


@pytest.mark.parametrize(
    ("text", "line", "field", "cause"),
    [
        ("", None, None, "is empty"),
        ("title: Nothing\n", 1, "steps", "required"),
        (STEPS, 1, "start", "required"),
        (f"{START}step:\n  - {ORDER}", 2, "step", "did you mean steps"),
        (f"{START}{START}{STEPS}", 2, "start", "given twice"),
        (f"{START}title: \x07\n{STEPS}", 2, None, "control character"),
        (f"{START}steps:\n  - {{do: wait\n  - {ORDER}", 3, None, "not valid YAML"),
        (f"{START}steps:\n\t- {ORDER}", 3, None, "a tab, or a full-width"),
        (f"{START}{STEPS}\u3000- {ORDER}", 4, None, "a tab, or a full-width"),
        (f"title:\xa0One\n{START}{STEPS}", 1, None, "non-breaking space"),
        (f"{START}{STEPS}  - {{do: ＯＲＤＥＲ}}", 4, "do", "did you mean order"),
        (f"{START}{STEPS}---\n{STEPS}", 5, None, "one document"),
        (f"start: tomorrow\n{STEPS}", 1, "start", "not a date and time"),
        (f"{START}crowd: wild\n{STEPS}", 2, "crowd", "one of off, quiet"),
        (f"{START}index:\n  TOPIX: 1\n  NK255: 1\n{STEPS}", 4, "index", "did you mean NK225"),
        (f"{START}index:\n  TOPIX: 1\n  NK225: 0\n{STEPS}", 4, "index.NK225", "above 0"),
        (
            f"{START}reference:\n  {NK}: 1\n  NK225F-202609: 1\n{STEPS}",
            4,
            "reference",
            "not listed",
        ),
        (f"{START}reference:\n  {NK}: high\n{STEPS}", 3, f"reference.{NK}", "not a number"),
        (f"{START}volatility: {{NK255: 0.3}}\n{STEPS}", 2, "volatility.NK255", "no underlying"),
        (f"{START}volatility: {{NK225: 30}}\n{STEPS}", 2, "volatility.NK225", "0.3 is 30%"),
        (f"{START}exact_strikes: [NK225E-202703]\n{STEPS}", 2, "exact_strikes", "has a price"),
        (f"{START}market_file: gone.csv\n{STEPS}", 2, "market_file", "no file 'gone.csv'"),
        (f"{START}steps:\n  - {{expect: trade}}", 3, "steps", "needs a do or show"),
        (f"{START}{STEPS}  - {{do: wait, show: book}}", 4, "steps", "exactly one of"),
        (f"{START}{STEPS}  - {{do: ordre}}", 4, "do", "did you mean order"),
        (f"{START}{STEPS}  - {{do: cancel, by: ALPHA}}", 4, "id", "required"),
        (f"{START}{STEPS}  - do: wait\n    seconds: soon", 5, "seconds", "not a number"),
        (f"{START}{STEPS}  - {{do: wait, seconds: [1]}}", 4, "seconds", "single value"),
        (f"{START}{STEPS}  - {{expect: trade, prize: 1}}", 4, "prize", "did you mean price"),
        (f"{START}{STEPS}  - {{expect_no: trade, price: 65O00}}", 4, "price", "not a number"),
        (f"{START}{STEPS}  - {{expect_no: halted, cause: dbc}}", 4, "cause", "one of dcb"),
        (f"{START}{STEPS}  - {{expect_no: rejected, reason: offtick}}", 4, "reason", "off_tick"),
        (f"{START}{STEPS}  - {{expect_no: contract, phase: halt}}", 4, "phase", "halted"),
        (f"{START}{STEPS}  - {{expect_no: accepted, tif: IOC}}", 4, "tif", "FAK"),
    ],
)
def test_a_fault_names_its_file_line_and_field(read, tmp_path, text, line, field, cause):
    with pytest.raises(InputError, match=cause) as caught:
        set_up(read(text))
    error = caught.value
    assert (error.file, error.line, error.field) == (tmp_path / "s.yaml", line, field)


def aliased(levels, width):
    lines = [f"- &a{n + 1} [{', '.join([f'*a{n}'] * width)}]" for n in range(levels)]
    return "\n".join(["steps:", "- &a0 [x]", *lines])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("steps: " + "[" * 21 + "]" * 21, "nested deeper than the limit of 20"),
        (aliased(2000, 1), "nested deeper than the limit of 20"),
        (aliased(12, 9), "more than the limit of 2,000,000 values"),
        ("steps: &a [*a]", "no anchor &a"),
        ("#" * (16 << 20) + "\n", "larger than the limit of 16 MB"),
    ],
    ids=["brackets", "chain of aliases", "bomb", "loop", "size"],
)
def test_limits(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_market_file_gives_the_start_and_yields_to_explicit_figures(read):
    scenario = read(
        "market_file: .\\rb20261218.csv\nindex: {TOPIX: 4000}\n"
        f"reference: {{{NK}: 61000, NK225E-202701-C-60000.0: 9}}\n{STEPS}"
    )
    setup = scenario.setup
    assert setup.start == datetime(2026, 12, 21, 8, tzinfo=JST)
    assert (setup.index["TOPIX"], setup.index["NK225"]) == (4000, Decimal("60012.34"))
    prices = [setup.reference[s] for s in (NK, "NK225E-202701-C-60000", "NK225MF-202703")]
    assert prices == [61000, 9, 60100]
    assert "2 rows skipped" in scenario.notes[0]


def test_a_market_file_s_expired_series_are_no_error(read):
    scenario = read(f"market_file: rb20261218.csv\nstart: 2027-01-12 09:00\n{STEPS}")
    assert set_up(scenario).now == datetime(2027, 1, 12, 9, tzinfo=JST)
    assert "3 rows skipped. The series has expired" in scenario.notes[0]


def test_bad_rows_refuse_an_order_file_whole(tmp_path):
    (tmp_path / "o.csv").write_text("by,id,symbol,side,qty,price\n" + f"A,a,{NK},buy,x,5\n" * 12)
    with pytest.raises(InputError, match=r"o.csv:2: qty: 'x' is not(.*\n){10}and 2 more bad rows"):
        read_order_file(tmp_path / "o.csv").whole()
