"""One client against `kitahama serve`, on loopback and by the wall clock."""

import json
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Thread
from time import perf_counter

from tests.fix_client import Client, terms

SERVE = ("serve", "--fix-port", "0", "--start", "2026-12-21 09:00", "--seed", "1", "--crowd", "off")
PINGS, STREAMED = 2000, 10_000


@contextmanager
def logged_on(*options):
    command = [sys.executable, "-m", "terminal", *SERVE, *options]
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], stdout=subprocess.PIPE) as server:
        try:
            client = Client(json.loads(server.stdout.readline())["fix_port"])
            client.log_on()
            with client.socket:
                yield client
        finally:
            server.terminate()


def orders(client, count):
    """Three in four rest, and every fourth trades with one of them."""
    return [
        client.message("D", **terms(str(number), side=1 if number % 4 else 2))
        for number in range(1, count + 1)
    ]


def round_trips():
    with logged_on() as client:
        times = []
        for raw in orders(client, PINGS):
            started = perf_counter()
            client.write(raw)
            told = client.receive()
            times.append(1000 * (perf_counter() - started))
            told.has(ExecType=0)
            for _ in range(2 * (told.Side == "2")):
                client.receive().has(ExecType="F")
    return times


def recorded_rate():
    with TemporaryDirectory() as folder, logged_on("--save", f"{folder}/fix.kitahama") as client:
        stream = b"".join(orders(client, STREAMED)) + client.message("5")
        sending = Thread(target=client.socket.sendall, args=(stream,))
        started = perf_counter()
        sending.start()
        answers = b"".join(iter(lambda: client.socket.recv(1 << 20), b""))
        seconds = perf_counter() - started
        sending.join()
    assert answers.count(b"\x01150=0\x01") == STREAMED
    return STREAMED / seconds


def figures():
    times = round_trips()
    return {
        "fix_acknowledgement_median_ms": median(times),
        "fix_acknowledgement_p99_ms": quantiles(times, n=100)[-1],
        "fix_recorded_orders_per_second": recorded_rate(),
    }
