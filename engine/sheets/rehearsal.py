"""What the exchange would say to an order sheet, found by playing it in a copy of the exchange."""

from engine.basics.progress import Progress, unwatched
from engine.blotter.orders import OrderStates
from engine.exchange.interface import Exchange
from engine.host import Host
from engine.messages.commands import Command
from engine.messages.events import Event
from engine.recording.packing import pack_state, unpack_state
from engine.sheets.reading import OrderSheet
from engine.sheets.rows import Reading
from engine.sheets.running import RowResult, SheetRun, doubt_about
from engine.simulation.simulation import Simulation
from engine.views.stakes import Stakes, stakes


def reading_for(host: Host) -> Reading:
    return Reading.for_market(host.simulation.market)


def _copy_of(host: Host) -> Exchange:
    """The exchange alone: in the copy, the crowd's orders stay as they are."""
    state = unpack_state(pack_state(host.simulation.state))
    return Simulation(state, host.simulation.market.rules).exchange


def rehearse(
    sheet: OrderSheet, host: Host, agreed: bool, progress: Progress = unwatched
) -> list[RowResult]:
    """Each row meets the clock, the ids and the halts that the rows above it leave.

    Unless the user has `agreed` to them, doubtful rows are held back.
    """
    copy = _copy_of(host)
    orders = OrderStates(copy.market.rules.desks)
    orders.hear_all(host.events)
    at_stake: Stakes | None = None

    def send(command: Command) -> list[Event]:
        nonlocal at_stake
        if command is row.request:
            with copy.market.looking():
                at_stake = stakes(copy.market, command)
        orders.hear_all(events := copy.submit(command))
        return events

    run = SheetRun(sheet, orders, send)
    results: list[RowResult] = []
    for row in sheet.rows:
        progress(len(results) / len(sheet.rows))
        doubt = None if agreed or row.fault else doubt_about(row, copy.now)
        at_stake = None
        result = RowResult(row, doubt=doubt) if doubt else run.play(row, copy.now)
        results.append(result._replace(stakes=at_stake))
    return results
