"""`kitahama certify`, with a driver in a process of its own."""

import subprocess
import sys
from xml.etree import ElementTree

import pytest

from resources.certification import order_system
from terminal.cli.commands import dispatch
from tests.generate.translations import ROOT

EXAMPLE = "--", sys.executable, order_system.__file__
SUITE = """
start: 2026-12-21 09:00
not_covered: any fill
with: [&buy {prompt: order, symbol: NK225F-202703, side: buy, qty: 1}]
cases:
  - name: order
    steps: [{<<: *buy, ref: a, price: market}]
  - name: out
    steps:
      - {<<: *buy, ref: a, price: 65003, refused: off_tick}
      - {prompt: logout}
"""


@pytest.fixture
def suite(tmp_path):
    (path := tmp_path / "suite.yaml").write_text(SUITE)
    return str(path)


def failures(path):
    cases = ElementTree.parse(path).iter("testcase")
    return [case.get("name") for case in cases if case.find("failure") is not None]


def test_the_report_of_a_pass_follows_from_the_session(suite, tmp_path, capsys):
    saved, junit, again = (str(tmp_path / name) for name in ("s.kitahama", "j.xml", "r.html"))
    files = "--save", saved, "--junit", junit
    assert dispatch(["certify", suite, "--system", "OMS <7>", *files, *EXAMPLE]) == 0
    told = capsys.readouterr().out
    assert "2 of 2 cases passed." in told and not failures(junit)
    assert told.endswith("It does not cover any fill.\nCertified.\n")
    assert dispatch(["report", saved, again]) == 0
    page = (tmp_path / "r.html").read_text("utf-8")
    assert all(text in page for text in ("OMS &lt;7&gt;", "NewOrderSingle", "own: suite.yaml"))
    head = page.partition('<table class="cases">')[0]
    assert "It does not cover any fill." in head and "No answer gave a limit" in head
    assert "off_tick" in page and "What went wrong" not in page


def test_a_part_of_a_suite_certifies_nothing(suite, tmp_path, capsys):
    junit = str(tmp_path / "j.xml")
    assert dispatch(["certify", suite, "--only", "out", "--junit", junit, "--example"]) == 0
    assert "Not certified." in capsys.readouterr().out and failures(junit) == ["order: order"]


SKIPS = """
import json, sys
for line in sys.stdin:
    print(json.dumps(json.loads(line) | {"skip": True}), flush=True)
"""


@pytest.mark.parametrize(
    ("program", "told"), [("print('a log line')", "The driver has ended."), (SKIPS, "2 not run")]
)
def test_a_driver_that_ends_or_skips_does_not_pass(suite, capsys, program, told):
    assert dispatch(["certify", suite, "--", sys.executable, "-c", program]) == 1
    assert told in capsys.readouterr().out


PARTING = """
from resources.certification import order_system as example
system = example.OrderSystem(int(example.os.environ["KITAHAMA_FIX_PORT"]), "ALPHA")
example.OrderSystem = lambda *_: system
example.main()
"""


@pytest.mark.parametrize(
    ("then", "told"),
    [
        ("system.send('q', [(11, 'q'), (530, 7), (60, example.now())])", "nobody had asked for"),
        ("exit(3)", "the status 3"),
        ("system.order(system.by_ref['o1'].asked)", "nobody had asked for"),
    ],
)
def test_a_driver_that_crashes_or_trades_as_it_ends_does_not_pass(
    suite, capsys, monkeypatch, then, told
):
    monkeypatch.chdir(ROOT)
    driver = sys.executable, "-c", PARTING + then
    assert dispatch(["certify", suite, "--only", "order", "--", *driver]) == 1
    assert told in capsys.readouterr().out


def test_bad_input_prompts_nobody(suite, tmp_path, capsys):
    for wrong in (
        ["none.yaml"], [suite, "--only", "other"], [suite, "--desk", "NOBODY"],
        [suite, "--junit", suite], [suite, "--save", suite], [suite, "--", str(tmp_path / "none")],
    ):  # fmt: skip
        assert dispatch(["certify", *wrong]) == 2
    assert capsys.readouterr().out == ""


def test_a_person_at_the_console_is_prompted_and_asked(suite):
    command = [sys.executable, "-m", "terminal", "certify", suite, "--fix-port", "0"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, text=True, bufsize=1, **pipes) as run:

        def told(words):
            return next(line for line in run.stdout if words in line)

        port = told("The port is").split(":")[1].split(".")[0]
        system = order_system.OrderSystem(int(port), "ALPHA")
        told("Log on as ALPHA")
        system.answer({"action": "logon"})
        told("Order o1: buy 1 NK225F-202703 at the market.")
        terms = {"symbol": "NK225F-202703", "side": "buy", "qty": 1, "price": None, "tif": "FAK"}
        system.answer({"action": "order", "ref": "o1"} | terms)
        told("for the order o1?")
        run.stdin.write("what?\ncancelled 0 0\n")
        told("PASS    order")
        run.stdin.write("quit\n")
        told("1 of 2 cases passed, 1 not run")
    assert run.returncode == 1
