"""Commands and events as JSON-ready lists that start with their name, for stored files."""

from functools import cache
from typing import Annotated, Any, TypeAlias

from pydantic import PlainSerializer, PlainValidator, TypeAdapter

from engine.commands import COMMAND_NAMES, COMMANDS, Command
from engine.events import EVENTS, Event


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def read_command(stored: Any) -> Command:
    """From `[name, fields]`. Raises ValueError for anything else."""
    command: Command = _read(stored, COMMANDS)
    return command


def read_event(stored: Any) -> Event:
    event: Event = _read(stored, EVENTS)
    return event


def _read(stored: Any, kinds: dict[str, Any]) -> Any:
    match stored:
        case [str(name), fields] if name in kinds:
            return adapter(kinds[name]).validate_python(fields)
    raise ValueError("not a known command or event")


def _write_command(command: Command) -> tuple[str, Any]:
    kind: Any = type(command)
    return COMMAND_NAMES[kind], adapter(kind).dump_python(command, mode="json")


# A command inside a snapshot. Two kinds can have the same fields, so it carries its name.
Tagged: TypeAlias = Annotated[
    Command, PlainValidator(read_command), PlainSerializer(_write_command)
]
