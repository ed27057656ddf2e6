"""Contract months and their days. Every expected value is worked out from the rule it cites."""

from datetime import date, timedelta

import pytest

from engine.rulebook.loading import load_rulebook

RULES = load_rulebook()
day = date.fromisoformat

# How many contracts trade, where the rule gives one number: BR 4-4, 4-6, 7(2), 7-5(3), 10, 15(2).
COUNTS = {
    27: "NK225E",
    20: "TOA3MF",
    19: "NK225F TOPIXE JN400E",
    16: "NK225MF",
    13: "TOPIXF",
    12: "RSS3F TSR20F",
    11: "NK225MWE",
    8: "NKVIF",
    6: "CMEPF GOLDF PLATF SILVF PALLF SOYF AZUKIF CORNF",
    5: "JN400F JP150F MOTF RNPF USDJPYF EURJPYF CNHJPYF TAIEXF",
    4: "NK225MCF DJIAF CHINA50F EQOP EQOP2 EQOP3",
    3: "TOPIXMF CORE30F BANKF REITF ESG500F NZ500F NKCLF BANKE REITE JGBLF JGBMF JGBSLF SHRUF",
    0: "NKTRF",
}
ALLOWED_COUNTS = {code: {count} for count, codes in COUNTS.items() for code in codes.split()} | {
    "NKYDF": {8, 9},
    "GOLDSF": {0, 1},
    "PLATSF": {0, 1},
    "JGBLFE": {3, 4},
    "GOLDPF": {1, 2},
    "PLATPF": {1, 2},
    # These are replaced only on the second or third day after an expiry.
    "JGBLMF": {2, 3},
    "GOLDMF": {5, 6},
    "PLATMF": {5, 6},
    "GOLDE": {5, 6},
}


def series(code, on):
    return RULES.series(RULES.products[code], on)


def names(code, on):
    return [s.name for s in series(code, day(on))]


@pytest.mark.parametrize("code", ["GOLDSF", "PLATSF"])
def test_rolling_spot_futures_last_trade_on_22_december_2026(code):
    assert (names(code, "2026-12-22"), names(code, "2026-12-23")) == (["SPOT"], [])


def test_every_product_of_the_regulations_is_there():
    assert RULES.products.keys() == ALLOWED_COUNTS.keys()


@pytest.mark.parametrize("code", ALLOWED_COUNTS)
def test_listings_are_sane_from_2024_to_2040(code):
    calendar = RULES.calendar
    for days in range(0, 17 * 365, 97):
        today = calendar.following(date(2024, 1, 1) + timedelta(days))
        listed = series(code, today)
        assert len({s.name for s in listed}) == len(listed)
        assert len(listed) in ALLOWED_COUNTS[code], today
        assert [s.last_day for s in listed] == sorted(s.last_day for s in listed)
        assert all(s.first_day <= today <= s.last_day for s in listed)
        dated = [s for s in listed if s.name != "SPOT"]
        assert all(calendar.is_open(s.first_day) and calendar.is_open(s.last_day) for s in dated)
        for nearest in dated[:1]:
            assert nearest in series(code, nearest.last_day)
            after = series(code, calendar.shift(nearest.last_day, 1))
            assert nearest not in after
            assert len(after) in ALLOWED_COUNTS[code], nearest


@pytest.mark.parametrize(
    ("code", "month", "last_day"),
    [
        # BR 7(1)(1), 10(1)(1): the day before the second Friday.
        ("NK225F", "2027-03", "2027-03-11"),
        ("NK225MF", "2027-02", "2027-02-10"),  # Thursday is a holiday
        ("NK225E", "2028-02", "2028-02-09"),  # Friday is
        ("EQOP", "2028-08", "2028-08-09"),  # Friday is
        # BR 7(1)(2): the third Friday, or earlier.
        ("DJIAF", "2026-12", "2026-12-18"),
        ("DJIAF", "2026-03", "2026-03-19"),  # a Japanese holiday
        ("DJIAF", "2026-06", "2026-06-18"),  # Juneteenth
        ("DJIAF", "2027-06", "2027-06-17"),  # Juneteenth, observed on the Friday
        # BR 7(1)(3): the day before the third Wednesday, which Taiwan's holidays postpone.
        ("TAIEXF", "2027-01", "2027-01-19"),
        ("TAIEXF", "2026-02", "2026-02-20"),  # Taiwan reopens on Monday the 23rd
        ("TAIEXF", "2027-09", "2027-09-15"),  # Wednesday is the Mid-Autumn Festival
        # BR 7(1)(4): the day before Hong Kong's last day of the month.
        ("CHINA50F", "2026-12", "2026-12-30"),
        ("CHINA50F", "2025-01", "2025-01-27"),  # Lunar New Year from the 29th
        ("CHINA50F", "2024-03", "2024-03-27"),  # Good Friday on the 29th
        ("CHINA50F", "2026-04", "2026-04-28"),  # the 29th is a Japanese holiday
        # BR 7(1)(5): the day before the 30th day before next month's second Friday.
        ("NKVIF", "2027-01", "2027-01-12"),
        ("NKVIF", "2026-02", "2026-02-09"),  # the 30th day is a holiday
        ("NKVIF", "2028-01", "2028-01-07"),  # that Friday is one, and so is Monday 10 January
        # BR 7(1)(6): the end of the next March.
        ("NKYDF", "2026-12", "2027-03-31"),
        ("NKYDF", "2028-12", "2029-03-30"),
        # BR 7(1)(8): two business days before the third Wednesday.
        ("USDJPYF", "2027-03", "2027-03-15"),
        ("CNHJPYF", "2025-09", "2025-09-12"),  # Monday is a holiday
        # BR 7(1)(9): the first business day that is also one in the United States.
        ("CMEPF", "2027-01", "2027-01-04"),
        ("CMEPF", "2027-05", "2027-05-06"),
        ("CMEPF", "2025-09", "2025-09-02"),  # Labor Day
        # BR 4-4: five business days before delivery, and the cash-settled mini one more.
        ("JGBLF", "2026-12", "2026-12-14"),
        ("JGBMF", "2026-09", "2026-09-14"),  # delivery on the 24th
        ("JGBSLF", "2027-03", "2027-03-15"),  # delivery on the 23rd
        ("JGBLMF", "2027-03", "2027-03-12"),
        # BR 13-3(1): the end of the month before.
        ("JGBLFE", "2027-03", "2027-02-26"),
        ("JGBLFE", "2027-01", "2026-12-30"),
        # BR 4-6(1): the day before the third Wednesday that ends the reference period.
        ("TOA3MF", "2026-12", "2027-03-16"),
        ("TOA3MF", "2028-12", "2029-03-19"),  # Tuesday is a holiday
        ("TOA3MF", "2029-12", "2030-03-19"),  # Wednesday is
        # BR 7-5(2)(1), 16-3(1): the fourth business day back, delivery being the first.
        ("GOLDF", "2027-02", "2027-02-22"),  # the 23rd is a holiday
        ("PLATF", "2026-12", "2026-12-23"),
        ("SILVF", "2024-12", "2024-12-24"),  # the 28th is a Saturday
        ("PALLF", "2029-12", "2029-12-24"),  # the 28th is the year's last business day
        ("GOLDMF", "2027-02", "2027-02-19"),
        ("PLATMF", "2027-02", "2027-02-19"),
        ("PLATPF", "2026-12", "2026-12-22"),
        ("GOLDE", "2026-12", "2026-12-22"),
        # BR 7-5(2)(2).
        ("RSS3F", "2027-01", "2027-01-25"),
        ("RSS3F", "2026-12", "2026-12-22"),
        ("TSR20F", "2027-01", "2026-12-30"),
        ("SHRUF", "2027-01", "2027-01-15"),
        ("SHRUF", "2027-05", "2027-05-17"),  # a Saturday: later, as in Shanghai
        ("SHRUF", "2027-09", "2027-09-16"),  # a Chinese holiday: later
        ("SHRUF", "2025-09", "2025-09-12"),  # a Japanese holiday: earlier
        # BR 7-5(2)(3).
        ("SOYF", "2026-08", "2026-08-14"),
        ("AZUKIF", "2027-01", "2027-01-26"),
        ("AZUKIF", "2026-12", "2026-12-22"),
        ("AZUKIF", "2028-12", "2028-12-20"),  # the 24th is a Sunday
        ("CORNF", "2026-09", "2026-08-14"),
    ],
)
def test_last_trading_day(code, month, last_day):
    nearest = series(code, day(last_day))[0]
    assert (nearest.name, nearest.last_day) == (month.replace("-", ""), day(last_day))


@pytest.mark.parametrize(
    ("code", "name", "first_day"),
    [
        ("NK225F", "203412", "2026-12-11"),  # BR 7(5)(1)
        ("NK225MF", "202704", "2026-11-13"),  # five months
        ("NK225MF", "202705", "2027-01-08"),  # four months
        ("NKYDF", "203412", "2027-01-04"),  # BR 7(5)(2)
        ("JGBLF", "202709", "2026-12-15"),  # BR 4-4(4)
        ("JGBLMF", "202709", "2026-12-15"),  # BR 4-4(5)
        ("JGBLFE", "202706", "2026-12-01"),  # BR 13-3(2)
        ("JGBLFE", "202702", "2026-12-01"),  # BR 13-3(3)
        ("TOA3MF", "203109", "2026-12-16"),  # BR 4-6(4)
        ("GOLDF", "202712", "2026-12-24"),  # BR 7-5(4)(1)
        ("GOLDPF", "202712", "2026-10-28"),  # BR 7-5(4)(2)
        ("GOLDMF", "202712", "2026-12-24"),  # BR 7-5(4)(3)
        ("GOLDE", "202712", "2026-12-25"),  # BR 16-3(2)
    ],
)
def test_first_trading_day(code, name, first_day):
    assert name in names(code, first_day)
    assert name not in names(code, str(RULES.calendar.shift(day(first_day), -1)))


@pytest.mark.parametrize(
    ("code", "months"),
    [
        ("NK225MCF", "202701 202702 202703 202706"),
        ("TAIEXF", "202701 202702 202703 202706 202709"),
        ("CHINA50F", "202612 202701 202703 202706"),
        ("EQOP", "202701 202702 202703 202706"),
        ("JGBLFE", "202701 202702 202703 202706"),
        ("SHRUF", "202701 202705 202709"),
        ("CORNF", "202703 202705 202707 202709 202711 202801"),
    ],
)
def test_months_on_one_day(code, months):
    assert names(code, "2026-12-21") == months.split()


def test_far_topix_months_are_junes_and_decembers():
    far = ["202812", "202906", "202912", "203006", "203012", "203106", "203112"]
    assert names("TOPIXF", "2026-12-21")[6:] == far


def test_mini_options_across_golden_week():
    """BR 15(2)(1)-2. Wednesday 6 May would move back onto a Friday, and is not listed."""
    last_days = {s.name: str(s.last_day) for s in series("NK225MWE", day("2026-04-22"))}
    assert last_days == {
        "20260429": "2026-04-27",
        "20260513": "2026-05-12",
        "20260520": "2026-05-19",
        "20260527": "2026-05-26",
        "20260424": "2026-04-23",
        "20260501": "2026-04-30",
        "20260515": "2026-05-14",
        "20260522": "2026-05-21",
        "20260508": "2026-05-07",
        "20260612": "2026-06-11",
        "20260710": "2026-07-09",
    }


@pytest.mark.parametrize(
    ("code", "month", "delivery"),
    [
        ("JGBLF", "2026-09", "2026-09-24"),  # BR 4-4(2)(1)
        ("GOLDF", "2027-02", "2027-02-26"),  # BR 7-5(2)
        ("GOLDF", "2026-12", "2026-12-28"),
        ("RSS3F", "2029-12", "2029-12-27"),
        ("AZUKIF", "2027-01", "2027-01-28"),
        ("AZUKIF", "2028-12", "2028-12-22"),
    ],
)
def test_delivery_day(code, month, delivery):
    recipe = RULES.products[code].delivery.day
    assert recipe.of(day(f"{month}-01"), RULES.calendar) == day(delivery)
