"""The book and both ways of matching it, against the rules written out the slow way."""

from dataclasses import replace
from random import Random

import pytest

from engine.matching.book import Book, Order
from engine.matching.continuous import fillable, match
from engine.matching.itayose import find_price, pair_off
from engine.rulebook.grid import Grid
from tests.benchmarks.flow import both_trades, order_flow

# Each grid, and its ticks written out: an even one, an option's tiers, and a spread's.
TICKS = {
    "even": (Grid(10), list(range(900, 1110, 10))),
    "tiered": (Grid(5, {300: 1}), [*range(290, 300), *range(300, 355, 5)]),
    "about zero": (Grid(1), list(range(-10, 11))),
}


def queue(orders, side):
    """BR 23(2): market orders, then price, then time. `orders` is in order of arrival."""
    sign = -1 if side == "buy" else 1
    mine = [order for order in orders if order.side == side and order.remaining]
    return sorted(mine, key=lambda order: (order.price is not None, sign * (order.price or 0)))


def takes(order, price):
    if order.price is None:
        return True
    return order.price >= price if order.side == "buy" else order.price <= price


def naive_itayose(orders, ticks, lower, upper, last):
    """BR 24(3), a tick at a time. Returns the price and its volume."""
    limits = [order.price for order in orders if order.price is not None]
    if not limits:
        return None
    span = ticks[ticks.index(min(limits)) - 1 : ticks.index(max(limits)) + 2]

    def lots(side, price):
        return sum(o.remaining for o in orders if o.side == side and takes(o, price))

    volume = {price: min(lots("buy", price), lots("sell", price)) for price in span}
    imbalance = {price: lots("buy", price) - lots("sell", price) for price in span}
    prices = [price for price in span if lower <= price <= upper and volume[price]]
    if not prices:
        return None
    most = max(volume[price] for price in prices)
    prices = [price for price in prices if volume[price] == most]
    least = min(abs(imbalance[price]) for price in prices)
    prices = [price for price in prices if abs(imbalance[price]) == least]
    selling = [price for price in prices if imbalance[price] < 0]
    buying = [price for price in prices if imbalance[price] > 0]
    if selling == prices:
        return min(prices), most
    if buying == prices:
        return max(prices), most
    if selling and buying:
        prices = [min(selling), max(buying)]
    if max(prices) <= last:
        return max(prices), most
    if min(prices) >= last:
        return min(prices), most
    return last, most


def random_order(random, number, prices, most=4):
    price = None if random.random() < 0.12 else random.choice(prices)
    by, side = random.choice("ABC"), random.choice(("buy", "sell"))
    return Order(str(number), by, "X", side, price, random.randint(1, most))


@pytest.mark.parametrize("name", TICKS)
def test_itayose_finds_the_rules_price_and_pairs_in_priority(name):
    (grid, ticks), random, deciders = TICKS[name], Random(1), set()
    for _ in range(1200):
        prices = ticks[random.randint(1, 8) : -random.randint(1, 8)]
        orders = [random_order(random, n, prices) for n in range(random.randint(0, 9))]
        book, last = Book(), random.choice(ticks)
        for order in orders:
            book.sides[order.side].add(replace(order))

        found = find_price(book, grid, prices[0], prices[-1], last)

        assert (found and found[:2]) == naive_itayose(orders, ticks, prices[0], prices[-1], last)
        if not found:
            continue
        deciders.add(found.decider)
        lots = ([o.id for o in queue(orders, s) for _ in range(o.remaining)] for s in book.sides)
        paired = [(b.id, s.id) for b, s, qty in pair_off(book, found.qty) for _ in range(qty)]
        assert paired == list(zip(*lots, strict=False))[: found.qty]
        bid, ask = book.quotes()
        assert bid is None or ask is None or bid < ask
    assert deciders == {"only", "volume", "imbalance", "selling", "buying", "nearest"}


def naive_match(orders, incoming, low, high, prevent_self_trade):
    """BR 24(2). A participant's own order that is cancelled shows as a fill of no lots."""
    fills = []
    for resting in queue(orders, "sell" if incoming.side == "buy" else "buy"):
        if not incoming.remaining or not takes(incoming, resting.price):
            break
        if prevent_self_trade and resting.by == incoming.by:
            resting.remaining = qty = 0
        elif low <= resting.price <= high:
            qty = min(resting.remaining, incoming.remaining)
            resting.remaining -= qty
            incoming.remaining -= qty
        else:
            break
        fills.append((resting.id, resting.price, qty))
    return fills


@pytest.mark.parametrize("seed", range(3))
def test_the_book_keeps_step_with_a_plain_list(seed):
    random, book, orders, live = Random(seed), Book(), [], {}
    for number in range(1500):
        if orders and random.random() < 0.25:
            order = random.choice(orders)
            qty = random.randint(1, order.remaining)
            order.remaining -= qty
            book.sides[order.side].take(live[order.id], qty)
        else:
            order = random_order(random, number, range(-10, 11), most=9)
            live[order.id] = twin = replace(order)
            terms = random.randint(-14, 0), random.randint(0, 14), random.random() < 0.3
            facing, fills = book.facing[order.side], []
            promised = fillable(twin, facing, *terms)
            for resting, price, qty in match(twin, facing, *terms):
                fills.append((resting.id, price, qty))
                if not qty:
                    facing.take(resting, resting.remaining)
            assert fills == naive_match(orders, order, *terms)
            assert promised == sum(qty for _, _, qty in fills)
            if order.remaining and order.price is not None:
                orders.append(order)
                book.sides[order.side].add(twin)
        orders = [order for order in orders if order.remaining]
        for name, side in book.sides.items():
            wanted = queue(orders, name)
            assert [(o.id, o.remaining) for o in side.queue()] == [
                (o.id, o.remaining) for o in wanted
            ]
            assert side.lots_up_to(2) == sum(o.remaining for o in wanted if takes(o, 2))
            assert (side.best and side.best.price) == (wanted[0].price if wanted else None)


@pytest.mark.parametrize("seed", [1, 2])
def test_continuous_matching_agrees_with_lightmatchingengine(seed):
    opening, flow = order_flow(8000, resting=500, seed=seed)
    ours, theirs = both_trades(opening + flow)
    assert ours == theirs and len(ours) > 1000
