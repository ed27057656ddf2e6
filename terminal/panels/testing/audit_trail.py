"""Exports the record of the session: whole, with the crowd's orders, or cut to one desk."""

from pathlib import Path

from engine.basics.errors import InputError
from engine.basics.progress import Progress
from engine.evidence.audit import AUDIT_HEADERS, audit_rows, recorded_entries
from engine.files.export import write_table
from terminal.look.words import tr
from terminal.workspace import Workspace


def export(window: Workspace, path: Path, desk: str | None = None) -> None:
    session = window.host.recording
    if session is None:
        raise InputError(tr("was not written, as this market is not being recorded"), path)
    session.flush()
    store, count = session.store, session.store.end.entry

    def write(progress: Progress) -> None:
        write_table(
            path, AUDIT_HEADERS, audit_rows(recorded_entries(store, desk is None, progress), desk)
        )

    def report(_: None) -> None:
        text = tr("The audit trail is in {file}. Commands: {count:,}.", file=path, count=count)
        if desk:
            text = tr("The audit trail of {desk} is in {file}.", desk=desk, file=path)
        window.notify(text, "good")

    window.in_background(tr("Writing {name}…", name=path.name), write, report)
