from contextlib import suppress
from datetime import timedelta
from decimal import Decimal
from random import Random

import pytest

from engine.messages import commands
from engine.recording import Recording, journal, packing
from engine.simulation.simulation import Simulation
from tests.kit import NK, hold, order, setup

DESKS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")


@pytest.fixture
def small_batches(monkeypatch):
    """So that a short session has many batches and snapshots."""
    monkeypatch.setattr(journal, "BATCH", 40)
    monkeypatch.setattr(journal, "SNAPSHOT_ENTRIES", 300)
    monkeypatch.setattr(journal, "_EARNED_BY_OTHERS", 10**9)
    monkeypatch.setattr(packing, "_SLICE", 20_000)  # The market moves on before one is written.


@pytest.fixture
def start(tmp_path):
    """Starts a recorded session; `heard` is every entry since."""
    started = []

    def start(*args, name="day.kitahama", rules=None, **kwargs):
        given = setup(*args, **kwargs)
        session = Recording.start(tmp_path / name, Simulation.set_up(given, rules), given)
        session.journal.sync = False
        session.heard = []
        session.simulation.listeners.append(session.heard.append)
        session.simulation.begin()
        started.append(session)
        return session

    yield start
    for session in started:
        with suppress(Exception):
            session.store.close()


@pytest.fixture
def script():
    """A seeded day's work: orders, J-NET, give-ups, halts, slow lines, waits and jumps."""

    def script(seed, length, jumps=True):
        random, steps = Random(seed), []
        for n in range(length):
            by, other = random.sample(DESKS, 2)
            side, qty = random.choice(("buy", "sell")), random.randint(1, 9)
            price = Decimal(65000 + 10 * random.choice((-90, -2, -1, 0, 0, 1, 2, 90)))
            earlier = random.choice([s for s in steps if hasattr(s, "id")] or [None])
            trade = f"T{random.randint(1, 4)}"
            choices = [
                *[order(by, f"o{n}", side, qty, price, tif=random.choice(("GFD", "GTC")))] * 8,
                order(by, f"m{n}", side, qty, None),
                order(by, f"c{n}", side, 1, 500, symbol="NK225E-202703-C-70000"),
                order(by, f"s{n}", side, 1, 0, symbol=f"{NK}/202706"),
                commands.JnetOrder(by, f"j{n}", NK, side, qty, Decimal("65000.5"), other),
                commands.JnetCross(by, f"x{n}", NK, qty, Decimal(65000), "customer", "顧客 1"),
                *[commands.GiveUp(by, f"g{n}", trade, side, other, "C-1")] * 2,
                commands.PlayDesk(by, "accept", Decimal(random.choice((0, 2)))),
                commands.Approach(by, other, random.choice(("jnet", "give_up")), NK),
                commands.DelayAcks(by, Decimal(random.choice((0, 0, 1)))),
                commands.SetIndex("NK225", price),
                *[commands.Wait(Decimal(random.choice(("0", "0.25", "1.000001", "4"))))] * 4,
            ]
            waits = random.choice(({"trail": 10}, {"trigger": price}, {"at": "close"}))
            limit = random.choice((None, price, 10))  # The last is rejected on its release.
            choices += [hold(f"h{n}", side, qty, limit, **waits)._replace(by=by)] * 3
            if earlier:
                choices += [
                    commands.Cancel(earlier.by, earlier.id),
                    commands.Amend(earlier.by, earlier.id, price, qty),
                    commands.TakeUp(getattr(earlier, "to", by), earlier.id),
                ]
            if jumps:
                later = setup().start + timedelta(hours=random.choice((1, 7, 9, 24)))
                choices.append(commands.Clock(later))
            steps.append(random.choice(choices))
        return steps

    return script
