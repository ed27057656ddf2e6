"""A small, sound order system with its driver. It needs nothing but Python.

    kitahama certify full -- python order_system.py

It keeps everything in memory, which a real one must not.
"""

import json
import os
import re
import socket
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from decimal import Decimal
from itertools import count
from typing import Any

Tags = dict[int, str]
Pairs = list[tuple[int, object]]

HEARTBEAT_SECONDS = 2
CONDITIONS = {"GFD": 0, "GTC": 1, "FAK": 3, "FOK": 4, "GTD": 6}
STATUSES = {"A": "pending", "2": "filled", "4": "cancelled", "C": "cancelled", "8": "rejected"}


def now() -> str:
    return f"{datetime.now(UTC):%Y%m%d-%H:%M:%S}"


class Initiator:
    """The session layer. Its numbers outlive its lines."""

    def __init__(self, port: int, name: str, lock: threading.Lock) -> None:
        self.port, self.name, self.lock = port, name, lock
        self.next_in = self.next_out = 1
        self.line: socket.socket | None = None
        self.asked_from = 0  # the number at which a gap has been asked for
        self.spoke = self.heard = 0.0
        self.is_leaving = False  # It has sent a Logout.

    def log_on(self) -> None:
        if not self.line:
            self.line, self.asked_from = socket.create_connection(("127.0.0.1", self.port)), 0
            self.line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self.line.settimeout(0.5)
            self.heard, self.is_leaving = time.perf_counter(), False
            self.send("A", [(98, 0), (108, HEARTBEAT_SECONDS)])
            threading.Thread(target=self.read, args=(self.line,), daemon=True).start()

    def send(self, kind: str, fields: Pairs, number: int | None = None) -> None:
        head: Pairs = [(35, kind), (49, self.name), (56, "KITAHAMA"), (34, number or self.next_out)]
        self.next_out += number is None
        self.is_leaving |= kind == "5"
        pairs = [*head, (52, now()), *fields]
        body = "".join(f"{tag}={value}\x01" for tag, value in pairs if value is not None).encode()
        most = b"8=FIX.4.4\x019=%d\x01%s" % (len(body), body)
        with suppress(OSError):
            if self.line:
                self.line.sendall(b"%s10=%03d\x01" % (most, sum(most) % 256))
        self.spoke = time.perf_counter()

    def read(self, line: socket.socket) -> None:
        unread = b""
        with line, suppress(OSError):
            while self.line is line:
                with suppress(TimeoutError):
                    unread += (more := line.recv(65536))
                    if not more:
                        break
                with self.lock:
                    while end := re.search(rb"\x0110=\d{3}\x01", unread):
                        raw, unread = unread[: end.end() - 1], unread[end.end() :]
                        if self.is_whole(raw):
                            fields = (field.split("=", 1) for field in raw.decode().split("\x01"))
                            self.receive([(int(tag), value) for tag, value in fields])
                    self.keep_alive()
        with self.lock:
            self.line = None if self.line is line else self.line

    def is_whole(self, raw: bytes) -> bool:
        """A garbled message is ignored, and the next one shows the gap."""
        return sum(raw[:-6]) % 256 == int(raw[-3:])

    def keep_alive(self) -> None:
        if self.line and time.perf_counter() - self.heard > 1.2 * HEARTBEAT_SECONDS:
            self.heard = time.perf_counter()
            self.send("1", [(112, "ALIVE")])
        if self.line and time.perf_counter() - self.spoke > HEARTBEAT_SECONDS - 0.6:
            self.send("0", [])

    def receive(self, pairs: list[tuple[int, str]]) -> None:
        tags = dict(pairs)
        kind, number, self.heard = tags[35], int(tags[34]), time.perf_counter()
        if kind == "2" and number >= self.next_in:  # even across a gap of our own
            self.answer_resend_request(int(tags[7]))
        if kind == "5":
            self.next_in += number == self.next_in
            self.on_logout()
        elif number > self.next_in:
            self.on_gap(number)
        elif number == self.next_in:
            self.next_in = int(tags[36]) if kind == "4" else number + 1
            if kind == "1":
                self.answer_test_request(tags[112])
            elif kind in ("3", "8", "9", "j"):
                self.on_report(tags, pairs)
        elif tags.get(43) != "Y":
            self.on_low_number()

    def on_logout(self) -> None:
        if not self.is_leaving:
            self.send("5", [])
        self.line = None

    def on_low_number(self) -> None:
        self.send("5", [(58, "MsgSeqNum is too low")])

    def on_gap(self, number: int) -> None:
        """The resend brings this message again, too."""
        if self.asked_from != self.next_in:
            self.asked_from = self.next_in
            self.send("2", [(7, self.next_in), (16, 0)])

    def answer_test_request(self, id: str) -> None:
        self.send("0", [(112, id)])

    def answer_resend_request(self, first: int) -> None:
        """An old order is never sent again."""
        self.send("4", [(43, "Y"), (122, now()), (123, "Y"), (36, self.next_out)], first)

    def on_report(self, tags: Tags, pairs: list[tuple[int, str]]) -> None:
        raise NotImplementedError


@dataclass
class Ticket:
    asked: dict[str, Any]  # the prompt for it, with the total and the price as they now stand
    name: str  # the ClOrdID in force
    open: int
    status: str = "pending"
    fills: dict[str, tuple[int, Decimal]] = field(default_factory=dict)  # by ExecID


class Ledger(Initiator):
    """Keeps positions from the reports. By itself it is a drop copy."""

    def __init__(self, port: int, name: str, lock: threading.Lock) -> None:
        super().__init__(port, name, lock)
        self.seen: set[str] = set()  # ExecIDs
        self.lots: dict[str, Counter[str]] = {}  # what each fill added, by contract

    def on_report(self, tags: Tags, pairs: list[tuple[int, str]]) -> None:
        if tags[35] != "8":
            self.on_refusal(tags)
        elif tags[150] == "I" or self.is_new(tags[17]):
            self.book(tags, pairs)
            self.on_execution(tags)

    def is_new(self, id: str) -> bool:
        known = id in self.seen
        self.seen.add(id)
        return not known

    def book(self, tags: Tags, pairs: list[tuple[int, str]]) -> None:
        if tags[150] == "F":
            legs = zip(*([v for t, v in pairs if t == tag] for tag in (600, 624)), strict=True)
            parts, qty = list(legs) or [(tags[55], tags[54])], int(tags[32])
            self.lots[tags[17]] = Counter({s: qty if side == "1" else -qty for s, side in parts})
        elif tags[150] == "H":
            self.lots.pop(tags[19], None)
        for trade in re.findall(r"give_up: (\S+) taken_up", tags.get(58, "")):
            self.lots.pop(f"{trade}-{'B' if tags[54] == '1' else 'S'}", None)

    def net(self, symbol: str) -> int:
        return sum(lots[symbol] for lots in self.lots.values())

    def on_execution(self, tags: Tags) -> None:
        """A drop copy keeps no orders."""

    def on_refusal(self, tags: Tags) -> None:
        """Nor does it ask for anything."""


class OrderSystem(Ledger):
    def __init__(self, port: int, desk: str) -> None:
        super().__init__(port, desk, threading.Lock())
        self.copy = Ledger(port, f"{desk}-DROP", self.lock)
        self.by_ref: dict[str, Ticket] = {}
        self.by_name: dict[str, Ticket] = {}  # by every ClOrdID that was sent for it
        self.by_number: dict[int, Ticket] = {}  # by the MsgSeqNum of its new order
        self.names = (f"{time.time_ns():x}-{number}" for number in count(1))

    def new_name(self) -> str:
        return next(self.names)

    def terms(self, asked: dict[str, Any]) -> Pairs:
        parties = [(asked.get("counterparty"), 17), (asked.get("give_up_to"), 14)]
        named = [[(448, party), (447, "D"), (452, role)] for party, role in parties if party]
        return [
            (453, len(named) or None),
            *(pair for party in named for pair in party),
            (1, asked.get("customer")),
            (100, "JNET" if "counterparty" in asked else None),
            (55, asked["symbol"]),
            (54, 1 if asked["side"] == "buy" else 2),
            (60, now()),
            (38, asked["qty"]),
            (40, (3 if "trigger" in asked else 1) + (asked["price"] is not None)),
            (44, asked["price"]),
            (99, asked.get("trigger")),
            (59, CONDITIONS[asked.get("tif", "GFD")]),
            (432, asked["until"].replace("-", "") if "until" in asked else None),
            (77, {"open": "O", "close": "C"}.get(asked.get("effect", ""))),
        ]

    def order(self, asked: dict[str, Any]) -> None:
        ticket = Ticket(asked, self.new_name(), asked["qty"])
        self.by_ref[asked["ref"]] = self.by_name[ticket.name] = ticket
        self.by_number[self.next_out] = ticket
        self.send("D", [(11, ticket.name), *self.terms(asked)])

    def amend(self, ticket: Ticket, asked: dict[str, Any]) -> None:
        """The quantity is the new total, with what has been filled."""
        self.request("G", ticket, self.terms(ticket.asked | asked))

    def cancel(self, ticket: Ticket) -> None:
        about = [pair for pair in self.terms(ticket.asked) if pair[0] in (55, 54, 60, 38)]
        self.request("F", ticket, about)

    def request(self, kind: str, ticket: Ticket, fields: Pairs) -> None:
        """Nothing changes until the exchange says so."""
        self.by_name[name := self.new_name()] = ticket
        self.send(kind, [(41, ticket.name), (11, name), *fields])

    def on_execution(self, tags: Tags) -> None:
        if not (ticket := self.by_name.get(tags[11])):
            return
        if tags[150] == "F":
            ticket.fills[tags[17]] = int(tags[32]), Decimal(tags[31])
        elif tags[150] == "H":
            del ticket.fills[tags[19]]
        elif tags[150] == "5":
            ticket.name = tags[11]
        ticket.asked["qty"], ticket.asked["price"] = tags[38], tags.get(44)
        ticket.status, ticket.open = STATUSES.get(tags[39], "open"), int(tags[151])

    def on_refusal(self, tags: Tags) -> None:
        """A refused cancellation or replacement leaves the order, and its ClOrdID, as it was."""
        if tags[35] in ("3", "j") and (ticket := self.by_number.get(int(tags[45]))):
            ticket.status, ticket.open = "rejected", 0

    def state(self, ticket: Ticket) -> dict[str, Any]:
        filled = sum(qty for qty, _ in ticket.fills.values())
        value = sum(qty * price for qty, price in ticket.fills.values())
        average = str(value / filled) if filled else None
        lots = {"filled": filled, "open": ticket.open}
        return lots | {"status": ticket.status, "average": average, "limit": ticket.asked["price"]}

    def answer(self, prompt: dict[str, Any]) -> dict[str, Any]:
        """The driver."""
        with self.lock:
            match prompt["action"]:
                case "logon":
                    self.log_on()
                case "copy_logon":
                    self.copy.log_on()
                case "logout":
                    self.send("5", [])
                case "order" | "stop" | "jnet":
                    self.order(prompt)
                case "amend":
                    self.amend(self.by_ref[prompt["ref"]], prompt)
                case "cancel":
                    self.cancel(self.by_ref[prompt["ref"]])
                case "state":
                    return self.state(self.by_ref[prompt["ref"]])
                case "position":
                    return {"net": self.net(prompt["symbol"])}
                case "copy_position":
                    return {"net": self.copy.net(prompt["symbol"])}
                case _:
                    return {"skip": True}
        return {}


def main() -> None:
    system = OrderSystem(int(os.environ["KITAHAMA_FIX_PORT"]), os.environ["KITAHAMA_DESK"])
    for line in sys.stdin:
        prompt = json.loads(line)
        sys.stdout.write(json.dumps({"n": prompt["n"]} | system.answer(prompt)) + "\n")
        sys.stdout.flush()


if __name__ == "__main__":
    main()
