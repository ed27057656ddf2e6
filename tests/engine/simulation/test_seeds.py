"""A seed's market is a promise. Each digest is from the release that first had its model."""

from datetime import datetime, time
from decimal import Decimal
from hashlib import sha256

import pytest

from engine import Cancel, NewOrder
from engine.messages.commands import Clock, Provoke, SetIndex, SetMood, Shock, Wait, Watch
from engine.messages.events import Traded
from tests.kit import NK, order, simulation


def wait(seconds):
    return Wait(Decimal(seconds))


MARKETS = {
    "quiet": ("09:00", "quiet", 1, [wait(120)]),
    "through the open": ("08:44", "normal", 2, [wait(100)]),
    "volatile, through the close": ("15:39:45", "volatile", 3, [wait(20), Clock(time(15, 45))]),
    "watched": (
        "10:00",
        "normal",
        4,
        [Watch("NK225E-202703"), Watch(f"{NK}/202706"), Watch("GOLDF"), wait(30)],
    ),
    "traded with": (
        "10:00",
        "normal",
        5,
        [order("ALPHA", "a", "buy", 300, 65060), wait(20), SetMood("volatile"), wait(20)],
    ),
    "jumped": ("09:00", "normal", 6, [SetIndex("NK225", Decimal(66000)), Clock(time(13))]),
    "shocked": ("09:00", "quiet", 7, [wait(5), Shock("NK225", Decimal(-3)), wait(100)]),
    "dcb": ("09:00", "normal", 8, [wait(5), Provoke("dcb", NK, "up"), wait(40)]),
    "scb": ("09:00", "quiet", 9, [wait(5), Provoke("scb", NK), Clock(time(9, 10, 20))]),
    "imbalance": ("08:44:30", "normal", 10, [Provoke("imbalance", NK, "up"), wait(45)]),
    "no crowd": ("09:00", "off", 11, [Provoke("scb", NK, "up"), Shock("TOPIX", Decimal(2))]),
}
DIGESTS = {
    "quiet": "49213c6ff221abd0",
    "through the open": "ee00dc8d650a4896",
    "volatile, through the close": "a5cac537039ef4c3",
    "watched": "eb375a471d3ffd80",
    "traded with": "4d1d0f44324543b2",
    "jumped": "f2bfdd13b4740a40",
    "shocked": "28be80cc90c3d032",
    "dcb": "be62b7bdb91952e0",
    "scb": "28ddb991e4cb7eed",
    "imbalance": "065578517bb4923b",
    "no crowd": "3c401c2803b7c100",
}
SECOND_MODEL = {
    "through the open": "631337be76c7db3d",
    "traded with": "6f292e9ebcb103a3",
    "jumped": "c8b2a40f7ed8c381",
    "dcb": "e4d1b24828920880",
    "imbalance": "ec622aaab05cccd7",
}
THIRD_MODEL = {
    "through the open": "3e73a827a91966d3",
    "traded with": "bfffacadfa859c8b",
    "dcb": "a176ac385660bf9e",
    "imbalance": "595f28d3e7adac06",
}


def digest(start, mood, seed, script, model=1):
    """Of the crowd's every command, and every trade."""
    sim, seen = (
        simulation(f"2026-12-21 {start}", crowd=mood, seed=seed, crowd_model=model),
        sha256(),
    )

    def hear(entry):
        command = entry.command
        if entry.origin == "crowd":
            told = command[:7] if isinstance(command, NewOrder) else command[:2]
            assert isinstance(command, NewOrder | Cancel | SetIndex)
            seen.update(repr((datetime.isoformat(entry.time), told)).encode())
        for trade in entry.events:
            if isinstance(trade, Traded):
                seen.update(repr((trade.symbol, trade.price, trade.qty, trade.buy)).encode())

    sim.listeners.append(hear)
    for command in script:
        sim.submit(command)
    return seen.hexdigest()[:16]


@pytest.mark.parametrize("name", MARKETS)
def test_a_set_up_that_names_no_model_gives_the_released_market(name):
    assert digest(*MARKETS[name]) == DIGESTS[name]


@pytest.mark.parametrize("name", SECOND_MODEL)
def test_a_seed_keeps_its_market_in_the_second_model(name):
    assert digest(*MARKETS[name], model=2) == SECOND_MODEL[name]


@pytest.mark.parametrize("name", THIRD_MODEL)
def test_a_seed_keeps_its_market_in_the_third_model(name):
    assert digest(*MARKETS[name], model=3) == THIRD_MODEL[name]
