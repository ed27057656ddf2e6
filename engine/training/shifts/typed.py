"""Reads the words of a read-back or a report that is typed, in English or Japanese.

What cannot be read raises ValueError. That is a slip of typing, which nobody hears.
"""

import re
from datetime import date
from decimal import Decimal
from typing import Final

from engine.basics.errors import message
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.terms import Side
from engine.basics.text import parse_number, plain
from engine.messages.fields import parse_whole
from engine.training.shifts.talk import MONTHS

# The first that fits. An option is on the Nikkei 225.
_PRODUCTS: Final = {
    "NK225E": "call|put|コール|プット",
    "NK225MCF": "micro|マイクロ",
    "TOPIXF": "topix|トピックス",
    "NK225MF": "mini|ミニ",
    "JGBLF": "jgb|国債|長国",
    "NK225F": "large|ラージ|nikkei|日経",
}
_MONTH: Final = re.compile(rf"(\d{{1,2}})\s*月|\b({'|'.join(m[:3].lower() for m in MONTHS)})")
_MOST_LOTS: Final = 999_999


def typed_side(text: str) -> Side:
    word = plain(text).casefold()
    if word in ("b", "buy", "買", "買い", "かい"):
        return "buy"
    if word in ("s", "sell", "売", "売り", "うり"):
        return "sell"
    raise ValueError(message("write buy or sell"))


def typed_lots(text: str) -> int:
    if not 0 <= (lots := parse_whole(plain(text).removesuffix("枚"))) <= _MOST_LOTS:
        raise ValueError(message("{text} is not a number of lots", text=text))
    return lots


def typed_price(text: str) -> Decimal | None:
    word = plain(text).casefold().removesuffix("円")
    return None if word in ("m", "mkt", "market", "成行", "なりゆき") else parse_number(word)


def typed_contract(text: str, today: date) -> str:
    """A symbol, or the desk's words in any order, such as `mini march` or `3月 67000 コール`."""
    words = plain(text).casefold()
    if parse_symbol(symbol := spelled(words.upper())):
        return symbol
    product = next((code for code, names in _PRODUCTS.items() if re.search(names, words)), None)
    names = [name[:3].lower() for name in MONTHS]
    months = [int(digits or names.index(name) + 1) for digits, name in _MONTH.findall(words)]
    strike = re.search(r"\d{2},?\d{3}", words)
    is_whole = 0 < len(months) <= 2 and (strike or product != "NK225E")
    if not (product and is_whole and all(1 <= month <= 12 for month in months)):
        raise ValueError(message("write the product and the month, such as mini March"))
    series = "/".join(f"{today.year + (month < today.month)}{month:02}" for month in months)
    if product == "NK225E" and strike:
        right = "C" if re.search("call|コール", words) else "P"
        return f"{product}-{series}-{right}-{strike[0].replace(',', '')}"
    return f"{product}-{series}"
