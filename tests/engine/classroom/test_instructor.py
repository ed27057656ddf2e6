from datetime import timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.classroom import wire
from engine.classroom.board import Register
from engine.host import SUPERVISOR
from engine.messages.commands import Clock, GiveUp, Provoke
from engine.messages.events import Halted, Traded
from engine.views.quotes import quote
from tests.classroom import SUPERVISORS_CODE, Ear, eventually, in_a_room, paused_host, room, run
from tests.kit import NK, only, order, setup


@in_a_room
async def test_the_board_puts_those_in_trouble_first(room):
    boss = await room.join(code=SUPERVISORS_CODE)
    calm, careless, away = [await room.join(name=name) for name in ("Calm", "Careless", "Away")]
    alpha, bravo = calm.connect(), careless.connect()
    await away.leave()
    await bravo.send(order("BRAVO", "s", "sell", 3, 65000))
    await alpha.send(order("ALPHA", "a", "buy", 2, 65000))
    await bravo.send(order("BRAVO", "tick", "buy", 1, 65001))
    await bravo.send(order("BRAVO", "up", "sell", 2, 65010))
    await bravo.send(order("BRAVO", "wash", "buy", 2, 65010))
    await eventually(lambda: [s for s in boss.board.seats if len(s.critical) == 2])
    first, second, third = boss.board.seats
    assert (first.name, first.refusals, first.open_orders) == ("Careless", 1, 1)
    assert first.critical == ("wash_trade", "wash_trade")
    assert (second.name, second.connected) == ("Away", False)
    assert (third.positions, third.profit) == (f"+2 {NK}", 2 * 10 * 1000)
    assert calm.board.seats == []


@in_a_room
async def test_a_halt_and_an_unanswered_give_up_are_critical(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await bravo.send(order("BRAVO", "s", "sell", 1, 65000))
    await bravo.send(order("BRAVO", "far", "sell", 1, 67000))
    (trade,) = only(Traded, await alpha.send(order("ALPHA", "a", "buy", 2, 67000)))
    await alpha.send(GiveUp("ALPHA", "g", trade.trade, "buy", "BRAVO", "C-1"))
    room.host.connect(SUPERVISOR).send(Clock(trade.time.replace(hour=18)))
    wanted = {"ALPHA": ("caused_halt",), "BRAVO": ("missed_give_up",)}
    await eventually(lambda: {s.desk: s.critical for s in room.classroom.board.seats} == wanted)


def test_a_halt_that_is_staged_while_the_clock_stands_is_no_seats_error():
    async def main():
        async with room(paused_host(crowd="normal")) as made:
            alpha = await made.connect("ALPHA")
            await alpha.send(order("ALPHA", "a", "buy", 1, 64000))
            made.host.connect(SUPERVISOR).send(Provoke("dcb", NK, "up", Decimal(0)))
            assert only(Halted, made.host.events)
            (seat,) = Register(made.host).board(made.classroom.roster, ()).seats
            assert seat.critical == ()

    run(main())


@in_a_room
async def test_only_an_instructor_tells_locks_and_removes(room):
    boss = await room.join(code=SUPERVISORS_CODE)
    first, second = await room.join(name="First"), await room.join(name="Second")
    seats = [member.seat for member in room.classroom.roster.trainees]
    first.instruct(wire.Remove(seat=seats[1]))
    await first.connect().ask(quote, NK)
    boss.instruct(wire.Tell(seats=seats[1:], text="<b>Look</b>"))
    await eventually(lambda: second.sitting.message == "<b>Look</b>")
    assert not first.sitting.told
    boss.instruct(wire.Lock(on=True))
    boss.instruct(wire.Remove(seat=seats[0]))
    await eventually(lambda: first.lost and first.lost.final)
    assert "removed" in str(first.lost)
    with pytest.raises(InputError, match="closed the class to new seats"):
        await room.join(name="First")
    await second.leave()
    await eventually(lambda: not room.line_of(second))
    assert (await room.join(name="Second")).sitting.desk == "BRAVO"


@in_a_room
async def test_an_instructor_looks_at_a_desk_as_its_seat_sees_it(room):
    bravo = await room.connect("BRAVO")
    events = await bravo.send(order("BRAVO", "b", "buy", 1, 65000))
    looking = (await room.join(code=SUPERVISORS_CODE)).look_at("BRAVO")
    await eventually(lambda: looking.history() == events)
    assert len(room.classroom.roster.trainees) == 1


def test_every_seat_follows_a_rewind_and_can_send_nothing_meanwhile(tmp_path):
    async def main():
        async with room(paused_host(tmp_path / "class.kitahama")) as made:
            boss, alpha = await made.connect(SUPERVISOR), await made.connect("ALPHA")
            start = made.host.status.now
            early = await alpha.send(order("ALPHA", "early", "buy", 1, 65000))
            await boss.send(Clock(start + timedelta(minutes=1)))
            late = await alpha.send(order("ALPHA", "late", "buy", 1, 65010))
            ear = Ear(alpha)
            boss.visit.instruct(wire.Rewind(to=start + timedelta(seconds=30)))
            await eventually(lambda: not alpha.status.live)
            assert (alpha.history(), ear.loads) == (early, 1)
            assert (await alpha.ask(quote, NK)).bid == 65000 * 10_000
            assert await alpha.send(order("ALPHA", "past", "buy", 1, 65000)) == []
            boss.visit.instruct(wire.Rewind(to=None))
            await eventually(lambda: alpha.status.live)
            assert alpha.history() == early + late

    run(main())


@in_a_room
async def test_seats_follow_to_a_new_market(room):
    alpha = await room.connect("ALPHA")
    await alpha.send(order("ALPHA", "a", "buy", 1, 65000))
    await eventually(lambda: alpha.look(quote, NK))
    market = alpha.status.market
    room.host.start(setup(reference={NK: Decimal(40000)}))
    await eventually(lambda: alpha.status.market != market)
    assert alpha.history() == []
    assert (await alpha.ask(quote, NK)).reference == 40000 * 10_000


@in_a_room
async def test_a_seats_first_score_is_its_result(room):
    seat = await room.join(name="Aoi")
    room.classroom.instruct(wire.SetLesson(name="drills/first", seed=5))
    lesson = await eventually(lambda: seat.sitting.lesson)
    for number, score in ((lesson.number + 1, 10), (lesson.number, 60), (lesson.number, 100)):
        seat.link.post(wire.Report(lesson=number, score=score))
    await seat.connect().ask(quote, NK)
    assert [(row.name, row.report.score) for row in room.classroom.roster.results] == [("Aoi", 60)]
