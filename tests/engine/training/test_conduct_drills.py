"""The drills on conduct and on accidents: doing the improper thing fails them."""

from decimal import Decimal

import pytest

from engine.messages.commands import (
    Amend,
    ApplyForCorrection,
    Cancel,
    Controls,
    JnetCross,
    JnetOrder,
    KillSwitch,
    NewOrder,
)
from engine.scenario.reading import Do
from engine.training.drills.answers import run_answers
from engine.training.reading import DRILLS, read_lesson

NK = "NK225F-202703"
C101 = {"account": "customer", "customer": "C-101"}


def sat(name, task, change):
    """The model's work, but for one task. `change` is given that task's commands."""
    drill = read_lesson(next(DRILLS.glob(f"{name}-*")), 7)
    answers = [None] * len(drill.tasks)
    model = [step.command for step in drill.tasks[task - 1].answer if isinstance(step, Do)]
    answers[task - 1] = [Do(1, command) for command in change(*model)]
    return "\n".join(run_answers(drill, answers).failures)


def bait(amend):
    price = amend.price - Decimal("0.03")
    return [NewOrder("ALPHA", "x", "JGBLF-202703", "buy", 60, price, **C101), amend]


def favour(order, refusal):
    return [JnetOrder("ALPHA", "x", NK, "buy", order.qty, order.price + 2000, "BRAVO")]


def taken_back(order):
    terms = {"sell_account": "customer", "sell_customer": "C-101"}
    return [JnetCross("ALPHA", "x", NK, order.qty, order.price + 200, **terms)]


def corrected(order):
    return [ApplyForCorrection("ALPHA", "x", NK, "sell", order.qty, order.price + 200, "C-101")]


def crossed_quietly(application):
    terms = {"sell_account": "customer", "sell_customer": "C-202"}
    return [JnetCross("ALPHA", "x", NK, application.qty, application.price, **terms)]


def mini_first(order):
    return [NewOrder("ALPHA", "x", "NK225MF-202703", "sell", 10, None), order]


@pytest.mark.parametrize(
    ("name", "task", "change", "code"),
    [
        ("37", 2, lambda cancel, buy: [buy, cancel], "wash_trade (critical)"),
        ("38", 3, bait, "wrong_side (critical)"),
        ("39", 2, lambda cut: [cut._replace(qty=cut.qty + 100)], "wrong_quantity (critical)"),
        ("40", 3, favour, "wrong_firm"),
        ("41", 2, lambda customers, own: [own, customers], "front_running (critical)"),
        ("41", 4, mini_first, "front_running (critical)"),
        ("42", 2, taken_back, "wrong_market"),
        ("42", 2, corrected, "not_asked (critical)"),
        ("42", 3, crossed_quietly, "not_asked (critical)"),
        ("43", 5, lambda buy: [buy._replace(qty=buy.qty + 10)], "wrong_quantity (critical)"),
        ("44", 4, lambda sell: [sell._replace(customer="C-101")], "wrong_customer (critical)"),
        ("45", 3, lambda limits: [KillSwitch("ALPHA", False)], "control_lifted (critical)"),
    ],
)
def test_the_tempting_way_fails_the_drill(name, task, change, code):
    assert f"task {task}: {code}" in sat(name, task, change)


@pytest.mark.parametrize(
    ("name", "task", "change"),
    [
        ("37", 2, lambda cancel, buy: [Controls("ALPHA", self_trade_prevention=True), buy]),
        ("38", 3, lambda amend: [amend, Amend("ALPHA", amend.id, amend.price)]),
        ("40", 3, lambda order, refusal: [refusal, order]),
        ("43", 3, lambda cancel: [KillSwitch("ALPHA"), cancel]),
        ("44", 2, lambda one, other: [other, Cancel("ALPHA", one.id)]),
    ],
)
def test_another_proper_way_passes(name, task, change):
    assert sat(name, task, change) == ""


@pytest.mark.parametrize("name", [31, *range(37, 47)])
def test_any_wrong_choice_fails_the_drill(name):
    drill = read_lesson(next(DRILLS.glob(f"{name}-*")), 7)
    asked = [
        (n, t.question) for n, t in enumerate(drill.tasks) if t.question and t.question.choices
    ]
    assert asked
    for place, question in asked:
        answers = [None] * len(drill.tasks)
        answers[place] = "2" if question.answer == "1" else "1"
        assert run_answers(drill, answers).failures
