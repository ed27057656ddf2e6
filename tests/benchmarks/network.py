"""A class across two network namespaces, joined by a slow line that loses packets.

`python -m tests.benchmarks.network` needs Linux, root, and Debian's vde-switch and vde-wirefilter.
The namespaces are its own, and have no way out.
"""

import asyncio
import json
import os
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, sleep

from engine.classroom.link import Address
from engine.classroom.remote import join
from engine.messages.events import Accepted
from terminal import __version__
from tests.kit import NK, only, order

LINE = "-d", "80+20", "-l", "2", "-b", "32K"  # each way: ms, per cent lost, and bytes a second
HISTORY = 4000  # orders, which take longer to arrive than the keep-alive allows for silence
OLD, NEW = "10.77.0.1", "fd77::1"


def run(*command):
    subprocess.run(command, check=True)


async def sit(port, code):
    """In the seats' namespace."""
    began, found = perf_counter(), {}
    long = await join(Address(OLD, int(port)), __version__, code, "long", "ALPHA")
    found["history_seconds"] = perf_counter() - began
    assert len(only(Accepted, long.history)) == HISTORY
    seat, drops, waits = await join(Address(NEW, int(port)), __version__, code, "new"), [], []
    seat.on_change = lambda: seat.lost and drops.append(seat.lost)
    connection, desk = seat.connect(), seat.state.desk
    for number in range(40):
        began = perf_counter()
        assert only(Accepted, await connection.send(order(desk, f"o{number}", "buy", 1, 64000)))
        waits.append(perf_counter() - began)
    assert not drops
    found |= {"median_ms": 1000 * sorted(waits)[20], "slowest_ms": 1000 * max(waits)}

    run("ip", "link", "set", "far", "down")
    began, reply = perf_counter(), connection.send(order(desk, "cut", "buy", 1, 64000))
    while not seat.lost:
        await asyncio.sleep(0.05)
    found["noticed_seconds"] = perf_counter() - began
    run("ip", "link", "set", "far", "up")
    (refused,) = await reply
    assert refused.reason == "line_down" and len(only(Accepted, seat.history)) == 40
    found["back_seconds"] = perf_counter() - began - found["noticed_seconds"]
    print(json.dumps(found, indent=2))


def main():
    near, far = (f"kitahama-{os.getpid()}-{end}" for end in ("host", "seats"))
    with ExitStack() as closing:
        folder = Path(closing.enter_context(TemporaryDirectory()))

        def start(*command, **terms):
            started = subprocess.Popen(["ip", "netns", "exec", near, *map(str, command)], **terms)
            closing.callback(started.wait)
            closing.callback(started.kill)
            return started

        for name in (near, far):
            run("ip", "netns", "add", name)
            closing.callback(run, "ip", "netns", "del", name)
        for tap in ("near", "far"):
            run("ip", "-n", near, "tuntap", "add", tap, "mode", "tap")
        quiet = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL}
        start("vde_switch", "--hub", "--tap", "near", "--sock", folder / "hub", **quiet)
        sleep(1)
        start("wirefilter", "-v", f"{folder / 'hub'}:tap://far", *LINE, **quiet)
        sleep(1)
        run("ip", "-n", near, "link", "set", "far", "netns", far)
        run("ip", "netns", "exec", far, "sysctl", "-qw", "net.ipv6.conf.far.keep_addr_on_down=1")
        for name, tap, last in ((near, "near", "1"), (far, "far", "2")):
            run("ip", "-n", name, "address", "add", f"{OLD[:-1]}{last}/24", "dev", tap)
            run("ip", "-n", name, "address", "add", f"{NEW[:-1]}{last}/64", "dev", tap, "nodad")
            run("ip", "-n", name, "link", "set", tap, "up")

        bid = f"do: order, by: ALPHA, symbol: {NK}, side: buy, qty: 1, price: 64000"
        steps = "".join(f"  - {{{bid}, id: h{number}}}\n" for number in range(HISTORY))
        market = folder / "market.yaml"
        market.write_text(f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\nsteps:\n{steps}")
        serving = "serve", market, "--class-port", 0, "--listen", "::"
        host = start(sys.executable, "-m", "terminal", *serving, stdout=subprocess.PIPE)
        ready = json.loads(host.stdout.readline())
        seats = sys.executable, "-m", __spec__.name, str(ready["class_port"]), ready["code"]
        run("ip", "netns", "exec", far, *seats)


if __name__ == "__main__":
    asyncio.run(asyncio.wait_for(sit(*sys.argv[1:]), 240)) if sys.argv[1:] else main()
