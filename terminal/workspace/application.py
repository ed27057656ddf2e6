"""The parts of the application and of a window that features build on."""

import asyncio
import sys
from argparse import Namespace
from collections.abc import Awaitable, Callable, Coroutine, Iterable
from datetime import date, datetime, time
from enum import IntEnum
from pathlib import Path
from secrets import randbelow
from typing import Any, Final, NamedTuple, TypeVar

from PySide6.QtCore import QObject, QPoint, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QMenu, QToolBar, QWidget

from engine.basics.clock import JST, in_jst
from engine.basics.errors import InputError
from engine.basics.progress import Progress
from engine.evidence.remarks import Remark
from engine.files.new_market import MarketRequest, NewMarket, new_market, read_references
from engine.host import SUPERVISOR, Connection, Host
from engine.host.port_guard import PortGuard
from engine.rulebook.catalogue import Rulebook
from terminal.client.bridge import Bridge
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.ladder.row import LadderRow
from terminal.look.keys import shortcuts
from terminal.look.settings import Settings
from terminal.look.words import tr
from terminal.widgets.basics import one_line, restyle, row, set_text
from terminal.widgets.dialogs import attempt, confirm
from terminal.widgets.pages import Pages
from terminal.widgets.work import Work
from terminal.workspace.docks import Dock, Docks
from terminal.workspace.menus import build_menus

T = TypeVar("T")
_NOTICE_MILLISECONDS: Final = 30_000  # An old notice would pass for the present state.
_CONSOLE: Final = 30  # characters across, at the least
TABLES: Final = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")  # orders, JPX files and bars


class Role(IntEnum):
    """Each may do all that those before it may."""

    TRAINEE = 1  # at one desk, in a class
    INSTRUCTOR = 2  # the supervisor too, of a market on another computer
    OWNER = 3  # of the market, with its files, its past and its drills: `Workspace.host`


class Venue(NamedTuple):
    """The market that the windows are on."""

    role: Role
    connect: Callable[[str], Connection]  # to a desk
    supervisor: Bridge | None


class Application(QObject):
    opened = Signal()  # once, when the first window is up and any file has been opened
    ending = Signal()  # just before `quitting`, while the recording is still open
    quitting = Signal()
    fix_guard_changed = Signal()
    market_started = Signal()  # a new one, and no scenario's, lesson's or session's

    rules: Rulebook  # for new markets

    def __init__(self, options: Namespace, settings: Settings) -> None:
        super().__init__()
        self.options, self.settings = options, settings
        self.host = Host()
        self.bridge = Bridge(self.host.connect(SUPERVISOR), self)
        self.windows: list[Workspace] = []
        self.remark_sources: list[Callable[[], Iterable[Remark]]] = []
        self.venue = self.home = Venue(Role.OWNER, self.host.connect, self.bridge)
        self.additions: list[Callable[[Workspace], object]] = []  # to each window that opens
        self.before_quitting: list[Callable[[], Awaitable[object]]] = []
        self.under_way: list[Callable[[], str]] = []  # the sources of `exercise`
        self.has_guests: Callable[[], bool] = lambda: False  # seats of a class, on this market
        self.unsaved: Callable[[], bool] = lambda: False  # work that no lasting file holds
        self.seeds = 100_000  # from which a new market's is drawn. A class needs more.
        self.fix_guard: PortGuard | None = None  # while it hosts a class
        self._tasks: set[asyncio.Task[None]] = set()

    def spawn(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        """The loop itself would not keep the task, nor show its fault."""

        def end(task: asyncio.Task[None]) -> None:
            self._tasks.discard(task)
            if not task.cancelled() and (error := task.exception()):
                sys.excepthook(type(error), error, error.__traceback__)

        self._tasks.add(task := asyncio.ensure_future(work))
        task.add_done_callback(end)
        return task

    def move_to(self, venue: Venue, desk: str) -> None:
        """One window there, in place of those that are open."""
        raise NotImplementedError

    @property
    def exercise(self) -> str:
        """The title of the drill, exam or shift that is under way, if any."""
        return next(filter(None, (name() for name in self.under_way)), "")

    def cost_of_leaving(self) -> str:
        """In words, or empty if nobody would lose by it."""
        if self.unsaved():
            return tr(
                "This market is NOT SAVED, and its latest commands may be lost. To keep them, "
                "cancel this and save the session on a disk that has room."
            )
        if name := self.exercise:
            return tr(
                "“{name}” is under way, and this would end it. What is not done earns nothing.",
                name=name,
            )
        if self.has_guests():
            return tr(
                "Trainees are connected to this market. They would lose it, with their orders "
                "and positions. A demo only sets it aside."
            )
        return ""

    def before_leaving(self, parent: QWidget, then: Callable[[], object]) -> None:
        """For whatever a user does that leaves the market: it asks if anyone would lose by it."""
        if text := self.cost_of_leaving():
            confirm(parent, tr("End it and go on"), text, lambda: attempt(parent, then))
        else:
            then()

    def remarks(self) -> list[Remark]:
        """What features have to add to the evidence, and to a recorded test, of this market."""
        return [remark for source in self.remark_sources for remark in source()]

    def today(self) -> date:
        return datetime.now(JST).date()

    def first_request(self) -> MarketRequest:
        """The market that the command line asks for."""
        options = self.options
        request = _request_for(options.start, self.seed_or_any(options.seed))
        return request._replace(
            day=options.day or request.day,
            when=options.phase or request.when,
            crowd=options.crowd,
            crowd_model=options.crowd_model or request.crowd_model,
            reference=read_references("\n".join(options.reference), self.rules),
        )

    def plan(self, request: MarketRequest, progress: Progress = lambda share: None) -> NewMarket:
        return new_market(request, self.rules, self.today(), progress)

    def start_market(self, made: NewMarket, paused: bool = False) -> None:
        """Raises InputError, and then leaves the old market as it was."""
        self.host.start(made.setup, self.rules, made.start)
        self.host.set_clock(paused, 1)
        self.market_started.emit()

    def new_market(self, start: datetime | time | None = None, seed: int | None = None) -> None:
        """The built-in market, by default just before the latest opening auction."""
        self.start_market(self.plan(_request_for(start, self.seed_or_any(seed))))

    def seed_or_any(self, seed: int | None = None) -> int:
        return randbelow(self.seeds) if seed is None else seed


def _request_for(start: datetime | time | None, seed: int) -> MarketRequest:
    request = MarketRequest(seed=seed)
    if start is None or isinstance(start, time):
        return request._replace(when=start)
    return request._replace(day=in_jst(start).date(), when=in_jst(start).time())


def _reveal(action: QAction, menu: QObject | None) -> None:
    assert isinstance(menu, QMenu)
    action.setVisible(True)
    menu.menuAction().setVisible(True)


class Workspace(QMainWindow):
    """One desk's window. A feature's `install` adds its panels and menu items to it."""

    closed = Signal()

    hint: QToolBar  # for a newcomer

    def __init__(self, terminal: Application, desk: str) -> None:
        super().__init__()
        self.terminal, self.host, self.settings = terminal, terminal.host, terminal.settings
        self.role, connect, supervisor = terminal.venue
        self.seat = Seat(connect, supervisor, self.settings, desk, self)
        self.bridge = self.seat.bridge
        self.docks = Docks(self)
        self.console = Pages(
            self,
            tr("Supervisor's console"),
            tr("SUPERVISOR: here you act as the exchange, not as a desk"),
        )
        self.console.first_place = self._beside_the_ladders
        self.console.setWindowFlag(Qt.WindowType.Tool)  # A click on a ladder does not bury it.
        # Each is asked in turn, and returns false for a file that is not its kind.
        self.openers: list[Callable[[Path], bool]] = []
        self.menus, self._items = build_menus(self.menuBar())
        self.beside_the_clock: QHBoxLayout = row()  # for a feature's button
        self.ladders = LadderRow(self.seat)
        self.notice = one_line()
        self._fading = QTimer(self, singleShot=True)
        self._fading.timeout.connect(self.notice.clear)

    def add_panel(
        self,
        name: str,
        heading: str,
        make: Callable[[], QWidget],
        beside: str = "",
        shown: bool = True,
    ) -> Dock:
        """`beside` is the panel whose tabs it joins, or `floating`."""
        dock = Dock(name, heading, make, beside, shown and beside != "floating")
        self.docks.add(dock)
        return dock

    def show_panel(self, name: str, tall: bool = False) -> QWidget:
        dock = self.docks.all[name]
        dock.show()
        dock.raise_()
        if dock.window() is not self:
            dock.window().raise_()
        if tall and dock.height() < (wanted := self.height() // 3):
            self.resizeDocks([dock], [wanted], Qt.Orientation.Vertical)
        dock.panel.show()
        if isinstance(dock.panel, Panel):
            dock.panel.refresh()
        return dock.panel

    def light_up(self, name: str | None) -> None:
        """Frames one panel, or `ladder`, for a presenter; None puts the light out."""
        self.docks.make_room_for(name)
        for other, dock in self.docks.all.items():
            dock.light(other == name)
        restyle(self.ladders, "lit", name == "ladder")
        if name in self.docks.all:
            self.show_panel(name)

    def _beside_the_ladders(self) -> QRect:
        """On their left if there is room, which leaves Why in sight too."""
        whole, unit = self.geometry(), self.font().pixelSize()
        ladders = QRect(self.ladders.mapToGlobal(QPoint()), self.ladders.size())
        place = QRect(QPoint(whole.left(), ladders.top() + 2 * unit), whole.bottomRight())
        if ladders.left() - whole.left() >= _CONSOLE * unit:
            place.setRight(ladders.left() - 4)
        else:
            place.setLeft(min(ladders.right() + 4, whole.right() - _CONSOLE * unit))
        return place

    def add_bar(self, name: str, content: QWidget) -> QToolBar:
        """A row across the window, under those that are there."""
        bar = QToolBar(movable=False)
        bar.setObjectName(name)
        bar.addWidget(content)
        self.addToolBarBreak()
        self.addToolBar(bar)
        return bar

    def offer(self, name: str, act: Callable[[], object]) -> QAction:
        """Shows an item of `menus.MENUS`, and says what it does."""
        action = self._items[name]
        action.triggered.connect(lambda: act())
        _reveal(action, action.parent())
        return action

    def offer_menu(self, name: str) -> QMenu:
        """Shows a list of `menus.MENUS`, to be filled with `add_action`."""
        menu = self.menus[name]
        _reveal(menu.menuAction(), menu.parent())
        return menu

    def add_action(
        self, menu: QMenu, text: str, act: Callable[[], object], keys: str = ""
    ) -> QAction:
        """F1 lists every action that has keys."""
        action = menu.addAction(text)
        action.setShortcuts(shortcuts(keys))
        action.triggered.connect(lambda: act())
        return action

    def open_file(self, path: Path) -> bool:
        def ask_openers() -> None:
            if not any(opener(path) for opener in self.openers):
                raise InputError(
                    tr("is not a session, scenario, drill, JPX file or file of bars"), path
                )

        if path.suffix.lower() in TABLES:  # Only its reader can tell whether the market stays.
            return attempt(self, ask_openers)
        return attempt(self, lambda: self.before_leaving(ask_openers))

    def before_leaving(self, then: Callable[[], object]) -> None:
        self.terminal.before_leaving(self, then)

    def notify(self, text: str, tone: str = "") -> None:
        set_text(self.notice, f"  {text}", tone)
        self._fading.start(_NOTICE_MILLISECONDS)

    def in_background(
        self, text: str, work: Callable[[Progress], T], then: Callable[[T], object]
    ) -> None:
        """Long work on the market or its recording, which stand still meanwhile."""

        def release() -> None:
            self.host.take_back()
            self.closed.disconnect(task.abandon)

        task = Work(self, text, work, then)
        task.released.connect(release)
        task.cancelled.connect(lambda: self.notify(tr("Cancelled. Nothing was changed.")))
        self.closed.connect(task.abandon)
        self.host.lend()
        task.start()
