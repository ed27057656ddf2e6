"""Measures against abnormal trading (BR 47, 54-2, Outline I.8), and the limit of BR 54."""

from engine.basics.why import Refusal, Source, Why, assumed, because, rule
from engine.clearing import positions, watch
from engine.clearing.positions import Account
from engine.market import lapses
from engine.matching.book import Order
from engine.messages.commands import Restrict
from engine.state.board import Board, Restrictions
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.lookups import board_of, whole_lots
from engine.state.market import Market


@handles(Restrict)
def restrict(market: Market, command: Restrict) -> None:
    board, measures = board_of(market, command.product), Restrictions(*command[1:])
    for lots in (measures.max_order_qty, measures.position_limit):
        if lots is not None:
            whole_lots(market, lots)
    if measures.limit_percent is not None and not 0 < measures.limit_percent < 100:
        why = because(
            "Narrower price limits are from 1 to 99 percent of the usual width.",
            assumed("Outline I.8"),
        )
        raise Refusal("invalid_value", why)
    board.restrict(measures)
    market.notify("restrictions", board.product.code, in_force(board))
    for contract in market.on_board(board):
        contract.set_limits()
        lapses.outside_limits(market, contract)
        for order in contract.book.orders():
            if ban := _ban(market, board, (order.by, order.account)):
                lapses.remove(market, contract, order, "supervisor", ban)
    for id, waiting in list(market.jnet_orders.items()):
        order = waiting.order
        is_hit = order.symbol.partition("-")[0] == board.product.code
        if is_hit and (ban := _ban(market, board, (order.by, order.account))):
            del market.jnet_orders[id]
            lapses.kill(market, order, "supervisor", ban)


def _power(board: Board) -> Source:
    """BR 54-2 covers the products that BR 58-3 does: commodity futures and their options."""
    return rule("BR 47, 54-2(1)" if board.product.special_transactions.value else "BR 47")


def in_force(board: Board) -> Why:
    measures, code = board.restrictions, board.product.code
    if not any(measures):
        return because("No restrictions are in force for {product}.", rule("BR 47"), product=code)
    return because(
        "The exchange restricts {product} until further notice. Price limits: {percent}% of the "
        "usual width. Largest order: {size}. Position limit: {limit}. Ban on own-account trading: "
        "{ban}.",
        _power(board),
        product=code,
        percent=measures.limit_percent or 100,
        size=measures.max_order_qty or "-",
        limit=measures.position_limit or "-",
        ban="on" if measures.ban_own_account else "off",
    )


def check(
    market: Market, contract: Contract, account: Account, lots: int, replacing: Order | None = None
) -> None:
    """For an order of `lots`, which are negative for a sale."""
    _check_order(market, contract, account, abs(lots))
    if market.firms[account[0]].crowd:
        return
    side = contract.book.bids if lots > 0 else contract.book.asks
    resting = (o for o in side.queue() if (o.by, o.account) == account and o is not replacing)
    lots += side.sign * sum(order.remaining for order in resting)
    if not contract.legs:
        _check_position(market, contract, account, lots)
        return
    near, far = contract.legs
    _check_position(market, far if contract.buys_far else near, account, lots)
    _check_position(market, near if contract.buys_far else far, account, -lots)


def check_trade(
    market: Market, contract: Contract, buyer: Account, seller: Account, qty: int
) -> None:
    """For both sides of a trade that is agreed already."""
    if buyer == seller:
        _check_order(market, contract, buyer, qty)
    else:
        check(market, contract, buyer, qty)
        check(market, contract, seller, -qty)


def _ban(market: Market, board: Board, account: Account) -> Why | None:
    """The crowd stands for the whole market's customers, so the ban passes it by."""
    by, name = account
    if not board.restrictions.ban_own_account or name != "own" or market.firms[by].crowd:
        return None
    return because(
        "The exchange has banned own-account trading in {product}. Only customers' orders are "
        "taken.",
        _power(board),
        product=board.product.code,
    )


def _check_order(market: Market, contract: Contract, account: Account, qty: int) -> None:
    if ban := _ban(market, contract.board, account):
        raise Refusal("own_account_banned", ban)
    most = contract.board.restrictions.max_order_qty
    if most and qty > most:
        why = because(
            "The exchange has limited orders in {product} to {most} lots. Send no more than that, "
            "not {qty}.",
            _power(contract.board),
            product=contract.product.code,
            most=most,
            qty=qty,
        )
        raise Refusal("max_order_qty", why)


def _check_position(market: Market, contract: Contract, account: Account, lots: int) -> None:
    """An order that brings a position nearer its limit is always taken."""
    most = contract.board.restrictions.position_limit
    net = positions.net_of(market, contract.symbol, account)
    if most and abs(net + lots) > max(most, abs(net)):
        why = because(
            "With its resting orders on this side, this would take the account {account} to {net} "
            "lots of {symbol}. The exchange has limited each account to {most} lots, long or "
            "short, in each contract (an assumed measure).",
            _power(contract.board),
            account=account[1],
            net=net + lots,
            symbol=contract.symbol,
            most=most,
        )
        raise Refusal("position_limit", why)
    limit = contract.product.own_position_limit
    if not limit or account[1] != "own" or not contract.parts.right:
        return
    nets = watch.option_nets(market, market.on_board(contract.board), account)
    before = watch.exposure(nets)
    nets[contract.parts.right] += lots
    if (after := watch.exposure(nets)) > max(limit.value, before):
        why = because(
            "This would take the own account to {lots} lots in {product}, counting long calls "
            "with short puts and the reverse. The upper limit is {most} lots (an assumed figure).",
            rule("BR 54(1), (3)"),
            lots=after,
            product=contract.product.code,
            most=limit.value,
        )
        raise Refusal("position_limit", why)
