"""Measures the real window. Each figure needs a process of its own: `python -m ...screen NAME`.

With no display, Qt's offscreen platform paints into memory.
"""

import asyncio
import json
import os
import sys
from datetime import datetime, timedelta
from statistics import quantiles
from time import perf_counter

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from qasync import QEventLoop

from engine.basics.clock import JST
from engine.basics.prices import decimal
from engine.messages.commands import Cancel, NewOrder
from terminal.cli.options import terminal_options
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


async def memory(window):
    window.show_panel("products")
    window.show_panel("chain")
    await asyncio.sleep(2)
    return {"memory_mb": megabytes()}


def fill_blotters(window, rows):
    """Each order and its cancellation make three rows: one of orders and two of messages."""
    contract, submit = window.seat.contract, window.host.simulation.submit
    price = decimal(contract.lower)
    with window.terminal.features.autosave.session.journal.together():
        for number in range(rows):
            submit(NewOrder("ALPHA", f"old{number}", contract.symbol, "buy", 1, price))
            submit(Cancel("ALPHA", f"old{number}"))
    window.host.publish()


class Clicker(QObject):
    """Places an order on a ladder and cancels it, and times the placing."""

    def __init__(self, window, view):
        super().__init__()
        self.seat, self.host, self.view = window.seat, window.host, view
        self.ladder = Paints(view)
        self.blotter = Paints(window.show_panel("orders").table.viewport())
        self.order = self.shown = self.finished = None
        self.host.simulation.listeners.append(self.hear)
        window.bridge.frame.connect(self.panels_begin)
        window.installEventFilter(self)

    def hear(self, entry):
        if entry.origin == "user" and type(entry.command) is NewOrder:
            self.order = entry.command.id
            self.ladder.count = self.blotter.count = 0

    def panels_begin(self):
        """By now the ladder has been painted with the order in it."""
        if self.order and self.ladder.count and self.shown is None:
            self.shown, self.blotter.count = perf_counter(), 0

    def eventFilter(self, window, event):
        """Qt paints all that is out of date in a window on one request."""
        if event.type() != QEvent.Type.UpdateRequest:
            return False
        window.event(event)
        if self.shown and self.blotter.count and not self.finished.done():
            self.finished.set_result(perf_counter())
        return True

    async def click(self, pause):
        """Milliseconds until the ladder shows the order, and until every panel does."""

        def press():
            point = self.view.point_of("buy", self.view.places.prices()[-1])
            QTest.mouseClick(self.view, Qt.MouseButton.LeftButton, pos=point)

        self.view.recentre()
        self.order = self.shown = None
        # The click arrives at a moment of its own, and waits for whatever the loop is doing.
        arrived, self.finished = perf_counter() + pause, asyncio.Future()
        timer = QTimer(singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(press)
        timer.start(round(1000 * pause))
        finished = await asyncio.wait_for(self.finished, 10)
        self.seat.send(Cancel("ALPHA", self.order))
        return 1000 * (self.shown - arrived), 1000 * (finished - arrived)


async def click_to_paint(window, clicks=300, crowd_rate=2000):
    host, view, heard = window.host, window.ladders.first.view, []
    window.settings.confirm = False
    window.ladders.open_all(["NK225MF-202703", "NK225MCF-202703", "TOPIXF-202703"])
    fill_blotters(window, 100_000)
    await asyncio.sleep(1)
    host.simulation.listeners.append(lambda entry: heard.append(entry.origin == "crowd"))
    host.simulation.run_until(host.simulation.market.now + timedelta(seconds=120))
    # The crowd slows as the open recedes, so ask for more. The rate reached is reported.
    host.set_clock(speed=round(1.15 * crowd_rate * 120 / sum(heard)))
    heard.clear()
    clicker, began = Clicker(window, view), perf_counter()
    delays = [await clicker.click(0.03 + number % 17 / 1000) for number in range(clicks)]
    ladder, panels = (quantiles(column, n=100) for column in zip(*delays, strict=True))
    rate = sum(heard) / (perf_counter() - began)
    return {
        "click_to_paint_p50_ms": ladder[49],
        "click_to_paint_p99_ms": ladder[98],
        "click_to_all_panels_p50_ms": panels[49],
        "click_to_all_panels_p99_ms": panels[98],
        "crowd_commands_per_second": rate,
    }


async def endurance(window):
    """From the day open to the next, at top speed."""
    host, memory, longest, began = window.host, [], 0, perf_counter()
    host.set_clock(speed=600)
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


async def measure(work):
    terminal = Terminal(terminal_options([f"--start={START}", "--seed=1", "--lang=en"]))
    window = terminal.open()
    running = asyncio.create_task(terminal.run())
    window.showNormal()
    window.resize(1920, 1080)
    window.docks.arrange()
    figures = await work(window)
    terminal.quit()
    await running
    return figures


if __name__ == "__main__":
    application = QApplication([])
    application.setStyle("Fusion")
    application.setQuitOnLastWindowClosed(False)
    with QEventLoop(application) as loop:
        asyncio.set_event_loop(loop)
        work = {"memory": memory, "click_to_paint": click_to_paint, "endurance": endurance}
        print(json.dumps(loop.run_until_complete(measure(work[sys.argv[1]]))))
