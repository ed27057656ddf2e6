"""`from kitahama import Market`, and the `serve --control` that it stands on."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from kitahama import Market, MarketError
from kitahama.pytest_plugin import kitahama  # noqa: F401
from terminal.cli import main
from tests.kit import NK

ROOT = Path(__file__).parents[1]


def test_a_market_trades_refuses_waits_and_is_saved(kitahama, tmp_path):  # noqa: F811
    market = kitahama(reference={NK: 65000}, paused=True, save=tmp_path / "a.kitahama")
    assert market.fix_port > 0
    assert market.do("case", text="Lifted") == []
    offer = {"symbol": NK, "side": "sell", "qty": 3, "price": 65010}
    assert [r["event"] for r in market.do("order", by="BRAVO", id="s1", **offer)] == ["accepted"]
    assert market.do("order", by="BRAVO", id="s1", **offer)[0]["reason"] == "duplicate_id"
    assert market.show("book", symbol=NK)[0]["asks"] == [["65010", 3]]
    with pytest.raises(MarketError, match="qty"):
        market.do("order", by="ALPHA", id="b1", **offer | {"qty": "many"})
    market.do("order", by="ALPHA", id="b1", **offer | {"side": "buy", "qty": 1})
    assert market.wait_for("trade", buyer="ALPHA")["price"] == "65010"
    assert market.do("note", text="Once") == []
    with pytest.raises(MarketError, match="expectation failed"):
        market.wait_for("trade", within=0)
    market.close()
    with pytest.raises(MarketError, match="closed"):
        market.show("book", symbol=NK)
    assert main(["report", str(tmp_path / "a.kitahama"), str(tmp_path / "a.html")]) == 1


def test_a_market_that_cannot_start_says_why():
    with pytest.raises(MarketError, match="crowd"), Market(crowd="furious"):
        pass


def test_it_works_in_a_project_with_packages_of_the_same_names(tmp_path):
    for name in ("engine", "terminal", "resources"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong one')")
    script = "from kitahama import Market\nwith Market() as m: print(m.do('wait', seconds=1))"
    environment = os.environ | {"PYTHONPATH": os.pathsep.join((str(tmp_path), str(ROOT)))}
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True
    )
    assert (done.stdout.strip(), done.stderr) == (b"[]", b"")


def test_each_line_gets_one_answer_and_the_market_ends_with_its_input():
    lines = [b"{", b"\xff", b'{"do": "dance"}', b"[1]", b"x" * 70_000, b'{"do": "end_case"}']
    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "kitahama",
            "serve",
            "--control",
            "--crowd",
            "off",
            "--start",
            "2026-12-21 09:00",
        ],
        input=b"\n".join(lines),
        cwd=ROOT,
        capture_output=True,
    )
    _, *answers = map(json.loads, done.stdout.splitlines())
    assert [list(answer) for answer in answers] == [["error"]] * 5 + [["records"]]
    assert (done.returncode, done.stderr) == (0, b"")
