"""The drills and demos that ship: right answers pass, and nothing else does."""

import re
from decimal import Decimal

import pytest

from engine.basics.symbols import parse_symbol
from engine.basics.text import parse_moment
from engine.messages.commands import (
    Amend,
    Cancel,
    Clock,
    Controls,
    JnetOrder,
    NewOrder,
    Refuse,
    TakeUp,
)
from engine.messages.events import Rejected
from engine.recording.packing import pack_state, unpack_state
from engine.scenario.player import set_up
from engine.scenario.reading import Do
from engine.simulation.simulation import Simulation
from engine.training.drills.attempt import Attempt
from engine.training.lessons import Drill
from engine.training.marking.tasks import Marker
from engine.training.order_ids import with_plain_ids
from engine.training.reading import DEMOS, DRILLS, lessons_in, read_lesson
from engine.training.running import run_lesson
from tests.kit import only

COURSE = lessons_in(DRILLS)
LESSONS = COURSE + lessons_in(DEMOS)


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


def do_right(attempt):
    if question := attempt.task.question:
        attempt.answer(question.answer)
    attempt.stage.play(attempt.task.answer)
    attempt.review()
    assert attempt.status == "right"


def at_task(path, number):
    drill = read_lesson(path, 7)
    attempt = Attempt(drill, lambda: set_up(drill.scenario))
    attempt.next_task()
    while attempt.place + 1 < number:
        do_right(attempt)
        attempt.next_task()
    return attempt


@each(LESSONS)
def test_the_model_answer_passes(path):
    for seed in range(3 if path in COURSE else 1):
        assert run_lesson(read_lesson(path, seed)).failures == []


@each(COURSE)
def test_the_tasks_vary_with_the_seed(path):
    def posed(seed):
        return repr([(task.say, task.question) for task in read_lesson(path, seed).tasks])

    assert posed(1) == posed(1) != posed(2)


@each(LESSONS)
def test_every_text_is_in_both_languages(path):
    lesson = read_lesson(path)
    texts = [lesson.title, lesson.briefing]
    if isinstance(lesson, Drill):
        assert all(task.skills for task in lesson.tasks)
        texts += [task.say for task in lesson.tasks]
        if not lesson.minutes:
            assert all(task.hints for task in lesson.tasks)
            texts += [task.working for task in lesson.tasks if task.working.en]
            texts += [text for task in lesson.tasks for text in (task.lesson, *task.hints)]
    else:
        texts += [scene.say for scene in lesson.scenes]
    assert [text for text in texts if text.ja == text.en or text.ja.isascii()] == []


@each(COURSE)
def test_doing_nothing_fails_every_task(path):
    attempt = at_task(path, 1)
    while attempt.status != "finished":
        attempt.hand_in()
        assert [mistake.code for mistake in attempt.result.mistakes] == ["not_done"]
        if not attempt.is_exam:
            attempt.retry()
            do_right(attempt)
        attempt.next_task()


def changed(**changes):
    """The model answer with a slip in its first order. A function works on the right value."""

    def slip(attempt):
        commands = [step.command for step in attempt.task.answer if isinstance(step, Do)]
        place = next(n for n, c in enumerate(commands) if hasattr(c, next(iter(changes))))
        right = commands[place]
        fields = {k: v(getattr(right, k)) if callable(v) else v for k, v in changes.items()}
        return [*commands[:place], right._replace(**fields)]

    return slip


def sent(*commands):
    return lambda attempt: commands


def answered(offset):
    return lambda attempt: attempt.answer(str(Decimal(attempt.task.question.answer) + offset))


def other(side):
    return {"buy": "sell", "sell": "buy"}[side]


def clock(moment):
    return Clock(parse_moment(f"2026-12-21 {moment}"))


NK, STANDS, CONDITIONS = "NK225F-202703", "BR 25(1)", "Outline I.5(2)"
OURS, BROKERS = "Desk control", "Broker's rule"
EARLY = NewOrder("ALPHA", "x", NK, "sell", 1, None, account="customer", customer="C-101")
# The drill, the task, the slip, and the feedback's code, rule and mark.
SLIPS = [
    ("01", 1, changed(side=other), "wrong_side", STANDS, "rule"),
    ("01", 1, changed(qty=lambda qty: qty * 10), "tenfold_quantity", STANDS, "rule"),
    ("01", 1, changed(symbol="NK225F-202706"), "wrong_month", STANDS, "rule"),
    ("01", 1, changed(symbol="NK225MF-202703"), "wrong_product", STANDS, "rule"),
    ("02", 1, answered(20), "wrong_answer", "BR 23(2)", "rule"),
    ("02", 3, changed(price=lambda price: price + 10), "wrong_price", STANDS, "rule"),
    ("03", 1, changed(account="own"), "wrong_account", "BR 26(1)", "rule"),
    ("03", 2, changed(until=lambda day: day.replace(day=28)), "wrong_last_day", CONDITIONS, "rule"),
    ("03", 3, changed(tif="GFD"), "wrong_condition", CONDITIONS, "rule"),
    ("04", 1, changed(tif="FOK"), "wrong_condition", CONDITIONS, "rule"),
    ("04", 2, changed(qty=2), "wrong_quantity", CONDITIONS, "rule"),
    ("05", 1, changed(tif="GFD"), "condition_not_allowed", CONDITIONS, "rule"),
    ("05", 3, changed(price=None), "wrong_price", STANDS, "rule"),
    ("06", 1, sent(Cancel("ALPHA", "bid")), "lost_priority", "BR 23(2)", "assumed"),
    ("06", 1, changed(qty=3), "wrong_quantity", "BR 23(2)", "published"),
    ("06", 2, sent(Amend("ALPHA", "bid", qty=20)), "lost_priority", "BR 23(2)", "assumed"),
    ("07", 2, answered(10), "wrong_answer", "BR 24(3)(2)", "rule"),
    ("08", 2, answered(10), "wrong_answer", "BR 24(3)(3)", "rule"),
    ("09", 1, answered(10), "wrong_answer", "BR 24(3)(4)a", "rule"),
    ("10", 1, answered(40), "wrong_answer", "BR 24(3)(4)c", "rule"),
    ("11", 1, sent(clock("08:44"), Cancel("ALPHA", "bid")), "too_late", CONDITIONS, "rule"),
    ("11", 1, sent(Cancel("ALPHA", "offer")), "wrong_order", CONDITIONS, "rule"),
    ("12", 1, sent(EARLY), "too_early", "BR 18(1), 24(3)", "rule"),
    ("13", 2, sent(clock("10:05:30")), "too_late", "Outline I.6(2)", "rule"),
    ("13", 4, changed(qty=lambda qty: qty + 6), "wrong_quantity", STANDS, "rule"),
    ("14", 4, changed(price=lambda p: p - 10), "outside_price_limit", "SCB 2(1)", "rule"),
    ("15", 1, lambda attempt: attempt.answer("2026/12/18"), "wrong_answer", "BR 4(11)", "rule"),
    ("15", 3, changed(tif="GFD", until=None), "wrong_condition", CONDITIONS, "rule"),
    ("16", 1, changed(price=lambda price: price + 3), "off_tick", "BR 26(9)(2)a", "rule"),
    ("17", 1, changed(symbol=lambda s: s.replace("-C-", "-P-")), "wrong_right", STANDS, "rule"),
    ("17", 1, changed(symbol="NK225E-202701-C-65000"), "wrong_strike", STANDS, "rule"),
    ("18", 2, changed(side=other), "wrong_side", STANDS, "rule"),
    ("19", 1, changed(sell_account=None), "wrong_account", "BR 26(1)", "rule"),
    ("19", 1, sent(EARLY), "wrong_market", "J-NET 3(1)", "rule"),
    ("20", 1, changed(counterparty="DELTA"), "wrong_firm", "J-NET 4", "published"),
    ("20", 1, sent(Refuse("ALPHA", "J2")), "wrongly_refused", "J-NET 4", "published"),
    (
        "20",
        2,
        sent(JnetOrder("ALPHA", "x", NK, "sell", 5, Decimal(65000), "CHARLIE")),
        "wrong_price",
        STANDS,
        "rule",
    ),
    ("21", 1, changed(to="BRAVO"), "wrong_firm", "BR 43", "rule"),
    ("21", 1, changed(customer="C-202"), "wrong_customer", "", "assumed"),
    ("21", 1, changed(trade="T2", side="sell"), "wrong_item", "BR 43", "rule"),
    ("21", 3, changed(qty=None), "wrong_quantity", "BR 43(1)", "published"),
    ("22", 1, sent(TakeUp("CHARLIE", "G3")), "wrongly_taken_up", "BR 42(3)", "rule"),
    ("22", 1, sent(clock("17:45")), "too_late", "BR 44(1)", "assumed"),
    ("23", 1, changed(symbol=NK), "wrong_month", STANDS, "rule"),
    ("24", 1, changed(qty=None), "wrong_quantity", "BR 34-2", "assumed"),
    ("25", 1, sent(Cancel("ALPHA", "other")), "wrong_order", "", "assumed"),
    ("25", 2, changed(side=other), "wrong_side", STANDS, "rule"),
    ("26", 1, changed(qty=None), "wrong_quantity", "Outline V", "rule"),
    ("26", 1, changed(customer="C-202", qty=1), "wrong_customer", "", "assumed"),
    ("27", 1, changed(symbol=NK), "wrong_month", STANDS, "rule"),
    ("27", 1, changed(customer=None), "wrong_customer", "", "assumed"),
    ("28", 1, changed(max_position=120), "wrong_limit", OURS, "assumed"),
    ("28", 4, sent(Controls("ALPHA", max_position=0)), "control_lifted", OURS, "assumed"),
    ("29", 3, changed(side=other), "desk_limit", OURS, "assumed"),
    ("30", 1, sent(clock("10:00:20")), "too_late", "", "assumed"),
    ("31", 4, changed(side=other), "wrong_side", STANDS, "rule"),
    ("32", 2, changed(side=other), "wrong_side", STANDS, "rule"),
    ("37", 4, changed(customer="C-202"), "wrong_customer", "", "assumed"),
    ("38", 1, answered(1), "wrong_answer", "FIEA 159", "published"),
    ("39", 2, sent(clock("15:44")), "too_late", "Conduct", "published"),
    ("40", 3, sent(Refuse("ALPHA", "J2")), "wrongly_refused", "", "assumed"),
    ("41", 4, changed(side=other), "wrong_side", STANDS, "rule"),
    ("42", 3, changed(side=other), "wrong_side", STANDS, "rule"),
    ("43", 5, changed(side=other), "wrong_side", STANDS, "rule"),
    ("44", 2, sent(clock("16:59")), "too_late", CONDITIONS, "rule"),
    ("45", 1, sent(Clock(parse_moment("2026-12-22 08:44"))), "too_late", CONDITIONS, "rule"),
    ("46", 4, sent(Cancel("ALPHA", "micro")), "wrong_order", "", "assumed"),
    ("33", 2, changed(closes=None), "wrong_effect", BROKERS, "assumed"),
    ("33", 3, changed(effect=None), "wrong_effect", BROKERS, "assumed"),
    ("34", 3, changed(amount=lambda yen: yen * 10), "wrong_amount", BROKERS, "assumed"),
    ("35", 3, changed(customer="C-202"), "wrong_customer", "", "assumed"),
    ("35", 4, changed(customer="C-101"), "not_eligible", BROKERS, "assumed"),
    ("36", 1, changed(trigger=lambda price: price - 100), "wrong_trigger", BROKERS, "assumed"),
    (
        "36",
        1,
        lambda attempt: [attempt.task.answer[0].command.order],
        "not_held",
        BROKERS,
        "assumed",
    ),
    ("36", 3, changed(price=None), "wrong_price", STANDS, "rule"),
]


@pytest.mark.parametrize(("drill", "task", "slip", "code", "cite", "mark"), SLIPS)
def test_a_typical_slip_is_named_at_once(drill, task, slip, code, cite, mark):
    attempt = at_task(next(DRILLS.glob(f"{drill}-*")), task)
    for command in slip(attempt) or ():
        attempt.stage.simulation.submit(command)
    attempt.review()
    assert attempt.status == ("told" if attempt.task.question else "wrong")
    named, why, *_ = attempt.result.mistakes[0]
    assert (named, why.rule, why.mark) == (code, cite, mark)
    assert "{" not in str(why)


def test_an_overdue_account_may_be_closed_by_ordinary_orders():
    attempt = at_task(DRILLS / "35-margin-call.yaml", 4)
    for number in range(attempt.task.goals[0].qty):
        attempt.stage.simulation.submit(EARLY._replace(id=f"x{number}", customer="c-202"))
    attempt.review()
    assert attempt.status == "right"


def test_every_drill_has_a_slip():
    assert {slip[0] for slip in SLIPS} == {path.stem[:2] for path in COURSE}


def next_month(market, symbol):
    parts = parse_symbol(symbol)
    months = list(market.boards[parts.product].series)
    if parts.far:
        return str(parts._replace(far=months[months.index(parts.far) + 1]))
    return str(parts._replace(series=months[months.index(parts.series) + 1]))


def mutations(market, command):
    """Each way to get a command wrong, with the codes that may name it."""
    given = command._asdict()
    if "side" in given:
        yield "side", {"side": other(command.side)}, {"wrong_side", "unknown_trade"}
    if given.get("qty"):
        too_many = {"tenfold_quantity", "wrong_quantity", "exceeds_trade_qty", "no_position"}
        yield "size", {"qty": command.qty * 10}, too_many
    if "symbol" in given:
        yield (
            "month",
            {"symbol": next_month(market, command.symbol)},
            {"wrong_month", "no_position"},
        )
    if "tif" in given:
        tif = {"FAK": "FOK", "GFD": "GTC"}.get(getattr(command, "condition", "GFD"), "GFD")
        yield "condition", {"tif": tif, "until": None}, {"wrong_condition"}
    if "account" in given:
        account = "own" if command.account == "customer" else "customer"
        yield "account", {"account": account}, {"wrong_account", "no_position"}
    if given.get("customer"):
        yield (
            "customer",
            {"customer": "C-999"},
            {"wrong_customer", "no_position", "unknown_customer"},
        )


def leaves_the_condition_free(task):
    """What must trade at once, or be refused, comes to the same under any condition."""
    kinds = {goal.kind for goal in task.goals}
    return bool(kinds & {"fill", "rejected"}) or task.say.en.endswith("with a market order.")


def marked(attempt, commands):
    """On a copy of the market as the task begins. Gives the faults and the last events."""
    original = attempt.stage.simulation
    copy = Simulation(unpack_state(pack_state(original.state)), original.market.rules)
    marker = Marker(attempt.task, attempt.drill.desk, copy.market)
    copy.listeners.append(marker.hear)
    return marker.mistakes, [copy.submit(command) for command in commands][-1]


@each(COURSE)
def test_every_task_fails_its_answer_once_a_term_is_changed(path):
    drill = with_plain_ids(read_lesson(path, 7))
    attempt = Attempt(drill, lambda: set_up(drill.scenario))
    for number, task in enumerate(drill.tasks, start=1):
        attempt.next_task()
        right = [step.command for step in task.answer if isinstance(step, Do)]
        is_tried = any(goal.kind == "rejected" for goal in task.goals)
        for place, command in enumerate(right):
            for name, changes, codes in mutations(attempt.stage.simulation.market, command):
                if name == "condition" and leaves_the_condition_free(task):
                    continue
                faults, last = marked(attempt, [*right[:place], command._replace(**changes)])
                named = [fault for fault in faults if fault.code in codes]
                assert named, (number, name, faults)
                if name != "condition" and not only(Rejected, last) and not is_tried:
                    assert named[0].critical and named[0].yen > 0, (number, name)
        do_right(attempt)
    # No order that the trainee can see has its author's name.
    assert all(
        re.fullmatch(r"([A-Z]|close-out-)\d+", id) for id in attempt.stage.simulation.market.owners
    )
