"""Nothing moves under the pointer, and a control acts on what it names."""

from decimal import Decimal

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QTabBar

from engine.messages.commands import Announce, DelayAcks, JnetOrder, KillSwitch
from terminal.widgets.basics import label
from tests.kit import NK, order
from tests.terminal.hands import cells, places_of, spot, type_into

Key = Qt.Key


def customers(id, price, customer):
    return order("ALPHA", id, "buy", 2, price, account="customer", customer=customer)


def test_a_ladder_acts_only_on_its_accounts_orders(dealer):
    hand, view = dealer.hand, dealer.ladder.view
    dealer.market_does(
        customers("mine", 64990, "C-101"),
        customers("beside", 64990, "C-202"),
        customers("alone", 64980, "C-202"),
        customers("more", 64970, "C-101"),
        order("ALPHA", "own", "buy", 1, 64960),
    )
    dealer.until(lambda: len(view.book.own) == 5)
    type_into(dealer.ticket.account.reference, "C-101")
    hand.click(view, spot(view, "my_buy", 64980))
    assert "another account's" in dealer.window.notice.text()
    hand.down(view, spot(view, "my_buy", 64980))
    hand.up(view, spot(view, "my_buy", 64950))
    hand.click(view, spot(view, "my_buy", 64990))
    hand.click(view, spot(view, "price", 64960))
    hand.press(Key.Key_Delete, on=view)
    dealer.push("All")
    dealer.answered()
    assert [*dealer.book] == ["beside", "alone", "own"]
    assert dealer.seat.blotter.rows["alone"].price == 64980


def test_news_moves_no_control_and_no_row_under_the_pointer(dealer):
    window, hand = dealer.window, dealer.hand
    dealer.market_does(order("ALPHA", "a", "buy", 1, 64990), order("ALPHA", "b", "buy", 1, 64980))
    table = window.show_panel("orders").table
    hand.hover(table.viewport(), table.visualRect(table.rows.index(0, 0)).center())
    before = places_of(window)
    dealer.market_does(
        order("ALPHA", "c", "buy", 1, 64970),
        Announce("一行目\nand a second line\nand a third"),
        KillSwitch("ALPHA"),
        DelayAcks("ALPHA", Decimal(5)),
    )
    dealer.until(lambda: window.session_bar.line.isVisible() and table.rows.late)
    QApplication.processEvents()
    assert before.items() <= places_of(window).items()
    assert cells(table, "Id") == [("b",), ("a",), ("c",)]
    hand.press(Key.Key_F4)  # Someone who types is not aiming.
    dealer.until(lambda: cells(table, "Id") == [("c",), ("b",), ("a",)])


def test_a_click_is_not_sent_if_the_ladder_has_moved_under_it(local):
    view, window = local.ladder.view, local.window
    local.hand.hover(view, spot(view, "buy", 65050))
    pointer = view.mapToGlobal(spot(view, "buy", 65050))
    top = view.mapToGlobal(QPoint())
    window.add_bar("news", label("A bar that takes room"))
    local.until(lambda: view.mapToGlobal(QPoint()) != top)
    local.hand.click(view, view.mapFromGlobal(pointer))
    assert local.orders == [] and "was moving" in window.notice.text()


def test_a_tab_gains_its_badge_without_moving_under_the_pointer(local):
    dock = local.window.docks.all["jnet"]
    (bar,) = [
        b for b in local.window.findChildren(QTabBar) if b.tabText(0) == "Orders" and b.isVisible()
    ]
    bar.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    local.market_does(JnetOrder("BRAVO", "j", NK, "buy", 1, Decimal(65000), "ALPHA"))
    assert dock.windowTitle() == "J-NET"
    bar.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
    local.until(lambda: dock.windowTitle() == "J-NET ● 1")


def test_a_menu_that_has_had_the_keys_gains_no_item(window, until):
    menu = window.menus["view"]
    before = menu.actions()
    menu.popup(window.pos())
    menu.setFocus()
    until(menu.hasFocus)
    menu.close()
    assert menu.actions() == before
