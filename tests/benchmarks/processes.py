"""Runs a benchmark's window in a process of its own, with a data folder of its own."""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory


def last_line(module, name, home, **settings):
    """What `python -m tests.benchmarks.MODULE NAME` prints last."""
    environment = os.environ | {"KITAHAMA_HOME": str(home)} | settings
    if sys.platform == "linux" and not (os.getenv("DISPLAY") or os.getenv("WAYLAND_DISPLAY")):
        environment["QT_QPA_PLATFORM"] = "offscreen"
    done = subprocess.run(
        [sys.executable, "-m", f"tests.benchmarks.{module}", name],
        cwd=Path(__file__).parents[2],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert not done.returncode, done.stderr
    return done.stdout.splitlines()[-1]


def in_window(name):
    with TemporaryDirectory() as home:
        return json.loads(last_line("screen", name, home))
