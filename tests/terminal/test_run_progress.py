import sys
from datetime import datetime
from itertools import count

import pytest

from engine.messages.commands import Clock
from terminal.cli.progress import showing_progress
from tests.kit import simulation


@pytest.mark.parametrize("on_terminal", [True, False])
def test_a_long_jump_shows_its_date_on_a_terminal_only(on_terminal, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: on_terminal)
    sim = simulation()
    with showing_progress(sim, count().__next__):
        sim.submit(Clock(datetime(2026, 12, 23, 9)))
    shown = capsys.readouterr().err
    if on_terminal:
        assert "At 2026-12-22 15:45, going to 2026-12-23. Ctrl+C stops." in shown
        assert not shown.split("\r")[-2].strip(), "the line is wiped for the report"
    else:
        assert shown == ""
