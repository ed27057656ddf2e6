"""What would become of a command, before it is sent."""

from typing import NamedTuple

from engine.basics.why import Refusal, Why
from engine.broker.account_checks import respelled
from engine.messages.codec import Tagged
from engine.messages.commands import Amend, Command, sender_of
from engine.messages.events import Rejected, rejection
from engine.state.handlers import CHECKS
from engine.state.market import Market
from engine.views.outlook import priority_warning
from engine.views.privacy import refusal_for
from engine.views.sight import Sight, view
from engine.views.stakes import Stakes, stakes


def preview(market: Market, command: Command) -> Rejected | None:
    """The rejection that an order, an amendment or a give-up would get now."""
    try:
        if check := CHECKS.get(type(command)):
            with market.looking():
                check(market, respelled(market, command))
    except Refusal as refusal:
        return rejection(market.now, command, refusal)
    return None


class Forecast(NamedTuple):
    warning: Why | None  # why it would be refused, or else what it would cost in priority
    stakes: Stakes | None


@view
def forecast(sight: Sight, command: Tagged) -> Forecast | None:
    market = sight.market
    if sender_of(command) != sight.desk:
        return None
    if rejected := preview(market, command):
        is_anothers = rejected.reason == "unknown_order"
        why = refusal_for(sight.desk, rejected.why)
        at_stake = None if is_anothers else stakes(market, command)
        # A far price that will be refused can do no harm.
        return Forecast(why, at_stake and at_stake._replace(gap=None))
    warning = priority_warning(market, command) if isinstance(command, Amend) else None
    return Forecast(warning, stakes(market, command))
