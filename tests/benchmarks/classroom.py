"""A class in a shift, on the loopback: `kitahama serve` in one process, and its seats in this one.

`python -m tests.benchmarks.classroom SECONDS` measures for another length of time.
"""

import asyncio
import gc
import json
import os
import subprocess
import sys
from itertools import count
from pathlib import Path
from random import Random
from statistics import quantiles
from tempfile import TemporaryDirectory
from time import perf_counter

from engine.basics.prices import decimal
from engine.classroom import link
from engine.classroom.remote import join
from engine.classroom.wire import SetClock
from engine.host import Listener
from engine.host.ports import LOOPBACK
from engine.messages.commands import Cancel, NewOrder
from engine.messages.events import rejection_in
from engine.training.shifts.reading import SHIFTS
from engine.views.depth import depth
from terminal import __version__

ROOT = Path(__file__).parents[2]
SEATS, ORDERS_A_SECOND, WARM_UP = 40, 2, 3
LADDERS = "NK225F-202703", "NK225MF-202703"
MOST_OPEN = 10  # of one seat; beyond it, each new order is followed by a cancellation


class Ladders(Listener):
    def __init__(self, connection):
        self.connection, connection.listener = connection, self
        connection.subscribe(LADDERS)

    def on_frame(self, urgent, changed):
        self.seen = [self.connection.look(depth, symbol) for symbol in LADDERS]


class CountingFrame(link.HostFrame):
    @classmethod
    def model_validate_json(cls, text):
        RECEIVED.append(len(text))
        return super().model_validate_json(text)


RECEIVED = []


async def trade(client, waits, random):
    connection = client.connect()
    ladders, desk, due = Ladders(connection), connection.desk, perf_counter() + 1 + random.random()
    for number in count():
        await asyncio.sleep(due - perf_counter())
        due += 1 / ORDERS_A_SECOND
        if not (seen := ladders.seen[number % 2]):
            continue
        quote, side = seen.quote, random.choice(("buy", "sell"))
        away = random.randint(-1, 4) * (-1 if side == "buy" else 1)
        price = decimal(quote.grid.nearest(quote.mark)) + 10 * away
        sent = perf_counter()
        events = await connection.send(NewOrder(desk, f"o{number}", quote.symbol, side, 1, price))
        waits.append(perf_counter() - sent)
        assert not rejection_in(events), events
        if len(seen.own) > MOST_OPEN / 2:
            connection.send(Cancel(desk, seen.own[-1].id))


def cpu_seconds(pid):
    """Only Linux tells of a process that is still running."""
    if sys.platform != "linux":
        return float("nan")
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


async def measure(host, seconds, with_worst):
    ready, waits = json.loads(host.stdout.readline()), []
    address = link.Address(LOOPBACK, ready["class_port"])
    seats = range(SEATS - with_worst)
    clients = [await join(address, __version__, ready["code"], f"seat {n}") for n in seats]
    boss = await join(address, __version__, ready["supervisor_code"])
    async with asyncio.timeout(60):
        while not all(client.shift for client in clients):
            await asyncio.sleep(0.1)
    boss.instruct(SetClock(paused=False))
    gc.disable()  # A search of forty seats' memory would be counted as the host's delay.
    tasks = [asyncio.create_task(trade(v, waits, Random(n))) for n, v in enumerate(clients)]
    await asyncio.sleep(WARM_UP)
    if with_worst:  # Its first seconds are its worst, with its budget whole.
        command = sys.executable, "-m", "tests.benchmarks.worst_seat", str(address.port)
        worst = subprocess.Popen([*command, ready["code"]], cwd=ROOT)
    waits.clear()
    RECEIVED.clear()
    used = cpu_seconds(host.pid)
    done, _ = await asyncio.wait(tasks, timeout=seconds)
    used = cpu_seconds(host.pid) - used
    gc.enable()
    if with_worst:
        worst.kill()
        worst.wait()
    for task in done:
        task.result()
    cuts = quantiles(waits, n=100)
    found = {
        "class_orders_per_s": len(waits) / seconds,
        "class_acknowledgement_median_ms": 1000 * cuts[49],
        "class_acknowledgement_p99_ms": 1000 * cuts[98],
        "class_host_cores": used / seconds,
        "class_bytes_per_s_for_one_seat": sum(RECEIVED) / seconds / SEATS,
    }
    for task in tasks:
        task.cancel()
    for client in (*clients, boss):
        await client.leave()
    if with_worst:
        kept = "class_acknowledgement_p99_ms", "class_host_cores"
        return {name.replace("class", "class_worst"): found[name] for name in kept}
    return found


def figures(seconds=30):
    link.HostFrame = CountingFrame
    return held(seconds, with_worst=False) | held(seconds, with_worst=True)


def held(seconds, with_worst):
    with TemporaryDirectory() as folder:
        market = SHIFTS / "8-busy.yaml", "--seed", "1", "--paused"
        command = [sys.executable, "-m", "terminal", "serve", *market, "--class-port", "0"]
        command += ["--save", Path(folder, "class.kitahama")]
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as host:
            try:
                return asyncio.run(measure(host, seconds, with_worst))
            finally:
                host.terminate()


if __name__ == "__main__":
    print(json.dumps(figures(*map(float, sys.argv[1:])), indent=2))
