"""Starts the market from a JPX file or from bars, and shows what was left out of a JPX file."""

from pathlib import Path
from typing import Final

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

from engine.basics.clock import stamp
from engine.basics.progress import Progress
from engine.files.bar_layouts import has_bars, read_tables
from engine.files.bars import BarFile
from engine.files.jpx import MarketFile, Skipped
from engine.files.new_market import MarketRequest, NewMarket, real_day
from engine.files.tables import Sheet
from engine.sheets.reading import has_orders
from terminal.look.words import say, say_fault, tr
from terminal.panels.testing.day_form import BarChoice, DayForm, choice_in
from terminal.panels.testing.orders import preview
from terminal.widgets.basics import STRETCH, button, column, label, row
from terminal.widgets.dialogs import show_tool
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.workspace import Workspace

_MOST_WARNINGS: Final = 6


def open_table(window: Workspace, path: Path) -> None:
    """A JPX file, bars or a list of orders, which all have the same suffixes."""
    terminal = window.terminal
    is_given = path == terminal.options.file  # The command line's other options then hold too.
    request = terminal.first_request() if is_given else MarketRequest(seed=terminal.seed_or_any())

    def read(progress: Progress) -> NewMarket | BarChoice | list[Sheet]:
        sheets = read_tables(path, progress)
        if has_bars(sheets):
            bars = choice_in(BarFile(sheets, path, terminal.rules))
            is_settled = is_given and (request.day or len(bars.days) == 1)
            return real_day(request, bars.file) if is_settled else bars
        if has_orders(sheets, path):
            return sheets
        return terminal.plan(request._replace(market_file=path), progress)

    def start(made: NewMarket) -> None:
        terminal.start_market(made, is_given and terminal.options.paused)
        tell_start(window, made)

    def use(content: NewMarket | BarChoice | list[Sheet]) -> None:
        if isinstance(content, NewMarket):
            window.before_leaving(lambda: start(content))
        elif isinstance(content, BarChoice):
            DayForm(window, content, request, start).open()
        else:
            preview(window, path.name, lambda _: content)

    window.in_background(tr("Opening {name}…", name=path.name), read, use)


def tell_start(window: Workspace, made: NewMarket) -> None:
    market, start = made.market_file, made.start
    if bars := made.setup.bars:
        text = tr(
            "The market starts at {time}. The crowd follows your bars in {symbol}.",
            time=stamp(start),
            symbol=bars.symbol,
        )
        window.seat.choose(bars.symbol)
        window.notify(text, "good")
        return
    if market is None:
        window.notify(tr("A new market has started at {time}.", time=stamp(start)), "good")
        return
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
    content.setLayout(
        column(
            label(summary, role="heading", wrap=True),
            *(label(text, "warning", wrap=True) for text in warnings),
            table,
            label(tr("A contract with no price in the file is priced from its underlying."), "dim"),
            row(STRETCH, button(tr("Close"), lambda: content.window().close())),
            margin=12,
            spacing=8,
        )
    )
    unit = window.font().pixelSize()
    show_tool(window, market.path.name, content, QSize(64 * unit, (21 + 2 * len(warnings)) * unit))
