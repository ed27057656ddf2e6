"""The J-NET ticket, with the allowed range as it stands."""

from functools import partial
from typing import cast, get_args

from engine.basics.prices import grouped
from engine.basics.terms import OPPOSITE, Strategy
from engine.messages.commands import JnetCross, JnetOrder
from engine.messages.events import Rejected
from engine.views.desk import jnet_range
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.account_field import AccountField
from terminal.common.choices import JNET, Choices, TermValues
from terminal.common.entry import EntryPanel
from terminal.common.forms import form_layout
from terminal.common.sending import booking_line, whose
from terminal.look.citations import with_rule
from terminal.look.words import priced, title, tr
from terminal.widgets.basics import check_box, label
from terminal.widgets.fields import give_keys
from terminal.widgets.inputs import Choice
from terminal.widgets.intent import unless_moved_on


class JnetTicket(EntryPanel[JnetOrder | JnetCross]):
    def __init__(self, seat: Seat) -> None:
        self.at_settlement = check_box(tr("At the last settlement price"))
        super().__init__(seat)
        self.counterparty = Choice(
            [*seat.other_desks, ""],
            lambda desk: seat.desk_label(desk) or tr("Cross within this desk"),
        )
        self.counterparty.setCurrentIndex(0)
        self.counterparty.setMinimumWidth(1)
        self.sell_account = AccountField(seat)
        self.strategy = Choice(
            ("", *get_args(Strategy)), lambda kind: title(kind) or tr("Not stated")
        )
        self.seller_doubt = label(tone="warning", wrap=True)
        self.range = label(tone="dim", wrap=True)
        self.fields = form_layout(
            (tr("With"), self.counterparty),
            (tr("Quantity"), self.qty),
            (tr("Price"), self.price),
            (tr("Account"), self.account),
            (tr("Seller"), self.sell_account),
            (tr("Give up to"), self.give_up_to),
            (tr("Value"), self.value),
        )
        self.fields.insertRow(5, self.seller_doubt)
        self.fields.insertRow(4, self.figures)
        self.declared = form_layout((tr("Strategy"), self.strategy))
        self.lay_out(
            self.symbol, self.sides, self.fields, self.at_settlement, self.low_latency,
            self.declared, self.range,
            tabs=(
                self.symbol, self.sides, self.counterparty, self.qty, self.price, self.account,
                self.figures.effect, self.sell_account, self.give_up_to, self.at_settlement,
                self.low_latency, self.strategy,
            ),
        )  # fmt: skip
        self.at_settlement.toggled.connect(self._kind_of_price_changed)
        self.at_settlement.clicked.connect(lambda: self.note("price"))

    def terms(self) -> TermValues:
        terms: TermValues = {"route": JNET, **super().terms()}
        if not self.counterparty.value():  # A cross has both.
            del terms["side"]
        return terms if self.names_price else terms | {"price": "settlement"}

    def mirror(self, order: JnetOrder) -> None:
        """Fills in the order that would match a received one."""
        self.seat.ask(quote, order.symbol).if_found(unless_moved_on(partial(self._mirror, order)))

    def _mirror(self, order: JnetOrder, contract: Quote) -> None:
        self.seat.show(contract)
        self.symbol.setText(order.symbol)
        self.counterparty.set_value(order.by)
        self.sides.set_value(OPPOSITE[order.side])
        self.qty.setText(str(order.qty))
        self.end_terms()
        self.price.set_number(priced(contract.product, order.price))
        give_keys(self.send_button)
        self.choices = Choices()
        for term in ("route", "side", "qty", "price"):
            self.note(term)
        self.touch()

    def fill_in(self, order: JnetOrder) -> None:
        """As a demo's dealer would type it, in the chosen contract."""
        self.list_desks()
        self.counterparty.set_value(order.counterparty)
        self.sides.set_value(order.side)
        self.qty.setText(str(order.qty))
        self.at_settlement.setChecked(order.price is None)
        self.price.setText(f"{order.price or ''}")
        self.account.set_value(order.account, order.customer)
        self.figures.effect.set_value(order.effect or "")
        self.choices = Choices()
        self.touch()

    def command(self, id: str) -> JnetOrder | JnetCross:
        desk, symbol, other = self.seat.desk, self.symbol.symbol(), self.counterparty.value()
        price = None if self.at_settlement.isChecked() else self.limit()
        account = *self.account.value(), self.low_latency.isChecked()
        named = self.strategy.value() if self.low_latency.isChecked() else ""
        strategy = cast(Strategy, named) if named else None
        if not other:
            return JnetCross(
                desk, id, symbol, self.lots(), price, *account, *self.sell_account.value(), strategy
            )
        return JnetOrder(
            desk,
            id,
            symbol,
            self.side,
            self.lots(),
            price,
            other,
            *account,
            self.give_up_to.value() or None,
            strategy,
            self.figures.value(),
        )

    def caption(self, command: JnetOrder | JnetCross) -> str:
        qty, limit = grouped(command.qty), self.seat.priced(command.symbol, command.price)
        price = tr("the settlement price") if limit is None else f"{limit:,f}"
        if isinstance(command, JnetCross):
            terms, booking = tr("Cross {qty} at {price}", qty=qty, price=price), _accounts(command)
        else:
            booking = booking_line(command)
            terms = tr(
                "{side} {qty} at {price} with {desk}",
                side=title(command.side),
                qty=qty,
                price=price,
                desk=command.counterparty,
            )
        return f"{terms}\n{command.symbol} J-NET{booking}"

    @property
    def names_price(self) -> bool:
        return not self.at_settlement.isChecked()

    def name_price(self) -> None:
        self.at_settlement.setChecked(False)

    def end_terms(self) -> None:
        super().end_terms()
        self.name_price()

    def _kind_of_price_changed(self) -> None:
        self.show_kind_of_price(title("settlement"))

    def list_desks(self) -> None:
        self.counterparty.set_values([*self.seat.other_desks, ""])
        super().list_desks()

    def clear(self) -> None:
        self.counterparty.setCurrentIndex(0)
        self.sell_account.set_value("own", None)
        self.strategy.set_value("")
        super().clear()

    def sent(self, rejected: Rejected | None) -> None:
        if not rejected:
            self.seat.panel_asked.emit("jnet")

    def refresh(self) -> None:
        self.list_desks()
        is_cross = not self.counterparty.value()
        self.sides.setEnabled(not is_cross)
        self.figures.effect.setVisible(not is_cross)  # Each side closes what it can.
        self.fields.setRowVisible(self.sell_account, is_cross)
        self.seller_doubt.setText(self.sell_account.doubt)
        self.fields.setRowVisible(self.seller_doubt, is_cross and bool(self.sell_account.doubt))
        self.declared.setRowVisible(self.strategy, self.low_latency.isChecked())
        self.fields.setRowVisible(self.give_up_to, not is_cross)
        why = self.seat.look(jnet_range, self.symbol.symbol())
        self.range.setText(with_rule(why) if why else "")
        super().refresh()

    @property
    def tone(self) -> str:
        return self.side if self.counterparty.value() else "accent"


def _accounts(cross: JnetCross) -> str:
    if cross.account == cross.sell_account == "own":
        return ""
    return "\n" + tr(
        "{buyer} buys, {seller} sells",
        buyer=whose(cross.account, cross.customer),
        seller=whose(cross.sell_account or cross.account, cross.sell_customer),
    )
