"""The building blocks of rulebook data: figures that say where they come from."""

import re
from datetime import time
from decimal import Decimal
from typing import Annotated, Any, Final, NamedTuple, get_args

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, model_validator

from engine.basics.errors import message
from engine.basics.prices import Price, grouped, units
from engine.basics.terms import Mark

MARKS: Final[tuple[Mark, ...]] = get_args(Mark)
Positive = Annotated[Decimal, Field(gt=0, lt=10**12, decimal_places=4)]


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Figure(Model):
    """Written with one of `rule`, `published` or `assumed`, whose value is the citation."""

    mark: Mark
    cite: str

    @model_validator(mode="before")
    @classmethod
    def _read_mark(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        marks = [mark for mark in MARKS if mark in data]
        if len(marks) != 1:
            raise ValueError(message("needs exactly one of rule, published and assumed"))
        rest = {key: value for key, value in data.items() if key not in marks}
        return {**rest, "mark": marks[0], "cite": data[marks[0]]}


class Amount(Figure):
    value: Positive


class Count(Figure):
    value: Annotated[int, Field(gt=0, lt=10**9)]


class Flag(Figure):
    value: bool


class TimeOfDay(Figure):
    value: time


class Distance(NamedTuple):
    """A distance from a price: `2.00`, `8%` or `30 ticks`."""

    amount: Decimal
    unit: str = ""

    def measure(self, base: Price, tick: Price) -> Price:
        if self.unit == "%":
            return int(self.amount * base / 100)
        return int(self.amount * tick) if self.unit else units(self.amount)

    def __str__(self) -> str:
        gap = " " if self.unit == "ticks" else ""
        return f"{grouped(self.amount)}{gap}{self.unit}"


def _read_distance(text: object) -> Distance:
    found = re.fullmatch(r"(\d{1,9}(?:\.\d{1,4})?) ?(%|ticks)?", str(text), re.ASCII)
    if not found or not Decimal(found[1]):
        raise ValueError(message("{text!r} is not a width such as 2.00, 8% or 30 ticks", text=text))
    return Distance(Decimal(found[1]), found[2] or "")


Width = Annotated[Distance, PlainValidator(_read_distance)]


def tier(top: Distance, below: dict[Decimal, Distance], price: Price) -> Distance:
    """The width for `price`: that of the lowest bound above it, else `top`."""
    bound = min((bound for bound in below if price < units(bound)), default=None)
    return top if bound is None else below[bound]
