"""A dealer in a hurry: what is stale, unset or cut off shows, and no stray key does harm."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton

from engine.evidence.gathering import Evidence
from engine.messages.commands import (
    BeginCase,
    Cancel,
    Controls,
    GiveUp,
    KillSwitch,
    NewOrder,
    Transfer,
)
from engine.recording import Store
from terminal.panels.back_office import office_of
from terminal.panels.back_office.business import PositionForm
from terminal.panels.give_up.form import GiveUpForm
from terminal.panels.orders.safeguards import show_thresholds
from terminal.panels.testing.cases import Cases
from terminal.panels.testing.orders import preview_clipboard
from terminal.panels.testing.preview import OrderPreview
from terminal.widgets.lettering import Lettering
from tests.kit import NK, order
from tests.terminal.hands import cells, click_named, click_row, pick, type_into

Key, Modifier = Qt.Key, Qt.KeyboardModifier
ENTER = Key.Key_Return


@pytest.fixture
def long(window):
    """ALPHA has bought five lots."""
    window.seat.supervising.send(order("BRAVO", "s", "sell", 5, 65000))
    window.seat.supervising.send(order("ALPHA", "b", "buy", 5, 65000))


def turn_to(widget, until):
    widget.activateWindow()
    until(widget.isActiveWindow)


@pytest.mark.parametrize("name", ["ticket", "jnet_ticket"])
def test_the_button_names_a_customer_and_a_give_up(window, name):
    ticket = window.show_panel(name)

    def booking():
        return ticket.send_button.text().splitlines()[2:]

    assert booking() == []
    pick(ticket.give_up_to, "CHARLIE")
    assert booking() == ["Own, give-up CHARLIE"]
    pick(ticket.account.kind, "customer")
    type_into(ticket.account.reference, "R&D")
    assert booking() == ["Customer R&D, give-up CHARLIE"]
    assert ticket.send_button.shortcut().isEmpty()
    pick(ticket.give_up_to, "")
    type_into(ticket.account.reference, "PENSION-FUND-ACCOUNT-0042")
    assert booking() == ["Customer PENSION-F…0042"]


def test_a_cross_names_both_accounts(window):
    ticket = window.show_panel("jnet_ticket")
    pick(ticket.counterparty, "")
    assert len(ticket.send_button.text().splitlines()) == 2
    pick(ticket.sell_account.kind, "customer")
    type_into(ticket.sell_account.reference, "K")
    assert ticket.send_button.text().endswith("\nOwn buys, Customer K sells")


def test_orders_shows_which_will_be_given_up(window):
    window.seat.send(order("ALPHA", "a", "buy", 1, 64000, customer="K", give_up_to="BRAVO"))
    assert cells(window.show_panel("orders").table, "Give up to") == [("BRAVO",)]


@pytest.mark.parametrize(
    "opened", [lambda w: office_of(w).open(), "dialog"], ids=["office", "tool"]
)
def test_the_panic_keys_work_from_the_desks_other_windows(window, hand, sent, until, opened):
    window.seat.supervising.send(order("ALPHA", "a", "buy", 1, 64000))
    other = show_thresholds(window, window.settings) if opened == "dialog" else opened(window)
    turn_to(other.window(), until)
    hand.press(Key.Key_X, Modifier.ControlModifier | Modifier.ShiftModifier)
    hand.press(Key.Key_F10)
    assert sent == [Cancel("ALPHA", "a"), KillSwitch("ALPHA")]


@pytest.mark.parametrize("key", [Key.Key_F4, Key.Key_F5, Key.Key_F7])
def test_a_key_that_goes_to_a_panel_takes_the_keys_from_a_floating_ticket(window, hand, until, key):
    ticket = window.show_panel("ticket")
    window.docks.all["ticket"].setFloating(True)
    hand.press(Key.Key_F2)
    until(ticket.qty.hasFocus)
    hand.press(key)
    until(lambda: QApplication.activeWindow() is window, seconds=5)
    assert not ticket.isAncestorOf(QApplication.focusWidget())


def test_the_first_arrow_selects_a_tables_top_row(window, hand, sent):
    for id in "ab":
        window.seat.supervising.send(order("ALPHA", id, "buy", 1, 64000))
    for key in (Key.Key_F5, Key.Key_Down, Key.Key_Delete):
        hand.press(key)
    assert sent == [Cancel("ALPHA", "b")]


@pytest.fixture
def transfer(window, long, until):
    form = office_of(window).open(5).findChild(PositionForm)
    turn_to(form.window(), until)
    return form


def test_enter_in_a_forms_contract_moves_on(transfer, hand, sent):
    hand.press(ENTER, on=transfer.inputs["symbol"])
    assert transfer.inputs["to"].hasFocus() and not sent


def test_an_order_keyed_while_a_form_has_the_keys_goes_to_the_ticket(
    window, transfer, hand, sent, until
):
    hand.press(Key.Key_F3, on=transfer.inputs["qty"])
    hand.press(Key.Key_2, after=20, on=transfer.inputs["qty"])  # before the system has turned
    until(window.isActiveWindow)
    hand.press(ENTER)
    assert sent == [order("ALPHA", "A1", "sell", 2, 65000, tif="GFD")]


def test_a_whole_position_is_transferred_only_after_a_question(transfer, hand, sent, until):
    hand.double_click(transfer.send_button)
    box = transfer.findChild(QMessageBox)
    assert f"whole position in {NK} (Own) goes to BRAVO" in box.text() and not sent
    click_named(box, "Transfer it all")
    assert sent == [Transfer("ALPHA", "A1", NK, "BRAVO")]


def test_a_sent_form_stays_sent_while_the_user_is_at_another_desk(window, transfer, hand, sent):
    type_into(transfer.inputs["qty"], "2")
    hand.press(ENTER)
    window.seat.sit_at("BRAVO")
    window.seat.sit_at("ALPHA")
    hand.press(ENTER, on=transfer.inputs["qty"])
    assert [command.qty for command in sent] == [2]


def test_a_limit_that_is_only_typed_does_not_pass_for_one_in_force(window, hand, sent):
    panel = window.show_panel("limits")
    edit, used = panel.edits["max_position"], panel.used["max_position"]
    type_into(edit, "3")
    assert used.text().startswith("Not in force")
    hand.press(Key.Key_Escape)
    assert (edit.text(), used.text()) == ("", "Used: 0")
    hand.type("4")
    hand.press(ENTER)
    assert sent == [Controls("ALPHA", max_position=4)] and used.text() == "Used: 0 (0%)"


def test_a_give_up_form_opens_over_its_window_and_stays_if_nothing_was_sent(window, long, hand):
    window.terminal.features.rewind.toggle()
    fills = window.show_panel("fills")
    click_row(fills.table, 0)
    click_named(fills, "Give up…")
    form = window.findChild(GiveUpForm)
    assert form.window().geometry().contains(window.geometry().center())
    type_into(form.shares[0].customer, "K")
    hand.click(form.send_button)
    assert form.isVisible() and form.outcome.text().startswith("Not sent")


def test_a_received_give_up_cannot_be_sent_again(window, long):
    window.seat.supervising.send(GiveUp("BRAVO", "g", "T1", "sell", "ALPHA", "K"))
    inbox = window.show_panel("give_up")
    click_row(inbox.table, 0)
    click_named(inbox, "Send again…")
    assert not window.findChild(GiveUpForm) and "own fill" in window.notice.text()


def test_a_button_has_one_size_with_and_without_the_focus(window):
    ticket, orders = window.show_panel("ticket"), window.show_panel("orders")
    for button in (ticket.sides.buttons["buy"], ticket.back, orders.findChild(QPushButton)):
        button.show()
        sizes = []
        for focused in (ticket.qty, button):
            focused.setFocus()
            assert focused.hasFocus()
            button.setText("Other")
            button.setText("Some longer words")
            sizes.append(button.sizeHint())
        assert sizes[0] == sizes[1]


def test_a_figure_at_a_tables_edge_is_drawn_in_its_place_or_not_at_all(window, monkeypatch):
    window.seat.send(order("ALPHA", "a", "buy", 7, 64000))
    table, drawn = window.show_panel("orders").table, []
    table.grab()
    monkeypatch.setattr(Lettering, "draw", lambda _, painter, box, text, align: drawn.append(text))
    end = table.columnViewportPosition(6)  # of Ordered, which follows Price
    frame = table.width() - table.viewport().width()
    for hidden, last in ((0, "7"), (15, "…"), (table.columnWidth(5) - 16, "64,000")):
        table.setFixedWidth(end - hidden + frame)
        table.viewport().grab()
        assert drawn[-1] == last


@pytest.fixture
def sheet(window, until):
    rows = "".join(f"Two bids,{NK},buy,1,{price},resting\n" for price in (64000, 64010))
    QApplication.clipboard().setText(f"case,symbol,side,qty,price,expect\n{rows}")
    preview_clipboard(window)
    until(lambda: window.findChild(OrderPreview))
    return window.findChild(OrderPreview)


def cases_of(store):
    evidence = Evidence.recorded(store, "")
    return [(c.title, c.result, evidence.steps_of(c)) for c in evidence.tally.cases]


def test_a_sheets_last_case_ends_with_it(window, sheet, hand):
    status = window.findChild(Cases).status
    hand.click(sheet.step)
    assert status.isVisible()
    hand.click(sheet.step)
    assert not status.isVisible()
    hand.click(window.show_panel("ticket").send_button)
    inside, outside = cases_of(window.terminal.features.rewind.flushed().store)[-2:]
    assert (*inside[:2], len(inside[2])) == ("Two bids", "passed", 2)
    assert (outside[0], [type(step.command) for step in outside[2]]) == ("", [NewOrder])


def test_a_case_is_ended_by_hand(window):
    window.seat.send(BeginCase("A bid"))
    status = window.findChild(Cases).status
    assert status.isVisible()
    next(item for item in window.menus["test"].actions() if item.text() == "End the case").trigger()
    assert not status.isVisible()


@pytest.mark.parametrize("rewinds", [True, False])
def test_a_case_that_a_rewind_or_a_new_market_breaks_off_has_not_passed(
    window, sheet, hand, rewinds
):
    path, rewind = window.host.recording.store.path, window.terminal.features.rewind
    hand.click(sheet.step)
    if rewinds:
        rewind.toggle()
        rewind.toggle()
        assert not window.findChild(Cases).status.isVisible()
        window.terminal.new_market()
    else:
        window.before_leaving(window.terminal.new_market)
    with Store(path) as store:
        assert [case[:2] for case in cases_of(store) if case[0]] == [("Two bids", "not_run")]
