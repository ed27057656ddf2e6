"""Cuts the exchange's events down to what one desk may see."""

from collections.abc import Iterable
from typing import Final

from engine.basics.why import Source, Why, because
from engine.messages.commands import JnetOrder
from engine.messages.events import Busted, Cancelled, Event, JnetAccepted, Rejected, Traded, parties
from engine.views.sight import SUPERVISOR

UNSEEN: Final = ""  # in place of another's order, firm or account; null in a record


def trade_for(desk: str, trade: Traded) -> Traded:
    """The other side is anonymous, but for a J-NET counterparty's name and order."""
    if desk == SUPERVISOR:
        return trade
    is_named = trade.kind == "jnet" and desk in (trade.buyer, trade.seller)
    hidden: dict[str, str] = {}
    for firm, (account, *names) in (
        (trade.buyer, ("buy_account", "buy", "buyer")),
        (trade.seller, ("sell_account", "sell", "seller")),
    ):
        if firm != desk:
            hidden |= dict.fromkeys([account] if is_named else [account, *names], UNSEEN)
    return trade._replace(**hidden)  # type: ignore[arg-type]


def refusal_for(desk: str, why: Why) -> Why:
    """A transfer, a take-up or an application can be refused for the other firm's position."""
    if why.holder in (None, desk):
        return why
    return because(
        "The position of {other}, or the exchange's limit on it, does not allow this. Ask them.",
        Source(why.rule, why.mark),
        other=why.holder,
    )


class PrivacyFilter:
    """One party's. It must be given the events in order, from the first."""

    def __init__(self, desk: str) -> None:
        self.desk = desk
        self._received: set[str] = set()  # J-NET orders that name the desk, whose end it hears

    def sift(self, events: Iterable[Event]) -> list[Event]:
        if self.desk == SUPERVISOR:
            return list(events)
        return [seen for event in events if (seen := self._cut(event))]

    def _cut(self, event: Event) -> Event | None:
        desk, addressed = self.desk, parties(event)
        if isinstance(event, Cancelled) and event.id in self._received:
            return event
        if desk not in addressed and (addressed or isinstance(event, Rejected)):
            return None
        match event:
            case Rejected():
                return event._replace(why=refusal_for(desk, event.why))
            case Traded():
                return trade_for(desk, event)
            case Busted(buyer=buyer, seller=seller):
                return event._replace(
                    buyer=buyer if buyer == desk else UNSEEN,
                    seller=seller if seller == desk else UNSEEN,
                )
            case JnetAccepted(order=order) if order.by != desk:
                self._received.add(order.id)
                terms = order.symbol, order.side, order.qty, order.price
                return event._replace(order=JnetOrder(order.by, order.id, *terms, desk))
        return event


def is_same(seen: Event, recorded: Event) -> bool:
    """Whether an event, as some party saw it, is the recorded one."""
    match seen, recorded:
        case (Traded(), Traded()) | (Busted(), Busted()):
            return seen[:2] == recorded[:2]
        case JnetAccepted(order=ours), JnetAccepted(order=theirs):
            return ours.id == theirs.id
        case Rejected(), Rejected():
            return seen._replace(why=recorded.why) == recorded
    return seen == recorded
