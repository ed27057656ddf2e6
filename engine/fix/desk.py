"""One desk at the port: its requests go to the exchange, and its events become reports."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.why import Refusal
from engine.fix import reports, requests
from engine.fix.chains import (
    COUNTED,
    REPORTED,
    Code,
    CounterpartyNews,
    Execution,
    OrderChain,
    OrderChains,
)
from engine.fix.dialect import named, route_back
from engine.fix.requests import SIDES, Unfit
from engine.fix.session import FixSession
from engine.fix.tags import Tag
from engine.fix.traffic import NO_ORDER, About, OrderRequest, Route, Traffic
from engine.fix.wire import FixFields, FixMessage
from engine.host.connection import Listener
from engine.host.local import LocalConnection
from engine.messages.commands import Amend, Cancel, Command, JnetOrder
from engine.messages.events import Event, GiveUpChanged, Mismatched, Rejected
from engine.views.quotes import quote

REQUESTS: Final = frozenset("DFGHq")
MASS_STATUS: Final = "AF"
_IN_ONE_CONTRACT, _ALL = "1", "7"  # MassCancelRequestType and MassStatusReqType
_MOST_NEWS: Final = 50  # in one Text


class Desk(Listener):
    def __init__(self, connection: LocalConnection, traffic: Traffic) -> None:
        self.connection, connection.listener = connection, self
        self.name = connection.desk
        self.trading: FixSession | None = None  # each from its first logon
        self.copy: FixSession | None = None
        self.holding = False  # its reports back
        self.orders = OrderChains(self.name)
        self._traffic = traffic
        self._unreported: list[Event] = []
        self._listening = True
        self._day_asked: tuple[str, datetime] | None = None
        self._day: date | None = None

    @property
    def arrived(self) -> int:
        return self.orders.heard + sum(isinstance(event, COUNTED) for event in self._unreported)

    # Events.

    def on_load(self) -> None:
        """Until `go_on` or `rebuild`, as this may be the past or another market."""
        self._listening, self._day_asked = False, None

    def on_events(self, events: list[Event]) -> None:
        if self._listening:
            self._unreported += [event for event in events if isinstance(event, REPORTED)]

    def history(self) -> list[Event]:
        return [event for event in self.connection.history() if isinstance(event, COUNTED)]

    def go_on(self) -> None:
        """Back from the past."""
        self._unreported += self.history()[self.arrived :]
        self._listening = True

    def rebuild(self, asked: Sequence[OrderRequest], reported: int | None) -> None:
        """What came after so many events is still to be reported."""
        history = self.history()
        past = history[:reported]
        self.orders = orders = OrderChains(self.name)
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
            for told in self.orders.hear(events):
                if isinstance(told, Execution):
                    self._tell(told)
                else:
                    self._pass_on(told)

    def _tell(self, execution: Execution) -> None:
        what, order, event, request, *_ = execution
        about = About(order.terms.id, self.orders.heard if what != Code.STATUS else 0)
        route = (request and request.route) or order.route
        if what != Code.CANCEL_REFUSED:
            day = self._trading_day(order.terms.symbol, event.time)
            self._send(reports.execution(execution, about.event, day), about, order.by_fix, route)
        elif self.trading and request and request.name:  # A lost line's cancellation has none.
            assert isinstance(event, Rejected)
            unfit, replaces = Unfit(event.reason, str(event.why)), type(request.command) is Amend
            names = request.name, request.former
            fields = reports.refused_change(order, *names, replaces, unfit, event.time)
            self.trading.send("9", fields, about, route)

    def _pass_on(self, proposal: CounterpartyNews) -> None:
        event, theirs = proposal
        symbol = theirs.order.symbol if theirs else getattr(event, "symbol", "")
        fields = reports.proposal(proposal, self._trading_day(symbol, event.time))
        for session in filter(None, (self.trading, self.copy)):
            session.send("AE", fields)

    def _send(self, fields: FixFields, about: About, by_fix: bool, route: Route) -> None:
        if self.trading and by_fix:
            self.trading.send("8", fields, about, route)
        if self.copy:
            self.copy.send("8", fields, about)

    def _trading_day(self, symbol: str, moment: datetime) -> date | None:
        """The latest answer is kept, as reports come in runs."""
        if self._day_asked != (symbol, moment):
            rules = self.connection.rules
            product = rules.products.get(symbol.partition("-")[0])
            hours = product and rules.hours_of(product)
            self._day = hours.trading_day(moment, rules.calendar) if hours else None
            self._day_asked = symbol, moment
        return self._day

    # Requests.

    def take(self, message: FixMessage) -> None:
        assert self.trading
        session, kind, name = self.trading, message.kind, message[Tag.ClOrdID]
        orders, route = self.orders, route_back(message)
        is_repeat = "Y" in (message.get(Tag.PossResend), message.get(Tag.PossDupFlag))
        try:
            if kind == "H" or (is_repeat and orders.is_taken(name) and name in orders.named):
                self._tell_status(session, self._known(name), message)
                return
            self._check_can_ask(name)
            if kind == "D":
                self._ask(self._allowed(requests.new_order(self.name, message)), name, route=route)
            elif kind == "q":
                count, now = self._cancel_many(message), self.connection.status.now
                session.answer(message, "r", reports.mass_cancel(message, now, count))
            else:
                former = message[Tag.OrigClOrdID]
                self._ask(self._allowed(self._change(message, former)), name, former, route=route)
        except Unfit as unfit:
            self._refuse(session, message, unfit)
        self.report()

    def _refuse(self, session: FixSession, message: FixMessage, unfit: Unfit) -> None:
        kind, name, now = message.kind, message[Tag.ClOrdID], self.connection.status.now
        former = message.get(Tag.OrigClOrdID, "")
        order = self.orders.named.get(former if kind in "FG" else name)
        about = About(order.terms.id) if order else NO_ORDER
        if kind == "D" and order and self.orders.is_taken(name):
            day = self._trading_day(order.terms.symbol, now)
            self._send(
                reports.duplicate(order, name, unfit, now, day), about, True, route_back(message)
            )
        elif kind == "D":
            self._send(
                reports.refused_order(message, unfit, now), NO_ORDER, True, route_back(message)
            )
        elif kind == "H":
            session.answer(message, "8", reports.refused_order(message, unfit, now))
        elif kind == "q":
            session.answer(message, "r", reports.mass_cancel(message, now, unfit))
        else:
            fields = reports.refused_change(order, name, former, kind == "G", unfit, now)
            session.answer(message, "9", fields, about)

    def tell_all(self, session: FixSession, message: FixMessage) -> None:
        """The status of each open order that the session hears of."""
        now = self.connection.status.now
        try:
            chosen = self._chosen(message, Tag.MassStatusReqType)
        except Unfit as unfit:
            text = f"{unfit.reason}: {unfit.text}"
            session.answer(message, "j", reports.business_reject(message, 0, text))
            return
        chosen = [order for order in chosen if order.by_fix or session is self.copy]
        for order in chosen:
            more = reports.mass_status(message, len(chosen), order is chosen[-1])
            self._tell_status(session, order, message, more)
        if not chosen:
            session.answer(message, "8", reports.no_orders(message, now))

    def _tell_status(
        self, session: FixSession, order: OrderChain, message: FixMessage, more: FixFields = ()
    ) -> None:
        now = self.connection.status.now
        day = self._trading_day(order.terms.symbol, now)
        fields = reports.status(order, message, now, day, self._news_of(order))
        session.answer(message, "8", [*fields, *more], About(order.terms.id))

    def lose_line(self) -> None:
        """Cancels the order system's orders, if it or the port's owner has asked for that."""
        assert self.trading
        usual = "Y" if self.trading.options.cancel_on_disconnect else "N"
        logon = self.trading.logon
        if (
            logon
            and logon.get(Tag.CancelOnDisconnect, usual) == "Y"
            and self.connection.status.live
        ):
            for order in self.orders.open():
                if order.by_fix:
                    self._ask(Cancel(self.name, order.terms.id), "", order.name, mass=True)

    def _news_of(self, order: OrderChain) -> str | None:
        """What no ExecType stands for: why a J-NET order waits, and how its give-ups stand."""
        terms, latest = order.terms, dict[str, str]()
        if not (terms.give_up_to or isinstance(terms, JnetOrder)):
            return None
        for event in self.connection.history():
            match event:
                case Mismatched() if order.leaves and terms.id in (event.id, event.other):
                    latest[""] = reports.news(event)
                case GiveUpChanged() if event.id == f"{terms.id}/{event.trade}":
                    latest[event.trade] = reports.news(event)
        return "; ".join([*latest.values()][-_MOST_NEWS:]) or None

    def _check_can_ask(self, name: str) -> None:
        if not self.connection.status.live:
            raise Unfit("market_closed", "The terminal is showing the past. Go live again first.")
        if self.orders.is_taken(name):
            raise Unfit("duplicate_id", f"The ClOrdID {name} has been used. Choose a new one.")

    def _allowed(self, command: Command) -> Command:
        try:
            if self.trading and self.trading.share:
                self.trading.share.check(command)
        except Refusal as refusal:
            raise Unfit(refusal.reason, str(refusal.why)) from None
        return command

    def _known(self, name: str) -> OrderChain:
        if not (order := self.orders.named.get(name)):
            raise Unfit("unknown_order", f"{self.name} has no order with the ClOrdID {name}.")
        return order

    def _change(self, message: FixMessage, former: str) -> Command:
        order = self._known(former)
        if order.leaves and not self.orders.is_current(former):
            raise Unfit("unknown_order", f"The order's ClOrdID is {order.name}, not {former}.")
        requests.check_is_about(order, message)
        if message.kind == "F":
            return Cancel(self.name, order.terms.id)
        return requests.replacement(order, message)

    def _ask(
        self, command: Command, name: str, former: str = "", mass: bool = False, route: Route = ()
    ) -> None:
        request = OrderRequest(self.arrived, command, name, former, mass, route)
        self._traffic.asked(request)
        order = self.orders.expect(request)
        self.connection.send(command)
        if order and former and not mass:
            self._tell_if_pending(order, request)

    def _tell_if_pending(self, order: OrderChain, request: OrderRequest) -> None:
        """A cancellation or a replacement that is not answered at once is on a slow line."""
        self.report()
        if self.orders.is_waiting(request) and order.state and order.leaves and not self.holding:
            order.changing.append(request)
            now = self.connection.status.now
            fields = reports.pending(
                order, request, now, self._trading_day(order.terms.symbol, now)
            )
            self._send(fields, About(order.terms.id), True, request.route or order.route)

    def _chosen(self, message: FixMessage, scope: Tag) -> list[OrderChain]:
        """The open orders that a mass request names."""
        kind, side = message[scope], message.get(Tag.Side)
        symbol = spelled(message.get(Tag.Symbol, ""))
        if kind not in (_IN_ONE_CONTRACT, _ALL):
            raise Unfit(
                "condition_not_allowed", f"{named(scope)} must be 1 (one Symbol) or 7 (all)."
            )
        if kind == _IN_ONE_CONTRACT and not self.connection.look(quote, symbol):
            raise Unfit("unknown_symbol", "Symbol (55) must be a listed contract.")
        if side and side not in SIDES:
            raise Unfit("invalid_value", "Side (54) must be 1 (buy) or 2 (sell).")
        return [
            order
            for order in self.orders.open()
            if (kind == _ALL or order.terms.symbol == symbol)
            and (not side or order.terms.side == SIDES[side])
        ]

    def _cancel_many(self, message: FixMessage) -> int:
        """How many are cancelled, or on a slow line on their way to it. Hand-entered ones too."""
        chosen, before = self._chosen(message, Tag.MassCancelRequestType), len(self._unreported)
        name, route = message[Tag.ClOrdID], route_back(message)
        for order in chosen:
            self._ask(Cancel(self.name, order.terms.id), name, order.name, True, route)
        self.connection.hear_ahead()
        refusals = [event for event in self._unreported[before:] if isinstance(event, Rejected)]
        if chosen and len(refusals) == len(chosen):
            raise Unfit(refusals[0].reason, str(refusals[0].why))
        return len(chosen) - len(refusals)
