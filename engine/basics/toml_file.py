"""A user's TOML file, within limits of size and nesting."""

import re
import tomllib
from pathlib import Path
from typing import Any, Final

from engine.basics.errors import InputError, message
from engine.basics.text import read_text

LARGEST_FILE: Final = 1 << 20
DEEPEST: Final = 20

_TOO_DEEP: Final = message("is nested deeper than the limit of {most}", most=DEEPEST)
# tomllib takes minutes over a key with many thousands of dots.
_LONG_KEY: Final = re.compile(
    rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{DEEPEST}}}"""
)
_PLACE: Final = re.compile(r" \(at line (\d+), column \d+\)")


def read_toml(path: Path) -> dict[str, Any]:
    """Fractions stay text, so that 0.1 can become an exact decimal."""
    text = read_text(path, LARGEST_FILE).text
    if key := _LONG_KEY.search(text):
        raise InputError(_TOO_DEEP, path, text.count("\n", 0, key.start()) + 1)
    try:
        tables = tomllib.loads(text, parse_float=str)
    except RecursionError:
        raise InputError(_TOO_DEEP, path) from None
    except ValueError as error:
        place = _PLACE.search(str(error))
        cause = message("not valid TOML: {problem}", problem=_PLACE.sub("", str(error)))
        raise InputError(cause, path, int(place[1]) if place else None) from None
    if _is_deeper(tables, DEEPEST):
        raise InputError(_TOO_DEEP, path)
    return tables


def _is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    items = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_is_deeper(item, levels - 1) for item in items)
