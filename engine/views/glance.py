"""What a dealer takes in at a glance: where a contract's action is."""

from datetime import datetime, timedelta
from typing import Final, NamedTuple

from engine.basics.prices import Price
from engine.market import dcb
from engine.market.auctions import indicative
from engine.market.checks import non_cancel_start
from engine.state.contract import Contract
from engine.state.market import Market

_TIGHT: Final = 10  # ticks between the best quotes; the middle of a wider gap is an empty place
_FORESIGHT: Final = timedelta(minutes=3)


class Landmarks(NamedTuple):
    centre: Price  # the auction's price, or else where the quotes meet
    together: tuple[Price, ...]  # the centre and, ahead of an auction, the prices that decide it
    dcb: tuple[Price | None, Price | None]  # low and high; None if beyond the price limit
    spell: tuple[str, datetime | None]  # changes with each phase and each halt


def landmarks(contract: Contract) -> Landmarks:
    auction, (bid, ask), grid = indicative(contract), contract.book.quotes(), contract.grid
    if auction:
        centre = auction.price
    elif bid is not None and ask is not None and grid.rung(ask) - grid.rung(bid) <= _TIGHT:
        centre = (bid + ask) // 2
    else:
        centre = contract.mark if bid is None else max(contract.mark, bid)
        centre = centre if ask is None else min(centre, ask)
    together = [centre, contract.mark] if auction else [centre]
    if contract.phase == "halted" and not auction:
        together += [price for price in (contract.mark, bid, ask) if price is not None]
    bounds: tuple[Price | None, Price | None] = None, None
    if contract.limits and contract.phase != "closed":
        low, high = dcb.range_of(contract, dcb.stage_of(contract))
        bounds = low if low >= contract.lower else None, high if high <= contract.upper else None
        if auction and (not low <= centre <= high or contract.dcb):
            nearer = bounds[centre > dcb.reference_of(contract)]
            together += [] if nearer is None else [nearer]
    spell = contract.phase, contract.halt.until if contract.halt else None
    return Landmarks(grid.floor(centre), tuple(map(grid.floor, together)), bounds, spell)


class NoCancels(NamedTuple):
    start: datetime
    end: datetime
    begun: bool


def no_cancels(market: Market, contract: Contract) -> NoCancels | None:
    """The non-cancel period, from a little before it begins."""
    start = non_cancel_start(market, contract)
    if start is None or market.now < start - _FORESIGHT:
        return None
    return NoCancels(start, contract.board.session.next_change(market.now), market.now >= start)
