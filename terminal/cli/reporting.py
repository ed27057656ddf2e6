"""`kitahama run --report` and `kitahama report`."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from engine.basics.errors import InputError
from engine.evidence.cases import NO_PASS
from engine.evidence.gathering import Evidence
from engine.evidence.words import Wording
from engine.evidence.writing import check_name, write_evidence
from engine.messages.commands import DescribeTest, GiveVerdict
from engine.recording import Store
from engine.scenario.reading import Scenario
from engine.scenario.report import RunOutcome, tallied
from engine.simulation.simulation import Entry, Simulation
from terminal import __version__
from terminal.cli import console


class Reporter:
    """Does nothing unless a report is wanted."""

    def __init__(self, options: Namespace) -> None:
        """A name that cannot be used is refused before anything plays."""
        self.paths: list[Path] = options.report
        self.markets: list[Evidence] = []
        self._resumed: Path | None = options.resume
        others = {p.resolve() for p in (options.save, options.junit, options.orders) if p}
        for path in self.paths:
            if path.resolve() in others:
                raise InputError("names a file that the run uses otherwise", field="--report")
            check_name(path)
        self._setup, self._head = None, head_of(options)
        if self.paths and self._resumed:
            with Store(self._resumed) as store:
                self._setup = store.setup

    def follow(self, scenario: Scenario, simulation: Simulation) -> None:
        if self.paths and (setup := self._setup or scenario.setup):
            self.markets.append(evidence := Evidence.following(simulation, scenario.title, setup))
            evidence.head = self._head
            if self._resumed:
                evidence.notes.append(f"Played on from the end of {self._resumed.name}")

    def conclude(self, outcome: RunOutcome, is_lesson: bool, now: datetime) -> None:
        """A drill is marked as a whole, and not by expectations."""
        if self.paths:
            evidence = self.markets[-1]
            evidence.title = outcome.title
            evidence.notes += outcome.notes
            if is_lesson:
                text = " ".join([outcome.summary, *outcome.failures])
                evidence.hear(Entry(now, "user", GiveVerdict(not outcome.failures, text=text), []))

    def write(self) -> None:
        write_reports(self.paths, self.markets)


def head_of(options: Namespace) -> DescribeTest:
    return DescribeTest(*(getattr(options, name) for name in DescribeTest._fields))


def evidence_in(store: Store, title: str) -> Evidence:
    """With its FIX traffic."""
    from engine.fix.decoding import remarks_of  # Late: `run` needs nothing of FIX.

    return Evidence.recorded(store, title, remarks_of(store))


def write_reports(paths: Sequence[Path], markets: Sequence[Evidence]) -> None:
    words = Wording(__version__, datetime.now().astimezone())
    for path in paths:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot be written: {error.strerror}", path) from None
        write_evidence(path, markets, words)


def report(options: Namespace) -> int:
    for path in options.files:
        check_name(path)
    with Store(options.session) as store:
        evidence = evidence_in(store, options.session.stem)
        evidence.hear(Entry(store.end.time, "user", head_of(options), []))
    write_reports(options.files, [evidence])
    if evidence.tally.counted:
        told = str(tallied(options.session, evidence.title, "as recorded", evidence.tally, {}))
    else:
        told = f"{options.session}: nothing in it was checked"
    console.say(told, sys.stdout)
    return int(evidence.tally.result in NO_PASS)
