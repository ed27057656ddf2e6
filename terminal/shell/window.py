"""One desk's window."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QByteArray, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QFrame, QMainWindow, QMenu, QToolBar, QWidget

from engine.basics.errors import InputError
from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.panels.ladder.row import LadderRow
from terminal.shell.docks import Dock, Docks
from terminal.shell.notices import Announcer
from terminal.shell.session_bar import SessionBar
from terminal.widgets.basics import Panel, button, label, one_line, restyle, row, set_text
from terminal.widgets.dialogs import attempt
from terminal.widgets.pages import Pages
from terminal.widgets.table import Table

if TYPE_CHECKING:
    from terminal.shell.app import Terminal

# Each has `install(window)`, which adds its panels and menu items.
FEATURES: Final = (
    "panels.orders",
    "panels.jnet",
    "panels.markets",
    "panels.why",
    "panels.supervisor",
    "panels.replay",
    "panels.testing",
    "panels.back_office",
    "panels.training",
    "shell.menus",
    "sounds",
)
_NOTICE_MILLISECONDS: Final = 30_000  # An old notice would pass for the present state.


class Window(QMainWindow):
    closed = Signal()

    def __init__(self, terminal: "Terminal", desk: str) -> None:
        super().__init__()
        self.terminal, self.bridge, self.settings = terminal, terminal.bridge, terminal.settings
        self.seat = Seat(self.bridge, self.settings, desk, self)
        self.docks = Docks(self)
        self.console = Pages(
            self,
            tr("Supervisor's console"),
            tr("SUPERVISOR: here you act as the exchange, not as a desk"),
        )
        # Each is asked in turn, and returns false for a file that is not its kind.
        self.openers: list[Callable[[Path], bool]] = []
        headings = {
            "file": tr("&File"),
            "trade": tr("T&rade"),
            "clock": tr("&Clock"),
            "view": tr("&View"),
            "training": tr("&Training"),
            "exchange": tr("E&xchange"),
            "help": tr("&Help"),
        }
        self.menus = {name: self.menuBar().addMenu(heading) for name, heading in headings.items()}
        self.session_bar = SessionBar(self.seat)
        self.add_bar("session", self.session_bar)
        self.hint = self.add_bar("hint", self._hint())
        self.ladders = LadderRow(self.seat)
        self.setCentralWidget(self.ladders)
        self.notice, self._seed = one_line(), label(tone="dim")
        self._fading = QTimer(self, singleShot=True)
        self._fading.timeout.connect(self.notice.clear)
        self.statusBar().addWidget(self.notice, 1)
        self.statusBar().addPermanentWidget(self._seed)
        self.statusBar().setSizeGripEnabled(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        self.seat.noticed.connect(self.notify)
        self.seat.panel_asked.connect(self.show_panel)
        self.seat.desk_changed.connect(self._entitle)
        self.bridge.loaded.connect(self._entitle)
        self.bridge.loaded.connect(self._outdate_tables)
        self.bridge.loaded.connect(self.notice.clear)
        self.announcer = Announcer(self.seat)
        self.bridge.blocked.connect(self._report_blocked)
        for feature in FEATURES:
            import_module(f"terminal.{feature}").install(self)
        self._entitle()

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
        for other, dock in self.docks.all.items():
            dock.light(other == name)
        restyle(self.ladders, "lit", name == "ladder")
        if name in self.docks.all:
            self.show_panel(name)

    def add_bar(self, name: str, content: QWidget) -> QToolBar:
        """A row across the window, under those that are there."""
        bar = QToolBar(movable=False)
        bar.setObjectName(name)
        bar.addWidget(content)
        self.addToolBarBreak()
        self.addToolBar(bar)
        return bar

    def add_action(
        self, menu: str | QMenu, text: str, act: Callable[[], object], keys: str = ""
    ) -> QAction:
        """F1 lists every action that has keys."""
        action = (self.menus[menu] if isinstance(menu, str) else menu).addAction(text)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        action.triggered.connect(lambda: act())
        return action

    def open_file(self, path: Path) -> bool:
        def ask_openers() -> None:
            if not any(opener(path) for opener in self.openers):
                raise InputError(tr("is not a session, scenario, drill or JPX file"), path)

        return attempt(self, ask_openers)

    def notify(self, text: str, tone: str = "") -> None:
        set_text(self.notice, f"  {text}", tone)
        self._fading.start(_NOTICE_MILLISECONDS)

    def place(self, remembered: bool) -> None:
        """Shows the window as the user left it, or else as it comes."""
        settings = self.settings
        # Qt moves a window that was on a monitor that is gone.
        if not (
            remembered and self.restoreGeometry(QByteArray.fromBase64(settings.geometry.encode()))
        ):
            free = QGuiApplication.primaryScreen().availableGeometry()
            self.resize(min(free.width(), 1920), min(free.height(), 1080))
            if free.width() <= 1920:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.docks.arrange()
        restored = remembered and self.docks.restore(settings.layout)
        self.ladders.open_all(
            settings.ladders if restored else self.ladders.for_width(self.width())
        )
        self.hint.setVisible(settings.hint)
        self.show()
        if restored:
            self.docks.bring_floating_forward()
        else:
            self.docks.resize()

    def remember(self) -> None:
        self.settings.geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        self.settings.layout = bytes(self.saveState().toBase64().data()).decode()
        self.settings.ladders = self.ladders.extra_symbols()

    def _hint(self) -> QWidget:
        def dismiss() -> None:
            self.settings.hint = False
            self.hint.hide()

        strip = QFrame()
        strip.setProperty("role", "strip")
        text = one_line(
            tr(
                "Click in the ladder's BUY or SELL column to place an order, drag it to move it, "
                "and click it to cancel. F8 skips to the next phase. The Training menu has "
                "drills, and F1 lists the keys."
            )
        )
        line = row(text, button(tr("Dismiss"), dismiss))
        line.setStretch(0, 1)
        line.setContentsMargins(8, 1, 4, 1)
        strip.setLayout(line)
        return strip

    def _outdate_tables(self) -> None:
        for panel in self.findChildren(Panel):
            for table in panel.findChildren(Table):
                table.outdate()

    def _entitle(self) -> None:
        self.setWindowTitle(tr("Kitahama: {desk}", desk=self.seat.desk))
        self._seed.setText(tr("seed {seed}", seed=self.bridge.simulation.state.crowd.seed) + "  ")

    def _report_blocked(self) -> None:
        self.notify(tr("Not sent: the screen shows the past."), "warning")

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed.emit()
        super().closeEvent(event)
