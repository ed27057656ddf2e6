"""Every kind of event and every reason has words, and the words have no gap left open."""

import ast
import json
from datetime import date, datetime
from decimal import Decimal
from itertools import product
from pathlib import Path
from string import Formatter
from typing import Literal, get_args, get_origin, get_type_hints

import pytest

import engine
from engine.basics.why import Why, because, phrase, rule
from engine.messages.commands import Amend, Cancel, Command
from engine.messages.events import EVENTS, Rejected, Traded
from engine.views.explain import explain, headline
from terminal.cli import main
from tests.kit import exchange, only, order

PUBLIC_REASONS = """unknown_symbol unknown_participant duplicate_id invalid_qty max_order_qty
off_tick outside_price_limit market_closed suspended condition_not_allowed invalid_expiry
non_cancel_period unknown_order order_not_open not_jnet_eligible jnet_closed jnet_halted
outside_jnet_range below_minimum_qty unknown_trade exceeds_trade_qty already_given_up
not_designated deadline_passed fractional_yen"""
SAMPLES = {
    str: ["x"],
    int: [1],
    bool: [True, False],
    Decimal: [Decimal(1)],
    date: [date(2026, 12, 21)],
    datetime: [datetime(2026, 12, 21)],
    Command: [order("x", "x", "buy", 1, 65000), Amend("x", "x", qty=2), Cancel("x", "x")],
    Why: [because("For {a} reason.", rule("BR 1"), a="a")],
}


def samples(hint):
    """Every choice that a type offers, and one value where it offers none."""
    if hint in SAMPLES:
        return SAMPLES[hint]
    if get_origin(hint) is Literal:
        return list(get_args(hint))
    if hasattr(hint, "_fields"):
        return [hint(*(samples(inner)[0] for inner in get_type_hints(hint).values()))]
    if type(None) in get_args(hint):
        return [*samples(get_args(hint)[0]), None]
    return [None]


def variants(kind):
    choices = [samples(hint) for hint in get_type_hints(kind).values()]
    return [kind(*values) for values in product(*choices)]


@pytest.mark.parametrize("name", EVENTS)
def test_every_kind_of_event_has_a_headline_and_a_cited_explanation(name):
    for event in variants(EVENTS[name]):
        assert str(headline(event)) and str(explain(event)) and explain(event).rule


def test_each_kind_of_trade_has_an_explanation_of_its_own():
    texts = {trade.kind: explain(trade).text for trade in variants(Traded)}
    assert len(set(texts.values())) == len(texts)


def test_every_public_reason_is_given_with_its_rule_and_figures(capsys):
    paths = sorted((Path(__file__).parents[2] / "scenarios").glob("*/*.yaml"))
    files = [str(path) for path in paths if "expect: rejected" in path.read_text("utf-8")]
    main(["run", "--events", *files])
    records = map(json.loads, capsys.readouterr().out.splitlines())
    rejections = [record for record in records if record["event"] == "rejected"]
    assert {record["reason"] for record in rejections} >= set(PUBLIC_REASONS.split())
    for record in rejections:
        assert record["rule"] and record["message"].endswith("."), record
        assert "{" not in record["message"] and "None" not in record["message"], record


def wordings():
    """Each call that words a reason, with the names that it could be given through `**`."""
    trees = {path: ast.parse(path.read_text("utf-8")) for path in SOURCES}
    for path, tree in trees.items():
        for function in ast.walk(tree):
            if not isinstance(function, ast.FunctionDef) or path.name == "why.py":
                continue
            for call in ast.walk(function):
                if isinstance(call, ast.Call) and ast.unparse(call.func) in ("because", "phrase"):
                    yield f"{path.name}:{call.lineno}", call, names_at_hand(function, tree)


SOURCES = sorted(Path(engine.__file__).parent.rglob("*.py"))
# What `Contract.show_range`, `dcb.range_figures` and a J-NET range's figures bring.
SHARED_FIGURES = {"low", "high", "reference", "width", "origin", "centre"}


def names_at_hand(function, module):
    """The keys of a function's dictionaries, and the keywords with which its module calls it."""
    tables = (node for node in ast.walk(function) if isinstance(node, ast.Dict | ast.DictComp))
    keys = (key for table in tables for key in ast.walk(table))
    names = {key.value for key in keys if isinstance(key, ast.Constant)}
    for node in ast.walk(module) if function.args.kwarg else ():
        if isinstance(node, ast.Call) and ast.unparse(node.func) == function.name:
            names |= {keyword.arg for keyword in node.keywords}
    return names


def test_no_wording_has_a_gap_that_its_figures_cannot_fill():
    found = list(wordings())
    assert len(found) > 100
    for place, call, spread in found:
        assert isinstance(call.args[0], ast.Constant), f"{place}: a translator needs a literal"
        gaps = {name for _, name, _, _ in Formatter().parse(call.args[0].value) if name}
        given = {keyword.arg for keyword in call.keywords}
        assert gaps <= (given | spread | SHARED_FIGURES if None in given else given), place


def test_one_lot_is_not_lots():
    said = [str(phrase("{id}: {qty} lots", id="1 lots", qty=qty)) for qty in (1, 11, 1001)]
    assert said == ["1 lots: 1 lot", "1 lots: 11 lots", "1 lots: 1,001 lots"]


@pytest.mark.parametrize(
    ("start", "words"),
    [
        ("2027-03-11 07:00", "next taken from 2027-03-11 08:00"),
        ("2027-03-11 15:50", "trades no more. Its last trading day was 2027-03-11"),
    ],
)
def test_a_contract_is_promised_no_session_after_its_last(start, words):
    (refused,) = only(Rejected, exchange(start).submit(order("ALPHA", "A1", "buy", 1, 65000)))
    assert refused.reason == "market_closed" and words in str(refused.why)


def test_a_trade_with_the_crowd_is_never_told_from_the_crowds_side():
    trade = variants(Traded)[0]._replace(buyer="ALPHA", seller="")
    assert "bought" in str(headline(trade, "ALPHA"))
    assert "traded" in str(headline(trade))
