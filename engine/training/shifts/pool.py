"""Draws a shift's situations from the pool, so that no two seeds give the same shift."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Final

from engine.messages.fields import parse_flag
from engine.scenario.nodes import read_nodes
from engine.scenario.tree import Node
from engine.training.parts import Fields, whole
from engine.training.results.certificate import TOP_PRESSURE
from engine.training.values import Values
from resources import FOLDER

POOL: Final = FOLDER / "shifts" / "pool" / "situations.yaml"

# By pressure: the least and the most seconds from one situation to the next.
_GAPS: Final = {1: (60, 90), 2: (50, 80), 3: (45, 70)}
_FIRST: Final = 5  # second
_CLOSING: Final = 100  # seconds at the end, by which every situation is over
_FIELDS: Final = ("pressure", "always", "alone", "lasts", "values", "customers", "steps", "script")


@cache
def situations() -> dict[str, Node]:
    return read_nodes(POOL).fields()


def draw_situations(
    values: Values, pressure: int, seconds: int, desk: str, firms: Sequence[str], is_alone: bool
) -> Iterator[tuple[int, Fields]]:
    """Each with the second at which it begins, and with values of its own. None comes twice."""
    pool = {name: Fields(node, *_FIELDS) for name, node in situations().items() if name != "values"}
    level = whole(1, TOP_PRESSURE)
    left = [
        one
        for one in sorted(pool.values(), key=lambda _: values.draw(1 << 30))
        if (one.get("pressure", level) or 1) <= pressure
        and (is_alone or not one.get("alone", parse_flag))
    ]
    least, most = _GAPS[pressure]
    starts = [_FIRST]
    while (second := starts[-1] + least + values.draw(most - least + 1)) < seconds - _CLOSING:
        starts.append(second)

    def take(second: int, one: Fields) -> bool:
        if is_fit := second + (one.get("lasts", whole(1, 3600)) or 90) <= seconds - _CLOSING:
            left.remove(one)
            placed[second] = one
        return is_fit

    placed: dict[int, Fields] = {}
    for one in [one for one in left if (one.get("always", level) or TOP_PRESSURE + 1) <= pressure]:
        free = sorted((s for s in starts if s not in placed), key=lambda _: values.draw(1 << 30))
        any(take(second, one) for second in free)
    for second in reversed(starts):  # The short ones are kept for the end.
        if second not in placed:
            any(take(second, one) for one in [*left])
    for second, one in sorted(placed.items()):
        given = {"desk": desk, "firm": firms[values.draw(len(firms))]}
        values.define(
            one.node._replace(value={k: one.node._replace(value=v) for k, v in given.items()})
        )
        values.define(situations()["values"])
        if "values" in one:
            values.define(one["values"])
        parts = {name: node for name, node in one.given.items() if name != "values"}
        yield second, Fields(values.fill(one.node._replace(value=parts)))
