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
        if name not in wanted or is_listed(simulation, name):
            simulation.submit(Watch(name, name in wanted))
            return


def is_listed(simulation: Simulation, name: str) -> bool:
    try:
        with simulation.market.looking():
            simulation.crowd.check_watchable(name)
    except Refusal:
        return False
    return True


def make_room(simulation: Simulation, taken: Set[str]) -> None:
    """The computer leaves a desk while a person is at it, and goes back afterwards."""
    desks = simulation.state.desks
    for desk in sorted(taken & desks.played.keys()):
        simulation.submit(PlayDesk(desk, "manual", for_now=True))
    for desk in sorted(desks.left.keys() - taken):
        answer, delay = desks.left[desk]
        simulation.submit(PlayDesk(desk, answer, Decimal(str(delay.total_seconds()))))
