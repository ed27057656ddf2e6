"""The host: its clock, what it sends for those who are connected, and its recording."""

import asyncio
from datetime import timedelta
from decimal import Decimal
from types import SimpleNamespace

import pytest

from engine.host import SUPERVISOR, Host, Listener, Past
from engine.recording import Recording
from engine.simulation.simulation import Simulation
from engine.views.quotes import quote
from tests.kit import NK, order, setup

FAR = "NK225F-202712"


def started(**options):
    host = Host()
    host.start(setup(**options))
    return host


def recorded(path):
    host, simulation = Host(), Simulation.set_up(setup())
    host.resume(Recording.start(path, simulation, setup()))
    simulation.begin()
    return host


def test_subscriptions_are_counted_and_an_unknown_one_is_ignored():
    host = started(crowd="quiet")
    host.set_clock(paused=True)
    alpha, bravo = host.connect("ALPHA"), host.connect("BRAVO")
    alpha.subscribe([FAR, "NK225F-100001"])
    bravo.subscribe([FAR])
    for leaving, watched in ((None, [FAR]), (alpha, [FAR]), (bravo, [])):
        if leaving:
            leaving.close()
        host.tick(0)
        assert host.simulation.state.crowd.watched == watched


def test_the_computer_leaves_a_desk_while_a_person_is_at_it():
    host = started(desks={"BRAVO": "refuse"})
    played = host.simulation.state.desks.played
    host.connect("BRAVO", attended=False)
    host.tick(0)
    assert "BRAVO" in played
    person = host.connect("BRAVO")
    host.tick(0)
    assert "BRAVO" not in played
    person.close()
    host.tick(0)
    assert played["BRAVO"][0] == "refuse"


def test_commands_sent_together_are_on_disk_before_any_is_heard(tmp_path):
    host, heard = recorded(tmp_path / "a.kitahama"), []
    store, alpha = host.recording.store, host.connect("ALPHA")
    before = store.end.entry

    class Ear(Listener):
        def on_events(self, events):
            heard.append((len(events), store.end.entry - before))

    alpha.listener = Ear()
    with host.together():
        for id in "abc":
            alpha.send(order("ALPHA", id, "buy", 1, 64000), lambda _: heard.append("reply"))
        assert heard == [] and store.end.entry == before
    assert heard == [(3, 3), "reply", "reply", "reply"]
    host.recording.close()


def test_one_clock_plays_the_past_back_and_the_live_market_waits(tmp_path):
    host = recorded(tmp_path / "a.kitahama")
    alpha, supervisor, rewind = host.connect("ALPHA"), host.connect(SUPERVISOR), Past(host)
    start = alpha.status.now
    host.tick(10)
    alpha.send(order("ALPHA", "a", "buy", 1, 64000))
    host.tick(10)
    rewind.go(rewind.flushed().timeline.place_at(start + timedelta(seconds=5)))
    answers = []
    alpha.send(order("ALPHA", "b", "buy", 1, 64010), answers.append)
    assert answers == [[]] and not alpha.status.live
    assert alpha.history() == [] and alpha.look(quote, NK).bid is None
    supervisor.set_clock(paused=False)
    while not host.paused:
        host.tick(4)
    assert [event.order.id for event in alpha.history()] == ["a"]
    rewind.go_live()
    assert alpha.status[:2] == (start + timedelta(seconds=20), True)
    assert alpha.look(quote, NK).bid == Decimal(64000) * 10_000
    host.recording.close()


def test_a_clock_that_falls_behind_makes_the_time_up_and_draws_less_often(monkeypatch):
    host, wall, drawn = started(crowd="off"), [0.0], []
    start, run_until = host.simulation.now, host.simulation.run_until
    host.set_clock(speed=600)

    def run_a_slice(moment, keep_going):
        """For a tenth of a second, the market can go at only half the speed that is asked."""
        if wall[0] < 0.1:
            wall[0] += 0.004
            moment = min(moment, host.simulation.now + timedelta(seconds=1.2))
        run_until(moment)

    async def sleep(seconds):
        if wall[0] > 0.1 and seconds:
            raise asyncio.CancelledError
        wall[0] += seconds

    monkeypatch.setattr(host.simulation, "run_until", run_a_slice)
    monkeypatch.setattr(host, "publish", lambda: drawn.append(wall[0]))
    monkeypatch.setattr("engine.host.host.perf_counter", lambda: wall[0])
    monkeypatch.setattr("engine.host.host.asyncio", SimpleNamespace(sleep=sleep))
    with pytest.raises(asyncio.CancelledError):
        host.run().send(None)
    assert host.simulation.now - start == timedelta(milliseconds=round(600_000 * wall[0]))
    assert len([moment for moment in drawn if moment < 0.1]) == 2
