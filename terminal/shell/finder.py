"""One box that finds any command or page by typing."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Final, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QHeaderView, QLineEdit, QMenu, QTreeWidget, QTreeWidgetItem

from engine.basics.text import plain
from terminal.look.keys import name_keys
from terminal.look.theme import colour
from terminal.look.words import language, tr
from terminal.manual import pages
from terminal.shell.help import open_manual
from terminal.widgets.basics import column
from terminal.workspace import Role, Workspace

_MOST_PAGES: Final = 12
_STEPS: Final[dict[int, int]] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class Destination(NamedTuple):
    name: str
    place: str  # where it is otherwise found
    keys: str
    go: Callable[[], object]
    acts: bool = False  # on the market


def _bare(text: str) -> str:
    """Without the mark of a menu's key."""
    return text.replace("&&", "\0").partition("(&")[0].replace("&", "").replace("\0", "&")


def _items(menu: QMenu, place: str, submenus: dict[object, QMenu]) -> Iterator[Destination]:
    for action in menu.actions():
        if not action.isEnabled() or not action.isVisible() or action.isSeparator():
            continue
        if submenu := submenus.get(action):
            yield from _items(submenu, f"{place} › {_bare(action.text())}", submenus)
        elif action.property("panel") is None:
            keys = name_keys(action.shortcut().toString())
            acts = bool(action.property("acts") or menu.property("acts"))
            yield Destination(_bare(action.text()), place, keys, action.trigger, acts)


def destinations(window: Workspace) -> Iterator[Destination]:
    submenus: dict[object, QMenu] = {m.menuAction(): m for m in window.findChildren(QMenu)}
    for heading in window.menuBar().actions():
        yield from _items(submenus[heading], _bare(heading.text()), submenus)
    for name, dock in window.docks.all.items():
        yield Destination(dock.heading, tr("Panels"), "", partial(window.show_panel, name))
    console = window.console
    for page in range(console.list.count() if window.role >= Role.INSTRUCTOR else 0):
        name = console.list.item(page).text()
        yield Destination(name, console.windowTitle(), "", partial(console.open, page))


class Finder(QDialog):
    """Nothing is chosen until something is typed, and what acts on the market takes a second
    Enter. So “cancel” and Enter cannot cancel every order."""

    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._window, self._commands = window, list(destinations(window))
        self.found: list[Destination] = []
        self.query = QLineEdit(placeholderText=tr("A command, a panel or a word of the manual"))
        self.list = QTreeWidget(columnCount=3)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.query.textChanged.connect(self._find)
        self.query.returnPressed.connect(self._go)
        self.list.clicked.connect(self._go)
        self.setLayout(column(self.query, self.list, margin=8))
        self.setWindowTitle(tr("Find a command or a page"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(54 * window.font().pixelSize(), 28 * window.font().pixelSize())
        self._find("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        place = self.list.currentIndex().row() + _STEPS.get(event.key(), 0)
        if event.key() not in _STEPS:
            super().keyPressEvent(event)
        elif item := self.list.topLevelItem(place):
            self.list.setCurrentItem(item)

    def _find(self, query: str) -> None:
        words = pages.words_of(query)

        def has_all(text: str) -> bool:
            return all(word in plain(text).casefold() for word in words)

        commands = [one for one in self._commands if has_all(f"{one.name} {one.place}")]
        self.found = sorted(commands, key=lambda one: (not has_all(one.name), one.acts))
        for section in pages.search(query, language())[:_MOST_PAGES] if words else ():
            page = section.page.relative_to(pages.folder()).as_posix()
            read = partial(open_manual, self._window, f"{page}#{pages.anchor_of(section.heading)}")
            self.found.append(Destination(section.name, tr("Manual"), "", read))
        self.list.clear()
        for one in self.found:
            self.list.addTopLevelItem(item := QTreeWidgetItem(list(one[:3])))
            for place in (1, 2):
                item.setForeground(place, colour("dim"))
        if words and (first := self.list.topLevelItem(0)) and not self.found[0].acts:
            self.list.setCurrentItem(first)

    def _go(self) -> None:
        if (place := self.list.currentIndex().row()) >= 0:
            self.accept()
            self.found[place].go()
        elif self.query.text().strip() and (first := self.list.topLevelItem(0)):
            first.setText(1, tr("This acts at once. Enter again does it."))
            first.setForeground(1, colour("warning"))
            self.list.setCurrentItem(first)
