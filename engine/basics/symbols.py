"""Contract symbols: NK225F-202703, NK225E-202703-C-65000 and NK225F-202703/202706."""

import re
from decimal import Decimal
from typing import Final, NamedTuple, cast

from engine.basics.prices import Price, decimal, units
from engine.basics.terms import Right

_SYMBOL: Final = re.compile(
    r"([A-Z][A-Z0-9_]*)-([A-Z0-9]+)(?:/([A-Z0-9]+)|-([CP])-(\d{1,9}(?:\.\d{1,4})?))?", re.ASCII
)


class Symbol(NamedTuple):
    product: str
    series: str
    far: str | None = None
    right: Right | None = None
    strike: Price = 0

    def __str__(self) -> str:
        if self.right:
            return f"{self.product}-{self.series}-{self.right}-{decimal(self.strike):f}"
        return f"{self.product}-{self.series}" + (f"/{self.far}" if self.far else "")


def parse_symbol(text: str) -> Symbol | None:
    found = _SYMBOL.fullmatch(text)
    if not found:
        return None
    product, series, far, right, strike = found.groups()
    return Symbol(product, series, far, cast(Right | None, right), units(Decimal(strike or 0)))


def spelled(text: str) -> str:
    """The exchange's own spelling, in which a strike of 135.50 is 135.5."""
    return str(parse_symbol(text) or text)
