"""An operator who does everything right, and `kitahama run` for a shift."""

from datetime import timedelta
from itertools import count
from typing import Final

from engine.basics.terms import Side
from engine.clearing.give_up import lots_left
from engine.messages.commands import Amend, Cancel, Command, GiveUp, NewOrder
from engine.messages.events import Rejected
from engine.scenario.player import set_up
from engine.scenario.reading import Do
from engine.scenario.report import Outcome, describe_failure
from engine.simulation.simulation import Simulation
from engine.training.drills.answers import mistake_text
from engine.training.shifts.conversations import Conversation, Request
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.replies import Verb
from engine.training.shifts.script import Order, Shift
from engine.training.shifts.sitting import Sitting
from engine.training.stage import OnRecord
from engine.views.forecast import preview

_PACE: Final = timedelta(seconds=4)  # for each reply or command, so that a hand could keep up


class ModelOperator:
    """Does one thing at a time, for whichever request is due first."""

    def __init__(self, sitting: Sitting) -> None:
        self.sitting, self.desk = sitting, sitting.shift.desk
        self.simulation = sitting.stage.simulation
        self.doubts: list[str] = []  # about the script
        self._ids = (f"{self.desk[0]}{number}" for number in count(1))

    def work(self) -> None:
        sitting = self.sitting
        sitting.begin()
        while sitting.status == "working":
            for _ in range(_PACE.seconds):
                self.simulation.run_until(sitting.now + timedelta(seconds=1))
                sitting.review()
            self.take_turn()

    def take_turn(self) -> None:
        for request in sorted(self.sitting.duties.open(), key=lambda request: request.due):
            if self.attend(request):
                self.sitting.review()
                return

    def attend(self, request: Request) -> bool:
        """False if there is nothing to do for it but wait."""
        about = request.conversation
        if request.decline:
            self._check_refusal(request)
            return self.say(about, "decline", request.decline)
        match request.kind:
            case "order" | "change" if about.unsaid:
                return self.say(about, "query", about.unsaid)
            case "order" | "change" if not about.read_back:
                return self.say(about, "read_back", about.order)
            case "order" | "change":
                return self._put_in_place(about)
            case "cancel" if about.working:
                return self.send(Cancel(self.desk, next(a.id for a in about.actions if a.open)))
            case "give_up":
                return self._give_up(about, request.subject)
            case "error" if request.errors:
                return self._recover(about, request.errors)
            case "tell":
                return self.say(about, "tell", request.subject)
        return self.say(about, "report", about.count)

    def say(self, to: Conversation, verb: Verb, value: object) -> bool:
        """Only what the screen would offer."""
        offered = [reply for reply in self.sitting.choices(to, verb) if reply.value == value]
        if offered:
            self.sitting.reply(to, offered[0])
        return bool(offered)

    def send(self, command: Command) -> bool:
        """Nothing is sent again while it may be on a slow line."""
        if self.simulation.state.held:
            return False
        self.sitting.stage.play([Do(0, command)])
        return True

    def enter(self, order: Order) -> bool:
        return self.send(order._replace(id=next(self._ids)))

    def _put_in_place(self, about: Conversation) -> bool:
        order, working = about.order, next((a for a in about.actions if a.open), None)
        assert order
        if not working:
            return self.enter(order._replace(qty=about.missing))
        lots = working.open + about.missing
        if lots <= 0 or not isinstance(order, NewOrder) or working.terms["tif"] != order.condition:
            return self.send(Cancel(self.desk, working.id))
        price = None if order.price == working.terms["price"] else order.price
        return self.send(Amend(self.desk, working.id, price, lots if about.missing else None))

    def _give_up(self, about: Conversation, firm: str) -> bool:
        assert about.order
        market, side = self.sitting.market, about.order.side
        for trade in sorted(about.trades):
            if trade in market.trades and lots_left(market, market.trades[trade], side):
                id = next(self._ids)
                return self.send(GiveUp(self.desk, id, trade, side, firm, about.customer))
        return False

    def _recover(self, supervisor: Conversation, errors: ErrorBook) -> bool:
        """Stop it, count, tell, and trade out."""
        if stray := next((action for action in errors.strays if action.open), None):
            return self.send(Cancel(self.desk, stray.id))
        for about in self.sitting.conversations[1:]:
            if about.working + about.filled > about.allowed:
                return self._put_in_place(about)
        if errors.told != errors.traded:
            return self.say(supervisor, "tell", errors.traded)
        for symbol, lots in errors.positions.items():
            side: Side = "sell" if lots > 0 else "buy"
            if left := errors.to_trade_out(symbol, side):
                return self.enter(NewOrder(self.desk, "", symbol, side, left, None))
        return False

    def _check_refusal(self, request: Request) -> None:
        """A trainee must never be marked for entering what the exchange would have taken."""
        about = request.conversation
        if request.decline == "improper" or not about.order:
            return
        command: Command = about.order._replace(id="?")
        if request.kind != "order":
            id = next((action.id for action in about.actions if action.open), "")
            command = Amend(self.desk, id, qty=1)
        rejected = preview(self.sitting.market, command)
        if (reason := rejected.reason if rejected else "accepted") != request.decline:
            self.doubts.append(
                f"{request.given:%H:%M:%S}: it is to be declined as {request.decline}, "
                f"and the exchange's answer would be {reason}"
            )


def run_shift(
    shift: Shift, simulation: Simulation | None = None, on_record: OnRecord | None = None
) -> Outcome:
    """It fails unless the model operator makes no mistake at all."""
    market, path = simulation or set_up(shift.scenario), shift.scenario.path
    refused: list[Rejected] = []  # of the script's own steps
    market.listeners.append(
        lambda entry: refused.extend(
            e for e in entry.events if isinstance(e, Rejected) and not e.by
        )
    )
    operator = ModelOperator(sitting := Sitting(shift, lambda: market, on_record))
    operator.work()
    failures = [f"  {path}: {doubt}" for doubt in operator.doubts]
    failures += [f"  {path}: {e.time:%H:%M:%S}: a step was rejected: {e.why}" for e in refused]
    failures += [
        f"  {path}: {time:%H:%M:%S}: {request.say.en}: the model is marked {mistake_text(mistake)}"
        for request in sitting.requests
        for time, mistake in request.findings
    ]
    failures += [describe_failure(path, failure) for failure in sitting.stage.player.failures]
    done, asked = sitting.progress
    summary = f"seed {shift.seed}, {done} of {asked} requests done, {sitting.outcome().score}%"
    return Outcome(path, shift.title.en, summary, failures)
