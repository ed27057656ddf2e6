"""The real window on the real qasync loop, worked by mouse and keyboard."""

import asyncio
import os
from argparse import Namespace
from datetime import datetime

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt
from qasync import QEventLoop

from engine.basics.clock import JST
from engine.files.new_market import NewMarket
from terminal.cli.options import terminal_options
from terminal.shell.app import Terminal
from tests.kit import setup
from tests.terminal.hands import Hand

# The system's own file dialog runs outside Qt, where a test can neither work it nor close it.
QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)


def complete(loop, awaitable):
    """Between runs the loop stays current, as Qt's event processing also steps its tasks.

    qasync's `run_until_complete` ends by processing events with no current loop, which kills any
    task whose turn falls there, such as the clock's.
    """
    task = asyncio.ensure_future(awaitable, loop=loop)
    task.add_done_callback(lambda _: loop.stop())
    try:
        loop.run_forever()
    finally:
        asyncio._set_running_loop(loop)
    QCoreApplication.processEvents()
    return task.result()


@pytest.fixture(scope="session")
def loop(qapp):
    qapp.setStyle("Fusion")
    qapp.setQuitOnLastWindowClosed(False)
    with QEventLoop(qapp) as made:
        asyncio.set_event_loop(made)
        yield made
    asyncio.set_event_loop(None)


@pytest.fixture
def until(loop):
    """`until(condition)` runs the loop, and so the clock, until the condition holds.

    It looks at every turn of the loop, so a test that needs a later frame fails on any machine.
    """

    def run(condition, seconds=20):
        async def wait():
            async with asyncio.timeout(seconds):
                await asyncio.sleep(0.02)
                while not condition():
                    await asyncio.sleep(0)

        complete(loop, wait())

    return run


@pytest.fixture
def launch(qapp, qtbot, loop, tmp_path, monkeypatch):
    """`launch(**options)` opens a terminal on the built-in market, with a home of its own."""
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path / "home"))
    asyncio._set_running_loop(loop)
    running = []

    def open_terminal(**options):
        start = datetime(2026, 12, 21, 9, tzinfo=JST)
        defaults = vars(terminal_options([])) | {"start": start, "seed": 1, "lang": "en"}
        terminal = Terminal(Namespace(**defaults | options))
        terminal.task = loop.create_task(terminal.run())
        running.append(terminal)
        window = terminal.open()
        window.showNormal()
        window.resize(1366, 768)
        window.docks.arrange()
        window.activateWindow()
        qapp.processEvents()
        return window

    yield open_terminal
    for terminal in running:
        terminal.quit()
        terminal.done.set()
        complete(loop, terminal.task)
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for widget in qapp.topLevelWidgets():  # What a test showed alone, the next must not find.
        widget.hide()
    asyncio._set_running_loop(None)


@pytest.fixture
def window(launch, until):
    """ALPHA's window at 09:00 with empty books, no crowd, and the clock paused."""
    with pytest.MonkeyPatch.context() as patch:  # The built-in market is slow to start.
        patch.setattr(
            Terminal, "plan", lambda *_: NewMarket(setup(), setup().start.replace(tzinfo=JST), None)
        )
        made = launch(paused=True)
    until(lambda: True)
    made.ladders.first.view.recentre()
    return made


@pytest.fixture
def hand(window):
    return Hand(window)


@pytest.fixture
def sent(window, monkeypatch):
    """Every command that the screen sends from now on."""
    commands, send = [], window.seat.send

    def note(command, *args, **kwargs):
        commands.append(command)
        return send(command, *args, **kwargs)

    monkeypatch.setattr(window.seat, "send", note)
    return commands
