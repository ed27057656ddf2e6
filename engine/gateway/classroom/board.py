"""How each seat stands, for the instructor."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from typing import Final, Literal, TypeAlias

from engine.basics.prices import decimal
from engine.clearing.positions import holdings
from engine.gateway.classroom.roster import Member, Roster
from engine.gateway.classroom.wire import Board, SeatRow
from engine.gateway.host import Host
from engine.messages import events
from engine.messages.events import Event

# With no instruction to compare with, these are the errors that the events alone can show.
Critical: TypeAlias = Literal["wash_trade", "caused_halt", "missed_give_up", "erroneous_order"]

_CONTRACTS_NAMED: Final = 4


class Register:
    """Counts each desk's refusals and critical errors, in the market that the host shows."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self._refusals: Counter[str | None] = Counter()
        self._critical: dict[str, list[Critical]] = defaultdict(list)
        self._latest: tuple[object, ...] = ()  # the time, contract and desk of an order
        self.hear(host.events)

    def hear(self, heard: Iterable[Event]) -> None:
        for event in heard:
            match event:
                case events.Rejected(by=by):
                    self._refusals[by] += 1
                case events.Accepted(time, order) | (events.Amended(time) as order):
                    self._latest = time, order.symbol, order.by
                case events.Halted(time, symbol, cause="dcb") if self._latest[:2] == (time, symbol):
                    self._critical[str(self._latest[2])].append("caused_halt")
                case events.Traded(kind="continuous" | "auction" | "spread"):
                    if event.party("buy")[:2] == event.party("sell")[:2]:
                        self._critical[event.buyer].append("wash_trade")
                case events.GiveUpChanged(deemed=True) if event.time >= event.deadline:
                    self._critical[event.to].append("missed_give_up")
                case events.Notice(topic="erroneous_order", why=why):
                    self._critical[why.figures["by"]].append("erroneous_order")

    def board(self, roster: Roster, here: Container[str]) -> Board:
        """Those in trouble come first."""
        market = self._host.simulation.market
        waiting = (sent.order for sent in market.jnet_orders.values())
        orders = Counter(order.by for order in (*market.orders.values(), *waiting))
        rows = [self._row(m, m.key in here, orders[m.desk]) for m in roster.trainees]
        return Board(
            seats=sorted(rows, key=_urgency),
            results=roster.results,
            locked=roster.locked,
            lesson=roster.lesson,
            recorded=bool(self._host.recording),
        )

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
            profit=round(decimal(sum(h.realised + h.unrealised for h in held))),
            open_orders=open_orders,
            refusals=self._refusals[desk],
            critical=tuple(self._critical[desk]),
            report=member.report,
        )


def _urgency(row: SeatRow) -> tuple[object, ...]:
    """Not by profit, which would have the rows change places under the pointer."""
    critical = len(row.critical) + (row.report.critical if row.report else 0)
    return -critical, row.connected, -row.refusals, row.seat
