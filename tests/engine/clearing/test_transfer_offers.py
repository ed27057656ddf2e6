"""A transfer that was not agreed beforehand."""

import pytest

from engine.clearing.positions import net_position
from engine.messages.commands import Refuse, TakeUp, Transfer, Withdraw
from tests.kit import NK, order, simulation


@pytest.fixture
def offered():
    made = simulation()
    made.submit(order("CHARLIE", "s", "sell", 3, 65000))
    made.submit(order("ALPHA", "b", "buy", 3, 65000))
    (offer,) = made.submit(Transfer("ALPHA", "t", NK, "BRAVO", agreed=False))
    assert (offer.status, offer.side, offer.qty) == ("pending", "buy", 3)
    return made


def nets(made):
    return [net_position(made.market, NK, desk) for desk in ("ALPHA", "BRAVO")]


def test_only_the_receiver_moves_it_and_only_once(offered):
    for wrong in (TakeUp("ALPHA", "t"), TakeUp("DELTA", "t"), Withdraw("BRAVO", "t")):
        assert offered.submit(wrong)[0].reason == "not_designated"
    assert nets(offered) == [3, 0]
    assert offered.submit(TakeUp("BRAVO", "t"))[0].price == 65000
    assert offered.submit(TakeUp("BRAVO", "t"))[0].reason == "unknown_order"
    assert nets(offered) == [0, 3]


@pytest.mark.parametrize(
    ("end", "status"), [(Refuse("BRAVO", "t"), "refused"), (Withdraw("ALPHA", "t"), "withdrawn")]
)
def test_one_that_has_ended_moves_nothing(offered, end, status):
    assert offered.submit(end)[0].status == status
    offered.submit(TakeUp("BRAVO", "t"))
    assert nets(offered) == [3, 0]


def test_the_receiver_never_gets_another_position_than_was_offered(offered):
    offered.submit(order("CHARLIE", "b2", "buy", 6, 65000))
    offered.submit(order("ALPHA", "s2", "sell", 6, 65000))
    assert offered.submit(TakeUp("BRAVO", "t"))[0].reason == "no_position"
    assert nets(offered) == [-3, 0]
