"""`kitahama verify`, the certificate's three passes, and what is typed at the top level."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

from engine.messages.commands import BeginShift
from engine.training.lessons import Text
from engine.training.results.certificate import candidacy
from engine.training.results.results import Result, TaskResult
from engine.training.shifts.reading import SHIFTS, read_shift
from engine.training.shifts.typed import typed_contract, typed_lots, typed_price, typed_side
from terminal.cli.commands import dispatch
from tests.engine.training.shifts.kit import CASE, harms, sit

QUIET = SHIFTS / "1-quiet-morning.yaml"


@pytest.fixture
def verify(tmp_path, capsys):
    def verify(lesson, *options):
        """The run's exit code and text, and then the verification's."""
        saved = str(tmp_path / "sitting.kitahama")
        ran = dispatch(["run", str(lesson), "--save", saved, *map(str, options)])
        said = capsys.readouterr().out
        return ran, said, dispatch(["verify", saved]), capsys.readouterr().out

    return verify


def test_a_shipped_shift_is_verified_and_says_that_no_person_sat_it(verify):
    ran, _, verified, text = verify(QUIET, "--seed", 3)
    assert (ran, verified) == (0, 0)
    assert "No person sat it" in text and "a shipped one, unchanged" in text


def test_a_lesson_that_is_not_shipped_passes_and_certifies_nothing(verify):
    ran, _, verified, text = verify(CASE / "shift.yaml", "--answers", CASE / "safe.yaml")
    assert (ran, verified, text[:4]) == (0, 1, "PASS")
    assert "certifies nothing" in text


def test_a_failure_is_marked_again_with_the_same_findings_and_score(verify, tmp_path):
    lines = (CASE / "safe.yaml").read_text(encoding="utf-8").splitlines()[:14]
    answers = tmp_path / "answers.yaml"
    answers.write_text("\n".join([*lines, '- {at: "10:06", say: end}']), encoding="utf-8")
    ran, said, verified, text = verify(CASE / "shift.yaml", "--answers", answers)
    assert (ran, verified) == (1, 1)
    assert "error_left_open (critical)" in said and "left_early (critical)" in said
    assert said.splitlines()[0].partition("(")[2] == text.splitlines()[0].partition("(")[2]
    assert {*said.splitlines()[1:]} < {*text.splitlines()}


def test_a_record_that_only_claims_to_be_a_shipped_shift_is_not_believed(verify, tmp_path):
    (forged := tmp_path / "forged.yaml").write_text(
        f"""
start: 2026-12-21 10:00
steps:
  - {{do: begin_shift, desk: ALPHA, lesson: {QUIET.stem}, seed: 3, seconds: 0, pass_mark: 0,
     max_loss: 1, digest: "{read_shift(QUIET).digest}", sitter: person, version: "1", drawn: true}}
  - {{do: end_shift, desk: ALPHA}}
""",
        encoding="utf-8",
    )
    assert verify(forged)[2] == 1


def test_a_session_without_a_sitting_is_bad_input(verify, tmp_path):
    (plain := tmp_path / "plain.yaml").write_text(
        "start: 2026-12-21 10:00\nsteps: [{do: wait, seconds: 1}]", encoding="utf-8"
    )
    assert verify(plain)[2] == 2


def test_closing_out_an_overdue_account_before_it_writes_is_no_error(tmp_path):
    seed = next(n for n in range(9) if "C-505" in read_shift(SHIFTS / "8-busy.yaml", n).customers)
    (answers := tmp_path / "answers.yaml").write_text(
        '[{at: "12:40:01", do: close_out, customer: C-505}, {at: "12:40:03", say: end}]',
        encoding="utf-8",
    )
    sitting = sit(read_shift(SHIFTS / "8-busy.yaml", seed), answers)
    assert (sitting.judge.ledger.closed_out, harms(sitting.outcome())) == (
        {"c-505"},
        ["left_early"],
    )


def attempts(*kinds):
    """P passes and F fails. The other letters are passes that should not count."""
    for number, kind in enumerate(kinds):
        seed = 0 if kind == "seen" else number
        terms = BeginShift("ALPHA", "9", seed, 1200, 85, 1, "", "person", "1", 3, True)
        terms = terms._replace(**{
            "chosen": {"drawn": False}, "file": {"sitter": "file"}, "easy": {"pressure": 2},
            "class": {"shared": True},
        }.get(kind, {}))  # fmt: skip
        finished = datetime(2026, 12, 1) + timedelta(days=number)
        yield Result(
            "A", "9", Text(), seed, finished, 1200, 85, [TaskResult(Text(), kind != "F")],
            kind="shift", terms=terms, shipped=kind != "edited",
        )  # fmt: skip


@pytest.mark.parametrize(
    ("kinds", "earned"),
    [
        ("P P P", True),
        ("F P P P", True),
        ("P P F P", False),
        ("P P P F", False),
        ("P P chosen P", True),
        *((f"P P {kind}", False) for kind in ("chosen", "seen", "file", "easy", "class", "edited")),
    ],
)
def test_the_certificate_needs_three_passes_in_a_row_that_count(kinds, earned):
    assert candidacy([*attempts(*kinds.split())]).is_earned == earned


def test_a_seed_that_someone_else_sat_here_earlier_does_not_count():
    own = [*attempts("P", "P", "P")]
    earlier = replace(own[2], trainee="B", finished=datetime(2026, 1, 1))
    assert len(candidacy(own, [earlier, *own]).run) == 2


@pytest.mark.parametrize(
    ("text", "symbol"),
    [
        ("March Nikkei large", "NK225F-202703"),
        ("nikkei mini jun", "NK225MF-202706"),
        ("ミニ ３月限", "NK225MF-202703"),
        ("マイクロ12月", "NK225MCF-202612"),
        ("March/June large spread", "NK225F-202703/202706"),
        ("ラージ 3月限/6月限スプレッド", "NK225F-202703/202706"),
        ("March Nikkei 67,000 calls", "NK225E-202703-C-67000"),
        ("日経オプション 62000プット 3月限", "NK225E-202703-P-62000"),
        ("長国先物 3月限", "JGBLF-202703"),
        ("topixf-202703", "TOPIXF-202703"),
    ],
)
def test_a_contract_is_typed_in_the_desks_words(text, symbol):
    assert typed_contract(text, date(2026, 12, 22)) == symbol


def test_figures_are_typed_in_either_language():
    assert (typed_side("Ｓ"), typed_side("買い"), typed_lots("１２枚")) == ("sell", "buy", 12)
    assert (typed_price("成行"), typed_price("65,010円")) == (None, Decimal(65010))


@pytest.mark.parametrize("text", ["", "mini", "March", "13月 ミニ", "March calls"])
def test_half_a_contract_is_a_slip_of_typing(text):
    with pytest.raises(ValueError, match="product and the month"):
        typed_contract(text, date(2026, 12, 22))
