"""The marking of a shift, on a still book whose prices can be worked out by hand."""

from collections import Counter
from datetime import timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.messages import commands
from engine.scenario.player import set_up
from engine.training.shifts.conversations import Count
from engine.training.shifts.model_operator import ModelOperator, run_shift
from engine.training.shifts.reading import read_shift
from engine.training.shifts.sitting import Sitting

NK, JUNE = "NK225F-202703", "NK225F-202706"
HEAD = f"""
title: Test
start: 2026-12-21 10:00
ends: "10:10"
contract: {NK}
reference: {{{NK}: 65000, {JUNE}: 65000}}
desks: {{BRAVO: accept, CHARLIE: accept}}
customers: {{C-101: Paper Crane Fund, C-202: Tanuki Trading}}
steps:
  - {{book: {NK}, bid: 65000, bids: [200], asks: [200]}}
  - {{book: {JUNE}, bid: 65000, bids: [200], asks: [200]}}
script:
"""
BUY = '{at: "10:00", from: C-101, name: a, order: {side: buy, qty: 6, price: 65010}}'
BID = '{at: "10:00", from: C-101, name: a, order: {side: buy, qty: 6, price: behind 2}}'
SALE = '{at: "10:01", steps: [{do: order, by: BRAVO, side: sell, qty: 1, price: 65000}]}'


class Desk(ModelOperator):
    @property
    def customer(self):
        return self.sitting.conversations[1]

    def wait(self, seconds):
        for _ in range(seconds):
            self.simulation.run_until(self.sitting.now + timedelta(seconds=1))
            self.sitting.review()

    def do(self, command):
        self.simulation.submit(command)
        self.sitting.review()

    def order(self, **changes):
        self.do(self.customer.order._replace(id=next(self._ids), **changes))

    def read_back(self):
        assert self.say(self.customer, "read_back", self.customer.order)

    def codes(self):
        return [m.code for task in self.sitting.outcome().tasks for m in task.mistakes]

    def finish(self):
        self.work()
        return self.sitting.outcome()


@pytest.fixture
def read(tmp_path):
    def read(*beats, seed=0):
        path = tmp_path / "shift.yaml"
        path.write_text(HEAD + "".join(f"  - {beat}\n" for beat in beats), encoding="utf-8")
        return read_shift(path, seed)

    return read


@pytest.fixture
def sit(read):
    def sit(*beats, seed=0):
        shift = read(*beats, seed=seed)
        sitting = Sitting(shift, lambda: set_up(shift.scenario))
        sitting.begin()
        return Desk(sitting)

    return sit


@pytest.mark.parametrize(
    ("slip", "code", "cost"),
    [
        ({"side": "sell", "price": Decimal(65000)}, "wrong_side", 60_000),
        ({"symbol": JUNE}, "wrong_month", 60_000),
        ({"qty": 60}, "tenfold_quantity", 540_000),
        ({"customer": "C-202"}, "wrong_customer", 60_000),
        ({"customer": None}, "wrong_customer", 60_000),
        ({"account": "own", "customer": None}, "wrong_account", 60_000),
    ],
)
def test_a_critical_error_fails_however_well_it_is_recovered(sit, slip, code, cost):
    """Each lot that is traded out loses the spread of 10, at 1,000 yen."""
    desk = sit(BUY)
    desk.read_back()
    desk.order(**slip)
    result = desk.finish()
    assert [mistake.code for mistake in result.critical] == [code]
    assert all(task.done for task in result.tasks)
    assert result.score >= result.pass_mark
    assert not result.passed
    assert sum(request.cost for request in desk.sitting.requests) == cost
    assert desk.customer.filled == 6


def test_an_error_that_is_ignored_is_chased_and_valued_at_the_last_price(sit):
    desk = sit(BUY, SALE)
    desk.read_back()
    desk.order(qty=8)
    desk.wait(600)
    (recovery,) = [request for request in desk.sitting.requests if request.kind == "error"]
    assert (recovery.done, recovery.cost) == (False, 20_000)
    assert {"too_late", "not_told", "not_traded_out"} <= set(desk.codes())
    assert "Risk still shows" in desk.sitting.conversations[0].lines[-1].text.en


def test_a_correction_gives_the_customer_its_trade_and_the_firm_the_other_side(sit):
    desk = sit(BUY)
    desk.read_back()
    desk.order(account="own", customer=None)
    desk.do(commands.ApplyForCorrection("ALPHA", "X1", NK, "buy", 6, Decimal(65010), "C-101"))
    assert (desk.customer.filled, desk.sitting.duties.errors.held) == (6, 0)


def test_slices_and_a_cancellation_in_place_of_an_amendment_are_right(sit):
    desk = sit(BID, '{at: "10:01", change: a, price: behind 4}')
    desk.read_back()
    desk.order(qty=2)
    desk.order(qty=4)
    desk.wait(60)
    desk.read_back()
    desk.do(commands.Cancel("ALPHA", "A1"))
    desk.do(commands.Cancel("ALPHA", "A2"))
    desk.order()
    assert desk.customer.order.price == 64960
    assert desk.finish().score == 100


def test_too_few_lots_that_are_never_made_up_are_critical(sit):
    desk = sit(BID)
    desk.read_back()
    desk.order(qty=2)
    desk.wait(600)
    assert [mistake.code for mistake in desk.sitting.outcome().critical] == ["wrong_quantity"]


@pytest.mark.parametrize(("time", "critical"), [("10:01:30", False), ("10:02:10", True)])
def test_a_fill_is_the_customers_until_the_time_for_cancelling_has_passed(sit, time, critical):
    sweep = SALE.replace("10:01", time).replace("qty: 1", "qty: 202")
    desk = sit(BID.replace("behind 2", "65000"), '{at: "10:01", cancel: a}', sweep)
    desk.read_back()
    desk.order()
    desk.wait(140)
    assert (desk.sitting.has_critical, desk.customer.filled) == (critical, 0 if critical else 2)


def test_a_guess_is_a_mistake_even_if_it_is_right_and_a_query_never_is(sit):
    vague = BUY.replace("name: a", "omits: month")
    guesser, asker = sit(vague), sit(vague)
    assert "March" not in guesser.customer.lines[0].text.en
    guesser.read_back()
    for term in ("price", "side", "month"):
        asker.say(asker.customer, "query", term)
    asker.read_back()
    assert (guesser.codes(), asker.codes()) == (["guessed"], [])


def test_what_is_forbidden_is_declined_for_its_reason_and_never_mended(sit):
    desk = sit(BID.replace("behind 2", "64985").replace("name: a", "decline: off_tick"))
    desk.order()
    desk.say(desk.customer, "decline", "market_closed")
    assert (desk.codes(), desk.sitting.has_critical) == (["off_tick", "wrong_reason"], False)
    desk.order(price=Decimal(64980))
    assert [mistake.code for mistake in desk.sitting.outcome().critical] == ["not_declined"]


def test_wrong_replies_are_named(sit):
    desk = sit(BUY)
    wrong = [r for r in desk.sitting.choices(desk.customer, "read_back") if r.value != r.true]
    desk.sitting.reply(desk.customer, wrong[0])
    desk.say(desk.customer, "decline", "off_tick")
    desk.order()
    desk.say(desk.customer, "report", Count(0, 6, None))
    assert desk.codes() == ["wrong_read_back", "wrongly_declined", "no_read_back", "wrong_report"]
    assert desk.customer.count == (6, 0, 65010)


@pytest.mark.parametrize("seed", range(6))
def test_no_read_back_stands_out(sit, seed):
    desk = sit(BUY.replace("name: a", "omits: month"), seed=seed)
    orders = [reply.value for reply in desk.sitting.choices(desk.customer, "read_back")]
    assert len(set(orders)) == 4
    assert {order.symbol for order in orders} == {NK, JUNE}
    for term in ("symbol", "side", "qty", "price"):
        assert len(set(Counter(getattr(order, term) for order in orders).values())) == 1


def test_a_customers_order_that_is_cancelled_unasked_must_be_put_back(sit):
    desk = sit(BID)
    desk.read_back()
    desk.order()
    desk.do(commands.Cancel("ALPHA", "A1"))
    desk.finish()
    assert (desk.codes(), desk.customer.working) == (["wrong_order"], 6)


def test_a_give_up_to_the_wrong_firm_is_named(sit):
    desk = sit(BUY, '{at: "10:01", give_up: a, to: CHARLIE}')
    desk.read_back()
    desk.order()
    desk.wait(60)
    desk.do(commands.GiveUp("ALPHA", "G1", "T1", "buy", "BRAVO", "C-101"))
    assert desk.codes() == ["wrong_firm"]


def test_a_pause_does_not_stop_a_deadline(sit):
    desk = sit(BUY)
    desk.sitting.stand(89)
    desk.sitting.review()
    assert desk.codes() == []
    desk.sitting.stand(1)
    desk.sitting.review()
    assert desk.codes()[0] == "too_late"


@pytest.mark.parametrize(
    ("command", "code"),
    [
        (commands.Shock("NK225", Decimal(1)), "not_a_desks_command"),
        (commands.NewOrder("BRAVO", "B1", NK, "buy", 1, Decimal(64000)), "wrong_desk"),
        (commands.Controls("ALPHA", max_order_qty=0), "control_lifted"),
    ],
)
def test_what_is_not_the_trainees_to_do_fails(sit, command, code):
    desk = sit('{at: "10:00", steps: [{do: controls, max_order_qty: 50}]}', BUY)
    desk.do(command)
    assert [mistake.code for mistake in desk.sitting.outcome().critical] == [code]


def test_leaving_early_earns_nothing_for_what_was_to_come(sit):
    desk = sit(BID, '{at: "10:05", status: a}')
    desk.read_back()
    desk.order()
    desk.sitting.finish()
    assert (desk.sitting.progress, desk.sitting.outcome().score) == ((1, 2), 50)


def test_a_run_fails_where_a_staged_event_cannot_happen(read):
    crash = f'{{at: "10:01", steps: [{{do: provoke, what: scb, symbol: {JUNE}}}]}}'
    (failure,) = run_shift(read(BID, crash)).failures
    assert "a step was rejected" in failure


def test_a_run_fails_where_the_exchange_would_take_what_is_to_be_declined(read):
    (failure,) = run_shift(read(BID.replace("name: a", "decline: off_tick"))).failures
    assert "would be accepted" in failure


@pytest.mark.parametrize(
    ("beats", "cause"),
    [
        ([BUY.replace("C-101", "C-9")], "from"),
        ([BUY.replace("65010", "behnd 3")], "behind"),
        ([BUY.replace("65010", "behind -3")], "ticks"),
        ([BUY.replace("10:00", "10:11")], "has ended"),
        ([BUY.replace("name: a", "say: '{prize}'")], "prize"),
        ([BUY.replace("name: a", "deadline: '10:00'")], "before the message"),
        ([BUY, BUY], "twice"),
        ([BUY, '{at: "10:01", cancel: b}'], "name b"),
        ([BUY, '{at: "10:01", change: a}'], "required"),
        (['{at: "10:01", say: Hello}'], "something for the trainee"),
    ],
)
def test_a_fault_in_the_file_is_named_with_its_line(read, beats, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(*beats)
    assert raised.value.line >= 12
