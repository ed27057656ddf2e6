"""`kitahama run`, as a user's script sees it."""

import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from terminal.cli import main
from tests.kit import NK

HEAD = f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\n"
SELL = f"- {{do: order, by: BRAVO, id: s1, symbol: {NK}, side: sell, qty: 3, price: 65010}}\n"
BUY = f"- {{do: order, by: ALPHA, id: b1, symbol: {NK}, side: buy, qty: 2, price: 65010}}\n"
FILES = {
    "sell.yaml": f"{HEAD}steps:\n{SELL}",
    "buy.yaml": f"steps:\n{BUY}- {{expect: trade, trade: T1, sell: s1}}\n",
    "both.yaml": f"{HEAD}steps:\n{SELL}{BUY}- {{expect: trade, qty: 2}}\n",
    "wrong.yaml": f"{HEAD}steps:\n{SELL}{BUY}- {{expect: trade, qty: 3}}\n",
    "typo.yaml": f"{HEAD}steps:\n{SELL.replace('qty', 'qyt')}",
    "crowd.yaml": f"{HEAD}crowd: quiet\nsteps:\n- {{do: wait, seconds: 2}}\n",
    "orders.csv": f"by,id,symbol,side,qty,price,time\nALPHA,b1,{NK},buy,1,65010,09:05\n",
    "bad.csv": f"by,id,symbol,side,qty,price\nALPHA,b1,{NK},hold,1,65010\n",
}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)

    def run(arguments):
        return main(["run", *arguments.split()]), *capsys.readouterr()

    return run


def records(out):
    return [json.loads(line) for line in out.splitlines()]


def test_events_go_to_standard_output_and_the_report_to_standard_error(run):
    code, out, err = run("both.yaml --events")
    assert (code, err.split()[:2]) == (0, ["PASS", "both.yaml:"])
    events = [(record["event"], record["step"]) for record in records(out)]
    assert events == [("accepted", 1), ("accepted", 2), ("trade", 2)]
    trade = records(out)[-1]
    assert (trade["price"], trade["qty"], trade["time"]) == (
        "65010",
        2,
        "2026-12-21T09:00:00+09:00",
    )


def test_a_failure_names_its_line_what_was_wanted_and_what_happened(run):
    code, out, _ = run("wrong.yaml both.yaml --junit out/report.xml")
    assert code == 1
    for words in ("wrong.yaml:6", "trade qty=3", "qty=2", "PASS  both.yaml", "1 passed, 1 failed"):
        assert words in out
    cases = ElementTree.parse("out/report.xml").findall(".//testcase")
    assert [len(case.findall("failure")) for case in cases] == [1, 0]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("both.yaml typo.yaml", "typo.yaml:4: qyt"),
        ("missing.yaml", "missing.yaml"),
        ("buy.yaml", "start"),
        ("both.yaml --orders bad.csv --save day.kitahama", "bad.csv:2: side"),
        ("buy.yaml --resume none.kitahama", "no such file"),
        ("buy.yaml --resume both.yaml --save day.kitahama", "not a Kitahama session"),
        ("both.yaml sell.yaml --save day.kitahama", "one scenario"),
        ("both.yaml --save both.yaml", "not overwritten"),
        ("--junit sell.yaml both.yaml", "not overwritten"),
        ("both.yaml --save day.kitahama --junit ./day.kitahama", "same file"),
        ("both.yaml --save .", "folder"),
        ("both.yaml --save both.yaml/day.kitahama", "cannot be"),
        ("day.kitahama", "--resume"),
    ],
)
def test_what_cannot_be_read_or_written_plays_nothing(run, arguments, words):
    code, out, err = run(f"{arguments} --events")
    assert (code, out) == (2, "")
    assert words in err
    assert {path.name: path.read_text() for path in Path().iterdir()} == FILES


def test_a_report_replaces_an_earlier_one_whatever_its_name(run):
    assert run("wrong.yaml --junit report")[0] == 1
    assert run("both.yaml --junit report")[0] == 0
    assert ElementTree.parse("report").findall(".//failure") == []


def test_resuming_plays_on_a_copy(run):
    assert run("sell.yaml --save day.kitahama")[0] == 0
    saved = Path("day.kitahama").read_bytes()
    assert run("buy.yaml buy.yaml --resume day.kitahama")[0] == 0
    assert run("buy.yaml --resume day.kitahama --save later.kitahama")[0] == 0
    assert Path("day.kitahama").read_bytes() == saved
    code, out, _ = run("buy.yaml --resume later.kitahama --events")
    assert (code, records(out)[0]["reason"]) == (1, "duplicate_id")


def test_a_session_can_be_saved_over_the_one_resumed(run):
    run("sell.yaml --save day.kitahama")
    assert run("buy.yaml --resume day.kitahama --save day.kitahama")[0] == 0
    assert run("buy.yaml --resume day.kitahama")[0] == 1


def test_orders_are_entered_after_the_steps(run):
    code, out, _ = run("sell.yaml --orders orders.csv --events")
    trade = records(out)[-1]
    assert (code, trade["buy"], trade["sell"], trade["time"][11:16]) == (0, "b1", "s1", "09:05")


def test_the_report_tells_which_orders_were_rejected(run):
    code, out, _ = run("both.yaml --orders orders.csv")
    assert code == 0
    assert "1 of 2 commands were rejected" in out
    assert "orders.csv:2: duplicate_id" in out


def test_a_seed_always_gives_one_market(run):
    first, again, other = (run(f"crowd.yaml --events --seed {seed}")[1] for seed in (1, 1, 2))
    assert first == again != other


def test_a_run_imports_no_qt(run, tmp_path):
    script = (
        "import sys; from terminal.cli import main; "
        "sys.exit(main(sys.argv[1:]) or any('PySide' in m or m == 'qasync' for m in sys.modules))"
    )
    arguments = ["run", tmp_path / "both.yaml", "--save", tmp_path / "day.kitahama"]
    root = Path(__file__).parents[1]
    assert subprocess.run([sys.executable, "-c", script, *arguments], cwd=root).returncode == 0
