"""Customers' accounts and held orders, on the ticket and the ladder."""

from decimal import Decimal

from PySide6.QtCore import QPoint, Qt

from engine.messages.commands import Hold, OpenAccount
from terminal.ladder.stops import StopMenu
from tests.kit import NK, order
from tests.terminal.dealing.test_in_flight import (
    A_WHILE,
    BID,
    SLOW,
    flatten,
    go_long,
    net,
    statuses,
)
from tests.terminal.hands import spot

Key, ALT = Qt.Key, Qt.KeyboardModifier.AltModifier
ACCOUNT = OpenAccount("ALPHA", "C-101", Decimal(90_000_000), "Example Trading")
THEIRS = {"account": "customer", "customer": "C-101"}


def held(dealer):
    dealer.answered()
    orders = dealer.host.simulation.market.held.orders.values()
    return [(h.terms.side, h.terms.qty, h.terms.price, h.terms.trigger) for h in orders]


def pick_from_menu(dealer, price, *path):
    dealer.ladder.view.menu_asked.emit(price * 10_000, QPoint())
    top = menu = dealer.ladder.findChildren(StopMenu)[-1]
    for text in path:
        (action,) = [action for action in menu.actions() if action.text() == text]
        menu = action.menu()
    top.close()
    action.trigger()
    dealer.hand.click(dealer.ladder.confirm)


def test_a_stop_is_typed_put_right_dragged_amended_and_cancelled(dealer):
    hand, ticket, view = dealer.hand, dealer.ticket, dealer.ladder.view
    go_long(dealer)
    hand.press(Key.Key_F3)
    hand.press(Key.Key_P, ALT)
    hand.type("5")
    hand.press(Key.Key_Tab)
    hand.type("65020")
    hand.press(Key.Key_Return)
    assert held(dealer) == []  # Refused. The ticket must still be a stop when that is put right.
    ticket.hold.trigger.selectAll()
    hand.type("64980")
    hand.press(Key.Key_Return)
    assert held(dealer) == [("sell", 5, None, 64980)]
    assert ticket.command("").price == 65000 and not ticket.hold.trigger.isVisible()
    dealer.until(lambda: [tag.held for tag in view.tags()] == ["stop"])
    hand.down(view, spot(view, "my_sell", 64980))
    hand.up(view, spot(view, "my_sell", 64970))
    assert held(dealer) == [("sell", 5, None, 64970)]
    id = view.tags()[0].id
    dealer.until(lambda: statuses(dealer)[id] == "Held: Stop ≤ 64,970")
    ticket.amend(id)
    dealer.until(ticket.back.isVisible)
    hand.type("30")
    hand.press(Key.Key_Return)
    dealer.until(lambda: ticket.send_button.text().startswith("Yes"))
    hand.press(Key.Key_Return)
    assert held(dealer) == [("sell", 30, None, 64970)]
    hand.click(view, spot(view, "my_sell", 64970))
    assert held(dealer) == []
    ticket.begin("sell")
    hand.press(Key.Key_P, ALT)
    hand.press(Key.Key_Tab)
    hand.type("6490")  # a digit short
    hand.press(Key.Key_Return)
    dealer.until(lambda: ticket.send_button.text().startswith("Yes: Stop ≤ 6,490"))


def test_a_bracket_has_rows_in_flight_and_its_stop_cancels_its_profit(dealer):
    go_long(dealer, SLOW)
    pick_from_menu(dealer, 64990, "Buy at 64,990 with a bracket", "5 ticks either way")
    dealer.until(lambda: list(statuses(dealer).values()).count("Just sent") == 3)
    dealer.settle()
    dealer.market_does(A_WHILE)
    assert held(dealer) == [("sell", 1, None, 64940), ("sell", 1, 65040, None)]
    dealer.market_does(
        order("BRAVO", "low", "buy", 9, 64940), order("CHARLIE", "x", "sell", 2, 64940)
    )
    assert net(dealer) == 5 and dealer.book == {"low": 7}
    pick_from_menu(dealer, 64900, "Trailing sell stop from 64,900")
    dealer.hand.hover(dealer.ladder.view)  # or it would rest where it has just confirmed
    dealer.push("All")
    dealer.settle()
    dealer.market_does(A_WHILE)
    assert held(dealer) == []


def test_a_smaller_entry_asks_about_the_exits_that_would_reverse_it(local):
    local.market_does(
        order("ALPHA", "entry", "buy", 5, 64990),
        Hold("ALPHA", "exit", NK, "sell", 5, Decimal(65040), after="entry"),
    )
    local.ticket.amend("entry")
    local.hand.type("2")
    local.hand.press(Key.Key_Return)
    assert local.book == {"entry": 5} and "and prices: exit." in local.ticket.warning.text()


def test_an_order_whose_partner_fills_before_the_tie_arrives_is_cancelled(local):
    ticket = local.ticket
    go_long(local, order("ALPHA", "profit", "sell", 5, 65050), SLOW)
    ticket.begin("sell")
    ticket.hold.kind.set_value("stop")
    ticket.hold.trigger.setText("64950")
    ticket.hold.other.set_value("profit")
    assert ticket.send_button.text().startswith("Stop ≤ 64,950, OCO with profit\nSell 1 at Market")
    local.hand.press(Key.Key_Return)
    local.market_does(order("BRAVO", "lift", "buy", 5, 65050), A_WHILE)
    assert len(local.host.simulation.market.held.orders) == 1
    local.market_does(A_WHILE)
    assert held(local) == []


def test_a_customer_is_picked_and_lots_held_both_ways_are_flattened(dealer):
    hand, ticket = dealer.hand, dealer.ticket
    stop = Hold("ALPHA", "stop", NK, "sell", 5, None, trigger=Decimal(64990), **THEIRS)
    dealer.market_does(
        ACCOUNT, BID, order("BRAVO", "offer", "sell", 50, 65000),
        order("ALPHA", "long", "buy", 5, 65000, **THEIRS), stop,
    )  # fmt: skip
    reference = ticket.account.reference
    dealer.until(lambda: reference.known)
    reference.setFocus()
    hand.type("trad")
    assert "has no account" in ticket.figures.doubt.text()
    hand.press(Key.Key_Return, on=reference.popup)
    assert reference.text() == "C-101" and dealer.orders == []
    reference.setText("ｃ－１０１")
    assert dealer.seat.account == ("customer", "C-101")
    dealer.until(lambda: dealer.ladder.view.tags())
    hand.click(dealer.ladder.view, spot(dealer.ladder.view, "my_sell", 64990))
    ticket.begin("sell")
    ticket.qty.setText("3")
    ticket.price.setText("64990")
    dealer.until(lambda: ticket.figures.split.text() == "Closes 3; uses")
    hand.press(Key.Key_N, ALT)
    hand.press(Key.Key_Return)
    assert [o.effect for o in dealer.orders] == ["open"] and not ticket.figures.value()
    dealer.until(lambda: dealer.ladder.held.exposure().both_ways == 3)
    flatten(dealer)
    assert [(o.side, o.qty) for o in dealer.orders[1:]] == [("buy", 3), ("sell", 5)]
    assert net(dealer) == 0
