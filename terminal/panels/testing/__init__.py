"""Files that come in and go out: JPX's prices, own rules, lists of orders and the audit trail."""

from pathlib import Path
from typing import Final

from terminal.look.words import tr
from terminal.panels.testing import own_rules
from terminal.panels.workspace import Application as Application
from terminal.panels.workspace import Workspace
from terminal.widgets.dialogs import choose_file

_TABLES: Final = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")


def install(window: Workspace) -> None:
    """The modules behind the menu items are imported when they are first used."""

    def open_file(path: Path) -> bool:
        if path.suffix.lower() == ".toml":
            own_rules.start_with(window, path)
        elif path.suffix.lower() in _TABLES:
            from terminal.panels.testing.market_file import open_table

            open_table(window, path)
        else:
            return False
        return True

    def ask_orders() -> None:
        from terminal.panels.testing.orders import preview_file

        filters = [tr("Order files") + " (*.csv *.tsv *.txt *.xlsx)", tr("All files") + " (*)"]
        choose_file(window, tr("Orders from a file"), filters, lambda p: preview_file(window, p))

    def paste_orders() -> None:
        from terminal.panels.testing.orders import preview_clipboard

        preview_clipboard(window)

    def ask_audit_trail() -> None:
        from terminal.panels.testing.audit_trail import export

        filters = ["CSV (*.csv)", "Excel (*.xlsx)"]
        heading = tr("Export the audit trail")
        choose_file(window, heading, filters, lambda p: export(window, p), "audit-trail.csv")

    window.openers.append(open_file)
    window.menus["trade"].addSeparator()
    window.add_action("trade", tr("Orders from a file…"), ask_orders)
    window.add_action("trade", tr("Paste orders…"), paste_orders, "Ctrl+Shift+V")
    window.menus["file"].addSeparator()
    window.add_action("file", tr("Export the audit trail…"), ask_audit_trail)
    window.menus["file"].addSeparator()
    own_rules.install(window)
