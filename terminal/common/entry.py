"""What the order ticket and the J-NET ticket have in common."""

from collections.abc import Callable
from decimal import Decimal
from typing import Generic, Literal, NamedTuple, Self, TypeVar

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QFormLayout, QLayout, QWidget
from shiboken6 import isValid

from engine.basics.prices import decimal, grouped
from engine.basics.terms import Side, account_name
from engine.messages.commands import Amend, Command, Lots
from engine.messages.events import Event, Rejected, rejection_in
from engine.views.forecast import forecast
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.account_field import AccountField
from terminal.common.account_figures import AccountFigures
from terminal.common.contract_inputs import SymbolEdit, tick_step
from terminal.common.panel import Panel
from terminal.common.sending import SendButton, danger_of, send_unless_dangerous, tell_unconfirmed
from terminal.look.citations import with_rule
from terminal.look.words import priced, tr
from terminal.widgets.basics import STRETCH, check_box, column, label, restyle, scrolling, set_text
from terminal.widgets.composing import commit_typing, composing
from terminal.widgets.fields import (
    Contents,
    Remembered,
    contents_of,
    fill_in,
    on_change,
    tab_through,
    type_over,
)
from terminal.widgets.inputs import Choice, NumberEdit, Toggle
from terminal.widgets.intent import ENTER

C = TypeVar("C", bound=Command)
Topic = Literal["ticket", "amendment", "kind", "type", "condition", "price"]


class Unreadable(Exception):
    """A field holds something that cannot even be sent."""


class Unchanged(Unreadable):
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


class EntryPanel(Panel, Generic[C]):
    """Warns of what the exchange would refuse, and lets the user send it all the same.

    Each desk has its own contents. A dangerous order is asked about once more, and Enter does not
    send again from a ticket that has not been touched since. A size is kept for its product, and
    a give-up for its account. Terms end with their order, whether it is sent or abandoned.
    Whatever the ticket itself drops leaves a doubt, which is asked about before the next order.
    """

    refresh_seconds = 0.15
    fields: QFormLayout

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self._desk = seat.desk
        self._drafts: dict[str, Draft] = {}  # of the other desks
        self._asked: C | None = None  # about which the user is being asked once more
        self._danger = ""  # why
        self._spent = self._filling = False
        self._sent_from: Draft | None = None  # at the last send, until the ticket is touched
        self._give_up_is_early = False  # It was chosen just now, ahead of its customer.
        self._price_aside = ""  # while the order names none
        self._stray = ""  # what was typed into no field
        self._doubts: dict[Topic, str] = {}  # why the order may not be what the user takes it for
        self._typed: set[NumberEdit] = set()  # since the order's key
        self._typed_price: Decimal | None = None  # and not yet sent
        # Of the next order, which is "keyed" if it was begun by its key.
        self._stage: Literal["idle", "terms chosen", "begun", "keyed"] = "idle"
        self.symbol = SymbolEdit(seat)
        self.sides = Toggle({"buy": tr("BUY"), "sell": tr("SELL")}, toned=True)
        self.qty, self.price = NumberEdit("1"), NumberEdit(step=self._step_price)
        self.account = AccountField(seat)
        self.figures = AccountFigures(seat, self.account)
        self._whose = "own"
        self.give_up_to = Choice(text=lambda desk: seat.desk_label(desk) or tr("Nobody"))
        self.low_latency = check_box(tr("Low-latency trading"))
        self.value, self.warning = label(), label(tone="warning", wrap=True)
        self.value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.send_button = SendButton(seat, self.send)
        self._sizes = Remembered(self.qty.text, self.qty.setText, "1", seat.contract.product.code)
        self._give_ups = Remembered(self.give_up_to.value, self.give_up_to.set_value, "", "own")
        self.symbol.textChanged.connect(self._symbol_typed)
        self.account.changed.connect(self._account_changed)
        self.account.reference.editingFinished.connect(self._settle_give_up)
        self.give_up_to.activated.connect(self._give_up_chosen)
        self.price.textChanged.connect(self._price_changed)
        for side in self.sides.buttons.values():
            side.clicked.connect(self._start_afresh)
        self._show_symbol()
        seat.symbol_changed.connect(self._follow_symbol)
        self._market = seat.bridge.status.market
        seat.bridge.loaded.connect(self._follow_market)
        seat.price_picked.connect(self.pick_price)
        seat.desk_changed.connect(self._change_desk)

    def lay_out(self, *items: QWidget | QLayout, tabs: tuple[QWidget, ...]) -> None:
        """The warning and the send button stay in sight however little room there is."""
        fields = scrolling(column(*items, STRETCH, margin=4, spacing=4))
        fields.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setLayout(column(fields, column(self.warning, self.send_button, margin=4), spacing=0))
        tab_through(*tabs, self.send_button)
        on_change(self, self.touch)
        for edit in self.findChildren(NumberEdit):
            edit.textEdited.connect(self._figure_typed)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._focus_moved)

    def minimumSizeHint(self) -> QSize:
        return QSize(19, 10) * self.font().pixelSize()

    def command(self, id: str) -> C:
        """Raises Unreadable."""
        raise NotImplementedError

    def caption(self, command: C) -> str:
        raise NotImplementedError

    @property
    def names_price(self) -> bool:
        """False for an order at the market or at the settlement price."""
        return True

    def name_price(self) -> None:
        """Makes it an order at the price in its field."""

    def end_terms(self) -> None:
        """Resets what held for one order only."""
        self.figures.effect.set_value("")

    def _end_terms_quietly(self) -> None:
        """The ticket does not count as touched by it."""
        self._filling, self._price_aside, self._stage = True, "", "idle"
        self.end_terms()
        self._filling = False

    def start_order(self) -> None:
        """By its key. Terms are kept only if they were chosen just now, ahead of that key."""
        self._start_afresh()
        if self._stage != "terms chosen":
            self._end_terms_quietly()
        self.take_keys()
        self._stage, self._typed = "keyed", set()

    def _start_afresh(self) -> None:
        """A side starts a new order, unless it only corrects the key that started this one."""
        if self._stage != "keyed":
            self._doubts.clear()

    def _figure_typed(self) -> None:
        if isinstance(edit := self.sender(), NumberEdit):
            self._typed.add(edit)
        if edit is self.price:
            self._typed_price = self.price.number()
            self._drop_doubts("type", "price")
        if self._stage != "keyed":
            self._stage = "begun"
        elif {self.qty, self.price} <= self._typed:
            self._drop_doubts("amendment")

    def _drop_doubts(self, *topics: Topic) -> None:
        for topic in topics:
            self._doubts.pop(topic, None)

    def _doubt_type(self, ended: str) -> None:
        self._doubts["type"] = tr("This is a limit order: “{kind}” has ended.", kind=ended)

    @property
    def _doubt(self) -> str:
        return " ".join(self._doubts.values())

    @property
    def is_in_use(self) -> bool:
        """Whether the user is at it, with an order that is neither sent nor abandoned."""
        return self.has_keys() and not self._spent

    def sequel(self) -> Callable[[str], object] | None:
        """What is to follow the order as it is shown, given its id, unless it is refused."""
        return None

    @property
    def keeps_refused_terms(self) -> bool:
        """Whether the order, put right and sent again without its terms, would be another."""
        return bool(self.figures.value())

    @property
    def contract(self) -> Quote | None:
        return self.seat.look(quote, self.symbol.symbol())

    @property
    def side(self) -> Side:
        return "buy" if self.sides.value() == "buy" else "sell"

    @property
    def tone(self) -> str:
        return self.side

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

    def refresh(self) -> None:
        self.list_desks()
        try:
            command = self._as_shown()
        except Unreadable as fault:
            self.send_button.setEnabled(False)
            self.send_button.say(tr("Send"), self.tone)
            self.value.clear()
            self.figures.show_in(self.fields, None)
            self._warn(str(fault), "dim" if isinstance(fault, Unchanged) else "bad")
            return
        self.figures.show_in(self.fields, command)
        if ahead := self.seat.look(forecast, command):
            self._danger = f"{self._doubt} {danger_of(self.seat.settings, ahead.stakes)}".strip()
        why = ahead.warning if ahead else None
        warning, caption = with_rule(why) if why else "", self.caption(command)
        if command == self._asked and (reason := self._danger):
            question = tr("{reason} Enter sends it; Esc does not.", reason=reason)
            self._warn(f"{question}\n{warning}".strip(), role="banner")
            caption = tr("Yes: {order}", order=caption)
        else:
            self._asked = None
            self._warn(warning, "warning")
        self.send_button.setEnabled(True)
        self.send_button.say(caption, self.tone)
        contract, price = self.contract, self.price.number()
        if contract and not contract.is_spread:
            worth = (price or decimal(contract.mark)) * self.lots() * contract.product.unit.value
            self.value.setText(("¥" if price else "≈ ¥") + grouped(worth))
        else:
            self.value.clear()

    def _as_shown(self) -> C:
        if composing(self.focusWidget()):
            raise Unchanged(tr("Finish typing first."))
        if self._stray:
            text = tr("“{text}” went into no field. Type it again, or press Esc.", text=self._stray)
            raise Unreadable(text)
        return self.command("")

    def _warn(self, text: str, tone: str = "", role: str = "") -> None:
        set_text(self.warning, text, tone)
        restyle(self.warning, "role", role)
        self.warning.setMargin(4 if role else 0)

    def send(self) -> None:
        commit_typing(self.focusWidget())
        try:
            command = self._as_shown()
        except Unreadable as fault:
            self.seat.notify(str(fault), "bad")
            return
        if self._doubt and command != self._asked:
            self._ask_once_more(command, self._doubt)
            return
        seat, draft, caption = self.seat, self.draft(), self.caption(command)
        named, sequel, keeps_terms = seat.named(command), self.sequel(), self.keeps_refused_terms
        ahead = seat.look(forecast, command)
        is_refused = bool(ahead and ahead.warning)  # A slow line would say so too late.

        def restore() -> None:
            """Its terms were ended while the answer was on its way, and their fields hidden."""
            if self.draft() != draft:
                is_still = focus is QApplication.focusWidget()
                self.put_back(draft)
                if is_still and typed_in and isValid(typed_in) and self.isAncestorOf(typed_in):
                    typed_in.setFocus()

        def ask(danger: str) -> None:
            if self._sent_from is draft and focus is QApplication.focusWidget():
                restore()
                self._ask_once_more(command, danger)
            else:
                tell_unconfirmed(seat, caption, danger)

        def answered(events: list[Event]) -> None:
            nonlocal is_refused
            rejected = rejection_in(events)
            is_refused = bool(rejected) if events else is_refused
            if sequel and not rejected:
                sequel(getattr(named, "id", ""))
            if isValid(self) and self._sent_from is draft:
                if rejected and keeps_terms:
                    restore()
                self.sent(rejected)

        self.send_button.claim()
        if self.send_button.hasFocus():  # It would take the next Space.
            self.qty.setFocus()
        confirmed = command == self._asked
        focus = typed_in = QApplication.focusWidget()
        self._asked, self._spent, self._sent_from = None, True, draft
        self._doubts, self._stage, self._typed_price = {}, "idle", None
        self._settle_give_up()
        if confirmed:
            seat.send(named, answered)
        else:
            send_unless_dangerous(seat, named, ask, answered)
        if not (self._asked or isinstance(command, Amend) or (is_refused and keeps_terms)):
            self._end_terms_quietly()
            focus = QApplication.focusWidget()
        self.refresh()

    def _ask_once_more(self, command: C, danger: str) -> None:
        self._asked, self._danger, self._spent = command, danger, False
        if self._stage == "keyed":  # The doubts have been seen, and a key now starts afresh.
            self._stage = "begun"
        self.seat.notify("")  # An earlier answer would be taken for this order's.
        if not self.has_keys():  # so that Enter and Esc come here
            self.send_button.setFocus()
        self.refresh()

    def sent(self, rejected: Rejected | None) -> None:
        """Called once the exchange has answered, unless the user has typed on meanwhile."""

    def touch(self) -> None:
        """The user has turned to the ticket. Its button says at once what it would now send."""
        if not self._filling:
            self._asked, self._spent, self._sent_from, self._stray = None, False, None, ""
            if self._stage == "idle" and self.has_keys():
                self._stage = "terms chosen"
            self.refresh()

    def take_keys(self) -> None:
        type_over(self.qty)
        self.touch()
        self.send_button.claim()

    def draft(self) -> Draft:
        sizes, give_ups = dict(self._sizes.kept), dict(self._give_ups.kept)
        return Draft(
            self.seat.symbol, contents_of(self), self.qty.text(), self.give_up_to.value(),
            self.figures.effect.value(), sizes, give_ups,
        )  # fmt: skip

    def put_back(self, draft: Draft | None) -> None:
        """On the contract that is now chosen, and so that a stray Enter does not send it."""
        self._filling, self._give_up_is_early, self._typed_price = True, False, None
        self._drop_doubts("price")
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
        self._filling, self._asked, self._spent = False, None, True
        self._sent_from, self._stray, self._stage = None, "", "idle"
        self.refresh()

    def take_over(self, old: Self) -> None:
        """What was typed outlives a change of language, which builds the window again."""
        self.put_back(old.draft())
        self._drafts, self._spent, self._doubts = old._drafts, old._spent, old._doubts

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.back_out()
        elif event.text().isdigit() and _is_typing(event) and self._precedes_quantity():
            self.take_keys()  # as after F2 or F3
            self.qty.insert(event.text())
        elif _is_typing(event):  # No field has taken it.
            self._stray += event.text()
            self.refresh()
        elif event.key() not in ENTER:
            super().keyPressEvent(event)
        elif self.symbol.hasFocus():  # Enter there picks a completion, and must not send.
            type_over(self.qty)
        elif self._spent:
            text = tr("Not sent: the ticket is untouched. To send it as it is, click its button.")
            self.seat.notify(text, "warning")
        else:
            self.send()

    def _precedes_quantity(self) -> bool:
        """Whether the focus is on a row of buttons above the quantity."""
        focus = self.focusWidget()
        is_toggle = isinstance(focus.parent(), Toggle)
        return is_toggle and focus.mapTo(self, QPoint()).y() < self.qty.mapTo(self, QPoint()).y()

    def back_out(self) -> None:
        """Says no to a question, forgets stray keys, or else abandons the order."""
        if not (self._asked or self._stray):
            self._end_terms_quietly()
            self._spent, self._sent_from, self._typed_price = True, None, None
        self._asked, self._stray = None, ""
        self.refresh()

    def has_keys(self) -> bool:
        focused = QApplication.focusWidget()
        return focused is not None and self.isAncestorOf(focused)

    def _focus_moved(self) -> None:
        """A question that the user has turned away from is not left for a later Enter."""
        if self.has_keys():
            self.send_button.claim()
            return
        if not QApplication.activePopupWidget():
            self._settle_give_up()
            self._stage = "idle"
        if self._asked:
            self._asked = None
            self.refresh()

    def _change_desk(self) -> None:
        self.swap_draft(self.draft())

    def swap_draft(self, left: Draft) -> None:
        """Keeps what the last desk has left, and shows the present desk's own."""
        self._drafts[self._desk], self._desk = left, self.seat.desk
        self.put_back(self._drafts.pop(self._desk, None))

    def _step_price(self, price: Decimal | None, steps: int) -> Decimal:
        contract = self.contract or self.seat.contract
        stepped = tick_step(
            contract.grid, decimal(contract.mark) if price is None else price, steps
        )
        return priced(contract.product, stepped) or stepped

    def _symbol_typed(self) -> None:
        def show(found: Quote) -> None:
            if isValid(self) and self.symbol.symbol() == typed:
                self.seat.show(found)

        typed = self.symbol.symbol()
        self.price.setModified(False)
        if product := self.seat.product_of(typed):
            self._sizes.turn_to(product.code)
        if self.symbol.hasFocus() and not self._filling:
            self.seat.ask(quote, typed).if_found(show)

    def _account_changed(self) -> None:
        whose, self._whose = self._whose, account_name(*self.account.value())
        self._give_ups.turn_to(self._whose, self._give_up_is_early)
        if whose != self._whose:
            self.figures.effect.set_value("")

    def _give_up_chosen(self) -> None:
        self._give_up_is_early = not self.account.value()[1]

    def _settle_give_up(self) -> None:
        self._give_up_is_early = False

    def _price_changed(self) -> None:
        if self.price.text() and not self.names_price:
            self.name_price()

    def show_kind_of_price(self, word: str) -> None:
        """An order without a price has an empty field, in which one can still be typed."""
        self.price.setPlaceholderText("" if self.names_price else word)
        if not self.names_price:
            self._drop_doubts("type", "price")
            self._price_aside = self.price.text() or self._price_aside
            self.price.clear()
        elif not self.price.text():
            self._show_mark()
            self.price.setText(self._price_aside or self.price.text())

    def _follow_market(self) -> None:
        """A rewind keeps what was typed."""
        if self._market != self.seat.bridge.status.market:
            self._market = self.seat.bridge.status.market
            self._drafts.clear()
            self.clear()

    def clear(self) -> None:
        """In a new market or at a new desk, the last one's choices would be a trap."""
        self.sides.set_value("buy")
        self.account.set_value("own", None)
        self.give_up_to.set_value("")
        self.low_latency.setChecked(False)
        self.end_terms()
        self._doubts, self._typed_price = {}, None
        self.price.setModified(False)
        self._show_symbol()
        self.qty.setText("1")
        self._sizes.kept, self._give_ups.kept = {}, {}

    def _follow_symbol(self) -> None:
        """A contract that was typed here is part of the order. One chosen elsewhere ends it."""
        if self.symbol.symbol() != self.seat.symbol and not self.symbol.hasFocus():
            self._end_terms_quietly()
        self._show_symbol()

    def _show_symbol(self) -> None:
        contract = self.seat.contract
        if not self.symbol.hasFocus():
            self.symbol.setText(contract.symbol)
        self._price_aside = ""
        # From another computer, the contract may come after the user has typed its price.
        if self.names_price and not self.price.isModified():
            self._show_mark()
            if self._typed_price not in (None, self.price.number()):
                self._doubts["price"] = tr(
                    "The contract has changed, and your price of {price} was replaced.",
                    price=f"{self._typed_price:,f}",
                )

    def _show_mark(self) -> None:
        contract = self.seat.contract
        self._show_price(decimal(contract.grid.nearest(contract.mark)))

    def pick_price(self, price: Decimal) -> None:
        """One that was clicked on a ladder."""
        self._typed_price = None
        self._drop_doubts("type", "price")
        self._show_price(price)

    def _show_price(self, price: Decimal) -> None:
        self.price.set_number(self.seat.priced(self.seat.symbol, price))


def _is_typing(event: QKeyEvent) -> bool:
    chords = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    return event.text().isalnum() and not event.modifiers() & chords
