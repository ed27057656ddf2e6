"""How each seat stands, for the instructor."""

from collections import Counter, defaultdict
from collections.abc import Callable
from datetime import datetime
from typing import Final, Literal, TypeAlias

from engine.basics.prices import decimal
from engine.basics.symbols import spelled
from engine.basics.terms import SIGN
from engine.basics.text import parse_number
from engine.classroom.roster import Member
from engine.classroom.wire import SeatRow
from engine.clearing.positions import holdings
from engine.host.host import Host
from engine.messages import events
from engine.messages.commands import NewOrder

# With no instruction to compare with, these are the errors that the events alone can show.
Critical: TypeAlias = Literal["wash_trade", "caused_halt", "missed_give_up", "erroneous_order"]

_CONTRACTS_NAMED: Final = 4


class Register:
    """Counts each desk's refusals and critical errors, in the market that the host shows."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self._refusals: Counter[str | None] = Counter()
        self._critical: dict[str, list[Critical]] = defaultdict(list)
        self._orders: dict[str, NewOrder] = {}  # by id
        self._latest: tuple[datetime, NewOrder] | None = None  # as entered or amended
        self._heard = 0

    def _catch_up(self) -> None:
        heard, self._heard = self._host.events[self._heard :], len(self._host.events)
        for event in heard:
            match event:
                case events.Rejected(by=by):
                    self._refusals[by] += 1
                case events.Accepted(time, order):
                    self._orders[order.id], self._latest = order, (time, order)
                case events.Amended(time, id, price=price) if id in self._orders:
                    self._latest = time, self._orders[id]._replace(price=price)
                case events.Halted(cause="dcb") if self._latest and _caused(event, *self._latest):
                    self._critical[self._latest[1].by].append("caused_halt")
                case events.Traded(kind="continuous" | "auction" | "spread"):
                    if event.party("buy")[:2] == event.party("sell")[:2]:
                        self._critical[event.buyer].append("wash_trade")
                case events.GiveUpChanged(deemed=True) if event.time >= event.deadline:
                    self._critical[event.to].append("missed_give_up")
                case events.Notice(topic="erroneous_order", why=why):
                    self._critical[why.figures["by"]].append("erroneous_order")

    def rows(self, members: list[Member], is_here: Callable[[Member], bool]) -> list[SeatRow]:
        """Those in trouble come first."""
        self._catch_up()
        market = self._host.simulation.market
        waiting = (sent.order for sent in market.jnet_orders.values())
        orders = Counter(order.by for order in (*market.orders.values(), *waiting))
        return sorted((self._row(m, is_here(m), orders[m.desk]) for m in members), key=_urgency)

    def _row(self, member: Member, connected: bool, open_orders: int) -> SeatRow:
        market, desk = self._host.simulation.market, member.desk
        held, nets = list(holdings(market, desk)), Counter[str]()
        for holding in held:
            nets[holding.contract.symbol] += holding.net
        largest = sorted((symbol for symbol in nets if nets[symbol]), key=lambda s: -abs(nets[s]))
        named = [f"{nets[symbol]:+,} {symbol}" for symbol in largest[:_CONTRACTS_NAMED]]
        return SeatRow(
            seat=member.seat,
            name=member.name,
            desk=desk,
            connected=connected,
            line_down=desk in market.firms and market.firms[desk].line_down,
            positions=", ".join(named + ["…"] * (len(largest) > len(named))),
            profit=round(
                decimal(sum(h.realised + h.unrealised for h in held if h.account == "own"))
            ),
            open_orders=open_orders,
            refusals=self._refusals[desk],
            critical=tuple(self._critical[desk]),
            killed=desk in market.firms and market.firms[desk].killed,
            has_fix=member.has_fix,
        )


def _caused(halt: events.Halted, time: datetime, order: NewOrder) -> bool:
    """While the clock stands, a halt that the instructor stages has the same time too."""
    if (halt.time, halt.symbol) != (time, spelled(order.symbol)):
        return False
    beyond = parse_number(halt.why.figures["price"])
    return order.price is None or SIGN[order.side] * (order.price - beyond) >= 0


def _urgency(row: SeatRow) -> tuple[object, ...]:
    """Not by profit, which would have the rows change places under the pointer."""
    return -len(row.critical), row.connected, -row.refusals, row.seat
