"""Cancels all of a desk's orders, J-NET orders too, and says what came of it."""

from PySide6.QtCore import QObject

from engine.commands import Cancel
from engine.events import Cancelled, Event, Rejected
from terminal.seat import Seat
from terminal.words import say, tr


def cancel_all(seat: Seat) -> None:
    market, desk = seat.market, seat.desk
    auction = [order.id for order in market.orders.values() if order.by == desk]
    jnet = [id for id, waiting in market.jnet_orders.items() if waiting.order.by == desk]
    if not seat.bridge.live:
        seat.bridge.blocked.emit()
    elif not auction and not jnet:
        seat.notify(tr("You have no open order to cancel."), "warning")
    else:
        seat.notify(tr("Cancellations sent: {count:,}.", count=len(auction) + len(jnet)))
        _Tally(seat, auction, jnet)
        for id in (*auction, *jnet):
            seat.send(Cancel(desk, id))


class _Tally(QObject):
    """Waits for every answer, which on a slow line come later."""

    def __init__(self, seat: Seat, auction: list[str], jnet: list[str]) -> None:
        super().__init__(seat)
        self.seat, self.jnet, self.awaited = seat, set(jnet), {*auction, *jnet}
        self.cancelled: set[str] = set()
        self.refused: list[Rejected] = []
        self.is_over = False
        seat.bridge.heard.connect(self._hear)
        seat.bridge.frame.connect(self._report)
        seat.bridge.loaded.connect(self._end)
        seat.desk_changed.connect(self._end)

    def _hear(self, event: Event) -> None:
        if isinstance(event, Cancelled) and event.id in self.awaited:
            self.awaited.remove(event.id)
            self.cancelled.add(event.id)
        elif isinstance(event, Rejected) and event.command == "cancel" and event.id in self.awaited:
            self.awaited.remove(event.id)
            self.refused.append(event)

    def _report(self) -> None:
        if self.awaited or self.is_over:
            return
        text = tr(
            "Orders cancelled: {count:,}, of which J-NET: {jnet:,}.",
            count=len(self.cancelled),
            jnet=len(self.cancelled & self.jnet),
        )
        if self.refused:
            why = say(self.refused[0].why)
            refusal = tr("NOT cancelled: {count:,}. {why}", count=len(self.refused), why=why)
            text = f"{refusal} {text}" if self.cancelled else refusal
        self.seat.notify(text, "bad" if self.refused else "")
        self._end()

    def _end(self) -> None:
        self.is_over = True
        self.deleteLater()
