"""What was typed is never dropped, and a term does not outlive its context."""

from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

from engine.messages.commands import JnetOrder
from tests.kit import NK, order
from tests.terminal.hands import pick, spot, type_into

Key, ALT = Qt.Key, Qt.KeyboardModifier.AltModifier
ENTER, MICRO = Key.Key_Return, "NK225MCF-202703"


def key_in(hand, key, qty, price=None):
    hand.press(key)
    hand.type(qty)
    if price:
        hand.press(Key.Key_Tab)
        hand.type(price)
    hand.press(ENTER)


def test_what_is_typed_is_sent_or_stops_the_order(dealer):
    hand, ticket = dealer.hand, dealer.ticket
    hand.press(Key.Key_M, ALT)
    key_in(hand, Key.Key_F2, "1")
    key_in(hand, Key.Key_F3, "5", "66000")
    hand.press(Key.Key_M, ALT)
    key_in(hand, Key.Key_F3, "4", "65900")
    hand.press(Key.Key_O, ALT)
    key_in(hand, Key.Key_F2, "2", "64900")
    key_in(hand, Key.Key_F2, "3")

    hand.click(ticket.sides.buttons["buy"])  # The button takes the focus.
    hand.type("12")
    hand.press(ENTER)
    hand.click(ticket.condition.buttons["GTC"])
    hand.type("7")
    hand.press(ENTER)
    assert "“7” went into no field" in ticket.warning.text()

    hand.press(Key.Key_F2)
    hand.type("1")
    QApplication.sendEvent(ticket.qty, QInputMethodEvent("０", []))
    ticket.refresh()
    assert not ticket.send_button.isEnabled()
    hand.press(ENTER)
    assert [(o.side, o.qty, o.price, o.tif) for o in dealer.orders] == [
        ("buy", 1, None, "FAK"),
        ("sell", 5, 66000, "GFD"),
        ("sell", 4, 65900, "GFD"),
        ("buy", 2, 64900, "FOK"),
        ("buy", 3, 64900, "GFD"),
        ("buy", 12, 64900, "GFD"),
        ("buy", 10, 64900, "GTC"),
    ]


def test_digits_typed_on_a_ladder_stop_the_order_that_follows(local):
    hand, view = local.hand, local.ladder.view
    hand.click(view, spot(view, "price", 64990))
    hand.type("5b")
    assert local.orders == [] and "“5b” went into no field" in local.window.notice.text()


def test_a_size_is_its_products_and_a_give_up_its_customers(dealer):
    hand, ticket, view = dealer.hand, dealer.ticket, dealer.ladder.view
    type_into(ticket.symbol, MICRO)
    ticket.symbol.completer().popup().hide()
    type_into(ticket.qty, "15")
    type_into(ticket.price, "64005")
    dealer.until(lambda: view.symbol == MICRO)
    assert ticket.price.text() == "64005"
    dealer.seat.choose(NK)
    dealer.until(lambda: view.symbol == NK)
    assert (ticket.qty.text(), ticket.price.text()) == ("1", "65,000")

    type_into(ticket.account.reference, "C-101")
    pick(ticket.give_up_to, "CHARLIE")
    assert dealer.ladder.name.text() == "C-101 → CHARLIE"
    pick(dealer.ladder.controls.condition, "FAK")
    hand.click(view, spot(view, "buy", 64990))
    type_into(ticket.account.reference, "C-202")
    hand.click(view, spot(view, "buy", 64980))
    assert [(o.customer, o.give_up_to, o.tif) for o in dealer.orders] == [
        ("C-101", "CHARLIE", "FAK"),
        ("C-202", None, "GFD"),
    ]
    type_into(ticket.account.reference, "C-101")
    type_into(ticket.symbol, MICRO)
    assert (ticket.qty.text(), ticket.give_up_to.value()) == ("15", "CHARLIE")


def test_a_far_price_asks_with_the_yen_at_stake(local):
    hand, jnet = local.hand, local.window.show_panel("jnet_ticket")
    jnet.at_settlement.setChecked(True)
    key_in(hand, Key.Key_F6, "10", "69900")
    local.until(lambda: "¥49,000,000" in jnet.warning.text())  # 4,900 x 10 x 1,000
    assert local.seat.blotter.jnet == []
    hand.press(ENTER)
    local.answered()
    (row,) = local.seat.blotter.jnet
    assert row.order._replace(id="") == JnetOrder(
        "ALPHA", "", NK, "buy", 10, Decimal(69900), "BRAVO"
    )
    key_in(hand, Key.Key_F2, "1", "63700")  # 2% under the market
    local.until(lambda: "¥1,300,000" in local.ticket.warning.text())
    key_in(hand, Key.Key_F2, "1", "63710")
    assert [o.price for o in local.orders] == [63710]


def test_a_late_question_is_not_put_to_someone_who_has_typed_on(remote):
    remote.hand.press(Key.Key_M, ALT)
    key_in(remote.hand, Key.Key_F2, "50")
    remote.hand.press(Key.Key_F3)
    remote.hand.type("2")
    remote.until(lambda: "needs confirming: Buy 50 at Market" in remote.window.notice.text())
    remote.hand.press(ENTER)
    assert [(o.side, o.qty, o.price) for o in remote.orders] == [("sell", 2, 65000)]


def test_a_session_opens_at_the_desk_that_was_asked_for(window, launch, until, tmp_path):
    window.seat.supervising.send(order("BRAVO", "b", "buy", 1, 64990))
    window.host.recording.save_as(path := tmp_path / "bravo.kitahama")
    window.terminal.new_market()
    opened = launch(file=path, desk="alpha")
    until(lambda: "b" in opened.host.simulation.market.orders and opened.seat.desk == "ALPHA")


def test_a_chord_is_not_taken_for_a_repeat_of_its_key(window, hand):
    done = []
    window.add_action(window.menus["trade"], "Reply", lambda: done.append(1), "Alt+7")
    hand.press(Key.Key_7)
    hand.press(Key.Key_7, ALT, after=100)
    hand.press(Key.Key_7, ALT, after=100)
    assert done == [1]
