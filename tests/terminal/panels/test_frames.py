"""What a click waits for, and that drawing only what has changed leaves nothing stale."""

from decimal import Decimal

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QRegion
from PySide6.QtWidgets import QApplication, QTableView

from engine.basics.prices import units
from engine.messages.commands import Amend, Cancel
from tests.kit import order


def refreshes(monkeypatch, *panels):
    refreshed = []
    for panel in panels:
        monkeypatch.setattr(panel, "refresh", lambda panel=panel: refreshed.append(panel))
    return refreshed


def test_the_tape_is_drawn_at_once_for_a_trade_but_not_for_an_order(window, monkeypatch):
    tape, orders = window.show_panel("tape"), window.show_panel("orders")
    monkeypatch.setattr("terminal.common.panel.perf_counter", lambda: 1e9)
    window.host.redraw()
    refreshed = refreshes(monkeypatch, tape, orders)
    window.seat.send(order("ALPHA", "a", "buy", 1, 65000))
    window.seat.send(Cancel("ALPHA", "a"))
    assert refreshed == [orders, orders]
    window.seat.supervising.send(order("BRAVO", "b", "sell", 1, 65000))
    refreshed.clear()
    window.seat.send(order("ALPHA", "c", "buy", 1, 65000))
    assert {*refreshed} == {tape, orders}


def test_a_quiet_market_has_each_panel_drawn_only_when_it_is_due(window, monkeypatch):
    tape, orders = window.show_panel("tape"), window.show_panel("orders")
    now = 1e9
    monkeypatch.setattr("terminal.common.panel.perf_counter", lambda: now)
    window.host.redraw()
    refreshed = refreshes(monkeypatch, tape, orders)
    now += 0.5 * tape.refresh_seconds
    window.host.publish()
    assert refreshed == []
    now += tape.refresh_seconds
    for _ in range(3):
        window.host.publish()
    assert len(refreshed) == 2 and {*refreshed} == {tape, orders}


class Repainted(QObject):
    def __init__(self, widget):
        super().__init__()
        self.region = QRegion()
        QApplication.processEvents()
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.region += event.region()
        return False


def test_a_ladder_repaints_only_the_row_of_a_new_order(window, until):
    view = window.ladders.first.view
    window.seat.send(order("ALPHA", "a", "buy", 5, 64990))
    repainted = Repainted(view)
    window.seat.send(order("ALPHA", "b", "buy", 1, 64980))
    until(lambda: not repainted.region.isEmpty())
    assert repainted.region == QRegion(view.places.strip(view.places.row_of(units(64980))))


def test_a_table_repaints_only_the_row_of_an_amended_order(window, until):
    table = window.show_panel("orders").table
    window.seat.send(order("ALPHA", "a", "buy", 5, 64990))
    window.seat.send(order("ALPHA", "b", "buy", 5, 64980))
    until(lambda: table.rows.longest == table._fitted)
    repainted = Repainted(table.viewport())
    window.seat.send(Amend("ALPHA", "a", qty=4))
    until(lambda: not repainted.region.isEmpty())
    box = repainted.region.boundingRect()
    assert table.rowAt(box.top()) == table.rowAt(box.bottom()) == 1  # The newest is first.


def test_the_screen_is_as_if_it_had_been_painted_whole(window):
    def on_screen():
        """No timer may run between two pictures, or the chart or a cursor would differ."""
        for _ in range(5):  # Columns widen after a paint.
            QApplication.sendPostedEvents()
        return window.screen().grabWindow(window.winId()).toImage()

    for command in (
        order("ALPHA", "a", "buy", 5, 64990),
        order("BRAVO", "b", "sell", 2, 64990),
        Amend("ALPHA", "a", price=Decimal(64950)),
        order("BRAVO", "c", "sell", 40, 65020),
        Cancel("ALPHA", "a"),
    ):
        window.seat.supervising.send(command)
        window.host.redraw()
        QApplication.processEvents()
        in_parts = on_screen()
        window.ladders.first.view.update()
        for table in window.findChildren(QTableView):
            table.viewport().update()
        assert not in_parts.isNull() and in_parts == on_screen()


def test_the_clock_has_room_for_its_text(window, until):
    clock, day = window.session_bar.clock, window.session_bar.trading_day
    until(lambda: clock.x() + clock.width() <= day.x())
    assert clock.width() >= clock.fontMetrics().horizontalAdvance(clock.text()) > 0
