"""Marks the answer to a question by what it means, and not by how it is written."""

import re
from decimal import Decimal
from typing import Final

from engine.basics.text import parse_date, parse_number, parse_time, plain
from engine.training.lessons import Question

_UNIT: Final = re.compile(r"[¥\\円枚]|\b(?:yen|jpy|lots?)\b|(?<=\d)(?:yen|lots?)\b", re.IGNORECASE)


def parse_figure(text: str) -> Decimal:
    """As a dealer writes one: with its unit, a loss in brackets, or in tens of thousands."""
    bare = re.sub(r"(?<!\d) | (?!\d)", "", _UNIT.sub("", plain(text)))
    if bare.startswith("(") and bare.endswith(")"):
        return -abs(parse_figure(bare[1:-1]))
    return parse_number(bare[:-1]) * 10_000 if bare.endswith("万") else parse_number(bare)


def is_right(question: Question, given: str) -> bool:
    """Numbers, dates and times compare by value. Raises ValueError if `given` is not of the
    answer's kind, which is a slip of typing and no mistake."""
    if question.either_sign:
        return abs(parse_figure(given)) == abs(parse_number(question.answer))
    figure = parse_number if question.choices else parse_figure
    for read, parse in ((parse_number, figure), (parse_date,) * 2, (parse_time,) * 2):
        try:
            right = read(question.answer)
        except ValueError:
            continue
        return parse(given) == right
    return plain(given).casefold() == question.answer.casefold()
