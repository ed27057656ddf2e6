"""The lots that are on their way to a position, from totals that the books keep."""

from collections.abc import Iterator

from engine.basics.terms import SIGN, Side
from engine.matching.book import Order
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market


def outrights(contract: Contract, lots: int) -> list[tuple[Contract, int]]:
    """The contracts in which signed lots make a position, each with its own signed lots."""
    if not contract.legs:
        return [(contract, lots)]
    near, far = contract.legs
    return [(far, lots), (near, -lots)] if contract.buys_far else [(near, lots), (far, -lots)]


def on_side(
    market: Market,
    contract: Contract,
    side: Side,
    by: str,
    account: str | None = None,
    apart: Order | None = None,
) -> int:
    """A desk's open lots, or one account's, with J-NET's. `apart` is an order being amended."""
    lots = contract.book.sides[side].lots_of(by, account)
    if apart and (apart.symbol, apart.side) == (contract.symbol, side):
        lots -= apart.remaining
    return lots + market.jnet_orders.lots_of(contract.symbol, side, by, account)


def coming(
    market: Market, outright: Contract, sign: int, by: str, apart: Order | None = None
) -> int:
    """To a desk, on one side: by its orders, as a leg of its spreads, and by exercise."""
    board = outright.board
    spreads = [c for c in market.on_board(board) if c.legs] if board.product.spread else []
    ordered = sum(
        on_side(market, contract, "buy" if leg_sign == sign else "sell", by, apart=apart)
        for contract in (outright, *spreads)
        for leg, leg_sign in outrights(contract, SIGN["buy"])
        if leg is outright
    )
    noticed = (lots for _, *to, lots in notices(market, board, by) if to == [outright, sign])
    return ordered + sum(noticed)


def notices(market: Market, board: Board, by: str) -> Iterator[tuple[str, Contract, int, int]]:
    """BR 34-2: a notice of exercise will bring futures. Gives account, future, sign and lots."""
    product = board.product
    for options in market.family(product.underlying):
        if options.product.final.by != "futures" or options.product.follows != product.code:
            continue
        for option in market.on_board(options):
            for account, held in market.positions.get(option.symbol, {}).get(by, {}).items():
                if held.exercising:
                    future = market.future_under(options, option.series)
                    yield account, future, futures_sign(option), min(held.exercising, held.net)


def futures_sign(option: Contract) -> int:
    """Exercising a call buys the future, and a put sells it."""
    return 1 if option.parts.right == "C" else -1
