"""The ladders side by side. The first follows the chosen contract; the others keep theirs."""

from typing import Final

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter

from engine.views.boards import listed
from engine.views.depth import Depth, depth
from terminal.client.seat import Seat
from terminal.ladder.panel import Ladder
from terminal.look.words import tr
from terminal.widgets.basics import column

_MOST: Final = 6
_WIDE: Final = 150  # characters
_FOR_DOCKS: Final = 56  # characters


class LadderRow(QFrame):
    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat = seat
        first = seat.look(depth, seat.symbol)
        assert first  # A connection comes with its first contract.
        self.all = [Ladder(seat, first, closable=False)]
        self._splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self._splitter.addWidget(self.first)
        area = QScrollArea(widgetResizable=True)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidget(self._splitter)
        area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setLayout(column(area, margin=2))
        seat.symbol_changed.connect(self._follow)

    @property
    def first(self) -> Ladder:
        return self.all[0]

    def minimumSizeHint(self) -> QSize:
        """Ladders push the docks aside up to a point, and beyond it they scroll."""
        unit, wanted = self.font().pixelSize(), self._splitter.minimumSizeHint()
        spare = self.screen().availableGeometry().width() - _FOR_DOCKS * unit
        first = self.first.minimumSizeHint().width()
        return QSize(min(wanted.width(), max(first, spare)) + 4, wanted.height() + 4)

    def open(self, symbol: str) -> None:
        self.seat.ask(depth, symbol).then(self._open)

    def _open(self, first: Depth | None) -> None:
        if len(self.all) == _MOST:
            self.seat.notify(tr("At most {most} ladders can be open.", most=_MOST), "warning")
        elif first:
            ladder = Ladder(self.seat, first, closable=True)
            ladder.close_asked.connect(lambda: self._close(ladder))
            self.all.append(ladder)
            self._splitter.addWidget(ladder)
            self._splitter.setSizes([10_000] * len(self.all))
            self.updateGeometry()

    def open_all(self, symbols: list[str]) -> None:
        """In place of those that are open beside the first."""
        for ladder in self.all[1:]:
            self._close(ladder)
        for symbol in symbols:
            self.open(symbol)

    def for_width(self, width: int) -> list[str]:
        """What a wide window shows beside the first ladder: the product's mini, if it has one."""
        code = self.seat.contract.product.code
        minis = (board.main for board in self.seat.look(listed) if board.product.follows == code)
        mini = next(filter(None, minis), None)
        return [mini] if mini and width >= _WIDE * self.font().pixelSize() else []

    def ignore_resting_pointer(self) -> None:
        for ladder in self.all:
            ladder.view.ignore_resting_pointer()

    def extra_symbols(self) -> list[str]:
        return [ladder.view.symbol for ladder in self.all[1:]]

    def _close(self, ladder: Ladder) -> None:
        self.all.remove(ladder)
        ladder.hide()
        ladder.deleteLater()
        self.updateGeometry()

    def _follow(self) -> None:
        self.first.show_symbol(self.seat.symbol)
