"""The console's pages for what the rules leave to the exchange's discretion."""

from PySide6.QtWidgets import QWidget

from engine.messages import commands
from terminal.client.seat import Seat
from terminal.common.forms import CommandForm
from terminal.look.words import tr
from terminal.widgets.pages import page_of


def discretion(seat: Seat) -> QWidget:
    scb = tr("With no direction the price limits stand. With no minutes it lasts the usual time.")
    dcb = tr("A contract that is halted takes its next range from this price.")
    only = tr("Name a contract, a product, or neither for all. The auction market goes on.")
    day = tr("Write the series as in 202703, and the day as in 2027-03-10.")
    return page_of(
        CommandForm(
            seat,
            commands.TriggerScb,
            tr("Static circuit breaker"),
            tr("Halt"),
            scb,
            products=lambda product: product.lead,
        ),
        CommandForm(seat, commands.SetDcbReference, tr("DCB reference"), tr("Set"), dcb),
        CommandForm(
            seat,
            commands.SuspendOnly,
            tr("Suspend only RFQ, exercise or J-NET"),
            tr("Suspend"),
            only,
            fixed={"on": "true"},
            initial={"symbol": ""},
        ),
        CommandForm(
            seat,
            commands.SuspendOnly,
            tr("Resume RFQ, exercise or J-NET"),
            tr("Resume"),
            fixed={"on": "false", "cancel_orders": "false"},
            initial={"symbol": ""},
        ),
        CommandForm(
            seat, commands.ChangeLastDay, tr("Change a last trading day"), tr("Change"), day
        ),
    )
