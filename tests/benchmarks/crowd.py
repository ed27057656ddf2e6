"""The crowd of model 3 without a screen, in CPU time: a recorded day, a crash, and the start."""

import gc
import subprocess
import sys
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time

from engine.exchange.builtin import built_in_setup
from engine.messages.commands import Provoke, Watch
from engine.recording import Recording
from engine.rulebook.loading import load_rulebook
from engine.simulation.simulation import Simulation

START = datetime.fromisoformat("2026-12-22 08:00+09:00")
# In a new process, so that loading numpy counts.
MORNING = """
import sys, time; from dataclasses import replace
from tests.benchmarks.crowd import START, Simulation, built_in_setup, load_rulebook
setup = built_in_setup(load_rulebook(), START.replace(hour=13), 1)
started = time.process_time()
Simulation.set_up(replace(setup, crowd_model=int(sys.argv[1]))).begin()
print(time.process_time() - started)
"""


def played(start, length, commands=(), model=3):
    """Its speed, and the longest that the market worked without letting a click in."""
    setup, longest = replace(built_in_setup(load_rulebook(), start, 1), crowd_model=model), 0
    with TemporaryDirectory() as folder:
        simulation = Simulation.set_up(setup)
        session = Recording.start(Path(folder, "day.kitahama"), simulation, setup)
        simulation.begin()
        for command in commands:
            simulation.submit(command)
        gc.freeze()  # as the terminal does
        started = last = process_time()

        def between_instants():
            nonlocal last, longest
            longest, last = max(longest, process_time() - last), process_time()
            return True

        simulation.run_until(start + length, between_instants)
        seconds = process_time() - started
        session.close()
    return length.total_seconds() / seconds, 1000 * longest


def start_seconds(model):
    command, root = [sys.executable, "-c", MORNING, str(model)], Path(__file__).parents[2]
    return median(float(subprocess.check_output(command, cwd=root)) for _ in range(5))


def figures():
    day, stall = played(START, timedelta(days=1))
    events = Watch("NK225E-202703"), Provoke("scb", "NK225F-202703", "down", Decimal(60))
    crash, crash_stall = played(START.replace(hour=9), timedelta(minutes=30), events)
    return {
        "crowd_day_speed": day,
        "crowd_day_longest_step_ms": stall,
        "crowd_crash_speed": crash,
        "crowd_crash_longest_step_ms": crash_stall,
        "crowd_morning_seconds": start_seconds(3) - start_seconds(2),
    }
