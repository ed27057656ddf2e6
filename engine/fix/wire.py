"""Messages as bytes. Lengths and checksums count bytes, and text is UTF-8."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Final, TypeAlias

from simplefix import FixParser
from simplefix.data import RAW_LEN_TAGS
from simplefix.errors import ParsingError

from engine.fix.tags import Tag

VERSION: Final = "FIX.4.4"
LARGEST: Final = 16_384  # bytes of one message's body
SOH: Final = b"\x01"

# In order, as repeating groups need. A field whose value is None or empty is left out.
FixFields: TypeAlias = Iterable[tuple[int, str | int | Decimal | None]]

_BEGINNING: Final = b"8=FIX"
_HEAD: Final = re.compile(rb"8=FIX[^\x01]{0,10}\x019=(\d{1,12})\x01")
_LONGEST_HEAD: Final = 31
_TAIL: Final = re.compile(rb"\x0110=(\d{3})\x01")
_TAIL_SIZE: Final = 7
_PLAIN_FIELD: Final = re.compile(r"(?<![^\x01])([0-9]{1,9})=([^\x01]*)\x01")
_SPECIAL: Final = frozenset((10, *RAW_LEN_TAGS))
_PREFIXES: Final[dict[int, str]] = {tag: f"{tag:d}=" for tag in Tag}  # An enum is slow to format.
_MOMENT: Final = re.compile(r"\d{8}-\d\d:\d\d:\d\d(\.\d{1,12})?", re.ASCII)


class Garbled(Exception):
    """Bytes that are no message, and have been passed over."""


class TooLarge(Exception):
    pass


def any_pairs(raw: bytes) -> list[tuple[int, str]]:
    """Raises Garbled."""
    parser = FixParser(allow_empty_values=True)
    parser.append_buffer(raw)
    try:
        parsed = parser.get_message()
    except (ParsingError, ValueError):
        raise Garbled from None
    if parsed is None or parser.get_buffer():
        raise Garbled
    return [(int(tag), value.decode("utf-8", "surrogateescape")) for tag, value in parsed.pairs]


def plain_pairs(raw: bytes) -> list[tuple[int, str]] | None:
    """The same, several times as fast, for a message with no data field that could hold SOH."""
    fields = _PLAIN_FIELD.findall(raw.decode("utf-8", "surrogateescape"))
    pairs = [(int(tag), value) for tag, value in fields]
    is_plain = len(pairs) == raw.count(SOH) and _SPECIAL.isdisjoint(dict(pairs[:-1]))
    return pairs if is_plain else None


class FixMessage(dict[int, str]):
    """The first value of each tag. Bytes that are not UTF-8 are kept as surrogates."""

    def __init__(self, raw: bytes) -> None:
        """Raises Garbled."""
        self.raw, self.pairs = raw, plain_pairs(raw) or any_pairs(raw)
        if [tag for tag, _ in self.pairs[:3]] != [8, 9, 35]:
            raise Garbled
        super().__init__(reversed(self.pairs))
        self.kind = self[35]

    def every(self, tag: int) -> list[str]:
        return [value for found, value in self.pairs if found == tag]

    def entries(self, first: int) -> list[dict[int, str]]:
        """Of the repeating group in which each entry begins with this tag."""
        found: list[dict[int, str]] = []
        for tag, value in self.pairs:
            if tag == first:
                found.append({})
            if found:
                found[-1].setdefault(tag, value)
        return found


class Reader:
    """Cuts a stream into messages. simplefix checks neither lengths nor checksums."""

    def __init__(self) -> None:
        self.unread = bytearray()
        self.skipped = 0  # bytes, since the last whole message

    def take(self) -> FixMessage | None:
        """None until a whole one has come. Raises Garbled, and can go on; or TooLarge."""
        unread = self.unread
        if not (head := _HEAD.match(unread)):
            may_begin = _BEGINNING.startswith(unread[: len(_BEGINNING)])
            if may_begin and len(unread) < _LONGEST_HEAD and unread.count(SOH) < 2:
                return None
            raise self._skip()
        if (length := int(head[1])) > LARGEST:
            raise TooLarge
        end = head.end() + length
        if len(unread) < end + _TAIL_SIZE:
            return None
        tail = _TAIL.match(unread, end - 1)
        if not tail or int(tail[1]) != sum(unread[:end]) % 256:
            raise self._skip()
        raw = bytes(unread[: end + _TAIL_SIZE])
        del unread[: len(raw)]
        self.skipped += len(raw)
        message = FixMessage(raw)
        self.skipped = 0
        return message

    def _skip(self) -> Garbled:
        """To the next beginning, which may have come only in part."""
        unread = self.unread
        if (count := unread.find(_BEGINNING, 1)) < 0:
            last = range(max(1, len(unread) - len(_BEGINNING)), len(unread) + 1)
            count = next(at for at in last if _BEGINNING.startswith(unread[at:]))
        del unread[:count]
        self.skipped += count
        return Garbled()


def readable(raw: bytes) -> str:
    """Japanese order systems often write Shift JIS."""
    try:
        text = raw.decode()
    except UnicodeDecodeError:
        text = raw.decode("cp932", "replace")
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def readable_pairs(raw: bytes) -> tuple[tuple[str, str], ...]:
    """For people and scripts, even of a message that is cut short."""
    return tuple(readable(field).partition("=")[::2] for field in raw.split(SOH)[:-1])


def encoded(fields: FixFields) -> bytes:
    parts = [
        _PREFIXES[tag] + (f"{value:f}" if type(value) is Decimal else str(value))
        for tag, value in fields
        if value is not None and value != ""
    ]
    text = "\x01".join([*parts, ""])
    if text.count("\x01") > len(parts):  # A user's text must not end its own field.
        text = "".join(part.replace("\x01", " ") + "\x01" for part in parts)
    return text.encode("utf-8", "surrogateescape")


def framed(body: bytes) -> bytes:
    """`body` begins with the message's type."""
    most = b"8=%s\x019=%d\x01%s" % (VERSION.encode(), len(body), body)
    return b"%s10=%03d\x01" % (most, sum(most) % 256)


@lru_cache(maxsize=8)  # The market's clock moves only from frame to frame.
def timestamp(moment: datetime) -> str:
    return (
        moment.astimezone(UTC)
        .isoformat("_", "milliseconds")[:-6]
        .replace("-", "")
        .replace("_", "-")
    )


@lru_cache(maxsize=8)  # Several checks read the same field.
def moment_of(text: str) -> datetime | None:
    """To the second. None unless it is a UTC timestamp."""
    try:
        whole = f"{text[:8]}T{text[9:17].replace(':60', ':59')}Z"  # a leap second
        return datetime.fromisoformat(whole) if _MOMENT.fullmatch(text) else None
    except ValueError:
        return None
