"""Customers' accounts: their money, lots and margin calls. None of it is OSE's."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.views.accounts import calls_standing
from terminal.look.words import tr
from terminal.widgets.basics import button
from terminal.widgets.fields import give_keys
from terminal.workspace import Workspace


def _show(window: Workspace) -> None:
    give_keys(window.show_panel("accounts"))


class CallLamp(QObject):
    """Beside the clock for as long as a customer has a call, whatever is in front."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._seat = window.seat
        self.button = button("", lambda: _show(window), "warning")
        self.button.hide()
        window.beside_the_clock.insertWidget(0, self.button)
        window.bridge.frame.connect(self._on_frame)

    def _on_frame(self, urgent: bool) -> None:
        if not urgent:
            return
        calls = self._seat.look(calls_standing)
        if overdue := calls.count("overdue"):
            self.button.setText(tr("Calls overdue: {count}", count=overdue))
        elif calls:
            self.button.setText(tr("Margin calls: {count}", count=len(calls)))
        self.button.setVisible(bool(calls))


def install(window: Workspace) -> None:
    def panel() -> QWidget:
        from terminal.panels.accounts.panel import AccountsPanel  # late, for a quick start

        return AccountsPanel(window.seat)

    window.add_panel("accounts", tr("Accounts"), panel, "orders", shown=False)
    window.offer("accounts", lambda: _show(window))
    CallLamp(window)
