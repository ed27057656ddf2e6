"""What `kitahama serve` does for a class in place of a window."""

import json
import sys
from argparse import Namespace
from functools import partial
from itertools import count
from pathlib import Path

from engine.basics.errors import InputError, message_of
from engine.classroom.debrief import leaderboard
from engine.classroom.server import Classroom
from engine.classroom.wire import SetLesson
from engine.host import SUPERVISOR, Host, Listener
from terminal.cli import console


def teach(classroom: Classroom, shift: SetLesson | None, options: Namespace) -> None:
    """Raises InputError."""
    host, teaching = classroom.host, classroom.teaching
    if path := (host.recording.store.path if host.recording else options.save):
        host.connect(SUPERVISOR, attended=False).listener = _RoundRecorder(host, path)
    teaching.rounds.on_result = partial(_tell_results, classroom, options.control)
    if shift:
        teaching.obey("", shift)
        classroom.roster.terms.stopped = False  # No instructor may be there to start it.
        classroom.roster.keep_in(host.recording)


class _RoundRecorder(Listener):
    """The latest market is always in the one file, and each earlier one in a numbered one."""

    def __init__(self, host: Host, path: Path) -> None:
        self._host, self._path = host, path

    def on_load(self) -> None:
        host, path = self._host, self._path
        if not host.live or host.is_recorded:
            return
        if old := host.stop_recording():
            old.close()
            numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(1))
            try:
                path.rename(next(free for free in numbered if not free.exists()))
            except OSError as error:
                raise InputError(message_of(error), path) from None
        host.record(path)


def _tell_results(classroom: Classroom, is_controlled: bool) -> None:
    """A line of JSON for each seat, the best first. Under --control, the output is for answers."""
    latest = classroom.roster.terms.rounds
    rows = [row for row in classroom.results.values() if row.marked]
    for place, row in leaderboard(row for row in rows if row.report.attempt == latest):
        figures = row.report.model_dump(include={"passed", "score", "critical", "mistakes"})
        told = {"round": latest, "place": place, "name": row.name, "desk": row.desk, **figures}
        console.say(json.dumps(told), sys.stderr if is_controlled else sys.stdout)
    console.flush()
