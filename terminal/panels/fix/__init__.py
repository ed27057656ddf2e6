"""Exchange > FIX port. Nothing of FIX is imported until a port or its panel is asked for."""

from PySide6.QtWidgets import QWidget

from engine.evidence.remarks import Remark
from terminal.look.words import tr
from terminal.workspace import Application, Workspace


def install(window: Workspace) -> None:
    terminal = window.terminal
    if not window.seat.supervisor:  # The port is the host's.
        return

    def panel() -> QWidget:
        from terminal.panels.fix.panel import FixPanel

        return FixPanel(window)

    def show() -> None:
        window.show_panel("fix", tall=True).setFocus()

    window.add_panel("fix", tr("FIX port"), panel, "orders", shown=False)
    window.add_action("exchange", tr("FIX port"), show)
    terminal.shared(_begin)


def _begin(terminal: Application) -> None:
    def remarks() -> list[Remark]:
        recording = terminal.host.recording
        if not recording or "fix" not in recording.store.channels():
            return []
        from engine.fix.decoding import remarks_of

        return remarks_of(recording.store)

    def open_as_asked() -> None:
        if (number := getattr(terminal.options, "fix_port", None)) is not None:
            from terminal.panels.fix.panel import FixPanel

            panel = terminal.windows[0].show_panel("fix", tall=True)
            assert isinstance(panel, FixPanel)
            panel.open_port(number)

    terminal.remark_sources.append(remarks)
    terminal.opened.connect(open_as_asked)
