"""An answer is marked by what it means."""

import re

import pytest

from engine.training.lessons import Question
from engine.training.marking.questions import is_right
from engine.training.reading import DRILLS, lessons_in, read_lesson

LOSS = Question("150000", [], None, either_sign=True)
SPREAD = Question("-150", [], None)


@pytest.mark.parametrize(
    "given",
    [
        *(
            "150000",
            "-150,000",
            "\u2212150000",
            "－１５００００",
            "ー150000",
            "▲150,000",
            "(150,000)",
        ),
        *("¥-150,000", "-¥150,000", "￥150,000", "150,000 yen", "-150000円", "15万円", "+150000"),
    ],
)
def test_a_loss_is_right_however_a_dealer_writes_it(given):
    assert is_right(LOSS, given)
    assert not is_right(LOSS._replace(answer="15000"), given)


def test_a_sign_counts_where_it_is_part_of_the_answer():
    assert is_right(SPREAD, "▲150") and not is_right(SPREAD, "150")
    assert is_right(Question("5", [], None), "5 lots") and not is_right(
        Question("5", [], None), "-5"
    )


@pytest.mark.parametrize("given", ["", "yen", "()", "万", "150 000", "--150000", "lots of it"])
def test_what_is_no_figure_is_a_slip_of_typing(given):
    with pytest.raises(ValueError, match="not a number"):
        is_right(LOSS, given)


def test_every_shipped_question_about_a_loss_a_cost_or_a_sale_takes_either_sign():
    words = r"How many .*\b(lost|lose|cost|short|did you sell|imbalance|call|lack)\b"
    words += "|損失は何円|不足.*何円"
    tasks = [task for path in lessons_in(DRILLS) for task in read_lesson(path).tasks]
    asked = [t for t in tasks if t.question and re.search(words, t.say.en + t.say.ja)]
    assert len(asked) >= 8
    assert [t.say.en for t in asked if not (t.question.either_sign or t.question.choices)] == []
