"""The base of every panel."""

from collections.abc import Callable
from pathlib import Path
from time import perf_counter
from typing import Generic

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, column, row
from terminal.widgets.table import Table
from terminal.widgets.table_model import R


class Panel(QWidget):
    """Draws at frame rate, not at event rate: `refresh` is called only while it can be seen."""

    refresh_seconds = 0.25  # and at once when the user acts, or the desk hears something
    shows_orders = True  # If not, a click that only places or cancels one does not wait for it.

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat = seat
        self._refreshed = 0.0
        self.setProperty("panel", True)
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        seat.bridge.frame.connect(self._on_frame)
        seat.symbol_changed.connect(self.refresh_if_seen)

    def refresh(self) -> None:
        """Brings the panel up to date with the market."""

    def refresh_if_seen(self) -> None:
        if self.isVisible() and not self.visibleRegion().isEmpty():
            self._refreshed = perf_counter()
            self.refresh()

    def _on_frame(self, urgent: bool) -> None:
        is_pressing = urgent and (self.shows_orders or not self.seat.bridge.only_orders)
        if is_pressing or perf_counter() - self._refreshed >= self.refresh_seconds:
            self.refresh_if_seen()

    def showEvent(self, event: QShowEvent) -> None:
        for table in self.findChildren(Table):
            table.exported.connect(self.report_export, Qt.ConnectionType.UniqueConnection)
        self.refresh()

    def report_export(self, path: Path | None) -> None:
        if path:
            self.seat.notify(tr("Exported to {file}.", file=path), "good")
        else:
            self.seat.notify(tr("Cancelled. Nothing was changed."))


class TablePanel(Panel, Generic[R]):
    """A table, with its filter and any buttons in a strip on its right."""

    def __init__(self, seat: Seat, table: Table[R], *controls: QWidget) -> None:
        super().__init__(seat)
        self.table = table
        strip = QWidget()
        strip.setLayout(column(table.filter, *controls, STRETCH, margin=4, spacing=3))
        strip.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        # Its clear button comes and goes, and must not move the buttons under the pointer.
        table.filter.setMinimumWidth(table.filter.sizeHint().width())
        table.filter.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        table.filter.show()
        self.setLayout(row(table, strip, spacing=0))
        self.setFocusProxy(table)

    def refresh(self) -> None:
        self.table.refresh()

    def chosen(self) -> list[R]:
        rows = self.table.selection()
        if not rows:
            self.seat.notify(tr("Select a row first."), "warning")
        return rows

    def chosen_in_sight(self) -> list[R]:
        return rows_to_act_on(self.table, self.seat.notify)


def rows_to_act_on(table: Table[R], tell: Callable[[str, str], object]) -> list[R]:
    """For a control that acts at once: the selected rows, if the user can see which they are."""
    if not (rows := table.selection()):
        tell(tr("Select a row first."), "warning")
    elif table.reveal_selection():
        tell(tr("Not done: a selected row was out of sight. Check it, and try again."), "warning")
        return []
    return rows
