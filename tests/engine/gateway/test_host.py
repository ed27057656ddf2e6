"""The host: its clock, what it sends for those who are connected, and its recording."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal

from engine.gateway import SUPERVISOR, Host, Listener, Past, Recording, Simulation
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
    host.paused = True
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


def test_a_frame_that_is_cut_into_slices_loses_none_of_its_time(monkeypatch):
    host = started(crowd="normal")
    host.speed, start, slices = 10, host.simulation.now, []
    run_until = host.simulation.run_until

    def one_second(moment, keep_going):
        slices.append(moment)
        run_until(min(moment, host.simulation.now + timedelta(seconds=1)))

    monkeypatch.setattr(host.simulation, "run_until", one_second)
    with ThreadPoolExecutor() as pool:  # Qt's loop may be running in this thread.
        pool.submit(asyncio.run, host._tick_in_slices(0.25)).result()
    assert slices == 3 * [start + timedelta(seconds=2.5)] and host.simulation.now == slices[0]
