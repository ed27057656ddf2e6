"""Gives up one fill or several, whole or in part, to one participant or more."""

from collections.abc import Iterator
from typing import Final

from PySide6.QtWidgets import QGridLayout, QWidget
from shiboken6 import isValid

from engine.basics.terms import Side
from engine.blotter.blotter import Fill
from engine.messages.commands import GiveUp
from engine.messages.events import Event, rejection_in
from engine.views.desk import GiveUpRoom, give_up_room
from terminal.client.seat import Seat
from terminal.common.forms import close_with_desk
from terminal.common.panel import Panel
from terminal.look.citations import with_rule
from terminal.look.words import countdown, title, tr
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import tab_through
from terminal.widgets.inputs import Choice, NumberEdit, WholeEdit
from terminal.widgets.intent import unless_moved_on

_MOST_NAMED: Final = 6


class Share:
    """One line of the allocation."""

    def __init__(self, seat: Seat, lots: int, customer: str) -> None:
        self.to, self.qty = Choice(seat.other_desks, seat.desk_label), NumberEdit(str(lots))
        self.customer = WholeEdit(customer)
        self.customer.setMaxLength(40)


class GiveUpForm(Panel):
    def __init__(
        self, seat: Seat, fills: list[Fill], rooms: tuple[GiveUpRoom, ...], customer: str
    ) -> None:
        super().__init__(seat)
        self._rooms, self._sending = rooms, False
        self.fills, self.desk = sorted(fills, key=lambda fill: int(fill.trade.trade[1:])), seat.desk
        named = {trade.party(side)[1].partition(":")[2] for trade, side in fills}
        self.customer = customer or (named.pop() if len(named) == 1 else "")  # never another's
        self.shares: list[Share] = []
        self.summary, self.outcome = label(wrap=True), label(wrap=True)
        self._grid = QGridLayout()
        for place, heading in enumerate(
            (tr("Clearing participant"), tr("Lots"), tr("Customer's reference"))
        ):
            self._grid.addWidget(label(heading, "dim"), 0, place)
        self.send_button = button("", self.send, "accent")
        self._is_touched = False
        self.add_share()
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
        self._rooms = self.seat.look(give_up_room, _named(self.fills)) or self._rooms
        return [room.left for room in self._rooms]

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
            edit.returnPressed.connect(self._enter)
            edit.textEdited.connect(self._touch)
        share.to.activated.connect(self._touch)
        self._describe()

    def _touch(self) -> None:
        self._is_touched = True
        self._describe()

    def _describe(self) -> None:
        shares = (f"{s.qty.text()} → {s.to.value()}" for s in self.shares if s.qty.lots() != 0)
        self.send_button.setText(tr("Give up: {shares}", shares=", ".join(shares)))

    def _enter(self) -> None:
        """Enter on a fill opens this form, and a second must not send it to whoever is first."""
        if self._is_touched:
            self.send()
        else:
            text = tr("Not sent: nothing was chosen here. To send it as it is, click the button.")
            set_text(self.outcome, text, "warning")

    def refresh(self) -> None:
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
        deadline = min(room.deadline for room in self._rooms)
        lines.append(
            tr(
                "Deadline {time} (assumed), in {left}",
                time=f"{deadline:%m-%d %H:%M}",
                left=countdown(self.seat.now, deadline),
            )
        )
        self.summary.setText("\n".join(lines))
        self._describe()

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
        if not self.seat.bridge.live:
            set_text(self.outcome, tr("Not sent: the screen shows the past."), "warning")
        elif not self._sending:
            self._send_each(list(self._parts(shares)))

    def _parts(self, shares: list[Share]) -> Iterator[tuple[Share, GiveUp]]:
        left = self._left()
        for share in shares:
            wanted, to = int(share.qty.lots() or 0), share.to.value()
            for place, (trade, side) in enumerate(self.fills):
                if lots := wanted if place == len(left) - 1 else min(wanted, left[place]):
                    customer = share.customer.text().strip()
                    yield share, GiveUp(self.desk, "", trade.trade, side, to, customer, lots)
                    wanted, left[place] = wanted - lots, left[place] - lots

    def _send_each(self, parts: list[tuple[Share, GiveUp]]) -> None:
        """One after another, so that a refusal leaves the rest on the form."""

        def answered(events: list[Event]) -> None:
            self._sending = False
            if not isValid(self):
                return
            if rejected := rejection_in(events):
                set_text(self.outcome, with_rule(rejected.why), "bad")
                parts.clear()
                return
            share, sent = parts.pop(0)
            share.qty.setText(str(int(share.qty.lots() or 0) - (sent.qty or 0)))
            if not parts:
                self.seat.panel_asked.emit("give_up")
                self.window().close()
            elif not at_once:
                self._send_each(parts)

        at_once = True  # An answer on this computer comes before `send` returns.
        while parts and not self._sending and isValid(self):
            self._sending = True
            self.seat.send(self.seat.named(parts[0][1]), answered)
        at_once = False


def _named(fills: list[Fill]) -> tuple[tuple[str, Side], ...]:
    return tuple((trade.trade, side) for trade, side in fills)


def ask_give_up(
    parent: QWidget, seat: Seat, fills: list[Fill], customer: str = "", to: str = ""
) -> None:
    def show(rooms: tuple[GiveUpRoom, ...]) -> None:
        if rooms:
            form = GiveUpForm(seat, fills, rooms, customer)
            form.shares[0].to.set_value(to)
            close_with_desk(show_tool(parent, tr("Give up"), form), seat)
            form.shares[0].customer.setFocus()  # It is required, and Enter sends from there.

    seat.ask(give_up_room, _named(fills)).then(unless_moved_on(show))
