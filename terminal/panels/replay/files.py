"""Opening and saving sessions, the recent files, and the offer to go on after a crash."""

from collections import Counter
from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Final

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox

from engine.messages.events import Accepted
from engine.recording import (
    SUFFIX,
    Diverged,
    LogDamaged,
    Progress,
    ReadOnly,
    Recording,
    Replay,
    Store,
    lacks_log,
)
from terminal.look.words import later, tr
from terminal.panels.replay import budget
from terminal.panels.replay.autosave import Autosave
from terminal.widgets.basics import label, set_text
from terminal.widgets.dialogs import choose_file, tell
from terminal.workspace import Workspace

_RECORDINGS_LISTED: Final = 8
_LONGEST_NAME: Final = 200  # pixels of the status bar
_COPIED: Final = later("The file is read-only, so you are working on a copy.")
_CUT_BACK: Final = later(
    "This session was cut off under another version of Kitahama, whose last moments this one "
    "would not repeat. You are working on a copy from its last snapshot. The file is unchanged."
)
_SALVAGED: Final = later(
    "The log of this crashed session is damaged or missing, and its latest commands are lost. "
    "You are working on a copy of the rest. The file is unchanged."
)
_COPIED_ALONE: Final = later(
    "This session was copied while it was open, without the -wal file that holds its latest "
    "commands, so they may be missing. You are working on a copy. The file is unchanged."
)


def install(window: Workspace, autosave: Autosave) -> None:
    SessionFiles(window, autosave)


class SessionFiles(QObject):
    def __init__(self, window: Workspace, autosave: Autosave) -> None:
        super().__init__(window)
        self.window, self.recording = window, autosave
        self.recent = window.offer_menu("recent")
        self.recent.aboutToShow.connect(self._list_recent)
        self.save = window.offer("save", self._ask_path)
        self.copy = window.offer("save_copy", self._ask_copy)
        self.status = label()
        window.statusBar().insertPermanentWidget(1, self.status)
        window.openers.append(self.open)
        window.terminal.opened.connect(self._offer_to_continue)
        self.recording.changed.connect(self._show_status)
        self._show_status()

    def open(self, path: Path) -> bool:
        if path.suffix.lower() != SUFFIX:
            return False
        current = self.recording.session
        if current and path.resolve() == current.store.path.resolve():
            self.window.notify(tr("That session is the one that is open."))
            return True

        def then(opened: tuple[Recording, str]) -> None:
            session, caveat = opened
            self.recording.adopt(session)
            self._sit_where_the_work_is()
            if not session.store.facts.automatic or caveat:
                self.recording.remember(path)
            self.window.notify(tr("Opened {name}. The clock is paused.", name=path.name))
            if caveat:
                tell(self.window, path.name, tr(caveat))

        work = partial(_open, path, self.recording.new_path())
        self.window.in_background(tr("Opening {name}…", name=path.name), work, then)
        return True

    def save_as(self, path: Path) -> None:
        def then(_: None) -> None:
            self.recording.remember(path)
            text = tr(
                "Saved. Recording goes on in {file}. To send it or sync it, save a copy.", file=path
            )
            self.window.notify(text, "good")

        if session := self.recording.session:
            text = tr("Saving {name}…", name=path.name)
            self.window.in_background(text, partial(session.save_as, path), then)

    def save_copy(self, path: Path) -> None:
        def then(_: None) -> None:
            self.recording.note_copy(path)
            self.window.notify(tr("A whole copy is in {file}.", file=path), "good")

        if session := self.recording.session:
            text = tr("Saving {name}…", name=path.name)
            self.window.in_background(text, partial(session.save_copy, path), then)

    def _ask_path(self) -> None:
        self._ask(tr("Save the session as"), self.save_as)

    def _ask_copy(self) -> None:
        self._ask(tr("Save a copy"), self.save_copy)

    def _ask(self, heading: str, save: Callable[[Path], None]) -> None:
        filters = [tr("Sessions") + f" (*{SUFFIX})"]
        choose_file(self.window, heading, filters, save, f"{self.window.seat.now:%Y-%m-%d}{SUFFIX}")

    def _show_status(self) -> None:
        session, trouble = self.recording.session, self.recording.trouble
        for action in (self.save, self.copy):
            action.setEnabled(session is not None)
        if trouble or not session:
            set_text(self.status, tr("NOT SAVED") + "  ", "bad")
            self.status.setToolTip(trouble)
            return
        path = session.store.path
        name = tr("recording") if session.store.facts.automatic else path.name
        name = self.status.fontMetrics().elidedText(
            name, Qt.TextElideMode.ElideMiddle, _LONGEST_NAME
        )
        set_text(self.status, f"● {name}  ", "dim")
        self.status.setToolTip(str(path))

    def _list_recent(self) -> None:
        session, menu = self.recording.session, self.recent
        recent = [Path(name) for name in self.window.settings.recent_files]
        listed = [*recent, session and session.store.path]
        # Each retry of a drill is a recording, and would crowd out the user's own markets.
        others = [p for p in budget.recordings() if p not in listed and not budget.is_scripted(p)]
        menu.clear()
        for path in recent:
            self._add_recent(path, path.name)
        menu.addSeparator()
        for path in others[:_RECORDINGS_LISTED]:
            self._add_recent(path, tr("Recording of {time}", time=path.stem[:19].replace(".", ":")))
        menu.addSeparator()
        self.window.add_action(menu, tr("All recordings…"), self._ask_recording)

    def _ask_recording(self) -> None:
        filters, home = [tr("Sessions") + f" (*{SUFFIX})"], budget.recordings_folder()
        choose_file(
            self.window, tr("Open a recording"), filters, self.window.open_file, folder=home
        )

    def _sit_where_the_work_is(self) -> None:
        seat, events = self.window.seat, self.window.host.events
        senders = Counter(event.order.by for event in events if isinstance(event, Accepted))
        if senders and not (seat.blotter.orders or seat.blotter.fills):
            seat.sit_at(max(senders, key=senders.__getitem__))

    def _add_recent(self, path: Path, text: str) -> None:
        self.window.add_action(
            self.recent, text.replace("&", "&&"), lambda: self.window.open_file(path)
        )

    def _offer_to_continue(self) -> None:
        """Only the latest few can be the one that was open."""
        saved = [Path(name) for name in self.window.settings.recent_files[:1]]
        session = self.recording.session
        others = [
            p for p in (*saved, *budget.recordings()[:3]) if not session or p != session.store.path
        ]
        if self.window.terminal.options.file or not (path := budget.crashed(others)):
            return
        text = tr(
            "Kitahama was not closed properly on {time}. Its session can be continued.",
            time=f"{datetime.fromtimestamp(path.stat().st_mtime):%Y-%m-%d}",
        )
        box = QMessageBox(self.window)
        box.setWindowTitle(tr("Continue the last session?"))
        box.setText(text)
        box.setInformativeText(tr("If you start afresh, it stays under File > Open recent."))
        go_on = box.addButton(tr("Continue"), QMessageBox.ButtonRole.AcceptRole)
        box.setEscapeButton(box.addButton(tr("Start afresh"), QMessageBox.ButtonRole.RejectRole))
        box.setDefaultButton(go_on)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.buttonClicked.connect(
            lambda clicked: (
                self.window.open_file(path) if clicked is go_on else budget.mark_closed(path)
            )
        )
        box.open()


def _open(path: Path, spare: Path, progress: Progress) -> tuple[Recording, str]:
    """Where the file itself cannot be continued, a copy at `spare` is, and the user is told why."""
    caveat = ""
    try:
        if lacks_log(path):  # To write in it would spoil it for a log that comes later.
            with Store(path) as store:
                session = Recording.branch(store, store.end, spare, True, progress)
            caveat = _COPIED_ALONE
        else:
            session = Recording.open(path, progress)
    except (ReadOnly, Diverged, LogDamaged) as error:
        lost = isinstance(error, LogDamaged)
        with Store(path, salvage=lost) as store:
            cut = isinstance(error, Diverged)
            place = Replay(store, store.end).place if cut else store.end
            session = Recording.branch(store, place, spare, automatic=True, progress=progress)
        caveat = _CUT_BACK if cut else _SALVAGED if lost else _COPIED
    try:
        session.timeline.desk_events(session.store.end)  # Read here, they are kept for the screen.
        session.store.setup  # noqa: B018
    except BaseException:
        session.close()
        raise
    return session, caveat
