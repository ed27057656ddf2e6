import csv
from datetime import datetime, time
from itertools import repeat
from pathlib import Path

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QPushButton

from engine.basics.clock import JST
from engine.messages.commands import Clock, Wait
from terminal.panels.testing.own_rules import HolidaysBadge, OwnRulesBadge
from terminal.panels.testing.preview import OrderPreview
from terminal.widgets.table import Table
from terminal.widgets.work import Work
from tests.kit import NK, order, setup

SETTLEMENT_PRICES = Path(__file__).parents[2] / "engine/files/samples/rb20261218.csv"
ORDERS = f"""time,by,id,symbol,side,qty,price
,ALPHA,a1,{NK},buy,2,65000
,ALPHA,a2,{NK},buy,two,65000
,ALPHA,a3,{NK},buy,1,65005
09:05,BRAVO,b1,{NK},sell,1,market
,BRAVO,a1,{NK},sell,1,66000
"""


@pytest.fixture
def shown(window, until):
    """`shown(kind)` waits for a widget of that kind to appear."""

    def wait_for(kind, test=lambda widget: True):
        def visible():
            return [w for w in window.findChildren(kind) if w.isVisible() and test(w)]

        until(visible)
        return visible()[0]

    return wait_for


@pytest.fixture
def menu(window, shown):
    """`menu(text, path)` picks a menu item, and answers its file dialog."""

    def pick(text, path=None):
        next(action for action in window.findChildren(QAction) if action.text() == text).trigger()
        if path:
            dialog = shown(QFileDialog)
            dialog.hide()
            dialog.fileSelected.emit(str(path))

    return pick


def saved(path, text):
    path.write_text(text, "utf-8")
    return path


def cells(table, heading):
    (column,) = (column for column in table.rows.columns if column.title == heading)
    return [column.shown(row) for row in table.rows.rows()]


def test_a_jpx_file_starts_the_next_day_and_shows_what_was_skipped(window, menu, shown):
    menu("Open…", SETTLEMENT_PRICES)
    table = shown(Table, lambda table: table.window() is not window)
    assert (cells(table, "Rows"), cells(table, "Example")) == (["2"], ["FUT_GOLD_270222"])
    market = window.host.simulation.market
    assert f"{market.now:%F %R}" == "2026-12-21 08:42"
    assert market.find(NK).reference == 60100_0000
    assert list(market.find(NK).book.orders())  # the crowd's


def test_a_jpx_file_on_the_command_line_takes_its_start_and_seed(launch, until):
    start = datetime(2026, 12, 22, 10, tzinfo=JST)
    host = launch(file=SETTLEMENT_PRICES, start=start, seed=42).host
    until(lambda: host.simulation.market.find(NK).reference == 60100_0000)
    assert (f"{host.simulation.market.now:%F %R}", host.setup.seed) == ("2026-12-22 10:00", 42)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("rb20261218.csv", "a,b\n1,2", "is neither JPX's"),
        ("own.toml", "[products.NK225F]\ntick = { value = -1 }", "products.NK225F.tick.value"),
    ],
)
def test_a_wrong_file_leaves_the_market_as_it_was(window, shown, tmp_path, name, text, message):
    simulation, rules = window.host.simulation, window.terminal.rules
    window.open_file(saved(tmp_path / name, text))
    assert message in shown(QMessageBox).text()
    assert window.host.simulation is simulation
    assert window.terminal.rules is rules
    assert window.settings.rules_file is None


def test_own_rules_are_used_marked_remembered_and_dropped(window, menu, tmp_path):
    path = saved(tmp_path / "own.toml", "[general]\nscb_minutes = { value = 5 }")

    def state():
        minutes = window.host.simulation.market.general.scb_minutes.value
        return minutes, window.findChild(OwnRulesBadge).isVisible(), window.settings.rules_file

    menu("New market with own rules…", path)
    assert state() == (5, True, str(path))
    menu("New market with the built-in rules")
    assert state() == (10, False, None)


def test_the_preview_marks_rows_and_sends_only_when_asked(
    window, menu, shown, until, qtbot, tmp_path
):
    menu("Orders from a file…", saved(tmp_path / "o.csv", ORDERS))
    dialog, market = shown(OrderPreview), window.host.simulation.market
    assert cells(dialog.table, "Status") == ["Ready", "Bad row", "Warning", "Ready", "Warning"]
    assert dialog.remark.text() == "Line 3: qty: 'two' is not a number"
    assert cells(dialog.table, "Remark")[2].startswith("Would be rejected: ")
    assert "2026-12-21 09:05:00" in dialog.clock.text()
    dialog.only_marked.click()
    assert cells(dialog.table, "Line") == ["3", "4", "6"]
    assert (market.owners, f"{market.now:%R}") == ({}, "09:00")

    qtbot.mouseClick(dialog.send, Qt.MouseButton.LeftButton)
    until(lambda: "Orders sent: 4 of 4. Rejected by the exchange: 2." in window.notice.text())
    assert (market.orders["a1"].remaining, f"{market.now:%R}") == (1, "09:05")
    assert window.host.paused  # as it was


def test_pasted_rows_get_the_desk_and_ids_and_cancel_sends_nothing(window, menu, shown, qtbot):
    QApplication.clipboard().setText(
        f"銘柄\t売買\t数量\t価格\n{NK}\t売\t１\t65,010\n{NK}\t買\t1\t成行\n"
    )
    window.host.set_clock(paused=False)
    menu("Paste orders…")
    dialog = shown(OrderPreview)
    assert cells(dialog.table, "Desk") == ["ALPHA"] * 2
    assert cells(dialog.table, "Price") == ["65,010", "Market"]
    assert cells(dialog.table, "Status") == ["Ready"] * 2
    assert window.host.paused
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    assert (window.host.paused, window.host.simulation.market.owners) == (False, {})


def test_a_clipboard_without_orders_is_explained_and_the_clock_goes_on(window, menu, shown):
    QApplication.clipboard().setText("hello")
    window.host.set_clock(paused=False)
    menu("Paste orders…")
    assert "needs the columns symbol, side, qty, price" in shown(QMessageBox).text()
    assert not window.host.paused


def test_an_order_file_can_be_opened_like_any_other(window, shown, tmp_path):
    late = f"time,symbol,side,qty,price\n2026-12-20 09:00,{NK},buy,1,65000"
    window.open_file(saved(tmp_path / "o.csv", late))
    assert "Its time has passed" in shown(OrderPreview).remark.text()


def test_sending_can_be_stopped_and_says_how_far_it_got(window, menu, shown, until, monkeypatch):
    monkeypatch.setattr("engine.host.host._STEPS_SECONDS", 0)  # one order a turn
    QApplication.clipboard().setText("symbol,side,qty,price\n" + f"{NK},buy,1,64000\n" * 2000)
    menu("Paste orders…")
    (dialog := shown(OrderPreview)).send.click()
    until(lambda: window.host.simulation.market.orders)
    dialog.cancel.click()
    assert dialog.send.text().startswith("Send the other ")
    dialog.cancel.click()
    until(lambda: "Orders sent" in window.notice.text())
    sent = len(window.host.simulation.market.orders)
    assert 0 < sent < 2000
    assert f"Orders sent: {sent:,} of 2,000" in window.notice.text()


def test_the_audit_trail_has_every_command_and_event(window, menu, until, tmp_path):
    window.seat.send(order("BRAVO", "=1+1", "sell", 2, 65000))
    window.seat.send(order("ALPHA", "b", "buy", 1, 65000))
    window.seat.send(order("ALPHA", "c", "buy", 1, 65005))
    menu("Export the audit trail…", tmp_path / "trail.xlsx")
    until(lambda: "trail.xlsx" in window.notice.text())
    headers, *rows = load_workbook(tmp_path / "trail.xlsx").active.values
    rows = [dict(zip(headers, row, strict=True)) for row in rows if row[3] == "order"]
    assert [(row["event"], row["id"], row["price"], row["reason"]) for row in rows] == [
        (None, "=1+1", 65000, None),
        ("accepted", "=1+1", 65000, None),
        (None, "b", 65000, None),
        ("accepted", "b", 65000, None),
        ("trade", None, 65000, None),
        (None, "c", 65005, None),
        ("rejected", "c", None, "off_tick"),
    ]
    assert "buyer=ALPHA; seller=BRAVO" in rows[4]["details"]


def test_the_audit_trail_includes_the_crowd_with_no_gap(window, menu, until, tmp_path):
    window.terminal.new_market(time(8, 44, 48), seed=1)
    window.seat.send(Wait(30))
    menu("Export the audit trail…", tmp_path / "trail.csv")
    until(lambda: "trail.csv" in window.notice.text())
    with (tmp_path / "trail.csv").open(encoding="utf-8-sig", newline="") as file:
        commands = [row for row in csv.DictReader(file) if not row["event"]]
    assert [int(row["entry"]) for row in commands] == list(range(1, len(commands) + 1))
    assert {"user", "crowd", "clock"} <= {row["origin"] for row in commands}
    assert f"Commands: {len(commands):,}." in window.notice.text()


def test_a_long_export_can_be_cancelled_and_leaves_no_file(
    window, menu, shown, until, tmp_path, monkeypatch
):
    store = window.terminal.features.autosave.session.store
    first = next(store.entries())
    monkeypatch.setattr(store, "entries", lambda crowd=True: repeat(first) if crowd else ())
    (folder := tmp_path / "out").mkdir()
    menu("Export the audit trail…", folder / "trail.xlsx")
    shown(Work).findChild(QPushButton).click()
    until(lambda: "Cancelled" in window.notice.text())
    assert list(folder.iterdir()) == []


def test_a_badge_says_when_the_clock_leaves_the_years_of_known_holiday_trading(window, until):
    window.host.start(setup("2027-12-31 23:00", reference={}))
    badge = window.findChild(HolidaysBadge)
    assert not badge.isVisible()
    window.seat.supervising.send(Clock(time(1)))
    until(badge.isVisible)
    assert "2028" in badge.toolTip()
