"""J-NET: trades agreed away from the ladder."""

from terminal.client.seat import Seat
from terminal.common.entry import order_in_hand
from terminal.look.words import tr
from terminal.panels.jnet.orders import JnetBlotter
from terminal.panels.jnet.ticket import JnetTicket
from terminal.widgets.dialogs import urgent
from terminal.workspace import Workspace
from terminal.workspace.docks import Badge


def install(window: Workspace) -> None:
    seat = window.seat

    def ticket() -> JnetTicket:
        panel = window.show_panel("jnet_ticket")
        assert isinstance(panel, JnetTicket)
        return panel

    def show_jnet() -> None:
        left = order_in_hand(seat)
        window.show_panel("jnet")
        ticket().start_order(left)

    window.add_panel("jnet_ticket", tr("J-NET order"), lambda: JnetTicket(seat), "ticket")
    window.add_panel(
        "jnet", "J-NET", lambda: JnetBlotter(seat, lambda order: ticket().mirror(order)), "orders"
    )
    urgent(window.offer("jnet", show_jnet), window)
    Badge(seat, window.docks.all["jnet"], _received)


def _received(seat: Seat) -> int:
    return sum(bool(row.remaining) and row.order.by != seat.desk for row in seat.blotter.jnet)
