"""Symbols from the ways in which people name a contract, such as 日経225mini 2027/03."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Final

from engine.basics.errors import InputError, message, message_of, suggestion
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.text import as_keyed, month_named, parse_date, parse_number
from engine.rulebook.catalogue import Rulebook

_SAME: Final = {
    "ミニ": "mini",
    "マイクロ": "micro",
    "オプション|options|op(?![a-z])": "option",
    "日経平均(株価)?(?!ボラ|vi|・?配当|ト-タル)": "日経225",
    "^225": "日経225",
}
_LEFT_OUT: Final = re.compile(r"futures?|先物|ラ-ジ|large|[\s()/_-]")
_RIGHTS: Final = {"C": "C", "CALL": "C", "コ-ル": "C", "P": "P", "PUT": "P", "プット": "P"}
_MONTHS: Final = (
    r"(?P<year>20\d\d|\d\d)(?:[-/]|年) ?(?P<month>\d\d?)月?限?",
    r"(?P<year>20\d\d|\d\d)\.?(?P<month>\d\d)限?",
    r"(?P<month>\d\d?)[-/](?P<year>20\d\d)",
    r"(?P<name>[A-Z]{3,9})[- ]?(?P<year>20\d\d|\d\d)",
    r"(?P<year>20\d\d|\d\d)[- ](?P<name>[A-Z]{3,9})",
)
_RIGHT: Final = f"(?P<right>{'|'.join(_RIGHTS)})"
_OPTION: Final = re.compile(rf"(?P<month>.+?)[- ]*{_RIGHT}[- ]*(?P<strike>[\d,.]+)円?")
_STRIKE_FIRST: Final = re.compile(rf"(?P<month>.+?)[- ]+(?P<strike>[\d,.]+)円?[- ]*{_RIGHT}")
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
        code, name, product, month, right, strike = (
            as_keyed(texts.get(name, "")).upper()
            for name in ("symbol", "contract_name", "product", "month", "right", "strike")
        )
        whole = self._whole(code, name)
        parts = parse_symbol(whole)
        if not month and (whole or not product):
            return whole + _option(right, strike) if parts and not parts.right else whole
        if not month:
            raise InputError(message("this field is required"), field="month")
        code = self._code(product or (parts.product if parts else whole))
        symbol = f"{code}-{self.series(code, month)}{_option(right, strike)}"
        if parts and not spelled(whole).startswith(spelled(symbol)):
            cause = message("{one} and {other} disagree", one=whole, other=symbol)
            raise InputError(cause, field="symbol")
        return whole if parts else symbol

    def _whole(self, code: str, name: str) -> str:
        """Brokers list a contract by both its code, which may be their own, and its name."""
        for text in (code, name):
            if text not in self._named:
                self._named[text] = text if parse_symbol(text) else self._from_name(text)
        code, name = self._named[code], self._named[name]
        if not (parse_symbol(code) and parse_symbol(name)):
            return name if parse_symbol(name) or not code else code
        if spelled(code) != spelled(name):
            cause = message("{one} and {other} disagree", one=code, other=name)
            raise InputError(cause, field="symbol")
        return code

    def _from_name(self, text: str) -> str:
        """The longest product's name that leaves a month, and perhaps a right and a strike."""
        for cut in reversed(range(1, len(text) if len(text) <= _LONGEST else 0)):
            if code := self._codes.get(_key(text[:cut])):
                rest = text[cut:].strip(" -")
                option = _OPTION.fullmatch(rest) or _STRIKE_FIRST.fullmatch(rest)
                month, right, strike = (
                    option.group("month", "right", "strike") if option else (rest, "", "")
                )
                with suppress(InputError):
                    return f"{code}-{self.series(code, month)}{_option(right, strike)}"
        return text

    def product(self, name: str) -> str:
        """Its code, or nothing."""
        return self._codes.get(_key(name[:_LONGEST]), "")

    def _code(self, name: str) -> str:
        if code := self.product(name):
            return code
        if _CODE.fullmatch(name):
            return name
        hint = suggestion(name, self._products)
        cause = message("there is no product {name!r}{hint}", name=name[:40], hint=hint)
        raise InputError(cause, field="product")

    def series(self, code: str, text: str) -> str:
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
        key = re.sub(word, same, key)
    size = "".join(re.findall("mini|micro", key))  # Brokers put it first or last.
    return _LEFT_OUT.sub("", re.sub("mini|micro", "", key)) + size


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
