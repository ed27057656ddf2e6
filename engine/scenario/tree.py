"""A file's contents as a tree of text that remembers its lines."""

from pathlib import Path
from typing import NamedTuple, NoReturn

from engine.basics.errors import InputError, alternatives, message


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Node]"
    file: Path
    line: int
    field: str | None = None  # the key under which it stands

    def fail(self, cause: str, field: str | None = None) -> NoReturn:
        raise InputError(cause, self.file, self.line, field or self.field)

    def text(self) -> str:
        return (
            self.value
            if isinstance(self.value, str)
            else self.fail(message("should be a single value"))
        )

    def items(self) -> "list[Node]":
        if self.value == "":
            return []
        return (
            self.value if isinstance(self.value, list) else self.fail(message("should be a list"))
        )

    def fields(self, *allowed: str) -> "dict[str, Node]":
        """A mapping; with `allowed`, of those keys only."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            self.fail(message("should be a mapping of names to values"))
        for name, node in self.value.items():
            if allowed and name not in allowed:
                hint = alternatives(name, allowed)
                node.fail(message("there is no such field{hint}", hint=hint))
        return dict(self.value)
