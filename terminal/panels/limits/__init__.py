"""The desk's own limits and its kill switch."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.messages.commands import KillSwitch
from engine.views.limits import is_killed
from terminal.look.words import tr
from terminal.widgets.basics import button
from terminal.widgets.dialogs import urgent
from terminal.widgets.fields import give_keys
from terminal.workspace import Role, Workspace


class KillLamp(QObject):
    """Beside the clock from the key press until it is released, whatever is in front."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._seat = window.seat
        self.button = button(tr("KILL SWITCH ON"), lambda: window.show_panel("limits"), "warning")
        self.button.hide()
        window.beside_the_clock.insertWidget(0, self.button)
        window.bridge.frame.connect(self._on_frame)
        window.seat.in_flight.changed.connect(self._show)

    def _on_frame(self, urgent: bool) -> None:
        if urgent:
            self._show()

    def _show(self) -> None:
        seat = self._seat
        is_sent = any(isinstance(c, KillSwitch) and c.on for c in seat.in_flight.commands)
        self.button.setVisible(is_sent or bool(seat.look(is_killed)))


def install(window: Workspace) -> None:
    seat = window.seat

    def panel() -> QWidget:
        from terminal.panels.limits.panel import LimitsPanel  # late, for a quick start

        return LimitsPanel(
            seat, lambda: window.role == Role.INSTRUCTOR or window.terminal.has_guests()
        )

    def kill() -> None:
        """The key never releases it, so that pressing twice in a panic does no harm."""
        seat.send(KillSwitch(seat.desk))
        window.show_panel("limits")

    window.add_panel("limits", tr("Desk limits"), panel, "orders", shown=False)
    window.offer("limits", lambda: give_keys(window.show_panel("limits")))
    urgent(window.offer("kill", kill), window)
    KillLamp(window)
