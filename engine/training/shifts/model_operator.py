"""An operator who does everything right, one thing at a time."""

from datetime import datetime, timedelta
from itertools import count
from typing import Final

from engine.basics.terms import SIGN, Side
from engine.clearing.give_up import lots_left
from engine.host import Programme
from engine.messages import commands
from engine.messages.commands import Amend, Cancel, Command, Hold, NewOrder, Say, Verb
from engine.training.shifts.customer_order import CustomerOrder, order_of
from engine.training.shifts.duties import Request
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.replies import true_reply
from engine.training.shifts.sitting import Sitting
from engine.views.forecast import preview

_PACE: Final = timedelta(seconds=4)  # for each reply or command, so that a hand could keep up
_SLICES: Final = 12  # at the most, of a large order


class ModelOperator(Programme):
    """It attends to whichever request is due first."""

    def __init__(self, sitting: Sitting) -> None:
        self.sitting, self.desk = sitting, sitting.shift.desk
        self.duties, self.ledger = sitting.judge.duties, sitting.judge.ledger
        self.doubts: list[str] = []  # about the script
        self._ids = (f"{self.desk[0]}{number}" for number in count(1))
        self._next = sitting.now + _PACE

    @property
    def due(self) -> datetime | None:
        return self._next if self.sitting.status == "working" else None

    def act(self) -> None:
        self._next = self.sitting.now + _PACE
        if command := self.next_step():
            self.sitting.send_as_trainee(command)

    def next_step(self) -> Command | None:
        """Nothing is sent again while it may be on a slow line."""
        is_waiting = self.sitting.player.simulation.on_the_way(self.desk)
        for request in sorted(self.duties.open(), key=lambda request: request.due):
            if (step := self._attend(request)) and (isinstance(step, Say) or not is_waiting):
                return step
        return None

    def _attend(self, request: Request) -> Command | None:
        """None if there is nothing to do for it but wait."""
        if request.errors:
            return self._recover(request, request.errors)
        if not (order := request.order):
            if request.kind == "take_up":
                return commands.TakeUp(self.desk, request.subject)
            if request.kind == "reconcile":
                return self._say("tell", request.subject, "break")
            return self._say("tell", about=request.subject)
        if request.decline:
            self._check_refusal(request, order)
            return self._say("decline", order.name, request.decline)
        if request.kind in ("order", "change", "put_back"):
            if order.unsaid:
                return self._say("query", order.name, order.unsaid)
            return (
                self._put_in_place(order) if order.read_back else self._say("read_back", order.name)
            )
        if request.kind == "give_up":
            return self._give_up(order)
        if request.kind == "cancel" and order.working:
            return self._put_in_place(order)
        return self._say("report", order.name)

    def _say(self, verb: Verb, to: str = "", about: str = "") -> Say:
        return true_reply(self.duties, verb, to, about)

    def _put_in_place(self, order: CustomerOrder) -> Command | None:
        asked, working = order.asked, [state for state in order.sent if state.remaining]
        if not working:
            return self._enter(order) if order.missing > 0 else None
        state = min(working, key=order.is_placed_by)
        lots = state.remaining + order.unfilled - order.working
        price = None if asked.price == state.price else asked.price
        is_right = order.is_placed_by(state)
        if lots <= 0 or not isinstance(state.order, NewOrder) or not (price or is_right):
            return Cancel(self.desk, state.order.id)
        return Amend(self.desk, state.order.id, price, None if lots == state.remaining else lots)

    def _enter(self, order: CustomerOrder) -> Command:
        asked, lots = order.asked, order.missing
        if asked.work and (best := order.contract.book.facing[asked.side].best):
            lots = min(lots, max(best.qty, -(-asked.qty // _SLICES)))
        sent = order_of(asked)._replace(id=next(self._ids), qty=lots)
        if asked.trigger is None or order.triggered:
            return sent
        return Hold(**sent._asdict(), trigger=asked.trigger)

    def _give_up(self, order: CustomerOrder) -> Command | None:
        market, side, customer = self.ledger.market, order.asked.side, order.asked.customer
        for fill in order.fills:
            if fill.trade in market.trades and lots_left(market, market.trades[fill.trade], side):
                firm = order.give_up_to or ""
                return commands.GiveUp(self.desk, next(self._ids), fill.trade, side, firm, customer)
        return None

    def _recover(self, request: Request, errors: ErrorBook) -> Command | None:
        """Stop it, count, tell, and trade out."""
        if self.ledger.strays:
            return Cancel(self.desk, self.ledger.strays[0].order.id)
        if any(owed.code == "not_told" for owed in self.duties.owed(request)):
            return self._say("tell", about="error")
        if next(self.ledger.unowned(), None):
            return None
        for contract in errors.exposed:
            lots = errors.lots_to_flatten(contract)
            side: Side = "buy" if lots > 0 else "sell"
            if lots and SIGN[side] * errors.positions[contract] < 0:
                return NewOrder(self.desk, next(self._ids), contract.symbol, side, abs(lots), None)
        return None

    def _check_refusal(self, request: Request, order: CustomerOrder) -> None:
        """A trainee must never be marked for entering what the exchange would have taken."""
        if request.decline == "improper":
            return
        command: Command = order_of(order.asked)._replace(id="?")
        if request.kind != "order":
            id = next((state.order.id for state in order.sent if state.remaining), "")
            command = Amend(self.desk, id, qty=1)
        rejected = preview(self.ledger.market, command)
        if (reason := rejected.reason if rejected else "accepted") != request.decline:
            self.doubts.append(
                f"{request.given:%H:%M:%S}: it is to be declined as {request.decline}, "
                f"and the exchange's answer would be {reason}"
            )
