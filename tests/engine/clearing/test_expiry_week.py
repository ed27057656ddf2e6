"""A seeded week around December's expiry, with the crowd, J-NET, give-ups and cancelled trades."""

from collections import Counter
from datetime import datetime
from decimal import Decimal
from random import Random

import pytest

from engine.basics.prices import decimal
from engine.clearing import statements
from engine.messages import commands, events
from engine.messages.codec import adapter
from engine.simulation.simulation import Simulation, SimulationState
from tests.kit import only, order, simulation

DAYS = (8, 9, 10, 11, 14, 15)
SYMBOLS = (
    "NK225F-202612",
    "NK225MF-202612",
    "NK225F-202703",
    "NK225F-202612/202703",
    "NK225E-202612-C-64000",
    "NK225E-202612-P-64000",
    "NK225MWE-20261209-C-64000",
    "JGBLF-202612",
    "JGBLMF-202612",
    "JGBLFE-202701-C-131",
    "GOLDSF-SPOT",
)


def business(market, random, id):
    """One random piece of a desk's or the supervisor's business."""
    by, other = random.sample(market.rules.desks, 2)
    contract = market.find(random.choice(SYMBOLS)) or market.find("NK225F-202703")
    symbol, qty, side = contract.symbol, random.randint(10, 14), random.choice(("buy", "sell"))
    trade = random.choice(list(market.trades.values())[-8:] or [None])
    match random.choice(("order", "jnet", "give_up", "bust", "transfer", "exercise")):
        case "jnet":
            price = decimal(contract.mark + 1)  # so that money has fractions of a yen
            yield commands.JnetOrder(by, id, symbol, "buy", qty, price, other, "customer", "C-1")
            yield commands.JnetOrder(other, f"{id}r", symbol, "sell", qty, price, by)
        case "give_up" if trade:
            yield commands.GiveUp(trade.party(side)[0], id, trade.trade, side, other, "C-2")
            yield commands.TakeUp(other, id)
        case "bust" if trade:
            yield commands.Bust(trade.trade)
        case "transfer":
            yield commands.Transfer(by, id, symbol, other)
        case "exercise":
            yield commands.Exercise(by, "JGBLFE-202701-C-131", 1, "customer", "C-1")
            yield commands.Abandon(by, "NK225E-202612-C-64000", 1)
        case _:
            yield order(by, id, side, qty, None, symbol)


def play_day(played, day):
    random, heard = Random(day), []
    # The second spell is after the roll, when a take-up or a cancellation comes too late for it.
    for hour, minute, count in ((10, 0, 60), (17, 10, 12)):
        heard += played.submit(commands.Clock(datetime(2026, 12, day, hour, minute)))
        for number in range(count):
            for command in business(played.market, random, f"{day}-{hour}-{number}"):
                heard += played.submit(command)
        heard += played.submit(commands.Wait(Decimal(5)))
    return heard


def snapshot(played):
    return adapter(SimulationState).dump_json(played.state)


@pytest.fixture(scope="module")
def week():
    """The simulation, and for each day its events and the state at its end."""
    played = simulation("2026-12-08 09:00", crowd="quiet", seed=7)
    days = {}
    for day in DAYS:
        days[day] = play_day(played, day), snapshot(played)
    return played, days


def resumed(week, day):
    played, days = week
    return Simulation(adapter(SimulationState).validate_json(days[day][1]), played.market.rules)


def everything(week):
    return [event for heard, _ in week[1].values() for event in heard]


def test_the_week_has_every_kind_of_business(week):
    heard = everything(week)
    assert {t.kind for t in only(events.Traded, heard)} >= {"continuous", "jnet", "leg", "exercise"}
    assert any(g.status == "taken_up" for g in only(events.GiveUpChanged, heard))
    assert {type(event) for event in heard} >= {
        events.Busted,
        events.Transferred,
        events.DeliveryStated,
    }
    assert {e.participant for e in only(events.FinalSettled, heard)} >= {"ALPHA", "MAKER1"}


@pytest.mark.parametrize("day", DAYS)
def test_positions_and_cash_balance_to_zero(week, day):
    market = resumed(week, day).market
    for firms in market.positions.values():
        assert sum(p.net for accounts in firms.values() for p in accounts.values()) == 0
    paid = Counter()
    for event in only(events.DailySettled | events.FinalSettled, week[1][day][0]):
        paid[event.symbol] += event.amount
    assert paid
    assert not any(paid.values())
    assert sum(firm.cash for firm in market.firms.values()) == 0


def test_each_desks_statements_add_up_to_what_it_was_told(week):
    market = week[0].market
    told = only(events.DailySettled | events.FinalSettled, everything(week))
    for by in market.rules.desks:
        cash = statements.cash_by_day(market, by)
        for row in cash:
            assert row.amount == sum(
                e.amount for e in told if (e.participant, e.due) == (by, row.due)
            )
            assert row.amount == sum(
                r.amount for r in statements.day_statement(market, by, row.day)
            )
        assert cash[-1].balance == decimal(market.firms[by].cash)


def test_an_expired_future_has_paid_what_its_standing_trades_made(week):
    """Worked from the events alone: every lot ends at the final price."""
    heard, symbol, unit = everything(week), "NK225MF-202612", 100
    mine = [event for event in heard if getattr(event, "symbol", None) == symbol]
    final, busted = (
        only(events.FinalSettled, mine)[0].price,
        {b.trade for b in only(events.Busted, mine)},
    )
    moves = [
        (t.buyer, t.seller, t.qty, t.price)
        for t in only(events.Traded, mine)
        if t.trade not in busted
    ]
    taken = [
        g
        for g in only(events.GiveUpChanged, mine)
        if g.status == "taken_up" and g.trade not in busted
    ]
    for move in (*taken, *only(events.Transferred, mine)):
        moves.append((move.to, move.by, move.qty if move.side == "buy" else -move.qty, move.price))
    owed = Counter()
    for buyer, seller, qty, price in moves:
        owed[buyer] += (final - price) * qty * unit
        owed[seller] -= (final - price) * qty * unit
    paid = Counter()
    for event in only(events.DailySettled | events.FinalSettled, mine):
        paid[event.participant] += event.amount
    assert owed["ALPHA"]
    assert paid == owed


def test_a_resumed_week_goes_on_as_the_unbroken_one(week):
    played = resumed(week, 10)
    assert play_day(played, 11) == week[1][11][0]
    assert snapshot(played) == week[1][11][1]
