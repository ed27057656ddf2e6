"""No seat can harm another, or the host."""

import gc
import json
import tracemalloc
from contextlib import suppress
from decimal import Decimal
from random import Random
from time import perf_counter, thread_time

import pytest
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed

from engine.classroom import admission, budget, door, wire
from engine.classroom.questions import Questions
from engine.classroom.shows import shown
from engine.messages import commands
from engine.messages.codec import write_command
from engine.messages.events import (
    Accepted,
    Cancelled,
    Held,
    JnetAccepted,
    Notice,
    QuotesRequested,
    TransferOffered,
)
from engine.views.desk import positions
from tests.classroom import CODE, VERSION, bare_seat, eventually, in_a_room, paused_host, room, run
from tests.kit import NK, only, order

SERIES = [f"NK225E-20270{month}" for month in range(1, 10)]


def ask(number, view, *arguments):
    asked = {"kind": "ask", "number": number, "view": view, "standing": True}
    return json.dumps(asked | {"arguments": arguments})


def anything(random, number, lesson):
    """Something that a seat may send, and that the host might keep."""
    sent = random.choice(
        [
            order("ALPHA", f"{number:060}", random.choice(("buy", "sell")), 1, 65000),
            order("ALPHA", f"x{number}", "buy", 1, 1, symbol="字" * 60),
            commands.KillSwitch("ALPHA", bool(number % 2)),
            commands.Cancel("ALPHA", f"{number - 1:060}"),
            commands.RequestQuotes("ALPHA", NK),
            commands.Announce("x" * 500),
        ]
    )
    fault = [number, "字" * 500, "字" * 500]
    return random.choice(
        [
            *[{"kind": "send", "number": number, "command": write_command(sent)}] * 4,
            {"kind": "subscribe", "symbols": random.sample(SERIES, 2)},
            {"kind": "cancel_on_drop", "on": bool(number % 2)},
            {"kind": "write", "to": [""], "text": "字" * 500},
            {"kind": "report", "lesson": lesson, "attempt": number % 50, "faults": [fault]},
        ]
    )


def stored(recording):
    query = "SELECT (SELECT sum(length(data)) FROM gateway) + sum(length(desks)) FROM batches"
    return recording.store._one(query)[0] or 0


@pytest.mark.parametrize("seed", range(2))
def test_whatever_a_desk_sends_the_recording_grows_by_its_budget_at_most(
    seed, tmp_path, monkeypatch
):
    async def main():
        async with room(paused_host(tmp_path / "class.kitahama")) as made:
            made.classroom.instruct(wire.SetLesson(text="tasks: []"))
            other, before, random = await made.connect("BRAVO"), None, Random(seed)
            for lap in range(3):  # Joining again renews nothing.
                seat = await bare_seat(made, desk="ALPHA")
                before = before or stored(made.host.recording)
                for number in range(200 * lap, 200 * lap + 200):
                    await seat.send(json.dumps(anything(random, number, 1), ensure_ascii=False))
                await seat.send(ask(0, "quote", NK))
                while '"answers"' not in await seat.recv():
                    pass
                await seat.close()
                await eventually(lambda: len(made.classroom.lines) == 1)
            assert made.classroom._parties["ALPHA"].budget.recording < budget.ENTRY_BYTES
            assert stored(made.host.recording) - before < budget.RECORDING_BYTES
            assert only(Accepted, await other.send(order("BRAVO", "b", "buy", 1, 64000)))

    monkeypatch.setattr(budget, "RECORDING_BYTES", 60_000)
    run(main())


@in_a_room
async def test_a_desk_with_no_budget_left_can_still_get_out_of_the_book(room):
    alpha = await room.connect("ALPHA")
    await alpha.send(order("ALPHA", "a", "buy", 1, 65000))
    room.line_of(alpha.client).budget.recording = 0
    assert (await alpha.send(order("ALPHA", "b", "buy", 1, 65000)))[0].reason == "desk_limit"
    assert only(Cancelled, await alpha.send(commands.Cancel("ALPHA", "a")))


@in_a_room
async def test_questions_hold_no_more_memory_than_their_budget_while_the_clock_stands(room):
    line = room.line_of(await room.join("ALPHA"))
    questions, random = Questions(line.party), Random(0)
    views = [("completions", "NK225E-202701-"), ("quote", "NK"), ("depth", "x" * 400)]

    def lap(first):
        for number in range(first, first + 150):
            view, text = random.choice(views)
            asked = wire.Ask(number=number, view=view, arguments=[f"{text}{number}"], standing=True)
            with suppress(wire.TurnedAway):
                questions.add(asked)
            questions.answers(float("inf"))
            assert questions.size <= budget.QUESTION_BYTES
        gc.collect(1)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(budget, "QUESTION_BYTES", 100_000)
        lap(0)
        questions.drop(list(range(150)))
        tracemalloc.start()
        for first in (150, 300):
            lap(first)
        held = tracemalloc.get_traced_memory()[0]
        tracemalloc.stop()
    assert held < 3 * 100_000  # with Python's own bookkeeping


def test_questions_with_a_hello_take_no_more_than_the_desks_time(monkeypatch):
    """In the processor's time, so that a busy computer does not fail it."""
    spent = []

    def slow(self, question):
        until = thread_time() + 0.002
        while thread_time() < until:
            pass
        spent.append(0.002)

    async def main():
        async with room() as made:
            other, began = await made.connect("BRAVO"), perf_counter()
            seat = await connect(f"ws://{made.address}", proxy=None)
            hello = wire.Hello(protocol=wire.PROTOCOL, version=VERSION, code=CODE, token="t" * 32)
            await seat.send(hello.model_dump_json())
            for number in range(30):
                await seat.send(ask(number, "listed"))
            await seat.recv()
            assert len(spent) < 30
            for number in range(30, 300):
                await seat.send(ask(number, "listed"))
            line = next(one for one in made.classroom.lines.values() if one.party.desk == "ALPHA")
            await eventually(lambda: line.budget.looking.left <= 0 or len(spent) == 300)
            assert only(Accepted, await other.send(order("BRAVO", "b", "buy", 1, 65000)))
            allowed = budget.TIME_BURST + budget.TIME_SHARE * (perf_counter() - began)
            assert sum(spent) <= allowed + 0.05
            await seat.close()

    monkeypatch.setattr(budget, "TIME_BURST", 0.2)
    monkeypatch.setattr(Questions, "_answer", slow)
    run(main())


@in_a_room
async def test_a_flood_of_pings_ends_that_line(room):
    seat = await bare_seat(room)
    seat.transport.write(b"\x89\x80\0\0\0\0" * 40_000)
    with pytest.raises(ConnectionClosed):
        while True:
            await seat.recv()
    await eventually(lambda: not room.classroom.lines)


def test_joining_again_and_again_erases_nothing_and_stops_costing_disk(tmp_path, monkeypatch):
    async def churn(made, times):
        for number in range(times):
            seat = await bare_seat(made, name=f"flood {number}")
            await seat.close()
            await eventually(lambda: not made.classroom.lines)
        return stored(made.host.recording)

    async def main():
        async with room(paused_host(tmp_path / "class.kitahama")) as made:
            aoi = await made.join(name="Aoi", computer="own")
            made.classroom.instruct(wire.SetLesson(text="tasks: []"))
            await eventually(lambda: aoi.state.lesson)
            aoi.link.post(wire.Report(lesson=1, score=80))
            await eventually(lambda: aoi.results)
            await made.leave(aoi)
            assert await churn(made, 10) == await churn(made, 20)
            back = await made.join(name="Aoi", computer="own")
            await eventually(lambda: back.results == aoi.results)
            assert (await made.join(name="Late")).connected

    monkeypatch.setattr(admission, "_NOTED_AT_ONCE", 5)
    monkeypatch.setattr(door, "JOINS_A_SECOND", 1000)
    run(main())


@pytest.mark.parametrize("text", ["a\n" * 240, "\x1b[2J", "x" * 61, "\u202eevil"])
def test_no_word_of_a_seats_can_spoil_a_screen_or_a_console(text, caplog):
    async def main():
        async with room() as made:
            client = await made.join("ALPHA", text)
            alpha, bid = client.connect(), order("ALPHA", "a", "buy", 1, 65000)
            for field in ("id", "symbol", "customer", "give_up_to"):
                (refused,) = await alpha.send(bid._replace(**{field: text}))
                assert refused.reason == "invalid_value"
            await alpha.ask(shown, "book", ((text, text),))
            assert not made.host.events and client.state.name.isprintable()

    run(main())
    assert all(record.getMessage().isprintable() for record in caplog.records)


@in_a_room
async def test_a_position_moves_only_when_its_receiver_takes_it_up(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    room.host.connect("DELTA").send(order("DELTA", "d", "sell", 2, 65000))
    id = "t" * wire.LONGEST_NAME
    await bravo.send(order("BRAVO", id, "buy", 1, 60000))  # It is in use at both desks.
    await alpha.send(order("ALPHA", "a", "buy", 2, 65000))
    await alpha.send(commands.Transfer("ALPHA", id, NK, "BRAVO", agreed=True))
    assert await bravo.ask(positions) == ()
    (offer,) = only(TransferOffered, bravo.history())
    await bravo.send(commands.TakeUp("BRAVO", offer.id))
    assert [row.net for row in await bravo.ask(positions)] == [2]


@in_a_room
async def test_nobodys_inbox_can_be_filled(room):
    alpha = await room.connect("ALPHA")
    sent = [
        alpha.send(commands.JnetOrder("ALPHA", f"j{n}", NK, "buy", 1, Decimal(65000), "BRAVO"))
        for n in range(budget.MOST_UNANSWERED + 1)
    ]
    assert "has yet to answer" in str((await sent[-1])[0].why)


@in_a_room
async def test_no_trade_of_a_classmates_can_release_a_flood_of_stops(room):
    alpha = await room.connect("ALPHA")
    stops = (order("ALPHA", f"s{n}", "buy", 1, None) for n in range(budget.MOST_HELD + 1))
    sent = [alpha.send(commands.Hold(*stop, trigger=Decimal(66000))) for stop in stops]
    assert only(Held, await sent[-2]) and (await sent[-1])[0].reason == "desk_limit"
    assert only(Accepted, await alpha.send(order("ALPHA", "a", "buy", 1, 64000)))


@in_a_room
async def test_no_seat_can_fill_everyones_screen_with_requests_for_quotes(room):
    alpha = await room.connect("ALPHA")
    room.line_of(alpha.client).budget.announcing = budget.Allowance(1e-9, 2)
    sent = [await alpha.send(commands.RequestQuotes("ALPHA", NK)) for _ in range(3)]
    assert [bool(only(QuotesRequested, events)) for events in sent] == [True, True, False]


@in_a_room
async def test_no_seat_lists_an_absurd_strike(room):
    alpha = await room.connect("ALPHA")
    for strike, is_listed in ((999_999_000, False), (99_000, True)):
        sent = await alpha.send(
            commands.ApplyForStrike("ALPHA", "NK225E", "202701", Decimal(strike))
        )
        assert bool(only(Notice, sent)) == is_listed


def test_a_desk_where_nobody_sits_makes_no_gifts():
    async def main():
        async with room(paused_host(desks={"BRAVO": "accept"})) as made:
            alpha = await made.connect("ALPHA")

            async def deal(id, side, qty, price):
                sent = commands.JnetOrder("ALPHA", id, NK, side, qty, Decimal(price), "BRAVO")
                return bool(only(JnetAccepted, await alpha.send(sent)))

            assert not await deal("low", "buy", 999, 60000)
            assert not await deal("large", "sell", 1001, 65000)
            assert await deal("dear", "buy", 100, 66000)
            # Each gains 60 lots of 100 yen, at 1,000 yen a point: 6 million of the 10.
            assert await deal("once", "sell", 60, 65100)
            assert not await deal("twice", "sell", 60, 65100)

    run(main())
