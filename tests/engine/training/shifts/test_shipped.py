"""The shifts that ship. SHIFT_SEEDS=20 plays each on that many seeds."""

import os
import re
from itertools import pairwise

import pytest

from engine.training.reading import lessons_in
from engine.training.shifts.pool import situations
from engine.training.shifts.reading import SHIFTS, read_shift
from engine.training.shifts.running import run_shift
from engine.training.shifts.talk import GAP, phrase_book
from tests.engine.training.shifts.kit import harms, sit, slips

NAMES = [path.stem for path in lessons_in(SHIFTS)]
JAPANESE = re.compile("[ぁ-んァ-ン一-龥]")


@pytest.mark.parametrize("seed", range(1, 1 + int(os.environ.get("SHIFT_SEEDS", "1"))))
@pytest.mark.parametrize("name", NAMES)
def test_the_model_operator_makes_no_mistake(name, seed):
    outcome = run_shift(read_shift(SHIFTS / f"{name}.yaml", seed))
    assert outcome.failures == []
    assert outcome.summary.endswith("100%")


@pytest.mark.parametrize("name", NAMES)
def test_each_differs_by_seed_and_speaks_both_languages(name):
    shifts = [read_shift(SHIFTS / f"{name}.yaml", seed) for seed in range(4)]
    assert len({tuple((b.at, b.order) for b in shift.script) for shift in shifts}) == 4
    for shift in shifts:
        assert 10 <= shift.minutes <= 20
        assert shift.scenario.setup.crowd_model == 3
        said = [text for beat in shift.script for text in (beat.say, beat.lesson) if text.en]
        for text in (shift.title, shift.briefing, *shift.customers.values(), *said):
            assert JAPANESE.search(text.ja)
            assert not JAPANESE.search(text.en)


def test_a_phrase_has_the_same_figures_in_both_languages():
    for ways in phrase_book().values():
        for text in ways:
            assert set(GAP.findall(text.en)) == set(GAP.findall(text.ja))


def test_no_two_seeds_draw_the_same_shift_and_every_situation_is_drawn():
    shifts = [read_shift(SHIFTS / "9-certifying.yaml", seed) for seed in range(12)]
    assert len({tuple(beat.name for beat in shift.script) for shift in shifts}) == 12
    lines = {beat.line for shift in shifts for beat in shift.script}
    for name, situation in situations().items():
        if name != "values":
            assert lines & {node.line for node in situation.fields()["script"].items()}, name
    for shift in shifts:
        times = [shift.begins, *(beat.at for beat in shift.script), shift.ends]
        assert max(b - a for a, b in pairwise(times)).total_seconds() <= 120


def test_an_overdue_call_may_be_closed_out_by_hand(tmp_path):
    shift = read_shift(SHIFTS / "8-busy.yaml", 6)
    (answers := tmp_path / "answers.yaml").write_text(
        '- {at: "12:40:01", do: order, symbol: NK225MCF-202703, side: sell, qty: 28,'
        ' price: market, account: customer, customer: C-505}\n- {at: "12:40:03", say: end}',
        encoding="utf-8",
    )
    sitting = sit(shift, answers)
    assert sitting.market.accounts["ALPHA"]["c-505"].call is None
    assert (harms(sitting.outcome()), slips(sitting.outcome())) == (["left_early"], [])
