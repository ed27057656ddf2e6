"""`kitahama run`."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from engine.basics.errors import InputError
from engine.basics.whole_file import written_whole
from engine.host import Host
from engine.messages.events import Event
from engine.recording import SUFFIX, Recording, Store, lacks_log, restore
from engine.recording.database import sparing
from engine.scenario.player import Player, set_up
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import Scenario, read_scenario
from engine.scenario.report import RunOutcome, junit
from engine.scenario.running import run_scenario
from engine.sheets.reading import OrderSheet, read_order_file
from engine.sheets.rows import Reading
from engine.simulation.simulation import Simulation
from engine.training.drills.answers import TaskAnswer, read_answers, run_answers
from engine.training.lessons import Demo, Drill
from engine.training.reading import read_lesson
from engine.training.running import run_lesson
from engine.training.shifts.answers import ShiftAnswer, read_shift_answers
from engine.training.shifts.reading import read_shift
from engine.training.shifts.running import run_shift
from engine.training.shifts.script import Shift
from engine.views.records import Record, plain_value
from terminal import __version__
from terminal.cli import console
from terminal.cli.interruption import Interruption, Stopped
from terminal.cli.progress import showing_progress
from terminal.cli.reporting import Reporter


class _Job(NamedTuple):
    scenario: Scenario
    lesson: Drill | Demo | Shift | None
    simulation: Simulation
    orders: OrderSheet | None = None
    answers: list[TaskAnswer] | None = None
    sitting: list[ShiftAnswer] | None = None


def run(options: Namespace) -> int:
    with Interruption() as interruption:
        return _run(options, interruption)


def _run(options: Namespace, interruption: Interruption) -> int:
    if options.save and len(options.files) > 1:
        raise InputError("saves one session, so give one scenario", field="--save")
    if options.junit:
        check_junit_path(options.junit, options.save)
    reporter = Reporter(options)
    report = sys.stderr if options.events else sys.stdout
    outcomes = []
    if options.join is not None:
        from terminal.cli.join import play_as_seat, read_for_seat

        for scenario in [read_for_seat(path) for path in options.files]:
            outcomes.append(play_as_seat(scenario, options))
            console.say(str(outcomes[-1]), report)
    else:
        for job in [_prepare(path, options) for path in options.files]:
            with interruption.deferred():
                outcomes.append(_play(job, options, interruption, reporter))
                reporter.conclude(outcomes[-1], bool(job.lesson), job.simulation.now)
                console.say(str(outcomes[-1]), report)
    failed = sum(bool(outcome.failures) for outcome in outcomes)
    if len(outcomes) > 1:
        console.say(f"{len(outcomes) - failed} passed, {failed} failed", report)
    if options.junit:
        write_junit(options.junit, junit(outcomes))
    reporter.write()
    console.flush()
    return 1 if failed else 0


def write_junit(path: Path, report: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():  # A pipe is written to, and never replaced.
            console.flush()
            with console.reader_may_leave():
                path.write_bytes(report)
        else:
            with written_whole(path) as file:
                file.write(report)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", path) from None


def check_junit_path(path: Path, saved: Path | None) -> None:
    """`--junit *.yaml` is an easy slip, and must not cost the first scenario."""
    if saved and saved.resolve() == path.resolve():
        raise InputError("names the same file as --save", field="--junit")
    try:
        if path.is_dir():
            raise InputError("is a folder", path)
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
    lesson = read_shift(path, options.seed) or read_lesson(path, options.seed)
    if options.answers and not isinstance(lesson, Drill | Shift):
        raise InputError("is not a drill or a shift, so it takes no --answers", path)
    if options.answers and options.save and isinstance(lesson, Drill):
        raise InputError("may wind the market back, so it takes no --save", field="--answers")
    if lesson:
        if options.orders or options.resume:
            raise InputError("is a lesson, which takes no --orders or --resume", path)
        answers = sitting = None
        if options.answers and isinstance(lesson, Shift):
            sitting = read_shift_answers(options.answers, lesson)
        if options.answers and isinstance(lesson, Drill):
            answers = read_answers(options.answers, lesson)
        return _Job(
            lesson.scenario, lesson, set_up(lesson.scenario), answers=answers, sitting=sitting
        )
    scenario = read_scenario(path)
    if scenario.setup and options.seed is not None:
        scenario = replace(scenario, setup=replace(scenario.setup, seed=options.seed))
    if options.resume and lacks_log(options.resume):
        console.complain(
            f"{options.resume}: was copied while it was open, without its -wal file, so its latest "
            "commands may be missing"
        )
    simulation = restore(options.resume) if options.resume else set_up(scenario)
    if options.orders:
        reading = Reading.for_market(simulation.market)._replace(meanings=dict(options.column))
        return _Job(scenario, None, simulation, read_order_file(options.orders, reading).whole())
    return _Job(scenario, None, simulation)


@contextmanager
def _saving(job: _Job, options: Namespace) -> Iterator[Recording | None]:
    if not options.save:
        yield None
        return
    with ExitStack() as stack:
        # Opened before the name to save under is taken, which may be the same.
        original = stack.enter_context(Store(options.resume)) if options.resume else None
        path = stack.enter_context(sparing(options.save))
        if original:
            original.copy(path, automatic=False, until=None)
            original.close()
            session = Recording.open(path)
        else:
            assert job.scenario.setup  # or it could not have been set up
            session = Recording.start(path, job.simulation, job.scenario.setup)
        # Nothing is shown before a flush, and a run can be repeated after a power cut.
        session.journal.sync = session.journal.eager = False
        try:
            yield session
        except BaseException as error:
            if path != options.save:
                console.complain(f"{options.save} is unchanged; the run so far is in {path}")
            if isinstance(error, Stopped):
                session.close()
            else:
                session.abandon()
            raise
        session.close()


def _play(
    job: _Job, options: Namespace, interruption: Interruption, reporter: Reporter
) -> RunOutcome:
    with _saving(job, options) as session, ExitStack() as stack:
        simulation = session.simulation if session else job.simulation
        if not (options.events and sys.stdout.isatty()):  # Records show progress themselves.
            stack.enter_context(showing_progress(simulation))
        rest = simulation.at_rest

        def between_commands() -> None:
            rest()
            interruption.check()

        def on_record(record: Record) -> None:
            if session:
                if options.events and session.journal.is_behind:
                    session.journal.flush()
                session.journal.check()  # What is printed has been saved.
            if options.events:
                console.say(json.dumps(record, default=plain_value), sys.stdout)

        simulation.at_rest = between_commands
        reporter.follow(job.scenario, simulation)
        if job.answers and isinstance(job.lesson, Drill):
            return run_answers(job.lesson, job.answers, simulation, on_record)
        if isinstance(job.lesson, Shift):
            return run_shift(job.lesson, simulation, on_record, job.sitting, __version__)
        if job.lesson:
            return run_lesson(job.lesson, simulation, on_record)
        scenario, player = job.scenario, Player(simulation, on_record)
        player.gives_verdicts = bool(reporter.paths or session)
        host = Host()
        if options.resume:
            host.load(simulation, _desk_events(options.resume, session) if job.orders else ())
        programme = ScenarioProgramme(host, scenario, player, is_new=not options.resume)
        return run_scenario(host, programme, job.orders)


def _desk_events(path: Path, session: Recording | None) -> list[Event]:
    """A sheet may check an order that was entered before the session was saved."""
    with nullcontext(session.store) if session else Store(path) as store:
        return [event for _, entry in store.entries(crowd=False) for event in entry.events]
