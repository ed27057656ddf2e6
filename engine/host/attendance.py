"""What the host sends because of who is connected, each as an ordinary recorded command."""

from collections.abc import Set
from decimal import Decimal

from engine.basics.why import Refusal
from engine.messages.commands import PlayDesk, Watch
from engine.simulation.simulation import Simulation


def watch_next(simulation: Simulation, wanted: Set[str]) -> None:
    """One a frame, so that opening a long list never stalls the screen."""
    crowd = simulation.state.crowd
    if crowd.mood == "off":
        return
    for name in sorted(wanted ^ set(crowd.watched)):
        if name not in wanted or _is_listed(simulation, name):
            simulation.submit(Watch(name, name in wanted))
            return


def _is_listed(simulation: Simulation, name: str) -> bool:
    try:
        with simulation.market.looking():
            simulation.crowd.check_watchable(name)
    except Refusal:
        return False
    return True


class StandIns:
    """The computer leaves a desk while a person is at it, and goes back afterwards."""

    def __init__(self) -> None:
        self._left: dict[str, PlayDesk] = {}  # how it played those desks

    def make_room(self, simulation: Simulation, taken: Set[str]) -> None:
        played = simulation.state.desks.played
        for desk in sorted(taken & played.keys()):
            answer, delay = played[desk]
            self._left[desk] = PlayDesk(desk, answer, Decimal(str(delay.total_seconds())))
            simulation.submit(PlayDesk(desk, "manual"))
        for desk in sorted(self._left.keys() - taken):
            simulation.submit(self._left.pop(desk))
