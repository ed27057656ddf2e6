"""The broker's figures: margin, calls and fees. None of them is a rule of OSE."""

from decimal import Decimal
from typing import Annotated

from pydantic import Field

from engine.rulebook.figures import Amount, Count, Figure, Model, TimeOfDay
from engine.rulebook.products import Code

Yen = Annotated[Decimal, Field(ge=0, lt=10**9, decimal_places=4)]


class Percent(Figure):
    value: Annotated[Decimal, Field(gt=0, le=100)]


class Scenarios(Figure):
    value: Annotated[int, Field(ge=10, le=20_000)]


class Fee(Figure):
    """For one lot: so many yen, or a `percent` of its premium from `yen` up to `most`."""

    yen: Yen = Decimal(0)
    percent: Annotated[Decimal, Field(ge=0, le=100)] = Decimal(0)
    most: Yen | None = None


class ByTheLot(Figure):
    """The futures whose margin is one figure a lot, outside the scenarios."""

    groups: tuple[str, ...] = ()
    products: tuple[Code, ...] = ()


class BrokerRules(Model):
    scenarios: Scenarios
    worst_percent: Percent
    scenario_days: Count
    fall_percent: Amount
    volatility_percent: Percent
    month_percent: Percent
    memory_percent: Percent
    lot_deviations: Amount
    by_the_lot: ByTheLot
    call_due: TimeOfDay
    exchange_fees: dict[Code, Fee]
    clearing_fees: dict[Code, Fee]
    commissions: dict[Code, Fee]

    @property
    def worst(self) -> int:
        """How many scenarios make up the margin."""
        return max(1, int(self.scenarios.value * self.worst_percent.value / 100))
