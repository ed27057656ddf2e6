"""Who is in the class, what they wrote, and how they did.

It is kept in the recording, so that a killed host knows its seats again. Each part is written when
it changes, and the latest record of each counts.
"""

from contextlib import suppress
from hashlib import sha256
from typing import Final

from pydantic import BaseModel, ValidationError

from engine.basics.why import Why
from engine.classroom.wire import Assignment, ClassMessage, Report, ResultRow, SetLesson, TaskFault
from engine.host.ports import made_up_code
from engine.recording import Recording
from engine.training.lessons import Text
from engine.views.sight import SUPERVISOR

MOST_ATTEMPTS: Final = 20  # of one seat at one lesson
_TERMS, _SEAT, _RESULT, _MESSAGE, _LESSON = (
    f"class{part}" for part in ("", "/seat", "/result", "/message", "/lesson")
)


def key_of(token: str) -> str:
    """A recording may be handed round, so it holds no token and no code."""
    return sha256(token.encode()).hexdigest()[:32]


class Member(BaseModel):
    seat: int
    key: str
    name: str
    desk: str  # or SUPERVISOR
    id_ending: str = ""  # of a team-mate, or an instructor, who shares a desk's ids
    shares: bool = False  # It took its desk by name, as a team does.
    has_acted: bool = True  # One that has not, and has left, may be forgotten.
    has_fix: bool = False


class ClassTerms(BaseModel):
    joined: int = 0
    locked: bool = False
    stopped: bool = False
    removed: set[str] = set()  # keys
    vacated: set[str] = set()  # desks of this market whose seats were removed
    cancel_on_drop: set[str] = set()  # desks
    lesson: Assignment | None = None
    lessons_set: int = 0
    scene: int = -1
    rounds: int = 0  # of shifts on the class's market, so far
    round_seed: int | None = None  # of the latest one's market
    sitting: list[str] = []  # its desks
    dealt_with: set[str] = set()  # desks of this market at which the computer has answered seats

    @property
    def has_guests(self) -> bool:
        """Whether the class's code still opens a free desk on the FIX port."""
        return not (self.locked or self.removed or self.lessons_set)


class _Version2(BaseModel):
    """It kept these with the terms."""

    members: dict[str, Member] = {}
    results: list[ResultRow] = []


class Roster:
    def __init__(self, recording: Recording | None = None) -> None:
        self.terms, self.lesson_text = ClassTerms(), ""
        self.members: dict[int, Member] = {}  # by seat, oldest first
        self.guests: dict[str, Member] = {}  # at the FIX port, by desk. They are not kept.
        self.results: dict[int, ResultRow] = {}  # A row is replaced, and never changed.
        self.messages: dict[int, ClassMessage] = {}
        self.revision = 0  # another with each change of those two
        self._kept_in = recording
        self._unkept: dict[tuple[str, int], BaseModel | None] = {}
        self._written: set[int] = set()  # seats
        self._fix_passwords: dict[int, str] = {}  # by seat. A new host makes new ones.
        if recording:
            with suppress(ValidationError):  # of a later version: its seats join again by the code
                self._read(recording)

    def _read(self, recording: Recording) -> None:
        def latest(channel: str) -> list[tuple[int, bytes]]:
            records = {record.number: record.data for record in recording.store.records(channel)}
            return [(number, data) for number, data in sorted(records.items()) if data]

        self.members = {n: Member.model_validate_json(data) for n, data in latest(_SEAT)}
        self.results = {n: ResultRow.model_validate_json(data) for n, data in latest(_RESULT)}
        self.messages = {n: ClassMessage.model_validate_json(data) for n, data in latest(_MESSAGE)}
        self._written = set(self.members)
        if lesson := recording.store.last_record(_LESSON):
            self.lesson_text = SetLesson.model_validate_json(lesson.data).text
        if terms := recording.store.last_record(_TERMS):
            self.terms = ClassTerms.model_validate_json(terms.data)
            if (old := _Version2.model_validate_json(terms.data)).model_fields_set:
                self.members = {member.seat: member for member in old.members.values()}
                self.results, self.terms.lesson = dict(enumerate(old.results)), None
                self._kept_in = None

    def keep_in(self, recording: Recording | None) -> None:
        """What has changed, or all of it in another recording."""
        if recording is not self._kept_in:
            self._kept_in = recording
            self.note_terms()
            self._unkept[_LESSON, 0] = SetLesson(text=self.lesson_text)
            self._unkept |= {
                (_SEAT, n): self.members.get(n) for n in {*self._written, *self.members}
            }
            self._unkept |= {(_RESULT, n): row for n, row in self.results.items()}
            self._unkept |= {(_MESSAGE, n): sent for n, sent in self.messages.items()}
        unkept, self._unkept = self._unkept, {}
        if recording and unkept:
            with recording.journal.together():
                for (channel, number), part in unkept.items():
                    data = part.model_dump_json().encode() if part else b""
                    recording.journal.keep(channel, number, data)

    def note_terms(self) -> None:
        self._unkept[_TERMS, 0] = self.terms

    def note(self, member: Member) -> None:
        self._written.add(member.seat)
        self._unkept[_SEAT, member.seat] = member
        self.note_terms()

    def note_acting(self, member: Member) -> None:
        if not member.has_acted:
            member.has_acted = True
            self.note(member)

    def forget(self, member: Member) -> None:
        del self.members[member.seat]
        if member.seat in self._written:
            self._unkept[_SEAT, member.seat] = None

    def add_guest(self, desk: str) -> None:
        if desk not in self.guests:
            self.terms.joined += 1
            self.guests[desk] = Member(seat=self.terms.joined, key="", name="FIX", desk=desk)

    def allow_fix(self, member: Member, on: bool) -> None:
        member.has_fix = on
        self._fix_passwords.pop(member.seat, None)
        self.note(member)

    def fix_password(self, member: Member) -> str:
        if member.has_fix and member.seat not in self._fix_passwords:
            self._fix_passwords[member.seat] = made_up_code(12)
        return self._fix_passwords.get(member.seat, "")

    @property
    def trainees(self) -> list[Member]:
        return [member for member in self.members.values() if member.desk != SUPERVISOR]

    def at(self, desk: str) -> list[Member]:
        return [member for member in self.members.values() if member.desk == desk]

    @property
    def people(self) -> dict[str, str]:
        names: dict[str, list[str]] = {}
        for member in self.trainees:
            names.setdefault(member.desk, []).append(member.name)
        return {desk: ", ".join(filter(None, team)) for desk, team in names.items()}

    def log(self, sent: ClassMessage) -> None:
        number = len(self.messages)
        self.messages[number] = self._unkept[_MESSAGE, number] = sent
        self.revision += 1

    def next_assignment(self, lesson: SetLesson) -> Assignment:
        number = self.terms.lessons_set + 1
        return Assignment(number=number, **lesson.model_dump(exclude={"kind", "text"}))

    def set_lesson(self, lesson: SetLesson) -> None:
        terms = self.terms
        terms.lesson, terms.scene, self.lesson_text = None, -1, lesson.text
        if lesson.text:
            terms.lesson = self.next_assignment(lesson)
            terms.lessons_set += 1
        self._unkept[_LESSON, 0] = lesson
        self.note_terms()

    def take_report(self, member: Member, report: Report) -> None:
        """A seat's own word, which can add to what it has said and take nothing back."""
        lesson = self.terms.lesson
        is_set = lesson and lesson.number == report.lesson and lesson.takes_aside(member.seat)
        if not (lesson and is_set) or lesson.form == "demo":
            return
        faults = [
            TaskFault(
                task, Text(about, about), Why("{text}", {"text": text}, "", "assumed"), critical
            )
            for task, about, text, critical in report.faults
        ]
        report = report.model_copy(update={"faults": []})
        row = ResultRow(
            name=member.name, desk=member.desk, seat=member.seat, lesson=lesson, report=report,
            faults=faults,
        )  # fmt: skip
        if (number := self._place_of(row)) is None:
            return
        if old := self.results.get(number):
            if old.report.is_final:
                return
            report.critical = max(report.critical, old.report.critical)
            row.faults = max(faults, old.faults, key=len)
        report.passed &= not report.critical
        self.put(row)

    def put(self, row: ResultRow) -> None:
        number = self._place_of(row)
        if number is not None and row != self.results.get(number):
            self.results[number] = self._unkept[_RESULT, number] = row
            self.revision += 1

    def _place_of(self, row: ResultRow) -> int | None:
        """None for an attempt too many."""
        own = {
            kept.report.attempt: number
            for number, kept in self.results.items()
            if kept.seat == row.seat and kept.lesson.number == row.lesson.number
        }
        return own.get(row.report.attempt, len(self.results) if len(own) < MOST_ATTEMPTS else None)
