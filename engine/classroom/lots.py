"""How many lots a desk may trade in the class's books, so that none moves the market for all.

What is open counts as traded already. So whatever the contract, and whenever the other side comes,
a desk never trades faster than its allowance.
"""

from collections.abc import Callable
from typing import Final

from engine.basics.why import Refusal, assumed, because
from engine.classroom.budget import LOTS_A_SECOND, SPARE_LOTS, Allowance, Budget
from engine.classroom.seating import LARGEST_POSITION
from engine.classroom.shift import shift_on
from engine.host.host import Host
from engine.messages.commands import Amend, ClosePosition, Command, Hold, NewOrder
from engine.messages.events import Traded
from engine.state.market import Market
from engine.views.forecast import preview

_IN_THE_BOOK: Final = "continuous", "auction", "spread"  # kinds of trade


class LotLimit:
    """For one market."""

    def __init__(self, host: Host, budget_of: Callable[[str], Budget]) -> None:
        self._host, self._budget_of = host, budget_of
        self._charged = len(host.events)  # events, for their trades

    def check(self, desk: str, command: Command) -> None:
        """Raises Refusal."""
        host, left = self._host, self._budget_of(desk)
        market = host.simulation.market
        if (more := _added(market, command)) <= 0 or not (most := self._most(desk)):
            return
        self._charge_trades()
        left.lots = left.lots or Allowance(LOTS_A_SECOND, most, lambda: host.status.now.timestamp())
        if isinstance(command, Amend) and market.owners.get(command.id) == desk:
            left.orders.add(command.id)  # which a colleague may have entered
        taken = sum(_open(market, id) for id in left.orders)
        taken += sum(max(0, _added(market, sent)) for sent in host.simulation.on_the_way(desk))
        if more > (room := int(left.lots.left) - taken) and not preview(market, command):
            why = because(
                "With the desk's open orders and its latest trades, that could move the market "
                "for the whole class. Just now it may add {lots} lots.",
                assumed(),
                lots=max(0, room),
            )
            raise Refusal("desk_limit", why)

    def _most(self, desk: str) -> int:
        """0 if the desk does not have the class's limits."""
        if (shift := shift_on(self._host)) and (sitting := shift.sittings.get(desk)):
            asked = (beat.order for beat in sitting.shift.script if not beat.decline)
            lots = [order.qty for order in asked if order and not order.counterparty]
            # The largest order can be got wrong, undone, and got right.
            return max(sum(lots) + SPARE_LOTS, 3 * max(lots, default=0))
        firm = self._host.simulation.market.firms.get(desk)
        return LARGEST_POSITION if firm and 0 < firm.max_position <= LARGEST_POSITION else 0

    def _charge_trades(self) -> None:
        heard, unheard = self._host.events, self._host.unheard
        new = *heard[self._charged :], *unheard[max(0, self._charged - len(heard)) :]
        self._charged += len(new)
        for trade in new:
            if type(trade) is Traded and trade.kind in _IN_THE_BOOK:
                for desk in (trade.buyer, trade.seller):
                    if lots := self._budget_of(desk).lots:
                        lots.spend(trade.qty)


def _open(market: Market, id: str) -> int:
    order, held = market.orders.get(id), market.held.orders.get(id)
    return order.remaining if order else int(held.terms.qty) if held else 0


def _added(market: Market, command: Command) -> int:
    if isinstance(command, Amend):
        return int(command.qty or command.total or 0) - _open(market, command.id)
    return int(command.qty) if isinstance(command, NewOrder | Hold | ClosePosition) else 0
