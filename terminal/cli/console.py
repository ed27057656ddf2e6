"""Standard output and error, whose reader may be a console, a file, or gone."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import TextIOWrapper
from pathlib import Path
from typing import TextIO

from engine.basics.errors import InputError
from engine.basics.text import printable


def prepare() -> None:
    """A pipe or a file gets UTF-8, whatever the system's code page. A console keeps its own, which
    may not hold every letter of a title."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            own = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if own else "utf-8", errors="backslashreplace")


def say(text: str, stream: TextIO) -> None:
    try:
        print(text, file=stream)
    except OSError as error:
        _give_up(stream, error)


def complain(text: str) -> None:
    """An error may quote a file, so its escape codes are spelled out."""
    with suppress(InputError):
        say("\n".join(map(printable, f"kitahama: {text}".split("\n"))), sys.stderr)


def flush() -> None:
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError as error:
            _give_up(stream, error)


@contextmanager
def reader_may_leave() -> Iterator[None]:
    """One such as `head` has seen enough, which changes nothing about the run's result."""
    try:
        yield
    except OSError as error:
        if not _is_closed_pipe(error):
            raise


def _is_closed_pipe(error: OSError) -> bool:
    return error.errno in (errno.EPIPE, errno.EINVAL)  # the second on Windows


def _give_up(stream: TextIO, error: OSError) -> None:
    """What is still to come goes nowhere, or Python's own last flush would fail again."""
    with Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
    if not _is_closed_pipe(error):
        raise InputError(f"cannot be written: {error.strerror}", stream.name) from None
