"""The whole program, ended by the system."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from engine.recording import restore
from engine.recording.store import facts_of

PROGRAM = """
import signal, sys
from PySide6.QtCore import QCoreApplication, QTimer
from terminal.cli import main
from terminal.shell.app import Terminal
from tests.kit import order

def work(terminal):
    if sys.argv[1] == "full":
        terminal.host.recording.store._database.execute("PRAGMA max_page_count = 1")
    terminal.settings.theme = "light"
    seat = terminal.windows[0].seat
    for n in range(40):
        seat.send(order("ALPHA", f"b{n}", "buy", 1, 65000))
    QCoreApplication.exit()  # As at a log-off: no window is asked, and only aboutToQuit comes.

def start(terminal, open=Terminal.open):
    QTimer.singleShot(0, lambda: work(terminal))
    return open(terminal)

Terminal.open = start
market = "--start 2026-12-21T09:00 --reference NK225F-202703=65000"
sys.exit(main(f"{market} --crowd off --lang en".split()))
"""


@pytest.mark.parametrize(("disk", "status"), [("roomy", 0), ("full", 2)])
def test_a_log_off_keeps_the_orders_and_the_settings(tmp_path, disk, status):
    places = {"KITAHAMA_HOME": str(tmp_path), "TMPDIR": str(tmp_path)}
    ended = subprocess.run(
        [sys.executable, "-c", PROGRAM, disk],
        cwd=Path(__file__).parents[3],
        env=os.environ | places | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
    )
    assert (ended.returncode, "Traceback" in ended.stderr) == (status, False), ended.stderr
    (kept,) = tmp_path.glob("kitahama-*/*" if status else "recordings/*")
    assert (str(kept) in ended.stderr) == bool(status)
    assert facts_of(kept).closed
    assert sum(order.by == "ALPHA" for order in restore(kept).market.orders.values()) == 40
    settings = json.loads((tmp_path / "settings.json").read_text("utf-8"))
    assert settings["theme"] == "light" and settings["layout"]
