"""Test > FIX port, with a client on loopback."""

import subprocess
import sys

import pytest

from engine.host.ports import LOOPBACK, listening
from engine.messages.events import Rejected
from engine.recording import Store
from resources.certification.order_system import OrderSystem
from terminal.panels.testing import evidence
from terminal.panels.testing.record_test import record
from tests.fix_client import Client, terms
from tests.generate.translations import ROOT
from tests.terminal.hands import cells


@pytest.fixture
def panel(window):
    window.resize(1920, 1080)
    return window.show_panel("fix", tall=True)


@pytest.fixture
def connect(panel, hand, until):
    panel.number.setText("0")
    hand.click(panel.switch)
    clients = []

    def logged_on(name="ALPHA"):
        clients.append(client := Client(panel.port.number, name, lambda: until(lambda: True)))
        client.log_on().has(MsgType="A")
        panel.refresh()
        return client

    yield logged_on
    for client in clients:
        client.socket.close()
    until(lambda: not panel.port.acceptor.lines)


def pick(panel, kind):
    panel.refresh()
    passage = next(p for p in panel.messages.rows.rows() if f"\x0135={kind}\x01".encode() in p.raw)
    panel.messages.picked.emit(passage)


def test_a_message_is_decoded_and_leads_to_its_order_and_its_explanation(window, panel, connect):
    client = connect("BRAVO")
    client.order("<b>1", price=65003)
    pick(panel, "D")
    fields = [panel.fields.rows.values(row) for row in panel.fields.rows.rows()]
    assert ["54", "Side", "1 (Buy)"] in map(list, fields)
    explained = window.show_panel("why").pinned
    assert isinstance(explained, Rejected) and explained.reason == "off_tick"
    client.order("2")
    pick(panel, "8")
    panel.order.click()
    assert window.seat.desk == "BRAVO" and "BRAVO:2" in window.seat.blotter.rows


def test_the_faults_reach_the_client(panel, connect):
    client = connect()
    panel.hold.click()
    client.send("D", **terms("1"))
    assert client.all() == []
    panel.hold.click()
    client.receive().has(ExecType=0, MsgSeqNum=3)
    panel.skip.click()
    client.receive().has(MsgSeqNum=5)
    panel.drop.click()
    assert client.last_words() == []


def test_a_port_that_cannot_be_opened_says_why(panel):
    with listening(LOOPBACK, 0) as taken:
        for typed, said in (("x", "up to 65535"), (str(taken.getsockname()[1]), "is in use")):
            panel.number.setText(typed)
            panel.switch.click()
            assert said in panel.state.text() and panel.port.number is None


def test_the_traffic_is_in_a_recorded_test_and_in_the_evidence(window, connect, until, tmp_path):
    connect().order("<i>1")
    record(window, window.terminal.features.rewind, path := tmp_path / "test.yaml")
    until(lambda: path.exists() and not window.host.busy)
    text = path.read_text("utf-8")
    places = [text.index(part) for part in ("ALPHA → NewOrderSingle", "do: order", "|150=0|")]
    assert places == sorted(places)
    evidence.write(window, path := tmp_path / "evidence.html")
    until(lambda: path.exists() and not window.host.busy)
    assert "&lt;i&gt;1" in (page := path.read_text("utf-8")) and "<i>1" not in page


def test_a_port_asked_for_at_the_start_records_its_last_logout(launch, until):
    window = launch(fix_port=0, code="SECRET")
    terminal, path = window.terminal, window.host.recording.store.path
    client = Client(window.show_panel("fix").port.number, wait=lambda: until(lambda: True))
    client.log_on(Password="SECRET")
    client.order("1")
    terminal.quit()
    until(terminal.task.done)
    assert client.last_words()[-1].MsgType == "5"
    client.socket.close()
    with Store(path) as store:
        assert b"The port is closing" in store.last_record("fix").data


def test_the_window_starts_without_any_fix_code():
    code = "import sys, terminal.shell.app; print([m for m in sys.modules if 'gateway.fix' in m])"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).strip() == b"[]"


def test_a_fault_goes_to_the_one_client_that_is_logged_on(panel, connect, until):
    gone = connect()
    gone.socket.close()
    until(lambda: not panel.port.acceptor.lines)
    client = connect("BRAVO")
    panel.hold.click()
    panel.drop.click()
    assert client.last_words() == []
    panel.refresh()
    assert panel.hold.isEnabled() and panel.hold.text() == "Let the reports go"


def test_the_switch_has_room_for_its_words(panel, connect, until):
    connect()
    panel.messages.setFocus()
    until(lambda: True)
    assert panel.switch.width() >= panel.fontMetrics().horizontalAdvance("Close the port") + 20


def test_a_long_id_is_shown_by_its_end_and_found_whole(panel, connect):
    client = connect()
    for name in ("20261221-desk-000001", "20261221-desk-000002"):
        client.order(name)
    panel.messages.filter.setText("20261221-desk-000002")
    panel.refresh()
    assert cells(panel.messages, "Order") == [("…sk-000002",)] * 2


SUITE = """
start: 2026-12-21 09:00
cases:
  - name: right
    steps:
      - {prompt: order, ref: a, symbol: NK225F-202703, side: buy, qty: 2, price: 65000}
      - {ask: state, ref: a}
  - {name: wrong, steps: [{ask: position, symbol: NK225F-202703}]}
  - {name: skipped, steps: [{prompt: logout}]}
"""


def test_a_person_follows_a_certifications_prompts(window, until, tmp_path):
    def prompted(words):
        until(lambda: words in panel.prompt.text())

    (path := tmp_path / "suite.yaml").write_text(SUITE)
    fix, panel = window.terminal.features.fix, window.show_panel("certification")
    fix.port.open(0)
    system = OrderSystem(fix.port.number, "ALPHA")
    panel.start(path)
    prompted("Log on as ALPHA")
    system.answer({"action": "logon"})
    prompted("Order o1: buy 2 NK225F-202703 at 65,000.")
    system.answer(fix.certifying.prompt.for_driver())
    prompted("for the order o1?")
    panel.answer.click()
    assert "Fill in" in window.notice.text()
    panel.status.setCurrentIndex(panel.status.findData("open"))
    panel.numbers["filled"].setText("0"), panel.numbers["open"].setText("2")
    panel.answer.click()
    prompted("What net position")
    panel.numbers["net"].setText("2")
    panel.answer.click()
    prompted("Log out.")
    panel.skip.click()
    until(lambda: panel.report.isEnabled())
    assert [row.result for row in panel.cases.rows.rows()] == ["passed", "failed", "not_run"]
    assert "position is 2. It is 0." in panel.detail.text()
    first = window.host.recording.store.path
    panel.start(path)
    prompted("Log on as ALPHA")
    assert window.host.recording.store.path != first
    window.terminal.new_market()
    until(lambda: fix.certifying.prompt is None and not panel.report.isEnabled())
    fix.port.close()
    until(lambda: not fix.port.acceptor.lines)
