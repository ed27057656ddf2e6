"""Steps that wait, and steps that harm a FIX line."""

from pathlib import Path

import pytest

from engine.basics.errors import InputError
from engine.scenario.awaiting import LivePlayer
from engine.scenario.nodes import parse_nodes
from engine.scenario.reading import read_step
from engine.views.fix_line import fix_messages
from tests.fix_client import Port, terms


def step(text):
    return read_step(parse_nodes(text, Path("steps")))


@pytest.fixture
def port():
    yield (port := Port())
    port.close()


@pytest.fixture
def play(port):
    player = LivePlayer(port.host)
    return lambda text: port.loop.run_until_complete(player.play_live(step(text)))


def test_each_message_or_record_meets_one_await_and_none_of_a_later_case(port, play):
    alpha = port.log_on()
    alpha.send("D", **terms("01", price="65000.0"))
    assert play("{await: fix, way: in, tags: {35: D, 44: 65000, 11: '01', 1: null}, within: 60}")
    assert not play("{await: fix, way: in, tags: {35: D}, within: 0}")
    assert not play("{await: fix, tags: {150: 0, 11: 1}, within: 0}")
    assert play("{await: accepted, by: ALPHA}") and not play("{await: accepted, within: 0}")
    play("{case: later}")
    assert not play("{await: fix, tags: {150: 0}, within: 0}")


def test_a_script_harms_a_line(port, play):
    alpha = port.log_on()
    play("{do: fix_fault, participant: ALPHA, what: lose_report}")
    alpha.order("1").has(MsgType=0, MsgSeqNum=3)
    play("{do: fix_fault, participant: ALPHA, what: repeat_report}")
    alpha.receive().has(ExecType=0, MsgSeqNum=2, PossDupFlag="Y")
    play("{do: fix_fault, participant: ALPHA, what: renumber_report}")
    alpha.receive().has(ExecType=0, MsgSeqNum=4, PossResend="Y")
    play("{do: fix_fault, participant: ALPHA, what: resend_request}")
    alpha.receive().has(MsgType=2, BeginSeqNo=2)
    play("{do: fix_fault, participant: ALPHA, what: drop_line}")
    assert alpha.last_words() == []


def test_a_desk_sees_only_its_own_line(port):
    port.log_on(), port.log_on("BRAVO-DROP")
    seen = port.host.connect("BRAVO").look(fix_messages)
    assert [(m.place, m.session) for m in seen] == [(3, "BRAVO-DROP"), (4, "BRAVO-DROP")]


@pytest.mark.parametrize(
    "text",
    ["{await: fix, tags: {Price: 1}}", "{await: fix, way: up}", "{await: trade, within: -1}"],
)
def test_a_faulty_await_is_refused(text):
    with pytest.raises(InputError):
        step(text)
