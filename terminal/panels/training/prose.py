"""A view of running text, and the pieces of HTML from which its pages are made."""

from collections.abc import Callable
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QTextBrowser

from engine.basics.why import Source
from engine.views.limits import DESK_CONTROL
from terminal.common.tones import MARK_TONES
from terminal.look.citations import cite
from terminal.look.theme import colour
from terminal.look.words import language, title, tr

if TYPE_CHECKING:
    from engine.training.lessons import Text


def worded(text: "Text") -> str:
    return text.to(language())


def minutes_text(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(int(seconds), 60))


def toned(text: str, tone: str = "text", bold: bool = False) -> str:
    """All that a file or a user wrote comes through here, and so is never markup."""
    style = f"color:{colour(tone).name()}" + (";font-weight:bold" if bold else "")
    return f'<span style="{style}">{escape(text)}</span>'.replace("\n", "<br>")


def paragraph(*spans: str) -> str:
    return f'<p style="margin:0 0 7px 0">{" ".join(filter(None, spans))}</p>' if any(spans) else ""


def cited(source: Source) -> str:
    if not source.cite:
        return ""
    if source == DESK_CONTROL:
        return toned(f"[{tr('Desk control')}]", "accent")
    return toned(f"[{title(source.mark)}: {cite(source.cite)}]", MARK_TONES[source.mark])


class Prose(QTextBrowser):
    """Its colours are in its HTML, so it writes the page again when the theme changes."""

    def __init__(self, write: Callable[[], str]) -> None:
        super().__init__()
        self._write, self._page = write, ""
        self.setTabChangesFocus(True)

    def refresh(self) -> bool:
        """True if the page has changed."""
        if (page := self._write()) == self._page:
            return False
        self._page = page
        self.setHtml(page)
        return True

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.refresh()


def trainee_text(name: str) -> str:
    return name or tr("Trainee")
