import pytest

from tests import machine


@pytest.mark.parametrize("seed", range(3))
def test_no_sequence_of_commands_breaks_the_market(seed):
    done = machine.run(seed, steps=400)
    assert done["order"] > 10 and len(+done) > 20
