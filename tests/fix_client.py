"""A FIX client for tests, and a port for it on loopback whose clocks move only when told."""

import asyncio
import re
import socket
from datetime import UTC, datetime, timedelta
from time import perf_counter

from simplefix import FixMessage

from engine.fix.acceptor import Acceptor
from engine.fix.tags import Tag
from engine.host import SUPERVISOR, Host
from engine.host.ports import LOOPBACK, listening
from engine.recording import Recording
from engine.simulation.simulation import Simulation
from tests.kit import NK, setup

_END = re.compile(rb"\x0110=\d{3}\x01")


def utc(seconds=0):
    return f"{datetime.now(UTC) + timedelta(seconds=seconds):%Y%m%d-%H:%M:%S}"


def encode(kind, *pairs, version="FIX.4.4", **named):
    """A field given as None is left out."""
    made = FixMessage()
    for tag, value in ((8, version), (35, kind), *((Tag[n], v) for n, v in named.items()), *pairs):
        made.append_pair(int(tag), value if value is None or type(value) is bytes else str(value))
    return made.encode()


class Heard:
    """A message whose length and checksum have been checked. Its fields are its attributes."""

    def __init__(self, raw):
        self.raw = raw
        fields = raw.decode(errors="replace").split("\x01")[:-1]
        self.pairs = [(int(tag), value) for tag, _, value in (f.partition("=") for f in fields)]
        assert int(self.CheckSum) == sum(raw[:-7]) % 256
        assert int(self.BodyLength) == len(raw[:-7].split(b"\x01", 2)[2])

    def __getattr__(self, name):
        if name not in Tag.__members__:
            raise AttributeError(name)
        return next(iter(self.every(name)), None)

    def every(self, name):
        return [value for tag, value in self.pairs if tag == Tag[name]]

    def has(self, **wanted):
        found = {name: getattr(self, name) for name in wanted}
        assert found == {n: v if v is None else str(v) for n, v in wanted.items()}, self
        return self

    def __repr__(self):
        return "|".join(f"{tag}={value}" for tag, value in self.pairs)


class Client:
    def __init__(self, port, name="ALPHA", wait=None):
        """`wait` lets a port in this process work. Without it the socket blocks."""
        self.socket = socket.create_connection((LOOPBACK, port), 60)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if wait:
            self.socket.setblocking(False)
        self.name, self.number, self.wait, self.unread = name, 1, wait, b""

    def message(self, kind, *pairs, **named):
        """It takes the next number, unless it is given one."""
        head = {"SenderCompID": self.name, "TargetCompID": "KITAHAMA", "MsgSeqNum": self.number}
        self.number += "MsgSeqNum" not in named
        return encode(kind, *pairs, **head | {"SendingTime": utc()} | named)

    def write(self, raw):
        while raw:
            raw = raw[self._patiently(self.socket.send, raw) :]

    def send(self, kind, *pairs, **named):
        self.write(self.message(kind, *pairs, **named))

    def _patiently(self, act, argument):
        deadline = perf_counter() + 60
        while True:
            try:
                return act(argument)
            except BlockingIOError:
                assert perf_counter() < deadline, "the port is silent"
                self.wait()

    def receive(self):
        """None once the port has hung up."""
        while not (end := _END.search(self.unread)):
            try:
                more = self._patiently(self.socket.recv, 8192)
            except ConnectionError:
                more = b""
            if not more:
                return None
            self.unread += more
        raw, self.unread = self.unread[: end.end()], self.unread[end.end() :]
        return Heard(raw)

    def all(self):
        """What has been sent so far: a test request marks the end."""
        self.send("1", TestReqID="END")
        return self._until(lambda heard: heard.TestReqID == "END")

    def last_words(self):
        return self._until(lambda heard: heard is None)

    def _until(self, is_end):
        found = []
        while not is_end(heard := self.receive()):
            found.append(heard)
        return found

    def ask(self, kind, *pairs, **named):
        self.send(kind, *pairs, **named)
        return self.receive()

    def log_on(self, **named):
        return self.ask("A", **{"EncryptMethod": 0, "HeartBtInt": 30} | named)

    def order(self, id, side=1, qty=1, price=65000, *pairs, kind="D", **named):
        return self.ask(kind, *pairs, **terms(id, side, qty, price) | named)

    def replace(self, id, former, side=1, qty=1, price=65000, **named):
        return self.order(id, side, qty, price, kind="G", OrigClOrdID=former, **named)

    def cancel(self, id, former, side=1):
        return self.ask("F", **about(id, side), OrigClOrdID=former, TransactTime=utc())


def about(id, side=1):
    return {"ClOrdID": id, "Symbol": NK, "Side": side}


def terms(id, side=1, qty=1, price=65000):
    how = {"OrderQty": qty, "OrdType": 2 if price else 1, "Price": price}
    return about(id, side) | how | {"TransactTime": utc()}


class Port:
    def __init__(self, path=None, password=None, port_options=None, **options):
        """With a path it records, or goes on with what is recorded there."""
        self.loop, self.host, self.clients = asyncio.new_event_loop(), Host(), []
        self.faults = []
        self.loop.set_exception_handler(lambda _, fault: self.faults.append(fault))
        if path and path.exists():
            self.host.resume(Recording.open(path))
        else:
            made = setup(**options)
            simulation = Simulation.set_up(made)
            self.host.load(simulation, setup=made)
            if path:
                self.host.record(path)
            simulation.begin()
        self.host.set_clock(paused=True)
        self.acceptor = Acceptor(self.host, password, port_options)
        bound = listening(LOOPBACK, 0)
        self.number = bound.getsockname()[1]
        self.loop.run_until_complete(self.acceptor.listen(bound))
        self.supervisor = self.host.connect(SUPERVISOR, attended=False)

    def work(self):
        self.loop.run_until_complete(asyncio.sleep(0))

    def until(self, condition):
        deadline = perf_counter() + 60
        while not condition():
            assert perf_counter() < deadline
            self.work()

    def do(self, *commands):
        for command in commands:
            self.supervisor.send(command)

    def connect(self, name="ALPHA", number=1):
        self.clients.append(client := Client(self.number, name, self.work))
        client.number = number
        return client

    def log_on(self, name="ALPHA", number=1, **named):
        client = self.connect(name, number)
        client.log_on(**named).has(MsgType="A")
        return client

    def hang_up(self, client):
        client.socket.close()
        self.until(lambda: not self.acceptor.sessions[client.name].wire)

    def close(self):
        if self.loop.is_closed():
            return
        for client in self.clients:
            client.socket.close()
        self.loop.run_until_complete(self.acceptor.close())
        self.loop.close()
        if self.host.recording:
            self.host.recording.close()
        assert not self.faults
