"""The manual's pages as text: where they are, their sections, and a search over them."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

import resources
from engine.basics.text import plain

CONTENTS: Final = "README.md"
_BUILT: Final = resources.FOLDER / "manual"  # where a build puts the pages
_LINK: Final = re.compile(r"\[([^]]*)]\(([^)\s]+)\)")
_HEADING: Final = re.compile(r"^```.*?^```|^#+ ([^\n]+)", re.M | re.S)  # but none within code


class Section(NamedTuple):
    page: Path
    title: str  # the page's
    heading: str
    text: str

    @property
    def name(self) -> str:
        return self.title if self.heading == self.title else f"{self.title} › {self.heading}"


def folder() -> Path:
    return (_BUILT if (_BUILT / CONTENTS).exists() else resources.FOLDER.parent / "docs").resolve()


def in_language(page: Path, language: str) -> Path:
    """A page that has no translation is shown in English."""
    translated = page.with_suffix(f".{language}.md")
    return translated if translated.exists() else page


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@cache
def listed(language: str) -> list[Path]:
    """The contents, and then each page that they lead to."""
    contents = in_language(folder() / CONTENTS, language)
    targets = (target.partition("#")[0] for _, target in _LINK.findall(contents.read_text("utf-8")))
    pages = (in_language(folder() / name, language) for name in targets if name.endswith(".md"))
    return list(dict.fromkeys([contents, *pages]))


@cache
def sections_of(page: Path) -> list[Section]:
    text = page.read_text("utf-8")
    heads = [found for found in _HEADING.finditer(text) if found[1]]
    ends = [*(head.start() for head in heads[1:]), len(text)]
    names = [head[1].replace("`", "") for head in heads]
    return [
        Section(page, names[0], name, _LINK.sub(r"\1", text[head.end() : end]))
        for name, head, end in zip(names, heads, ends, strict=True)
    ]


def words_of(query: str) -> list[str]:
    return plain(query).casefold().split()


def search(query: str, language: str) -> list[Section]:
    """The sections that have all of its words, those that have them in a heading first."""
    words = words_of(query)
    found = [
        section
        for page in listed(language)
        for section in sections_of(page)
        if all(word in f"{section.name} {section.text}".casefold() for word in words)
    ]
    return sorted(found, key=lambda section: -sum(w in section.heading.casefold() for w in words))


def page_about(modules: Iterable[str]) -> str:
    """For the first of these that the manual tells of, a page with perhaps a `#section`."""
    subjects: dict[str, str] = tomllib.loads((_BUILT / "subjects.toml").read_text("utf-8"))
    for module in modules:
        if names := [name for name in subjects if f"{module}.".startswith(f"terminal.{name}.")]:
            return subjects[max(names, key=len)]
    return CONTENTS
