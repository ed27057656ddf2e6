"""Stretches of a ladder that are drawn as one row, so that far prices are seen together."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Final, NamedTuple

_SHORTEST: Final = 3  # rungs that are worth folding
_MARGINS: Final = (3, 2, 1, 0)  # rungs left open on each side of a price that matters


class Fold(NamedTuple):
    low: int  # rungs, both inside it
    high: int


def line_of(folds: Sequence[Fold], rung: int) -> int:
    """Lines count upward as rungs do, but a whole fold is one line."""
    return rung - sum(min(rung, high) - low for low, high in folds if rung > low)


def rung_of(folds: Sequence[Fold], line: int) -> int:
    """Of a fold, its lowest."""
    for low, high in folds:
        if line > low:
            line += high - low
    return line


def folds_for(wanted: Sequence[int], quoted: Iterable[int], rows: int) -> tuple[Fold, ...]:
    """Folds what is empty. If the `wanted` rungs then do not fit, what is quoted goes too."""
    for others in (set(quoted), set()):
        for margin in _MARGINS:
            near = {rung + step for rung in wanted for step in range(-margin, margin + 1)}
            gaps = pairwise(sorted(near | others))
            folds = tuple(Fold(low + 1, high - 1) for low, high in gaps if high - low > _SHORTEST)
            if line_of(folds, max(wanted)) - line_of(folds, min(wanted)) < rows - 2:
                return folds
    return folds
