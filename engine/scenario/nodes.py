"""Reads YAML into nodes of text, so that nothing typed is reinterpreted."""

import json
import re
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path
from typing import Final

import yaml

from engine.basics.errors import InputError, Message, message
from engine.basics.text import read_text
from engine.scenario.tree import Node

LARGEST_FILE: Final = 16 << 20
MOST_VALUES: Final = 2_000_000  # with every alias expanded
DEEPEST: Final = 20

_TOO_MANY: Final = message("holds more than the limit of {most:,} values", most=MOST_VALUES)
# JSON escapes a letter such as 𠮷 in two halves, which YAML does not accept.
_ESCAPED_PAIR: Final = re.compile(r"(?<!\\)\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}", re.I | re.A)
_WRONG_SPACE: Final = re.compile(r" *[\t\xa0\u3000]| *(-|(- )?[\w.-]+:)[\xa0\u3000]")
_ADVICE: Final = (
    ("quoted scalar.*end of", message("a quotation mark is opened, and never closed")),
    ("escape", message("a backslash stands inside double quotation marks. Use single ones")),
    (
        "mapping values are not allowed",
        message(
            "a second colon stands on this line, or the line is indented too far. Put a text that "
            "has a colon inside quotation marks"
        ),
    ),
    (
        "flow",
        message(
            "a bracket is not closed, or a comma is missing. Inside brackets, put a text that has "
            "a comma, a colon or a bracket inside quotation marks"
        ),
    ),
    ("simple key", message("a name needs a colon and a space after it, as in qty: 5")),
    (
        "cannot start any token|alias|anchor",
        message("a text begins with a symbol. Put it inside quotation marks"),
    ),
    (
        "block|document start",
        message(
            "this line is not indented like those that it belongs with, or words follow a closing "
            "quotation mark or bracket"
        ),
    ),
)
_NO_COLON: Final = re.compile(r"\s*[,}]")
_NAME: Final = re.compile(r"[a-z_]+|[A-Z][A-Z\d].*")  # of a field, or a code
_Loader: Final = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_nodes(path: Path) -> Node:
    return parse_nodes(read_text(path, LARGEST_FILE).text, path)


def parse_nodes(text: str, path: Path) -> Node:
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")  # JSON may be indented with tabs; YAML may not.
        text = _ESCAPED_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    if text.count(",") > MOST_VALUES:  # Known without the seconds that parsing them would take.
        raise InputError(_TOO_MANY, path)
    try:
        return _Builder(path).build(text)
    except yaml.MarkedYAMLError as error:
        mark = (
            error.context_mark if error.context and "flow" in error.context else error.problem_mark
        )
        line = mark.line + 1 if mark else None
        cause = message("not valid YAML: {problem}", problem=_advice(error))
        if found := _unseen(text, error.problem_mark.line if error.problem_mark else 0):
            line, cause = found
        raise InputError(cause, path, line) from None
    except (yaml.YAMLError, UnicodeError):
        control = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        cause = message("not valid YAML: it holds a control character")
        raise InputError(cause, path, line) from None


def _advice(error: yaml.MarkedYAMLError) -> str:
    """The parser's complaint, for someone who has never heard of a block or a token."""
    said = f"{error.context} {error.problem}"
    return next(
        (advice for words, advice in _ADVICE if re.search(words, said)), error.problem or ""
    )


def _unseen(text: str, at: int) -> tuple[int, Message] | None:
    """A space that looks right and is not, on the parser's line or the one before it."""
    lines = text.split("\n", at + 1)
    for number in (at, at - 1):
        if 0 <= number < len(lines) and _WRONG_SPACE.match(lines[number]):
            return number + 1, message(
                "not valid YAML: a tab, or a full-width or non-breaking space, stands where only "
                "ordinary spaces may"
            )
    return None


class _Builder:
    """Works from the parser's events, so that limits apply before anything large is built."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.size = 0
        self.deepest = 0  # within the node being built, with every alias expanded
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with their size and height

    def build(self, text: str) -> Node:
        self.text = text
        self.events = (
            e
            for e in yaml.parse(text, _Loader)
            if isinstance(e, yaml.NodeEvent | yaml.CollectionEndEvent)
        )
        first = next(self.events, None)
        if first is None:
            raise InputError(message("is empty"), self.path)
        root = self._node(first, None, 0)
        if extra := next(self.events, None):
            self._node(extra, None, 0).fail(message("a file holds one document only"))
        return root

    def _node(self, event: yaml.Event, field: str | None, depth: int) -> Node:
        node = Node("", self.path, event.start_mark.line + 1 if event.start_mark else 1, field)
        before, deepest_before = self.size, self.deepest
        self.size, self.deepest = before + 1, depth
        if isinstance(event, yaml.AliasEvent):
            anchored, size, height = self.anchors.get(event.anchor or "") or node.fail(
                message("no anchor &{anchor}", anchor=event.anchor)
            )
            self.size, self.deepest = before + size, depth + height
            node = node._replace(value=anchored.value)
        elif isinstance(event, yaml.ScalarEvent):
            node = node._replace(value=event.value)
        elif depth >= DEEPEST:
            self.deepest = depth + 1
        elif isinstance(event, yaml.SequenceStartEvent):
            node = node._replace(
                value=[self._node(item, field, depth + 1) for item in self._children()]
            )
        else:
            node = node._replace(value=self._mapping(depth + 1))
        if self.deepest > DEEPEST:
            node.fail(message("is nested deeper than the limit of {most}", most=DEEPEST))
        if self.size > MOST_VALUES:
            node.fail(_TOO_MANY)
        if (
            isinstance(event, yaml.NodeEvent)
            and event.anchor
            and not isinstance(event, yaml.AliasEvent)
        ):
            self.anchors[event.anchor] = node, self.size - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return node

    def _is_bare(self, key: yaml.Event, value: yaml.Event) -> bool:
        """Inside braces, what follows a comma is a name, even with no colon after it."""
        if not (isinstance(value, yaml.ScalarEvent) and not value.value and key.end_mark):
            return False
        return bool(_NO_COLON.match(self.text, key.end_mark.index))

    def _fail_at_comma(self, field: str, before: Node, rest: str) -> None:
        if not isinstance(before.value, str):
            return
        if rest[:1].isdigit():
            cause = message(
                "inside braces, a comma ends a value. Write {number} without its commas",
                number=f"{before.value},{rest}",
            )
        else:
            cause = message("inside braces, a comma ends a text. Put it inside quotation marks")
        before.fail(cause, field)

    def _children(self) -> Iterator[yaml.Event]:
        return takewhile(lambda event: not isinstance(event, yaml.CollectionEndEvent), self.events)

    def _mapping(self, depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        for event in self._children():
            key = self._node(event, None, depth)
            if (name := key.text()) in own:
                key.fail(message("is given twice"), name)
            value = next(self.events)
            if own and self._is_bare(event, value) and not _NAME.fullmatch(name):
                self._fail_at_comma(*next(reversed(own.items())), name)
            own[name] = self._node(value, name, depth)._replace(line=key.line)
        if merged := own.pop("<<", None):
            for other in merged.value if isinstance(merged.value, list) else [merged]:
                own = other.fields() | own
        return own
