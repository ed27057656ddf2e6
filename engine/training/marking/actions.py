"""What a desk has done during a task, followed from the events."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from engine.basics.prices import decimal, optional_decimal
from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side, account_name
from engine.broker import close_out
from engine.clearing.positions import net_of
from engine.matching.book import Order
from engine.messages import commands, events
from engine.messages.commands import COMMAND_NAMES, Hold, JnetCross, JnetOrder, NewOrder
from engine.simulation.simulation import Entry
from engine.state.market import Market

AnyOrder: TypeAlias = NewOrder | JnetOrder | JnetCross | Hold


@dataclass
class Action:
    """An order of any kind, a give-up, or a notice such as a take-up, as it now stands."""

    kind: str
    id: str
    terms: dict[str, object]
    open: int = 0
    filled: int = 0
    lapsed: int = 0
    inherited: bool = False  # It stood when the task began.


class Change(NamedTuple):
    what: Literal["entered", "amended", "withdrawn", "filled"]
    action: Action
    before: Action


def terms_of(order: AnyOrder) -> dict[str, object]:
    """With what the order leaves unsaid filled in."""
    terms: dict[str, object] = order._asdict() | {"symbol": spelled(order.symbol)}
    if isinstance(order, NewOrder):
        terms["tif"] = order.condition
    if isinstance(order, Hold):  # FAK and FOK say nothing of how long it is held.
        terms["tif"] = order.tif if order.tif in ("GTD", "GTC") else "GFD"
    if terms.get("closes"):
        terms["effect"] = "close"
    if isinstance(order, JnetCross) and order.sell_account is None:
        terms |= {"sell_account": order.account, "sell_customer": order.customer}
    for side in ("", "sell_"):
        if terms.get(f"{side}account") == "own":  # The exchange takes no notice of a reference.
            terms[f"{side}customer"] = None
    return terms


def action_of(command: commands.Command) -> Action | None:
    """An order as it was sent, whatever became of it."""
    if not isinstance(command, AnyOrder):
        return None
    return Action(COMMAND_NAMES[type(command)], command.id, terms_of(command), int(command.qty))


def _terms_of_resting(order: Order) -> dict[str, object]:
    account, _, customer = order.account.partition(":")
    terms = {name: getattr(order, name) for name in ("symbol", "side", "tif", "until")}
    price = optional_decimal(order.price)
    return terms | {"price": price, "account": account, "customer": customer or None}


def _terms_of_give_up(give_up: object) -> dict[str, object]:
    return {name: getattr(give_up, name) for name in ("trade", "side", "to", "customer")}


def _standing(market: Market, desk: str) -> Iterator[Action]:
    for order in market.orders.values():
        if order.by == desk:
            yield Action("order", order.id, _terms_of_resting(order), order.remaining)
    for named in market.jnet_orders.values():
        if (order := named.order).by == desk:
            terms = {"price": decimal(named.price), "counterparty": named.counterparty}
            yield Action("jnet", order.id, _terms_of_resting(order) | terms, order.remaining)
    for held in market.held.orders.values():
        if held.terms.by == desk:
            yield Action("hold", held.terms.id, terms_of(held.terms), int(held.terms.qty))
    for give_up in market.give_ups.values():
        if give_up.by == desk and give_up.status == "pending":
            yield Action("give_up", give_up.id, _terms_of_give_up(give_up), give_up.qty)


class Actions:
    def __init__(self, market: Market, desk: str) -> None:
        self.market, self.desk = market, desk
        self._by_id = {d.id: replace(d, inherited=True) for d in _standing(market, desk)}
        self._lots = {  # of its accounts, as the task began
            (account.customer, symbol, sign): account.held(symbol, sign)
            for account in market.accounts.get(desk, {}).values()
            for symbol in account.books
            for sign in SIGN.values()
        }

    def __iter__(self) -> Iterator[Action]:
        return iter(self._by_id.values())

    def add(self, action: Action) -> Change:
        self._by_id[action.id] = action
        return Change("entered", action, action)

    def _terms_of(self, order: NewOrder | JnetOrder | Hold) -> dict[str, object]:
        """An order that names no effect has the one that it comes to."""
        terms = terms_of(order)
        held = self._lots.get((order.customer or "", order.symbol, -SIGN[order.side]), 0)
        implied = "close" if held >= order.qty else None if held else "open"
        return terms | {"effect": terms["effect"] or implied}

    def follow(self, event: events.Event) -> Iterator[Change]:
        match event:
            case events.Accepted(_, order) if order.id in self._by_id or close_out.made(order.id):
                pass  # It was released or sent by the broker, on earlier instructions.
            case events.Accepted() | events.Held() if event.order.by == self.desk:
                sent, kind = event.order, COMMAND_NAMES[type(event.order)]
                yield self.add(Action(kind, sent.id, self._terms_of(sent), int(sent.qty)))
            case events.JnetAccepted() | events.CrossAccepted() if event.order.by == self.desk:
                kind = "jnet" if isinstance(event, events.JnetAccepted) else "jnet_cross"
                deal = event.order
                terms = terms_of(deal) if isinstance(deal, JnetCross) else self._terms_of(deal)
                terms["price"] = event.price
                yield self.add(Action(kind, event.order.id, terms, int(event.order.qty)))
            case events.Amended() if action := self._by_id.get(event.id):
                before = replace(action)
                action.terms, action.open = action.terms | {"price": event.price}, event.qty
                if event.trigger is not None:
                    action.terms["trigger"] = event.trigger
                yield Change("amended", action, before)
            case events.Cancelled() if action := self._by_id.get(event.id):
                yield from self._end(action, by_the_desk=event.reason == "user")
            case events.Traded() if event.kind != "leg":
                yield from self._fill(event)
            case events.GiveUpChanged():
                yield from self._give_up(event)

    def follow_notice(self, entry: Entry) -> Action | None:
        """Some commands are whole once the exchange has taken them."""
        command, outcome = entry.command, next(iter(entry.events), None)
        if getattr(command, "by", None) != self.desk or isinstance(outcome, events.Rejected | None):
            return None
        kind, terms = COMMAND_NAMES[type(command)], command._asdict()
        if "symbol" in terms:
            terms["symbol"] = spelled(terms["symbol"])
        match command:
            case commands.TakeUp() | commands.Refuse():
                id, lots = f"{kind} {command.id}", 0
            case commands.Deposit() | commands.CloseOut():
                id, lots = f"{kind} {len(self._by_id)}", 0
            case commands.ApplyForCorrection():
                id, lots = command.id, int(command.qty)
            case commands.Transfer() if isinstance(outcome, events.Transferred):
                id, lots = command.id, outcome.qty
            case commands.Exercise():  # A later notice replaces an earlier one.
                account = account_name(command.account, command.customer)
                held = net_of(self.market, terms["symbol"], (self.desk, account))
                id = f"{terms['symbol']} ({account})"
                lots = held if command.qty is None else int(command.qty)
            case _:
                return None
        return self.add(Action(kind, id, terms, filled=lots)).action

    def _end(self, action: Action, by_the_desk: bool) -> Iterator[Change]:
        before, action.open = replace(action), 0
        if by_the_desk:
            yield Change("withdrawn", action, before)
        else:
            action.lapsed += before.open

    def _fill(self, trade: events.Traded) -> Iterator[Change]:
        sides: tuple[Side, ...] = ("buy",) if trade.buy == trade.sell else ("buy", "sell")
        for side in sides:
            if action := self._by_id.get(trade.party(side)[2]):
                action.open, action.filled = action.open - trade.qty, action.filled + trade.qty
                yield Change("filled", action, action)

    def _give_up(self, event: events.GiveUpChanged) -> Iterator[Change]:
        if event.by == self.desk and event.status == "pending":
            terms = _terms_of_give_up(event) | {"symbol": event.symbol, "price": event.price}
            yield self.add(Action("give_up", event.id, terms, event.qty))
        elif event.by == self.desk and (action := self._by_id.get(event.id)):
            if event.status == "taken_up":
                action.open, action.filled = 0, action.open
            else:
                yield from self._end(action, by_the_desk=event.status == "withdrawn")
