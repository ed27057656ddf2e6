"""A contract as it stands, in words and figures, for a screen to show before anything happens."""

from datetime import datetime
from typing import Final, NamedTuple

from engine.basics.prices import Price
from engine.basics.why import Why, assumed, because, phrase, published, rule
from engine.market import checks, dcb
from engine.market.auctions import indicative, reasoning
from engine.matching.itayose import Itayose as Itayose
from engine.matching.itayose import PriceRun as PriceRun
from engine.messages.commands import Amend
from engine.rulebook.limits import DcbStage
from engine.rulebook.products import Product
from engine.state.contract import Contract
from engine.state.lookups import contract_of
from engine.state.market import Market
from engine.views.sight import Sight, view

_ROWS_EACH_SIDE: Final = 40  # of an auction: more than any screen shows


def next_change(market: Market, contract: Contract) -> datetime:
    """When the contract's halt ends or its phase changes, whichever is first."""
    change = contract.board.session.next_change(market.now)
    return min(change, contract.halt.until) if contract.halt and contract.halt.until else change


def standing(market: Market, contract: Contract) -> Why:
    """What would happen to an order now."""
    if contract.series.flexible:
        return because(
            "A flexible contract has no order book, and trades on J-NET only.",
            contract.product.flexible or assumed(),
        )
    if contract.phase == "closed" and (ended := checks.past_last_day(contract)):
        return ended
    if contract.phase == "closed":
        return because(
            "The market is closed. The next change of phase is at {time}.",
            market.rules.hours_of(contract.product),
            time=next_change(market, contract),
        )
    if contract.halt:
        return contract.halt.why
    if contract.phase != "regular":
        return because(
            "Orders gather without trading until the auction at {time}. All that can trade will "
            "then do so at one price.",
            rule("BR 24(3)"),
            time=next_change(market, contract).time(),
        )
    if contract.legs:
        return because(
            "Spread orders match each other at once, by price and then by time.", rule("BR 24(6)")
        )
    figures, is_cut = _range_figures(contract, "regular")
    if is_cut:
        return because(
            "Orders match at once, by price and then by time. Trades can be made from {low} to "
            "{high}: the DCB range ({width} about {reference}) as far as the price limit.",
            contract.product.dcb,
            **figures,
        )
    return because(
        "Orders match at once, by price and then by time. Trades can be made from {low} to {high} "
        "({width} about {reference}); an order that reaches beyond halts the contract.",
        contract.product.dcb,
        **figures,
    )


def _range_figures(contract: Contract, stage: DcbStage) -> tuple[dict[str, str], bool]:
    """The DCB range as far as the price limits, and whether they cut it short."""
    reference = dcb.reference_of(contract)
    return dcb.range_figures(contract, reference, stage), dcb.is_cut(contract, reference, stage)


def auction_range(contract: Contract, auction: Itayose | None) -> tuple[bool, Why | None]:
    """Whether the auction would trade, and the range that decides it, where that is news."""
    stage = dcb.stage_of(contract)
    low, high = dcb.range_of(contract, stage)
    trades = auction is None or low <= auction.price <= high
    if trades and not (contract.dcb and contract.halt is contract.dcb):
        return True, None
    figures, is_cut = _range_figures(contract, stage)
    if is_cut:
        return trades, because(
            "The coming auction trades only from {low} to {high}: the DCB range ({width} about "
            "{reference}) as far as the price limit.",
            contract.product.dcb,
            **figures,
        )
    return trades, because(
        "The coming auction trades only from {low} to {high} ({width} about {reference}).",
        contract.product.dcb,
        **figures,
    )


def legs_in_words(spread: Contract) -> Why:
    near, far = (leg.series.name for leg in spread.legs)
    bought, sold = (far, near) if spread.buys_far else (near, far)
    return because(
        "Buying this spread buys {bought} and sells {sold}.",
        spread.product.spread or assumed(),
        bought=bought,
        sold=sold,
    )


def priority_warning(market: Market, command: Amend) -> Why | None:
    """For an amendment that the exchange would take."""
    if command.id in market.held.orders:
        return None
    order, price, qty = checks.check_amendment(market, command)
    if checks.keeps_priority(order, price, qty):
        return None
    return because(
        "A new price or a larger quantity sends the order to the back of the queue.",
        published("BR 23(2)") if price == order.price else assumed("BR 23(2)"),
    )


def auction_steps(product: Product, itayose: Itayose) -> list[Why]:
    """What each step of BR 24(3) left, up to the one that left a single price."""

    def span(low: Price, high: Price) -> str:
        return product.show(low) if low == high else f"{product.show(low)} – {product.show(high)}"

    left = [span(*prices) for prices in itayose.survivors]
    steps = [
        phrase("Bids and offers match: {prices}", prices=left[0]),
        phrase("Most volume, {qty} lots: {prices}", qty=itayose.qty, prices=left[1]),
        phrase("Least imbalance: {prices}", prices=left[2]),
    ]
    price = product.show(itayose.price)
    last = {
        "selling": phrase("Sellers left over, so the lowest: {price}", price=price),
        "buying": phrase("Buyers left over, so the highest: {price}", price=price),
        "nearest": phrase(
            "Nearest to {anchor}: {price}", anchor=product.show(itayose.anchor), price=price
        ),
    }
    if itayose.decider in last:
        return [*steps, last[itayose.decider]]
    return steps[: 1 + ("only", "volume", "imbalance").index(itayose.decider)]


class Outlook(NamedTuple):
    why: Why
    auction: Itayose | None
    trades: bool  # whether the auction would
    allowed: Why | None  # its range, where that is news


@view
def outlook(sight: Sight, symbol: str) -> Outlook | None:
    contract = contract_of(sight.market, symbol)
    auction = indicative(contract)
    why = standing(sight.market, contract)
    if auction and not contract.halt:
        why = reasoning(contract, auction)
    return Outlook(
        why, auction and auction.abridged(_ROWS_EACH_SIDE), *auction_range(contract, auction)
    )
