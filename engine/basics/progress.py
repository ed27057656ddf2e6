"""Long work: how it says how far it is, and how it is spared the garbage collector."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

Progress: TypeAlias = Callable[[float], None]  # hears the share that is done; may raise to stop


def unwatched(share: float) -> None:
    """The progress of work that nobody waits for."""


@contextmanager
def uncollected() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
