"""The console's page of conduct alerts."""

from typing import Final

from engine.messages.events import Notice
from engine.views.conduct import Alert, conduct_alerts
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.words import account_text, later, say, title, tr
from terminal.widgets.basics import column, label
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column

_HINT: Final = later(
    "An alert is a pattern that deserves a look, not proof. Select one for its figures."
)


class AlertsPage(Panel):
    refresh_seconds = 0.5
    shows_orders = False

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        columns: list[Column[Alert]] = [
            Column("Time", lambda a: a.time, 15, text="{:%m-%d %H:%M:%S}".format),
            Column("Alert", lambda a: title(a.kind), 18, tone=lambda a: "warning"),
            Column("Desk", lambda a: a.participant, 9),
            Column("Account", lambda a: account_text(a.account), 12),
            Column("Contract", lambda a: a.symbol, 16),
            Column("Orders", lambda a: ", ".join(a.orders), 20),
        ]
        self.table = Table(
            columns,
            lambda: seat.oversee(conduct_alerts),
            tr("No desk's conduct has raised an alert."),
            key=lambda a: (a.kind, a.orders[:2], a.participant),
        )
        self.reason = label(wrap=True)
        self.reason.setMinimumHeight(6 * self.fontMetrics().lineSpacing())
        self.table.picked.connect(self._explain)
        seat.bridge.loaded.connect(self._explain)
        self._explain()
        self.setLayout(column(self.table, self.reason, margin=6))

    def refresh(self) -> None:
        self.table.refresh()

    def _explain(self, alert: Alert | None = None) -> None:
        """Here, and in Why."""
        if alert is None:
            self.reason.setText(tr(_HINT))
            return
        self.reason.setText(f"{alert.symbol}  {', '.join(alert.orders[:10])}\n{say(alert.why)}")
        self.seat.selected.emit(
            Notice(alert.time, "alert", alert.kind, alert.participant, alert.why)
        )
