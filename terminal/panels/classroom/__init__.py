"""A class: hosting one, joining one, and the instructor's board.

All but these menu items is imported when a class is first asked for.
"""

from functools import cache

from terminal.look.words import tr
from terminal.panels.workspace import Role, Workspace


def install(window: Workspace) -> None:
    def host() -> None:
        from terminal.panels.classroom.dialogs import ask_to_host

        window.before_leaving(lambda: ask_to_host(window))

    def join() -> None:
        from terminal.panels.classroom.dialogs import ask_to_join

        window.before_leaving(lambda: ask_to_join(window))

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
