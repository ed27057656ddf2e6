"""The manual names everything that a file may hold, and its examples work."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from engine.host import Host
from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import SETUP_FIELDS, read_scenario
from engine.scenario.running import run_scenario
from engine.sheets.reading import read_order_file

ROOT = Path(__file__).parents[3]


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def test_every_field_of_the_set_up():
    section = page("scenarios.md").partition("## The set-up")[2].partition("\n## ")[0]
    assert {*SETUP_FIELDS, "steps"} <= set(re.findall(r"`(\w+)`", section))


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
