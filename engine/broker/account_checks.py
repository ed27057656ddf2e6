"""What the broker asks of a customer's order before the exchange sees it."""

from typing import Any, Final

from engine.basics.prices import Price, decimal
from engine.basics.terms import SIGN, Effect, LotSide
from engine.basics.text import name_key
from engine.basics.why import Refusal, because
from engine.broker import margin, working
from engine.broker.margin import BROKERS_RULE
from engine.clearing.open_lots import outrights
from engine.matching.book import Order
from engine.messages import commands
from engine.messages.commands import Command
from engine.state.accounts import CustomerAccount, WorkingOrder
from engine.state.contract import Contract
from engine.state.lookups import check_known
from engine.state.market import Market

_REFERENCES: Final = ("customer", "sell_customer")
# A give-up names the receiver's customer, and a new account is spelled as it is given.
_AS_GIVEN: Final = (commands.GiveUp, commands.OpenAccount)


def respelled(market: Market, command: Any) -> Command:
    """The command with each reference to an account in that account's own spelling."""
    for field in _REFERENCES:
        if (given := getattr(command, field, None)) and not isinstance(command, _AS_GIVEN):
            own = market.spelling(getattr(command, "by", ""), given)
            command = command if own == given else command._replace(**{field: own})
    spelled: Command = command
    return spelled


def account_named(market: Market, by: str, customer: str) -> CustomerAccount:
    if account := market.accounts.get(by, {}).get(name_key(customer)):
        return account
    why = because(
        "{by} has no account for the customer {customer}. Check the reference, or open one.",
        BROKERS_RULE,
        by=by,
        customer=customer,
    )
    raise Refusal("unknown_customer", why)


def take_known_only(market: Market, by: str, on: bool) -> None:
    if market.firms[by].known_customers_only == on:
        return
    market.firms[by].known_customers_only = on
    if on:
        why = because("{by} now takes only customers that have an account.", BROKERS_RULE, by=by)
    else:
        why = because(
            "{by} takes any customer's reference again, and checks those with an account.",
            BROKERS_RULE,
            by=by,
        )
    market.notify("controls", None, why, by)


def check_order(
    market: Market,
    contract: Contract,
    order: Order,
    effect: Effect | None = None,
    closes: str | None = None,
) -> None:
    """A reference with no account is unchecked, unless the desk takes known customers only."""
    if not (account := market.account_behind(order.by, order.account)):
        check_known(market, order.by, order.account)
        return
    market.brokered = True  # Accounts cost a market nothing until one of them is used.
    if closes and effect == "open":
        why = because(
            "An opening order closes nothing, but this one names {trade} to close.",
            BROKERS_RULE,
            trade=closes,
        )
        raise Refusal("invalid_value", why)
    terms = order.side, order.remaining, order.price, effect, closes
    new = working.working_order(account, contract, *terms)
    if not _only_closes(market, account, contract, new):
        _check_no_call(account)
        _check_buying_power(market, account, new)


def check_amendment(market: Market, order: Order, qty: int, price: Price | None) -> None:
    old = market.working.get(order.id)
    if not old or (qty <= old.qty and price == order.price):
        return
    account, contract = account_named(market, old.by, old.customer), market.contracts[old.symbol]
    new = working.working_order(account, contract, old.side, qty, price, old.effect, old.closes)
    if old.effect == "close" and qty <= old.qty and _is_held(account, contract, new):
        return
    if not _only_closes(market, account, contract, new, old):
        _check_no_call(account)
        _check_buying_power(market, account, new, old)


def _is_held(account: CustomerAccount, contract: Contract, order: WorkingOrder) -> bool:
    legs = outrights(contract, SIGN[order.side])
    return all(order.qty <= account.held(leg.symbol, -sign, order.closes) for leg, sign in legs)


def _only_closes(
    market: Market,
    account: CustomerAccount,
    contract: Contract,
    order: WorkingOrder,
    old: WorkingOrder | None = None,
) -> bool:
    """Refuses a closing order for more than can be closed."""
    if order.effect == "open":
        return False
    free = working.closable(market, account, contract, order.side, order.closes, old)
    if order.effect == "close" and order.qty > free:
        raise _too_many(account, order, free)
    return order.qty <= free


def _too_many(account: CustomerAccount, order: WorkingOrder, free: int) -> Refusal:
    held: LotSide = "long" if order.side == "sell" else "short"
    figures = {"customer": account.customer, "symbol": order.symbol, "qty": order.qty}
    figures |= {"side": held, "free": free}
    if order.closes:
        why = because(
            "Of the {side} lots of {symbol} that {trade} opened for {customer}, {free} can be "
            "closed, not {qty}. Lots that a working order is closing do not count.",
            BROKERS_RULE,
            trade=order.closes,
            **figures,
        )
    else:
        why = because(
            "Of the {side} lots of {symbol} that {customer} holds, {free} can be closed, not "
            "{qty}. Lots that a working order is closing do not count.",
            BROKERS_RULE,
            **figures,
        )
    return Refusal("no_position", why)


def _check_no_call(account: CustomerAccount) -> None:
    if account.call:
        why = because(
            "{customer} has a margin call, with {owed} yen still to be deposited by {due}. Until "
            "it is met, only closing orders are taken. This is the broker's rule, not OSE's.",
            BROKERS_RULE,
            customer=account.customer,
            owed=decimal(account.owed),
            due=account.call.due,
        )
        raise Refusal("margin_call", why)


def _check_buying_power(
    market: Market, account: CustomerAccount, new: WorkingOrder, old: WorkingOrder | None = None
) -> None:
    after = margin.balance(market, account, working.totals_with(account, new, old))
    if after.buying_power >= 0:
        return
    if old and after.buying_power >= margin.balance(market, account).buying_power:
        return  # The amendment asks for nothing more.
    why = because(
        "With this order, {customer} would need {required} yen of margin and {premiums} for "
        "premiums, and has received margin of {received}: {short} too little. Send fewer lots, "
        "cancel an order or take a deposit. This is the broker's check, not OSE's.",
        BROKERS_RULE,
        customer=account.customer,
        required=decimal(after.required),
        premiums=decimal(after.premiums),
        received=decimal(after.received),
        short=decimal(-after.buying_power),
    )
    raise Refusal("insufficient_margin", why)
