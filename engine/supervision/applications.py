"""What needs the exchange's approval: error corrections (BR 34), special transactions (BR 58-3)
and orders through an acting participant (BR 58). Another participant's consent is assumed."""

from decimal import Decimal

from engine.basics.prices import Price, decimal
from engine.basics.terms import SIGN, ApplicationStatus, account_name
from engine.basics.why import NamedIds, Refusal, Source, Why, assumed, because, rule
from engine.broker import desk_limits
from engine.clearing import exposure, positions
from engine.clearing.daily_prices import fixed_price
from engine.clearing.final_prices import is_settled
from engine.clearing.positions import Account
from engine.market import kill_switch, restrictions
from engine.market.checks import limit_price
from engine.market.trades import execute_by_rule
from engine.messages.commands import (
    ApplyForActing,
    ApplyForCorrection,
    ApplyForSpecial,
    Approve,
    Decline,
)
from engine.messages.events import ApplicationChanged
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.ledger import ApplicationState
from engine.state.lookups import (
    check_id_is_new,
    check_known,
    contract_of,
    desk_of,
    known_contract,
    positive_price,
    whole_lots,
)
from engine.state.market import Market

# An application does not go through the trading system, so none of these needs the desk's line.


@handles(ApplyForCorrection)
def apply_for_correction(market: Market, command: ApplyForCorrection) -> None:
    by, id, symbol, side, qty, price, customer = command
    contract = contract_of(market, symbol)
    desk_of(market, by)
    check_id_is_new(market, id)
    lots, account = whole_lots(market, qty), account_name("customer", customer)
    _file(
        market,
        ApplicationState(
            id,
            by,
            "correction",
            by,
            contract.symbol,
            side,
            lots,
            _agreed_price(contract, price),
            account,
        ),
    )


@handles(ApplyForSpecial)
def apply_for_special(market: Market, command: ApplyForSpecial) -> None:
    by, id, symbol, side, qty, price, counterparty, kind, customer = command
    contract = known_contract(market, symbol)
    desk_of(market, by)
    desk_of(market, counterparty or by)
    check_id_is_new(market, id)
    if not contract.product.special_transactions.value or contract.legs:
        why = because(
            "Special transactions are for commodity futures and their options, which {symbol} is "
            "not. Apply for an error correction.",
            rule("BR 58-3(1)"),
            symbol=contract.symbol,
        )
        raise Refusal("not_eligible", why)
    lots, agreed = whole_lots(market, qty), _special_price(market, contract, price)
    account = account_name(kind, customer)
    terms = contract.symbol, side, lots, agreed, account
    _file(
        market,
        ApplicationState(id, by, "special", counterparty or by, *terms, odd_lots=price is None),
    )


def _agreed_price(contract: Contract, given: Decimal) -> Price:
    """A flexible contract has no price limits to keep it above zero."""
    if contract.series.flexible:
        positive_price(given)
    return limit_price(contract, given)


def _special_price(market: Market, contract: Contract, given: Decimal | None) -> Price:
    if given is not None:
        return _agreed_price(contract, given)
    if contract.series.last_day > contract.board.cleared:
        why = because(
            "The settlement price is for odd lots that are left when the last day session of "
            "{symbol} has closed. Until then, give a price.",
            rule("BR 58-3(2)"),
            symbol=contract.symbol,
        )
        raise Refusal("not_eligible", why)
    is_listed = contract.symbol in market.contracts
    return (fixed_price(market, contract) if is_listed else None) or contract.previous_settlement


@handles(ApplyForActing)
def apply_for_acting(market: Market, command: ApplyForActing) -> None:
    desk_of(market, command.by)
    desk_of(market, command.via)
    check_id_is_new(market, command.id)
    _file(market, ApplicationState(command.id, command.by, "acting", command.via))


def _file(market: Market, application: ApplicationState) -> None:
    _check(market, application)
    market.owners[application.id] = application.by
    market.applications[application.id] = application
    _change(market, application, "pending", request(application))


def request(application: ApplicationState) -> Why:
    """What is asked for, and the rule that allows it."""
    by, other = application.by, application.counterparty
    if application.kind == "acting":
        return because(
            "{by} asks to send its orders through {other} while its own line is down. That needs "
            "the exchange's approval.",
            rule("BR 58(2)"),
            by=by,
            other=other,
        )
    return because(
        "{by} asks to {side} {qty} lots of {symbol} at {price} for the account {account}, outside "
        "the auction, against the own account of {other}. That needs the exchange's approval.",
        _source(application),
        by=by,
        side=application.side,
        qty=application.qty,
        symbol=application.symbol,
        price=decimal(application.price),
        account=application.account,
        other=other,
    )


def _source(application: ApplicationState) -> Source:
    return rule(
        {"correction": "BR 34(1)", "special": "BR 58-3", "acting": "BR 58(2)"}[application.kind]
    )


def _sides(application: ApplicationState) -> tuple[Account, Account]:
    """The buyer and the seller."""
    applicant, other = (application.by, application.account), (application.counterparty, "own")
    return (applicant, other) if application.side == "buy" else (other, applicant)


def _check(market: Market, application: ApplicationState) -> None:
    """When it is filed, and again when it is approved."""
    by, other = application.by, application.counterparty
    if application.symbol is None:
        if not market.firms[by].line_down or market.firms[other].line_down:
            why = because(
                "{other} can act for {by} only while the line of {by} is down and its own is up.",
                rule("BR 58(2)"),
                other=other,
                by=by,
            )
            raise Refusal("not_eligible", why)
        return
    contract = known_contract(market, application.symbol)
    if is_settled(market, contract):
        why = because(
            "The positions in {symbol} are final, and no trade can be made in it.",
            assumed(_source(application).cite),
            symbol=contract.symbol,
        )
        raise Refusal("deadline_passed", why)
    check_known(market, by, application.account)
    if application.odd_lots:
        _check_odd_lots(market, contract, application)
    buyer, seller = _sides(application)
    if contract.product.own_position_limit:  # BR 54(1) counts corrections too.
        restrictions.check_trade(market, contract, buyer, seller, application.qty)
    else:
        exposure.check_move(market, contract, seller, buyer, application.qty)
    desk_limits.check_trade(market, contract, buyer[0], seller[0], application.qty, by)


def _check_odd_lots(market: Market, contract: Contract, application: ApplicationState) -> None:
    """BR 58-3(2), (3): the trade must bring an account of the applicant towards whole units."""
    unit = contract.product.delivery.lots if contract.product.delivery else 1
    odd = max(
        -sign * positions.net_of(market, contract.symbol, account) % unit
        for account, sign in zip(_sides(application), SIGN.values(), strict=True)
        if account[0] == application.by
    )
    if application.qty > odd:
        why = because(
            "The settlement price is only for lots that do not fill a delivery unit, which in "
            "{symbol} is {unit} lots. On this side the account has {odd} such lots to trade, not "
            "{qty}. Check the account, or give a price.",
            rule("BR 58-3(2), (3)"),
            symbol=contract.symbol,
            unit=unit,
            odd=odd,
            qty=application.qty,
        )
        raise Refusal("not_eligible", why)


def _pending(market: Market, id: str) -> ApplicationState:
    application = market.applications.get(id)
    if application is None:
        raise Refusal(
            "unknown_order",
            because("There is no application {id}. Check the id.", assumed(), id=NamedIds(id)),
        )
    if application.status != "pending":
        why = because(
            "{id} is no longer pending: it is {status}.",
            _source(application),
            id=NamedIds(id),
            status=application.status,
        )
        raise Refusal("order_not_open", why)
    return application


@handles(Approve)
def approve(market: Market, command: Approve) -> None:
    application = _pending(market, command.id)
    _check(market, application)
    if application.symbol is None:
        end_acting(market, application.by)
        firm = market.firms[application.by]
        firm.acting, firm.acting_after = application.counterparty, market.trade_count
        why = because(
            "The exchange has approved {id}. Until its line is up again, the orders of {by} go "
            "through {other}, and stay in its own name (assumed).",
            _source(application),
            id=NamedIds(application.id),
            by=application.by,
            other=application.counterparty,
        )
        _change(market, application, "approved", why)
        kill_switch.cancel_what_can_be(market)
        return
    why = because(
        "The exchange has approved {id}, and the trade is made outside the auction.",
        _source(application),
        id=NamedIds(application.id),
    )
    _change(market, application, "approved", why)
    execute_by_rule(
        market,
        known_contract(market, application.symbol),
        application.id,
        *_sides(application),
        application.price,
        application.qty,
        "correction" if application.kind == "correction" else "special",
    )


@handles(Decline)
def decline(market: Market, command: Decline) -> None:
    application = _pending(market, command.id)
    why = because(
        "The exchange has not approved {id}, so nothing changes.",
        _source(application),
        id=NamedIds(application.id),
    )
    _change(market, application, "declined", why)


def end_pending(market: Market, symbol: str, why: Why) -> None:
    for application in market.applications.values():
        if application.status == "pending" and application.symbol == symbol:
            _change(market, application, "declined", why)


def _change(
    market: Market, application: ApplicationState, status: ApplicationStatus, why: Why
) -> None:
    application.status = status
    market.events.append(
        ApplicationChanged(
            market.now, application.id, application.by, application.kind, status, why
        )
    )


def end_acting(market: Market, by: str) -> None:
    firm = market.firms[by]
    if not firm.acting:
        return
    made = [
        id
        for id, trade in market.trades.items()
        if int(id[1:]) > firm.acting_after and by in (trade.buyer, trade.seller)
    ]
    why = because(
        "{other} no longer acts for {by}. Both must notify the exchange of the trades that came "
        "of it. The trades of {by} in that time: {trades}.",
        rule("BR 58(2)"),
        other=firm.acting,
        by=by,
        trades=", ".join(made) or "-",
    )
    told, firm.acting = (by, firm.acting), None
    for participant in told:
        market.notify("acting", None, why, participant)
