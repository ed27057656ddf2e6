from datetime import date, datetime, time
from decimal import Decimal

import pytest

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.basics.text import (
    parse_date,
    parse_moment,
    parse_number,
    parse_time,
    parse_when,
    read_text,
)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"]
)
def test_every_usual_encoding_gives_the_same_text(tmp_path, encoding):
    (tmp_path / "t").write_bytes("id,売買\r\n①,買".encode(encoding))
    assert read_text(tmp_path / "t", 100).text == "id,売買\r\n①,買"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0", "is not text"),
        ("大阪商事".encode("gbk"), "save it as UTF-8"),
        (b"x" * (1 << 20) + b"x", "1 MB"),
    ],
    ids=["picture", "another code page", "too large"],
)
def test_other_files_are_refused(tmp_path, data, cause):
    (tmp_path / "t").write_bytes(data)
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / "t", 1 << 20)


@pytest.mark.parametrize("name", ["missing", ".", "a\0b"])
def test_what_is_no_file_is_refused(tmp_path, name):
    with pytest.raises(InputError, match=r"cannot be read|not a file's name"):
        read_text(tmp_path / name, 100)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("135.07", "135.07"),
        ("６５，０１０", "65010"),
        (" 1,234,567.5\u200b", "1234567.5"),
        ("\u221220", "-20"),
        ("▲20", "-20"),
        ("6.501E+04", "65010"),
        ("0002535.0000", "2535"),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == Decimal(value)


@pytest.mark.parametrize("text", ["", "135,07", "0,123", "1,23,456", "1_0", "NaN", "1e15", "6 5"])
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(ValueError, match=r"not a number|too large"):
        parse_number(text)


DAYS = (
    "2026-12-21;2026/12/21;2026.12.21;20261221;２０２６年１２月２１日;2026/12/21(月);"
    "令和8年12月21日;R8.12.21;21-Dec-2026;December 21, 2026;12/21/2026;21.12.2026"
)


@pytest.mark.parametrize("text", DAYS.split(";"))
def test_days(text):
    assert parse_date(text) == parse_date(f"{text} 0:00") == date(2026, 12, 21)
    assert parse_when(f"{text} 3:05 PM") == datetime(2026, 12, 21, 15, 5, tzinfo=JST)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("01/02/2027", "either of two days"),
        ("26/12/21", "year first"),
        ("2027-02-29", "no such day"),
        ("21-Dex-2026", "no such day"),
        ("2026-12-21 09:00", "not a date"),
    ],
)
def test_doubtful_days_are_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("8:45", time(8, 45)),
        ("０８：４５：３０", time(8, 45, 30)),
        ("15:44:59.25", time(15, 44, 59, 250_000)),
        ("9時", time(9)),
        ("午後 3時5分7秒", time(15, 5, 7)),
        ("12:30 AM", time(0, 30)),
        ("12:30pm", time(12, 30)),
    ],
)
def test_times(text, expected):
    assert parse_time(text) == parse_when(text) == expected


@pytest.mark.parametrize("text", ["24:00", "9:60", "13:00 PM", "9", "0.375", "0845"])
def test_doubtful_times_are_refused(text):
    with pytest.raises(ValueError, match="not a time of day"):
        parse_when(text)


@pytest.mark.parametrize(
    "text",
    ["2026-12-21T00:00Z", "2026-12-20 19:00 -05:00", "2026-12-21 9:00 JST", "2026年12月21日9時"],
)
def test_a_moment_comes_out_in_japan_time(text):
    assert parse_moment(text).isoformat() == "2026-12-21T09:00:00+09:00"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0001-01-01 00:00+23:00", "year must be"),
        ("2080-12-31 23:00Z", "year must be"),
        ("2026-12-21 09:00+99:00", "time zone"),
        ("2026-12-21", "date and time"),
    ],
)
def test_impossible_moments_are_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_moment(text)
