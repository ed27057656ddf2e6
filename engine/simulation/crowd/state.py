"""What the crowd remembers between turns. Its orders are in the exchange's books."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from math import pi, sin, sqrt
from random import Random
from typing import Final, NamedTuple, TypeAlias
from zlib import crc32

from engine.basics.prices import Price
from engine.basics.terms import Mood, Side
from engine.exchange.opening import Bars
from engine.messages.commands import Command, Provoke
from engine.messages.events import Event

MAKERS: Final = ("MAKER1", "MAKER2", "MAKER3")
NOISE: Final = ("NOISE1", "NOISE2")
TREND: Final = "TREND"
STRESS_HALVES: Final = timedelta(minutes=2)
FEAR_HALVES: Final = timedelta(days=2)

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


class PriceMove(NamedTuple):
    """A staged move of one underlying."""

    start: datetime
    seconds: float
    size: float  # a logarithm, as is `fear`
    fear: float  # the rise in its options' volatility
    stress: float  # from 0 to 1
    path: tuple[float, ...] = ()  # its progress at even intervals, if it has a way of its own

    @property
    def end(self) -> datetime:
        return self.start + timedelta(seconds=self.seconds)

    def progress(self, now: datetime) -> float:
        """From 0 to 1: along its path, or in three waves with small rebounds between them."""
        passed = (now - self.start).total_seconds()
        if passed >= self.seconds:
            return 1
        share = passed / self.seconds
        if self.path:
            leg, part = divmod(share * (len(self.path) - 1), 1)
            return self.path[int(leg)] * (1 - part) + self.path[int(leg) + 1] * part
        return share + 0.075 * sin(5 * pi * share - pi) * sqrt(sin(pi * share))

    def fear_at(self, now: datetime) -> float:
        return self.fear * self.progress(now) * self._left(now, FEAR_HALVES)

    def stress_at(self, now: datetime) -> float:
        return self.stress * self._left(now, STRESS_HALVES)

    def _left(self, now: datetime, half_life: timedelta) -> float:
        return float(0.5 ** max(0, (now - self.end) / half_life))


class Storm(NamedTuple):
    """The wild prices that follow a large move."""

    start: datetime
    strength: float  # its first volatility, as a multiple of the usual; negative for a contrary one


class Opening(NamedTuple):
    """A future as the market began: enough to draw its past again."""

    price: Price
    share: float  # of its product's volume
    lower: Price
    upper: Price


class StagedEvent(NamedTuple):
    """A halt that the market is being led up to."""

    due: datetime
    command: Provoke
    limit: Price  # as it stood when the cue was given


@dataclass
class Drift:
    """An underlying's recent course."""

    trend: float = 0.0  # in standard deviations; momentum traders follow it
    panic_until: datetime | None = None  # after a shock, the crowd does not spare the breakers
    # The rest is for a model in which it has a course.
    first: Price = 0  # as the market began
    told: Price = 0  # to the exchange, last
    base: float = 0.0  # the logarithm from which chance and the moves are counted
    moves: list[PriceMove] = field(default_factory=list)
    bold_until: datetime | None = None  # the crowd spares the DCB, but goes to the price limits
    heavy: tuple[Side, datetime] | None = None  # the side that outweighs the other until then
    # And this is for model 3.
    storms: list[Storm] = field(default_factory=list)
    flow: tuple[float, ...] = ()  # the desks' net buying that is still felt, at each pace of decay
    flowed: datetime | None = None  # when it stood so
    fear_told: float = 0.0  # as of `told`, so that all its options are priced alike

    def note_step(self, deviations: float) -> None:
        self.trend = 0.95 * self.trend + 0.3 * deviations

    def fear(self, now: datetime) -> float:
        return sum(move.fear_at(now) for move in self.moves)

    def moves_after(self, moment: datetime) -> bool:
        return any(move.end > moment for move in self.moves)

    def to_come(self, now: datetime) -> float:
        return sum(move.size * (1 - move.progress(now)) for move in self.moves)

    def stress(self, now: datetime) -> float:
        return max((move.stress_at(now) for move in self.moves), default=0)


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
    model_number: int = 1
    began: datetime | None = None
    has_past: bool = False  # as it began with a crowd
    cues: list[StagedEvent] = field(default_factory=list)  # the soonest first
    briefed_for: datetime | None = None  # the exchange's next business, if it has the underlyings
    # By underlying: the logarithm of its price for delivery on each of some days, less the first's.
    curves: dict[str, list[tuple[date, float]]] = field(default_factory=dict)
    traded_until: dict[str, datetime] = field(default_factory=dict)  # each contract's last turn
    heavy_options: dict[str, tuple[Side, datetime]] = field(default_factory=dict)  # as in a Drift
    openings: dict[str, Opening] = field(default_factory=dict)
    bars: Bars | None = None  # which the crowd follows

    def reseed(self, random: Random, subject: str, now: datetime) -> Random:
        random.seed(self.seed << 80 | crc32(subject.encode()) << 48 | round(now.timestamp() * 1000))
        return random

    def next_id(self) -> str:
        self.orders_sent += 1
        return f"~{self.orders_sent}"
