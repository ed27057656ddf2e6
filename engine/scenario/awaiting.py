"""The `await` step, for a script in a market that runs by the real clock."""

import asyncio
from collections import deque
from collections.abc import Callable
from time import perf_counter
from typing import Final

from engine.host import SUPERVISOR, Connection, Host, Listener
from engine.messages.commands import BeginCase
from engine.messages.events import Event
from engine.scenario.matching import satisfies
from engine.scenario.player import Player
from engine.scenario.reading import FIX, Expect, Step
from engine.views.fix_line import fix_messages
from engine.views.records import Record, records_of

_LOOK_SECONDS: Final = 0.05
_MOST_KEPT: Final = 10_000


class Lookout(Listener):
    """Keeps records and FIX messages until an `await` takes them, so that none comes too early."""

    def __init__(self, connection: Connection, place: int = 0) -> None:
        self._connection = connection
        self._untaken: deque[Record] = deque(maxlen=_MOST_KEPT)
        self._place = place  # of the latest FIX message

    def on_events(self, events: list[Event]) -> None:
        self._untaken += records_of(events)

    async def forget(self) -> None:
        """So that nothing earlier meets a later `await`."""
        await self._fetch_messages()
        self._untaken.clear()

    async def find(self, expect: Expect) -> list[Record]:
        """The first that meets it; or once its time is up, the latest of its kind, as clues."""
        deadline = perf_counter() + float(expect.within or 0)
        while True:
            if expect.event == FIX:
                await self._fetch_messages()
            for place, record in enumerate(self._untaken):
                if satisfies(record, expect):
                    del self._untaken[place]
                    return [record]
            if perf_counter() > deadline:
                return [r for r in reversed(self._untaken) if r["event"] == expect.event]
            await asyncio.sleep(_LOOK_SECONDS)

    async def _fetch_messages(self) -> None:
        while messages := await self._connection.ask(fix_messages, self._place):
            self._place = messages[-1].place
            for _, time, session, way, tags in messages:
                record = {"event": FIX, "time": time, "session": session, "way": way}
                self._untaken.append(record | {"tags": dict(reversed(tags))})


class LivePlayer(Player):
    """Plays steps as the supervisor of a host's live market. `close` it afterwards."""

    def __init__(self, host: Host, on_record: Callable[[Record], None] = lambda _: None) -> None:
        super().__init__(host.simulation, on_record)
        self._host, self._connection = host, host.connect(SUPERVISOR, attended=False)
        self.lookout = Lookout(self._connection, host.port.count if host.port else 0)
        self._connection.listener = self.lookout
        self._found: list[Record] = []

    async def play_live(self, step: Step) -> bool:
        """Only an `await` lets other tasks run, so other steps follow each other at one stroke."""
        if isinstance(step, Expect) and step.within is not None:
            self._found = await self.lookout.find(step)
        elif isinstance(getattr(step, "command", None), BeginCase):
            await self.lookout.forget()
        while self._host.busy or not self._host.live:
            await asyncio.sleep(_LOOK_SECONDS)
        outcome: list[bool] = []
        self._host.act(lambda: outcome.append(self.play(step)))
        return outcome[0]

    def close(self) -> None:
        self._connection.close()

    def _awaited(self, expect: Expect) -> list[Record]:
        return self._found
