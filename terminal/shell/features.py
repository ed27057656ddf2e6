"""Every feature of the window, with what each needs of the others."""

from collections.abc import Callable
from functools import partial

from terminal.panels import (
    accounts,
    back_office,
    classroom,
    fix,
    give_up,
    jnet,
    limits,
    markets,
    orders,
    shift,
    supervisor,
    testing,
    training,
    why,
)
from terminal.panels.replay import files, rewind_bar
from terminal.panels.replay.autosave import Autosave
from terminal.panels.replay.rewind import Rewind
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.supervisor.cues import EventLength
from terminal.panels.testing import record_test, scenario_panel
from terminal.panels.testing.cases import RunningCase
from terminal.panels.testing.stepping import Stepping
from terminal.panels.training.trainer import Trainer
from terminal.shell.sounds import Speaker
from terminal.workspace import Application, Role, Workspace


class Features:
    """Its parts serve all windows, and outlive them when the language is changed."""

    def __init__(self, terminal: Application) -> None:
        self.autosave = Autosave(terminal)
        self.rewind = Rewind(terminal, self.autosave)
        self.stepping = Stepping(terminal, self.rewind)
        self.running_case = RunningCase(terminal, self.autosave)
        self.trainer = Trainer(terminal)
        self.shifts = ShiftRunner(terminal, self.trainer, self.rewind)
        self.classes = classroom.Classes(terminal, self.rewind, self.trainer, self.shifts)
        self.fix = fix.Fix(terminal)
        self.event_length = EventLength(terminal)
        self.speaker = Speaker(terminal)

    def install(self, window: Workspace) -> None:
        """Each adds its panels and menu items, if the window has at least its role.

        What a trainee in a class gets must work through a connection alone.
        """
        features: list[tuple[Role, Callable[[Workspace], None]]] = [
            (Role.TRAINEE, orders.install),
            (Role.TRAINEE, limits.install),
            (Role.TRAINEE, jnet.install),
            (Role.TRAINEE, give_up.install),
            (Role.TRAINEE, partial(markets.install, rewind=self.rewind)),
            (Role.TRAINEE, why.install),
            (Role.INSTRUCTOR, partial(supervisor.install, length=self.event_length)),
            (Role.OWNER, self.fix.install),
            (Role.OWNER, partial(files.install, autosave=self.autosave)),
            (Role.OWNER, partial(record_test.install, rewind=self.rewind)),
            (Role.OWNER, partial(rewind_bar.install, rewind=self.rewind)),
            (Role.OWNER, partial(scenario_panel.install, stepping=self.stepping)),
            (Role.OWNER, partial(testing.install, running_case=self.running_case)),
            (Role.TRAINEE, accounts.install),
            (Role.TRAINEE, back_office.install),
            (Role.OWNER, partial(training.install, trainer=self.trainer)),
            (Role.OWNER, partial(shift.install, runner=self.shifts)),
            (Role.TRAINEE, self.classes.install),
        ]
        for least, install in features:
            if window.role >= least:
                install(window)
