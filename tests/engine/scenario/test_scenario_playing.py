from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import pytest

from engine.basics.clock import JST
from engine.scenario.matching import agrees
from engine.scenario.player import Player, set_up
from engine.scenario.reading import read_scenario
from engine.scenario.report import RunOutcome, describe_failure, junit
from tests.kit import NK


def entry(by, id, side, qty, price):
    return f"do: order, by: {by}, id: {id}, symbol: {NK}, side: {side}, qty: {qty}, price: {price}"


SWEEP = [
    entry("BRAVO", "s1", "sell", 1, 65000),
    entry("BRAVO", "s2", "sell", 1, 65010),
    entry("ALPHA", "b1", "buy", 2, 65010),
]


@pytest.fixture
def play(tmp_path):
    """The steps begin on line 3."""

    def played(*steps, on_record=lambda record: None):
        lines = ["start: 2026-12-21 09:00", "steps:", *(f"- {{{step}}}" for step in steps)]
        (tmp_path / "s.yaml").write_text("\n".join(lines))
        scenario = read_scenario(tmp_path / "s.yaml")
        player = Player(set_up(scenario), on_record)
        player.begin()
        for step in scenario.steps:
            player.play(step)
        return player

    return played


@pytest.mark.parametrize(
    ("value", "same", "other"),
    [
        (Decimal("135.1"), "135.10", "135.11"),
        (0, "0.0", "null"),
        (None, "null", "0"),
        (False, "False", "null"),
        (True, "true", "false"),
        ("007", "007", "7"),
        ("JGBLFE-202703-C-135.5", "JGBLFE-202703-C-135.50", "JGBLFE-202703-P-135.5"),
        (date(2027, 3, 11), "2027/3/11", "2027-03-12"),
        (datetime(2026, 12, 21, 9, tzinfo=JST), "2026-12-21T09:00:00+09:00", "2026-12-21T09:00Z"),
        (datetime(2026, 12, 21, 9, tzinfo=JST), "09:00", "09:00:01"),
        ([[Decimal(5), 1], [4, 2]], [["5.0", "1"], ["4", "2"]], [["4", "2"], ["5", "1"]]),
        ([], [], [["5", "1"]]),
    ],
)
def test_values_compare_by_value(value, same, other):
    assert agrees(same, value)
    assert not agrees(other, value)


@pytest.mark.parametrize(
    ("expectations", "failed_lines"),
    [
        (["expect: trade, sell: s2", "expect: accepted", "expect: trade, sell: s1"], []),
        (["expect: trade", "expect: trade, sell: s1"], []),  # The first gives way to the second.
        (["expect: trade", "expect: trade", "expect: trade"], [8]),
        (["expect: trade, sell: s1", "expect: trade, price: 65000"], [7]),
        (["expect: accepted, id: s2"], [6]),  # an earlier step's
        (["expect: trade, sell: s1", "expect_no: trade, sell: s1"], [7]),
        (["expect_no: cancelled", "expect_no: trade, kind: Continuous"], [7]),
        ([f"show: book, symbol: {NK}", "expect: book, bids: []", "expect: trade"], [8]),
    ],
)
def test_each_expectation_needs_a_record_of_its_own_from_the_latest_step(
    play, expectations, failed_lines
):
    failures = play(*SWEEP, *expectations).failures
    assert [failure.expect.line for failure in failures] == failed_lines


def test_a_record_s_step_counts_expectations_too(play):
    records = []
    play(SWEEP[0], "expect: accepted", "show: book, symbol: NOPE", on_record=records.append)
    assert [(r["event"], r["step"]) for r in records] == [("accepted", 1), ("rejected", 3)]


def test_a_failure_shows_what_happened_and_an_unexpected_rejection_before_it(play):
    (failure,) = play(
        entry("BRAVO", "s1", "sell", 1, 65005),
        entry("BRAVO", "s2", "sell", 0, 65000),
        "expect: rejected, reason: invalid_qty",
        SWEEP[2],
        "expect: trade, qty: 1",
    ).failures
    place, wanted, happened, earlier = describe_failure(Path("s.yaml"), failure).splitlines()
    assert (place, wanted) == ("  s.yaml:7: expectation failed", "    wanted:   trade qty=1")
    assert happened.startswith("    happened: accepted by=ALPHA id=b1")
    assert earlier.startswith("    earlier, line 3: s1 was rejected, off_tick: ")


def test_the_report_and_junit_carry_failures_and_notes():
    good = RunOutcome(Path("a.yaml"), "A <b>\x01", "2 steps", [], ["1 row skipped"])
    bad = RunOutcome(Path("b.yaml"), "B", "3 steps", ["  it failed"])
    assert str(good).splitlines()[1:] == ["  note: 1 row skipped"]
    assert str(bad) == "FAIL  b.yaml: B (3 steps)\n  it failed"
    suite = ElementTree.fromstring(junit([good, bad])).find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    cases = [(c.get("name"), c.findtext("failure"), c.findtext("system-out")) for c in suite]
    assert cases == [("A <b>?", None, "1 row skipped"), ("B", "  it failed", None)]
