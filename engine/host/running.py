"""The programmes that a host is running, and what they ask of it between them."""

from collections.abc import Callable
from datetime import datetime

from engine.host.programme import ClockRule, Programme


class RunningProgrammes(list[Programme]):
    """Oldest first: a sheet may be played in a scenario's market."""

    @property
    def clock(self) -> ClockRule:
        """The strictest."""
        asked = [programme.clock for programme in self]
        return "runs" if "runs" in asked else "stands" if "stands" in asked else "free"

    @property
    def allows_supervisor(self) -> bool:
        return all(programme.allows_supervisor for programme in self)

    @property
    def exact(self) -> bool:
        return any(programme.exact for programme in self)

    def next_to_act(self, by: datetime | None) -> Programme | None:
        due = [
            (moment, place)
            for place, programme in enumerate(self)
            if (moment := programme.due)
            and (not by or moment <= by or programme.clock == "hurries")
        ]
        return self[min(due)[1]] if due else None

    def review(self) -> None:
        for programme in self[:]:
            self.call(programme, programme.review)

    def spend(self, seconds: float) -> None:
        for programme in self[:]:
            self.call(programme, programme.spend, seconds)

    def call(self, programme: Programme, step: Callable[..., object], *arguments: object) -> None:
        """One that has failed is dropped, or it would fail again at every frame."""
        try:
            step(*arguments)
        except Exception:
            if programme in self:
                self.remove(programme)
            raise
