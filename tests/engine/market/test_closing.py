"""`close_position` never reverses a position."""

import pytest

from engine.clearing.positions import net_position
from engine.messages.commands import ClosePosition, GiveUp
from engine.messages.events import rejection_in
from tests.kit import NK, order, simulation

ROLL = order("ALPHA", "roll", "buy", 2, -500)._replace(symbol=f"{NK}/202706")


@pytest.mark.parametrize(
    ("meanwhile", "left"),
    [
        (ClosePosition("ALPHA", "other", NK, "sell", 3), 0),
        (order("ALPHA", "exit", "sell", 1, 65100), 1),
        (ROLL, 2),
        (ROLL._replace(side="sell", price=-ROLL.price), 0),
        (GiveUp("ALPHA", "g", "T1", "buy", "CHARLIE", "C-1", 4), 4),
    ],
)
def test_it_leaves_what_is_already_going(meanwhile, left):
    made = simulation()
    for command in (
        order("BRAVO", "s", "sell", 5, 65000),
        order("ALPHA", "long", "buy", 5, 65000),
        order("BRAVO", "bid", "buy", 50, 64990),
        meanwhile,
        ClosePosition("ALPHA", "flat", NK, "sell", 5),
    ):
        assert not rejection_in(made.submit(command))
    again = made.submit(ClosePosition("ALPHA", "again", NK, "sell", 5))
    assert rejection_in(again).reason == "no_position"
    assert net_position(made.market, NK, "ALPHA") == left
