"""The Python interface takes what a scenario would, and looking changes nothing."""

from datetime import UTC, date, datetime, time
from decimal import Decimal
from itertools import product

import pytest

from engine import Amend, Cancel, Clock, Exchange, InputError, NewOrder, Setup, record_of
from engine.exchange.interface import is_plain, read
from engine.messages import commands
from engine.state.handlers import HANDLERS
from tests.kit import NK, exchange, order

BOND = "JGBLF-202703"


def records(market, command):
    return [record_of(event) for event in market.submit(command)]


def test_words_floats_and_dates_are_read_as_in_a_scenario():
    market = Exchange(Setup("2026-12-21 09:00", reference={BOND: 135.0, NK: "65,000"}))
    (bid,) = records(market, NewOrder("ALPHA", "a", BOND, "BUY", "2", 135.07, "gtd", "2027/1/8"))
    assert (bid["event"], bid["side"], bid["qty"], bid["tif"]) == ("accepted", "buy", 2, "GTD")
    assert (bid["price"], bid["until"]) == (Decimal("135.07"), date(2027, 1, 8))
    _, trade = records(market, NewOrder("BRAVO", "b", BOND, "Sell", 1.0, "market"))
    assert (trade["price"], trade["qty"]) == (Decimal("135.07"), 1)
    assert records(market, Amend("ALPHA", "a", 135.06))[0]["price"] == Decimal("135.06")


@pytest.mark.parametrize(
    "fault",
    [
        {"side": "long"},
        {"side": None},
        {"side": ["buy"]},
        {"account": "house"},
        {"tif": "day-ish"},
        {"qty": True},
        {"qty": "many"},
        {"price": float("nan")},
        {"price": [1]},
        {"until": "soon"},
        {"by": None},
        {"low_latency": "perhaps"},
    ],
    ids=str,
)
def test_what_cannot_be_read_names_its_field_and_uses_no_id(fault):
    market, sound = exchange(), order("ALPHA", "a", "buy", 1, 65000)
    with pytest.raises(InputError) as raised:
        market.submit(sound._replace(**fault))
    assert [raised.value.field] == list(fault)
    assert records(market, sound)[0]["event"] == "accepted"


def test_what_is_no_command_is_an_input_error():
    with pytest.raises(InputError, match="not a command"):
        exchange().submit({"do": "order"})


@pytest.mark.parametrize("to", [time(1, 30, tzinfo=UTC), datetime(2026, 12, 21, 1, 30, tzinfo=UTC)])
def test_a_time_in_another_zone_is_turned_into_jst(to):
    market = exchange()
    market.submit(Clock(to))
    assert market.now.isoformat() == "2026-12-21T10:30:00+09:00"


def test_a_plain_command_is_one_that_reading_leaves_alone():
    market, values = exchange().market, (None, "buy", "BUY", " ALPHA", "FAK", 0, 1, 1.5, True, "")
    for sound in (order("ALPHA", "a", "buy", 1, 65000), Cancel("ALPHA", "a")):
        assert is_plain(market, sound)
        for name, value in product(sound._fields, values):
            if is_plain(market, command := sound._replace(**{name: value})):
                assert repr(read(command)) == repr(command)


def test_a_book_a_position_and_open_orders_can_be_shown():
    market = exchange()
    market.submit(order("ALPHA", "a", "buy", 5, 65000))
    market.submit(order("BRAVO", "b", "sell", 2, 65000))
    market.submit(commands.JnetOrder("ALPHA", "j", NK, "sell", 7, 65005, "BRAVO"))
    assert market.show("book", symbol=NK)[0]["bids"] == [[65000, 3]]
    assert market.show("position", by="BRAVO", symbol=NK)[0]["net"] == -2
    shown = market.show("open_orders", by="ALPHA")
    assert [(r["id"], r["qty"], r["price"], r["counterparty"]) for r in shown] == [
        ("a", 3, 65000, None),
        ("j", 7, 65005, "BRAVO"),
    ]
    assert market.show("open_orders", by="BRAVO") == []
    assert market.show("book", symbol="NK225F-209903")[0]["reason"] == "unknown_symbol"
    for name, fields in (("books", {"symbol": NK}), ("book", {}), ("book", {"contract": NK})):
        with pytest.raises(InputError):
            market.show(name, **fields)


@pytest.mark.parametrize("look", ["show", "preview", "rejected order"])
def test_an_option_that_was_looked_at_splits_as_one_that_was_not(look):
    def after_the_split(looked):
        market, put = exchange(index={"AOZORI": Decimal(3200)}), "EQOP-202703-P-3400"
        if looked == "show":
            assert market.show("contract", symbol=put)[0]["event"] == "contract"
        elif looked == "preview":
            assert market.preview(order("ALPHA", "a", "buy", 1, 300, put)) is None
        elif looked:
            assert (
                records(market, order("ALPHA", "a", "buy", 0, 300, put))[0]["event"] == "rejected"
            )
        market.submit(commands.Split("AOZORI", 2))
        market.submit(Clock("2026-12-22 09:00"))
        return market.show("contract", symbol="EQOP-202703-P-1700")

    assert after_the_split(look) == after_the_split(None)


def test_every_command_has_a_handler_or_is_the_simulations_own():
    others = {name for name, kind in commands.COMMANDS.items() if kind not in HANDLERS}
    assert all(commands.COMMANDS[name].__module__.endswith(".simulation") for name in others)
    assert "wait" in others


@pytest.mark.parametrize(
    "fault",
    [
        {"index": None},
        {"index": {"NK225": Decimal("NaN")}},
        {"reference": {NK: Decimal("Infinity")}},
        {"reference": {5: 5}},
        {"volatility": {"NK225": -0.3}},
        {"volatility": {"NK225": float("nan")}},
        {"volatility": {"NK225": "wild"}},
    ],
    ids=str,
)
def test_a_set_up_that_cannot_be_read_names_its_field(fault):
    with pytest.raises(InputError) as raised:
        Exchange(Setup("2026-12-21 09:00", **fault))
    assert [raised.value.field.partition(".")[0]] == list(fault)


def test_a_volatility_is_read_as_in_a_scenario():
    def premium(volatility):
        market = Exchange(Setup("2026-12-21 09:00", volatility={"NK225": volatility}))
        return market.show("contract", symbol="NK225E-202703-C-65000")[0]["reference_price"]

    assert premium("0.2") == premium(Decimal("0.2")) == premium(0.2) < premium(0.4)
