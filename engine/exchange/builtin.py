"""The built-in market, which needs no file."""

from datetime import date, datetime, time, timedelta
from math import exp
from typing import Final

from engine.basics.clock import at
from engine.basics.prices import decimal, units
from engine.basics.terms import Answer
from engine.exchange.opening import CrowdModel, Setup
from engine.rulebook.catalogue import Rulebook

# Before the opening auction, with time to place, move and cancel ahead of the non-cancel minute.
FIRST_SIGHT: Final = time(8, 42, 30)
RUN_UP: Final = timedelta(seconds=20)  # in which the crowd fills the books
LATEST_CROWD: Final[CrowdModel] = 2
_ACCEPT: Final[Answer] = "accept"


def first_sight(rules: Rulebook, today: date) -> datetime:
    return at(rules.calendar.preceding(today), FIRST_SIGHT)


def built_in_setup(rules: Rulebook, start: datetime, seed: int) -> Setup:
    """The crowd is on, months differ by their cost of carry, and the other desks accept."""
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
    index = {code: terms.level for code, terms in rules.underlyings.items()}
    desks = dict.fromkeys(rules.desks, _ACCEPT)
    return Setup(
        start, index, references, crowd="normal", seed=seed, desks=desks, crowd_model=LATEST_CROWD
    )
