"""The exchange: a deterministic function from commands to events. It holds no rule itself."""

from collections.abc import Callable
from datetime import datetime
from typing import Any, Final

from engine.basics.why import Refusal
from engine.clearing import delivery, final_prices, give_up
from engine.exchange import discretion, schedule
from engine.exchange.opening import Setup, open_market
from engine.expiry import exercise
from engine.jnet import orders as jnet
from engine.market import checks, listings, orders, restrictions
from engine.messages import commands
from engine.messages.commands import COMMAND_NAMES, Command
from engine.messages.events import Event, Rejected
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.state.market import Market
from engine.supervision import applications, busts, measures, shares, transfers


def _refuse(market: Market, command: commands.Refuse) -> None:
    (jnet.decline if command.id in market.jnet_orders else give_up.refuse)(market, command)


_HANDLERS: Final[dict[type[Command], Callable[[Market, Any], None]]] = {
    commands.NewOrder: orders.enter,
    commands.Amend: orders.amend,
    commands.Cancel: orders.cancel,
    commands.Controls: orders.set_controls,
    commands.RequestQuotes: orders.request_quotes,
    commands.ApplyForStrike: listings.apply_for_strike,
    commands.ApplyForFlexible: listings.apply_for_flexible,
    commands.JnetOrder: jnet.enter,
    commands.JnetCross: jnet.cross,
    commands.GiveUp: give_up.give_up,
    commands.TakeUp: give_up.take_up,
    commands.Refuse: _refuse,
    commands.Withdraw: give_up.withdraw,
    commands.Suspend: measures.suspend,
    commands.Resume: measures.resume,
    commands.SetIndex: measures.set_index,
    commands.SetReference: measures.set_reference,
    commands.SetSettlement: measures.set_settlement,
    commands.CancelAll: measures.cancel_all,
    commands.SetLine: measures.set_line,
    commands.Announce: measures.announce,
    commands.Exercise: exercise.notify,
    commands.Abandon: exercise.abandon,
    commands.Tender: delivery.tender,
    commands.Transfer: transfers.transfer,
    commands.MemberLink: transfers.link,
    commands.Designate: transfers.designate,
    commands.TransferIn: transfers.transfer_in,
    commands.ApplyForCorrection: applications.apply_for_correction,
    commands.ApplyForSpecial: applications.apply_for_special,
    commands.ApplyForActing: applications.apply_for_acting,
    commands.Approve: applications.approve,
    commands.Decline: applications.decline,
    commands.Bust: busts.bust,
    commands.PublishError: busts.publish_error,
    commands.SetFinalPrice: final_prices.set_final_price,
    commands.EnterGiveUp: give_up.enter_for_desk,
    commands.EnterAnswer: give_up.answer_for_desk,
    commands.Restrict: restrictions.restrict,
    commands.SuspendShares: shares.suspend,
    commands.Split: shares.announce_split,
    commands.WaiveScb: measures.waive_scb,
    commands.ChangeHours: discretion.change_hours,
    commands.CancelSession: discretion.cancel_session,
    commands.AddSession: discretion.add_session,
    commands.Clock: schedule.set_clock,
}

# The commands whose checks can be run alone, for a ticket's warnings.
_CHECKS: Final[dict[type[Command], Callable[[Market, Any], object]]] = {
    commands.NewOrder: checks.check_order,
    commands.Amend: checks.check_amendment,
    commands.JnetOrder: jnet.check,
    commands.JnetCross: jnet.check,
    commands.GiveUp: give_up.check,
}


class Exchange:
    def __init__(self, start: Setup | Market, rules: Rulebook | None = None) -> None:
        self.market = (
            start if isinstance(start, Market) else open_market(start, rules or load_rulebook())
        )

    @property
    def now(self) -> datetime:
        return self.market.now

    def submit(self, command: Command) -> list[Event]:
        """Carries out a command whole, or rejects it and changes nothing."""
        market = self.market
        events: list[Event] = []
        market.events = events
        try:
            _HANDLERS[type(command)](market, command)
        except Refusal as refusal:
            events.append(rejection(market, command, refusal))
        return events

    def preview(self, command: Command) -> Rejected | None:
        """The rejection that an order, an amendment or a give-up would get now."""
        try:
            if check := _CHECKS.get(type(command)):
                check(self.market, command)
        except Refusal as refusal:
            return rejection(self.market, command, refusal)
        return None


def rejection(market: Market, command: Command, refusal: Refusal) -> Rejected:
    id, by, symbol = (getattr(command, name, None) for name in ("id", "by", "symbol"))
    name = COMMAND_NAMES[type(command)]
    return Rejected(market.now, id, by, symbol, name, refusal.reason, refusal.why, command)
