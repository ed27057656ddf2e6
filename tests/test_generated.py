from typing import get_args

import pytest

from engine.basics.terms import RejectReason
from tests.generate import command_line, products, steps


@pytest.mark.parametrize("manual", [command_line, products, steps], ids=lambda m: m.PAGE.name)
def test_a_generated_page_is_that_of_the_code(manual):
    assert manual.PAGE.read_text("utf-8") == manual.page(), "run python -m tests.generate"


def test_every_note_is_about_something_that_exists():
    assert steps.WORDS["commands"].keys() <= steps.COMMANDS.keys()
    assert {*steps.WORDS["records"], *steps.WORDS["views"]} - {"head"} <= steps.RECORD_FIELDS.keys()
    assert steps.WORDS["reasons"].keys() - {"head"} <= set(get_args(RejectReason))
