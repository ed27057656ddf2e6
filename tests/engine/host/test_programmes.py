"""Programmes, and the one queue in which commands wait."""

from datetime import timedelta

import pytest

from engine.basics.errors import InputError
from engine.host import SUPERVISOR, Host, Listener, Past, Programme
from engine.messages.commands import AddNote, Cancel, SetMood
from engine.messages.events import Accepted, Cancelled, Rejected
from engine.recording import Recording
from engine.simulation.simulation import Simulation
from tests.kit import order, setup


def started(path=None, **options):
    host, made = Host(), setup(**options)
    host.load(simulation := Simulation.set_up(made), setup=made)
    if path:
        host.record(path)
    simulation.begin()
    return host


class Bidder(Programme):
    """Bids once a second, three times."""

    clock, allows_supervisor = "free", True

    def __init__(self, host):
        self.host, self.start, self.sent, self.ended = host, host.status.now, 0, False

    @property
    def due(self):
        return self.start + timedelta(seconds=self.sent + 1) if self.sent < 3 else None

    def act(self):
        self.sent += 1
        self.host.simulation.submit(order("BRAVO", f"b{self.sent}", "buy", 1, 64000))

    def end(self):
        self.ended = True


@pytest.mark.parametrize("frames", [[5], [0.7] * 7, None])
def test_a_programme_acts_at_the_markets_times_wherever_the_frames_fall(frames):
    host = started()
    host.stage(bidder := Bidder(host))
    for seconds in frames or ():
        host.tick(seconds, budget=60)
    if not frames:
        host.play_out()
    assert [(event.time - bidder.start).total_seconds() for event in host.events] == [1, 2, 3]


def test_the_host_enforces_a_programmes_rule_for_the_clock(tmp_path):
    host = started(tmp_path / "a.kitahama")
    supervisor, bidder = host.connect(SUPERVISOR), Bidder(host)
    host.stage(bidder)
    bidder.clock = "stands"
    supervisor.set_clock(paused=False)
    host.tick(5)
    assert host.status.now == bidder.start
    bidder.clock = "runs"
    supervisor.set_clock(paused=True)
    host.tick(0.5)
    assert host.status.now > bidder.start and not supervisor.status.paused
    with pytest.raises(InputError, match="cannot be paused"):
        Past(host).go(host.recording.store.start)
    bidder.clock = "hurries"
    host.tick(0, budget=60)
    assert bidder.sent == 3 and supervisor.status.paused
    host.recording.close()


def test_a_programme_can_keep_the_supervisor_out_but_for_a_note():
    host, answers = started(), []
    host.stage(bidder := Bidder(host))
    bidder.allows_supervisor = False
    supervisor = host.connect(SUPERVISOR)
    for command in (SetMood("quiet"), order("BRAVO", "x", "buy", 1, 64000), AddNote("Seen")):
        supervisor.send(command, answers.append)
    assert [[event.reason for event in events] for events in answers] == [
        ["not_permitted"], ["not_permitted"], [],
    ]  # fmt: skip


@pytest.mark.parametrize("ending", ["ended", "replaced", "failed"])
def test_the_crowd_quotes_a_new_contract_as_soon_as_no_programme_runs(ending):
    host, far = started(crowd="quiet"), "NK225F-202712"
    host.stage(bidder := Bidder(host))
    host.connect("ALPHA").subscribe([far])
    host.tick(0)
    assert host.simulation.state.crowd.watched == []
    if ending == "ended":
        host.end(bidder)
    elif ending == "replaced":
        host.start(setup(crowd="quiet"))
    else:
        bidder.act = lambda: 1 / 0
        with pytest.raises(ZeroDivisionError):
            host.play_out()
    host.tick(0)
    assert host.simulation.state.crowd.watched == [far]
    assert bidder.ended == (ending != "failed")


def test_everyone_hears_the_same_order_though_a_listener_sends_a_command():
    host, heard = started(), []
    alpha, supervisor = host.connect("ALPHA"), host.connect(SUPERVISOR)

    class Canceller(Listener):
        def on_events(self, events):
            if isinstance(events[0], Accepted):
                alpha.send(Cancel("ALPHA", "a"))

    class Ear(Listener):
        def on_events(self, events):
            heard.extend(map(type, events))

    alpha.listener, supervisor.listener = Canceller(), Ear()
    alpha.send(order("ALPHA", "a", "buy", 1, 64000))
    assert heard == [Accepted, Cancelled] == list(map(type, supervisor.history()))


@pytest.mark.parametrize("replaced", [False, True])
def test_an_order_that_waited_is_refused_in_another_market(replaced):
    host, answers = started(), []
    alpha = host.connect("ALPHA")
    host.lend()
    alpha.send(order("ALPHA", "a", "buy", 1, 64000), answers.extend)
    host.take_back()
    if replaced:
        host.start(setup())
    host.tick(0)
    assert list(map(type, answers)) == [Rejected if replaced else Accepted]
    assert bool(host.simulation.market.orders) != replaced


def test_the_computer_returns_to_a_desk_that_was_left_in_a_reopened_session(tmp_path):
    host = started(path := tmp_path / "a.kitahama", desks={"BRAVO": "refuse"})
    host.connect("BRAVO")
    host.tick(0)
    host.stop_recording().close()
    host = Host()
    host.resume(Recording.open(path))
    assert "BRAVO" not in host.simulation.state.desks.played
    host.connect("ALPHA")
    host.tick(0)
    assert host.simulation.state.desks.played["BRAVO"][0] == "refuse"
    host.recording.close()
