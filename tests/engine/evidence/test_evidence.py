"""The evidence report, the audit trail of one desk, and a market to order."""

from datetime import date, datetime, time
from decimal import Decimal
from html.parser import HTMLParser
from pathlib import Path

import pytest
from openpyxl import load_workbook

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.basics.prices import optional_decimal
from engine.blotter.books import Books
from engine.blotter.orders import OrderStates
from engine.evidence.audit import audit_rows
from engine.evidence.gathering import Evidence
from engine.evidence.remarks import Remark
from engine.evidence.words import Wording
from engine.evidence.writing import write_evidence
from engine.files.new_market import MarketRequest, new_market, read_references
from engine.messages.commands import AddNote, BeginCase, GiveVerdict, Wait
from engine.recording import Recording
from engine.rulebook.loading import load_rulebook
from engine.simulation.simulation import Simulation
from tests.kit import NK, order, setup, simulation

WORDS = Wording("9.9", datetime(2026, 12, 21, 18, tzinfo=JST))
NASTY = '=1+1<script>alert("x")</script>&amp;'


@pytest.fixture
def store(tmp_path):
    given = setup()
    session = Recording.start(tmp_path / "s.kitahama", Simulation.set_up(given), given)
    session.journal.sync = False
    session.simulation.begin()
    for command in (
        BeginCase("A fill"),
        order("BRAVO", "s1", "sell", 3, 65010),
        order("ALPHA", "b1", "buy", 5, 65010),
        GiveVerdict(True, "filled 3", "filled 3 at 65010, resting 2"),
        BeginCase(NASTY),
        AddNote(NASTY),
        order("ALPHA", NASTY, "buy", 1, 65005),
        GiveVerdict(False, text=NASTY),
        BeginCase("Unjudged"),
    ):
        session.simulation.submit(command)
    yield session.store
    session.close()


def test_cases_have_verdicts_and_steps_have_the_book_before_and_after(store):
    evidence = Evidence.recorded(store, "Day", [Remark(store.start.time, "8=FIX.4.4", entry=3)])
    assert [(case.title, case.result) for case in evidence.tally.cases] == [
        ("A fill", "passed"),
        (NASTY, "failed"),
        ("Unjudged", "not_checked"),
    ]
    _, remark, bought = evidence.steps_of(evidence.tally.cases[0])
    assert remark.command == AddNote("8=FIX.4.4")
    assert bought.books == [(NK, ((), ((65010, 3),)), (((65010, 2),), ()))]


class Reader(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.links, self.texts = set(), [], []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.texts.append(data)


def test_the_page_stands_alone_and_a_users_text_stays_text(store, tmp_path):
    write_evidence(tmp_path / "e.html", [Evidence.recorded(store, NASTY)], WORDS)
    page = Reader((tmp_path / "e.html").read_text("utf-8"))
    assert not page.tags & {"script", "link", "img"}
    assert all(link.startswith("#") for link in page.links)
    assert {NASTY, "Kitahama 9.9", f"{NK} 65000", "BR 26(9)(2)a"} <= set(page.texts)
    assert (
        "Cases planned: 3. Cases run: 3. Cases passed: 1. Failed: 1. Not run: 0. Not checked: 1."
        in page.texts
    )


def test_the_workbook_says_the_same_and_holds_no_formula(store, tmp_path):
    write_evidence(tmp_path / "e.xlsx", [Evidence.recorded(store, "Day")], WORDS)
    cases, steps, facts = book = load_workbook(tmp_path / "e.xlsx")
    assert [row[:3] for row in cases.values][1:3] == [
        ("Day", "A fill", "Passed"),
        ("Day", NASTY, "Failed"),
    ]
    assert list(steps.values)[2][-4:] == ("-", "65,010 × 3", "65,010 × 2", "-")
    assert ("Day", "Version", "Kitahama 9.9") in list(facts.values)
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


def test_the_audit_trail_of_one_desk(store):
    rows = [(row[3], row[4], row[6]) for row in audit_rows(store.entries(), "BRAVO")]
    assert [row for row in rows if row[0] == "order"] == [
        ("order", None, "s1"),
        ("order", "accepted", "s1"),
        ("order", "trade", None),
    ]
    assert [row[0] for row in rows].count("case") == 3


def test_books_told_from_events_are_the_exchanges_own():
    market = simulation("2026-12-21 08:44:57", crowd="normal", seed=3)
    books = Books(OrderStates.standing(market.market))
    market.listeners.append(lambda entry: books.hear_all(entry.events))
    market.submit(order("ALPHA", "a", "buy", 40, None))
    market.submit(Wait(Decimal(6)))
    assert books.orders.by_id["a"].filled == 40
    assert books.levels(NK, "buy", 1)
    for symbol, contract in market.market.contracts.items():
        for side, book in contract.book.sides.items():
            levels = [(optional_decimal(level.price), level.qty) for level in book.outward()]
            assert list(books.levels(symbol, side, 10**6)) == levels


def market_for(today=date(2026, 12, 21), **request):
    made = new_market(MarketRequest(**{"crowd": "off"} | request), load_rulebook(), today)
    return made, Simulation.set_up(made.setup)


@pytest.mark.parametrize(
    ("when", "start", "phase"),
    [
        ("before_open", "2026-12-21 08:30", "opening_auction"),
        ("regular", "2026-12-21 09:00", "regular"),
        ("before_close", "2026-12-21 15:40", "closing_auction"),
        ("night", "2026-12-21 17:15", "regular"),
        ("expiry_day", "2027-03-11 09:00", "regular"),  # the day before the second Friday
        (time(10), "2026-12-20 10:00", "closed"),
    ],
)
def test_a_phase_by_name_is_on_the_next_day_that_has_it(when, start, phase):
    made, market = market_for(day=date(2026, 12, 20), when=when)
    assert made.start == market.now == datetime.fromisoformat(f"{start}+09:00")
    assert market.market.find(NK).phase == phase


def test_a_given_price_carries_the_contracts_on_its_underlying():
    reference = read_references("日経225先物 2027/03  ４０，０００\n\n", load_rulebook())
    _, market = market_for(when="regular", reference=reference)
    shown = [market.exchange.show("contract", symbol=s)[0] for s in (NK, "NK225MF-202703")]
    assert [record["reference_price"] for record in shown] == [40000, 40000]
    with pytest.raises(InputError, match="65000: needs a contract and a price"):
        read_references("65000", load_rulebook())


def test_a_jpx_file_gives_the_day_and_the_prices():
    path = Path(__file__).parent / "../files/samples/rb20261218.csv"
    made, _ = market_for(date(2030, 1, 4), when="night", market_file=path)
    assert made.start == datetime(2026, 12, 21, 17, 15, tzinfo=JST)
    assert made.setup.reference == made.market_file.setup.reference != {}
