"""The crowd's models. A released model never changes, as its seeds' markets would."""

from typing import Final, NamedTuple

from engine.simulation.crowd.crowd import Crowd
from engine.simulation.crowd.first import FirstCrowd, FirstDirector
from engine.simulation.crowd.provoke import Director
from engine.simulation.crowd.second import SecondCrowd, SecondDirector
from engine.simulation.crowd.state import CrowdState
from engine.simulation.crowd.third.crowd import ThirdCrowd
from engine.simulation.crowd.third.director import ThirdDirector
from engine.simulation.crowd.third.real_day import RealCrowd


class Cast(NamedTuple):
    """Who trades in a model, and who stages its events."""

    crowd: type[Crowd]
    director: type[Director]


_MODELS: Final = {
    1: Cast(FirstCrowd, FirstDirector),
    2: Cast(SecondCrowd, SecondDirector),
    3: Cast(ThirdCrowd, ThirdDirector),
}


def cast_of(state: CrowdState) -> Cast:
    return Cast(RealCrowd, ThirdDirector) if state.bars else _MODELS[state.model_number]
