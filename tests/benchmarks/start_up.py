"""From launch to the first paint: the terminal and a bare PySide6 window, in turn."""

from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import time

from tests.benchmarks.processes import in_window, last_line

ROUNDS = 7


def launch(name, home):
    """Seconds by the wall clock, and of CPU time."""
    # Both keep their compiled modules, as an installed program does.
    compiled = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(Path(home, "compiled"))}
    launched = time()
    painted, cpu, *_ = last_line("first_paint", name, home, **compiled).split()
    return float(painted) - launched, float(cpu)


def figures():
    with TemporaryDirectory() as home:
        rounds = [(*launch("terminal", home), *launch("bare", home)) for _ in range(ROUNDS + 1)]
    del rounds[0]  # It compiled the modules.
    return {
        "window_seconds": median(ours for ours, _, _, _ in rounds),
        "bare_window_seconds": median(bare for _, _, bare, _ in rounds),
        "window_vs_bare": median(ours / bare for ours, _, bare, _ in rounds),
        "window_vs_bare_cpu": median(ours / bare for _, ours, _, bare in rounds),
    } | in_window("memory")
