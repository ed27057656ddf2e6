"""Gives each command to its rule: a deterministic function from commands to events."""

from typing import Final

from engine.basics.why import Refusal
from engine.broker import accounts, close_out, give_ups
from engine.broker.account_checks import respelled
from engine.clearing import delivery, final_prices, give_up
from engine.exchange import answers, discretion, last_days, marks, schedule
from engine.exchange.follow_up import follow_up
from engine.expiry import exercise
from engine.jnet import orders as jnet
from engine.market import closing, kill_switch, listings, orders, restrictions
from engine.messages.commands import Clock, Command
from engine.messages.events import Event, rejection
from engine.state.handlers import HANDLERS
from engine.state.market import Market
from engine.supervision import applications, busts, halts, measures, outages, shares, transfers

# The modules that have handlers, which importing them registers.
RULES: Final = (
    *(orders, listings, restrictions, jnet, give_up, give_ups, delivery, final_prices, exercise),
    *(applications, busts, measures, shares, transfers, discretion, schedule, kill_switch),
    *(accounts, close_out, halts, last_days, outages, marks, answers, closing),
)


def carry_out(market: Market, command: Command, events: list[Event]) -> list[Event]:
    """Carries out a command whole, or rejects it and changes nothing. Fills in `events`."""
    market.events, opened = events, len(market.contracts)
    try:
        HANDLERS[type(command)](market, respelled(market, command) if market.accounts else command)
    except Refusal as refusal:
        market.forget_after(opened)
        events.append(rejection(market.now, command, refusal))
    if market.brokered and type(command) is not Clock:  # The clock follows up each instant.
        follow_up(market, 0)
    return events
