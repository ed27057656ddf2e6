"""Desks that the computer plays, in J-NET and give-up."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from heapq import heappop, heappush
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import OPPOSITE, Answer, Side
from engine.basics.why import Refusal, assumed, because
from engine.jnet.orders import near_miss
from engine.messages.commands import (
    Approach,
    GiveUp,
    JnetCross,
    JnetOrder,
    PlayDesk,
    Refuse,
    TakeUp,
)
from engine.messages.events import Event, GiveUpChanged, JnetAccepted, Traded
from engine.simulation.crowd.crowd import Crowd
from engine.simulation.crowd.state import Send
from engine.state.ledger import WaitingJnetOrder
from engine.state.lookups import contract_of, desk_of

ANSWERED: Final = (JnetAccepted, GiveUpChanged)
_ANSWER: Final = "/answer"  # ends the id of the order with which the computer answers one
_LONGEST_DELAY: Final = 86_400


@dataclass
class DesksState:
    played: dict[str, tuple[Answer, timedelta]] = field(default_factory=dict)
    replies: list[tuple[datetime, str]] = field(default_factory=list)  # a heap of ids to answer
    sent: int = 0
    left: dict[str, tuple[Answer, timedelta]] = field(default_factory=dict)  # to a person, for now


def delay_of(seconds: Decimal) -> timedelta:
    if not 0 <= seconds <= _LONGEST_DELAY:
        why = because("A delay is from 0 to {most} seconds.", assumed(), most=_LONGEST_DELAY)
        raise Refusal("invalid_value", why)
    return timedelta(seconds=float(seconds))


class Desks:
    def __init__(self, state: DesksState, crowd: Crowd, send: Send) -> None:
        self.state, self.crowd, self.market, self.send = state, crowd, crowd.market, send

    @property
    def next_reply(self) -> datetime | None:
        return self.state.replies[0][0] if self.state.replies else None

    def play(self, command: PlayDesk) -> None:
        desk_of(self.market, command.participant)
        delay = delay_of(command.delay)
        desk, state = command.participant, self.state
        state.left.pop(desk, None)
        if command.answer != "manual":
            state.played[desk] = command.answer, delay
        elif (played := state.played.pop(desk, None)) and command.for_now:
            state.left[desk] = played

    def notice(self, event: Event) -> None:
        if isinstance(event, JnetAccepted):
            # The computer does not answer an answer, or two mistaken desks would never stop.
            if not event.order.id.endswith(_ANSWER):
                self._plan(event.order.counterparty, event.order.id)
        elif isinstance(event, GiveUpChanged) and event.status == "pending":
            self._plan(event.to, event.id)

    def _plan(self, desk: str, id: str) -> None:
        if desk in self.state.played:
            heappush(self.state.replies, (self.market.now + self.state.played[desk][1], id))

    def reply(self) -> None:
        _, id = heappop(self.state.replies)
        if waiting := self.market.jnet_orders.get(id):
            self._answer_order(waiting)
        elif (give_up := self.market.give_ups.get(id)) and give_up.status == "pending":
            answer = self._answer_of(give_up.to)
            if answer in ("accept", "refuse", "mistake"):
                self.send((TakeUp if answer == "accept" else Refuse)(give_up.to, id))

    def _answer_of(self, desk: str) -> Answer:
        return self.state.played[desk][0] if desk in self.state.played else "manual"

    def _answer_order(self, waiting: WaitingJnetOrder) -> None:
        order, desk = waiting.order, waiting.counterparty
        answer, miss = self._answer_of(desk), near_miss(self.market, waiting)
        if miss and not miss.other.endswith(_ANSWER):
            return  # This was a wrong answer to the desk's own order, whose terms stand.
        deals, contract = answer in ("accept", "mistake"), self.market.find(order.symbol)
        is_absurd = deals and contract and not self.crowd.would_deal(contract, waiting.price)
        if answer == "refuse" or is_absurd:
            self.send(Refuse(desk, order.id))
        elif deals:
            qty = order.remaining * (10 if answer == "mistake" else 1)
            side, price = OPPOSITE[order.side], decimal(waiting.price)
            self.send(JnetOrder(desk, order.id + _ANSWER, order.symbol, side, qty, price, order.by))

    def approach(self, command: Approach) -> None:
        by, to = command.participant, command.to
        contract = contract_of(self.market, command.symbol)
        desk_of(self.market, by)
        desk_of(self.market, to)
        if by == to:
            why = because("{by} cannot approach itself. Name another desk.", assumed(), by=by)
            raise Refusal("not_designated", why)
        price = decimal(self.crowd.asking_price(contract))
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
