"""One trainee's way through a drill."""

from datetime import datetime, timedelta
from typing import Literal, TypeAlias

from engine.basics.prices import grouped
from engine.basics.why import Why
from engine.messages.commands import Command
from engine.scenario.player import set_up
from engine.scenario.reading import Do
from engine.training.drills.sentences import describe
from engine.training.lessons import Drill, Move, Question, StagedOrder, Task, Text
from engine.training.marking import mistakes
from engine.training.marking.mistakes import Mistake
from engine.training.marking.questions import is_right, parse_figure
from engine.training.marking.tasks import Marker
from engine.training.results.results import Result, TaskResult
from engine.training.stage import OnRecord, Opener, Stage, quotes_of

# `told`: a question was answered wrongly, and its answer has been given. `showing`: the model
# answer is being played in the trainee's place, a command at a time, and `shown`: it has been.
TaskStatus: TypeAlias = Literal[
    "briefing", "working", "wrong", "right", "told", "showing", "shown", "finished"
]


class Attempt:
    """The trainee trades on `stage.simulation`; `review` then says how the task stands."""

    def __init__(self, drill: Drill, opener: Opener, on_record: OnRecord | None = None) -> None:
        self.drill = drill
        self.stage = Stage(drill, opener, on_record)
        self.status: TaskStatus = "briefing"
        self.place = -1
        self.results = [TaskResult(task.say, slips=0, skills=task.skills) for task in drill.tasks]
        self.seconds = 0.0  # the trainee's own time, which `spend` is told
        self.marker: Marker | None = None
        self.faults: list[Mistake] = []  # of the latest try
        self._checkpoint = self.stage.checkpoint()
        self._given_at = 0.0  # in `seconds`
        self._to_show: list[Move] = []

    @property
    def task(self) -> Task:
        return self.drill.tasks[self.place]

    @property
    def result(self) -> TaskResult:
        return self.results[self.place]

    @property
    def paper(self) -> list[StagedOrder]:
        """The book that the question shows, if any."""
        book = self.task.question and self.task.question.paper
        return quotes_of(book, self.stage.simulation.market) if book else []

    @property
    def is_exam(self) -> bool:
        return self.drill.minutes is not None

    @property
    def has_critical(self) -> bool:
        return any(mistake.critical for result in self.results for mistake in result.mistakes)

    @property
    def hints(self) -> list[Text]:
        """Those given so far."""
        return self.task.hints[: self.result.hints]

    @property
    def has_hint(self) -> bool:
        unused = self.status in ("working", "wrong") and self.hints != self.task.hints
        return unused and not self.is_exam

    @property
    def clock(self) -> datetime:
        """What a deadline is held against: the market's clock, or the trainee's own time since the
        task was given if that is more, so that pausing the market gains nothing."""
        own = self._checkpoint.time + timedelta(seconds=self.seconds - self._given_at)
        now = self.stage.simulation.now
        return max(now, own) if self.task.deadline else now

    def outcome(self, trainee: str = "", finished: datetime | None = None) -> Result:
        """With no points for the tasks that are not done."""
        drill = self.drill
        return Result(
            trainee, drill.name, drill.title, drill.seed, finished or self.stage.simulation.now,
            round(self.seconds), drill.pass_mark, self.results,
            kind="exam" if self.is_exam else "drill",
        )  # fmt: skip

    def next_task(self) -> None:
        """What was done to the market between two tasks is undone."""
        if self.status == "wrong" and self.is_exam:
            self.take_model_answers()
        elif self.status not in ("briefing", "right", "told", "shown"):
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
        self.status, self.marker, self.faults = "working", None, []
        self._given_at = self.seconds
        if not self.task.question:
            self.marker = Marker(self.task, self.drill.desk, self.stage.simulation.market)
            self.stage.listener = self.marker.hear

    def review(self) -> None:
        """Call between commands, never from a listener: it may play the task's last steps."""
        if self.status != "working" or not self.marker:
            return
        self.marker.watch_clock(self.clock)
        if self.marker.mistakes:
            self._fail(self.marker.mistakes)
        elif self.marker.done:
            self.result.done = True
            self._close("right")

    def hand_in(self) -> None:
        """The trainee thinks that the task is done."""
        self.review()
        if self.status == "working":
            marker = self.marker
            self._fail(marker.shortfall() if marker else [mistakes.not_done(self.task.source)])

    def answer(self, given: str) -> None:
        """A choice is given by its place, from 1. Raises ValueError for a slip of typing. There is
        one try, as a wrong answer is met with the right one and its working."""
        if self.status != "working" or not (question := self.task.question):
            return
        self.result.done = is_right(question, given)
        if not self.result.done:
            source, right = self.task.source, _answer_of(question).en
            wrong = mistakes.wrong_answer(_figure(given), right, source)
            self._fail([mistakes.wrong_choice(source) if question.choices else wrong])
            if question.choices:
                self.result.chosen = question.choices[int(given) - 1]
        self.stage.rewind(self._checkpoint)
        self._close("right" if self.result.done else "told")

    def _close(self, status: TaskStatus) -> None:
        self.stage.listener, self.status = None, status
        self.stage.play(self.task.then)
        self._checkpoint = self.stage.checkpoint()

    def _fail(self, faults: list[Mistake]) -> None:
        self.stage.listener, self.status, self.faults = None, "wrong", faults
        self.result.mistakes += faults
        self.result.slips = (self.result.slips or 0) + 1
        self._note_working()

    def _note_working(self) -> None:
        """What the debrief needs of a task that did not go well."""
        task, result = self.task, self.result
        result.working = task.working if task.working.en or not task.question else task.lesson
        if question := task.question:
            result.answer = _answer_of(question)
            result.paper = self.paper
        elif not result.model:
            result.model = self._model_in_words()

    def _model_in_words(self) -> list[Why]:
        """On a market of its own, where the orders are those that the model answers name."""
        stage = Stage(self.drill, lambda: set_up(self.drill.scenario))
        stage.play(self._moves_to_task())
        said: list[Why] = []
        for move in self.task.answer:
            if isinstance(move, Do):
                said += describe(stage.simulation.market, move.command)
            stage.play([move])
        return said

    def _moves_to_task(self) -> list[Move]:
        earlier = self.drill.tasks[: self.place]
        return [m for t in earlier for m in (*t.steps, *t.answer, *t.then)] + self.task.steps

    def take_hint(self) -> None:
        if self.has_hint:
            self.result.hints += 1

    def retry(self) -> None:
        self.review()  # A mistake counts even if it has not been shown yet.
        if self.status not in ("working", "wrong") or self.is_exam:
            return
        if self.status == "working" and self.task.deadline:
            self._fail([mistakes.clock_set_back(self.task.source)])
        self.stage.rewind(self._checkpoint)
        self._give_task()

    def show_answer(self) -> None:
        self.begin_showing()
        while self.status == "showing":
            self.show_next()

    def begin_showing(self) -> None:
        """Sets the task up as the model answers left it. `show_next` then plays each command."""
        self.review()
        if self.status not in ("working", "wrong") or self.is_exam:
            return
        self._note_working()
        self.stage.restart()
        self.stage.play(self._moves_to_task())
        self.status, self.result.shown, self._to_show = "showing", True, [*self.task.answer]
        self._play_up_to_command()

    @property
    def next_shown(self) -> Command | None:
        move = self._to_show[0] if self.status == "showing" else None
        return move.command if isinstance(move, Do) else None

    @property
    def has_moved(self) -> bool:
        """Whether the trainee has sent anything since the lesson last did."""
        return self.stage.has_moved(self._checkpoint)

    def show_next(self) -> None:
        if self.status == "showing":
            self.stage.rewind(self._checkpoint)  # The trainee may have sent it already.
            self.stage.play([self._to_show.pop(0)])
            self._play_up_to_command()

    def _play_up_to_command(self) -> None:
        while self._to_show and not isinstance(self._to_show[0], Do):
            self.stage.play([self._to_show.pop(0)])
        self._checkpoint = self.stage.checkpoint()
        if not self._to_show:
            self._close("shown")

    def take_model_answers(self) -> None:
        """From the first task to this one, as an answer may name the orders of an earlier one."""
        self.stage.restart()
        self.stage.play([*self._moves_to_task(), *self.task.answer])
        self._close("shown")

    def spend(self, seconds: float) -> None:
        """Time counts while a task is open."""
        self.review()
        if self.status != "working":
            return
        self.seconds += seconds
        if (minutes := self.drill.minutes) and self.seconds >= 60 * minutes:
            self.seconds = 60 * minutes
            begun = self.marker.shortfall() if self.marker and self.marker.begun else []
            self._fail([mistakes.out_of_time(minutes), *begun])
            self.status = "finished"
        self.review()


def _figure(text: str) -> str:
    try:
        return grouped(parse_figure(text))
    except ValueError:
        return text


def _answer_of(question: Question) -> Text:
    if question.choices:
        return question.choices[int(question.answer) - 1]
    return Text(*[_figure(question.answer)] * 2)
