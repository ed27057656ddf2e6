"""Typing a contract, and stepping its price."""

from decimal import Decimal

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QCompleter, QLineEdit
from shiboken6 import isValid

from engine.basics.prices import decimal, units
from engine.basics.text import as_keyed
from engine.rulebook.grid import Grid
from engine.views.boards import completions
from terminal.client.seat import Seat


def tick_step(grid: Grid, price: Decimal, steps: int) -> Decimal:
    """From a price between ticks, the first step goes to the nearest tick in its direction."""
    start = units(price)
    return decimal(grid.move(grid.floor(start) if steps > 0 else grid.ceil(start), steps))


class SymbolEdit(QLineEdit):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat.symbol)
        self._seat, self._model = seat, QStringListModel(self)
        completer = QCompleter(self._model, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.setCompleter(completer)
        self.setMaxLength(60)
        self.textEdited.connect(self._complete)

    def symbol(self) -> str:
        return as_keyed(self.text()).upper()

    def is_completing(self) -> bool:
        completer = self.completer()
        return bool(completer and (popup := completer.popup()) and popup.isVisible())

    def _complete(self) -> None:
        self._seat.ask(completions, self.symbol()).then(self._offer)

    def _offer(self, symbols: tuple[str, ...]) -> None:
        if isValid(self) and list(symbols) != self._model.stringList():
            self._model.setStringList(symbols)
