from datetime import timedelta
from decimal import Decimal

import pytest

from engine.market import orders
from engine.messages.commands import Clock, Wait
from engine.messages.events import Accepted, Traded
from engine.recording import Diverged, Place, Recording, Replay, restore
from engine.views.history import concerns_desks
from tests.kit import NK, only, order


def books(simulation):
    return [(o.id, o.price, o.remaining) for o in simulation.market.orders.values()]


def offers(simulation):
    return [level.qty for level in simulation.market.contracts[NK].book.asks.outward()]


@pytest.fixture
def swept(start):
    """Offers of 1, 2 and 3 lots, and a minute later a bid that takes 5 of them."""
    session = start()
    for n in (1, 2, 3):
        session.simulation.submit(order("BRAVO", f"s{n}", "sell", n, 65000 + 10 * n))
    session.simulation.submit(Wait(Decimal(60)))
    session.sweep = session.simulation.submit(order("ALPHA", "b", "buy", 5, 65030))
    return session


def test_any_moment_is_shown_as_it_stood(start, script, small_batches):
    session, stood = start("2026-12-21 08:44:55", crowd="quiet", seed=2), {}
    live = session.simulation

    def note(entry):
        if len(session.heard) % 61 == 0:
            stood[Place(len(session.heard), 0, entry.time)] = books(live), live.market.trade_count

    live.listeners.append(note)
    for step in script(7, 60):
        live.submit(step)
    session.flush()
    assert len(stood) > 10
    for place, then in stood.items():
        view = session.timeline.view(place)
        assert view.exact
        assert (books(view.simulation), view.simulation.market.trade_count) == then
        events = [event for entry in session.heard[: place.entry] for event in entry.events]
        wanted = [event for event in events if concerns_desks(live.market, event)]
        assert session.timeline.desk_events(place) == wanted


def test_stepping_through_a_sweep_takes_one_level_at_a_time(swept):
    timeline = swept.timeline
    first, seen = timeline.place_of(swept.sweep[0]), []
    assert offers(timeline.view(first).simulation) == [1, 2, 3]
    for place, event in timeline.later(first):
        view = timeline.view(place)
        seen.append(
            (event.qty, offers(view.simulation), len(view.simulation.state.tapes[NK].trades))
        )
    assert seen == [(1, [2, 3], 1), (2, [3], 2), (2, [1], 3)]
    place, event = list(timeline.earlier(place))[1]
    assert (event.price, offers(timeline.view(place).simulation)) == (65020, [3])
    assert len(only(Traded, timeline.desk_events(place))) == 2


def test_stepping_back_meets_the_events_that_stepping_on_does(start, small_batches):
    session = start(crowd="normal")
    session.simulation.submit(Wait(Decimal(5)))
    session.flush()
    forward = list(session.timeline.later(session.store.start))
    assert [event for _, event in forward] == [e for entry in session.heard for e in entry.events]
    assert list(session.timeline.earlier(session.store.end)) == forward[::-1]


def test_stepping_through_an_auction(start):
    session = start("2026-12-21 08:40")
    for n in (1, 2):
        session.simulation.submit(order("BRAVO", f"s{n}", "sell", n, 65000))
    session.simulation.submit(order("ALPHA", "b", "buy", 4, 65000))
    first, second = only(Traded, session.simulation.submit(Wait(Decimal(400))))
    session.flush()
    views = [session.timeline.view(session.timeline.place_of(trade)) for trade in (first, second)]
    assert [(view.exact, offers(view.simulation)) for view in views] == [(True, [2]), (True, [])]


def test_every_event_of_a_close_and_a_settlement_can_be_stopped_at(swept):
    swept.simulation.submit(Clock(swept.simulation.now + timedelta(hours=8)))
    swept.flush()
    steps = swept.timeline.later(swept.timeline.place_of(swept.sweep[-1]))
    places = {type(event): place for place, event in steps if place.event}
    assert len(places) >= 3
    assert all(swept.timeline.view(place).exact for place in places.values())


def test_a_time_between_commands_shows_the_earlier_state_at_that_time(swept):
    moment = swept.store.start.time + timedelta(seconds=30)
    view = swept.timeline.view(swept.timeline.place_at(moment))
    assert (view.simulation.now, offers(view.simulation)) == (moment, [1, 2, 3])


def test_playing_back_goes_on_from_where_it_stands(swept):
    replay, seen = Replay(swept.store, swept.store.start), []
    for seconds in (10, 59, 60):
        replay.play_until(swept.store.start.time + timedelta(seconds=seconds), lambda: True)
        seen.append(offers(replay.simulation))
    assert seen == [[1, 2, 3], [1, 2, 3], [1]]


def test_a_branch_trades_differently_and_the_original_is_kept(swept, tmp_path):
    place = swept.timeline.place_at(swept.store.start.time + timedelta(seconds=30))
    swept.store.set_bookmark(place, "before <b>the</b> sweep")
    swept.store.set_bookmark(swept.store.end, "after")
    branch = Recording.branch(swept.store, place, tmp_path / "branch.kitahama")
    (trade,) = only(Traded, branch.simulation.submit(order("DELTA", "b", "buy", 1, 65010)))
    assert (trade.trade, trade.time) == ("T1", place.time)
    assert branch.store.bookmarks() == [(place, "before <b>the</b> sweep")]
    ids = [e.order.id for e in only(Accepted, branch.timeline.desk_events(branch.store.end))]
    assert ids == ["s1", "s2", "s3", "b"]
    branch.close()
    swept.close()
    assert offers(restore(branch.store.path)) == [2, 3]
    assert offers(restore(swept.store.path)) == [1]


def test_a_branch_with_the_crowd_on_repeats_the_original_if_left_alone(
    start, small_batches, tmp_path
):
    session = start(crowd="normal")
    session.simulation.submit(Wait(Decimal(30)))
    session.flush()
    place = session.timeline.place_at(session.store.start.time + timedelta(seconds=17))
    branch = Recording.branch(session.store, place, tmp_path / "branch.kitahama")
    branch.simulation.run_until(session.simulation.now)
    branch.flush()
    assert list(branch.store.entries()) == list(session.store.entries())
    branch.close()


def test_a_branch_from_within_a_jump_begins_there(swept, tmp_path):
    noon = swept.store.start.time + timedelta(hours=3)
    swept.simulation.submit(Clock(noon + timedelta(days=1)))
    swept.flush()
    branch = Recording.branch(swept.store, swept.timeline.place_at(noon), tmp_path / "b.kitahama")
    assert (branch.simulation.now, offers(branch.simulation)) == (noon, [1])
    assert branch.timeline.view(branch.store.end).exact
    branch.close()


def test_a_later_change_of_a_rule_never_rewrites_history(swept, monkeypatch, tmp_path):
    middle = swept.timeline.place_of(swept.sweep[2])
    swept.close()
    monkeypatch.setattr(orders, "match", lambda *arguments: [])  # Nothing trades any more.
    session = Recording.open(swept.store.path)
    assert offers(session.simulation) == [1]
    assert not session.timeline.view(middle).exact
    assert session.timeline.desk_events(middle)[-3:] == swept.sweep[:3]
    with pytest.raises(Diverged):
        Recording.branch(session.store, middle, tmp_path / "branch.kitahama")
    assert not (tmp_path / "branch.kitahama").exists()
    session.close()
