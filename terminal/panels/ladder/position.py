"""The line over a ladder: the position that its clicks would change, and its profit."""

from collections.abc import Callable

from PySide6.QtCore import QSize

from engine.basics.prices import decimal, grouped
from engine.basics.terms import account_name
from engine.state.contract import Contract
from engine.views.glance import Exposure, exposure
from terminal.client.seat import Seat
from terminal.look.theme import tone_of
from terminal.look.words import tr
from terminal.panels.common.columns import yen
from terminal.widgets.basics import STRETCH, Panel, label, row, set_text


class PositionLine(Panel):
    def __init__(self, seat: Seat, contract: Callable[[], Contract]) -> None:
        super().__init__(seat)
        self._contract = contract
        self.position, self.profit = label(), label()
        self.profit.setToolTip(tr("This account's profit or loss in this contract"))
        line = row(self.position, self.profit, STRETCH, spacing=8)
        line.setSizeConstraint(line.SizeConstraint.SetNoConstraint)
        self.setLayout(line)
        seat.account_changed.connect(self.refresh)

    def minimumSizeHint(self) -> QSize:
        """A long figure must not widen the ladder, and move its columns under the pointer."""
        return QSize(0, super().minimumSizeHint().height())

    def exposure(self) -> Exposure:
        seat = self.seat
        account = account_name(*seat.account)
        return exposure(seat.market, seat.desk, account, self._contract().symbol)

    def refresh(self) -> None:
        contract, held = self._contract(), self.exposure()
        text = tr("Positions are in the legs") if contract.legs else tr("Flat")
        if held.average is not None:
            decimals = contract.product.decimals
            average = grouped(round(decimal(held.average), decimals + 2), decimals)
            text = tr(
                "Long {qty:,} at {price}" if held.net > 0 else "Short {qty:,} at {price}",
                qty=abs(held.net),
                price=average,
            )
        if held.desk_net != held.net:
            text = tr("{position} (desk {net:+,})", position=text, net=held.desk_net)
        set_text(self.position, text, tone_of(held.net) or "dim")
        profit = yen(held.profit)
        shown = f"{'-' if profit < 0 else '+' if profit else ''}¥{abs(profit):,}"
        set_text(self.profit, shown if profit or held.net else "", tone_of(profit) or "dim")
