"""Makes a demo or a drill of what one desk saw in one contract, over a stretch of a session.

The file stands alone and names nobody: the desk becomes ALPHA, a J-NET counterparty BRAVO, and
everyone else one firm of the crowd.
"""

from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final, Literal, NamedTuple, TypeAlias

import yaml

from engine.basics.errors import InputError, message
from engine.basics.prices import decimal, optional_decimal
from engine.basics.whole_file import written_whole
from engine.basics.why import Why, phrase
from engine.blotter.orders import OrderStates
from engine.exchange.opening import Setup
from engine.market import dcb
from engine.messages import commands, events
from engine.messages.commands import COMMAND_NAMES, Amend, Cancel, Command, JnetOrder, NewOrder
from engine.messages.events import Event, parties
from engine.messages.fields import as_text, to_text
from engine.recording import Recording, Replay
from engine.simulation.simulation import Entry, Simulation
from engine.state.contract import Contract
from engine.state.market import Market
from engine.training.drills.sentences import describe
from engine.training.reading import read_lesson
from engine.training.running import run_lesson
from engine.views.explain import headline

Worder: TypeAlias = Callable[[Why], str]
_Part: TypeAlias = dict[str, Any]  # of the file

LONGEST: Final = timedelta(minutes=10)
_DESK, _PARTNER, _CROWD = "ALPHA", "BRAVO", "MAKER1"
_MOST_PARTS: Final = 30  # scenes or tasks
_LEVELS: Final = 10  # on each side of a task's book
_PUBLIC: Final = (events.Halted, events.Resumed, events.Auctioned)


class Stretch(NamedTuple):
    begins: datetime
    ends: datetime
    desk: str
    symbol: str


def save_stretch(
    recording: Recording,
    stretch: Stretch,
    path: Path,
    form: Literal["demo", "drill"],
    word: Worder = str,
) -> int:
    """Only if it plays as it happened. Returns how many scenes or tasks it has."""
    if not timedelta() < stretch.ends - stretch.begins <= LONGEST:
        cause = message(
            "The stretch must end after it begins, and last at most {minutes} minutes.",
            minutes=LONGEST.seconds // 60,
        )
        raise InputError(cause)
    scene = _Reenactment(recording, stretch, word)
    name, parts = ("scenes", scene.scenes) if form == "demo" else ("tasks", scene.tasks)
    head = {"title": _plain(path.stem), **scene.head(with_others=form == "demo")}
    with TemporaryDirectory() as folder:
        draft = Path(folder, "lesson.yaml")
        while parts:  # A task may lean on something that the desk did elsewhere.
            text = yaml.safe_dump(
                head | {name: parts},
                allow_unicode=True, default_flow_style=None, sort_keys=False, width=200,
            )  # fmt: skip
            draft.write_text(text, "utf-8")
            if (lesson := read_lesson(draft)) and not run_lesson(lesson).failures:
                with written_whole(path) as file:
                    file.write(text.encode())
                return len(parts)
            if form == "demo":
                raise _differs(stretch)
            parts = parts[:-1]
    cause = message(
        "In that stretch, {desk} did nothing in {symbol} that a drill could ask for.",
        desk=stretch.desk,
        symbol=stretch.symbol,
    )
    raise InputError(cause)


def _differs(stretch: Stretch) -> InputError:
    cause = message(
        "That stretch does not play the same in {symbol} alone. Begin it before any halt or "
        "widening of the price limits.",
        symbol=stretch.symbol,
    )
    return InputError(cause)


class _Reenactment:
    """Follows the recording with a market of that contract alone, and notes what happens there."""

    def __init__(self, recording: Recording, stretch: Stretch, word: Worder) -> None:
        self._stretch, self._word = stretch, word
        self.scenes: list[_Part] = []
        self.tasks: list[_Part] = []
        self._steps: list[_Part] = []  # since the last scene
        self._ids: dict[str, str] = {}
        self._numbers = {by: count(1) for by in (_DESK, _PARTNER, _CROWD)}
        self._lots = 0  # traded in the recording, and not here
        store, timeline = recording.store, recording.timeline
        replay = Replay(store, first := timeline.place_at(stretch.begins))
        replay.run_to(first)
        self._open(replay.simulation.market)
        replay.simulation.listeners.append(self._hear)
        replay.run_to(timeline.place_at(stretch.ends))
        self._pass_time(replay.simulation.now)
        if self._steps or not self.scenes:
            self._end_scene(word(phrase("The stretch ends at {time}.", time=self._market.now)))
        if self._lots:
            raise _differs(stretch)

    def head(self, with_others: bool) -> _Part:
        setup = self._setup
        return {
            "start": as_text(setup.start),
            "contract": self._stretch.symbol,
            "index": {code: as_text(value) for code, value in setup.index.items()},
            "reference": {symbol: as_text(price) for symbol, price in setup.reference.items()},
            "steps": [_step(c) for c in self._opening if with_others or self._is_kept(c)],
        }

    def _is_kept(self, command: Command) -> bool:
        """A task lays the others' orders itself."""
        return not isinstance(command, NewOrder) or command.by == _DESK or "last" in command.id

    def _open(self, market: Market) -> None:
        symbol = self._stretch.symbol
        contract = market.find(symbol)
        if not contract or contract.legs:
            raise InputError(message("Choose a listed future or option, and not a spread."))
        index = {contract.product.underlying: decimal(contract.board.previous_close)}
        self._setup = Setup(market.now, index, {symbol: decimal(contract.reference)})
        self._simulation = Simulation.set_up(self._setup)
        self._simulation.begin()
        self._market, self._opening = self._simulation.market, list[Command]()
        if contract.last is not None and contract.phase == "regular":
            last = decimal(contract.last)
            self._opening += [
                commands.SetDcbReference(symbol, last),
                NewOrder(_CROWD, "last-1", symbol, "buy", 1, last),
                NewOrder(_CROWD, "last-2", symbol, "sell", 1, last),
            ]
        resting = (state.order for state in OrderStates.standing(market).by_id.values())
        self._opening += filter(None, map(self._recast, resting))
        if contract.dcb_reference is not None:
            reference = decimal(dcb.reference_of(contract))
            self._opening.append(commands.SetDcbReference(symbol, reference))
        for command in self._opening:
            self._simulation.submit(command)

    def _recast(self, command: Any) -> Command | None:
        """None for what has no part here."""
        desk, symbol = self._stretch.desk, self._stretch.symbol
        if isinstance(command, Amend | Cancel):
            id = self._ids.get(command.id, "")
            waiting = self._market.jnet_orders.get(id)
            order = waiting.order if waiting else self._market.orders.get(id)
            return command._replace(by=order.by, id=id) if order else None
        if not isinstance(command, NewOrder | JnetOrder) or command.symbol != symbol:
            return None
        is_own, terms = command.by == desk, dict[str, Any](give_up_to=None)
        if isinstance(command, NewOrder):
            terms["by"] = _DESK if is_own else _CROWD
        elif (command.counterparty == desk) != is_own:
            terms["by"], terms["counterparty"] = (_DESK, _PARTNER) if is_own else (_PARTNER, _DESK)
        else:
            return None
        if not is_own:
            terms |= {"account": "own", "customer": None}
        terms["id"] = self._ids[command.id] = f"{terms['by'][0]}{next(self._numbers[terms['by']])}"
        return command._replace(**terms)

    def _hear(self, entry: Entry) -> None:
        """By the events, as the cause of one may lie outside the contract."""
        for event in entry.events:
            self._lots += self._traded(event)
            self._pass_time(entry.time)
            if command := self._recast(self._cause_of(event)):
                self._play(command)

    def _cause_of(self, event: Event) -> Command | None:
        match event:
            case events.Accepted() | events.JnetAccepted():
                return event.order
            case events.Amended():
                return Amend(event.by, event.id, event.price, event.qty)
            case events.Cancelled():
                return Cancel(event.by, event.id)
            case events.Rejected() if event.by == self._stretch.desk:
                is_the_rules = event.reason not in ("desk_limit", "kill_switch", "line_down")
                return event.sent if is_the_rules else None
        return None

    def _traded(self, event: Event) -> int:
        if isinstance(event, events.Traded) and event.kind in ("continuous", "auction"):
            return event.qty * (event.symbol == self._stretch.symbol)
        return 0

    def _pass_time(self, to: datetime) -> None:
        """A second or more at a time, which keeps the file short, unless something falls due."""
        agenda, now = self._market.agenda, self._market.now
        if to - now >= timedelta(seconds=1) or (agenda and now < agenda[0].time <= to):
            self._play(commands.Wait(Decimal(str((to - self._market.now).total_seconds()))))

    def _play(self, command: Command) -> None:
        task = self._task(command)
        happened = self._simulation.submit(command)
        self._lots -= sum(map(self._traded, happened))
        self._steps.append(_step(command))
        if rejected := events.rejection_in(happened):
            self._steps.append({"expect": "rejected", "reason": rejected.reason})
        told = [e for e in happened if _DESK in parties(e) or self._is_public(e)]
        if told and len(self.scenes) < _MOST_PARTS - 1:
            lines = dict.fromkeys(self._word(said) for e in told if (said := headline(e, _DESK)))
            self._end_scene(" / ".join(list(lines)[:4]))
        is_done = told and not isinstance(told[0], events.Rejected)
        if task and is_done and len(self.tasks) < _MOST_PARTS:
            self.tasks.append(task)

    def _is_public(self, event: Event) -> bool:
        if not isinstance(event, _PUBLIC):
            return False
        symbol = self._stretch.symbol
        return event.symbol == symbol or getattr(event, "product", "") == symbol.partition("-")[0]

    def _end_scene(self, words: str) -> None:
        steps, self._steps = self._steps, []
        waited = sum(Decimal(step["seconds"]) for step in steps if "seconds" in step)
        lasts = {"lasts": min(int(waited), 10)} if waited > 1 else {}
        self.scenes.append({"say": _plain(words), "light": "ladder", **lasts, "steps": steps})

    def _task(self, command: Command) -> _Part | None:
        """What the desk is about to do, as an instruction on the book as it stands."""
        market, contract = self._market, self._market.find(self._stretch.symbol)
        if getattr(command, "by", None) != _DESK or not contract:
            return None
        if isinstance(command, NewOrder | JnetOrder):
            wanted = ("side", "qty", "price", "tif", "until", "counterparty", "account", "customer")
            given = to_text(command) | {"account": command.account}
            terms = {name: given[name] for name in wanted if name in given}
            if isinstance(command, NewOrder) and command.price is None:
                terms["tif"] = command.condition
            goals = [{"want": COMMAND_NAMES[type(command)], **terms}]
        elif isinstance(command, Amend | Cancel) and (order := market.orders.get(command.id)):
            price = optional_decimal(order.price)
            old = {"want": "order", "side": order.side, "price": as_text(price or "market")}
            goals = [old | {"qty": "0"}] * (getattr(command, "price", None) != price or not price)
            if isinstance(command, Amend):
                new = as_text(command.price or "market")
                goals.append(old | {"price": new, "qty": as_text(command.qty or order.remaining)})
        else:
            return None
        clock = {"do": "clock", "to": as_text(market.now)}
        return {
            "say": _plain(" ".join(map(self._word, describe(market, command)))),
            "steps": [clock, _book(contract)],
            "goals": goals,
            "answer": [_step(command)],
        }


def _step(command: Command) -> _Part:
    fields = {name: _plain(text) for name, text in to_text(command).items()}
    return {"do": COMMAND_NAMES[type(command)], **fields}


def _plain(text: str) -> str:
    """A lesson would take a dollar sign for a value."""
    return text.replace("$", "$$")


def _book(contract: Contract) -> _Part:
    """The others' lots on the nearest ticks."""
    step: _Part = {"book": contract.symbol}
    for name, side in (("bid", contract.book.bids), ("ask", contract.book.asks)):
        levels = {
            level.price: sum(order.remaining for order in level.orders if order.by != _DESK)
            for level in side.outward()
        }
        if (best := next((price for price, lots in levels.items() if lots), None)) is not None:
            prices = (contract.grid.move(best, -side.sign * away) for away in range(_LEVELS))
            step |= {name: as_text(decimal(best)), f"{name}s": [levels.get(p, 0) for p in prices]}
    return step
