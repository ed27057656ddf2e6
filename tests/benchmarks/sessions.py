"""The cost of recording, and of opening and rewinding a long session, in CPU time.

`python -m tests.benchmarks.sessions COMMANDS` measures a session of another length.
"""

import gc
import subprocess
import sys
import tracemalloc
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import process_time

from engine import NewOrder
from engine.exchange.builtin import built_in_setup
from engine.messages.commands import SetMood
from engine.recording import Recording
from engine.rulebook.loading import load_rulebook
from engine.simulation.simulation import Simulation
from tests.benchmarks import flow

# In a new process, so that imports and every cache count.
OPENING = """
import sys, time; started = time.process_time()
from pathlib import Path; from engine.recording import Recording
session = Recording.open(Path(sys.argv[1])); session.timeline.desk_events(session.store.end)
print(time.process_time() - started); session.close()
"""


def journaled_seconds(opening, commands):
    """The commands are one list, as an order file's are: packed in batches, with snapshots, and
    all on disk before the time is taken."""
    with TemporaryDirectory() as folder:
        simulation = Simulation.set_up(flow.SETUP)
        session = Recording.start(Path(folder, "flow.kitahama"), simulation, flow.SETUP)

        def play(part):
            with session.journal.together():
                flow.play_ours(simulation.submit, part)

        play(opening)
        seconds = flow.cpu_seconds(lambda: play(commands))
        assert session.store.end.entry == len(opening) + len(commands)
        session.close()
    return seconds


def write_long_session(path, commands):
    """The built-in market with a volatile crowd, and a desk's order every ten seconds."""
    setup = built_in_setup(load_rulebook(), datetime.fromisoformat("2026-12-21 08:44+09:00"), 1)
    simulation = Simulation.set_up(setup)
    session = Recording.start(path, simulation, setup)
    simulation.begin()
    simulation.submit(SetMood("volatile"))
    while (done := session.store.end.entry) < commands:
        simulation.run_until(simulation.now + timedelta(seconds=10))
        symbol = simulation.market.boards["NK225F"].lead
        side = "buy" if done % 2 else "sell"
        simulation.submit(NewOrder("ALPHA", f"o{done}", symbol, side, 1, None))
    session.close()


def seek(session, entry):
    timeline, started = session.timeline, process_time()
    place = timeline.place_after(entry)
    timeline.desk_events(place)
    assert timeline.view(place).exact
    return process_time() - started


def hardest_moments(store):
    """Just before each of the last ten snapshots: the largest state, and the most to replay."""
    entries = [store.end.entry]
    while len(entries) <= 10 and entries[-1] > 0:
        entries.append(store.snapshot_before(store.end._replace(entry=entries[-1]))[0] - 1)
    return [entry for entry in entries[1:] if entry > 0]


def megabytes(path):
    """The most that Python holds while a session is opened and rewound a few times."""
    gc.collect()
    tracemalloc.start()
    session, random = Recording.open(path), Random(2)
    for _ in range(5):
        seek(session, random.randrange(session.store.end.entry))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    session.close()
    return peak / 1e6


def long_session(commands):
    with TemporaryDirectory() as folder:
        short, long = Path(folder, "short.kitahama"), Path(folder, "long.kitahama")
        write_long_session(short, commands // 10)
        write_long_session(long, commands)
        opening = subprocess.check_output(
            [sys.executable, "-c", OPENING, long], cwd=Path(__file__).parents[2]
        )
        session, random = Recording.open(long), Random(1)
        session.timeline.desk_events(session.store.end)
        entries = [random.randrange(session.store.end.entry) for _ in range(30)]
        seeks = [seek(session, entry) for entry in entries + hardest_moments(session.store)]
        session.close()
        return {
            "session_open_s": float(opening),
            "session_seek_worst_s": max(seeks),
            "session_file_mb": long.stat().st_size / 1e6,
            "session_memory_mb": megabytes(long),
            "session_memory_tenth_mb": megabytes(short),
        }


def figures() -> dict[str, float]:
    rate, _, ratio = flow.against_peer(journaled_seconds, *flow.order_flow(200_000), rounds=3)
    return {"journaled_vs_peer": ratio, "journaled_per_s": rate} | long_session(1_000_000)


if __name__ == "__main__":
    measured = long_session(int(sys.argv[1])) if sys.argv[1:] else figures()
    for name, figure in measured.items():
        print(f"{name:26}{figure:12,.2f}")
