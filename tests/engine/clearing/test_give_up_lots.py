from collections import Counter
from datetime import timedelta
from decimal import Decimal
from random import Random

import pytest

from engine.basics.prices import units
from engine.clearing.positions import net_position
from engine.messages.commands import Clock, GiveUp, JnetCross, Refuse, TakeUp, Withdraw
from engine.messages.events import GiveUpChanged
from tests.kit import NK, exchange, only, order

DESKS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")
SIDES = {"buy": 1, "sell": -1}
PRICES = {"T1": 65000, "T2": 65100}


@pytest.mark.parametrize("seed", range(8))
def test_no_sequence_of_give_ups_creates_or_loses_a_lot(seed):
    random, ose = Random(seed), exchange("2026-12-21 15:30")
    ose.submit(order("ALPHA", "b", "buy", 30, 65000))
    ose.submit(order("BRAVO", "s", "sell", 30, 65000))
    ose.submit(JnetCross("DELTA", "x", NK, 30, Decimal(65100), "customer", "C-1"))
    makers = {("T1", "buy"): "ALPHA", ("T1", "sell"): "BRAVO"}
    makers |= {("T2", "buy"): "DELTA", ("T2", "sell"): "DELTA"}
    # Who holds the lots of each side of each trade, and the latest word on each give-up.
    holders = {half: Counter({by: 30}) for half, by in makers.items()}
    latest = {}

    def mostly(right):
        return right if random.random() < 0.8 else random.choice(DESKS)

    for number in range(300):
        roll, half = random.random(), random.choice(list(makers))
        if roll < 0.05:
            command = Clock(ose.now + timedelta(minutes=random.randint(1, 15)))
        elif roll < 0.5 or not latest:
            qty = random.choice((None, 1, 2, 3, 7))
            command = GiveUp(
                mostly(makers[half]), f"g{number}", *half, random.choice(DESKS), "C-2", qty
            )
        else:
            sent = random.choice(list(latest.values())[-6:])
            kind = random.choice((TakeUp, Refuse, Withdraw))
            command = kind(mostly(sent.by if kind is Withdraw else sent.to), sent.id)
        for change in only(GiveUpChanged, ose.submit(command)):
            was = latest[change.id].status if change.id in latest else None
            assert was == (None if change.status == "pending" else "pending")
            latest[change.id] = change
            if change.status == "taken_up":
                holders[change.trade, change.side].update(
                    {change.by: -change.qty, change.to: change.qty}
                )

        for half, by in makers.items():
            sent = [g for g in latest.values() if (g.trade, g.side) == half]
            assert sum(g.qty for g in sent if g.status == "pending") <= holders[half][by]
        for desk in DESKS:
            lots = [(SIDES[side] * held[desk], trade) for (trade, side), held in holders.items()]
            assert net_position(ose.market, NK, desk) == sum(qty for qty, _ in lots)
            accounts = ose.market.positions[NK].get(desk, {}).values()
            cost = sum(qty * units(PRICES[trade]) for qty, trade in lots)
            assert sum(position.cost for position in accounts) == cost
    assert {"taken_up", "refused", "withdrawn"} <= {change.status for change in latest.values()}
