"""People's names as a class sees them, no two of which look alike."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain, count
from typing import Final

from engine.basics.text import name_key
from engine.classroom.wire import LONGEST_NAME

_NUMBER: Final = re.compile(r"^\(\d+\) ")
_WIDTH_SEEN: Final = 16  # A table may cut off the rest. A Japanese letter counts as two.
# Each letter, and then those that pass for it: Cyrillic, Greek, digits, kana and kanji.
_ALIKE: Final = (
    "aаАαΑɑ bВΒЬ cсСϲϹ dԁ eеЕΕ gɡ hһҺНΗ jјЈ kкКκΚ liI1|ıіІΙιӏӀ mМΜ nΝηո o0оОοΟօ〇 pрРρΡ sѕЅ tТΤ "
    "uυս vν wԝԜ xхХχΧ yуУΥү zΖ カ力 エ工 ロ口 タ夕 ト卜 ニ二 ハ八 ヘへ リり ー一 高髙 崎﨑 吉𠮷"
)
_PASSES_FOR: Final = {ord(other): group[0] for group in _ALIKE.split() for other in group[1:]}
_BLANK: Final = "\u115f\u1160"  # Hangul's fillers, which count as letters


def told_apart(name: str, others: Iterable[str]) -> str:
    """With a number if it looks like another. That goes in front, where no table cuts it off."""
    if not name:
        return name
    taken = set(map(_look, others))
    numbered = (f"({number}) {name}"[:LONGEST_NAME] for number in count(2))
    return next(one for one in chain([name], numbered) if _look(one) not in taken)


def is_same_name(shown: str, typed: str) -> bool:
    return name_key(typed) in (name_key(shown), name_key(_NUMBER.sub("", shown)))


@lru_cache(maxsize=1024)
def _look(name: str) -> str:
    """Without case, accents, spaces and punctuation."""
    letters = unicodedata.normalize("NFKD", name).translate(_PASSES_FOR).casefold()
    kept = (c for c in letters.translate(_PASSES_FOR) if c.isalnum() and c not in _BLANK)
    look, width = "", 0
    for letter in "".join(kept).replace("rn", "m").replace("vv", "w"):
        if (width := width + (1 if letter.isascii() else 2)) <= _WIDTH_SEEN:
            look += letter
    return look
