"""The two workflows away from the ladder: J-NET and give-up."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from terminal.look.words import tr
from terminal.panels.common.forms import close_with_desk
from terminal.panels.give_up.inbox import GiveUps
from terminal.panels.jnet.desks import ComputerDesks
from terminal.panels.jnet.orders import JnetBlotter
from terminal.panels.jnet.ticket import JnetTicket
from terminal.widgets.dialogs import show_tool

if TYPE_CHECKING:
    from terminal.shell.window import Window


class _Badges(QObject):
    """Counts what waits for this desk's answer, on the tabs."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self.seat, self.docks = window.seat, window.docks.all
        window.bridge.frame.connect(self._count)
        self._count(urgent=True)

    def _count(self, urgent: bool) -> None:
        if urgent:
            market, desk = self.seat.market, self.seat.desk
            self.docks["jnet"].set_badge(
                sum(n.counterparty == desk for n in market.jnet_orders.values())
            )
            self.docks["give_up"].set_badge(
                sum(g.to == desk and g.status == "pending" for g in market.give_ups.values())
            )


def install(window: "Window") -> None:
    seat = window.seat

    def ticket() -> JnetTicket:
        panel = window.show_panel("jnet_ticket")
        assert isinstance(panel, JnetTicket)
        return panel

    def show_jnet() -> None:
        window.show_panel("jnet")
        ticket().take_keys()

    def show_desks() -> None:
        tool = show_tool(window, tr("Who plays the other desks"), ComputerDesks(seat))
        close_with_desk(tool, seat)

    window.add_panel("jnet_ticket", tr("J-NET order"), lambda: JnetTicket(seat), "ticket")
    window.add_panel(
        "jnet", "J-NET", lambda: JnetBlotter(seat, lambda order: ticket().mirror(order)), "orders"
    )
    window.add_panel("give_up", tr("Give-up"), lambda: GiveUps(seat), "orders")
    window.add_action("trade", tr("J-NET ticket"), show_jnet, "F6")
    window.add_action(
        "trade", tr("Give-up inbox"), lambda: window.show_panel("give_up").setFocus(), "F7"
    )
    window.add_action("trade", tr("Who plays the other desks…"), show_desks)
    window.menus["trade"].addSeparator()
    _Badges(window)
