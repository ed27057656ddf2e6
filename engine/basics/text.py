"""Text as people save and type it: encodings, full-width digits, separators, dates."""

import codecs
import re
import unicodedata
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.clock import YEARS, at, in_jst
from engine.basics.errors import InputError, message, message_of

_MARKED: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# cp932 accepts most bytes: these are what it makes of another country's code page.
_NOT_JAPANESE: Final = re.compile("[\x80\ue000-\uf8ff]")
_NUMBER: Final = re.compile(
    r"[+-]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,2})?", re.ASCII
)
# What an input method makes of the keys - . , and /, and the dashes of word processors.
_KEYS: Final = str.maketrans("ー‐‑‒–—―。、・", "-------.,/")
_MONTHS: Final = (
    "january february march april may june july august september october november december"
)
_BEFORE_REIWA: Final = 2018
# Each way to write a day. With `a` and `b`, either could be the month.
_DATES: Final = (
    r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    r"(?:令和|R) ?(?P<reiwa>\d\d?)[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)日?",
    r"(?P<day>\d\d?)[- ](?P<name>[a-z]{3,9})\.?[- ](?P<year>\d{4})",
    r"(?P<name>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
    r"(?P<a>\d\d?)[-/.](?P<b>\d\d?)[-/.](?P<year>\d{4})",
)
_WEEKDAY: Final = r"(?: ?\((?:[月火水木金土日]|[a-z]{3})\))?"
_TIME: Final = (
    r"(?P<before>午前|午後)? ?(?P<hour>\d\d?)"
    r"(?:[:時](?P<minute>\d\d?)(?:[:分](?:(?P<second>\d\d?)(?:\.(?P<fraction>\d{1,9}))?秒?)?)?|時)"
    r" ?(?P<after>[ap]m|午前|午後)?"
)
_MOMENT: Final = (
    rf"(?P<date>.{{6,40}}?)(?:T|,? +|(?<=[日)]))(?P<time>{_TIME})"
    r" ?(?P<zone>Z|UTC|JST|[+-]\d\d:?\d\d)?"
)
# What a console would obey, and what would turn the rest of a line round.
_CONTROLS: Final = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_VARIATION_SELECTORS: Final = dict.fromkeys([*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0)])


class Decoded(NamedTuple):
    text: str
    encoding: str


def printable(line: str) -> str:
    """With escape codes and line breaks spelled out, so that a user's text stays text."""
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], line)


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        cause = message("cannot be read: {cause}", cause=message_of(error))
        raise InputError(cause, path) from None
    except ValueError:
        raise InputError(message("is not a file's name"), repr(str(path))) from None
    if len(data) > largest:
        raise InputError(message("is larger than the limit of {most} MB", most=largest >> 20), path)
    return data


def read_text(path: Path, largest: int) -> Decoded:
    return decode(read_bytes(path, largest), path)


def decode(data: bytes, path: Path) -> Decoded:
    """UTF-8 or UTF-16 with or without a byte-order mark, or else cp932."""
    encodings = [name for mark, name in _MARKED if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:200] and data.count(0) > 1:  # A single one is damage.
        encodings = ["utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp932"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text and not (encoding == "cp932" and _NOT_JAPANESE.search(text)):
            return Decoded(text.lstrip("\ufeff").rstrip("\x1a"), encoding)
    raise InputError(message("is not text in UTF-8, UTF-16 or Shift-JIS; save it as UTF-8"), path)


def plain(text: str) -> str:
    """Full-width letters and digits made ordinary, and invisible characters dropped."""
    if text.isascii():
        return text.strip()
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return unicodedata.normalize("NFKC", visible).replace("\u2212", "-").strip()


def name_key(name: str) -> str:
    """To compare people's names, and never to store or show one: it changes old forms of kanji."""
    return "".join(plain(name).translate(_VARIATION_SELECTORS).casefold().split())


def as_keyed(text: str) -> str:
    """A number, date or code as it was keyed with a Japanese input method on. Not for names."""
    return plain(text).translate(_KEYS)


def parse_number(text: str) -> Decimal:
    """A comma is taken only where it separates thousands, so `135,07` is never misread."""
    cleaned = as_keyed(text).replace("▲", "-").replace("△", "-")  # as Japanese accounts write it
    if len(cleaned) <= 40 and _NUMBER.fullmatch(cleaned):
        number = Decimal(cleaned.replace(",", ""))
        if abs(number) < 10**15:
            return number
        raise ValueError(message("{text} is too large", text=cleaned))
    has_comma = re.fullmatch(r"[+-]?[\d.]+,\d+", cleaned)
    hint = message("; write decimals with a point") if has_comma else ""
    raise ValueError(message("{text!r} is not a number{hint}", text=text[:40], hint=hint))


def _match(pattern: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(pattern, as_keyed(text), re.ASCII | re.IGNORECASE)


def month_named(name: str) -> int:
    """3 for `Mar` or `march`, and 0 for what is no month."""
    months = enumerate(_MONTHS.split(), 1)
    return next((number for number, month in months if month.startswith(name.lower())), 0)


def parse_date(text: str) -> date:
    """What could be either of two days, such as `01/02/2027`, is refused."""
    # A spreadsheet adds midnight to a date.
    matches = (_match(rf"{form}{_WEEKDAY}(?:[ T]0?0:00(?::00)?)?", text) for form in _DATES)
    if not (found := next(filter(None, matches), None)):
        cause = message(
            "{text!r} is not a date; write the year first, as in 2026-12-21", text=text[:40]
        )
        raise ValueError(cause)
    parts = found.groupdict()
    name = parts.pop("name", "")
    numbers = {part: int(digits) for part, digits in parts.items()}
    if name:
        numbers["month"] = month_named(name)
    if "reiwa" in numbers:
        numbers["year"] = _BEFORE_REIWA + numbers.pop("reiwa")
    if "a" in numbers:
        month, day = sorted((numbers.pop("a"), numbers.pop("b")))
        if month < day <= 12:
            cause = message(
                "{text} could be either of two days; write the year first, as in 2026-12-21",
                text=text,
            )
            raise ValueError(cause)
        numbers |= {"month": month, "day": day}
    try:
        return date(**numbers)
    except ValueError:
        raise ValueError(message("there is no such day as {text}", text=text)) from None


def parse_time(text: str) -> time:
    if found := _match(_TIME, text):
        half = (found["before"] or found["after"] or "").lower()
        hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
        if hour <= (12 if half else 23) and minute < 60 and second < 60:
            if half:
                hour = hour % 12 + (12 if half in ("pm", "午後") else 0)
            return time(hour, minute, second, int((found["fraction"] or "").ljust(6, "0")[:6]))
    cause = message("{text!r} is not a time of day such as 08:45 or 15:44:30", text=text[:40])
    raise ValueError(cause)


def parse_moment(text: str) -> datetime:
    """A date and a time, in JST unless it names its own offset."""
    if not (found := _match(_MOMENT, text)):
        cause = message("{text!r} is not a date and time such as 2026-12-21 09:00", text=text[:40])
        raise ValueError(cause)
    moment = at(parse_date(found["date"]), parse_time(found["time"]))
    zone = (found["zone"] or "JST").upper().replace("UTC", "Z")
    if zone != "JST" and moment.year in YEARS:
        try:
            moment = in_jst(datetime.fromisoformat(moment.replace(tzinfo=None).isoformat() + zone))
        except ValueError:
            raise ValueError(message("there is no such time zone as {zone}", zone=zone)) from None
    if moment.year not in YEARS:
        cause = message("the year must be from {first} to {last}", first=YEARS[0], last=YEARS[-1])
        raise ValueError(cause)
    return moment


def parse_when(text: str) -> datetime | time:
    """A date and time, or a time of day alone."""
    return parse_time(text) if len(plain(text)) < 6 or _match(_TIME, text) else parse_moment(text)
