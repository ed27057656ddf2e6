"""A desk's commands from the click until the exchange's answer, and how its line stands."""

from collections.abc import Callable, Container
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from time import perf_counter
from typing import Final

from PySide6.QtCore import QObject, Signal
from shiboken6 import isValid

from engine.blotter.orders import AnyOrder, OrderState
from engine.messages.commands import Amend, Cancel, ClosePosition, Command, Hold
from engine.messages.events import Event
from engine.views.line import LineState, line_state
from terminal.client.bridge import Bridge

_PROBE_SECONDS: Final = 0.3
_STALL_SECONDS: Final = 0.5  # with the wait for the next probe, well within a second
_SOUND: Final = LineState(False, False, ())


@dataclass(eq=False)
class Outgoing:
    """One command, told apart from an equal one."""

    command: Command


def _order_in(command: object) -> AnyOrder | None:
    """The new order that a command makes, if any."""
    if isinstance(command, Hold | ClosePosition):
        return command.order
    return command if isinstance(command, AnyOrder) else None


def _row(now: datetime, command: Command, order: AnyOrder) -> OrderState:
    row = OrderState(now, order, order.price, order.qty, int(order.qty), status="sent")
    if isinstance(command, Hold):
        row.hold, row.trigger = command, command.trigger
    return row


def _both(first: Amend | Cancel | None, then: Amend | Cancel) -> Amend | Cancel:
    if not isinstance(first, Amend) or isinstance(then, Cancel):
        return first if isinstance(first, Cancel) else then
    if then.qty is not None or then.total is not None:
        first = first._replace(qty=None, total=None)
    return Amend._make(old if new is None else new for old, new in zip(first, then, strict=True))


class InFlight(QObject):
    """A command may wait at the seat for a check, then for the connection's reply, and then on a
    slow line. It is in flight in all three, but can be withdrawn only in the first."""

    changed = Signal()

    def __init__(self, bridge: Bridge) -> None:
        super().__init__(bridge)
        self._bridge = bridge
        self._waiting: list[Outgoing] = []
        self._unanswered: list[Outgoing] = []
        self._line = _SOUND
        self._shown: list[Command] = []
        self._rows: dict[Command, OrderState] = {}
        self._probed, self._round_trip = 0.0, 0.0
        self._probe: object = None  # the one that is out
        self._has_news = True
        bridge.heard.connect(self._hear)
        bridge.frame.connect(self._on_frame)
        bridge.loaded.connect(self.forget)

    @property
    def commands(self) -> list[Command]:
        """Oldest first."""
        at_hand = (outgoing.command for outgoing in (*self._unanswered, *self._waiting))
        return [*self._line.on_the_way, *at_hand]

    @property
    def ids(self) -> set[str]:
        return {getattr(command, "id", "") for command in self.commands}

    @property
    def is_waiting(self) -> bool:
        """Whether this seat has still to send something, or to act on an answer."""
        return bool(self._waiting or self._unanswered)

    @property
    def is_down(self) -> bool:
        return self._line.is_down

    @property
    def is_slow(self) -> bool:
        waited = perf_counter() - self._probed if self._probe else 0
        return self._line.is_slow or max(waited, self._round_trip) > _STALL_SECONDS

    def orders(self) -> list[OrderState]:
        """The new orders, each as a row that stays the same while it is in flight."""
        now, old = self._bridge.status.now, self._rows
        self._rows = {
            command: old.get(command) or _row(now, command, order)
            for command in self.commands
            if (order := _order_in(command))
        }
        return list(self._rows.values())

    def changes(self) -> dict[str, Amend | Cancel]:
        """By order: its cancellation, or else all its amendments as one."""
        found: dict[str, Amend | Cancel] = {}
        for command in self.commands:
            if isinstance(command, Amend | Cancel):
                found[command.id] = _both(found.get(command.id), command)
        return found

    def keep(self, command: Command) -> Outgoing:
        """At the seat, until it is released or withdrawn. Call `show` if that is not at once."""
        self._waiting.append(outgoing := Outgoing(command))
        return outgoing

    def is_kept(self, outgoing: Outgoing) -> bool:
        return outgoing in self._waiting

    def release(self, outgoing: Outgoing) -> bool:
        """False if it has been withdrawn."""
        if is_kept := self.is_kept(outgoing):
            self._waiting.remove(outgoing)
        return is_kept

    def withdraw(self, ids: Container[str] | None = None) -> list[str]:
        """What waits at the seat, or only what is about these orders. Gives the new orders' ids."""
        gone = [o for o in self._waiting if ids is None or getattr(o.command, "id", "") in ids]
        self._waiting = [outgoing for outgoing in self._waiting if outgoing not in gone]
        self.show()
        return [order.id for o in gone if (order := _order_in(o.command))]

    def send(self, command: Command, then: Callable[[list[Event]], object]) -> None:
        def answered(events: list[Event]) -> None:
            if outgoing in self._unanswered:
                self._unanswered.remove(outgoing)
                if not events and hasattr(command, "id"):  # It is on a slow line.
                    self._line = self._line._replace(on_the_way=(*self._line.on_the_way, command))
                    self._has_news = True
            then(events)

        self._unanswered.append(outgoing := Outgoing(command))
        self._bridge.connection.send(command, answered)
        self.show()

    def show(self) -> None:
        if (commands := self.commands) != self._shown:
            self._shown = commands
            self.changed.emit()

    def forget(self) -> None:
        """At another desk, or in another market."""
        self._waiting, self._unanswered, self._line = [], [], _SOUND
        self._probe, self._has_news = None, True

    def _hear(self, event: Event) -> None:
        """An order must not have two rows while the next probe is out."""
        if on_the_way := self._line.on_the_way:
            taken = getattr(event, "order", None) or getattr(event, "sent", None)
            id = order.id if (order := _order_in(taken)) else None
            left = tuple(c for c in on_the_way if not ((new := _order_in(c)) and new.id == id))
            self._line, self._has_news = self._line._replace(on_the_way=left), True

    def _on_frame(self) -> None:
        now = perf_counter()
        if not self._probe and (self._has_news or now - self._probed >= _PROBE_SECONDS):
            self._probe, self._probed, self._has_news = object(), now, False
            self._bridge.connection.ask(line_state).then(partial(self._probe_back, self._probe))
        self.show()

    def _probe_back(self, probe: object, line: LineState | None) -> None:
        if isValid(self) and probe is self._probe:
            self._probe, self._round_trip = None, perf_counter() - self._probed
            self._line = line or self._line
