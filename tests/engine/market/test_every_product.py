from datetime import time, timedelta
from decimal import Decimal

import pytest

from engine.basics.prices import decimal
from engine.basics.symbols import Symbol
from engine.market import dcb
from engine.messages.commands import Cancel, Clock
from engine.messages.events import Cancelled, Halted, Rejected, Resumed, Traded
from engine.rulebook.loading import load_rulebook
from tests.invariants import check_market
from tests.kit import exchange, only, order

FLEXIBLE_ONLY = "NKTRF"
PRODUCTS = [code for code in load_rulebook().products if code != FLEXIBLE_ONLY]


def a_contract(market, code):
    board = market.boards[code]
    series = board.regular_series[-1].name
    if series not in board.strikes:
        return market.find(f"{code}-{series}")
    strikes = board.strikes[series].all(board.product)
    return market.find(str(Symbol(code, series, None, "C", strikes[len(strikes) // 2])))


def test_every_product_opens_trades_halts_and_closes():
    ose = exchange("2026-12-21 08:30", reference={})
    contracts = [a_contract(ose.market, code) for code in PRODUCTS]
    numbers = iter(range(10_000))

    def meet(price_of):
        events = []
        for contract in contracts:
            price = decimal(price_of(contract))
            for by, side, qty in (("ALPHA", "buy", 2), ("BRAVO", "sell", 2)):
                events += ose.submit(
                    order(by, f"o{next(numbers)}", side, qty, price, contract.symbol)
                )
        assert not only(Rejected, events)
        return events

    def each_traded(events, kind):
        trades = [(trade.symbol, trade.kind, trade.qty) for trade in only(Traded, events)]
        check_market(ose.market)
        return sorted(trades) == sorted((contract.symbol, kind, 2) for contract in contracts)

    assert not only(Traded, meet(lambda contract: contract.reference))
    assert each_traded(ose.submit(Clock(time(9))), "auction")
    assert each_traded(meet(lambda contract: dcb.range_of(contract, "regular")[1]), "continuous")

    events = meet(lambda contract: contract.grid.move(dcb.range_of(contract, "regular")[1], 1))
    assert [halt.symbol for halt in only(Halted, events)] == [c.symbol for c in contracts]
    assert not only(Traded, events)
    events = ose.submit(Clock(ose.now + timedelta(seconds=60)))
    assert each_traded(events, "auction") and len(only(Resumed, events)) == len(contracts)

    everything = contracts
    for moment, early in ((time(15, 1), True), (time(15, 41), False)):
        ose.submit(Clock(moment))
        contracts = [contract for contract in everything if contract.phase == "closing_auction"]
        assert contracts and all(("JGB" in c.product.group) == early for c in contracts)
        meet(lambda contract: contract.last)
        for contract in contracts:
            price = decimal(contract.lower)
            ose.submit(order("DELTA", f"left {contract.symbol}", "buy", 1, price, contract.symbol))
        events = ose.submit(Clock(ose.now + timedelta(minutes=4)))
        assert each_traded(events, "auction")
        assert [e.reason for e in only(Cancelled, events)] == ["expired"] * len(contracts)
    assert not ose.market.orders


# The lead contract, a reference price, and the widths before and after each expansion (SCB 2).
EIGHT_PERCENT = (10000, [800, 1200, 1600])
FAMILIES = {
    "NK225F-202703": (*EIGHT_PERCENT, "NK225MF NK225MCF NK225E NK225MWE"),
    "TOPIXF-202703": (*EIGHT_PERCENT, "TOPIXMF TOPIXE"),
    "JN400F-202703": (*EIGHT_PERCENT, "JN400E"),
    "REITF-202703": (*EIGHT_PERCENT, "REITE"),
    "BANKF-202703": (*EIGHT_PERCENT, "BANKE"),
    **{
        f"{code}-202703": (*EIGHT_PERCENT, "")
        for code in ("JP150F", "MOTF", "RNPF", "CORE30F", "ESG500F", "NZ500F", "NKCLF")
    },
    **{f"{pair}JPYF-202703": (100, [8, 12, 16], "") for pair in ("USD", "EUR", "CNH")},
    "CHINA50F-202612": (10000, [1000, 1500, 2000], ""),
    "CMEPF-202701": (200, [20, 40, 60], ""),
    "DJIAF-202703": (10000, [700, 1300, 2000], ""),
    "JGBLF-202703": (135, [2, 3], "JGBLMF JGBLFE"),
    "JGBMF-202703": (105, [2, 3], ""),
    "JGBSLF-202703": (100, [4, 6], ""),
    "TOA3MF-202703": (99, ["0.25", "0.5", "0.75"], ""),
    "GOLDF-202710": (10000, [500, 1000, 1500], "GOLDMF GOLDPF GOLDSF GOLDE"),
    "PLATF-202710": (10000, [1000, 2000, 3000], "PLATMF PLATPF PLATSF"),
    "SILVF-202710": (400, [40, 80, 120], ""),
    "PALLF-202710": (10000, [1000, 1500, 2000], ""),
    "NKVIF-202701": (60, [10, 15, 20, 25, 30], ""),
    "NKYDF-202712": (900, [50, 75, 100, 125, 150], ""),
}
WITHOUT_END = ("NKVIF", "NKYDF")


def test_no_family_is_left_out():
    leads = {board.lead for board in exchange().market.boards.values()}
    assert leads - {None} == set(FAMILIES)


@pytest.mark.parametrize("lead", FAMILIES)
def test_a_family_halts_and_expands_until_the_rule_says_no_more(lead):
    reference, widths, kin = FAMILIES[lead]
    code, widths = lead.partition("-")[0], [Decimal(width) for width in widths]
    ose = exchange(reference={lead: reference})
    contract = ose.market.find(lead)
    for side, sign in (("buy", 1), ("sell", -1)):
        for width in widths:
            limit = reference + sign * width
            assert decimal(contract.upper if side == "buy" else contract.lower) == limit
            events = ose.submit(order("ALPHA", f"at {limit}", side, 1, limit, lead))
            halts = width != widths[-1] or code in WITHOUT_END
            family = {code, *kin.split()} if halts else set()
            assert {halt.product for halt in only(Halted, events)} == family
            ose.submit(Cancel("ALPHA", f"at {limit}"))
            events = ose.submit(Clock(ose.now + timedelta(minutes=10)))
            assert {resumed.product for resumed in only(Resumed, events)} == family
