"""The port: who may log on, and the order in which things are done, written and told.

A line's messages, their commands and the answers share one write, and nothing leaves before it.
So after a crash each order is either known with its number and its reports, or asked for again.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from hmac import compare_digest
from socket import socket
from time import perf_counter
from typing import Final

from engine.basics.errors import InputError
from engine.basics.why import Why, phrase
from engine.fix.desk import REQUESTS, Desk
from engine.fix.dialect import DROP, LOGOUT, LONGEST_NAME
from engine.fix.feed import QUESTIONS, Feed
from engine.fix.line import FixLine
from engine.fix.reports import business_reject
from engine.fix.session import RESENT, FixSession, logon_fault, stamped
from engine.fix.tags import Tag
from engine.fix.traffic import Page, Traffic, pages
from engine.fix.wire import SOH, Message, encoded
from engine.host.connection import Changed, Listener
from engine.host.host import Host
from engine.messages.commands import sender_of

MOST_STRANGERS: Final = 32  # lines that have not logged on; the oldest makes room
_FEED_SECONDS: Final = 0.05  # between two looks at what the crowd has changed
_UNSUPPORTED, _NOT_AVAILABLE, _NOT_AUTHORISED = 3, 4, 6  # BusinessRejectReason


class Acceptor(Listener):
    def __init__(self, host: Host, password: str | None = None) -> None:
        """Goes on from the host's recording. Raises InputError if that cannot be read."""
        self.host, self.password = host, password
        self.traffic = Traffic(host)
        self.sessions: dict[str, FixSession] = {}
        self.desks: dict[str, Desk] = {}
        self.lines: list[FixLine] = []
        self._feeds: dict[str, Feed] = {}
        self._server: asyncio.AbstractServer | None = None
        self._loaded, self._fed = not host.live, 0.0
        self._market = host.simulation if host.live else None
        if host.live:
            self._restore()
        self._clock = host.connect("FIX", attended=False)  # no desk's: it only hears the frames
        self._clock.listener = self

    async def listen(self, listening: socket) -> None:
        """On a socket that is bound, and is then the acceptor's to close."""
        loop = asyncio.get_running_loop()
        self._server = await loop.create_server(lambda: FixLine(self), sock=listening)

    def shut(self) -> None:
        """Logs everyone out. Reports are still kept for them, and it can listen again."""
        if self._server:
            self._server.close()
            self._server = None
        with self.turn():
            for session in self.sessions.values():
                session.log_out("The port is closing")
            for line in self.lines:
                line.hang_up()

    async def close(self) -> None:
        self.shut()
        for connection in (self._clock, *(desk.connection for desk in self.desks.values())):
            connection.close()
        while self.lines:  # A line ends by itself within seconds.
            await asyncio.sleep(0.01)

    # What a tester can do to a session.

    def drop_line(self, name: str) -> None:
        with self.turn():
            for line in self.lines:
                if line.session is self.sessions[name]:
                    line.cut(phrase("The tester dropped the line."))

    def hold_reports(self, name: str, held: bool) -> None:
        with self.turn():
            self.desk_of(name).holding = held
            note = phrase("Reports are held back.") if held else phrase("Reports are let go.")
            self.traffic.note(name, note)

    def skip_number(self, name: str) -> None:
        with self.turn():
            session = self.sessions[name]
            note = phrase("The tester skipped number {number}.", number=str(session.next_out))
            self.traffic.note(name, note)
            session.skip_number()

    # For the lines.

    @property
    def is_busy(self) -> bool:
        return self.host.busy

    def admit(self, line: FixLine) -> None:
        self.lines.append(line)
        for stranger in [line for line in self.lines if not line.session][:-MOST_STRANGERS]:
            stranger.cut(phrase("Too many lines are waiting to log on."))

    @contextmanager
    def turn(self) -> Iterator[None]:
        if self.host.busy:  # The next frame writes and tells it.
            yield
            return
        with self.host.together():  # which ends with a frame
            self._follow_market()
            self._report()
            yield
            self._report()
            self._keep()

    def note(self, line: FixLine, note: Why) -> None:
        """A stranger's doings are not recorded, or anyone could fill the disk."""
        who = line.session.name if line.session else line.address
        self.traffic.note(who, note, kept=bool(line.session))

    def log_on(self, line: FixLine, message: Message) -> None:
        name = message.get(Tag.SenderCompID, "")[:LONGEST_NAME] or "UNKNOWN"
        if text := logon_fault(message) or self._refusal(name, message):
            # It takes no number of the session's, which may be another's or in use.
            answer = stamped(name, LOGOUT, 1, encoded([(Tag.Text, text)]))
            self.traffic.add(line.address, "in", message.raw, kept=False)
            self.traffic.add(line.address, "out", answer, kept=False)
            line.write(answer)
            line.hang_up()
            return
        line.session = session = self.sessions.get(name) or self._add_session(name)
        session.log_on(line, message)
        self._attend(name)

    def _refusal(self, name: str, message: Message) -> str | None:
        given = message.get(Tag.Password, "").encode("utf-8", "surrogateescape")
        if self.password and not compare_digest(given, self.password.encode()):
            return "Password (554) must be the code"
        desks = self._clock.rules.desks
        if name not in desks and name.removesuffix(DROP) not in desks:
            return f"SenderCompID (49) must be one of {', '.join(desks)}, with {DROP} for a copy"
        if name in self.sessions and self.sessions[name].wire:
            return f"{name} is logged on already"
        if not self.host.live and name.removesuffix(DROP) not in self.desks:
            return "The terminal is showing the past. Go live again first"
        return None

    # Sessions.

    def desk_of(self, session: str) -> Desk:
        return self.desks[session.removesuffix(DROP)]

    def _add_session(self, name: str) -> FixSession:
        if (code := name.removesuffix(DROP)) not in self.desks:
            self.desks[code] = Desk(self.host.connect(code, attended=False), self.traffic)
            self.desks[code].rebuild((), None)
        desk = self.desks[code]
        session = self.sessions[name] = FixSession(name, self.traffic)
        if name == code:
            desk.trading = session
        else:
            desk.copy = session
        feed = self._feeds[name] = Feed(session, desk.connection)

        def on_leave() -> None:
            feed.clear()
            self._attend(name)

        session.on_leave = on_leave
        session.on_business = lambda message: self._take(session, message)
        return session

    def _attend(self, name: str) -> None:
        """The computer leaves a desk to its order system, and the crowd quotes what is watched."""
        desk = self.desk_of(name)
        desk.connection.attended = bool(desk.trading and desk.trading.wire)
        feeds = (self._feeds[s.name] for s in (desk.trading, desk.copy) if s)
        desk.connection.subscribe(symbol for feed in feeds for symbol in feed.symbols)

    def _take(self, session: FixSession, message: Message) -> None:
        kind, desk = message.kind, self.desk_of(session.name)
        if kind in REQUESTS and session is desk.trading:
            desk.take(message)
        elif kind in QUESTIONS and self.host.live:
            self._feeds[session.name].take(message)
            self._attend(session.name)
        elif kind != "j":  # To answer a rejection with another could go on for ever.
            reason, text = (
                (_NOT_AUTHORISED, "not_permitted: A drop copy only reads.")
                if kind in REQUESTS
                else (_NOT_AVAILABLE, "market_closed: The terminal is showing the past.")
                if kind in QUESTIONS
                else (_UNSUPPORTED, "not_permitted: This port takes D, F, G, H, q, V, e and x.")
            )
            session.send("j", business_reject(message, reason, text))

    # Each frame of the host.

    def on_load(self) -> None:
        self._loaded = True

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        if self.host.busy:
            return
        self._follow_market()
        self._report()
        if self.host.live and (urgent or perf_counter() - self._fed >= _FEED_SECONDS):
            self._fed = perf_counter()
            for feed in self._feeds.values():
                feed.tell_changes()
        for session in self.sessions.values():
            session.keep_alive()
        self._keep()
        failed = self.host.recording and self.host.recording.journal.failure
        for line in self.lines:
            if failed and line.session:
                line.cut(phrase("The session cannot be written, so nothing is acknowledged."))
            line.release()

    def _report(self) -> None:
        for desk in self.desks.values():
            desk.report()

    def _keep(self) -> None:
        if self.traffic.is_behind:
            numbers = {name: (s.next_in, s.next_out) for name, s in self.sessions.items()}
            heard = {name: desk.orders.heard for name, desk in self.desks.items()}
            self.traffic.keep(numbers, heard)

    # Another market, or a saved one.

    def _follow_market(self) -> None:
        """Clients are logged out, as their orders are gone. Their numbers go on."""
        if not (self._loaded and self.host.live):
            return
        self._loaded = False
        if self.host.simulation is self._market:
            for desk in self.desks.values():
                desk.go_on()
            return
        self._market = self.host.simulation
        known = list(self.sessions.values())
        try:
            self._restore()
        except InputError:
            self.traffic.note("", phrase("The FIX messages in this session cannot be read."))
            for desk in self.desks.values():
                desk.rebuild((), None)
        for session in known:
            self.traffic.forget(session.name)
            session.log_out("The exchange has gone to another market, with other orders")

    def _restore(self) -> None:
        recording = self.host.recording
        kept = list(pages(recording.store)) if recording else []
        last = kept[-1] if kept else Page([], [], [], {}, {})
        new = {name: self._add_session(name) for name in last.numbers if name not in self.sessions}
        self.traffic.latest, self.traffic.notable = [], []
        for page in kept:
            for name in page.forgotten:
                if name in new:
                    new[name].sent.clear()
            for passage in page.passages:
                self.traffic.show(passage)
                if passage.way in ("out", "away") and passage.session in new:
                    _, _, kind, _, _, number, _ = passage.raw.split(SOH, 6)
                    if kind[3:].decode() in RESENT:
                        new[passage.session].sent.setdefault(int(number[3:]), passage.raw)
        for name, session in new.items():
            session.next_in, session.next_out = last.numbers[name]
        asked = [request for page in kept for request in page.requests]
        for name, desk in self.desks.items():
            desk.rebuild([r for r in asked if sender_of(r.command) == name], last.heard.get(name))
