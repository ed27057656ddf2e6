"""Lessons by someone who is no programmer."""

from datetime import timedelta
from decimal import Decimal

import pytest

from engine.basics.errors import InputError
from engine.messages.commands import Amend, Cancel, Provoke, Wait
from engine.training.reading import read_lesson
from engine.training.running import run_lesson
from engine.training.stretch import Stretch, save_stretch
from tests.classroom import paused_host
from tests.kit import NK, order

HEAD = f"""title: Own
start: 2026-12-21 09:30
contract: {NK}
reference: {{{NK}: 65000}}
steps:
  - {{book: {NK}, bid: 65000, bids: [14], asks: [12]}}
tasks:
"""


def read(tmp_path, tasks):
    (path := tmp_path / "own.yaml").write_text(HEAD + tasks, "utf-8")
    return read_lesson(path)


def test_goals_are_their_own_answers(tmp_path):
    goals = (
        "want: order, side: buy, qty: 2, price: [64980, 64990], tif: GTC",
        "want: order, side: sell, qty: 1, price: 65100",
        "want: fill, side: buy, qty: 3",
        "want: order, side: buy, qty: 0",
        "want: rejected, reason: off_tick, side: buy, qty: 1, price: 64001",
        "want: controls, max_position: 9",
    )
    drill = read(tmp_path, "".join(f"  - {{say: Do it, goals: [{{{goal}}}]}}\n" for goal in goals))
    assert run_lesson(drill).failures == []
    (bid,), (cancel,) = drill.tasks[0].answer, drill.tasks[3].answer
    assert cancel.command == Cancel("ALPHA", bid.command.id)


@pytest.mark.parametrize(
    ("task", "said"),
    [
        ("{say: 買う, goals: [{want: order, qty: 1, price: 65,100}]}", "price: .* 65,100 without"),
        ("{say: Buy 5, then wait, goals: []}", "say: .*quotation marks"),
        ("say: Note: buy", "a second colon"),
        ('say: "Buy', "never closed"),
        ("{say: Buy, goals: [{want: order}", "bracket is not closed"),
        ("say: Buy\n   goals: []", "not indented like"),
        ("say: @home", "begins with a symbol"),
        ("{say: Cancel, goals: [{want: order, qty: 0}]}", "needs an answer"),
    ],
)
def test_a_slip_is_said_in_plain_words(tmp_path, task, said):
    with pytest.raises(InputError, match=said) as raised:
        read(tmp_path, f"  - {task}\n")
    assert raised.value.line in (8, 9)


def test_a_stretch_becomes_a_demo_and_a_drill(tmp_path):
    host = paused_host(tmp_path / "class.kitahama", crowd="quiet", crowd_model=2)
    boss, desk = host.connect(""), host.connect("DELTA")
    boss.send(Wait(Decimal(3)))
    desk.send(order("DELTA", "early", "buy", 1, 64000))
    boss.send(Wait(Decimal(1)))
    begins = host.status.now
    for command in (
        order("DELTA", "$secret", "sell", 2, None),
        order("DELTA", "rests", "buy", 5, 64500),
        order("DELTA", "tick", "buy", 5, 64501),
        Amend("DELTA", "rests", Decimal(64510)),
        Cancel("DELTA", "early"),
    ):
        boss.send(Wait(Decimal(1)))
        desk.send(command)
    boss.send(Provoke("dcb", NK, "up", Decimal(0)))
    boss.send(Wait(Decimal(32)))
    recording = host.recording
    recording.flush()
    stretch = Stretch(begins, host.status.now, "DELTA", NK)
    save_stretch(recording, stretch, demo := tmp_path / "demo.yaml", "demo")
    narration = " ".join(scene.say.en for scene in read_lesson(demo).scenes)
    for words in ("sold", "rejected", "halted", "resumed"):
        assert words in narration
    assert "DELTA" not in demo.read_text() and "secret" not in demo.read_text()
    drill = tmp_path / "drill.yaml"
    assert save_stretch(recording, stretch, drill, "drill") == 4
    assert "Cancel the order to buy 1 lot at 64,000" in read_lesson(drill).tasks[-1].say.en
    with pytest.raises(InputError, match="did nothing"):
        save_stretch(recording, stretch._replace(desk="BRAVO"), drill, "drill")
    with pytest.raises(InputError, match="must end after"):
        save_stretch(recording, stretch._replace(ends=begins - timedelta(1)), demo, "demo")
    recording.close()
