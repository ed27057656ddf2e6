from datetime import date
from decimal import Decimal

import pytest

from engine.clearing import bonds
from engine.rulebook.loading import load_rulebook
from engine.state.ledger import Bond

DELIVERY = date(2016, 3, 20)


def standard(code):
    return bonds.standard_of(load_rulebook().products[code])


def bond(coupon, issued, matures):
    return Bond(Decimal(coupon), date.fromisoformat(issued), date.fromisoformat(matures))


@pytest.mark.parametrize(
    ("terms", "published"),
    [
        (("0.6", "2013-03-21", "2023-03-20"), "0.695006"),
        (("0.8", "2013-06-20", "2023-06-20"), "0.697881"),
        (("0.3", "2015-12-21", "2025-12-20"), "0.583818"),
    ],
)
def test_conversion_factors_are_the_published_ones(terms, published):
    assert bonds.conversion_factor(standard("JGBLF"), bond(*terms), DELIVERY) == Decimal(published)


@pytest.mark.parametrize(
    ("code", "issued", "matures", "deliverable"),
    [
        ("JGBLF", "2013-03-20", "2023-03-20", True),  # seven years exactly
        ("JGBLF", "2013-02-20", "2023-02-20", False),
        ("JGBLF", "2012-03-20", "2023-03-20", False),  # eleven years when it was issued
        ("JGBLF", "2015-12-31", "2025-12-20", True),  # issued three months before
        ("JGBLF", "2016-01-04", "2025-12-20", False),
        ("JGBMF", "2015-03-20", "2020-03-20", True),
        ("JGBMF", "2015-06-20", "2020-09-20", False),  # five years and three months at issue
        ("JGBSLF", "2015-06-20", "2035-06-20", True),  # 19 years and three months
        ("JGBSLF", "2015-12-20", "2035-12-20", False),  # four months are needed here
    ],
)
def test_deliverable_bonds(code, issued, matures, deliverable):
    fault = bonds.fault(standard(code), bond("1", issued, matures), DELIVERY)
    assert (fault is None) == deliverable


@pytest.mark.parametrize(
    ("matures", "yen"),
    [
        ("2023-03-20", 0),  # BR 34-8: none on a coupon date
        ("2023-06-20", 182_000),  # 91 days at 2,000 yen
        ("2023-08-31", 40_000),  # 20 days from 29 February
    ],
)
def test_accrued_interest(matures, yen):
    assert bonds.accrued_interest(bond("0.73", "2013-09-20", matures), 10**8, DELIVERY) == yen


@pytest.mark.parametrize("code", ["JGBLF", "JGBMF", "JGBSLF"])
def test_the_bond_that_stands_in_is_deliverable(code):
    stand_in = bonds.invented(standard(code), Decimal(1), DELIVERY)
    assert bonds.fault(standard(code), stand_in, DELIVERY) is None
