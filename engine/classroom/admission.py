"""Which seat a newcomer gets. A seat returns by its person's secret or by the instructor's leave,
and never by its name."""

import re
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from itertools import count
from time import perf_counter
from typing import Final

from engine.classroom.names import is_same_name, told_apart
from engine.classroom.roster import Member, Roster, key_of
from engine.classroom.wire import MOST_SEATS, Hello, Knock, TurnedAway
from engine.host.ports import is_loopback
from engine.views.sight import SUPERVISOR

SEATS_A_COMPUTER: Final = 4  # of another than the host's, without leave; and knocks of any
_SEATS_A_DESK: Final = 8
_REMEMBERED: Final = 3 * MOST_SEATS  # with those that have left
_NOTED_AT_ONCE: Final = 500  # Any later seat is written down only when it does something.
_KNOCK_SECONDS: Final = 300
_GIVEN_UP_SECONDS: Final = 3  # A terminal that still waits knocks more often.


@dataclass
class _Waiting:
    knock: Knock
    since: float
    let_in: bool | None = None


class Admission:
    def __init__(self, roster: Roster, is_here: Callable[[Member], bool]) -> None:
        self._roster, self._is_here = roster, is_here
        self._waiting: dict[tuple[str, str], _Waiting] = {}  # by key and desk
        self._numbers, self._noted = count(1), count()
        self._addresses: dict[int, str] = {}  # by seat

    @property
    def knocks(self) -> list[Knock]:
        since = perf_counter() - _KNOCK_SECONDS
        self._waiting = {who: one for who, one in self._waiting.items() if one.since > since}
        return [one.knock for one in self._waiting.values() if one.let_in is None]

    def answer(self, number: int, let_in: bool) -> None:
        for one in self._waiting.values():
            if one.knock.number == number:
                one.let_in = let_in

    def returning(self, hello: Hello) -> Member | None:
        """A seat whose line has dropped, which needs no code."""
        member = self._roster.members.get(hello.seat)
        return member if member and member.key == key_of(hello.token) else None

    def instructor(self, hello: Hello) -> Member:
        away = [one for one in self._roster.at(SUPERVISOR) if not self._is_here(one)]
        for member in away[:-_SEATS_A_DESK]:
            self._roster.forget(member)
        return self._enrol(hello, SUPERVISOR)

    def trainee(
        self, hello: Hello, address: str, desks: Sequence[str], taken: Container[str]
    ) -> Member:
        """`taken` are the desks in use outside the class, or by the computer. Raises TurnedAway."""
        roster, key, wanted = self._roster, key_of(hello.token), hello.desk
        if hello.seat and key in roster.terms.removed:
            raise TurnedAway("removed")
        self.check_room()
        for member in roster.trainees:
            if member.key == key and wanted in ("", member.desk) and not self._is_here(member):
                return member
        if wanted and wanted not in desks:
            raise TurnedAway("no_desk", wanted)
        team = roster.at(wanted) if wanted else []
        if has_leave := bool(obstacle := self._obstacle(hello, address, team, taken)):
            self._knock(hello, address, obstacle)
        # With leave, a person goes on from another computer. A script has no name to keep.
        for old in team if has_leave or not hello.name else ():
            if is_same_name(old.name, hello.name) and not self._is_here(old):
                old.key = key
                if self._may_note():
                    roster.note(old)
                return old
        if len(team) >= _SEATS_A_DESK:
            raise TurnedAway("full", str(_SEATS_A_DESK))
        member = self._enrol(hello, wanted or self._free_desk(desks, taken), has_leave)
        self._addresses = {s: at for s, at in self._addresses.items() if s in roster.members}
        self._addresses[member.seat] = address
        return member

    def check_room(self, but: Member | None = None) -> None:
        others = (one for one in self._roster.trainees if one is not but)
        if sum(map(self._is_here, others)) >= MOST_SEATS:
            raise TurnedAway("full", str(MOST_SEATS))

    def _obstacle(
        self, hello: Hello, address: str, team: list[Member], taken: Container[str]
    ) -> str:
        """The farewell that says why the instructor's leave is needed, if it is."""
        terms, key, wanted = self._roster.terms, key_of(hello.token), hello.desk
        neighbours = sum(self._addresses.get(seat) == address for seat in self._roster.members)
        if key in terms.removed or terms.locked:
            return "locked"
        if neighbours >= SEATS_A_COMPUTER and not is_loopback(address):
            return "locked"
        if team:
            is_marked = bool(terms.lesson and terms.lesson.form == "class_shift")
            is_own = any(one.key == key or not (one.name or hello.name) for one in team)
            is_open = all(one.shares for one in team) and (is_own or not is_marked)
            return "" if is_open else "held"
        return "held" if wanted and (wanted in taken or wanted in terms.vacated) else ""

    def _knock(self, hello: Hello, address: str, obstacle: str) -> None:
        """Returns only if the instructor has said yes."""
        who = key_of(hello.token), hello.desk
        if waiting := self._waiting.get(who):
            waiting.since = perf_counter()
            if waiting.let_in:
                del self._waiting[who]
                self._roster.terms.removed.discard(who[0])
                return
            if waiting.let_in is False:
                raise TurnedAway("declined")
        else:
            self._make_room(address)
            neighbours = sum(knock.address == address for knock in self.knocks)
            if neighbours >= SEATS_A_COMPUTER or len(self._waiting) >= _REMEMBERED:
                raise TurnedAway("crowded")
            knock = Knock(next(self._numbers), _tidy(hello.name), hello.desk, address)
            self._waiting[who] = _Waiting(knock, perf_counter())
        raise TurnedAway(obstacle, hello.desk)

    def _make_room(self, address: str) -> None:
        """A request whose sender has gone gives way to the next from that computer. Until then it
        stays, so that a script can be let in and then run again."""
        since = perf_counter() - _GIVEN_UP_SECONDS
        own = {w: one for w, one in self._waiting.items() if one.knock.address == address}
        if sum(one.let_in is None for one in own.values()) >= SEATS_A_COMPUTER:
            for who, one in own.items():
                if one.let_in is None and one.since < since:
                    del self._waiting[who]

    def _free_desk(self, desks: Sequence[str], taken: Container[str]) -> str:
        """Never one that anybody has traded at."""
        while True:
            used = self._roster.people.keys() | self._roster.terms.vacated
            if free := [desk for desk in desks if desk not in used and desk not in taken]:
                return free[0]
            if not self._forget_one():
                raise TurnedAway("no_free_desk", desks[-1])

    def _forget_one(self) -> bool:
        """The latest to have come and gone with nothing done, so that a flood undoes itself."""
        for member in reversed(self._roster.trainees):
            if not (member.has_acted or self._is_here(member)):
                self._roster.forget(member)
                return True
        return False

    def _enrol(self, hello: Hello, desk: str, has_leave: bool = False) -> Member:
        roster = self._roster
        is_full = desk != SUPERVISOR and len(roster.trainees) >= _REMEMBERED
        if is_full and not self._forget_one():
            raise TurnedAway("full", str(_REMEMBERED))
        roster.guests.pop(desk, None)
        seat = roster.terms.joined = roster.terms.joined + 1
        roster.members[seat] = member = Member(
            seat=seat,
            key=key_of(hello.token),
            name=told_apart(_tidy(hello.name), self._names_beside(desk)),
            desk=desk,
            id_ending=f"-{seat}" if desk == SUPERVISOR or roster.at(desk) else "",
            shares=bool(hello.desk) and not (hello.name and (hello.seat or has_leave)),
            has_acted=False,
        )
        if self._may_note():
            roster.note(member)
        return member

    def _names_beside(self, desk: str) -> set[str]:
        """A removed seat's results stay, and an instructor comes back as a new member."""
        roster = self._roster
        members = roster.trainees if desk == SUPERVISOR else roster.members.values()
        names = {one.name or one.desk for one in members}
        return names | {row.name for row in roster.results.values()}

    def _may_note(self) -> bool:
        return next(self._noted) < _NOTED_AT_ONCE


def _tidy(name: str) -> str:
    return re.sub(" +", " ", name).strip()
