"""The port with a recording: going on after a stop, a rewind or another market."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.fix.acceptor import Acceptor
from engine.fix.session import PortOptions
from engine.fix.traffic import pages
from engine.host import Past
from engine.messages.commands import DelayAcks, Wait
from engine.recording import Recording
from tests.fix_client import about, terms
from tests.kit import order, setup


@pytest.fixture
def path(tmp_path):
    return tmp_path / "fix.kitahama"


@pytest.fixture
def port(open_port, path):
    return open_port(path)


def test_numbers_chains_and_requests_on_their_way_outlast_a_restart(open_port, path, port, alpha):
    alpha.order("1", qty=5, Account="顧客")
    port.do(order("BRAVO", "a", "sell", 1, 65000))
    fill = alpha.receive()
    alpha.replace("2", "1", qty=6)
    port.do(DelayAcks("ALPHA", Decimal(2)))
    alpha.send("G", **terms("3", qty=4), OrigClOrdID="2")
    alpha.all()
    port.hang_up(alpha)
    port.close()
    port = open_port(path)
    client = port.connect(number=alpha.number)
    client.log_on().has(MsgType="A", MsgSeqNum=7)
    client.ask("2", BeginSeqNo=3, EndSeqNo=3).has(ExecID=fill.ExecID, Account="顧客")
    client.order("1").has(OrdRejReason=6)
    port.do(Wait(Decimal(2)))
    client.receive().has(ClOrdID=3, OrigClOrdID=2, CumQty=1, LeavesQty=3, AvgPx=65000)


def test_a_fill_that_was_written_and_never_reported_is_reported_once(open_port, path, port, alpha):
    alpha.order("1")
    port.hang_up(alpha)
    port.close()
    session = Recording.open(path)
    session.simulation.submit(order("BRAVO", "a", "sell", 1, 65000))
    session.close()
    for visit in range(2):
        port = open_port(path)
        client = port.log_on(number=3 + 3 * visit)
        client.send("2", BeginSeqNo=3, EndSeqNo=0)
        assert [told.MsgSeqNum for told in client.all() if told.ExecType == "F"] == ["3"]
        port.close()


def test_a_reset_forgets_the_old_messages_in_the_file_too(open_port, path, port, alpha):
    alpha.order("1")
    alpha.number = 1
    alpha.log_on(ResetSeqNumFlag="Y")
    alpha.all()
    port.close()
    client = open_port(path).log_on(number=3)
    client.send("2", BeginSeqNo=1, EndSeqNo=0)
    assert [told.MsgType for told in client.all()] == ["4"]


def test_a_resend_is_recorded_as_a_note(port, alpha):
    alpha.order("1")
    alpha.ask("2", BeginSeqNo=2, EndSeqNo=2).has(ExecType=0, PossDupFlag="Y")
    kept = [passage for page in pages(port.host.recording.store) for passage in page.passages]
    assert sum(b"150=0" in passage.raw for passage in kept) == 1
    assert str(kept[-1].note) == "Messages 2 to 2 were sent again."


def test_the_daily_reset_outlasts_a_restart_and_loses_no_report(open_port, path):
    options = PortOptions(reset=(datetime.now(UTC) + timedelta(hours=2)).time())
    port = open_port(path, port_options=options)
    alpha = port.log_on()
    alpha.order("1")
    port.hang_up(alpha)
    port.hang_up(port.log_on(number=3))
    port.do(order("BRAVO", "a", "sell", 1, 65000))
    port.close()
    port = open_port(path, port_options=options)
    session = port.acceptor.sessions["ALPHA"]
    session.logged_on -= timedelta(days=1)
    client = port.connect()
    client.log_on().has(MsgType="A", MsgSeqNum=1)
    client.receive().has(MsgSeqNum=2, ExecType="F", PossResend="Y")
    session.logged_on -= timedelta(days=1)
    port.host.publish()
    assert "reset" in client.last_words()[0].Text


def test_an_order_its_number_and_its_report_are_one_write(port, alpha, monkeypatch):
    store, writes = port.host.recording.store, []
    append = store.append

    def noting(facts, new, *rest):
        writes.append((len(new.batches), b"".join(record.data for record in new.records)))
        append(facts, new, *rest)

    monkeypatch.setattr(store, "append", noting)
    alpha.order("1")
    ((batches, page),) = writes
    assert batches == 1 and b"35=D" in page and b"150=0" in page


def test_nothing_is_acknowledged_that_cannot_be_written(port, alpha, monkeypatch):
    def full(*_):
        raise InputError("No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(port.host.recording.store, "append", full)
        assert alpha.order("1") is None
    client = port.log_on(number=3)
    client.ask("2", BeginSeqNo=2, EndSeqNo=2).has(ExecType=0, ClOrdID=1)


def test_the_past_takes_no_order_and_repeats_no_report(port, alpha):
    alpha.order("1")
    past = Past(port.host)
    past.go(port.host.recording.store.start)
    assert "past" in alpha.order("2").has(ExecType=8).Text
    past.go_live()
    assert alpha.all() == []
    port.do(order("BRAVO", "a", "sell", 1, 65000))
    alpha.receive().has(ExecType="F", ClOrdID=1)


def test_another_market_logs_the_client_out_and_its_numbers_go_on(open_port):
    port = open_port()
    alpha = port.log_on()
    alpha.order("1")
    port.host.start(setup(seed=2))
    assert "another market" in alpha.last_words()[0].Text
    client = port.connect(number=3)
    client.log_on().has(MsgSeqNum=4)
    client.ask("H", **about("1")).has(OrdRejReason=5)
    client.order("1").has(ExecType=0)


def test_a_record_that_cannot_be_read_is_a_clear_error(port):
    port.host.recording.journal.keep("fix", 0, b"[1]")
    with pytest.raises(InputError, match="FIX messages cannot be read"):
        Acceptor(port.host)
