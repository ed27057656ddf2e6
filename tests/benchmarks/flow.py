"""A seeded order flow on one contract, played to our engine and to `lightmatchingengine`."""

import gc
from datetime import datetime
from decimal import Decimal
from random import Random
from statistics import median
from time import process_time

from lightmatchingengine.lightmatchingengine import LightMatchingEngine, Side

from engine import Cancel, Exchange, NewOrder, Setup
from engine.messages.events import Traded

SYMBOL = "NK225F-202703"
MIDDLE, TICK, LEVELS_EACH_SIDE = 65000, 10, 75
SETUP = Setup(datetime(2026, 12, 21, 9), reference={SYMBOL: Decimal(MIDDLE)})
DESKS = ("ALPHA", "BRAVO", "CHARLIE")


def order_flow(commands, resting=5000, seed=1):
    """The orders that fill the book, then 55% passive orders, 35% cancels and 10% aggressive.

    An order is (number, id, desk, side, lots, price); a cancel has no side. The aggressive orders
    are sized to keep the book at about `resting` orders, and a third of the passive ones refill
    the best price, so that all 150 levels stay in use.
    """
    random, peer, live, numbers, flow = Random(seed), LightMatchingEngine(), {}, [], []
    placed = 0

    def place(side, lots, price):
        nonlocal placed
        placed += 1
        desk = random.choice(DESKS)
        order, trades = peer.add_order(
            SYMBOL, price, lots, Side.BUY if side == "buy" else Side.SELL
        )
        live[placed] = order, desk
        numbers.append(placed)
        for trade in trades:
            if trade.order_id in live and not live[trade.order_id][0].leaves_qty:
                del live[trade.order_id]
        flow.append((placed, f"o{placed}", desk, side, lots, price))

    while len(flow) < resting + commands:
        roll = random.random() if len(flow) >= resting else 0
        side, sign = random.choice((("buy", 1), ("sell", -1)))
        if roll < 0.55:
            at_touch = len(flow) >= resting and random.random() < 0.36
            ticks = 1 if at_touch else random.randint(1, LEVELS_EACH_SIDE)
            place(side, random.randint(1, 9), MIDDLE - sign * TICK * ticks)
        elif roll < 0.90:
            number = None
            while number not in live:
                at = random.randrange(len(numbers))
                numbers[at], numbers[-1] = numbers[-1], numbers[at]
                number = numbers.pop()
            peer.cancel_order(number, SYMBOL)
            flow.append((number, f"o{number}", live.pop(number)[1], None, 0, 0))
        else:
            lots = random.randint(1, 27 if len(live) > resting else 11)
            place(side, lots, MIDDLE + sign * TICK * LEVELS_EACH_SIDE // 2 // TICK * TICK)
    return flow[:resting], flow[resting:]


def play_ours(submit, flow, keep=None):
    prices = {price: Decimal(price) for price in range(MIDDLE - 1000, MIDDLE + 1000, TICK)}
    for _, id, desk, side, lots, price in flow:
        if side:
            events = submit(NewOrder(desk, id, SYMBOL, side, lots, prices[price]))
        else:
            events = submit(Cancel(desk, id))
        if keep is not None:
            keep += events


def play_peer(peer, flow, keep=None):
    sides = {"buy": Side.BUY, "sell": Side.SELL}
    for number, _, _, side, lots, price in flow:
        if side:
            _, trades = peer.add_order(SYMBOL, price, lots, sides[side])
            if keep is not None:
                keep += [
                    (f"o{t.order_id}", t.trade_price, t.trade_qty)
                    for t in trades
                    if t.order_id != number
                ]
        else:
            peer.cancel_order(number, SYMBOL)


def both_trades(flow):
    """Each side's fills of resting orders: id, price and lots."""
    events, theirs = [], []
    play_ours(Exchange(SETUP).submit, flow, events)
    play_peer(LightMatchingEngine(), flow, theirs)
    trades = [event for event in events if isinstance(event, Traded)]
    return [(t.sell if t.aggressor == "buy" else t.buy, t.price, t.qty) for t in trades], theirs


def cpu_seconds(act):
    gc.collect()
    started = process_time()
    act()
    return process_time() - started


def our_seconds(opening, flow):
    submit = Exchange(SETUP).submit
    play_ours(submit, opening)
    return cpu_seconds(lambda: play_ours(submit, flow))


def against_peer(seconds, opening, flow, rounds=5):
    """Our rate, the peer's, and the median of their ratio over alternating rounds."""
    ours, theirs = [], []
    for _ in range(rounds):
        ours.append(len(flow) / seconds(opening, flow))
        peer = LightMatchingEngine()
        play_peer(peer, opening)
        theirs.append(len(flow) / cpu_seconds(lambda peer=peer: play_peer(peer, flow)))
    return median(ours), median(theirs), median(a / b for a, b in zip(ours, theirs, strict=True))
