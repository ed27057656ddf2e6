"""What makes a named tuple a command."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, Final, NamedTuple, Protocol, TypeAlias, TypeVar


class Command(Protocol):
    """A named tuple that `command` has registered."""

    @property
    def _fields(self) -> tuple[str, ...]: ...

    def _asdict(self) -> dict[str, Any]: ...


class Word(NamedTuple):
    """Marks a field in which a word, not an absence, stands for None."""

    text: str


# A fraction is let through, so that the exchange itself can refuse it.
Lots: TypeAlias = int | Decimal

# By the name that follows `do:`. Session files use the same names.
COMMANDS: Final[dict[str, type[Command]]] = {}
COMMAND_NAMES: Final[dict[type[Command], str]] = {}

C = TypeVar("C", bound=type[Command])


def command(name: str) -> Callable[[C], C]:
    """Scenarios, sessions, forms and connections then know it. With a field `by` it is that
    desk's to send, and otherwise the supervisor's."""

    def register(kind: C) -> C:
        COMMANDS[name], COMMAND_NAMES[kind] = kind, name
        return kind

    return register


def sender_of(command: Command) -> str | None:
    """The desk that sends it, or None for the supervisor."""
    return getattr(command, "by", None)
