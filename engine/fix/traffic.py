"""All that passes through the port: for the screen, and in the recording for a restart."""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Annotated, Final, Literal, NamedTuple, TypeAlias

from pydantic import PlainSerializer, PlainValidator, ValidationError

from engine.basics.errors import InputError, message
from engine.basics.why import Why
from engine.fix.dialect import DROP
from engine.fix.wire import readable_pairs
from engine.host.host import Host
from engine.messages.codec import Tagged, adapter
from engine.recording import Store
from engine.views.sight import SUPERVISOR, LineMessage

CHANNEL: Final = "fix"
SHOWN: Final = 2000  # of the latest passages, at the least
_PAGE_SIZE: Final = 400  # passages, which keeps the largest page within a record
_PASSWORD: Final = re.compile(rb"\x01(554|925)=[^\x01]*")
# The entries of market data are not recorded: they follow from the market, and are never resent.
_ENTRIES: Final = re.compile(
    rb"[^\x01]*\x019=\d+\x0135=[Wy]\x01.*?\x01(268|146)=\d+\x01", re.DOTALL
)
_ROUTINE: Final = re.compile(rb"[^\x01]*\x019=\d+\x0135=([0W]\x01|1\x01.*\x01112=SYNC-)")

# `away` took its number while the client was not logged on. A `note` is no message.
Way: TypeAlias = Literal["in", "out", "away", "note"]
Raw: TypeAlias = Annotated[
    bytes,
    PlainValidator(lambda text: str(text).encode("latin-1")),
    PlainSerializer(lambda raw: raw.decode("latin-1")),
]
Route: TypeAlias = tuple[tuple[int, str], ...]  # header fields that an answer takes back


class About(NamedTuple):
    order: str  # the exchange's id
    event: int = 0  # of those about the desk's orders, from 1: the one that is reported


NO_ORDER: Final = About("")


class Passage(NamedTuple):
    time: datetime  # by the market's clock
    entry: int  # how many of the recording's entries were done
    session: str
    way: Way
    raw: Raw
    order: str
    event: int
    note: Why | None
    blames: bool = False  # The note is of something that the client did wrong.


class OrderRequest(NamedTuple):
    """A command that a message asked for."""

    after: int  # how many events about the desk's orders had come
    command: Tagged
    name: str  # the ClOrdID
    former: str = ""  # the OrigClOrdID
    mass: bool = False  # Its name is not the order's: a mass cancel, or one on a disconnection.
    route: Route = ()


class TrafficPage(NamedTuple):
    """One record, written with the commands that its messages gave."""

    forgotten: list[str]  # sessions whose earlier messages can no longer be resent
    passages: list[Passage]
    requests: list[OrderRequest]
    numbers: dict[str, tuple[int, int]]  # by session: the next in, and the next out
    heard: dict[str, int]  # by desk: how many events about its orders have been reported


def pages(store: Store) -> Iterator[TrafficPage]:
    for record in store.records(CHANNEL):
        try:
            yield adapter(TrafficPage).validate_json(record.data)
        except ValidationError:
            raise InputError(message("its FIX messages cannot be read"), store.path) from None


def is_routine(passage: Passage) -> bool:
    """A heartbeat, a book, or a test request that only marks a place: they would bury the rest."""
    return bool(_ROUTINE.match(passage.raw))


class Traffic:
    def __init__(self, host: Host) -> None:
        # Each only grows, until a shorter list takes its place.
        self.latest: list[Passage] = []
        self.notable: list[Passage] = []  # without the routine
        self.listeners: list[Callable[[Passage], object]] = []
        self.count = 0  # of those shown so far
        self._host = host
        host.show_port(self)
        self._unkept = [TrafficPage([], [], [], {}, {})]

    def add(
        self, session: str, way: Way, raw: bytes, about: About = NO_ORDER, kept: bool = True
    ) -> None:
        shown = _PASSWORD.sub(b"\x01\\1=***", raw) if way == "in" else raw
        self._add(session, way, shown, about, None, kept)

    def note(self, session: str, note: Why, kept: bool = True, blames: bool = False) -> None:
        self._add(session, "note", b"", NO_ORDER, note, kept, blames)

    def show(self, passage: Passage) -> None:
        self.count += 1
        self.latest = _with(self.latest, passage)
        if not is_routine(passage):
            self.notable = _with(self.notable, passage)

    def since(self, place: int, desk: str) -> Iterator[LineMessage]:
        first = max(place, self.count - len(self.latest))
        shown = self.latest[len(self.latest) - self.count + first :]
        for at, (time, _, session, way, raw, *_) in enumerate(shown, first + 1):
            if way in ("in", "out") and desk in (SUPERVISOR, session.removesuffix(DROP)):
                yield LineMessage(at, time, session, way, readable_pairs(raw))

    def _add(
        self,
        session: str,
        way: Way,
        raw: bytes,
        about: About,
        note: Why | None,
        kept: bool,
        blames: bool = False,
    ) -> None:
        host = self._host
        entry = host.recording.journal.entries if host.recording else 0
        now = (host.recording or host).simulation.now  # The live one, while the past is shown.
        self.show(passage := Passage(now, entry, session, way, raw, *about, note, blames))
        for listener in self.listeners:
            listener(passage)
        if not kept or not host.recording:
            return
        if way == "out" and (shorter := _ENTRIES.match(raw)):
            passage = passage._replace(raw=shorter[0])
        if len(self._unkept[-1].passages) == _PAGE_SIZE:
            self._unkept.append(TrafficPage([], [], [], {}, {}))
        self._unkept[-1].passages.append(passage)

    def asked(self, request: OrderRequest) -> None:
        if len(self._unkept[-1].requests) == _PAGE_SIZE:
            self._unkept.append(TrafficPage([], [], [], {}, {}))
        self._unkept[-1].requests.append(request)

    def forget(self, session: str) -> None:
        self._unkept.append(TrafficPage([session], [], [], {}, {}))

    @property
    def is_behind(self) -> bool:
        return any(self._unkept[-1])

    def keep(self, numbers: dict[str, tuple[int, int]], heard: dict[str, int]) -> None:
        unkept, self._unkept = self._unkept, [TrafficPage([], [], [], {}, {})]
        if not (recording := self._host.recording):
            return
        unkept[-1] = unkept[-1]._replace(numbers=numbers, heard=heard)
        with recording.journal.together():
            for page in filter(any, unkept):
                recording.journal.keep(CHANNEL, 0, adapter(TrafficPage).dump_json(page))


def _with(shown: list[Passage], passage: Passage) -> list[Passage]:
    shown.append(passage)
    return shown[-SHOWN:] if len(shown) > 2 * SHOWN else shown
