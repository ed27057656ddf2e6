"""A desk's customers' accounts: their money, their lots, and what an order would use."""

from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import decimal, exact_units
from engine.basics.terms import CallStatus, CashKind, CloseOutMode, LotSide, Side, account_name
from engine.basics.text import name_key
from engine.broker import close_out, fees, margin, working
from engine.broker.account_checks import account_named
from engine.broker.fees import FirmFees
from engine.clearing.open_lots import outrights
from engine.messages.codec import Tagged
from engine.messages.commands import Hold, JnetOrder, NewOrder
from engine.state.accounts import CustomerAccount, Lot
from engine.state.lookups import contract_of, desk_of, known_contract
from engine.state.market import Market
from engine.views.sight import Sight, view


class AccountRow(NamedTuple):
    customer: str
    name: str
    cash: Decimal
    unrealised: Decimal
    received: Decimal
    maintenance: Decimal
    required: Decimal
    buying_power: Decimal
    commissions: Decimal
    call: Decimal  # what is still to be deposited; 0 without a call
    due: datetime | None
    call_status: CallStatus | None
    closing_out: bool
    multiplier: Decimal
    close_out: CloseOutMode

    @property
    def trouble(self) -> int:
        """From 4 for an overdue call, down to 0 for an account that has buying power."""
        if self.call_status:
            return 4 if self.call_status == "overdue" else 3
        return 2 if self.received < self.maintenance else int(self.buying_power < 0)


def row_of(market: Market, account: CustomerAccount) -> AccountRow:
    now, call = margin.balance(market, account), account.call
    money = (
        now.cash, now.unrealised, now.received, now.maintenance, now.required, now.buying_power,
        account.commissions, account.owed,
    )  # fmt: skip
    cash, unrealised, received, maintenance, required, power, commissions, owed = map(
        decimal, money
    )
    return AccountRow(
        account.customer, account.name, cash, unrealised, received, maintenance, required, power,
        commissions, owed, call.due if call else None, call.status if call else None,
        close_out.is_running(market, account), account.multiplier, account.close_out,
    )  # fmt: skip


def named(market: Market, by: str, customer: str) -> CustomerAccount:
    desk_of(market, by)
    return account_named(market, by, customer)


def account_rows(market: Market, by: str, customer: str) -> list[AccountRow]:
    return [row_of(market, named(market, by, customer))]


@view
def accounts(sight: Sight) -> tuple[AccountRow, ...]:
    """Those in trouble come first."""
    rows = (row_of(sight.market, a) for a in sight.market.accounts.get(sight.desk, {}).values())
    return tuple(sorted(rows, key=lambda row: (-row.trouble, row.customer)))


@view
def account_of(sight: Sight, customer: str) -> AccountRow | None:
    """The reference may be spelled in any way. None if it has no account."""
    return row_of(sight.market, named(sight.market, sight.desk, customer))


class KnownCustomer(NamedTuple):
    customer: str
    name: str

    def is_named(self, typed: str) -> bool:
        return name_key(typed) == name_key(self.customer)


@view
def customers(sight: Sight) -> tuple[KnownCustomer, ...]:
    """Those with an account. It works out no margin, so it is cheap."""
    known = sight.market.accounts.get(sight.desk, {}).values()
    return tuple(sorted(KnownCustomer(account.customer, account.name) for account in known))


class LotRow(NamedTuple):
    customer: str
    symbol: str
    side: Side
    qty: int
    price: Decimal
    trade: str
    opened: datetime
    mark: Decimal
    profit: Decimal
    closable: int  # what no working order is closing

    @property
    def held(self) -> LotSide:
        return "long" if self.side == "buy" else "short"


def lot_rows(market: Market, by: str, customer: str) -> list[LotRow]:
    """One for each opening trade, oldest first."""
    account, rows = named(market, by, customer), []
    held: dict[tuple[str, str, bool, int], Lot] = {}  # A trade may have come in several give-ups.
    for lot, symbol in sorted((lot, s) for s, book in account.books.items() for lot in book.open):
        first = held.setdefault(key := (symbol, lot.trade, lot.qty > 0, lot.price), lot)
        if first is not lot:
            held[key] = first._replace(qty=first.qty + lot.qty)
    for (symbol, *_), lot in held.items():
        contract, qty = known_contract(market, symbol), abs(lot.qty)
        mark = contract.valued_at
        profit = (mark - lot.price) * lot.qty * contract.product.unit.value
        free = working.closable(market, account, contract, _side(-lot.qty), lot.trade)
        rows.append(
            LotRow(
                account.customer, symbol, _side(lot.qty), qty, decimal(lot.price), lot.trade,
                lot.time, decimal(mark), decimal(profit), min(qty, free),
            )
        )  # fmt: skip
    return rows


def _side(lots: int) -> Side:
    return "buy" if lots > 0 else "sell"


@view
def account_lots(sight: Sight, customer: str) -> tuple[LotRow, ...]:
    return tuple(lot_rows(sight.market, sight.desk, customer))


class CashLine(NamedTuple):
    customer: str
    posted: datetime
    kind: CashKind
    symbol: str | None
    trade: str | None
    qty: int | None  # negative for a sale
    price: Decimal | None
    amount: Decimal
    balance: Decimal


def cash_lines(market: Market, by: str, customer: str) -> list[CashLine]:
    """Every change to an account's cash, oldest first."""
    account, balance, lines = named(market, by, customer), 0, []
    for time, kind, amount, symbol, trade, qty, price in account.entries:
        balance += amount
        terms = (
            time,
            kind,
            symbol or None,
            trade or None,
            qty or None,
            decimal(price) if qty else None,
        )
        lines.append(CashLine(account.customer, *terms, decimal(amount), decimal(balance)))
    return lines


@view
def account_statement(sight: Sight, customer: str) -> tuple[CashLine, ...]:
    return tuple(cash_lines(sight.market, sight.desk, customer))


class MarginRate(NamedTuple):
    long: Decimal
    short: Decimal


def margin_rates(market: Market, symbol: str) -> list[MarginRate]:
    """The maintenance margin of one lot alone."""
    contract = contract_of(market, symbol)
    alone = [
        {leg: (max(lots, 0), max(-lots, 0)) for leg, lots in outrights(contract, sign)}
        for sign in (1, -1)
    ]
    return [MarginRate(*(decimal(risk.margin()) for risk in margin.risks(market, alone)))]


@view
def margin_rate(sight: Sight, symbol: str) -> MarginRate | None:
    return margin_rates(sight.market, symbol)[0]


@view
def firm_fees(sight: Sight) -> FirmFees | None:
    return fees.firm_fees(sight.market, sight.desk)


class OrderMargin(NamedTuple):
    """What an order would do to an account."""

    customer: str  # in the account's own spelling
    name: str
    buying_power: Decimal  # as it stands
    uses: Decimal  # of that; 0 for an order that adds no risk
    closable: int  # the lots that an order on this side can close
    closes: int  # of this order's lots, as it stands; it opens the rest
    call: Decimal  # still to be deposited; 0 without a call


@view
def order_margin(sight: Sight, command: Tagged) -> OrderMargin | None:
    """For an `order`, a `jnet` or a `hold`. None unless it is for one of the desk's accounts."""
    market = sight.market
    if not isinstance(command, NewOrder | JnetOrder | Hold) or command.by != sight.desk:
        return None
    name = market.spelled_account(command.by, account_name(command.account, command.customer))
    if not (account := market.account_behind(command.by, name)):
        return None
    contract, side = contract_of(market, command.symbol), command.side
    qty = command.qty if type(command.qty) is int and 0 < command.qty < 10**9 else 0
    price = None if command.price is None else exact_units(command.price)
    new = working.working_order(account, contract, side, qty, price, command.effect, command.closes)
    before = margin.balance(market, account).buying_power
    uses = before - margin.balance(market, account, working.totals_with(account, new)).buying_power
    closable = working.closable(market, account, contract, side, new.closes)
    closes = 0 if new.effect == "open" else min(qty, closable)
    return OrderMargin(
        account.customer, account.name, decimal(before), decimal(max(0, uses)), closable, closes,
        decimal(account.owed),
    )  # fmt: skip


@view
def calls_standing(sight: Sight) -> tuple[CallStatus, ...]:
    """One for each of the desk's customers that has a call."""
    known = sight.market.accounts.get(sight.desk, {}).values()
    return tuple(account.call.status for account in known if account.call)
