"""A lesson travels to the seats as its file's text, so that the instructor's own can be set."""

import re
from collections.abc import Iterator
from pathlib import Path
from secrets import randbelow
from typing import Final

from engine.basics.errors import InputError, message, message_of
from engine.basics.text import read_text
from engine.basics.whole_file import written_whole
from engine.classroom.seating import SEEDS
from engine.classroom.wire import LONGEST_NAME, Assignment, LessonKind, SetLesson
from engine.host import Host
from engine.scenario.nodes import parse_nodes
from engine.training.lessons import Demo, Drill
from engine.training.reading import DEMOS, DRILLS, lessons_in, read_lesson
from engine.training.running import run_lesson
from engine.training.shifts.programme import ShiftProgramme
from engine.training.shifts.reading import SHIFTS, read_shift

_SHIPPED: Final = (DRILLS, SHIFTS, DEMOS)
_LARGEST: Final = 2 << 20
_OTHER_FILES: Final = {"rules", "bars_file"}


def lesson_files(own: Path) -> Iterator[Path]:
    """The user's, in folders under `own`, and then those that ship."""
    for folder in (*(own / shipped.name for shipped in _SHIPPED), *_SHIPPED):
        yield from lessons_in(folder)


def to_set(path: Path) -> SetLesson:
    """With no seed yet. Raises InputError."""
    text = read_text(path, _LARGEST).text
    _check_whole(text, path)
    shift = read_shift(path)
    if not (lesson := shift or read_lesson(path)):
        raise InputError(message("is not a drill, a shift or a demo"), path)
    form: LessonKind = "shift" if shift else "demo" if isinstance(lesson, Demo) else "drill"
    return SetLesson(name=path.stem[:LONGEST_NAME], text=text, title=lesson.title, form=form)


def shift_to_set(path: Path, seed: int | None) -> SetLesson | None:
    """On the class's market. None if the file is no shift. Raises InputError."""
    if not read_shift(path):
        return None
    seed = randbelow(SEEDS) if seed is None else seed % SEEDS
    return to_set(path).model_copy(update={"form": "class_shift", "seed": seed})


def try_out(path: Path) -> None:
    """Raises InputError for a fault that only shows in play, and would stop or fail everyone."""
    if shift := read_shift(path):
        (host := Host()).stage(ShiftProgramme(host, shift))
    elif isinstance(drill := read_lesson(path), Drill) and (failures := run_lesson(drill).failures):
        raise InputError(failures[0].strip().removeprefix(f"{path}:"), path)


def file_of(lesson: Assignment, text: str, folder: Path) -> Path:
    """The shipped one if it is that, and otherwise a copy in `folder`. Raises InputError."""
    for path in (path for shipped in _SHIPPED for path in lessons_in(shipped)):
        if path.stem == lesson.name and read_text(path, _LARGEST).text == text:
            return path
    name = re.sub(r"[^\w-]", "_", lesson.name[:LONGEST_NAME])
    _check_whole(text, path := folder / f"class-{name}.yaml")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(message_of(error), folder) from None
    with written_whole(path) as file:
        file.write(text.encode())
    return path


def _check_whole(text: str, path: Path) -> None:
    """A host must not have a seat read the seat's own files."""
    if named := _OTHER_FILES & parse_nodes(text, path).fields().keys():
        cause = message("names another file, which the seats do not have")
        raise InputError(cause, path, field=min(named))
