"""Ties a new order to another, so that one cancels the other."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from engine.messages.commands import Cancel, Command, Oco
from engine.messages.events import Event, Rejected, Tied
from terminal.client.bridge import Bridge


class Ties(QObject):
    """The tie follows its order, and either of the pair can trade in between. What the tie would
    have cancelled is then cancelled from here, so that the two never stand untied."""

    def __init__(
        self, bridge: Bridge, send: Callable[[Command, Callable[[list[Event]], None]], object]
    ) -> None:
        super().__init__(bridge)
        self._bridge, self._send = bridge, send
        self.unanswered: dict[str, str] = {}  # the other order, by the new one
        bridge.heard.connect(self._hear)
        bridge.loaded.connect(self.unanswered.clear)

    def tie(self, new: str, other: str) -> None:
        if self._bridge.live:
            self.unanswered[new] = other
            self._send(Oco(self._bridge.connection.desk, new, other), self._answered)

    def _answered(self, events: list[Event]) -> None:
        """A refusal by the connection itself is heard in no other way."""
        for event in events[:1]:
            self._hear(event)

    def _hear(self, event: Event) -> None:
        is_refused = isinstance(event, Rejected) and event.command == "oco"
        if not (is_refused or isinstance(event, Tied)):
            return
        rows, id = self._bridge.blotter.rows, getattr(event, "id", "")
        new, other = rows.get(id), rows.get(self.unanswered.pop(id, ""))
        if not (new and other):
            return
        has_acted = new.filled or (new.trigger is not None and new.status != "held")
        loser = other if has_acted else new if is_refused else None
        if loser and loser.remaining:
            self._send(Cancel(loser.order.by, loser.order.id), lambda _: None)
