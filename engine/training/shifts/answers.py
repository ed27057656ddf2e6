"""A sitting that is written down: what the trainee says and sends, in order of time."""

from collections import deque
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import Any, Final, NamedTuple, get_args

from engine.basics import text
from engine.basics.clock import first_from
from engine.basics.errors import message
from engine.host import Programme
from engine.messages import commands
from engine.messages.commands import Command, Say, Verb
from engine.messages.fields import choose, fields_of
from engine.scenario.nodes import LARGEST_FILE, parse_nodes
from engine.scenario.reading import Do, parsed
from engine.scenario.tree import Node
from engine.training.parts import Fields, Moves
from engine.training.shifts.replies import MATTERS, true_reply
from engine.training.shifts.script import DECLINES, QUERIES, Shift
from engine.training.shifts.sitting import Sitting

# Each reply's word for what it is about, with its choices, and the figures that it may give.
_REPLIES: Final[dict[str, tuple[str, tuple[str, ...], tuple[str, ...]]]] = {
    "read_back": ("", (), ("symbol", "side", "qty", "price", "trigger")),
    "query": ("about", QUERIES, ()),
    "decline": ("reason", DECLINES, ()),
    "report": ("", (), ("qty", "price", "working")),
    "tell": ("what", tuple(MATTERS), ("qty", "working")),
}
_NOT_A_TRAINEES: Final = (*commands.TALK, commands.Clock, commands.Wait)


class ShiftAnswer(NamedTuple):
    at: datetime
    command: Command
    given: tuple[str, ...] = ()  # of a reply: the figures that are not to be the true ones


def read_shift_answers(path: Path, shift: Shift) -> list[ShiftAnswer]:
    root = shift.values.fill(parse_nodes(text.read_text(path, LARGEST_FILE).text, path))
    answers: list[ShiftAnswer] = []
    moves = Moves("answer")
    for node in root.items():
        moment = Fields(node)["at"]
        at = first_from(shift.begins, parsed(moment, text.parse_time))
        if at > shift.ends:
            moment.fail(message("is not within the shift"))
        if answers and at < answers[-1].at:
            moment.fail(message("comes before the entry above it"))
        if "say" in node.fields() and "do" not in node.fields():
            answers.append(_reply(node, shift, at))
            continue
        step = {name: value for name, value in node.fields().items() if name != "at"}
        if "do" not in step:
            node.fail(message("give only one of {choices}", choices="do, say"))
        (move,) = moves.read([node._replace(value=step)], shift.desk, shift.contract)
        if not isinstance(move, Do) or isinstance(move.command, _NOT_A_TRAINEES):
            step["do"].fail(message("is not for a trainee to send in a shift"))
        answers.append(ShiftAnswer(at, move.command))
    return answers


def _reply(node: Node, shift: Shift, at: datetime) -> ShiftAnswer:
    verb: Any = parsed(Fields(node)["say"], lambda word: choose(word, (*get_args(Verb), "end")))
    if verb == "end":
        Fields(node, "at", "say")
        return ShiftAnswer(at, commands.EndShift(shift.desk))
    subject, choices, figures = _REPLIES[verb]
    fields = Fields(node, "at", "say", "to", *figures, *filter(None, [subject]))
    names = tuple(beat.name for beat in shift.script if beat.kind == "order")
    has_to = verb != "tell" or "to" in fields
    said = Say(shift.desk, verb, parsed(fields["to"], lambda n: choose(n, names)) if has_to else "")
    if subject:
        said = said._replace(about=parsed(fields[subject], lambda word: choose(word, choices)))
    readers = fields_of(Say) | {"price": fields_of(commands.NewOrder)["price"]}
    given: dict[str, Any] = {n: parsed(fields[n], readers[n].read) for n in figures if n in fields}
    return ShiftAnswer(at, said._replace(**given), tuple(given))


class WrittenOperator(Programme):
    """It does each thing at its time, whatever has happened."""

    def __init__(self, sitting: Sitting, answers: Iterable[ShiftAnswer]) -> None:
        self.sitting, self._answers = sitting, deque(answers)

    @property
    def due(self) -> datetime | None:
        return self._answers[0].at if self._answers and self.sitting.status == "working" else None

    def act(self) -> None:
        _, command, given = self._answers.popleft()
        if isinstance(command, Say):
            true = true_reply(self.sitting.judge.duties, command.say, command.to, command.about)
            command = true._replace(**{name: getattr(command, name) for name in given})
        if isinstance(command, commands.EndShift):
            self.sitting.finish()
        else:
            self.sitting.send_as_trainee(command)
