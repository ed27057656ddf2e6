"""The class's shift from round to round, and its results."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Final

from engine.basics.errors import InputError
from engine.basics.why import phrase
from engine.classroom.lessons import file_of
from engine.classroom.roster import Member, Roster
from engine.classroom.shift import ClassShift, shift_for
from engine.classroom.wire import (
    Assignment,
    Instruction,
    Report,
    ResetRound,
    ResultRow,
    SetLesson,
    TaskFault,
)
from engine.host import Host
from engine.recording import Recording
from engine.training.lessons import Text
from engine.training.shifts.picture import ShiftPicture
from engine.training.shifts.script import Shift
from engine.training.shifts.sitting import Sitting

_MOST_FAULTS: Final = 60  # that are kept of one attempt; its recording has them all
_MARKING_SECONDS: Final = 2.0  # between two rows of one desk
_VERDICT: Final = Text("Verdict", "判定")


class Rounds:
    def __init__(
        self, host: Host, roster: Roster, version: str, is_here: Callable[[Member], bool]
    ) -> None:
        self._host, self._roster, self._version, self._is_here = host, roster, version, is_here
        self.shift: ClassShift | None = None
        self.on_result: Callable[[], object] = lambda: None  # when a round is over
        self._marked: dict[str, tuple[int, float]] = {}  # by desk: how much it had heard, and when
        self._folder: TemporaryDirectory[str] | None = None  # of the shift's file
        self._is_told = False
        self._reading: tuple[Assignment, str, Path] | None = None  # with its text and file
        self._read: dict[str, Shift] = {}  # of that lesson, by desk

    @property
    def shown(self) -> int:
        """The round whose market the host shows, or 0."""
        terms, setup = self._roster.terms, self._host.setup
        return terms.rounds if setup and setup.seed == terms.round_seed else 0

    def read_ahead(self, instruction: Instruction) -> bool:
        """One desk's shift for the round that it begins, as a whole class's would hold up the host.
        False when none is left, or the lesson has a fault for `begin` to raise."""
        roster = self._roster
        match instruction:
            case SetLesson(form="class_shift", text=text) if text:
                lesson = roster.next_assignment(instruction)
            case ResetRound() if self.shift and roster.terms.lesson:
                lesson, text = roster.terms.lesson, roster.lesson_text
            case _:
                return False
        with suppress(InputError):
            path = self._open(lesson, text)
            if desk := next((desk for desk in roster.people if desk not in self._read), ""):
                self._read[desk] = shift_for(desk, path, lesson.seed)
                return True
        return False

    def _open(self, lesson: Assignment, text: str) -> Path:
        if not self._reading or self._reading[:2] != (lesson, text):
            self._folder = self._folder or TemporaryDirectory(ignore_cleanup_errors=True)
            self._reading = lesson, text, file_of(lesson, text, Path(self._folder.name))
            self._read = {}
        return self._reading[2]

    def _prepare(self) -> ClassShift:
        terms = self._roster.terms
        assert terms.lesson
        path = self._open(terms.lesson, self._roster.lesson_text)
        self._marked, self._is_told = {}, False

        def is_attended(desk: str) -> bool:
            return any(map(self._is_here, self._roster.at(desk)))

        return ClassShift(
            self._host,
            path,
            terms.lesson.seed,
            terms.rounds,
            self._version,
            is_attended,
            self._read,
        )

    def begin(self) -> None:
        """A new round of the shift that is set, in its briefing. Raises InputError."""
        host, terms = self._host, self._roster.terms
        self.stop()
        terms.rounds += 1
        self._roster.revision += 1  # The seats may now see the last round's rows.
        self.shift = shift = self._prepare()
        desks = [*self._roster.people]
        room = max(len(host.simulation.market.rules.desks), len(desks) + 2)
        terms.round_seed, terms.sitting = shift.market_seed, []
        host.end_programmes()
        host.stage(shift)
        try:
            host.act(lambda: shift.open_market(room, desks))
        except BaseException:
            self.stop()
            raise
        self._note_sitters()

    def resume(self) -> None:
        """The round that the host's recording broke off in, if it did. Raises InputError."""
        host, terms = self._host, self._roster.terms
        if terms.lesson and terms.lesson.form == "class_shift" and self.shown and host.live:
            shift = self._prepare()
            if recording := host.stop_recording():
                recording.close()
                try:
                    host.resume(shift.resume(recording.store.path, terms.sitting))
                except InputError:  # Another version's rules: the market goes on without it.
                    host.resume(Recording.open(recording.store.path))
                    return
                self.shift, self._is_told = shift, shift.is_over
                host.stage(shift)

    def stop(self) -> None:
        """An attempt that is cut short is kept as it stands, and is not failed for that."""
        if shift := self.shift:
            for desk, sitting in shift.sittings.items():
                self._mark(desk, sitting)
            self.shift = None
            self._host.end(shift)

    def close(self) -> None:
        self.stop()
        if self._folder:
            self._folder.cleanup()

    def review(self) -> None:
        """A little at a time: it seats one newcomer, or brings one desk's result up to date."""
        host, shift, desks = self._host, self.shift, self._roster.people
        if not (shift and host.live):
            return
        for desk in shift.sittings.keys() - desks.keys():
            del shift.sittings[desk]
            self._note_sitters()
        new = (d for d in desks if d not in shift.sittings and d in host.simulation.market.firms)
        if not shift.is_over and (desk := next(new, "")):
            with host.together():
                host.act(lambda: shift.seat(desk))
                self._note_sitters()
            return
        for desk, sitting in shift.sittings.items():
            heard, when = self._marked.get(desk, (0, 0.0))
            is_due = sitting.judge.ended or perf_counter() - when >= _MARKING_SECONDS
            if heard != sitting.judge.heard and is_due:
                self._mark(desk, sitting)
                return
        if shift.is_over and not self._is_told:
            self._is_told = True
            self._roster.keep_in(host.recording)
            self.on_result()

    def awaits(self, desk: str) -> bool:
        """Whether the desk has yet to be seated, before which its judge would miss a command."""
        shift = self.shift
        return bool(shift and self._host.live and not shift.is_over and desk not in shift.sittings)

    def picture(self, desk: str) -> ShiftPicture | None:
        sitting = self.shift.sittings.get(desk) if self.shift else None
        return sitting.picture() if sitting else None

    def _note_sitters(self) -> None:
        assert self.shift
        self._roster.terms.sitting = [*self.shift.sittings]
        for member in self._roster.trainees:
            self._roster.note_acting(member)
        self._roster.note_terms()
        self._roster.keep_in(self._host.recording)

    def _mark(self, desk: str, sitting: Sitting) -> None:
        assert self.shift
        terms = self._roster.terms
        self._marked[desk] = sitting.judge.heard, perf_counter()
        if not (sitting.judge.terms and terms.lesson):
            return
        result, (done, tasks) = sitting.outcome(), sitting.progress
        is_final = sitting.status == "finished"
        faults = [TaskFault(0, _VERDICT, harm.why, True, harm.time) for harm in result.harms]
        for request, task in zip(sitting.judge.duties.requests, result.tasks, strict=False):
            line = sitting.line_of(request)
            faults += [TaskFault(line, task.say, m.why, m.critical, m.time) for m in task.mistakes]
            if is_final and not (task.done or task.mistakes):
                faults.append(TaskFault(line, task.say, phrase("Not done."), time=task.given))
        report = Report(
            lesson=terms.lesson.number,
            attempt=terms.rounds,
            done=done,
            tasks=tasks,
            score=result.score if is_final else None,
            passed=is_final and result.passed,
            mistakes=sum(len(task.mistakes) for task in result.tasks),
            critical=len(result.critical),
            seconds=result.seconds,
        )
        lesson = terms.lesson.model_copy(update={"seed": 0})  # The seat is sent its own rows.
        for member in self._roster.at(desk):
            row = ResultRow(
                name=member.name, desk=desk, seat=member.seat, lesson=lesson, report=report,
                faults=faults[:_MOST_FAULTS], marked=True, slippage=result.slippage,
                worked=self.shift.worked(desk),
            )  # fmt: skip
            self._roster.put(row)
