"""One desk's window."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent, QGuiApplication

from engine.host.staging import staging
from terminal.common.panel import Panel
from terminal.look.words import tr
from terminal.shell import menus, sounds
from terminal.shell.features import Features
from terminal.shell.help import Help, welcome
from terminal.shell.notices import Announcer
from terminal.shell.session_bar import SessionBar
from terminal.shell.stage import Presentation, side_by_side
from terminal.widgets.basics import label
from terminal.widgets.table import Table
from terminal.workspace import Application, Role, Workspace


class Window(Workspace):
    def __init__(
        self, terminal: Application, desk: str, shell: menus.Shell, features: Features
    ) -> None:
        super().__init__(terminal, desk)
        self.session_bar = SessionBar(self.seat, self.beside_the_clock)
        self.add_bar("session", self.session_bar)
        self.hint = self.add_bar("hint", welcome(self))
        self.setCentralWidget(self.ladders)
        self._seed = label(tone="dim")
        self.statusBar().addWidget(self.notice, 1)
        self.statusBar().addPermanentWidget(self._seed)
        self.statusBar().setSizeGripEnabled(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumSize(480, 360)  # Its panels' own least sizes would push it off the screen.

        self.seat.noticed.connect(self.notify)
        self.seat.panel_asked.connect(self.show_panel)
        self.seat.desk_changed.connect(self._entitle)
        self.bridge.loaded.connect(self._entitle)
        self.bridge.loaded.connect(self._outdate_tables)
        self.bridge.loaded.connect(self.notice.clear)
        self.seat.desk_changed.connect(self.notice.clear)  # It told the other desk's business.
        self.announcer = Announcer(self.seat)
        for bridge in (self.bridge, terminal.bridge):
            bridge.blocked.connect(self._report_blocked)
        features.install(self)
        for add in terminal.additions:
            add(self)
        self.presentation = Presentation(self, features.trainer)
        menus.install(self, self.session_bar, shell)
        Help(self)
        sounds.install(self, self.announcer, features.speaker)
        self._entitle()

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
        self.hint.setVisible(settings.hint and self.role == Role.OWNER)
        self.show()
        if restored:
            self.docks.bring_floating_forward()
        else:
            self.docks.resize()
        if len(self.terminal.windows) > 1:
            side_by_side(self.terminal.windows)

    def remember(self) -> None:
        self.presentation.leave()
        self.settings.geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        self.settings.layout = bytes(self.saveState().toBase64().data()).decode()
        self.settings.ladders = self.ladders.extra_symbols()

    def _outdate_tables(self) -> None:
        for panel in self.findChildren(Panel):
            for table in panel.findChildren(Table):
                table.outdate()
                if self.bridge.live:  # The old market's longest texts need no room.
                    table.fit()

    def _entitle(self) -> None:
        self.setWindowTitle(tr("Kitahama: {desk}", desk=self.seat.desk))
        staged = self.host.allows_supervisor and self.seat.oversee(
            staging
        )  # It gives a shift away.
        self._seed.setText(tr("seed {seed}", seed=staged.seed) + "  " if staged else "")

    def _report_blocked(self) -> None:
        self.notify(tr("Not sent: the screen shows the past."), "warning")

    def closeEvent(self, event: QCloseEvent) -> None:
        terminal = self.terminal
        is_last = event.spontaneous() and terminal.windows == [self]
        if is_last and terminal.cost_of_leaving():
            event.ignore()
            self.before_leaving(self.close)
            return
        self.presentation.leave()
        was_beside = self in self.terminal.windows[1:]
        self.closed.emit()
        if was_beside:
            side_by_side(self.terminal.windows)
        self.bridge.connection.close()
        super().closeEvent(event)
