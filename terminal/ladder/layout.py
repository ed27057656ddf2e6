"""Where everything on a ladder is. Prices keep their rows while the pointer is on it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Final, Literal, NamedTuple, TypeAlias

from PySide6.QtCore import QPoint, QRect

from engine.basics.prices import Price
from engine.basics.terms import Side
from engine.rulebook.grid import Grid
from terminal.ladder.folds import Fold, line_of, rung_of

Lane: TypeAlias = Literal["my_sell", "sell", "price", "buy", "my_buy", "volume"]

HEADER_ROW, MARKET_ROW, OVER_ROW, FIRST_PRICE_ROW = range(4)
_SHARES: Final[dict[Lane, float]] = {
    "my_sell": 17,
    "sell": 18,
    "price": 19,
    "buy": 18,
    "my_buy": 17,
    "volume": 11,
}
_MIRRORED: Final[tuple[Lane, ...]] = ("my_buy", "buy", "price", "sell", "my_sell", "volume")
DEPTH_LANES: Final[dict[Side, Lane]] = {"buy": "buy", "sell": "sell"}
OWN_LANES: Final[dict[Side, Lane]] = {"buy": "my_buy", "sell": "my_sell"}


class Cell(NamedTuple):
    lane: Lane
    row: int


class Spot(NamedTuple):
    lane: Lane
    price: Price | None  # None in the row of market orders

    @property
    def side(self) -> Side | None:
        return (
            "buy" if self.lane.endswith("buy") else "sell" if self.lane.endswith("sell") else None
        )


@dataclass(frozen=True)
class Layout:
    grid: Grid
    top: int  # the rung of the highest price shown
    width: int
    height: int
    row_height: int
    mirror: bool
    folds: tuple[Fold, ...] = ()

    @cached_property
    def price_rows(self) -> int:
        return max(1, self.height // self.row_height - FIRST_PRICE_ROW - 1)

    @cached_property
    def under_row(self) -> int:
        return FIRST_PRICE_ROW + self.price_rows

    @cached_property
    def _top_line(self) -> int:
        return line_of(self.folds, self.top)

    @cached_property
    def fold_rows(self) -> dict[int, Fold]:
        rows = {self._row_of_rung(fold.low): fold for fold in self.folds}
        return {row: fold for row, fold in rows.items() if OVER_ROW < row < self.under_row}

    @cached_property
    def rows(self) -> dict[Price, int]:
        """The prices that have a row of their own, highest first."""
        first = FIRST_PRICE_ROW + self._top_line
        return {
            self.grid.price(rung_of(self.folds, first - row)): row
            for row in range(FIRST_PRICE_ROW, self.under_row)
            if row not in self.fold_rows
        }

    def prices(self) -> list[Price]:
        return list(self.rows)

    def row_of(self, price: Price | None) -> int:
        """Prices out of sight are in OVER, in UNDER or in a fold."""
        if price is None:
            return MARKET_ROW
        if row := self.rows.get(price):
            return row
        return min(max(self._row_of_rung(self.grid.rung(price)), OVER_ROW), self.under_row)

    def _row_of_rung(self, rung: int) -> int:
        line = line_of(self.folds, rung) if self.folds else rung
        return FIRST_PRICE_ROW + self._top_line - line

    @cached_property
    def lanes(self) -> dict[Lane, tuple[int, int]]:
        """Each one's left edge and width."""
        edges, left = {}, 0.0
        for lane in _MIRRORED if self.mirror else _SHARES:
            right = left + self.width * _SHARES[lane] / 100
            edges[lane], left = (round(left), round(right) - round(left)), right
        return edges

    def box(self, lane: Lane, row: int) -> tuple[int, int, int, int]:
        left, width = self.lanes[lane]
        return left, row * self.row_height, width, self.row_height

    def cell(self, lane: Lane, row: int) -> QRect:
        return QRect(*self.box(lane, row))

    def strip(self, row: int) -> QRect:
        return QRect(0, row * self.row_height, self.width, self.row_height)

    def half(self, cell: Cell, right: bool) -> QRect:
        """Where orders in the book share a price with held ones, those have the right half."""
        box = self.cell(*cell)
        cut = box.width() // 2
        return box.adjusted(cut, 0, 0, 0) if right else box.adjusted(0, 0, cut - box.width(), 0)

    def cell_at(self, point: QPoint) -> Cell | None:
        lanes = (
            lane for lane, (left, width) in self.lanes.items() if 0 <= point.x() - left < width
        )
        lane = next(lanes, None)
        return Cell(lane, point.y() // self.row_height) if lane else None

    def spot_at(self, point: QPoint) -> Spot | None:
        if not (cell := self.cell_at(point)):
            return None
        if cell.row == MARKET_ROW:
            return Spot(cell.lane, None)
        return next((Spot(cell.lane, p) for p, row in self.rows.items() if row == cell.row), None)
