"""What the exchange would say to a list of orders, found by entering them in a copy of it."""

from datetime import datetime
from typing import NamedTuple

from engine.exchange.interface import Exchange
from engine.files.order_file import OrderRow
from engine.messages.commands import Clock, Command
from engine.messages.events import Rejected
from engine.recording.packing import pack_state, unpack_state
from engine.recording.store import Progress, unwatched
from engine.simulation.simulation import Simulation
from engine.views.stakes import Stakes, stakes


class Verdict(NamedTuple):
    row: OrderRow
    moment: datetime | None = None  # at which the order would be entered; None for a bad row
    rejected: Rejected | None = None
    late: bool = False  # The row's own time has passed.
    stakes: Stakes | None = None


def copy_of(simulation: Simulation) -> Exchange:
    """The exchange alone: in the copy, the crowd's orders stay as they are."""
    state = unpack_state(pack_state(simulation.state))
    return Simulation(state, simulation.market.rules).exchange


def rehearse(rows: list[OrderRow], copy: Exchange, progress: Progress = unwatched) -> list[Verdict]:
    """Each order meets the clock, the ids and the halts that the rows above it leave."""

    def rejection(command: Command) -> Rejected | None:
        return next((event for event in copy.submit(command) if isinstance(event, Rejected)), None)

    verdicts: list[Verdict] = []
    for row in rows:
        progress(len(verdicts) / len(rows))
        if row.order is None:
            verdicts.append(Verdict(row))
        else:
            late = row.time is not None and rejection(Clock(row.time)) is not None
            at_stake = stakes(copy.market, row.order)
            verdicts.append(Verdict(row, copy.now, rejection(row.order), late, at_stake))
    return verdicts
