"""`kitahama serve` and its seats, each in a process of its own."""

import json
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from socket import socket

import pytest

from engine.classroom.link import Address
from engine.classroom.remote import join
from engine.classroom.wire import CancelOnDrop, SetClock
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import Say, Wait
from engine.messages.events import Accepted, Cancelled
from engine.views.depth import depth
from terminal import __version__
from terminal.cli import main
from tests.classroom import eventually, held_port, run
from tests.fix_client import Client
from tests.kit import NK, only, order

ROOT = Path(__file__).parents[3]


class Processes:
    def __init__(self, folder):
        self.folder, self.started = folder, []

    def start(self, *arguments):
        command = [sys.executable, "-m", "terminal", *map(str, arguments)]
        self.started.append(subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True))
        return self.started[-1]

    def file(self, *steps, head=""):
        path = self.folder / f"{len(list(self.folder.glob('*.yaml')))}.yaml"
        path.write_text(f"{head}steps: [{', '.join(steps)}]\n")
        return path

    def serve(self, *arguments, port=0):
        market = self.file(head=f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\n")
        host = self.start("serve", *arguments or [market], "--class-port", port, "--paused")
        self.ready = json.loads(host.stdout.readline())
        self.address = Address(LOOPBACK, self.ready["class_port"])
        return host

    def seat(self, *steps, code="code"):
        """The arguments of `kitahama run`."""
        joining = "--join", self.address, "--code", self.ready[code], "--events"
        return [str(part) for part in ("run", self.file(*steps), *joining)]

    async def join(self, desk):
        return await join(self.address, __version__, self.ready["code"], desk, desk)


@pytest.fixture
def processes(tmp_path):
    made = Processes(tmp_path)
    yield made
    for process in made.started:
        process.kill()
        process.communicate()


def heard(process, event):
    return next(r for line in process.stdout if (r := json.loads(line))["event"] == event)


def jnet(by, side, to):
    terms = f"symbol: {NK}, side: {side}, qty: 10, price: 65000, counterparty: {to}"
    return f"{{do: jnet, by: {by}, id: j, {terms}}}"


def test_two_seats_deal_on_jnet_and_give_up(processes, capsys):
    host = processes.serve()
    buyer = processes.start(
        *processes.seat(jnet("ALPHA", "buy", "ECHO"), "{do: wait, seconds: 99}")
    )
    heard(buyer, "accepted")
    seller = processes.seat(
        jnet("ECHO", "sell", "ALPHA"),
        "{expect: trade, trade: T1, sell: j, buyer: ALPHA, buy_account: null}",
        "{do: give_up, by: ECHO, id: g, trade: T1, side: sell, to: ALPHA, customer: C-1}",
        "{do: cancel, by: ALPHA, id: j}",
        "{expect: rejected, reason: not_permitted}",
        f"{{show: position, by: ALPHA, symbol: {NK}}}",
        "{expect: rejected, reason: not_permitted}",
    )
    assert processes.start(*seller).wait() == 0
    taker = processes.seat(
        "{do: take_up, by: ALPHA, id: g}",
        "{expect: give_up, id: g, status: taken_up}",
        f"{{show: contract, symbol: {NK}}}",
        "{expect: contract, reference_price: 65000, trading_day: 2026-12-21}",
    )
    assert main(taker) == 0
    position = f"{{show: position, by: ECHO, symbol: {NK}}}"
    assert main(processes.seat(position, "{expect: position, net: 0}", code="supervisor_code")) == 0
    assert main(processes.seat(position, "{expect: position, net: 5}")) == 1

    assert main([*processes.seat(position), "--code", "WRONG"]) == 2
    assert "wrong code" in capsys.readouterr().err
    host.terminate()
    assert host.wait() == 0 or sys.platform == "win32"


@pytest.mark.skipif(sys.platform == "win32", reason="It stops a process with a signal.")
def test_a_stalled_seat_delays_no_one_and_a_dropped_one_has_its_orders_cancelled(processes):
    processes.serve()
    bid = f"{{do: order, by: ALPHA, id: a, symbol: {NK}, side: buy, qty: 500, price: 65000}}"
    stalled = processes.start(*processes.seat(bid, "{do: wait, seconds: 99}"))
    heard(stalled, "accepted")
    stalled.send_signal(signal.SIGSTOP)

    async def others():
        seller, mate = await processes.join("BRAVO"), await processes.join("ALPHA")
        bravo = seller.connect()
        for reply in [bravo.send(order("BRAVO", f"s{n}", "sell", 1, 65000)) for n in range(300)]:
            assert len(await reply) == 2
        mate.link.post(CancelOnDrop(on=True))
        await eventually(lambda: mate.state.cancel_on_drop)
        await mate.leave()
        stalled.kill()
        await eventually(lambda: (seen := bravo.look(depth, NK)) and not seen.bids)
        back = await processes.join("ALPHA")
        assert [event.qty for event in only(Cancelled, back.history)] == [200]
        for client in (seller, back):
            await client.leave()

    run(others())


def test_a_killed_host_starts_again_with_every_acknowledged_order(processes):
    session = processes.folder / "class.kitahama"
    market = processes.file(head=f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\n")

    async def seat(port):
        host = processes.serve(market, "--save", session, port=port)
        client = await processes.join("ALPHA")
        alpha = client.connect()
        replies = [alpha.send(order("ALPHA", f"a{n}", "buy", 1, 65000)) for n in range(200)]
        await replies[0]
        host.kill()
        host.wait()
        await eventually(lambda: client.lost)
        processes.serve(session, port=processes.address.port)  # with another code
        answers = [(await reply)[0] for reply in replies]
        await eventually(lambda: client.connected)
        carried_out = [event.order.id for event in only(Accepted, answers)]
        assert [own.id for own in (await alpha.ask(depth, NK)).own] == carried_out
        assert all(event.reason == "line_down" for event in answers[len(carried_out) :])
        assert only(Accepted, alpha.history()) == only(Accepted, answers)
        await client.leave()

    with held_port() as port:
        run(seat(port))


def test_a_port_in_use_and_a_host_that_is_not_there_are_said(processes, capsys):
    with listening(LOOPBACK, 0) as taken:
        assert main(["serve", "--class-port", str(taken.getsockname()[1])]) == 2
    assert "is in use" in capsys.readouterr().err
    with socket() as deaf:
        deaf.bind((LOOPBACK, 0))
        processes.address, processes.ready = Address(*deaf.getsockname()), {"code": "KITA"}
        assert main(processes.seat()) == 2
    assert "cannot be reached" in capsys.readouterr().err


def test_a_script_waits_for_a_fix_message_and_harms_its_line(processes):
    market = processes.file(head="start: 2026-12-21 09:00\n")
    processes.serve(market, "--fix-port", 0)
    steps = (
        "{do: announce, text: ready}",
        "{await: fix, way: out, tags: {35: A}, within: 60}",
        "{do: fix_fault, participant: ALPHA, what: drop_line}",
    )
    script = processes.start(*processes.seat(*steps, code="supervisor_code"))
    heard(script, "notice")
    client = Client(processes.ready["fix_port"])
    with client.socket:
        client.log_on(Password=processes.ready["supervisor_code"]).has(MsgType="A")
        assert client.last_words() == [] and script.wait() == 0


def test_a_class_sits_a_shift_through_a_dropped_seat_and_a_killed_host(processes):
    session, shift = processes.folder / "class.kitahama", processes.folder / "shift.yml"
    shift.write_text(f"""
title: Short
start: 2026-12-21 10:00
ends: "10:05"
contract: {NK}
reference: {{{NK}: 65000}}
customers: {{C-1: Paper Crane Fund}}
script:
  - {{at: "10:00", from: C-1, name: a, within: 240, order: {{side: buy, qty: 3, price: 64900}}}}
""")

    async def sit(port):
        host = processes.serve(shift, "--save", session, port=port)
        careful, careless = await processes.join("ALPHA"), await processes.join("BRAVO")
        boss = await join(processes.address, __version__, processes.ready["supervisor_code"])
        await eventually(lambda: careful.shift and careless.shift)
        await boss.connect().send(Wait(Decimal(1)))
        await eventually(lambda: careful.shift.conversations[1:])
        terms = {"account": "customer", "customer": "C-1"}
        await careless.connect().send(order("BRAVO", "b", "buy", 30, 64900, **terms))
        await careless.leave()
        said = Say("ALPHA", "read_back", "a", "", NK, "buy", 3, Decimal(64900))
        await careful.connect().send(said)
        host.kill()
        host.wait()
        await eventually(lambda: careful.lost and boss.lost)
        processes.serve(session, port=processes.address.port)
        await eventually(lambda: careful.connected and boss.connected)
        await eventually(lambda: "you" in [at.by for at in careful.shift.conversations[1].lines])
        await careful.connect().send(order("ALPHA", "a", "buy", 3, 64900, **terms))
        boss.instruct(SetClock(paused=False, speed=600))
        await eventually(lambda: careful.shift.result and careful.results)
        assert (careful.shift.result.passed, careful.shift.result.score) == (True, 100)
        for client in (careful, boss):
            await client.leave()

    with held_port() as port:
        run(sit(port))
    host = processes.started[-1]
    told = [json.loads(host.stdout.readline()) for _ in range(2)]
    assert [(row["place"], row["name"], row["passed"]) for row in told] == [
        (1, "ALPHA", True),
        (2, "BRAVO", False),
    ]
