"""Test cases in scenarios and sheets, and the sheets that are shipped."""

from decimal import Decimal
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from engine.basics.errors import InputError
from engine.scenario.reading import read_scenario
from engine.sheets.expectations import State, parse_state
from engine.sheets.reading import read_order_file
from terminal.cli import main
from tests.generate import conformance, template
from tests.kit import NK

MARKET = conformance.FOLDER / "conformance.yaml"
START = f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\n"
BUY = f"{{do: order, by: ALPHA, id: a, symbol: {NK}, side: buy, qty: 1, price: 65000}}"
# Every reason for which an order, an amendment or a cancellation is refused outside a class.
REFUSALS = (
    "unknown_symbol unknown_participant duplicate_id unknown_order order_not_open line_down "
    "not_designated jnet_only own_account_banned market_closed suspended non_cancel_period "
    "condition_not_allowed invalid_expiry invalid_qty max_order_qty position_limit volume_limit "
    "off_tick outside_price_limit desk_limit kill_switch"
)


def cases_in(report):
    cases = ElementTree.parse(report).iter("testcase")
    return [(case.get("name"), case.find("failure") is None) for case in cases]


def test_the_conformance_sheet_passes_and_meets_every_refusal(capsys):
    english, japanese = (conformance.FOLDER / f"conformance-{end}.csv" for end in ("en", "ja"))
    assert main(["run", str(MARKET), "--orders", str(english)]) == 0, capsys.readouterr().out
    rows, twins = read_order_file(english).rows, read_order_file(japanese).rows
    assert all(row.expect for row in rows)
    assert {r.expect.reason for r in rows if r.expect.name == "rejected"} == set(REFUSALS.split())
    assert [(r.request, r.time, r.expect) for r in rows] == [
        (r.request, r.time, r.expect) for r in twins
    ]


def test_it_fails_in_the_one_case_whose_expectation_is_changed(tmp_path, capsys):
    changed = conformance.text("en").replace("filled 1 at 65030", "filled 1 at 65020")
    (tmp_path / "c.csv").write_text(changed, "utf-8")
    report = tmp_path / "junit.xml"
    arguments = ["run", MARKET, "--orders", tmp_path / "c.csv", "--junit", report]
    assert main(list(map(str, arguments))) == 1
    assert "happened: filled 1 at 65030" in capsys.readouterr().out
    assert [name for name, passed in cases_in(report) if not passed] == [
        "A market order sweeps several prices"
    ]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_shipped_files_are_current_and_the_template_passes(language, tmp_path, capsys):
    path, renew = conformance.FOLDER / f"template-{language}.xlsx", "run python -m tests.generate"
    shipped = (conformance.FOLDER / f"conformance-{language}.csv").read_text("utf-8-sig")
    assert shipped == conformance.text(language), renew
    assert template.cells(load_workbook(path)) == template.cells(template.workbook(language)), renew
    (tmp_path / "m.yaml").write_text(START + "steps: []")
    assert main(["run", str(tmp_path / "m.yaml"), "--orders", str(path)]) == 0
    assert "3 of 3 cases passed" in capsys.readouterr().out


PARTLY = State("resting", None, 3, Decimal(65010), 2)
KILLED = State("cancelled", "fak", 3, Decimal(65010))
REFUSED = State("rejected", "off_tick")


@pytest.mark.parametrize(
    ("actual", "met", "unmet"),
    [
        (
            PARTLY,
            "Accept|Partially filled|一部約定|resting|resting 2|filled 3|約定 3枚 65,010円",
            "filled|resting 5|filled 2|cancelled",
        ),
        (
            KILLED,
            "accepted|partial fill|cancelled|lapsed|失効|filled 3 @ 65010",
            "resting|filled|cancelled user|filled 3 at 65000",
        ),
        (
            State("filled", None, 3, Decimal(65010)),
            "filled|Fully filled|全部約定|filled 3",
            "rejected|resting|partly filled",
        ),
        (State("resting", resting=5), "resting", "partly filled"),
        (
            REFUSED,
            "rejected|Reject|refused|Rejected (off tick)|拒否 off_tick",
            "accepted|filled 0|rejected suspended",
        ),
        (State("unknown"), "", "accepted|filled 0|rejected"),
    ],
)
def test_what_an_expectation_allows(actual, met, unmet):
    assert all(parse_state(text).allows(actual) for text in met.split("|") if text)
    assert not any(parse_state(text).allows(actual) for text in unmet.split("|"))


@pytest.mark.parametrize("state", [PARTLY, KILLED, REFUSED])
def test_what_happened_can_be_pasted_back_as_an_expectation(state):
    assert parse_state(state.words) == state


def test_a_scenario_has_an_entry_for_each_case(tmp_path, capsys):
    steps = [BUY, "{expect: accepted}", "{case: One}", "{expect: trade}", "{case: Two}", BUY]
    steps += ["{expect: rejected, reason: duplicate_id, step: 6}"]
    (tmp_path / "s.yaml").write_text(f"{START}steps: [{', '.join(steps)}]")
    assert main(["run", str(tmp_path / "s.yaml"), "--junit", str(tmp_path / "j.xml")]) == 1
    assert "1 of 2 cases passed" in capsys.readouterr().out
    assert cases_in(tmp_path / "j.xml") == [("s", True), ("One", False), ("Two", True)]


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ("{case: A}, {expect_no: trade}", "needs a do or show step"),
        ("{case: A, by: ALPHA}", "no such field"),
        ('{case: ""}', "required"),
    ],
)
def test_a_case_that_is_written_wrongly(tmp_path, steps, cause):
    (tmp_path / "s.yaml").write_text(f"{START}steps: [{steps}]")
    with pytest.raises(InputError, match=cause):
        read_scenario(tmp_path / "s.yaml")


def test_a_case_that_expects_nothing_has_not_passed(tmp_path, capsys):
    steps = ["{case: Checked}", BUY, "{expect: accepted}", "{case: Empty}"]
    (tmp_path / "s.yaml").write_text(f"{START}steps: [{', '.join(steps)}]")
    (tmp_path / "c.csv").write_text(f"case,symbol,side,qty,price\nOnly sent,{NK},buy,1,64000")
    arguments = ["run", tmp_path / "s.yaml", "--orders", tmp_path / "c.csv"]
    assert main([*map(str, arguments), "--junit", str(tmp_path / "j.xml")]) == 0
    assert "1 of 3 cases passed, 2 not checked" in capsys.readouterr().out
    report = ElementTree.parse(tmp_path / "j.xml")
    assert [c.get("name") for c in report.findall(".//testcase[skipped]")] == ["Empty", "Only sent"]


def test_a_bare_rejection_is_not_met_by_a_slip(tmp_path, capsys):
    (tmp_path / "s.yaml").write_text(f"{START}steps: [{BUY}]")
    rows = ["a,rejected", "a,rejected duplicate_id", "b,rejected"]
    text = "".join(f"{row},{NK},buy,1,65003\n" for row in rows)
    (tmp_path / "c.csv").write_text(f"id,expect,symbol,side,qty,price\n{text}")
    assert main(["run", str(tmp_path / "s.yaml"), "--orders", str(tmp_path / "c.csv")]) == 1
    told = capsys.readouterr().out
    assert "2 of 3 expectations met" in told and "must name: duplicate_id" in told


@pytest.mark.parametrize(
    ("steps", "code"),
    [
        (["{case: A}", "SLIP", "{expect_no: trade}"], 1),
        (["{case: A}", "SLIP", BUY, "{expect_no: trade}"], 1),
        (["{case: A}", "SLIP", "{expect_no: trade}", "{expect: rejected}"], 0),
        (["{case: A}", "SLIP", "{expect_no: accepted}", BUY, "{expect_no: trade}"], 0),
        (["SLIP", "{case: A}", BUY, "{expect_no: trade}"], 0),
        (["SLIP", "{expect_no: trade}"], 0),
    ],
)
def test_in_a_case_an_absence_proves_nothing_after_an_unexpected_rejection(tmp_path, steps, code):
    slip = "{do: order, by: BRAVO, id: s, symbol: NK255F-202703, side: sell, qty: 1, price: 60000}"
    (path := tmp_path / "s.yaml").write_text(
        f"{START}steps: [{', '.join(steps).replace('SLIP', slip)}]"
    )
    assert main(["run", str(path)]) == code


def test_what_is_expected_after_a_cases_end_is_not_held_against_it(tmp_path):
    steps = ("{case: Bid}", BUY, "{expect: accepted}", "{do: end_case}", "{expect: trade}")
    path, report, page = (tmp_path / name for name in ("m.yaml", "junit.xml", "evidence.html"))
    path.write_text(f"title: Day\n{START}steps: [{', '.join(steps)}]")
    assert main(["run", str(path), "--junit", str(report), "--report", str(page)]) == 1
    assert cases_in(report) == [("Bid", True), ("Day", False)]
    assert "Outside any case" in page.read_text("utf-8")
