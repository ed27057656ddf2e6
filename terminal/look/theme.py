"""Colours and the font. Colour is used only where it means something."""

import tomllib
from functools import cache
from string import Template
from typing import Final

from PySide6.QtGui import QColor, QFont, QIcon, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

import resources
from terminal.look.settings import Settings
from terminal.look.words import language

_FOLDER: Final = resources.FOLDER / "themes"
_LATIN: Final = [
    "Inter",
    "Segoe UI",
    "Helvetica Neue",
    "Noto Sans",
    "Roboto",
    "Liberation Sans",
    "DejaVu Sans",
]
_JAPANESE: Final = ["Yu Gothic UI", "Hiragino Sans", "Noto Sans CJK JP", "Noto Sans JP"]
_PIXELS: Final = 12
_DESK_COLOURS: Final = 6

_ROLES: Final = {
    QPalette.ColorRole.Window: "window",
    QPalette.ColorRole.WindowText: "text",
    QPalette.ColorRole.Base: "panel",
    QPalette.ColorRole.AlternateBase: "stripe",
    QPalette.ColorRole.Text: "text",
    QPalette.ColorRole.PlaceholderText: "dim",
    QPalette.ColorRole.ButtonText: "text",
    QPalette.ColorRole.Highlight: "selection",
    QPalette.ColorRole.HighlightedText: "text",
    QPalette.ColorRole.Link: "accent",
    QPalette.ColorRole.Accent: "accent",
}

_colours: dict[str, QColor] = {}


@cache
def colour(name: str, alpha: int = 255) -> QColor:
    """A name of resources/themes, or one of buy, sell, good and bad."""
    found = QColor(_colours[name])
    found.setAlpha(alpha)
    return found


def tone_of(change: float | None) -> str | None:
    """A rise has the buyers' colour, and a fall the sellers'."""
    return None if not change else "buy" if change > 0 else "sell"


def desk_tone(place: int) -> str:
    """The colour of the desk at that place among the desks. None is a side's colour."""
    return f"desk_{place % _DESK_COLOURS + 1}"


def apply_theme(settings: Settings) -> None:
    names: dict[str, str] = tomllib.loads((_FOLDER / f"{settings.theme}.toml").read_text("utf-8"))
    buy, sell = ("red", "blue") if settings.colours == "japanese" else ("green", "red")
    names |= {"buy": names[buy], "sell": names[sell], "good": names["green"], "bad": names["red"]}
    _colours.update({name: QColor(value) for name, value in names.items()})
    colour.cache_clear()

    palette = QPalette(colour("raised"), colour("window"))
    for role, name in _ROLES.items():
        palette.setColor(role, colour(name))
        if name == "text":
            palette.setColor(QPalette.ColorGroup.Disabled, role, colour("dim"))
    font = QFont(_JAPANESE + _LATIN if language() == "ja" else _LATIN + _JAPANESE)
    font.setPixelSize(round(_PIXELS * settings.zoom / 100))
    font.setFeature(QFont.Tag("tnum"), 1)  # digits of one width

    application = QApplication.instance()
    assert isinstance(application, QApplication)
    sheet = Template((_FOLDER / "style.qss").read_text("utf-8")).substitute(names)
    if not application.styleSheet():
        # The first sheet brings back the system's own fonts for menus, tables and message boxes,
        # so it must come before ours is set.
        application.setStyleSheet(sheet)
        application.setWindowIcon(QIcon(QPixmap(resources.FOLDER / "icon.svg")))
    application.setPalette(palette)
    application.setFont(font)
    application.setStyleSheet(sheet)
