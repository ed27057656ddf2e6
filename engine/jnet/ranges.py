"""The prices at which a J-NET trade may be made: J-NET 3."""

from typing import Final, NamedTuple

from engine.basics.prices import Price, units
from engine.basics.why import Cited, Refusal, Why, because, published
from engine.rulebook.products import Jnet
from engine.state.contract import Contract
from engine.state.market import Market

_NEAR_CONTRACTS: Final = 3  # J-NET 3(1)(5)


class PriceRange(NamedTuple):
    low: Price
    high: Price
    centre: Price
    unit: Price
    why: Why
    source: Cited


def terms_of(contract: Contract) -> Jnet:
    terms = contract.product.jnet
    if terms is None or contract.legs:
        why = because(
            "{symbol} cannot be traded on J-NET. Use the auction market.",
            published("J-NET 2"),
            symbol=contract.symbol,
        )
        raise Refusal("not_jnet_eligible", why)
    return terms


def price_range(market: Market, contract: Contract) -> PriceRange:
    terms, board = terms_of(contract), contract.board
    flexible = contract.product.flexible if contract.series.flexible else None
    is_far = contract.series not in board.regular_series[:_NEAR_CONTRACTS]
    share = flexible.width if flexible else (is_far and terms.far_width) or terms.width
    unit = units(flexible.unit if flexible else terms.unit)

    if terms.of == "future":
        base = market.future_under(board, contract.series).reference
    else:
        base = board.previous_close if terms.of == "underlying" else contract.reference
    centre, origin = _centre(market, contract, terms)
    move = _move(market, contract, terms)
    width = share.measure(base, contract.grid.smallest) + move
    low, high = max(unit, centre - width), centre + width
    low, high = low + -low % unit, high - high % unit

    figures = contract.show_range(low, high) | {
        "origin": origin,
        "centre": contract.show(centre),
        "share": str(share),
        "base": contract.show(base),
    }
    if terms.plus_move_of:
        why = because(
            "The J-NET range is {low} to {high}: the {origin} {centre}, plus or minus {share} of "
            "{base} and the underlying's move of {move}.",
            flexible or terms,
            move=contract.show(move),
            **figures,
        )
    else:
        why = because(
            "The J-NET range is {low} to {high}: the {origin} {centre}, plus or minus {share} of "
            "{base}.",
            flexible or terms,
            **figures,
        )
    return PriceRange(low, high, centre, unit, why, flexible or terms)


def _centre(market: Market, contract: Contract, terms: Jnet) -> tuple[Price, str]:
    """J-NET 3(3), and for options 3(1)(3) and (5)."""
    if terms.centre == "theoretical" or contract.series.flexible:
        price = contract.board.previous_close  # as a future is priced here
        if contract.parts.right:
            price = market.theoretical_reference(contract.parts, contract.series)
        return price, "theoretical price"
    mid = contract.book.mid()
    if terms.centre == "mid" and mid is not None and contract.phase == "regular":
        return contract.grid.nearest(mid), "mid-price"
    if terms.centre != "reference" and contract.last is not None:
        return contract.last, "last price"
    return contract.reference, "reference price"


def _move(market: Market, contract: Contract, terms: Jnet) -> Price:
    """How far an option's underlying has moved today: J-NET 3(1)(3) and (5)."""
    board = contract.board
    large = (
        market.large_future(contract.product.underlying) if terms.plus_move_of == "future" else None
    )
    if large and (futures := market.futures(large)):
        return abs(futures[0].latest - futures[0].previous_settlement)
    return abs(board.underlying.value - board.previous_close) if terms.plus_move_of else 0
