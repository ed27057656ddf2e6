"""Deliverable government bonds: BR 34-4 to 34-8 and the Appendix."""

from calendar import monthrange
from datetime import date
from decimal import ROUND_DOWN, Decimal
from typing import NamedTuple

from engine.basics.why import Why, because, rule
from engine.rulebook.products import Product
from engine.rulebook.recipes import add_months
from engine.state.ledger import Bond


class Standard(NamedTuple):
    """The standardised bond of BR 4-2, and the bonds that may stand for it."""

    coupon: Decimal
    years: int
    shortest: int  # months to maturity
    too_long: int
    seasoning: int  # months since issue


def standard_of(product: Product) -> Standard | None:
    terms = product.delivery
    if not (terms and terms.coupon and terms.years and terms.maturity_months):
        return None
    return Standard(terms.coupon, terms.years, *terms.maturity_months, terms.issued_months_before)


def _months(start: date, end: date) -> int:
    """Note 2 of the Appendix counts in months, so a delivery moved by a holiday changes nothing."""
    return (end.year - start.year) * 12 + end.month - start.month


def fault(standard: Standard, bond: Bond, delivery: date) -> Why | None:
    """Why a bond is not deliverable: BR 34-4."""
    for day in (delivery, bond.issued):
        if not standard.shortest <= (left := _months(day, bond.matures)) < standard.too_long:
            return because(
                "On {day} this bond has {left} months to run. A deliverable one has at least "
                "{least} and fewer than {most}, both when issued and when delivered.",
                rule("BR 34-4"),
                day=day,
                left=left,
                least=standard.shortest,
                most=standard.too_long,
            )
    if _months(bond.issued, delivery) < standard.seasoning:
        return because(
            "This bond was issued on {issued}. A deliverable one was issued at least {months} "
            "months before the month of delivery, which is on {day}.",
            rule("BR 34-4"),
            issued=bond.issued,
            months=standard.seasoning,
            day=delivery,
        )
    return None


def _cut(value: Decimal, places: int = 10) -> Decimal:
    return value.quantize(Decimal(10) ** -places, ROUND_DOWN)


def conversion_factor(standard: Standard, bond: Bond, delivery: date) -> Decimal:
    """The Appendix, whose last sign is a minus and whose maturity counts half-years."""
    rate, months = standard.coupon / 100, _months(delivery, bond.matures)
    payments = -(-months // 6)
    to_next = months - 6 * (payments - 1)
    if months > 12 * standard.years >= 120 and _last_coupon(bond, delivery) <= bond.issued:
        payments, to_next = payments + 1, to_next - 6  # Note 5: before the first interest.
    growth = 1 + rate / 2
    at_maturity = _cut(_cut(bond.coupon / rate) * (_cut(growth**payments) - 1)) + 100
    discounted = _cut(at_maturity / (_cut(growth ** (Decimal(months) / 6)) * 100))
    return _cut(discounted - _cut(bond.coupon * (6 - to_next) / 1200), 6)


def _last_coupon(bond: Bond, day: date) -> date:
    """Interest is paid every six months, on the day of the month on which the bond matures."""
    back = 6 * (_months(day, bond.matures) // 6)
    while True:
        month = add_months(bond.matures, -back)
        paid = month.replace(day=min(bond.matures.day, monthrange(month.year, month.month)[1]))
        if paid <= day:
            return paid
        back += 6


def accrued_interest(bond: Bond, face: int, delivery: date) -> int:
    """BR 34-8. Assumed: actual days over 365, rounded down to the yen."""
    days = (delivery - max(bond.issued, _last_coupon(bond, delivery))).days
    return int(face * bond.coupon * days / 36500)


def invented(standard: Standard, coupon: Decimal, delivery: date) -> Bond:
    """The shortest deliverable bond, for a seller that names none."""
    matures = add_months(delivery, standard.shortest).replace(day=20)
    return Bond(coupon, matures.replace(year=matures.year - standard.years), matures)
