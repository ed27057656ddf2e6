"""The file was made by version 1, from 2026-12-21 09:00 with every Nikkei month at 65,000.

ALPHA bought 3 lots of March at 65,100, and the index rose to 66,000. That night the reference price
of March was set to 62,000 and then to 63,000, and that of June to 61,000.
"""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from engine.messages.commands import Bust, JnetCross, Transfer
from engine.messages.events import Traded
from engine.recording import Recording
from tests.kit import NK, only

FIXTURE = Path(__file__).with_name("version-1-moved-reference.kitahama")


@pytest.fixture
def session(tmp_path):
    opened = Recording.open(shutil.copy(FIXTURE, tmp_path / FIXTURE.name))
    yield opened
    opened.close()


def test_the_previous_settlement_price_is_found_behind_a_moved_reference(session):
    simulation = session.simulation
    assert simulation.exchange.show("contract", symbol=NK)[0]["reference_price"] == 63000
    assert simulation.submit(Transfer("ALPHA", "t", NK, "CHARLIE"))[0].price == 65100
    events = simulation.submit(JnetCross("DELTA", "x", "NK225F-202706", 1, None))
    assert only(Traded, events)[0].price == 65000


def test_a_settlement_by_the_old_method_can_be_played_again(session):
    before_the_end = session.timeline.place_after(session.store.end.entry - 4)
    past = session.timeline.view(before_the_end).simulation.exchange
    assert past.show("contract", symbol=NK)[0]["reference_price"] == Decimal(65100)


def test_a_report_that_was_stored_without_accounts_is_corrected_too(session):
    session.simulation.submit(Bust("T1"))
    rows = session.simulation.exchange.show("market_report", day="2026-12-21")
    assert [(row["volume"], row["open_interest"]) for row in rows] == [(0, 0)]
