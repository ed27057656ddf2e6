"""Accounts among the rest: calls, sheets, recorded tests and earlier sessions."""

from datetime import date, datetime, time
from decimal import Decimal

import pytest

from engine.files.new_market import MarketRequest, new_market
from engine.messages import commands
from engine.messages.events import Cancelled, MarginCalled, Rejected, Traded
from engine.recording import Recording
from engine.rulebook.loading import build, is_built_in, load_rulebook
from engine.scenario.recorder import record_scenario
from engine.sheets.reading import read_order_file
from engine.simulation.simulation import Simulation
from engine.views.records import records_of
from tests.kit import NK, exchange, only, order, simulation

JGB = "JGBLF-202703"
THEIRS = {"account": "customer", "customer": "C"}


def test_a_record_has_no_field_of_the_brokers_unless_it_was_given():
    market = exchange()
    (plain,) = records_of(market.submit(order("ALPHA", "a", "buy", 1, 64000)))
    (named,) = records_of(market.submit(order("ALPHA", "b", "buy", 1, 64000, effect="close")))
    assert named.keys() - plain.keys() == {"effect"}


def test_the_rules_of_a_session_from_before_the_broker_are_still_the_built_in_ones():
    earlier = {name: table for name, table in load_rulebook().source.items() if name != "broker"}
    assert is_built_in(build(earlier, "a session"))


def test_a_call_comes_when_the_accounts_own_products_end_their_day_and_only_grows():
    market = exchange(reference={JGB: 132})
    market.submit(commands.SetMargin("JGBLF", Decimal(2_000_000)))
    market.submit(commands.OpenAccount("ALPHA", "C", Decimal(2_000_000), commission=Decimal(0)))
    market.submit(order("BRAVO", "x", "sell", 1, 132, JGB))
    market.submit(order("ALPHA", "a", "buy", 1, 132, JGB, **THEIRS))
    told = []
    for day, settled in ((21, "131.5"), (22, "131.8"), (23, "131")):
        day_end = datetime(2026, 12, day, 15, 26)
        market.submit(commands.SetSettlement(JGB, Decimal(settled)))
        told += only(MarginCalled, market.submit(commands.Clock(day_end)))
    assert [(f"{call.time:%d %H:%M}", call.amount, call.status) for call in told] == [
        ("21 15:25", 500_000, "issued"),
        ("22 12:00", 500_000, "overdue"),
        ("23 15:25", 1_000_000, "overdue"),
    ]


def test_under_a_call_an_order_can_be_cut_or_close_but_not_grow_or_move():
    market = exchange()
    market.submit(commands.SetMargin("NK225F", Decimal(1_000_000)))
    market.submit(commands.OpenAccount("ALPHA", "C", Decimal(3_000_000), commission=Decimal(0)))
    market.submit(order("BRAVO", "x", "sell", 1, 65000))
    market.submit(order("ALPHA", "a", "buy", 3, 65000, tif="GTC", **THEIRS))
    market.submit(commands.SetSettlement(NK, Decimal(62000)))
    market.submit(commands.Clock(time(16, 50)))

    def refusal(command):
        return next((event.reason for event in only(Rejected, market.submit(command))), None)

    assert refusal(commands.Amend("ALPHA", "a", Decimal(64000))) == "margin_call"
    assert refusal(commands.Amend("ALPHA", "a", qty=1)) is None
    assert refusal(order("ALPHA", "s", "sell", 2, 66000, **THEIRS)) == "margin_call"
    assert refusal(order("ALPHA", "s", "sell", 1, 66000, **THEIRS)) is None
    assert refusal(commands.Amend("ALPHA", "s", Decimal(66500))) is None
    assert refusal(commands.Amend("ALPHA", "s", qty=2)) == "margin_call"


def called(market, symbol, price, close_out):
    """The customer has bought a lot, and has a call that is due at noon on the 22nd."""
    product = symbol.partition("-")[0]
    for command in (
        commands.SetMargin(product, Decimal(1)),
        commands.OpenAccount("ALPHA", "C", Decimal(10**6), close_out=close_out),
        commands.JnetCross("ALPHA", "a", symbol, 1, Decimal(price), **THEIRS, sell_account="own"),
        commands.SetMargin(product, Decimal(10**7)),
    ):
        assert not only(Rejected, market.submit(command))
    return market


def test_the_crowd_quotes_what_a_close_out_needs_though_nobody_watches_it():
    symbol = "MOTF-202706"
    market = called(simulation(reference={symbol: 760}), symbol, 760, "auto")
    market.submit(commands.Clock(datetime(2026, 12, 22, 11, 59, 55)))
    market.submit(commands.SetMood("quiet"))
    told = only(MarginCalled, market.submit(commands.Wait(Decimal(20))))
    assert [call.status for call in told] == ["overdue", "met"]


def test_a_late_deposit_calls_off_a_close_out_that_waits_for_an_auction():
    market = called(exchange(), NK, 65000, "manual")
    market.submit(commands.Clock(datetime(2026, 12, 22, 15, 41)))
    market.submit(order("BRAVO", "x", "buy", 1, 65000))
    market.submit(commands.CloseOut("ALPHA", "C"))
    assert [row["price"] for row in market.show("open_orders", by="ALPHA")] == [None]
    market.submit(commands.Deposit("ALPHA", "C", Decimal(10**7)))
    assert not only(Traded, market.submit(commands.Clock(time(15, 46))))


def test_a_sheet_says_whether_a_customers_order_opens_or_closes(tmp_path):
    rows = ["区分,参加者,銘柄,売買,数量,価格,顧客,新規/返済"] + [
        f"{action},ALPHA,{NK},買,1,65000,{customer},{effect}"
        for action, customer, effect in (
            ("新規", "C", "新規"),
            ("新規", "C", "返済"),
            ("返済", "C", ""),
            ("新規", "C", ""),
            ("新規", "", "anything"),
        )
    ]
    (path := tmp_path / "orders.csv").write_text("\n".join(rows), "utf-8")
    effects = [row.request.effect for row in read_order_file(path).whole().rows]
    assert effects == ["open", "close", "close", None, None]


def test_a_recorded_test_opens_the_built_in_account_that_it_used_and_closes_the_same_lot(tmp_path):
    made = new_market(
        MarketRequest(date(2026, 12, 21), "regular", "quiet", 7), load_rulebook(), date.min
    )
    session = Recording.start(tmp_path / "s.kitahama", Simulation.set_up(made.setup), made.setup)
    session.journal.sync, market = False, session.simulation
    market.begin()
    market.run_until(made.start)
    theirs = {"account": "customer", "customer": "demo-2"}
    (trade, *_) = only(Traded, market.submit(order("ALPHA", "b1", "buy", 1, None, **theirs)))
    market.submit(order("ALPHA", "b2", "buy", 50, None, **theirs))
    market.submit(order("ALPHA", "s1", "sell", 1, None, closes=trade.trade, **theirs))
    recorded = record_scenario(session.store, tmp_path / "test.yaml", "An account")
    session.close()
    text = (tmp_path / "test.yaml").read_text("utf-8")
    assert trade.trade != "T1" and not recorded.needs_crowd
    assert text.count("open_account") == 1 and "by: ALPHA, customer: DEMO-2" in text
    assert "id: b2, reason: insufficient_margin" in text and "closes: T1" in text


@pytest.mark.parametrize(
    "removal",
    [
        [commands.Bust("T2")],
        [commands.GiveUp("ALPHA", "g", "T2", "buy", "BRAVO", "K"), commands.TakeUp("BRAVO", "g")],
        [commands.Transfer("ALPHA", "t", NK, "BRAVO", 3, "customer", "C")],
    ],
    ids=["bust", "give-up", "transfer"],
)
def test_a_closing_order_goes_with_the_lots_that_it_was_to_close(removal):
    market = exchange()
    market.submit(commands.OpenAccount("ALPHA", "C", Decimal(10**9)))
    for qty in (2, 3):
        market.submit(order("BRAVO", f"s{qty}", "sell", qty, 65000))
        market.submit(order("ALPHA", f"b{qty}", "buy", qty, 65000, **THEIRS))
    closing = {"effect": "close", **THEIRS}
    market.submit(order("ALPHA", "older", "sell", 2, 65100, **closing))
    market.submit(order("ALPHA", "newer", "sell", 2, 65200, **closing))
    jnet = commands.JnetOrder("ALPHA", "jnet", NK, "sell", 1, Decimal(65000), "BRAVO", **closing)
    market.submit(jnet)
    market.submit(order("ALPHA", "either", "sell", 1, 65300, **THEIRS))
    told = [event for command in removal for event in market.submit(command)]
    assert [gone.id for gone in only(Cancelled, told)] == ["newer", "jnet"]
