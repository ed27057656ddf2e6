"""One desk at the port: its requests go to the exchange, and its events become reports."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Final

from engine.basics.symbols import spelled
from engine.fix import reports, requests
from engine.fix.orders import ABOUT_ORDERS, CANCEL_REFUSED, Change, Order, Orders
from engine.fix.requests import SIDES, Unfit
from engine.fix.session import FixSession
from engine.fix.tags import Tag
from engine.fix.traffic import NO_ORDER, About, Request, Traffic
from engine.fix.wire import Fields, Message
from engine.host.connection import Listener
from engine.host.local import LocalConnection
from engine.messages.commands import Amend, Cancel, Command, JnetOrder
from engine.messages.events import Event, GiveUpChanged, Mismatched, Rejected
from engine.views.quotes import quote

REQUESTS: Final = frozenset("DFGHq")
_IN_ONE_CONTRACT, _ALL = "17"  # MassCancelRequestType
_MOST_NEWS: Final = 50  # in one Text


class Desk(Listener):
    def __init__(self, connection: LocalConnection, traffic: Traffic) -> None:
        self.connection, connection.listener = connection, self
        self.name = connection.desk
        self.trading: FixSession | None = None  # each from its first logon
        self.copy: FixSession | None = None
        self.holding = False  # its reports back
        self.orders = Orders(self.name)
        self._traffic = traffic
        self._unreported: list[Event] = []
        self._listening = True

    @property
    def arrived(self) -> int:
        return self.orders.heard + len(self._unreported)

    # Events.

    def on_load(self) -> None:
        """Until `go_on` or `rebuild`, as this may be the past or another market."""
        self._listening = False

    def on_events(self, events: list[Event]) -> None:
        if self._listening:
            self._unreported += _about_orders(events)

    def history(self) -> list[Event]:
        return _about_orders(self.connection.history())

    def go_on(self) -> None:
        """Back from the past."""
        self._unreported += self.history()[self.arrived :]
        self._listening = True

    def rebuild(self, asked: Sequence[Request], reported: int | None) -> None:
        """What came after so many events is still to be reported."""
        history = self.history()
        past = history[:reported]
        self.orders = orders = Orders(self.name)
        for request in (*asked, None):
            for _ in orders.hear(past[orders.heard : request and request.after]):
                pass
            if request:
                orders.expect(request)
        self._unreported, self._listening = history[len(past) :], True

    def report(self) -> None:
        """What has happened, even if it has yet to be written: the lines wait for that."""
        self.connection.hear_ahead()
        if self._unreported and not self.holding:
            events, self._unreported = self._unreported, []
            for change in self.orders.hear(events):
                self._tell(change)

    def _tell(self, change: Change) -> None:
        what, order, event, request, *_ = change
        about = About(order.terms.id, self.orders.heard)
        if what != CANCEL_REFUSED:
            day = self._trading_day(order, event.time)
            self._send(reports.execution(change, about.event, day), about, order.by_fix)
        elif self.trading:
            assert request and isinstance(event, Rejected)
            unfit, replaces = Unfit(event.reason, str(event.why)), type(request.command) is Amend
            names = request.name, request.former
            fields = reports.refused_change(order, *names, replaces, unfit, event.time)
            self.trading.send("9", fields, about)

    def _send(self, fields: Fields, about: About, by_fix: bool) -> None:
        if self.trading and by_fix:
            self.trading.send("8", fields, about)
        if self.copy:
            self.copy.send("8", fields, about)

    def _trading_day(self, order: Order, moment: datetime) -> date | None:
        rules = self.connection.rules
        product = rules.products.get(order.terms.symbol.partition("-")[0])
        return rules.hours_of(product).trading_day(moment, rules.calendar) if product else None

    # Requests.

    def take(self, message: Message) -> None:
        assert self.trading
        session, kind, name = self.trading, message.kind, message[Tag.ClOrdID]
        now, orders = self.connection.status.now, self.orders
        former = message.get(Tag.OrigClOrdID, "")
        order = orders.named.get(former if kind in "FG" else name)
        is_repeat = "Y" in (message.get(Tag.PossResend), message.get(Tag.PossDupFlag))
        try:
            if kind == "H" or (is_repeat and orders.is_taken(name) and name in orders.named):
                known = self._known(name)
                day = self._trading_day(known, now)
                fields = reports.status(known, message, now, day, self._news_of(known))
                session.send("8", fields, About(known.terms.id))
                return
            self._check_can_ask(name)
            if kind == "D":
                self._ask(requests.new_order(self.name, message), name)
            elif kind == "q":
                session.send("r", reports.mass_cancel(message, now, self._cancel_many(message)))
            else:
                self._ask(self._change(message, former), name, former)
        except Unfit as unfit:
            if kind == "D":
                self._send(reports.refused_order(message, unfit, now), NO_ORDER, by_fix=True)
            elif kind == "H":
                session.send("8", reports.refused_order(message, unfit, now))
            elif kind == "q":
                session.send("r", reports.mass_cancel(message, now, unfit))
            else:
                fields = reports.refused_change(order, name, former, kind == "G", unfit, now)
                session.send("9", fields, About(order.terms.id) if order else NO_ORDER)
        self.report()

    def _news_of(self, order: Order) -> str | None:
        """What no ExecType stands for: why a J-NET order waits, and how its give-ups stand."""
        terms, latest = order.terms, dict[str, str]()
        if not (terms.give_up_to or isinstance(terms, JnetOrder)):
            return None
        for event in self.connection.history():
            match event:
                case Mismatched() if order.leaves and terms.id in (event.id, event.other):
                    latest[""] = f"mismatch: {event.why}"
                case GiveUpChanged() if event.id == f"{terms.id}/{event.trade}":
                    latest[event.trade] = f"give_up: {event.trade} {event.status}"
        return "; ".join([*latest.values()][-_MOST_NEWS:]) or None

    def _check_can_ask(self, name: str) -> None:
        if not self.connection.status.live:
            raise Unfit("market_closed", "The terminal is showing the past. Go live again first.")
        if self.orders.is_taken(name):
            raise Unfit("duplicate_id", f"The ClOrdID {name} has been used. Choose a new one.")

    def _known(self, name: str) -> Order:
        if not (order := self.orders.named.get(name)):
            raise Unfit("unknown_order", f"{self.name} has no order with the ClOrdID {name}.")
        return order

    def _change(self, message: Message, former: str) -> Command:
        order = self._known(former)
        if order.leaves and not self.orders.is_current(former):
            raise Unfit("unknown_order", f"The order's ClOrdID is {order.name}, not {former}.")
        requests.check_is_about(order, message)
        if message.kind == "F":
            return Cancel(self.name, order.terms.id)
        return requests.replacement(order, message)

    def _ask(self, command: Command, name: str, former: str = "", mass: bool = False) -> None:
        request = Request(self.arrived, command, name, former, mass)
        self._traffic.asked(request)
        self.orders.expect(request)
        self.connection.send(command)

    def _cancel_many(self, message: Message) -> int:
        """How many are cancelled, or on a slow line on their way to it. Hand-entered ones too."""
        kind, side = message[Tag.MassCancelRequestType], message.get(Tag.Side)
        symbol = spelled(message.get(Tag.Symbol, ""))
        if kind not in (_IN_ONE_CONTRACT, _ALL):
            text = "MassCancelRequestType (530) must be 1 (one Symbol) or 7 (all)."
            raise Unfit("condition_not_allowed", text)
        if kind == _IN_ONE_CONTRACT and not self.connection.look(quote, symbol):
            raise Unfit("unknown_symbol", "Symbol (55) must be a listed contract.")
        if side and side not in SIDES:
            raise Unfit("invalid_value", "Side (54) must be 1 (buy) or 2 (sell).")
        chosen = [
            order
            for order in self.orders.open()
            if (kind == _ALL or order.terms.symbol == symbol)
            and (not side or order.terms.side == SIDES[side])
        ]
        before = len(self._unreported)
        for order in chosen:
            self._ask(Cancel(self.name, order.terms.id), message[Tag.ClOrdID], order.name, True)
        self.connection.hear_ahead()
        refusals = [event for event in self._unreported[before:] if isinstance(event, Rejected)]
        if chosen and len(refusals) == len(chosen):
            raise Unfit(refusals[0].reason, str(refusals[0].why))
        return len(chosen) - len(refusals)


def _about_orders(events: list[Event]) -> list[Event]:
    return [event for event in events if isinstance(event, ABOUT_ORDERS)]
