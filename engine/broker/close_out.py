"""The close-out of an account whose call is overdue. It goes on until no lot is left."""

from collections.abc import Iterator
from itertools import count

from engine.basics.prices import decimal
from engine.basics.terms import SIGN
from engine.basics.why import Refusal, because
from engine.broker import held_orders, working
from engine.broker.account_checks import account_named
from engine.broker.margin import BROKERS_RULE
from engine.messages.commands import Cancel, CloseOut, NewOrder
from engine.messages.events import rejection
from engine.state.accounts import CustomerAccount
from engine.state.handlers import HANDLERS, attempt, handles
from engine.state.lookups import desk_of
from engine.state.market import Market


@handles(CloseOut)
def close_out(market: Market, command: CloseOut) -> None:
    desk_of(market, command.by)
    account = account_named(market, command.by, command.customer)
    if not account.call or account.call.status != "overdue":
        why = because(
            "{customer} has no overdue call. Until then, its lots are closed only on its own "
            "instructions.",
            BROKERS_RULE,
            customer=account.customer,
        )
        raise Refusal("not_eligible", why)
    begin(market, account)


def begin(market: Market, account: CustomerAccount) -> None:
    if not is_running(market, account):
        market.close_outs.append((account.by, account.customer))
    why = because(
        "The desk is closing out {customer}. Its orders are cancelled, and its lots are closed at "
        "the market as soon as there is a price to trade at.",
        BROKERS_RULE,
        customer=account.customer,
    )
    market.notify("close_out", account.customer, why, account.by)
    for held in list(market.held.orders.values()):
        terms = held.terms
        if (terms.by, terms.account, terms.customer) == (account.by, "customer", account.customer):
            held_orders.cancel(market, held)


def is_running(market: Market, account: CustomerAccount) -> bool:
    return (account.by, account.customer) in market.close_outs


def stop(market: Market, account: CustomerAccount) -> None:
    """Once the call is met. An order of its own may still be waiting for an auction."""
    if is_running(market, account):
        market.close_outs.remove((account.by, account.customer))
        for id in working.orders_of(market, account):
            if id in market.close_out_ids and id in market.orders:
                attempt(market, Cancel(account.by, id))


def wanted(market: Market) -> Iterator[str]:
    """The contracts in which close-outs need a price."""
    for by, customer in market.close_outs:
        books = account_named(market, by, customer).books
        yield from (symbol for symbol, book in books.items() if book.open)


def take_a_step(market: Market) -> bool:
    """Sends one cancellation or order, if the market takes any. A new refusal is told once."""
    for by, customer in market.close_outs:
        account = account_named(market, by, customer)
        for command in _steps(market, account):
            try:
                HANDLERS[type(command)](market, command)
            except Refusal as refusal:
                if (call := account.call) and refusal.reason not in call.obstacles:
                    call.obstacles.append(refusal.reason)
                    market.events.append(rejection(market.now, command, refusal))
            else:
                if isinstance(command, NewOrder):
                    market.close_out_ids.append(command.id)
                return True
    return False


def _steps(market: Market, account: CustomerAccount) -> Iterator[Cancel | NewOrder]:
    by, customer = account.by, account.customer
    yield from (
        Cancel(by, id)
        for id in working.orders_of(market, account)
        if id not in market.close_out_ids
    )
    most = (market.firms[by].max_order_qty or market.largest_order + 1) - 1
    for symbol, book in account.books.items():
        contract = market.contracts.get(symbol)
        if not book.open or not contract or contract.phase == "closed":
            continue
        for side in SIGN:
            best = contract.book.facing[side].best
            if best and (qty := working.closable(market, account, contract, side)):
                qty = min(qty, max(1, most), contract.board.restrictions.max_order_qty or qty)
                price = None if contract.product.market_orders.value else decimal(best.price)
                yield NewOrder(
                    by, _free_id(market), symbol, side, qty, price, "FAK",
                    account="customer", customer=customer, effect="close",
                )  # fmt: skip


def _free_id(market: Market) -> str:
    ids = (f"close-out-{number}" for number in count(len(market.close_out_ids) + 1))
    return next(id for id in ids if id not in market.owners)
