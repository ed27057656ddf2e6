"""What the status line tells a desk. Events that arrive together are told together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.basics.terms import Side
from engine.messages import events
from engine.messages.events import Event, parties
from engine.views.explain import fills_in_words, headline
from terminal.client.seat import Seat
from terminal.look.words import say, tr

_SIDES: Final[tuple[Side, ...]] = ("buy", "sell")
_ACCEPTANCES: Final = (events.Accepted, events.JnetAccepted, events.CrossAccepted, events.Amended)


class StatusLine(NamedTuple):
    text: str
    tone: str = ""
    alert: str = ""  # fill, refusal or halt


class Announcer(QObject):
    alerted = Signal(str)  # the gravest of a notice's alerts

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.seat = seat
        self._heard: list[Event] = []
        # Orders that are being cancelled together, each with its answer once that has come.
        self._answers: dict[str, Event | None] = {}
        seat.bridge.heard.connect(self._hear)
        if seat.supervisor:
            seat.supervisor.heard.connect(self._hear_as_supervisor)
        seat.bridge.frame.connect(self._announce)
        seat.cancelling.connect(self._await)
        seat.bridge.loaded.connect(self._forget)
        seat.desk_changed.connect(self._forget)

    def _hear(self, event: Event) -> None:
        match event:
            case events.Cancelled(id=id) | events.Rejected(id=str(id), command="cancel") if (
                id in self._answers
            ):
                self._answers[id] = event
                if not all(self._answers.values()):
                    return
        self._heard.append(event)

    def _hear_as_supervisor(self, event: Event) -> None:
        if isinstance(event, events.Rejected) and event.by is None:
            self._heard.append(event)

    def _await(self, ids: Sequence[str]) -> None:
        self._answers = dict.fromkeys(ids) if self.seat.bridge.live else {}

    def _forget(self) -> None:
        self._heard, self._answers = [], {}

    def _announce(self) -> None:
        if not self._heard:
            return
        heard, self._heard = self._heard, []
        own = [event for event in heard if self.seat.desk in parties(event)]
        fills = list(self._fills(own))
        lines = [
            *self._cancellations(),
            *self._refusal(heard),
            *self._call(own),
            *fills,
            *self._other(own, bool(fills)),
            *self._public(heard),
        ]
        if self._answers and all(self._answers.values()):
            self._answers = {}
        if lines:
            tones = [line.tone for line in lines]
            tone = next(tone for tone in ("bad", "warning", tones[0]) if tone in tones)
            self.seat.notify("  |  ".join(line.text for line in lines), tone)
        alerts = {line.alert for line in lines}
        if alert := next((kind for kind in ("refusal", "halt", "fill") if kind in alerts), None):
            self.alerted.emit(alert)

    def _cancellations(self) -> Iterator[StatusLine]:
        answers = self._answers.values()
        if answers and all(answers):
            done = sum(isinstance(answer, events.Cancelled) for answer in answers)
            yield StatusLine(
                tr("Cancelled {done:,} of {asked:,} orders", done=done, asked=len(answers))
            )

    def _refusal(self, heard: list[Event]) -> Iterator[StatusLine]:
        answers = self._answers.values() if all(self._answers.values()) else ()
        for event in reversed([*answers, *heard]):
            if isinstance(event, events.Rejected) and event.by in (self.seat.desk, None):
                what, reason = say(headline(event)), say(event.why)
                order = self.seat.blotter.order_of(event)
                if order and order.remaining:
                    what = tr("{headline}. The order is still open", headline=what)
                text = tr("{headline}. {reason}", headline=what, reason=reason)
                yield StatusLine(text, "bad", "refusal")
                return

    def _call(self, own: list[Event]) -> Iterator[StatusLine]:
        """It comes among a whole day's settlements, and must not be lost in them."""
        for event in reversed(own):
            if isinstance(event, events.MarginCalled):
                text = say(headline(event))
                yield (
                    StatusLine(text)
                    if event.status == "met"
                    else StatusLine(text, "warning", "halt")
                )
                return

    def _fills(self, own: list[Event]) -> Iterator[StatusLine]:
        trades: dict[tuple[Side, str], list[events.Traded]] = defaultdict(list)
        for event in own:
            if isinstance(event, events.Traded) and event.kind != "leg":  # The spread says it.
                for side in _SIDES:
                    if event.party(side)[0] == self.seat.desk:
                        trades[side, event.symbol].append(event)
        orders = self.seat.blotter.rows
        for (side, _), alike in trades.items():
            text, ids = say(fills_in_words(side, alike)), {trade.party(side)[2] for trade in alike}
            if left := sum(orders[id].remaining for id in ids if id in orders):
                text = tr("{fills}; {left:,} still open", fills=text, left=left)
            yield StatusLine(text, side, "fill")

    def _other(self, own: list[Event], filled: bool) -> Iterator[StatusLine]:
        """The latest of the rest. A fill says more than the acceptance that led to it."""
        told = (
            events.Traded,
            events.Rejected,
            events.MarginCalled,
            *(_ACCEPTANCES if filled else ()),
        )
        for event in reversed(own):
            if not isinstance(event, told) and event not in self._answers.values():
                yield StatusLine(say(headline(event)))
                return

    def _public(self, heard: list[Event]) -> Iterator[StatusLine]:
        for event in reversed(heard):
            if isinstance(event, events.Halted | events.Resumed) and self._names_family(event):
                text = say(headline(event))
                yield (
                    StatusLine(text, "warning", "halt")
                    if type(event) is events.Halted
                    else StatusLine(text)
                )
                return
            if isinstance(event, events.Notice) and event.topic == "announcement":
                yield StatusLine(say(headline(event)), "warning")
                return

    def _names_family(self, event: events.Halted | events.Resumed) -> bool:
        """An SCB halts many products at once: the one on screen is named, or else the lead."""
        if event.cause != "scb" or not event.product:
            return True
        product, shown = self.seat.rules.products[event.product], self.seat.contract.product
        return product is shown if product.underlying == shown.underlying else bool(product.lead)
