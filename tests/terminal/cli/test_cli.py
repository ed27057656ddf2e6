"""`kitahama run`, as a user's script sees it."""

import errno
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from engine.recording import restore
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
    root = Path(__file__).parents[3]
    assert subprocess.run([sys.executable, "-c", script, *arguments], cwd=root).returncode == 0


def test_a_pattern_that_the_shell_left_is_expanded(run):
    code, out, _ = run("[bw][or]*.yaml")
    assert (code, out.splitlines()[-1]) == (1, "1 passed, 1 failed")
    assert run("none*.yaml")[0] == 2
    Path("[b]oth.yaml").write_text(FILES["wrong.yaml"])
    assert run("[b]oth.yaml")[0] == 1


def test_the_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert re.fullmatch(r"kitahama \d+\.\d+\.\d+\n", capsys.readouterr().out)


def test_escape_codes_never_reach_the_console(run):
    codes = r"\e[2J\x9b\r\u202e\nPASS"
    Path("title.yaml").write_text(f'title: "a{codes}"\n{FILES["wrong.yaml"]}')
    Path("key.yaml").write_text(f'"a{codes}": 1\n{FILES["wrong.yaml"]}')
    for arguments in ("title.yaml", "title.yaml --events", "key.yaml", "\x1b[2J.yaml"):
        said = "".join(run(arguments)[1:])
        assert r"\x1b[2J" in said
        assert said.replace("\n", "").isprintable()
    assert "\nPASS" not in run("title.yaml")[1]


def test_a_pipe_gets_utf_8_whatever_the_code_page(run, monkeypatch):
    Path("ja.yaml").write_text(f"title: 寄付\n{FILES['both.yaml']}", "utf-8")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", piped := io.TextIOWrapper(io.BytesIO(), "cp1252"))
        run("ja.yaml")
    assert "寄付" in piped.buffer.getvalue().decode()


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL], ids=["posix", "windows"])
def test_a_reader_that_leaves_changes_neither_the_result_nor_the_files(run, monkeypatch, number):
    class Closed(io.TextIOWrapper):
        def write(self, text):
            raise OSError(number, "closed")

    with Closed(Path("out").open("wb")) as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", stream)
        assert run("wrong.yaml --events --junit report.xml --save day.kitahama")[0] == 1
    assert len(ElementTree.parse("report.xml").findall(".//failure")) == 1
    assert restore(Path("day.kitahama")).market.trade_count == 1


def test_a_pipe_that_is_really_closed(run, tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "terminal", "run", tmp_path / "wrong.yaml", "--events"]
    root = Path(__file__).parents[3]
    done = subprocess.run(command, cwd=root, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr[:4], b"Error" in done.stderr) == (1, b"FAIL", False)


@pytest.mark.skipif(os.name != "posix", reason="needs a named pipe")
def test_a_pipe_takes_a_report_but_no_session_and_is_never_replaced(run):
    os.mkfifo("pipe")
    code, _, err = run("both.yaml --save pipe")
    assert (code, "not a regular file" in err) == (2, True)
    with os.fdopen(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert run("both.yaml --junit pipe")[0] == 0
        assert reader.read().startswith(b"<?xml")
    assert Path("pipe").is_fifo()


def test_a_finished_run_replaces_the_old_session_and_leaves_nothing_else(run):
    run("sell.yaml --save day.kitahama")
    assert run("both.yaml --save day.kitahama")[0] == 0
    assert restore(Path("day.kitahama")).market.trade_count == 1
    assert {path.name for path in Path().iterdir()} == {*FILES, "day.kitahama"}


def test_the_evidence_is_written_in_both_forms_with_each_verdict(run):
    assert run("both.yaml wrong.yaml --report out/e.html --report e.xlsx")[0] == 1
    page = Path("out/e.html").read_text("utf-8")
    assert "Cases passed: 1. Failed: 0." in page
    assert "Cases passed: 0. Failed: 1." in page
    assert run("both.yaml --report e.xlsx")[0] == 0  # An earlier report may be replaced.
    Path("sheet.xlsx").write_text("a tester's own")
    for slip in ("sheet.xlsx", "sell.yaml"):
        assert run(f"both.yaml --events --report {slip}")[:2] == (2, "")
    assert Path("sheet.xlsx").read_text() == "a tester's own"
