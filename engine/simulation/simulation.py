"""The exchange with everyone around it: the crowd, the computer's desks, and those who listen."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import Price
from engine.basics.why import Refusal, assumed, because
from engine.exchange import schedule
from engine.exchange.interface import Exchange
from engine.exchange.opening import Setup
from engine.exchange.routing import carry_out
from engine.market import kill_switch
from engine.messages import commands
from engine.messages.codec import Tagged
from engine.messages.commands import COMMAND_NAMES, Command, sender_of
from engine.messages.events import (
    Accepted,
    Auctioned,
    Busted,
    Event,
    Halted,
    Held,
    Notice,
    QuotesRequested,
    Resumed,
    Traded,
    from_fields,
    rejection,
)
from engine.rulebook.catalogue import Rulebook
from engine.simulation.crowd.desks import ANSWERED, Desks, DesksState, delay_of
from engine.simulation.crowd.models import cast_of
from engine.simulation.crowd.state import CrowdState, StagedEvent
from engine.state.contract import Contract
from engine.state.handlers import HANDLERS
from engine.state.lookups import desk_of
from engine.state.market import Market, MarketState
from engine.supervision import conduct
from engine.views.depth_history import DepthHistory
from engine.views.history import Candle, Tape

# A user's commands are the only input: the rest follows from them and the seed.
Origin: TypeAlias = Literal["user", "computer", "crowd", "clock"]

_RUN_IN: Final = timedelta(seconds=30)  # the end of a jump, in which the crowd re-quotes
_LONGEST_WAIT: Final = 366 * 86_400
# What `_simulate` handles. A jump of the clock is the exchange's with the crowd's part added.
_OWN: Final = (COMMAND_NAMES.keys() - HANDLERS.keys()) | {commands.Clock}


class Entry(NamedTuple):
    """One command as it was carried out."""

    time: datetime
    origin: Origin
    command: Command
    events: list[Event]


class Delayed(NamedTuple):
    """A command on a slow line."""

    due: datetime
    command: Tagged


@dataclass
class SimulationState:
    market: MarketState
    crowd: CrowdState
    desks: DesksState = field(default_factory=DesksState)
    delays: dict[str, timedelta] = field(default_factory=dict)
    held: list[Delayed] = field(default_factory=list)
    tapes: dict[str, Tape] = field(default_factory=dict)
    begun: bool = True  # False from `set_up` until `begin`


def _releases(command: Command, by: str) -> bool:
    return isinstance(command, commands.KillSwitch) and command.by == by and not command.on


class Simulation:
    def __init__(self, state: SimulationState, rules: Rulebook) -> None:
        self.state = state
        market = state.market if isinstance(state.market, Market) else Market(state.market, rules)
        self.market = state.market = market
        market.watched = True
        self.exchange = Exchange(market)
        model = cast_of(state.crowd)
        self.crowd = model.crowd(state.crowd, market, lambda command: self._send("crowd", command))
        self.director = model.director(self.crowd)
        self.desks = Desks(state.desks, self.crowd, lambda command: self._send("computer", command))
        self.depths = DepthHistory(market)
        self.listeners: list[Callable[[Entry], None]] = []
        # Called whenever the state is whole, so that a snapshot of it can be resumed.
        self.at_rest: Callable[[], None] = lambda: None
        # Makes the list for a command's events. A replay's own can stop the command halfway.
        self.new_events: Callable[[], list[Event]] = list
        self._collected: list[Event] | None = None
        self._noting: dict[type[Event], Callable[[Any], None]] = {
            Traded: self._note_trade,
            Busted: self._take_off_tape,
            **dict.fromkeys((Auctioned, Halted, Resumed), self.crowd.hear),
            **dict.fromkeys(ANSWERED, self.desks.notice),
        }

    @classmethod
    def set_up(cls, setup: Setup, rules: Rulebook | None = None) -> "Simulation":
        """The books are empty until `begin`, so that listeners can hear everything."""
        market = Exchange(setup, rules).market
        crowd = CrowdState(setup.crowd, setup.seed, model_number=setup.crowd_model, bars=setup.bars)
        simulation = cls(SimulationState(market, crowd, begun=False), market.rules)
        simulation.crowd.set_up(setup)
        for desk, answer in setup.desks.items():
            simulation.desks.play(commands.PlayDesk(desk, answer))
        return simulation

    def begin(self) -> list[Event]:
        return self.submit(commands.SetMood(self.state.crowd.mood))

    @property
    def now(self) -> datetime:
        return self.market.now

    @property
    def tapes(self) -> dict[str, Tape]:
        return self.state.tapes

    @property
    def held_ids(self) -> set[str]:
        """Those of the commands on a slow line."""
        return {getattr(sent.command, "id", "") for sent in self.state.held}

    def is_slow(self, desk: str) -> bool:
        return bool(self.state.delays.get(desk))

    def on_the_way(self, desk: str) -> tuple[Command, ...]:
        """What a desk has sent on its slow line."""
        return tuple(sent.command for sent in self.state.held if sender_of(sent.command) == desk)

    def forward_price(self, option: Contract) -> Price:
        return self.crowd.values.forward_price(option)

    def previous_session(self, future: Contract) -> tuple[Candle, ...]:
        return self.crowd.previous_session(future)

    def submit(self, command: Command) -> list[Event]:
        """A user's command. Returns its events, and those of everything that it set off."""
        collected: list[Event] = []
        self._collected = collected
        try:
            if type(command) in _OWN:
                self._simulate(command)
            elif self.state.delays or self.state.held:
                self._over_the_line(command)
            else:
                self._deliver("user", command)
            if self.crowd.unsettled:
                self.crowd.settle()
        except Refusal as refusal:
            self._publish("user", command, [rejection(self.now, command, refusal)])
        finally:
            self._collected = None
        self.at_rest()
        return collected

    @property
    def is_submitting(self) -> bool:
        return self._collected is not None

    def run_until(self, moment: datetime, keep_going: Callable[[], bool] = lambda: True) -> None:
        """Lets time pass. Stopping early, between two instants, changes nothing that follows."""

        def between_instants() -> bool:
            self.at_rest()
            return keep_going()

        self._run(moment, between_instants)

    def _run(self, moment: datetime, keep_going: Callable[[], bool] = lambda: True) -> None:
        while (due := self._next_due()) and due <= moment:
            if due > self.now and not keep_going():
                return
            self._advance(due)
            if self.state.held and self.state.held[0].due <= due:
                self._deliver("computer", self.state.held.pop(0).command)
            elif (reply := self.desks.next_reply) and reply <= due:
                self.desks.reply()
            elif (cues := self.state.crowd.cues) and cues[0].due <= due:
                self._finish(cues.pop(0))
            elif (turn := self.crowd.next_turn) and turn <= due:
                self.crowd.take_turn()
            elif (briefing := self.crowd.next_briefing) and briefing <= due:
                self.crowd.brief()
            if self.crowd.unsettled:
                self.crowd.settle()
        self._advance(moment)

    def _next_due(self) -> datetime | None:
        held, agenda, cues = self.state.held, self.market.agenda, self.state.crowd.cues
        times = (
            held[0].due if held else None,
            agenda[0].time if agenda else None,
            self.desks.next_reply,
            cues[0].due if cues else None,
            self.crowd.next_turn,
            self.crowd.next_briefing,
        )
        return min(filter(None, times), default=None)

    def _advance(self, moment: datetime) -> None:
        agenda = self.market.agenda
        if moment >= self.depths.next_second:
            self.depths.close_second(moment)
        if moment > self.now or (agenda and agenda[0].time <= self.now):
            command = commands.Clock(max(moment, self.now))
            if events := carry_out(self.market, command, self.new_events()):
                self._publish("clock", command, events)

    def _simulate(self, command: Command) -> None:
        state, market = self.state, self.market
        match command:
            case commands.Wait(seconds):
                if not 0 <= seconds <= _LONGEST_WAIT:
                    raise Refusal(
                        "invalid_time", because("A wait is from 0 seconds to a year.", assumed())
                    )
                self.run_until(
                    schedule.destination(market, self.now + timedelta(seconds=float(seconds)))
                )
            case commands.Clock(to):
                moment = schedule.destination(market, to)
                self._publish("user", commands.Clock(moment), [])
                self._jump(moment)
            case commands.SetMood(mood):
                caveat = None if state.begun else market.rules.caveat(self.now.date())
                state.begun = True
                notices = [Notice(self.now, "announcement", None, None, caveat)] if caveat else []
                self._publish("user", command, [*notices])
                self.crowd.set_mood(mood)
            case commands.Watch(symbol, on):
                if on:
                    self.crowd.check_watchable(symbol)
                self._publish("user", command, [])
                self.crowd.watch(symbol, on)
            case commands.Shock():
                self._staged(command, lambda: self.director.shock(command))
            case commands.Provoke():
                self._staged(command, lambda: self.director.provoke(command))
            case commands.Approach():
                self._staged(command, lambda: self.desks.approach(command))
            case commands.PlayDesk():
                self.desks.play(command)
                self._publish("user", command, [])
            case commands.DelayAcks(participant, seconds):
                desk_of(market, participant)
                state.delays[participant] = delay_of(seconds)
                self._publish("user", command, [])

    def _staged(self, command: Command, act: Callable[[], None]) -> None:
        """The command is heard before the orders that it causes; a refusal follows it."""
        self._publish("user", command, [])
        self._try(command, act)

    def _finish(self, cue: StagedEvent) -> None:
        self._try(cue.command, lambda: self.director.finish(cue))

    def _try(self, command: Command, act: Callable[[], None]) -> None:
        try:
            act()
        except Refusal as refusal:
            self._publish("computer", command, [rejection(self.now, command, refusal)])

    def _over_the_line(self, command: Command) -> None:
        by, held = sender_of(command), self.state.held
        # A line keeps its order: nothing overtakes what is still on the way.
        waiting = [sent.due for sent in held if sender_of(sent.command) == by]
        delay = self.state.delays.get(by or "", timedelta())
        if (delay or waiting) and type(command) is not commands.Say:  # The chat is another line.
            events = self.market.events = self.new_events()
            if isinstance(command, commands.KillSwitch) and command.on:
                kill_switch.throw_ahead(self.market, command)
                # A release that is still on the way would undo it.
                held[:] = [sent for sent in held if not _releases(sent.command, command.by)]
            held.append(Delayed(max([self.now + delay, *waiting]), command))
            held.sort(key=lambda sent: sent.due)
            self._publish("user", command, events)
        else:
            self._deliver("user", command)

    def _deliver(self, origin: Origin, command: Command) -> None:
        events = carry_out(self.market, command, self.new_events())
        self._publish(origin, command, events)
        if type(command) is commands.SetIndex and not events:
            self.crowd.accept_index(command.underlying)
        if self.state.crowd.mood == "off":
            return
        match events:
            case [Accepted(order=order) | Held(order=order), *_]:
                self.crowd.request(order.symbol)
            case [QuotesRequested(symbol=symbol), *_]:
                self.crowd.request(symbol)

    def _jump(self, moment: datetime) -> None:
        if moment - self.now > _RUN_IN:
            self.state.crowd.turns.clear()
            self._run(moment - _RUN_IN)
            self.crowd.restart()
        self._run(moment)

    def _send(self, origin: Origin, command: Command) -> list[Event]:
        events = carry_out(self.market, command, self.new_events())
        self._publish(origin, command, events)
        return events

    def _note_trade(self, trade: Traded) -> None:
        if trade.trade in self.market.trades:
            conduct.hear_trade(self.market, trade)
        self.put_on_tape(trade)
        if self.state.crowd.active and trade.trade in self.market.trades:  # A desk's.
            self.crowd.hear(trade)

    def put_on_tape(self, trade: Traded) -> None:
        tapes = self.state.tapes
        tape = tapes.get(trade.symbol) or tapes.setdefault(trade.symbol, Tape())
        tape.add(trade, trade.trade in self.market.trades)
        self.depths.add(trade)

    def _take_off_tape(self, bust: Busted) -> None:
        if tape := self.state.tapes.get(bust.symbol):
            tape.remove(self.market.busted[bust.trade])
            self.depths.remove(self.market.busted[bust.trade])

    def _publish(self, origin: Origin, command: Command, events: list[Event]) -> None:
        if self._collected is not None:
            self._collected += events
        for event in events:
            if type(event) in self._noting:
                self._noting[type(event)](event)
        if (followed := self.market.conduct).displays or followed.instructions:
            conduct.hear(self.market, events)
        if self.listeners:
            entry = from_fields(Entry, (self.market.now, origin, command, events))
            for listener in self.listeners:
                listener(entry)
