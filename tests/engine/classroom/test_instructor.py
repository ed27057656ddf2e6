from datetime import timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.classroom import wire
from engine.classroom.debrief import hardest_tasks, leaderboard
from engine.classroom.lessons import file_of
from engine.classroom.seating import with_desks
from engine.host import SUPERVISOR
from engine.messages.commands import Clock, GiveUp, Hold, Provoke
from engine.messages.events import Halted, Traded
from engine.rulebook.loading import load_rulebook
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
    await eventually(lambda: [s for s in boss.board.seats if s.critical and s.refusals])
    first, second, third = boss.board.seats
    assert (first.name, first.refusals, first.open_orders) == ("Careless", 1, 1)
    assert set(first.critical) == {"wash_trade"}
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


@in_a_room
async def test_a_halt_is_not_blamed_on_whoever_walks_into_a_classmates_trap(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await bravo.send(order("BRAVO", "far", "sell", 1, 67000))
    await alpha.send(order("ALPHA", "a", "buy", 1, None))
    assert only(Halted, room.host.events)
    assert not any(seat.critical for seat in room.classroom.teaching.board().seats)


@in_a_room
async def test_a_halt_is_the_stops_and_not_the_trades_that_released_it(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    for id, price in (("near", 65100), ("far", 67000)):
        room.host.connect("DELTA").send(order("DELTA", id, "sell", 1, price))
    await bravo.send(Hold(*order("BRAVO", "stop", "buy", 1, 67000), trigger=Decimal(65100)))
    await alpha.send(order("ALPHA", "a", "buy", 1, 65100))
    blamed = {seat.desk: seat.critical for seat in room.classroom.teaching.board().seats}
    assert blamed == {"ALPHA": (), "BRAVO": ("caused_halt",)}


@in_a_room
async def test_whoever_sweeps_a_book_is_named(room):
    alpha = await room.connect("ALPHA")
    for price in (65000, 65010, 65300):  # Half of the DCB's 0.8% is 260.
        room.host.connect("DELTA").send(order("DELTA", str(price), "sell", 30, price))
    for id, lots, named in (("near", 40, ()), ("far", 40, ("moved_price",))):
        await alpha.send(order("ALPHA", id, "buy", lots, None))
        assert room.classroom.teaching.board().seats[0].critical == named


def test_a_halt_that_is_staged_while_the_clock_stands_is_no_seats_error():
    async def main():
        async with room(paused_host(crowd="normal")) as made:
            alpha = await made.connect("ALPHA")
            await alpha.send(order("ALPHA", "a", "buy", 1, 64000))
            made.host.connect(SUPERVISOR).send(Provoke("dcb", NK, "up", Decimal(0)))
            assert only(Halted, made.host.events)
            (seat,) = made.classroom.teaching.board().seats
            assert seat.critical == ()

    run(main())


@in_a_room
async def test_a_seat_gives_no_instruction(room):
    first, second = await room.join(name="First"), await room.join(name="Second")
    first.instruct(wire.RemoveSeat(seat=second.state.seat))
    first.instruct(wire.StopTrading(on=False))
    await first.connect().ask(quote, NK)
    assert room.host.paused and len(room.classroom.roster.members) == 2


@in_a_room
async def test_messages_reach_their_addressee_and_the_instructor(room):
    boss = await room.join(code=SUPERVISORS_CODE)
    aoi, ren, mio = [await room.join(name=name) for name in ("Aoi", "Ren", "Mio")]
    aoi.instruct(wire.Write(to=("BRAVO", "CHARLIE"), text="to all"))
    aoi.instruct(wire.Write(to=("BRAVO",), text="Ten at 65,000?\n\x1b"))
    await eventually(lambda: ren.messages)
    boss.instruct(wire.Write(to=("ALPHA", "BRAVO", "CHARLIE"), text="<b>Stop"))
    await eventually(lambda: len(boss.messages) == len(ren.messages) == 2 and mio.messages)
    assert [sent.text for sent in ren.messages.values()] == ["Ten at 65,000?  ", "<b>Stop"]
    assert [sent.by for sent in mio.messages.values()] == [SUPERVISOR]
    await eventually(lambda: mio.people == {"ALPHA": "Aoi", "BRAVO": "Ren", "CHARLIE": "Mio"})


@in_a_room
async def test_trading_is_stopped_until_the_clock_runs_again(room):
    alpha, bid = await room.connect("ALPHA"), order("ALPHA", "a", "buy", 1, 65000)
    room.classroom.instruct(wire.StopTrading(on=True))
    await eventually(lambda: alpha.client.state.stopped)
    assert (await alpha.send(bid))[0].reason == "not_permitted"
    room.host.set_clock(paused=False)
    await eventually(lambda: not alpha.client.state.stopped)
    assert (await alpha.send(bid))[0].order == bid


def test_a_market_without_a_seats_desk_disconnects_nobody():
    async def main():
        rules = with_desks(load_rulebook(), 6)
        async with room(paused_host(rules=rules)) as made:
            echo = await made.connect("ECHO")
            line = made.line_of(echo.client)
            made.host.start(setup(seed=1))
            await eventually(lambda: echo.client.state.stopped)
            assert "waits" in str((await echo.send(order("ECHO", "e", "buy", 1, 65000)))[0].why)
            made.host.start(setup(seed=2), rules)
            await eventually(lambda: echo.status == made.host.status)
            assert (await echo.send(order("ECHO", "e", "buy", 1, 65000)))[0].order.id == "e"
            assert made.line_of(echo.client) is line

    run(main())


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
            boss.client.instruct(wire.RewindClass(to=start + timedelta(seconds=30)))
            await eventually(lambda: not alpha.status.live)
            assert (alpha.history(), ear.loads) == (early, 1)
            assert (await alpha.ask(quote, NK)).bid == 65000 * 10_000
            assert await alpha.send(order("ALPHA", "past", "buy", 1, 65000)) == []
            boss.client.instruct(wire.RewindClass(to=None))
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
async def test_every_attempt_is_kept_and_nothing_is_taken_back(room):
    aoi, ren = await room.join(name="Aoi"), await room.join(name="Ren")
    room.classroom.instruct(wire.SetLesson(name="own", text="tasks: []", seed=5))
    number = (await eventually(lambda: aoi.state.lesson)).number
    assert aoi.lesson_text == "tasks: []"
    grave = wire.ReportedFault(2, "Sell", "Wrong side", critical=True)
    for seat, terms in (
        (aoi, {"attempt": 1, "critical": 1, "faults": [grave]}),
        (aoi, {"attempt": 1, "score": 100, "passed": True}),
        (aoi, {"attempt": 2, "score": 90, "passed": True}),
        (aoi, {"attempt": 2, "score": 100}),
        (ren, {"score": 60, "faults": [grave._replace(task=1, critical=False), grave[:3]]}),
    ):
        seat.link.post(wire.Report(lesson=number, **terms))
        await seat.connect().ask(quote, NK)
    rows = list(room.classroom.results.values())
    assert [(r.report.critical, r.report.passed, r.report.score) for r in rows[:2]] == [
        (1, False, 100),
        (0, True, 90),
    ]
    await eventually(lambda: list(ren.results.values()) == rows[2:])
    assert [(hard.task, hard.failed, hard.critical) for hard in hardest_tasks(rows)] == [
        (2, ["Aoi", "Ren"], 1),
        (1, ["Ren"], 0),
    ]
    assert [(place, row.name) for place, row in leaderboard(rows)] == [(1, "Ren"), (2, "Aoi")]


@in_a_room
async def test_a_lesson_for_one_seat_leaves_the_others_at_their_desks(room):
    aoi, ken = await room.join(name="Aoi"), await room.join(name="Ken")
    room.classroom.instruct(wire.SetLesson(text="tasks: []", seat=aoi.state.seat))
    await eventually(lambda: aoi.state.lesson)
    for seat in (ken, aoi):
        seat.link.post(wire.Report(lesson=1, score=80))
        await seat.connect().send(order(seat.state.desk, "a", "buy", 1, 65000))
    assert not ken.state.lesson
    assert [row.name for row in room.classroom.results.values()] == ["Aoi"]


@in_a_room
async def test_a_seat_goes_on_saying_that_the_class_was_closed(room):
    aoi, told = await room.join(name="Aoi"), []
    aoi.on_change = lambda: aoi.lost and told.append(str(aoi.lost))
    await room.classroom.close()
    await eventually(lambda: len(told) > 1)
    assert set(told) == {"The host has closed the class."}


@in_a_room
async def test_no_one_seat_words_the_task_that_the_class_failed(room):
    seats = [await room.join() for _ in range(3)]
    room.classroom.instruct(wire.SetLesson(text="tasks: []"))
    for count, (seat, about) in enumerate(zip(seats, ("Rude", "Buy", "Buy"), strict=True), 1):
        await eventually(lambda seat=seat: seat.state.lesson)
        seat.link.post(wire.Report(lesson=1, faults=[wire.ReportedFault(1, about, "Wrong.")]))
        await eventually(lambda count=count: len(room.classroom.results) == count)
    (hard,) = hardest_tasks(room.classroom.results.values())
    assert (hard.about.en, len(hard.failed)) == ("Buy", 3)


def test_a_host_cannot_have_a_seat_read_or_write_where_it_likes(tmp_path):
    lesson = wire.Assignment(number=1, name="../../x", seed=0)
    assert file_of(lesson, "tasks: []", tmp_path).parent == tmp_path
    with pytest.raises(InputError, match="names another file"):
        file_of(lesson, "{rules: mine.toml, tasks: []}", tmp_path)
