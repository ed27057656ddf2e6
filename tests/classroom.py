"""A class in this process, on a free port of the loopback."""

import asyncio
import socket
import sys
from contextlib import asynccontextmanager, contextmanager
from pathlib import Path
from secrets import token_hex

import pytest
from websockets.asyncio.client import connect

from engine.classroom.link import Address, Lost
from engine.classroom.remote import join
from engine.classroom.server import Classroom
from engine.classroom.wire import PROTOCOL, Hello
from engine.host import SUPERVISOR, Host, Listener
from engine.host.ports import LOOPBACK, listening
from engine.simulation.simulation import Simulation
from tests.kit import setup

VERSION, CODE, SUPERVISORS_CODE = "1.0", "KITA", "BOSS"
SHORT = Path(__file__).parent / "engine/classroom/short-shift.yaml"


async def eventually(condition):
    while not (found := condition()):
        await asyncio.sleep(0.002)
    return found


def run(main):
    """On a loop of its own, so that the screen's tests keep theirs."""

    async def limited():
        async with asyncio.timeout(120):
            await main

    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(limited())


def paused_host(save=None, rules=None, **terms):
    host, made = Host(), setup(**{"seed": 7} | terms)
    simulation = Simulation.set_up(made, rules)
    host.load(simulation, setup=made)
    if save:
        host.record(save)
    simulation.begin()
    host.publish()
    host.set_clock(paused=True)
    return host


@contextmanager
def held_port():
    """A free port that no other test is given while its host is away. Only Linux can hold one."""
    with socket.socket() as holder:
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind((LOOPBACK, 0))
        yield holder.getsockname()[1] if sys.platform == "linux" else 0


class Room:
    def __init__(self, host, port=0):
        self.host, self.clients, self.address = host, [], Address(LOOPBACK, port)

    async def open(self):
        self.classroom = Classroom(self.host, VERSION, CODE, SUPERVISORS_CODE)
        await self.listen()

    async def listen(self):
        port = listening(*self.address)
        self.address = Address(*port.getsockname())
        await self.classroom.listen(port)

    async def join(self, desk="", name="", code=CODE, version=VERSION, computer=""):
        """With a `computer`, the same name has the same secret."""
        token = computer and f"{computer} {name}".ljust(32)
        self.clients.append(await join(self.address, version, code, name, desk, token))
        return self.clients[-1]

    async def connect(self, desk):
        client = await self.join(desk, code=SUPERVISORS_CODE if desk == SUPERVISOR else CODE)
        return client.connect()

    async def let_in(self, *args, **terms):
        """Joins where the instructor's leave is needed, and gives it."""
        with pytest.raises(Lost, match="asked to let you in"):
            await self.join(*args, **terms)
        admission = self.classroom.teaching.admission
        admission.answer(admission.knocks[-1].number, let_in=True)
        return await self.join(*args, **terms)

    async def leave(self, client):
        await client.leave()
        await eventually(lambda: not self.line_of(client))

    def line_of(self, client):
        lines = self.classroom.lines.values()
        return next((line for line in lines if line.member.seat == client.state.seat), None)


@asynccontextmanager
async def room(host=None, port=0):
    made = Room(host or paused_host(), port)
    clock = asyncio.create_task(made.host.run())
    await made.open()
    try:
        yield made
    finally:
        for client in made.clients:
            await client.leave()
        await made.classroom.close()
        clock.cancel()
        if made.host.recording:
            made.host.recording.close()


def in_a_room(script):
    """Makes a test of `async def test(room)`."""

    async def main():
        async with room() as made:
            await script(made)

    def test():
        run(main())

    return test


async def bare_seat(room, **terms):
    """A socket that has been let in, for a test that writes its own messages."""
    seat = await connect(f"ws://{room.address}", proxy=None, max_queue=None, ping_interval=None)
    hello = Hello(protocol=PROTOCOL, version=VERSION, code=CODE, token=token_hex(16), **terms)
    await seat.send(hello.model_dump_json())
    await seat.recv()
    return seat


class Ear(Listener):
    def __init__(self, connection):
        self.loads, self.events, connection.listener = 0, [], self

    def on_load(self):
        self.loads += 1

    def on_events(self, events):
        self.events += events
