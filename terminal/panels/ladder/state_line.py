"""A ladder's one line on its contract: a halt, a coming auction, or the last price."""

from PySide6.QtWidgets import QLabel

from engine.basics.prices import decimal
from engine.market.auctions import indicative
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.glance import day_range, no_cancels
from engine.views.outlook import legs_in_words
from terminal.look.words import countdown, say, title, tr
from terminal.widgets.basics import restyle, set_text


def show_state(line: QLabel, market: Market, contract: Contract) -> None:
    auction, frozen, parts = indicative(contract), no_cancels(market, contract), []
    halt = contract.halt if contract.phase == "halted" else None
    if halt and halt.until:
        left = countdown(market.now, halt.until)
        # The shorter wording leaves room for the indicative price.
        parts.append(
            tr(
                "{cause} HALT {left}" if auction else "HALTED by the {cause}, {left} to go",
                cause=title(halt.cause),
                left=left,
            )
        )
    elif halt:
        parts.append(tr("SUSPENDED until further notice"))
    elif frozen and frozen.begun:
        parts.append(tr("NO CANCELS {left}", left=countdown(market.now, frozen.end)))
    elif frozen:
        parts.append(tr("Cancels stop in {left}", left=countdown(market.now, frozen.start)))
    if contract.legs and not halt:
        parts.append(say(legs_in_words(contract)))
    if auction:
        price, qty = contract.show(auction.price), f"{auction.qty:,}"
        parts.append(tr("Indicative {price} × {qty}", price=price, qty=qty))
    elif not parts and contract.phase != "regular":
        parts.append(title(contract.phase))
    elif not parts and contract.last is not None:
        change = decimal(contract.last - contract.reference)
        high, low = day_range(contract) or (contract.last, contract.last)
        parts.append(
            tr(
                "Last {price} {change}  H {high}  L {low}  Vol. {volume}",
                high=contract.show(high),
                low=contract.show(low),
                price=contract.show(contract.last),
                change=f"{change:+,}" if change else "±0",
                volume=f"{contract.volume:,}",
            )
        )
    warns = bool(halt or (frozen and frozen.begun))
    tone = "" if warns else "accent" if auction else "dim"
    set_text(line, "   ".join(parts) or tr("No trade yet"), tone)
    restyle(line, "role", "banner" if warns else "state")
