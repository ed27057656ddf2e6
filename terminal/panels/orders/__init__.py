"""A desk's own business in the auction market: the ticket and the blotters."""

from functools import partial

from PySide6.QtWidgets import QApplication

from terminal.common.choices import TicketTerm
from terminal.look.keys import name_keys
from terminal.look.words import effect_text, tr
from terminal.panels.orders.lists import Fills, Messages, Orders
from terminal.panels.orders.positions import Positions
from terminal.panels.orders.safeguards import show_thresholds
from terminal.panels.orders.ticket import Ticket
from terminal.widgets.dialogs import urgent
from terminal.widgets.fields import give_keys
from terminal.widgets.inputs import Toggle
from terminal.widgets.table import Table
from terminal.workspace import Workspace


def _filter(window: Workspace) -> None:
    """The nearest table's. Were the keys left on a ladder or a ticket, the text would trade."""
    around = QApplication.focusWidget()
    while around and around is not window:
        tables = [around] if isinstance(around, Table) else around.findChildren(Table)
        if shown := [table for table in tables if not table.visibleRegion().isEmpty()]:
            shown[0].start_filter()
            return
        around = around.parentWidget()
    orders = window.show_panel("orders")
    assert isinstance(orders, Orders)
    orders.table.start_filter()


def install(window: Workspace) -> None:
    seat = window.seat
    ticket, orders = Ticket(seat), Orders(seat)
    window.add_panel("ticket", tr("Order"), lambda: ticket)
    window.add_panel("orders", tr("Orders"), lambda: orders)
    window.add_panel("fills", tr("Fills"), lambda: Fills(seat), "orders")
    window.add_panel("positions", tr("Positions"), lambda: Positions(seat), "orders")
    window.add_panel("messages", tr("Messages"), lambda: Messages(seat), "orders")

    # In a form that ignored the key, the order's figures and its Enter would send that form.
    urgent(window.offer("buy", lambda: ticket.begin("buy")), window)
    urgent(window.offer("sell", lambda: ticket.begin("sell")), window)
    terms = window.offer_menu("terms")
    chosen_by_key: tuple[tuple[TicketTerm, Toggle, str, str], ...] = (
        ("price", ticket.type, "limit", "Alt+L"),
        ("price", ticket.type, "market", "Alt+M"),
        ("condition", ticket.condition, "GFD", "Alt+D"),
        ("condition", ticket.condition, "FAK", "Alt+A"),
        ("condition", ticket.condition, "FOK", "Alt+O"),
    )
    for term, toggle, value, keys in chosen_by_key:
        text = toggle.buttons[value].text()
        window.add_action(terms, text, partial(ticket.choose, term, toggle, value), keys)
        toggle.buttons[value].setToolTip(name_keys(keys))
    stop = partial(ticket.choose, "kind", ticket.hold.kind, "stop")
    window.add_action(terms, tr("Stop order"), stop, "Alt+P")
    for effect, keys in (("open", "Alt+N"), ("close", "Alt+E")):
        text = effect_text(effect)
        window.add_action(terms, text, partial(ticket.choose_effect, effect), keys)
        ticket.figures.effect.buttons[effect].setToolTip(name_keys(keys))
    window.offer("go_to_ladder", lambda: give_keys(window.ladders.first))
    window.offer("go_to_orders", lambda: give_keys(window.show_panel("orders")))
    window.offer("filter", lambda: _filter(window))
    urgent(window.offer("cancel_all", orders.cancel_all), window)
    window.offer("thresholds", lambda: show_thresholds(window, seat.settings))
