"""What the crowd remembers between turns. Its orders are in the exchange's books."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from random import Random
from typing import Final, NamedTuple, TypeAlias
from zlib import crc32

from engine.basics.terms import Mood
from engine.messages.commands import Command
from engine.messages.events import Event

MAKERS: Final = ("MAKER1", "MAKER2", "MAKER3")
NOISE: Final = ("NOISE1", "NOISE2")
TREND: Final = "TREND"

Send: TypeAlias = Callable[[Command], list[Event]]


class Temper(NamedTuple):
    pace: float
    volatility: float
    size: float


TEMPERS: Final[dict[Mood, Temper]] = {
    "off": Temper(1, 0, 1),
    "quiet": Temper(0.3, 0.25, 1.2),
    "normal": Temper(1, 0.55, 1),
    "volatile": Temper(1.8, 1.6, 0.6),
}


@dataclass
class Drift:
    """An underlying's recent course."""

    trend: float = 0.0  # in standard deviations; momentum traders follow it
    panic_until: datetime | None = None  # after a shock, the crowd does not spare the breakers


@dataclass
class CrowdState:
    mood: Mood
    seed: int
    orders_sent: int = 0
    # A heap of times and symbols, in which "" stands for the underlyings.
    turns: list[tuple[datetime, str]] = field(default_factory=list)
    # The symbols that have a turn; false while the crowd is taking its orders out of one.
    active: dict[str, bool] = field(default_factory=dict)
    watched: list[str] = field(default_factory=list)
    requested: dict[str, datetime] = field(default_factory=dict)  # quoted until then
    drifts: dict[str, Drift] = field(default_factory=dict)
    # A future's distance from its underlying, as a rate for each day that it has left.
    carry: dict[str, float] = field(default_factory=dict)

    def reseed(self, random: Random, subject: str, now: datetime) -> Random:
        random.seed(self.seed << 80 | crc32(subject.encode()) << 48 | round(now.timestamp() * 1000))
        return random

    def panics(self, underlying: str, now: datetime) -> bool:
        drift = self.drifts.get(underlying)
        return bool(drift and drift.panic_until and now < drift.panic_until)

    def next_id(self) -> str:
        self.orders_sent += 1
        return f"~{self.orders_sent}"
