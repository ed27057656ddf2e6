"""One trainee's way through a drill, and one showing of a demo."""

from typing import Literal, TypeAlias

from engine.messages.events import Event
from engine.training import mistakes
from engine.training.lessons import Demo, Drill, Scene, Task, Text
from engine.training.marking import Marker, is_right
from engine.training.mistakes import Mistake
from engine.training.results import TaskResult
from engine.training.stage import OnRecord, Opener, Stage

# `shown`: the model answer has been played in the trainee's place.
Status: TypeAlias = Literal["briefing", "working", "wrong", "right", "shown", "finished"]


class Attempt:
    """The trainee trades on `stage.simulation`; `review` then says how the task stands."""

    def __init__(self, drill: Drill, opener: Opener, on_record: OnRecord | None = None) -> None:
        self.drill = drill
        self.stage = Stage(drill, opener, on_record)
        self.status: Status = "briefing"
        self.place = -1
        self.results = [TaskResult(task.say) for task in drill.tasks]
        self.seconds = 0.0  # the trainee's own time, which `spend` is told
        self.marker: Marker | None = None
        self._checkpoint = self.stage.checkpoint()

    @property
    def task(self) -> Task:
        return self.drill.tasks[self.place]

    @property
    def result(self) -> TaskResult:
        return self.results[self.place]

    @property
    def is_exam(self) -> bool:
        return self.drill.minutes is not None

    @property
    def hints(self) -> list[Text]:
        """Those given so far."""
        return self.task.hints[: self.result.hints]

    @property
    def has_hint(self) -> bool:
        unused = self.status in ("working", "wrong") and self.hints != self.task.hints
        return unused and not self.is_exam

    def next_task(self) -> None:
        """What was done to the market between two tasks is undone."""
        if self.status == "wrong" and self.is_exam:
            self._play_model_answers()
        elif self.status not in ("briefing", "right", "shown"):
            return
        if self.place + 1 == len(self.drill.tasks):
            self.status = "finished"
            return
        self.stage.rewind(self._checkpoint)
        self.place += 1
        self.stage.play(self.task.steps)
        self._checkpoint = self.stage.checkpoint()
        self._give_task()

    def _give_task(self) -> None:
        self.status, self.marker = "working", None
        if not self.task.question:
            self.marker = Marker(self.task, self.drill.desk, self.stage.simulation.market)
            self.stage.listener = self.marker.hear

    def review(self) -> None:
        """Call between commands, never from a listener: it may play the task's last steps."""
        if self.status != "working" or not self.marker:
            return
        self.marker.watch_clock(self.stage.simulation.now)
        if self.marker.mistake:
            self._fail(self.marker.mistake)
        elif self.marker.done:
            self._pass()

    def hand_in(self) -> None:
        """The trainee thinks that the task is done."""
        self.review()
        if self.status == "working":
            marker = self.marker
            self._fail(marker.shortfall() if marker else mistakes.not_done(self.task.source))

    def answer(self, given: str) -> None:
        """A choice is given by its place, from 1. Raises ValueError for a slip of typing."""
        if self.status != "working" or not (question := self.task.question):
            return
        if is_right(question, given):
            self.stage.rewind(self._checkpoint)
            self._pass()
        elif question.choices:
            self._fail(mistakes.wrong_choice(self.task.source))
        else:
            self._fail(mistakes.wrong_answer(given, self.task.source))

    def _pass(self) -> None:
        self.stage.listener = None
        self.status, self.result.done = "right", True
        self.stage.play(self.task.then)
        self._checkpoint = self.stage.checkpoint()

    def _fail(self, mistake: Mistake) -> None:
        self.stage.listener = None
        self.status = "wrong"
        self.result.mistakes.append(mistake)

    def take_hint(self) -> None:
        if self.has_hint:
            self.result.hints += 1

    def retry(self) -> None:
        self.review()  # A mistake counts even if it has not been shown yet.
        if self.status in ("working", "wrong") and not self.is_exam:
            self.stage.rewind(self._checkpoint)
            self._give_task()

    def show_answer(self) -> None:
        if self.status in ("working", "wrong") and not self.is_exam:
            self._play_model_answers()
            self.status, self.result.shown = "shown", True

    def _play_model_answers(self) -> None:
        """From the first task on, as an answer may name the orders of an earlier one."""
        self.stage.restart()
        for task in self.drill.tasks[: self.place + 1]:
            self.stage.play([*task.steps, *task.answer, *task.then])
        self._checkpoint = self.stage.checkpoint()

    def spend(self, seconds: float) -> None:
        """Time counts while a task is open."""
        self.review()
        if self.status != "working":
            return
        self.seconds += seconds
        if (minutes := self.drill.minutes) and self.seconds >= 60 * minutes:
            self.seconds = 60 * minutes
            self._fail(mistakes.out_of_time(minutes))
            self.status = "finished"


class Showing:
    """Place -1 is the briefing. What the presenter does during a scene is undone after it."""

    def __init__(self, demo: Demo, opener: Opener, on_record: OnRecord | None = None) -> None:
        self.demo = demo
        self.stage = Stage(demo, opener, on_record)
        self._scenes: list[list[Event]] = []  # the events of each that has been played
        self._checkpoints = [self.stage.checkpoint()]

    @property
    def place(self) -> int:
        return len(self._scenes) - 1

    @property
    def scene(self) -> Scene | None:
        return self.demo.scenes[self.place] if self._scenes else None

    @property
    def events(self) -> list[Event]:
        return [event for scene in self._scenes for event in scene]

    @property
    def at_end(self) -> bool:
        return len(self._scenes) == len(self.demo.scenes)

    def forward(self) -> None:
        if not self.at_end:
            self.stage.rewind(self._checkpoints[-1])
            self._scenes.append(self.stage.play(self.demo.scenes[self.place + 1].steps))
            self._checkpoints.append(self.stage.checkpoint())

    def back(self) -> None:
        if self._scenes:
            del self._scenes[-1], self._checkpoints[-1]
            self.stage.rewind(self._checkpoints[-1])
