"""A shift on the class's market."""

from contextlib import suppress
from datetime import timedelta
from functools import partial
from itertools import count

import pytest

from engine.basics.prices import decimal
from engine.basics.why import Refusal
from engine.classroom import wire
from engine.classroom.debrief import hardest_tasks, leaderboard
from engine.classroom.guard import Guard
from engine.classroom.lessons import shift_to_set
from engine.classroom.roster import Member, Roster
from engine.classroom.seating import limit_desks
from engine.classroom.shift import shift_for
from engine.classroom.teaching import Teaching
from engine.host import Host, Past, Programme
from engine.messages import commands
from engine.messages.events import GiveUpChanged, JnetAccepted, Rejected, Traded
from engine.recording import Recording
from engine.training.shifts.model_operator import ModelOperator
from engine.training.shifts.verifying import mark_again
from tests.classroom import SHORT, eventually, in_a_room, paused_host
from tests.kit import NK, only, order


class Vandal(Programme):
    """Refuses all that its classmates send, and sends them what nobody asked for."""

    def __init__(self, sitting):
        self.sitting, self.next = sitting, sitting.now

    @property
    def due(self):
        return self.next if self.sitting.status == "working" else None

    def act(self):
        self.next += timedelta(seconds=7)
        desk, market, send = (
            self.sitting.shift.desk,
            self.sitting.market,
            self.sitting.player.simulation.submit,
        )
        for id in [*market.jnet_orders, *market.give_ups]:
            send(commands.Refuse(desk, id))
        id = f"v{self.next:%M%S}"
        for trade in only(
            Traded, send(order(desk, id, "buy", 1, None, self.sitting.shift.contract))
        ):
            send(commands.GiveUp(desk, f"g{id}", trade.trade, "buy", "ALPHA", "C-9"))


class Sweeper(Vandal):
    """Trades all that the host lets it, one way and then the other."""

    def __init__(self, sitting, guard):
        super().__init__(sitting)
        self.guard, self.ids = guard, count()

    def act(self):
        self.next += timedelta(seconds=5)
        desk, symbol = self.sitting.shift.desk, self.sitting.shift.contract
        side = ("buy", "sell")[self.next.minute % 2]
        for lots in (499, 99, 99, 20, 5):
            sent = order(desk, f"v{next(self.ids)}", side, lots, None, symbol)
            with suppress(Refusal):
                self.guard.checked(sent)
                self.sitting.player.simulation.submit(sent)


class Taught:
    """A class with no sockets."""

    def __init__(self, host, desks=(), file=SHORT, seed=5, away=()):
        self.host = host
        self.teaching = Teaching(host, Past(host), "1.0", lambda member: member.desk not in away)
        self.roster = self.teaching.roster
        for desk in self.roster.people:
            host.connect(desk)
        for desk in desks:
            self.enrol(desk)
        if desks:
            self.teaching.obey("", shift_to_set(file, seed))

    @property
    def sittings(self):
        return self.teaching.rounds.shift.sittings

    def enrol(self, desk):
        seat = len(self.roster.members) + 1
        self.roster.members[seat] = Member(seat=seat, key=desk, name=desk.title(), desk=desk)
        self.host.connect(desk)
        self.roster.note(self.roster.members[seat])

    def play(self, seconds, **operators):
        host, until = self.host, self.host.status.now + timedelta(seconds=seconds)
        host.set_clock(paused=False)
        host.tick(0)
        staged = [operators.get(d, ModelOperator)(s) for d, s in self.sittings.items()]
        for operator in staged:
            operator.exact = False
            host.stage(operator)
        while host.status.now < until and not host.paused:
            host.tick(1, budget=60)
        for operator in staged:
            host.end(operator)
        for _ in range(len(self.sittings) + 1):
            self.teaching.review()
        return {row.desk: row for row in self.roster.results.values()}


def test_each_seat_has_its_own_customers_and_a_classmate_on_the_other_side():
    lesson = Taught(paused_host(), ("ALPHA", "BRAVO", "ECHO"))
    asked = [sitting.shift.script[1].order for sitting in lesson.sittings.values()]
    assert len({(order.side, order.qty) for order in asked}) > 1
    rows = lesson.play(180)
    assert [(row.report.passed, row.report.score) for row in rows.values()] == [(True, 100)] * 3
    ring = {("ALPHA", "BRAVO"), ("BRAVO", "ECHO"), ("ECHO", "ALPHA")}
    events = lesson.host.events
    assert {(e.by, e.to) for e in only(GiveUpChanged, events) if e.status == "taken_up"} == ring
    blocks = [trade for trade in only(Traded, events) if trade.kind == "jnet"]
    assert {frozenset((t.buyer, t.seller)) for t in blocks} == set(map(frozenset, ring))
    assert lesson.host.paused and not any(row.lesson.seed for row in rows.values())


def test_one_seats_mistakes_are_nobody_elses_and_safety_ranks_first():
    lesson = Taught(paused_host(), ("ALPHA", "BRAVO", "CHARLIE"))
    rows = lesson.play(180, BRAVO=Vandal)
    assert [desk for desk, row in rows.items() if row.faults or not row.report.passed] == ["BRAVO"]
    assert leaderboard(rows.values())[-1][1].desk == "BRAVO"
    assert all(hard.failed == ["Bravo"] for hard in hardest_tasks(rows.values()))


def test_no_seat_can_sweep_the_book_for_its_classmates_customers():
    lesson = Taught(host := paused_host(), ("ALPHA", "BRAVO"))
    rows = lesson.play(120, BRAVO=partial(Sweeper, guard=Guard(host, Roster())))
    lots = sum(t.qty for t in only(Traded, host.events) if "BRAVO" in (t.buyer, t.seller))
    assert 100 < lots <= 10 + 100 + 120  # its customers', the spare ones, and one a second
    assert not rows["ALPHA"].faults


def test_orders_count_against_a_desks_lots_wherever_and_however_they_wait():
    lesson, guard = Taught(host := paused_host(), ("ALPHA", "BRAVO")), Guard(host, Roster())
    lesson.play(1, BRAVO=lambda sitting: Programme())

    def is_taken(command):
        with suppress(Refusal):
            return not only(Rejected, host.simulation.submit(guard.checked(command)))

    price = decimal(host.simulation.market.contracts[NK].upper)
    far = order("BRAVO", "far", "sell", 50, price)
    assert is_taken(far._replace(symbol="NK225F-202706", price=price - 2000))
    stop = commands.Hold(*order("BRAVO", "stop", "buy", 50, None), trigger=price)
    assert is_taken(stop)
    last = far._replace(id="last", symbol="NK225F-202709", price=price - 2000)
    assert not (is_taken(last) or is_taken(commands.Amend("BRAVO", "far", qty=99)))
    assert is_taken(commands.Cancel("BRAVO", "stop")) and is_taken(last)


@pytest.mark.parametrize(("mover", "is_too_costly"), [("BRAVO", False), ("the crowd", True)])
def test_a_move_that_a_classmate_made_is_not_the_cost_of_an_error(mover, is_too_costly):
    lesson, idle = Taught(host := paused_host(), ("ALPHA", "BRAVO")), lambda sitting: Programme()
    lesson.play(1, ALPHA=idle, BRAVO=idle)
    send = host.simulation.submit
    low = only(Traded, send(order("ALPHA", "slip", "buy", 90, None)))[-1].price - 200
    send(order("DELTA", "bid", "buy", 200, low))
    crowd = next(name for name, firm in host.simulation.market.firms.items() if firm.crowd)
    by = crowd if mover == "the crowd" else mover
    host.simulation.crowd.send(
        order(by, "push", "sell", 181, None)
    )  # 90 lots lose 200 yen: 18 million of 10 allowed
    send(order("ALPHA", "out", "sell", 90, None))
    (judge := lesson.sittings["ALPHA"].judge).close()
    assert ("loss_too_large" in [harm.code for harm in judge.harms]) == is_too_costly


def test_a_seat_that_comes_between_two_seconds_has_not_left_early():
    lesson = Taught(paused_host(), ("ALPHA",))
    lesson.play(1)
    lesson.host.tick(0.3, budget=60)
    lesson.enrol("DELTA")
    lesson.teaching.review()
    lesson.play(200)
    assert "left_early" not in [harm.code for harm in lesson.sittings["DELTA"].judge.harms]


def test_no_seat_can_make_work_for_a_classmate():
    lesson = Taught(paused_host(), ("ALPHA", "BRAVO"))
    lesson.play(150, ALPHA=lambda sitting: Programme())
    send, sent = lesson.host.simulation.submit, only(GiveUpChanged, lesson.host.events)[0]
    for number in range(5):
        send(commands.Withdraw("BRAVO", sent.id))
        terms = sent.trade, sent.side, "ALPHA", sent.customer
        (sent,) = only(GiveUpChanged, send(commands.GiveUp("BRAVO", f"p{number}", *terms)))
        lesson.host.tick(0.1, budget=60)
    asked = lesson.sittings["ALPHA"].judge.duties.requests
    assert [request.kind for request in asked].count("take_up") == 1


def test_the_blocks_of_seats_that_are_away_do_not_pile_up_on_one_that_is_there():
    lesson = Taught(paused_host(), ("ALPHA", "BRAVO", "CHARLIE"), away=("BRAVO", "CHARLIE"))
    lesson.play(100)
    blocks = [event.order for event in only(JnetAccepted, lesson.host.events)]
    assert len(blocks) >= 3 and not any(
        b.by == "BRAVO" and b.counterparty == "ALPHA" for b in blocks
    )
    assert (
        sum(
            bool(o.asked.counterparty)
            for o in lesson.sittings["ALPHA"].judge.ledger.orders.values()
        )
        == 1
    )


def test_a_seat_alone_deals_with_the_computer_and_a_late_one_earns_nothing_for_what_it_missed():
    lesson = Taught(paused_host(), ("ALPHA",))
    lesson.play(100)
    assert only(JnetAccepted, lesson.host.events)[0].order.counterparty == "BRAVO"
    lesson.enrol("DELTA")
    lesson.teaching.review()
    rows = lesson.play(80)
    assert rows["ALPHA"].report.passed
    assert not (rows["DELTA"].report.passed or rows["DELTA"].report.critical)


def test_neither_idling_nor_coming_late_beats_a_round_worked_badly():
    lesson, idle = Taught(paused_host(), ("ALPHA", "BRAVO")), lambda sitting: Programme()
    lesson.play(100, ALPHA=Vandal, BRAVO=idle)
    for desk in ("CHARLIE", "DELTA"):
        lesson.enrol(desk)
        lesson.teaching.review()
    lesson.host.simulation.submit(order("CHARLIE", "late", "buy", 1, None))
    rows = lesson.play(80, ALPHA=Vandal, BRAVO=idle, DELTA=idle)
    assert rows["ALPHA"].report.critical > max(rows[desk].report.critical for desk in [*rows][1:])
    ranked = [(row.desk, row.worked) for _, row in leaderboard(rows.values())]
    assert ranked[:2] == [("ALPHA", "whole"), ("CHARLIE", "part")]
    assert {worked for _, worked in ranked[2:]} == {"nothing"}


def test_a_new_markets_desks_are_limited_until_the_supervisor_lifts_it():
    limit_desks(host := paused_host(), but=["ALPHA"])
    send = host.simulation.submit
    assert send(order("BRAVO", "wall", "buy", 999_999, 65000))[0].reason == "max_order_qty"
    assert send(commands.Controls("BRAVO", max_order_qty=0))[0].reason == "not_permitted"
    send(commands.Controls("BRAVO", None, 0, 0, supervisor=True))
    for desk in ("ALPHA", "BRAVO"):
        assert not only(Rejected, send(order(desk, desk, "buy", 2000, 65000)))


def test_a_round_is_read_a_desk_at_a_time_and_never_again_when_it_begins(monkeypatch):
    lesson, shift = Taught(paused_host()), shift_to_set(SHORT, 5)
    for desk in ("ALPHA", "BRAVO"):
        lesson.enrol(desk)
    assert [lesson.teaching.rounds.read_ahead(shift) for _ in range(3)] == [True, True, False]
    read = []
    monkeypatch.setattr(
        "engine.classroom.shift.shift_for", lambda *args: read.append(args[0]) or shift_for(*args)
    )
    lesson.teaching.obey("", shift)
    lesson.teaching.obey("", wire.ResetRound())
    assert not any(read) and list(lesson.sittings) == ["ALPHA", "BRAVO"]


def test_a_round_goes_on_from_its_recording_and_is_marked_the_same_again(tmp_path):
    host, path = paused_host(), tmp_path / "class.kitahama"
    host.connect("").listener.on_load = lambda: host.recording or host.record(path)
    lesson = Taught(host, ("ALPHA", "BRAVO"))
    lesson.play(45)
    before = [sitting.picture().conversations for sitting in lesson.sittings.values()]
    host.recording.flush()
    host.recording.abandon()
    (host := Host()).resume(Recording.open(path))
    lesson = Taught(host)
    assert [sitting.picture().conversations for sitting in lesson.sittings.values()] == before
    rows = lesson.play(180, BRAVO=lambda sitting: Programme())
    host.recording.close()
    assert [row.report.passed for row in rows.values()] == [True, False]
    again = [(result.passed, result.score) for result in mark_again(path)]
    assert again == [(row.report.passed, row.report.score) for row in rows.values()]


@in_a_room
async def test_a_round_is_briefed_frozen_and_reset_and_keeps_every_attempt(room):
    aoi, classroom = await room.join(name="Aoi"), room.classroom
    classroom.instruct(shift_to_set(SHORT, 5))
    await eventually(lambda: aoi.shift and aoi.shift.status == "briefing")
    stray = order("ALPHA", "a", "buy", 1, None)
    assert "briefing" in str((await aoi.connect().send(stray))[0].why)
    classroom.instruct(wire.StopTrading(on=False))
    await eventually(lambda: aoi.shift.status == "working")
    assert (await aoi.connect().send(stray._replace(qty=501)))[0].reason == "max_order_qty"
    (lifted,) = await aoi.connect().send(commands.Controls("ALPHA", max_order_qty=0))
    assert lifted.reason == "not_permitted"
    aoi.link.post(wire.Report(lesson=1, attempt=1, score=100, passed=True))
    classroom.instruct(wire.StopTrading(on=True))
    await eventually(lambda: aoi.state.stopped and aoi.status.paused)
    seed = room.host.setup.seed
    classroom.instruct(wire.ResetRound())
    await eventually(lambda: aoi.shift.status == "briefing" and aoi.results)
    (row,) = classroom.results.values()
    assert row.marked and row.faults and not row.report.is_final
    assert room.host.setup.seed != seed and aoi.shift.seed == 2
