"""`kitahama run` for a drill, whose model answer is marked, and for a demo."""

from engine.host import Host
from engine.messages.events import Rejected
from engine.scenario.player import set_up
from engine.scenario.report import RunOutcome, describe_failure
from engine.simulation.simulation import Entry, Simulation
from engine.training.demos.programme import DemoProgramme
from engine.training.drills.answers import mistake_text
from engine.training.drills.attempt import Attempt
from engine.training.drills.programme import DrillProgramme
from engine.training.lessons import Demo, Drill
from engine.training.stage import BOOK_ID, OnRecord, Stage
from engine.views.records import ShowAccount, ShowContract, show


def run_lesson(
    lesson: Drill | Demo, simulation: Simulation | None = None, on_record: OnRecord | None = None
) -> RunOutcome:
    """`simulation` is the lesson's market, not yet begun. Nothing here winds it back."""
    market, path = simulation or set_up(lesson.scenario), lesson.scenario.path
    host = Host()
    refused: list[str] = []
    market.listeners.append(lambda entry: refused.extend(_refused_books(entry)))
    if isinstance(lesson, Drill):
        host.stage(drill := DrillProgramme(host, lesson, market, on_record))
        attempt = drill.attempt
        stage, failures = attempt.stage, _mark_model_answer(attempt)
        done = sum(result.done for result in attempt.results)
        summary = f"seed {lesson.seed}, {done} of {len(lesson.tasks)} tasks passed"
    else:
        host.stage(demo := DemoProgramme(host, lesson, market, on_record))
        stage, failures = demo.showing.stage, _play_scenes(demo)
        summary = f"{len(lesson.scenes)} scenes"
    failures += [describe_failure(path, failure) for failure in stage.player.failures]
    failures += [f"  {path}: a book's order was rejected: {why}" for why in refused[:1]]
    return RunOutcome(path, lesson.title.en, f"{summary}, {_expectations(stage)}", failures)


def _play_scenes(programme: DemoProgramme) -> list[str]:
    """Returns what would go wrong in front of an audience."""
    showing, failures = programme.showing, []
    path, stage = showing.demo.scenario.path, showing.stage
    for number, scene in enumerate(showing.demo.scenes, start=1):
        programme.forward(paced=False)
        market = stage.simulation.market
        shown: list[tuple[str, object]] = [("contract", ShowContract(scene.contract))]
        shown += [("account", ShowAccount(scene.desk, scene.customer))] * bool(scene.customer)
        failures += [
            f"  {path}: scene {number}: {record['message']}"
            for name, request in shown
            for record in show(market, name, request)
            if record["event"] == "rejected" and not market.expired.get(scene.contract)
        ]
    return failures + [
        f"  {path}:{line}: the step was rejected, and nothing expects that: {record['message']}"
        for line, record in stage.player.unexpected_rejections
        if not (record["id"] or "").startswith(BOOK_ID)
    ]


def _refused_books(entry: Entry) -> list[str]:
    """No expectation can follow each order of a `book` step, so a rejection fails the run."""
    return [
        str(event.why)
        for event in entry.events
        if isinstance(event, Rejected) and (event.id or "").startswith(BOOK_ID)
    ]


def _expectations(stage: Stage) -> str:
    player = stage.player
    return f"{player.met} of {player.met + len(player.failures)} expectations met"


def _mark_model_answer(attempt: Attempt) -> list[str]:
    """Stops at the first task that fails, since the later ones build on it."""
    for number, task in enumerate(attempt.drill.tasks, start=1):
        attempt.next_task()
        place = f"  {attempt.drill.scenario.path}:{task.line}: task {number}"
        if attempt.marker and attempt.marker.done:
            return [f"{place} is done before the trainee does anything"]
        if task.question:
            attempt.answer(task.question.answer)
        attempt.stage.play(task.answer)
        attempt.hand_in()
        if found := attempt.result.mistakes:
            return [f"{place}: the model answer is marked {mistake_text(one)}" for one in found]
    return []
