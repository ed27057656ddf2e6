"""Rules cited as the reader would cite them: BR 24(3) is 業務規程第24条第3項 in Japanese."""

import re
from functools import lru_cache
from typing import Final

from engine.basics.why import Why
from terminal.look.words import language, later, say, tr

_NAMES: Final = {
    "BR": "業務規程",
    "ER": "業務規程施行規則",
    "J-NET": "J-NET特例施行規則",
    "SCB": "サーキット・ブレーカー制度",
    "Outline": "指数先物制度要綱",
}
_TABLES: Final = ("SCB", "Outline")  # They have numbered headings, and no articles.
# Articles of one paragraph, in which the first bracket is already an item (号).
_ONE_PARAGRAPH: Final = {"BR": "3 4 4-2 6 7-2 7-3 7-4 7-4-2 29 32 34-4 36-3 36-5 57", "J-NET": "4"}
_ROMAN: Final = dict(
    zip(("I", "II", "III", "IV", "V", "VI", "VII", "VIII"), "ⅠⅡⅢⅣⅤⅥⅦⅧ", strict=True)
)
# What the rulebook's data says beside a rule's number, or instead of one.
_NOTES: Final = frozenset(
    (
        later("Conduct"),
        later("Desk control"),
        later("FIEA 39"),
        later("FIEA 159"),
        later("Held order"),
        later("Broker's rule"),
        later("JSCC's margin method"),
        later("JSCC's rules"),
        later("as JGB futures"),
        later("as for index futures"),
        later("as its kin in {rule}"),
        later("as most index futures"),
        later("as other commodities"),
        later("as other index options"),
        later("as the mini 10-year's"),
        later("as {rule}"),
        later("business days"),
        later("for display"),
        later("for theoretical prices"),
        later("it trades on J-NET only"),
        later("no rule asks for a warning"),
        later("no tax is assumed"),
        later("the 16% is published"),
        later("the centring is assumed"),
        later("the cut is assumed"),
        later("the latest day of {rule}"),
        later("unused"),
        later("{rule} gives it for index options only"),
        later("{rule} gives the interval, not the number"),
        later("{rule}: 1% of an invented 200 million shares"),
        later("{rule}: the share's trading unit"),
    )
)

_TEXT: Final = "|".join(_NAMES)
_ARTICLE: Final = r"\d+(?:-\d+)*|(?:VI{0,3}|IV|I{1,3})\b(?:\.\d+)?"
_BRACKET: Final = r"\(\d+\)(?:-\d+)?"
_LETTER: Final = r" ?[a-j]\b"
_PLACE: Final = rf"(?:{_ARTICLE}|{_BRACKET})(?:{_BRACKET})*(?:{_LETTER})?"
_CITATION: Final = re.compile(
    rf"\b(?:{_TEXT}) {_PLACE}(?:(?:, | to )(?:(?:(?:{_TEXT}) )?{_PLACE}|{_LETTER}))*"
)
_PARTS: Final = re.compile(rf"(?:({_TEXT}) )?({_ARTICLE})?((?:{_BRACKET})*) ?([a-j]?)")


def cite(citation: str) -> str:
    """Words of the user's own, as from a drill or a rules file, stay as they are."""
    return _in_japanese(citation) if language() == "ja" else citation


def with_rule(why: Why) -> str:
    return f"{say(why)} [{cite(why.rule)}]" if why.rule else say(why)


@lru_cache(maxsize=1024)
def _in_japanese(citation: str) -> str:
    return "。".join(map(_clause, citation.split("; ")))


def _clause(text: str) -> str:
    found = _CITATION.search(text)
    if (note := _CITATION.sub("{rule}", text, count=1)) in _NOTES:
        return tr(note, rule=_places(found) if found else "")
    return _CITATION.sub(_places, text)


def _places(found: re.Match[str]) -> str:
    """A place that leaves out its text or its article has that of the one before."""
    written, text, article = "", "", ""
    pieces = ["", *re.split("(, | to )", found[0])]
    for joint, place in zip(pieces[::2], pieces[1::2], strict=True):
        parts = _PARTS.fullmatch(place)
        assert parts
        named, numbered, brackets, letter = parts.groups("")
        text, article = named or text, numbered or article
        words = _NAMES.get(named, "")
        if text in _TABLES:
            chapter, dot, section = numbered.partition(".")
            words += " " * bool(named) + _ROMAN.get(chapter, chapter) + dot + section + brackets
        else:
            is_flat = article in _ONE_PARAGRAPH.get(text, "").split()
            words += _counted(numbered, "条") if numbered else ""
            for depth, bracket in enumerate(re.findall(_BRACKET, brackets), is_flat):
                words += _counted(bracket, "項号"[depth]) if depth < 2 else bracket
        words += letter
        written += {"": words, ", ": f"、{words}", " to ": f"から{words}まで"}[joint]
    return written


def _counted(number: str, unit: str) -> str:
    """36-18-3 is 第36条の18の3."""
    first, *branches = re.findall(r"\w+", number)
    return "の".join((f"第{first}{unit}", *branches))
