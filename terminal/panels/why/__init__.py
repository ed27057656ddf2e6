"""The Why panel: every result with that moment's own figures, its rule and its mark."""

from terminal.look.words import tr
from terminal.panels.why.panel import WhyPanel
from terminal.workspace import Application as Application
from terminal.workspace import Workspace


def install(window: Workspace) -> None:
    panel = WhyPanel(window.seat)
    window.add_panel("why", tr("Why"), lambda: panel)
