"""What a dealer does on a ladder in a hurry, and what the ladder shows of the result."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from engine.messages.commands import Amend, Cancel, ClosePosition, Hold, NewOrder
from terminal.common.sending import SendButton
from tests.kit import NK, order
from tests.terminal.hands import spot, type_into

Key = Qt.Key


@pytest.fixture
def ladder(window):
    window.settings.confirm = False
    return window.ladders.first


@pytest.fixture
def push(hand, ladder):
    def click(text):
        (found,) = [b for b in ladder.findChildren(QPushButton) if b.text() == text]
        assert found.isVisible()
        hand.click(found)

    return click


def own(sent, kind, desk="ALPHA"):
    return [command for command in sent if isinstance(command, kind) and command.by == desk]


def buy(window, qty, price):
    window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", qty, price))
    window.seat.supervising.send(order("ALPHA", f"b{price}", "buy", qty, price))


def test_double_clicks_and_held_keys_act_once(ladder, hand, sent, until):
    view = ladder.view
    hand.double_click(view, spot(view, "buy", 64990))
    hand.click(view, spot(view, "price", 64990))
    hand.hold(Key.Key_B)
    hand.press(Key.Key_B)
    until(lambda: len(sent) > 2)
    assert [placed.id for placed in own(sent, NewOrder)] == ["A1", "A2", "A3"]
    hand.double_click(view, spot(view, "my_buy", 64990))
    ladder.seat.send(order("ALPHA", "bid", "buy", 1, 64990))
    ladder.seat.send(Hold("ALPHA", "stop", NK, "sell", 1, None, trigger=Decimal(64990)))
    hand.hold(Key.Key_Delete)  # A repeat would take the stop too.
    assert [cancel.id for cancel in own(sent, Cancel)] == ["A1", "A2", "A3", "bid"]


def test_no_key_trades_at_a_cursor_that_is_out_of_sight(ladder, hand, sent):
    hand.click(ladder.view, spot(ladder.view, "price", 64990))
    hand.wheel(ladder.view, 10)
    hand.press(Key.Key_B)
    assert sent == []


def test_a_large_order_asks_even_with_never_ask(ladder, hand, push, sent):
    push("50")
    hand.double_click(ladder.view, spot(ladder.view, "buy", 64990))
    assert sent == [] and "¥3,249,500,000" in ladder.caution.text()  # 50 x 64,990 x 1,000
    assert ladder.caution.isVisible() and not ladder.never.isEnabled()
    hand.hold(Key.Key_Return)
    assert [(placed.qty, placed.price) for placed in sent] == [(50, 64990)]


def test_an_order_that_has_come_to_sweep_while_it_waited_asks_again(window, hand, sent):
    ladder = window.ladders.first
    type_into(ladder.qty, "6")
    hand.click(ladder.view, spot(ladder.view, "buy", 65050))
    for price in range(65000, 65060, 10):
        window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", 1, price))
    hand.press(Key.Key_Return)
    assert own(sent, NewOrder) == [] and "6 prices" in ladder.caution.text()


def test_a_question_has_the_only_lit_button_and_it_names_the_contract(window, hand):
    ladder = window.ladders.first
    hand.click(ladder.view, spot(ladder.view, "buy", 64990))
    buttons = [b for b in window.findChildren(SendButton) if b.isVisible()]
    assert len(buttons) > 1
    assert [b.text() for b in buttons if not b.property("quiet")] == [f"Buy 1 at 64,990 GFD\n{NK}"]


def test_nothing_of_one_desk_or_product_is_sent_for_another(window, ladder, hand, push, sent):
    view = ladder.view
    window.show_panel("ticket").account.set_value("customer", "K9")
    push("5")
    hand.down(view, spot(view, "buy", 64980))
    window.seat.sit_at("BRAVO")
    hand.up(view, spot(view, "buy", 64980))
    hand.click(view, spot(view, "buy", 64990))
    hand.press(Key.Key_Return)  # It asks, as 5 had been chosen.
    window.seat.sit_at("ALPHA")
    hand.click(view, spot(view, "buy", 64990))
    placed = [(c.by, c.qty, c.customer) for c in sent if isinstance(c, NewOrder)]
    assert placed == [("BRAVO", 1, None), ("ALPHA", 5, "K9")]
    window.seat.choose("TOPIXF-202703")
    assert ladder.qty.text() == "1"


def test_escape_drops_a_drag(window, ladder, hand, sent):
    view = ladder.view
    hand.click(view, spot(view, "buy", 64990))
    hand.down(view, spot(view, "my_buy", 64990))
    hand.drag(view, spot(view, "my_buy", 64970))
    hand.press(Key.Key_Escape)
    hand.up(view, spot(view, "my_buy", 64970))
    assert own(sent, Amend | Cancel) == []


def test_the_position_its_profit_and_the_days_range_are_shown(window, ladder):
    buy(window, 3, 65000)
    buy(window, 1, 65020)
    assert ladder.held.position.text() == "Long 4 at 65,005"
    assert ladder.held.profit.text() == "+¥60,000"  # 3 x 20 x 1,000
    assert ladder.state.text() == "Last 65,020 +20  H 65,020  L 65,000  Vol. 4"
    window.show_panel("ticket").account.set_value("customer", "K9")
    assert ladder.held.position.text() == "Flat (desk +4)"


def test_bids_offers_or_all_are_cancelled_in_this_contract_only(window, push):
    window.seat.send(order("ALPHA", "mini", "buy", 1, 64900, "NK225MF-202703"))
    for id, side, price in (("b1", "buy", 64900), ("b2", "buy", 64910), ("s", "sell", 65100)):
        window.seat.send(order("ALPHA", id, side, 1, price))
    orders = window.host.simulation.market.orders
    push("Bids")
    assert [*orders] == ["mini", "s"]
    push("Offers")
    window.seat.send(order("ALPHA", "b3", "buy", 1, 64900))
    push("All")
    assert [*orders] == ["mini"]


def test_flatten_asks_cancels_and_closes_but_not_a_position_that_has_changed(
    window, ladder, hand, push, sent
):
    buy(window, 3, 65000)
    window.seat.supervising.send(order("CHARLIE", "bid", "buy", 9, 64980))
    window.seat.supervising.send(order("ALPHA", "more", "buy", 2, 64990))
    push("Flatten")
    window.seat.supervising.send(order("BRAVO", "hit", "sell", 1, 64990))
    sent.clear()
    hand.press(Key.Key_Return)
    assert sent == [] and "position has changed" in window.notice.text()
    push("Flatten")
    assert ladder.confirm.text().startswith("Sell 4 at Market FAK")
    hand.press(Key.Key_Return)
    assert sent == [Cancel("ALPHA", "more"), ClosePosition("ALPHA", "A1", NK, "sell", 4)]
    assert window.seat.blotter.fills[-1].trade.price == Decimal(64980)
    assert ladder.held.position.text() == "Flat"
