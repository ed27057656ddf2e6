from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.kit import order, setup
from tests.terminal.hands import cells, click, click_named, click_row, pick, type_into


@pytest.fixture
def ticket(window):
    return window.show_panel("ticket")


def send(ticket, qty, price=None):
    type_into(ticket.qty, qty)
    if price:
        type_into(ticket.price, price)
    QTest.keyClick(ticket.qty, Qt.Key.Key_Return)


@pytest.mark.parametrize(
    ("condition", "left", "filled", "status"),
    [
        ("GFD", "2", "3", "Open"),
        ("GTD", "2", "3", "Open"),
        ("GTC", "2", "3", "Open"),
        ("FAK", "0", "3", "FAK remainder"),
        ("FOK", "0", "0", "FOK killed"),
    ],
)
def test_each_condition(window, ticket, condition, left, filled, status):
    window.seat.supervising.send(order("BRAVO", "s", "sell", 3, 65010))
    click(ticket.condition.buttons[condition])
    send(ticket, "5", "65010")
    assert cells(window.show_panel("orders").table, "Open", "Filled", "Status") == [
        (left, filled, status)
    ]
    assert window.seat.blotter.orders[0].order.tif == condition


def test_every_field_reaches_the_exchange(window, ticket):
    click(ticket.sides.buttons["sell"])
    click(ticket.condition.buttons["GTD"])
    type_into(ticket.until, "2026/12/25")
    pick(ticket.account.kind, "customer")
    type_into(ticket.account.reference, "<b>")
    pick(ticket.give_up_to, "CHARLIE")
    click_named(ticket, "Low-latency trading")
    send(ticket, "１２", "６５，１００")
    sent = window.seat.blotter.orders[0].order
    assert sent[3:12] == (
        "sell",
        12,
        65100,
        "GTD",
        date(2026, 12, 25),
        "customer",
        "<b>",
        True,
        "CHARLIE",
    )


def test_it_warns_and_still_sends_so_that_the_exchange_refuses(window, ticket, until):
    type_into(ticket.price, "65005")
    until(lambda: "65,000 and 65,010" in ticket.warning.text())
    click(ticket.send_button)
    why = window.show_panel("why")
    assert why.pinned.reason == "off_tick"
    assert (why.mark.text(), why.rule.text()) == ("Rule", "BR 26(9)(2)a")


def test_what_is_no_number_is_not_sent(window, ticket):
    send(ticket, "ten")
    assert window.seat.blotter.messages == []
    assert "not a number" in window.notice.text()


def test_the_price_steps_by_the_tick_of_its_tier(window, ticket):
    type_into(ticket.symbol, "nk225e-202703-c-68000")
    type_into(ticket.price, "299")
    seen = []
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Down):
        QTest.keyClick(ticket.price, key)
        seen.append(ticket.price.text())
    assert seen == ["300", "305", "300", "299"]


def test_an_amendment_warns_of_lost_priority_and_does_not_reorder_filled_lots(
    window, ticket, until
):
    send(ticket, "5", "64990")
    orders = window.show_panel("orders")
    click_row(orders.table, 0)
    QTest.keyClick(orders.table, Qt.Key.Key_Return)
    type_into(ticket.price, "64980")
    until(lambda: "back of the queue" in ticket.warning.text())
    window.seat.supervising.send(order("BRAVO", "s", "sell", 2, 64990))
    click(ticket.send_button)
    assert cells(orders.table, "Price", "Open") == [("64,980", "3")]


def test_function_keys_reach_the_ticket(window, ticket):
    QTest.keyClick(window, Qt.Key.Key_F3)
    assert (ticket.side, window.focusWidget()) == ("sell", ticket.qty)


def test_positions_show_profit_at_the_last_price(window):
    for id, side, qty, price in [("1", "buy", 3, 65000), ("2", "sell", 1, 65050)]:
        window.seat.supervising.send(
            order("BRAVO", f"b{id}", "sell" if side == "buy" else "buy", qty, price)
        )
        window.seat.supervising.send(order("ALPHA", f"a{id}", side, qty, price))
    table = window.show_panel("positions").table
    assert cells(table, "Net", "Realised ¥", "Unrealised ¥") == [("+2", "+50,000", "+100,000")]


def test_a_new_market_starts_with_a_clean_ticket(window, ticket):
    click(ticket.type.buttons["market"])
    type_into(ticket.qty, "10")
    ticket.account.set_value("customer", "K9")
    window.host.start(setup("2026-12-22 09:00"))
    assert ticket.command("x") == order("ALPHA", "x", "buy", 1, 65000, tif="GFD")
    assert window.seat.account == ("own", None)
