"""A model answer in sentences, as one dealer would tell another."""

from collections.abc import Iterator
from datetime import datetime

from engine.basics.prices import optional_decimal
from engine.basics.why import Why, phrase
from engine.broker.desk_limits import LIMITS
from engine.messages import commands
from engine.messages.commands import COMMAND_NAMES, Command
from engine.state.market import Market


def describe(market: Market, command: Command) -> list[Why]:
    """Ask before the command is carried out, as an order is named by its terms and not its id."""
    return list(_sentences(market, command))


def _sentences(market: Market, command: Command) -> Iterator[Why]:
    match command:
        case commands.NewOrder():
            yield from _order(command)
            yield whose(command.account, command.customer)
        case commands.Hold(trigger=trigger) if trigger is not None:
            yield phrase(
                "Place a stop with a trigger of {trigger}, to do this when it is reached:",
                trigger=trigger,
            )
            yield from _sentences(market, command.order)
        case commands.JnetOrder():
            yield phrase(
                "On J-NET, {side} {qty} lots of {symbol} at {price}, naming {other}.",
                side=command.side,
                qty=command.qty,
                symbol=command.symbol,
                price="reference price" if command.price is None else command.price,
                other=command.counterparty,
            )
            yield whose(command.account, command.customer)
        case commands.JnetCross():
            seller = command.sell_account, command.sell_customer
            buyer = command.account, command.customer
            yield phrase(
                "On J-NET, cross {qty} lots of {symbol} at {price}. The buying account is {buyer}, "
                "and the selling account is {seller}.",
                qty=command.qty,
                symbol=command.symbol,
                price="reference price" if command.price is None else command.price,
                buyer=buyer[1] or buyer[0],
                seller=seller[1] or seller[0] or buyer[1] or buyer[0],
            )
        case commands.Amend() | commands.Cancel():
            yield from _change(market, command)
        case _:
            yield from _other(market, command)


def _order(order: commands.NewOrder) -> Iterator[Why]:
    terms = {"side": order.side, "qty": order.qty, "symbol": order.symbol, "tif": order.condition}
    if order.price is None:
        yield phrase("Send a market order to {side} {qty} lots of {symbol}, {tif}.", **terms)
    else:
        yield phrase(
            "Send an order to {side} {qty} lots of {symbol} at {price}, {tif}.",
            price=order.price,
            **terms,
        )
    if order.until:
        yield phrase("Its last day is {day}.", day=order.until)
    if order.closes:
        yield phrase("It closes the lots of the trade {trade}.", trade=order.closes)
    elif order.effect == "close":
        yield phrase("It is a closing order.")
    elif order.effect == "open":
        yield phrase("It is an opening order.")


def whose(account: str, customer: str | None) -> Why:
    if account == "own":
        return phrase("It is for the firm's own account.")
    if customer:
        return phrase("It is for the customer {customer}.", customer=customer)
    return phrase("It is for a customer.")


def _change(market: Market, command: commands.Amend | commands.Cancel) -> Iterator[Why]:
    waiting = market.jnet_orders.get(command.id)
    if (order := waiting.order if waiting else market.orders.get(command.id)) is None:
        yield phrase("Try to change an order that is no longer open.")
        return
    price = "market" if order.price is None else optional_decimal(order.price)
    terms = {"side": order.side, "qty": order.remaining, "price": price}
    if isinstance(command, commands.Cancel):
        yield phrase("Cancel the order to {side} {qty} lots at {price}.", **terms)
        return
    if command.qty is not None:
        yield phrase(
            "Amend the order to {side} {qty} lots at {price}, so that {left} remain.",
            left=command.qty,
            **terms,
        )
    if command.price is not None:
        yield phrase(
            "Move the order to {side} {qty} lots at {price} to {to}.", to=command.price, **terms
        )


def _other(market: Market, command: Command) -> Iterator[Why]:
    match command:
        case commands.GiveUp():
            trade = market.trades.get(command.trade)
            yield phrase(
                "Give up {qty} lots of the trade {trade} to {other}, for the customer {customer}.",
                qty=command.qty or (trade.qty if trade else "-"),
                trade=command.trade,
                other=command.to,
                customer=command.customer,
            )
        case commands.TakeUp():
            yield phrase("Take up the give-up {id}.", id=command.id)
        case commands.Refuse() if command.id in market.jnet_orders:
            yield phrase("Decline the J-NET order {id}.", id=command.id)
        case commands.Refuse():
            yield phrase("Refuse the give-up {id}.", id=command.id)
        case commands.Exercise():
            if command.qty is None:
                yield phrase("Give notice to exercise all of {symbol}.", symbol=command.symbol)
            else:
                yield phrase(
                    "Give notice to exercise {qty} lots of {symbol}.",
                    qty=command.qty,
                    symbol=command.symbol,
                )
            yield whose(command.account, command.customer)
        case commands.Transfer():
            figures = {"symbol": command.symbol, "other": command.to}
            if command.qty is None:
                yield phrase("Transfer the whole position in {symbol} to {other}.", **figures)
            else:
                yield phrase(
                    "Transfer {qty} lots of {symbol} to {other}.", qty=command.qty, **figures
                )
            yield whose(command.account, command.customer)
        case commands.ApplyForCorrection():
            yield phrase(
                "Apply for an error correction that lets the customer {side} {qty} lots of "
                "{symbol} at {price}.",
                side=command.side,
                qty=command.qty,
                symbol=command.symbol,
                price=command.price,
            )
            yield whose("customer", command.customer)
        case commands.Deposit(amount=amount, customer=customer) if amount > 0:
            yield phrase("Deposit {amount} yen for {customer}.", amount=amount, customer=customer)
        case commands.CloseOut():
            yield phrase("Close out the account {customer}.", customer=command.customer)
        case commands.KillSwitch(on=True):
            yield phrase("Turn the kill switch on.")
        case commands.KillSwitch():
            yield phrase("Release the kill switch.")
        case commands.Controls() if any(getattr(command, name) is not None for name in LIMITS):
            yield from _limits(command)
        case commands.Clock(to):
            yield phrase("Wait until {time}.", time=to.time() if isinstance(to, datetime) else to)
        case commands.Wait(seconds):
            yield phrase("Wait for {seconds} seconds.", seconds=seconds)
        case _:
            yield phrase("Send this command: {command}.", command=COMMAND_NAMES[type(command)])


def _limits(command: commands.Controls) -> Iterator[Why]:
    if command.max_position is not None:
        yield phrase("Set the position limit to {most} lots.", most=command.max_position)
    if command.max_loss is not None:
        yield phrase("Set the loss limit to {most} yen.", most=command.max_loss)
    if command.max_price_distance is not None:
        yield phrase("Set the price distance to {most}%.", most=command.max_price_distance)
    if command.max_rate is not None:
        yield phrase("Set the rate to {most} orders a second.", most=command.max_rate)
