"""The docked panels of a window. A panel is made when it is first shown."""

from collections.abc import Callable
from typing import Final

from PySide6.QtCore import QByteArray, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabBar, QTabWidget, QToolBar, QWidget

from terminal.client.seat import Seat
from terminal.common.entry import EntryPanel
from terminal.common.panel import Panel
from terminal.widgets.basics import column, restyle

Area = Qt.DockWidgetArea

# Each column's share of the window, and its greatest width in characters. Ladders get the rest.
_COLUMNS: Final = {"market": (0.31, 36), "ticket": (0.17, 22), "why": (0.25, 38)}
_TALL: Final = 80  # lines; a window of this height has room for the tape under the ticket
_SHORT: Final = 56  # lines; in fewer, the ticket needs the height beside the tables too
_TICKET: Final = 40  # lines, with a warning
# In a window of fewer characters, the left column becomes tabs beside Why; and then the ticket.
_FOLDS: Final = {"market": 104, "ticket": 74}
_LEAST: Final = {"ticket": 20, "why": 31}  # characters, so that the auction table keeps its type


class Dock(QDockWidget):
    closed = Signal()  # by the user

    def __init__(
        self, name: str, heading: str, make: Callable[[], QWidget], beside: str, shown: bool
    ) -> None:
        super().__init__(heading)
        self.heading, self.beside, self.shown_at_first = heading, beside, shown
        self._make = make
        self._panel: QWidget | None = None
        self._frame = QWidget()
        self._frame.setProperty("panel", True)
        self._inside = column(margin=2)
        self._frame.setLayout(self._inside)
        self.setObjectName(name)
        self.setWidget(self._frame)
        self.visibilityChanged.connect(self._on_visible)

    @property
    def panel(self) -> QWidget:
        if self._panel is None:
            self._panel = self._make()
            self._inside.addWidget(self._panel)
        return self._panel

    def _on_visible(self, visible: bool) -> None:
        if not visible:
            return
        if not self.panel.isVisible():
            self.panel.show()
        elif isinstance(self.panel, Panel):  # A tab that comes to the front gets no show event.
            self.panel.refresh()

    def closeEvent(self, event: QCloseEvent) -> None:
        super().closeEvent(event)
        self.closed.emit()

    def take_over(self, old: "Dock") -> None:
        if isinstance(old._panel, EntryPanel) and isinstance(self.panel, EntryPanel):
            self.panel.take_over(old._panel)

    def set_badge(self, count: int) -> None:
        self.setWindowTitle(f"{self.heading} ● {count}" if count else self.heading)

    def light(self, on: bool) -> None:
        restyle(self._frame, "lit", on)


class Badge(QObject):
    """Counts on a dock's tab what waits for this desk's answer.

    A count widens the tab, so it waits while the pointer is on the tabs.
    """

    def __init__(self, seat: Seat, dock: Dock, count: Callable[[Seat], int]) -> None:
        super().__init__(dock)
        self._shown = self._wanted = 0
        self._seat, self._dock, self._count = seat, dock, count
        seat.bridge.frame.connect(self._show)
        self._show(urgent=True)

    def _show(self, urgent: bool) -> None:
        if urgent:
            self._wanted = self._count(self._seat)
        if self._wanted != self._shown:
            bars = self._dock.window().findChildren(QTabBar)
            if not any(bar.underMouse() for bar in bars):
                self._shown = self._wanted
                self._dock.set_badge(self._shown)


class Docks:
    """Five docks give the window its shape. Each of the others is a tab beside one, or floats."""

    def __init__(self, window: QMainWindow) -> None:
        self.window = window
        self.all: dict[str, Dock] = {}
        self._folded: list[str] = []
        self._corner = Area.BottomDockWidgetArea  # whose the bottom right is, with nothing lit
        self._dressing = QTimer(window, singleShot=True)
        self._dressing.timeout.connect(self._dress)
        window.setDockOptions(
            QMainWindow.DockOption.AllowNestedDocks
            | QMainWindow.DockOption.AllowTabbedDocks
            | QMainWindow.DockOption.GroupedDragging
        )
        window.setTabPosition(Area.AllDockWidgetAreas, QTabWidget.TabPosition.North)

    def add(self, dock: Dock) -> None:
        self.all[dock.objectName()] = dock
        dock.setParent(self.window)
        for signal in (dock.visibilityChanged, dock.topLevelChanged, dock.dockLocationChanged):
            signal.connect(lambda _: self._dressing.start(0))

    def arrange(self) -> None:
        """The layout that the terminal comes with."""
        window, docks = self.window, self.all
        for dock in docks.values():
            dock.setFloating(False)
            window.removeDockWidget(dock)
        window.addDockWidget(Area.LeftDockWidgetArea, docks["market"])
        window.addDockWidget(Area.LeftDockWidgetArea, docks["chart"])
        window.addDockWidget(Area.RightDockWidgetArea, docks["ticket"])
        window.addDockWidget(Area.RightDockWidgetArea, docks["why"], Qt.Orientation.Horizontal)
        window.addDockWidget(Area.BottomDockWidgetArea, docks["orders"])
        anchors = [dock for dock in docks.values() if not dock.beside]
        for dock in anchors:
            dock.show()
        self._folded = folded = self._to_fold()
        for name in (*folded, *["chart"] * bool(folded)):
            window.tabifyDockWidget(docks["why"], docks[name])
        is_tall = window.height() >= _TALL * window.font().pixelSize()
        is_short = window.height() < _SHORT * window.font().pixelSize()
        has_full_height = bool(folded) and is_short
        self._corner = Area.RightDockWidgetArea if has_full_height else Area.BottomDockWidgetArea
        window.setCorner(Qt.Corner.BottomRightCorner, self._corner)
        for dock in sorted(docks.values(), key=lambda dock: dock is not docks["tape"]):
            if dock.beside == "floating":
                window.addDockWidget(Area.BottomDockWidgetArea, dock)
                dock.hide()
                dock.setFloating(True)
                dock.resize(window.width() * 2 // 3, window.height() * 2 // 3)
                dock.move(window.geometry().center() - dock.rect().center())
            elif dock is docks["tape"] and is_tall and "ticket" not in folded:
                window.splitDockWidget(docks["ticket"], dock, Qt.Orientation.Vertical)
                dock.show()
            elif dock.beside:
                window.tabifyDockWidget(docks[dock.beside], dock)
                dock.setVisible(dock.shown_at_first)
        for dock in anchors:
            dock.raise_()
        docks["ticket" if "ticket" in folded else "why"].raise_()
        self.resize()

    def fit(self) -> None:
        """After a zoom. The user's own layout stays, unless columns have to fold or unfold."""
        if self._to_fold() != self._folded:
            self.arrange()
        else:
            self.resize()

    def make_room_for(self, lit: str | None) -> None:
        """A table that a scene is about takes the whole width, or large type hides its figures."""
        dock = self.all.get(lit or "")
        is_below = dock and self.window.dockWidgetArea(dock) == Area.BottomDockWidgetArea
        corner = Area.BottomDockWidgetArea if is_below else self._corner
        self.window.setCorner(Qt.Corner.BottomRightCorner, corner)

    def _to_fold(self) -> list[str]:
        across = self.window.width() / self.window.font().pixelSize()
        return [name for name, least in _FOLDS.items() if across < least]

    def resize(self) -> None:
        window, docks = self.window, self.all
        width, height, unit = window.width(), window.height(), window.font().pixelSize()
        widths = {
            name: round(max(min(width * share, most * unit), _LEAST.get(name, 0) * unit))
            for name, (share, most) in _COLUMNS.items()
            if name not in self._folded
        }
        columns = [docks[name] for name in widths]
        window.resizeDocks(columns, list(widths.values()), Qt.Orientation.Horizontal)
        heights = {"orders": 0.19} | ({} if self._folded else {"market": 0.27, "chart": 0.33})
        lengths = [round(height * share) for share in heights.values()]
        window.resizeDocks([docks[name] for name in heights], lengths, Qt.Orientation.Vertical)
        if not window.tabifiedDockWidgets(docks["tape"]):
            pair = [docks["ticket"], docks["tape"]]
            room = sum(dock.height() for dock in pair)
            wanted = min(_TICKET * unit, room * 3 // 4)
            window.resizeDocks(pair, [wanted, room - wanted], Qt.Orientation.Vertical)

    def restore(self, layout: str) -> bool:
        self._folded = self._to_fold()
        done = bool(layout) and self.window.restoreState(QByteArray.fromBase64(layout.encode()))
        self._corner = self.window.corner(Qt.Corner.BottomRightCorner)
        for bar in self.window.findChildren(QToolBar) if done else ():
            self.window.insertToolBarBreak(bar)  # One that the layout lacked would share a row.
        return done

    def bring_floating_forward(self) -> None:
        """A panel that was shown before its window lies behind it, until it is shown again."""
        frames = {dock.window() for dock in self.all.values() if dock.isVisible()}
        for frame in frames - {self.window}:
            frame.hide()
            frame.show()
            frame.raise_()

    def _dress(self) -> None:
        """A dock with a tab needs no title bar as well."""
        for dock in self.all.values():
            tabbed = not dock.isFloating() and any(
                not other.isHidden() for other in self.window.tabifiedDockWidgets(dock)
            )
            if tabbed != (dock.titleBarWidget() is not None):
                dock.setTitleBarWidget(QWidget(dock) if tabbed else None)  # type: ignore[arg-type]
