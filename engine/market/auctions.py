"""Holds the auctions that open, re-open and close a contract: BR 24(3) to (5)."""

from collections.abc import Collection
from itertools import groupby
from typing import Final, Literal

from engine.basics.prices import Price, decimal
from engine.basics.why import Why, because, rule, weakest
from engine.broker import collar
from engine.market import dcb, lapses, scb
from engine.market.trades import execute
from engine.matching.itayose import Itayose, find_price, pair_off
from engine.messages.events import Auctioned, Resumed
from engine.state.contract import Contract
from engine.state.market import Market

_ROWS_KEPT: Final = 20  # on each side of the price, for the explanation


def indicative(contract: Contract) -> Itayose | None:
    """What an auction would do now."""
    if contract.phase in ("regular", "closed"):
        return None
    return _itayose(contract)


def _itayose(contract: Contract) -> Itayose | None:
    return find_price(contract.book, contract.grid, contract.lower, contract.upper, contract.mark)


def hold(market: Market, called: Collection[Contract]) -> None:
    """Simultaneous auctions. The static circuit breaker looks once all are over."""
    opened: list[tuple[Contract, Price | None]] = []
    if not market.orders and not any(contract.dcb for contract in called):
        return  # as on most of the days that a long jump passes
    ranked = sorted(set(called), key=lambda contract: contract.rank)
    if any(firm.collar for firm in market.firms.values()):
        for contract in ranked:
            _clear_far_orders(market, contract)
    for board, contracts in groupby(ranked, key=lambda contract: contract.board):
        for contract in contracts:
            if contract.legs or not (contract.book or contract.dcb):
                continue
            if board.phase == "closing_auction":
                _close(market, contract)
            elif board.phase == "regular" and contract.halt is contract.dcb:
                opened.append((contract, _open(market, contract)))
        for spread in market.on_board(board):  # A spread opens once both its legs have.
            if spread.legs and spread.book and spread.phase == "regular":
                _open(market, spread)
    for contract, price in opened:
        scb.fire_after_auction(market, contract, price)


def _clear_far_orders(market: Market, contract: Contract) -> None:
    while (found := _itayose(contract)) and (
        far := collar.in_an_auction(market, contract, found.price)
    ):
        for order in far:
            lapses.remove(market, contract, order, "supervisor", collar.why_cancelled())


def _open(market: Market, contract: Contract) -> Price | None:
    stage = dcb.stage_of(contract) if contract.dcb else "opening"
    itayose = _itayose(contract)
    if itayose:
        low, high = dcb.range_of(contract, stage)
        at_open = market.now == contract.board.session.open
        executed = low <= itayose.price <= high
        why = reasoning(contract, itayose)
        _cross(market, contract, itayose, "opening" if at_open else "reopening", executed, why)
        if not executed:
            dcb.halt_auction(market, contract, itayose.price, stage)
            return None
    lapses.after_auction(market, contract)
    if contract.dcb:
        contract.dcb = None
        market.refresh(contract.board)
        market.events.append(Resumed(market.now, contract.symbol, None, "dcb"))
    return itayose.price if itayose else None


def _close(market: Market, contract: Contract) -> None:
    if contract.halt or not (itayose := _itayose(contract)):
        return
    low, high = dcb.range_of(contract, "closing")
    if executed := low <= itayose.price <= high:
        why = reasoning(contract, itayose)
    elif dcb.is_cut(contract, dcb.reference_of(contract), "closing"):
        why = because(
            "The closing price would be {price}, outside the closing range of {low} to {high} "
            "({width} about {reference}, as far as the price limit). Nothing trades.",
            weakest(rule("BR 24(5)"), contract.product.dcb),
            price=contract.show(itayose.price),
            **dcb.range_figures(contract, dcb.reference_of(contract), "closing"),
        )
    else:
        why = because(
            "The closing price would be {price}, outside the closing range of {low} to {high} "
            "({width} about {reference}). Nothing trades.",
            weakest(rule("BR 24(5)"), contract.product.dcb),
            price=contract.show(itayose.price),
            **dcb.range_figures(contract, dcb.reference_of(contract), "closing"),
        )
    _cross(market, contract, itayose, "closing", executed, why)


def _cross(
    market: Market,
    contract: Contract,
    itayose: Itayose,
    occasion: Literal["opening", "reopening", "closing"],
    executed: bool,
    why: Why,
) -> None:
    price, qty, table = itayose.price, itayose.qty, itayose.abridged(_ROWS_KEPT)
    market.events.append(
        Auctioned(market.now, contract.symbol, occasion, decimal(price), qty, executed, table, why)
    )
    if executed:
        for buy, sell, lots in pair_off(contract.book, qty):
            execute(market, contract, buy, sell, price, lots, None)


def reasoning(contract: Contract, itayose: Itayose) -> Why:
    """The step of BR 24(3) that left one price."""
    figures = {"price": contract.show(itayose.price), "qty": itayose.qty}
    match itayose.decider:
        case "only":
            return because(
                "{price} is the only price at which bids and offers match, for {qty} lots.",
                rule("BR 24(3)(1)"),
                **figures,
            )
        case "volume":
            return because(
                "{price} trades {qty} lots, more than any other price.",
                rule("BR 24(3)(2)"),
                **figures,
            )
        case "imbalance":
            return because(
                "Several prices trade {qty} lots, and of those {price} leaves the least imbalance.",
                rule("BR 24(3)(3)"),
                **figures,
            )
        case "selling":
            return because(
                "The prices that are left all trade {qty} lots with sellers left over, so the "
                "lowest is taken: {price}.",
                rule("BR 24(3)(4)a"),
                **figures,
            )
        case "buying":
            return because(
                "The prices that are left all trade {qty} lots with buyers left over, so the "
                "highest is taken: {price}.",
                rule("BR 24(3)(4)b"),
                **figures,
            )
    return because(
        "The prices that are left all trade {qty} lots and lean no one way, so {price} is taken, "
        "the nearest to the last or reference price of {anchor}.",
        rule("BR 24(3)(4)c"),
        anchor=contract.show(itayose.anchor),
        **figures,
    )
