"""Every menu and item, in order, with its words and its keys. Features supply what each does."""

from typing import Final, NamedTuple

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar

from terminal.look.keys import shortcuts
from terminal.look.words import later, tr


class Item(NamedTuple):
    name: str
    text: str
    keys: str = ""
    acts: bool = False  # on the market, at once and for good


class Menu(NamedTuple):
    name: str
    text: str
    acts: bool = False  # as all its items do


# None draws a line. A menu inside a menu is a list that its feature fills.
MENUS: Final[dict[Menu, tuple[Item | Menu | None, ...]]] = {
    Menu("file", later("&File")): (
        Item("new_market", later("New market…"), "Ctrl+N"),
        Item("own_rules", later("New market with own rules…")),
        Item("built_in_rules", later("New market with the built-in rules")),
        None,
        Item("open", later("Open…"), "Ctrl+O"),
        Menu("recent", later("Open recent")),
        None,
        Item("save", later("Save the session as…"), "Ctrl+S"),
        Item("save_copy", later("Save a copy to send or keep…"), "Ctrl+Shift+S"),
        None,
        Item("audit_trail", later("Export the audit trail…")),
        Item("desk_trail", later("Export this desk's audit trail…")),
        None,
        Item("quit", later("Quit"), "Ctrl+Q"),
    ),
    Menu("trade", later("T&rade")): (
        Item("buy", later("Buy ticket"), "F2"),
        Item("sell", later("Sell ticket"), "F3"),
        Item("jnet", later("J-NET ticket"), "F6"),
        Menu("terms", later("Set on the ticket")),
        None,
        Item("go_to_ladder", later("Go to the ladder"), "F4"),
        Item("go_to_orders", later("Go to the orders"), "F5"),
        Item("filter", later("Filter a table"), "Ctrl+F"),
        None,
        Item("order_file", later("Orders from a file…")),
        Item("paste_orders", later("Paste orders…"), "Ctrl+Shift+V"),
        None,
        Item("give_up", later("Give-up inbox"), "F7"),
        Item("accounts", later("Customers' accounts"), "Ctrl+Shift+A"),
        Item("back_office", later("Back office"), "Ctrl+Shift+B"),
        Item("limits", later("Desk limits")),
        None,
        Item("cancel_all", later("Cancel all my orders"), "Ctrl+Shift+X", acts=True),
        Item("kill", later("Kill switch: cancel all and stop"), "F10", acts=True),
    ),
    Menu("clock", later("&Clock")): (
        Item("pause", later("Pause or resume"), "Ctrl+P"),
        Item("faster", later("Faster"), "Ctrl+]"),
        Item("slower", later("Slower"), "Ctrl+["),
        None,
        Item("next_phase", later("Next phase"), "F8", acts=True),
        Item("go_to_time", later("Go to a time…"), "Ctrl+G"),
        Item("next_step", later("Next step of the scenario"), "Ctrl+J"),
        None,
        Item("rewind", later("Rewind, or back to live"), "Ctrl+R"),
        Item("rewind_to_message", later("Rewind to the selected message"), "Ctrl+Shift+R"),
        Item("previous_event", later("Previous event"), "Alt+Left"),
        Item("next_event", later("Next event"), "Alt+Right"),
        None,
        Item("bookmark", later("Bookmark this moment…"), "Ctrl+M"),
        Menu("bookmarks", later("Bookmarks")),
    ),
    Menu("view", later("&View")): (
        Item("find_product", later("Find a product"), "Ctrl+K"),
        Item("chain", later("Option chain"), "Ctrl+E"),
        Item("product_board", later("Product board"), "Ctrl+B"),
        Item("another_ladder", later("Another ladder"), "Ctrl+L"),
        Menu("panels", later("Panels")),
        None,
        Item("next_desk", later("Switch to the next desk"), "Ctrl+D"),
        Item("second_window", later("Open the next desk in a second window"), "Ctrl+Shift+D"),
        None,
        Item("presentation", later("Presentation layout"), "Shift+F5"),
        Item("reset_layout", later("Reset the layout")),
        None,
        Item("zoom_in", later("Zoom in"), "Ctrl++ Ctrl+="),
        Item("zoom_out", later("Zoom out"), "Ctrl+-"),
        Item("actual_size", later("Actual size"), "Ctrl+0"),
    ),
    Menu("training", later("&Training")): (
        Item("course", later("Course…"), "F11"),
        Item("shifts", later("Shifts…")),
        Item("demos", later("Guided demos…")),
        Item("results", later("Results…")),
        Item("weak_points", later("Strengths and weak points…")),
        None,
        Item("go_on", later("Go on with the drill"), "F12"),
        Item("hint", later("Hint"), "Ctrl+F12"),
        Item("retry", later("Retry the task"), "Shift+F12"),
        Menu("chat", later("Chat")),
        None,
        Item("next_scene", later("Next scene"), "PgDown"),
        Item("previous_scene", later("Previous scene"), "PgUp"),
        None,
        Item("host_class", later("Host a class…")),
        Item("join_class", later("Join a class…")),
        Item("class_board", later("Class board"), "Ctrl+Shift+K"),
        Item("class_messages", later("Class messages"), "Ctrl+Shift+J"),
        Item("class_record", later("Save my record of the class…")),
        Item("leave_class", later("Leave the class")),
        None,
        Item("save_lesson", later("Save part of the session as a lesson…")),
    ),
    Menu("test", later("Te&st")): (
        Item("fix_port", later("FIX port")),
        Item("certify", later("Certify an order system")),
        None,
        Item("run_sheet", later("Run a test sheet…")),
        Item("conformance", later("Run the conformance sheet…")),
        Item("sheet_template", later("Save a template for test sheets…")),
        None,
        Item("begin_case", later("Begin a test case…"), "Ctrl+T"),
        Item("add_note", later("Add a note…")),
        Item("pass_case", later("Mark the case as passed")),
        Item("fail_case", later("Mark the case as failed…")),
        Item("end_case", later("End the case")),
        None,
        Item("record_test", later("Record the session as a test…"), "Ctrl+Shift+T"),
        Item("record_part", later("Record part of the session as a test…")),
        None,
        Item("describe_test", later("Name the system and the tester…")),
        Item("evidence", later("Export the evidence…")),
    ),
    Menu("exchange", later("E&xchange")): (
        Item("console", later("Supervisor's console"), "F9"),
        Menu("stage", later("Stage an event"), acts=True),
        Menu("event_length", later("How long a staged event takes")),
        Item("computer_desks", later("Desks that the computer plays…")),
        None,
        Item("new_strike", later("Apply for a strike…")),
        Item("flexible", later("Apply for a flexible contract…")),
    ),
    Menu("settings", later("Settin&gs")): (
        Menu("language", later("Language")),
        Menu("theme", later("Theme")),
        Menu("colours", later("Buy and sell colours")),
        Item("mirror", later("Buy on the left")),
        Item("sounds", later("Sounds for fills, refusals and halts")),
        None,
        Item("confirm", later("Confirm ladder clicks")),
        Item("thresholds", later("Confirm large or distant orders…")),
    ),
    Menu("help", later("&Help")): (
        Item("find", later("Find a command or a page…"), "Ctrl+Shift+P"),
        None,
        Item("manual", later("Manual")),
        Item("panel_manual", later("Manual for this panel"), "Ctrl+F1"),
        Item("glossary", later("Glossary and tips"), "Shift+F1"),
        Item("keys", later("Keys and mouse"), "F1"),
        None,
        Item("about", later("About Kitahama")),
    ),
}


def build_menus(bar: QMenuBar) -> tuple[dict[str, QMenu], dict[str, QAction]]:
    """The menus and the items by name, all hidden: a window shows those that its features offer."""
    menus: dict[str, QMenu] = {}
    items: dict[str, QAction] = {}
    for heading, entries in MENUS.items():
        menu = menus[heading.name] = bar.addMenu(tr(heading.text))
        for entry in entries:
            if isinstance(entry, Item):
                items[entry.name] = menu.addAction(tr(entry.text))
                items[entry.name].setShortcuts(shortcuts(entry.keys))
                items[entry.name].setProperty("acts", entry.acts)
            elif entry:
                menus[entry.name] = menu.addMenu(tr(entry.text))
                menus[entry.name].setProperty("acts", entry.acts)
            else:
                menu.addSeparator()
    for action in (*items.values(), *(menu.menuAction() for menu in menus.values())):
        action.setVisible(False)
    return menus, items
