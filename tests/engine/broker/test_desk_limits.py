import copy
from decimal import Decimal
from random import Random

import pytest

from engine.clearing.open_lots import on_side
from engine.host import SUPERVISOR, Host
from engine.jnet.orders import differences
from engine.messages import commands as c
from engine.messages.events import Cancelled, Rejected
from engine.views.limits import limits_used
from tests.kit import NK, exchange, only, order, setup, simulation

FAR, ROLL = "NK225F-202706", "NK225F-202703/202706"


def trade(market, buyer, seller, qty, price, symbol=NK):
    id = str(len(market.market.owners))
    for by, side in ((seller, "sell"), (buyer, "buy")):
        assert not refusal(market, order(by, side + id, side, qty, price, symbol))


def refusal(market, command):
    return next(iter(only(Rejected, market.submit(command))), None)


def used(market):
    return limits_used(market.market, "ALPHA")


def clock(market, to):
    market.submit(c.Clock(setup(to).start))


def lose_500000(market):
    trade(market, "ALPHA", "CHARLIE", 5, 65000)
    trade(market, "BRAVO", "CHARLIE", 6, 64900)


ROADS = {
    "take-up": [c.GiveUp("BRAVO", "g", "T2", "buy", "ALPHA", "C-1"), c.TakeUp("ALPHA", "g")],
    "transfer": [c.Transfer(by="BRAVO", id="t", symbol=NK, to="ALPHA")],
    "J-NET": [c.JnetOrder("ALPHA", "j", NK, "buy", 6, Decimal(64900), "BRAVO")],
    "spread": [order("ALPHA", "r", "sell", 6, 0, ROLL)],
    "from abroad": [
        c.MemberLink("ALPHA", "X"),
        c.MemberLink("BRAVO", "Y"),
        c.TransferIn(symbol=NK, buyer="ALPHA", seller="BRAVO", qty=6),
    ],
}


@pytest.mark.parametrize("road", ROADS)
@pytest.mark.parametrize(
    ("control", "reason"),
    [
        (c.Controls("ALPHA", max_position=11, max_loss=500_000), None),
        (c.Controls("ALPHA", max_position=10), "desk_limit"),
        (c.Controls("ALPHA", max_loss=499_999), "desk_limit"),
        (c.KillSwitch("ALPHA"), "kill_switch"),
    ],
)
def test_every_road_to_a_position_is_limited(road, control, reason):
    market = exchange()
    lose_500000(market)
    *before, last = ROADS[road]
    assert not any(refusal(market, command) for command in (control, *before))
    refused = refusal(market, last)
    assert (refused and refused.reason) == reason
    if refused and getattr(last, "by", None) != "ALPHA":
        assert refused.why.figures == {"by": "ALPHA"}


def test_a_killed_desk_can_still_be_relieved_and_correct_an_error():
    market = exchange()
    lose_500000(market)
    for command in (
        c.Controls("ALPHA", max_loss=1, max_position=1),
        c.KillSwitch("ALPHA"),
        c.GiveUp("CHARLIE", "g", "T2", "sell", "ALPHA", "C-1", 2),
        c.TakeUp("ALPHA", "g"),
        c.Transfer(by="ALPHA", id="t", symbol=NK, to="BRAVO", qty=3),
        c.ApplyForCorrection("ALPHA", "e", NK, "buy", 9, Decimal(64900), "C-1"),
        c.Approve("e"),
    ):
        assert not refusal(market, command)


def test_giving_up_one_side_may_not_leave_too_much_of_the_other():
    market = exchange()
    market.submit(c.Controls("ALPHA", max_position=5))
    trade(market, "ALPHA", "BRAVO", 5, 65000)
    trade(market, "BRAVO", "ALPHA", 9, 65000)
    assert (
        refusal(market, c.GiveUp("ALPHA", "g", "T1", "buy", "BRAVO", "C", 2)).reason == "desk_limit"
    )
    assert not refusal(market, c.GiveUp("ALPHA", "g", "T1", "buy", "BRAVO", "C", 1))


def test_a_notice_of_exercise_counts_as_the_futures_that_it_brings():
    future, put = "JGBLF-202703", "JGBLFE-202701-P-133"
    market = exchange(reference={future: 132, put: 1.05})
    market.submit(c.Controls("ALPHA", max_position=5))
    trade(market, "ALPHA", "BRAVO", 5, 1.05, put)
    trade(market, "BRAVO", "ALPHA", 2, 132, future)
    assert refusal(market, c.Exercise("ALPHA", put, 4)).reason == "desk_limit"
    assert not refusal(market, c.Exercise("ALPHA", put, 3))
    assert refusal(market, order("ALPHA", "s", "sell", 1, 132, future)).reason == "desk_limit"


def test_a_special_transaction_is_limited_when_it_is_approved():
    gold = "GOLDF-202710"
    market = exchange(reference={gold: 20000})
    apply = c.ApplyForSpecial("BRAVO", "p", gold, "sell", 3, Decimal(20000), "ALPHA")
    assert not refusal(market, apply)
    market.submit(c.Controls("ALPHA", max_position=2))
    assert refusal(market, c.Approve("p")).reason == "desk_limit"


def test_a_refusal_beyond_the_loss_limit_names_its_cause():
    market = exchange()
    lose_500000(market)
    market.submit(c.Controls("ALPHA", max_loss=1))
    assert "from 5 to -1 lots" in str(refusal(market, order("ALPHA", "a", "sell", 6, 65500)).why)
    assert not refusal(market, order("ALPHA", "exit", "sell", 4, 65500))
    why = refusal(market, order("ALPHA", "b", "sell", 5, None)).why
    assert str(why).startswith("Open orders already close 4 of the desk's 5 lots")


@pytest.mark.parametrize(("final", "lost"), [(64000, 1_000_000), (65300, 400_000)])
def test_an_option_that_expires_loses_its_value_less_what_it_pays(final, lost):
    call = "NK225E-202612-C-65000"
    market = exchange("2026-12-10 09:00", {call: 500})
    trade(market, "ALPHA", "BRAVO", 2, 500, call)
    clock(market, "2026-12-11 09:05")
    assert used(market).loss == 0
    market.submit(c.SetFinalPrice("NK225", "202612", Decimal(final)))
    clock(market, "2026-12-11 15:50")
    assert used(market).loss == lost
    clock(market, "2026-12-11 17:30")
    assert used(market).loss == 0


def test_shares_bought_by_exercise_are_no_loss():
    call = "EQOP-202701-C-3000"
    market = exchange("2027-01-07 09:30", {call: 210}, index={"AOZORI": Decimal(3200)})
    trade(market, "ALPHA", "BRAVO", 3, 210, call)
    clock(market, "2027-01-07 16:00")
    assert market.market.deliveries
    assert used(market).loss == 3 * 100 * (210 - 200)


def test_a_roll_loses_only_when_the_difference_of_its_months_moves():
    market = exchange(reference={NK: 65000, FAR: 64900})
    trade(market, "BRAVO", "CHARLIE", 1, 64900, FAR)  # soon stale
    trade(market, "BRAVO", "CHARLIE", 1, 65400)
    trade(market, "ALPHA", "BRAVO", 5, -100, ROLL)
    trade(market, "BRAVO", "CHARLIE", 1, 65800)
    assert used(market).loss == 0
    trade(market, "BRAVO", "CHARLIE", 1, -110, ROLL)
    assert used(market).loss == 50_000
    trade(market, "BRAVO", "CHARLIE", 1, 65400, FAR)
    assert used(market).loss == 1_500_000


def test_a_month_that_has_not_traded_moves_with_one_that_has():
    market = exchange(reference={NK: 65000, FAR: 64900})
    trade(market, "BRAVO", "CHARLIE", 1, 65400)
    market.submit(c.JnetOrder("ALPHA", "a", FAR, "buy", 5, Decimal(65300), "BRAVO"))
    market.submit(c.JnetOrder("BRAVO", "b", FAR, "sell", 5, Decimal(65300), "ALPHA"))
    assert used(market).loss == 0
    trade(market, "BRAVO", "CHARLIE", 1, 65000)
    assert used(market).loss == 2_000_000


def test_on_a_slow_line_the_switch_stops_what_is_on_the_way_and_no_old_release_undoes_it():
    market = simulation()
    market.submit(order("ALPHA", "rests", "buy", 1, 64000))
    market.submit(c.DelayAcks("ALPHA", Decimal(8)))
    market.submit(c.KillSwitch("ALPHA", on=False))
    market.submit(order("ALPHA", "late", "buy", 1, 64000))
    market.submit(c.KillSwitch("ALPHA"))
    assert (used(market).killed, used(market).to_cancel) == (True, 1)
    events = market.submit(c.Wait(Decimal(8)))
    assert [(e.id, e.reason) for e in only(Rejected, events)] == [("late", "kill_switch")]
    assert [e.id for e in only(Cancelled, events)] == ["rests"]


def test_what_the_supervisor_set_is_the_supervisors_to_lift():
    host = Host()
    host.start(setup())
    desk, supervisor = host.connect("ALPHA"), host.connect(SUPERVISOR)

    def reasons(connection, *commands):
        events = []
        for command in commands:
            connection.send(command, events.extend)
        return [event.reason for event in only(Rejected, events)]

    def limit(**fields):
        return c.Controls("ALPHA", **fields)

    imposed = limit(max_position=10, max_order_qty=5, self_trade_prevention=True)
    assert reasons(supervisor, imposed, c.KillSwitch("ALPHA")) == []
    allowed = limit(max_position=4), limit(max_position=10), limit(max_loss=1), limit(max_loss=0)
    assert reasons(desk, *allowed, c.KillSwitch("ALPHA")) == []
    lifts = (
        limit(max_position=11),
        limit(max_position=0, max_order_qty=0),
        limit(self_trade_prevention=False),
        c.KillSwitch("ALPHA", on=False),
    )
    assert reasons(desk, *lifts, limit(max_position=0, supervisor=True)) == ["not_permitted"] * 5
    assert reasons(supervisor, *lifts[1:]) + reasons(desk, *lifts) == []


def test_the_kept_totals_and_the_jnet_index_agree_with_a_walk_over_every_order():
    market, random = exchange(), Random(1)
    state = market.market
    for number in range(600):
        by, other = random.choices(["ALPHA", "BRAVO"], k=2)
        side, qty = random.choice(["buy", "sell"]), random.randint(1, 3)
        price, old = Decimal(random.randrange(64980, 65030, 10)), str(random.randrange(number + 1))
        choices = (
            order(by, str(number), side, qty, price),
            c.JnetOrder(by, str(number), NK, side, qty, price, other),
            c.Amend(by, old, price=price, qty=qty),
            c.Cancel(by, old),
        )
        market.submit(random.choice(choices))
        waiting = list(state.jnet_orders.values())
        orders = [*state.orders.values(), *(w.order for w in waiting)]
        walked = sum(o.remaining for o in orders if (o.by, o.side) == (by, side))
        assert on_side(state, state.contracts[NK], side, by) == walked
        for mine in waiting[-1:]:
            answers = [
                w
                for w in waiting[:-1]
                if (w.order.by, w.counterparty) == (mine.counterparty, mine.order.by)
            ]
            near = next((w for w in answers if len(differences(mine, w)) <= 1), None)
            assert state.jnet_orders.nearest(mine) is near
    copied = copy.deepcopy(state.jnet_orders)
    assert copied.lots_of(NK, "buy", "ALPHA") == state.jnet_orders.lots_of(NK, "buy", "ALPHA") > 0
