"""Nothing is in flight unseen, and Flatten never reverses a position."""

from datetime import datetime
from decimal import Decimal

from PySide6.QtCore import Qt

from engine.clearing.positions import net_position
from engine.messages.commands import Clock, Controls, DelayAcks, GiveUp, Wait
from terminal.panels.limits import KillLamp
from tests.kit import NK, order
from tests.terminal.hands import cells, spot

Key, Modifier = Qt.Key, Qt.KeyboardModifier
CANCEL_ALL = Key.Key_X, Modifier.ControlModifier | Modifier.ShiftModifier
LONG_5 = order("BRAVO", "s", "sell", 5, 65000), order("ALPHA", "long", "buy", 5, 65000)
BID = order("BRAVO", "bid", "buy", 50, 64990, tif="GTC")
SLOW, A_WHILE = DelayAcks("ALPHA", Decimal(20)), Wait(Decimal(21))


def statuses(dealer):
    return dict(cells(dealer.window.show_panel("orders").table, "Id", "Status"))


def tags(dealer):
    return [(tag.price // 10_000, tag.state) for tag in dealer.ladder.view.tags()]


def net(dealer):
    return net_position(dealer.host.simulation.market, NK, "ALPHA")


def go_long(dealer, *then):
    dealer.market_does(*LONG_5, *then)
    dealer.until(lambda: dealer.ladder.held.exposure().net == 5)


def flatten(dealer):
    """Says yes to the question, if there is one."""
    dealer.window.notice.clear()
    dealer.push("Flatten")
    dealer.until(lambda: dealer.ladder.confirm.isVisible() or dealer.window.notice.text())
    dealer.hand.press(Key.Key_Return)
    dealer.settle()


def test_an_order_its_amendment_and_its_cancellation_are_shown_from_the_click(dealer):
    hand, view = dealer.hand, dealer.ladder.view
    dealer.market_does(order("ALPHA", "a", "buy", 2, 64950), SLOW)
    dealer.until(lambda: view.book.own and dealer.window.session_bar.line.isVisible())
    hand.click(view, spot(view, "buy", 64990))
    hand.down(view, spot(view, "my_buy", 64950))
    hand.up(view, spot(view, "my_buy", 64960))
    new = dealer.seat.in_flight.orders()[0].order.id
    sent = {new: "Just sent", "a": "Amendment sent: 2 at 64,960"}
    assert statuses(dealer) == sent
    assert tags(dealer) == [(64950, "leaving"), (64960, "sent"), (64990, "sent")]
    dealer.settle()
    assert statuses(dealer) == sent
    hand.press(*CANCEL_ALL)
    assert statuses(dealer) == dict.fromkeys(sent, "Cancellation sent")
    dealer.settle()
    dealer.market_does(A_WHILE)
    dealer.answered()
    assert statuses(dealer) == dict.fromkeys(sent, "Cancelled") and dealer.book == {}


def test_cancel_all_and_the_kill_switch_catch_the_order_just_clicked(dealer):
    hand, view = dealer.hand, dealer.ladder.view
    for stop in (lambda: hand.press(*CANCEL_ALL), lambda: dealer.push("Bids")):
        hand.click(view, spot(view, "buy", 64990))
        stop()
        dealer.answered()
        assert dealer.book == {}
    hand.click(view, spot(view, "buy", 64990))
    hand.press(Key.Key_F10)
    assert dealer.window.findChild(KillLamp).button.isVisible()
    dealer.answered()
    assert dealer.book == {}


def test_a_stalled_line_says_so_though_nothing_was_sent(remote):
    lamp = remote.window.session_bar.line
    remote.relay.flowing.clear()
    remote.until(lamp.isVisible)
    assert lamp.text() == "SLOW LINE"
    remote.relay.flowing.set()
    remote.until(lamp.isHidden)


def test_flatten_counts_an_exit_that_cannot_be_cancelled(local):
    go_long(
        local,
        Clock(datetime(2026, 12, 22, 8, 40)),
        BID,
        order("ALPHA", "exit", "sell", 3, 64990),
        Clock(datetime(2026, 12, 22, 8, 44, 5)),
    )
    flatten(local)
    assert [o.qty for o in local.orders] == [2]
    flatten(local)
    assert "cannot be cancelled" in local.window.notice.text()
    local.market_does(Wait(Decimal(60)))
    assert net(local) == 0


def test_flatten_leaves_the_exit_only_if_its_own_order_would_be_refused(local):
    exit = order("ALPHA", "exit", "sell", 4, 65100)
    go_long(local, BID, exit, Controls("ALPHA", max_order_qty=3))
    flatten(local)
    assert "maximum order size" in local.window.notice.text()
    assert "exit" in local.book and local.orders == []
    # With the exit, 4 + 5 lots would leave the desk short 4. Without it, they pass the limit.
    local.market_does(Controls("ALPHA", max_order_qty=0, max_position=3))
    flatten(local)
    local.answered()
    assert net(local) == 0 and "exit" not in local.book


def test_flatten_twice_on_a_slow_line_closes_once_and_only_what_an_exit_has_left(dealer):
    go_long(dealer, BID, order("ALPHA", "exit", "sell", 5, 65010), SLOW)
    flatten(dealer)
    flatten(dealer)
    assert "is on its way" in dealer.window.notice.text()
    dealer.market_does(order("BRAVO", "lift", "buy", 2, 65010), A_WHILE)
    dealer.until(lambda: dealer.host.simulation.on_the_way("ALPHA"))
    flatten(dealer)
    dealer.market_does(A_WHILE)
    assert [o.qty for o in dealer.orders] == [3] and net(dealer) == 0


def test_orders_has_the_average_price(window):
    for id, qty, price in (("s1", 1, 65000), ("s2", 2, 65010)):
        window.seat.supervising.send(order("BRAVO", id, "sell", qty, price))
    window.seat.send(order("ALPHA", "a", "buy", 4, 65010))
    assert cells(window.show_panel("orders").table, "Average") == [("65,006.67",)]


def test_a_fill_on_the_way_does_not_raise_an_amended_order(local):
    local.market_does(order("ALPHA", "a", "buy", 5, 64990), SLOW)
    local.ticket.amend("a")
    local.hand.type("3")
    local.hand.press(Key.Key_Return)
    local.market_does(order("BRAVO", "hit", "sell", 2, 64990), A_WHILE)
    assert local.book == {"a": 1}


def test_a_give_up_has_a_row_in_flight_and_a_change_of_language_waits_for_flatten(local):
    go_long(local, BID, order("ALPHA", "exit", "sell", 1, 65100), SLOW)
    trade, terminal = local.seat.blotter.fills[0].trade.trade, local.window.terminal
    local.seat.send(GiveUp("ALPHA", "g", trade, "buy", "CHARLIE", "C-1", 2))
    table = local.window.show_panel("give_up").table
    assert cells(table, "Lots", "Status") == [("2", "Sent, no answer yet")]
    flatten(local)
    terminal.change_language("ja")
    local.market_does(A_WHILE)
    local.until(lambda: terminal.windows[0] is not local.window)
    terminal.windows[0].seat.supervising.send(A_WHILE)
    assert net(local) == 2  # which the give-up will take
