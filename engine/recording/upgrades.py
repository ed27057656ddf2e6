"""What an older version's snapshot lacks, found again in its record."""

from engine.basics.symbols import spelled
from engine.messages.commands import SetReference
from engine.messages.events import Notice
from engine.recording.store import Place, Store
from engine.state.market import Market, MarketState


def lacks_settlement_prices(state: MarketState) -> bool:
    """Version 1 kept no previous settlement price beside the reference price."""
    return any(not (c.previous_settlement or c.parts.far) for c in state.contracts.values())


def moved_references(store: Store, market: Market, done: int) -> dict[str, Place]:
    """For each reference price that was set in its running trading day, the place just before it
    first was. Until then it was the previous settlement price."""
    places: dict[str, Place] = {}
    for number, entry in store.entries(crowd=False):
        if number >= done:
            break
        command = entry.command
        if not isinstance(command, SetReference) or not isinstance(entry.events[0], Notice):
            continue
        if contract := market.contracts.get(spelled(command.symbol)):
            hours = market.rules.hours_of(contract.product)
            if hours.trading_day(entry.time, market.calendar) == contract.board.trading_day:
                places.setdefault(contract.symbol, Place(number, 0, entry.time))
    return places
