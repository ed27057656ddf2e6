"""`kitahama serve`, in a process of its own."""

import json
import re
import subprocess
import sys

import pytest

from engine.host.ports import LOOPBACK, listening, password
from engine.recording import Store, restore
from terminal.cli import main
from tests.fix_client import Client, terms, utc
from tests.generate.translations import ROOT
from tests.kit import NK

WITHOUT_QT = "import sys; sys.modules['PySide6'] = None; from terminal.cli import *; exit(main())"
SCENARIO = f"""
start: 2026-12-21 09:00
reference: {{{NK}: 65000}}
steps:
  - {{do: order, by: BRAVO, id: s, symbol: {NK}, side: sell, qty: 1, price: 65000}}
"""


@pytest.fixture
def serve():
    started = []

    def start(*arguments):
        command = [sys.executable, "-c", WITHOUT_QT, "serve", "--fix-port", "0", *arguments]
        started.append(server := subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE))
        return server, json.loads(server.stdout.readline())

    yield start
    for server in started:
        server.kill()
        server.communicate()


def test_after_a_kill_no_order_is_lost_or_repeated(serve, tmp_path):
    (scenario := tmp_path / "start.yaml").write_text(SCENARIO)
    saved = tmp_path / "served.kitahama"
    server, ready = serve(scenario, "--save", saved, "--paused", "--code", "SECRET")
    assert (ready["class_port"], ready["code"]) == (None, "SECRET") and ready["supervisor_code"]
    client = Client(ready["fix_port"])
    client.log_on(Password="SECRET")
    client.order("first")
    client.receive().has(ExecType="F")
    orders = {number: terms(str(number)) for number in range(3, 303)}
    client.write(b"".join(client.message("D", **order) for order in orders.values()))
    client.receive().has(ClOrdID=3, MsgSeqNum=4)
    server.kill()
    server.wait()
    client.socket.close()

    server, ready = serve(saved, "--paused")
    client = Client(ready["fix_port"])
    client.number = 303
    client.log_on().has(MsgType="A")
    asked = client.ask("2", BeginSeqNo=1, EndSeqNo=1)  # If any is missing, the port asks first.
    repeat = {"PossDupFlag": "Y", "OrigSendingTime": utc(-5)}
    for number in range(int(asked.BeginSeqNo or 303), 303):
        client.send("D", **orders[number], **repeat, MsgSeqNum=number)
    client.all()
    client.send("2", BeginSeqNo=4, EndSeqNo=0)
    told = [(r.ClOrdID, r.ExecType) for r in client.all() if r.MsgType == "8"]
    assert told == [(str(number), "0") for number in orders]

    if sys.platform != "win32":
        server.terminate()
        assert client.last_words()[-1].MsgType == "5"
        client.socket.close()
        assert server.wait() == 0
        with Store(saved) as store:
            assert store.facts.closed
        assert len(restore(saved).market.orders) == len(orders)


def test_the_manuals_client_trades(serve):
    page = (ROOT / "docs" / "fix.md").read_text("utf-8")
    options = re.search(r"kitahama serve --fix-port 9878 (--start .*)", page)[1].split()
    _, ready = serve(*options, "--paused", "--seed", "1")
    code = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    assert len(code.splitlines()) == 10
    command = [sys.executable, "-c", code.replace("9878", str(ready["fix_port"]))]
    assert b"|150=F|39=2|" in subprocess.check_output(command)


def test_an_earlier_crowd_model_can_be_asked_for(serve, tmp_path):
    saved = tmp_path / "s.kitahama"
    process, _ = serve("--crowd-model", "2", "--seed", "7", "--paused", "--save", str(saved))
    process.terminate()
    process.wait()
    with Store(saved) as store:
        assert (store.setup.crowd_model, store.setup.seed) == (2, 7) and store.setup.reference


def test_what_cannot_be_served_is_a_clear_message_and_leaves_no_file(tmp_path, capsys):
    new, old = tmp_path / "new.kitahama", tmp_path / "old.kitahama"
    old.write_text("precious")
    with listening(LOOPBACK, 0) as taken:
        for arguments, said in (
            (["--fix-port", taken.getsockname()[1], "--save", new], "is in use"),
            (["--save", old], "exists already"),
            ([old, "--seed", 1], "cannot be changed"),
            ([old, "--crowd-model", 2], "--crowd-model: cannot be changed"),
            ([old], "old.kitahama"),
            ([tmp_path / "none.yaml", "--save", new], "none.yaml"),
        ):
            assert main(["serve", *map(str, arguments)]) == 2
            assert said in capsys.readouterr().err
    assert old.read_text() == "precious" and not new.exists()


def test_the_code_is_needed_if_it_is_given_or_the_port_is_beyond_loopback():
    for address in ("127.0.0.1", "::1", "localhost"):
        assert password(address, None, "MADE") is None
        assert password(address, "OWN", "MADE") == "OWN"
    for address in ("0.0.0.0", "", "::", "192.0.2.1", "example.invalid"):
        assert password(address, None, "MADE") == "MADE"
