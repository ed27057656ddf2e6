"""A user's own TOML, laid over the shipped rulebook."""

from datetime import date

import pytest

from engine.basics.errors import InputError
from engine.rulebook.loading import load_rulebook

SHIPPED = load_rulebook()


@pytest.fixture
def load(tmp_path):
    def load(text):
        path = tmp_path / "own.toml"
        path.write_text(text, encoding="utf-8")
        return load_rulebook(path)

    return load


def test_a_changed_figure_no_longer_passes_for_a_rule(load):
    product = load("products.NK225F.tick.value = 5").products["NK225F"]
    assert (product.tick.value, product.tick.mark) == (5, "assumed")
    assert product.unit.mark == "rule"
    assert load_rulebook().products["NK225F"].tick.value == 10


def test_the_user_may_cite_a_rule(load):
    rules = load('products.NK225F.tick = { value = 5, rule = "BR 26(9), revised" }')
    tick = rules.products["NK225F"].tick
    assert (tick.mark, tick.cite) == ("rule", "BR 26(9), revised")


def test_part_of_an_inherited_figure_can_change(load):
    dcb = load('products.MOTF.dcb.regular = "2%"').products["MOTF"].dcb
    assert (str(dcb.opening), str(dcb.regular), dcb.mark) == ("3%", "2%", "assumed")


@pytest.mark.parametrize("code", ["NK225F", "TOPIXE", "BANKE", "GOLDF"])
def test_a_change_stays_within_the_products_underlying(load, code):
    products = load(f"products.{code}.dcb_seconds.value = 77").products
    changed = {p.underlying for p in products.values() if p.dcb_seconds.value == 77}
    assert changed == {products[code].underlying}


def test_tiers_are_replaced_whole(load):
    tick = load("products.NK225E.tick.up_to = { 100 = 1 }").products["NK225E"].tick
    assert (tick.up_to, tick.value) == ({100: 1}, 5)


def test_false_drops_a_figure(load):
    assert load("products.TOPIXF.jnet = false").products["TOPIXF"].jnet is None


def test_a_new_product(load):
    rules = load("""
        underlyings.KANSAI = { name = "Kansai 50", level = 2000, volatility = 0.2 }
        [products.KANSAIF]
        like = "index_future"
        name = "Kansai 50 Futures"
        underlying = "KANSAI"
        unit = { value = 500 }
        listing = { periods = { 6 = 12, 12 = 12 } }
    """)
    product = rules.products["KANSAIF"]
    assert (product.unit.value, product.unit.mark) == (500, "assumed")
    last_days = [s.last_day for s in rules.series(product, date(2026, 12, 21))]
    assert last_days == [date(2027, 6, 10), date(2027, 12, 9)]


def test_a_new_participant(load):
    rules = load('participants.ECHO = { name = "Echo Futures", clears_through = "ALPHA" }')
    assert rules.desks == (*SHIPPED.desks, "ECHO")
    assert rules.participants["ECHO"].clears_through == "ALPHA"


def test_an_extraordinary_holiday_moves_the_last_trading_day(load):
    """BR 19(2): with the second Friday closed, trading ends on the Wednesday."""
    rules = load("general.holidays.days = [2027-03-12]")
    for book, last_day in ((rules, date(2027, 3, 10)), (SHIPPED, date(2027, 3, 11))):
        assert book.series(book.products["NK225F"], date(2027, 3, 1))[0].last_day == last_day


def test_holiday_trading_in_another_year(load):
    rules = load("general.holiday_trading.days = [2028-01-10]")
    assert rules.calendar.has_holiday_trading(date(2028, 1, 10))
    assert not SHIPPED.calendar.has_holiday_trading(date(2028, 1, 10))


@pytest.mark.parametrize(
    ("text", "key", "cause"),
    [
        ("[products", "own.toml:1:", "not valid TOML"),
        ("[product.NK225F]", "product", "no such section"),
        ("products.NK225F = 5", "products.NK225F", "should be a table"),
        ("products.NK225F.tik.value = 5", "products.NK225F.tik", "no such field"),
        ("products.NK225F.tick.value = 0", "products.NK225F.tick.value", "greater than 0"),
        ('products.NK225F.limit.value = "wide"', "products.NK225F.limit.value", "not a width"),
        ("products.NK225E.tick.up_to = { 302 = 1 }", "products.NK225E.tick", "not a multiple"),
        ('products.MOTF.last_day.steps = ["soon"]', "MOTF.last_day.steps", "not a date step"),
        ('products.MOTF.like = "MOTF"', "products.MOTF.like", "cannot be like"),
        ('products.MOTF.underlying = "MOON"', "products.MOTF.underlying", "no underlying MOON"),
        ('products.MOTF.underlying = "moon"', "products.MOTF.underlying", "code such as NK225"),
        ('participants.echo.name = "Echo"', "participants.echo: should", "first, not 'echo'"),
        ('products.NEWF.like = "index_future"', "products.NEWF.name", "required"),
        ('participants.DELTA.clears_through = "ZULU"', "DELTA.clears_through", "no such"),
        ('general.holidays.days = ["someday"]', "general.holidays.days", "valid date"),
        ('general.gtd_days = { rule = "a", assumed = "b" }', "general.gtd_days", "exactly one"),
    ],
)
def test_an_error_names_the_file_the_key_and_the_cause(load, text, key, cause):
    with pytest.raises(InputError) as raised:
        load(text + "\n")
    for part in ("own.toml", key, cause):
        assert part in str(raised.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.toml: cannot be read"):
        load_rulebook(tmp_path / "absent.toml")
