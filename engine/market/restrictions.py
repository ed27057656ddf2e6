"""Measures against abnormal trading: BR 47 and 54-2, and Outline I.8."""

from engine.basics.terms import SIGN
from engine.basics.why import Refusal, Why, assumed, because, rule
from engine.clearing import positions
from engine.clearing.exposure import Exposure, binds, exposure_of, open_orders, power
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
    _check_measures(market, board, measures)
    board.restrict(measures)
    market.notify("restrictions", board.product.code, in_force(board))
    for contract in market.on_board(board):
        contract.set_limits()
        lapses.outside_limits(market, contract)
        for order in contract.book.orders():
            if ban := _ban(market, board, (order.by, order.account)):
                _cancel(market, order, ban)
    for order in list(open_orders(market, board)):  # Only J-NET's can be left to ban.
        if ban := _ban(market, board, (order.by, order.account)):
            _cancel(market, order, ban)
    cancel_excess(market, board)
    if board.product.special_transactions.value:
        _require_disposal(market, board)


def _commodity_limits(measures: Restrictions) -> tuple[int | None, ...]:
    return measures.long_limit, measures.short_limit, measures.total_limit, measures.volume_limit


def _check_measures(market: Market, board: Board, measures: Restrictions) -> None:
    is_confined, product = measures.series or measures.account, board.product
    if (is_confined or any(_commodity_limits(measures))) and not product.special_transactions.value:
        why = because(
            "Limits by side, in total, on volume, or for one series or kind of account are for "
            "commodity futures and their options, which {product} is not.",
            rule("BR 54-2(1)"),
            product=product.code,
        )
        raise Refusal("not_eligible", why)
    if measures.series is not None and measures.series not in board.series:
        why = because(
            "{product} has no series {series}. Choose a listed one.",
            product.listing,
            product=product.code,
            series=measures.series,
        )
        raise Refusal("unknown_symbol", why)
    limits = measures.max_order_qty, measures.position_limit, *_commodity_limits(measures)
    for lots in limits:
        if lots is not None:
            whole_lots(market, lots)
    if is_confined and not any(limits):
        why = because(
            "A series or a kind of account only confines a limit on lots. Give the limit too.",
            assumed("BR 54-2(1), (2)"),
        )
        raise Refusal("invalid_value", why)
    if measures.limit_percent is not None and not 0 < measures.limit_percent < 100:
        why = because(
            "Narrower price limits are from 1 to 99 percent of the usual width.",
            assumed("Outline I.8"),
        )
        raise Refusal("invalid_value", why)


def cancel_excess(market: Market, board: Board) -> None:
    """After a new limit, or a change of position that could not be refused.

    Assumed: an account keeps its oldest orders, and loses whole each one that no longer fits.
    """
    if not board.restricted:
        return
    kept: dict[Account, Exposure] = {}
    for order in list(open_orders(market, board)):
        account = order.by, order.account
        if account not in kept:
            kept[account] = Exposure(market, board, account)
            kept[account].add_notices()
        contract, lots = market.contracts[order.symbol], SIGN[order.side] * order.remaining
        try:
            kept[account].check_order(contract, lots)
        except Refusal as refusal:
            _cancel(market, order, refusal.why)
        else:
            kept[account].add_order(contract, lots)


def _cancel(market: Market, order: Order, why: Why) -> None:
    if market.jnet_orders.pop(order.id, None):
        lapses.kill(market, order, "supervisor", why)
    else:
        lapses.remove(market, market.contracts[order.symbol], order, "supervisor", why)


def _require_disposal(market: Market, board: Board) -> None:
    """BR 54-2(3). The exchange closes nothing itself."""
    measures = board.restrictions
    totals: dict[Account, int] = {}
    for contract in market.on_board(board):
        for account, position in positions.accounts(market, contract.symbol):
            if not market.firms[account[0]].crowd and binds(board, contract, account):
                held = abs(position.net)
                totals[account] = totals.get(account, 0) + held
                _tell_excess(
                    market, account, contract.symbol, held, measures.most_lots(position.net)
                )
    for account, held in totals.items():
        _tell_excess(market, account, board.product.code, held, measures.total_limit)


def _tell_excess(
    market: Market, account: Account, subject: str, held: int, most: int | None
) -> None:
    if most and held > most:
        why = because(
            "The account {account} holds {held} lots of {subject}, and the limit is now {most}. "
            "The exchange requires it to dispose of {excess} lots.",
            rule("BR 54-2(3)"),
            account=account[1],
            held=held,
            subject=subject,
            most=most,
            excess=held - most,
        )
        market.notify("excess_position", subject, why, account[0])


def in_force(board: Board) -> Why:
    measures, code = board.restrictions, board.product.code
    if not any(measures):
        return because("No restrictions are in force for {product}.", rule("BR 47"), product=code)
    figures = {
        "product": code,
        "percent": measures.limit_percent or 100,
        "size": measures.max_order_qty or "-",
        "ban": "on" if measures.ban_own_account else "off",
    }
    if not (measures.series or measures.account or any(_commodity_limits(measures))):
        return because(
            "The exchange restricts {product} until further notice. Price limits: {percent}% of "
            "the usual width. Largest order: {size}. Position limit: {limit}. Ban on own-account "
            "trading: {ban}.",
            power(board),
            limit=measures.position_limit or "-",
            **figures,
        )
    return because(
        "The exchange restricts {product} until further notice. Price limits: {percent}% of the "
        "usual width. Ban on own-account trading: {ban}. Largest order: {size}. Most lots long: "
        "{long}; short: {short}; in all: {total}; traded in a day: {volume}. Only in the series: "
        "{series}. Only for the accounts: {account}.",
        rule("BR 47, 54-2(1), (2)"),
        long=measures.most_lots(1) or "-",
        short=measures.most_lots(-1) or "-",
        total=measures.total_limit or "-",
        volume=measures.volume_limit or "-",
        series=measures.series or "-",
        account=measures.account or "-",
        **figures,
    )


def check(
    market: Market, contract: Contract, account: Account, lots: int, replacing: Order | None = None
) -> None:
    """For an order of `lots`, which are negative for a sale."""
    _check_order(market, contract, account, abs(lots))
    if not market.firms[account[0]].crowd:
        exposure_of(market, contract.board, account, replacing).check_order(contract, lots)


def check_trade(
    market: Market, contract: Contract, buyer: Account, seller: Account, qty: int
) -> None:
    """For both sides of a trade that is agreed already."""
    if buyer != seller:
        check(market, contract, buyer, qty)
        check(market, contract, seller, -qty)
        return
    _check_order(market, contract, buyer, qty)
    if binds(contract.board, contract, buyer):
        exposure_of(market, contract.board, buyer).check_volume(2 * qty)


def _ban(market: Market, board: Board, account: Account) -> Why | None:
    """The crowd stands for the whole market's customers, so the ban passes it by."""
    by, name = account
    if not board.restrictions.ban_own_account or name != "own" or market.firms[by].crowd:
        return None
    return because(
        "The exchange has banned own-account trading in {product}. Only customers' orders are "
        "taken.",
        power(board),
        product=board.product.code,
    )


def _check_order(market: Market, contract: Contract, account: Account, qty: int) -> None:
    if ban := _ban(market, contract.board, account):
        raise Refusal("own_account_banned", ban)
    most = contract.board.restrictions.max_order_qty
    if most and qty > most and binds(contract.board, contract, account):
        why = because(
            "The exchange has limited orders in {product} to {most} lots. Send no more than that, "
            "not {qty}.",
            power(contract.board),
            product=contract.product.code,
            most=most,
            qty=qty,
        )
        raise Refusal("max_order_qty", why)
