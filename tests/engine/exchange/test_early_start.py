"""A market that starts before the hours changed says that it has today's rules."""

import pytest

from engine.messages.commands import SetMood
from engine.messages.events import Notice
from engine.simulation.simulation import Simulation
from terminal.cli import main
from tests.kit import only, setup

STARTS = [("2024-11-04 23:59", True), ("2024-11-05 00:00", False)]


@pytest.mark.parametrize(("start", "noted"), STARTS)
def test_the_market_says_so_once(start, noted):
    sim = Simulation.set_up(setup(start, reference={}))
    assert [notice.topic for notice in only(Notice, sim.begin())] == ["announcement"] * noted
    assert sim.submit(SetMood("off")) == []


@pytest.mark.parametrize(("start", "noted"), STARTS)
def test_a_run_notes_it_and_no_expectation_sees_it(start, noted, tmp_path, capsys):
    path = tmp_path / "early.yaml"
    path.write_text(f"start: {start}\nsteps: [{{do: mood, mood: off}}, {{expect_no: notice}}]")
    assert main(["run", str(path)]) == 0
    assert ("note: This market starts before 2024-11-05" in capsys.readouterr().out) == noted


@pytest.mark.parametrize(
    ("year", "noted"), [(2025, True), (2026, False), (2027, False), (2028, True)]
)
def test_a_run_notes_a_year_whose_holiday_trading_is_unknown(year, noted, tmp_path, capsys):
    (path := tmp_path / "market.yaml").write_text(f"start: {year}-06-02 09:00")
    assert main(["run", str(path)]) == 0
    assert (f"holiday trading in {year} are not known" in capsys.readouterr().out) == noted
