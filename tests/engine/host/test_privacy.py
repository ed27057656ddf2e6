"""Over random days, no desk's connection carries another desk's orders, accounts or customers."""

import re
from collections import Counter
from random import Random

import pytest

from engine.host import SUPERVISOR, Host, Listener
from engine.messages import commands
from engine.messages.codec import adapter
from engine.messages.events import Traded
from engine.views.records import record_of
from tests.kit import NK, only, order, setup
from tests.machine import DESKS, STARTS, Inventor
from tests.views import questions

SECRET = re.compile(r"(?:id|cust)_([A-Z]+)_\d+")


class Wiretap(Listener):
    def __init__(self, connection):
        self.connection, self.events = connection, []
        connection.listener = self

    def on_events(self, events):
        self.events += events


def marked(command, number, random):
    """Its new id and its customers carry the sender's name."""
    owner = getattr(command, "by", None) or getattr(command, "participant", None)
    if owner not in DESKS:
        return command
    changes = {}
    if hasattr(command, "symbol") and hasattr(command, "id"):
        changes["id"] = f"id_{owner}_{number}"
        if hasattr(command, "customer"):
            changes["customer"] = f"cust_{owner}_{random.randrange(3)}"
        if hasattr(command, "account") and random.random() < 0.7:
            changes["account"] = "customer"
    return command._replace(**changes)


def told_on_purpose(command):
    """What a command hands to the desk that it names: (that desk, the texts)."""
    match command:
        case commands.JnetOrder() | commands.ApplyForSpecial():
            yield command.counterparty, [command.id]
        case commands.Transfer():
            yield command.to, [command.id, command.customer]
    if to := getattr(command, "give_up_to", None):
        yield to, [command.id, command.customer]
    if isinstance(command, commands.PublishError):  # BR 52
        yield from ((desk, [command.order]) for desk in DESKS)


@pytest.mark.parametrize("seed", range(4))
def test_a_desk_hears_and_sees_nothing_of_another(seed):
    random, host = Random(seed), Host()
    host.start(setup(STARTS[seed], reference={}, seed=seed))
    market, inventor, seen = host.simulation.market, Inventor(random), Counter()
    taps = {desk: Wiretap(host.connect(desk)) for desk in (*DESKS, SUPERVISOR)}
    told = {desk: set() for desk in DESKS}
    for number in range(300):
        command = marked(inventor.command(market), number, random)
        for desk, texts in told_on_purpose(command):
            told.get(desk, set()).update(texts)
        sender = getattr(command, "by", None)
        sender = sender if sender in DESKS else SUPERVISOR
        told.get(sender, set()).update(v for v in command if isinstance(v, str))  # its own words
        taps[sender].connection.send(command, taps[sender].events.extend)
        for desk in DESKS:
            tap = taps[desk]
            carried = [tap.events]
            if number % 60 == 59:
                carried.append(tap.connection.history())
                for view, arguments in questions(market, command if desk == sender else None):
                    answer = tap.connection.look(view, *arguments)
                    carried.append(adapter(view.answer_type).dump_json(answer, warnings="error"))
            for found in SECRET.finditer(repr(carried)):
                seen[found[1] == desk] += 1
                assert found[1] == desk or found[0] in told[desk], (desk, found[0], command)
            for trade in only(Traded, tap.events):
                if trade.kind != "jnet":
                    assert {trade.buyer, trade.seller} <= {desk, ""}
            tap.events = []
    assert seen[True] > 100


def test_a_trade_record_has_nulls_for_the_other_side():
    host = Host()
    host.start(setup())
    host.connect("BRAVO").send(order("BRAVO", "s", "sell", 1, 65000))
    alpha = Wiretap(host.connect("ALPHA"))
    alpha.connection.send(order("ALPHA", "b", "buy", 1, 65000))
    record = record_of(alpha.events[-1])
    assert (record["buy"], record["buyer"], record["buy_account"]) == ("b", "ALPHA", "own")
    assert (record["sell"], record["seller"], record["sell_account"]) == (None, None, None)


def test_a_counterparty_sees_a_jnet_orders_terms_and_its_end_but_not_its_customer():
    host = Host()
    host.start(setup())
    alpha, bravo, charlie = (Wiretap(host.connect(desk)) for desk in DESKS[:3])
    terms = "ALPHA", "j", NK, "buy", 5, 65000, "BRAVO"
    alpha.connection.send(commands.JnetOrder(*terms, "customer", "C-1", True, "DELTA"))
    alpha.connection.send(commands.Cancel("ALPHA", "j"))
    received, cancelled = bravo.events
    assert received.order == commands.JnetOrder(*terms) and cancelled.id == "j"
    assert charlie.events == []
