"""The port: who may log on, and the order in which things are done, written and told.

A line's messages, their commands and the answers share one write, and nothing leaves before it.
So after a crash each order is either known with its number and its reports, or asked for again.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from hmac import compare_digest
from socket import socket
from time import perf_counter, thread_time
from typing import Final, cast

from engine.basics.errors import InputError
from engine.basics.why import Why, phrase
from engine.fix import dialect
from engine.fix.desk import MASS_STATUS, REQUESTS, Desk
from engine.fix.dialect import DROP, LOGON, LOGOUT, LONGEST_NAME, is_count, route_back
from engine.fix.envelope import logon_fault, stamped, unstamped
from engine.fix.faults import strike, turn_away
from engine.fix.feed import QUESTIONS, Feed
from engine.fix.line import FixLine
from engine.fix.reports import business_reject
from engine.fix.session import FOR_A_REQUEST, RESENT, FixSession, PortOptions
from engine.fix.tags import Tag
from engine.fix.traffic import Passage, Traffic, TrafficPage, pages
from engine.fix.wire import FixMessage, encoded, moment_of
from engine.host.connection import Changed, Listener
from engine.host.host import Host
from engine.host.port_guard import PortGuard
from engine.messages.commands import LineFault, sender_of
from engine.messages.events import Event, Notice
from engine.views.sight import SUPERVISOR

MOST_STRANGERS: Final = 32  # lines that have not logged on; the oldest makes room
_FEED_SECONDS: Final = 0.05  # between two looks at what the crowd has changed
_UNSUPPORTED, _NOT_AVAILABLE, _NOT_AUTHORISED = 3, 4, 6  # BusinessRejectReason


class Acceptor(Listener):
    def __init__(
        self, host: Host, password: str | None = None, options: PortOptions | None = None
    ) -> None:
        """Goes on from the host's recording. Raises InputError if that cannot be read."""
        self.host, self.password = host, password
        self.options = options or PortOptions()
        self.guard: PortGuard | None = None
        self.traffic = Traffic(host)
        self.traffic.listeners.append(self._charge_passage)
        self.sessions: dict[str, FixSession] = {}
        self.desks: dict[str, Desk] = {}
        self.lines: list[FixLine] = []
        self._feeds: dict[str, Feed] = {}
        self._server: asyncio.AbstractServer | None = None
        self._loaded, self._fed = not host.live, 0.0
        self._market = host.simulation if host.live else None
        if host.live:
            self._restore()
        self._clock = host.connect(SUPERVISOR, attended=False)  # for frames, and scripts' faults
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
                session.log_out(dialect.CLOSING)
            for line in self.lines:
                line.hang_up()

    async def close(self) -> None:
        self.shut()
        for connection in (self._clock, *(desk.connection for desk in self.desks.values())):
            connection.close()
        while self.lines:  # A line ends by itself within seconds.
            await asyncio.sleep(0.01)

    def configure(self, options: PortOptions) -> None:
        self.options = options
        for session in self.sessions.values():
            session.options = options

    def review(self) -> None:
        """Logs out whoever would no longer be admitted."""
        with self.turn():
            for session in self.sessions.values():
                if session.logon and not self._is_admitted(session.name, session.logon):
                    session.log_out(dialect.WITHDRAWN)
                elif session.logon and session.wire:
                    self._give_share(session, session.logon)

    # What a tester can do to a session.

    def inject(self, name: str, fault: LineFault) -> None:
        with self.turn():
            self._inject(name, fault)

    def mend(self, desk: str) -> None:
        """Ends the faults that last."""
        with self.turn():
            for session in filter(None, map(self.sessions.get, (desk, desk + DROP))):
                session.mend()
                if line := self._line_of(session.name):
                    line.splits = False
            if self._desk(desk).holding:
                self._inject(desk, "release_reports")

    def _line_of(self, name: str) -> FixLine | None:
        return next((at for at in self.lines if at.session and at.session.name == name), None)

    def _inject(self, name: str, fault: LineFault) -> None:
        if fault in ("hold_reports", "release_reports"):
            self._desk(name.removesuffix(DROP)).holding = held = fault == "hold_reports"
            note = phrase("Reports are held back.") if held else phrase("Reports are let go.")
            self.traffic.note(name, note)
        elif line := self._line_of(name):
            strike(line, fault, self.traffic)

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

    @contextmanager
    def turn_of(self, line: FixLine) -> Iterator[None]:
        began = thread_time()
        with self.turn():
            yield
        if session := self.sessions.get(line.name):
            _charge(session, began)

    def _charge_passage(self, passage: Passage) -> None:
        if (session := self.sessions.get(passage.session)) and session.share:
            session.share.spend(size=len(passage.raw) or 1)

    def note(self, line: FixLine, note: Why, blames: bool = True) -> None:
        """A stranger's doings are not recorded, or anyone could fill the disk."""
        who = line.session.name if line.session else line.address
        self.traffic.note(who, note, bool(line.session), blames)

    def log_on(self, line: FixLine, message: FixMessage) -> None:
        name = message.get(Tag.SenderCompID, "")[:LONGEST_NAME] or "UNKNOWN"
        if text := logon_fault(message, self.options.strict) or self._refusal(name, message):
            self._refuse(line, name, message, text)
            return
        line.session = session = self.sessions.get(name) or self._add_session(name)
        line.name = name
        self._give_share(session, message)
        session.log_on(line, message)
        self._attend(name)

    def _refuse(self, line: FixLine, name: str, message: FixMessage, text: str) -> None:
        """An engine counts a Logout even before a logon, and would then miss the report that has
        that number. So only a client with no numbers to lose is told why."""
        session, number = self.sessions.get(name), message.get(Tag.MsgSeqNum, "")
        self.traffic.add(line.address, "in", message.raw, kept=False)
        goes_on = is_count(number) and int(number) > 1 and message.get(Tag.ResetSeqNumFlag) != "Y"
        if session and (session.wire or goes_on):
            self.note(line, phrase("A logon was refused in silence: {cause}.", cause=text))
        else:
            answer = stamped(name, LOGOUT, 1, encoded([*route_back(message), (Tag.Text, text)]))
            self.traffic.add(line.address, "out", answer, kept=False)
            line.write(answer)
        line.hang_up()

    def _is_admitted(self, name: str, logon: FixMessage) -> bool:
        typed = logon.get(Tag.Password, "").encode("utf-8", "surrogateescape")
        passes = not self.password or compare_digest(typed, self.password.encode())
        if not self.guard:
            return passes
        return self.guard.admits(name.removesuffix(DROP), _password(logon), passes)

    def _give_share(self, session: FixSession, logon: FixMessage) -> None:
        desk = session.name.removesuffix(DROP)
        session.share = self.guard.share_of(desk, _password(logon)) if self.guard else None

    def _refusal(self, name: str, message: FixMessage) -> str | None:
        if not self._is_admitted(name, message):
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

    def _desk(self, code: str) -> Desk:
        if code not in self.desks:
            self.desks[code] = Desk(self.host.connect(code, attended=False), self.traffic)
            self.desks[code].rebuild((), None)
        return self.desks[code]

    def _add_session(self, name: str) -> FixSession:
        desk = self._desk(code := name.removesuffix(DROP))
        session = self.sessions[name] = FixSession(name, self.traffic, self.options)
        if name == code:
            desk.trading = session
        else:
            desk.copy = session
        feed = self._feeds[name] = Feed(session, desk.connection)

        def on_leave(lost: bool) -> None:
            feed.clear()
            if lost and session is desk.trading:
                desk.lose_line()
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

    def _take(self, session: FixSession, message: FixMessage) -> None:
        kind, desk = message.kind, self.desk_of(session.name)
        if session.armed in FOR_A_REQUEST and kind in ("D", "F", "G"):
            turn_away(session, message)
        elif kind in REQUESTS and session is desk.trading:
            desk.take(message)
        elif kind == MASS_STATUS:
            desk.tell_all(session, message)
        elif kind in QUESTIONS and self.host.live:
            self._feeds[session.name].take(message)
            self._attend(session.name)
        elif kind != "j":  # To answer a rejection with another could go on for ever.
            reason, text = (
                (_NOT_AUTHORISED, "not_permitted: A drop copy only reads.")
                if kind in REQUESTS
                else (_NOT_AVAILABLE, "market_closed: The terminal is showing the past.")
                if kind in QUESTIONS
                else (_UNSUPPORTED, "not_permitted: This port takes D, F, G, H, q, AF, V, e and x.")
            )
            session.answer(message, "j", business_reject(message, reason, text))

    # Each frame of the host.

    def on_load(self) -> None:
        self._loaded = True

    def on_events(self, events: list[Event]) -> None:
        for event in events:
            if type(event) is Notice and event.topic.startswith("fix_") and self.host.live:
                self._inject(event.subject or "", cast(LineFault, event.topic.removeprefix("fix_")))

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        if self.host.busy:
            return
        self._follow_market()
        self._report()
        if self.host.live and (urgent or perf_counter() - self._fed >= _FEED_SECONDS):
            self._fed = perf_counter()
            for name, feed in self._feeds.items():
                began = thread_time()
                feed.tell_changes()
                _charge(self.sessions[name], began)
        for session in self.sessions.values():
            if session.wire and session.share and session.share.is_spent:
                session.log_out(dialect.OVER_SHARE)
            session.keep_alive()
        self._keep()
        failed = self.host.recording and self.host.recording.journal.failure
        for line in self.lines:
            if failed and line.session:
                line.cut(
                    phrase("The session cannot be written, so nothing is acknowledged."), False
                )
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
            session.log_out(dialect.NEW_MARKET)

    def _restore(self) -> None:
        recording = self.host.recording
        kept = list(pages(recording.store)) if recording else []
        last = kept[-1] if kept else TrafficPage([], [], [], {}, {})
        new = {name: self._add_session(name) for name in last.numbers if name not in self.sessions}
        self.traffic.latest, self.traffic.notable = [], []
        for page in kept:
            for name in page.forgotten:
                if name in new:
                    new[name].sent.clear()
            for passage in page.passages:
                self.traffic.show(passage)
                if passage.way in ("out", "away") and passage.session in new:
                    _recall(new[passage.session], passage.raw, passage.way == "away")
        for name, session in new.items():
            session.next_in, session.next_out = last.numbers[name]
        asked = [request for page in kept for request in page.requests]
        for name, desk in self.desks.items():
            desk.rebuild([r for r in asked if sender_of(r.command) == name], last.heard.get(name))


def _charge(session: FixSession, began: float) -> None:
    if session.share:
        session.share.spend(thread_time() - began)


def _password(logon: FixMessage) -> str:
    given = logon.get(Tag.Password, "")
    return given if given.isprintable() else ""


def _recall(session: FixSession, raw: bytes, unfetched: bool) -> None:
    """What a message that was sent before a restart has left in its session."""
    kind, number, sent, _ = unstamped(raw)
    if kind == LOGON:
        session.logged_on, session.unfetched = moment_of(sent), []
    elif kind in RESENT:
        session.sent.setdefault(number, raw)
        session.unfetched += [raw] * unfetched
