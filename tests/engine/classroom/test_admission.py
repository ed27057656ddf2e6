"""A seat is a person, and not a name."""

import json
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.classroom import admission, wire
from engine.classroom.names import is_same_name, told_apart
from engine.classroom.roster import Roster
from engine.classroom.seating import with_desks
from engine.messages.commands import JnetOrder, Wait
from engine.messages.events import Rejected
from engine.rulebook.loading import load_rulebook
from tests.classroom import CODE, SUPERVISORS_CODE, eventually, in_a_room, paused_host, room, run
from tests.kit import NK, order


async def trade(client):
    await client.connect().send(order(client.state.desk, "o", "buy", 1, 65000))


@pytest.mark.parametrize(
    "twin", ["Hana", "HANA.", "Ha na", "Ｈａｎａ", "\u041dan\u0430", "Ha\u200bná", "lvy", "力ナ"]
)
def test_a_name_that_looks_like_another_is_numbered(twin):
    shown = told_apart(twin, ["Hana", "Ivy", "カナ"])
    assert shown == f"(2) {twin}" and is_same_name(shown, twin)
    assert told_apart(twin, ["Hana", "Ivy", "カナ", shown]) == f"(3) {twin}"
    assert told_apart(twin, ["Hanae", "Ren"]) == twin


@in_a_room
async def test_two_of_one_name_each_return_to_their_own_desk(room):
    room.host.connect("ALPHA")  # the instructor's own window
    first = await room.join(name="佐藤　葵", code="ki-ta", computer="one")
    second = await room.join(name="佐藤　葵", computer="two")
    for client in (first, second):
        await trade(client)
        await room.leave(client)
    assert (await room.join(name="佐藤　葵", computer="three")).history == []
    assert (await room.join(name="佐藤　葵", computer="two")).state == second.state
    assert second.state.name == "(2) 佐藤　葵"
    assert (await room.join(name="佐藤　葵", computer="one")).state[:2] == ("佐藤　葵", "BRAVO")
    with pytest.raises(InputError, match="Every desk is taken"):
        await room.join(name="Sora")


@in_a_room
async def test_someones_desk_opens_only_by_leave_and_a_teams_by_its_name(room):
    room.host.connect("DELTA")
    aoi = await room.join(name="Aoi")
    await room.join("charlie", "Ren")
    assert (await room.join("CHARLIE", "Mio")).state.id_ending
    await room.leave(aoi)
    for desk, name in (("ALPHA", "Aoi"), ("ALPHA", ""), ("DELTA", "Sora")):
        with pytest.raises(InputError, match="is someone's"):
            await room.join(desk, name, computer="stranger")
    (knock, *_) = await eventually(lambda: room.classroom.board.knocks)
    room.classroom.instruct(wire.AnswerKnock(knock=knock.number, let_in=False))
    await eventually(lambda: knock not in room.classroom.board.knocks)
    with pytest.raises(InputError, match="has not let"):
        await room.join("ALPHA", "Aoi", computer="stranger")
    assert (await room.let_in("ALPHA", "Aoi", computer="spare")).state.seat == aoi.state.seat


@in_a_room
async def test_a_locked_class_knows_a_secret_and_no_name(room):
    await room.leave(await room.join("BRAVO", "Aoi", computer="own"))
    room.classroom.roster.terms.locked = True
    for desk in ("", "BRAVO"):
        with pytest.raises(InputError, match="closed to new seats"):
            await room.join(desk, "Aoi", computer="other")
    assert (await room.join(name="Aoi", computer="own")).state.desk == "BRAVO"
    assert (await room.let_in(name="Late", computer="third")).state.desk == "ALPHA"


@in_a_room
async def test_a_removed_seat_leaves_nothing_to_a_newcomer_and_keeps_no_way_in(room):
    gone, classroom = await room.join(name="Aoi", computer="own"), room.classroom
    await trade(gone)
    assert [classroom.fix.admits(desk, CODE) for desk in ("ALPHA", "BRAVO")] == [False, True]
    classroom.instruct(wire.AllowFix(seat=gone.state.seat, on=True))
    password = await eventually(lambda: gone.state.fix_password)
    assert [classroom.fix.admits(desk, password) for desk in ("ALPHA", "BRAVO")] == [True, False]
    classroom.roster.terms.stopped = True
    assert not classroom.fix.admits("ALPHA", password)
    classroom.roster.terms.stopped = False
    classroom.instruct(wire.RemoveSeat(seat=gone.state.seat))
    await eventually(lambda: gone.lost and gone.lost.final)
    for desk in ("ALPHA", "BRAVO"):
        assert not any(classroom.fix.admits(desk, known, True) for known in (CODE, password))
        assert classroom.fix.admits(desk, SUPERVISORS_CODE)
    for desk, name in (("", "Aoi"), ("ALPHA", "Other")):
        with pytest.raises(InputError, match="asked to let you in"):
            await room.join(desk, name, computer="own")
    assert (await room.join(name="New")).state.desk == "BRAVO"


@in_a_room
async def test_an_instructors_secret_is_no_supervisors_code(room):
    await room.leave(await room.join(name="Kai", code=SUPERVISORS_CODE, computer="own"))
    assert (await room.join(name="Kai", computer="own")).state.desk == "ALPHA"


@in_a_room
async def test_one_other_computer_cannot_take_every_desk(room):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(admission, "is_loopback", lambda address: False)
        patch.setattr(admission, "SEATS_A_COMPUTER", 2)
        for name in "ab":
            await room.join(name=name)
        assert (await room.let_in(name="c", computer="same")).connected


def test_the_roster_of_a_version_2_session_is_read(tmp_path):
    recording = paused_host(tmp_path / "class.kitahama").recording
    lesson = {"number": 1, "name": "drills/01-first-order", "seed": 5}
    report = {"kind": "report", "lesson": 1, "score": 60}
    stored = {
        "members": {"k": {"seat": 3, "key": "k", "name": "Aoi", "desk": "BRAVO", "told": 0}},
        "joined": 3,
        "locked": True,
        "lesson": lesson,
        "results": [{"name": "Aoi", "desk": "BRAVO", "lesson": lesson, "report": report}],
    }
    recording.journal.keep("class", 3, json.dumps(stored).encode())
    for _ in range(2):  # as it was, and as it is written now
        roster = Roster(recording)
        assert (roster.people, roster.terms.locked) == ({"BRAVO": "Aoi"}, True)
        assert roster.results[0].report.score == 60
        roster.keep_in(recording)
    recording.close()


def test_no_newcomer_inherits_what_a_seat_dealt_with_the_computer():
    async def main():
        empty = "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT"
        rules = with_desks(load_rulebook(), 6)
        async with room(paused_host(rules=rules, desks=dict.fromkeys(empty, "accept"))) as made:
            alpha = await made.connect("ALPHA")
            sent = [JnetOrder("ALPHA", desk, NK, "buy", 1, Decimal(65000), desk) for desk in empty]
            is_refused = [isinstance((await alpha.send(one))[0], Rejected) for one in sent]
            assert is_refused == [False] * 3 + [True] * 2
            made.host.connect("").send(Wait(Decimal(10)))
            assert (await made.join(name="Hana")).state.desk == "ECHO"
            with pytest.raises(InputError, match="asked to let you in"):
                await made.join("BRAVO", "Ken")

    run(main())


def test_requests_whose_senders_have_gone_keep_nobody_out(monkeypatch):
    async def main():
        async with room() as made:
            made.classroom.roster.terms.locked = True
            for number in range(admission.SEATS_A_COMPUTER):
                with pytest.raises(InputError, match="asked to let you in"):
                    await made.join(name=f"gone {number}")
            monkeypatch.setattr(admission, "_GIVEN_UP_SECONDS", 0)
            assert (await made.let_in(name="Hana", computer="own")).connected

    run(main())
