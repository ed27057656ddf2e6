"""`kitahama run` for a shift: the model operator's rehearsal, or a sitting from a file."""

from collections.abc import Iterator, Sequence

from engine.host import Host
from engine.messages.events import Rejected, parties
from engine.scenario.report import RunOutcome, describe_failure
from engine.simulation.simulation import Entry, Simulation
from engine.training.drills.answers import mistake_text, summary_text
from engine.training.results.results import Result
from engine.training.shifts.answers import ShiftAnswer, WrittenOperator
from engine.training.shifts.model_operator import ModelOperator
from engine.training.shifts.programme import ShiftProgramme
from engine.training.shifts.script import Shift
from engine.training.stage import OnRecord
from engine.views.records import records_of


def run_shift(
    shift: Shift,
    simulation: Simulation | None = None,
    on_record: OnRecord | None = None,
    answers: Sequence[ShiftAnswer] | None = None,
    version: str = "",
) -> RunOutcome:
    """Without `answers`, it fails unless the model operator makes no mistake at all."""
    host, path = Host(), shift.scenario.path
    sitting = ShiftProgramme(host, shift, simulation, on_record)
    refused: list[Rejected] = []  # of the script's own steps
    host.follow(
        lambda entry: refused.extend(e for e in entry.events if type(e) is Rejected and not e.by)
    )
    if on_record:
        host.follow(lambda entry: _record_fills(entry, sitting, on_record))
    host.stage(sitting)
    host.act(lambda: sitting.start("model" if answers is None else "file", version))
    model = ModelOperator(sitting)
    host.stage(model if answers is None else WrittenOperator(sitting, answers))
    host.play_out()
    result = sitting.outcome()
    found = [*findings_text(result)]
    if answers is not None:
        failures = [f"  {line}" for line in found or [summary_text(result)]]
        if result.passed:
            return RunOutcome(path, shift.title.en, summary_text(result), [], found)
        return RunOutcome(path, shift.title.en, summary_text(result), failures)
    failures = [f"  {path}: {doubt}" for doubt in model.doubts]
    failures += [f"  {path}: {e.time:%H:%M:%S}: a step was rejected: {e.why}" for e in refused]
    failures += [f"  {path}: the model is marked at {line}" for line in found]
    failures += [describe_failure(path, failure) for failure in sitting.player.failures]
    done, asked = sitting.progress
    summary = f"seed {shift.seed}, {done} of {asked} requests done, {result.score}%"
    return RunOutcome(path, shift.title.en, summary, failures)


def _record_fills(entry: Entry, sitting: ShiftProgramme, on_record: OnRecord) -> None:
    """What happens to the desk between two steps. The player records what a step sets off."""
    if not sitting.player.simulation.is_submitting:
        ours = (event for event in entry.events if sitting.shift.desk in parties(event))
        for record in records_of(ours):
            on_record(record | {"step": sitting.player.played})


def findings_text(result: Result) -> Iterator[str]:
    """The verdict's, and then the slips."""
    for mistake in (*result.harms, *(m for task in result.tasks for m in task.mistakes)):
        yield f"{mistake.time:%H:%M:%S}: {mistake_text(mistake)}"
