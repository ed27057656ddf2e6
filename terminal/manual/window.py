"""The window in which the manual is read and searched."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Final

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImage,
    QKeyEvent,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QLineEdit, QListWidget, QTextBrowser, QTextEdit, QWidget

from terminal.look.theme import colour
from terminal.look.words import language, tr
from terminal.manual import pages
from terminal.widgets.basics import button, column, row

_MARGIN: Final = 18
_STEPS: Final[dict[int, int]] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class PageView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.page = Path()
        self._fitted = 0  # the width for which the pictures are scaled

    def show_page(self, page: Path, anchor: str, marked: list[str]) -> None:
        if page != self.page:
            self.page = page
            self.document().setMarkdown(
                page.read_text("utf-8"),
                QTextDocument.MarkdownFeature.MarkdownDialectGitHub
                | QTextDocument.MarkdownFeature.MarkdownNoHTML,
            )
            with self._at_one_stroke():
                self._set_out()
                self._fit_pictures()
        self._mark(marked)
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel())
        found = next((block for block in headings if pages.anchor_of(block.text()) == anchor), None)
        top = self.document().documentLayout().blockBoundingRect(found).top() if found else 0
        self.verticalScrollBar().setValue(round(top) - _MARGIN // 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.viewport().width() != self._fitted:
            with self._at_one_stroke():
                self._fit_pictures()

    @contextmanager
    def _at_one_stroke(self) -> Iterator[None]:
        """Or the page is laid out again after every change."""
        (cursor := QTextCursor(self.document())).beginEditBlock()
        yield
        cursor.endEditBlock()

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _pieces(self) -> list[tuple[QTextCursor, QTextCharFormat]]:
        """Each run of text that has one format, selected."""
        pieces = []
        for block in self._blocks():
            for run in block.textFormats():
                cursor = QTextCursor(block)
                cursor.setPosition(block.position() + run.start)
                cursor.setPosition(cursor.position() + run.length, QTextCursor.MoveMode.KeepAnchor)
                pieces.append((cursor, QTextCharFormat(run.format)))
        return pieces

    def _set_out(self) -> None:
        """Qt's own Markdown is cramped, and has colours that the dark theme hides."""
        document, unit = self.document(), self.font().pixelSize()
        document.setDocumentMargin(_MARGIN)
        for cursor, style in self._pieces():
            if style.isAnchor():
                style.setForeground(colour("accent"))
            if style.fontFixedPitch():
                style.setProperty(QTextFormat.Property.FontPixelSize, unit - 1)
            cursor.setCharFormat(style)
        for block in self._blocks():
            shape = block.blockFormat()
            if shape.hasProperty(QTextFormat.Property.BlockCodeFence):
                shape.setBackground(colour("raised"))
                shape.setNonBreakableLines(False)
            elif shape.headingLevel():
                shape.setTopMargin(1.4 * unit)
                shape.setBottomMargin(unit / 2)
            elif not QTextCursor(block).currentTable():
                shape.setTopMargin(unit / (4 if block.textList() else 1.5))
                shape.setBottomMargin(unit / (4 if block.textList() else 1.5))
            QTextCursor(block).setBlockFormat(shape)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                grid = table.format()
                grid.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                grid.setBorderBrush(colour("line"))
                grid.setTopMargin(unit / 2)
                table.setFormat(grid)

    def _fit_pictures(self) -> None:
        self._fitted = self.viewport().width()
        ratio, room = self.devicePixelRatioF(), max(self._fitted - 2 * _MARGIN - 4, 100)
        for cursor, style in self._pieces():
            if style.isImageFormat():
                picture = style.toImageFormat()
                image = QImage(self.page.parent / picture.name())
                picture.setWidth(width := min(room, image.width()))
                smooth = Qt.TransformationMode.SmoothTransformation  # Qt's own scaling is rough.
                image = image.scaledToWidth(round(width * ratio), smooth)
                kind = QTextDocument.ResourceType.ImageResource
                self.document().addResource(kind, QUrl(picture.name()), image)
                cursor.setCharFormat(picture)

    def _mark(self, words: list[str]) -> None:
        marks = []
        for word in (word for word in words if len(word.encode()) > 2):  # not every "a"
            cursor = QTextCursor()
            while not (cursor := self.document().find(word, cursor)).isNull():
                marks.append(mark := QTextEdit.ExtraSelection())
                mark.cursor = cursor
                mark.format.setBackground(colour("warning", 90))
        self.setExtraSelections(marks)


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.found: list[pages.Section] = []
        self._visited: list[tuple[Path, str]] = []
        self.query = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.list, self.view = QListWidget(), PageView()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSpacing(2)
        self.back = button("← " + tr("Back"), self._go_back)
        self.query.textChanged.connect(self._list)
        self.list.currentRowChanged.connect(self._turn_to)
        self.list.clicked.connect(lambda index: self._turn_to(index.row()))
        self.view.anchorClicked.connect(self._follow)
        both = row(column(row(self.back, self.query), self.list), self.view, spacing=8)
        both.setStretch(0, 1)
        both.setStretch(1, 3)
        self.setLayout(column(both, margin=8))
        self.setWindowTitle(tr("Manual"))
        unit, free = self.font().pixelSize(), self.screen().availableGeometry()
        self.resize(min(84 * unit, free.width() - 40), min(60 * unit, free.height() - 60))
        self._list("")

    def open(self, target: str) -> None:
        """`target` is a page of the manual, with perhaps a `#section`."""
        self.show()
        self.raise_()
        self.activateWindow()
        self.query.clear()
        self.query.setFocus()
        name, _, anchor = target.partition("#")
        self._visit(pages.in_language(pages.folder() / name, language()), anchor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows work the list from the search field."""
        if event.key() == Qt.Key.Key_Escape:
            self.close()
        elif 0 <= (place := self.list.currentRow() + _STEPS.get(event.key(), 0)) < len(self.found):
            self.list.setCurrentRow(place)

    def _list(self, query: str) -> None:
        self.list.clear()
        if not query.strip():
            self.found = [pages.sections_of(page)[0] for page in pages.listed(language())]
            self.list.addItems([section.name for section in self.found])
            return
        self.found = pages.search(query, language())
        self.list.addItems([s.name for s in self.found] or [tr("Nothing has all of those words.")])
        self.list.setCurrentRow(0)

    def _turn_to(self, place: int) -> None:
        if 0 <= place < len(self.found):
            self._visit(self.found[place].page, pages.anchor_of(self.found[place].heading))

    def _follow(self, link: QUrl) -> None:
        if link.scheme() == "https":
            QDesktopServices.openUrl(link)
            return
        page = (self.view.page.parent / link.path()).resolve() if link.path() else self.view.page
        if page.suffix == ".md" and page.is_file():
            self._visit(pages.in_language(page, language()), link.fragment())

    def _visit(self, page: Path, anchor: str) -> None:
        if self._visited[-1:] != [(page, anchor)]:
            self._visited.append((page, anchor))
        self.back.setEnabled(len(self._visited) > 1)
        self.view.show_page(page, anchor, pages.words_of(self.query.text()))
        listed = [section.page for section in self.found]
        if not self.query.text() and page in listed:
            self.list.blockSignals(True)
            self.list.setCurrentRow(listed.index(page))
            self.list.blockSignals(False)

    def _go_back(self) -> None:
        self._visited.pop()
        self._visit(*self._visited[-1])
