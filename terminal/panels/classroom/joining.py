"""This terminal as a seat in a class. Its own market stands paused meanwhile."""

from pathlib import Path
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from engine.basics.errors import InputError, message
from engine.classroom.lessons import file_of
from engine.classroom.link import Address
from engine.classroom.remote import ClassClient, join
from engine.classroom.wire import Assignment, Report
from engine.host import SUPERVISOR
from engine.views.boards import listed
from engine.views.depth import depth
from engine.views.quotes import quote_or_main
from terminal import __version__
from terminal.client.bridge import Bridge
from terminal.look.home import data_folder
from terminal.look.secret import seat_token
from terminal.panels.classroom.feed import ClassFeed
from terminal.panels.classroom.reports import ProgressReporter
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.trainer import Trainer
from terminal.widgets.dialogs import attempt
from terminal.workspace import Application, Role, Venue

_REPORT_MILLISECONDS: Final = 500


class Joining(QObject):
    changed = Signal()

    def __init__(self, terminal: Application, trainer: Trainer, shifts: ShiftRunner) -> None:
        super().__init__(terminal)
        self.terminal, self._trainer, self._shifts = terminal, trainer, shifts
        self.client: ClassClient | None = None
        self.venue: Venue | None = None  # the class's
        self._lesson: Assignment | None = None
        self._path: Path | None = None  # of that
        self._scene = -1
        self._reporter = ProgressReporter(trainer, shifts)
        self._reports: dict[int, Report] = {}  # the latest of each attempt at it
        self._was_connected = False
        self.feed = ClassFeed(lambda: self.client)
        self.changed.connect(self.feed.follow)
        terminal.before_quitting.append(self._hang_up)
        trainer.changed.connect(self._report)
        shifts.changed.connect(self._report)
        self._timer = QTimer(self, interval=_REPORT_MILLISECONDS)
        self._timer.timeout.connect(self._report)
        self._timer.start()

    @property
    def is_aside(self) -> bool:
        """For a lesson, on a market of its own."""
        return bool(self.client) and self.terminal.venue is not self.venue

    @property
    def is_at_lesson(self) -> bool:
        """The trainee may have left it for something else."""
        attempt, showing, sitting = (
            self._trainer.attempt,
            self._trainer.showing,
            self._shifts.sitting,
        )
        running = (
            attempt.drill if attempt else showing.demo if showing else sitting and sitting.shift
        )
        return bool(self.is_aside and running and running.scenario.path == self._path)

    async def join(self, address: Address, code: str, name: str, desk: str) -> None:
        """Raises InputError. `go_in` then opens the window."""
        client = await join(address, __version__, code, name, desk, seat_token(name))
        try:
            if not await _prime(client):
                changed = message("The host has changed its market. Try again.")
                raise client.lost or InputError(changed)
        except BaseException:
            await client.leave()
            raise
        if client.state.desk == SUPERVISOR:
            self.venue = Venue(Role.INSTRUCTOR, client.look_at, Bridge(client.connect(), self))
        else:
            self.venue = Venue(Role.TRAINEE, lambda _: client.connect(), None)
        self.client, client.on_change = client, self._on_change
        self._lesson = self._path = None

    def go_in(self) -> None:
        if self.client and self.venue:
            self.terminal.host.set_clock(paused=True)
            self.terminal.move_to(self.venue, self.client.state.desk or self.client.rules.desks[0])
            self._on_change()

    def leave(self) -> None:
        client, was_aside = self.client, self.is_aside
        self.client = self.venue = None
        if not was_aside:
            self._go_home()
        self.changed.emit()
        if client:
            client.on_change = lambda: None
            self.terminal.spawn(client.leave())

    async def _hang_up(self) -> None:
        if self.client:
            await self.client.leave()

    def _go_home(self) -> None:
        terminal = self.terminal
        terminal.move_to(terminal.home, terminal.bridge.connection.rules.desks[0])

    def _on_change(self) -> None:
        if not (client := self.client):
            return
        if client.state.lesson != self._lesson:
            self._lesson, self._path, self._reports = client.state.lesson, None, {}
            if self._lesson:
                self.begin_lesson()
            elif self.is_aside:
                self.come_back()
        if client.state.scene != self._scene:
            self._turn_to(client.state.scene)
        if client.connected and not self._was_connected:  # They may have been lost with the line.
            for report in self._reports.values():
                client.link.post(report)
        self._was_connected = client.connected
        self.changed.emit()

    def come_back(self) -> None:
        """What was done of the lesson is kept among the trainee's own results."""
        self.terminal.spawn(self._come_back(self._lesson))

    async def _come_back(self, lesson: Assignment | None) -> None:
        if client := self.client:
            await _prime(client)  # If the line is down, the window opens on the old prices.
        if self.is_aside and self._lesson == lesson:
            self.terminal.new_market()
            self.go_in()

    def begin_lesson(self) -> None:
        def begin() -> None:
            assert lesson and client
            self._path = file_of(lesson, client.lesson_text, data_folder() / "class")
            runner = self._shifts if lesson.form == "shift" else self._trainer
            runner.open(self._path, lesson.seed)
            self._turn_to(client.state.scene)

        if (lesson := self._lesson) and (client := self.client):
            if not self.is_aside:
                self._go_home()
            attempt(self.terminal.windows[0], begin)
            self.changed.emit()

    def _turn_to(self, place: int) -> None:
        """Of a demo, wherever the trainee has turned to meanwhile."""
        self._scene, trainer = place, self._trainer
        if self.is_aside and (showing := trainer.showing):
            scenes = len(showing.demo.scenes)
            for _ in range(2 * scenes):  # One that is still playing takes a turn to finish.
                if showing.place != (wanted := min(max(place, -1), scenes - 1)):
                    trainer.go_on() if showing.place < wanted else trainer.go_back()

    def _report(self) -> None:
        if self.client and self._lesson and self._path and self.is_aside:
            report = self._reporter.report(self._lesson.number, self._path)
            if report and report != self._reports.get(report.attempt):
                self._reports[report.attempt] = report
                self.client.link.post(report)


async def _prime(client: ClassClient) -> bool:
    """A window is built around a contract, and cannot wait for it."""
    first = await client.ask(quote_or_main, "")
    book = await client.ask(depth, first.symbol if first else "")
    boards = await client.ask(listed)
    if first and book and boards:
        client.looks.prime(quote_or_main, ("",), first)
        client.looks.prime(depth, (first.symbol,), book)
        client.looks.prime(listed, (), boards)
    return bool(first and book and boards)
