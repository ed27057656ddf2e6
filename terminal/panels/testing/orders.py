"""An order sheet from a file or the clipboard: read, rehearsed, shown, and only then sent."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtWidgets import QApplication

from engine.basics.progress import Progress
from engine.files.tables import Sheet, read_sheets, text_sheet
from engine.sheets.columns import Heading, UnsettledColumns
from engine.sheets.reading import order_sheet
from engine.sheets.rehearsal import reading_for, rehearse
from terminal.look.words import say_fault, tr
from terminal.panels.testing.column_choice import ColumnChoice
from terminal.panels.testing.preview import OrderPreview, Rehearsed
from terminal.workspace import Workspace

Read = Callable[[Progress], list[Sheet]]


def preview_file(window: Workspace, path: Path) -> None:
    preview(window, path.name, lambda progress: read_sheets(path, progress))


def preview_clipboard(window: Workspace) -> None:
    text, name = QApplication.clipboard().text(), tr("Clipboard")
    preview(window, name, lambda progress: [text_sheet(text, name, progress)])


def preview(
    window: Workspace, name: str, read: Read, chosen: Mapping[str, str] | None = None
) -> None:
    """`chosen` are meanings for headings, which are remembered once they settle the sheet."""
    host, bridge, settings = window.host, window.bridge, window.settings
    if not bridge.live:
        bridge.blocked.emit()
        return
    for earlier in window.findChildren(OrderPreview):
        earlier.reject()
    meanings = {**settings.columns, **(chosen or {})}
    reading = reading_for(host)._replace(desk=window.seat.desk, meanings=meanings)

    def judge(progress: Progress) -> Rehearsed | UnsettledColumns:
        try:
            sheet = order_sheet(read(progress), name, reading, progress)
        except UnsettledColumns as unsettled:
            return unsettled
        cautious = agreed = rehearse(sheet, host, False, progress)
        if any(result.doubt for result in cautious):
            agreed = rehearse(sheet, host, True, progress)
        return Rehearsed(sheet, cautious, agreed)

    def ask_columns(headings: Sequence[Heading], problem: str = "") -> None:
        def again(more: dict[str, str]) -> None:
            preview(window, name, read, {**(chosen or {}), **more})

        ColumnChoice(window, name, headings, problem, again).open()

    def show(outcome: Rehearsed | UnsettledColumns) -> None:
        if isinstance(outcome, UnsettledColumns):
            is_plain = any(one.text and not one.meaning for one in outcome.headings)
            ask_columns(outcome.headings, "" if is_plain else say_fault(outcome))
        else:
            settings.columns.update(chosen or {})
            OrderPreview(window, outcome, lambda: ask_columns(outcome.sheet.headings)).show()

    window.in_background(tr("Opening {name}…", name=name), judge, show)
