"""Plays a scenario's steps as a seat in a class."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from math import inf
from typing import Final, TypeVar

from engine.classroom.budget import BURST, COMMANDS_A_SECOND, Allowance
from engine.classroom.guard import cost_of
from engine.classroom.remote import ClassClient
from engine.classroom.shows import shown
from engine.host.connection import Listener
from engine.messages.commands import BeginCase, Command, Wait
from engine.messages.events import Event
from engine.messages.fields import to_text
from engine.scenario.awaiting import Lookout
from engine.scenario.player import Player
from engine.scenario.reading import Expect, Show
from engine.views.records import Record, records_of
from engine.views.sight import SUPERVISOR

T = TypeVar("T")

_RETURN_SECONDS: Final = 10.0  # for which a script waits for a host that has gone
_LOOK_SECONDS: Final = 0.05
_QUOTING_SECONDS: Final = 0.1  # in which the crowd comes to a book


class SeatPlayer(Player, Listener):
    """A command's records are its own. Those of a `wait` are all the others since the last one.

    The loop runs only while a step does. A host that stays away raises InputError.
    """

    def __init__(
        self, client: ClassClient, runner: asyncio.Runner, on_record: Callable[[Record], None]
    ) -> None:
        super().__init__(None, on_record)  # type: ignore[arg-type]  # It has no market of its own.
        self._client, self._runner = client, runner
        self._connection = client.connect()
        self._connection.listener = self
        self._unreported: list[Event] = []
        self._lookout = Lookout(self._connection)
        self._await(self._lookout.forget)  # An earlier script's messages prove nothing.
        self._pace = Allowance(COMMANDS_A_SECOND, inf if client.state.desk == SUPERVISOR else BURST)

    def on_events(self, events: list[Event]) -> None:
        self._unreported += events
        self._lookout.on_events(events)

    def mark(self, command: Command) -> list[Event]:
        """The class's record is the supervisor's to mark."""
        if isinstance(command, BeginCase):
            self._await(self._lookout.forget)
        if self._connection.desk != SUPERVISOR:
            return []
        self.gives_verdicts |= isinstance(command, BeginCase)
        return self._await(lambda: self._connection.send(command))

    def _do(self, command: Command) -> list[Record]:
        if isinstance(command, Wait):
            self._await(lambda: asyncio.sleep(float(command.seconds)))
            self.events, self._unreported = self._unreported, []
        else:
            if early := self._pace.spend(cost_of(command)):  # It is slowed, and not refused.
                self._await(lambda: asyncio.sleep(early))
            self.events = self._await(lambda: self._connection.send(command))
            for event in self.events:
                with suppress(ValueError):
                    self._unreported.remove(event)
        return records_of(self.events)

    def _awaited(self, expect: Expect) -> list[Record]:
        return self._await(lambda: self._lookout.find(expect))

    def _show(self, step: Show) -> list[Record]:
        connection = self._connection
        if step.view == "book" and step.request.symbol not in connection.subscribed:
            connection.subscribe({*connection.subscribed, step.request.symbol})
            self._await(lambda: asyncio.sleep(_QUOTING_SECONDS))
        fields = tuple(to_text(step.request).items())
        while True:
            records = self._await(lambda: connection.ask(shown, step.view, fields))
            if records or self._client.connected:
                return [dict(record) for record in records]

    def _await(self, begin: Callable[[], Awaitable[T]]) -> T:
        async def step() -> T:
            await self._be_connected()
            task = asyncio.ensure_future(begin())
            try:
                while not task.done():
                    await asyncio.wait([task], timeout=_LOOK_SECONDS)
                    if not task.done():
                        await self._be_connected()
                return task.result()
            finally:
                task.cancel()

        return self._runner.run(step())

    async def _be_connected(self) -> None:
        loop = asyncio.get_running_loop()
        until = loop.time() + _RETURN_SECONDS
        while lost := self._client.lost:
            if lost.final or loop.time() > until:
                raise lost
            await asyncio.sleep(_LOOK_SECONDS)
