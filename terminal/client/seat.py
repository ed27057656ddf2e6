"""One user's place at the terminal: the desk and the contract that a window's panels share."""

from collections.abc import Callable, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import count
from typing import Any

from PySide6.QtCore import QObject, Signal

from engine.basics.prices import Price
from engine.basics.terms import AccountKind, Effect
from engine.blotter.blotter import Blotter
from engine.blotter.orders import AnyOrder
from engine.host import Connection, Reply
from engine.messages.commands import Cancel, Command, KillSwitch, sender_of
from engine.messages.events import Event, rejection_in
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.products import Product
from engine.views.desk import free_id
from engine.views.quotes import Quote, quote, quote_or_main
from engine.views.sight import A, P, View
from terminal.client.bridge import Bridge
from terminal.client.in_flight import InFlight
from terminal.client.ties import Ties
from terminal.look.settings import Settings
from terminal.look.words import priced, tr


class Seat(QObject):
    desk_changed = Signal()
    symbol_changed = Signal()
    account_changed = Signal()
    effect_used = Signal()  # by a ladder's order, with which it ends
    briefed = Signal()
    selected = Signal(object)  # an event that the user has picked, for the Why panel
    noticed = Signal(str, str)  # text and tone, for the status line
    price_picked = Signal(object)  # a Decimal, for the ticket
    amend_asked = Signal(str)  # an order's id, for the ticket
    recentre_asked = Signal()  # of every ladder, when the user has moved the market far
    cancelling = Signal(object)  # the ids of orders that are about to be cancelled together
    panel_asked = Signal(str)  # a panel's name, to be brought to the front

    def __init__(
        self,
        connect: Callable[[str], Connection],
        supervisor: Bridge | None,
        settings: Settings,
        desk: str,
        parent: QObject,
    ) -> None:
        """A user alone at a computer is the supervisor too; a trainee in a class is not."""
        super().__init__(parent)
        self._connect, self.supervisor, self.settings = connect, supervisor, settings
        self.bridge = bridge = Bridge(connect(desk), self)
        bridge.loaded.connect(self._withdraw_all)
        self.in_flight, self.ties = InFlight(bridge), Ties(bridge, self.send)
        self.desk, self.symbol = desk, ""
        self._contract: Quote | None = None
        self.account: tuple[AccountKind, str | None] = "own", None  # the ticket's, for ladders too
        self.give_up_to: str | None = None  # of that account
        self.effect: Effect | None = None  # of its next order
        self.tickets: list[Any] = []  # its order tickets, which a ladder's click consults
        self.brief = "", ""  # a drill's task or verdict and its tone, for a window that covers them
        self.desk_only = False  # On a shift, the user is not the supervisor.
        self.people: dict[str, str] = {}  # in a class: their names, by desk
        self.quizzed = False  # A drill's question is open, whose answer Why must not give.
        self._settle()
        bridge.loaded.connect(self._settle)
        bridge.frame.connect(self._follow_expiry)

    @property
    def rules(self) -> Rulebook:
        return self.bridge.connection.rules

    @property
    def now(self) -> datetime:
        return self.bridge.status.now

    @property
    def contract(self) -> Quote:
        self._contract = self.look(quote_or_main, self.symbol) or self._contract
        assert self._contract
        return self._contract

    @property
    def blotter(self) -> Blotter:
        return self.bridge.blotter

    @property
    def supervising(self) -> Connection:
        """The supervisor's connection. Without one, the desk's, which will be told no."""
        return (self.supervisor or self.bridge).connection

    @property
    def other_desks(self) -> list[str]:
        return [desk for desk in self.rules.desks if desk != self.desk]

    @property
    def is_sending(self) -> bool:
        """Whether something would be lost with this seat, such as the order of a Flatten."""
        return self.in_flight.is_waiting or bool(self.ties.unanswered)

    def desk_label(self, desk: str) -> str:
        return f"{desk} {self.people.get(desk, '')}".strip()

    def look(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        return self.bridge.connection.look(view, *args, **kwargs)

    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        return self.bridge.connection.ask(view, *args, **kwargs)

    def oversee(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        """Looks as the supervisor."""
        return self.supervising.look(view, *args, **kwargs)

    def product_of(self, symbol: str) -> Product | None:
        return self.rules.products.get(symbol.partition("-")[0])

    def priced(self, symbol: str, price: Price | Decimal | None) -> Decimal | None:
        return priced(self.product_of(symbol), price)

    def sit_at(self, desk: str) -> None:
        if desk != self.desk:
            unsent, self.desk = self.in_flight.withdraw(), desk
            self.in_flight.forget()
            self.ties.unanswered.clear()
            self.bridge.switch_to(self._connect(desk))
            self.desk_changed.emit()
            self._tell_withdrawn(unsent)
            self.bridge.redraw()

    def choose(self, symbol: str, otherwise: Callable[[], object] = lambda: None) -> None:
        """`otherwise` is called if there is no such contract."""
        self.ask(quote, symbol).then(lambda found: self.show(found) if found else otherwise())

    def send(
        self, command: Command, then: Callable[[list[Event]], object] = lambda _: None
    ) -> None:
        """As the desk, or a supervisor's command as the supervisor. `then` gets the command's own
        events before any panel draws, so it can show them where the user is looking."""

        def answered(events: list[Event]) -> None:
            then(events)
            if rejected := rejection_in(events):
                self.selected.emit(rejected)
            elif is_own and not events and hasattr(command, "id"):  # on a slow line
                self.notify(tr("Sent. The exchange has not answered yet."), "warning")

        is_own = sender_of(command) == self.desk
        if not self.bridge.live:
            self.bridge.blocked.emit()
            then([])
            return
        if self.desk_only and not is_own:
            self.notify(tr("Not during a shift: that is for the exchange to do."), "warning")
            then([])
            return
        if is_own and isinstance(command, KillSwitch) and command.on:
            self._withdraw_all()
        if is_own and isinstance(command, Cancel) and not self._left_to_cancel([command.id]):
            then([])
            return
        if getattr(command, "id", None) == (id := self.new_id()):
            self.blotter.note_id(id)  # The answer may be long in coming.
        (self.in_flight if is_own else self.supervising).send(command, answered)

    def working_orders(self) -> list[AnyOrder]:
        """The desk's that are open or in flight, J-NET's too, but not those being cancelled."""
        changes = self.in_flight.changes()
        rows = (*self.blotter.orders, *self.blotter.jnet, *self.in_flight.orders())
        return [
            row.order
            for row in rows
            if row.remaining
            and row.order.by == self.desk
            and not isinstance(changes.get(row.order.id), Cancel)
        ]

    def cancel(self, ids: Sequence[str]) -> None:
        """Several orders at once, with one notice for them all."""
        if not ids and any(isinstance(command, Cancel) for command in self.in_flight.commands):
            self.notify(tr("Sent. The exchange has not answered yet."), "warning")
        elif not ids:
            self.notify(tr("There is no open order to cancel."), "warning")
        if len(ids := self._left_to_cancel(ids)) > 1:
            self.cancelling.emit(ids)
        # One that waits for another would go with it, and its own cancellation be refused.
        rows = (*self.blotter.orders, *self.in_flight.orders())
        held = [
            row.order.id
            for row in reversed(rows)
            if row.hold and row.hold.after and row.order.id in ids
        ]
        for id in dict.fromkeys([*held, *ids]):
            self.send(Cancel(self.desk, id))

    def _left_to_cancel(self, ids: Sequence[str]) -> list[str]:
        """An order or an amendment that still waits at the seat is simply never sent."""
        self._tell_withdrawn(unsent := self.in_flight.withdraw(set(ids)))
        return [id for id in ids if id not in unsent]

    def _withdraw_all(self) -> None:
        self._tell_withdrawn(self.in_flight.withdraw())

    def _tell_withdrawn(self, ids: list[str]) -> None:
        for id in ids:  # It has been on the screen, and is not given to another order.
            self.blotter.note_id(id)
        if ids:
            self.notify(tr("Withdrawn before it was sent: {ids}", ids=", ".join(ids)), "warning")

    def new_id(self) -> str:
        """The same one until it is sent, so that none is skipped."""
        letter, ending = self.desk[0], self.bridge.connection.id_ending
        numbers = count(self.blotter.last_ids.get(letter, 0) + 1)
        ids = (self.look(free_id, n) or f"{letter}{n}{ending}" for n in numbers)
        taken = self.in_flight.ids
        return next(id for id in ids if id not in taken)

    def named(self, command: Any) -> Command:
        """With a new id, if it was made without one."""
        named: Command = command if command.id else command._replace(id=self.new_id())
        return named

    def notify(self, text: str, tone: str = "") -> None:
        """A line in the status bar; the tone is good, bad, warning or none."""
        self.noticed.emit(text, tone)

    def _settle(self) -> None:
        if self.desk not in self.rules.desks:
            self.sit_at(self.rules.desks[0])
        self._follow_expiry()

    def _follow_expiry(self) -> None:
        self.show(self.contract)

    def show(self, contract: Quote) -> None:
        self._contract = contract
        if contract.symbol != self.symbol:
            self.symbol = contract.symbol
            self.symbol_changed.emit()
