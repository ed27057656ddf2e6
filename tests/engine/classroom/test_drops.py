"""Nothing is lost with a line, and nothing is done twice."""

from socket import SO_SNDBUF, SOL_SOCKET

import pytest

from engine.basics.errors import InputError
from engine.classroom import line, wire
from engine.classroom.server import Classroom
from engine.host import Host
from engine.messages.commands import Announce, JnetOrder
from engine.messages.events import Accepted, Cancelled, Traded
from engine.recording import Recording
from engine.views.depth import depth
from engine.views.quotes import quote
from tests.classroom import Ear, bare_seat, eventually, held_port, in_a_room, paused_host, room, run
from tests.kit import NK, only, order, setup

BID = order("ALPHA", "a", "buy", 1, 65000)


def cut(room, client):
    room.line_of(client).socket.transport.abort()


@in_a_room
async def test_a_dropped_seat_sends_nothing_and_hears_what_it_missed(room):
    client = await room.join("ALPHA")
    alpha = client.connect()
    await alpha.send(BID)
    await eventually(lambda: alpha.look(quote, NK))
    ear, refused = Ear(alpha), []

    def while_away():
        if client.lost and not refused:
            alpha.send(BID._replace(id="late"), refused.extend)
            room.host.connect("BRAVO").send(order("BRAVO", "s", "sell", 1, 65000))

    client.on_change = while_away
    cut(room, client)
    await eventually(lambda: alpha.look(quote, NK) and alpha.look(quote, NK).last)
    assert [event.reason for event in refused] == ["line_down"]
    assert (len(only(Traded, ear.events)), ear.loads) == (1, 0)
    assert [type(event) for event in alpha.history()] == [Accepted, Traded]


@in_a_room
async def test_a_command_that_never_arrived_is_not_carried_out_and_the_seat_learns_so(room):
    client = await room.join("ALPHA")
    cut(room, client)
    (refused,) = await client.connect().send(BID)
    assert "was not carried out" in str(refused.why)
    assert not room.host.events


@in_a_room
async def test_a_command_whose_reply_was_lost_is_carried_out_once(room):
    client = await room.join("ALPHA")
    room.host.simulation.listeners.append(lambda _: cut(room, client))
    (accepted,) = await client.connect().send(BID)
    assert room.host.events == client.history == [accepted]


def test_a_new_host_knows_from_the_recording_what_was_carried_out(tmp_path):
    path = tmp_path / "class.kitahama"

    async def main(port):
        async with room(paused_host(path), port) as made:
            client = await made.join("ALPHA", "Aoi")
            alpha = client.connect()
            await alpha.send(BID._replace(id="first"))
            made.line_of(client).post = lambda *_: None  # It dies before it has replied.
            reply = alpha.send(BID)
            await eventually(lambda: len(made.host.events) == 2)
            await made.classroom.close()
            made.host.stop_recording().abandon()
            made.host = Host()
            made.host.resume(Recording.open(path))
            made.classroom = Classroom(made.host, "1.0", "OTHER", "CODES")
            await made.listen()
            (accepted,) = await reply
            assert accepted.order == BID
            assert [event.order.id for event in alpha.history()] == ["first", "a"]
            assert client.state[:2] == ("Aoi", "ALPHA")
        assert client._hello.token.encode() not in path.read_bytes()

    with held_port() as port:
        run(main(port))


def test_nothing_is_acknowledged_while_the_disk_fails(tmp_path, monkeypatch):
    def fail(*_):
        raise InputError("No space left on device")

    async def main():
        async with room(paused_host(tmp_path / "class.kitahama")) as made:
            client, heard = await made.join("ALPHA"), []
            with monkeypatch.context() as patch:
                patch.setattr(made.host.recording.store, "append", fail)
                reply = client.connect().send(BID, heard.extend)
                await eventually(lambda: made.host.events)
                made.classroom._serve()
                await eventually(lambda: "disk" in str(client.state.stopped))
                (refused,) = await client.connect().send(BID._replace(id="late"))
                assert "disk" in str(refused.why) and not heard
                with pytest.raises(InputError, match="disk"):
                    await made.join()
            assert only(Accepted, await reply)
            assert len(made.host.events) == 1 and not client.state.stopped

    run(main())


@in_a_room
async def test_cancelling_on_disconnection_waits_for_a_teams_last_seat(room):
    first, second, other = [await room.join(desk) for desk in ("ALPHA", "ALPHA", "BRAVO")]
    first.link.post(wire.CancelOnDrop(on=True))
    await first.connect().send(BID)
    await first.connect().send(JnetOrder("ALPHA", "j", NK, "buy", 10, BID.price, "BRAVO"))
    await other.connect().send(order("BRAVO", "b", "buy", 1, 65000))
    await eventually(lambda: second.state.cancel_on_drop)
    for client in (first, other):
        await client.leave()
    await eventually(lambda: len(room.classroom.lines) == 1)
    assert (await second.connect().ask(depth, NK)).bids[0].qty == 2
    await second.leave()
    cancelled = await eventually(lambda: only(Cancelled, room.host.events))
    assert [event.id for event in cancelled] == ["a", "j"]


def test_the_computer_does_not_answer_for_a_seat_that_is_away():
    async def main():
        async with room(paused_host(desks={"ALPHA": "accept", "CHARLIE": "accept"})) as made:
            client = await made.join("ALPHA")
            await client.leave()
            await eventually(lambda: not made.classroom.lines)
            made.host.tick(0)
            assert list(made.host.simulation.state.desks.played) == ["CHARLIE"]

    run(main())


def test_a_seat_that_stops_reading_costs_bounded_memory_and_is_dropped(monkeypatch):
    async def main():
        async with room() as made:
            stalled, bravo = await bare_seat(made, desk="ALPHA"), await made.connect("BRAVO")
            stalled.transport.pause_reading()
            (held,) = (one for one in made.classroom.lines.values() if one.party.desk == "ALPHA")
            transport, supervisor = held.socket.transport, made.host.connect("")
            transport.get_extra_info("socket").setsockopt(SOL_SOCKET, SO_SNDBUF, 4096)

            async def announce():
                with made.host.together():
                    for _ in range(50):
                        supervisor.send(Announce("x" * 500))
                await bravo.ask(quote, NK)

            while transport.get_write_buffer_size() <= line.BACKLOG:
                await announce()
            for _ in range(10):  # 250 kB
                await announce()
            assert transport.get_write_buffer_size() <= line.BACKLOG + 700 * line.EVENTS_A_FRAME
            assert only(Accepted, await bravo.send(order("BRAVO", "b", "buy", 1, 65000)))
            monkeypatch.setattr(line, "STALL_SECONDS", 0)
            await eventually(lambda: len(made.classroom.lines) == 1)
            stalled.transport.abort()

    monkeypatch.setattr(line, "STALL_SECONDS", 3600)
    monkeypatch.setattr(wire, "SILENCE_SECONDS", 3600)
    run(main())


@in_a_room
async def test_a_question_that_no_one_looks_at_lapses_at_both_ends(room):
    client = await room.join("ALPHA")
    alpha, asked = client.connect(), room.line_of(client).questions._all
    assert alpha.look(quote, NK) is None
    await eventually(lambda: alpha.look(quote, NK))
    assert len(asked) == 1
    for _ in range(4):
        client.looks.sweep()
    await eventually(lambda: not asked)
    assert alpha.look(quote, NK) is None


@in_a_room
async def test_no_order_waits_to_be_carried_out_later(room):
    client = await room.join("ALPHA")
    alpha = client.connect()
    room.host.lend()
    assert "busy" in str((await alpha.send(BID))[0].why)
    room.host.take_back()
    client._stamp -= 60  # as if the order had been that long on its way
    assert "too late" in str((await alpha.send(BID))[0].why)
    reply = alpha.send(BID)
    room.host.start(setup(seed=8))
    assert "was replaced" in str((await reply)[0].why)
    await room.classroom.close()
    await eventually(lambda: "closed the class" in str(client.lost))
    assert not room.host.events


@in_a_room
async def test_a_long_history_comes_in_pieces_and_whole(room):
    alpha = room.host.connect("ALPHA", attended=False)
    with room.host.together():
        for number in range(2 * line.EVENTS_A_FRAME + 1):
            alpha.send(BID._replace(id=f"a{number}"))
    alpha.close()
    assert (await room.join("ALPHA")).history == room.host.events
