"""What the host refuses a trainee before the exchange sees it. None of this is a rule of OSE."""

from decimal import Decimal
from typing import Final, TypeAlias

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, assumed, because
from engine.classroom import budget
from engine.classroom.budget import Budget
from engine.classroom.lots import LotLimit
from engine.classroom.roster import Roster
from engine.classroom.shift import shift_on
from engine.classroom.wire import LONGEST_NAME, one_line
from engine.host.host import Host
from engine.messages import commands
from engine.messages.commands import Command, sender_of
from engine.simulation.simulation import Simulation
from engine.state.lookups import known_contract
from engine.state.market import Market
from engine.views.forecast import preview
from engine.views.sight import SUPERVISOR

_Order: TypeAlias = commands.NewOrder | commands.JnetOrder | commands.Hold
_FOR_ALL: Final = commands.RequestQuotes, commands.ApplyForStrike, commands.ApplyForFlexible
_REACHING: Final = (  # another's screen
    *(*_FOR_ALL, commands.JnetOrder, commands.GiveUp, commands.Transfer),
    *(commands.ApplyForCorrection, commands.ApplyForSpecial, commands.ApplyForActing),
)


def cost_of(command: Command) -> int:
    """In commands."""
    reaches = isinstance(command, _REACHING) or getattr(command, "give_up_to", None)
    return budget.REACHING_COSTS if reaches else 1


class Guard:
    """Keeps each desk's budget, which only another market renews."""

    def __init__(self, host: Host, roster: Roster) -> None:
        self._host, self._market, self._roster = host, host.status.market, roster
        self._budgets: dict[str | None, Budget] = {}
        self._lots = LotLimit(host, self.budget_of)

    def on_load(self) -> None:
        if self._market != (market := self._host.status.market):
            self._market, self._budgets = market, {}
            self._lots = LotLimit(self._host, self.budget_of)

    def budget_of(self, desk: str) -> Budget:
        """The FIX port's guests share one, as one person may be them all."""
        if (payer := None if desk in self._roster.guests else desk) not in self._budgets:
            self._budgets[payer] = Budget(desk == SUPERVISOR, in_shift=bool(shift_on(self._host)))
        return self._budgets[payer]

    def checked(self, command: Command) -> Command:
        """As the exchange is to have it, and charged to its desk. Raises Refusal."""
        simulation, by = self._host.simulation, sender_of(command) or ""
        market, left = simulation.market, self.budget_of(by)
        if not makes_safe(market, command):
            _charge(simulation, command, left)
        if isinstance(command, _Order):
            _check_open_orders(simulation, command, left)
        if other := _addressee(command):
            _check_unanswered(market, by, other)
            if other in simulation.state.desks.played:
                self._check_dealer(other)
                _check_gift(market, command, left)
        if isinstance(command, commands.ApplyForStrike | commands.ApplyForFlexible):
            _check_strike(market, command)
        if self._host.live:
            self._lots.check(by, command)
        return command._replace(agreed=False) if isinstance(command, commands.Transfer) else command

    def _check_dealer(self, desk: str) -> None:
        """The first is always open, as a shift's customers may name it."""
        dealt_with = self._roster.terms.dealt_with
        first = next(iter(self._host.simulation.state.desks.played))
        if desk != first and len((dealt_with | {desk}) - {first}) > budget.MOST_DEALT_WITH:
            why = because(
                "Nobody sits at {other}, and it is kept for a newcomer. Deal with a classmate, or "
                "with {desks}.",
                assumed(),
                other=desk,
                desks=first,
            )
            raise Refusal("not_permitted", why)
        if desk not in dealt_with:
            dealt_with.add(desk)
            self._roster.note_terms()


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
    is_own = market.owners.get(command.id) == command.by
    return is_own and _is_open(market, command.id) and not preview(market, command)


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
        or (isinstance(command, _FOR_ALL) and not left.announcing.take())
        or (calls_crowd and not left.quoting.take())
    ):
        why = because(
            "This desk is sending more than its share of the host allows. Wait a moment, and send "
            "it again.",
            assumed(),
        )
        raise Refusal("desk_limit", why)


def _check_open_orders(simulation: Simulation, command: _Order, left: Budget) -> None:
    market = simulation.market
    if len(left.orders) >= (most := left.most_open):
        on_the_way = left.orders & simulation.held_ids
        left.orders = {id for id in left.orders if _is_open(market, id)} | on_the_way
    is_held = isinstance(command, commands.Hold)
    if is_held and len(left.orders & market.held.orders.keys()) >= budget.MOST_HELD:
        most = budget.MOST_HELD
    elif len(left.orders) < most:
        left.orders.add(command.id)
        return
    why = because(
        "In a class, a desk may have {most} such orders open. Cancel some first.",
        assumed(),
        most=most,
    )
    raise Refusal("desk_limit", why)


def _is_open(market: Market, id: str) -> bool:
    return id in market.orders or id in market.jnet_orders or id in market.held.orders


def _check_strike(
    market: Market, command: commands.ApplyForStrike | commands.ApplyForFlexible
) -> None:
    board = market.boards.get(command.product)
    if board and command.strike and command.strike > (most := 2 * decimal(board.previous_close)):
        why = because("In a class, a new strike may be {most} at most.", assumed(), most=most)
        raise Refusal("invalid_strike", why)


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
