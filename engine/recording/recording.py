"""A simulation that is being recorded, and the ways to come by one."""

from collections.abc import Callable
from pathlib import Path

from engine.basics.progress import Progress, unwatched
from engine.exchange.opening import Setup
from engine.recording import database
from engine.recording.journal import Journal
from engine.recording.replay import Replay
from engine.recording.store import Place, Store
from engine.recording.timeline import Timeline
from engine.simulation.simulation import Entry, Simulation


def restore(path: Path) -> Simulation:
    """A saved session at its end, to go on with unrecorded. The file is left as it is."""
    with Store(path) as store:
        replay = Replay(store, store.end)
        replay.run_to(store.end)
    replay.release()
    return replay.simulation


class Recording:
    def __init__(self, store: Store, simulation: Simulation) -> None:
        self.simulation = simulation
        self.journal = Journal(store, simulation)
        self.timeline = Timeline(store, simulation.market)
        self.journal.attach()

    @classmethod
    def start(
        cls, path: Path, simulation: Simulation, setup: Setup, automatic: bool = False
    ) -> "Recording":
        """Records a simulation that has been set up and has not begun."""
        return cls(Store.create(path, simulation, setup, automatic), simulation)

    @classmethod
    def open(
        cls,
        path: Path,
        progress: Progress = unwatched,
        follow: Callable[[Simulation], object] | None = None,
    ) -> "Recording":
        """Goes on in the same file, and first completes whatever a crash cut short. With
        `follow`, all is played again, for the listeners that it adds to hear."""
        store = Store(path, writable=True)
        try:
            replay = Replay(store, store.start if follow else store.end)
            if follow:
                follow(replay.simulation)
            first = replay.done
            replayed: list[Entry] = []
            replay.simulation.listeners += [
                replayed.append,
                lambda _: progress(len(replayed) / max(store.end.entry - first, 1)),
            ]
            replay.run_to(store.end)
            replay.simulation.listeners.clear()
            store.keep_new_figures()
            session = cls(store, replay.simulation)
            with session.journal.together():
                for entry in replayed[store.end.entry - first :]:
                    session.journal.hear(entry)
            session.journal.check()
        except BaseException:
            store.close()
            raise
        return session

    @classmethod
    def branch(
        cls,
        original: Store,
        place: Place,
        path: Path,
        automatic: bool = False,
        progress: Progress = unwatched,
    ) -> "Recording":
        """A new session with the original's past up to `place`. A command is never split: from
        within one, the branch begins when it is done."""
        replay = Replay(original, place)
        original.copy(path, automatic, replay.place, progress, records_until=place)
        session = cls(Store(path, writable=True), replay.simulation)
        try:
            session.store.keep_new_figures()
            with session.journal.together():
                replay.run_to(place, cut_jump=True)
            replay.release()
            session.journal.check()
            for bookmark in session.store.bookmarks():
                if bookmark.place > place or bookmark.place > session.store.end:
                    session.store.set_bookmark(bookmark.place, None)
        except BaseException:
            session.store.close()
            database.remove(path)
            raise
        return session

    @property
    def store(self) -> Store:
        return self.journal.store

    def flush(self) -> None:
        """Raises InputError if the record is not whole on disk."""
        self.journal.flush()
        self.journal.check()

    def save_as(self, path: Path, progress: Progress = unwatched) -> None:
        """Recording goes on in the new file, with whatever the old one had no room for."""
        old = self.store
        if path.exists() and old.path.exists() and path.samefile(old.path):
            old.append(old.facts._replace(automatic=False))
            self.journal.flush(sync=True)
            self.journal.check()
            return
        self.journal.flush(snapshot=True, closed=True)
        try:
            old.copy(path, False, None, progress)
            self.journal.store = self.timeline.store = Store(path, writable=True)
            old.close()
        finally:
            self.journal.flush()
        self.journal.check()

    def save_copy(self, path: Path, progress: Progress = unwatched) -> None:
        """One closed file that is whole by itself. Recording goes on where it was."""
        self.journal.flush(snapshot=True)
        with database.sparing(path) as draft:
            try:
                self.store.copy(draft, False, None, progress)
                if self.journal.failure:
                    with Store(draft, writable=True) as copy:
                        self.journal.complete(copy)
            except BaseException:
                database.remove(draft)
                raise

    def abandon(self) -> None:
        """After an error that may have split a command. The state is not stored, so the file is
        left as by a crash, and a replay completes it."""
        self.journal.detach()
        self.journal.flush(sync=True)
        self.store.close()

    def close(self) -> None:
        """Ends with a snapshot, so that any later version opens it without replaying anything."""
        self.journal.detach()
        self.journal.flush(sync=True, snapshot=True, closed=True)
        self.store.close()
        self.journal.check()
