"""The manual names everything that a file may hold, and its examples work."""

import re
from dataclasses import replace
from pathlib import Path
from typing import get_args

import pytest

from engine.basics.terms import RejectReason
from engine.host import Host
from engine.messages.commands import COMMANDS
from engine.messages.fields import fields_of
from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import SETUP_FIELDS, read_scenario
from engine.scenario.running import run_scenario
from engine.sheets.reading import read_order_file
from engine.views.records import RECORD_FIELDS, SHOWS

ROOT = Path(__file__).parents[3]


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def table(heading):
    """The rows under a heading of the scenario manual: their other cells, by their name."""
    section = page("scenarios.md").partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    rows = (line.split("|")[1:] for line in section.splitlines() if line.startswith("| `"))
    cells = {
        first.strip(" `†"): ([cell.strip(" `") for cell in rest], "†" in first)
        for first, *rest in rows
    }
    return {name: row for name, row in cells.items() if name not in ("do", "show", "event")}


def signature(kind):
    fields = fields_of(kind).values()
    optional = " ".join(field.name for field in fields if not field.required)
    required = " ".join(field.name for field in fields if field.required)
    return f"{required} [{optional}]".strip() if optional else required


def test_every_field_of_the_set_up():
    assert table("The set-up").keys() == {*SETUP_FIELDS, "steps"}


def test_every_command_with_its_fields():
    written = {name: cells[0] for name, (cells, _) in table("Commands").items()}
    assert written == {name: signature(kind) for name, kind in COMMANDS.items()}


def test_every_view_with_its_fields():
    written = {name: cells[0] for name, (cells, _) in table("Views").items()}
    assert written == {name: signature(view.request) for name, view in SHOWS.items()}


def test_every_record_with_its_fields():
    written = {}
    for name, (cells, explained) in (table("Records") | table("Views")).items():
        names = " ".join(
            [*cells[: 1 + (name in SHOWS)], "time step", "rule mark message" * explained]
        )
        written[name] = set(re.findall(r"\w+", names))
    assert written == {name: set(fields) for name, fields in RECORD_FIELDS.items()}


def test_every_reason_for_a_rejection():
    written = re.findall(r"\w+", page("scenarios.md").partition("## Rejection reasons")[2])
    assert set(get_args(RejectReason)) - set(written) == set()


@pytest.fixture
def example(tmp_path):
    def saved(name, language):
        path = tmp_path / f"example.{language}"
        path.write_text(re.search(f"```{language}\n(.*?)```", page(name), re.S)[1], "utf-8")
        return path

    return saved


def played(scenario, player, sheet):
    host = Host()
    return run_scenario(host, ScenarioProgramme(host, scenario, player, is_new=True), sheet)


def test_the_example_of_a_test_sheet_passes(example):
    scenario = read_scenario(example("scenarios.md", "yaml"))
    sheet = read_order_file(example("testing.md", "csv")).whole()
    outcome = played(replace(scenario, steps=[]), Player(set_up(scenario)), sheet)
    assert outcome.summary.endswith("5 of 5 expectations met, 2 of 2 cases passed")


def test_the_examples_work_together(example):
    scenario = read_scenario(example("scenarios.md", "yaml"))
    player = Player(set_up(scenario))
    outcome = played(scenario, player, read_order_file(example("files.md", "csv")).whole())
    assert (player.met, outcome.failures) == (3, [])
    assert [(record["event"], record["qty"]) for record in player.latest] == [
        ("accepted", 3),
        ("trade", 3),
    ]
    rules = load_rulebook(example("files.md", "toml"))
    assert (rules.products["KANSAIF"].unit.value, rules.desks[-1]) == (500, "ECHO")
