"""Runs a drill or a demo on the terminal's market, and keeps the results.

The engine's training is imported when it is first needed, for a quick start.
"""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime
from functools import cached_property
from pathlib import Path
from secrets import randbelow
from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.basics.text import name_key
from terminal.look.home import data_folder
from terminal.look.words import say_fault, tr
from terminal.panels.training.cues import ShowMeStep, cues_of
from terminal.panels.training.prose import worded
from terminal.workspace import Application

if TYPE_CHECKING:
    from engine.training.demos.programme import DemoProgramme
    from engine.training.demos.showing import Showing
    from engine.training.drills.attempt import Attempt
    from engine.training.drills.programme import DrillProgramme
    from engine.training.results.results import Result, ResultsFile
    from engine.training.results.skills import Standing

_LONGEST_NAME: Final = 60
_MOST_AVOIDED: Final = 5  # earlier draws, each of which must be read again


class Trainer(QObject):
    changed = Signal()
    staged = Signal()  # a briefing, a task or a scene has been set up
    troubled = Signal(str)
    course_asked = Signal()

    def __init__(self, terminal: Application) -> None:
        super().__init__()
        self.terminal, self.host, self.bridge = terminal, terminal.host, terminal.bridge
        self.drill: DrillProgramme | None = None
        self.demo: DemoProgramme | None = None
        self.result: Result | None = None  # of the attempt, once it is over
        self.standings: list[Standing] = []  # of the trainee's skills, with that result
        self.is_rerun = False  # after a critical error
        self.more_pages: dict[str, Callable[[], QWidget]] = {}  # of the training window
        self.way_out: Callable[[], object] = terminal.new_market  # from a lesson
        self._cue = 0  # of the command that is being shown
        self._path = Path()  # of the lesson
        self._seen: object = None  # how the lesson stood when `changed` was last emitted
        self.bridge.frame.connect(self._on_frame)
        terminal.under_way.append(self._under_way)

    @property
    def attempt(self) -> Attempt | None:
        return self.drill.attempt if self.drill else None

    @property
    def showing(self) -> Showing | None:
        return self.demo.showing if self.demo else None

    @cached_property
    def results(self) -> ResultsFile:
        from engine.training.results.results import ResultsFile

        return ResultsFile(data_folder() / "results.jsonl")

    @property
    def trainee(self) -> str:
        """Empty until a name is given, so that it is the same trainee in either language."""
        return self.terminal.settings.trainee

    def name_trainee(self, name: str) -> str:
        self.terminal.settings.trainee = name.strip()[:_LONGEST_NAME] if name_key(name) else ""
        return self.trainee

    def owns(self, result: Result) -> bool:
        return name_key(result.trainee) == name_key(self.trainee)

    def own_results(self) -> list[Result]:
        """Oldest first. The training window says what is wrong with a file that cannot be read."""
        try:
            return [one for one in self.results.read().results if self.owns(one)]
        except InputError:
            return []

    def practise(self) -> None:
        """Starts the drill for the trainee's weakest skill."""
        from engine.training.lessons import Drill
        from engine.training.reading import DRILLS, lessons_in, read_lesson
        from engine.training.results.skills import drill_for, weakest

        results = self.own_results()
        if self.result and not results:  # A name was given only after it.
            results = [self.result]
        lessons = (read_lesson(path) for path in lessons_in(DRILLS))
        course = [lesson for lesson in lessons if isinstance(lesson, Drill)]
        if (weak := weakest(results)) and (drill := drill_for(weak.skill, course, results)):
            self.terminal.windows[0].open_file(drill.scenario.path)

    def open(self, path: Path, seed: int | None = None) -> bool:
        """False if the file is no drill or demo. With no seed given, each start draws its own."""
        if path.suffix.lower() not in (".yaml", ".yml", ".json"):
            return False
        from engine.training.demos.programme import DemoProgramme
        from engine.training.drills.programme import DrillProgramme
        from engine.training.lessons import Drill
        from engine.training.order_ids import with_plain_ids
        from engine.training.reading import DEMOS, read_lesson, with_fresh_figures
        from engine.training.running import run_lesson

        seed = self.terminal.options.seed if seed is None else seed
        if (lesson := read_lesson(path, seed)) is None:
            return False
        spoilt = self._spoilt_seeds(lesson.name)
        if isinstance(lesson, Drill) and (seed is None or spoilt):
            first = randbelow(100_000) if seed is None else seed
            lesson = with_fresh_figures(path, first, spoilt[-_MOST_AVOIDED:]) or lesson
        # A fault shows here, while the old market still stands. Our own demos are tested, and long.
        failures = [] if path.parent == DEMOS else run_lesson(lesson).failures
        self.host.end_programmes()
        self._path, self.is_rerun, lesson = path, bool(spoilt), with_plain_ids(lesson)
        if isinstance(lesson, Drill):
            self.host.stage(drill := DrillProgramme(self.host, lesson, on_end=self._end))
            self.drill = drill
        else:
            self.host.stage(demo := DemoProgramme(self.host, lesson, on_end=self._end))
            self.demo = demo
        self._settle(staged=True)
        if failures:
            heading = tr("This file does not play as it says it should.")
            self.troubled.emit(f"{heading}\n\n{failures[0].strip()}")
        return True

    def _spoilt_seeds(self, drill: str) -> list[int]:
        """Those of runs with a critical error that has not been made good, this run's too."""
        from engine.training.results.results import owed_rerun

        tries = self.own_results()
        if self.attempt and not self.result:
            tries.append(self.attempt.outcome())
        return owed_rerun([result for result in tries if result.drill == drill])

    @property
    def cue(self) -> ShowMeStep | None:
        """The step that Show me has come to."""
        command = self.attempt.next_shown if self.attempt else None
        return cues_of(command)[self._cue] if command else None

    @property
    def at_last_cue(self) -> bool:
        command = self.attempt.next_shown if self.attempt else None
        return bool(command and self._cue + 1 == len(cues_of(command)))

    def _show_on(self, attempt: Attempt) -> None:
        if self.at_last_cue:
            self._cue = 0
            attempt.show_next()
        else:
            self._cue += 1

    def go_on(self) -> None:
        """The one key: to the next scene or task, or after a mistake back to the task's start."""
        attempt = self.attempt
        if self.demo:
            self._step(self.demo.forward)
        elif attempt and attempt.status == "wrong" and not attempt.is_exam:
            self._do(lambda attempt: attempt.retry())
        elif attempt and attempt.status == "showing":
            self._do(self._show_on, staged=False)
        elif self.result and self.result.critical:
            self.start_again()
        elif attempt and attempt.status == "finished":
            self.course_asked.emit()
        elif attempt and attempt.status != "working":
            self._do(lambda attempt: attempt.next_task())

    def go_back(self) -> None:
        if self.demo:
            self._step(self.demo.back)
        elif self.attempt and self.attempt.status in ("working", "wrong"):
            self._do(lambda attempt: attempt.retry())

    def show_answer(self) -> None:
        if self.attempt and self.attempt.status != "showing":
            self._cue = 0
            self._do(lambda attempt: attempt.begin_showing())

    def answer(self, given: str) -> None:
        """Raises ValueError for a slip of typing."""
        self._do(lambda attempt: attempt.answer(given), staged=False)

    def hand_in(self) -> None:
        self._do(lambda attempt: attempt.hand_in(), staged=False)

    def take_hint(self) -> None:
        if self.attempt:
            self.attempt.take_hint()
            self.changed.emit()

    def start_again(self) -> None:
        self.terminal.windows[0].open_file(self._path)

    def leave(self) -> None:
        self.way_out()

    def _under_way(self) -> str:
        attempt = self.attempt
        if not attempt or attempt.status in ("briefing", "finished"):
            return ""
        is_begun = attempt.is_exam or any(one.done or one.mistakes for one in attempt.results)
        return worded(attempt.drill.title) if is_begun else ""

    def _do(self, step: Callable[[Attempt], object], staged: bool = True) -> None:
        if drill := self.drill:
            self._step(lambda: drill.do(step), staged)

    def _step(self, act: Callable[[], None], staged: bool = True) -> None:
        if not self.bridge.live:
            self.bridge.blocked.emit()
            return
        self._seen = None  # The frames on the way are not news.
        try:
            act()
        finally:
            self._seen = self._standing
        self._settle(staged)

    @property
    def _standing(self) -> object:
        return self.showing.is_playing if self.showing else self.attempt and self.attempt.status

    def _settle(self, staged: bool = False) -> None:
        self._seen = self._standing
        if self.attempt and self.attempt.status == "finished":
            self._keep_result(self.attempt)
        self.changed.emit()
        if staged:
            self.staged.emit()

    def _on_frame(self) -> None:
        if self._seen is None:
            return
        if self._seen != self._standing:
            self._settle(staged=bool(self.demo))
        elif self.attempt and self.bridge.live and self.at_last_cue and self.attempt.has_moved:
            self.go_on()  # The trainee has pressed the button that was pointed at.

    def _end(self) -> None:
        """A drill that is left half done is kept too, with no points for the rest."""
        attempt = self.attempt
        if attempt and any(result.done or result.mistakes for result in attempt.results):
            self._keep_result(attempt)
        self.drill = self.demo = self.result = self._seen = None
        self.changed.emit()

    def _keep_result(self, attempt: Attempt) -> None:
        from engine.training.results.skills import standings

        if self.result:
            return
        self.result = attempt.outcome(self.trainee, datetime.now(JST).replace(microsecond=0))
        self.standings = standings([*self.own_results(), self.result])
        try:
            self.results.add(self.result)
        except InputError as error:
            self.troubled.emit(tr("The result was not kept. {cause}", cause=say_fault(error)))
