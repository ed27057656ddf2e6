"""Starts the market from a JPX file, and shows what was left out of it."""

from dataclasses import replace
from pathlib import Path
from secrets import randbelow
from typing import Final

from PySide6.QtWidgets import QWidget

from engine.files.jpx import MarketFile, Skipped, market_of
from engine.files.order_file import has_orders
from engine.files.tables import Sheet, read_sheets
from engine.gateway import FIRST_SIGHT, RUN_UP, built_in_setup
from terminal.look.words import say, say_fault, tr
from terminal.panels.testing.orders import preview
from terminal.panels.workspace import Workspace
from terminal.widgets.basics import STRETCH, button, column, label, row
from terminal.widgets.dialogs import show_tool
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.widgets.work import Progress

_MOST_WARNINGS: Final = 6


def open_table(window: Workspace, path: Path) -> None:
    """A JPX file; or a list of orders, which has the same suffixes."""
    options, rules = window.terminal.options, window.terminal.rules
    start, seed = (options.start, options.seed) if path == options.file else (None, None)

    def read(progress: Progress) -> MarketFile | list[Sheet]:
        sheets = read_sheets(path, progress)
        if has_orders(sheets, path):
            return sheets
        return market_of(sheets, path, rules, start or FIRST_SIGHT, progress)

    def use(content: MarketFile | list[Sheet]) -> None:
        if isinstance(content, MarketFile):
            _start(window, content, randbelow(100_000) if seed is None else seed)
        else:
            preview(window, path.name, lambda _: content)

    window.in_background(tr("Opening {name}…", name=path.name), read, use)


def _start(window: Workspace, market: MarketFile, seed: int) -> None:
    """As the built-in market starts, with the crowd's orders already in the books."""
    host, rules, start = window.host, window.terminal.rules, market.setup.start
    usual = built_in_setup(rules, start, seed)
    setup = replace(
        market.setup,
        start=start - RUN_UP,
        crowd=usual.crowd,
        seed=seed,
        desks=usual.desks,
        crowd_model=usual.crowd_model,
    )
    host.start(setup, rules)
    host.paused, host.speed = False, 1
    host.simulation.run_until(start)
    summary = tr(
        "The market starts on {day} from {file}. Rows used: {used:,}. Rows skipped: {skipped:,}.",
        day=start.date(),
        file=market.path.name,
        used=market.used,
        skipped=sum(skipped.rows for skipped in market.skipped),
    )
    window.notify(summary, "warning" if market.notes else "good")
    if market.notes:
        _show_notes(window, market, summary)


def _show_notes(window: Workspace, market: MarketFile, summary: str) -> None:
    columns: list[Column[Skipped]] = [
        Column("Rows", lambda skipped: skipped.rows, 6, number=True),
        Column("Why they were skipped", lambda skipped: say(skipped.why), 44),
        Column("First on line", lambda skipped: skipped.line, number=True),
        Column("Example", lambda skipped: say_fault(skipped.example), 24),
    ]
    table = Table(columns, lambda: market.skipped, tr("No row was skipped."))
    table.refresh()
    warnings = [say(why) for why in market.warnings[:_MOST_WARNINGS]]
    warnings += ["…"] * (len(market.warnings) > _MOST_WARNINGS)
    content = QWidget()
    dialog = show_tool(window, market.path.name, content)
    content.setLayout(
        column(
            label(summary, role="heading", wrap=True),
            *(label(text, "warning", wrap=True) for text in warnings),
            table,
            label(tr("A contract with no price in the file is priced from its underlying."), "dim"),
            row(STRETCH, button(tr("Close"), dialog.accept)),
            margin=12,
            spacing=8,
        )
    )
    unit = window.font().pixelSize()
    dialog.resize(64 * unit, (21 + 2 * len(warnings)) * unit)
