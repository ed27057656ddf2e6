"""What leaves a ticket or a form is what the user meant, and what its button said."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from engine.messages.commands import Amend, DelayAcks, JnetOrder, Transfer, Wait
from terminal.common.forms import CommandForm
from terminal.common.sending import SendButton
from terminal.panels.give_up.form import GiveUpForm, ask_give_up
from terminal.panels.orders.safeguards import Thresholds, show_thresholds
from terminal.panels.testing.orders import preview_clipboard
from terminal.panels.testing.preview import OrderPreview
from terminal.shell.desk_plate import DeskPlate
from tests.kit import NK, order, setup
from tests.terminal.hands import cells, pick, spot, type_into

Key, Modifier = Qt.Key, Qt.KeyboardModifier
ENTER, ALT, CTRL = Key.Key_Return, Modifier.AltModifier, Modifier.ControlModifier


@pytest.fixture
def ticket(window):
    return window.show_panel("ticket")


def offer(window, *prices):
    for price in prices:
        window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", 1, price))


def test_enter_sends_again_only_from_a_ticket_that_was_touched(window, ticket, hand, sent):
    hand.press(Key.Key_F2)
    hand.type("2")
    assert ticket.send_button.text() == f"Buy 2 at 65,000 GFD\n{NK}"
    hand.press(ENTER)
    hand.press(ENTER)
    assert len(sent) == 1 and "untouched" in window.notice.text()
    hand.press(Key.Key_F2)
    hand.press(ENTER, after=100)
    assert [command.qty for command in sent] == [2, 2]


def test_an_amendment_follows_its_order_and_leaves_no_new_order_behind(window, ticket, hand, sent):
    window.seat.supervising.send(
        order("ALPHA", "a", "sell", 5, 65100, account="customer", customer="K")
    )
    ticket.amend("a")
    hand.press(ENTER)
    window.seat.supervising.send(Amend("ALPHA", "a", Decimal(65150)))
    window.seat.supervising.send(order("BRAVO", "b", "buy", 2, 65150))
    assert (ticket.qty.text(), ticket.price.text()) == ("3", "65,150")
    hand.type("8")
    said = f"Amend a: Sell 8 at 65,150 GFD\n{NK}\nCustomer K\n2 filled, so 10 in all"
    assert ticket.send_button.text() == said
    hand.press(ENTER)  # It asks, as the order grows.
    hand.press(ENTER)
    hand.press(ENTER)
    assert sent == [Amend("ALPHA", "a", total=10)]  # with the 2 that have filled
    assert ticket.command("x") == order("ALPHA", "x", "buy", 1, 65000, tif="GFD")


def test_each_desk_has_its_own_tickets_forms_and_colour(window, ticket, hand):
    jnet, plate = window.show_panel("jnet_ticket"), window.findChild(DeskPlate)
    form = CommandForm(window.seat, Transfer, "")
    form.set("qty", "9")
    for panel in (jnet, ticket):
        panel.account.set_value("customer", "K9")
        pick(panel.give_up_to, "CHARLIE")
        type_into(panel.qty, "9")

    def shown():
        return ticket.command("x"), jnet.command("x"), form.given(), window.seat.account, plate.tone

    alphas = shown()
    hand.press(Key.Key_D, CTRL)
    assert shown()[:2] == (
        order("BRAVO", "x", "buy", 1, 65000, tif="GFD"),
        JnetOrder("BRAVO", "x", NK, "buy", 1, Decimal(65000), "ALPHA"),
    )
    assert (form.given()["qty"], window.seat.account) == ("", ("own", None))
    assert plate.text() == "BRAVO" and plate.tone != alphas[-1]
    window.seat.sit_at("ALPHA")
    assert shown() == alphas


def test_a_desks_small_windows_close_when_the_user_leaves_it(window):
    offer(window, 65000)
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 65000))
    ask_give_up(window, window.seat, window.seat.blotter.fills)
    tool = window.findChild(GiveUpForm)
    assert tool.isVisible()
    window.seat.sit_at("BRAVO")
    assert not tool.isVisible()


def test_a_large_order_asks_and_neither_a_held_nor_a_doubled_enter_answers(ticket, hand, sent):
    hand.press(Key.Key_F2)
    hand.type("16")
    hand.hold(ENTER)
    hand.press(ENTER, after=100)
    assert "¥1,040,000,000, worst price 65,000" in ticket.warning.text()
    hand.press(Key.Key_Escape)
    hand.double_click(ticket.send_button)
    assert sent == [] and ticket.send_button.text().startswith("Yes: Buy 16 at 65,000")
    hand.press(ENTER)
    assert [command.qty for command in sent] == [16]


def test_a_question_does_not_outlive_an_edit_or_a_look_elsewhere(ticket, hand, sent):
    hand.press(Key.Key_F2)
    hand.type("16")
    hand.press(ENTER)
    hand.type("17")
    hand.press(ENTER)
    hand.press(Key.Key_F4)
    hand.click(ticket.qty)
    hand.press(ENTER)
    assert sent == []


def test_an_amendment_that_would_sweep_asks(window, ticket, hand, sent):
    offer(window, 65010, 65020, 65030)
    window.seat.supervising.send(order("ALPHA", "a", "buy", 3, 65000))
    ticket.amend("a")
    type_into(ticket.price, "65100")
    hand.press(ENTER)
    assert sent == []
    assert "at 3 prices" in ticket.warning.text() and "price 65,030" in ticket.warning.text()


@pytest.mark.parametrize(
    ("other", "text"), [("BRAVO", "Buy 50 at 65,000 with BRAVO"), ("", "Cross 50 at 65,000")]
)
def test_jnet_takes_the_typed_size_and_asks_about_a_large_one(window, hand, sent, other, text):
    jnet = window.show_panel("jnet_ticket")
    jnet.counterparty.set_value(other)
    hand.press(Key.Key_F6)
    hand.type("50")
    assert jnet.send_button.text() == f"{text}\n{NK} J-NET"
    hand.press(ENTER)
    assert sent == []
    hand.press(ENTER)
    assert [command.qty for command in sent] == [50]


def test_the_thresholds_are_the_users(window, ticket, hand, sent):
    form = show_thresholds(window, window.settings).findChild(Thresholds)
    for text, millions in (("-1", 1000), ("0", 0)):
        type_into(form.millions, text)
        hand.press(ENTER, on=form.millions)
        assert window.settings.large_millions == millions
    type_into(ticket.qty, "500")
    hand.click(ticket.send_button)
    assert [command.qty for command in sent] == [500]


def test_keys_choose_the_type_and_condition_and_tab_goes_down_the_ticket(window, ticket, hand):
    hand.press(Key.Key_F3)
    stops = []
    for _ in range(7):
        hand.press(Key.Key_Tab)
        stops.append(QApplication.focusWidget())
    assert stops == [
        ticket.price, ticket.condition.buttons["GFD"], ticket.account.kind,
        ticket.account.reference, ticket.give_up_to, ticket.low_latency, ticket.send_button,
    ]  # fmt: skip
    said = []
    for key in (Key.Key_M, Key.Key_O, Key.Key_L, Key.Key_A):
        hand.press(key, ALT)
        said.append(ticket.send_button.text().splitlines()[0].removeprefix("Sell 1 at "))
    assert said == ["Market FAK", "Market FOK", "65,000 GFD", "65,000 FAK"]


def test_only_the_ticket_in_use_has_a_filled_button(window, ticket, hand):
    jnet = window.show_panel("jnet_ticket")
    for key, panel in ((Key.Key_F6, jnet), (Key.Key_F2, ticket)):
        hand.press(key)
        shown = [b for b in window.findChildren(SendButton) if b.isVisible()]
        assert [b for b in shown if not b.property("quiet")] == [panel.send_button]


def test_cancel_all_takes_jnet_orders_too_and_reports_on_a_slow_line(window, hand):
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 64000))
    for by, other in (("ALPHA", "BRAVO"), ("CHARLIE", "ALPHA")):
        window.seat.supervising.send(JnetOrder(by, by, NK, "buy", 1, Decimal(65000), other))
    window.seat.supervising.send(DelayAcks("ALPHA", Decimal(2)))
    hand.hold(Key.Key_X, CTRL | Modifier.ShiftModifier)
    window.seat.supervising.send(Wait(Decimal(3)))
    assert "Cancelled 2 of 2 orders" in window.notice.text()
    assert (
        window.host.simulation.market.orders,
        list(window.host.simulation.market.jnet_orders),
    ) == ({}, ["CHARLIE"])


def test_cancel_all_says_what_it_could_not_cancel(window, hand):
    window.host.start(setup("2026-12-21 08:44:30"))
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 64000))
    hand.press(Key.Key_X, CTRL | Modifier.ShiftModifier)
    assert "The order is still open. No order can be" in window.notice.text()


def test_a_pressed_row_is_the_one_acted_on_though_rows_move(window, ticket, hand, sent):
    for id, price in (("a", 64970), ("b", 64980), ("c", 64990), ("d", 65000)):
        window.seat.supervising.send(order("ALPHA", id, "buy", 1, price))
    orders = window.show_panel("orders")
    orders.open_only.setChecked(True)
    orders.refresh()
    table, surface = orders.table, orders.table.viewport()
    second = table.visualRect(table.rows.index(1, 0)).center()
    assert cells(table, "Id")[1] == ("c",)
    hand.down(surface, second)
    window.seat.supervising.send(order("BRAVO", "s", "sell", 1, 65000))
    hand.drag(surface, second)
    hand.up(surface, second)
    orders.refresh()
    assert cells(table, "Id")[1] == ("c",)  # It stays under the pointer, though "d" has filled.
    hand.click_again(surface, second)
    assert "Amending c" in ticket.warning.text()
    hand.press(Key.Key_Delete, on=table)
    assert [command.id for command in sent] == ["c"]


def test_an_imported_list_marks_its_large_orders(window, until):
    QApplication.clipboard().setText(f"symbol,side,qty,price\n{NK},buy,15,65000\n{NK},buy,16,65000")
    preview_clipboard(window)
    until(lambda: window.findChild(OrderPreview))
    dialog = window.findChild(OrderPreview)
    assert cells(dialog.table, "Status") == [("Ready",), ("Warning",)]
    assert "large for its contract" in dialog.remark.text()
    dialog.reject()


def test_enter_on_a_button_that_says_no_sends_nothing(window, ticket, hand, sent):
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 64000))
    ticket.amend("a")
    hand.type("2")
    hand.press(ENTER, on=ticket.back)
    ladder = window.ladders.first
    hand.click(ladder.view, spot(ladder.view, "buy", 65000))
    assert ladder.confirm.isVisible()
    hand.press(ENTER, on=ladder.no)
    assert sent == [] and not ladder.confirm.isVisible()


def test_space_does_not_repeat_an_order_that_was_sent_by_clicks(ticket, hand, sent):
    type_into(ticket.qty, "20")
    hand.press(Key.Key_F4)
    hand.click(ticket.send_button)
    hand.click(ticket.send_button)
    for _ in range(2):
        hand.press(Key.Key_Space)
    assert [command.qty for command in sent] == [20]
