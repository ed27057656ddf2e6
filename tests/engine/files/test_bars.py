from datetime import date, timedelta
from decimal import Decimal

import pytest
from openpyxl import Workbook

from engine import InputError
from engine.files import tables
from engine.files.bars import BarFile
from engine.files.new_market import MarketRequest, new_market
from engine.files.tables import read_sheets
from engine.rulebook.loading import load_rulebook
from engine.scenario.reading import read_scenario
from tests.bars import data_cube, invented, labo, market_speed, moment, trading_view

MINI, MONDAY = "NK225MF-202703", date(2026, 12, 21)
FRIDAY = invented(("2026-12-18 15:35", 65100), ("2026-12-18 15:40", 65005))
NIGHT = invented(("2026-12-18 17:00", 64900), ("2026-12-18 17:05", 64950)) + invented(
    ("2026-12-18 23:58", 64800), ("2026-12-19 00:07", 64700)
)
DAY = invented(("2026-12-21 08:45", 64500), ("2026-12-21 08:55", 64600))
BARS = FRIDAY + NIGHT + DAY


@pytest.fixture
def read(tmp_path):
    def read(text, head=f"start: 2026-12-18 17:00\nbars_symbol: {MINI}", encoding="utf-8"):
        if text is not None:
            (tmp_path / "bars").write_bytes(text.encode(encoding))
        (tmp_path / "s.yaml").write_text(f"{head}\nbars_file: bars\nsteps: []\n", "utf-8")
        return read_scenario(tmp_path / "s.yaml").setup

    return read


def plain(setup):
    return [(c.minute, *(p // 10_000 for p in c[1:5]), c.volume) for c in setup.bars.candles]


def resaved(text):
    """A spreadsheet drops leading zeros, and some separate with semicolons."""
    rows = ([cell.lstrip("0") or "0" if cell.isdigit() else cell for cell in line.split(",")]
            for line in text.splitlines())  # fmt: skip
    return "Prices\r\n\r\n" + "".join(";".join(row) + ";;\r\n" for row in rows)


LAYOUTS = {
    "225Labo": labo(BARS),
    "DataCube": data_cube(BARS),
    "DataCube, with the day before the night": data_cube(FRIDAY + DAY + NIGHT),
    "DataCube, as numbers": data_cube(BARS).replace(",20261218,", ",20261218.0,"),
    "TradingView": trading_view(BARS),
    "TradingView in UTC": trading_view(
        BARS, lambda at: f"{at - timedelta(hours=9):%Y-%m-%dT%H:%M}Z"
    ),
    "TradingView in Japan's time": trading_view(BARS, lambda at: at.isoformat()),
    "MarketSpeed by trading day": market_speed(BARS),
    "MarketSpeed by calendar": market_speed(BARS, lambda at: at) + "--------," * 9 + "--------\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_puts_mondays_night_on_friday_evening(read, layout):
    setup = read(LAYOUTS[layout])
    assert plain(setup) == NIGHT + DAY
    assert (setup.bars.symbol, setup.bars.minutes) == (MINI, 1)
    assert (setup.crowd, setup.crowd_model, setup.reference) == ("normal", 3, {MINI: 65005})
    assert read(resaved(LAYOUTS[layout]), encoding="cp932") == setup


def test_of_a_workbook_the_shortest_bars_are_taken(read, tmp_path):
    book = Workbook()
    hourly = invented(("2026-12-21 09:00", 64500), ("2026-12-21 15:00", 64600), minutes=60)
    book.active.append(["日付", "始値", "高値", "安値", "終値", "出来高"])
    book.active.append([MONDAY, 64500, 64600, 64400, 64500, 9])
    for name, bars in {"60min": hourly, "1min": BARS}.items():
        sheet = book.create_sheet(name)
        sheet.append(labo([]).strip().split(","))
        for at, *figures in bars:
            sheet.append([MONDAY if at > FRIDAY[-1][0] else at.date(), at.time(), *figures])
    book.save(tmp_path / "bars")
    assert plain(read(None)) == NIGHT + DAY


def test_the_sessions_of_a_holiday_are_counted_back_from_their_trading_day(read):
    starts = ("01-08 17:00", "01-11 09:00", "01-11 17:00", "01-12 09:00")  # Monday is a holiday.
    bars = [(moment(f"2027-{start}"), 65000, 65005, 65000, 65005, 1) for start in starts]
    text = labo([]) + "".join(
        f"2027/1/12,{at:%H:%M},65000,65005,65000,65005,1\n" for at, *_ in bars
    )
    assert plain(read(text, "start: 2027-01-08 17:00")) == bars


def test_a_night_that_began_at_half_past_four_is_not_the_previous_close(read):
    old = [("2024-08-02 15:15", 35920), ("2024-08-02 16:30", 35770), ("2024-08-05 08:45", 33500)]
    bars = [(moment(at), *[price] * 4, 1) for at, price in old]
    setup = read(labo(bars), "start: 2024-08-05 08:42\nbars_symbol: NK225MF")
    assert (plain(setup), setup.reference) == (bars[1:], {"NK225MF-202409": 35920})


def test_of_several_months_the_busiest_is_followed_unless_one_is_named(read):
    june = [(at, *(price - 150 for price in prices), 1) for at, *prices, _ in BARS]
    text = data_cube(june, "169060019", "202706") + data_cube(BARS)
    assert plain(read(text, "start: 2026-12-18 17:00")) == NIGHT + DAY
    assert plain(read(text, "start: 2026-12-18 17:00\nbars_symbol: NK225MF-202706")) == june[5:]


def test_a_given_reference_price_stands(read):
    head = "start: 2026-12-21 08:42\nreference: {NK225F-202703: 65200}"
    assert read(labo(BARS), head).reference == {"NK225F-202703": Decimal(65200)}


def tens(bars):
    return [(at, *(price // 10 * 10 for price in prices), lots) for at, *prices, lots in bars]


TUESDAY = invented(("2026-12-22 17:00", 65000), ("2026-12-22 17:09", 65000))
DAILY = [(moment(f"2026-12-{day} 17:00"), 65000, 65100, 64900, 65000, 9) for day in (14, 15, 16)]
TOPIX = [(at, *(price // 80 * 5 for price in prices), lots) for at, *prices, lots in BARS]
FAULTS = {
    "newest first": (
        trading_view(BARS[::-1]),
        "bars:3: is out of order: it is earlier than line 2",
    ),
    "sorted by date and time": (labo(DAY + NIGHT[:3]), "bars:12: is out of order: in this layout"),
    "twice": (labo(BARS + DAY[-1:]), "bars:31: has the same time as line 30"),
    "a night alone": (market_speed(TUESDAY), "bars:2: is ambiguous: .* 2026-12-23 .* 2026-12-22"),
    "day or month": (labo(DAY).replace("2026/12/21", "02/03/2027"), "either of two days"),
    "another product": (data_cube(tens(BARS), "169030018"), "NK225F-202703, not NK225MF"),
    "another month": (data_cube(BARS, month="202706"), f"NK225MF-202706, not {MINI}"),
    "another name": (market_speed(BARS, name="TOPIX先物 期近"), "TOPIXF, not NK225MF"),
    "a share": (market_speed(BARS, name="トサボリ電子"), "トサボリ電子, not NK225MF"),
    "another level": (labo(TOPIX), "bars:2: is of another contract: 4,065 is no price of NK225MF"),
    "the index itself": (labo(BARS).replace("64500,", "64500.12,"), "64,500.12 is no price"),
    "daily": (trading_view(DAILY), "more than an hour"),
    "a high below the low": (
        labo([(DAY[0][0], 65000, 64000, 65000, 65000, 1)]),
        "bars:2: needs a low",
    ),
    "no close": (labo(BARS).replace("終値", "x"), "bars:1: close: this column is required"),
    "rounded times": (trading_view(BARS, lambda at: "1.79757E+09"), "lost its last digits"),
    "a Sunday": (trading_view(DAY, lambda at: at - timedelta(days=1)), "exchange was closed"),
    "cut": (labo(BARS).rsplit(",", 1)[0], "bars:30: is cut short"),
    "another day": (labo(TUESDAY), "no bars for the trading day of 2026-12-21"),
    "no table": ("a,b\n1,2\n", "has no header of bars"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_file_is_told_its_cause(read, fault):
    text, cause = FAULTS[fault]
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("head", "cause"),
    [
        ("bars_symbol: NK225F-202703", "no price of NK225F, .* ticks of 10"),
        ("bars_symbol: NK225MF-202612", "NK225MF-202612 is not listed"),
        ("bars_symbol: NK225E-202703-C-65000", "is not a future"),
        ("reference: {NK225F-202703: 38000}", "another contract or year"),
        ("crowd_model: 2", "only a crowd of model 3"),
        ("crowd: off", "only a crowd of model 3"),
    ],
)
def test_a_set_up_that_does_not_fit_its_bars_is_refused(read, head, cause):
    with pytest.raises(InputError, match=cause):
        read(labo(BARS), f"start: 2026-12-21 08:42\n{head}")


def test_points_between_thousands_are_not_taken_for_a_currencys_prices(read):
    bars = [(at, *(f"{price / 1000:.3f}" for price in prices), lots) for at, *prices, lots in BARS]
    with pytest.raises(InputError, match=r"bars:2: is ambiguous: the point in 65\.100"):
        read(labo(bars), "start: 2026-12-21 08:42")


@pytest.mark.parametrize(
    ("name", "bars", "product"),
    [("a", BARS, "NK225MF"), ("a", tens(BARS), "NK225F"), ("N225microf_2026", BARS, "NK225MCF"),
     ("a", TOPIX, "TOPIXF")],
)  # fmt: skip
def test_a_file_that_names_no_contract_is_known_by_its_name_or_its_prices(
    tmp_path, name, bars, product
):
    path, rules = tmp_path / f"{name}.csv", load_rulebook()
    path.write_text(labo(bars), "utf-8")
    assert BarFile(read_sheets(path), path, rules).products()[0] == product
    made = new_market(MarketRequest(market_file=path), rules, date.min)
    assert (made.start, made.setup.bars.symbol) == (
        moment("2026-12-21 08:42:30"),
        f"{product}-202703",
    )


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_bars_may_be_longer_than_any_other_table(tmp_path, monkeypatch, suffix):
    bars = invented(("2026-12-21 08:45", 64500), ("2026-12-21 15:40", 64600))
    path, shares = tmp_path / f"mini225.{suffix}", []

    def opened(text):
        book = Workbook()
        for line in text.splitlines():
            book.active.append(line.split(","))
        book.save(path) if suffix == "xlsx" else path.write_text(text, "utf-8")
        monkeypatch.setattr(tables, "LARGEST_FILE", path.stat().st_size // 2)
        return new_market(MarketRequest(market_file=path), load_rulebook(), MONDAY, shares.append)

    monkeypatch.setattr(tables, "MOST_ROWS", 300)
    assert plain(opened(labo(bars)).setup) == bars
    assert shares == sorted(shares) and shares[-1] == 1 and len(shares) > len(bars)
    with pytest.raises(InputError, match="limit of 300 rows"):
        opened("not,bars\n" * 400)
    with pytest.raises(InputError, match="larger than the limit"):
        opened("not,bars\n" * 100)
    monkeypatch.setattr(tables, "MOST_CELLS", 500)
    monkeypatch.setattr(tables, "_TOP_ROWS", 10)
    with pytest.raises(InputError, match="limit of 2,000 cells"):
        opened(labo(bars))
