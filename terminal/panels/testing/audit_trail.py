"""Exports the whole record of the session, the crowd's orders included."""

from collections.abc import Iterator
from pathlib import Path

from engine.basics.errors import InputError
from engine.files.audit import AUDIT_HEADERS, audit_rows
from engine.files.export import write_table
from engine.gateway import Entry
from terminal.look.words import tr
from terminal.panels.replay.autosave import Autosave
from terminal.panels.workspace import Workspace
from terminal.widgets.work import Progress


def export(window: Workspace, path: Path) -> None:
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

    window.in_background(tr("Writing {name}…", name=path.name), write, report)
