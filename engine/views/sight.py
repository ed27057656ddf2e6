"""What makes a function a view: something that a connection can ask."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime
from typing import (
    Annotated,
    Any,
    Concatenate,
    Final,
    Generic,
    NamedTuple,
    ParamSpec,
    Protocol,
    TypeAlias,
    TypeVar,
    cast,
    get_args,
    get_origin,
    get_type_hints,
)

from pydantic import PlainSerializer, PlainValidator

from engine.basics.prices import Price
from engine.basics.why import Refusal
from engine.messages.commands import Command
from engine.rulebook.products import Product
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.depth_history import DepthHistory
from engine.views.history import Candle, Tape

P = ParamSpec("P")
A = TypeVar("A")

SUPERVISOR: Final = ""  # in place of a desk's name

# In an answer. It travels as its code, and is read with the rulebook as pydantic's context.
ProductOf: TypeAlias = Annotated[
    Product,
    PlainValidator(lambda code, info: info.context.products[code]),
    PlainSerializer(lambda product: product.code),
]


class Surroundings(Protocol):
    """What the simulation knows, and the exchange does not."""

    @property
    def tapes(self) -> Mapping[str, Tape]: ...

    @property
    def held_ids(self) -> set[str]: ...

    @property
    def depths(self) -> DepthHistory: ...

    def is_slow(self, desk: str) -> bool: ...

    def on_the_way(self, desk: str) -> tuple[Command, ...]: ...

    def previous_session(self, future: Contract) -> tuple[Candle, ...]: ...

    def forward_price(self, option: Contract) -> Price: ...


class LineMessage(NamedTuple):
    """One that has passed through the FIX port."""

    place: int  # among all since the port opened
    time: datetime
    session: str
    way: str  # `in` from the client, or `out` to it
    tags: tuple[tuple[str, str], ...]


class PortLog(Protocol):
    count: int

    def since(self, place: int, desk: str) -> Iterator[LineMessage]: ...


class Sight(NamedTuple):
    """The market as one party sees it. The host names the desk, never the one who asks."""

    market: Market
    desk: str
    around: Surroundings
    port: PortLog | None = None


class View(Generic[P, A]):
    """Its answer is frozen: a tuple of rows, or one value that may be None.

    `nothing`, the empty answer, stands in where it is refused or has yet to arrive.
    """

    def __init__(self, work: Callable[Concatenate[Sight, P], A], supervisors: bool) -> None:
        self.name, self.work, self._supervisors = work.__name__, work, supervisors
        hints = get_type_hints(work, include_extras=True)
        self.answer_type: Any = hints.pop("return")
        self.argument_types: tuple[Any, ...] = tuple(hints.values())[1:]
        is_rows = get_origin(self.answer_type) is tuple
        assert is_rows or type(None) in get_args(self.answer_type), self.name
        assert self.name not in VIEWS, self.name
        self.nothing = cast(A, () if is_rows else None)
        VIEWS[self.name] = self

    def __call__(self, sight: Sight, /, *args: P.args, **kwargs: P.kwargs) -> A:
        if self._supervisors and sight.desk != SUPERVISOR:
            return self.nothing
        try:
            with sight.market.looking():
                return self.work(sight, *args, **kwargs)
        except Refusal:
            return self.nothing


VIEWS: Final[dict[str, View[..., Any]]] = {}


def view(work: Callable[Concatenate[Sight, P], A]) -> View[P, A]:
    """For any party. It must show nothing of a desk other than `sight.desk`."""
    return View(work, supervisors=False)


def supervisors_view(work: Callable[Concatenate[Sight, P], A]) -> View[P, A]:
    return View(work, supervisors=True)
