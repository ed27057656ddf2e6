"""What only a strict port rejects."""

import pytest

from engine.fix.decoding import breach_of
from engine.fix.session import PortOptions
from tests.fix_client import terms

BREACHES = (
    (((21, 4),), 5, 21),
    (((167, "FUTURE"),), 5, 167),
    (((21, 1), (21, 1)), 13, 21),
    (((200, "2027-03"),), 6, 200),
    (((31, 65000),), 2, 31),
    (((115, "FUND"),), 14, 115),
    (((386, 3), (336, "A"), (336, "B")), 16, 386),
    (((448, "X"), (452, 1)), 2, 448),
    (((453, 1), (448, "X"), (452, 1), (447, "D")), 15, 447),
    (((453, 1), (448, "X"), (802, 2), (523, "a")), 16, 802),
)
SOUND = (21, 1), (200, 202703), (453, 1), (448, "X"), (447, "D"), (802, 1), (523, "a"), (9001, "x")


@pytest.mark.parametrize("strict", [True, False])
def test_a_breach_is_rejected_or_else_ignored_and_marked(open_port, strict):
    alpha = open_port(port_options=PortOptions(strict)).log_on()
    for id, (pairs, reason, tag) in enumerate(BREACHES):
        alpha.write(raw := alpha.message("D", *pairs, **terms(id)))
        wanted = {"SessionRejectReason": reason, "RefTagID": tag} if strict else {"ExecType": 0}
        alpha.receive().has(**wanted)
        assert str(tag) in breach_of(raw)
    alpha.write(raw := alpha.message("D", *SOUND, **terms("sound")))
    alpha.receive().has(ExecType=0)
    assert breach_of(raw) is None
