"""Types as JSON, for stored files."""

from functools import cache
from typing import Annotated, Any, TypeAlias

from pydantic import PlainSerializer, PlainValidator, TypeAdapter

from engine.messages.commands import COMMAND_NAMES, COMMANDS, Command


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def read_command(stored: Any) -> Command:
    """From `[name, fields]`. Raises ValueError for anything else."""
    match stored:
        case [str(name), fields] if name in COMMANDS:
            kind: Any = COMMANDS[name]
            command: Command = adapter(kind).validate_python(fields)
            return command
    raise ValueError("not a known command")


def write_command(command: Command) -> tuple[str, Any]:
    kind: Any = type(command)
    return COMMAND_NAMES[kind], adapter(kind).dump_python(command, mode="json")


# A command inside a snapshot. Two kinds can have the same fields, so it carries its name.
Tagged: TypeAlias = Annotated[Command, PlainValidator(read_command), PlainSerializer(write_command)]
