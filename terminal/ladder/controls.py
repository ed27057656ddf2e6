"""The size and the buttons under a ladder."""

from collections.abc import Callable
from functools import partial
from typing import Final

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QPushButton

from engine.basics.terms import TimeInForce
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row
from terminal.widgets.fields import Remembered
from terminal.widgets.inputs import Choice, NumberEdit

_CONDITIONS: Final[tuple[TimeInForce, ...]] = ("GFD", "GTC", "FAK", "FOK")
_PRESETS: Final = (1, 5, 10, 50)


class LadderControls(QFrame):
    cancel_asked = Signal(object)  # a side, or None for both
    size_chosen = Signal()
    flatten_asked = Signal()
    quotes_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.qty, self.condition = NumberEdit("1"), Choice(_CONDITIONS, str)
        self.qty.setFixedWidth(4 * self.font().pixelSize())
        self.kept = Remembered(self._terms, self._fill_in, ("1", "GFD"), "")
        self.qty.textEdited.connect(self.size_chosen)
        self.lock = check_box(tr("Lock"), tip=tr("Ignore clicks and keys that would send an order"))
        presets = [self._small(str(n), partial(self._preset, n)) for n in _PRESETS]
        rfq = self._small("RFQ", self.quotes_asked.emit, tr("Ask the market for quotes"))
        tip = tr("Cancel this account's orders in this contract")
        cancels = [
            self._small(text, partial(self.cancel_asked.emit, side), tip)
            for text, side in ((tr("Offers"), "sell"), (tr("Bids"), "buy"), (tr("All"), None))
        ]
        tip = tr("Cancel this account's orders here, and close its position at the market")
        flatten = self._small(tr("Flatten"), self.flatten_asked.emit, tip)
        sizes = row(
            label(tr("Lots"), "dim"), self.qty, *presets, STRETCH, self.condition, rfq, spacing=3
        )
        ends = row(label(tr("Cancel:"), "dim"), *cancels, STRETCH, self.lock, flatten, spacing=3)
        self.setLayout(column(sizes, ends, spacing=2))

    @property
    def tif(self) -> TimeInForce:
        return _CONDITIONS[self.condition.currentIndex()]

    def serve(self, desk: str, product: str) -> None:
        """A size is kept for its desk and its product: 50 minis are not 50 large contracts."""
        self.kept.turn_to(f"{desk} {product}")

    def _preset(self, lots: int) -> None:
        self.qty.setText(str(lots))
        self.size_chosen.emit()

    def _terms(self) -> tuple[str, str]:
        return self.qty.text(), self.condition.value()

    def _fill_in(self, terms: tuple[str, str]) -> None:
        qty, condition = terms
        self.qty.setText(qty)
        self.condition.set_value(condition)

    def _small(self, text: str, act: Callable[[], object], tip: str = "") -> QPushButton:
        made = button(text, act, tip=tip)
        made.setProperty("compact", True)
        made.setMinimumWidth(made.fontMetrics().horizontalAdvance(text) + self.font().pixelSize())
        return made
