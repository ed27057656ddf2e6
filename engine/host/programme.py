"""Whatever stages a market: a drill, a shift, a demo, a scenario, a sheet or a certification."""

from datetime import datetime
from typing import Final, Literal, TypeAlias

from engine.basics.clock import JST
from engine.simulation.simulation import Entry

# `free`: as the user sets it. `stands`: only a command moves it. `runs`: it cannot be paused, nor
# the past shown. `hurries`: it goes straight to the programme's due moment, and is otherwise free.
ClockRule: TypeAlias = Literal["free", "stands", "runs", "hurries"]
AT_ONCE: Final = datetime(1, 1, 2, tzinfo=JST)


class Programme:
    """It has no screen, so that the window and `kitahama run` can run the same one.

    The host calls these methods. All but `hear` and `spend` may send commands straight to the
    simulation, and may put another market on with `host.load(..., by=self)`. Whatever else
    changes a programme, such as a button, goes through `host.act`.
    """

    # Whether the market must be just what its commands make it. The host then sends none of its
    # own: it has no contract quoted, and takes no desk from the computer.
    exact = True

    @property
    def clock(self) -> ClockRule:
        return "free"

    @property
    def allows_supervisor(self) -> bool:
        """Whether a person may send the supervisor's commands meanwhile."""
        return True

    @property
    def due(self) -> datetime | None:
        """The market's time at which to call `act`. Any that has come will do for AT_ONCE."""
        return None

    @property
    def progress(self) -> tuple[int, int]:
        """How many of its parts are done, and of how many."""
        return 0, 0

    def begin(self) -> None:
        """Raises InputError, and is then not run."""

    def hear(self, entry: Entry) -> None:
        """Each command on the live market, its own too. The market may be halfway through one."""

    def act(self) -> None:
        """One step, after which `due` must be the next step's."""

    def review(self) -> None:
        """After each command from a connection, and after time has passed."""

    def spend(self, seconds: float) -> None:
        """Real time has passed, whatever the market's clock does. It may call `host.act`."""

    def end(self) -> None:
        """It has been ended, or its market is about to be replaced. That is still recorded."""
