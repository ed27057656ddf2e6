"""The firms' own checks in front of a give-up and a take-up."""

from engine.basics.terms import SIGN
from engine.broker import desk_limits
from engine.clearing import give_up
from engine.messages.commands import GiveUp, TakeUp
from engine.state.handlers import handles
from engine.state.lookups import known_contract
from engine.state.market import Market


def check(market: Market, command: GiveUp) -> int:
    qty = give_up.check(market, command)
    contract = known_contract(market, market.trades[command.trade].symbol)
    desk_limits.check_leaving(market, contract, command.by, SIGN[command.side] * qty, command.by)
    return qty


@handles(GiveUp, check)
def send(market: Market, command: GiveUp) -> None:
    give_up.notify(market, command, check(market, command))


def take_up(market: Market, command: TakeUp) -> None:
    state = give_up.check_take_up(market, command)
    contract = known_contract(market, market.trades[state.trade].symbol)
    lots = SIGN[state.side] * state.qty
    desk_limits.check_move(market, contract, state.by, state.to, lots, command.by)
    give_up.take_up(market, state)
