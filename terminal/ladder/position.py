"""The line over a ladder: the position that its clicks would change, and its profit."""

from collections.abc import Callable

from PySide6.QtCore import QSize

from engine.basics.prices import decimal, grouped
from engine.basics.terms import account_name
from engine.views.depth import Depth
from engine.views.desk import AccountPosition, exposure
from terminal.client.seat import Seat
from terminal.common.columns import yen
from terminal.common.panel import Panel
from terminal.look.theme import tone_of
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, label, row, set_text


class PositionLine(Panel):
    shows_orders = False

    def __init__(self, seat: Seat, depth: Callable[[], Depth]) -> None:
        super().__init__(seat)
        self._depth = depth
        self.position, self.profit = label(), label()
        self.profit.setToolTip(tr("This account's profit or loss in this contract"))
        line = row(self.position, self.profit, STRETCH, spacing=8)
        line.setContentsMargins(0, 2, 0, 0)  # clear of a halt's banner
        line.setSizeConstraint(line.SizeConstraint.SetNoConstraint)
        self.setLayout(line)
        seat.account_changed.connect(self.refresh)

    def minimumSizeHint(self) -> QSize:
        """A long figure must not widen the ladder, and move its columns under the pointer."""
        return QSize(0, super().minimumSizeHint().height())

    def _known(self) -> AccountPosition | None:
        account, symbol = account_name(*self.seat.account), self._depth().quote.symbol
        return self.seat.look(exposure, account, symbol)

    def exposure(self) -> AccountPosition:
        return self._known() or AccountPosition(0, None, 0, 0)

    def refresh(self) -> None:
        contract, held = self._depth().quote, self.exposure()
        text = tr("Positions are in the legs") if contract.is_spread else tr("Flat")
        if not self._known():  # A seat in a class has yet to hear, and may be far from flat.
            text = "…"
        if held.average is not None:
            decimals = contract.product.decimals
            average = grouped(round(decimal(held.average), decimals + 2), decimals)
            text = tr(
                "Long {qty:,} at {price}" if held.net > 0 else "Short {qty:,} at {price}",
                qty=abs(held.net),
                price=average,
            )
        if both := held.both_ways:
            long, short = both + max(0, held.net), both + max(0, -held.net)
            text = tr("Long {long:,}, short {short:,}", long=long, short=short)
        if held.desk_net != held.net:
            text = tr("{position} (desk {net:+,})", position=text, net=held.desk_net)
        set_text(self.position, text, tone_of(held.net) or "dim")
        profit = yen(held.profit)
        shown = f"{'-' if profit < 0 else '+' if profit else ''}¥{abs(profit):,}"
        set_text(self.profit, shown if profit or held.net else "", tone_of(profit) or "dim")
