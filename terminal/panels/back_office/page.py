"""A back-office page: a table to filter and export, the chosen row's reason, and its forms."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any, Generic

from PySide6.QtWidgets import QFrame, QLabel, QWidget

from engine.basics.why import Why
from engine.messages.commands import Command
from engine.messages.events import EVENT_NAMES, Notice
from engine.views.explain import explain
from terminal.client.seat import Seat
from terminal.common.forms import CommandForm, send_from
from terminal.common.panel import Panel, rows_to_act_on
from terminal.look.citations import cite
from terminal.look.theme import tone_of
from terminal.look.words import account_text, say, title, tr, word
from terminal.widgets.basics import STRETCH, button, column, label, row, scrolling, set_text
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, R, signed_text


class TablePage(Panel, Generic[R]):
    """`fill` gives the text that a chosen row puts into the forms' fields of those names."""

    refresh_seconds = 1.0

    def __init__(
        self,
        seat: Seat,
        name: str,
        table: Table[R],
        *forms: QWidget,
        controls: Sequence[QWidget] = (),
        fill: Callable[[R], Mapping[str, str]] = lambda _: {},
        reason: Callable[[R], Why | None] = lambda chosen: getattr(chosen, "why", None),
    ) -> None:
        super().__init__(seat)
        self.table, self.forms, self._fill, self._reason = table, forms, fill, reason
        self.reason = label(wrap=True)
        self.reason.hide()
        table.filter.show()
        table.filter.setMaximumWidth(16 * self.font().pixelSize())
        table.picked.connect(self._pick)
        self.export_button = button(tr("Export…"), lambda: table.ask_export(name))
        layout = column(
            row(*controls, STRETCH, table.filter, self.export_button), table, self.reason, margin=6
        )
        layout.setStretch(1, 1)
        if forms:
            beneath = row(*forms)
            for place, form in enumerate(forms):
                beneath.setStretch(place, form.columns if isinstance(form, CommandForm) else 1)
            layout.addLayout(beneath)
        area = scrolling(layout)
        area.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayout(column(area))
        self.setFocusProxy(table)

    def refresh(self) -> None:
        self.table.refresh()
        self._show_reason(next(iter(self.table.selection()), None))

    def _pick(self, chosen: R) -> None:
        for form in self.forms:
            for name, text in self._fill(chosen).items():
                if isinstance(form, CommandForm) and name in form.inputs:
                    form.set(name, text)
        if why := self._show_reason(chosen):
            event = chosen if type(chosen) in EVENT_NAMES else None
            self.seat.selected.emit(event or Notice(self.seat.now, "", None, None, why))

    def _show_reason(self, chosen: Any) -> Why | None:
        why = explain(chosen) if type(chosen) in EVENT_NAMES else chosen and self._reason(chosen)
        self.reason.setVisible(why is not None)
        if why:
            set_text(self.reason, f"{say(why)} [{cite(why.rule)}, {word(why.mark)}]")
        return why


def send_for_rows(
    outcome: QLabel, seat: Seat, table: Table[R], command: Callable[[R], Command]
) -> None:
    outcome.show()
    for chosen in rows_to_act_on(table, partial(set_text, outcome)):
        send_from(outcome, seat, command(chosen))


class DayChoice(Choice):
    """Follows the latest day until the user picks an earlier one."""

    def __init__(self, days: Callable[[], Sequence[date]]) -> None:
        super().__init__(text=str)
        self._days = days
        self.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.setMinimumContentsLength(10)

    def day(self) -> date | None:
        was_latest = self.currentIndex() <= 0
        self.set_values(day.isoformat() for day in reversed(self._days()))
        if was_latest:
            self.setCurrentIndex(0)
        return date.fromisoformat(self.value()) if self.value() else None


def daily(
    seat: Seat, name: str, days: DayChoice, table: Table[R], *controls: QWidget
) -> TablePage[R]:
    sheet = TablePage(
        seat, name, table, controls=(label(tr("Trading day"), "dim"), days, *controls)
    )
    days.activated.connect(sheet.refresh)
    return sheet


def named(*fields: str) -> Callable[[Any], Hashable]:
    """A row's key."""
    return lambda row: tuple(getattr(row, field) for field in fields)


def signed(heading: str, value: Callable[[R], Decimal | int], width: int = 13) -> Column[R]:
    return Column(heading, value, width, True, lambda row: tone_of(float(value(row))), signed_text)


def price_column(seat: Seat, heading: str, field: str, width: int = 9) -> Column[Any]:
    def value(row: Any) -> Decimal | None:
        return seat.priced(row.symbol, getattr(row, field))

    return Column(heading, value, width, number=True)


def account_fields(row: Any) -> dict[str, str]:
    """A position, as a form names it."""
    kind, _, customer = row.account.partition(":")
    return {"symbol": row.symbol, "account": kind, "customer": customer}


ACCOUNT: Column[Any] = Column("Account", lambda r: account_text(r.account), 13)
CONTRACT: Column[Any] = Column("Contract", lambda r: r.symbol, 23)
SIDE: Column[Any] = Column("Side", lambda r: title(r.side), 4, tone=lambda r: r.side)
LOTS: Column[Any] = Column("Lots", lambda r: r.qty, 6, number=True)
