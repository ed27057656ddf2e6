"""Clean reruns, skills, and whose results they are."""

import shutil
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from engine.basics.clock import JST
from engine.basics.why import phrase
from engine.training.lessons import Text
from engine.training.marking.mistakes import Mistake
from engine.training.reading import DRILLS, lessons_in, read_lesson, with_fresh_figures
from engine.training.results import skills
from engine.training.results.results import Result, ResultsFile, TaskResult, has_passed, owed_rerun

SAY = Text("Buy", "買い")
WRONG_ACCOUNT = Mistake("wrong_account", phrase("Own."), True, 1000)


def task(skill, *mistakes, done=True):
    return TaskResult(SAY, done, mistakes=list(mistakes), skills=[skill])


def result(*tasks, seed=1, trainee="", drill="01"):
    return Result(trainee, drill, SAY, seed, datetime(2026, 12, 21, tzinfo=JST), 9, 70, list(tasks))


def test_a_critical_error_needs_a_later_clean_run_with_other_figures():
    clean, spoilt = task("entry"), task("entry", WRONG_ACCOUNT)
    tries = [result(clean, seed=1), result(spoilt, seed=2), result(clean, seed=2)]
    assert (has_passed(tries[:1]), has_passed(tries), owed_rerun(tries)) == (True, False, [2])
    assert has_passed([*tries, result(clean, seed=3)])


def test_fresh_figures_are_not_those_of_another_seed_that_draws_the_same(tmp_path):
    (path := tmp_path / "drill.yaml").write_text(
        "{title: T, start: 2026-12-21 09:00, contract: NK225F-202703, values: {n: [1, 2]}, "
        "tasks: [{ask: Twice $n, answer: $(2 * n)}]}"
    )
    for seed in range(6):
        assert (
            with_fresh_figures(path, seed, [seed]).tasks[0].say
            != read_lesson(path, seed).tasks[0].say
        )


def test_a_mistake_counts_against_its_own_skill_and_an_unreached_task_against_none():
    taken = [result(task("book"), task("conditions", WRONG_ACCOUNT), task("jnet", done=False))]
    assert [standing[:4] for standing in skills.standings(taken)] == [
        ("customers", 0, 1, 1),
        ("conditions", 70, 1, 0),
        ("book", 100, 1, 0),
    ]
    assert skills.weakest(taken).skill == "customers"
    assert skills.weakest([*taken, result(*[task("customers"), task("conditions")] * 10)]) is None


def test_a_skill_is_no_strength_on_one_task_however_often_it_is_done():
    def verdict(*taken):
        [standing] = skills.standings(taken)
        return standing.is_strong, standing.is_weak

    once, three = result(task("book")), result(*[task("book")] * 3, drill="02")
    assert verdict(once) == verdict(*[once] * 10) == verdict(three) == (False, False)
    assert skills.weakest([once]) is None
    assert verdict(once, once, three) == (True, False)
    assert verdict(result(task("book", Mistake("not_done", phrase("No.")), done=False))) == (
        False,
        True,
    )


def test_an_alert_in_a_shift_makes_conduct_a_weak_point():
    clean = result(*[task("conduct")] * 10)
    spoofed = replace(clean, harms=[Mistake("spoofing", phrase("No."), True)])
    assert skills.weakest([clean]) is None and skills.weakest([clean, spoofed]).skill == "conduct"


def test_every_skill_has_a_drill_and_the_one_that_went_worst_is_offered():
    course = [read_lesson(path) for path in lessons_in(DRILLS)]
    for skill in skills.SKILLS:
        drill = skills.drill_for(skill, course)
        assert sum(skill in one.skills for lesson in course for one in lesson.tasks) >= 3
        assert not drill.minutes and any(skill in one.skills for one in drill.tasks)
    failed = result(task("jnet", WRONG_ACCOUNT), drill="20-jnet-mismatch")
    assert skills.drill_for("jnet", course, [failed]).name == "20-jnet-mismatch"


def test_a_result_of_version_1_keeps_its_verdict_and_can_be_claimed(tmp_path):
    kept = ResultsFile(tmp_path / "results.jsonl")
    shutil.copy(Path(__file__).parent / "results-version-1.jsonl", kept.path)
    [old], unreadable = kept.read()
    assert (old.score, old.passed, old.certifiable, unreadable) == (90, True, False, 0)
    assert str(old.tasks[0].mistakes[0].why).startswith("Wrong side: you chose sell")
    kept.add(result(task("entry"), trainee="B"))
    kept.claim("研修生 A")
    kept.add(result(task("entry")))
    assert [one.trainee for one in kept.read().results] == ["研修生 A", "B", ""]


def test_a_shift_of_version_2_keeps_the_verdict_that_it_had():
    """Its wrong side was repaired, which would pass today."""
    [old], unreadable = ResultsFile(Path(__file__).parent / "results-version-2.jsonl").read()
    assert (old.version, old.score, old.passed, unreadable) == (2, 90, False, 0)
    assert [mistake.code for mistake in old.critical] == ["wrong_side"]
