"""A refused command changes nothing."""

from datetime import date, time
from decimal import Decimal

import pytest

from engine.messages import commands as c
from engine.messages.codec import adapter
from engine.messages.events import Rejected
from engine.state.market import MarketState
from tests.kit import NK, exchange, order

TODAY = date(2026, 12, 21)
ONE = Decimal(1)


@pytest.fixture(scope="module")
def traded():
    made = exchange()
    made.submit(order("BRAVO", "s1", "sell", 2, 65000))
    made.submit(order("ALPHA", "b1", "buy", 2, 65000))
    made.submit(c.SetLine("ALPHA", True))
    return made


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (c.Bust("T9"), "unknown_trade"),
        (c.PublishError("nobody's"), "unknown_order"),
        (c.SetFinalPrice("NOPE", "202612", ONE), "unknown_symbol"),
        (c.SetFinalPrice("NK225", "20260231", ONE), "invalid_value"),
        (c.SetFinalPrice("NK225", "202612", Decimal("NaN")), "invalid_value"),
        (c.SetFinalPrice("NK225", "202612", -ONE), "invalid_value"),
        (c.Exercise("BRAVO", NK), "not_exercisable"),
        (c.Exercise("ALPHA", NK), "line_down"),
        (c.Tender("BRAVO", NK, ONE, TODAY, TODAY), "not_deliverable"),
        (c.Tender("BRAVO", "JGBLF-202703", -ONE, TODAY, TODAY), "invalid_value"),
        (c.Tender("BRAVO", "JGBLF-202703", ONE, date.max, date.min), "no_position"),
        (c.Transfer("BRAVO", "t", NK, "BRAVO"), "not_designated"),
        (c.Transfer("BRAVO", "s1", NK, "DELTA"), "duplicate_id"),
        (c.Transfer("BRAVO", "t", NK, "MAKER1"), "unknown_participant"),
        (c.Transfer("BRAVO", "t", NK, "DELTA", -1), "invalid_qty"),
        (c.Transfer("DELTA", "t", NK, "BRAVO"), "no_position"),
        (c.Designate("BRAVO", "T1", "sell", "own"), "unknown_trade"),
        (c.ApplyForCorrection("BRAVO", "a", NK, "buy", 1, Decimal(10), "C"), "outside_price_limit"),
        (c.ApplyForActing("ALPHA", "a", "ALPHA"), "not_eligible"),
        (c.Approve("b1"), "unknown_order"),
        (c.EnterGiveUp("ALPHA", "g", "T1", "buy", "DELTA", "C", 3), "exceeds_trade_qty"),
        (c.EnterAnswer("ALPHA", "g"), "unknown_order"),
        (c.Restrict("NK225F", limit_percent=100), "invalid_value"),
        (c.Restrict("NK225F", position_limit=0), "invalid_qty"),
        (c.SuspendShares("AOZORI", on=False), "not_suspended"),
        (c.Split("AOZORI", 1), "invalid_value"),
        (c.WaiveScb("NOPE"), "unknown_symbol"),
        (c.CancelSession(TODAY, "morning", "NK225F"), "invalid_time"),
        (c.CancelSession(date.max, "day"), "invalid_time"),
        (c.ChangeHours(TODAY, "day", "NK225F", end=time(8, 50)), "invalid_time"),
        (
            c.AddSession(TODAY, "night", "EQOP", time(16), time(16, 5), time(16, 10), time(16, 15)),
            "invalid_time",
        ),
        # Right for most products, but after the end of rubber's night session.
        (c.ChangeHours(TODAY, "night", open=time(20)), "invalid_time"),
        (
            c.AddSession(
                TODAY, "night", "NK225F", time(16), time(16, 5), time(16, 10), time(16, 15)
            ),
            "invalid_time",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else type(value).__name__,
)
def test_refusal(traded, command, reason):
    before = adapter(MarketState).dump_json(traded.market)
    (answer,) = traded.submit(command)
    assert isinstance(answer, Rejected)
    assert answer.reason == reason
    assert "{" not in str(answer.why)
    assert adapter(MarketState).dump_json(traded.market) == before


def test_refusing_an_order_that_is_gone_speaks_of_jnet_too(traded):
    (answer,) = traded.submit(c.Refuse("BRAVO", "b1"))
    assert "no give-up or open J-NET order b1" in str(answer.why)
