"""A tester's kit: markets to order, own rules, order sheets, test cases and their evidence."""

from pathlib import Path

from terminal.look.words import tr
from terminal.panels.testing import cases, own_rules
from terminal.widgets.dialogs import choose_file
from terminal.workspace import Workspace
from terminal.workspace.application import TABLES


def install(window: Workspace, running_case: cases.RunningCase) -> None:
    """The modules behind the menu items are imported when they are first used."""

    def open_file(path: Path) -> bool:
        if path.suffix.lower() == ".toml":
            own_rules.start_with(window, path)
        elif path.suffix.lower() in TABLES:
            from terminal.panels.testing.market_file import open_table

            open_table(window, path)
        else:
            return False
        return True

    def ask_orders(heading: str) -> None:
        from terminal.panels.testing.orders import preview_file

        filters = [tr("Order files") + " (*.csv *.tsv *.txt *.xlsx)", tr("All files") + " (*)"]
        choose_file(window, heading, filters, lambda p: preview_file(window, p))

    def paste_orders() -> None:
        from terminal.panels.testing.orders import preview_clipboard

        preview_clipboard(window)

    def ask_audit_trail(desk: str | None) -> None:
        from terminal.panels.testing.audit_trail import export

        filters, name = ["CSV (*.csv)", "Excel (*.xlsx)"], f"{desk or 'audit'}-trail.csv"
        heading = tr("Export the audit trail")
        choose_file(window, heading, filters, lambda path: export(window, path, desk), name)

    def ask_evidence() -> None:
        from terminal.panels.testing.evidence import ask

        ask(window)

    def ask_template() -> None:
        from terminal.panels.testing.shipped import ask_template

        ask_template(window)

    def open_conformance() -> None:
        from terminal.panels.testing.shipped import open_conformance

        window.before_leaving(lambda: open_conformance(window))

    window.openers.append(open_file)
    window.offer("order_file", lambda: ask_orders(tr("Orders from a file")))
    window.offer("paste_orders", paste_orders)
    window.offer("audit_trail", lambda: ask_audit_trail(None))
    window.offer("desk_trail", lambda: ask_audit_trail(window.seat.desk))
    own_rules.install(window)
    window.offer("run_sheet", lambda: ask_orders(tr("Run a test sheet")))
    window.offer("sheet_template", ask_template)
    window.offer("conformance", open_conformance)
    cases.Cases(window, running_case)
    window.offer("evidence", ask_evidence)
