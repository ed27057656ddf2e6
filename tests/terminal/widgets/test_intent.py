"""Held keys, double clicks and wheels, on the real window."""

import pytest
from PySide6.QtCore import Qt

from tests.kit import order
from tests.terminal.hands import click_row

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def ticket(window):
    return window.show_panel("ticket")


@pytest.mark.parametrize("marked", [False, True])
def test_a_held_enter_sends_once(hand, sent, marked):
    hand.press(Key.Key_F2)
    hand.hold(Key.Key_Return, marked=marked)
    assert len(sent) == 1


def test_quick_clicks_on_send_send_once_and_a_later_one_sends_again(ticket, hand, sent):
    hand.double_click(ticket.send_button)
    hand.click(ticket.send_button, after=100)
    assert len(sent) == 1
    hand.click(ticket.send_button)
    assert len(sent) == 2


def test_a_held_or_doubled_delete_cancels_once(window, hand, sent):
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 64000))
    table = window.show_panel("orders").table
    click_row(table, 0)
    table.setFocus()
    hand.hold(Key.Key_Delete)
    hand.press(Key.Key_Delete, after=100)
    assert [command.id for command in sent] == ["a"]


def test_a_held_or_doubled_shortcut_acts_once(window, hand):
    hand.hold(Key.Key_F8)
    hand.press(Key.Key_F8, after=100)
    assert window.seat.contract.phase == "closing_auction"


def test_doubled_digits_and_letters_are_typed(ticket, hand):
    ticket.account.set_value("customer", "")
    ticket.account.reference.setFocus()
    hand.type("aa11")
    assert ticket.account.reference.text() == "aa11"


def test_the_wheel_changes_only_a_focused_field_by_one_step_a_notch(window, ticket, hand):
    hand.press(Key.Key_F2)
    for field in (ticket.account.kind, ticket.give_up_to, ticket.price, window.session_bar.desk):
        hand.wheel(field, -1)
    assert ticket.command("x") == order("ALPHA", "x", "buy", 1, 65000, tif="GFD")
    ticket.price.setFocus()
    hand.wheel(ticket.price, 2, parts=8)
    ticket.give_up_to.setFocus()
    hand.wheel(ticket.give_up_to, -1, parts=8)
    assert (ticket.price.text(), ticket.give_up_to.value()) == ("65,020", "BRAVO")


def test_a_clicked_clock_button_takes_no_key(window, hand):
    hand.press(Key.Key_F4)
    hand.click(window.session_bar.next)
    for key in (Key.Key_Space, Key.Key_Return):
        hand.press(key)
    assert window.seat.contract.phase == "closing_auction"


def test_a_menus_keys_work_in_a_text_field(window, ticket, hand):
    ticket.price.setFocus()
    hand.press(Key.Key_E, CTRL)
    assert window.docks.all["chain"].isVisible()
