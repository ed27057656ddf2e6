from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.messages.commands import Wait
from tests.kit import NK, order
from tests.terminal.hands import LEFT, click, click_ladder, click_named, spot, type_into


@pytest.fixture
def ladder(window):
    window.settings.confirm = False
    return window.ladders.first


def resting(window, by="ALPHA"):
    orders = window.host.simulation.market.orders.values()
    return [(o.side, o.remaining, o.price // 10_000) for o in orders if o.by == by]


def test_a_click_waits_for_confirmation_at_first_and_one_tick_turns_that_off(window):
    ladder = window.ladders.first
    click_ladder(ladder.view, "buy", 64990)
    assert resting(window) == []
    assert "Buy 1 at 64,990" in ladder.confirm.text()
    click_named(ladder, "Never ask")
    click(ladder.confirm)
    click_ladder(ladder.view, "sell", 65020)
    assert resting(window) == [("buy", 1, 64990), ("sell", 1, 65020)]


def test_escape_dismisses_a_proposed_order(window):
    view = window.ladders.first.view
    click_ladder(view, "buy", 64990)
    QTest.keyClick(view, Qt.Key.Key_Escape)
    QTest.keyClick(view, Qt.Key.Key_Return)
    assert resting(window) == []


def test_drag_amends_and_click_cancels(window, ladder):
    type_into(ladder.qty, "3")
    view = ladder.view
    click_ladder(view, "buy", 64990)
    QTest.mousePress(view, LEFT, pos=spot(view, "my_buy", 64990))
    QTest.mouseMove(view, spot(view, "my_buy", 64960))
    QTest.mouseRelease(view, LEFT, pos=spot(view, "my_buy", 64960))
    assert resting(window) == [("buy", 3, 64960)]
    click_ladder(view, "my_buy", 64960)
    assert resting(window) == []


def test_another_desks_order_cannot_be_clicked_away(window, ladder):
    window.seat.supervising.send(order("BRAVO", "s", "buy", 1, 64990))
    click_ladder(ladder.view, "my_buy", 64990)
    assert resting(window, "BRAVO") == [("buy", 1, 64990)]


def test_the_market_row_sends_a_market_order(window, ladder):
    window.seat.supervising.send(order("BRAVO", "s", "sell", 1, 65030))
    click_ladder(ladder.view, "buy", None)
    assert [fill.trade.price for fill in window.seat.blotter.fills] == [65030]


def test_a_click_lands_on_the_pressed_price_while_the_market_runs_away(window, ladder, until):
    view = ladder.view
    point = spot(view, "buy", 64980)
    QTest.mousePress(view, LEFT, pos=point)
    window.seat.supervising.send(order("BRAVO", "s", "sell", 1, 65400))
    window.seat.supervising.send(order("CHARLIE", "b", "buy", 1, 65400))
    until(lambda: True)
    QTest.mouseRelease(view, LEFT, pos=point)
    assert resting(window) == [("buy", 1, 64980)]


def test_the_lock_stops_clicks(window, ladder):
    click_named(ladder, "Lock")
    click_ladder(ladder.view, "buy", 64990)
    assert resting(window) == []


def test_the_keyboard_places_and_cancels(window, ladder, until):
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_B):
        QTest.keyClick(ladder.view, key)
    until(lambda: resting(window))  # The B might have begun a word.
    assert resting(window) == [("buy", 1, 64980)]
    QTest.keyClick(ladder.view, Qt.Key.Key_Delete)
    assert resting(window) == []


def test_the_mirror_layout_keeps_each_side_under_its_name(window, ladder):
    sell_was = spot(ladder.view, "sell", 64990)
    window.settings.mirror = True
    assert spot(ladder.view, "buy", 64990) == sell_was
    click_ladder(ladder.view, "buy", 64990)
    assert resting(window) == [("buy", 1, 64990)]


def test_a_halt_shows_its_cause_and_counts_down(window, ladder):
    window.seat.supervising.send(order("BRAVO", "s", "sell", 1, 65600))
    window.seat.supervising.send(order("ALPHA", "b", "buy", 1, 65600))
    assert ladder.state.text() == "DCB HALT 0:30   Indicative 65,600 × 1"
    window.seat.supervising.send(Wait(Decimal(12)))
    assert "0:18" in ladder.state.text()
    assert "64,480 to 65,520" in window.show_panel("why").text.text()


def test_a_second_ladder_keeps_its_contract_and_a_spread_says_which_leg_is_bought(window):
    window.ladders.open(NK)
    window.seat.choose("NK225F-202703/202706")
    first, second = window.ladders.all
    assert second.view.symbol == NK
    assert "buys 202706 and sells 202703" in first.state.text()


def test_a_click_trades_for_the_tickets_account_and_the_ladder_says_so(window, ladder):
    ticket, orders = window.show_panel("ticket"), window.host.simulation.market.orders
    window.seat.send(order("ALPHA", "old", "buy", 1, 64900, account="customer", customer="K1"))
    ticket.account.set_value("customer", "K9")
    ticket.amend("old")
    assert (ticket.account.value(), ladder.name.text()) == (("customer", "K1"), "Customer K9")
    ticket.begin("buy")
    assert ticket.account.value() == ("customer", "K9")
    click_ladder(ladder.view, "buy", 64990)
    assert [placed.account for placed in orders.values()] == ["customer:K1", "customer:K9"]
