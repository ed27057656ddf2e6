from datetime import datetime

import pytest

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.training.help import read_help, search
from engine.training.lessons import Text
from engine.training.marking import mistakes
from engine.training.results.results import Result, ResultsFile, TaskResult

SAY = Text("Buy", "買い")
TASKS = [
    TaskResult(SAY, True, 1, [mistakes.split_fok(2, 5, mistakes.TRADES_STAND)]),
    TaskResult(SAY, True),
]
RESULT = Result("研修生", "01", SAY, 3, datetime(2026, 12, 21, 9, tzinfo=JST), 75, 80, TASKS)


def test_the_score_is_a_share_of_the_points():
    assert (RESULT.score, RESULT.passed) == (80, True)  # 6 and 10 of 20


@pytest.mark.parametrize(
    "damage",
    [
        lambda line: line[:50],
        lambda line: b"\xff\x00\xfe",
        lambda line: line.replace(b'"version":3', b'"version":4'),
        lambda line: line.replace(b"{given}", b"{gone}"),
    ],
)
def test_damage_costs_only_its_own_line_and_is_left_in_place(tmp_path, damage):
    kept = ResultsFile(tmp_path / "new" / "results.jsonl")
    assert kept.read() == ([], 0)
    kept.add(RESULT)
    line = kept.path.read_bytes().strip()
    kept.path.write_bytes(before := line + b"\n" + damage(line))
    kept.add(RESULT)
    assert kept.read() == ([RESULT, RESULT], 1)
    assert kept.path.read_bytes().startswith(before)


def test_a_file_that_cannot_be_written_says_so(tmp_path):
    with pytest.raises(InputError, match="is a folder"):
        ResultsFile(tmp_path).add(RESULT)


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("板寄せ", "Itayose"),
        ("いたよせ", "Itayose"),
        ("ｻﾞﾗﾊﾞ", "Zaraba"),
        ("ＦＯＫ", "FOK"),
        ("呼値", "Tick"),
        ("建玉", "Position"),
        ("friday  MONDAY", "Sessions and the trading day"),
        ("BR 25(1)", "After an erroneous order"),
    ],
)
def test_search_finds_the_best_first(query, first):
    assert search(read_help(), query)[0].title.en == first


def test_search_needs_every_word():
    assert search(read_help(), "friday zebra") == []


def test_the_help_is_in_both_languages():
    for article in read_help():
        for text in (article.title, *(point.says for point in article.points)):
            assert text.en.isascii()
            assert not text.ja.isascii()
