"""Measures the real window. Each figure needs a process of its own: `python -m ...screen NAME`.

With no display, Qt's offscreen platform paints into memory.
"""

import asyncio
import json
import os
import sys
from datetime import datetime, timedelta
from statistics import quantiles
from time import perf_counter, time

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication
from qasync import QEventLoop

from engine.basics.clock import JST
from engine.basics.prices import decimal
from engine.messages.commands import Cancel, NewOrder
from terminal.cli.commands import _terminal_options
from terminal.panels.replay.autosave import Autosave
from terminal.shell.app import Terminal

START = datetime(2026, 12, 21, 9, tzinfo=JST)


def megabytes():
    """Resident now; 0 where there is no /proc."""
    try:
        with open("/proc/self/statm") as file:  # noqa: PTH123
            return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
    except OSError:
        return 0


class Paints(QObject):
    def __init__(self, widget):
        super().__init__()
        self.count = 0
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False

    async def after(self, seen):
        """Returns once a later paint than the `seen`th is finished."""
        while self.count == seen:
            await asyncio.sleep(0)


async def start_up(window):
    await Paints(window.ladders.first.view).after(0)
    seconds = time() - float(os.environ["LAUNCHED"])
    window.show_panel("products")
    window.show_panel("chain")
    await asyncio.sleep(2)
    return {"window_seconds": seconds, "memory_mb": megabytes()}


def fill_blotters(window, rows):
    """Each order and its cancellation make three rows: one of orders and two of messages."""
    contract, submit = window.seat.contract, window.host.simulation.submit
    price = decimal(contract.lower)
    with window.terminal.shared(Autosave).session.journal.together():
        for number in range(rows):
            submit(NewOrder("ALPHA", f"old{number}", contract.symbol, "buy", 1, price))
            submit(Cancel("ALPHA", f"old{number}"))
    window.host.publish()


class Clicker:
    """Places an order on a ladder and cancels it, and times the placing."""

    def __init__(self, window, view):
        self.bridge, self.view, self.paints = window.bridge, view, Paints(view)
        self.accepted = self.shown = None
        self.host.simulation.listeners.append(self.hear)
        self.bridge.heard.connect(self.panels_begin)

    def hear(self, entry):
        if entry.origin == "user" and type(entry.command) is NewOrder:
            self.accepted = entry.command.id, self.paints.count

    def panels_begin(self):
        """By now the ladder has been painted with the order in it, and no other panel has."""
        if self.accepted and self.shown is None:
            order, painted = self.accepted
            if self.paints.count > painted and order in self.host.simulation.market.orders:
                self.shown = perf_counter()

    async def click(self, pause):
        """Milliseconds until the ladder shows the order, and until every panel does."""
        from PySide6.QtTest import QTest

        def press():
            point = self.view.point_of("buy", self.view.places.prices()[-1])
            QTest.mouseClick(self.view, Qt.MouseButton.LeftButton, pos=point)
            done.set_result(perf_counter())

        self.view.recentre()
        self.accepted = self.shown = None
        loop = asyncio.get_running_loop()
        # The click arrives at a moment of its own, and waits for whatever the loop is doing.
        arrived, done = perf_counter() + pause, loop.create_future()
        timer = QTimer(singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(press)
        timer.start(round(1000 * pause))
        finished = await done
        assert self.shown
        self.seat.supervising.send(Cancel("ALPHA", self.accepted[0]))
        return 1000 * (self.shown - arrived), 1000 * (finished - arrived)


async def click_to_paint(window, clicks=300, crowd_rate=2000):
    host, view, heard = window.host, window.ladders.first.view, []
    window.settings.confirm = False
    window.ladders.open_all(["NK225MF-202703", "NK225MCF-202703", "TOPIXF-202703"])
    fill_blotters(window, 100_000)
    await asyncio.sleep(1)
    host.simulation.listeners.append(lambda entry: heard.append(entry.origin == "crowd"))
    host.simulation.run_until(host.simulation.market.now + timedelta(seconds=120))
    # A busy clock falls short of its speed, so ask for more. The rate reached is reported.
    host.speed = round(1.22 * crowd_rate * 120 / sum(heard))
    heard.clear()
    clicker, began = Clicker(window, view), perf_counter()
    delays = [await clicker.click(0.03 + number % 17 / 1000) for number in range(clicks)]
    ladder, panels = (quantiles(column, n=100) for column in zip(*delays, strict=True))
    rate = sum(heard) / (perf_counter() - began)
    return {
        "click_to_paint_p50_ms": ladder[49],
        "click_to_paint_p99_ms": ladder[98],
        "click_to_all_panels_p99_ms": panels[98],
        "crowd_commands_per_second": rate,
    }


async def endurance(window):
    """From the day open to the next, at top speed."""
    host, memory, longest, began = window.host, [], 0, perf_counter()
    host.speed = 600
    await asyncio.sleep(1)
    for hours in range(6, 25, 6):
        while host.simulation.market.now < START + timedelta(hours=hours):
            before = perf_counter()
            await asyncio.sleep(0.002)
            longest = max(longest, perf_counter() - before)
        memory.append(megabytes())
    figures = {f"endurance_mb_after_{6 * n}h": size for n, size in enumerate(memory, 1)}
    return figures | {
        "endurance_longest_stall_ms": 1000 * longest,
        "endurance_speed": 86400 / (perf_counter() - began),
    }


async def measure(name):
    start = None if name == "start_up" else START
    terminal = Terminal(_terminal_options([f"--start={start}", "--seed=1", "--lang=en"]))
    window = terminal.open()
    running = asyncio.create_task(terminal.run())
    if name != "start_up":
        window.showNormal()
        window.resize(1920, 1080)
        window.docks.arrange()
    figures = await globals()[name](window)
    terminal.quit()
    await running
    return figures


if __name__ == "__main__":
    application = QApplication([])
    application.setStyle("Fusion")
    application.setQuitOnLastWindowClosed(False)
    with QEventLoop(application) as loop:
        asyncio.set_event_loop(loop)
        print(json.dumps(loop.run_until_complete(measure(sys.argv[1]))))
