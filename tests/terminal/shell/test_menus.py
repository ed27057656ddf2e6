from PySide6.QtGui import QAction

from terminal.workspace.menus import MENUS, Item, Menu

ENTRIES = [entry for entries in MENUS.values() for entry in entries if entry]


def test_no_name_or_text_is_listed_twice():
    for kind in (Item, Menu):
        names = [entry.name for entry in (*MENUS, *ENTRIES) if isinstance(entry, kind)]
        assert len(set(names)) == len(names)
    assert len({entry.text for entry in ENTRIES}) == len(ENTRIES)


def test_a_feature_offers_every_item_but_those_of_a_class_under_way(window):
    shown = {action.text() for action in window.findChildren(QAction) if action.isVisible()}
    hidden = {entry.name for entry in ENTRIES if entry.text not in shown}
    assert hidden == {"class_board", "class_messages", "class_record", "leave_class"}
