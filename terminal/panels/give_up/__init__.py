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
        show_tool(window, tr("Desks that the computer plays"), ComputerDesks(seat))

    Badge(
        seat, window.add_panel("give_up", tr("Give-up"), lambda: GiveUps(seat), "orders"), _pending
    )
    window.offer("give_up", lambda: give_keys(window.show_panel("give_up")))
    if seat.supervisor:
        window.offer("computer_desks", show_desks)


def _pending(seat: Seat) -> int:
    latest = (history[-1] for history in seat.blotter.give_ups)
    return sum(change.to == seat.desk and change.status == "pending" for change in latest)
