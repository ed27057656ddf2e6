"""A window of pages, such as the supervisor's console."""

from collections.abc import Callable
from typing import Final

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QGridLayout,
    QListWidget,
    QScrollArea,
    QStackedWidget,
    QTableView,
    QWidget,
)

from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, column, label, row

_NARROW: Final = 62  # characters; below that, there is one column


class _Forms(QScrollArea):
    def __init__(self, forms: tuple[QWidget, ...]) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._forms, self._grid, self._columns = forms, QGridLayout(), 0
        content = QWidget()
        content.setLayout(column(self._grid, STRETCH, margin=8))
        self.setWidget(content)
        self._lay_out(2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out(1 if self.width() < _NARROW * self.font().pixelSize() else 2)
        super().resizeEvent(event)

    def _lay_out(self, columns: int) -> None:
        if columns != self._columns:
            self._columns = columns
            for place, form in enumerate(self._forms):
                self._grid.removeWidget(form)
                self._grid.addWidget(form, *divmod(place, columns))
            self._grid.setColumnStretch(0, 1)
            self._grid.setColumnStretch(1, min(columns, len(self._forms)) - 1)


def page_of(*forms: QWidget) -> QScrollArea:
    """Forms in two columns, where there is room."""
    return _Forms(forms)


class Pages(QWidget):
    """A window with a list of pages, each made when it is first shown."""

    def __init__(self, parent: QWidget, heading: str, banner: str = "") -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._makers: list[Callable[[], QWidget]] = []
        self._made: dict[int, QWidget] = {}
        self.list, self.stack = QListWidget(), QStackedWidget()
        self.list.currentRowChanged.connect(self._turn_to)
        self.chooser = QComboBox()  # in place of the list, in a narrow window
        self.chooser.setModel(self.list.model())
        self.chooser.setMinimumWidth(1)
        self.chooser.activated.connect(self.list.setCurrentRow)
        self.list.currentRowChanged.connect(self.chooser.setCurrentIndex)
        self._chooser_row = QWidget()  # Alone, the box would pass for the page's heading.
        self._chooser_row.setLayout(line := row(label(tr("Page"), "dim"), self.chooser, margin=6))
        line.setStretch(1, 1)
        self.first_place: Callable[[], QRect] | None = None  # on the screen
        self._placed = QRect()  # what that last gave
        self._given = 0  # the width that was set here, and not by the user
        self.breadth = 86  # at first, in the height of its letters
        banners = [label(banner, role="banner", wrap=True)] if banner else []
        self.note = label(wrap=True)
        self.note.setMargin(6)
        self.note.hide()
        both = row(self.list, self.stack, spacing=4)
        self.setLayout(column(*banners, self.note, self._chooser_row, both, spacing=0))
        self.setWindowTitle(heading)

    def add_page(self, heading: str, make: Callable[[], QWidget]) -> None:
        self._makers.append(make)
        self.list.addItem(heading)

    def open(self, page: int | None = None) -> QWidget:
        if not self._made:
            unit, screen = self.font().pixelSize(), self.screen().availableGeometry()
            self.resize(min(self.breadth * unit, screen.width()), min(52 * unit, screen.height()))
        if self.first_place and (place := self.first_place()) != self._placed:
            self._placed = place  # The user's own place stays, until the layout changes.
            self.setMinimumSize(QSize(20, 20) * self.font().pixelSize())
            self._given = place.width()
            free = (QApplication.screenAt(place.topLeft()) or self.screen()).availableGeometry()
            self.setGeometry(place.adjusted(0, 0, 0, min(0, free.bottom() - place.bottom())))
        self.list.setFixedWidth(self.list.sizeHintForColumn(0) + 24)
        self.list.setCurrentRow(max(0, self.list.currentRow()) if page is None else page)
        self._make_room()
        self.show()
        self.raise_()
        self.activateWindow()
        return self._made[self.list.currentRow()]

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = self._placed.width() if self.width() == self._given else self.width()
        narrow = bool(self.first_place) and width < _NARROW * self.font().pixelSize()
        self.list.setVisible(not narrow)
        self._chooser_row.setVisible(narrow)

    def _turn_to(self, page: int) -> None:
        if page not in self._made:
            self._made[page] = self._makers[page]()
            self.stack.addWidget(self._made[page])
        self.stack.setCurrentWidget(self._made[page])
        self._make_room()

    def _make_room(self) -> None:
        """A strip is enough for forms, and would cut a table off."""
        if self.width() != self._given:
            return
        free, width = self.screen().availableGeometry(), self._placed.width()
        if self._made[self.list.currentRow()].findChild(QTableView):
            width = max(width, min(self.breadth * self.font().pixelSize(), free.width()))
        if width != self._given:
            place, self._given = self.geometry(), width
            is_at_first_place = place.intersects(self._placed)
            left = self._placed.left() if is_at_first_place else place.left()
            left = max(min(left, free.right() - width), min(left, free.left()))
            self.setGeometry(left, place.top(), width, place.height())
