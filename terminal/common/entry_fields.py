"""The fields that both tickets have, and how they follow the contract and the account."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from shiboken6 import isValid

from engine.basics.prices import decimal, grouped
from engine.basics.terms import Side, account_name
from engine.messages.commands import Lots
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.account_field import AccountField
from terminal.common.account_figures import AccountFigures
from terminal.common.choices import Choices, TermValues, TicketTerm
from terminal.common.contract_inputs import SymbolEdit, tick_step
from terminal.common.panel import Panel
from terminal.look.words import priced, tr
from terminal.widgets.basics import check_box, label
from terminal.widgets.fields import Contents, Remembered, contents_of, fill_in
from terminal.widgets.inputs import Choice, NumberEdit, Toggle


class Unreadable(Exception):
    """A field holds something that cannot even be sent."""


class Unfinished(Unreadable):
    """There is nothing to send yet, as with an amendment that would change nothing."""


class Draft(NamedTuple):
    """A ticket as it was left."""

    symbol: str
    contents: Contents
    qty: str  # These three are filled in last, as the contract and the account change them.
    give_up_to: str
    effect: str
    sizes: dict[str, str]  # by product
    give_ups: dict[str, str]  # by account
    links: tuple[str, str] = "", ""  # the order that it waits for, and the one it is tied to


class EntryFields(Panel):
    """A size is kept for its product, and a give-up for its account. What the user sets is noted
    in `choices`, and what the ticket sets for itself is not."""

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.choices = Choices()
        self.is_filling = False
        self._price_aside = ""  # while the order names none
        self._give_up_is_early = False  # It was chosen just now, ahead of its customer.
        self._whose = "own"
        self.symbol = SymbolEdit(seat)
        self.sides = Toggle({"buy": tr("BUY"), "sell": tr("SELL")}, toned=True)
        self.qty, self.price = NumberEdit("1"), NumberEdit(step=self._step_price)
        self.account = AccountField(seat)
        self.figures = AccountFigures(seat, self.account)
        self.give_up_to = Choice(text=lambda desk: seat.desk_label(desk) or tr("Nobody"))
        self.low_latency = check_box(tr("Low-latency trading"))
        self.value = label()
        self.value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._sizes = Remembered(self.qty.text, self.qty.setText, "1", seat.contract.product.code)
        self._give_ups = Remembered(self.give_up_to.value, self.give_up_to.set_value, "", "own")
        self.symbol.textChanged.connect(self._symbol_typed)
        self.sides.chosen.connect(partial(self.note, "side"))
        self.qty.textEdited.connect(lambda: self.note("qty"))
        self.price.textChanged.connect(self._price_changed)
        self.price.textEdited.connect(self._price_typed)
        self.account.changed.connect(self._account_changed)
        self.account.reference.editingFinished.connect(self._settle_give_up)
        self.figures.effect.chosen.connect(partial(self.note, "effect"))
        self.give_up_to.activated.connect(self._give_up_chosen)
        self._show_symbol()
        seat.symbol_changed.connect(self._follow_symbol)
        seat.price_picked.connect(self.pick_price)

    @contextmanager
    def filling(self) -> Iterator[None]:
        """While the ticket changes its own fields, which does not count as touching it."""
        was_filling, self.is_filling = self.is_filling, True
        try:
            yield
        finally:
            self.is_filling = was_filling

    def terms(self) -> TermValues:
        return {
            "contract": self.symbol.symbol(),
            "side": self.side,
            "qty": self.qty.number(),
            "price": self.price.number(),
            "account": account_name(*self.account.value()),
            "effect": self.figures.value() or "",
            "give_up": self.give_up_to.value(),
        }

    def note(self, term: TicketTerm) -> None:
        """The user has chosen this term as it now stands."""
        if not self.is_filling:
            self.choices.note(term, self.terms().get(term))

    @property
    def contract(self) -> Quote | None:
        return self.seat.look(quote, self.symbol.symbol())

    @property
    def side(self) -> Side:
        return "buy" if self.sides.value() == "buy" else "sell"

    @property
    def names_price(self) -> bool:
        """False for an order at the market or at the settlement price."""
        return True

    def name_price(self) -> None:
        """Makes it an order at the price in its field."""

    def lots(self) -> Lots:
        if (lots := self.qty.lots()) is None:
            raise Unreadable(tr("The quantity is not a number."))
        return lots

    def limit(self) -> Decimal:
        if (price := self.price.number()) is None:
            raise Unreadable(tr("The price is not a number."))
        return price

    def list_desks(self) -> None:
        self.give_up_to.set_values(["", *self.seat.other_desks])

    def show_value(self) -> None:
        contract, price, lots = self.contract, self.price.number(), self.qty.lots()
        if contract and not contract.is_spread and lots is not None:
            worth = (price or decimal(contract.mark)) * lots * contract.product.unit.value
            self.value.setText(("¥" if price else "≈ ¥") + grouped(worth))
        else:
            self.value.clear()

    def end_terms(self) -> None:
        """Resets what held for one order only."""
        self._price_aside = ""
        self.figures.effect.set_value("")

    def clear(self) -> None:
        """In a new market or at a new desk, the last one's fields would be a trap."""
        self.sides.set_value("buy")
        self.account.set_value("own", None)
        self.low_latency.setChecked(False)
        self.end_terms()
        self.price.setModified(False)
        self._show_symbol()
        self._sizes.forget()
        self._give_ups.forget()

    def draft(self) -> Draft:
        sizes, give_ups = dict(self._sizes.kept), dict(self._give_ups.kept)
        return Draft(
            self.seat.symbol, contents_of(self), self.qty.text(), self.give_up_to.value(),
            self.figures.effect.value(), sizes, give_ups,
        )  # fmt: skip

    def fill_from(self, draft: Draft | None) -> None:
        """On the contract that is now chosen."""
        self._settle_give_up()
        self.list_desks()
        if draft:
            fill_in(self, draft.contents)
            self.give_up_to.set_value(draft.give_up_to)
            self.figures.effect.set_value(draft.effect)
            self.qty.setText(draft.qty)
            self._sizes.kept, self._give_ups.kept = dict(draft.sizes), dict(draft.give_ups)
        else:
            self.clear()
        if not draft or draft.symbol != self.seat.symbol:
            self.end_terms()
            self.symbol.setText(self.seat.symbol)
            self._show_symbol()

    def _account_changed(self) -> None:
        whose, self._whose = self._whose, account_name(*self.account.value())
        self._give_ups.turn_to(self._whose, self._give_up_is_early)
        if whose != self._whose:
            self.figures.effect.set_value("")
            self.choices.earlier.pop("give_up", None)  # That was another account's order.
            self.note("account")

    def _give_up_chosen(self) -> None:
        self._give_up_is_early = not self.account.value()[1]
        self.note("give_up")

    def _settle_give_up(self) -> None:
        self._give_up_is_early = False

    def _symbol_typed(self) -> None:
        def show(found: Quote) -> None:
            if isValid(self) and self.symbol.symbol() == typed:
                self.seat.show(found)

        typed = self.symbol.symbol()
        self.price.setModified(False)
        if product := self.seat.product_of(typed):
            self._sizes.turn_to(product.code)
        if self.symbol.hasFocus() and not self.is_filling:
            self.seat.ask(quote, typed).if_found(show)

    def _follow_symbol(self) -> None:
        """A contract that was typed here is part of the order. One chosen elsewhere ends it."""
        self.choices.earlier, self.choices.recent = {}, {}
        self.choices.forget("contract")
        if self.symbol.symbol() != self.seat.symbol and not self.symbol.hasFocus():
            with self.filling():
                self.end_terms()
        self._show_symbol()

    def _show_symbol(self) -> None:
        if not self.symbol.hasFocus():
            self.symbol.setText(self.seat.contract.symbol)
        self._price_aside = ""
        # From another computer, the contract may come after the user has typed its price.
        if self.names_price and not self.price.isModified():
            self._show_mark()

    def _step_price(self, price: Decimal | None, steps: int) -> Decimal:
        contract = self.contract or self.seat.contract
        stepped = tick_step(
            contract.grid, decimal(contract.mark) if price is None else price, steps
        )
        return priced(contract.product, stepped) or stepped

    def _price_changed(self) -> None:
        if self.price.text() and not self.names_price:
            self.name_price()

    def _price_typed(self) -> None:
        self._price_changed()  # Qt tells of the typing before it tells of the change.
        self.note("price")

    def show_kind_of_price(self, word: str) -> None:
        """An order without a price has an empty field, in which one can still be typed."""
        self.price.setPlaceholderText("" if self.names_price else word)
        if not self.names_price:
            self._price_aside = self.price.text() or self._price_aside
            self.price.clear()
        elif not self.price.text():
            self._show_mark()
            self.price.setText(self._price_aside or self.price.text())

    def _show_mark(self) -> None:
        contract = self.seat.contract
        self.price.set_number(priced(contract.product, contract.grid.nearest(contract.mark)))

    def pick_price(self, price: Decimal) -> None:
        """One that was clicked on a ladder."""
        self._pick("price", self.price, price)

    def _pick(self, term: TicketTerm, field: NumberEdit, price: Decimal) -> None:
        """It was not chosen for a ticket that lies behind another."""
        field.set_number(self.seat.priced(self.seat.symbol, price))
        if not self.visibleRegion().isEmpty():
            self.note(term)
