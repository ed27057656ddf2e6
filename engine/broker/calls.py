"""Margin calls: made as the trading day ends, met by deposits or by closing everything."""

from engine.basics.clock import at
from engine.basics.prices import Money, decimal
from engine.basics.terms import CallStatus
from engine.basics.why import Why, because
from engine.broker import close_out, margin
from engine.broker.margin import BROKERS_RULE
from engine.messages.events import MarginCalled
from engine.state.accounts import CustomerAccount, MarginCall
from engine.state.market import Market


def end_day(market: Market, hours: str) -> None:
    """The products with these hours have settled. An account waits for the last that it holds."""
    for accounts in market.accounts.values():
        for account in accounts.values():
            if _last_hours(market, account) == hours:
                _call_if_short(market, account)


def _last_hours(market: Market, account: CustomerAccount) -> str | None:
    rules = market.rules
    codes = (symbol.partition("-")[0] for symbol, book in account.books.items() if book.open)
    names = {rules.products[code].hours for code in codes}
    return max(names, key=lambda name: (rules.hours[name].roll, name), default=None)


def _call_if_short(market: Market, account: CustomerAccount) -> None:
    """A call that stands keeps its deadline. It grows with the shortfall, and never shrinks."""
    balance = margin.balance(market, account, ())
    short = margin.whole_yen(balance.maintenance - balance.received)
    if short <= account.owed:
        return
    if call := account.call:
        call.amount, call.paid = short, 0
    else:
        day = market.calendar.shift(market.now.date(), 1)
        call = account.call = MarginCall(short, at(day, market.rules.broker.call_due.value))
        market.schedule(call.due, "margin_call", f"{account.by} {account.position_name}")
    why = because(
        "At the trading day's end, {customer} has received margin of {received} yen against a "
        "maintenance margin of {maintenance}. The difference of {amount} is due by {due}. A "
        "recovery in price does not cancel it, and until it is met nothing can be opened. This is "
        "the broker's rule, not OSE's.",
        market.rules.broker.call_due,
        customer=account.customer,
        received=decimal(balance.received),
        maintenance=decimal(balance.maintenance),
        amount=decimal(short),
        due=call.due,
    )
    _announce(market, account, call, call.status, why)


def note_deposit(market: Market, account: CustomerAccount, amount: Money) -> None:
    if not (call := account.call):
        return
    call.paid += amount
    if account.owed <= 0:
        why = because(
            "{customer} has deposited {paid} yen since the call for {amount}, which meets it.",
            BROKERS_RULE,
            customer=account.customer,
            paid=decimal(call.paid),
            amount=decimal(call.amount),
        )
        _end(market, account, call, why)


def note_closing(market: Market, account: CustomerAccount) -> None:
    if (call := account.call) and account.is_flat:
        why = because(
            "{customer} holds no lots any more, which meets the call. Its cash is {cash} yen.",
            BROKERS_RULE,
            customer=account.customer,
            cash=decimal(account.cash),
        )
        _end(market, account, call, why)


def _end(market: Market, account: CustomerAccount, call: MarginCall, why: Why) -> None:
    account.call = None
    close_out.stop(market, account)
    _announce(market, account, call, "met", why)


def pass_deadline(market: Market, subject: str) -> None:
    by, _, name = subject.partition(" ")
    account = market.account_behind(by, name)
    call = account.call if account else None
    if not (account and call and call.status == "issued" and call.due <= market.now):
        return
    why = because(
        "{customer} had not deposited {owed} yen of its call by {due}. The desk must now close all "
        "its positions. This is the broker's rule, not OSE's.",
        BROKERS_RULE,
        customer=account.customer,
        owed=decimal(account.owed),
        due=call.due,
    )
    _announce(market, account, call, "overdue", why)
    if account.close_out == "auto":
        close_out.begin(market, account)


def _announce(
    market: Market, account: CustomerAccount, call: MarginCall, status: CallStatus, why: Why
) -> None:
    call.status = status
    terms = account.by, account.customer, decimal(call.amount), call.due
    market.events.append(MarginCalled(market.now, *terms, status, why))
