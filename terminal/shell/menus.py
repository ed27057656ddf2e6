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
    window.menuBar().setCornerWidget(DeskPlate(window.seat, window))
    window.add_action(
        "help", tr("Find a command or a page") + "…", lambda: _find(window), "Ctrl+Shift+P"
    )
    window.add_action("help", tr("Keys and mouse"), lambda: _show_keys(window), "F1")
    window.add_action("help", tr("About Kitahama"), lambda: show_about(window))
    for menu in window.menus.values():
        menu.menuAction().setVisible(not menu.isEmpty())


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

    menu, others = window.menus["file"], window.menus["file"].actions()
    if window.role == Role.OWNER:
        first = [
            window.add_action(menu, tr("New market…"), ask_market, "Ctrl+N"),
            window.add_action(menu, tr("Open…"), ask_file, "Ctrl+O"),
        ]
        menu.insertActions(others[0], first)
    menu.addSeparator()
    window.add_action(menu, tr("Quit"), lambda: window.before_leaving(shell.quit), "Ctrl+Q")


def _clock_menu(window: Workspace, bar: SessionBar) -> None:
    window.menus["clock"].addSeparator()
    repeatable(
        window.add_action("clock", tr("Pause or go on"), bar.toggle_pause, "Ctrl+P")
    ).setAutoRepeat(False)
    repeatable(window.add_action("clock", tr("Faster"), lambda: bar.change_speed(1), "Ctrl+]"))
    repeatable(window.add_action("clock", tr("Slower"), lambda: bar.change_speed(-1), "Ctrl+["))
    window.add_action("clock", tr("Next phase"), bar.next_phase, "F8")
    window.add_action("clock", tr("Go to a time…"), bar.ask_time, "Ctrl+G")


def _view_menu(window: Workspace, shell: Shell) -> None:
    menu, settings, seat = window.menus["view"], window.settings, window.seat

    def change(name: str, value: object) -> None:
        setattr(settings, name, value)
        apply_theme(settings)
        for each in window.terminal.windows:
            each.bridge.redraw()

    def toggle(name: str) -> None:
        change(name, not getattr(settings, name))

    def zoom(to: int) -> None:
        change("zoom", min(max(to, ZOOMS[0]), ZOOMS[-1]))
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

    panels = menu.addMenu(tr("Panels"))
    for name, dock in window.docks.all.items():
        shown = window.add_action(panels, dock.heading, partial(toggle_panel, name))
        shown.setCheckable(True)
        shown.setProperty("panel", name)
        panels.aboutToShow.connect(
            lambda shown=shown, dock=dock: shown.setChecked(not dock.isHidden())
        )
    window.add_action(
        menu, tr("Another ladder"), lambda: window.ladders.open(seat.symbol), "Ctrl+L"
    )
    if window.role >= Role.INSTRUCTOR:
        repeatable(
            window.add_action(
                menu, tr("Switch to the next desk"), lambda: seat.sit_at(next_desk()), "Ctrl+D"
            )
        ).setAutoRepeat(False)
        window.add_action(
            menu,
            tr("Second window, on the next desk"),
            lambda: shell.open_window(next_desk()),
            "Ctrl+Shift+D",
        )
    menu.addSeparator()
    themes = {"dark": tr("Dark"), "light": tr("Light")}
    _choices(
        window, menu.addMenu(tr("Theme")), themes, settings.theme, lambda v: change("theme", v)
    )
    colours = {"japanese": tr("Buy red, sell blue"), "western": tr("Buy green, sell red")}
    _choices(
        window,
        menu.addMenu(tr("Colours")),
        colours,
        settings.colours,
        lambda v: change("colours", v),
    )
    languages = {"en": "English", "ja": "日本語"}
    _choices(
        window,
        menu.addMenu("Language / 言語" if language() == "ja" else "Language"),
        languages,
        language(),
        shell.change_language,
    )
    for name, text in (("mirror", tr("Buy on the left")), ("confirm", tr("Confirm ladder clicks"))):
        action = window.add_action(menu, text, partial(toggle, name))
        action.setCheckable(True)
        menu.aboutToShow.connect(
            lambda action=action, name=name: action.setChecked(getattr(settings, name))
        )
    menu.addSeparator()
    repeatable(
        window.add_action(
            menu, tr("Zoom in"), lambda: zoom(settings.zoom + ZOOMS.step), "Ctrl++ Ctrl+="
        )
    )
    repeatable(
        window.add_action(menu, tr("Zoom out"), lambda: zoom(settings.zoom - ZOOMS.step), "Ctrl+-")
    )
    window.add_action(menu, tr("Actual size"), lambda: zoom(100), "Ctrl+0")
    window.add_action(menu, tr("Reset the layout"), reset)


def _choices(
    window: Workspace,
    menu: QMenu,
    texts: dict[str, str],
    chosen: str,
    choose: Callable[[str], None],
) -> None:
    group = QActionGroup(menu)
    for value, text in texts.items():
        action = window.add_action(menu, text, partial(choose, value))
        action.setCheckable(True)
        action.setChecked(value == chosen)
        group.addAction(action)


def _find(window: Workspace) -> None:
    from terminal.shell.finder import Finder  # late, for a quick start

    Finder(window).open()


def _show_keys(window: Workspace) -> None:
    actions = [action for action in window.findChildren(QAction) if not action.shortcut().isEmpty()]
    keys = [(tr(text), tr(gesture)) for text, gesture in _MOUSE]
    keys += [(action.text().rstrip("…"), action.shortcut().toString()) for action in actions]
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
