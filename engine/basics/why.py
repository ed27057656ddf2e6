"""Reasons as data: an English sentence with named gaps, the figures for them, and the rule.

The terminal looks the sentence up in the user's language before it fills the gaps.
"""

import re
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple, Protocol, get_args

from engine.basics.clock import stamp
from engine.basics.prices import grouped
from engine.basics.terms import Figures, Mark, RejectReason

_COUNTED: Final = re.compile(
    r"(\{(\w+)(?::,)?\} (?:lot|order|fill|trade|row|second|minute|day))s\b"
)


def fill_gaps(text: str, figures: Mapping[str, object]) -> str:
    """`{qty} lots` becomes `1 lot` where it should."""
    text = _COUNTED.sub(lambda gap: gap[1] if figures[gap[2]] in (1, "1") else gap[0], text)
    return text.format_map(figures)


class Cited(Protocol):
    @property
    def cite(self) -> str: ...
    @property
    def mark(self) -> Mark: ...


class Source(NamedTuple):
    cite: str
    mark: Mark


def rule(cite: str) -> Source:
    return Source(cite, "rule")


def published(cite: str) -> Source:
    return Source(cite, "published")


def assumed(cite: str = "Kitahama") -> Source:
    """Our own choice; `cite` is the rule that leaves it open."""
    return Source(cite, "assumed")


def weakest(first: Cited, *others: Cited) -> Source:
    """For words that rest on several sources: they are no surer than the least sure."""
    least = max((first, *others), key=lambda source: get_args(Mark).index(source.mark))
    cite = first.cite if least.cite in first.cite else f"{first.cite}; {least.cite}"
    return Source(cite, least.mark)


class NamedIds:
    """A figure that names orders or the like, which a seat in a class knows by ids of its own."""

    def __init__(self, *ids: str | None) -> None:
        self.ids = ids

    def __str__(self) -> str:
        return ", ".join(map(str, self.ids))


class Why(NamedTuple):
    text: str
    figures: Figures
    rule: str
    mark: Mark
    holder: str | None = (
        None  # the participant whose position it tells of, and who alone may see it
    )
    id_gaps: tuple[str, ...] = ()  # those filled with `NamedIds`

    def __str__(self) -> str:
        return fill_gaps(self.text, self.figures)


def because(text: str, source: Cited, /, **figures: object) -> Why:
    """`text` must be a literal, so that it can be collected for translation."""
    shown = {name: _shown(figure) for name, figure in figures.items()}
    id_gaps = tuple(name for name, figure in figures.items() if isinstance(figure, NamedIds))
    return Why(text, shown, source.cite, source.mark, None, id_gaps)


def phrase(text: str, /, **figures: object) -> Why:
    """Words that cite no rule."""
    return because(text, Source("", "assumed"), **figures)


def _shown(figure: object) -> str:
    if isinstance(figure, int | Decimal):
        return grouped(figure)
    return stamp(figure) if isinstance(figure, datetime) else str(figure)


class Refusal(Exception):
    """Raised by a check before anything has changed; the exchange answers with a rejection."""

    def __init__(self, reason: RejectReason, why: Why) -> None:
        self.reason, self.why = reason, why
