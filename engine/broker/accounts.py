"""Opening an account, deposits and withdrawals, and the supervisor's margin for a lot."""

from decimal import Decimal
from typing import Final

from engine.basics.prices import SCALE, Money, decimal, exact_units
from engine.basics.terms import account_name
from engine.basics.text import name_key
from engine.basics.why import Refusal, because
from engine.broker import bookkeeping, calls, lots, margin, working
from engine.broker.account_checks import account_named
from engine.broker.desk_limits import orders_of
from engine.broker.margin import BROKERS_RULE
from engine.messages.commands import Deposit, OpenAccount, SetMargin
from engine.state.accounts import CashEntry, CustomerAccount, LotBook
from engine.state.handlers import handles
from engine.state.lookups import board_of, desk_of
from engine.state.market import Market

_MOST_YEN: Final = 10**15
_LARGEST_MULTIPLIER: Final = 100


def _whole_yen(amount: Decimal, least: int) -> Money:
    money = exact_units(amount)
    if money is None or money % SCALE or not least <= amount < _MOST_YEN:
        why = because(
            "{amount} cannot be used. Give a whole number of yen from {least}, of up to 15 digits.",
            BROKERS_RULE,
            amount=amount,
            least=least,
        )
        raise Refusal("invalid_value", why)
    return money


def check_opening(market: Market, command: OpenAccount) -> CustomerAccount:
    by, customer = command.by, command.customer.strip()
    desk_of(market, by)
    if not name_key(customer):
        why = because("An account needs the customer's reference.", BROKERS_RULE)
        raise Refusal("invalid_value", why)
    if other := market.accounts.get(by, {}).get(name_key(customer)):
        why = because(
            "{by} has an account {customer} already. Case, width and spaces make no difference to "
            "a reference.",
            BROKERS_RULE,
            by=by,
            customer=other.customer,
        )
        raise Refusal("duplicate_id", why)
    _whole_yen(command.cash, 0)
    terms = _multiplier(command.multiplier), _commission(command.commission), command.close_out
    account = CustomerAccount(by, customer, command.name or "", *terms)
    _check_one_spelling(market, account)
    return account


def _multiplier(given: Decimal | None) -> Decimal:
    if given is not None and (exact_units(given) is None or not 0 < given <= _LARGEST_MULTIPLIER):
        why = because(
            "The multiplier must be above 0 and at most {most}, not {value}.",
            BROKERS_RULE,
            most=_LARGEST_MULTIPLIER,
            value=given,
        )
        raise Refusal("invalid_value", why)
    return Decimal(1 if given is None else given)


def _commission(given: Decimal | None) -> Money | None:
    if given is not None and (exact_units(given) is None or not 0 <= given < 10**9):
        why = because(
            "{value} cannot be a commission. Give 0 or more yen for a lot, under a billion.",
            BROKERS_RULE,
            value=given,
        )
        raise Refusal("invalid_value", why)
    return None if given is None else exact_units(given)


def _check_one_spelling(market: Market, account: CustomerAccount) -> None:
    """Business under another spelling would be out of reach once the account had taken it over."""
    by, key = account.by, name_key(account.customer)
    names = {order.account for order in orders_of(market, by)}
    names |= {
        a.account for a in market.applications.values() if (a.by, a.status) == (by, "pending")
    }
    held = (order.terms for order in market.held.orders.values() if order.terms.by == by)
    names |= {account_name(terms.account, terms.customer) for terms in held}
    for firms in market.positions.values():
        names |= {name for name, position in firms.get(by, {}).items() if position.net}
    for name in sorted(names - {account.position_name}):
        if name_key(other := name.partition(":")[2]) == key:
            why = because(
                "{by} has positions or orders for this customer under the spelling {other}. Open "
                "the account in that spelling, or end them first.",
                BROKERS_RULE,
                by=by,
                other=other,
            )
            raise Refusal("duplicate_id", why)


def add(market: Market, command: OpenAccount) -> CustomerAccount:
    account = check_opening(market, command)
    market.accounts.setdefault(account.by, {})[name_key(account.customer)] = account
    account.post(CashEntry(market.now, "deposit", _whole_yen(command.cash, 0)))
    return account


@handles(OpenAccount, check_opening)
def open_account(market: Market, command: OpenAccount) -> None:
    account = add(market, command)
    _take_over(market, account)
    market.brokered = True
    why = because(
        "{by} has opened the account {customer} with {cash} yen. Its orders are now checked "
        "against its margin. Accounts are the broker's, and no rule of OSE.",
        BROKERS_RULE,
        by=account.by,
        customer=account.customer,
        cash=decimal(account.cash),
    )
    market.notify("account", account.customer, why, account.by)


def _take_over(market: Market, account: CustomerAccount) -> None:
    """The reference's positions and orders so far. The cash given is its cash after those."""
    for symbol, firms in market.positions.items():
        if position := firms.get(account.by, {}).get(account.position_name):
            book = account.books[symbol] = LotBook()
            for terms in zip(position.trades, position.lots, position.prices, strict=True):
                lot = bookkeeping.new_lot(account, *terms, market)
                lots.add(book, lot, abs(lot.qty))
    for given in market.give_ups.values():
        if (given.to, given.status) == (account.by, "pending"):
            given.customer = market.spelling(account.by, given.customer)
    for order in orders_of(market, account.by):
        contract = market.contracts.get(order.symbol)
        if contract and order.account == account.position_name:
            new = working.working_order(account, contract, order.side, order.remaining, order.price)
            working.replace(market, order.id, new)


def check_deposit(market: Market, command: Deposit) -> tuple[CustomerAccount, Money]:
    desk_of(market, command.by)
    account = account_named(market, command.by, command.customer)
    amount = _whole_yen(command.amount.copy_abs(), 1)
    if command.amount > 0:
        return account, amount
    if amount > (free := margin.balance(market, account).buying_power):
        why = because(
            "{customer} has buying power of {free} yen, so {amount} cannot be withdrawn.",
            BROKERS_RULE,
            customer=account.customer,
            free=decimal(free),
            amount=decimal(amount),
        )
        raise Refusal("insufficient_margin", why)
    if account.call:
        why = because(
            "{customer} has a margin call. Nothing can be withdrawn until it is met.",
            BROKERS_RULE,
            customer=account.customer,
        )
        raise Refusal("margin_call", why)
    return account, -amount


@handles(Deposit, check_deposit)
def deposit(market: Market, command: Deposit) -> None:
    account, amount = check_deposit(market, command)
    account.post(CashEntry(market.now, "deposit" if amount > 0 else "withdrawal", amount))
    figures = {
        "customer": account.customer,
        "amount": decimal(abs(amount)),
        "cash": decimal(account.cash),
    }
    if amount > 0:
        why = because(
            "{customer} has deposited {amount} yen, and its cash is {cash}.",
            BROKERS_RULE,
            **figures,
        )
    else:
        why = because(
            "{customer} has withdrawn {amount} yen, and its cash is {cash}.",
            BROKERS_RULE,
            **figures,
        )
    market.notify("deposit", account.customer, why, account.by)
    calls.note_deposit(market, account, amount)


@handles(SetMargin)
def set_margin(market: Market, command: SetMargin) -> None:
    product = board_of(market, command.product).product
    if product.kind != "future":
        why = because(
            "Only futures can have a margin for a lot, and {product} is an option.",
            BROKERS_RULE,
            product=product.code,
        )
        raise Refusal("not_eligible", why)
    long = _whole_yen(command.long, 0)
    short = long if command.short is None else _whole_yen(command.short, 0)
    if long or short:
        market.fixed_margins[product.code] = long, short
        why = because(
            "The margin for a lot of {product} is now {long} yen long and {short} short. An "
            "account is charged on its larger side, over all months.",
            BROKERS_RULE,
            product=product.code,
            long=decimal(long),
            short=decimal(short),
        )
    else:
        market.fixed_margins.pop(product.code, None)
        why = because(
            "The margin of {product} follows the market again.", BROKERS_RULE, product=product.code
        )
    market.notify("margin", product.code, why)
