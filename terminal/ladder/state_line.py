"""A ladder's one line on its contract: a halt, a coming auction, or the last price."""

from datetime import datetime

from PySide6.QtWidgets import QLabel

from engine.basics.prices import decimal
from engine.views.depth import Depth
from terminal.look.words import countdown, say, title, tr
from terminal.widgets.basics import restyle, set_text


def show_state(line: QLabel, now: datetime, depth: Depth) -> None:
    contract, auction, frozen, parts = depth.quote, depth.quote.auction, depth.no_cancels, []
    halt = contract.halt if contract.phase == "halted" else None
    if halt and halt.until:
        left = countdown(now, halt.until)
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
        parts.append(tr("NO CANCELS {left}", left=countdown(now, frozen.end)))
    elif frozen:
        parts.append(tr("Cancels stop in {left}", left=countdown(now, frozen.start)))
    if depth.legs and not halt:
        parts.append(say(depth.legs))
    if auction:
        price, qty = contract.show(auction.price), f"{auction.qty:,}"
        parts.append(tr("Indicative {price} × {qty}", price=price, qty=qty))
    elif not parts and contract.phase != "regular":
        parts.append(title(contract.phase))
    elif not parts and contract.last is not None:
        change = decimal(contract.last - contract.reference)
        low, high = depth.day_range or (contract.last, contract.last)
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
