"""The shifts that ship. SHIFT_SEEDS=20 plays each on that many seeds."""

import os
import re

import pytest

from engine.basics.terms import OPPOSITE
from engine.scenario.player import set_up
from engine.training.reading import lessons_in
from engine.training.shifts.model_operator import ModelOperator, run_shift
from engine.training.shifts.reading import SHIFTS, read_shift
from engine.training.shifts.sitting import Sitting
from engine.training.shifts.talk import GAP, phrase_book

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
        assert shift.scenario.setup.crowd_model == 2
        said = [text for beat in shift.script for text in (beat.say, beat.lesson) if text.en]
        for text in (shift.title, shift.briefing, *shift.customers.values(), *said):
            assert JAPANESE.search(text.ja)
            assert not JAPANESE.search(text.en)


def test_a_phrase_has_the_same_figures_in_both_languages():
    for ways in phrase_book().values():
        for text in ways:
            assert set(GAP.findall(text.en)) == set(GAP.findall(text.ja))


class FlipsOnce(ModelOperator):
    flipped = False

    def enter(self, order):
        if not self.flipped:
            self.flipped, order = True, order._replace(side=OPPOSITE[order.side])
        return super().enter(order)


class NeverReadsBack(ModelOperator):
    def attend(self, request):
        about = request.conversation
        if request.kind in ("order", "change") and not (request.decline or about.unsaid):
            return not about.in_place and self._put_in_place(about)
        return super().attend(request)


class NeverReports(ModelOperator):
    def say(self, to, verb, value):
        return verb != "report" and super().say(to, verb, value)


@pytest.mark.parametrize(
    ("careless", "code"),
    [(FlipsOnce, "wrong_side"), (NeverReadsBack, "no_read_back"), (NeverReports, "not_reported")],
)
def test_a_careless_operator_fails(careless, code):
    shift = read_shift(SHIFTS / "1-quiet-morning.yaml", 2)
    sitting = Sitting(shift, lambda: set_up(shift.scenario))
    careless(sitting).work()
    result = sitting.outcome()
    assert not result.passed
    assert code in {mistake.code for task in result.tasks for mistake in task.mistakes}
