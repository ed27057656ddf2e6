"""Units, grids, limits and marks, against the tables of the rules."""

from decimal import Decimal

import pytest

from engine.basics.prices import units
from engine.rulebook.loading import load_rulebook

PRODUCTS = load_rulebook().products


def price(text):
    return units(Decimal(text))


@pytest.mark.parametrize(
    ("codes", "unit", "tick", "spread_tick"),
    [  # BR 29, 14(3), 16-2(3) and 26(9); an option's tick is its finest
        ("NK225F NKCLF", 1000, "10", "1"),
        ("NK225MF JN400F CHINA50F", 100, "5", "1"),
        ("NK225MCF", 10, "5", "1"),
        ("TOPIXF RNPF ESG500F NZ500F", 10_000, "0.5", "0.1"),
        ("TOPIXMF", 1000, "0.25", "0.05"),
        ("JP150F CORE30F REITF", 1000, "0.5", "0.1"),
        ("MOTF", 1000, "1", "0.5"),
        ("NKVIF CMEPF", 10_000, "0.05", "0.01"),
        ("BANKF TOPIXE BANKE", 10_000, "0.1", None),
        ("NKYDF", 1000, "0.1", None),
        ("DJIAF TAIEXF NK225MWE", 100, "1", None),
        ("NK225E JN400E REITE", 1000, "1", None),
        ("USDJPYF EURJPYF", 10_000, "0.01", None),
        ("CNHJPYF", 100_000, "0.001", None),
        ("JGBLF JGBMF JGBLFE", 100_000_000 // 100, "0.01", None),
        ("JGBSLF JGBLMF", 100_000, "0.01", None),
        ("TOA3MF", 250_000, "0.0025", None),
        ("GOLDF", 1000, "1", None),
        ("PLATF", 500, "1", None),
        ("GOLDMF PLATMF", 100, "0.5", None),
        ("GOLDPF PLATPF GOLDSF PLATSF GOLDE", 100, "1", None),
        ("SILVF", 30_000, "0.1", None),
        ("PALLF", 3000, "1", None),
        ("RSS3F TSR20F", 5000, "0.1", None),
        ("SHRUF", 100, "5", None),
        ("SOYF", 25_000 // 1000, "10", None),
        ("AZUKIF", 2400 // 30, "10", None),
        ("CORNF", 50_000 // 1000, "10", None),
    ],
)
def test_units_and_ticks(codes, unit, tick, spread_tick):
    for product in (PRODUCTS[code] for code in codes.split()):
        assert (product.unit.value, product.grid.smallest) == (unit, price(tick)), product.code
        assert (product.spread_tick and str(product.spread_tick.value)) == spread_tick


@pytest.mark.parametrize(
    ("code", "figure", "neighbours"),
    [
        ("NK225E", "tick", "299 300 305"),  # BR 26(9)(5)
        ("TOPIXE", "tick", "19.9 20 20.5"),
        ("JN400E", "tick", "49 50 55"),
        ("EQOP", "tick", "49.9 50 50.5"),  # BR 26(9)(3)
        ("EQOP", "tick", "999.5 1000 1001"),
        ("EQOP", "tick", "2999 3000 3005"),
        ("EQOP", "tick", "29995 30000 30025"),
        ("EQOP", "tick", "999500 1000000 1005000"),
        ("EQOP", "strikes", "475 500 550"),  # BR 11(2)(1)
        ("EQOP", "strikes", "4800 5000 5500"),
        ("EQOP", "strikes", "97500 100000 110000"),
    ],
)
def test_a_grid_widens_at_its_bound(code, figure, neighbours):
    grid = getattr(PRODUCTS[code], figure).grid
    below, bound, above = map(price, neighbours.split())
    assert grid.between(below, above) == [below, bound, above]
    assert (grid.move(bound, -1), grid.move(bound, 1)) == (below, above)
    assert not grid.holds(bound + (bound - below))
    assert (grid.floor(above - 1), grid.ceil(bound + 1)) == (bound, above)


def test_of_two_equally_near_strikes_the_higher_is_the_base():
    """ER 10(2)(1)."""
    grid = PRODUCTS["NK225E"].strikes.grid
    assert grid.nearest(price("65125")) == price("65250")
    assert grid.nearest(price("65124.99")) == price("65000")


@pytest.mark.parametrize(
    ("code", "interval", "count"),
    [  # BR 16(2), 13-5(2), 16-4(2)
        ("NK225E", "250", 33),
        ("NK225MWE", "125", 49),
        ("TOPIXE", "50", 13),
        ("JN400E", "500", 17),
        ("BANKE", "5", 17),
        ("REITE", "50", 17),
        ("JGBLFE", "0.25", 41),
        ("GOLDE", "50", 41),
    ],
)
def test_strikes_of_a_new_contract(code, interval, count):
    strikes = PRODUCTS[code].strikes
    assert (strikes.value, 2 * strikes.each_side + 1) == (Decimal(interval), count)


@pytest.mark.parametrize(
    ("codes", "widths"),
    [  # Outline I.5(4) or the published limit, then the expansions of SCB 2
        ("NK225F NK225MF NK225MCF TOPIXF TOPIXMF JN400F MOTF REITF", "8% 12% 16%"),
        ("DJIAF", "7% 13% 20%"),
        ("CHINA50F", "10% 15% 20%"),
        ("CMEPF PLATF PLATMF PLATSF SILVF", "10% 20% 30%"),
        ("GOLDF GOLDMF GOLDSF", "5% 10% 15%"),
        ("PALLF", "10% 15% 20%"),
        ("JGBLF JGBLMF JGBMF", "2 3"),
        ("JGBSLF", "4 6"),
        ("TOA3MF", "0.25 0.5 0.75"),
        ("TAIEXF RSS3F TSR20F SHRUF SOYF", "10%"),
        ("AZUKIF CORNF", "8%"),
    ],
)
def test_price_limits_and_their_expansions(codes, widths):
    for product in (PRODUCTS[code] for code in codes.split()):
        expanded = product.expansion.widths if product.expansion else ()
        assert [str(w) for w in (product.limit.value, *expanded)] == widths.split(), product.code


def test_only_the_outlines_four_index_futures_have_the_non_cancel_minute():
    """Outline I.5(2)."""
    found = {c for c, p in PRODUCTS.items() if p.non_cancel.value and p.non_cancel.mark == "rule"}
    assert found == {"NK225F", "NK225MF", "NK225MCF", "TOPIXF"}


def test_the_most_traded_contract_leads_in_three_products():
    """SCB 1(1) and (3)."""
    found = {code for code, p in PRODUCTS.items() if p.lead and p.lead.by == "volume"}
    assert found == {"NK225F", "TOPIXF", "JGBLF"}


@pytest.mark.parametrize(
    ("figure", "codes"),
    [
        ("limit", "NKTRF SHRUF BANKE REITE"),
        ("expansion", "JP150F USDJPYF GOLDPF PLATPF"),
        ("dcb", "NKTRF USDJPYF JGBLF JGBSLF JGBLFE TOPIXE EQOP SHRUF"),
        ("dcb_mid", "USDJPYF JGBLF JGBLFE TOPIXE SHRUF"),
        ("jnet", "USDJPYF"),
        ("final", "NKVIF NKYDF DJIAF TAIEXF USDJPYF CMEPF TOA3MF SHRUF GOLDSF PLATSF"),
    ],
)
def test_our_own_choices_are_marked_assumed(figure, codes):
    for code in codes.split():
        assert getattr(PRODUCTS[code], figure).mark == "assumed", code
