"""Transfers that wait for their receiver's answer."""

from PySide6.QtWidgets import QGroupBox

from engine.messages.commands import Refuse, TakeUp, Withdraw
from engine.messages.events import TransferOffered, Transferred
from terminal.client.seat import Seat
from terminal.look.words import title, tr
from terminal.panels.back_office.page import send_for_rows
from terminal.widgets.basics import button, column, label, row
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class Offers(QGroupBox):
    """It has its room from the start, or an offer would move the forms under the pointer."""

    def __init__(self, seat: Seat) -> None:
        super().__init__(tr("Waiting for an answer"))
        self.seat, self.outcome = seat, label(wrap=True)
        columns: list[Column[TransferOffered]] = [
            Column("From", lambda offer: offer.by, 7),
            Column("To", lambda offer: offer.to, 7),
            Column("Side", lambda offer: title(offer.side), 4, tone=lambda offer: offer.side),
            Column("Lots", lambda offer: offer.qty, 4, number=True),
            Column("Contract", lambda offer: offer.symbol, 14),
        ]
        self.table = Table(
            columns, self._waiting, tr("No transfer is waiting."), key=lambda offer: offer.id
        )
        self.table.setMinimumWidth(30 * self.font().pixelSize())  # No term is out of sight.
        answers = row(
            button(tr("Take up"), lambda: self._answer(TakeUp)),
            button(tr("Refuse"), lambda: self._answer(Refuse)),
            button(tr("Withdraw"), lambda: self._answer(Withdraw)),
        )
        self.setLayout(column(self.table, answers, self.outcome, margin=8))
        seat.bridge.heard.connect(self._hear)
        for signal in (seat.bridge.loaded, seat.desk_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _waiting(self) -> list[TransferOffered]:
        told = self.seat.blotter.messages
        latest = {e.id: e for e in told if isinstance(e, TransferOffered | Transferred)}.values()
        return [e for e in latest if isinstance(e, TransferOffered) and e.status == "pending"]

    def _hear(self, event: object) -> None:
        if isinstance(event, TransferOffered | Transferred):
            self._refresh()

    def _refresh(self) -> None:
        self.table.refresh()

    def _answer(self, kind: type[TakeUp | Refuse | Withdraw]) -> None:
        desk = self.seat.desk
        send_for_rows(self.outcome, self.seat, self.table, lambda offer: kind(desk, offer.id))
