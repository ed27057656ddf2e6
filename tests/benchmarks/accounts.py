"""The broker's checks on an order, and its day's end."""

from datetime import time
from statistics import median
from time import process_time

from engine.basics.prices import decimal
from engine.basics.symbols import Symbol
from engine.messages.commands import Cancel, Clock, Deposit, OpenAccount, SetSettlement
from engine.messages.events import MarginCalled, Rejected
from tests.kit import NK, exchange, only, order

SERIES, WORKING, OTHERS, ACCOUNTS = 50, 1000, 10_000, 1000


def figures():
    market = exchange()
    options = _options(market)
    _send(market, OpenAccount("ALPHA", "C", 10**13), OpenAccount("ALPHA", "OTHER", 10**13))
    for number, (symbol, price) in enumerate(options):
        _trade(market, "C", f"h{number}", symbol, "buy" if number % 3 else "sell", price)
    for number in range(WORKING):
        symbol, price = options[number % SERIES]
        lowest = decimal(market.market.find(symbol).lower)
        side, limit = ("buy", lowest) if number // SERIES % 2 else ("sell", price)
        _send(market, _for("C", f"w{number}", side, limit, symbol))
    alone = _check_milliseconds(market, "a")
    _send(market, *(_for("OTHER", f"o{number}", "buy", 64000) for number in range(OTHERS)))
    return {
        "account_check_ms": alone,
        "account_check_among_others_ms": _check_milliseconds(market, "b"),
        "accounts_day_end_seconds": _day_end_seconds(),
    }


def _options(market):
    board = market.market.boards["NK225E"]
    strikes = board.strikes["202703"].all(board.product)[-SERIES // 2 :]
    symbols = (str(Symbol("NK225E", "202703", None, right, s)) for s in strikes for right in "CP")
    return [(symbol, decimal(market.market.find(symbol).reference)) for symbol in symbols]


def _for(customer, id, side, price, symbol=NK):
    return order("ALPHA", id, side, 1, price, symbol, account="customer", customer=customer)


def _trade(market, customer, id, symbol, side, price):
    other = order("BRAVO", f"x{id}", "sell" if side == "buy" else "buy", 1, price, symbol)
    _send(market, _for(customer, id, side, price, symbol), other)


def _send(market, *commands):
    for command in commands:
        assert not (refused := only(Rejected, market.submit(command))), refused


def _check_milliseconds(market, name):
    """The whole entry of an order, of which the check is nearly all."""
    took = []
    for number in range(10):
        ids, began = [f"{name}{number}-{each}" for each in range(50)], process_time()
        _send(market, *(_for("C", id, "buy", 64000) for id in ids))
        took.append(1000 * (process_time() - began) / len(ids))
        _send(market, *(Cancel("ALPHA", id) for id in ids))
    return median(took)


def _day_end_seconds():
    """Each account holds a future and two options, and gets a call."""
    market = exchange()
    options = _options(market)
    for number in range(ACCOUNTS):
        customer = f"C{number}"
        _send(market, OpenAccount("ALPHA", customer, 20_000_000, commission=0))
        _trade(market, customer, f"f{number}", NK, "buy", 65000)
        for place in (number, number + 1):
            symbol, price = options[2 * (place % (SERIES // 2))]
            _trade(market, customer, f"o{number}-{place}", symbol, "buy", price)
        free = market.show("account", by="ALPHA", customer=customer)[0]["buying_power"]
        _send(market, Deposit("ALPHA", customer, -free))
    _send(market, SetSettlement(NK, 60000), Clock(time(16, 40)))
    began = process_time()
    assert len(only(MarginCalled, market.submit(Clock(time(16, 50))))) == ACCOUNTS
    return process_time() - began
