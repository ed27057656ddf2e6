"""A trader who looks only for money that carries no risk, in the quotes that anyone can see."""

from itertools import combinations, product
from math import exp

from engine.basics.prices import SCALE

INTEREST = 0.015


def _quotes(contract):
    """Out of the regular session nothing can be hit."""
    bid, ask = contract.book.quotes() if contract.phase == "regular" else (None, None)
    return -exp(99) if bid is None else bid / SCALE, exp(99) if ask is None else ask / SCALE


def free_money(market, underlying="NK225"):
    """Each way to it, with the points that a lot would earn."""
    quoted = [c for c in market.contracts.values() if c.book and c.product.underlying == underlying]
    options = {(c.series.name, c.parts.strike, c.parts.right): c for c in quoted if c.parts.right}
    months = {}  # the best bid and offer in any size of contract
    for future in (c for c in quoted if not c.parts.right and not c.legs):
        bid, ask = months.get(future.series.name, (-exp(99), exp(99)))
        months[future.series.name] = max(bid, _quotes(future)[0]), min(ask, _quotes(future)[1])
    found = {f"the sizes of {month}": bid - ask for month, (bid, ask) in months.items()}

    for spread in (c for c in quoted if c.legs):
        if {leg.series.name for leg in spread.legs} <= months.keys():
            (bid, ask), near, far = (
                _quotes(spread),
                *(months[leg.series.name] for leg in spread.legs),
            )
            found[spread.symbol] = max(bid - (far[1] - near[0]), (far[0] - near[1]) - ask)

    for (month, strike, right), option in options.items():
        bid, ask = months.get(month, (-exp(99), exp(99)))
        days = (option.series.last_day - market.now.date()).days + 0.5
        discount, struck = exp(-INTEREST * days / 365), strike / SCALE
        intrinsic = (bid - struck if right == "C" else struck - ask) * discount
        found[f"{option.symbol} under its exercise value"] = intrinsic - _quotes(option)[1]
        if right == "C" and (put := options.get((month, strike, "P"))):
            (call_bid, call_ask), (put_bid, put_ask) = _quotes(option), _quotes(put)
            found[f"parity of {option.symbol}"] = max(
                call_bid - put_ask - (ask - struck) * discount,
                (bid - struck) * discount - (call_ask - put_bid),
            )

    for month, right in product({key[0] for key in options}, "CP"):
        ladder = [options[key] for key in sorted(options) if key[::2] == (month, right)]
        for dear, cheap in combinations(map(_quotes, ladder[:: 1 if right == "C" else -1]), 2):
            found[f"strikes of {month} {right}"] = max(
                cheap[0] - dear[1], found.get(f"strikes of {month} {right}", 0)
            )
    return {way: points for way, points in found.items() if points > 0.01}
