from collections import Counter

import pytest

from engine.clearing import exposure, positions
from tests import meetings


def run_every_stage():
    return sum((meetings.run(seed, steps=120) for seed in range(len(meetings.STAGES))), Counter())


def test_no_meeting_of_rules_invents_lots_or_passes_a_limit():
    seen = run_every_stage()
    assert all(seen[name, "done"] for name in ("take_up", "transfer", "exercise", "bust"))
    assert seen["bust", "not_cancellable"]


@pytest.mark.parametrize(
    ("module", "check"), [(positions, "lots_gone"), (exposure.Exposure, "check_position")]
)
def test_the_machine_sees_a_check_that_is_missing(module, check, monkeypatch):
    monkeypatch.setattr(module, check, lambda *_: 0)
    with pytest.raises(AssertionError):
        run_every_stage()
