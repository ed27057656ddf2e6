"""A desk's own business in the auction market: the ticket and the blotters."""

from typing import TYPE_CHECKING

from engine.commands import Controls
from engine.fields import as_text
from terminal.trading.blotters import Fills, Messages, Orders, Positions
from terminal.trading.ticket import Ticket
from terminal.widgets.dialogs import show_tool
from terminal.widgets.forms import CommandForm
from terminal.words import tr

if TYPE_CHECKING:
    from terminal.window import Window


def install(window: "Window") -> None:
    seat = window.seat
    ticket, orders = Ticket(seat), Orders(seat)
    window.add_panel("ticket", tr("Order"), lambda: ticket)
    window.add_panel("orders", tr("Orders"), lambda: orders)
    window.add_panel("fills", tr("Fills"), lambda: Fills(seat), "orders")
    window.add_panel("positions", tr("Positions"), lambda: Positions(seat), "orders")
    window.add_panel("messages", tr("Messages"), lambda: Messages(seat), "orders")

    def show_controls() -> None:
        firm = seat.market.firms[seat.desk]
        initial = {name: as_text(getattr(firm, name)) for name in Controls._fields[1:]}
        note = tr("An order at the maximum size or above is refused. 0 means no maximum.")
        show_tool(
            window,
            tr("Desk controls"),
            CommandForm(seat, Controls, seat.desk, tr("Set"), note, initial=initial),
        )

    window.add_action("trade", tr("Buy ticket"), lambda: ticket.begin("buy"), "F2")
    window.add_action("trade", tr("Sell ticket"), lambda: ticket.begin("sell"), "F3")
    window.add_action("trade", tr("Go to the ladder"), window.ladders.first.setFocus, "F4")
    window.add_action(
        "trade", tr("Go to the orders"), lambda: window.show_panel("orders").setFocus(), "F5"
    )
    window.add_action("trade", tr("Cancel all my orders"), orders.cancel_all, "Ctrl+Shift+X")
    window.add_action("trade", tr("Desk controls…"), show_controls)
    window.menus["trade"].addSeparator()
