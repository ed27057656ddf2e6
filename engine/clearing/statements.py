"""A desk's statements: its day's settlement, its cash, and its customers' positions (BR 55)."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import decimal
from engine.basics.terms import SettlementKind, Side
from engine.basics.why import Why
from engine.clearing import bonds, settlement
from engine.clearing.final_prices import final_day
from engine.clearing.positions import open_lots
from engine.state.lookups import desk_of
from engine.state.market import Market


class StatementRow(NamedTuple):
    """`amount` is `carried`, from the opening position, plus `traded`, from the day's changes."""

    day: date
    account: str
    symbol: str
    kind: SettlementKind
    opening: int
    closing: int
    previous_price: Decimal | None
    price: Decimal
    carried: Decimal
    traded: Decimal
    amount: Decimal
    why: Why


class CashRow(NamedTuple):
    day: date
    due: date
    brought_forward: Decimal
    variation: Decimal  # with roll-overs
    premium: Decimal
    final: Decimal
    amount: Decimal
    balance: Decimal


class OpenTrade(NamedTuple):
    """The items of BR 55(1)."""

    account: str
    product: str
    symbol: str
    side: Side
    qty: int
    face_value: int | None  # of delivered bond futures
    price: Decimal
    trade_date: date | None
    last_trading_day: date | None
    exercise_date: date | None


def days_settled(market: Market, by: str) -> list[date]:
    desk_of(market, by)
    return sorted(
        day for day, lines in market.statements.items() if any(line.by == by for line in lines)
    )


def day_statement(market: Market, by: str, day: date | None = None) -> list[StatementRow]:
    latest = max(days_settled(market, by), default=market.now.date())
    day = day or latest
    return [
        StatementRow(
            day, line.account, line.symbol, line.kind, line.opening, line.closing,
            decimal(line.previous) if line.opening else None, decimal(line.price),
            decimal(line.carried), decimal(line.amount - line.carried), decimal(line.amount),
            settlement.reasoning(market, line, market.calendar.shift(day, 1)),
        )
        for line in market.statements.get(day, ())
        if line.by == by
    ]  # fmt: skip


def cash_by_day(market: Market, by: str) -> list[CashRow]:
    rows, balance = [], 0
    for day in days_settled(market, by):
        lines = [line for line in market.statements[day] if line.by == by]
        variation, premium, final = (
            sum(line.amount for line in lines if line.kind in kinds)
            for kinds in (("variation", "roll_over"), ("premium",), ("final", "delivery"))
        )
        amount = variation + premium + final
        sums = balance, variation, premium, final, amount, balance + amount
        rows.append(CashRow(day, market.calendar.shift(day, 1), *map(decimal, sums)))
        balance += amount
    return rows


def customer_statement(market: Market, by: str) -> list[OpenTrade]:
    """A trade's date is the day on which its trading day ends: BR 55(6)."""
    desk_of(market, by)
    rows = []
    for symbol, firms in market.positions.items():
        if not (contract := market.known(symbol) if by in firms else None):
            continue
        product = contract.product
        last_day = None if contract.series.last_day == date.max else contract.series.last_day
        exercise = final_day(market, contract) if contract.parts.right else None
        is_bond = product.kind == "future" and bonds.standard_of(product)
        for account, position in firms[by].items():
            for id, lots, price in open_lots(position) if account != "own" else ():
                trade = market.trades.get(id)
                rows.append(
                    OpenTrade(
                        account,
                        product.name,
                        symbol,
                        "buy" if lots > 0 else "sell",
                        abs(lots),
                        abs(lots) * product.unit.value * 100 if is_bond else None,
                        decimal(price),
                        trade.trading_day if trade else market.transfer_days.get(id),
                        last_day,
                        exercise,
                    )
                )
    return sorted(rows, key=lambda row: (row.account, row.symbol))
