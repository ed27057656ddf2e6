"""Values that vary with the seed, and their substitution as `$name` and `$(arithmetic)`."""

import ast
import operator
import re
from collections.abc import Callable
from decimal import Decimal
from random import Random
from typing import Final

from engine.basics.errors import InputError, message, suggestion
from engine.basics.text import parse_number
from engine.scenario.reading import parsed
from engine.scenario.tree import Node

_NAME: Final = r"[A-Za-z_][A-Za-z0-9_]*"
_GAP: Final = re.compile(rf"\$(?:(\$)|({_NAME})|\(((?:[^()]|\([^()]*\))*)\)|)")
_LONGEST_SUM: Final = 200
_LONGEST_TEXT: Final = 10_000
# Under these keys a number is for reading, and gets its thousands separators.
_PROSE: Final = (
    "en",
    "ja",
    "title",
    "briefing",
    "say",
    "ask",
    "hints",
    "choices",
    "lesson",
    "working",
)
_OPERATORS: Final[dict[type[ast.operator], Callable[[Decimal, Decimal], Decimal]]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
}


class Values:
    def __init__(self, seed: int) -> None:
        self._random = Random(seed)
        self._known: dict[str, Decimal | str] = {}

    def draw(self, count: int) -> int:
        """From 0 up to `count`. Only `random()` gives the same in every version of Python."""
        return int(self._random.random() * count)

    def define(self, definitions: Node) -> None:
        """In order, so that a value may use those above it."""
        for name, node in definitions.fields().items():
            if not re.fullmatch(_NAME, name):
                node.fail(message("a value's name is made of letters, digits and _"))
            if isinstance(node.value, list):
                self._pick(name, node)
            elif isinstance(node.value, dict):
                self._known[name] = self._from_range(node)
            else:
                self._known[name] = parsed(node, self._value)

    def share(self, definitions: Node, users: list[Node], seed: int) -> Node:
        """Defines, by another seed, all down to the last that `users` need. Returns the rest."""
        own, self._random, left = self._random, Random(seed), definitions.fields()
        while left and not self._can_fill(users):
            name = next(iter(left))
            self.define(definitions._replace(value={name: left.pop(name)}))
        self._random = own
        return definitions._replace(value=left)

    def _can_fill(self, nodes: list[Node]) -> bool:
        try:
            for node in nodes:
                self.fill(node)
        except InputError:
            return False
        return True

    def _pick(self, name: str, node: Node) -> None:
        """One of a list. A mapping in it defines several values that go together."""
        options = node.items() or node.fail(message("needs at least one value to choose from"))
        chosen = options[self.draw(len(options))]
        if isinstance(chosen.value, dict):
            self.define(chosen)
        else:
            self._known[name] = parsed(chosen, self._value)

    def _from_range(self, node: Node) -> Decimal:
        given = self.fill(node).fields("from", "to", "step")
        if missing := {"from", "to"} - given.keys():
            node.fail(message("this field is required"), min(missing))
        low, high = (parsed(given[end], parse_number) for end in ("from", "to"))
        step = parsed(given["step"], parse_number) if "step" in given else Decimal(1)
        if step < Decimal("0.0001") or high < low:
            node.fail(message("a range runs upwards, in steps of at least 0.0001"))
        return low + step * self.draw(int((high - low) / step) + 1)

    def _value(self, text: str) -> Decimal | str:
        filled = self._fill_text(text, "f")
        return parse_number(filled) if re.fullmatch(r"-?\d+(\.\d+)?", filled) else filled

    def fill(self, node: Node) -> Node:
        """The same tree with every gap filled, in keys too."""
        if isinstance(node.value, list):
            return node._replace(value=[self.fill(item) for item in node.value])
        if isinstance(node.value, dict):
            return node._replace(
                value={
                    self.fill(item._replace(value=key)).text(): self.fill(item)
                    for key, item in node.value.items()
                }
            )
        style = ",f" if node.field in _PROSE else "f"
        return node._replace(value=parsed(node, lambda text: self._fill_text(text, style)))

    def _fill_text(self, text: str, style: str) -> str:
        def filling(gap: re.Match[str]) -> str:
            dollar, name, arithmetic = gap.groups()
            if not (dollar or name or arithmetic):
                cause = message("after $ comes a name or (arithmetic); write $$ for a dollar")
                raise ValueError(cause)
            value = dollar or (self._named(name) if name else self._work_out(arithmetic.strip()))
            return value if isinstance(value, str) else format(value, style)

        if len(text) > _LONGEST_TEXT or len(text := _GAP.sub(filling, text)) > _LONGEST_TEXT:
            cause = message("is longer than the limit of {most:,} characters", most=_LONGEST_TEXT)
            raise ValueError(cause)
        return text

    def _named(self, name: str) -> Decimal | str:
        if name not in self._known:
            cause = message(
                "there is no value {name}{hint}", name=name, hint=suggestion(name, self._known)
            )
            raise ValueError(cause)
        return self._known[name]

    def _work_out(self, text: str) -> Decimal:
        """Python parses the sum; nothing is ever run."""
        not_a_sum = message(
            "{text!r} is not arithmetic: use numbers, names, + - * / // and ( )", text=text[:40]
        )

        def value(part: ast.expr) -> Decimal:
            match part:
                case ast.Constant():
                    return parse_number(ast.get_source_segment(text, part) or "")
                case ast.Name(name) if isinstance(number := self._named(name), Decimal):
                    return number
                case ast.UnaryOp(ast.USub(), operand):
                    return -value(operand)
                case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                    return _OPERATORS[type(sign)](value(left), value(right))
            raise ValueError(not_a_sum)

        if len(text) > _LONGEST_SUM or not re.fullmatch(r"[\w .()*/+-]+", text, re.ASCII):
            raise ValueError(not_a_sum)
        try:
            return value(ast.parse(text, mode="eval").body)
        except SyntaxError:
            raise ValueError(not_a_sum) from None
        except ArithmeticError:
            cause = message("{text} divides by zero, or is too large", text=text)
            raise ValueError(cause) from None
