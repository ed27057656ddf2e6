"""Shifts and answers in a few words, on a book whose prices can be worked out by hand.

The market is 65,000 bid and 65,010 offered, and a point is 1,000 yen a lot.
"""

NK, JUNE, MINI = "NK225F-202703", "NK225F-202706", "NK225MF-202703"
ROLL = f"{NK}/202706"
HEAD = f"""
title: Test
start: 2026-12-21 10:00
ends: "10:10"
pass_mark: 1
contract: {NK}
reference: {{{NK}: 65000, {JUNE}: 65000, {MINI}: 65000}}
desks: {{BRAVO: accept, CHARLIE: accept}}
customers: {{C-1: Paper Crane Fund, C-2: Tanuki Trading}}
steps:
  - {{book: {NK}, bid: 65000, bids: [200], asks: [200]}}
  - {{book: {JUNE}, bid: 65000, bids: [200], asks: [200]}}
  - {{book: {MINI}, bid: 65000, bids: [900], asks: [900]}}
  - {{book: {ROLL}, bid: -1, bids: [200], asks: [200]}}
script:
"""


def asks(terms, more=""):
    return f'{{at: "10:00", from: C-1, name: a, order: {{side: buy, qty: 6, {terms}}}{more}}}'


def moves(at, bid):
    """The book moves, and a lot trades at the new bid."""
    book = f"{{book: {NK}, bid: {bid}, bids: [200], asks: [200]}}"
    trade = f"{{do: order, by: DELTA, side: sell, qty: 1, price: {bid}}}"
    return f'{{at: "{at}", steps: [{book}, {trade}]}}'


BUY, BID, MARKET = asks("price: 65010"), asks("price: 64950"), asks("price: market")
ERROR = '{at: "10:00", error: {side: buy, qty: 6, price: 65010}}'
IMPROPER = asks("price: 64990", ", decline: improper")
CANCEL = '{at: "10:02", cancel: a}'
READ, REPORT = "0:04 say: read_back, to: a", "say: report, to: a"
TELL = "say: tell, what: error"


def order(price, qty=6, side="buy", customer="C-1", more="", do="order"):
    account = f", account: customer, customer: {customer}" if customer else ""
    return f"do: {do}, side: {side}, qty: {qty}, price: {price}{account}{more}"


def own(side, qty=6, price="market", **more):
    return order(price, qty, side, None, **more)


def correct(side, price, qty=6):
    return f"do: apply_for_correction, side: {side}, qty: {qty}, price: {price}, customer: C-1"
