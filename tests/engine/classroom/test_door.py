"""Who is let in, and what ends a line."""

import asyncio
import json

import pytest
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed, InvalidStatus

from engine.basics.errors import InputError
from engine.classroom import budget, door, wire
from engine.classroom.link import parse_address
from engine.classroom.seating import with_desks
from engine.messages.commands import Announce
from engine.rulebook.loading import load_rulebook
from engine.views.quotes import quote
from tests.classroom import CODE, VERSION, bare_seat, eventually, in_a_room, paused_host, room, run
from tests.kit import NK, order


@in_a_room
async def test_what_is_wrong_is_said(room):
    with pytest.raises(InputError, match="wrong code"):
        await room.join(code="NOPE")
    with pytest.raises(InputError, match=f"The host runs Kitahama {VERSION}"):
        await room.join(version="0.9")
    with pytest.raises(InputError, match="no desk MAKER1"):
        await room.join("MAKER1")
    with pytest.raises(InvalidStatus):
        await connect(f"ws://{room.address}", origin="http://localhost", proxy=None)
    assert not room.classroom.roster.members


def test_forty_seats_have_desks_of_their_own_and_the_next_is_told():
    async def main():
        async with room(paused_host(rules=with_desks(load_rulebook(), 41))) as made:
            seats = [await bare_seat(made, name=f"seat {n}") for n in range(40)]
            assert len({member.desk for member in made.classroom.roster.trainees}) == 40
            with pytest.raises(InputError, match="full"):
                await made.join()
            for seat in seats:
                seat.transport.abort()

    run(main())


def test_no_code_is_looked_at_while_a_wrong_one_from_that_address_is_punished(monkeypatch):
    async def main():
        async with room() as made:
            monkeypatch.setattr(door, "WRONG_CODE_SECONDS", 3600)
            guard = made.classroom._door
            wrong = asyncio.create_task(made.join(code="NOPE"))
            await eventually(lambda: guard._turns)
            right = asyncio.create_task(made.join())
            await eventually(lambda: any(turn._waiters for turn in guard._turns.values()))
            assert not made.classroom.roster.members
            for task in (wrong, right):
                task.cancel()

    run(main())


SEND = {"kind": "send", "number": 1}
ORDER = ["ALPHA", "a", NK, "buy", 1]


@pytest.mark.parametrize(
    ("text", "code", "reason"),
    [
        (b"\x80\x04K\x01.", wire.FAREWELL, "unreadable"),
        ("[" * 5000, wire.FAREWELL, "unreadable"),
        (SEND | {"command": ["order", [*ORDER, "1e999999"]]}, wire.FAREWELL, "unreadable"),
        (SEND | {"command": ["order", [*ORDER, "NaN"]]}, wire.FAREWELL, "unreadable"),
        ({"kind": "ask", "number": 1, "view": "x", "arguments": []}, wire.FAREWELL, "unreadable"),
        ("x" * (budget.LARGEST_MESSAGE + 1), 1009, None),
    ],
    ids=["pickle", "nested", "huge", "nan", "view", "large"],
)
def test_a_bad_message_ends_that_line_alone_with_a_reason(text, code, reason):
    async def main():
        async with room() as made:
            bad, good = await bare_seat(made, desk="ALPHA"), await bare_seat(made, desk="BRAVO")
            await bad.send(json.dumps(text) if isinstance(text, dict) else text)
            await bad.wait_closed()
            assert bad.close_code == code
            assert reason in (None, bad.close_reason)
            await good.send(json.dumps(SEND | {"command": ["cancel", ["BRAVO", "b"]]}))
            while "unknown_order" not in await good.recv():
                pass
            await good.close()

    run(main())


def test_too_many_messages_end_the_line(monkeypatch):
    async def main():
        async with room() as made:
            seat = await bare_seat(made)
            with pytest.raises(ConnectionClosed, match="too_fast"):
                while True:
                    await seat.send('{"kind": "lapse", "numbers": []}')
                    await asyncio.sleep(0)

    monkeypatch.setattr(budget, "BURST", 20)
    monkeypatch.setattr(budget, "MESSAGES_A_SECOND", 0.001)
    run(main())


@in_a_room
async def test_a_seat_keeps_its_own_slips_off_the_line(room):
    client = await room.join("ALPHA")
    alpha = client.connect()
    (refused,) = await alpha.send(order("ALPHA", "a", "buy", 1, "1e99"))
    assert refused.reason == "invalid_value"
    assert await alpha.ask(quote, "x" * 100_000) is None
    assert await alpha.ask(quote, "\ud800") is None
    assert (await alpha.send(order("ALPHA", "\ud800", "buy", 1, 65000)))[
        0
    ].reason == "invalid_value"
    assert (await alpha.send(Announce("hello")))[0].reason == "not_permitted"
    assert client.connected


@in_a_room
async def test_a_seat_cannot_look_at_another_desk_as_an_instructor_does(room):
    room.host.connect("BRAVO").send(order("BRAVO", "b", "buy", 1, 65000))
    client = await room.join("ALPHA", code=CODE)
    other = client.look_at("BRAVO").client
    await eventually(lambda: other.connected)
    assert (other.state.desk, other.history) == ("ALPHA", [])


def test_addresses():
    assert parse_address(" １２７.０.０.１：８０ ") == ("127.0.0.1", 80)
    assert str(parse_address("[::1]")) == "[::1]:7470"
    for text in ("", "host:0", "host:70000", "http://host", "a@b:1", "host:1/path"):
        with pytest.raises(InputError, match="is not an address"):
            parse_address(text)


@in_a_room
async def test_a_port_that_the_system_has_closed_is_opened_again(room):
    seat, closed = await room.join(), room.classroom._door._server
    closed.server.close()  # as asyncio does on Windows, after a reset during an accept
    await eventually(lambda: room.classroom._door._server is not closed)
    assert (await room.join()).connected and seat.connected
