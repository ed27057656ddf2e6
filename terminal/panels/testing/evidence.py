"""Writes the session's evidence, as a page and as a workbook beside it."""

from datetime import datetime
from itertools import count
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from engine.basics.errors import InputError
from engine.basics.progress import Progress
from engine.evidence.gathering import Evidence
from engine.evidence.words import Wording
from engine.evidence.writing import may_replace, write_evidence
from terminal import __version__
from terminal.look.citations import cite
from terminal.look.words import language, say_fault, tr
from terminal.widgets.dialogs import choose_file, tell
from terminal.workspace import Workspace


def ask(window: Workspace, parent: QWidget | None = None) -> None:
    name, heading = f"evidence-{window.seat.now:%Y-%m-%d}.html", tr("Export the evidence")
    choose_file(
        parent or window,
        heading,
        [tr("Web pages") + " (*.html *.htm)"],
        lambda p: write(window, p, parent),
        name,
    )


def write(window: Workspace, path: Path, parent: QWidget | None = None) -> None:
    if (session := window.host.recording) is None:
        raise InputError(tr("was not written, as this market is not being recorded"), path)
    session.flush()
    page = path if path.suffix.lower() in (".html", ".htm") else path.with_name(f"{path.name}.html")
    # The user was asked about the page alone, and a workbook of that name may be the test sheet.
    names = (f"{page.stem}{f'-{n}' * (n > 1)}.xlsx" for n in count(1))
    book = next(filter(may_replace, map(page.with_name, names)))
    words = Wording(__version__, datetime.now().astimezone(), language(), say_fault, cite)
    remarks = window.terminal.remarks()

    def work(progress: Progress) -> Evidence:
        evidence = Evidence.recorded(session.store, page.stem, remarks, progress)
        for file in (page, book):
            write_evidence(file, [evidence], words)
        return evidence

    def report(evidence: Evidence) -> None:
        where = tr("The evidence is in {page}, and the same in {book}.", page=page, book=book.name)
        window.notify(where, "good")
        box = tell(parent or window, tr("Test evidence"), f"{words.tally(evidence)}\n\n{where}")
        show = box.addButton(tr("Open the report"), QMessageBox.ButtonRole.AcceptRole)
        show.clicked.connect(open_report)

    def open_report() -> None:
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(page.absolute())):
            text = tr("No browser could be started. Open {page} yourself.", page=page.absolute())
            tell(parent or window, tr("Test evidence"), text)

    window.in_background(tr("Writing {name}…", name=page.name), work, report)
