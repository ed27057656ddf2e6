"""One row's cells as a command, in whatever words the trade writes them."""

import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Final, NamedTuple, TypeAlias

from engine.basics.errors import InputError, message, message_of
from engine.basics.symbols import spelled
from engine.basics.text import as_keyed, parse_number, plain
from engine.messages.commands import Amend, Cancel, Hold, NewOrder, Oco
from engine.messages.fields import choose, fields_of, from_text


class Check(NamedTuple):
    """A row that sends nothing, and only looks at an order: after an auction, for example."""

    by: str
    id: str


Entered: TypeAlias = NewOrder | Hold
RowRequest: TypeAlias = Entered | Amend | Cancel | Oco | Check


def _words(**spellings: str) -> dict[str, str]:
    return {word: meant for meant, words in spellings.items() for word in (meant, *words.split())}


_MARKET: Final = "mkt 成行 成行き 成り行き"
_WORDS: Final = {
    "action": _words(
        new="order 新規 返済 発注 注文 新規注文",
        amend="modify replace change 訂正 変更 訂正注文",
        cancel="取消 取消し 取り消し 取消注文 キャンセル",
        check="確認",
        oco="",
    ),
    "side": _words(buy="b 買 買い 買付 買付け 買建", sell="s 売 売り 売付 売付け 売建"),
    "type": _words(market=_MARKET, limit="lmt 指値 指し値"),
    "held": _words(stop="stp stoplimit 逆指値", moc="引成 引け成行", loc="引指 引け指値"),
    "price": _words(market=_MARKET),
    "tif": _words(GFD="day fas 当日 当日限り 当日中", FAK="ioc"),
    "account": _words(own="自己", customer="委託 顧客"),
    "effect": _words(
        open="o new 新規 新規建 新規建て", close="c 返済 決済 仕切 仕切り 転売 買戻 買戻し"
    ),
    "low_latency": _words(true="y はい", false="n いいえ"),
}
_ACTIONS: Final = ("new", "amend", "cancel", "check", "oco")
_YEN: Final = re.compile(r"^[¥\\] ?| ?円$")
_UNITS: Final = {"qty": re.compile(r" ?(枚|lots?)$"), "price": _YEN, "trigger": _YEN, "trail": _YEN}
_CODES: Final = ("by", "give_up_to")
_NOTHING: Final = re.compile(r"-{0,3}|なし|無し|無|該当なし|指定なし|n/a|none")
_RESIDUE: Final = Decimal("1e-9")  # Binary arithmetic leaves less; no tick is nearly as small.
_FIXED: Final = ("symbol", "side", "tif", "until", "account", "customer", "give_up_to")


def is_side(cell: str) -> bool:
    return plain(cell).lower() in _WORDS["side"]


def is_action(cell: str) -> bool:
    return plain(cell).lower() in _WORDS["action"]


def is_blank(cell: str) -> bool:
    """People write a dash or a word where a cell does not apply."""
    return bool(_NOTHING.fullmatch(as_keyed(cell).lower()))


def action_of(texts: Mapping[str, str]) -> str:
    return _chosen("action", texts.get("action", "new"), _ACTIONS)


def new_order(texts: Mapping[str, str]) -> Entered:
    """`texts` has no blank cells, and its symbol is spelled out."""
    given = _given(texts)
    if given.keys() >= {"by", "symbol", "side", "qty"} and "price" not in given:
        raise InputError(message("is empty; write a price, or market"), field="price")
    if "customer" in given:
        given.setdefault("account", "customer")
        if plain(texts.get("action", "")) == "返済":
            given.setdefault("effect", "close")
    else:  # Only a customer can have an account, and so lots to open or close.
        given.pop("effect", None)
    if "other" in texts:
        cause = message("orders are tied by a row of their own, whose action is oco")
        raise InputError(cause, field="other")
    return (
        from_text(NewOrder, given)
        if given.keys() <= {*NewOrder._fields}
        else from_text(Hold, given)
    )


def change(action: str, texts: Mapping[str, str], entered: Entered | None) -> RowRequest:
    """A row about an earlier order, which may repeat the terms with which that was `entered`."""
    given = _given(texts)
    named: dict[str, str] = {name: given[name] for name in ("by", "id") if name in given}
    if action == "oco":
        return from_text(Oco, named | {"other": texts.get("other", "")})
    if action != "amend":
        return from_text(Cancel, named) if action == "cancel" else from_text(Check, named)
    for name in (name for name in _FIXED if entered and name in given):
        was = (
            entered.condition
            if isinstance(entered, NewOrder) and name == "tif"
            else getattr(entered, name)
        )
        try:
            same = fields_of(NewOrder)[name].read(given[name]) == was
        except ValueError as error:
            raise InputError(message_of(error), field=name) from None
        if not same:
            raise InputError(message("cannot be amended; only price and lots can"), field=name)
    if entered and entered.price is None and given.get("price") == "market":
        del given["price"]
    terms: dict[str, str] = {n: given[n] for n in ("price", "qty", "trigger") if n in given}
    if not terms:
        raise InputError(message("an amendment needs a new price or quantity"), field="qty")
    return from_text(Amend, named | terms)


def terms_named(action: str, texts: Mapping[str, str]) -> dict[str, object]:
    """What a row about an earlier order says of that order, apart from what it amends."""
    given, terms = _given(texts), {}
    for name in _FIXED if action == "amend" else (*_FIXED, "qty", "price", "trigger"):
        if name in given:
            try:
                terms[name] = fields_of(Hold)[name].read(given[name])
            except ValueError as error:
                raise InputError(message_of(error), field=name) from None
    return terms | ({"symbol": spelled(given["symbol"])} if "symbol" in given else {})


def _given(texts: Mapping[str, str]) -> dict[str, str]:
    given = {name: _spelled(name, texts[name]) for name in Hold._fields if name in texts}
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", as_keyed(given.get("qty", ""))):
        cause = message(
            "{text} could be a decimal or thousands; write it without the point", text=given["qty"]
        )
        raise InputError(cause, field="qty")
    kind = texts.get("type")
    if not kind and plain(given.get("tif", "")).lower() in _WORDS["type"]:
        kind = given.pop("tif")  # Brokers' screens head the order type 執行条件 too.
    if not kind and plain(given.get("tif", "")).lower() in _WORDS["held"]:
        kind = given.pop("tif")
    if held := _WORDS["held"].get(plain(kind or "").lower()):
        if held == "stop" and not given.keys() & {"trigger", "trail"}:
            raise InputError(message("this field is required"), field="trigger")
        given |= {} if held == "stop" else {"at": "close"}
        kind = {"moc": "market", "loc": "limit"}.get(held)
    if kind:
        is_market, price = (
            _chosen("type", kind, ("market", "limit")) == "market",
            given.get("price"),
        )
        if is_market and price in (None, "0"):
            given["price"] = "market"
        elif price and is_market != (price == "market"):
            cause = message("{one} and {other} disagree", one=kind[:40], other=price[:40])
            raise InputError(cause, field="price")
    return given


def _chosen(name: str, text: str, choices: tuple[str, ...]) -> str:
    try:
        return choose(_spelled(name, text), choices)
    except ValueError as error:
        raise InputError(message_of(error), field=name) from None


def _spelled(name: str, text: str) -> str:
    """A cell as a scenario file would have it."""
    if name in _CODES:
        return as_keyed(text).upper()
    if name not in _WORDS and name not in _UNITS:
        return text
    word = plain(text).lower()
    bare = _rounded(_UNITS[name].sub("", word)) if name in _UNITS else text
    return _WORDS.get(name, {}).get(word, bare)


def _rounded(text: str) -> str:
    """135.09 - 135.07 is 0.0199999999999818 to a spreadsheet."""
    if len(text) >= 15:
        with suppress(ValueError):
            number = parse_number(text)
            if abs(number - round(number, 4)) < _RESIDUE:
                return f"{round(number, 4).normalize() + 0:f}"
    return text
