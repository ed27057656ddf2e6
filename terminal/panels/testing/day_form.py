"""Asks which day of a file of bars to trade through."""

from collections.abc import Callable
from datetime import date, datetime, time
from typing import Final, NamedTuple

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit

from engine.basics.errors import InputError, message_of
from engine.basics.prices import Price
from engine.basics.text import parse_time
from engine.files.bars import BarFile
from engine.files.new_market import MarketRequest, NewMarket, real_day
from terminal.look.words import later, name_of, say_fault, tr
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.workspace import Workspace

_WHEN: Final = {
    "day": later("With its day session"),
    "night": later("With its night session, the evening before"),
    "time": later("At a time of day"),
}


class DayRow(NamedTuple):
    day: date
    high: Price
    low: Price
    close: Price
    change: float  # from the file's previous close, or else from its own open
    volume: int


class BarChoice(NamedTuple):
    file: BarFile
    products: list[str]
    days: list[DayRow]  # of the first product


def choice_in(file: BarFile) -> BarChoice:
    products = file.products()
    return BarChoice(file, products, _days(file, products[0]))


def _days(file: BarFile, product: str) -> list[DayRow]:
    rows: list[DayRow] = []
    for day, (_, bars) in file.days(product).items():
        close, before = bars[-1].close, rows[-1].close if rows else bars[0].open
        high, low = max(bar.high for bar in bars), min(bar.low for bar in bars)
        rows.append(DayRow(day, high, low, close, close / before - 1, sum(b.volume for b in bars)))
    return rows


class DayForm(QDialog):
    def __init__(
        self,
        window: Workspace,
        bars: BarChoice,
        request: MarketRequest,
        start: Callable[[NewMarket], None],
    ) -> None:
        super().__init__(window)
        self.main, self.file, self.days, self.request = window, bars.file, bars.days, request
        self._begin, products = start, bars.file.rules.products
        self.product = Choice(bars.products, lambda code: f"{code}  {name_of(products[code])}")
        self.when = Choice(_WHEN, lambda when: tr(_WHEN[when]))
        self.time, self.problem = QLineEdit(placeholderText="13:00"), label(wrap=True)

        def show(price: Price) -> str:
            return products[self.product.value()].show(price)

        columns: list[Column[DayRow]] = [
            Column("Trading day", lambda r: r.day, 11),
            Column("High", lambda r: show(r.high), 7, number=True),
            Column("Low", lambda r: show(r.low), 7, number=True),
            Column("Closing", lambda r: show(r.close), 7, number=True),
            Column("Chg", lambda r: f"{r.change:+.2%}", 7, number=True),
            Column("Volume", lambda r: r.volume, 9, number=True),
        ]
        self.table = Table(columns, lambda: self.days, "", key=lambda r: r.day)
        self.start = button(tr("Start the market"), self._start, "accent")
        self.start.setDefault(True)
        form = QFormLayout()
        form.addRow(tr("Product"), self.product)
        form.addRow(tr("Start"), row(self.when, self.time))
        heading = label(
            tr("Choose a day. The crowd will follow its prices and volumes."), wrap=True
        )
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.start)
        self.setLayout(
            column(heading, self.table, form, self.problem, buttons, margin=12, spacing=8)
        )
        self.setWindowTitle(bars.file.path.name)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(42 * self.font().pixelSize(), 30 * self.font().pixelSize())
        self.product.currentIndexChanged.connect(self._change_product)
        self.when.currentIndexChanged.connect(self._show_time)
        self.table.opened.connect(self._start)
        if isinstance(request.when, time):
            self.time.setText(request.when.isoformat())
        self.when.set_value("time" if self.time.text() else str(request.when))
        self._show_time()
        self._show_days()

    def _show_time(self) -> None:
        self.time.setEnabled(self.when.value() == "time")

    def _show_days(self) -> None:
        self.table.refresh()
        if self.days:
            self.table.select(self.days[-1].day)
            QTimer.singleShot(0, self.table, self.table.scrollToBottom)  # once it has its size

    def _change_product(self) -> None:
        self.problem.clear()
        try:
            self.days = _days(self.file, self.product.value())
        except InputError as error:
            self.days = []
            set_text(self.problem, say_fault(error), "bad")
        self._show_days()

    def _moment(self, day: date, product: str) -> datetime:
        if self.when.value() != "time":
            return self.file.start_in(day, product, night=self.when.value() == "night")
        try:
            clock = parse_time(self.time.text().strip() or self.time.placeholderText())
        except ValueError as error:
            raise InputError(message_of(error)) from None
        return self.file.moment_in(day, clock, product)

    def _start(self) -> None:
        try:
            if not (chosen := self.table.selection()):
                raise InputError(tr("Choose a day first."))
            start = self._moment(chosen[0].day, self.product.value())
            request = self.request._replace(day=start.date(), when=start.time())
            made = real_day(request, self.file, self.product.value())
        except InputError as error:
            set_text(self.problem, say_fault(error), "bad")
            return

        def begin() -> None:
            self._begin(made)
            self.accept()

        self.main.terminal.before_leaving(self, begin)
