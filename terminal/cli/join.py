"""`kitahama run --join`: a scenario's steps as a seat in a class."""

import asyncio
import json
import sys
from argparse import Namespace
from pathlib import Path

from engine.basics.errors import InputError, message
from engine.classroom.link import parse_address
from engine.classroom.remote import join
from engine.classroom.script import SeatPlayer
from engine.messages.commands import sender_of
from engine.scenario.reading import Do, Scenario, Show, read_scenario
from engine.scenario.report import RunOutcome
from engine.scenario.running import outcome_of
from engine.training.reading import read_lesson
from engine.views.records import Record, plain_value
from terminal import __version__
from terminal.cli import console
from terminal.look.secret import seat_token


def read_for_seat(path: Path) -> Scenario:
    if read_lesson(path):
        raise InputError(message("is a drill or a demo, which needs a market of its own"), path)
    return read_scenario(path)


def play_as_seat(scenario: Scenario, options: Namespace) -> RunOutcome:
    def on_record(record: Record) -> None:
        if options.events:
            console.say(json.dumps(record, default=plain_value), sys.stdout)
            console.flush()

    address, desk = parse_address(options.join), options.desk or _first_desk(scenario)
    name = options.name or ""
    token = seat_token(name) if name else ""  # One with no name is nobody in particular.
    with asyncio.Runner() as runner:
        client = runner.run(join(address, __version__, options.code, name, desk, token))
        try:
            player = SeatPlayer(client, runner, on_record)
            player.plan(scenario.steps)
            for step in scenario.steps:
                player.play(step)
            return outcome_of(scenario, player)
        finally:
            runner.run(client.leave())


def _first_desk(scenario: Scenario) -> str:
    sent = (
        step.command if isinstance(step, Do) else step.request
        for step in scenario.steps
        if isinstance(step, Do | Show)
    )
    return next(filter(None, map(sender_of, sent)), "")
