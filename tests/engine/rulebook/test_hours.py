"""Business days (BR 19), trading days (BR 4(11)) and sessions (BR 18, 26(3))."""

from datetime import date, datetime

import pytest

from engine.basics.clock import in_jst
from engine.rulebook.loading import load_rulebook

RULES = load_rulebook()
day = date.fromisoformat


def moment(text):
    return in_jst(datetime.fromisoformat(text))


def hours(code):
    return RULES.hours_of(RULES.products[code])


@pytest.mark.parametrize(
    ("closed", "next_open"),
    [
        ("2026-12-19", "2026-12-21"),  # a weekend
        ("2025-12-31", "2026-01-05"),  # the year's end
        ("2026-05-03", "2026-05-07"),  # a Sunday holiday is made up after the other holidays
        ("2026-09-22", "2026-09-24"),  # between two holidays
    ],
)
def test_non_business_days(closed, next_open):
    assert RULES.calendar.following(day(closed)) == day(next_open)


@pytest.mark.parametrize(
    ("codes", "sessions"),
    [
        ("NK225F NK225E USDJPYF GOLDF CORNF", ["0800 0845 1540 1545", "1645 1700 0555 0600"]),
        ("NKVIF RSS3F TSR20F SHRUF", ["0800 0900 1540 1545", "1645 1700 1855 1900"]),
        ("TAIEXF", ["0800 0845 1540 1545"]),
        ("EQOP", ["0800 0900 1130 1135", "1205 1230 1540 1545"]),
        (
            "JGBLF JGBLFE TOA3MF",
            ["0800 0845 1100 1102", "1205 1230 1500 1502", "1525 1530 0555 0600"],
        ),
    ],
)
def test_sessions(codes, sessions):
    for code in codes.split():
        held = hours(code).sessions_on(day("2026-12-21"), RULES.calendar)
        shown = [f"{s.accept:%H%M} {s.open:%H%M} {s.end:%H%M} {s.close:%H%M}" for s in held]
        assert shown == sessions, code


@pytest.mark.parametrize(
    ("when", "phase"),
    [
        ("2026-12-18 16:44:59", "closed"),
        ("2026-12-18 16:45", "opening_auction"),
        ("2026-12-18 17:00", "regular"),
        ("2026-12-19 05:55", "closing_auction"),
        ("2026-12-19 06:00", "closed"),
    ],
)
def test_friday_night_runs_into_saturday(when, phase):
    night = hours("NK225F").sessions_on(day("2026-12-18"), RULES.calendar)[-1]
    assert night.phase_at(moment(when)) == phase


@pytest.mark.parametrize(
    ("code", "when", "trading_day"),
    [
        ("NK225F", "2026-12-18 16:29", "2026-12-18"),
        ("NK225F", "2026-12-18 16:45", "2026-12-21"),
        ("NK225F", "2026-12-19 05:00", "2026-12-21"),
        ("JGBLF", "2026-12-21 15:14", "2026-12-21"),
        ("JGBLF", "2026-12-21 15:25", "2026-12-22"),
        ("NK225F", "2026-12-30 17:00", "2027-01-04"),
        ("NK225F", "2026-09-21 10:00", "2026-09-24"),  # holiday trading
    ],
)
def test_trading_day(code, when, trading_day):
    assert hours(code).trading_day(moment(when), RULES.calendar) == day(trading_day)


@pytest.mark.parametrize(
    ("code", "trades"),
    [("NK225F", True), ("NK225E", True), ("RSS3F", True), ("JGBLF", False), ("EQOP", False)],
)
def test_holiday_trading_is_for_index_and_commodity_products_on_listed_days(code, trades):
    """BR 19(3)(2), (5)."""
    assert hours(code).trades_on(day("2026-11-03"), RULES.calendar) is trades
    assert not hours(code).trades_on(day("2026-11-23"), RULES.calendar)


def test_jnet_opens_next_on_monday_morning():
    window = hours("JGBLF").jnet_window(moment("2026-12-19 06:00"), RULES.calendar)
    assert window == (moment("2026-12-21 08:20"), moment("2026-12-21 15:15"))
