"""The help and the glossary, searched as one."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QWidget

from engine.training.help import Article, Point, read_help, search
from terminal.look.citations import cite
from terminal.look.words import kana_order, language, tr
from terminal.panels.training.prose import Prose, cited, paragraph, toned, worded
from terminal.widgets.basics import column, row


def _name(article: Article) -> str:
    """A term of the glossary is named in both languages."""
    en, ja = article.title
    if article.reading is None:
        return worded(article.title)
    return f"{ja} · {en}" if language() == "ja" else f"{en} · {ja}"


def _in_reading_order(articles: list[Article]) -> list[Article]:
    """The topics as written, then the terms: in Japanese, in the order of their kana."""
    if language() != "ja":
        return articles
    return sorted(articles, key=lambda article: kana_order(article.reading or ""))


def _with_local_citations(article: Article) -> Article:
    points = [
        Point(says, source._replace(cite=cite(source.cite))) for says, source in article.points
    ]
    return article._replace(points=points)


class HelpWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.found = self.articles = _in_reading_order(read_help())
        self.query = QLineEdit(
            placeholderText=tr("Search, in English or Japanese"), clearButtonEnabled=True
        )
        self.list, self.page = QListWidget(), Prose(self._write)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.page.document().setDocumentMargin(12)
        self.query.textChanged.connect(self._search)
        self.list.currentRowChanged.connect(self.page.refresh)
        both = row(self.list, self.page)
        both.setStretch(0, 2)
        both.setStretch(1, 3)
        self.setLayout(column(self.query, both, margin=8))
        self.setWindowTitle(tr("Glossary and tips"))
        unit = self.font().pixelSize()
        self.resize(72 * unit, min(46 * unit, parent.height()))
        self._search("")

    def open(self) -> None:
        self.show()
        self.raise_()
        self.activateWindow()
        self.query.setFocus()
        self.query.selectAll()

    def _search(self, query: str) -> None:
        self.list.clear()
        self.found = search(self.articles, query) or search(
            list(map(_with_local_citations, self.articles)), query
        )
        self.list.addItems([_name(article) for article in self.found])
        self.list.setCurrentRow(0)
        self.page.refresh()

    def _write(self) -> str:
        if not 0 <= self.list.currentRow() < self.list.count():
            return paragraph(toned(tr("Nothing has all of those words."), "dim"))
        article = self.found[self.list.currentRow()]
        page = f"<h3>{toned(_name(article))}</h3>"
        for says, source in article.points:
            page += paragraph(toned(worded(says)), cited(source))
            if article.reading:
                page += paragraph(toned(says.en if language() == "ja" else says.ja, "dim"))
        return page + (paragraph(toned(article.reading, "dim")) if article.reading else "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows work the list from the search field."""
        steps: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}
        if event.key() == Qt.Key.Key_Escape:
            self.close()
        elif 0 <= (place := self.list.currentRow() + steps.get(event.key(), 0)) < self.list.count():
            self.list.setCurrentRow(place)
