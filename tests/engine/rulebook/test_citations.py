"""No product is given another's rule, in a figure or in a reason that a day's business meets."""

import ast
import re
from datetime import date, timedelta
from pathlib import Path

import pytest

from engine.basics.prices import decimal
from engine.basics.symbols import Symbol
from engine.messages.commands import COMMANDS
from engine.messages.fields import from_values
from engine.rulebook.figures import Figure
from engine.rulebook.loading import load_rulebook
from engine.views.explain import explain
from engine.views.specification import specification
from tests.kit import exchange

RULES = load_rulebook()
# From the texts' own lists, and not from the rulebook's data.
OUTLINE = {
    "NK225F", "NK225MF", "NK225MCF", "TOPIXF", "TOPIXMF", "JN400F", "JP150F", "MOTF", "RNPF",
    "CORE30F", "BANKF", "NKTRF", "ESG500F", "NZ500F", "NKCLF", "REITF", "DJIAF", "TAIEXF",
    "CHINA50F", "NKVIF", "NKYDF", "CMEPF",
}  # fmt: skip
INDEX = OUTLINE | {"USDJPYF", "EURJPYF", "CNHJPYF"}
BONDS, TONA, BOND_OPTIONS = {"JGBLF", "JGBLMF", "JGBMF", "JGBSLF"}, {"TOA3MF"}, {"JGBLFE"}
INDEX_OPTIONS = {"NK225E", "NK225MWE", "TOPIXE", "JN400E", "BANKE", "REITE"}
SHARES, GOLD_OPTIONS = {"EQOP", "EQOP2", "EQOP3"}, {"GOLDE"}
OPTIONS = INDEX_OPTIONS | SHARES | GOLD_OPTIONS | BOND_OPTIONS
GOODS = RULES.products.keys() - INDEX - BONDS - TONA - OPTIONS
# A rule or an item, and the products that it is about.
REACH = {
    "BR 4-2|BR 4-4|BR 26(9)(1)|BR 29(1)|BR 34-3|BR 34-4|BR 34-9|SCB 2(3)|J-NET 3(1)(1)": BONDS,
    "BR 4-6|BR 26(9)(1)-2|BR 29(1)-2|BR 34-11|SCB 1(5)|SCB 2(5)|J-NET 3(1)(1)-2": TONA,
    "BR 7|BR 26(9)(2)|BR 29(2)|BR 35|BR 36|SCB 2(1)|J-NET 3(1)(2)": INDEX,
    "BR 7-5|BR 7-6|BR 26(9)(2)-2|BR 29(2)-2|BR 36-2|BR 36-3|SCB 2(6)|J-NET 3(1)(2)-2": GOODS,
    "BR 8|BR 10|BR 11|BR 26(9)(3)|BR 54|J-NET 3(1)(3)": SHARES,
    "BR 13-2|BR 13-3|BR 13-5|BR 26(9)(4)|BR 34-2|BR 37(2)|SCB 2(4)|J-NET 3(1)(4)": BOND_OPTIONS,
    "BR 14|BR 15|BR 16|BR 26(9)(5)|BR 40(2)|ER 10|SCB 2(2)|J-NET 3(1)(5)": INDEX_OPTIONS,
    "BR 16-2|BR 16-3|BR 16-4|BR 26(9)(6)|BR 40(4)|SCB 2(7)|J-NET 3(1)(6)": GOLD_OPTIONS,
    "SCB 1(1)": INDEX | INDEX_OPTIONS,  # These three halt a future's options with it.
    "SCB 1(3)": BONDS | BOND_OPTIONS,
    "SCB 1(6)|BR 54-2": GOODS | GOLD_OPTIONS,
    "Outline": OUTLINE,
}


def items(cite):
    """`BR 7(3), 26(1); J-NET 3` names BR 7(3), BR 26(1) and J-NET 3."""
    text = ""
    for part in re.split("[,;] ", cite):
        named = re.match("(BR|ER|SCB|J-NET|Outline) ", part)
        text = named[0] if named else text
        yield part if named else text + part


def misplaced(code, cite, mark):
    """An assumption may name the rule that it borrows from."""
    return mark != "assumed" and any(
        code not in products and re.match(re.escape(name) + r"(?![-\d])", item)
        for item in items(cite)
        for names, products in REACH.items()
        for name in names.split("|")
    )


def test_a_misplaced_citation_is_seen():
    assert misplaced("GOLDF", "BR 47, Outline I.8", "rule")
    assert misplaced("JGBLF", "SCB 1(1)c", "rule")
    assert misplaced("NK225E", "BR 15(1), 10(1)(1)", "rule")
    assert not misplaced("GOLDF", "BR 26(9)(2)-2, 7-5(2)", "rule")


@pytest.mark.parametrize("code", RULES.products)
def test_every_figure_is_the_products_own(code):
    product = RULES.products[code]
    cited = [(figure.cite, figure.mark) for _, figure in product if isinstance(figure, Figure)]
    for series in RULES.series(product, date(2026, 12, 21))[:1]:
        cited += [(t.figure.rule, t.figure.mark) for t in specification(RULES, product, series)]
    assert [source for source in cited if misplaced(code, *source)] == []
    assert product.in_outline == (code in OUTLINE)


class Business:
    """A product's commands, good and bad, with every reason that they bring about."""

    def __init__(self, ose, code, heard):
        self.ose, self.code, self.heard, self.sent = ose, code, heard, 0
        self.board = board = ose.market.boards[code]
        self.series = (board.lead or "").partition("-")[2] or list(board.series)[:2][-1]
        strikes = board.strikes.get(self.series)
        strike = strikes.all(board.product)[-1] if strikes else 0
        parts = Symbol(code, self.series, None, "P" if strikes else None, strike)
        self.contract = ose.market.find(str(parts))

    def do(self, name, **fields):
        self.sent += 1
        usual = {"by": "ALPHA", "id": f"{self.code}.{self.sent}", "symbol": self.contract.symbol}
        usual |= {"side": "buy", "qty": 10, "price": decimal(self.contract.mark)}
        usual |= {"product": self.code, "underlying": self.board.product.underlying}
        given = {k: v for k, v in usual.items() if k in COMMANDS[name]._fields} | fields
        events = self.ose.submit(from_values(COMMANDS[name], given))
        self.heard += [(self.code, explain(event)) for event in events]

    def before_the_open(self):
        for tif in ("FOK", "FAK", "GFD", "GTD"):
            self.do("order", tif=tif)
        self.do("order", tif="GTD", until="2026-12-21")
        self.do("order", until="2026-12-21")
        self.do("order", price="market", tif="GFD")

    def in_the_session(self):
        upper = decimal(self.contract.upper)
        self.do("order", by="BRAVO", side="sell", qty=5)
        for price in ("market", "0.00001", upper * 2):
            self.do("order", price=price, tif="FAK")
        self.do("order", tif="FOK")
        for to, qty in (("ALPHA", 1), ("DELTA", 99), ("DELTA", 1)):
            self.do("transfer", to=to, qty=qty)
        for price in ("settlement", "0.00001", upper * 9, decimal(self.contract.mark)):
            self.do("jnet", price=price, counterparty="BRAVO")
        self.do("exercise")
        self.do("apply_for_strike", series=self.series, strike=5000000)
        option = {"right": "C", "strike": 100} if self.code in OPTIONS else {}
        for day in ("2026-12-22", "2027-06-15"):
            self.do("apply_for_flexible", last_day=day, **option)
        self.do("set_dcb_reference")
        last_day = min(self.contract.series.last_day, date(2030, 1, 1))
        earlier = self.ose.market.calendar.shift(last_day, -1)
        self.do("change_last_day", series=self.series, last_day=earlier)
        if self.board.lead:
            self.do("waive_scb")
            self.do("order", price=upper)
            self.do("waive_scb", on=False)
            self.do("order", price=upper)
        self.do("order", price=upper * 9)
        self.do("restrict", limit_percent=50)
        self.do("order", price=upper * 9)


def test_every_reason_is_the_products_own():
    ose, heard = exchange("2026-12-21 08:10", reference={}), []
    listed = [code for code, board in ose.market.boards.items() if board.series]
    businesses = [Business(ose, code, heard) for code in listed]

    def pass_time(hours):
        for event in ose.submit(COMMANDS["clock"](ose.now + timedelta(hours=hours))):
            if symbol := getattr(event, "symbol", None):
                heard.append((symbol.partition("-")[0], explain(event)))

    for business in businesses:
        business.before_the_open()
    pass_time(1)
    for business in sorted(businesses, key=lambda business: bool(business.board.lead)):
        business.in_the_session()
    pass_time(8)
    assert {(code, why.rule) for code, why in heard if misplaced(code, why.rule, why.mark)} == set()
    cited = {(code, why.rule, why.mark) for code, why in heard}
    assert cited >= {
        ("NK225F", "Outline I.5(2)", "rule"),
        ("NK225F", "Outline V", "rule"),
        ("USDJPYF", "BR 26(7)", "published"),
        ("JGBLF", "SCB 1(3)c", "rule"),
        ("TOA3MF", "SCB 1(5)c", "rule"),
        ("GOLDF", "SCB 1(6)c", "rule"),
        ("EQOP", "BR 10(4)", "rule"),
    }


def test_no_reason_cites_the_outline_whatever_the_product():
    """For the reasons that the business above does not meet, and those still to be written."""
    found = []
    for path in Path(__file__).parents[3].glob("engine/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "because":
                source = ast.unparse(node.args[1])
                if re.match(r"(rule|published)\(.*Outline", source):
                    found.append(path.name)
    assert found == ["explain.py"]  # A FAK's remainder comes with no reason only in index futures.
