"""The day's settlement price, which the rules leave to JSCC."""

from datetime import datetime, timedelta
from typing import Final

from engine.basics.clock import at
from engine.basics.prices import Price
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market
from engine.state.statistics import Statistics

_DAYTIME: Final = ("morning", "afternoon", "day")


def closing(market: Market, board: Board) -> tuple[datetime, Price]:
    """When the day session closed, and the underlying's level for it. Until then, as of now."""
    if board.closing:
        return board.closing
    has_closed = market.now >= at(board.trading_day, market.general.index_close.value)
    return market.now, board.underlying.close if has_closed else board.underlying.value


def fixed_price(market: Market, contract: Contract) -> Price | None:
    """The settlement price as it stands, or None for an option that takes its theoretical price."""
    product = contract.product
    if contract.settlement is not None:
        return contract.settlement
    if contract.legs:
        return None
    if product.listing.rolling:
        return spot_price(contract, contract.board.underlying.close)
    if product.kind == "option":
        session = _last_session(contract, night=False)
        return session.close if session else None
    if large := market.contracts.get(f"{product.follows}-{contract.series.name}"):
        return fixed_price(market, large)
    if contract.series.flexible:
        return contract.board.underlying.close
    return _futures_price(market, contract)


def spot_price(contract: Contract, level: Price) -> Price:
    """BR 36-17. Assumed: the underlying, on the nearest tick, is the theoretical spot price."""
    return max(contract.grid.smallest, contract.grid.nearest(level))


def _last_session(contract: Contract, night: bool) -> Statistics | None:
    traded = [part for label, part in contract.sessions.items() if night or label in _DAYTIME]
    return traded[-1] if traded else None


def _futures_price(market: Market, future: Contract) -> Price:
    """A trade near the close stands. An earlier price moves as the underlying has since."""
    board, terms = future.board, future.product.daily_price
    session = _last_session(future, night=bool(terms and terms.night))
    price = session.prices[-1] if session else future.previous_settlement
    if not terms:
        return price
    close, level = closing(market, board)
    then = board.settled_level or board.previous_close
    if session:
        moment, then = future.traded_at.get(session.ids[-1], (close, level))
        if moment >= close - timedelta(minutes=terms.minutes):
            return price
    if level == then:
        return price
    return max(future.grid.smallest, future.grid.nearest(price * level // then))
