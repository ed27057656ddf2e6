"""What the host refuses a trainee before the exchange sees it. None of this is a rule of OSE."""

from collections.abc import Collection
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, assumed, because
from engine.classroom import budget
from engine.classroom.budget import Budget
from engine.classroom.wire import LONGEST_NAME, one_line
from engine.messages import commands
from engine.messages.commands import Command, sender_of
from engine.simulation.simulation import Simulation
from engine.state.lookups import known_contract
from engine.state.market import Market
from engine.views.forecast import preview

# What other people see, or what makes the market list more.
_REACHING: Final = (
    *(commands.JnetOrder, commands.GiveUp, commands.Transfer, commands.RequestQuotes),
    *(commands.ApplyForStrike, commands.ApplyForFlexible, commands.ApplyForCorrection),
    *(commands.ApplyForSpecial, commands.ApplyForActing),
)


def cost_of(command: Command) -> int:
    """In commands."""
    reaches = isinstance(command, _REACHING) or getattr(command, "give_up_to", None)
    return budget.REACHING_COSTS if reaches else 1


def checked(simulation: Simulation, command: Command, left: Budget) -> Command:
    """As the exchange is to have it, and charged to the desk. Raises Refusal."""
    market, by = simulation.market, sender_of(command) or ""
    if not makes_safe(market, command):
        _charge(simulation, command, left)
    if isinstance(command, commands.NewOrder | commands.JnetOrder | commands.Hold):
        _check_open_orders(market, by)
    if other := _addressee(command):
        _check_unanswered(market, by, other)
        if other in simulation.state.desks.played:
            _check_gift(market, command, left)
    return command._replace(agreed=False) if isinstance(command, commands.Transfer) else command


def check_words(command: Command) -> None:
    """Raises Refusal for any that would spoil the screen or the console on which they appear."""
    # The id of what is answered may have grown by its trade's and its sender's names.
    is_answer = isinstance(command, commands.TakeUp | commands.Refuse | commands.Withdraw)
    longest = LONGEST_NAME * (3 if is_answer else 1)
    for value in command._asdict().values():
        if isinstance(value, str) and (len(value) > longest or value != one_line(value)):
            why = because(
                "In a class, an id or a name is one line of up to {most} characters.",
                assumed(),
                most=LONGEST_NAME,
            )
            raise Refusal("invalid_value", why)


def makes_safe(market: Market, command: Command) -> bool:
    """It is never refused for the budget. Each can be done only once for what was paid for."""
    if isinstance(command, commands.KillSwitch):
        return command.on and command.by in market.firms and not market.firms[command.by].killed
    if not isinstance(command, commands.Cancel):
        return False
    is_open = any(command.id in book for book in _books(market))
    return is_open and market.owners.get(command.id) == command.by and not preview(market, command)


def _charge(simulation: Simulation, command: Command, left: Budget) -> None:
    if left.recording < budget.ENTRY_BYTES:
        why = because(
            "This desk has used up its share of the class's recording. It can still cancel its "
            "orders. Tell the instructor.",
            assumed(),
        )
        raise Refusal("desk_limit", why)
    symbol, crowd = getattr(command, "symbol", None), simulation.state.crowd
    calls_crowd = symbol and crowd.mood != "off" and symbol not in crowd.active
    if (
        left.acting.left <= 0
        or not left.store(budget.ENTRY_BYTES, cost_of(command))
        or (calls_crowd and not left.quoting.take())
    ):
        why = because(
            "This desk is sending more than its share of the host allows. Wait a moment, and send "
            "it again.",
            assumed(),
        )
        raise Refusal("desk_limit", why)


def _check_open_orders(market: Market, by: str) -> None:
    books = _books(market)
    if sum(map(len, books)) < budget.MOST_OPEN:
        return
    if sum(market.owners.get(id) == by for book in books for id in book) >= budget.MOST_OPEN:
        why = because(
            "In a class, a desk may have {most} orders open. Cancel some first.",
            assumed(),
            most=budget.MOST_OPEN,
        )
        raise Refusal("desk_limit", why)


def _books(market: Market) -> tuple[Collection[str], ...]:
    return market.orders, market.jnet_orders, market.held.orders


def _addressee(command: Command) -> str | None:
    if isinstance(command, commands.GiveUp | commands.Transfer):
        return command.to
    if isinstance(command, commands.JnetOrder):
        return command.counterparty
    return getattr(command, "give_up_to", None)


def _check_unanswered(market: Market, by: str, other: str) -> None:
    pairs = [
        *((sent.order.by, sent.counterparty) for sent in market.jnet_orders.values()),
        *((sent.by, sent.to) for sent in market.give_ups.values() if sent.status == "pending"),
        *((sent.by, sent.to) for sent in market.transfer_offers.values()),
    ]
    if pairs.count((by, other)) >= budget.MOST_UNANSWERED:
        why = because(
            "{other} has yet to answer {most} things from this desk. Wait, or withdraw some.",
            assumed(),
            other=other,
            most=budget.MOST_UNANSWERED,
        )
        raise Refusal("desk_limit", why)


def _check_gift(market: Market, command: Command, left: Budget) -> None:
    """A desk that the computer plays agrees to anything, which nobody real would."""
    if preview(market, command):  # The exchange will say what is wrong with it.
        return
    lots, yen = 0, Decimal(0)
    if isinstance(command, commands.JnetOrder):
        lots = int(command.qty)
        yen = lots * _edge(market, command.symbol, command.side, command.price)
    elif isinstance(command, commands.GiveUp):
        trade = market.trades[command.trade]
        if trade.party(command.side)[1] == "own":  # A customer's loss is the customer's anywhere.
            lots = int(command.qty or trade.qty)
            yen = -lots * _edge(market, trade.symbol, command.side, trade.price)
    if lots > left.gift_lots or yen > left.gift_yen:
        why = because(
            "Nobody sits at {other}, and in a class the computer will not deal so much, or so far "
            "from the market's price. Deal with a classmate, or nearer the market.",
            assumed(),
            other=_addressee(command),
        )
        raise Refusal("not_permitted", why)
    left.gift_lots -= lots
    left.gift_yen -= max(0, int(yen))


def _edge(market: Market, symbol: str, side: Side, price: Decimal | None) -> Decimal:
    """The yen that one lot at that price is in profit at once."""
    with market.looking():
        contract = known_contract(market, symbol)
    paid = decimal(contract.previous_settlement) if price is None else price
    fair = decimal(contract.book.mid() or contract.mark)
    return SIGN[side] * (fair - paid) * contract.product.unit.value
