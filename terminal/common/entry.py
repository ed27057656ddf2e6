"""How the order ticket and the J-NET ticket take keys, ask and send."""

from collections.abc import Callable
from typing import Generic, Literal, Self, TypeVar, cast

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QFormLayout, QLayout, QWidget
from shiboken6 import isValid

from engine.messages.commands import Amend, Command
from engine.messages.events import Event, Rejected, rejection_in
from engine.views.forecast import forecast
from terminal.client.seat import Seat
from terminal.common.choices import BOOK, JNET, Choices, TermValues, TicketTerm, doubt_between
from terminal.common.entry_fields import Draft, EntryFields, Unfinished, Unreadable
from terminal.common.sending import SendButton, danger_of, send_unless_dangerous, tell_unconfirmed
from terminal.look.citations import with_rule
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, column, label, restyle, scrolling, set_text
from terminal.widgets.composing import commit_typing, composing
from terminal.widgets.fields import Remembered, on_change, tab_through, type_over
from terminal.widgets.inputs import Toggle
from terminal.widgets.intent import ENTER
from terminal.widgets.pages import Pages

C = TypeVar("C", bound=Command)


class EntryPanel(EntryFields, Generic[C]):
    """Warns of what the exchange would refuse, and lets the user send it all the same.

    An order that is dangerous, or not as the user chose it, is asked about once more. Enter does
    not send again from a ticket that has not been touched since. Each desk has its own contents.
    """

    refresh_seconds = 0.15
    fields: QFormLayout

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        seat.tickets.append(self)
        self._market = seat.bridge.status.market
        self._desks = Remembered(self._leave_desk, self._return_to_desk, None, seat.desk)
        self._asked: C | None = None  # about which the user is being asked once more
        self._danger = ""  # of that order, as it is shown
        self._spent = False  # It holds an order that has been sent or abandoned.
        self._sent_from: Draft | None = None  # at the last send, until the ticket is touched
        self._stray = ""  # what was typed into no field
        self._stage: Literal["idle", "terms chosen", "begun"] = "idle"  # while it has the keys
        self.warning = label(tone="warning", wrap=True)
        self.send_button = SendButton(seat, self.send)
        seat.bridge.loaded.connect(self._follow_market)
        seat.desk_changed.connect(self._change_desk)

    def lay_out(self, *items: QWidget | QLayout, tabs: tuple[QWidget, ...]) -> None:
        """The warning and the send button stay in sight however little room there is."""
        fields = scrolling(column(*items, STRETCH, margin=4, spacing=4))
        fields.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setLayout(column(fields, column(self.warning, self.send_button, margin=4), spacing=0))
        tab_through(*tabs, self.send_button)
        on_change(self, self.touch)
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._focus_moved)

    def minimumSizeHint(self) -> QSize:
        return QSize(19, 10) * self.font().pixelSize()

    def command(self, id: str) -> C:
        """Raises Unreadable."""
        raise NotImplementedError

    def caption(self, command: C) -> str:
        raise NotImplementedError

    def sequel(self) -> Callable[[str], object] | None:
        """What is to follow the order as it is shown, given its id, unless it is refused."""
        return None

    def sent(self, rejected: Rejected | None) -> None:
        """Called once the exchange has answered, unless the user has typed on meanwhile."""

    @property
    def keeps_refused_terms(self) -> bool:
        """Whether the order, put right and sent again without its terms, would be another."""
        return bool(self.figures.value())

    @property
    def tone(self) -> str:
        return self.side

    def has_keys(self) -> bool:
        focused = QApplication.focusWidget()
        return focused is not None and self.isAncestorOf(focused)

    def note(self, term: TicketTerm) -> None:
        if self.is_filling:
            return
        super().note(term)
        if term == "side":  # That makes it a new order, and no correction of the last.
            self.choices.earlier = {}
        if term in ("qty", "price", "trigger") and self.names_price and self.has_keys():
            self._stage = "begun"

    def touch(self) -> None:
        """The user has turned to the ticket. Its button says at once what it would now send."""
        if not self.is_filling:
            self._asked, self._spent, self._sent_from, self._stray = None, False, None, ""
            if self._stage == "idle" and self.has_keys():
                self._stage = "terms chosen"
            self.refresh()

    def take_keys(self) -> None:
        type_over(self.qty)
        self.touch()
        self.send_button.claim()

    def start_order(self, left: TermValues) -> None:
        """By its key. Terms are kept only if they were chosen just now, ahead of that key."""
        if self._stage != "terms chosen":
            self._end_order()
        self.choices.begin(str(self.terms()["route"]), left)
        self._uncover()
        self.take_keys()
        self._stage = "begun"

    def _uncover(self) -> None:
        """The back office and the console keep what was typed in them, and can step aside."""
        place = self.rect().translated(self.mapToGlobal(QPoint()))
        for pages in QApplication.topLevelWidgets():
            if isinstance(pages, Pages) and pages.frameGeometry().intersects(place):
                pages.hide()

    def _end_order(self) -> None:
        with self.filling():
            self.end_terms()
        self._stage = "idle"

    def refresh(self) -> None:
        self.list_desks()
        try:
            command = self._as_shown()
        except Unreadable as fault:
            self.send_button.setEnabled(False)
            self.send_button.say(tr("Send"), self.tone)
            self.value.clear()
            self.figures.show_in(self.fields, None)
            self._warn(str(fault), "dim" if isinstance(fault, Unfinished) else "bad")
            return
        self.figures.show_in(self.fields, command)
        if ahead := self.seat.look(forecast, command):
            self._danger = danger_of(self.seat.settings, ahead.stakes)
        warning = with_rule(ahead.warning) if ahead and ahead.warning else ""
        caption = self.caption(command)
        if command == self._asked and (reasons := [*filter(None, (self._doubt(), self._danger))]):
            lines = *reasons, tr("Enter sends it; Esc does not."), warning
            self._warn("\n".join(lines).strip(), role="banner")
            caption = tr("Yes: {order}", order=caption)
        else:
            self._asked = None
            self._warn(warning, "warning")
        self.send_button.setEnabled(True)
        self.send_button.say(caption, self.tone)
        self.show_value()

    def _as_shown(self) -> C:
        if composing(self.focusWidget()):
            raise Unfinished(tr("Finish typing first."))
        if self._stray:
            text = tr("“{text}” went into no field. Type it again, or press Esc.", text=self._stray)
            raise Unreadable(text)
        return self.command("")

    def _doubt(self) -> str:
        is_unfinished = "account" in self.choices.made and self.account.reference.is_unfinished
        reference = tr("The reference is only part of an account's.") if is_unfinished else ""
        return f"{self.choices.doubt(self.terms())}\n{reference}".strip()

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
        if command != self._asked and self._doubt():
            self._ask_once_more(command)
        else:
            self._dispatch(command, is_confirmed=command == self._asked and bool(self._danger))

    def _dispatch(self, command: C, is_confirmed: bool) -> None:
        """The ticket is ready for the next order at once, though the answer may call it back."""
        seat, draft, caption = self.seat, self.draft(), self.caption(command)
        named, sequel, keeps_terms = seat.named(command), self.sequel(), self.keeps_refused_terms
        ahead = seat.look(forecast, command)
        is_refused = bool(ahead and ahead.warning)  # A slow line would say so too late.

        def take_back() -> None:
            if self.draft() != draft:  # Its terms have ended, and their fields were hidden.
                is_still = focus is QApplication.focusWidget()
                self.put_back(draft)
                if is_still and typed_in and isValid(typed_in) and self.isAncestorOf(typed_in):
                    typed_in.setFocus()
            self.choices = Choices(made=self.choices.earlier)

        def ask(danger: str) -> None:
            if isValid(self) and self._sent_from is draft and focus is QApplication.focusWidget():
                take_back()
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
                    take_back()
                self.sent(rejected)

        self.send_button.claim()
        if self.send_button.hasFocus():  # It would take the next Space.
            self.qty.setFocus()
        focus = typed_in = QApplication.focusWidget()
        self._asked, self._spent, self._sent_from, self._stage = None, True, draft, "idle"
        self.choices = self.choices.closed(self.terms())
        self._settle_give_up()
        if is_confirmed:
            seat.send(named, answered)
        else:
            send_unless_dangerous(seat, named, ask, answered)
        if not (self._asked or isinstance(command, Amend) or (is_refused and keeps_terms)):
            self._end_order()
            focus = QApplication.focusWidget()
        self.refresh()

    def _ask_once_more(self, command: C, danger: str = "") -> None:
        self._asked, self._danger, self._spent = command, danger, False
        self.choices.mark_seen(self.terms())
        self.seat.notify("")  # An earlier answer would be taken for this order's.
        if not self.has_keys():  # so that Enter and Esc come here
            self.send_button.setFocus()
        self.refresh()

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
            self.choices = Choices(earlier=self.choices.earlier | self.choices.made)
            self._end_order()
            self._spent, self._sent_from = True, None
        self._asked, self._stray = None, ""
        self.refresh()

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

    def put_back(self, draft: Draft | None) -> None:
        """So that a stray Enter does not send it."""
        with self.filling():
            self.fill_from(draft)
        self._asked, self._spent, self._sent_from = None, True, None
        self._stray, self._stage = "", "idle"
        self.refresh()

    def take_over(self, old: Self) -> None:
        """What was typed outlives a change of language, which builds the window again."""
        self.put_back(old.draft())
        self._desks.kept, self._spent, self.choices = old._desks.kept, old._spent, old.choices

    def _change_desk(self) -> None:
        """The user may go on typing the order that was begun at the wrong desk."""
        left = self.hand_over()
        self._desks.turn_to(self.seat.desk)
        self.choices.adopt(left)

    def _leave_desk(self) -> tuple[Draft, Choices] | None:
        return self.draft(), self.choices

    def _return_to_desk(self, left: tuple[Draft, Choices] | None) -> None:
        draft, choices = left or (None, Choices())
        self.choices = Choices()
        self.put_back(draft)
        self.choices = choices

    def _follow_market(self) -> None:
        """A rewind keeps what was typed."""
        if self._market != self.seat.bridge.status.market:
            self._market = self.seat.bridge.status.market
            self._desks.kept = {}
            self.put_back(None)
            self.choices = Choices()

    def hand_over(self) -> TermValues:
        """What was chosen for an order that the user is at, and has neither sent nor abandoned."""
        if not self.has_keys() or self._stage == "idle":
            return {}
        self.choices.resume()
        made, self.choices.made = self.choices.made, {}
        self.choices.earlier |= made
        return {"route": self.terms()["route"], **made}


def tickets_of(seat: Seat) -> list[EntryPanel[Command]]:
    return seat.tickets


def order_in_hand(seat: Seat) -> TermValues:
    """A key that leads to another order takes these choices along, as it may have been a slip."""
    return {term: value for one in tickets_of(seat) for term, value in one.hand_over().items()}


def leave_to_tickets(seat: Seat, chosen: TermValues) -> None:
    """An order that was begun elsewhere counts as chosen on the ticket that the user turns to."""
    tickets = tickets_of(seat)
    in_sight = [one for one in tickets if not one.visibleRegion().isEmpty()]
    for ticket in [one for one in tickets if one.has_keys()] or in_sight:
        ticket.choices.adopt(chosen)


def point_at_order(seat: Seat, id: str) -> None:
    """During an amendment, the user may take the order that is highlighted to be its subject."""
    for ticket in tickets_of(seat):
        if ticket.terms()["route"] not in (BOOK, JNET):
            ticket.choices.adopt({"route": id})


def seek_contract(seat: Seat, words: str) -> None:
    """Until a search has opened a contract, the old one is not the one chosen. Empty ends it."""
    for ticket in tickets_of(seat):
        if words:
            ticket.choices.note("contract", words)
        else:
            ticket.choices.forget("contract")


def doubt_beside_tickets(seat: Seat, terms: TermValues) -> str:
    """For an order placed elsewhere: a click beside the ladder's price may have been meant for a
    ticket that was just being filled in."""
    chosen: TermValues = {}
    for ticket in tickets_of(seat):
        chosen |= ticket.choices.take_recent()
    return doubt_between(chosen, terms)


def _is_typing(event: QKeyEvent) -> bool:
    chords = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    return event.text().isalnum() and not event.modifiers() & chords
