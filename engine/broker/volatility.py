"""The volatility behind the margin. It rises with a large move, and eases back day by day."""

from collections.abc import Mapping
from math import sqrt
from typing import Final

from engine.basics.prices import Price
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market

DAYS_A_YEAR: Final = 245


def volatility(market: Market, underlying: str) -> float:
    """Never below the market's own."""
    return market.raised_volatilities.get(underlying) or market.underlyings[underlying].volatility


def deviation(market: Market, underlying: str) -> float:
    """Of a move over a scenario's days, as a share of the price."""
    days = market.rules.broker.scenario_days.value
    return volatility(market, underlying) * sqrt(days / DAYS_A_YEAR)


def renew(market: Market, board: Board, settlements: Mapping[Contract, Price | None]) -> None:
    """As a trading day ends, from the day's move in the underlying's main future."""
    code = board.product.underlying
    if board is not (market.large_future(code) or market.family(code)[0]):
        return
    if future := market.contracts.get(market.main_symbol(board) or ""):
        move = (settlements[future] or future.previous_settlement) / future.previous_settlement - 1
    else:
        move = board.underlying.close / board.previous_close - 1
    kept, before = float(market.rules.broker.memory_percent.value) / 100, volatility(market, code)
    after = round(sqrt(kept * before * before + (1 - kept) * move * move * DAYS_A_YEAR), 6)
    if after > board.underlying.volatility:
        market.raised_volatilities[code] = after
    else:
        market.raised_volatilities.pop(code, None)
