"""Text as people save and type it: encodings, full-width digits, separators, dates."""

import codecs
import re
import unicodedata
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Final, NamedTuple

from engine.clock import YEARS, at, in_jst
from engine.errors import InputError

_MARKED: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NUMBER: Final = re.compile(
    r"[+-]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,2})?", re.ASCII
)
_DATE: Final = r"(\d{4})(?:[-/.]|年) ?(\d{1,2})(?:[-/.]|月) ?(\d{1,2})日?|(\d{4})(\d\d)(\d\d)"
_TIME: Final = re.compile(
    r"(午前|午後)?(\d{1,2})[:時](\d{1,2})(?:[:分](?:(\d{1,2})(?:\.(\d{1,6}))?秒?)?)? ?([ap]m)?",
    re.ASCII | re.IGNORECASE,
)


class Decoded(NamedTuple):
    text: str
    encoding: str


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", path) from None
    if len(data) > largest:
        raise InputError(f"is larger than the limit of {largest >> 20} MB", path)
    return data


def read_text(path: Path, largest: int) -> Decoded:
    """UTF-8 or UTF-16 with or without a byte-order mark, or else cp932."""
    data = read_bytes(path, largest)
    encodings = [name for mark, name in _MARKED if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:200]:
        encodings = ["utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp932"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return Decoded(text.lstrip("\ufeff").rstrip("\x1a"), encoding)
    raise InputError("is not text in UTF-8, UTF-16 or Shift-JIS; save it as UTF-8", path)


def plain(text: str) -> str:
    """Full-width letters and digits made ordinary, and invisible characters dropped."""
    if text.isascii():
        return text.strip()
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return unicodedata.normalize("NFKC", visible).replace("\u2212", "-").strip()


def parse_number(text: str) -> Decimal:
    """A comma is taken only where it separates thousands, so `135,07` is never misread."""
    cleaned = plain(text)
    if len(cleaned) <= 40 and _NUMBER.fullmatch(cleaned):
        number = Decimal(cleaned.replace(",", ""))
        if abs(number) < 10**15:
            return number
        raise ValueError(f"{cleaned} is too large")
    hint = "; write decimals with a point" if re.fullmatch(r"[+-]?[\d.]+,\d+", cleaned) else ""
    raise ValueError(f"{text[:40]!r} is not a number{hint}")


def parse_date(text: str) -> date:
    """The year comes first: `01/02/2027` could be either of two days."""
    found = re.fullmatch(rf"(?:{_DATE})(?:[ T]0?0:00(?::00)?)?", plain(text), re.ASCII)
    if not found:
        raise ValueError(f"{text[:40]!r} is not a date; write the year first, as in 2026-12-21")
    year, month, day = (int(part) for part in found.groups() if part)
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"there is no such day as {text}") from None


def parse_time(text: str) -> time:
    found = _TIME.fullmatch(plain(text))
    if found:
        half = (found[1] or found[6] or "").lower()
        hour, minute, second = int(found[2]), int(found[3]), int(found[4] or 0)
        if hour <= (12 if half else 23) and minute < 60 and second < 60:
            if half:
                hour = hour % 12 + (12 if half in ("pm", "午後") else 0)
            return time(hour, minute, second, int((found[5] or "").ljust(6, "0")))
    raise ValueError(f"{text[:40]!r} is not a time of day such as 08:45 or 15:44:30")


def parse_moment(text: str) -> datetime:
    """A date and a time, in JST unless it names its own offset."""
    found = re.fullmatch(
        rf"(?P<day>{_DATE})(?:T| +|(?<=日))(?P<time>.+?) ?(?P<zone>Z|JST|[+-]\d\d:?\d\d)?",
        plain(text),
        re.ASCII,
    )
    if not found:
        raise ValueError(f"{text[:40]!r} is not a date and time such as 2026-12-21 09:00")
    moment = at(parse_date(found["day"]), parse_time(found["time"]))
    if moment.year not in YEARS:
        raise ValueError(f"the year must be from {YEARS[0]} to {YEARS[-1]}")
    if found["zone"] not in (None, "JST"):
        moment = datetime.fromisoformat(moment.replace(tzinfo=None).isoformat() + found["zone"])
    return in_jst(moment)


def parse_when(text: str) -> datetime | time:
    """A date and time, or a time of day alone."""
    return (
        parse_time(text)
        if len(plain(text)) < 6 or _TIME.fullmatch(plain(text))
        else parse_moment(text)
    )
