"""Reading a trainer's file, and running it."""

from pathlib import Path

import pytest

from engine.basics.errors import InputError
from engine.training.lessons import Text
from engine.training.reading import read_lesson
from engine.training.running import run_lesson

DRILL = """\
title: Test
start: 2026-12-21 09:00
contract: NK225F-202703
values:
  price: 65000
  qty: {from: 2, to: 6, step: 2}
  way: [{side: buy, sign: -1}, {side: sell, sign: 1}]
tasks:
  - say: $side $qty at $(price + sign * (5 + 5)) for $$1
    goals: [{want: order, side: $side, qty: $qty, price: $(price + sign * 10)}]
    answer:
      - {do: order, side: $side, qty: $qty, price: $(price + sign * 10)}
  - {ask: Which, choices: [right, wrong, worse], answer: 1}
"""


@pytest.fixture
def read(tmp_path):
    def read(old="", new="", seed=None):
        assert old in DRILL
        (path := tmp_path / "drill.yaml").write_text(DRILL.replace(old, new, 1), "utf-8")
        return read_lesson(path, seed)

    return read


def test_values_are_drawn_together_and_grouped_in_prose(read):
    said = {read(seed=seed).tasks[0].say.en for seed in range(40)}
    ways = [("buy", "64,990"), ("sell", "65,010")]
    assert said == {f"{side} {qty} at {price} for $1" for side, price in ways for qty in (2, 4, 6)}


def test_choices_are_shuffled_with_their_answer(read):
    questions = [read(seed=seed).tasks[1].question for seed in range(20)]
    assert {question.answer for question in questions} == {"1", "2", "3"}
    assert {q.choices[int(q.answer) - 1] for q in questions} == {Text("right", "right")}


def test_a_plain_scenario_is_no_lesson(tmp_path):
    (path := tmp_path / "plain.yaml").write_text("title: No tasks here\nsteps: []")
    assert read_lesson(path) is None


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("$qty at", "$qyt at", 9, "did you mean qty"),
        ("$$1", "$1", 9, "write $$"),
        ("price: 65000", "price: $(1 / 0)", 5, "divides by zero"),
        ("price: 65000", "price: $(9 ** 9)", 5, "not arithmetic"),
        ("price: 65000", "price: $(abs(1))", 5, "not arithmetic"),
        ("price: 65000", "price: $(1 +)", 5, "not arithmetic"),
        ("price: 65000", "price: $(999999999 * 999999999)", 5, "too large"),
        ("price: 65000", "price: []", 5, "at least one"),
        ("price: 65000", "price: cheap", 9, "not arithmetic"),
        ("step: 2", "step: 0", 6, "runs upwards"),
        ("want: order", "want: ordr", 10, "should be one of"),
        ("want: order,", "want: order, tif: DAY,", 10, "should be one of"),
        ("want: order,", "want: order, to: BRAVO,", 10, "no such field"),
        ("qty: $qty, ", "", 10, "required"),
        ("answer: 1", "answer: 4", 13, "from 1 to 3"),
        ("answer: 1", "answer: 1, rule: a, assumed: b", 13, "only one of"),
        ("title: Test", "title: {fr: Essai}", 1, "no such field"),
        ("title: Test", "title: Test\ndesk: ECHO", 2, "should be one of"),
        ("contract: NK225F-202703\n", "", 1, "required"),
    ],
)
def test_a_fault_is_reported_with_its_line(read, old, new, line, cause):
    with pytest.raises(InputError) as raised:
        read(old, new)
    assert raised.value.line == line
    assert cause in raised.value.cause


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        ("do: order,", "do: order, tif: FAK, symbol: NK225F-202706,", "marked wrong_month"),
        ("qty: $qty, price", "qty: 0, price", "done before the trainee does anything"),
        ("answer: 1", "answer: 1, then: [{show: position}, {expect: position, net: 9}]", "net=9"),
        ("tasks:", "steps: [{book: NK225F-202703, bid: 10, bids: [1]}]\ntasks:", "price limits"),
    ],
)
def test_running_a_faulty_drill_fails(read, old, new, report):
    assert run_lesson(read()).failures == []
    assert report in "".join(run_lesson(read(old, new)).failures)


def test_the_manuals_example_passes(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "writing-lessons.md").read_text("utf-8")
    (path := tmp_path / "example.yaml").write_text(manual.split("```")[1][4:], "utf-8")
    assert str(run_lesson(read_lesson(path, 3))).endswith(
        "2 tasks passed, 1 of 1 expectations met)"
    )
