"""A changed last trading day: BR 4-4(6), 4-6(5), 7(6), 7-5(5), 10(4), 13-3(4), 15(4), 16-3(3)."""

from dataclasses import replace
from datetime import date, timedelta
from typing import Final

from engine.basics.clock import DAY
from engine.basics.why import Refusal, assumed, because
from engine.clearing import final_prices, give_up
from engine.messages.commands import ChangeLastDay
from engine.rulebook.series import Series
from engine.state.board import Board
from engine.state.handlers import handles
from engine.state.lookups import board_of
from engine.state.market import Market

_FURTHEST: Final = timedelta(days=30)  # from the usual day


@handles(ChangeLastDay)
def change_last_day(market: Market, command: ChangeLastDay) -> None:
    """Final settlement and exercise move with it. Deliveries and new listings keep their days."""
    board = board_of(market, command.product)
    product, old, day = board.product, _series(board, command.series), command.last_day
    usual = board.usual_last_days.get(old.name, old.last_day)
    first, last = _range(market, board, old, usual)
    if not first <= day <= last or not market.calendar.is_open(day):
        why = because(
            "The last trading day can be moved to a business day from {first} to {last}: within "
            "{days} days of the usual one, with months in their order, and in time for delivery.",
            assumed(product.day_change_source.cite),
            first=first,
            last=last,
            days=_FURTHEST.days,
        )
        raise Refusal("invalid_expiry", why)
    new = replace(old, last_day=day, moved=day != usual)
    board.usual_last_days[old.name] = usual
    board.series = {s.name: s for s in sorted((board.series | {old.name: new}).values())}
    for contract in market.on_board(board):
        if contract.series == old:
            contract.series = new
    market.rank_again(board)
    final_prices.follow_last_day(market, product, old, new)
    why = because(
        "The exchange has moved the last trading day of {product} {series} from {old} to {day}. "
        "Its final day moves with it (assumed).",
        product.day_change_source,
        product=product.code,
        series=old.name,
        old=old.last_day,
        day=day,
    )
    market.notify("last_day", product.code, why)
    give_up.move_deadlines(market)


def _series(board: Board, name: str) -> Series:
    movable = [s for s in board.regular_series if s.last_day > board.cleared]
    movable = [] if board.product.listing.rolling else movable
    if found := next((series for series in movable if series.name == name), None):
        return found
    why = because(
        "{product} has no regular series {name} that is still trading. The nearest are: {series}.",
        assumed(board.product.day_change_source.cite),
        product=board.product.code,
        name=name,
        series=", ".join(series.name for series in movable[:6]) or "-",
    )
    raise Refusal("unknown_symbol", why)


def _range(market: Market, board: Board, series: Series, usual: date) -> tuple[date, date]:
    product, calendar = board.product, market.calendar
    first = [usual - _FURTHEST, board.trading_day, board.cleared + DAY]
    last = [usual + _FURTHEST]
    if not product.listing.weekly:  # A spread, and the lead contract, go by the months' order.
        first += [s.last_day + DAY for s in board.regular_series if s.month < series.month]
        last += [s.last_day - DAY for s in board.regular_series if s.month > series.month]
    if product.delivery:
        delivery_day = product.delivery.day.of(series.month, calendar)
        last.append(calendar.shift(delivery_day, -product.final.days_after - 1))
    if product.final.by == "futures":  # Exercise needs a future that still trades.
        last.append(market.future_under(board, series).series.last_day)
    for options in market.family(product.underlying):
        if options.product.final.by == "futures" and options.product.follows == product.code:
            first += [s.last_day for s in options.series.values() if s.month <= series.month]
    return calendar.following(max(first)), calendar.preceding(min(last))
