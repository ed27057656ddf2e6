"""ALPHA's window, on this computer and at the end of a delayed line. `dealer` is each in turn."""

import asyncio
from contextlib import suppress

import pytest
from PySide6.QtWidgets import QApplication, QPushButton

from engine.classroom.server import Classroom
from engine.host import Host
from engine.host.ports import LOOPBACK, listening
from engine.views.line import line_state
from terminal import __version__
from tests.kit import setup
from tests.terminal.conftest import complete
from tests.terminal.hands import Hand

DELAY = 0.01  # seconds each way. No answer comes while a test's hand is at work.


class Relay:
    """Passes a seat's bytes on late, and not at all while `flowing` is clear."""

    def __init__(self, port):
        self.port, self.flowing, self.writers = port, asyncio.Event(), []
        self.flowing.set()

    async def attend(self, reader, writer):
        far_reader, far_writer = await asyncio.open_connection(LOOPBACK, self.port)
        self.writers += writer, far_writer
        await asyncio.gather(self._pass(reader, far_writer), self._pass(far_reader, writer))

    async def _pass(self, reader, writer):
        with suppress(ConnectionError):
            while data := await reader.read(1 << 16):
                await asyncio.sleep(DELAY)
                await self.flowing.wait()
                writer.write(data)
        writer.close()


class Dealer:
    def __init__(self, window, host, until, relay=None):
        self.window, self.host, self.until, self.relay = window, host, until, relay
        self.seat, self.hand, self.ladder = window.seat, Hand(window), window.ladders.first
        self.ticket = window.show_panel("ticket")
        window.settings.confirm = False
        window.activateWindow()
        until(lambda: QApplication.activeWindow() is window)
        self.settle()
        self.ladder.view.recentre()

    def market_does(self, *commands):
        for command in commands:
            connection = self.host.connect(getattr(command, "by", ""), attended=False)
            connection.send(command)
            connection.close()
        self.settle()

    def settle(self):
        """Until the window has all that the host knows, whatever still lies on a slow line."""

        def is_level():
            known = self.host.simulation.on_the_way("ALPHA")
            return [c for c in self.seat.in_flight.commands if c in known] == list(known)

        for _ in range(3 if self.relay else 0):  # a check, the order, and the figures after it
            answers = []
            self.seat.ask(line_state).then(answers.append)
            self.until(lambda answers=answers: answers)
        self.until(is_level)

    def answered(self):
        self.until(lambda: not self.seat.in_flight.commands)
        self.settle()

    def push(self, text):
        (found,) = [b for b in self.ladder.findChildren(QPushButton) if b.text() == text]
        self.hand.click(found)

    @property
    def orders(self):
        """Those that the exchange took from the window, whose ids begin with A."""
        self.answered()
        return [row.order for row in self.seat.blotter.orders if row.order.id[0] == "A"]

    @property
    def book(self):
        return {id: o.remaining for id, o in self.host.simulation.market.orders.items()}


@pytest.fixture
def local(window, until):
    return Dealer(window, window.host, until)


@pytest.fixture
def remote(launch, loop, until):
    host, port = Host(), listening(LOOPBACK, 0)
    host.start(setup())
    host.connect("", attended=False).set_clock(paused=True)
    classroom, relay = Classroom(host, __version__, "code", "other"), Relay(port.getsockname()[1])
    clock = loop.create_task(host.run())
    complete(loop, classroom.listen(port))
    server = complete(loop, asyncio.start_server(relay.attend, LOOPBACK, 0))
    terminal = launch().terminal
    address = f"{LOOPBACK}:{server.sockets[0].getsockname()[1]}"
    vars(terminal.options).update(join=address, code="code", name="Seat", desk="ALPHA")
    complete(loop, terminal.start())
    window = terminal.windows[0]
    window.showNormal()
    window.resize(1366, 768)
    yield Dealer(window, host, until, relay)
    relay.flowing.set()
    server.close()
    clock.cancel()
    complete(loop, classroom.close())
    for writer in relay.writers:
        writer.close()


@pytest.fixture(params=["local", "remote"])
def dealer(request):
    return request.getfixturevalue(request.param)
