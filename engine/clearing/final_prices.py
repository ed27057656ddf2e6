"""When a contract is finally settled, and at what price: BR 34-10, 34-12, 36, 36-16,
36-18-3 and 40."""

import re
from datetime import date, datetime

from engine.basics.prices import Price
from engine.basics.why import Refusal, assumed, because, rule
from engine.clearing.daily_prices import fixed_price, spot_price
from engine.messages.commands import SetFinalPrice
from engine.messages.events import Traded
from engine.rulebook.products import Product
from engine.rulebook.recipes import follow
from engine.rulebook.series import SPOT, Series
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.lookups import positive_price, underlying_of
from engine.state.market import Market


def final_day(market: Market, contract: Contract) -> date:
    """The day on which the final price is determined; for an option, its exercise date."""
    last_day = contract.series.last_day
    if last_day == date.max:
        return last_day
    return market.calendar.shift(last_day, contract.product.final.days_after)


def is_settled(market: Market, contract: Contract) -> bool:
    cleared = contract.board.cleared
    return contract.series.last_day <= cleared and final_day(market, contract) <= cleared


def check_not_final(market: Market, trade: Traded) -> None:
    """A trade can be changed only while the position that it made can."""
    contract = market.known(trade.symbol)
    if (
        not contract
        or is_settled(market, contract)
        or int(trade.trade[1:]) <= contract.board.split_after
    ):
        why = because(
            "{symbol} has been finally settled or adjusted since {trade}, so that trade stands as "
            "it is.",
            assumed("BR 25, 43"),
            symbol=trade.symbol,
            trade=trade.trade,
        )
        raise Refusal("deadline_passed", why)


def _key(market: Market, underlying: str, series: str) -> str:
    """BR 40(2): a day has one special quotation, whichever series are settled on it.

    So a dated series goes by that day, and by its month if that is the month's own day.
    """
    if len(series) > len("yyyymm"):
        calendar, named = market.calendar, date.fromisoformat(series.removeprefix("F"))
        # A flexible series is named by its last trading day, a weekly one by its nominal exercise.
        day = calendar.shift(named, 1) if series.startswith("F") else calendar.preceding(named)
        monthly = follow(("friday 2", "preceding"), day.replace(day=1), calendar)
        series = f"{day:%Y%m}" if day == monthly else f"{day:%Y%m%d}"
    return f"{underlying}-{series}"


def _key_of(market: Market, product: Product, series: Series) -> str | None:
    """None where the price is a future's settlement price, not a special quotation."""
    if product.final.price == "settlement" or series.last_day == date.max:
        return None
    if not series.moved:
        return _key(market, product.underlying, series.name)
    # Assumed: a series whose last day was changed is priced on its own final day.
    family = (board.product for board in market.family(product.underlying))
    if any(p.kind == "option" and p.final.price == "open" for p in family):
        return _key(market, product.underlying, f"F{series.last_day:%Y%m%d}")
    day = market.calendar.shift(series.last_day, product.final.days_after)
    return f"{product.underlying}-{day:%Y%m%d}"


def follow_last_day(market: Market, product: Product, old: Series, new: Series) -> None:
    """A price that was set before the change stays with the series, unless its new day has one."""
    before, after = (_key_of(market, product, series) for series in (old, new))
    if before and after and before in market.final_prices and not _booked(market, before):
        market.final_prices.setdefault(after, market.final_prices[before])


def divide(market: Market, boards: list[Board], ratio: int) -> None:
    """BR 12: a price that was set before a share split is that of the old share."""
    keys = {_key_of(market, b.product, series) for b in boards for series in b.series.values()}
    for key, price in market.final_prices.items():
        if key in keys:
            market.final_prices[key] = max(1, price // ratio)


def _awaiting(market: Market, board: Board) -> set[Series]:
    """The series that are listed, are about to be, or have just stopped trading."""
    days = (market.calendar.shift(board.trading_day, -1), board.trading_day)
    usual = (series for day in days for series in market.rules.series(board.product, day))
    return {
        *board.series.values(),
        *(series for series in usual if series.name not in board.usual_last_days),
        *(contract.series for contract in market.expired.values() if contract.board is board),
    }


def _key_named(market: Market, underlying: str, month: str) -> str:
    """Where a changed last day has split a month, it names the part that is settled next."""
    parts = []
    for board in market.family(underlying):
        for series in _awaiting(market, board):
            if series.name == month and (key := _key_of(market, board.product, series)):
                day = market.calendar.shift(series.last_day, board.product.final.days_after)
                parts.append((day <= board.cleared, day, key))
    return min(parts)[-1] if parts else _key(market, underlying, month)


@handles(SetFinalPrice)
def set_final_price(market: Market, command: SetFinalPrice) -> None:
    underlying_of(market, command.underlying)
    _check_month(command.month)
    price = positive_price(command.value)
    key = _key_named(market, command.underlying, command.month)
    cites = {
        board.product.final.cite
        for board in market.family(command.underlying)
        if any(_key_of(market, board.product, s) == key for s in _awaiting(market, board))
    }
    if not cites:
        why = because(
            "Nothing on {underlying} is waiting for a final price of {month}. Give the month or "
            "the date that is in the contract's symbol.",
            assumed(),
            underlying=command.underlying,
            month=command.month,
        )
        raise Refusal("invalid_value", why)
    _check_not_booked(market, key)
    market.final_prices[key] = price
    why = because(
        "The final price of {underlying} for {month} is {value}. Futures and options that are "
        "still open settle against it.",
        rule(", ".join(sorted(cites))),
        underlying=command.underlying,
        month=command.month,
        value=command.value,
    )
    market.notify("final_price", command.underlying, why)


def _booked(market: Market, key: str) -> tuple[Contract, Price] | None:
    for contract in (*market.expired.values(), *market.contracts.values()):
        price = contract.final_price
        if price is not None and _key_of(market, contract.product, contract.series) == key:
            return contract, price
    return None


def _check_not_booked(market: Market, key: str) -> None:
    if booked := _booked(market, key):
        contract, price = booked
        why = because(
            "{symbol} has been settled at {price} already. A final price can be set until the "
            "day session closes on the day on which it is determined.",
            assumed("BR 36(3)"),
            symbol=contract.symbol,
            price=contract.show(price),
        )
        raise Refusal("deadline_passed", why)


def _check_month(month: str) -> None:
    if month == SPOT:
        return
    try:
        if re.fullmatch(r"20\d{4}|F?20\d{6}", month, re.ASCII):
            datetime.strptime(f"{month.removeprefix('F')}01"[:8], "%Y%m%d")
            return
    except ValueError:
        pass
    why = because(
        "{month} names no expiry. Write a month as in 202612, or a weekly series as in 20261218.",
        assumed(),
        month=month,
    )
    raise Refusal("invalid_value", why)


def final_price(market: Market, contract: Contract) -> Price:
    """The supervisor's, else the simulated market's at the time that the rule names."""
    product, underlying = contract.product, contract.board.underlying
    if given := market.final_prices.get(_key_of(market, product, contract.series) or ""):
        return given
    is_closed = market.now.time() >= market.general.index_close.value
    latest = underlying.close if is_closed else underlying.value
    match product.final.price:
        case "open":  # A day session may have been changed to close before the shares open.
            is_open = market.now.time() >= market.general.index_open.value
            return underlying.open if is_open else underlying.value
        case "close":
            return contract.last_close or latest
        case "next_close":
            return spot_price(contract, latest) if product.listing.rolling else latest
        case "opening_trade":
            return _opening_trade(market, contract)
    if not (product.follows and contract.parts.right):
        return contract.previous_settlement
    future = market.future_under(contract.board, contract.series)
    return fixed_price(market, future) or future.previous_settlement


def _opening_trade(market: Market, contract: Contract) -> Price:
    """The first daytime price of the same month's delivered future; assumed, else its latest."""
    large = market.known(f"{contract.product.follows}-{contract.series.name}")
    if large is None:
        return contract.board.underlying.open
    opens = (large.statistics[s].open for s in ("morning", "day") if s in large.statistics)
    return next(opens, None) or large.latest
