"""The static circuit breaker: BR 33(1) to (5), SCB 1 and 2."""

from collections.abc import Collection
from datetime import datetime, timedelta

from engine.basics.prices import Price
from engine.basics.terms import Direction
from engine.basics.why import Source, Why, assumed, because, rule, weakest
from engine.matching.book import Order
from engine.messages.events import Halted, Resumed
from engine.rulebook.products import Product
from engine.state.board import Board, Halt
from engine.state.contract import Contract
from engine.state.market import Market


def fire_if_due(
    market: Market, contract: Contract, prints: Collection[Price], *resting: Order | None
) -> None:
    """After an order or an auction has traded at `prints` and left `resting` in the book."""
    if not contract.leads or contract.phase != "regular":
        return
    left = {(order.side, order.price) for order in resting if order}
    if contract.upper in prints or ("buy", contract.upper) in left:
        _fire(market, contract, "up", contract.upper)
    elif contract.lower in prints or ("sell", contract.lower) in left:
        _fire(market, contract, "down", contract.lower)


def fire_after_auction(market: Market, contract: Contract, price: Price | None) -> None:
    best = (next(side.queue(), None) for side in contract.book.sides.values())
    fire_if_due(market, contract, () if price is None else (price,), *best)


def clause(product: Product, letter: str) -> Source:
    """Each kind of future has its own item of SCB 1, with the same exceptions a to d."""
    item = product.lead.cite if product.lead else ""
    return rule(item + letter if item.startswith("SCB 1(") else "BR 33(1)")


def exception(market: Market, lead: Contract, direction: Direction) -> Why | None:
    """Why the lead contract at its limit halts nothing: exceptions a to d of SCB 1."""
    board, expansion = lead.board, lead.product.expansion
    if board.scb_waiver == "erroneous_order":
        return because(
            "{symbol} is at its price limit, but the exchange puts that down to an erroneous "
            "order. There is neither halt nor expansion.",
            clause(lead.product, "c"),
            symbol=lead.symbol,
        )
    if board.scb_waiver:
        return because(
            "{symbol} is at its price limit, but the exchange finds a halt inappropriate in "
            "today's conditions. There is neither halt nor expansion.",
            clause(lead.product, "d"),
            symbol=lead.symbol,
        )
    if expansion and expansion.most and board.expansions[direction] >= expansion.most:
        return because(
            "{symbol} is at its price limit, but that limit has had all its {times} expansions "
            "for this trading day. There is no halt.",
            weakest(rule("SCB 1"), expansion),
            symbol=lead.symbol,
            times=expansion.most,
        )
    quiet = market.general.scb_quiet_minutes
    if board.session.name != "morning" and market.now >= board.session.end - timedelta(
        minutes=quiet.value
    ):
        return because(
            "{symbol} is at its price limit within {minutes} minutes of the end of the regular "
            "session. There is neither halt nor expansion.",
            quiet,
            symbol=lead.symbol,
            minutes=quiet.value,
        )
    return None


def _fire(market: Market, lead: Contract, direction: Direction, limit: Price) -> None:
    if why := exception(market, lead, direction):
        if lead.board.at_limit != why.text:
            lead.board.at_limit = why.text
            market.notify("no_scb", lead.symbol, why)
        return
    expand(market, lead.product.underlying, direction)
    minutes = market.general.scb_minutes.value
    until = market.now + timedelta(minutes=minutes)
    why = because(
        "The lead contract {symbol} reached its price limit of {limit}. Every product on "
        "{underlying} halts for {minutes} minutes, on J-NET too, and its limits widen: for "
        "{symbol}, to {low} and {high}.",
        weakest(rule("SCB 1, 2"), market.general.scb_minutes, lead.product.expansion or assumed()),
        symbol=lead.symbol,
        limit=lead.show(limit),
        underlying=lead.product.underlying,
        minutes=minutes,
        **lead.show_range(lead.lower, lead.upper),
    )
    halt(market, lead.product.underlying, until, why)


def expand(market: Market, underlying: str, direction: Direction) -> None:
    for board in market.family(underlying):
        board.expansions[direction] += 1
        for contract in market.on_board(board):
            contract.set_limits()


def halt(market: Market, underlying: str, until: datetime, why: Why) -> None:
    market.schedule(until, "scb", underlying)
    for board in market.family(underlying):
        board.scb = board.running_scb = Halt("scb", until, why)
        board.jnet_resumes = until
        clear_dcbs(market, board)
        market.events.append(Halted(market.now, None, board.product.code, "scb", until, why))


def clear_dcbs(market: Market, board: Board) -> None:
    """A longer halt, or the closing auction, takes over from them."""
    for contract in market.on_board(board):
        contract.dcb = None
    market.refresh(board)


def time_is_up(market: Market, underlying: str) -> list[Contract]:
    """Ends the halt, and returns the contracts to auction."""
    called: list[Contract] = []
    for board in market.family(underlying):
        if board.running_scb and board.running_scb.until == market.now:
            board.running_scb = None
        if board.scb and board.scb.until == market.now:
            board.scb = None
            market.refresh(board)
            if not board.suspension:
                market.events.append(Resumed(market.now, None, board.product.code, "scb"))
            if board.phase == "regular":  # Any other auction keeps its own time.
                called += market.on_board(board)
    return called
