"""What the window's start does without."""

import gc

from terminal.cli import main
from tests.benchmarks.processes import last_line

# Each is slow to import, and is imported by the first thing that needs it. numpy is not among them,
# as it invents the night whose volumes and last price the first ladder shows.
LATE = (
    *("pyqtgraph", "openpyxl", "yaml", "websockets", "simplefix", "xml"),
    *("engine.classroom", "engine.fix"),
    *("engine.scenario.recorder", "engine.training", "engine.sheets.reading"),
)


def test_the_first_paint_waits_for_no_heavy_module(tmp_path):
    loaded = last_line("first_paint", "terminal", tmp_path, QT_QPA_PLATFORM="offscreen").split()
    assert "terminal.shell.window" in loaded
    assert [name for name in LATE if name in loaded] == []


def test_garbage_is_collected_again_once_a_command_has_started(monkeypatch):
    monkeypatch.setattr("terminal.cli.run.run", lambda options: gc.isenabled())
    monkeypatch.setattr("terminal.cli.serve.serve", lambda options: gc.isenabled())
    assert main(["run", "test.yaml"]) and main(["serve"])


def test_garbage_is_collected_again_once_the_window_is_up(launch, until):
    gc.disable()
    try:
        launch()
        until(gc.isenabled)
        assert gc.isenabled()
    finally:
        gc.enable()
