"""What a desk has done during a task, followed from the events."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, account_name
from engine.blotter.orders import AnyOrder, OrderState, OrderStates
from engine.clearing.positions import net_of
from engine.messages import commands, events
from engine.messages.commands import COMMAND_NAMES, Hold, JnetCross, NewOrder
from engine.simulation.simulation import Entry
from engine.state.market import Market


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


class Deed(NamedTuple):
    what: Literal["entered", "amended", "withdrawn", "filled"]
    action: Action
    before: Action


def terms_of(order: AnyOrder | Hold) -> dict[str, object]:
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
    if not isinstance(command, AnyOrder | Hold):
        return None
    return Action(COMMAND_NAMES[type(command)], command.id, terms_of(command), int(command.qty))


def _terms_of_give_up(give_up: object) -> dict[str, object]:
    return {name: getattr(give_up, name) for name in ("trade", "side", "to", "customer")}


def _action(state: OrderState) -> Action:
    """Lots that end without the desk's asking have lapsed."""
    order = state.order
    lapsed = 0 if state.ended in (None, "user") else int(state.cancelled) - state.busted
    terms = terms_of(state.hold or order) | {"price": state.price}
    if state.hold and state.hold.trigger is not None:
        terms["trigger"] = state.trigger
    kind = "hold" if state.hold else COMMAND_NAMES[type(order)]
    return Action(kind, order.id, terms, state.remaining, state.filled, lapsed)


class Actions:
    def __init__(self, market: Market, desk: str) -> None:
        self.market, self.desk = market, desk
        self._orders = OrderStates.standing(market)
        standing = [_action(s) for s in self._orders.by_id.values() if s.order.by == desk]
        standing += [
            Action("give_up", give_up.id, _terms_of_give_up(give_up), give_up.qty)
            for give_up in market.give_ups.values()
            if give_up.by == desk and give_up.status == "pending"
        ]
        self._by_id = {action.id: replace(action, inherited=True) for action in standing}
        self._lots = {  # of its accounts, as the task began
            (account.customer, symbol, sign): account.held(symbol, sign)
            for account in market.accounts.get(desk, {}).values()
            for symbol in account.books
            for sign in SIGN.values()
        }

    def __iter__(self) -> Iterator[Action]:
        return iter(self._by_id.values())

    def add(self, action: Action) -> Deed:
        self._by_id[action.id] = action
        return Deed("entered", action, action)

    def _action(self, state: OrderState) -> Action:
        """An order that names no effect has the one that it comes to."""
        action, order = _action(state), state.order
        if not isinstance(order, JnetCross):
            held = self._lots.get((order.customer or "", order.symbol, -SIGN[order.side]), 0)
            implied = "close" if held >= order.qty else None if held else "open"
            action.terms["effect"] = order.effect or implied
        return action

    def _is_automatic(self, state: OrderState) -> bool:
        """The orders of a close-out by hand are the desk's own doing."""
        order = state.order
        account = self.market.account_behind(order.by, account_name(order.account, order.customer))
        is_auto = account is not None and account.close_out == "auto"
        return is_auto and order.id in self.market.close_out_ids

    def follow(self, event: events.Event) -> Iterator[Deed]:
        if isinstance(event, events.GiveUpChanged):
            yield from self._give_up(event)
        for state in self._orders.hear(event):
            if state.order.by != self.desk or state.status == "rejected":
                continue
            if self._is_automatic(state):
                continue
            if not (before := self._by_id.get(state.order.id)):
                yield self.add(self._action(state))
                continue
            action = self._by_id[before.id] = replace(
                self._action(state), inherited=before.inherited
            )
            if isinstance(event, events.Amended):
                yield Deed("amended", action, before)
            elif isinstance(event, events.Traded):
                yield Deed("filled", action, action)
            elif isinstance(event, events.Cancelled) and event.reason == "user":
                yield Deed("withdrawn", action, before)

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
            case commands.Deposit():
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

    def _give_up(self, event: events.GiveUpChanged) -> Iterator[Deed]:
        if event.by == self.desk and event.status == "pending":
            terms = _terms_of_give_up(event) | {"symbol": event.symbol, "price": event.price}
            yield self.add(Action("give_up", event.id, terms, event.qty))
        elif event.by == self.desk and (action := self._by_id.get(event.id)):
            before, action.open = replace(action), 0
            if event.status == "taken_up":
                action.filled = before.open
            elif event.status == "withdrawn":
                yield Deed("withdrawn", action, before)
            else:
                action.lapsed = before.open
