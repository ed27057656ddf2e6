"""When a contract is finally settled, and at what price: BR 34-10, 34-12, 36, 36-16 and 40."""

import re
from datetime import date, datetime

from engine.clearing.settlement import fixed_price
from engine.commands import SetFinalPrice
from engine.events import Traded
from engine.prices import Price
from engine.rulebook.recipes import follow
from engine.state.contract import Contract
from engine.state.lookups import positive_price, underlying_of
from engine.state.market import Market
from engine.why import Refusal, assumed, because, rule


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
    """The week of a month's second Friday shares that month's special quotation."""
    if len(series) == 8:
        month = date(int(series[:4]), int(series[4:6]), 1)
        if series == f"{follow(('friday 2',), month, market.calendar):%Y%m%d}":
            series = series[:6]
    return f"{underlying}-{series}"


def _key_of(market: Market, contract: Contract) -> str | None:
    """None where the price is a future's settlement price, not a special quotation."""
    product = contract.product
    if product.final.price == "settlement" or product.listing.rolling:
        return None
    return _key(market, product.underlying, contract.series.name)


def set_final_price(market: Market, command: SetFinalPrice) -> None:
    underlying_of(market, command.underlying)
    _check_month(command.month)
    key, price = _key(market, command.underlying, command.month), positive_price(command.value)
    for contract in (*market.expired.values(), *market.contracts.values()):
        if contract.final_price is not None and _key_of(market, contract) == key:
            why = because(
                "{symbol} has been settled at {price} already. A final price can be set until the "
                "day session closes on the day on which it is determined.",
                assumed("BR 36(3)"),
                symbol=contract.symbol,
                price=contract.show(contract.final_price),
            )
            raise Refusal("deadline_passed", why)
    market.final_prices[key] = price
    why = because(
        "The final price of {underlying} for {month} is {value}. Futures and options that are "
        "still open settle against it.",
        rule("BR 36(1), 40"),
        underlying=command.underlying,
        month=command.month,
        value=command.value,
    )
    market.notify("final_price", command.underlying, why)


def _check_month(month: str) -> None:
    try:
        if re.fullmatch(r"\d{6}|F?\d{8}", month, re.ASCII):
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
    if given := market.final_prices.get(_key_of(market, contract) or ""):
        return given
    product, underlying = contract.product, contract.board.underlying
    is_closed = market.now.time() >= market.general.index_close.value
    latest = underlying.close if is_closed else underlying.value
    match product.final.price:
        case "open":
            return underlying.open
        case "close":
            return contract.last_close or latest
        case "next_close":
            return latest
        case "opening_trade":
            return _opening_trade(market, contract)
    if not (product.follows and contract.parts.right):
        return contract.reference
    future = market.future_under(contract.board, contract.series)
    return fixed_price(market, future) or future.reference


def _opening_trade(market: Market, contract: Contract) -> Price:
    """The first daytime price of the same month's delivered future; assumed, else its latest."""
    large = market.known(f"{contract.product.follows}-{contract.series.name}")
    if large is None:
        return contract.board.underlying.open
    opens = (large.statistics[s].open for s in ("morning", "day") if s in large.statistics)
    return next(opens, None) or large.mark
