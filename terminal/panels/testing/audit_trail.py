"""Exports the whole record of the session, the crowd's orders included."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from engine.basics.errors import InputError
from engine.files.audit import AUDIT_HEADERS, audit_rows
from engine.files.export import write_table
from engine.recording import Progress
from engine.simulation.simulation import Entry
from terminal.look.words import tr
from terminal.panels.replay.autosave import Autosave
from terminal.widgets.work import in_background

if TYPE_CHECKING:
    from terminal.shell.window import Window


def export(window: "Window", path: Path) -> None:
    session = window.terminal.shared(Autosave).session
    if session is None:
        raise InputError(tr("was not written, as this market is not being recorded"), path)
    session.flush()
    store, count = session.store, session.store.end.entry

    def entries(progress: Progress) -> Iterator[tuple[int, Entry]]:
        for number, entry in store.entries():
            progress(number / count)
            yield number, entry

    def write(progress: Progress) -> None:
        write_table(path, AUDIT_HEADERS, audit_rows(entries(progress)))

    def report(_: None) -> None:
        text = tr("The audit trail is in {file}. Commands: {count:,}.", file=path, count=count)
        window.notify(text, "good")

    in_background(window, tr("Writing {name}…", name=path.name), write, report)
