"""This terminal as a seat in a class. Its own market stands paused meanwhile."""

from PySide6.QtCore import QObject, Signal

from engine.basics.errors import InputError, message
from engine.classroom.link import Address
from engine.classroom.remote import Visit, join
from engine.classroom.wire import Lesson, Report
from engine.host import SUPERVISOR
from engine.views.boards import listed
from engine.views.depth import depth
from engine.views.quotes import quote_or_main
from terminal import __version__
from terminal.client.bridge import Bridge
from terminal.look.words import tr
from terminal.panels.classroom import lessons
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Application, Role, Venue


class Joining(QObject):
    changed = Signal()

    def __init__(self, terminal: Application, trainer: Trainer, shifts: ShiftRunner) -> None:
        super().__init__(terminal)
        self.terminal, self._trainer, self._shifts = terminal, trainer, shifts
        self.visit: Visit | None = None
        self.venue: Venue | None = None  # the class's
        self.dismissed = 0  # how many of the instructor's messages have been read
        self._lesson: Lesson | None = None
        self._report: Report | None = None
        terminal.before_quitting.append(self._hang_up)
        terminal.bridge.frame.connect(self._follow_lesson)

    @property
    def is_aside(self) -> bool:
        """For a lesson, on a market of its own."""
        return bool(self.visit) and self.terminal.venue is not self.venue

    async def join(self, address: Address, code: str, name: str, desk: str) -> None:
        """Raises InputError. `go_in` then opens the window."""
        visit = await join(address, __version__, code, name, desk)
        try:
            if not await _prime(visit):
                changed = message("The host has changed its market. Try again.")
                raise visit.lost or InputError(changed)
        except BaseException:
            await visit.leave()
            raise
        if visit.sitting.desk == SUPERVISOR:
            self.venue = Venue(Role.INSTRUCTOR, visit.look_at, Bridge(visit.connect(), self))
        else:
            self.venue = Venue(Role.TRAINEE, lambda _: visit.connect(), None)
        self.visit, visit.on_change = visit, self._on_change
        self.dismissed, self._lesson, self._report = 0, None, None

    def go_in(self) -> None:
        if self.visit and self.venue:
            self.terminal.host.set_clock(paused=True)
            self.terminal.move_to(self.venue, self.visit.sitting.desk or self.visit.rules.desks[0])
            self._on_change()

    def leave(self) -> None:
        visit, was_aside = self.visit, self.is_aside
        self.visit = self.venue = None
        if not was_aside:
            self._go_home()
        self.changed.emit()
        if visit:
            visit.on_change = lambda: None
            self.terminal.spawn(visit.leave())

    async def _hang_up(self) -> None:
        if self.visit:
            await self.visit.leave()

    def _go_home(self) -> None:
        terminal = self.terminal
        terminal.move_to(terminal.home, terminal.bridge.connection.rules.desks[0])

    def _on_change(self) -> None:
        if not (visit := self.visit):
            return
        if visit.sitting.desk != SUPERVISOR and visit.sitting.lesson != self._lesson:
            self._lesson, self._report = visit.sitting.lesson, None
            if self._lesson:
                self._begin(self._lesson)
            elif self.is_aside:
                self.come_back()
        if self._report and visit.connected:  # It may have been lost with the line.
            visit.link.post(self._report)
        self.changed.emit()

    def come_back(self) -> None:
        """What was done of the lesson is kept among the trainee's own results."""
        self.terminal.spawn(self._come_back(self._lesson))

    async def _come_back(self, lesson: Lesson | None) -> None:
        if visit := self.visit:
            await _prime(visit)  # If the line is down, the window opens on the old prices.
        if self.is_aside and self._lesson == lesson:
            self.terminal.new_market()
            self.go_in()

    def _begin(self, lesson: Lesson) -> None:
        if not (path := lessons.shipped().get(lesson.name)):
            text = tr("The instructor has set {name}, which is not installed.", name=lesson.name)
            self.terminal.windows[0].notify(text, "warning")
            return
        if not self.is_aside:
            self._go_home()
        lessons.begin(self._trainer, self._shifts, path, lesson.seed)

    def _follow_lesson(self) -> None:
        if self.visit and self._lesson and self.is_aside:
            report = lessons.report_on(self._trainer, self._shifts, self._lesson)
            if report and report != self._report and not (self._report and self._report.is_final):
                self._report = report
                self.visit.link.post(report)


async def _prime(visit: Visit) -> bool:
    """A window is built around a contract, and cannot wait for it."""
    first = await visit.ask(quote_or_main, "")
    book = await visit.ask(depth, first.symbol if first else "")
    boards = await visit.ask(listed)
    if first and book and boards:
        visit.looks.prime(quote_or_main, ("",), first)
        visit.looks.prime(depth, (first.symbol,), book)
        visit.looks.prime(listed, (), boards)
    return bool(first and book and boards)
