"""Prices and money: integers inside the engine, `Decimal` at its edges."""

from decimal import Decimal
from functools import lru_cache
from typing import Final, TypeAlias

SCALE: Final = 10_000  # J-NET 3(1) prices go down to 1/10,000.
Price: TypeAlias = int
Money: TypeAlias = int

_MOST_DIGITS: Final = 15


@lru_cache(maxsize=1 << 14)
def exact_units(value: Decimal | int) -> Price | None:
    """`value` at the engine's scale, or None if the scale cannot hold it."""
    number = Decimal(value)
    if not number.is_finite() or (number and abs(number.adjusted()) > _MOST_DIGITS):
        return None
    numerator, denominator = number.as_integer_ratio()
    whole, rest = divmod(numerator * SCALE, denominator)
    return None if rest else whole


@lru_cache(maxsize=1 << 14)
def units(value: Decimal | int) -> Price:
    """`value` at the engine's scale, to the nearest unit."""
    return round(value * SCALE)


@lru_cache(maxsize=1 << 14)
def decimal(price: Price) -> Decimal:
    return Decimal(price) / SCALE


@lru_cache(maxsize=1 << 12)
def price_text(price: Price, decimals: int) -> str:
    return grouped(decimal(price), decimals)


def optional_decimal(price: Price | None) -> Decimal | None:
    return None if price is None else decimal(price)


def places(value: Decimal) -> int:
    """How many decimals `value` needs."""
    return max(0, -int(value.normalize().as_tuple().exponent))


def grouped(value: Decimal | int, at_least: int = 0) -> str:
    """`65,010`: thousands separated, with no digit rounded away."""
    number = Decimal(value)
    if not number.is_finite() or abs(number.adjusted()) > 2 * _MOST_DIGITS:
        return str(number)
    return f"{number:,.{max(at_least, places(number))}f}"
