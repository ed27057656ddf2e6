"""Gives up one fill or several, whole or in part, to one participant or more."""

from typing import Final

from PySide6.QtWidgets import QDialog, QGridLayout, QLineEdit, QWidget

from engine.clearing.give_up import give_up_deadline, lots_left
from engine.messages.commands import GiveUp
from engine.messages.events import Rejected
from terminal.client.blotter import Fill
from terminal.client.seat import Seat
from terminal.look.words import countdown, say, title, tr
from terminal.panels.common.forms import close_with_desk
from terminal.widgets.basics import STRETCH, Panel, button, column, label, row, set_text
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import tab_through
from terminal.widgets.inputs import Choice, NumberEdit

_MOST_NAMED: Final = 6


class Share:
    """One line of the allocation."""

    def __init__(self, seat: Seat, lots: int, customer: str) -> None:
        self.to, self.qty = Choice(seat.other_desks, str), NumberEdit(str(lots))
        self.customer = QLineEdit(customer, maxLength=40)


class GiveUpForm(Panel):
    def __init__(self, seat: Seat, fills: list[Fill], customer: str) -> None:
        super().__init__(seat)
        self.fills, self.desk = sorted(fills, key=lambda fill: int(fill.trade.trade[1:])), seat.desk
        self.customer = customer or fills[0].trade.party(fills[0].side)[1].partition(":")[2]
        self.shares: list[Share] = []
        self.summary, self.outcome = label(wrap=True), label(wrap=True)
        self._grid = QGridLayout()
        for place, heading in enumerate(
            (tr("Clearing participant"), tr("Lots"), tr("Customer's reference"))
        ):
            self._grid.addWidget(label(heading, "dim"), 0, place)
        self.add_share()
        self.send_button = button(tr("Give up"), self.send, "accent")
        buttons = row(
            button(tr("Add a participant"), self.add_share),
            STRETCH,
            button(tr("Close"), lambda: self.window().close()),
            self.send_button,
        )
        self.setLayout(
            column(self.summary, self._grid, self.outcome, buttons, margin=12, spacing=8)
        )

    def _left(self) -> list[int]:
        return [lots_left(self.seat.market, fill.trade, fill.side) for fill in self.fills]

    def add_share(self) -> None:
        taken = sum(int(share.qty.lots() or 0) for share in self.shares)
        share = Share(self.seat, max(0, sum(self._left()) - taken), self.customer)
        share.to.setCurrentIndex(len(self.shares) % share.to.count())
        self.shares.append(share)
        for place, widget in enumerate((share.to, share.qty, share.customer)):
            self._grid.addWidget(widget, len(self.shares), place)
        if len(self.shares) > 1:
            tab_through(self.shares[-2].customer, share.to, share.qty, share.customer)
        for edit in (share.qty, share.customer):
            edit.returnPressed.connect(self.send)

    def refresh(self) -> None:
        market = self.seat.market
        lines = [
            tr(
                "{trade}: {side} {qty} {symbol} at {price}, {left} left to give up",
                trade=trade.trade,
                side=title(side),
                qty=trade.qty,
                symbol=trade.symbol,
                price=f"{trade.price:,}",
                left=left,
            )
            for (trade, side), left in zip(self.fills, self._left(), strict=True)
        ]
        lines[_MOST_NAMED:] = ["…"] if len(lines) > _MOST_NAMED else []
        deadline = min(give_up_deadline(market, fill.trade) for fill in self.fills)
        lines.append(
            tr(
                "Deadline {time} (assumed), in {left}",
                time=f"{deadline:%m-%d %H:%M}",
                left=countdown(market.now, deadline),
            )
        )
        self.summary.setText("\n".join(lines))

    def send(self) -> None:
        """Each share takes its lots from the oldest fill on."""
        shares = [share for share in self.shares if share.qty.lots() != 0]
        if not shares or not all(
            isinstance(s.qty.lots(), int) and s.customer.text().strip() for s in shares
        ):
            set_text(
                self.outcome, tr("Each line needs whole lots and the customer's reference."), "bad"
            )
            return
        total, left = sum(int(share.qty.lots() or 0) for share in shares), sum(self._left())
        # One give-up is the exchange's to refuse. Of several, it would take the first.
        if total > left and len(shares) * len(self.fills) > 1:
            text = tr(
                "That makes {total} lots, and {left} are left. Nothing was sent. A line of 0 lots "
                "is left out.",
                total=total,
                left=left,
            )
            set_text(self.outcome, text, "bad")
            return
        for share in shares:
            for place, (trade, side) in enumerate(self.fills):
                wanted = int(share.qty.lots() or 0)
                lots = wanted if place == len(self.fills) - 1 else min(wanted, self._left()[place])
                if not lots:
                    continue
                command = GiveUp(
                    self.desk,
                    self.seat.new_id(),
                    trade.trade,
                    side,
                    share.to.value(),
                    share.customer.text().strip(),
                    lots,
                )
                if rejected := next(
                    (e for e in self.seat.send(command) if isinstance(e, Rejected)), None
                ):
                    set_text(self.outcome, f"{say(rejected.why)} [{rejected.why.rule}]", "bad")
                    return
                share.qty.setText(str(wanted - lots))
        self.seat.panel_asked.emit("give_up")
        self.window().close()


def ask_give_up(parent: QWidget, seat: Seat, fills: list[Fill], customer: str = "") -> QDialog:
    tool = show_tool(parent, tr("Give up"), GiveUpForm(seat, fills, customer))
    close_with_desk(tool, seat)
    return tool
