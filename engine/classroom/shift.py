"""One round of a shift on the class's market: each desk has customers of its own, and the judge
that marks a trainee who sits alone."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Final

from engine.classroom.seating import limits_for, with_desks
from engine.classroom.wire import Worked
from engine.host import Host, Programme
from engine.host.programme import ClockRule
from engine.messages import commands, events
from engine.messages.commands import Command, Instruct, sender_of
from engine.recording import Recording
from engine.scenario.player import Player, set_up
from engine.scenario.reading import Do
from engine.simulation.simulation import Entry, Simulation
from engine.training.lessons import Move, StagedBook
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.give_ups import is_asked
from engine.training.shifts.reading import read_shift
from engine.training.shifts.script import Shift
from engine.training.shifts.script_player import OF_ONE_DESK
from engine.training.shifts.sitting import Sitting
from engine.training.stage import laid

# Most entries are an order's that has not traded, which is no other desk's business.
_ORDERING: Final = commands.NewOrder, commands.Amend, commands.Cancel
_PRIVATE: Final = events.Accepted, events.Amended, events.Cancelled, events.Rejected


def drawn(seed: int, subject: object) -> int:
    """Another seed, from which the first cannot be found."""
    return int.from_bytes(sha256(f"{seed} {subject}".encode()).digest()[:8]) >> 1


def shift_for(desk: str | None, path: Path, seed: int) -> Shift:
    """Raises InputError."""
    shift = read_shift(path, drawn(seed, desk) if desk else seed, desk, market_seed=seed)
    assert shift
    return shift


def _concerned(entry: Entry) -> set[str]:
    """No desks, if it may concern all."""
    if type(entry.command) in _ORDERING and all(type(e) in _PRIVATE for e in entry.events):
        return {desk for event in entry.events for desk in events.parties(event)}
    return set()


class ClassShift(Programme):
    """It stands in its briefing until the clock is started."""

    exact = False

    def __init__(
        self,
        host: Host,
        path: Path,
        seed: int,
        round: int,
        version: str,
        is_attended: Callable[[str], bool],
        already_read: Mapping[str, Shift],
    ) -> None:
        """The same `seed` gives the same customers, and each round other prices."""
        self.host, self._path, self._seed, self._version = host, path, seed, version
        self._is_attended, self._already_read = is_attended, already_read
        self.shift = self._read(None)  # for what it does to the market
        self.market_seed = drawn(seed, round)
        self.sittings: dict[str, Sitting] = {}  # by desk
        self.has_started = self.is_over = False
        self._stagings = [beat for beat in self.shift.script if beat.steps]  # still to come
        self._books = count(1)
        self._dues: dict[str, tuple[int, datetime | None]] = {}  # with how much each had heard
        self._to_pass_on: list[Instruct | events.GiveUpChanged] = []  # to a classmate
        self._given_up: set[CustomerOrder] = set()
        self._is_passing_on = self._is_scripted = False
        self._last_acted: dict[str, datetime] = {}  # by desk

    def _read(self, desk: str | None) -> Shift:
        return self._already_read.get(desk or "") or shift_for(desk, self._path, self._seed)

    # Setting up.

    def open_market(self, desks: int, seated: Iterable[str]) -> None:
        """Within `Host.act`. Raises InputError."""
        scenario, shift = self.shift.scenario, self.shift
        assert scenario.setup
        rules = with_desks(scenario.rules, desks)
        setup = replace(
            scenario.setup, seed=self.market_seed, desks=dict.fromkeys(rules.desks, "accept")
        )
        simulation = set_up(replace(scenario, setup=setup, rules=rules))
        self.host.load(simulation, setup=setup, by=self)
        self.host.set_clock(paused=True, speed=1)
        self._player = Player(simulation)
        self._player.begin()
        self._stage(shift.steps)
        for desk in seated:
            self.seat(desk)
        # What comes before the shift begins, the last operators have dealt with.
        scripts = (shift.script, *(sitting.shift.script for sitting in self.sittings.values()))
        earlier = {beat.at for script in scripts for beat in script if beat.at < shift.begins}
        for moment in sorted({*earlier, shift.begins}):
            if moment > simulation.now:
                simulation.submit(commands.Clock(moment))
            self._stage_due(min(moment, shift.begins - datetime.resolution))
            for sitting in self.sittings.values():
                sitting.script.hand_over(moment)

    def resume(self, session: Path, seated: Iterable[str]) -> Recording:
        """After the host has stopped. The desks' judges hear the whole record again."""

        def follow(simulation: Simulation) -> None:
            self._player = Player(simulation)
            self.sittings = {d: Sitting(self._read(d), simulation, shared=True) for d in seated}
            simulation.listeners.append(self._note_acting)
            simulation.listeners.extend(sitting.hear for sitting in self.sittings.values())

        recording = Recording.open(session, follow=follow)
        now = recording.simulation.now
        self.has_started = any(sitting.judge.terms for sitting in self.sittings.values())
        self.is_over = now >= self.shift.ends
        played = now if self.has_started else self.shift.begins - datetime.resolution
        self._stagings = [beat for beat in self._stagings if beat.at > played]
        self._books = count(recording.store.end.entry)
        for sitting in self.sittings.values():
            sitting.script.resume()
        return recording

    def seat(self, desk: str) -> None:
        """One that comes late misses the customers who have written, and earns nothing for them."""
        simulation = self._player.simulation
        self.sittings[desk] = sitting = Sitting(self._read(desk), simulation, shared=True)
        self._stage_one(commands.PlayDesk(desk, "manual", for_now=True))
        self._stage_one(limits_for(desk))
        sitting.begin()
        if self.has_started:
            self._start(sitting)

    def _start(self, sitting: Sitting) -> None:
        sitting.script.deal_with(self._partner_of(sitting.shift.desk))
        sitting.start("person", self._version)

    def _partner_of(self, desk: str) -> str:
        """The next classmate who is there, or else a desk of the computer's. So too for a desk
        that is away, or its blocks would pile up on one classmate."""
        ring = [*self.sittings]
        place = ring.index(desk)
        mates = filter(self._is_attended, ring[place + 1 :] + ring[:place])
        simulation = self._player.simulation
        others = (*simulation.state.desks.played, *simulation.market.rules.desks)
        choice = (*mates, *others) if self._is_attended(desk) else others
        return next(other for other in choice if other != desk)

    def worked(self, desk: str) -> Worked:
        """Only a part, if it came after a customer or did nothing in the last third of its work."""
        sitting, begins = self.sittings[desk], self.shift.begins
        began, last = sitting.judge.began or begins, self._last_acted.get(desk)
        if not last:
            return "nothing"
        is_late = any(b.kind != "news" and begins <= b.at < began for b in sitting.shift.script)
        latest = max((request.given for request in sitting.judge.duties.requests), default=begins)
        has_stopped = last < latest - (latest - begins) / 3 and not sitting.judge.result().passed
        return "part" if is_late or has_stopped else "whole"

    def _note_acting(self, entry: Entry) -> None:
        command = entry.command
        if type(command) is commands.Scripted:
            self._is_scripted = command.on
        is_own = not (self._is_scripted or getattr(command, "supervisor", False))
        sitting = self.sittings.get(sender_of(command) or "")
        if is_own and sitting and sitting.status == "working":
            self._last_acted[sitting.shift.desk] = sitting.now

    # The market's part of the script.

    def _stage_due(self, by: datetime) -> None:
        while self._stagings and self._stagings[0].at <= by:
            self._stage(self._stagings.pop(0).steps)

    def _stage(self, moves: Iterable[Move]) -> None:
        """What concerns one desk is left to its own sitting."""
        market = self._player.simulation.market
        for move in moves:
            if isinstance(move, StagedBook):
                for command in laid(move, market, self._books, self._path):
                    self._stage_one(command)
            elif isinstance(move, Do) and self._is_of_market(move.command):
                self._stage_one(move.command)

    def _is_of_market(self, command: Command) -> bool:
        is_anothers = sender_of(command) in (self.shift.desk, *self.sittings)
        return not (is_anothers or isinstance(command, OF_ONE_DESK))

    def _stage_one(self, command: Command) -> None:
        for sent in (commands.Scripted(True), command, commands.Scripted(False)):
            self._player.simulation.submit(sent)

    # As a programme.

    @property
    def clock(self) -> ClockRule:
        return "free" if self.has_started or self.sittings else "stands"

    @property
    def due(self) -> datetime | None:
        now = self._player.simulation.now
        if not self.has_started:
            return now if not self.host.paused or now > self.shift.begins else None
        if self.is_over or self._to_pass_on:
            return None if self.is_over else now
        staging = self._stagings[0].at if self._stagings else None
        return min(filter(None, (staging, self.shift.ends, *map(self._due_of, self.sittings))))

    def _due_of(self, desk: str) -> datetime | None:
        """It is asked for at every frame, and changes only with what the desk hears or does."""
        sitting = self.sittings[desk]
        if self._dues.get(desk, (-1,))[0] != sitting.judge.heard:
            self._dues[desk] = sitting.judge.heard, sitting.due
        return self._dues[desk][1]

    def hear(self, entry: Entry) -> None:
        self._note_acting(entry)
        command = entry.command
        for desk in _concerned(entry) or self.sittings:
            if sitting := self.sittings.get(desk):
                sitting.hear(entry)
        if type(command) is Instruct and command.kind == "order" and not self._is_passing_on:
            self._to_pass_on += [command] * bool(command.counterparty and not command.decline)
        for event in entry.events:
            if type(event) is events.GiveUpChanged and event.status == "pending":
                self._to_pass_on.append(event)

    def act(self) -> None:
        """One desk at a time, so that no order waits for the whole class."""
        now = self._player.simulation.now
        if not self.has_started:
            self.has_started = True
            for sitting in self.sittings.values():
                self._start(sitting)
        elif self._to_pass_on:
            self._pass_on(self._to_pass_on.pop(0))
        elif self._stagings and self._stagings[0].at <= now:
            self._stage_due(now)
        elif desk := next(
            (d for d in self.sittings if (due := self._due_of(d)) and due <= now), ""
        ):
            self.sittings[desk].script.deal_with(self._partner_of(desk))
            self.sittings[desk].act()
            self._dues.pop(desk)
        elif now >= self.shift.ends:
            self.is_over = True
            self.host.set_clock(paused=True, speed=1)

    def _pass_on(self, news: Instruct | events.GiveUpChanged) -> None:
        """Only an order's first give-up needs an answer, so that nobody can make work for a
        classmate. One that no customer asked for needs none."""
        self._is_passing_on = True
        if isinstance(news, Instruct):
            if other := self.sittings.get(news.counterparty or ""):
                other.script.mirror(news)
        elif (sender := self.sittings.get(news.by)) and (other := self.sittings.get(news.to)):
            orders = sender.judge.ledger.orders.values()
            asked = {order for order in orders if is_asked(news, order)}
            if asked - self._given_up:
                self._given_up |= asked
                other.script.expect(news)
        self._is_passing_on = False


def shift_on(host: Host) -> ClassShift | None:
    return next((one for one in host.programmes if isinstance(one, ClassShift)), None)
