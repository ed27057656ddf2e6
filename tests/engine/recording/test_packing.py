import pytest

from engine.messages.codec import adapter
from engine.recording import packing
from engine.simulation.simulation import Simulation, SimulationState
from tests.kit import order, setup


@pytest.mark.parametrize("ids", [0, 1, 3, 7])
def test_a_snapshot_is_of_its_own_moment_though_it_is_packed_later(monkeypatch, ids):
    monkeypatch.setattr(packing, "_IDS_A_SLICE", 3)
    simulation = Simulation.set_up(setup())
    simulation.begin()
    for number in range(ids):
        simulation.submit(order("ALPHA", f'注"{{{number}', "buy", 1, 64000))
    assert len(simulation.market.owners) == ids
    whole = adapter(SimulationState).dump_python(simulation.state, mode="json")

    snapshot = packing.Snapshot(0, simulation.state)
    for number in range(3):
        snapshot.compress_slice()
        simulation.submit(order("BRAVO", f"later{number}", "sell", 1, 64000))

    unpacked = packing.unpack_state(snapshot.pack())
    assert adapter(SimulationState).dump_python(unpacked, mode="json") == whole
