"""An order against what was asked."""

from decimal import Decimal

import pytest

from engine.basics.why import assumed
from engine.training.marking.actions import terms_of
from engine.training.marking.comparison import harmless, wrong_size, wrong_terms
from tests.kit import NK, exchange, order

JUNE = "NK225F-202706"
ASKED = order("ALPHA", "a", "sell", 6, 65000, JUNE, account="customer", customer="C-101")


@pytest.fixture(scope="module")
def market():
    return exchange().market


def compare(market, sent, asked):
    terms, right = terms_of(sent), terms_of(asked)
    names = ("symbol", "side", "price", "tif", "account", "customer")
    wanted = {name: (right[name],) for name in names}
    size = [] if sent.qty == asked.qty else [wrong_size(market, terms, sent.qty, asked.qty)]
    return wrong_terms(market, terms, wanted, sent.qty, assumed()) + size


def named(faults):
    return [(fault.code, fault.critical, fault.yen) for fault in faults]


def test_sixty_of_march_for_six_of_june(market):
    sent = ASKED._replace(symbol=NK, qty=60)
    assert named(compare(market, sent, ASKED)) == [
        ("wrong_month", True, 60 * 65_000 * 1_000),
        ("tenfold_quantity", True, 54 * 65_000 * 1_000),
    ]
    assert named(harmless(compare(market, sent, ASKED))) == [
        ("wrong_month", False, 0),
        ("tenfold_quantity", False, 0),
    ]


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"id": "other", "tif": "GFD", "customer": "ｃ－１０１"}, []),
        ({"price": Decimal(64980)}, [("wrong_price", False, 20 * 1_000 * 6)]),
        ({"tif": "GTC"}, [("wrong_condition", False, 390_000_000)]),
        ({"qty": 5}, [("wrong_quantity", True, 65_000_000)]),
        ({"customer": None}, [("wrong_customer", True, 390_000_000)]),
        ({"account": "own"}, [("wrong_account", True, 390_000_000)]),
        ({"symbol": "NK225MF-202706"}, [("wrong_product", True, 39_000_000)]),
    ],
)
def test_each_fault_has_its_weight_and_its_value(market, changes, faults):
    assert named(compare(market, ASKED._replace(**changes), ASKED)) == faults


def test_the_outline_is_cited_only_for_the_products_that_it_covers(market):
    bonds = ASKED._replace(symbol="JGBLF-202703")
    whys = [compare(market, one._replace(tif="GTC"), one)[0].why for one in (ASKED, bonds)]
    assert [(why.rule, why.mark) for why in whys] == [
        ("Outline I.5(2)", "rule"),
        ("BR 26(7)", "published"),
    ]
