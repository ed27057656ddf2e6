"""The Accounts panel, Why's working of a margin, and Positions."""

from datetime import time
from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from engine.messages.commands import Clock, OpenAccount, SetMargin, SetSettlement
from terminal.common.forms import CommandForm
from terminal.panels.accounts import CallLamp
from terminal.panels.accounts.forms import CashForm, CloseLotForm
from terminal.panels.accounts.statement import Statement
from terminal.panels.orders.payoff import PayoffChart
from tests.kit import NK, order
from tests.terminal.hands import cells, click, click_named, click_row, type_into

THEIRS = {"account": "customer", "customer": "C-2"}
CALL = "NK225E-202703-C-65000"


def shown(window, kind):
    (found,) = (one for one in window.findChildren(kind) if one.isVisible())
    return found


def test_a_customer_from_a_deposit_through_a_call_to_the_close_out(dealer):
    window, until = dealer.window, dealer.until
    dealer.market_does(
        SetMargin("NK225F", Decimal(4_000_000)), OpenAccount("ALPHA", "C-1", Decimal(1))
    )
    panel = window.show_panel("accounts")
    click(panel.open_button)
    form = shown(window, CommandForm)
    for name, text in {"customer": "C-2", "cash": "9,000,000", "commission": "0"}.items():
        type_into(form.inputs[name], text)
    click(form.send_button)
    until(lambda: cells(panel.table, "Customer") == [("C-1",), ("C-2",)])
    form.window().close()

    click_row(panel.table, 1)
    click(panel.withdraw)
    cash = shown(window, CashForm)
    type_into(cash.amount, "-5")
    click(cash.button)
    assert cash.problem.text() == "Give an amount above zero."
    cash.window().close()
    click(panel.deposit)
    cash = shown(window, CashForm)
    type_into(cash.amount, "3000000")
    for _ in range(2):  # The second comes before the answer, or after the form has gone.
        if cash.isVisible():
            dealer.hand.press(Qt.Key.Key_Return, on=cash.amount)
    dealer.answered()
    until(lambda: cells(panel.table, "Cash ¥")[1] == ("12,000,000",))

    dealer.market_does(
        order("BRAVO", "x1", "sell", 3, 65000),
        order("ALPHA", "b1", "buy", 3, 65000, **THEIRS),
        SetSettlement(NK, Decimal(64000)),
        Clock(time(17, 5)),
        order("BRAVO", "x2", "buy", 3, 64000, tif="GTC"),
    )
    first = ("C-2", "Call due 12-22 12:00", "3,000,000")
    until(lambda: cells(panel.table, "Customer", "Status", "Call ¥")[0] == first)
    lamp = window.findChild(CallLamp).button
    until(lambda: lamp.isVisible() and panel.lots.rows.rowCount())
    click(panel.close_out)
    assert "overdue" in window.notice.text()

    click_row(panel.lots, 0)
    click(panel.close_lot)
    closing = shown(window, CloseLotForm)
    type_into(closing.qty, "1")
    click(closing.button)
    (sent,) = dealer.orders
    assert (sent.side, sent.qty, sent.price, sent.closes) == ("sell", 1, 64000, "T1")

    dealer.market_does(Clock(time(12, 1)))
    until(lambda: cells(panel.table, "Status")[0] == ("Overdue: close out",))
    click(panel.close_out)
    click_named(shown(window, QMessageBox), "Close out")
    until(lambda: not lamp.isVisible())
    until(lambda: ("C-2", "", "9,000,000") in cells(panel.table, "Customer", "Status", "Cash ¥"))
    click(panel.statement)
    lines = shown(window, Statement).table
    until(lambda: ("Cash balance", "9,000,000") in cells(lines, "Item", "Balance ¥"))
    assert cells(lines, "Lots", "Amount ¥")[2:4] == [("-1", "-1,000,000"), ("-2", "-2,000,000")]


def test_why_works_a_refused_orders_margin_through_and_tries_a_move(dealer):
    dealer.market_does(
        OpenAccount("ALPHA", "C-2", Decimal(6_000_000), commission=Decimal(0)),
        order("BRAVO", "x1", "sell", 1, 65000),
        order("ALPHA", "b1", "buy", 1, 65000, **THEIRS),
        order("ALPHA", "b2", "buy", 1, 65000, account="customer", customer="c-2"),
    )
    margin = dealer.window.show_panel("why").margin
    dealer.until(lambda: margin.isVisible() and "The worst 31 lose" in margin.steps.text())
    assert margin.chart.isVisible() and not margin.chart.grab().isNull()
    type_into(margin.what_if.percent, "-2")
    now, then = margin.what_if.cells["received"]
    dealer.until(lambda: (now.text(), then.text()) == ("6,000,000", "4,700,000"))
    type_into(margin.what_if.percent, "much")
    assert not then.text() and margin.what_if.problem.text()


def test_positions_keeps_the_firms_profit_apart_and_has_greeks_once_an_option_is_held(local):
    local.market_does(
        order("BRAVO", "x1", "sell", 3, 65000),
        order("ALPHA", "b1", "buy", 1, 65000),
        order("ALPHA", "b2", "buy", 2, 65000, **THEIRS),
        order("BRAVO", "x2", "sell", 1, 65100),
        order("CHARLIE", "x3", "buy", 1, 65100),
    )
    panel = local.window.show_panel("positions")
    assert (panel.total.text(), panel.customers.text()) == ("+100,000", "+200,000")
    assert not panel.payoff.isVisible()
    price = local.host.simulation.exchange.show("contract", symbol=CALL)[0]["reference_price"]
    local.market_does(
        order("BRAVO", "x4", "buy", 2, price, CALL),
        order("ALPHA", "s1", "sell", 2, price, CALL, **THEIRS),
    )
    local.until(panel.payoff.isVisible)
    own, future, option = (Decimal(delta) for (delta,) in cells(panel.table, "Delta"))
    assert (own, future) == (1, 2) and -1.2 < option < -0.9
    click_row(panel.table, 2)
    click(panel.payoff)
    plot = shown(local.window, PayoffChart).plot
    assert plot.payoff.symbols == (NK, CALL) and not plot.grab().isNull()
