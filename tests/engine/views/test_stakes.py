import pytest

from engine.messages.commands import Amend, Cancel, Controls
from engine.views.stakes import Stakes, stakes
from tests.kit import NK, exchange, order


@pytest.fixture
def offered():
    """The DCB range is 0.8% about 65,000, so the last offer is beyond it."""
    made = exchange()
    for price in (65010, 65020, 65030, 66000):
        made.submit(order("BRAVO", str(price), "sell", 2, price))
    return made


@pytest.mark.parametrize(
    ("qty", "price", "tif", "prices", "worst", "halts"),
    [
        (5, 65000, "GFD", 0, 65000, False),
        (2, 65100, "GFD", 1, 65010, False),
        (5, None, None, 3, 65030, False),
        (7, 65100, "GFD", 3, 65100, False),
        (7, 65100, "FAK", 3, 65030, False),
        (7, None, None, 3, 65030, True),
    ],
)
def test_an_order_against_the_book(offered, qty, price, tif, prices, worst, halts):
    found = stakes(offered.market, order("ALPHA", "a", "buy", qty, price, tif=tif))
    assert found[:4] == (qty * worst * 1000, prices, worst, halts)


def test_a_desks_own_offers_are_not_swept_under_self_trade_prevention(offered):
    offered.submit(Controls("BRAVO", self_trade_prevention=True))
    assert stakes(offered.market, order("BRAVO", "a", "buy", 6, 65030)).prices == 0


def test_a_market_order_before_an_auction_has_no_worst_price():
    market = exchange("2026-12-21 08:30").market
    assert stakes(market, order("ALPHA", "a", "buy", 2, None)) == Stakes(
        130_000_000, 0, None, False
    )


@pytest.mark.parametrize(
    ("symbol", "value"), [("NK225E-202703-C-68000", 68_000_000), (f"{NK}/202706", 65_000_000)]
)
def test_an_option_or_a_spread_is_not_valued_at_its_small_price(symbol, value):
    assert stakes(exchange().market, order("ALPHA", "a", "sell", 1, 10, symbol)).value == value


def test_a_price_is_measured_from_the_nearer_of_the_last_price_and_the_quotes():
    made = exchange()
    far = order("ALPHA", "a", "buy", 2, 66300)
    assert stakes(made.market, far).gap == (65000, 2, 2_600_000)
    made.submit(order("BRAVO", "b", "buy", 1, 66300))
    assert stakes(made.market, far).gap == (66300, 0, 0)


def test_half_of_a_premium_counts_as_two_per_cent():
    option = "NK225E-202703-C-68000"
    market = exchange(reference={NK: 65000, option: 400}).market
    assert stakes(market, order("ALPHA", "a", "buy", 1, 600, option)).gap == (400, 2, 200_000)


def test_taking_lots_away_puts_nothing_at_stake(offered):
    for command in (Amend("BRAVO", "65010", qty=1), Cancel("BRAVO", "65010")):
        assert stakes(offered.market, command) is None
