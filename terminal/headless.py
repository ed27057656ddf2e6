"""`kitahama run`."""

import json
import sys
from argparse import Namespace

from engine.errors import InputError
from engine.records import Record, plain_value
from engine.scenario.player import Player, set_up
from engine.scenario.reading import Scenario, read_scenario
from engine.scenario.report import Outcome, describe_failure, junit
from engine.simulation import Simulation


def run(options: Namespace) -> int:
    scenarios = [read_scenario(path) for path in options.files]
    simulations = [set_up(scenario) for scenario in scenarios]
    report = sys.stderr if options.events else sys.stdout
    outcomes = []
    for scenario, simulation in zip(scenarios, simulations, strict=True):
        outcomes.append(_play(scenario, simulation, options))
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


def _print_record(record: Record) -> None:
    print(json.dumps(record, default=plain_value))


def _play(scenario: Scenario, simulation: Simulation, options: Namespace) -> Outcome:
    player = Player(simulation, _print_record) if options.events else Player(simulation)
    player.begin()
    for step in scenario.steps:
        player.play(step)
    expected = player.met + len(player.failures)
    summary = f"{player.played} steps, {player.met} of {expected} expectations met"
    failures = [describe_failure(scenario.path, failure) for failure in player.failures]
    return Outcome(scenario.path, scenario.title, summary, failures)
