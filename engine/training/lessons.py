"""What a drill and a demo are made of, once their values have been drawn."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple, TypeAlias

from engine.basics.terms import Side
from engine.basics.why import Source
from engine.messages.commands import JnetOrder
from engine.scenario.reading import Scenario, Step
from engine.training.values import Values

# What a demo's scene can light up.
PANELS: Final = (
    "market",
    "chart",
    "ladder",
    "ticket",
    "why",
    "tape",
    "orders",
    "fills",
    "positions",
    "jnet",
    "give_up",
    "messages",
)


class Text(NamedTuple):
    """Plain words, in both languages. Where a file gives only one, it stands for both."""

    en: str = ""
    ja: str = ""

    def to(self, language: str) -> str:
        return self.ja if language == "ja" else self.en


class Book(NamedTuple):
    """Other firms' orders in one contract, as lots on successive ticks from the best price."""

    line: int
    symbol: str
    bid: Decimal | None
    ask: Decimal | None  # a tick above the bid if absent
    bids: list[int]
    asks: list[int]
    market_bids: int
    market_asks: int


class Quote(NamedTuple):
    side: Side
    price: Decimal | None
    qty: int


Move: TypeAlias = Step | Book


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
    paper: Book | None  # a book to work on, which the ladder would give away
    places: tuple[int, ...] = ()  # of the choices in the file, from 1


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
