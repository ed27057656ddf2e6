"""The table that every panel uses: it sorts, filters, copies and exports."""

from collections.abc import Callable, Hashable, Sequence
from pathlib import Path
from time import perf_counter
from typing import Final, Generic

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPoint,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import (
    QFocusEvent,
    QHideEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QApplication, QHeaderView, QLineEdit, QMenu, QTableView

from engine.files.export import as_clipboard_text
from terminal.look.theme import colour
from terminal.look.words import tr
from terminal.widgets.basics import restyle
from terminal.widgets.dialogs import choose_file
from terminal.widgets.fields import type_over
from terminal.widgets.intent import keys_pressed
from terminal.widgets.table_export import TableExport
from terminal.widgets.table_model import Column, R, TableModel
from terminal.widgets.table_painting import draw_rows, rows_in_sight, selected_spans

_SELECT_ROW: Final = (
    QItemSelectionModel.SelectionFlag.Select | QItemSelectionModel.SelectionFlag.Rows
)
_ARROWS: Final = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_WIDEST: Final = 70  # digits
_PATIENCE: Final = 20  # A long sorted table is rearranged for at most 1/20 of the time.


class Table(QTableView, Generic[R]):
    """Call `refresh` from the panel's own. `key` names a row, so that the selection stays on it.

    A `log` is a list that only grows: it is shown newest first, at no cost for its length.
    """

    picked = Signal(object)  # the row that the user has moved to
    exported = Signal(object)  # the path, or None if the user cancelled
    opened = Signal(object)  # by a double click or Enter

    def __init__(
        self,
        columns: Sequence[Column[R]],
        source: Callable[[], Sequence[R]],
        empty: str,
        key: Callable[[R], Hashable] = id,
        log: bool = False,
    ) -> None:
        super().__init__()
        self.source, self.empty = source, empty
        self.rows = TableModel(columns, key, log)
        self.menu_actions: list[tuple[str, Callable[[], object]]] = []
        self._restoring, self._rested, self._stale = False, 0.0, False
        self._notes: tuple[object, ...] = ()
        self._is_pressed = False  # The rows then stay where they are.
        self._pressed_key: Hashable = None
        self._revealed: list[Hashable] = []
        self._aimed: int | None = None  # how many keys had been pressed when a row was pointed at
        self._widths: dict[int, int] = {}  # as set here, not by the user
        self.filter = QLineEdit(self, placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.hide()
        self.filter.textChanged.connect(self._set_filter)
        self.setModel(self.rows)
        self.setShowGrid(False)
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setStretchLastSection(not columns[-1].number)
        header.sectionClicked.connect(self._sort)
        self.customContextMenuRequested.connect(self._show_menu)
        self.selectionModel().currentRowChanged.connect(self._pick)
        self.clicked.connect(self._pick)
        self.fit()

    def refresh(self) -> None:
        if (started := perf_counter()) < self._rested or (self._is_pressed and not self._stale):
            return
        key, place = self.rows.key, self.verticalScrollBar().value()
        chosen = {key(row) for row in self.selection()}
        # Someone who types elsewhere has left the pointer here, but Delete goes with a click.
        is_aimed_at = self._aimed is not None and (self.hasFocus() or self._aimed == keys_pressed())
        if self.rows.show(self.source(), still=is_aimed_at):
            self._reselect(chosen)
            self.verticalScrollBar().setValue(place)
        strips = rows_in_sight(self, self.rows)
        for number in self.rows.reread(strips):
            self.viewport().update(strips[number])
        # These lie over the rows, or in place of them.
        notes = self.rows.late, bool(strips), self.rows.filter, self.empty
        if self._stale or notes != self._notes:
            self.viewport().update()
        self._stale, self._notes = False, notes
        if (cost := perf_counter() - started) > 0.02:
            self._rested = perf_counter() + _PATIENCE * cost

    def outdate(self) -> None:
        """The rows belong to a market that is gone. They are not drawn before the next refresh."""
        self._stale, self._rested, self._aimed = True, 0, None

    def selection(self) -> list[R]:
        places = dict.fromkeys(place for span in selected_spans(self) for place in span)
        return [self.rows.row(place) for place in places]

    def reveal_selection(self) -> bool:
        """Scrolls to a selected row that is out of sight, and says whether there was one.

        Several rows may never fit, so they are shown once.
        """
        keys, revealed, self._revealed = [*map(self.rows.key, self.selection())], self._revealed, []
        if len(keys) > 1 and keys == revealed:
            return False
        for place in (place for span in selected_spans(self) for place in span):
            top = self.rowViewportPosition(place)
            if not -self.rowHeight(place) < top < self.viewport().height():
                self.scrollTo(self.rows.index(place, max(0, self.columnAt(0))))
                self._revealed = keys
                return True
        return False

    def select(self, key: Hashable) -> None:
        """Without telling `picked`."""
        if [self.rows.key(row) for row in self.selection()] != [key]:
            self.clearSelection()
            self._reselect({key})

    def export(self, path: Path) -> None:
        task = TableExport(self, self.rows, path, lambda: self.exported.emit(path))
        task.cancelled.connect(lambda: self.exported.emit(None))
        task.start()

    def ask_export(self, name: str = "kitahama") -> None:
        choose_file(
            self, tr("Export"), ["CSV (*.csv)", "Excel (*.xlsx)"], self.export, f"{name}.csv"
        )

    def copy(self) -> None:
        QApplication.clipboard().setText(
            as_clipboard_text(map(self.rows.values, self.selection() or self.rows.rows()))
        )

    def _reselect(self, keys: set[Hashable]) -> None:
        selection = QItemSelection()
        for place, shown in enumerate(self.rows.rows() if keys else ()):
            if self.rows.key(shown) in keys:
                selection.select(self.rows.index(place, 0), self.rows.index(place, 0))
        if selection.isEmpty():
            return
        self._restoring, scrolls = True, self.hasAutoScroll()
        self.setAutoScroll(False)
        self.selectionModel().setCurrentIndex(
            selection.indexes()[0], QItemSelectionModel.SelectionFlag.NoUpdate
        )
        self.selectionModel().select(selection, _SELECT_ROW)
        self.setAutoScroll(scrolls)
        self._restoring = False

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid() and not self._restoring:
            self.picked.emit(self.rows.row(index.row()))

    def _sort(self, section: int) -> None:
        """Ascending, descending, then as it was."""
        order = self.rows.order
        self.rows.order = (
            (section, False)
            if not order or order[0] != section
            else None
            if order[1]
            else (section, True)
        )
        self._rested, self._aimed = 0, None
        self.refresh()
        self.horizontalHeader().viewport().update()

    def _set_filter(self, text: str) -> None:
        restyle(self.filter, "hides", bool(text))  # A forgotten filter hides working orders.
        self.rows.filter, self._rested, self._aimed = text, 0, None
        self.refresh()

    def start_filter(self) -> None:
        self.filter.show()
        type_over(self.filter)

    def keyboardSearch(self, search: str) -> None:
        """Typing filters. Qt would move the selection, on which Enter or Delete then acts."""
        if search.strip() and search.isprintable():
            self.start_filter()
            self.filter.insert(search)

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        common = [
            (tr("Filter"), self.start_filter),
            (tr("Copy"), self.copy),
            (tr("Export…"), self.ask_export),
        ]
        for actions in (self.menu_actions, common):
            for text, act in actions:
                menu.addAction(text).triggered.connect(lambda _=False, act=act: act())
            menu.addSeparator()
        menu.popup(self.viewport().mapToGlobal(point))

    def fit(self) -> None:
        """Narrows the columns again, for what is shown from now on, but none that was dragged."""
        metrics, self.rows.longest = self.fontMetrics(), [""] * len(self.rows.columns)
        self._fitted: list[str] = []
        self.rows.reread(())
        self.viewport().update()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(round(self.font().pixelSize() * 1.65))
        for place, shown in enumerate(self.rows.columns):
            needed = max(
                shown.width * metrics.horizontalAdvance("0"),
                metrics.horizontalAdvance(tr(shown.title)),
            )
            if self._widths.get(place) in (None, self.columnWidth(place)):
                self._set_width(place, needed + (17 if self.rows.is_indented(place) else 9))

    def _set_width(self, place: int, width: int) -> None:
        self._widths[place] = width
        self.setColumnWidth(place, width)

    def _widen(self) -> None:
        """A figure that is cut short misleads, so a column grows with what it has shown."""
        metrics, self._fitted = self.fontMetrics(), list(self.rows.longest)
        most = _WIDEST * metrics.horizontalAdvance("0")
        for place, text in enumerate(self._fitted):
            needed = min(metrics.horizontalAdvance(text) + 9, most)
            if needed > self.columnWidth(place) and not self.isColumnHidden(place):
                self._set_width(place, needed)

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        """Qt would repaint a row only as far as its last column."""
        super().selectionChanged(selected, deselected)
        self.viewport().update()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        """Qt would only shift the picture, with the texts that were cut at its edges."""
        super().scrollContentsBy(dx, dy)
        self.viewport().update()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._widths.clear()
            self.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.filter.parent() is self:
            width, height = min(self.width() // 2, 200), self.filter.sizeHint().height()
            self.filter.setGeometry(
                self.width() - width - 12, self.height() - height - 12, width, height
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = self.indexAt(event.position().toPoint()).row()
        self._is_pressed = event.button() == Qt.MouseButton.LeftButton
        self._pressed_key = self.rows.key(self.rows.row(place)) if place >= 0 else None
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._is_pressed:
            super().mouseReleaseEvent(event)
        self._is_pressed = False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        is_on_a_row = self.rowAt(round(event.position().y())) >= 0
        self._aimed = keys_pressed() if is_on_a_row else None
        if self._is_pressed:  # and not in a double click, when the rows may have moved
            super().mouseMoveEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave and self._aimed is not None:
            self._aimed = None
            QTimer.singleShot(0, self, self.refresh)
        return super().viewportEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Opens the row of the first click, wherever it is by now."""
        pressed = [row for row in self.selection() if self.rows.key(row) == self._pressed_key]
        if pressed and event.button() == Qt.MouseButton.LeftButton:
            self.opened.emit(pressed[0])

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes the first row current, which the user has not picked."""
        self._restoring = True
        super().focusInEvent(event)
        self._restoring = False

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._is_pressed = False  # The release may never come.
        super().focusOutEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._is_pressed, self._aimed = False, None
        super().hideEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Find):
            self.start_filter()
        elif event.key() == Qt.Key.Key_Escape and self.filter.isVisible():
            self.filter.clear()
            self.filter.setVisible(self.filter.parent() is not self)
            self.setFocus()
        elif (
            event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            and self.hasFocus()
            and self.selection()
        ):
            self.opened.emit(self.selection()[0])
        elif event.key() in _ARROWS and not self.selection():
            self.selectRow(max(0, self.rowAt(0)))  # Qt would step on from a row that has no mark.
            self._pick(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._stale:
            return
        with QPainter(self.viewport()) as painter:
            draw_rows(painter, self, self.rows, event.region())
            if not self.rows.rowCount():
                painter.setPen(colour("dim"))
                text = tr("Nothing matches the filter.") if self.rows.filter else self.empty
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(12, 0, -12, 0), flags, text)
            elif self.rows.late:
                self._point_to_late_rows(painter)
        if self.rows.longest != self._fitted:
            QTimer.singleShot(0, self, self._widen)

    def _point_to_late_rows(self, painter: QPainter) -> None:
        text = tr("▼ {count:,} new, last until the pointer leaves", count=self.rows.late)
        box = painter.fontMetrics().boundingRect(text).adjusted(-8, -1, 8, 1)
        box.moveBottomRight(self.viewport().rect().bottomRight())
        painter.fillRect(box, colour("warning"))
        painter.setPen(colour("on_colour"))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
