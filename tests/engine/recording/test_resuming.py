"""Saving and resuming changes no later event, and a kill loses no acknowledged command."""

import json
import shutil
import subprocess
import sys
import time
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import get_args

import pytest

from engine.messages import commands
from engine.messages.codec import adapter
from engine.messages.commands import COMMANDS, Clock, NewOrder, Wait
from engine.messages.events import EVENTS, Event
from engine.recording import Recording, Store, restore
from engine.simulation.simulation import SimulationState
from tests.kit import NK, order, simulation

ROOT = Path(__file__).parents[3]


def stored(simulation):
    """The whole state, and the orders' priority."""
    return adapter(SimulationState).dump_python(simulation.state), list(simulation.market.orders)


def crash(session, path):
    """The files as a kill at this moment would leave them."""
    for ending in ("", "-wal"):
        shutil.copy(f"{session.store.path}{ending}", f"{path}{ending}")
    return path


@pytest.mark.parametrize(("seed", "crowd"), [(1, "off"), (2, "off"), (3, "quiet")])
def test_saving_and_resuming_at_every_step_changes_no_later_event(start, script, seed, crowd):
    steps = script(seed, 40 if crowd == "off" else 20)
    unbroken = simulation("2026-12-21 08:44:55", crowd=crowd, seed=seed)
    session = start("2026-12-21 08:44:55", crowd=crowd, seed=seed)
    for step in steps:
        session.close()
        session = Recording.open(session.store.path)
        assert session.simulation.submit(step) == unbroken.submit(step)
    assert stored(session.simulation) == stored(unbroken)
    session.close()


@pytest.mark.parametrize(("seed", "crowd"), [(4, "off"), (5, "normal")])
def test_a_crashed_session_goes_on_as_an_unbroken_one(
    start, script, small_batches, tmp_path, seed, crowd
):
    steps, session, crashes = script(seed, 50), start(crowd=crowd, seed=seed), {}
    results = []
    for n, step in enumerate(steps):
        results.append(session.simulation.submit(step))
        if n % 10 == 5:
            session.flush()
            crashes[n + 1] = crash(session, tmp_path / f"{n}.kitahama")
    for n, path in crashes.items():
        resumed = restore(path)
        assert [resumed.submit(step) for step in steps[n:]] == results[n:]


def test_the_record_is_every_entry_as_it_happened(start, script, small_batches):
    session = start("2026-12-21 08:44:55", crowd="quiet")
    for step in script(6, 80):
        session.simulation.submit(step)
    session.close()
    with Store(session.store.path) as store:
        assert list(store.entries()) == list(enumerate(session.heard))
        assert list(store.entries(77)) == list(enumerate(session.heard))[77:]


def test_a_users_command_is_on_disk_before_any_listener_hears_of_it(start, tmp_path):
    session, found = start(), []

    def look(entry):
        found.extend(restore(crash(session, tmp_path / "copy.kitahama")).market.orders)

    session.simulation.listeners.append(look)
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65000))
    assert found == ["b1"]


def test_a_jump_that_a_crash_cut_short_is_completed(start, tmp_path):
    session = start(crowd="quiet")
    target = session.simulation.now + timedelta(hours=9)

    def kill(entry):
        if entry.origin == "user":
            crash(session, tmp_path / "cut.kitahama")

    session.simulation.listeners.append(kill)
    session.simulation.submit(Clock(target))
    reopened = Recording.open(tmp_path / "cut.kitahama")
    assert reopened.simulation.now == target
    assert [entry for _, entry in reopened.store.entries()] == session.heard
    reopened.close()


def test_a_long_wait_has_snapshots_within_it(start, small_batches):
    session = start(crowd="normal")
    session.simulation.submit(Wait(Decimal(40)))
    session.flush()
    middle = session.timeline.place_at(session.store.start.time + timedelta(seconds=30))
    assert 0 <= middle.entry - session.store.snapshot_before(middle)[0] < 400


def test_a_run_of_jumps_has_snapshots_within_it(start, small_batches):
    session, places = start(crowd="normal"), []
    for minutes in (10, 20, 30, 40):
        session.simulation.submit(Clock(session.store.start.time + timedelta(minutes=minutes)))
        session.flush()
        places.append(session.store.end)
    assert [session.store.snapshot_before(p)[0] for p in places[:3]] == [
        p.entry for p in places[:3]
    ]


def test_killed_at_random_moments_it_has_every_acknowledged_command(tmp_path):
    steps = []
    for n in range(600):
        fields = {"by": "ALPHA", "id": f"b{n}", "symbol": NK, "side": "buy", "qty": 1}
        steps += [{"do": "order", "price": 64000} | fields, {"do": "wait", "seconds": 0.3}]
    scenario = {"start": "2026-12-21 09:00", "reference": {NK: 65000}, "crowd": "normal"}
    (tmp_path / "long.json").write_text(json.dumps(scenario | {"steps": steps}))
    random = Random(1)
    for attempt in range(10):
        path = tmp_path / f"{attempt}.kitahama"
        arguments = ["run", tmp_path / "long.json", "--events", "--save", path]
        with subprocess.Popen(
            [sys.executable, "-u", "-m", "terminal", *arguments], cwd=ROOT, stdout=subprocess.PIPE
        ) as process:
            lines = [process.stdout.readline() for _ in range(random.randint(1200, 3500))]
            time.sleep(random.random() / 200)
            process.kill()
            lines += process.stdout.readlines()
        records = [json.loads(line) for line in lines if line.endswith(b"\n")]
        shown = {r["id"] for r in records if r["event"] == "accepted" and r["by"] == "ALPHA"}
        session = Recording.open(path)
        assert not session.store.facts.closed
        commands = [entry.command for _, entry in session.store.entries(crowd=False)]
        assert 0 < len(shown) < 600
        assert shown <= {command.id for command in commands if isinstance(command, NewOrder)}
        assert shown <= session.simulation.market.orders.keys()
        session.close()


def test_every_kind_of_command_and_event_has_a_name_of_its_own():
    defined = {k for k in vars(commands).values() if hasattr(k, "_field_defaults")}
    assert set(COMMANDS.values()) == defined - {commands.Word}
    assert set(EVENTS.values()) == set(get_args(Event))
