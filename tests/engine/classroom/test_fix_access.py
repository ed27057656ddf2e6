"""What comes through the FIX port during a class has a budget, as a seat has."""

import pytest

from engine.classroom import budget, fix_access, wire
from engine.classroom.roster import Member
from engine.classroom.seating import limit_desks
from engine.classroom.server import Classroom
from tests.classroom import CODE, SUPERVISORS_CODE, VERSION
from tests.fix_client import Port


@pytest.fixture
def port():
    port = Port(password=CODE)
    port.classroom = Classroom(port.host, VERSION, CODE, SUPERVISORS_CODE)
    port.acceptor.guard, roster = port.classroom.fix, port.classroom.roster
    roster.members[1] = seat = Member(seat=1, key="", name="Aoi", desk="ALPHA")
    roster.terms.joined = 1
    roster.allow_fix(seat, True)
    port.passwords = {
        "ALPHA": roster.fix_password(seat),
        "BRAVO": CODE,
        "CHARLIE": SUPERVISORS_CODE,
    }
    yield port
    port.close()


def log_on(port, desk):
    return port.log_on(desk, Password=port.passwords[desk])


@pytest.mark.parametrize(("desk", "taken"), [("ALPHA", 3), ("BRAVO", 3), ("CHARLIE", 5)])
def test_orders_count_unless_they_are_the_supervisors(port, monkeypatch, desk, taken):
    monkeypatch.setattr(budget, "RECORDING_BYTES", 3 * budget.ENTRY_BYTES)
    client = log_on(port, desk)
    answers = [client.order(str(number)).ExecType for number in range(5)]
    assert answers == ["0"] * taken + ["8"] * (5 - taken)
    client.cancel("c", "0").has(ExecType=4)


def test_a_seat_and_its_order_system_spend_one_budget(port):
    client = log_on(port, "ALPHA")
    port.classroom._party("ALPHA").budget.recording = 0
    assert "its share" in client.order("1").Text


@pytest.mark.parametrize(("name", "little"), [("FIX_BYTES", 5000), ("TIME_BURST", 0)])
def test_a_flood_is_logged_out_and_kept_out(port, monkeypatch, name, little):
    client, other = log_on(port, "ALPHA"), log_on(port, "CHARLIE")
    left = port.classroom._party("ALPHA").budget
    if name == "FIX_BYTES":
        left.fix_bytes = little
    else:
        left.fix_time = budget.Allowance(1e-9, 0)
        monkeypatch.setattr(fix_access, name, little)
    client.write(b"".join(client.message("0") for _ in range(50)))
    assert "its share" in client.last_words()[-1].Text
    assert not port.classroom.fix.admits("ALPHA", port.passwords["ALPHA"])
    other.order("1").has(ExecType=0)


def test_the_code_cannot_take_every_desk_from_the_seats(port, monkeypatch):
    monkeypatch.setattr(fix_access, "MOST_GUESTS", 1)
    port.hang_up(log_on(port, "BRAVO"))
    port.connect("DELTA").log_on(Password=CODE).has(MsgType=5)
    port.log_on("BRAVO", 2, Password=CODE)


def test_the_code_does_not_open_the_instructors_own_desk(port):
    admits, window = port.classroom.fix.admits, port.host.connect("DELTA")
    assert not admits("DELTA", CODE, True) and admits("DELTA", SUPERVISORS_CODE)
    limit_desks(port.host, but=["DELTA"])
    window.close()  # The instructor looks at another desk.
    assert not admits("DELTA", CODE, True) and admits("BRAVO", CODE)


def test_guests_share_their_lots_are_on_the_board_and_lose_their_orders_with_their_access(port):
    limit_desks(port.host)
    bravo, delta = log_on(port, "BRAVO"), port.log_on("DELTA", Password=CODE)
    assert [bravo.order(id, qty=499).ExecType for id in "12"] == ["0", "0"]
    assert "may add 2 lots" in delta.order("1", qty=499).Text
    teaching = port.classroom.teaching
    listed = {seat.desk: (seat.name, seat.open_orders) for seat in teaching.board().seats}
    assert listed == {"ALPHA": ("Aoi", 0), "BRAVO": ("FIX", 2), "DELTA": ("FIX", 0)}
    teaching.obey("", wire.RemoveSeat(seat=port.classroom.roster.guests["DELTA"].seat))
    assert not port.host.simulation.market.orders
    assert {seat.desk for seat in teaching.board().seats} == {"ALPHA", "BRAVO"}
    assert not port.classroom.fix.admits("DELTA", CODE)
