"""Give-up: the form that sends one, and the inbox that answers."""

from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.panels.give_up.inbox import GiveUps
from terminal.panels.give_up.other_side import ComputerDesks
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import give_keys
from terminal.workspace import Workspace
from terminal.workspace.docks import Badge


def install(window: Workspace) -> None:
    seat = window.seat

    def show_desks() -> None:
        show_tool(window, tr("Who plays the other desks"), ComputerDesks(seat))

    Badge(
        seat, window.add_panel("give_up", tr("Give-up"), lambda: GiveUps(seat), "orders"), _pending
    )
    window.add_action(
        "trade", tr("Give-up inbox"), lambda: give_keys(window.show_panel("give_up")), "F7"
    )
    if seat.supervisor:
        window.add_action("trade", tr("Who plays the other desks…"), show_desks)
    window.menus["trade"].addSeparator()


def _pending(seat: Seat) -> int:
    latest = (history[-1] for history in seat.blotter.give_ups)
    return sum(change.to == seat.desk and change.status == "pending" for change in latest)
