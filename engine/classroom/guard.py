"""What the host refuses a trainee before the exchange sees it. None of this is a rule of OSE."""

from decimal import Decimal
from typing import Final, TypeAlias

from engine.basics.prices import decimal
from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, assumed, because
from engine.classroom import budget
from engine.classroom.budget import Allowance, Budget
from engine.classroom.shift import ClassShift
from engine.classroom.wire import LONGEST_NAME, one_line
from engine.host.host import Host
from engine.messages import commands
from engine.messages.commands import Command, sender_of
from engine.simulation.simulation import Simulation
from engine.state.lookups import known_contract
from engine.state.market import Market
from engine.training.shifts.sitting import Sitting
from engine.views.forecast import preview
from engine.views.sight import SUPERVISOR
from engine.views.stakes import stakes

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

    def __init__(self, host: Host) -> None:
        self._host, self._market = host, host.status.market
        self._budgets: dict[str, Budget] = {}

    @property
    def _shift(self) -> ClassShift | None:
        return next((p for p in self._host.programmes if isinstance(p, ClassShift)), None)

    def on_load(self) -> None:
        if self._market != (market := self._host.status.market):
            self._market, self._budgets = market, {}

    def budget_of(self, desk: str) -> Budget:
        if desk not in self._budgets:
            self._budgets[desk] = Budget(desk == SUPERVISOR, in_shift=bool(self._shift))
        return self._budgets[desk]

    def checked(self, command: Command, left: Budget) -> Command:
        """As the exchange is to have it, and charged to the budget. Raises Refusal."""
        simulation, by = self._host.simulation, sender_of(command) or ""
        market = simulation.market
        if not makes_safe(market, command):
            _charge(simulation, command, left)
        if isinstance(command, _Order):
            _check_open_orders(market, command, left)
        if other := _addressee(command):
            _check_unanswered(market, by, other)
            if other in simulation.state.desks.played:
                _check_gift(market, command, left)
        if (shift := self._shift) and by in shift.sittings and self._host.live:
            left.lots = left.lots or _lots_for(shift.sittings[by])
            _check_impact(market, command, left.lots)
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


def _check_open_orders(market: Market, command: _Order, left: Budget) -> None:
    if len(left.orders) >= (most := left.most_open):
        left.orders = {id for id in left.orders if _is_open(market, id)}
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


def _lots_for(sitting: Sitting) -> Allowance:
    asked = (beat.order for beat in sitting.shift.script if not beat.decline)
    largest = max((order.qty for order in asked if order and not order.counterparty), default=0)
    most = max(budget.LOTS_AT_ONCE, 3 * largest)
    return Allowance(budget.LOTS_A_SECOND, most, lambda: sitting.now.timestamp())


def _check_impact(market: Market, command: Command, lots: Allowance) -> None:
    moving = _moving_lots(market, command)
    if moving > 0 and not (preview(market, command) or lots.take(moving)):
        why = because(
            "That is more than this desk's customers need, and would move the market for the "
            "whole class. Just now it may trade {lots} lots.",
            assumed(),
            lots=int(lots.left),
        )
        raise Refusal("desk_limit", why)


def _moving_lots(market: Market, command: Command) -> int:
    """Those that would trade at once, or that wait for a trigger or an auction to do so."""
    match command:
        case commands.NewOrder():
            symbol, lots = spelled(command.symbol), command.qty
            command = command._replace(symbol=symbol)
        case commands.Amend() if order := market.orders.get(command.id):
            symbol, lots = order.symbol, command.qty or command.total or order.remaining
        case commands.Amend():
            return int(command.qty or command.total or 0)
        case commands.Hold() | commands.ClosePosition():
            return int(command.qty)
        case _:
            return 0
    with market.looking():
        at_stake, contract = stakes(market, command), market.find(symbol)
    if not (at_stake and contract):
        return 0
    return int(lots) if at_stake.prices or at_stake.halts or contract.phase != "regular" else 0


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
