"""The ladder keeps the action in sight, and no price moves under the pointer."""

from datetime import time
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QCursor

import resources
from engine.basics.prices import units
from engine.messages.commands import Clock
from terminal.ladder import view as view_module
from terminal.ladder.folds import Fold, folds_for, line_of, rung_of
from terminal.ladder.layout import OVER_ROW
from tests.kit import order
from tests.terminal.hands import spot


@pytest.fixture
def view(window, until):
    QCursor.setPos(0, 0)  # wherever an earlier test left it
    until(lambda: not window.ladders.first.view.underMouse())
    window.settings.confirm = False
    return window.ladders.first.view


def sees(view, *prices):
    return {units(price) for price in prices} <= {*view.places.prices()}


def trade_at(window, price):
    window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", 1, price))
    window.seat.supervising.send(order("CHARLIE", f"b{price}", "buy", 1, price))


def click_marker(hand, view, lane, row):
    view.repaint()
    hand.click(view, view.places.cell(lane, row).center())


def test_it_comes_back_by_itself_but_not_under_the_pointer(window, view, hand, until):
    trade_at(window, 65400)
    assert sees(view, 65400)
    hand.hover(view, spot(view, "buy", 65390))
    shown = view.places.prices()
    trade_at(window, 65000)
    trade_at(window, 65600)  # a halt
    assert view.places.prices() == shown
    hand.hover(window.notice)
    until(lambda: sees(view, 65600))


def test_it_stays_a_while_where_it_was_scrolled_to(window, view, hand, until, monkeypatch):
    monkeypatch.setattr(view_module, "perf_counter", lambda: 100)
    hand.wheel(view, 10)
    trade_at(window, 65000)
    assert not sees(view, 65000)
    monkeypatch.setattr(view_module, "perf_counter", lambda: 106)
    until(lambda: sees(view, 65000))


def test_markers_lead_to_an_own_order_the_market_and_a_dcb_bound(window, view, hand, monkeypatch):
    monkeypatch.setattr(view_module, "perf_counter", lambda: 100)
    window.seat.send(order("ALPHA", "far", "buy", 1, 64600))
    click_marker(hand, view, "my_buy", view.places.under_row)
    assert sees(view, 64600) and "far" in window.host.simulation.market.orders
    click_marker(hand, view, "price", OVER_ROW)
    assert sees(view, 65000)
    click_marker(hand, view, "volume", OVER_ROW)
    assert sees(view, 65520)  # 0.8% above 65,000


def test_a_halt_folds_the_ladder_until_trading_resumes(window, view, hand, sent):
    trade_at(window, 65000)
    trade_at(window, 64000)
    assert sees(view, 65000, 64480, 64000) and window.ladders.first.fold.isChecked()
    hand.click(view, spot(view, "sell", 64480))
    assert sent[-1].price == 64480
    window.seat.send(Clock(time(9, 5)))
    assert sees(view, 64000) and not view.folds and not window.ladders.first.fold.isChecked()


def test_fold_shows_a_far_order_and_a_click_on_a_fold_opens_it(window, view, hand, sent):
    window.seat.supervising.send(order("ALPHA", "far", "buy", 1, 64700))
    sent.clear()
    fold = window.ladders.first.fold
    hand.click(fold, fold.rect().center() - QPoint(fold.width() // 2 - 6, 0))
    assert sees(view, 65000, 64700)
    view.repaint()
    hand.double_click(view, spot(view, "buy", 64850))
    assert sees(view, 64850) and not fold.isChecked() and sent == []


def test_lines_and_rungs_agree_and_quotes_are_folded_only_if_need_be():
    folds = (Fold(5, 9), Fold(20, 22))
    assert [rung_of(folds, line) for line in (4, 5, 6, 15, 16, 17)] == [4, 5, 10, 19, 20, 23]
    assert [line_of(folds, rung) for rung in (4, 5, 9, 10, 22, 23)] == [4, 5, 5, 6, 16, 17]
    assert folds_for([0, 100], [50], 20) == (Fold(4, 49), Fold(51, 96))
    assert folds_for([0, 100], range(100), 20) == (Fold(4, 96),)


@pytest.mark.parametrize("number", ["13", "14"])
def test_every_task_of_the_halting_drills_has_orders_in_sight(window, view, until, number):
    window.open_file(next(Path(resources.FOLDER, "drills").glob(f"{number}-*")))
    trainer, panel = window.terminal.features.trainer, window.docks.all["drill"].panel
    panel.main.click()
    seen = 0
    while not trainer.result:
        until(lambda: not view.owed)
        if quoted := {level.price for level in (*view.book.bids, *view.book.asks)} - {None}:
            assert quoted & {*view.places.prices()}
            seen += 1
        panel.show_answer.click()
        panel.main.click()
    assert seen


def test_space_between_press_and_release_moves_nothing(window, view, hand, sent):
    window.seat.supervising.send(order("ALPHA", "b", "buy", 1, 64990))
    hand.wheel(view, 1)
    point = spot(view, "my_buy", 64990)
    hand.down(view, point)
    hand.press(Qt.Key.Key_Space)
    hand.up(view, point)
    assert (type(sent[-1]).__name__, sent[-1].id) == ("Cancel", "b")
