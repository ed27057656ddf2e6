"""Each kind of range in J-NET 3(1), worked from its text."""

from decimal import Decimal

import pytest

from engine.messages.commands import JnetCross, SetIndex
from tests.kit import NK, exchange, order

JGB, GOLD = "JGBLF-202703", "GOLDF-202710"
CALL, FAR_CALL = "NK225E-202703-C-65000", "NK225E-202704-C-65000"
BOND_CALL, GOLD_CALL = "JGBLFE-202703-C-135", "GOLDE-202710-C-25000"
SHARE_CALL, REIT_CALL = "EQOP-202703-C-3000", "REITE-202703-C-9000"
REFERENCES = {
    NK: 65000, JGB: 135, "JGBSLF-202703": 100, "TOA3MF-202703": 99, "NKVIF-202701": 30,
    "NKYDF-202712": 900, "CMEPF-202701": 200, GOLD: 25000, "SOYF-202704": 60000, CALL: 6000,
    FAR_CALL: 6000, BOND_CALL: 1, GOLD_CALL: 500, SHARE_CALL: 400, REIT_CALL: 300,
}  # fmt: skip
CLOSES = {"NK225": Decimal(65000), "AOZORI": Decimal(3000), "REIT": Decimal(2000)}


def quotes(symbol, bid, ask):
    return [order("BRAVO", "b", "buy", 1, bid, symbol), order("BRAVO", "s", "sell", 1, ask, symbol)]


@pytest.mark.parametrize(
    ("symbol", "before", "low", "high", "unit"),
    [
        (NK, [], "59800", "70200", "0.0001"),
        (NK, quotes(NK, 65300, 65300), "60100", "70500", "0.0001"),
        (NK, quotes(NK, 64000, 64030), "58820", "69220", "0.0001"),
        (JGB, quotes(JGB, "135.02", "135.03"), "134.355", "135.705", "0.0001"),
        ("JGBSLF-202703", [], "98", "102", "0.0001"),
        ("TOA3MF-202703", [], "98.505", "99.495", "0.0001"),
        ("NKVIF-202701", [], "24", "36", "0.0001"),
        ("NKYDF-202712", [], "810", "990", "0.0001"),
        ("CMEPF-202701", [], "180", "220", "0.0001"),
        # Commodities go by the last price, never the mid-price.
        (GOLD, quotes(GOLD, 25010, 25020), "17000", "33000", "0.001"),
        (GOLD, quotes(GOLD, 25100, 25100), "17100", "33100", "0.001"),
        ("SOYF-202704", [], "40800", "79200", "1"),
        # Index options go by their reference price, and widen with the future's move.
        (CALL, quotes(CALL, 6100, 6100), "800", "11200", "0.0001"),
        (CALL, quotes(NK, 64700, 64700), "500", "11500", "0.0001"),
        (FAR_CALL, [], "0.0001", "13150", "0.0001"),
        # A sector option goes by its theoretical price, here one tick, and not by its reference.
        (REIT_CALL, [SetIndex("REIT", Decimal(2010))], "0.0001", "231", "0.0001"),
        (SHARE_CALL, [SetIndex("AOZORI", Decimal(2950))], "110", "690", "0.1"),
        # Options on futures take their width from the future.
        (BOND_CALL, quotes(BOND_CALL, "1.05", "1.07"), "0.385", "1.735", "0.0001"),
        (GOLD_CALL, [], "0.01", "3000", "0.01"),
    ],
)
def test_the_range_holds_its_bounds_and_nothing_beyond(symbol, before, low, high, unit):
    ose = exchange(reference=REFERENCES, index=CLOSES)
    for command in before:
        ose.submit(command)
    low, high, unit = Decimal(low), Decimal(high), Decimal(unit)

    def refusal(price):
        rejected = ose.preview(JnetCross("ALPHA", "x", symbol, 1, price))
        return rejected and rejected.reason

    assert [refusal(price) for price in (low - unit, low, high - unit / 2, high, high + unit)] == [
        "outside_jnet_range",
        None,
        "off_tick",
        None,
        "outside_jnet_range",
    ]
