"""The dynamic circuit breaker: BR 33(6) and Outline I.6."""

from datetime import timedelta
from typing import TypeAlias

from engine.basics.prices import Price
from engine.basics.why import Cited, Why, because, published, weakest
from engine.messages.events import Halted
from engine.rulebook.limits import DcbStage, dcb_bounds, dcb_width
from engine.state.board import Halt
from engine.state.contract import UNLIMITED, Contract
from engine.state.market import Market

Quotes: TypeAlias = tuple[Price | None, Price | None]


def reference_of(contract: Contract) -> Price:
    return contract.reference if contract.dcb_reference is None else contract.dcb_reference


def range_of(contract: Contract, stage: DcbStage) -> tuple[Price, Price]:
    if contract.legs:  # A spread has no DCB of its own.
        return -UNLIMITED, UNLIMITED
    reference = reference_of(contract)
    if stage != "regular":
        return dcb_bounds(contract.product, reference, stage)
    if reference not in contract.dcb_ranges:
        contract.dcb_ranges[reference] = dcb_bounds(contract.product, reference, stage)
    return contract.dcb_ranges[reference]


def stage_of(contract: Contract) -> DcbStage:
    """Which range the contract's next trade must lie in."""
    if contract.board.phase == "closing_auction":
        return "closing"
    if contract.phase == "regular" or (contract.halt and not contract.halt.opening):
        return "regular"
    return "opening"


def follow_mid(contract: Contract, before: Quotes) -> None:
    """After an order that did not trade: a change of the best quotes moves the reference."""
    if contract.follows_mid and contract.phase == "regular" and contract.book.quotes() != before:
        contract.dcb_reference = contract.book.mid() or contract.dcb_reference


def is_cut(contract: Contract, reference: Price, stage: DcbStage) -> bool:
    """Whether a price limit lies inside the range, so that nothing can trade at its far end."""
    low, high = dcb_bounds(contract.product, reference, stage)
    return low < contract.lower or high > contract.upper


def range_figures(contract: Contract, reference: Price, stage: DcbStage) -> dict[str, str]:
    """The range as far as the price limits."""
    low, high = dcb_bounds(contract.product, reference, stage)
    return {
        "reference": contract.show(reference),
        "width": str(dcb_width(contract.product, reference, stage)),
        **contract.show_range(max(low, contract.lower), min(high, contract.upper)),
    }


def halt_at(market: Market, contract: Contract, price: Price, reference: Price) -> None:
    """An order's next fill, at `price`, lay outside the range about `reference`."""
    figures = range_figures(contract, reference, "regular")
    figures |= {"price": contract.show(price), "seconds": str(_seconds(market, contract))}
    if is_cut(contract, reference, "regular"):
        why = because(
            "An order would next have traded at {price}, outside the DCB range of {low} to {high} "
            "({width} about {reference}, as far as the price limit). The contract halts for "
            "{seconds} seconds and collects orders for an auction.",
            _source(market, contract),
            **figures,
        )
    else:
        why = because(
            "An order would next have traded at {price}, outside the DCB range of {low} to {high} "
            "({width} about {reference}). The contract halts for {seconds} seconds and collects "
            "orders for an auction.",
            _source(market, contract),
            **figures,
        )
    _halt(market, contract, why, "regular")


def halt_auction(market: Market, contract: Contract, price: Price, stage: DcbStage) -> None:
    """An auction's price lay outside the range. In a repeat, the reference moves towards it."""
    reference, source = reference_of(contract), _source(market, contract)
    figures, cut = range_figures(contract, reference, stage), is_cut(contract, reference, stage)
    figures |= {"price": contract.show(price), "seconds": str(_seconds(market, contract))}
    if contract.dcb:
        low, high = range_of(contract, stage)
        contract.dcb_reference = min(max(price, low), high)
        figures |= {"moved": contract.show(contract.dcb_reference)}
        source = weakest(published("BR 33(6)"), source)
    if contract.dcb and cut:
        why = because(
            "The auction price of {price} is still outside the DCB range of {low} to {high} "
            "({width} about {reference}, as far as the price limit). The reference moves to "
            "{moved}, and the halt starts again for {seconds} seconds.",
            source,
            **figures,
        )
    elif contract.dcb:
        why = because(
            "The auction price of {price} is still outside the DCB range of {low} to {high} "
            "({width} about {reference}). The reference moves to {moved}, and the halt starts "
            "again for {seconds} seconds.",
            source,
            **figures,
        )
    elif cut:
        why = because(
            "The auction price of {price} is outside the opening range of {low} to {high} "
            "({width} about {reference}, as far as the price limit). Nothing trades, and the "
            "contract halts for {seconds} seconds.",
            source,
            **figures,
        )
    else:
        why = because(
            "The auction price of {price} is outside the opening range of {low} to {high} "
            "({width} about {reference}). Nothing trades, and the contract halts for {seconds} "
            "seconds.",
            source,
            **figures,
        )
    _halt(market, contract, why, stage)


def _source(market: Market, contract: Contract) -> Cited:
    """Of a halt's range and its length."""
    doubled = [market.general.holiday_dcb_factor] if contract.board.session.holiday else []
    return weakest(contract.product.dcb, contract.product.dcb_seconds, *doubled)


def _seconds(market: Market, contract: Contract) -> int:
    factor = market.general.holiday_dcb_factor.value if contract.board.session.holiday else 1
    return contract.product.dcb_seconds.value * factor


def _halt(market: Market, contract: Contract, why: Why, stage: DcbStage) -> None:
    until = market.now + timedelta(seconds=_seconds(market, contract))
    contract.dcb = Halt("dcb", until, why, opening=stage == "opening")
    market.refresh(contract.board)
    market.schedule(until, "dcb", contract.symbol)
    market.events.append(Halted(market.now, contract.symbol, None, "dcb", until, why))


def time_is_up(market: Market, symbol: str) -> list[Contract]:
    """The contract to auction, unless something else has ended its halt."""
    contract = market.contracts.get(symbol)
    return [contract] if contract and contract.dcb and contract.dcb.until == market.now else []
