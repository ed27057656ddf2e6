"""An order sheet from a file or the clipboard: read, rehearsed, shown, and only then sent."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication

from engine.basics.errors import InputError
from engine.files.tables import Sheet, read_sheets, text_sheet
from engine.sheets.columns import UnknownColumns
from engine.sheets.reading import OrderSheet, Reading, order_sheet
from engine.sheets.rehearsal import copy_of, reading_for, rehearse
from terminal.look.words import tr
from terminal.panels.testing.column_choice import ColumnChoice
from terminal.panels.testing.preview import OrderPreview, Rehearsed
from terminal.widgets.work import Progress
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
    """`chosen` are meanings for the user's own headings, in place of those remembered."""
    bridge, seat, settings = window.bridge, window.seat, window.settings
    if not bridge.live:
        bridge.blocked.emit()
        return
    for earlier in window.findChildren(OrderPreview):
        earlier.reject()
    host, meanings = window.host, settings.columns if chosen is None else chosen
    reading = reading_for(host)._replace(desk=seat.desk, meanings=dict(meanings))

    def judge(progress: Progress) -> Rehearsed | UnknownColumns:
        try:
            sheet = _read(read(progress), name, reading, chosen is None, progress)
        except UnknownColumns as unknown:
            return unknown
        cautious = agreed = rehearse(sheet, copy_of(host), False, progress)
        if any(result.doubt for result in cautious):
            agreed = rehearse(sheet, copy_of(host), True, progress)
        return Rehearsed(sheet, cautious, agreed)

    def show(outcome: Rehearsed | UnknownColumns) -> None:
        again = partial(preview, window, name, read)
        if isinstance(outcome, UnknownColumns):
            ColumnChoice(window, name, outcome.examples, again).open()
        else:
            settings.columns.update(chosen or {})
            OrderPreview(window, outcome, lambda: again({})).show()

    window.in_background(tr("Opening {name}…", name=name), judge, show)


def _read(
    sheets: list[Sheet], name: str, reading: Reading, remembered: bool, progress: Progress
) -> OrderSheet:
    """Where remembered meanings do not settle a sheet, all its own headings are asked about."""
    try:
        return order_sheet(sheets, name, reading, progress)
    except InputError:
        if not (remembered and reading.meanings):
            raise
        return order_sheet(sheets, name, reading._replace(meanings={}), progress)
