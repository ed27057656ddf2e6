"""A dealer in a hurry corrects, retypes and abandons, and sends nothing unmeant by it."""

from decimal import Decimal
from time import perf_counter

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import QMenu

from engine.basics.prices import units
from engine.clearing.positions import net_position
from engine.messages.commands import Cancel, GiveUp, Hold, JnetOrder, OpenAccount
from terminal.common.forms import CommandForm
from terminal.ladder.stops import StopMenu
from terminal.panels.give_up.form import GiveUpForm
from terminal.widgets.dialogs import show_tool
from tests.kit import NK, order
from tests.terminal.dealing.test_in_flight import A_WHILE, SLOW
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
    assert f"Amendment of {first.id} → New" in ticket.warning.text() and ticket.qty.text() == "3"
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
    assert "Stop order → Ordinary order" in local.ticket.warning.text()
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
        ("F6 F3 10 Tab 65140", "J-NET → New order in the book"),
        ("F6 10 Tab 65100 F3 F2", "J-NET → New order in the book"),
        ("F6 10 Alt+M", "J-NET → New order in the book\nQuantity 10 → 1"),
        ("F2 3 Tab 65200 Alt+O F3", "FOK → GFD"),
        ("F2 2 Alt+M F3", "Market → 65,000"),
        ("F2 2 Alt+M Escape 3", "Market → 65,000"),
        ("F2 1 Tab 65020 Alt+A Return 65010", "FAK → GFD"),
        ("F2 1 Alt+A Alt+M Tab 65010", "FAK → GFD"),
        ("F2 1 Tab Up Alt+P 65100", "65,010 → Market"),
    ],
)
def test_enter_says_what_the_ticket_has_dropped(local, keys, words):
    play(local.hand, keys)
    asks_once(local, words)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("F2 1 Tab 65000 F6", "New order in the book → J-NET\nEnter"),
        ("F3 F6 10 Tab 65100", ":\nSell → Buy\nEnter"),
        ("F6 Tab Tab Tab Tab Tab Space Return", "Settlement → 65,000"),
    ],
)
def test_the_jnet_ticket_asks_too(local, keys, words):
    play(local.hand, keys)
    jnet = local.window.show_panel("jnet_ticket")
    if "Space" in keys:
        local.hand.click(jnet.qty)
        local.hand.type("2")
    before = len(local.seat.blotter.jnet)
    local.hand.press(ENTER)
    assert len(local.seat.blotter.jnet) == before and words in jnet.warning.text()
    local.hand.press(ENTER)
    assert len(local.seat.blotter.jnet) == before + 1


def test_a_click_beside_the_price_does_not_take_the_place_of_the_tickets_order(local):
    hand, ladder = local.hand, local.ladder
    play(hand, "F3 5")
    hand.click(ladder.view, spot(ladder.view, "buy", 64990))
    assert local.orders == [] and "Sell → Buy\nQuantity 5 → 1" in ladder.caution.text()
    hand.click(ladder.view, spot(ladder.view, "buy", 64980))
    assert terms(local) == [("buy", 1, 64980)]


def test_a_ladders_question_ends_when_the_user_turns_away(local):
    hand, view = local.hand, local.ladder.view
    local.window.settings.confirm = True
    for turn_away in (
        lambda: hand.click(view, spot(view, "price", 65010)),
        lambda: play(hand, "Up"),
        lambda: play(hand, "F5 F4"),
    ):
        hand.click(view, spot(view, "buy", 64990))
        assert local.ladder.confirm.isVisible()
        turn_away()
        hand.press(ENTER)
    assert local.orders == []


def test_a_ladders_dropped_question_is_held_against_the_ticket(local):
    hand, view = local.hand, local.ladder.view
    local.window.settings.confirm = True
    for keys, words in (("Alt+M", "Sell → Buy"), ("F3 3", "Price 65,030 → 65,000")):
        hand.click(view, spot(view, "sell", 65030))
        play(hand, keys)
        asks_once(local, words)
    hand.click(view, spot(view, "sell", 65030))
    play(hand, "F2 2 Tab 64900 Return")
    assert terms(local)[2:] == [("buy", 2, 64900)]


def test_a_click_that_closes_a_list_is_not_lost_on_the_next_enter(local):
    hand, ticket, view = local.hand, local.ticket, local.ladder.view
    local.market_does(OpenAccount("ALPHA", "Fiction", Decimal(10**9)))
    local.until(lambda: ticket.account.reference.known)
    for target in ((ticket.sides.buttons["sell"],), (view, spot(view, "sell", 65060))):
        play(hand, "F2 2 Tab 65100")
        ticket.account.reference.setFocus()
        hand.type("fic")
        assert ticket.account.reference.popup.isVisible()
        hand.click(*target)
        hand.press(ENTER)
        assert not ticket.has_keys() or "only part of" in ticket.warning.text()
        hand.press(ENTER)
    assert terms(local) == [("sell", 2, 65100)]


def test_to_close_with_no_customer_yet_is_not_lost_in_silence(local):
    hand = local.hand
    hand.press(Key.Key_F3)
    hand.press(Key.Key_E, ALT)
    hand.press(ENTER)
    assert local.book == {}
    hand.press(ENTER)
    assert len(local.book) == 1


def test_an_order_that_is_typed_on_at_the_next_desk_keeps_its_side_or_asks(local):
    play(local.hand, "F3 5")
    local.seat.sit_at("BRAVO")
    play(local.hand, "5 Return")
    assert local.book == {} and "Sell → Buy" in local.ticket.warning.text()


def test_an_order_is_amended_as_it_will_stand_and_all_that_is_typed_goes(local):
    ticket = local.ticket
    local.market_does(order("ALPHA", "a", "sell", 3, 65220), SLOW)
    ticket.amend("a")
    play(local.hand, "9 Return")
    ticket.amend("a")
    play(local.hand, "Tab 65230 Return")
    ticket.amend("a")
    assert (ticket.qty.text(), ticket.price.text()) == ("9", "65,230")
    play(local.hand, "3 Tab 65240 Alt+M Return")
    assert "Market → 65,240" in ticket.warning.text()
    local.hand.press(ENTER)
    local.market_does(A_WHILE)
    assert local.seat.blotter.open_order("a")[4:6] == (3, 65240)


def test_rows_stand_still_through_a_delete_between_two_clicks(local):
    hand, orders = local.hand, local.window.show_panel("orders")
    local.market_does(*(order("ALPHA", id, "buy", 1, 64990) for id in "abc"))
    orders.open_only.setChecked(True)
    orders.refresh()
    table = orders.table
    for at in [table.visualRect(table.rows.index(row, 0)).center() for row in (0, 1)]:
        hand.hover(table.viewport(), at)
        hand.click(table.viewport(), at)
        hand.press(Key.Key_Delete)
        orders.refresh()
    assert local.book == {"a": 1}


@pytest.mark.parametrize("asks", [True, False])
def test_the_button_that_confirms_covers_no_other_control(local, asks):
    hand, ladder = local.hand, local.ladder
    local.window.settings.confirm = asks

    def place(widget):
        return QRect(widget.mapTo(ladder, QPoint()), widget.size())

    controls = (ladder.view, ladder.foot, ladder.fold)
    before = [place(control) for control in controls]
    type_into(ladder.qty, "200")
    hand.click(ladder.view, spot(ladder.view, "buy", 64990))
    assert ladder.confirm.isVisible() and before == [place(control) for control in controls]
    assert not any(place(ladder.confirm).intersects(box) for box in before)
    assert ladder.confirm.height() >= 2 * ladder.confirm.fontMetrics().height()
    hand.click(ladder.confirm)
    assert list(local.book.values()) == [200] and not ladder.confirm.isVisible()


def test_a_box_and_a_side_cancel_what_they_name(local):
    hand, view = local.hand, local.ladder.view
    stop = Hold("ALPHA", "stop", NK, "sell", 1, None, trigger=Decimal(64970))
    local.market_does(
        order("ALPHA", "a", "buy", 1, 64990), order("ALPHA", "b", "buy", 5, 64990), stop
    )
    hand.down(view, spot(view, "my_buy", 64990))
    hand.up(view, spot(view, "my_buy", 64980))
    assert local.ladder.caution.text() == "Only b moves. These stay: a."
    hand.click(view, spot(view, "my_buy", 64990))
    local.push("Offers")
    assert [order.id for order in local.seat.working_orders()] == ["stop"]


def test_raising_a_part_filled_order_asks_and_names_the_total(local):
    local.market_does(order("ALPHA", "a", "buy", 14, 64990), order("BRAVO", "s", "sell", 12, 64990))
    local.ticket.amend("a")
    play(local.hand, "13 Return")
    assert local.book == {"a": 2} and "12 filled, so 25 in all" in local.ticket.send_button.text()


def test_a_search_that_opened_nothing_is_asked_about_until_it_lapses(local, monkeypatch):
    def search(words):
        type_into(local.window.show_panel("products").search, words)
        local.hand.press(ENTER)

    search("nk225 mnii")
    play(local.hand, "F2 2 Tab 64900")
    asks_once(local, f"Contract nk225 mnii → {NK}")
    search(NK.lower())
    play(local.hand, "F2 2 Tab 64900 Return")
    search("nk225 mnii")
    monkeypatch.setattr("terminal.common.choices.perf_counter", lambda: perf_counter() + 61)
    play(local.hand, "F2 2 Tab 64900 Return")
    assert len(local.orders) == 3


def test_the_highlighted_contract_is_the_chosen_one(local):
    hand, chain = local.hand, local.window.show_panel("chain")
    click_row(chain.table, 0)
    hand.press(Key.Key_Down, on=chain.table)
    (strike,) = chain.table.selection()
    assert strike == chain.table.rows.row(1) and local.seat.symbol.endswith(f"C-{strike // 10_000}")
    chain.series.setCurrentIndex(1)
    chain.refresh()
    assert not chain.table.selection()
    market = local.window.show_panel("market").table
    market.start_filter()
    type_into(market.filter, "NK225MF")
    hand.press(ENTER)
    assert local.seat.symbol == MINI


def test_a_ladders_size_that_a_new_contract_replaced_is_asked_about(local):
    view = local.ladder.view
    type_into(local.ladder.qty, "7")
    local.seat.choose(MINI)
    local.hand.click(view, spot(view, "buy", 64990))
    assert local.book == {} and "Quantity 7 → 1" in local.ladder.caution.text()


def test_the_ticket_asks_if_it_is_not_amending_the_order_that_was_picked(local):
    orders = local.window.show_panel("orders")
    local.market_does(*(order("ALPHA", id, "buy", 1, 64990) for id in "ab"), Cancel("ALPHA", "b"))
    orders.refresh()
    for amended, words in (("", "b → New order"), ("a", "b → Amendment of a")):
        local.ticket.amend(amended)
        click_row(orders.table, 0)
        if not amended:
            click_named(orders, "Amend")
        type_into(local.ticket.price, "64980")
        local.hand.press(ENTER)
        assert words in local.ticket.warning.text()


def test_a_panic_click_on_cancel_does_not_confirm_an_unexpected_question(local):
    hand, ladder = local.hand, local.ladder
    (cancel,) = [b for b in ladder.controls.findChildren(type(ladder.no)) if b.text() == "All"]
    at = cancel.mapTo(ladder.foot, cancel.rect().center())
    type_into(ladder.qty, "200")
    hand.click(ladder.view, spot(ladder.view, "buy", 64990))
    ladder.foot.question.layout().activate()
    hand.click(ladder.foot, at)
    assert local.book == {} and not ladder.confirm.isVisible()


def test_a_stops_key_leads_from_the_size_to_the_trigger(local):
    play(local.hand, "F3 2 Alt+P 64900 Return")
    assert [row.hold.trigger for row in local.seat.blotter.orders] == [64900]


def test_a_late_amendment_does_not_take_the_keys_from_a_new_order(remote):
    remote.market_does(order("ALPHA", "a", "buy", 1, 64990))
    remote.ticket.amend("a")
    play(remote.hand, "F3 2")
    remote.settle()
    play(remote.hand, "Tab 65100 Return")
    assert terms(remote) == [("sell", 2, 65100)] and remote.book["a"] == 1


def test_a_reference_typed_into_a_list_stops_the_order(local):
    play(local.hand, "F2 1 Tab Tab Tab")
    local.hand.type("abd")
    local.hand.press(ENTER)
    assert local.orders == [] and "“abd” went into no field" in local.ticket.warning.text()


@pytest.mark.parametrize("keys", ["Tab 65050", "Tab Up Up Up Up Up", ""])
def test_a_price_that_a_new_contract_replaced_is_asked_about(local, keys):
    play(local.hand, f"F2 5 {keys}")
    if not keys:
        local.hand.click(local.ladder.view, spot(local.ladder.view, "price", 65050))
    type_into(local.ticket.symbol, "NK225F-202706")
    local.ticket.symbol.completer().popup().hide()
    play(local.hand, "Tab")
    asks_once(local, "Price 65,050 → ")


def test_a_key_that_ends_an_amendment_is_asked_about_unless_an_order_is_typed(local):
    local.market_does(order("ALPHA", "a", "buy", 1, 64990))
    local.ticket.amend("a")
    play(local.hand, "Tab 65040 F2")
    asks_once(local, "Amendment of a → New order")
    local.ticket.amend("a")
    play(local.hand, "Tab 65040 F2 2 Tab 64900 Return")
    assert terms(local)[1:] == [("buy", 2, 64900)]


def test_an_order_typed_in_full_goes_with_one_enter_whatever_went_before(dealer):
    for before in (
        "F2 1 Alt+M Return",
        "F2 1 Alt+O Return",
        "F6 1 Return",
        "F2 Alt+M",
        "F2 9",
        "F2 Alt+O F6 Escape",
    ):
        play(dealer.hand, before)
        count = len(dealer.orders)
        play(dealer.hand, "F3 2 Tab 65100 Return")
        assert terms(dealer)[count:] == [("sell", 2, 65100)], before


@pytest.mark.parametrize(("name", "verb"), [("orders", "order"), ("jnet", "or decline")])
def test_a_row_that_is_out_of_sight_is_shown_before_it_is_cancelled(local, name, verb):
    def bid(id):
        jnet = JnetOrder("ALPHA", id, NK, "buy", 1, Decimal(64990), "BRAVO")
        return jnet if name == "jnet" else order("ALPHA", id, "buy", 1, 64990)

    panel = local.window.show_panel(name)
    local.market_does(bid("old"))
    panel.refresh()
    panel.table.selectRow(0)  # After a click, Qt would scroll to it half a second later.
    local.market_does(*(bid(f"n{n}") for n in range(30)))
    local.until(lambda: panel.table.rows.rowCount() == 31)
    click_named(panel, f"Cancel {verb}")
    assert len(local.seat.working_orders()) == 31 and "out of sight" in local.window.notice.text()
    click_named(panel, f"Cancel {verb}")
    assert [order.id for order in local.seat.working_orders()] == [f"n{n}" for n in range(30)]


def test_a_figure_typed_into_a_table_picks_no_row_for_enter_or_delete(local):
    local.market_does(order("ALPHA", "a", "buy", 1, 64990))
    play(local.hand, "F5 Down 0 Delete Return 5 Return")
    assert local.book == {"a": 1} and not local.ticket.back.isVisible()


def test_two_enters_on_a_fill_give_nothing_up(local):
    theirs = {"account": "customer", "customer": "K"}
    local.market_does(
        order("BRAVO", "s", "sell", 2, 65000), order("ALPHA", "b", "buy", 2, 65000, **theirs)
    )
    fills = local.window.show_panel("fills")
    click_row(fills.table, 0)
    local.hand.press(ENTER, on=fills.table)
    form = local.window.findChild(GiveUpForm)
    local.hand.press(ENTER, on=form.shares[0].customer)
    assert not local.seat.blotter.give_ups and form.send_button.text() == "Give up: 2 → BRAVO"


def test_a_give_up_that_is_out_of_sight_is_shown_before_it_is_taken_up(local):
    inbox = local.window.show_panel("give_up")
    local.market_does(
        order("BRAVO", "b", "buy", 31, 65000), order("CHARLIE", "s", "sell", 31, 65000)
    )
    local.market_does(GiveUp("BRAVO", "old", "T1", "buy", "ALPHA", "C", 1))
    local.until(lambda: inbox.table.rows.rowCount() == 1)
    inbox.table.selectRow(0)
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
    hand.down(view, own := spot(view, "my_buy", 64990))
    hand.drag(view, own + QPoint(0, 6))
    hand.up(view, own + QPoint(0, 6))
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
    for price in (64990, 64980):
        hand.click(ladder.view, spot(ladder.view, "buy", price))
        hand.hover(ladder.foot, at)
        hand.press(ENTER)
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
