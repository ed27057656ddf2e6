from engine.basics.prices import units
from engine.recording.packing import pack_state
from engine.scenario.player import set_up
from engine.training.demos.showing import Showing
from engine.training.reading import DEMOS, read_lesson
from tests.kit import NK, order


def showing_of(name):
    demo = read_lesson(DEMOS / name)
    return Showing(demo, lambda: set_up(demo.scenario))


def test_a_scene_that_lasts_is_seen_moving_and_ends_as_it_would_at_once():
    paced, at_once = showing_of("3-crash.yaml"), showing_of("3-crash.yaml")
    at_once.forward()
    paced.forward(paced=True)
    times = set()
    while paced.is_playing:
        if paced.let_pass(0.1):
            paced.play_due()
        times.add(paced.stage.simulation.now)
    assert len(times) == 80  # ten a second
    assert pack_state(paced.stage.simulation.state) == pack_state(at_once.stage.simulation.state)


def test_the_crash_has_the_real_days_low():
    showing = showing_of("3-crash.yaml")
    while not showing.at_end:
        showing.forward()
    candles = showing.stage.simulation.tapes["NK225F-202409"].candles
    assert min(candle.low for candle in candles) == units(30370)


def test_what_the_presenter_does_while_a_scene_plays_is_undone():
    showing = showing_of("5-closing-auction.yaml")
    for _ in range(3):
        showing.forward(paced=True)
    showing.stage.simulation.submit(order("ALPHA", "mine", "buy", 500, 65040))
    showing.forward(paced=True)
    assert (showing.place, showing.is_playing) == (2, False)
    showing.forward(paced=True)
    assert showing.stage.simulation.market.contracts[NK].last == units(65020)
