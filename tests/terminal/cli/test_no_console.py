"""From an icon on Windows there is no console: what would be printed is shown, and logged."""

import sys
from contextlib import redirect_stderr, redirect_stdout

import pytest

from terminal import __version__
from terminal.cli import main, no_console


@pytest.fixture
def start(tmp_path, monkeypatch):
    """`start(*arguments)` gives the exit status and the one box that was shown."""
    boxes = []
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(no_console, "_show", lambda text, icon=0: boxes.append(text))
    monkeypatch.setattr("terminal.cli.display.check_display", lambda: None)

    def run(*arguments):
        with redirect_stdout(None), redirect_stderr(None):
            status = main(arguments)
        (box,) = boxes
        return status, box

    return run


def test_a_missing_library_is_shown_and_its_traceback_logged(start, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "terminal.shell.app", None)
    status, box = start()
    log = tmp_path / "home" / "errors.log"
    assert status == 1 and "ModuleNotFoundError" in box and str(log) in box
    assert "Traceback" in log.read_text("utf-8") and "Traceback" not in box


def test_a_wrong_argument_is_shown_and_logged(start, tmp_path):
    status, box = start("--seed", "多い")
    assert status == 2 and "多い" in box
    assert "多い" in (tmp_path / "home" / "errors.log").read_text("utf-8")


def test_an_error_is_shown_even_where_no_log_can_be_written(start, tmp_path):
    (tmp_path / "home").write_text("a file in the folder's place")
    status, box = start("run", str(tmp_path / "absent.yaml"))
    assert status == 2 and "absent.yaml" in box and "errors.log" not in box


def test_the_version_is_shown_and_is_no_error(start, tmp_path):
    assert start("--version") == (0, f"kitahama {__version__}")
    assert not (tmp_path / "home").exists()
