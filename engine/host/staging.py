"""How the simulation is being played, which only the supervisor sees."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.terms import Mood
from engine.messages.commands import PlayDesk
from engine.simulation.simulation import Simulation
from engine.views.sight import Sight, supervisors_view


class Staging(NamedTuple):
    seed: int
    mood: Mood
    played: tuple[PlayDesk, ...]  # the desks that the computer plays
    unfolds: bool  # whether a staged event can take time


@supervisors_view
def staging(sight: Sight) -> Staging | None:
    assert isinstance(sight.around, Simulation)
    state = sight.around.state
    played = (
        PlayDesk(desk, answer, Decimal(f"{delay.total_seconds():g}"))
        for desk, (answer, delay) in state.desks.played.items()
    )
    unfolds = bool(sight.around.director.event_seconds)
    return Staging(state.crowd.seed, state.crowd.mood, tuple(played), unfolds)
