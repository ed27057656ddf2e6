"""Symbols from the ways in which people name a contract, such as 日経225mini 2027/03."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Final

from engine.basics.errors import InputError, message, message_of, suggestion
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.text import as_keyed, month_named, parse_date, parse_number
from engine.rulebook.catalogue import Rulebook

_SAME: Final = {"ミニ": "mini", "マイクロ": "micro", "オプション": "option", "options": "option"}
_LEFT_OUT: Final = re.compile(r"futures?|先物|ラ-ジ|large|[\s()/_-]")
_RIGHTS: Final = {"C": "C", "CALL": "C", "コ-ル": "C", "P": "P", "PUT": "P", "プット": "P"}
_MONTHS: Final = (
    r"(?P<year>20\d\d|\d\d)(?:[-/]|年) ?(?P<month>\d\d?)月?限?",
    r"(?P<year>20\d\d|\d\d)\.?(?P<month>\d\d)限?",
    r"(?P<month>\d\d?)[-/](?P<year>20\d\d)",
    r"(?P<name>[A-Z]{3,9})[- ]?(?P<year>20\d\d|\d\d)",
    r"(?P<year>20\d\d|\d\d)[- ](?P<name>[A-Z]{3,9})",
)
_OPTION: Final = re.compile(rf"(.+?)[- ]*({'|'.join(_RIGHTS)})[- ]*([\d,.]+)")
_CODE: Final = re.compile(r"[A-Z][A-Z0-9_]*")
_LONGEST: Final = 100


class ContractNames:
    def __init__(self, rules: Rulebook) -> None:
        self._products = rules.products
        self._codes = {
            _key(name): code
            for code, product in rules.products.items()
            for name in (product.name, product.name_ja, code)
            if name
        }
        self._named: dict[str, str] = {}

    def symbol(self, texts: Mapping[str, str]) -> str:
        """From a row's cells. A code that is not listed is left for the exchange to refuse."""
        whole, product, month, right, strike = (
            as_keyed(texts.get(name, "")).upper()
            for name in ("symbol", "product", "month", "right", "strike")
        )
        if whole and not parse_symbol(whole):
            if whole not in self._named:
                self._named[whole] = self._from_name(whole)
            whole = self._named[whole]
        parts = parse_symbol(whole)
        if not month and (whole or not product):
            return whole + _option(right, strike) if parts and not parts.right else whole
        if not month:
            raise InputError(message("this field is required"), field="month")
        code = self._code(product or (parts.product if parts else whole))
        symbol = f"{code}-{self._series(code, month)}{_option(right, strike)}"
        if parts and not spelled(whole).startswith(spelled(symbol)):
            cause = message("{one} and {other} disagree", one=whole, other=symbol)
            raise InputError(cause, field="symbol")
        return whole if parts else symbol

    def _from_name(self, text: str) -> str:
        """The longest product's name that leaves a month, and perhaps a right and a strike."""
        for cut in reversed(range(1, len(text) if len(text) <= _LONGEST else 0)):
            if code := self._codes.get(_key(text[:cut])):
                rest = text[cut:].strip(" -")
                option = _OPTION.fullmatch(rest)
                month, right, strike = option.groups() if option else (rest, "", "")
                with suppress(InputError):
                    return f"{code}-{self._series(code, month)}{_option(right, strike)}"
        return text

    def _code(self, name: str) -> str:
        if code := self._codes.get(_key(name[:_LONGEST])):
            return code
        if _CODE.fullmatch(name):
            return name
        hint = suggestion(name, self._products)
        cause = message("there is no product {name!r}{hint}", name=name[:40], hint=hint)
        raise InputError(cause, field="product")

    def _series(self, code: str, text: str) -> str:
        if re.fullmatch(r"SPOT|F\d{8}|\d{6}/\d{6}", text):
            return text
        with suppress(
            ValueError
        ):  # A week's series; or a month, of which a spreadsheet made a day.
            day, product = parse_date(text), self._products.get(code)
            return f"{day:%Y%m%d}" if product and product.listing.weekly else f"{day:%Y%m}"
        for form in _MONTHS:
            if found := re.fullmatch(form, text, re.ASCII):
                parts = found.groupdict()
                month = month_named(parts["name"]) if "name" in parts else int(parts["month"])
                if 1 <= month <= 12:
                    return f"20{parts['year'][-2:]}{month:02}"
        cause = message("{text!r} is not a contract month such as 2027/03", text=text[:40])
        raise InputError(cause, field="month")


def _key(name: str) -> str:
    key = as_keyed(name).lower()
    for word, same in _SAME.items():
        key = key.replace(word, same)
    return _LEFT_OUT.sub("", key)


def _option(right: str, strike: str) -> str:
    if not right and not strike:
        return ""
    if right not in _RIGHTS:
        cause = message(
            "should be one of {choices}, not {text!r}", choices="call, put", text=right[:40]
        )
        raise InputError(cause, field="right")
    try:
        return f"-{_RIGHTS[right]}-{parse_number(strike.removesuffix('円')).normalize():f}"
    except ValueError as error:
        raise InputError(message_of(error), field="strike") from None
