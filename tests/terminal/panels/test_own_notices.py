"""No notice is about another desk or an earlier order, and no key is met with silence."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.messages.commands import Cancel
from engine.views.explain import explain
from terminal.panels.give_up.form import GiveUpForm, ask_give_up
from tests.kit import order
from tests.terminal.hands import answer_to


def buy_one(window):
    window.seat.supervising.send(order("BRAVO", "s1", "sell", 1, 65100))
    window.seat.send(order("ALPHA", "b1", "buy", 1, 65100))


def test_one_desks_fill_is_not_announced_at_the_next(window, until):
    buy_one(window)
    until(lambda: "Bought 1" in window.notice.text())
    window.seat.sit_at("BRAVO")
    assert window.notice.text() == ""


def test_a_question_takes_the_last_orders_answer_away(window, until, hand):
    buy_one(window)
    until(lambda: "Bought 1" in window.notice.text())
    ticket = window.show_panel("ticket")
    ticket.qty.setText("500")
    hand.click(ticket.send_button)
    assert "large" in ticket.warning.text() and not window.notice.text().strip()


def test_b_with_no_cursor_says_why_it_sends_nothing(window, sent):
    QTest.keyClick(window.ladders.first.view, Qt.Key.Key_B)
    assert sent == [] and "put the cursor on a price" in window.notice.text()


def test_a_give_up_begins_at_the_field_that_it_lacks(window):
    buy_one(window)
    ask_give_up(window, window.seat, list(window.seat.blotter.fills))
    form = window.findChild(GiveUpForm)
    assert form.window().focusWidget() is form.shares[0].customer


def test_one_cancelled_lot_is_singular(window):
    window.seat.send(order("ALPHA", "b1", "buy", 1, 64900))
    (cancelled,) = answer_to(window.seat, Cancel("ALPHA", "b1"))
    assert str(explain(cancelled)) == "ALPHA cancelled the 1 lot that was left."
