"""The running terminal: its windows, its settings and its event loop."""

import asyncio
import gc
import os
import signal
import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import Final

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from qasync import QEventLoop

from engine.basics.errors import InputError, alternatives, message
from engine.basics.text import plain
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from terminal.look.settings import load_settings
from terminal.look.theme import apply_theme
from terminal.look.words import say_fault, system_language, tr, use_language
from terminal.shell.faults import Faults
from terminal.shell.features import Features
from terminal.shell.window import Window
from terminal.widgets.dialogs import attempt, tell
from terminal.widgets.intent import guard_input
from terminal.workspace import Application, Venue

_RETRY_MILLISECONDS: Final = 100


class Terminal(Application):
    def __init__(self, options: Namespace) -> None:
        settings, damaged = load_settings()
        super().__init__(options, settings)
        guard_input()
        self.windows: list[Window] = []  # type: ignore[assignment]
        self.faults = Faults(lambda text: self._tell(tr("Unexpected error"), text))
        self.done = asyncio.Event()
        self._notes: list[str] = []
        self.has_finished = False
        self._use_language(options.lang or self.settings.language or system_language())
        if damaged:
            self._notes.append(
                tr("Some settings could not be read. The old file is kept as {file}.", file=damaged)
            )
        self.rules = self._own_rules(options.rules)
        self.features = Features(self)

    async def start(self) -> None:
        """As the command line says. Raises InputError before any window has opened."""
        if self.options.join is None and self.options.class_port is None:
            self.open()
            return
        from terminal.panels.classroom.starting import start  # late, for a quick start

        await start(self, self.features.classes.membership, self.open)

    def open(self) -> Window:
        options = self.options
        desk = self._first_desk()
        self.start_market(self.plan(self.first_request()), options.paused)
        if options.save and not options.file:
            self._save()
        window = self.open_window(desk)
        if options.file:
            window.open_file(options.file)
            self.bridge.frame.connect(self._once_open)
        self._show_notes()
        self.opened.emit()
        return window

    def _first_desk(self) -> str:
        desks, desk = self.rules.desks, plain(self.options.desk or "").upper()
        if desk and desk not in desks:
            cause = message("there is no {name!r}{hint}", name=desk, hint=alternatives(desk, desks))
            raise InputError(cause, field="--desk")
        return desk or desks[0]

    def _save(self) -> None:
        if session := self.host.recording:
            session.save_as(self.options.save)
            self.features.autosave.remember(self.options.save)

    def _once_open(self) -> None:
        """A session is read in the background."""
        if not self.host.busy and self.windows:
            self.bridge.frame.disconnect(self._once_open)
            if self.options.desk:
                QTimer.singleShot(0, self.windows[0], self._sit_as_asked)
            if self.options.save:
                QTimer.singleShot(0, self, lambda: attempt(self.windows[0], self._save))

    def _sit_as_asked(self) -> None:
        """A file chooses a desk itself, which only a lesson may insist on."""
        seat, desk = self.windows[0].seat, self._first_desk()
        if desk in seat.rules.desks and not self.exercise:
            seat.sit_at(desk)
        elif desk != seat.desk:
            text = tr(
                "This file has no seat at {asked}. You are {desk}.", asked=desk, desk=seat.desk
            )
            self._tell("Kitahama", text)

    def open_window(self, desk: str) -> Window:
        window = Window(self, desk, self, self.features)
        window.closed.connect(lambda: self._forget(window))
        self.windows.append(window)
        window.place(remembered=len(self.windows) == 1)
        return window

    def move_to(self, venue: Venue, desk: str) -> None:
        old, self.windows, self.venue = self.windows, [], venue
        if old:
            old[0].remember()
        self.open_window(desk)
        for window in old:
            window.close()

    def change_language(self, language: str) -> None:
        """Builds the windows again, on the same market, once none has anything left to send."""
        self.settings.language = "ja" if language == "ja" else "en"
        if busy := next((w for w in self.windows if w.seat.is_sending), None):
            busy.seat.notify(tr("The language will change once the waiting order has gone."))
        self._rebuild_windows()

    def _rebuild_windows(self) -> None:
        if any(window.seat.is_sending for window in self.windows):
            QTimer.singleShot(_RETRY_MILLISECONDS, self.windows[0], self._rebuild_windows)
            return
        self.windows[0].remember()
        old, self.windows = self.windows, []
        self._use_language(self.settings.language or "en")
        for window in old:
            rebuilt = self.open_window(window.seat.desk)
            rebuilt.seat.choose(window.seat.symbol)
            for name, dock in rebuilt.docks.all.items():
                dock.take_over(window.docks.all[name])
            window.close()
            rebuilt.bridge.redraw()
        self._show_notes()

    def quit(self) -> None:
        for window in reversed(self.windows[:]):
            window.close()

    async def run(self) -> None:
        """Until the last window closes."""
        gc.freeze()  # Searching all that start-up made for garbage would stall the screen.
        gc.enable()
        clock = asyncio.create_task(self.host.run())
        await self.done.wait()
        for close in self.before_quitting:
            await close()
        clock.cancel()
        await asyncio.gather(clock, return_exceptions=True)
        self.finish()

    def finish(self) -> None:
        """Keeps the session and the settings. It awaits nothing, as the system may not wait."""
        if self.has_finished:
            return
        self.has_finished = True
        self.quit()
        gc.unfreeze()
        self.host.end_programmes()
        self.ending.emit()
        self.quitting.emit()
        with suppress(OSError):  # A read-only home costs the preferences, and nothing else.
            self.settings.save()

    def _use_language(self, language: str) -> None:
        if not use_language(language):
            self._notes.append(
                "No Japanese font is installed, so the terminal stays in English. Noto Sans CJK "
                "is a free one."
            )
        apply_theme(self.settings)

    def _own_rules(self, given: Path | None) -> Rulebook:
        if given or not self.settings.rules_file:
            return load_rulebook(given)
        try:
            return load_rulebook(Path(self.settings.rules_file))
        except InputError as error:
            self._notes.append(
                tr("Your own rules were not loaded. {cause}", cause=say_fault(error))
            )
            return load_rulebook()

    def _show_notes(self) -> None:
        if self._notes:
            self._tell("Kitahama", "\n\n".join(self._notes))
            self._notes.clear()

    def _tell(self, heading: str, text: str) -> None:
        if self.windows:
            tell(self.windows[0], heading, text)
        else:
            print(text, file=sys.stderr)

    def _forget(self, window: Window) -> None:
        if window in self.windows:
            if window is self.windows[0]:
                window.remember()
            self.windows.remove(window)
            if not self.windows:
                self.done.set()


def open_terminal(options: Namespace) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's pool would only slow the start.
    application = QApplication.instance() or QApplication(["kitahama"])
    assert isinstance(application, QApplication)
    application.setApplicationName("Kitahama")
    application.setStyle("Fusion")
    application.setQuitOnLastWindowClosed(False)  # Nothing can be awaited once Qt has quit.

    with QEventLoop(application) as loop:
        asyncio.set_event_loop(loop)
        terminal = Terminal(options)

        async def main() -> None:
            await terminal.start()
            sys.excepthook = terminal.faults.report
            application.aboutToQuit.connect(terminal.finish)  # all that a log-off may give
            for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
                number = getattr(signal, name, None)
                is_nohup = (
                    name == "SIGHUP" and number and signal.getsignal(number) == signal.SIG_IGN
                )
                if number and not is_nohup:
                    signal.signal(number, lambda *_: loop.call_soon(terminal.quit))
            await terminal.run()

        running = loop.create_task(main())
        running.add_done_callback(lambda _: loop.stop())
        loop.run_forever()
        if running.done():
            running.result()
        else:  # The system has quit Qt, and with it the loop.
            for task in (tasks := asyncio.all_tasks(loop)):
                task.cancel()
            loop.run_until_complete(asyncio.gather(*tasks, return_exceptions=True))
    return 2 if terminal.features.autosave.has_lost else 0
