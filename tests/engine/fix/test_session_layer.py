"""Logon, numbers, heartbeats, gaps and resends, as FIX 4.4 has them."""

from types import SimpleNamespace

import pytest

from tests.fix_client import terms, utc
from tests.kit import order

LOGON = {"EncryptMethod": 0, "HeartBtInt": 30}


def kinds(messages):
    return "".join(message.MsgType for message in messages)


def repeat():
    return {"PossDupFlag": "Y", "OrigSendingTime": utc(-5)}


def test_a_logon_and_a_logout_are_answered_and_the_numbers_outlast_the_line(port):
    client = port.connect()
    client.log_on(HeartBtInt=7).has(
        MsgType="A", MsgSeqNum=1, HeartBtInt=7, SenderCompID="KITAHAMA", TargetCompID="ALPHA"
    )
    client.send("5")
    assert kinds(client.last_words()) == "5"
    again = port.connect(number=3)
    again.log_on().has(MsgType="A", MsgSeqNum=3, ResetSeqNumFlag=None)
    assert again.all() == []


def test_a_refused_logon_says_why_and_leaves_the_numbers_alone(open_port):
    port = open_port(password="SECRET")
    first = port.log_on(Password="SECRET")
    second = port.connect()
    assert second.log_on(Password="SECRET", ResetSeqNumFlag="Y") is None
    assert first.all() == []
    port.hang_up(first)
    for wrong, named in (
        ({"Password": "GUESS"}, "554"),
        ({"Password": None}, "554"),
        ({"Password": b"\xff"}, "554"),
        ({"SenderCompID": "MAKER1"}, "49"),
        ({"TargetCompID": "OSE"}, "56"),
        ({"SendingTime": utc(-600)}, "52"),
        ({"version": "FIX.4.2"}, "8"),
        ({"EncryptMethod": 1}, "98"),
        ({"HeartBtInt": -1}, "108"),
        ({"HeartBtInt": 99999}, "108"),
        ({"MsgSeqNum": 9}, "141"),
    ):
        client = port.connect()
        client.send("A", **LOGON | {"Password": "SECRET", "ResetSeqNumFlag": "Y"} | wrong)
        (logout,) = client.last_words()
        assert logout.MsgType == "5" and f"({named})" in logout.Text
    port.connect(number=3).log_on(Password="SECRET").has(MsgType="A", MsgSeqNum=3)
    assert not any(b"SECRET" in passage.raw for passage in port.acceptor.traffic.latest)


def test_the_first_message_must_be_a_logon(port):
    client = port.connect()
    client.send("D", **terms("1"))
    assert kinds(client.last_words()) == "5"
    assert not port.host.simulation.market.orders


def test_a_reset_needs_its_flag_and_is_announced(port, alpha):
    alpha.order("1")
    port.hang_up(alpha)
    assert "too low" in port.connect().log_on().has(MsgType="5").Text
    client = port.connect()
    client.log_on(ResetSeqNumFlag="Y").has(MsgSeqNum=1, ResetSeqNumFlag="Y")
    client.all()
    client.ask("2", BeginSeqNo=1, EndSeqNo=0).has(MsgType=4, MsgSeqNum=1, NewSeqNo=3)
    client.number = 1
    client.log_on(ResetSeqNumFlag="Y").has(MsgType="A", MsgSeqNum=1, ResetSeqNumFlag="Y")
    client.ask("1", TestReqID="T").has(MsgSeqNum=2, TestReqID="T")


def test_silence_brings_a_heartbeat_then_a_test_request_then_the_end(port, alpha):
    session = port.acceptor.sessions["ALPHA"]

    def at(seconds):
        session.clock = lambda: seconds
        port.host.publish()

    at(0)
    alpha.all()
    for seconds in (29, 30, 35):
        at(seconds)
    alpha.receive().has(MsgType=0, TestReqID=None)
    at(37)
    alpha.send("0", TestReqID=alpha.receive().has(MsgType=1).TestReqID)
    assert alpha.all() == []
    for seconds in (68, 74, 103):
        at(seconds)
    assert session.wire
    at(104)
    assert kinds(alpha.last_words()) == "015"


def test_what_comes_beyond_a_gap_waits_for_it_and_is_done_once(port, alpha):
    alpha.order("3", MsgSeqNum=3).has(MsgType=2, BeginSeqNo=2, EndSeqNo=0)
    alpha.send("D", **terms("4"), MsgSeqNum=4)
    for number in (2, 3, 4):
        alpha.send("D", **terms(str(number)), **repeat())
    assert [(r.ExecType, r.ClOrdID) for r in alpha.all()] == [("0", "2"), ("0", "3"), ("0", "4")]


def test_a_gap_that_is_left_open_is_asked_for_again(port, alpha):
    alpha.ask("0", MsgSeqNum=5).has(MsgType=2)
    session = port.acceptor.sessions["ALPHA"]
    later = session.clock() + 31
    session.clock = lambda: later
    port.host.publish()
    alpha.receive().has(MsgType=2, BeginSeqNo=2)


def test_a_low_number_ends_the_session_unless_it_is_a_marked_repeat(alpha):
    alpha.send("0", MsgSeqNum=1, **repeat())
    assert alpha.all() == []
    alpha.send("0", MsgSeqNum=2)
    (logout,) = alpha.last_words()
    assert "too low" in logout.Text


def test_a_sequence_reset_only_goes_forward(alpha):
    alpha.send("4", GapFillFlag="Y", NewSeqNo=20)
    alpha.send("4", MsgSeqNum=0, NewSeqNo=50)
    alpha.ask("4", MsgSeqNum=0, NewSeqNo=49).has(MsgType=3, SessionRejectReason=5)
    alpha.number = 50
    assert alpha.all() == []


def test_a_resend_keeps_numbers_and_groups_and_fills_the_gaps(alpha):
    party = (453, 1), (448, "CHARLIE"), (447, "D"), (452, 14)
    first = alpha.order("注文１", 1, 1, 65000, *party, Account="顧客　甲").has(MsgSeqNum=2)
    alpha.all()
    alpha.send("2", BeginSeqNo=1, EndSeqNo=0)
    before, again, after = alpha.all()
    before.has(MsgType=4, MsgSeqNum=1, NewSeqNo=2, GapFillFlag="Y", PossDupFlag="Y")
    again.has(MsgSeqNum=2, PossDupFlag="Y", OrigSendingTime=first.SendingTime, Account="顧客　甲")
    assert again.pairs[9:-1] == first.pairs[7:-1] and again.PartyID == "CHARLIE"
    after.has(MsgType=4, MsgSeqNum=3, NewSeqNo=4)
    alpha.send("2", BeginSeqNo=2, EndSeqNo=2)
    assert kinds(alpha.all()) == "8"
    alpha.ask("2", BeginSeqNo=99, EndSeqNo=0).has(MsgType=3, SessionRejectReason=5)


def test_their_resend_request_is_served_before_our_own(alpha):
    alpha.order("1")
    alpha.ask("2", BeginSeqNo=2, EndSeqNo=0, MsgSeqNum=7).has(MsgType=8, MsgSeqNum=2)
    alpha.receive().has(MsgType=2, BeginSeqNo=3)


def test_what_happened_while_the_client_was_away_comes_by_resend(port, alpha):
    alpha.order("1")
    port.hang_up(alpha)
    port.do(order("BRAVO", "s", "sell", 1, 65000))
    client = port.connect(number=5)
    client.log_on().has(MsgSeqNum=4)
    client.receive().has(MsgType=2, BeginSeqNo=3)
    client.ask("2", BeginSeqNo=3, EndSeqNo=0).has(MsgSeqNum=3, ExecType="F", PossDupFlag="Y")


def test_a_malformed_message_is_rejected_and_takes_its_number(port, alpha):
    for kind, pairs, named, reason, tag in (
        ("0", [(999, "x")], {}, 0, 999),
        ("0", [(-1, "x")], {}, 0, -1),
        ("0", [(0, "x")], {}, 0, 0),
        ("0", [(5000, "x")], {}, 0, 5000),
        ("0", [], {"Symbol": "x"}, 2, 55),
        ("0", [], {"TargetCompID": ""}, 4, 56),
        ("0", [], {"PossDupFlag": "Y"}, 1, 122),
        ("*", [], {}, 11, None),
        ("D", [], terms("1") | {"Side": None}, 1, 54),
        ("D", [], terms("1") | {"Side": "X"}, 5, 54),
        ("D", [], terms("1") | {"Price": "6.5e4"}, 6, 44),
        ("D", [], terms("1") | {"OrderQty": "１"}, 6, 38),
        ("D", [], terms("1") | {"ExpireDate": "20260231"}, 6, 432),
        ("D", [], terms("a\nb"), 6, 11),
        ("D", [], terms("x" * 65), 6, 11),
        ("D", [], terms("注文".encode("cp932")), 6, 11),
        ("D", [(38, 100)], terms("1"), 13, 38),
        ("D", [(453, 2), (448, "BRAVO"), (452, 14)], terms("1"), 16, 453),
    ):
        number = alpha.number
        alpha.ask(kind, *pairs, **named).has(
            MsgType=3, RefSeqNum=number, RefMsgType=kind, SessionRejectReason=reason, RefTagID=tag
        )
    alpha.send("3", RefSeqNum=1)
    assert alpha.all() == [] and not port.host.simulation.market.orders


@pytest.mark.parametrize(
    ("named", "answers", "reason"),
    [
        (lambda: {"SendingTime": utc(-125)}, "35", "10"),
        (lambda: {"SendingTime": utc(600)}, "35", "10"),
        (lambda: {"PossDupFlag": "Y", "OrigSendingTime": utc(600)}, "35", "10"),
        (lambda: {"SenderCompID": "BRAVO"}, "35", "9"),
        (lambda: {"version": "FIX.4.1"}, "5", None),
        (lambda: {"MsgSeqNum": None}, "5", None),
    ],
)
def test_a_wrong_clock_name_or_version_ends_the_session(alpha, named, answers, reason):
    alpha.send("0", **named())
    said = alpha.last_words()
    assert (kinds(said), said[0].SessionRejectReason) == (answers, reason)


def test_another_type_gets_a_business_reject_and_a_firms_own_tags_are_ignored(alpha):
    alpha.ask("R", (131, "q")).has(MsgType="j", RefMsgType="R", BusinessRejectReason=3)
    text = "日本語\x0110=000\x01".encode("cp932")
    extra = (9001, "x"), (21, 1), (354, len(text)), (355, text)
    alpha.order("1", 1, 1, 65000, *extra).has(ExecType=0)


def test_a_client_with_numbers_to_lose_is_refused_in_silence(open_port):
    port = open_port(password="right")
    alpha = port.log_on(Password="right")
    assert port.connect().log_on(Password="right") is None
    port.hang_up(alpha)
    assert port.connect(number=2).log_on(Password="wrong") is None
    port.connect(number=2).log_on(Password="right").has(MsgType="A", MsgSeqNum=2)


def test_a_logon_that_says_what_it_expects_gets_it_unasked(port, alpha):
    alpha.order("1")
    port.hang_up(alpha)
    assert "789" in port.connect(number=3).log_on(NextExpectedMsgSeqNum=9).Text
    client = port.connect(number=3)
    client.log_on(NextExpectedMsgSeqNum=2).has(MsgSeqNum=4, NextExpectedMsgSeqNum=4)
    report, fill = client.all()
    report.has(MsgSeqNum=2, ExecType=0, PossDupFlag="Y")
    fill.has(MsgType=4, MsgSeqNum=3, NewSeqNo=5)


def test_a_repeat_of_an_old_number_needs_its_first_time(alpha):
    alpha.order("1")
    alpha.order("1", MsgSeqNum=2, PossDupFlag="Y").has(MsgType=3, RefTagID=122)


def test_a_password_opens_one_desk_until_it_is_withdrawn(port):
    passwords = {"ALPHA": "a", "BRAVO": "b"}
    port.acceptor.guard = SimpleNamespace(
        admits=lambda desk, password, passes: passwords.get(desk) == password,
        share_of=lambda desk, password: None,
    )
    for name in ("BRAVO", "BRAVO-DROP"):
        port.connect(name).log_on(Password="a").has(MsgType=5)
    alpha, copy = port.log_on(Password="a"), port.log_on("ALPHA-DROP", Password="a")
    bravo = port.log_on("BRAVO", Password="b")
    del passwords["ALPHA"]
    port.acceptor.review()
    assert all("withdrawn" in client.last_words()[0].Text for client in (alpha, copy))
    bravo.order("1").has(ExecType=0)
