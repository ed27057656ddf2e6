"""A class: hosting one, joining one, and the instructor's board.

All but these menu items is imported when a class is first asked for.
"""

from collections.abc import Callable
from functools import cache

from terminal.look.words import tr
from terminal.workspace import Role, Workspace


def install(window: Workspace) -> None:
    def start(ask: Callable[[Workspace], object]) -> None:
        if window.terminal.has_guests():  # It only shows the board.
            ask(window)
        else:
            window.before_leaving(lambda: ask(window))

    def host() -> None:
        from terminal.panels.classroom.dialogs import ask_to_host

        start(ask_to_host)

    def join() -> None:
        from terminal.panels.classroom.dialogs import ask_to_join

        start(ask_to_join)

    if window.role == Role.OWNER:
        window.menus["training"].addSeparator()
        window.add_action("training", tr("Host a class…"), host)
        window.add_action("training", tr("Join a class…"), join)
    else:
        from terminal.panels.testing.own_rules import add_badge
        from terminal.panels.training.help_window import HelpWindow

        add_badge(window)
        glossary = cache(lambda: HelpWindow(window))
        window.add_action("help", tr("Help and glossary"), lambda: glossary().open(), "Shift+F1")
