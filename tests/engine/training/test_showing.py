import pytest

from engine.basics.errors import InputError
from engine.basics.prices import units
from engine.recording.packing import pack_state
from engine.scenario.player import set_up
from engine.training.demos.showing import Showing
from engine.training.reading import DEMOS, read_lesson
from engine.training.running import run_lesson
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


def demo_of(tmp_path, scene, head=""):
    path = tmp_path / "demo.yaml"
    start = "title: T\nstart: 2026-12-21 09:00\ncontract: NK225F-202703\n"
    path.write_text(f"{start}{head}\nscenes:\n  - {{say: S, {scene}}}\n", encoding="utf-8")
    return read_lesson(path)


OFF_TICK = "{do: order, side: buy, qty: 1, price: 65001}"


@pytest.mark.parametrize(
    ("scene", "head", "fault"),
    [
        (f"steps: [{OFF_TICK}]", "", "demo.yaml:6: the step was rejected"),
        ("light: why", f"steps: [{OFF_TICK}]", "demo.yaml:4: the step was rejected"),
        ("steps: [{do: clock, to: 2026-12-20 09:00}]", "", "the step was rejected"),
        ("contract: NK225F-209903", "", "scene 1: NK225F-209903 is not listed"),
        ("picture: account, customer: C-9", "", "scene 1:"),
        (f"steps: [{OFF_TICK}, {{expect: rejected}}]", "", None),
    ],
)
def test_a_demo_that_would_fail_on_the_stage_fails_its_check(tmp_path, scene, head, fault):
    failures = run_lesson(demo_of(tmp_path, scene, head)).failures
    assert [fault in failure for failure in failures] == [True] * bool(fault)


@pytest.mark.parametrize(
    ("scene", "head"),
    [
        ("picture: film", ""),
        ("picture: [chart, ladder, why, tape]", ""),
        ("light: why", "headlines: [{at: 2026-12-20 09:00, say: Early}]"),
        ("light: why", "headlines: [{at: soon, say: Vague}]"),
    ],
)
def test_a_bad_picture_or_headline_is_refused(tmp_path, scene, head):
    with pytest.raises(InputError):
        demo_of(tmp_path, scene, head)
