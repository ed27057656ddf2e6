"""The built-in market, which needs no file."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Final

from engine.basics.clock import at
from engine.basics.terms import Answer
from engine.exchange.opening import CrowdModel, Setup
from engine.messages.commands import OpenAccount
from engine.rulebook.catalogue import Rulebook

# Before the opening auction, with time to place, move and cancel ahead of the non-cancel minute.
FIRST_SIGHT: Final = time(8, 42, 30)
RUN_UP: Final = timedelta(seconds=20)  # in which the crowd fills the books
LATEST_CROWD: Final[CrowdModel] = 3
_ACCEPT: Final[Answer] = "accept"
# Every desk has these customers. Each name says "sample" or "fictional" in both languages.
_CUSTOMERS: Final = (
    OpenAccount("", "DEMO-1", Decimal(500_000_000), "Sample Fund 見本ファンド"),
    OpenAccount("", "DEMO-2", Decimal(30_000_000), "Fictional Trading 架空商事"),
    OpenAccount("", "DEMO-3", Decimal(3_000_000), "Example Farm 例示農園", close_out="auto"),
)


def first_sight(rules: Rulebook, today: date) -> datetime:
    return at(rules.calendar.preceding(today), FIRST_SIGHT)


def built_in_setup(rules: Rulebook, start: datetime, seed: int) -> Setup:
    """The crowd is on, and the other desks accept."""
    index = {code: terms.level for code, terms in rules.underlyings.items()}
    desks = dict.fromkeys(rules.desks, _ACCEPT)
    accounts = tuple(sample._replace(by=desk) for desk in rules.desks for sample in _CUSTOMERS)
    return Setup(
        start,
        index,
        crowd="normal",
        seed=seed,
        desks=desks,
        crowd_model=LATEST_CROWD,
        accounts=accounts,
    )
