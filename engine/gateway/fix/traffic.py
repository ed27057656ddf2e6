"""All that passes through the port: for the screen, and in the recording for a restart."""

import re
from collections import deque
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Annotated, Final, Literal, NamedTuple, TypeAlias

from pydantic import PlainSerializer, PlainValidator, ValidationError

from engine.basics.errors import InputError, message
from engine.basics.why import Why
from engine.messages.codec import Tagged, adapter
from engine.recording import Recording

CHANNEL: Final = "fix"
SHOWN: Final = 5000  # the latest passages, on screen
_PAGE_SIZE: Final = 400  # passages, which keeps the largest page within a record
_PASSWORD: Final = re.compile(rb"\x01(554|925)=[^\x01]*")
# The entries of market data are not recorded: they follow from the market, and are never resent.
_ENTRIES: Final = re.compile(rb"(\x0135=[Wy]\x01.*?\x01(?:268|146)=\d+\x01).*", re.DOTALL)

# `away` took its number while the client was not logged on. A `note` is no message.
Way: TypeAlias = Literal["in", "out", "away", "note"]
Raw: TypeAlias = Annotated[
    bytes,
    PlainValidator(lambda text: str(text).encode("latin-1")),
    PlainSerializer(lambda raw: raw.decode("latin-1")),
]


class Passage(NamedTuple):
    time: datetime  # by the market's clock
    session: str
    way: Way
    raw: Raw
    order: str = ""  # the exchange's id of the order that it is about
    note: Why | None = None


class Request(NamedTuple):
    """A command that a message asked for."""

    after: int  # how many events about the desk's orders had come
    command: Tagged
    name: str  # the ClOrdID
    former: str = ""  # the OrigClOrdID
    mass: bool = False


class Page(NamedTuple):
    """One record, written with the commands that its messages gave."""

    forgotten: list[str]  # sessions whose earlier messages can no longer be resent
    passages: list[Passage]
    requests: list[Request]
    numbers: dict[str, tuple[int, int]]  # by session: the next in, and the next out
    heard: dict[str, int]  # by desk: how many events about its orders have been reported


def pages(recording: Recording) -> Iterator[Page]:
    for record in recording.store.records(CHANNEL):
        try:
            yield adapter(Page).validate_json(record.data)
        except ValidationError:
            cause = message("its FIX messages cannot be read")
            raise InputError(cause, recording.store.path) from None


class Traffic:
    def __init__(self, now: Callable[[], datetime]) -> None:
        self.latest: deque[Passage] = deque(maxlen=SHOWN)
        self.count = 0  # of all that `latest` has held
        self._now = now
        self._unkept = [Page([], [], [], {}, {})]

    def add(self, session: str, way: Way, raw: bytes, order: str = "", kept: bool = True) -> None:
        self._add(
            Passage(self._now(), session, way, _PASSWORD.sub(b"\x01\\1=***", raw), order), kept
        )

    def note(self, session: str, note: Why, kept: bool = True) -> None:
        self._add(Passage(self._now(), session, "note", b"", note=note), kept)

    def show(self, passages: list[Passage]) -> None:
        self.latest += passages
        self.count += len(passages)

    def _add(self, passage: Passage, kept: bool) -> None:
        self.show([passage])
        if not kept:
            return
        if passage.way == "out" and (shorter := _ENTRIES.search(passage.raw)):
            passage = passage._replace(raw=passage.raw[: shorter.end(1)])
        if len(self._unkept[-1].passages) == _PAGE_SIZE:
            self._unkept.append(Page([], [], [], {}, {}))
        self._unkept[-1].passages.append(passage)

    def asked(self, request: Request) -> None:
        if len(self._unkept[-1].requests) == _PAGE_SIZE:
            self._unkept.append(Page([], [], [], {}, {}))
        self._unkept[-1].requests.append(request)

    def forget(self, session: str) -> None:
        self._unkept.append(Page([session], [], [], {}, {}))

    @property
    def is_behind(self) -> bool:
        return any(self._unkept[-1])

    def keep(
        self,
        recording: Recording | None,
        numbers: dict[str, tuple[int, int]],
        heard: dict[str, int],
    ) -> None:
        unkept, self._unkept = self._unkept, [Page([], [], [], {}, {})]
        if not recording:
            return
        unkept[-1] = unkept[-1]._replace(numbers=numbers, heard=heard)
        with recording.journal.together():
            for page in filter(any, unkept):
                recording.journal.keep(CHANNEL, 0, adapter(Page).dump_json(page))
