"""`take_up`, `refuse` and `withdraw` answer whatever their id names."""

from engine.broker import give_ups
from engine.clearing import give_up
from engine.jnet import orders as jnet
from engine.messages.commands import Refuse, TakeUp, Withdraw
from engine.state.handlers import handles
from engine.state.market import Market
from engine.supervision import transfers


@handles(TakeUp)
def take_up(market: Market, command: TakeUp) -> None:
    is_transfer = command.id in market.transfer_offers
    (transfers.take_up if is_transfer else give_ups.take_up)(market, command)


@handles(Refuse)
def refuse(market: Market, command: Refuse) -> None:
    if command.id in market.transfer_offers:
        transfers.end_offer(market, command)
    else:
        (jnet.decline if command.id in market.jnet_orders else give_up.refuse)(market, command)


@handles(Withdraw)
def withdraw(market: Market, command: Withdraw) -> None:
    is_transfer = command.id in market.transfer_offers
    (transfers.end_offer if is_transfer else give_up.withdraw)(market, command)
