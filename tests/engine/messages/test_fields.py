from datetime import UTC, date, datetime, time
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.messages.commands import COMMANDS, Clock, Controls, NewOrder
from engine.messages.fields import fields_of, from_text, to_text
from tests.kit import NK, order

ORDER = {"by": "ALPHA", "id": "a1", "symbol": NK, "side": "buy", "qty": "5", "price": "65010"}
SAMPLES = {
    bool: True,
    int: 3,
    Decimal: Decimal("135.07"),
    str: "X1",
    date: date(2027, 1, 5),
    datetime: time(8, 45),  # The fields that take a moment take a time of day too.
}


def test_codes_are_normalised_and_the_user_s_own_words_are_not():
    given = {"by": "ＡＬＰＨＡ", "id": "ａ１", "side": "SELL", "tif": "fok", "customer": "㈱北浜"}
    expected = order("ALPHA", "ａ１", "sell", 5, 65010, tif="FOK", customer="㈱北浜")
    assert from_text(NewOrder, ORDER | given) == expected


def test_market_is_no_price_and_null_is_no_value():
    given = ORDER | {"price": "Market", "tif": "null", "until": ""}
    assert from_text(NewOrder, given) == order("ALPHA", "a1", "buy", 5, None)


def test_a_fraction_of_a_lot_is_left_for_the_exchange_to_refuse():
    assert from_text(NewOrder, ORDER | {"qty": "1.5"}).qty == Decimal("1.5")
    assert type(from_text(NewOrder, ORDER | {"qty": "2.0"}).qty) is int


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("qyt", "1", "no such field; did you mean qty"),
        ("price", "", "required"),
        ("price", "null", "not a number; or write market"),
        ("side", "bye", "one of buy, sell"),
        ("low_latency", "maybe", "true or false"),
        ("id", "x" * 501, "limit of 500"),
    ],
)
def test_a_fault_names_its_field(field, text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        from_text(NewOrder, ORDER | {field: text})
    assert caught.value.field == field


@pytest.mark.parametrize("kind", COMMANDS.values())
def test_every_command_reads_back_from_its_text(kind):
    command = kind(
        *(
            field.choices[-1]
            if field.choices
            else next(sample for held, sample in SAMPLES.items() if held in field.types)
            for field in fields_of(kind).values()
        )
    )
    assert from_text(kind, to_text(command)) == command


def test_text_leaves_out_defaults_and_is_in_japan_time():
    assert to_text(order("ALPHA", "a1", "buy", 5, None)) == ORDER | {"price": "market"}
    assert to_text(Controls("ALPHA", False)) == {"by": "ALPHA", "self_trade_prevention": "false"}
    assert to_text(Clock(datetime(2026, 12, 21, tzinfo=UTC))) == {"to": "2026-12-21 09:00:00"}
