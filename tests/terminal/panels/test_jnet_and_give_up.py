"""J-NET and give-up, from both desks."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.basics.text import parse_time
from engine.clearing.positions import net_position
from engine.messages.commands import Clock, Wait, Withdraw
from terminal.panels.give_up.form import GiveUpForm, ask_give_up
from terminal.panels.give_up.other_side import ComputerDesks
from tests.kit import NK, order
from tests.terminal.hands import answer_to, cells, click, click_named, click_row, pick, type_into


def net(window, desk):
    return net_position(window.host.simulation.market, NK, desk)


def send(ticket):
    click(ticket.send_button)
    if ticket.send_button.text().startswith("Yes"):  # It is large.
        click(ticket.send_button)


def send_jnet(window, side, qty, price, desk):
    ticket = window.show_panel("jnet_ticket")
    pick(ticket.counterparty, desk)
    if desk:
        click(ticket.sides.buttons[side])
    type_into(ticket.qty, qty)
    type_into(ticket.price, price)
    send(ticket)
    return ticket


def switch_to(window, desk):
    pick(window.session_bar.desk, desk)
    assert window.seat.desk == desk


def test_a_received_order_is_mirrored_in_a_second_window(window):
    ticket = send_jnet(window, "buy", "100", "65003.1234", "BRAVO")
    assert "59,800 to 70,200" in ticket.range.text()
    other = window.terminal.open_window("BRAVO")
    window.host.publish(urgent=True)
    assert other.docks.all["jnet"].windowTitle() == "J-NET ● 1"
    sides = [cells(desk.show_panel("jnet").table, "Side") for desk in (window, other)]
    assert sides == [[("Buy",)], [("They buy",)]]
    click(other.show_panel("jnet").answer_button)
    send(other.show_panel("jnet_ticket"))
    assert (net(window, "ALPHA"), net(window, "BRAVO")) == (100, -100)
    assert cells(window.show_panel("jnet").table, "Status") == [("Matched",), ("Matched",)]


def test_both_desks_see_which_field_differs_and_a_third_sees_nothing(window):
    send_jnet(window, "buy", "100", "65000", "BRAVO")
    switch_to(window, "BRAVO")
    send_jnet(window, "sell", "60", "65000", "ALPHA")
    table = window.show_panel("jnet").table
    for desk in ("BRAVO", "ALPHA"):
        switch_to(window, desk)
        assert ["in quantity" in status for (status,) in cells(table, "Status")] == [True, True]
    switch_to(window, "CHARLIE")
    assert cells(table, "Status") == []
    assert window.seat.blotter.messages == []


def test_a_received_order_is_declined(window):
    send_jnet(window, "buy", "5", "65000", "BRAVO")
    switch_to(window, "BRAVO")
    blotter = window.show_panel("jnet")
    click_row(blotter.table, 0)
    click(blotter.end_button)
    switch_to(window, "ALPHA")
    assert cells(blotter.table, "Status") == [("Declined",)]


def test_a_cross_trades_at_once(window):
    send_jnet(window, None, "7", "65100", "")
    assert [(f.side, f.trade.kind) for f in window.seat.blotter.fills] == [
        ("buy", "jnet"),
        ("sell", "jnet"),
    ]


def test_on_the_built_in_market_the_other_desk_accepts(launch, until):
    window = launch()
    window.host.set_clock(speed=10)
    send_jnet(window, "buy", "10", "65000", "BRAVO")
    until(lambda: net(window, "ALPHA") == 10)


def test_the_computer_can_send_a_give_up_and_get_a_field_wrong(window):
    desks = ComputerDesks(window.seat)
    desks.show()
    pick(desks.answers["BRAVO"], "mistake")
    send_jnet(window, "buy", "10", "65000", "BRAVO")
    window.seat.supervising.send(Wait(Decimal(5)))
    assert all(
        "Differs" in status for (status,) in cells(window.show_panel("jnet").table, "Status")
    )
    desks._approach("CHARLIE", "give_up")
    assert window.docks.all["give_up"].windowTitle() == "Give-up ● 1"


@pytest.fixture
def form(window):
    """ALPHA has bought 4 and 6 lots for a customer, and is giving up both fills."""
    for qty in (4, 6):
        window.seat.supervising.send(order("BRAVO", f"s{qty}", "sell", qty, 65000))
    window.seat.supervising.send(
        order("ALPHA", "b", "buy", 10, 65000, account="customer", customer="=1+1")
    )
    fills = window.show_panel("fills")
    QTest.keyClick(fills.table, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    click_named(fills, "Give up…")
    return window.findChild(GiveUpForm)


def test_fills_are_shared_out_and_answered_in_bulk(window, form, tmp_path, until):
    pick(form.shares[0].to, "DELTA")
    type_into(form.shares[0].qty, "7")
    click_named(form, "Add a participant")
    click(form.send_button)
    inbox = window.show_panel("give_up")
    assert cells(inbox.table, "To", "Trade", "Lots") == [
        ("CHARLIE", "T2", "3"),
        ("DELTA", "T2", "3"),
        ("DELTA", "T1", "4"),
    ]
    assert net(window, "ALPHA") == 10

    switch_to(window, "DELTA")
    assert cells(inbox.table, "Time left", "Booked with") == [("8:45:00", "")] * 2
    inbox.table.selectAll()
    click(inbox.take_up)
    assert cells(inbox.table, "Booked with") == [("CHARLIE",)] * 2
    switch_to(window, "CHARLIE")
    click_row(inbox.table, 0)
    click(inbox.refuse)
    assert [net(window, desk) for desk in ("ALPHA", "CHARLIE", "DELTA")] == [3, 0, 7]
    assert [line.split()[-1] for line in window.show_panel("why").history.text().splitlines()] == [
        "Pending",
        "Refused",
    ]
    inbox.table.export(tmp_path / "record.csv")
    until((tmp_path / "record.csv").exists)
    assert ",=1+1" not in (tmp_path / "record.csv").read_text("utf-8-sig")


def test_withdrawing_sending_again_and_silence(window, form, until):
    click(form.send_button)
    inbox = window.show_panel("give_up")
    click_row(inbox.table, 0)
    click(inbox.withdraw)
    click(inbox.again)
    again = next(found for found in window.findChildren(GiveUpForm) if found.isVisible())
    click(again.send_button)
    window.seat.supervising.send(Clock(parse_time("17:45")))
    assert cells(inbox.table, "Lots", "Status") == [
        ("6", "Refused by silence"),
        ("6", "Withdrawn"),
        ("4", "Refused by silence"),
    ]


def test_too_many_lots_for_several_give_ups_send_none(window, form):
    type_into(form.shares[0].qty, "11")
    click(form.send_button)
    assert "11 lots, and 10 are left" in form.outcome.text()
    assert window.host.simulation.market.give_ups == {}


def test_too_many_lots_for_one_get_the_exchanges_refusal(window, form):
    ask_give_up(window, window.seat, form.fills[-1:], "C-1")
    (single,) = (other for other in window.findChildren(GiveUpForm) if other is not form)
    type_into(single.shares[0].qty, "7")
    click(single.send_button)
    assert "Only 6 of the 6 lots" in single.outcome.text()


def test_a_second_window_has_its_badge_at_once_and_cannot_withdraw_what_it_received(window, form):
    click(form.send_button)
    second = window.terminal.open_window("BRAVO")
    assert second.docks.all["give_up"].windowTitle().endswith("2")
    (rejected,) = answer_to(
        second.seat, Withdraw("BRAVO", next(iter(window.host.simulation.market.give_ups)))
    )
    assert str(rejected.why).startswith("Only ALPHA")


def test_a_low_latency_jnet_order_can_name_its_strategy(window, sent):
    ticket = window.show_panel("jnet_ticket")
    assert not ticket.strategy.isVisible()
    click_named(ticket, "Low-latency trading")
    pick(ticket.strategy, "arbitrage")
    click(ticket.send_button)
    assert [(order.low_latency, order.strategy) for order in sent] == [(True, "arbitrage")]
