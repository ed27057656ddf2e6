"""Who is in the class. It is kept in the recording, so that a killed host knows its seats again."""

import re
from collections.abc import Container, Sequence
from hashlib import sha256
from typing import Final

from pydantic import BaseModel, ValidationError

from engine.basics.text import name_key
from engine.classroom.wire import MOST_SEATS, Hello, Lesson, Report, ResultRow
from engine.recording import Recording
from engine.views.sight import SUPERVISOR

_CHANNEL: Final = "class"
_REMEMBERED: Final = 3 * MOST_SEATS  # seats, with those that have left
_RESULTS_KEPT: Final = 50 * MOST_SEATS


class TurnedAway(Exception):
    """Ends a line. Its arguments are a key of `FAREWELLS`, and any detail."""


def key_of(token: str) -> str:
    """A recording may be handed round, so it holds no token and no code."""
    return sha256(token.encode()).hexdigest()[:32]


class Member(BaseModel):
    seat: int
    key: str
    name: str
    desk: str  # or SUPERVISOR
    id_ending: str = ""  # of a team-mate, or an instructor, who shares a desk's ids
    told: int = 0
    message: str = ""
    report: Report | None = None

    def is_called(self, name: str) -> bool:
        return name_key(self.name) == name_key(name)


class Roster(BaseModel):
    members: dict[str, Member] = {}  # by key, oldest first
    removed: set[str] = set()  # keys
    joined: int = 0
    locked: bool = False
    cancel_on_drop: set[str] = set()  # desks
    lesson: Lesson | None = None
    lessons_set: int = 0
    results: list[ResultRow] = []

    @classmethod
    def kept_in(cls, recording: Recording | None) -> "Roster":
        record = recording.store.last_record(_CHANNEL) if recording else None
        try:
            return cls.model_validate_json(record.data) if record else cls()
        except ValidationError:  # of a later version: its seats join again by the code
            return cls()

    def keep_in(self, recording: Recording | None) -> None:
        if recording:
            recording.journal.keep(_CHANNEL, self.joined, self.model_dump_json().encode())

    @property
    def trainees(self) -> list[Member]:
        return [member for member in self.members.values() if member.desk != SUPERVISOR]

    def enrol(
        self, hello: Hello, desks: Sequence[str] | None, taken: Container[str], here: Container[str]
    ) -> Member:
        """An instructor has no `desks` to choose from. `taken` are those in use outside the
        class, and `here` the keys of the seats that are connected."""
        name = "".join(c if c.isprintable() or c == "\u3000" else " " for c in hello.name).strip()
        name = re.sub(" +", " ", name)
        away = [member for member in self.members.values() if member.key not in here]
        if desks is None:
            desk, away = SUPERVISOR, [member for member in away if member.desk == SUPERVISOR]
        else:
            away = [member for member in away if member.desk in desks]
            desk = hello.desk or next((m.desk for m in away if name and m.is_called(name)), "")
            if self.locked and not any(m.is_called(name) and m.desk == desk for m in away):
                raise TurnedAway("locked")
            desk = self._desk(desk, desks, taken, here)
        self.joined += 1
        member = Member(seat=self.joined, key=key_of(hello.token), name=name, desk=desk)
        if desk == SUPERVISOR or any(other.desk == desk for other in self.members.values()):
            member.id_ending = f"-{member.seat}"
        # One who starts the terminal again takes up the old place.
        if old := next((m for m in away if m.is_called(name) and m.desk == desk), None):
            member = self.members.pop(old.key).model_copy(update={"key": member.key})
        elif len(self.members) >= _REMEMBERED and away:
            del self.members[away[0].key]
        self.members[member.key] = member
        return member

    def _desk(
        self, wanted: str, desks: Sequence[str], taken: Container[str], here: Container[str]
    ) -> str:
        self.check_room(here)
        if wanted and wanted not in desks:
            raise TurnedAway("no_desk", wanted)
        held = {member.desk for member in self.members.values()}
        free = (desk for desk in desks if desk not in held and desk not in taken)
        if desk := wanted or next(free, None):
            return desk
        raise TurnedAway("no_free_desk", desks[-1])

    def check_room(self, here: Container[str]) -> None:
        if sum(member.key in here for member in self.trainees) >= MOST_SEATS:
            raise TurnedAway("full", str(MOST_SEATS))

    def set_lesson(self, name: str, seed: int) -> None:
        """An empty name ends it, and leaves the reports to be read."""
        self.lesson = None
        if name:
            self.lessons_set += 1
            self.lesson = Lesson(number=self.lessons_set, name=name, seed=seed)
            for member in self.members.values():
                member.report = None

    def note(self, member: Member, report: Report) -> bool:
        """True if it is the seat's result, which is the first score that it reports."""
        if not self.lesson or report.lesson != self.lesson.number:
            return False
        if member.report and member.report.is_final:
            return False
        member.report = report
        if not report.is_final:
            return False
        row = ResultRow(name=member.name, desk=member.desk, lesson=self.lesson, report=report)
        self.results = [*self.results, row][-_RESULTS_KEPT:]
        return True
