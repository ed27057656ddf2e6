"""A desk's kill switch. It is the desk's own, so OSE's rules on cancelling still bind it."""

from engine.basics.why import NamedIds, Refusal, because
from engine.broker import desk_limits, held_orders, imposed
from engine.broker.desk_limits import DESK_CONTROL
from engine.market import orders
from engine.messages.commands import Cancel, KillSwitch
from engine.state.handlers import handles
from engine.state.ledger import Firm
from engine.state.lookups import desk_of
from engine.state.market import Market


@handles(KillSwitch)
def throw(market: Market, command: KillSwitch) -> None:
    """It works with the line down too: only the cancellations must wait for the line."""
    by = command.by
    firm = _turn(market, command)
    if command.on:
        firm.to_cancel = [order.id for order in desk_limits.orders_of(market, by)]
        why = because(
            "The kill switch of {by} is on: its orders are being cancelled, and no new one is "
            "taken. Its positions stay. This is the desk's own control, not OSE's.",
            DESK_CONTROL,
            by=by,
        )
    else:
        why = because(
            "The kill switch of {by} is released, and its orders are taken again.",
            DESK_CONTROL,
            by=by,
        )
    market.notify("kill_switch", None, why, by)
    cancel_what_can_be(market)
    if firm.to_cancel:
        why = because(
            "The exchange takes no cancellation yet for {ids}, which can still trade. The kill "
            "switch will cancel what is left as soon as it does.",
            DESK_CONTROL,
            ids=NamedIds(*firm.to_cancel[:10] + ["…"] * (len(firm.to_cancel) > 10)),
        )
        market.notify("kill_switch_waits", None, why, by)


def throw_ahead(market: Market, command: KillSwitch) -> None:
    """On a slow line the desk stops at once. Its cancellations still have the line to travel."""
    _turn(market, command)
    why = because(
        "The kill switch of {by} is on, and no new order is taken. The line is slow, so its open "
        "orders can still trade until the cancellations arrive.",
        DESK_CONTROL,
        by=command.by,
    )
    market.notify("kill_switch", None, why, command.by)


def _turn(market: Market, command: KillSwitch) -> Firm:
    firm = desk_of(market, command.by)
    imposed.check(firm, command)
    imposed.note(firm, command)
    firm.killed = command.on
    desk_limits.update_guard(firm)
    for held in market.held.of_desk(command.by) if command.on else ():
        held_orders.cancel(market, held)
    return firm


def cancel_what_can_be(market: Market) -> None:
    """Called whenever a phase or a line may have changed."""
    for by, firm in market.firms.items():
        if firm.to_cancel:
            firm.to_cancel = [id for id in firm.to_cancel if _must_wait(market, by, id)]


def _must_wait(market: Market, by: str, id: str) -> bool:
    if id in market.orders or id in market.jnet_orders:
        try:
            orders.cancel(market, Cancel(by, id))
        except Refusal:
            return True
    return False
