import json
import os
import signal
import subprocess
import sys
from datetime import time, timedelta
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QLineEdit, QMessageBox, QProgressDialog

from engine.messages.commands import Clock, Provoke
from terminal.common.forms import CommandForm
from terminal.look.home import data_folder
from terminal.shell.jump import jump
from terminal.widgets.table import Table
from tests.kit import NK, order, setup
from tests.terminal.hands import answer_to, cells, click, click_named, click_row, type_into

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_the_first_minute_shows_an_auction_cross(launch, until):
    window = launch(start=None)
    why = window.show_panel("why")
    assert window.seat.contract.phase == "opening_auction"
    assert why.curves.isVisible()
    window.host.set_clock(speed=30)
    until(lambda: why.pinned)
    assert why.pinned.occasion == "opening"


def test_an_open_dialog_does_not_stop_the_clock(window, until):
    QTest.keyClick(window, Qt.Key.Key_P, CONTROL)
    QTest.keyClick(window, Qt.Key.Key_G, CONTROL)
    dialog, before = window.findChild(QDialog), window.host.simulation.market.now
    until(lambda: (window.host.simulation.market.now - before).total_seconds() > 0.2)
    edit = dialog.findChild(QLineEdit)
    for text, stays in (("soon", True), ("15:41", False)):
        type_into(edit, text)
        QTest.keyClick(edit, Qt.Key.Key_Return)
        assert dialog.isVisible() == stays
    assert window.seat.contract.phase == "closing_auction"


def test_a_far_jump_goes_in_hops_and_can_be_stopped(window, until):
    start = window.host.simulation.market.now
    jump(window, window.seat, start + timedelta(days=10))
    until(lambda: window.host.simulation.market.now == start + timedelta(days=10))
    jump(window, window.seat, start + timedelta(days=9000))
    until(lambda: window.host.simulation.market.now > start + timedelta(days=10))
    window.findChildren(QProgressDialog)[-1].cancel()
    until(lambda: not any(dialog.isVisible() for dialog in window.findChildren(QProgressDialog)))
    assert window.host.simulation.market.now < start + timedelta(days=100)


def test_next_phase_walks_through_the_day(window):
    seen = []
    for _ in range(4):
        click(window.session_bar.next)
        seen.append((window.host.simulation.market.now.time(), window.seat.contract.phase))
    assert seen == [
        (time(15, 40), "closing_auction"),
        (time(15, 45), "closed"),
        (time(16, 45), "opening_auction"),
        (time(17), "regular"),
    ]


def test_an_auctions_fill_is_explained_with_its_steps(window):
    window.host.start(setup("2026-12-21 08:10"))
    window.seat.supervising.send(order("ALPHA", "b", "buy", 7, 65050))
    window.seat.supervising.send(order("BRAVO", "s", "sell", 7, 64980))
    window.seat.supervising.send(Clock(time(8, 45)))
    click_row(window.show_panel("fills").table, 0)
    steps = window.show_panel("why").steps.text().splitlines()
    assert steps[1:] == [
        "(2)  Most volume, 7 lots: 64,980 – 65,050",
        "(3)  Least imbalance: 64,980 – 65,050",
        "(4)  Nearest to 65,000: 65,000",
    ]


def test_why_says_that_an_auction_outside_the_range_would_not_trade(window):
    why = window.show_panel("why")
    window.seat.send(order("BRAVO", "s1", "sell", 1, 65500))
    window.seat.send(order("BRAVO", "s2", "sell", 1, 66100))
    window.seat.send(order("CHARLIE", "b", "buy", 2, 66100))
    # 0.8% of the last price, 65,500, is 524.
    assert "only from 64,980 to 66,020" in why.allowed.text()
    assert why.heading.text() == "An auction now would not trade: 66,100 is out of range"


def test_a_fill_leaves_the_row_that_was_picked_until_the_user_acts(window):
    why = window.show_panel("why")
    (accepted,) = answer_to(window.seat, order("ALPHA", "b", "buy", 2, 65000))
    window.seat.selected.emit(accepted)
    window.seat.send(order("BRAVO", "s1", "sell", 1, 65000))
    assert why.pinned is accepted
    *_, own_trade = answer_to(window.seat, order("ALPHA", "s2", "sell", 1, 65000))
    assert why.pinned == own_trade


def test_the_status_line_follows_the_halt_of_the_contract_on_screen(window):
    window.seat.choose("NK225MF-202703")
    window.seat.send(Provoke("scb", NK, "down"))
    assert window.notice.text().strip() == "NK225MF halted: SCB"
    window.seat.send(Clock(time(9, 10)))
    assert window.notice.text().strip() == "NK225MF resumed"
    window.host.start(setup())
    assert not window.notice.text()


def test_every_panel_draws_for_every_kind_of_contract_and_across_an_expiry(launch, until):
    window = launch()
    window.host.set_clock(paused=True)
    symbols = [
        "NK225E-202701-P-65000",
        "JGBLF-202703/202706",
        "GOLDSF-SPOT",
        "TOA3MF-202703",
        "NK225MF-202701",
    ]
    for symbol in symbols:
        window.seat.choose(symbol)
        assert window.seat.symbol == symbol
        for name in window.docks.all:
            assert not window.show_panel(name).grab().isNull()
    window.seat.supervising.send(
        Clock(window.host.simulation.market.now.replace(year=2027, month=1, day=12))
    )
    until(lambda: window.ladders.first.view.symbol == "NK225MF-202703")


def test_a_product_is_found_and_an_option_opens_from_its_chain_with_quotes(launch, until):
    window = launch()
    QTest.keyClick(window, Qt.Key.Key_K, CONTROL)
    search = window.show_panel("products").search
    type_into(search, "topix options")
    QTest.keyClick(search, Qt.Key.Key_Return)
    table = window.show_panel("chain").table
    until(lambda: any(bid for (bid,) in cells(table, "Bid")))
    place = cells(table, "Strike").index(("4,100",))
    table.scrollTo(table.rows.index(place, 0))
    click_row(table, place, column=8)
    assert window.ladders.first.view.symbol == "TOPIXE-202701-P-4100"
    assert "BR 26(9)(5)b" in window.show_panel("sheet").page.toPlainText()


def test_the_supervisor_brings_about_an_scb_and_suspends(window):
    click_named(window.console.open(0), "SCB: limit down")
    assert window.seat.contract.halt.cause == "scb"
    board = window.show_panel("board").table
    assert ("NK225E", "Halted", "SCB 10:00") in cells(board, "Product", "Phase", "Halts")
    form = window.console.open(1).findChild(CommandForm)
    click(form.send_button)
    assert window.host.simulation.market.find(NK).halt.cause == "suspension"
    click(form.send_button)
    assert "suspended already" in form.outcome.text()


def test_f1_lists_the_keys_and_no_two_actions_share_one(window):
    QTest.keyClick(window, Qt.Key.Key_F1)
    keys = cells(window.findChild(QDialog).findChild(Table), "Action", "Keys")
    assert ("Buy ticket", "F2") in keys
    assert ("Ladder: move your order", "Drag it to a price") in keys
    shortcuts = [key for action, key in keys if ":" not in action]
    assert len(shortcuts) == len(set(shortcuts))


def test_a_storm_of_errors_makes_one_notice_and_a_log(window):
    for number in range(50):
        window.terminal.faults.report(ValueError, ValueError(number), None)
    assert len(window.findChildren(QMessageBox)) == 1
    assert "ValueError: 49" in (data_folder() / "errors.log").read_text()


def test_settings_and_layout_are_remembered(launch, until):
    window = launch()
    QTest.keyClick(window, Qt.Key.Key_Equal, CONTROL)
    window.ladders.open("TOPIXF-202703")
    window.docks.all["chart"].hide()
    task = window.terminal.task
    window.close()
    until(task.done)
    terminal = launch().terminal
    terminal.windows[0].place(remembered=True)
    assert terminal.settings.zoom == 110
    assert terminal.windows[0].ladders.extra_symbols() == ["TOPIXF-202703"]
    assert terminal.windows[0].docks.all["chart"].isHidden()


@pytest.mark.parametrize(
    ("text", "theme"),
    [
        ("{", "dark"),
        ("[]", "dark"),
        (json.dumps({"theme": "light", "zoom": "big", "layout": "AAAA", "geometry": "é"}), "light"),
    ],
)
def test_damaged_settings_are_set_aside_and_what_is_sound_is_kept(launch, text, theme):
    data_folder().mkdir()
    (data_folder() / "settings.json").write_text(text)
    window = launch()
    assert (window.settings.theme, window.settings.zoom) == (theme, 100)
    assert (data_folder() / "settings.damaged").read_text() == text
    assert QGuiApplication.primaryScreen().geometry().intersects(window.geometry())


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal")
def test_the_real_program_exits_cleanly_in_another_zone_and_home(tmp_path, until):
    home = tmp_path / "北浜 太郎"
    settings = {
        "KITAHAMA_HOME": str(home),
        "TZ": "America/Los_Angeles",
        "LC_ALL": "C",
        "QT_SCALE_FACTOR": "2",
    }
    code = (
        "import terminal.shell.app as app, terminal.cli as cli; run = app.Terminal.run; "
        "app.Terminal.run = lambda terminal: print('up', flush=True) or run(terminal); "
        "raise SystemExit(cli.main([]))"
    )
    with subprocess.Popen(
        [sys.executable, "-c", code],
        cwd=Path(__file__).parents[3],
        env=os.environ | settings,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as program:
        assert program.stdout.readline() == "up\n"
        program.send_signal(signal.SIGTERM)
        _, errors = program.communicate(timeout=60)
    assert (program.returncode, "Traceback" in errors) == (0, False)
    assert (home / "settings.json").exists()
