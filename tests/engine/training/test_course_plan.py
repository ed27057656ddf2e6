"""The way from the first order to the certificate, and what its lessons say of themselves."""

import re
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from functools import partial
from pathlib import Path

import pytest
import yaml

from engine.basics.clock import JST
from engine.messages.commands import BeginShift, Controls, NewOrder
from engine.messages.events import rejection_in
from engine.scenario.player import set_up
from engine.scenario.reading import Do
from engine.training import course
from engine.training.lessons import Drill, Text
from engine.training.reading import DRILLS, lessons_in, read_lesson
from engine.training.results.results import Result, TaskResult
from engine.training.shifts.reading import SHIFTS, read_shift
from engine.training.stage import Stage


@pytest.fixture(scope="module")
def lessons():
    return [*map(read_lesson, lessons_in(DRILLS)), *map(read_shift, lessons_in(SHIFTS))]


def names(days):
    return [lesson.name for day in days for lesson in day.lessons]


def test_every_lesson_has_one_place_in_about_two_weeks_of_short_sittings(lessons):
    days = course.plan_course(lessons)
    way = names(days)
    assert sorted(way) == sorted(lesson.name for lesson in lessons)
    assert {
        name for day in yaml.safe_load(course.COURSE.read_bytes()) for name in day["lessons"]
    } <= {*way}
    assert way[0] == "01-first-order" and course.earns_certificate(days[-1].lessons[-1])
    assert 10 <= len(days) <= 14 and max(day.minutes for day in days[:-1]) <= 45


def test_recovering_from_an_error_comes_before_the_exam_and_every_shift(lessons):
    way = [lesson for day in course.plan_course(lessons) for lesson in day.lessons]
    first = next(n for n, one in enumerate(way) if not isinstance(one, Drill) or one.minutes)
    earlier = {one.name[:2] for one in way[:first]}
    assert {"13", "25", "31", "32"} <= earlier


def test_a_lesson_that_the_course_does_not_name_joins_the_day_of_its_skill(lessons):
    def copy(name):
        lesson = next(one for one in lessons if one.name == name)
        return replace(lesson, scenario=replace(lesson.scenario, path=Path(f"new-{name}.yaml")))

    days = course.plan_course([*lessons, copy("08-itayose-least-imbalance"), copy("3-crash")])
    assert {"07-itayose-most-volume", "new-08-itayose-least-imbalance"} <= {*names(days[2:3])}
    assert names(days)[-2:] == ["new-3-crash", "9-certifying"]


def test_the_last_step_is_done_only_when_the_certificate_is_earned(lessons):
    top = next(filter(course.earns_certificate, lessons))

    def passed(seed):
        terms = BeginShift("ALPHA", top.name, seed, 1200, 85, 0, "", "person", "", 3, True)
        when, tasks = datetime(2026, 12, 21, seed, tzinfo=JST), [TaskResult(Text(), done=True)]
        return Result("", top.name, top.title, seed, when, 1, 85, tasks, terms=terms, shipped=True)

    assert not course.is_done(top, [passed(1), passed(2)])
    assert course.is_done(top, [passed(1), passed(2), passed(3)])


def controls_of(lesson, name):
    given = (step.command for step in lesson.steps if isinstance(step, Do))
    return [getattr(one, name) for one in given if isinstance(one, Controls) and getattr(one, name)]


# How a briefing may word a limit on one order, and how far above its figure the refusals begin.
SIZES = {
    "en": {r"no order of more than (\d+) lots": 1, r"no order of (\d+) lots or more": 0},
    "ja": {r"(\d+) 枚を超える": 1, r"(\d+) 枚まで": 1, r"(\d+) 枚以上の": 0, r"(\d+) 枚未満": 0},
}


def test_a_briefing_gives_the_size_at_which_its_desk_refuses_an_order(lessons):
    limited = [lesson for lesson in lessons if controls_of(lesson, "max_order_qty")]
    assert limited
    for lesson in limited:
        market = set_up(replace(lesson.scenario, setup=replace(lesson.scenario.setup, crowd="off")))
        market.begin()
        market.submit(Controls(lesson.desk, max_order_qty=controls_of(lesson, "max_order_qty")[0]))
        for language, wordings in SIZES.items():
            [refused] = [
                int(figure) + above
                for words, above in wordings.items()
                for figure in re.findall(words, lesson.briefing.to(language))
            ]
            for lots in (refused - 1, refused):
                order = NewOrder(
                    lesson.desk, f"{language}{lots}", lesson.contract, "buy", lots, None
                )
                reason = getattr(rejection_in(market.submit(order)), "reason", None)
                assert reason == ("max_order_qty" if lots == refused else None), lesson.name


def test_a_briefing_gives_its_own_loss_limit_and_its_own_time(lessons):
    for lesson in lessons:
        said = lesson.briefing
        for most in controls_of(lesson, "max_loss"):
            assert f"¥{most:,}" in said.en and f"{Decimal(most) / 10_000} 万円" in said.ja
        if isinstance(lesson, Drill) and lesson.minutes:
            assert f"{lesson.minutes} 分間で {len(lesson.tasks)} 件" in said.ja
        if "It is " not in said.en:
            continue
        is_drill = isinstance(lesson, Drill)
        begins = (
            Stage(lesson, partial(set_up, lesson.scenario)).simulation.now
            if is_drill
            else lesson.begins
        )
        for time in re.findall(r"It is (\d\d:\d\d)", said.en):
            assert time == f"{begins:%H:%M}", lesson.name
        for day in re.findall(
            r"(?:It is|on) (?:the afternoon of )?(\w+day \d+ \w+ \d{4})", said.en
        ):
            assert day == f"{begins:%A} {begins.day} {begins:%B %Y}", lesson.name
