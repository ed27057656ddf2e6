"""The Why panel: every result with that moment's own figures, its rule and its mark."""

from typing import TYPE_CHECKING

from terminal.look.words import tr
from terminal.panels.why.panel import WhyPanel

if TYPE_CHECKING:
    from terminal.shell.window import Window


def install(window: "Window") -> None:
    panel = WhyPanel(window.seat)
    window.add_panel("why", tr("Why"), lambda: panel)
