"""The FIX port and certification. Nothing of FIX is imported until one of them is asked for."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from engine.evidence.remarks import Remark
from terminal.look.words import tr
from terminal.workspace import Application, Workspace

if TYPE_CHECKING:
    from terminal.panels.fix.certifying import Certifying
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

    @cached_property
    def certifying(self) -> "Certifying":
        from terminal.panels.fix.certifying import Certifying

        return Certifying(self._terminal, self.port)

    def _install_certification(self, window: Workspace) -> None:
        def panel() -> QWidget:
            from terminal.panels.fix.certification_panel import CertificationPanel
            from terminal.panels.testing.evidence import ask

            return CertificationPanel(window, self.certifying, lambda: ask(window))

        window.add_panel("certification", tr("Certification"), panel, "why", shown=False)
        window.offer("certify", lambda: window.show_panel("certification"))

    def install(self, window: Workspace) -> None:
        def panel() -> QWidget:
            from terminal.panels.fix.panel import FixPanel

            return FixPanel(window, self.port)

        def show() -> None:
            window.show_panel("fix", tall=True).setFocus()

        window.add_panel("fix", tr("FIX port"), panel, "orders", shown=False)
        window.offer("fix_port", show)
        self._install_certification(window)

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
