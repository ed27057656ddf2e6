"""How many lots the crowd trades, by product and by hour."""

from datetime import datetime
from typing import Final

from engine.rulebook.products import Product
from engine.simulation.crowd.third.figures import HOURS, TURNOVERS, Turnover
from engine.state.contract import Contract
from engine.state.market import Market

# An auction trades as much as so many seconds of its hour.
OPENING_SECONDS: Final = 120
CLOSING_SECONDS: Final = 240
_AUCTIONS: Final = {
    8: OPENING_SECONDS,
    17: OPENING_SECONDS,
    15: CLOSING_SECONDS,
    5: CLOSING_SECONDS,
}
_DAYTIME: Final = range(6, 16)
_DAY_PERCENT: Final = sum(HOURS[hour].volume_percent for hour in HOURS if hour in _DAYTIME)
_NIGHT_PERCENT: Final = sum(hour.volume_percent for hour in HOURS.values()) - _DAY_PERCENT
_QUIETEST: Final = min(HOURS.values())  # stands in for the hours in which the mini is closed
MAIN_SHARE: Final = 0.94  # of a future's volume
_OTHER_SHARE: Final = 0.03  # of each other month, and of a spread
_THIN: Final = Turnover(300)


def _share_a_second(hour: int) -> float:
    """Of the day session's volume, or of the night's."""
    figures = HOURS.get(hour, _QUIETEST)
    share = figures.volume_percent / (_DAY_PERCENT if hour in _DAYTIME else _NIGHT_PERCENT)
    return share / (60 * figures.minutes + _AUCTIONS.get(hour, 0))


_SHARES: Final = [_share_a_second(hour) for hour in range(24)]


def turnover_of(product: Product) -> Turnover:
    return TURNOVERS.get(product.code, _THIN)


def usual_rate(product: Product, hour: int) -> float:
    """Lots a second, in all its months."""
    lots, by_day, _ = turnover_of(product)
    return lots * (by_day if hour in _DAYTIME else 1 - by_day) * _SHARES[hour]


def share_of(market: Market, contract: Contract) -> float:
    if contract.parts.right:
        return 1
    return MAIN_SHARE if contract.symbol == market.main_symbol(contract.board) else _OTHER_SHARE


def next_auction(contract: Contract, now: datetime) -> tuple[datetime, float]:
    """When it is due, and how many seconds' volume it gathers. A halt dams up half of its own."""
    session, halt = contract.board.session, contract.halt
    if contract.board.phase == "opening_auction":
        return session.open, OPENING_SECONDS
    if halt and halt.until and contract.board.phase == "regular":
        return halt.until, 300 if halt.cause == "scb" else 15
    return session.close, CLOSING_SECONDS
