"""macOS has other keys. The system is pretended: only our own choices are tried here."""

from types import SimpleNamespace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence

from engine.messages.commands import Cancel
from terminal.look import keys, words
from terminal.widgets.table import Table
from tests.kit import order
from tests.terminal.hands import cells, click_row, spot


@pytest.fixture
def system(request, monkeypatch):
    monkeypatch.setattr(keys, "sys", SimpleNamespace(platform=request.param))
    yield request.param
    words._translate.cache_clear()


def on(*systems):
    return pytest.mark.parametrize("system", systems, indirect=True)


@on("darwin")
def test_a_mac_is_left_its_own_keys_and_f1_says_command(system, window):
    bound = {key.toString(): a for a in window.findChildren(QAction) for key in a.shortcuts()}
    assert bound.keys().isdisjoint({"Ctrl+M", "Ctrl+H", "Ctrl+W", "Ctrl+Space", "F11"})
    assert bound["Ctrl+Shift+L"].text() == "Course…"
    assert bound["Ctrl+Shift+M"].text() == "Bookmark this moment…"
    bound["F1"].trigger()
    (table,) = [
        t for t in window.findChildren(Table) if t.window().windowTitle().startswith("Keys")
    ]
    listed = dict(cells(table, "Action", "Keys"))
    assert listed["Quit"] == "Command+Q" and listed["Zoom in"] == "Command++"
    assert listed["Tables: filter, copy"] == "Command+F  Command+C"
    assert not [key for key in listed.values() if "Ctrl" in key]


@on("darwin")
@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("Ctrl+J plays the next step.", "Command+J plays the next step."),
        ("Ctrl+Jで進み、F11で選びます", "Command+Jで進み、Command+Shift+Lで選びます"),
        ("Enter  Del", "Enter  Delete"),
        ("Delay, Delta and Alternatives", "Delay, Delta and Alternatives"),
    ],
)
def test_a_sentence_names_the_keys_of_a_mac(system, text, named):
    assert keys.name_keys(text) == named


@on("darwin", "win32")
def test_backspace_cancels_only_on_a_mac_and_only_once_when_held(system, window, hand, sent):
    view = window.ladders.first.view
    for name, price in (("a", 64980), ("b", 64980), ("c", 64990)):
        window.seat.supervising.send(order("ALPHA", name, "buy", 1, price))
    hand.click(view, spot(view, "price", 64990))
    hand.hold(Qt.Key.Key_Backspace)
    table = window.show_panel("orders").findChild(Table)
    click_row(table, 1)
    hand.hold(Qt.Key.Key_Backspace)
    cancelled = [command.id for command in sent if isinstance(command, Cancel)]
    assert cancelled == (["c", "b"] if system == "darwin" else [])


def test_no_key_has_two_meanings(window):
    """Qt would then do neither, and the order being typed would go without its term."""
    keys = [key for action in window.findChildren(QAction) for key in action.shortcuts()]
    keys += [QKeySequence.mnemonic(menu.text()) for menu in window.menuBar().actions()]
    names = [key.toString() for key in keys if not key.isEmpty()]
    assert len(names) > 40 and not {name for name in names if names.count(name) > 1}
