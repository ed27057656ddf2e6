"""Records whichever market is live, for all windows."""

import sys
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import Final

from PySide6.QtCore import QObject, Signal

from engine.basics.errors import InputError
from engine.messages.commands import PlayDesk, SetMood, Watch
from engine.messages.events import Accepted
from engine.recording import Recording, Store
from engine.recording.database import remove
from terminal.look.settings import MOST_RECENT
from terminal.look.words import say_fault, tr
from terminal.panels.replay import budget
from terminal.widgets.dialogs import tell
from terminal.workspace import Application

_GLANCE: Final = timedelta(minutes=1)


class Autosave(QObject):
    changed = Signal()  # another session, another file, or trouble with it
    replaced = Signal()  # another market has taken the place of the one recorded

    def __init__(self, terminal: Application) -> None:
        super().__init__(terminal)
        self.terminal, self.host = terminal, terminal.host
        self.trouble = ""  # why what happens is not being kept
        self.has_lost = False  # whether a market has ended that its file does not hold whole
        self._copied = -1  # how many entries the last saved copy has
        self._scratch: TemporaryDirectory[str] | None = None
        terminal.bridge.loaded.connect(self._on_loaded)
        terminal.bridge.frame.connect(self._check)
        terminal.quitting.connect(self._quit)
        terminal.unsaved = self._unsaved

    @property
    def session(self) -> Recording | None:
        return self.host.recording

    def new_path(self, scripted: bool = False) -> Path:
        home = Path(self._scratch.name) if self._scratch else budget.recordings_folder()
        return home / budget.new_name(scripted)

    def adopt(self, session: Recording) -> None:
        """Goes live on a session that was opened or branched, with the clock paused."""
        session.timeline.desk_events(session.store.end)  # A fault here leaves the old one open.
        self.host.end_programmes()
        self._close()
        self.host.set_clock(paused=True, speed=1)
        self.host.resume(session)
        self._begin()

    def remember(self, path: Path) -> None:
        settings, name = self.terminal.settings, str(path.absolute())
        settings.recent_files = list(dict.fromkeys([name, *settings.recent_files]))[:MOST_RECENT]
        with suppress(OSError):
            settings.save()  # at once, to be found after a crash
        self.changed.emit()

    def note_copy(self, path: Path) -> None:
        self._copied = self.session.journal.entries if self.session else -1
        self.remember(path)

    def _on_loaded(self) -> None:
        if self.host.live and not self.host.is_recorded:
            self._close()
            if self.host.setup:
                self._start()
            self._begin()

    def _start(self) -> None:
        """If the data folder cannot be written, a scratch file still allows rewind and Save As."""
        scripted = any(programme.exact for programme in self.host.programmes)
        try:
            self.host.record(self.new_path(scripted), automatic=True)
            return
        except InputError as error:
            self._warn(
                tr("The session is not being kept. Use Save As. {cause}", cause=say_fault(error))
            )
        with suppress(InputError, OSError):
            self._scratch = self._scratch or TemporaryDirectory(ignore_cleanup_errors=True)
            self.host.record(self.new_path(scripted), automatic=True)

    def _begin(self) -> None:
        self._copied = -1
        budget.prune()
        self.replaced.emit()
        self._check()
        self.changed.emit()

    def _unsaved(self) -> bool:
        if session := self.session:
            return not self.host.busy and self._is_at_risk(session)
        return any(isinstance(event, Accepted) for event in self.host.events)

    def _is_at_risk(self, session: Recording) -> bool:
        """Whether work is only in memory, or in a scratch file."""
        journal = session.journal
        if journal.is_behind:
            journal.flush()  # There may be room by now.
        if journal.entries == self._copied:
            return False
        if journal.is_behind:
            return True
        store = session.store
        is_scratch = bool(self._scratch) and store.facts.automatic
        return is_scratch and not budget.is_scripted(store.path) and not _is_untouched(store)

    def _close(self) -> None:
        if not (session := self.host.stop_recording()):
            return
        at_risk = False
        try:
            if at_risk := self._is_at_risk(session):
                self._rescue(session)
            untouched = not session.journal.failure and _is_untouched(session.store)
            session.close()
            if untouched:
                remove(session.store.path)
        except (InputError, OSError) as error:
            if not at_risk and session.journal.entries != self._copied:
                self._warn(
                    tr("The end of the last session was not saved. {cause}", cause=say_fault(error))
                )

    def _rescue(self, session: Recording) -> None:
        """The system's temporary folder is often on another disk."""
        self.has_lost = True
        try:
            path = Path(mkdtemp(prefix="kitahama-"), session.store.path.name)
            session.save_copy(path)
        except (InputError, OSError) as error:
            text = tr("The end of the last session was not saved. {cause}", cause=say_fault(error))
        else:
            self.remember(path)
            text = tr(
                "The last session could not be kept in its own file. A whole copy is in {file}; "
                "move it to a safe place.",
                file=path,
            )
        self._warn(text)

    def _quit(self) -> None:
        if not self.session and self._unsaved():
            self.has_lost = True
            self._warn(self.trouble)
        self._close()
        if self._scratch:
            self._scratch.cleanup()

    def _check(self) -> None:
        session, trouble = self.session, ""
        if self.host.busy:
            return
        if session and session.journal.failure:
            trouble = say_fault(session.journal.failure)
            if not self.trouble:
                self.host.set_clock(paused=True)
                text = tr(
                    "The latest commands are in memory only, and the clock is paused. Make room "
                    "on the disk, or use Save As to go on elsewhere. {cause}",
                    cause=trouble,
                )
                self._warn(text)
        elif not session or (self._scratch and session.store.facts.automatic):
            trouble = tr("This market is not kept after the terminal closes.")
        if trouble != self.trouble:
            self.trouble = trouble
            self.changed.emit()

    def _warn(self, text: str) -> None:
        if self.terminal.windows:
            tell(self.terminal.windows[0], tr("Not saved"), text)
        elif self.has_lost:
            print(text, file=sys.stderr)


def _is_untouched(store: Store) -> bool:
    """True of a market that was only glanced at, such as the one shown before a file opens."""
    if not store.facts.automatic or store.end.time - store.start.time > _GLANCE:
        return False
    commands = (entry.command for _, entry in store.entries(crowd=False) if entry.origin == "user")
    idle = all(isinstance(command, SetMood | Watch | PlayDesk) for command in commands)
    return idle and not (store.bookmarks() or store.channels())
