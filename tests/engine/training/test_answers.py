"""An author's own answers, in place of the model's."""

import pytest

from engine.basics.errors import InputError
from engine.training.drills.answers import read_answers, run_answers
from engine.training.reading import DEMOS, DRILLS, read_lesson
from terminal.cli import main

MINI = "symbol: NK225MF-202703, qty: $b, price: $(ref + 5), account: customer, customer: C-202"
MARCH = "side: $side, price: $(ref - 150 + sign * 30), account: customer, customer: C-101"


@pytest.fixture
def run(tmp_path):
    def run(number, *entries):
        drill = read_lesson(next(DRILLS.glob(f"{number}-*")), 1)
        (path := tmp_path / "answers.yaml").write_text(
            "".join(f"- {e}\n" for e in entries), "utf-8"
        )
        return str(run_answers(drill, read_answers(path, drill)))

    return run


def test_the_model_answers_pass(run):
    assert run("27", *["model"] * 8).startswith("PASS")


def test_ten_times_the_wrong_month_and_then_the_wrong_side_fail_at_the_pass_mark(run):
    first = f"[{{do: order, qty: $(a * 10), {MARCH}}}]"
    report = run("27", first, f"[{{do: order, side: sell, tif: FAK, {MINI}}}]", *["model"] * 6)
    assert report.startswith("FAIL")
    assert "75% against a pass mark of 75%, 3 critical errors" in report
    for line in ("1: wrong_month", "1: tenfold_quantity", "2: wrong_side"):
        assert f"task {line} (critical)" in report


def test_a_lesser_mistake_is_named_in_a_pass(run):
    report = run("27", "model", f"[{{do: order, side: buy, tif: FOK, {MINI}}}]", *["model"] * 6)
    assert report.startswith("PASS")
    assert "task 2: wrong_condition: " in report


def test_a_model_answer_follows_one_with_other_ids(run):
    own = "[{do: order, id: mine, side: buy, qty: $qty, price: $price}]"
    assert "100%" in run("01", own, "model", "model")
    assert "100%" in run("01", own, "[{do: cancel, id: mine}]", "model")
    assert "task 2: not_done" in run("01", own, "[]", "model")


def test_matching_a_deal_of_ten_times_the_agreed_size_says_so(run):
    sent = "[{do: jnet, side: sell, qty: $(qty * 10), price: $(ref + 7), counterparty: CHARLIE}]"
    report = run("20", "model", sent)
    assert "task 2: tenfold_quantity (critical)" in report
    assert "the working: You agreed" in report


@pytest.mark.parametrize(
    ("choice", "verdict"),
    [
        ("1", "PASS"),
        ("nothing trades", "PASS"),
        ("売買は成立しない", "PASS"),
        ("2", "FAIL"),
        ("3", "FAIL"),
    ],
)
def test_a_choice_is_given_by_its_place_in_the_file_or_its_words(run, choice, verdict):
    assert run("12", "model", choice).startswith(verdict)


@pytest.mark.parametrize(
    ("entries", "line", "cause"),
    [
        (["model"], 1, "each of the drill's 3 tasks, and has 1"),
        (["model", "many", "model"], 2, "not a number"),
        (["model", "model", "5"], 3, "is an instruction"),
        (["$nope", "model", "model"], 1, "no value nope"),
        (["model", "model", "[{do: ordr}]"], 3, "did you mean order"),
    ],
)
def test_a_fault_of_the_file_is_reported_with_its_line(run, entries, line, cause):
    with pytest.raises(InputError) as raised:
        run("02", *entries)
    assert raised.value.line == line
    assert cause in raised.value.cause


def test_the_command_exits_by_the_verdict(tmp_path, capsys):
    drill, path = str(DRILLS / "19-jnet-cross.yaml"), tmp_path / "answers.yaml"
    for answers, status in (("[model, $ref]", 0), ("[model, $(ref + 10)]", 1), ("[model]", 2)):
        path.write_text(answers)
        assert main(["run", drill, "--answers", str(path)]) == status
    assert "task 2: wrong_answer: You answered" in capsys.readouterr().out
    assert main(["run", str(DEMOS / "3-crash.yaml"), "--answers", str(path)]) == 2
