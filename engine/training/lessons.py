"""What a drill and a demo are made of, once their values have been drawn."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final, NamedTuple, TypeAlias

from engine.basics.terms import Side
from engine.basics.why import Source
from engine.messages.commands import JnetOrder
from engine.scenario.reading import Scenario, Step
from engine.training.values import Values

# What a demo's scene can light up, each with what the stage shows if the scene names no picture.
PANELS: Final = {
    "market": ("market",),
    "chart": ("chart",),
    "ladder": ("ladder", "why"),
    "ticket": ("ladder", "orders"),
    "why": ("ladder", "why"),
    "tape": ("ladder", "tape"),
    "orders": ("orders",),
    "fills": ("ladder", "fills"),
    "positions": ("positions",),
    "jnet": ("flow",),
    "give_up": ("flow",),
    "messages": ("messages",),
}
PICTURES: Final = (
    "chart", "ladder", "spread", "why", "chain", "account", "flow", "tape", "market", "stops",
    "orders", "fills", "positions", "expiry", "messages",
)  # fmt: skip
_HEADLINE_LASTS: Final = timedelta(hours=2)


class Text(NamedTuple):
    """Plain words, in both languages. Where a file gives only one, it stands for both."""

    en: str = ""
    ja: str = ""

    def to(self, language: str) -> str:
        return self.ja if language == "ja" else self.en


class StagedBook(NamedTuple):
    """Other firms' orders in one contract, as lots on successive ticks from the best price."""

    line: int
    symbol: str
    bid: Decimal | None
    ask: Decimal | None  # a tick above the bid if absent
    bids: list[int]
    asks: list[int]
    market_bids: int
    market_asks: int


class StagedOrder(NamedTuple):
    side: Side
    price: Decimal | None
    qty: int


Move: TypeAlias = Step | StagedBook


class Goal(NamedTuple):
    """Something that a task wants of the desk, by whatever route."""

    kind: str
    terms: dict[str, tuple[object, ...]]  # the values that are right; other terms are free
    qty: int | None  # 0 for none left; None where lots do not come into it
    worst_price: Decimal | None = None  # of a fill
    keep_priority: bool = False


class Question(NamedTuple):
    answer: str  # a number, a date or a word; of choices, the right one's place from 1
    choices: list[Text]
    paper: StagedBook | None  # a book to work on, which the ladder would give away
    places: tuple[int, ...] = ()  # of the choices in the file, from 1
    either_sign: bool = False  # The answer is a size, such as a loss, which screens show negative.


@dataclass(frozen=True)
class Task:
    line: int
    say: Text
    contract: str
    steps: list[Move]  # played before the task is given
    goals: list[Goal]
    question: Question | None
    answer: list[Move]  # the model answer
    then: list[Move]  # played once it is done
    hints: list[Text]
    lesson: Text
    source: Source
    not_before: datetime | None
    deadline: datetime | None
    working: Text  # how the answer is reached
    skills: list[str]
    agreed: Goal | None  # a deal that is not to be entered, for naming the faults of one that is


class Scene(NamedTuple):
    say: Text
    light: str | None
    contract: str
    desk: str
    steps: list[Move]
    lasts: int = 0  # real seconds, over which its waits and jumps are shown
    ticket: JnetOrder | None = None  # typed into the J-NET ticket, and not sent
    picture: tuple[str, ...] = ()  # on the stage, from left to right
    customer: str = ""  # whose account that shows
    meanwhile: Text | None = None  # said while it lasts, so that `say` gives nothing away


class Headline(NamedTuple):
    time: datetime
    say: Text


@dataclass(frozen=True)
class Lesson:
    scenario: Scenario  # the market's set-up
    steps: list[Move]
    seed: int
    title: Text
    briefing: Text
    desk: str
    contract: str
    values: Values

    @property
    def name(self) -> str:
        return self.scenario.path.stem


@dataclass(frozen=True)
class Drill(Lesson):
    tasks: list[Task]
    pass_mark: int
    minutes: int | None  # An exam has a time limit, and neither hints nor second tries.


@dataclass(frozen=True)
class Demo(Lesson):
    scenes: list[Scene]
    headlines: tuple[Headline, ...] = ()  # in order of time

    def headline_at(self, now: datetime) -> Headline | None:
        """The latest, until it is stale."""
        latest = next((one for one in reversed(self.headlines) if one.time <= now), None)
        return latest if latest and now - latest.time < _HEADLINE_LASTS else None

    @property
    def narrations(self) -> list[Text]:
        texts = (text for scene in self.scenes for text in (scene.meanwhile, scene.say) if text)
        return [self.briefing, *texts]
