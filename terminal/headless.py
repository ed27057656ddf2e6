"""`kitahama run`."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Final, NamedTuple

from engine.errors import InputError
from engine.files.session import SUFFIX, Session, Store, restore
from engine.records import Record, plain_value
from engine.scenario.player import Player, set_up
from engine.scenario.reading import Do, Scenario, read_order_steps, read_scenario
from engine.scenario.report import Outcome, describe_failure, junit
from engine.simulation import Simulation
from engine.training.lessons import Demo, Drill
from engine.training.reading import read_lesson
from engine.training.running import run_lesson

_MOST_REJECTIONS: Final = 8  # of an order file's, that the report lists


class _Job(NamedTuple):
    scenario: Scenario
    lesson: Drill | Demo | None
    simulation: Simulation
    orders: Sequence[Do] = ()


def run(options: Namespace) -> int:
    if options.save and len(options.files) > 1:
        raise InputError("saves one session, so give one scenario", field="--save")
    if options.junit:
        _check_report_path(options.junit, options.save)
    jobs = [_prepare(path, options) for path in options.files]
    report = sys.stderr if options.events else sys.stdout
    outcomes = []
    for job in jobs:
        outcomes.append(_play(job, options))
        print(outcomes[-1], file=report)
    failed = sum(bool(outcome.failures) for outcome in outcomes)
    if len(outcomes) > 1:
        print(f"{len(outcomes) - failed} passed, {failed} failed", file=report)
    if options.junit:
        try:
            options.junit.parent.mkdir(parents=True, exist_ok=True)
            options.junit.write_bytes(junit(outcomes))
        except OSError as error:
            raise InputError(f"cannot be written: {error.strerror}", options.junit) from None
    return 1 if failed else 0


def _check_report_path(path: Path, saved: Path | None) -> None:
    """`--junit *.yaml` is an easy slip, and must not cost the first scenario."""
    if saved and saved.resolve() == path.resolve():
        raise InputError("names the same file as --save", field="--junit")
    try:
        if path.suffix.lower() != ".xml" and path.is_file():
            with path.open("rb") as old:
                if old.read(5) not in (b"", b"<?xml"):
                    raise InputError("is not a JUnit report, so it is not overwritten", path)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", path) from None


def _prepare(path: Path, options: Namespace) -> _Job:
    """Reads all that a run needs, so that a fault in any file plays nothing."""
    if path.suffix == SUFFIX:
        raise InputError("is a session; play a scenario on it with --resume", path)
    if lesson := read_lesson(path, options.seed):
        if options.orders or options.resume:
            raise InputError("is a drill or a demo, which takes no --orders or --resume", path)
        return _Job(lesson.scenario, lesson, set_up(lesson.scenario))
    scenario = read_scenario(path)
    if scenario.setup and options.seed is not None:
        scenario = replace(scenario, setup=replace(scenario.setup, seed=options.seed))
    simulation = restore(options.resume) if options.resume else set_up(scenario)
    if options.orders:
        return _Job(scenario, None, simulation, read_order_steps(options.orders))
    return _Job(scenario, None, simulation)


@contextmanager
def _saving(job: _Job, options: Namespace) -> Iterator[Session | None]:
    path, resumed = options.save, options.resume
    if not path:
        yield None
        return
    if resumed:
        if not (path.exists() and path.samefile(resumed)):
            with Store(resumed) as original:
                original.copy(path, automatic=False, until=None)
        session = Session.open(path)
    else:
        assert job.scenario.setup  # or it could not have been set up
        session = Session.start(path, job.simulation, job.scenario.setup)
    session.journal.sync = False  # A run can be repeated after a power cut, and need not wait.
    # Unless records are printed as they come, nothing is shown as accepted before the end.
    with closing(session), nullcontext() if options.events else session.journal.together():
        yield session


def _play(job: _Job, options: Namespace) -> Outcome:
    with _saving(job, options) as session:
        simulation = session.simulation if session else job.simulation

        def on_record(record: Record) -> None:
            if session:
                session.journal.check()  # What is printed has been saved.
            if options.events:
                print(json.dumps(record, default=plain_value))

        if job.lesson:
            return run_lesson(job.lesson, simulation, on_record)
        scenario, player = job.scenario, Player(simulation, on_record)
        if not options.resume:
            player.begin()
        for step in scenario.steps:
            player.play(step)
        notes = [*scenario.notes, *(_enter(job.orders, player, options.orders))]
    expected = player.met + len(player.failures)
    summary = f"{player.played} steps, {player.met} of {expected} expectations met"
    failures = [describe_failure(scenario.path, failure) for failure in player.failures]
    return Outcome(scenario.path, scenario.title, summary, failures, notes)


def _enter(orders: Sequence[Do], player: Player, path: Path) -> list[str]:
    """A rejection is no failure, but an order file has no expectation that would show it."""
    rejections = []
    for step in orders:
        player.play(step)
        rejections += [
            f"{path}:{step.line}: {record['reason']}: {record['message']}"
            for record in player.latest
            if record["event"] == "rejected"
        ]
    count = f"{path}: {len(rejections)} of {len(orders)} commands were rejected"
    return [count, *rejections[:_MOST_REJECTIONS]] if orders else []
