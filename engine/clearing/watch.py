"""Positions that need a desk's attention: those near expiry, and those large enough to report."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from engine.basics.terms import Right
from engine.basics.why import Why, because, rule
from engine.clearing import bonds, positions
from engine.clearing.final_prices import final_day, is_settled
from engine.clearing.positions import Account
from engine.rulebook.figures import Amount
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.lookups import desk_of
from engine.state.market import Market


class Expiring(NamedTuple):
    account: str
    symbol: str
    net: int
    last_trading_day: date
    final_day: date
    settled_by: str
    exercising: int
    abandoning: int
    why: Why


class Reportable(NamedTuple):
    account: str
    subject: str  # a contract, or an options product
    lots: int
    threshold: int
    why: Why


def open_positions(market: Market, by: str) -> list[Expiring]:
    """Those that will expire, soonest first."""
    desk_of(market, by)
    found = []
    for symbol, firms in market.positions.items():
        contract = market.known(symbol) if by in firms else None
        if not contract or contract.series.last_day == date.max or is_settled(market, contract):
            continue
        days = contract.series.last_day, final_day(market, contract)
        found += [
            Expiring(
                account,
                symbol,
                p.net,
                *days,
                contract.product.final.by,
                p.exercising,
                p.abandoning,
                _fate(contract, p.net, days[1]),
            )
            for account, p in firms[by].items()
            if p.net
        ]
    return sorted(found, key=lambda row: (row.last_trading_day, row.symbol, row.account))


def horizon(market: Market) -> date:
    """A position is near expiry if its last trading day is no later than this."""
    return market.calendar.shift(market.now.date(), market.general.expiry_warning_days.value)


def expiring(market: Market, by: str) -> list[Expiring]:
    return [row for row in open_positions(market, by) if row.last_trading_day <= horizon(market)]


def _fate(contract: Contract, net: int, day: date) -> Why:
    final = contract.product.final
    figures = {"symbol": contract.symbol, "net": net, "last": contract.series.last_day, "day": day}
    if contract.parts.right:
        return because(
            "{symbol} trades until {last}, and the position is {net} lots. On {day} options in "
            "the money are exercised and assigned without notice (an assumed practice), unless "
            "their holder abandons them; the rest lapse.",
            final,
            **figures,
        )
    if final.by == "delivery":
        return because(
            "{symbol} trades until {last}, and the position is {net} lots. What is open then must "
            "be settled by physical delivery.",
            final,
            **figures,
        )
    return because(
        "{symbol} trades until {last}, and the position is {net} lots. What is open then is "
        "settled in cash at the final price of {day}.",
        final,
        **figures,
    )


def warn_of_expiry(market: Market) -> None:
    """Each business morning."""
    for by in market.rules.desks:
        for row in expiring(market, by):
            market.notify("expiry", row.symbol, row.why, by)


def option_nets(market: Market, options: list[Contract], account: Account) -> dict[Right, int]:
    nets: dict[Right, int] = {"C": 0, "P": 0}
    for option in options:
        nets[option.parts.right or "C"] += positions.net_of(market, option.symbol, account)
    return nets


def exposure(nets: dict[Right, int]) -> int:
    """BR 53-2(2) and 54(1): long calls and short puts lean the same way, and add up."""
    calls, puts = nets["C"], nets["P"]
    return max(abs(calls), abs(puts), abs(calls - puts))


def reportable(market: Market, by: str) -> list[Reportable]:
    desk_of(market, by)
    return [row for board in market.boards.values() for row in _reportable(market, board, by)]


def alert_reportable(market: Market, board: Board) -> None:
    """Assumed: at the end of every trading day."""
    for by in market.rules.desks:
        for row in _reportable(market, board, by):
            market.notify("reportable", row.subject, row.why, by)


def _reportable(market: Market, board: Board, by: str) -> Iterator[Reportable]:
    product, threshold = board.product, board.product.reportable
    if not threshold:
        return
    held = [c for c in market.on_board(board) if by in market.positions.get(c.symbol, ())]
    names = sorted({name for c in held for name in market.positions[c.symbol][by]})
    is_commodity = product.kind == "future" and not bonds.standard_of(product)
    if product.final.by == "shares":
        cite = "BR 54(5)"
    else:
        names = [name for name in names if name != "own"]
        cite = "BR 54-2(4)" if is_commodity else "BR 53-2"
        held = held if is_commodity else [c for c in held if _on_nearest(market, c)]
    for name in names:
        if product.kind == "option":
            sizes = {product.code: exposure(option_nets(market, held, (by, name)))}
        else:
            sizes = {c.symbol: abs(positions.net_of(market, c.symbol, (by, name))) for c in held}
        for subject, lots in sizes.items():
            # A commodity position must exceed the amount; the others need only reach it.
            if lots > threshold.value or (lots == threshold.value and not is_commodity):
                yield _report(name, subject, lots, threshold, cite)


def _on_nearest(market: Market, contract: Contract) -> bool:
    is_option = contract.parts.right and contract.product.follows
    future = market.future_under(contract.board, contract.series) if is_option else contract
    return future.series == future.board.regular_series[0]


def _report(account: str, subject: str, lots: int, threshold: Amount, cite: str) -> Reportable:
    why = because(
        "The account {account} holds {lots} lots of {subject}, and must be reported to the "
        "exchange. The reporting amount is {threshold} lots (an assumed figure).",
        rule(cite),
        account=account,
        lots=lots,
        subject=subject,
        threshold=threshold.value,
    )
    return Reportable(account, subject, lots, int(threshold.value), why)
