"""The built-in market, which needs no file."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from math import exp
from typing import Final

from engine.basics.clock import at
from engine.basics.prices import decimal, units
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


def built_in_setup(
    rules: Rulebook, start: datetime, seed: int, model: CrowdModel = LATEST_CROWD
) -> Setup:
    """The crowd is on, and the other desks accept. An earlier model keeps its own market."""
    index = {code: terms.level for code, terms in rules.underlyings.items()}
    desks = dict.fromkeys(rules.desks, _ACCEPT)
    setup = Setup(start, index, crowd="normal", seed=seed, desks=desks, crowd_model=model)
    if model < 3:  # It has no curve of its own, and there were no sample customers.
        return replace(setup, reference=_carried_references(rules, start))
    accounts = tuple(sample._replace(by=desk) for desk in rules.desks for sample in _CUSTOMERS)
    return replace(setup, accounts=accounts)


def _carried_references(rules: Rulebook, start: datetime) -> dict[str, Decimal]:
    references = {}
    for code, product in rules.products.items():
        terms = rules.underlyings[product.underlying]
        if product.kind == "option" or product.listing.rolling or not terms.carry:
            continue
        day = rules.hours_of(product).trading_day(start, rules.calendar)
        grid = rules.products[product.follows or code].grid
        for series in rules.series(product, day):
            carried = units(terms.level) * exp(terms.carry * (series.last_day - day).days / 365)
            references[f"{code}-{series.name}"] = decimal(grid.nearest(round(carried)))
    return references
