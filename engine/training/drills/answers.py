"""An author's own answers to a drill, marked in place of the model's."""

from collections.abc import Sequence
from pathlib import Path
from typing import Final, TypeAlias

from engine.basics import text
from engine.basics.errors import message
from engine.host import Host
from engine.scenario.nodes import LARGEST_FILE, parse_nodes
from engine.scenario.reading import parsed
from engine.scenario.report import RunOutcome, describe_failure
from engine.scenario.tree import Node
from engine.simulation.simulation import Simulation
from engine.training.drills.programme import DrillProgramme
from engine.training.lessons import Drill, Move, Question, Task
from engine.training.marking.mistakes import Mistake
from engine.training.marking.questions import is_right
from engine.training.parts import Moves, whole
from engine.training.results.results import Result
from engine.training.stage import OnRecord
from engine.views.records import Record

# None for the model's; what is typed or chosen for a question; or steps.
TaskAnswer: TypeAlias = str | list[Move] | None

_MODEL: Final = "model"


def read_answers(path: Path, drill: Drill) -> list[TaskAnswer]:
    root = drill.values.fill(parse_nodes(text.read_text(path, LARGEST_FILE).text, path))
    entries, moves = root.items(), Moves("answer")
    if len(entries) != len(drill.tasks):
        cause = message(
            "needs an entry for each of the drill's {tasks} tasks, and has {given}",
            tasks=len(drill.tasks),
            given=len(entries),
        )
        root.fail(cause)

    def read(node: Node, task: Task) -> TaskAnswer:
        if isinstance(node.value, str) and node.text().strip() == _MODEL:
            return None
        if question := task.question:
            return parsed(node, lambda given: _reply(question, given))
        if not isinstance(node.value, list):
            node.fail(message("this task is an instruction: give a list of steps, or model"))
        return moves.read(node.items(), drill.desk, task.contract)

    return [read(node, task) for node, task in zip(entries, drill.tasks, strict=True)]


def _reply(question: Question, given: str) -> str:
    """A choice is given by its words, or by its place in the drill's file, as `answer` is."""
    if not question.choices:
        is_right(question, given)  # What is not of the answer's kind is a fault of the file.
        return given
    wording = text.plain(given).casefold()
    if not wording.isdecimal() or not 0 < int(wording) <= len(question.choices):
        for place, choice in enumerate(question.choices, start=1):
            if wording in (text.plain(words).casefold() for words in choice):
                return str(place)
    return str(question.places.index(whole(1, len(question.choices))(given)) + 1)


def run_answers(
    drill: Drill,
    answers: Sequence[TaskAnswer],
    simulation: Simulation | None = None,
    on_record: OnRecord | None = None,
) -> RunOutcome:
    """Each task has one try. After a wrong one, the next starts from the model answers, on a new
    market whose making is not recorded."""
    host, muted = Host(), False

    def hear(record: Record) -> None:
        if on_record and not muted:
            on_record(record)

    host.stage(programme := DrillProgramme(host, drill, simulation, hear))
    attempt = programme.attempt
    lines: list[str] = []
    unmet: list[str] = []
    own_ids = False
    for number, (task, answer) in enumerate(zip(drill.tasks, answers, strict=True), start=1):
        # A model answer may name the orders of an earlier one.
        if attempt.status == "wrong" or (own_ids and answer is None and not task.question):
            muted = True
            attempt.take_model_answers()
            muted = own_ids = False
        attempt.next_task()
        if task.question:
            attempt.answer(answer if isinstance(answer, str) else task.question.answer)
        elif isinstance(answer, list):
            failures, own_ids = attempt.stage.player.failures, True
            before = len(failures)
            attempt.stage.play(answer)
            unmet += [describe_failure(Path("answers"), failure) for failure in failures[before:]]
        else:
            attempt.stage.play(task.answer)
        attempt.hand_in()
        lines += [f"task {number}: {mistake_text(mistake)}" for mistake in attempt.result.mistakes]
        if attempt.result.chosen.en:
            lines.append(f"task {number}, the answer: {attempt.result.answer.en}")
        if attempt.result.mistakes and (working := attempt.result.working.en):
            lines.append(f"task {number}, the working: {working}")
    result = attempt.outcome()
    summary = summary_text(result)
    if result.passed:
        return RunOutcome(drill.scenario.path, drill.title.en, summary, unmet, lines)
    return RunOutcome(
        drill.scenario.path, drill.title.en, summary, [f"  {s}" for s in lines] + unmet
    )


def summary_text(result: Result) -> str:
    text = f"seed {result.seed}, {result.score}% against a pass mark of {result.pass_mark}%"
    if critical := len(result.critical):
        text += f", {critical} critical error{'s' * (critical > 1)}"
    return text + f", {result.lost:,} yen lost" * bool(result.lost)


def mistake_text(mistake: Mistake) -> str:
    why = mistake.why
    weight = " (critical)" if mistake.critical else ""
    value = f" At stake: {mistake.yen:,} yen." if mistake.yen else ""
    cited = f" ({why.rule}, {why.mark})" if why.rule else ""
    return f"{mistake.code}{weight}: {why}{value}{cited}"
