"""`kitahama run --report`."""

from argparse import Namespace
from datetime import datetime
from pathlib import Path

from engine.basics.errors import InputError
from engine.evidence.gathering import Evidence
from engine.evidence.words import Wording
from engine.evidence.writing import check_name, write_evidence
from engine.messages.commands import GiveVerdict
from engine.recording import Store
from engine.scenario.reading import Scenario
from engine.scenario.report import Outcome
from engine.simulation.simulation import Entry, Simulation
from terminal import __version__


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
        self._setup = None
        if self.paths and self._resumed:
            with Store(self._resumed) as store:
                self._setup = store.setup

    def follow(self, scenario: Scenario, simulation: Simulation) -> None:
        if self.paths and (setup := self._setup or scenario.setup):
            self.markets.append(evidence := Evidence.following(simulation, scenario.title, setup))
            if self._resumed:
                evidence.notes.append(f"Played on from the end of {self._resumed.name}")

    def conclude(self, outcome: Outcome, is_lesson: bool, now: datetime) -> None:
        """A drill is marked as a whole, and not by expectations."""
        if self.paths:
            evidence = self.markets[-1]
            evidence.title = outcome.title
            evidence.notes += outcome.notes
            if is_lesson:
                text = " ".join([outcome.summary, *outcome.failures])
                evidence.hear(Entry(now, "user", GiveVerdict(not outcome.failures, text=text), []))

    def write(self) -> None:
        words = Wording(__version__, datetime.now().astimezone())
        for path in self.paths:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise InputError(f"cannot be written: {error.strerror}", path) from None
            write_evidence(path, self.markets, words)
