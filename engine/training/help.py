"""The help: topics, a glossary, and a search over both in either language."""

from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.text import plain
from engine.basics.why import Source
from engine.scenario.nodes import read_nodes
from engine.scenario.tree import Node
from engine.training.lessons import Text
from engine.training.parts import MARKS, Fields, read_text
from resources import FOLDER

_TO_HIRAGANA: Final = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}


class Point(NamedTuple):
    """One statement, which has its own mark so that no assumption passes for a rule."""

    says: Text
    source: Source


class Article(NamedTuple):
    title: Text
    points: list[Point]
    reading: str | None = None  # in kana; only a term of the glossary has one

    def rank(self, words: list[str]) -> int | None:
        """Lower is better; None unless every word is there."""
        names = [_folded(name) for name in (*self.title, self.reading or "")]
        if " ".join(words) in names:
            return 0
        title = " ".join(names)
        if all(word in title for word in words):
            return 1
        body = _folded(" ".join(" ".join((*p.says, p.source.cite)) for p in self.points))
        return 2 if all(word in title or word in body for word in words) else None


def _folded(text: str) -> str:
    return plain(text).casefold().translate(_TO_HIRAGANA)


def search(articles: list[Article], query: str) -> list[Article]:
    """Ignores case, width and the kind of kana. With no words, everything is found."""
    if not (words := _folded(query).split()):
        return articles
    ranked = [(rank, article) for article in articles if (rank := article.rank(words)) is not None]
    return [article for _, article in sorted(ranked, key=lambda pair: pair[0])]


def read_help(folder: Path = FOLDER / "help") -> list[Article]:
    topics, terms = (read_nodes(folder / name).items() for name in ("topics.yaml", "glossary.yaml"))
    return [*map(_topic, topics), *map(_term, terms)]


def _point(fields: Fields) -> Point:
    return Point(Text(*(fields[name].text() for name in Text._fields)), fields.source())


def _topic(node: Node) -> Article:
    fields = Fields(node, "title", "points")
    points = [_point(Fields(point, *Text._fields, *MARKS)) for point in fields.some("points")]
    return Article(read_text(fields["title"]), points)


def _term(node: Node) -> Article:
    fields = Fields(node, "term", *Text._fields, *MARKS)
    en, ja, reading = (name.text() for name in fields["term"].items())
    return Article(Text(en, ja), [_point(fields)], reading)
