"""A window of pages, such as the supervisor's console."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QListWidget, QScrollArea, QStackedWidget, QWidget

from terminal.widgets.basics import STRETCH, column, label, row, scrolling


def page_of(*forms: QWidget) -> QScrollArea:
    """Forms in two columns."""
    grid = QGridLayout()
    for place, form in enumerate(forms):
        grid.addWidget(form, *divmod(place, 2))
        grid.setColumnStretch(place % 2, 1)
    return scrolling(column(grid, STRETCH, margin=8))


class Pages(QWidget):
    """A window with a list of pages, each made when it is first shown."""

    def __init__(self, parent: QWidget, heading: str, banner: str = "") -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._makers: list[Callable[[], QWidget]] = []
        self._made: dict[int, QWidget] = {}
        self.list, self.stack = QListWidget(), QStackedWidget()
        self.list.currentRowChanged.connect(self._turn_to)
        banners = [label(banner, role="banner")] if banner else []
        self.note = label(wrap=True)
        self.note.setMargin(6)
        self.note.hide()
        self.setLayout(
            column(*banners, self.note, row(self.list, self.stack, spacing=4), spacing=0)
        )
        self.setWindowTitle(heading)

    def add_page(self, heading: str, make: Callable[[], QWidget]) -> None:
        self._makers.append(make)
        self.list.addItem(heading)

    def open(self, page: int | None = None) -> QWidget:
        if not self._made:
            unit, screen = self.font().pixelSize(), self.screen().availableGeometry()
            self.resize(min(86 * unit, screen.width()), min(52 * unit, screen.height()))
        self.list.setFixedWidth(self.list.sizeHintForColumn(0) + 24)
        self.list.setCurrentRow(max(0, self.list.currentRow()) if page is None else page)
        self.show()
        self.raise_()
        self.activateWindow()
        return self._made[self.list.currentRow()]

    def _turn_to(self, page: int) -> None:
        if page not in self._made:
            self._made[page] = self._makers[page]()
            self.stack.addWidget(self._made[page])
        self.stack.setCurrentWidget(self._made[page])
