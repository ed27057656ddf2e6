"""Other routes than the model answer's, retries, exams and demos."""

from datetime import timedelta
from decimal import Decimal

import pytest

from engine.messages import commands
from engine.messages.commands import Amend, Cancel, CancelAll, Clock, Wait
from engine.scenario.player import set_up
from engine.training.demos.showing import Showing
from engine.training.drills.attempt import Attempt
from engine.training.reading import DEMOS, read_lesson
from tests.kit import NK, order

HEAD = """
title: Test
start: 2026-12-21 09:00
contract: NK225F-202703
reference: {NK225F-202703: 65000}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [9, 9], asks: [3, 9]}
  - {do: order, id: old, side: buy, qty: 4, price: 64900}
"""
BUY_FIVE = """
  - say: Buy five
    goals: [{want: fill, side: buy, qty: 5, price: 65020}]
    answer: [{do: order, id: model, side: buy, qty: 5, price: 65020}]
    hints: [One, Two]
"""
MOVE = """
  - say: Move it
    goals: [{want: order, qty: 4, price: 64950}, {want: order, qty: 0, price: 64900}]
    answer: [{do: amend, id: old, price: 64950}]
"""


@pytest.fixture
def begin(tmp_path):
    def begin(tasks, head=""):
        (path := tmp_path / "drill.yaml").write_text(f"{HEAD}{head}\ntasks:{tasks}")
        drill = read_lesson(path)
        attempt = Attempt(drill, lambda: set_up(drill.scenario))
        attempt.next_task()
        return attempt

    return begin


def send(attempt, *sent):
    for command in sent:
        assert attempt.status == "working"
        attempt.stage.simulation.submit(command)
        attempt.review()
    return [mistake.code for mistake in attempt.result.mistakes] or attempt.status


def buy(id, qty, price, **rest):
    return order("ALPHA", id, "buy", qty, price, **rest)


def standing(attempt):
    simulation = attempt.stage.simulation
    orders = [(o.id, o.price, o.remaining) for o in simulation.market.orders.values()]
    return simulation.now, simulation.market.trade_count, orders


@pytest.mark.parametrize(
    ("task", "route"),
    [
        (BUY_FIVE, [buy("a", 5, None)]),
        (BUY_FIVE, [buy("a", 5, 65100, tif="FOK")]),
        (BUY_FIVE, [buy("a", 5, 65010, tif="FAK"), buy("b", 2, 65020)]),
        (BUY_FIVE, [buy("a", 5, 65000), Amend("ALPHA", "a", Decimal(65020))]),
        (BUY_FIVE, [buy("a", 5, 65000), Cancel("ALPHA", "a"), buy("b", 5, 65020)]),
        (MOVE, [Amend("ALPHA", "old", Decimal(64950))]),
        (MOVE, [Cancel("ALPHA", "old"), buy("a", 4, 64950)]),
        (MOVE, [buy("a", 4, 64950), Cancel("ALPHA", "old")]),
        (
            MOVE,
            [
                Amend("ALPHA", "old", qty=1),
                buy("a", 3, 64950),
                Amend("ALPHA", "old", Decimal(64950)),
            ],
        ),
    ],
)
def test_any_correct_route_passes(begin, task, route):
    assert send(begin(task), *route) == "right"


@pytest.mark.parametrize(
    ("task", "route", "code"),
    [
        (BUY_FIVE, [buy("a", 5, 65000), buy("b", 5, 65020)], "wrong_quantity"),
        (BUY_FIVE.replace("65020}]\n    a", "65010}]\n    a"), [buy("a", 5, None)], "wrong_price"),
        (BUY_FIVE, [order("BRAVO", "a", "buy", 5, None)], "wrong_desk"),
        (MOVE, [CancelAll("ALPHA")], "not_a_desks_command"),
        (MOVE, [Wait(Decimal(8 * 3600))], "too_late"),
    ],
)
def test_a_wrong_route_fails(begin, task, route, code):
    assert send(begin(task), *route) == [code]


@pytest.mark.parametrize(
    ("task", "route", "code"),
    [
        (BUY_FIVE, buy("a", 2, None), "wrong_quantity"),
        (MOVE, buy("a", 4, 64950), "left_standing"),
        (MOVE, buy("a", 4, 64950, tif="FAK"), "not_done"),
    ],
)
def test_half_a_task_is_wrong_only_when_handed_in(begin, task, route, code):
    attempt = begin(task)
    assert send(attempt, route) == "working"
    attempt.hand_in()
    assert send(attempt) == [code]


@pytest.mark.parametrize("crowd", ["off", "normal"])
def test_retry_goes_back_to_the_start_of_the_task(begin, crowd):
    attempt = begin(MOVE + BUY_FIVE, f"crowd: {crowd}")
    simulation = attempt.stage.simulation
    simulation.run_until(simulation.now + timedelta(seconds=1.5))
    assert send(attempt, Cancel("ALPHA", "old"), Wait(Decimal(1)), buy("own", 4, 64950)) == "right"
    attempt.next_task()
    before = standing(attempt)
    assert send(attempt, Wait(Decimal(1)), buy("slip", 50, None)) == ["tenfold_quantity"]
    assert standing(attempt) != before
    attempt.retry()
    assert (attempt.status, standing(attempt)) == ("working", before)


def test_play_between_tasks_is_undone(begin):
    attempt = begin(BUY_FIVE + MOVE)
    send(attempt, buy("a", 5, None))
    before = standing(attempt)
    attempt.stage.simulation.submit(Cancel("ALPHA", "old"))
    attempt.next_task()
    assert standing(attempt) == before


def test_points_fall_with_mistakes_and_hints_and_a_shown_answer_gets_none(begin):
    attempt = begin(BUY_FIVE + MOVE)
    for _ in range(3):
        attempt.take_hint()
    send(attempt, buy("a", 6, None))
    attempt.next_task()
    assert (attempt.place, attempt.status) == (0, "wrong")
    attempt.retry()
    send(attempt, buy("a", 5, None))
    attempt.next_task()
    attempt.show_answer()
    assert ("old", 64950_0000, 4) in standing(attempt)[2]
    attempt.next_task()
    assert attempt.status == "finished"
    assert [result.points for result in attempt.results] == [10 - 3 - 2, 0]


def test_an_exam_gives_no_help_and_ends_on_time(begin):
    attempt = begin(BUY_FIVE + MOVE + BUY_FIVE, "minutes: 1")
    attempt.take_hint()
    send(attempt, buy("a", 50, None))
    attempt.retry()
    attempt.show_answer()
    assert (attempt.status, attempt.hints) == ("wrong", [])
    attempt.next_task()
    assert attempt.stage.simulation.market.contracts[NK].volume == 5  # the slip is gone
    attempt.spend(59)
    assert attempt.status == "working"
    attempt.spend(2)
    assert (attempt.status, attempt.seconds, send(attempt)) == ("finished", 60, ["out_of_time"])


def test_an_answer_compares_by_value_and_a_typing_slip_costs_nothing(begin):
    attempt = begin("\n  - {ask: What, answer: 65010}")
    with pytest.raises(ValueError, match="not a number"):
        attempt.answer("6501o")
    attempt.answer("６５，０１０.0")
    assert (attempt.status, attempt.result.points) == ("right", 10)


def test_a_demo_goes_back_and_survives_the_presenters_own_orders():
    demo = read_lesson(DEMOS / "2-dynamic-circuit-breaker.yaml")
    showing = Showing(demo, lambda: set_up(demo.scenario))
    showing.forward()
    before = standing(showing)
    showing.forward()
    assert showing.stage.simulation.market.contracts[NK].phase == "halted"
    showing.back()
    assert standing(showing) == before
    showing.stage.simulation.submit(Clock(before[0] + timedelta(hours=1)))
    while not showing.at_end:
        showing.forward()
    assert showing.stage.simulation.market.contracts[NK].last == 64930_0000


AGAINST_THE_CLOCK = BUY_FIVE + "    deadline: 2026-12-21 09:01\n"


def test_a_deadline_runs_on_while_the_market_is_paused(begin):
    attempt = begin(AGAINST_THE_CLOCK)
    attempt.spend(59)
    assert attempt.status == "working"
    attempt.spend(1)
    assert (send(attempt), attempt.stage.simulation.now.minute) == (["too_late"], 0)
    attempt.retry()
    attempt.spend(59)
    assert attempt.status == "working"


def test_setting_a_running_deadline_back_costs_as_a_mistake(begin):
    attempt = begin(AGAINST_THE_CLOCK)
    attempt.retry()
    send(attempt, buy("a", 5, None))
    assert (attempt.status, attempt.result.points) == ("right", 7)


def test_every_fault_of_a_command_is_named_and_costs_as_one_slip(begin):
    attempt = begin(BUY_FIVE)
    codes = send(attempt, order("ALPHA", "a", "sell", 50, 65500, "NK225MF-202706"))
    assert codes == ["wrong_product", "wrong_month", "wrong_side", "tenfold_quantity"]
    attempt.retry()
    send(attempt, buy("a", 5, None))
    result = attempt.outcome()
    assert (result.score, result.passed) == (70, False)


def test_an_order_that_is_refused_is_not_critical(begin):
    attempt = begin(BUY_FIVE)
    assert send(attempt, order("ALPHA", "a", "sell", 5, 65001)) == ["off_tick", "wrong_side"]
    assert not attempt.has_critical


@pytest.mark.parametrize(
    ("sent", "critical"), [(buy("a", 2, None), True), (buy("a", 5, 65010), False)]
)
def test_too_few_lots_are_critical_if_too_few_were_sent(begin, sent, critical):
    attempt = begin(BUY_FIVE, "minutes: 1")
    send(attempt, sent)
    attempt.spend(60)
    assert (send(attempt), attempt.has_critical) == (["out_of_time", "wrong_quantity"], critical)


def test_a_wrong_answer_is_met_with_the_working_and_has_no_second_try(begin):
    attempt = begin("\n  - {ask: What, answer: 2300, working: 900 + 1400}" + BUY_FIVE)
    attempt.answer("1400")
    attempt.answer("2300")
    assert str(attempt.faults[0].why) == "You answered 1,400, and the answer is 2,300."
    assert (attempt.result.working.en, attempt.result.points) == ("900 + 1400", 0)
    attempt.next_task()
    assert (attempt.place, attempt.status) == (1, "working")


def test_the_model_answer_is_shown_a_command_at_a_time_and_in_sentences(begin):
    attempt = begin(MOVE.replace("price: 64950}]\n", "price: 64950}, {do: cancel, id: old}]\n"))
    attempt.begin_showing()
    assert [str(sentence) for sentence in attempt.result.model] == [
        "Move the order to buy 4 lots at 64,900 to 64,950.",
        "Cancel the order to buy 4 lots at 64,950.",
    ]
    attempt.stage.simulation.submit(Cancel("ALPHA", "old"))  # What the trainee does is undone.
    attempt.show_next()
    assert ("old", 64950_0000, 4) in standing(attempt)[2]
    assert attempt.next_shown == Cancel("ALPHA", "old")
    attempt.show_next()
    assert attempt.status == "shown"


FOR_C1 = {"account": "customer", "customer": "C-1"}
BID_FOR_C1 = """
  - say: Bid for a customer
    steps: [{do: controls, max_order_qty: 50}]
    goals: [{want: order, side: buy, qty: 2, price: 64950, account: customer, customer: C-1}]
    answer: [{do: order, side: buy, qty: 2, price: 64950, account: customer, customer: C-1}]
"""


@pytest.mark.parametrize(
    ("command", "critical"),
    [
        (commands.Controls("ALPHA", max_order_qty=0), ["control_lifted"]),
        (
            commands.ApplyForCorrection("ALPHA", "x", NK, "buy", 2, Decimal(65010), "C-2"),
            ["not_asked"],
        ),
        (buy("a", 2, 65010, **FOR_C1), ["wrong_price"]),
        (buy("a", 2, 64960, **FOR_C1), []),
    ],
)
def test_what_would_fail_a_shift_is_critical_in_a_drill(begin, command, critical):
    send(attempt := begin(BID_FOR_C1), command)
    assert [mistake.code for mistake in attempt.outcome().critical] == critical
    assert attempt.status == "wrong"


def test_a_testers_note_fails_no_task(begin):
    assert send(begin(BID_FOR_C1), commands.AddNote("hm"), buy("a", 2, 64950, **FOR_C1)) == "right"
