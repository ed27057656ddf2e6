"""A table declared as a list of columns over any rows."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from html import escape
from string import digits
from typing import Any, Final, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from engine.basics.text import plain
from terminal.look.words import tr

R = TypeVar("R")
Index = QModelIndex | QPersistentModelIndex
Cells = list[tuple[str, str]]  # of one row: the text and the tone in each column

_MOST_LATE: Final = 500  # A pointer that stays so long has been left there.
_ROOT: Final = QModelIndex()
_DISPLAY, _ALIGNMENT, _TIP = (
    role.value
    for role in (
        Qt.ItemDataRole.DisplayRole,
        Qt.ItemDataRole.TextAlignmentRole,
        Qt.ItemDataRole.ToolTipRole,
    )
)
_LEFT: Final = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT: Final = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "✓" if value else ""
    if isinstance(value, Decimal):
        return f"{value:,f}"
    if isinstance(value, int):
        return f"{value:,}"
    if isinstance(value, datetime):
        return f"{value.month:02}-{value.day:02} {clock_text(value)}"
    return str(value)


def clock_text(value: datetime) -> str:
    return value.time().isoformat("seconds")


def signed_text(value: Decimal | int) -> str:
    return f"{value:+,}" if value else "0"


@dataclass(frozen=True)
class Column(Generic[R]):
    """The title is a literal, and is translated when shown. Sorting and export use the value."""

    title: str
    value: Callable[[R], Any]
    width: int = 8  # in digits
    number: bool = False
    tone: Callable[[R], str | None] | None = None  # a colour of the theme
    text: Callable[[Any], str] = cell_text
    exported_as: str = ""  # translated already, where the title alone would be ambiguous in a file

    def shown(self, row: R) -> str:
        value = self.value(row)
        return "" if value is None else self.text(value)


def _breadth(text: str) -> int:
    """In half digits. A Japanese letter is three bytes long, and as wide as two digits."""
    return len(text) + len(text.encode(errors="replace"))


def _sort_key(value: object) -> tuple[int, Any]:
    """Numbers before words, as a price column may also hold `market`."""
    if value is None:
        return 0, 0
    if not isinstance(value, str):
        return 1, value
    stem = value.rstrip(digits)  # so that A9 comes before A10
    return 2, (stem, len(value), value)


class TableModel(QAbstractTableModel, Generic[R]):
    """Sorts and filters by itself: a proxy model would call into Python for every comparison."""

    def __init__(
        self, columns: Sequence[Column[R]], key: Callable[[R], Hashable], log: bool
    ) -> None:
        super().__init__()
        self.columns, self.key, self.log = columns, key, log
        self.order: tuple[int, bool] | None = None  # column, descending
        self.filter = ""
        self.longest = [""] * len(columns)  # of the texts shown so far
        self._indents = ["  " * self.is_indented(place) for place in range(len(columns))]
        self._rows: Sequence[R] = ()
        self.late = 0  # new rows that are shown last, as the others had to keep their places
        self._count = 0
        self._backward = False
        self._cells: dict[int, Cells] = {}  # of the rows on the screen, as they are drawn

    def row(self, place: int) -> R:
        return self._rows[self._count - 1 - place if self._backward else place]

    def rows(self) -> list[R]:
        return [self.row(place) for place in range(self._count)]

    def show(self, source: Sequence[R], still: bool = False) -> bool:
        """Returns whether the rows were rearranged, which loses the view's selection.

        If `still`, every row keeps its place, even one that has gone, and new ones come last.
        """
        backward = self.log and not self.order and not self.filter
        is_as_shown = source is self._rows and len(source) == self._count
        still = still and self.late < _MOST_LATE and not is_as_shown
        if still and self._show_in_place(self._arranged(source)):
            return False
        self.late = 0
        if backward and self._backward and source is self._rows:  # A log only grows.
            if added := len(source) - self._count:
                self.beginInsertRows(_ROOT, 0, added - 1)
                self._count += added
                self.endInsertRows()
            return False
        rows = source if backward else self._arranged(source)
        same = not backward and not self._backward and len(rows) == self._count
        if same and all(self.key(a) == self.key(b) for a, b in zip(rows, self._rows, strict=True)):
            self._rows = rows
            return False
        self.beginResetModel()
        self._rows, self._count, self._backward = rows, len(rows), backward
        self.endResetModel()
        return True

    def _show_in_place(self, rows: list[R]) -> bool:
        """False if they have no row in common with those shown, and so are another list."""
        fresh = {self.key(row): row for row in rows}
        placed = [fresh.pop(self.key(row), row) for row in self.rows()]
        if len(fresh) == len(rows):
            return False
        self._rows, self._backward = [*placed, *fresh.values()], False
        if fresh:
            self.beginInsertRows(_ROOT, self._count, len(self._rows) - 1)
            self._count, self.late = len(self._rows), self.late + len(fresh)
            self.endInsertRows()
        return True

    def _arranged(self, source: Sequence[R]) -> list[R]:
        rows = list(reversed(source) if self.log else source)
        if words := plain(self.filter).lower().replace(",", "").split():
            texts = (
                " ".join(c.shown(row) for c in self.columns).lower().replace(",", "")
                for row in rows
            )
            rows = [
                row for row, text in zip(rows, texts, strict=True) if all(w in text for w in words)
            ]
        if self.order:
            value = self.columns[self.order[0]].value
            rows.sort(key=lambda row: _sort_key(value(row)), reverse=self.order[1])
        return rows

    def is_indented(self, place: int) -> bool:
        """Words that follow a number would touch it."""
        return place > 0 and self.columns[place - 1].number and not self.columns[place].number

    def values(self, row: R) -> list[Any]:
        return [column.value(row) for column in self.columns]

    def text(self, row: R, place: int) -> str:
        text = self._indents[place] + self.columns[place].shown(row)
        if text != (longest := self.longest[place]) and _breadth(text) > _breadth(longest):
            self.longest[place] = text
        return text

    def cells(self, number: int) -> Cells:
        """As they were when first asked for, until `reread`."""
        if number not in self._cells:
            row = self.row(number)
            self._cells[number] = [
                (text := self.text(row, place), (text and c.tone and c.tone(row)) or "text")
                for place, c in enumerate(self.columns)
            ]
        return self._cells[number]

    def reread(self, numbers: Iterable[int]) -> list[int]:
        """Returns those of these rows that now read otherwise, and forgets all other rows."""
        old, self._cells = self._cells, {}
        return [n for n in numbers if n not in old or self.cells(n) != old[n]]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.text(self.row(index.row()), index.column())
        if role == _TIP and len(text := self.data(index)) > self.columns[index.column()].width:
            return f"<p>{escape(text)}</p>"
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        column = self.columns[section]
        if role == _DISPLAY:
            arrow = ("▴", "▾")[self.order[1]] if self.order and self.order[0] == section else ""
            return self._indents[section] + tr(column.title) + arrow
        return (_RIGHT if column.number else _LEFT) if role == _ALIGNMENT else None
