"""A dealer in a hurry corrects, retypes and abandons, and sends nothing unmeant by it."""

from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu

from engine.basics.prices import units
from engine.clearing.positions import net_position
from engine.messages.commands import GiveUp, Hold, OpenAccount
from terminal.common.forms import CommandForm
from terminal.ladder.stops import StopMenu
from terminal.widgets.dialogs import show_tool
from tests.kit import NK, order
from tests.terminal.dealing.test_typing import ALT, ENTER, key_in
from tests.terminal.hands import click_named, click_row, spot, type_into

Key, MINI = Qt.Key, "NK225MF-202703"


def terms(dealer):
    return [(o.side, o.qty, o.price) for o in dealer.orders]


def retype(hand, text):
    hand.type(text)
    hand.press(ENTER)


def test_correcting_an_amendment_sends_no_new_order(dealer):
    hand, ticket = dealer.hand, dealer.ticket
    key_in(hand, Key.Key_F2, "4", "64900")
    (first,) = dealer.orders
    ticket.amend(first.id)
    dealer.until(ticket.back.isVisible)
    retype(hand, "2")
    dealer.answered()
    retype(hand, "3")
    assert "amendment has ended" in ticket.warning.text() and ticket.qty.text() == "3"
    hand.press(Key.Key_Up)
    hand.click(ticket.send_button)
    assert len(dealer.orders) == 1 and dealer.book == {first.id: 2}
    key_in(hand, Key.Key_F3, "1", "65100")
    assert terms(dealer)[1:] == [("sell", 1, 65100)]


def test_a_figure_is_replaced_after_a_click_or_a_send(local):
    hand, ladder = local.hand, local.ladder
    hand.press(Key.Key_F2)
    hand.type("2")
    hand.press(Key.Key_Tab)
    hand.type("64900")
    hand.click(local.ticket.qty)
    retype(hand, "5")
    hand.click(local.ticket.price)
    retype(hand, "64910")
    hand.type("64920")
    hand.click(local.ticket.send_button)
    retype(hand, "64930")
    hand.click(ladder.qty)
    hand.type("3")
    hand.click(ladder.view, spot(ladder.view, "buy", 64990))
    assert terms(local) == [*(("buy", 5, p) for p in range(64900, 64940, 10)), ("buy", 3, 64990)]

    form = CommandForm(local.seat, OpenAccount, "", initial={"cash": "100"})
    show_tool(local.window, "", form)
    hand.click(cash := form.inputs["cash"])
    for key in (Key.Key_2, ENTER, Key.Key_3):
        hand.press(key, on=cash)
    assert cash.text() == "3"


def test_abandoned_terms_end(local):
    hand = local.hand
    for abandon in (lambda: hand.press(Key.Key_Escape), lambda: local.seat.choose(MINI)):
        for term in (Key.Key_P, Key.Key_M, Key.Key_O):
            local.seat.choose("NK225F-202703")
            hand.press(term, ALT)
            abandon()
            command = local.ticket.command("x")
            assert not isinstance(command, Hold) and (command.price, command.tif) == (65000, "GFD")
    hand.press(Key.Key_F2)
    hand.press(Key.Key_M, ALT)
    key_in(hand, Key.Key_F3, "2")
    hand.press(ENTER)
    hand.press(Key.Key_F2)
    hand.type("5")
    hand.press(Key.Key_Escape)
    hand.press(ENTER)
    assert terms(local) == [("sell", 2, 65000)]


def test_a_trigger_typed_again_does_not_become_a_limit(local):
    hand = local.hand
    hand.press(Key.Key_P, ALT)
    key_in(hand, Key.Key_F3, "2", "64900")
    retype(hand, "64890")
    hand.press(Key.Key_F2)
    hand.press(Key.Key_P, ALT)
    key_in(hand, Key.Key_F3, "2", "64900")
    assert "“Stop order” has ended" in local.ticket.warning.text()
    assert terms(local) == [("sell", 2, None)]


def play(hand, keys):
    for key in keys.split():
        if key.isdigit():
            hand.type(key)
        elif key.startswith("Alt+"):
            hand.press(Key[f"Key_{key[-1]}"], ALT)
        else:
            hand.press(Key[f"Key_{key}"])


def asks_once(dealer, words):
    before = len(dealer.orders)
    dealer.hand.press(ENTER)
    assert len(dealer.orders) == before and words in dealer.ticket.warning.text()
    dealer.hand.press(ENTER)
    assert len(dealer.orders) == before + 1


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("F6 F3 10 Tab 65140", "left J-NET"),
        ("F6 10 Tab 65100 F3 F2", "left J-NET"),
        ("F2 3 Tab 65200 Alt+O F3", "FOK has ended"),
        ("F2 2 Alt+M F3", "“Market” has ended"),
        ("F2 1 Tab 65020 Alt+A Return 65010", "FAK has ended"),
    ],
)
def test_enter_says_what_the_ticket_has_dropped(local, keys, words):
    play(local.hand, keys)
    asks_once(local, words)


def test_a_price_that_a_new_contract_replaced_is_asked_about(local):
    play(local.hand, "F2 5 Tab 65050")
    type_into(local.ticket.symbol, "NK225F-202706")
    local.ticket.symbol.completer().popup().hide()
    play(local.hand, "Tab")
    asks_once(local, "65,050 was replaced")


def test_a_key_that_ends_an_amendment_is_asked_about_unless_an_order_is_typed(local):
    local.market_does(order("ALPHA", "a", "buy", 1, 64990))
    local.ticket.amend("a")
    play(local.hand, "Tab 65040 F2")
    asks_once(local, "amendment has ended")
    local.ticket.amend("a")
    play(local.hand, "Tab 65040 F2 2 Tab 64900 Return")
    assert terms(local)[1:] == [("buy", 2, 64900)]


def test_an_order_typed_in_full_goes_with_one_enter_whatever_went_before(dealer):
    for before in ("F2 1 Alt+M Return", "F2 1 Alt+O Return", "F6 1 Return", "F2 Alt+M"):
        play(dealer.hand, before)
        count = len(dealer.orders)
        play(dealer.hand, "F3 2 Tab 65100 Return")
        assert terms(dealer)[count:] == [("sell", 2, 65100)], before


def test_a_row_that_is_out_of_sight_is_shown_before_it_is_cancelled(local):
    orders = local.window.show_panel("orders")
    local.market_does(order("ALPHA", "old", "buy", 1, 64990))
    orders.refresh()
    click_row(orders.table, 0)
    local.market_does(*(order("ALPHA", f"n{n}", "buy", 1, 64900) for n in range(30)))
    local.until(lambda: orders.table.rows.rowCount() == 31)
    click_named(orders, "Cancel order")
    assert "old" in local.book and "out of sight" in local.window.notice.text()
    local.hand.press(Key.Key_Delete, on=orders.table)
    assert "old" not in local.book and len(local.book) == 30


def test_a_give_up_that_is_out_of_sight_is_shown_before_it_is_taken_up(local):
    inbox = local.window.show_panel("give_up")
    local.market_does(
        order("BRAVO", "b", "buy", 31, 65000), order("CHARLIE", "s", "sell", 31, 65000)
    )
    local.market_does(GiveUp("BRAVO", "old", "T1", "buy", "ALPHA", "C", 1))
    local.until(lambda: inbox.table.rows.rowCount() == 1)
    click_row(inbox.table, 0)
    local.market_does(*(GiveUp("BRAVO", f"g{n}", "T1", "buy", "ALPHA", "C", 1) for n in range(30)))
    local.until(lambda: inbox.table.rows.rowCount() == 31)
    click_named(inbox, "Take up")
    assert "out of sight" in local.window.notice.text()
    market = local.window.host.simulation.market
    assert net_position(market, NK, "ALPHA") == 0
    click_named(inbox, "Take up")
    assert net_position(market, NK, "ALPHA") == 1


def test_a_drag_that_comes_back_does_nothing(local):
    hand, view = local.hand, local.ladder.view
    local.market_does(order("ALPHA", "a", "buy", 1, 64990))
    for lane in ("my_buy", "buy"):
        hand.down(view, spot(view, lane, 64990))
        hand.drag(view, spot(view, lane, 64960))
        hand.drag(view, spot(view, lane, 64990))
        hand.up(view, spot(view, lane, 64990))
    assert local.book == {"a": 1}


def test_words_typed_at_a_ladder_do_not_deal(local):
    hand, view = local.hand, local.ladder.view
    local.market_does(order("ALPHA", "a", "buy", 1, 64990))
    for word in ("sell", "buy", "close b", "bs", "5"):
        hand.click(view, spot(view, "price", 64990))
        hand.type(word)
        hand.press(Key.Key_Backspace, after=100)
    hand.click(view, spot(view, "price", 64990))
    hand.type("5")
    hand.click(view, spot(view, "buy", 64980))
    assert local.book == {"a": 1}
    hand.press(Key.Key_B)
    local.until(lambda: len(local.book) > 1)
    assert terms(local) == [("buy", 1, 64990)]


def test_a_button_that_is_uncovered_takes_no_click_from_a_pointer_at_rest(local):
    hand, ladder = local.hand, local.ladder
    local.window.settings.confirm = True
    (bids,) = [b for b in ladder.controls.findChildren(type(ladder.no)) if b.text() == "Bids"]
    at = bids.mapTo(ladder.foot, bids.rect().center())
    for price, confirm in ((64990, lambda: hand.click(ladder.foot, at)), (64980, None)):
        hand.click(ladder.view, spot(ladder.view, "buy", price))
        hand.hover(ladder.foot, at)
        confirm() if confirm else hand.press(ENTER)
        for _ in range(4):
            hand.click(ladder.foot, at, after=600)
    assert len(local.book) == 2
    hand.hover(ladder.view)
    hand.click(bids, after=600)
    assert local.book == {}


def test_the_filters_key_takes_the_typing_from_a_ladder_and_a_ticket(local):
    hand, table = local.hand, local.window.show_panel("orders").table
    for key, text in ((Key.Key_F4, "sell"), (Key.Key_F2, "5")):
        hand.press(key)
        hand.press(Key.Key_F, Qt.KeyboardModifier.ControlModifier)
        retype(hand, text)
        assert table.filter.text() == text
    assert local.orders == []


def test_no_bracket_is_offered_whose_stop_the_market_has_reached(local):
    local.ladder.view.menu_asked.emit(units(Decimal(64950)), QPoint())  # 5 ticks under the market
    menu = local.ladder.findChild(StopMenu)
    offered = [[a.isEnabled() for a in one.actions()] for one in menu.findChildren(QMenu)]
    menu.close()
    assert offered == [[True] * 4, [False, True, True, True]]
