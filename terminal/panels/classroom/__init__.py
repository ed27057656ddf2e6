"""A class: hosting one, joining one, and the instructor's board."""

from collections.abc import Callable
from functools import cache, cached_property
from typing import TYPE_CHECKING

from terminal.panels import shift
from terminal.panels.replay.rewind import Rewind
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Application, Role, Workspace

if TYPE_CHECKING:
    from terminal.panels.classroom.strip import Membership


class Classes:
    """All but the menu items is imported when a class is first asked for."""

    def __init__(
        self, terminal: Application, rewind: Rewind, trainer: Trainer, shifts: ShiftRunner
    ) -> None:
        self._terminal, self._rewind = terminal, rewind
        self._trainer, self._shifts = trainer, shifts

    @cached_property
    def membership(self) -> "Membership":
        from terminal.panels.classroom.hosting import ClassHosting
        from terminal.panels.classroom.joining import Joining
        from terminal.panels.classroom.strip import Membership, ReadMessages, add_strips

        joining = Joining(self._terminal, self._trainer, self._shifts)
        hosting = ClassHosting(self._terminal, self._rewind, self._trainer)
        membership = Membership(hosting, joining, ReadMessages())
        add_strips(self._terminal, membership)
        return membership

    def install(self, window: Workspace) -> None:
        def start(ask: Callable[[Workspace, "Membership"], object]) -> None:
            if window.terminal.has_guests():  # It only shows the board.
                ask(window, self.membership)
            else:
                window.before_leaving(lambda: ask(window, self.membership))

        def host() -> None:
            from terminal.panels.classroom.dialogs import ask_to_host

            start(ask_to_host)

        def join() -> None:
            from terminal.panels.classroom.dialogs import ask_to_join

            start(ask_to_join)

        def save_stretch() -> None:
            from terminal.panels.classroom.stretch import ask_stretch

            ask_stretch(window, self._rewind)

        if window.role == Role.OWNER:
            window.offer("save_lesson", save_stretch)
            window.offer("host_class", host)
            window.offer("join_class", join)
        else:
            from terminal.panels.testing.own_rules import add_badge
            from terminal.panels.training.help_window import HelpWindow

            if window.role == Role.TRAINEE:
                shift.add_chat(window, self.membership.joining.feed)
            add_badge(window)
            glossary = cache(lambda: HelpWindow(window))
            window.offer("glossary", lambda: glossary().open())
