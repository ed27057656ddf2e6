"""Turns a session, or a stretch of it, into a scenario that expects what happened."""

import json
import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import count, takewhile
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final, NamedTuple

from pydantic_core import to_jsonable_python

from engine.basics.errors import InputError, about, message
from engine.basics.progress import Progress, unwatched
from engine.basics.whole_file import check_regular, written_whole
from engine.evidence.remarks import Remark, bookmarks_of, with_remarks
from engine.exchange.opening import Bars
from engine.files.bars import bars_text
from engine.messages.commands import GiveVerdict, SetMood
from engine.recording.store import Place, Store
from engine.rulebook.loading import load_rulebook
from engine.scenario.matching import describe_expectation
from engine.scenario.player import Player, set_up
from engine.scenario.reading import read_scenario
from engine.scenario.retelling import Subjects, retell
from engine.scenario.writing import BEGINS, StepWriter, head_lines, scalar
from engine.simulation.simulation import Entry

_SEEDED: Final = "# This test needs the crowd, which a later release may play differently."


class Recorded(NamedTuple):
    expectations: int
    needs_crowd: bool
    failures: int = 0  # verdicts of the session, whose wrong results the test now expects


def record_scenario(
    store: Store,
    path: Path,
    title: str,
    stretch: tuple[Place, Place] | None = None,
    progress: Progress = unwatched,
    remarks: Iterable[Remark] = (),
) -> Recorded:
    """Writes the scenario only if it passes. `remarks` become comments, as bookmarks do.

    The commands before a stretch are kept, with no expectations: they bring its market about.
    """
    start, end = stretch or (store.start, store.end)
    rules = _beside(path, "rules", ".rules.toml", _own_rules(store))
    session = _Session(store, start, end, [*bookmarks_of(store), *remarks], progress)
    met, cause = None, ""
    for head, steps, bars in session.drafts(title):
        beside = rules
        if bars:
            head.append(f"bars_symbol: {scalar(bars.symbol)}")
            beside = rules + _beside(path, "bars_file", ".bars.csv", bars_text(bars))
        head += [f"{field}: {scalar(file.name)}" for field, file, _ in beside]
        has_steps = any(step.startswith("  -") for step in steps)
        files = {file: text for _, file, text in beside}
        files[path] = "\n".join([*head, "steps:" if has_steps else "steps: []", *steps, ""])
        try:
            met = _try(files, path, end.time, progress)
            break
        except InputError as error:
            cause = about(error.field, error.cause) if error.field else error.cause
    if met is None:
        raise InputError(message("was not saved, as it would not pass: {cause}", cause=cause), path)
    check_regular(path)  # before anything is written beside it
    for file, text in files.items():
        with written_whole(file) as written:
            written.write(text.encode())
    return Recorded(met, _SEEDED in head, session.failures())


class _Session:
    def __init__(
        self, store: Store, start: Place, end: Place, remarks: list[Remark], progress: Progress
    ) -> None:
        self.store, self.start, self.end, self.progress = store, start, end, progress
        self.last = end.entry + bool(end.event)
        self.is_whole = start.entry <= 1 and start.time == store.start.time
        self.remarks = [r for r in remarks if r.time <= end.time and (r.entry or 0) <= self.last]
        if not self.is_whole:
            self.remarks.append(Remark(start.time, BEGINS, start.entry))

    def drafts(self, title: str) -> Iterator[tuple[list[str], list[str], Bars | None]]:
        """Set-ups with their steps, the best first. Only the last leans on the crowd, and so
        needs its seed and any bars that it follows."""
        setup, desks, end = self.store.setup, self.store.rules.desks, self.end.time
        subjects, own = Subjects(self.store.rules), list(self._entries(crowd=False))
        for entry in own:
            subjects.hear(entry)
        for retold in retell(lambda: self._entries(crowd=True), setup, subjects, end):
            writer = StepWriter(retold.setup, desks, False, self.is_whole)
            yield head_lines(title, retold.setup), list(writer.lines(retold.entries, end)), None
        moods = (e.command.mood for e in own if isinstance(e.command, SetMood))
        crowded = any(mood != "off" for mood in (setup.crowd, *moods))
        if own and own[0].command == SetMood(setup.crowd):  # The set-up says as much.
            del own[0]
        setup = replace(setup, accounts=subjects.accounts(setup))
        writer = StepWriter(setup, desks, crowded, self.is_whole)
        yield (
            [_SEEDED] * crowded + head_lines(title, setup),
            list(writer.lines(own, end)),
            setup.bars,
        )

    def failures(self) -> int:
        return sum(
            isinstance(entry.command, GiveVerdict) and not entry.command.passed
            for number, entry in self.store.entries(crowd=False)
            if self.start.entry <= number < self.last
        )

    def _entries(self, crowd: bool) -> Iterator[Entry]:
        numbered = takewhile(lambda pair: pair[0] < self.last, self.store.entries(crowd=crowd))
        for done, entry in enumerate(with_remarks(numbered, self.remarks)):
            self.progress(done / max(self.last, done + 1))
            yield entry


def _try(files: dict[Path, str], path: Path, end: datetime, progress: Progress) -> int:
    with TemporaryDirectory() as folder:
        for file, text in files.items():
            Path(folder, file.name).write_text(text, "utf-8")
        return _play(Path(folder, path.name), end, progress)


def _play(path: Path, end: datetime, progress: Progress) -> int:
    scenario = read_scenario(path)
    player = Player(set_up(scenario))
    start = player.simulation.now
    length = max(end - start, timedelta.resolution)
    player.simulation.listeners.append(lambda entry: progress((entry.time - start) / length))
    player.begin()
    for step in scenario.steps:
        if not player.play(step):
            cause = message(
                "a replay lacks {record}", record=describe_expectation(player.failures[0].expect)
            )
            raise InputError(cause)
    return player.met


def _beside(scenario: Path, field: str, suffix: str, text: str) -> list[tuple[str, Path, str]]:
    """The file that a field is to name, if there is a text for it. The user named the scenario
    alone, so no other file is replaced."""

    def is_free(path: Path) -> bool:
        try:
            return not path.exists() or (path.is_file() and path.read_text("utf-8") == text)
        except (OSError, ValueError):
            return not os.path.lexists(path)

    names = (f"{scenario.stem}{f'-{n}' * (n > 1)}{suffix}" for n in count(1))
    return [(field, next(filter(is_free, map(scenario.with_name, names))), text)] if text else []


def _own_rules(store: Store) -> str:
    """As TOML, the entries in which the session's rulebook differs from the shipped one."""
    shipped, lines = to_jsonable_python(load_rulebook().source), []
    for section, entries in to_jsonable_python(store.rules.source).items():
        changed = {k: v for k, v in entries.items() if shipped.get(section, {}).get(k) != v}
        if changed:
            lines += [f"[{section}]", *(f"{_toml(k)} = {_toml(v)}" for k, v in changed.items()), ""]
    return "\n".join(lines)


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_toml(k)} = {_toml(v)}' for k, v in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_toml, value))}]"
    return json.dumps(value, ensure_ascii=False)
