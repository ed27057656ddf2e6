"""Exchange > FIX port. Nothing of FIX is imported until a port or its panel is asked for."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from engine.evidence.remarks import Remark
from terminal.look.words import tr
from terminal.workspace import Application, Workspace

if TYPE_CHECKING:
    from terminal.panels.fix.port import Port


class Fix:
    def __init__(self, terminal: Application) -> None:
        self._terminal = terminal
        terminal.remark_sources.append(self._remarks)
        terminal.opened.connect(self._open_as_asked)

    @cached_property
    def port(self) -> "Port":
        from terminal.panels.fix.port import Port

        return Port(self._terminal)

    def install(self, window: Workspace) -> None:
        def panel() -> QWidget:
            from terminal.panels.fix.panel import FixPanel

            return FixPanel(window, self.port)

        def show() -> None:
            window.show_panel("fix", tall=True).setFocus()

        window.add_panel("fix", tr("FIX port"), panel, "orders", shown=False)
        window.add_action("exchange", tr("FIX port"), show)

    def _remarks(self) -> list[Remark]:
        recording = self._terminal.host.recording
        if not recording or "fix" not in recording.store.channels():
            return []
        from engine.fix.decoding import remarks_of

        return remarks_of(recording.store)

    def _open_as_asked(self) -> None:
        if (number := getattr(self._terminal.options, "fix_port", None)) is not None:
            from terminal.panels.fix.panel import FixPanel

            panel = self._terminal.windows[0].show_panel("fix", tall=True)
            assert isinstance(panel, FixPanel)
            panel.open_port(number)
