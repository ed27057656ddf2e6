"""Desks that the computer plays, in J-NET and give-up."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from heapq import heappop, heappush
from typing import Final

from engine.commands import Approach, GiveUp, JnetCross, JnetOrder, PlayDesk, Refuse, TakeUp
from engine.crowd.state import Send
from engine.events import Event, GiveUpChanged, JnetAccepted, Traded
from engine.jnet.ranges import price_range
from engine.prices import decimal
from engine.state.lookups import contract_of, desk_of
from engine.state.market import Market
from engine.terms import OPPOSITE, Answer, Side
from engine.why import Refusal, assumed, because

ANSWERED: Final = (JnetAccepted, GiveUpChanged)
_LONGEST_DELAY: Final = 86_400


@dataclass
class DesksState:
    played: dict[str, tuple[Answer, timedelta]] = field(default_factory=dict)
    replies: list[tuple[datetime, str]] = field(default_factory=list)  # a heap of ids to answer
    sent: int = 0


def delay_of(seconds: Decimal) -> timedelta:
    if not 0 <= seconds <= _LONGEST_DELAY:
        why = because("A delay is from 0 to {most} seconds.", assumed(), most=_LONGEST_DELAY)
        raise Refusal("invalid_value", why)
    return timedelta(seconds=float(seconds))


class Desks:
    def __init__(self, state: DesksState, market: Market, send: Send) -> None:
        self.state, self.market, self.send = state, market, send

    @property
    def next_reply(self) -> datetime | None:
        return self.state.replies[0][0] if self.state.replies else None

    def play(self, command: PlayDesk) -> None:
        desk_of(self.market, command.participant)
        delay = delay_of(command.delay)
        if command.answer == "manual":
            self.state.played.pop(command.participant, None)
        else:
            self.state.played[command.participant] = command.answer, delay

    def notice(self, event: Event) -> None:
        if isinstance(event, JnetAccepted):
            # The computer does not answer an answer, or two mistaken desks would never stop.
            if not event.order.id.endswith("/answer"):
                self._plan(event.order.counterparty, event.order.id)
        elif isinstance(event, GiveUpChanged) and event.status == "pending":
            self._plan(event.to, event.id)

    def _plan(self, desk: str, id: str) -> None:
        if desk in self.state.played:
            heappush(self.state.replies, (self.market.now + self.state.played[desk][1], id))

    def reply(self) -> None:
        _, id = heappop(self.state.replies)
        give_up, negotiated = self.market.give_ups.get(id), self.market.jnet_orders.get(id)
        desk = (
            negotiated.counterparty
            if negotiated
            else give_up and give_up.status == "pending" and give_up.to
        )
        if not desk or desk not in self.state.played:
            return
        answer = self.state.played[desk][0]
        if answer == "refuse" or (answer == "mistake" and not negotiated):
            self.send(Refuse(desk, id))
        elif answer != "ignore" and negotiated:
            order = negotiated.order
            qty = order.remaining * (10 if answer == "mistake" else 1)
            side, price = OPPOSITE[order.side], decimal(negotiated.price)
            self.send(JnetOrder(desk, f"{id}/answer", order.symbol, side, qty, price, order.by))
        elif answer == "accept":
            self.send(TakeUp(desk, id))

    def approach(self, command: Approach) -> None:
        by, to = command.participant, command.to
        contract = contract_of(self.market, command.symbol)
        desk_of(self.market, by)
        desk_of(self.market, to)
        price = decimal(price_range(self.market, contract).centre)
        self.state.sent += 1
        number = self.state.sent
        id, qty = f"{by}~{number}", 10 * (1 + number % 5)
        side: Side = "buy" if number % 2 else "sell"
        if command.what == "jnet":
            self.send(JnetOrder(by, id, contract.symbol, side, qty, price, to))
            return
        customer = f"C-{100 + number}"
        for event in self.send(
            JnetCross(by, f"{id}x", contract.symbol, qty, price, "customer", customer)
        ):
            if isinstance(event, Traded):
                self.send(GiveUp(by, id, event.trade, side, to, customer))
