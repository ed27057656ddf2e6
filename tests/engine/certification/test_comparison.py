"""A request against its prompt, without a market."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from types import SimpleNamespace

import pytest

from engine.certification.comparison import Comparison, error_in_time
from engine.certification.prompts import Prompt
from engine.fix.chains import OrderChain
from engine.fix.envelope import stamped
from engine.fix.requests import new_order
from engine.fix.standard import breach_in
from engine.fix.wire import FixMessage, timestamp

ORDER = Prompt("order", "a", "NK225F-202703", "buy", 5, Decimal(65000), "GFD")


def message(kind, more="", side=1):
    body = f"{more} 11=1 55=NK225F-202703 54={side}"
    body += " 41=1" * (kind != "D") + " 40=2 44=65000 38=5" * (kind != "F")
    raw = stamped("ALPHA", kind, 1, "".join(f"{field}\x01" for field in body.split()).encode())
    assert not breach_in(FixMessage(raw))
    return FixMessage(raw)


def is_right(comparison, prompt, sent, order=None):
    return comparison.difference(prompt, sent, order, order) is None


@pytest.mark.parametrize(
    ("first", "then", "right"),
    [
        ("1=HOUSE", "1=HOUSE-2", True),
        ("528=P", "528=P 77=O", True),
        ("1=HOUSE", "1=cert-1", False),
        ("", "1=HOUSE", False),
    ],
)
def test_an_order_that_names_no_customer_stays_the_systems_own(first, then, right):
    comparison = Comparison(["CERT-1"])
    assert is_right(comparison, ORDER, message("D", first))
    assert is_right(comparison, ORDER, message("D", then)) == right


@pytest.mark.parametrize("lost", ["", "59=1", "1=C", "77=C", "453=1 448=BRAVO 447=D 452=14"])
def test_a_replacement_repeats_all_that_stays(lost):
    comparison, terms = Comparison(["C"]), "59=1 1=C 77=C 453=1 448=BRAVO 447=D 452=14"
    prompt = ORDER._replace(tif="GTC", customer="C", effect="close", give_up_to="BRAVO")
    sent = message("D", terms)
    assert is_right(comparison, prompt, sent)
    order, amend = OrderChain(new_order("", sent), "1", True, 5), Prompt("amend", "a")
    amend = amend._replace(qty=5, price=ORDER.price, tif="GTC")
    assert is_right(comparison, amend, message("G", terms.replace(lost, "")), order) == (not lost)


@pytest.mark.parametrize(
    ("qty", "right"), [("", True), ("38=7", True), ("38=5", True), ("38=1", False)]
)
def test_a_cancellation_gives_a_quantity_of_its_order_or_none(qty, right):
    order = OrderChain(new_order("", message("D")), "1", True, 7)
    assert is_right(Comparison([]), Prompt("cancel", "a"), message("F", qty), order) == right


@pytest.mark.parametrize(("before", "right"), [("buy", False), ("sell", True)])
def test_an_order_closes_unasked_only_what_may_have_been_opened(before, right):
    comparison, first = Comparison([]), message("D", side=1 if before == "buy" else 2)
    assert is_right(comparison, ORDER._replace(side=before), first)
    assert is_right(comparison, ORDER, message("D", "77=C")) == right


@pytest.mark.parametrize(
    ("more", "right"),
    [
        ("15=JPY 167=FUT 200=20270311", True),
        ("15=USD", False),
        ("167=OPT", False),
        ("200=202706", False),
        ("115=HUB 21=1 58=note 207=XOSE 22=8 48=162030018 461=FFICSX 9001=x", True),
        ("453=1 448=TRADER-7 447=D 452=11", True),
        ("453=1 448=BRAVO 447=D 452=1", False),
        *((more, False) for more in ("48=TOPIXF-202706", "207=XCME", "461=OCXXXX", "201=0")),
        *((more, False) for more in ("115=BRAVO", "78=1 79=X", "152=9", "210=1", "21=3", "77=R")),
    ],
)
def test_a_field_that_the_port_does_not_read_is_harmless_or_true(more, right):
    assert is_right(Comparison([], ["BRAVO"]), ORDER, message("D", more)) == right


@pytest.mark.parametrize(("id", "right"), [(":1", True), (":2", False)])
def test_a_request_gives_its_own_orders_order_id(id, right):
    order = OrderChain(new_order("", message("D")), "1", True, 5, state=SimpleNamespace(filled=0))
    assert is_right(Comparison([]), Prompt("cancel", "a"), message("F", f"37={id}"), order) == right


@pytest.mark.parametrize(
    ("hours", "waited", "right"), [(0, 0, True), (9, 0, False), (-1, 0, False), (-1, 3600, True)]
)
def test_a_request_is_made_between_its_prompt_and_its_sending(hours, waited, right):
    made = timestamp(datetime.now(UTC) + timedelta(hours=hours))
    market = [datetime(2020, 1, 6, tzinfo=UTC)] * 2
    assert (error_in_time(message("D", f"60={made}"), waited, *market) is None) == right
