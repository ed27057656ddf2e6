from datetime import date
from time import sleep

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from terminal.common.panel import TablePanel
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.widgets.work import Work
from tests.kit import order, simulation
from tests.terminal.hands import LEFT, cells, click_named, click_row, type_into


@pytest.fixture
def table(window):
    for id, qty in (("a", 10), ("b", 9), ("c", 100)):
        window.seat.supervising.send(order("ALPHA", id, "buy", qty, 64900))
    return window.show_panel("orders").table


def sort_by(table, title):
    header, place = table.horizontalHeader(), [c.title for c in table.rows.columns].index(title)
    QTest.mouseClick(
        header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(place) + 10, 5)
    )


def test_it_sorts_by_value_not_by_text(table):
    sort_by(table, "Open")
    assert cells(table, "Open") == [("9",), ("10",), ("100",)]


@pytest.mark.parametrize("is_sorted", [False, True])
def test_the_selection_stays_on_its_order_while_rows_come(window, table, is_sorted):
    if is_sorted:
        sort_by(table, "Open")
    click_row(table, [id for (id,) in cells(table, "Id")].index("a"))
    window.seat.supervising.send(order("ALPHA", "d", "buy", 1, 64900))
    QTest.keyClick(table, Qt.Key.Key_Delete)
    assert set(window.host.simulation.market.orders) == {"b", "c", "d"}


def test_it_filters(window, table):
    type_into(table.filter, "100")
    assert cells(table, "Id") == [("c",)]


def test_open_only_hides_finished_orders(window, table, until):
    window.seat.supervising.send(order("BRAVO", "s", "sell", 10, 64900))
    click_named(window.show_panel("orders"), "Open only")
    until(lambda: cells(table, "Id") == [("c",), ("b",)])


def test_it_copies_and_exports(table, tmp_path, until):
    click_row(table, 0)
    QTest.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QApplication.clipboard().text().split("\t")[1:5] == [
        "c",
        "NK225F-202703",
        "Buy",
        "64900",
    ]
    table.export(tmp_path / "orders.csv")
    until((tmp_path / "orders.csv").exists)
    lines = (tmp_path / "orders.csv").read_text("utf-8-sig").splitlines()
    assert [line.split(",")[1] for line in lines] == ["Id", "c", "b", "a"]


def test_a_long_export_can_be_cancelled_and_leaves_no_file(window, tmp_path, until):
    slow = Column("Lots", lambda number: sleep(0.01) or number)
    table = Table([slow], lambda: range(100_000), "")
    window.add_panel("slow", "Slow", lambda: TablePanel(window.seat, table), "floating")
    window.show_panel("slow")
    (folder := tmp_path / "exports").mkdir()
    table.export(folder / "long.xlsx")
    click_named(window.findChild(Work), "Cancel")
    until(lambda: "Cancelled" in window.notice.text())
    assert list(folder.iterdir()) == []


def test_each_desk_sees_only_its_own_orders(window, table):
    window.seat.sit_at("BRAVO")
    assert cells(table, "Id") == []


def test_rows_of_a_market_that_is_gone_are_never_drawn(window):
    table = window.show_panel("board").table
    window.host.load(simulation("2027-03-01 09:00"))
    blank = table.viewport().grab().toImage()
    assert table.rows.row(0).trading_day == date(2026, 12, 21)
    window.host.publish()
    assert table.rows.row(0).trading_day == date(2027, 3, 1)
    drawn = table.viewport().grab().toImage()
    shades = [{image.pixel(x, 9) for x in range(80)} for image in (blank, drawn)]
    assert len(shades[0]) == 1 < len(shades[1])


def test_the_market_list_keeps_a_dragged_width_and_gives_back_a_long_symbols(window, until):
    table = window.show_panel("market").table
    until(lambda: True)
    narrow = table.columnWidth(0)
    table.horizontalHeader().resizeSection(2, 150)
    window.seat.choose("NK225MWE-20261225-C-65000")
    until(lambda: table.columnWidth(0) > narrow)
    window.seat.choose("NK225F-202703")
    assert table.columnWidth(0) <= narrow and table.columnWidth(2) == 150
