"""The menu items that belong to no one feature: files, the clock, the view and the keys."""

from collections.abc import Callable
from functools import partial
from typing import Final, Protocol

from PySide6.QtCore import QSize, QTimer
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from terminal.look.keys import name_keys
from terminal.look.settings import ZOOMS
from terminal.look.theme import apply_theme
from terminal.look.words import language, later, tr
from terminal.shell.about import show_about
from terminal.shell.desk_plate import DeskPlate
from terminal.shell.session_bar import SessionBar
from terminal.widgets.dialogs import choose_file, show_tool
from terminal.widgets.intent import repeatable
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.workspace import Role, Workspace

_MOUSE: Final = (
    (later("Ladder: buy or sell"), later("Click under BUY or SELL")),
    (later("Ladder: place a stop"), later("Shift and click")),
    (later("Ladder: other stops, and brackets"), later("Right click")),
    (later("Ladder: move your order"), later("Drag it to a price")),
    (later("Ladder: cancel your order"), later("Click it")),
    (later("Ladder: fill in the ticket"), later("Click a price")),
    (later("Ladder: go to what is out of sight"), later("Click ▲ or ▼")),
    (later("Ladder: scroll"), later("Wheel")),
    (later("Ticket: step the field that has the focus"), later("Wheel")),
    (later("Orders: amend"), later("Double click")),
    (later("Tables: sort"), later("Click a heading")),
    (later("Tables: menu"), later("Right click")),
    (later("Panels: move or float"), later("Drag the tab")),
)
_PANEL_KEYS: Final = (
    (later("Ladder: move the cursor"), "↑ ↓ PgUp PgDn"),
    (later("Ladder: buy or sell at the cursor"), "B  S"),
    (later("Ladder: a stop at the cursor"), "Shift+B  Shift+S"),
    (later("Ladder: cancel your order at the cursor"), "Del"),
    (later("Ladder: recentre"), "Space"),
    (later("Ladder: confirm or dismiss"), "Enter  Esc"),
    (later("Ticket: step the price or quantity"), "↑ ↓ PgUp PgDn"),
    (later("Ticket: send"), "Enter"),
    (later("Ticket: say no, or stop amending"), "Esc"),
    (later("Orders: amend or cancel the selected"), "Enter  Del"),
    (later("Tables: filter, copy"), "Ctrl+F  Ctrl+C"),
    (later("Tables: more, such as export"), "Shift+F10"),
)


class Shell(Protocol):
    """What the menus ask of the application."""

    def open_window(self, desk: str) -> object: ...

    def change_language(self, language: str) -> None: ...

    def quit(self) -> None: ...


def install(window: Workspace, bar: SessionBar, shell: Shell) -> None:
    _file_menu(window, shell)
    if window.role >= Role.INSTRUCTOR:
        _clock_menu(window, bar)
    _view_menu(window, shell)
    _settings_menu(window, shell)
    window.menuBar().setCornerWidget(DeskPlate(window.seat, window))
    window.offer("find", lambda: _find(window))
    window.offer("keys", lambda: _show_keys(window))
    window.offer("about", lambda: show_about(window))


def _file_menu(window: Workspace, shell: Shell) -> None:
    def ask_file() -> None:
        known = tr("Sessions, scenarios, drills, JPX files and bars")
        filters = [
            f"{known} (*.kitahama *.yaml *.yml *.json *.csv *.txt *.xlsx *.toml)",
            tr("All files") + " (*)",
        ]
        choose_file(window, tr("Open a file"), filters, window.open_file)

    def ask_market() -> None:
        from terminal.panels.testing.market_form import MarketForm

        MarketForm(window).open()

    if window.role == Role.OWNER:
        window.offer("new_market", ask_market)
        window.offer("open", ask_file)
    window.offer("quit", lambda: window.before_leaving(shell.quit))


def _clock_menu(window: Workspace, bar: SessionBar) -> None:
    repeatable(window.offer("pause", bar.toggle_pause)).setAutoRepeat(False)
    repeatable(window.offer("faster", lambda: bar.change_speed(1)))
    repeatable(window.offer("slower", lambda: bar.change_speed(-1)))
    window.offer("next_phase", bar.next_phase)
    window.offer("go_to_time", bar.ask_time)


def _change(window: Workspace, setting: str, value: object) -> None:
    setattr(window.settings, setting, value)
    apply_theme(window.settings)
    for each in window.terminal.windows:
        each.bridge.redraw()


def _view_menu(window: Workspace, shell: Shell) -> None:
    settings, seat = window.settings, window.seat

    def zoom(to: int) -> None:
        _change(window, "zoom", min(max(to, ZOOMS[0]), ZOOMS[-1]))
        QTimer.singleShot(0, window, window.docks.fit)  # once the panels have their new sizes

    def next_desk() -> str:
        desks = seat.rules.desks
        return desks[(desks.index(seat.desk) + 1) % len(desks)]

    def toggle_panel(name: str) -> None:
        if window.docks.all[name].isHidden():
            window.show_panel(name)
        else:
            window.docks.all[name].hide()

    def reset() -> None:
        window.ladders.open_all(window.ladders.for_width(window.width()))
        window.docks.arrange()

    panels = window.offer_menu("panels")
    for name, dock in window.docks.all.items():
        shown = window.add_action(panels, dock.heading, partial(toggle_panel, name))
        shown.setCheckable(True)
        shown.setProperty("panel", name)
        panels.aboutToShow.connect(
            lambda shown=shown, dock=dock: shown.setChecked(not dock.isHidden())
        )
    window.offer("another_ladder", lambda: window.ladders.open(seat.symbol))
    if window.role >= Role.INSTRUCTOR:
        repeatable(window.offer("next_desk", lambda: seat.sit_at(next_desk()))).setAutoRepeat(False)
        window.offer("second_window", lambda: shell.open_window(next_desk()))
    repeatable(window.offer("zoom_in", lambda: zoom(settings.zoom + ZOOMS.step)))
    repeatable(window.offer("zoom_out", lambda: zoom(settings.zoom - ZOOMS.step)))
    window.offer("actual_size", lambda: zoom(100))
    window.offer("reset_layout", reset)


def _settings_menu(window: Workspace, shell: Shell) -> None:
    settings = window.settings

    def toggle(name: str) -> None:
        _change(window, name, not getattr(settings, name))

    _choices(
        window, "language", {"en": "English", "ja": "日本語"}, language(), shell.change_language
    )
    if language() == "ja":  # for someone who cannot read it
        window.menus["language"].setTitle("Language / 言語")
    themes = {"dark": tr("Dark"), "light": tr("Light")}
    colours = {"japanese": tr("Buy red, sell blue"), "western": tr("Buy green, sell red")}
    for name, texts in (("theme", themes), ("colours", colours)):
        _choices(window, name, texts, getattr(settings, name), partial(_change, window, name))
    for name in ("mirror", "confirm"):
        action = window.offer(name, partial(toggle, name))
        action.setCheckable(True)
        window.menus["settings"].aboutToShow.connect(
            lambda action=action, name=name: action.setChecked(getattr(settings, name))
        )


def _choices(
    window: Workspace, name: str, texts: dict[str, str], chosen: str, choose: Callable[[str], None]
) -> None:
    menu = window.offer_menu(name)
    group = QActionGroup(menu)
    for value, text in texts.items():
        action = window.add_action(menu, text, partial(choose, value))
        action.setCheckable(True)
        action.setChecked(value == chosen)
        group.addAction(action)


def _find(window: Workspace) -> None:
    from terminal.shell.finder import Finder  # late, for a quick start

    Finder(window).open()


def _named(action: QAction) -> str:
    """With the heading of its list, if it is in one."""
    menu, text = action.parent(), action.text().rstrip("…")
    if isinstance(menu, QMenu) and isinstance(menu.parent(), QMenu):
        return f"{menu.title()} › {text}"
    return text


def _show_keys(window: Workspace) -> None:
    actions = [
        action
        for action in window.findChildren(QAction)
        if not action.shortcut().isEmpty() and action.isVisible()
    ]
    keys = [(tr(text), tr(gesture)) for text, gesture in _MOUSE]
    keys += [(_named(action), action.shortcut().toString()) for action in actions]
    keys += [(tr(text), key) for text, key in _PANEL_KEYS]
    columns: list[Column[tuple[str, str]]] = [
        Column("Action", lambda row: row[0], 42),
        Column("Keys", lambda row: name_keys(row[1]), 18),
    ]
    table = Table(columns, lambda: keys, "")
    table.refresh()
    unit = table.font().pixelSize()
    height = min(52 * unit, window.height() - 8 * unit)
    show_tool(window, tr("Keys and mouse"), table, QSize(46 * unit, height))
