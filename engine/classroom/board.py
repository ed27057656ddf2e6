"""How each seat stands, for the instructor."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime
from time import perf_counter
from typing import Final

from engine.basics.prices import decimal, units
from engine.blotter.orders import OrderState, OrderStates
from engine.classroom.roster import Member
from engine.classroom.wire import SeatRow
from engine.clearing.positions import holdings
from engine.host.host import Host
from engine.messages import events
from engine.messages.commands import PublishError, sender_of
from engine.rulebook.limits import dcb_bounds
from engine.simulation.simulation import Entry
from engine.state.market import Market
from engine.training.marking.conduct import Conduct

_CONTRACTS_NAMED: Final = 2
_JUDGING_SECONDS: Final = 0.003
_SWEEP: Final = 20  # lots


class SeatRows:
    """Of the market that the host shows. Conduct is judged as in any lesson. With no instruction
    to compare with, some further errors are plain from the record alone."""

    def __init__(self, host: Host) -> None:
        self._host, self._simulation = host, host.simulation
        self._orders, self._heard = OrderStates(), 0
        self._open: dict[str, set[OrderState]] = defaultdict(set)  # by desk, as are the next
        self._refusals: Counter[str | None] = Counter()
        self._errors: dict[str, list[tuple[datetime, str]]] = defaultdict(list)
        self._judged: dict[str, list[str]] = {}
        self._stale: dict[str, None] = {}  # desks that have acted since, the earliest first
        self._is_read = False

    def close(self) -> None:
        if self._hear in self._simulation.listeners:
            self._simulation.listeners.remove(self._hear)

    def rows(
        self, members: list[Member], is_here: Callable[[Member], bool], in_shift: bool
    ) -> list[SeatRow]:
        """Those in trouble come first. In a shift, only its judge knows what a desk was asked."""
        self._catch_up()
        self._judge_some([member.desk for member in members])
        return sorted((self._row(one, is_here(one), in_shift) for one in members), key=_urgency)

    def _catch_up(self) -> None:
        host = self._host
        if not self._is_read:
            self._is_read = True
            for _, entry in host.recording.store.entries(crowd=False) if host.recording else ():
                if entry.time <= self._simulation.now:
                    self._hear(entry)
            self._simulation.listeners.append(self._hear)
        heard, self._heard = host.events[self._heard :], len(host.events)
        for event in heard:
            for state in self._orders.hear(event):
                own = self._open[state.order.by]
                (own.add if state.remaining else own.discard)(state)
                self._stale.setdefault(state.order.by)
            if isinstance(event, events.Rejected):
                self._refusals[event.by] += 1

    def _hear(self, entry: Entry) -> None:
        command, owners = entry.command, self._simulation.market.owners
        for desk, code in _upsets(entry, self._simulation.market):
            self._note(desk, entry.time, code)
        for event in entry.events:
            match event:
                case events.GiveUpChanged(deemed=True) if event.time >= event.deadline:
                    self._note(event.to, event.time, "missed_give_up")
                case events.Notice(topic="erroneous_order") if isinstance(command, PublishError):
                    self._note(owners.get(command.order, ""), event.time, "erroneous_order")

    def _note(self, desk: str, time: datetime, code: str) -> None:
        """Playing the past back brings it again."""
        if (time, code) not in self._errors[desk]:
            self._errors[desk].append((time, code))

    def _row(self, member: Member, connected: bool, in_shift: bool) -> SeatRow:
        market, desk = self._simulation.market, member.desk
        held, nets, firm = list(holdings(market, desk)), Counter[str](), market.firms.get(desk)
        for holding in held:
            nets[holding.contract.symbol] += holding.net
        largest = sorted((symbol for symbol in nets if nets[symbol]), key=lambda s: -abs(nets[s]))
        named = [f"{nets[symbol]:+,} {symbol}" for symbol in largest[:_CONTRACTS_NAMED]]
        errors = [] if in_shift else [code for _, code in self._errors[desk]]
        return SeatRow(
            seat=member.seat,
            name=member.name,
            desk=desk,
            connected=connected,
            line_down=bool(firm and firm.line_down),
            positions=", ".join(named + ["…"] * (len(largest) > len(named))),
            profit=round(
                decimal(sum(h.realised + h.unrealised for h in held if h.account == "own"))
            ),
            open_orders=len(self._open[desk]),
            refusals=self._refusals[desk],
            critical=(*self._judged.get(desk, ()), *errors),
            killed=bool(firm and firm.killed),
            has_fix=member.has_fix,
        )

    def _judge_some(self, desks: list[str]) -> None:
        """Each walks the market's trades, so only a few are judged again at a time."""
        market, until = self._simulation.market, perf_counter() + _JUDGING_SECONDS
        for desk in [desk for desk in self._stale if desk in desks and desk in market.firms]:
            del self._stale[desk]
            self._judged[desk] = [found.code for found in Conduct(market, desk, True).alerts()]
            if perf_counter() > until:
                return


def _upsets(entry: Entry, market: Market) -> Iterator[tuple[str, str]]:
    """Each desk whose order halted a contract, or moved its price by half of the DCB's range. It
    may be a stop that another's trade released. A small market order has only found a book that
    others emptied."""
    by, is_at_market, lots, first = sender_of(entry.command) or "", False, 0, None
    for event in entry.events:
        if isinstance(event, events.Accepted):
            by, is_at_market, lots, first = event.order.by, event.order.price is None, 0, None
        elif isinstance(event, events.Traded) and event.kind == "continuous":
            lots, first = lots + event.qty, first or units(event.price)
            product = market.rules.products[event.symbol.partition("-")[0]]
            room = dcb_bounds(product, first, "regular")[1] - first
            if lots >= _SWEEP and 2 * abs(units(event.price) - first) >= room:
                yield by, "moved_price"
        elif isinstance(event, events.Halted) and (lots >= _SWEEP or not is_at_market):
            yield by, "caused_halt"


def _urgency(row: SeatRow) -> tuple[object, ...]:
    """Not by profit, which would have the rows change places under the pointer."""
    return -len(row.critical), row.connected, -row.refusals, row.seat
