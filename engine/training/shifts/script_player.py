"""Plays a shift's script to one desk. All that it does is commands, which the judge then hears."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from itertools import count
from typing import Final

from engine.basics.errors import InputError, message
from engine.basics.terms import OPPOSITE
from engine.messages import commands, events
from engine.messages.commands import ChatMessage, Command, Instruct
from engine.scenario.player import Player
from engine.scenario.reading import Do
from engine.state.contract import Contract
from engine.training.lessons import Move, StagedBook, Text
from engine.training.marking.comparison import reference
from engine.training.shifts.customer_order import CustomerOrder, order_of
from engine.training.shifts.duties import Utterance
from engine.training.shifts.script import Beat
from engine.training.shifts.talk import Talk, filled_in, phrase_book
from engine.training.shifts.transcript import Transcript
from engine.training.stage import laid

_FIRST_ID: Final = 9001  # beyond what the terminal will number the trainee's own orders
_RECONCILED: Final = 5  # orders on the back office's list
# The supervisor's steps that concern one desk, and so are played where the market is another's.
OF_ONE_DESK: Final = (commands.DelayAcks, commands.Watch, commands.SetMargin)


class ScriptPlayer:
    def __init__(self, player: Player, transcript: Transcript, shared: bool) -> None:
        """`shared`: someone else stages the market, and other people are in it."""
        self.player, self.transcript, self.shared = player, transcript, shared
        self.shift, self.judge, self.market = (
            transcript.shift,
            transcript.judge,
            player.simulation.market,
        )
        self.talk = Talk(self.market.rules, self.shift.seed)
        self._script = list(self.shift.script)  # what is still to come
        self._books = count(1)
        ids = (f"N{n}{f'-{self.shift.desk}' * shared}" for n in count(_FIRST_ID))
        self._ids = (id for id in ids if id not in self.market.owners)

    @property
    def now(self) -> datetime:
        return self.market.now

    @property
    def due(self) -> datetime | None:
        return self._script[0].at if self._script else None

    @property
    def _on_duty(self) -> bool:
        return bool(self.judge.terms and not self.judge.ended)

    @property
    def to_come(self) -> int:
        """Requests, with those that were missed by coming late."""
        began = self.judge.began or self.shift.begins
        missed = (beat for beat in self.shift.script if self._is_missed(beat, began))
        return sum(beat.kind != "news" for beat in (*self._script, *missed))

    def _is_missed(self, beat: Beat, began: datetime) -> bool:
        return self.shift.begins <= beat.at and beat.at + (beat.due - beat.at) / 2 < began

    def set_up(self) -> None:
        shift = self.shift
        with self.scripted():
            if not self.shared:
                self.player.begin()
            self._play_steps(shift.steps)
            orders = (self._contract(beat, beat.order) for beat in shift.script if beat.order)
            for symbol in dict.fromkeys((shift.contract, *(one.symbol for one in orders))):
                self.send(commands.Watch(symbol))
        if not self.shared:
            self.hand_over(shift.begins)

    def hand_over(self, by: datetime) -> None:
        """What comes before the shift begins, the last operator has dealt with."""
        while (at := self.due) and at <= by and at < self.shift.begins:
            self._jump_to(at)
            self._play(self._script.pop(0))
        self._jump_to(by)

    def come_on_duty(self) -> None:
        self.hand_over(self.shift.begins)
        self._script = [beat for beat in self._script if not self._is_missed(beat, self.now)]

    def play_until(self, moment: datetime) -> None:
        while (at := self.due) and at <= moment:
            self._play(self._script.pop(0))

    def utter(self, utterance: Utterance) -> None:
        order, key, qty = utterance
        gaps = self.talk.gaps(order.asked) if order else {"qty": qty}
        text = self.talk.say(key if key in phrase_book() else "answer.pardon", **gaps)
        self._write(order.name if order else "", text)

    # In a class.

    def resume(self) -> None:
        """It has heard a record of itself, and goes on from there."""
        judge, is_begun = self.judge, bool(self.judge.terms)
        handed = {order.name for order in judge.ledger.orders.values()}
        self._script = [
            beat
            for beat in self._script
            if (beat.at > self.now if is_begun else beat.name not in handed)
        ]
        judge.duties.utterances.clear()
        for request, asked in judge.asked.items():
            alike = (b for b in self.shift.script if b.kind == asked.kind and b.at <= request.given)
            beat = next((b for b in reversed([*alike]) if b.name in ("", asked.name)), None)
            lines = self.transcript.lines.get(asked.name if request.order else "", ())
            if said := next((line for line in lines if line.time == request.given), None):
                self.transcript.words[request] = said.text, beat

    def deal_with(self, partner: str) -> None:
        """The other firm in the J-NET blocks and give-ups that are still to come."""
        for place, beat in enumerate(self._script):
            if (order := beat.order) and (order.counterparty or order.give_up_to):
                other, to = order.counterparty and partner, order.give_up_to and partner
                order = order._replace(counterparty=other, give_up_to=to)
                self._script[place] = replace(beat, order=order)
            elif beat.firm:
                self._script[place] = replace(beat, firm=partner)

    def expect(self, give_up: events.GiveUpChanged) -> None:
        """A classmate's customer has asked for this give-up to the desk."""
        if self._on_duty and self.market.give_ups[give_up.id].status == "pending":
            self.player.mark(Instruct(self.shift.desk, "take_up", give_up.id, 0, qty=give_up.qty))

    def mirror(self, block: Instruct) -> None:
        """A classmate's customer has agreed a J-NET block with one of this desk's."""
        if self._on_duty:
            steps = (move.command for move in self.shift.steps if isinstance(move, Do))
            limited = {sent.customer for sent in steps if isinstance(sent, commands.OpenAccount)}
            customer = min(self.talk.shuffled([*self.shift.customers]), key=limited.__contains__)
            seconds = min(block.seconds, int((self.shift.ends - self.now).total_seconds()))
            other = Instruct(self.shift.desk, "order", f"{block.desk} {block.name}", seconds)
            other = other._replace(
                customer=customer, symbol=block.symbol, side=OPPOSITE[block.side], qty=block.qty,
                price=block.price, counterparty=block.desk,
            )  # fmt: skip
            self._ask(other, self._wording(other, None, f"ask.{other.side}.any"), None)

    # Each entry of the script.

    def send(self, command: Command) -> None:
        self.player.play(Do(0, command))

    def _write(self, to: str, text: Text, colleague: bool = False) -> None:
        self.player.mark(ChatMessage(self.shift.desk, to, *text, colleague))

    @contextmanager
    def scripted(self) -> Iterator[None]:
        self.player.mark(commands.Scripted(True))
        yield
        self.player.mark(commands.Scripted(False))

    def _play_steps(self, moves: Iterable[Move]) -> None:
        for move in moves:
            if self.shared:
                if isinstance(move, Do) and self._is_of_desk(move.command):
                    self.player.play(move)
            elif isinstance(move, StagedBook):
                for command in laid(move, self.market, self._books, self.shift.scenario.path):
                    self.player.play(Do(move.line, command))
            else:
                self.player.play(move)

    def _is_of_desk(self, command: Command) -> bool:
        return commands.sender_of(command) == self.shift.desk or isinstance(command, OF_ONE_DESK)

    def _jump_to(self, moment: datetime) -> None:
        if moment > self.now and not self.shared:
            self.send(commands.Clock(moment))

    def _contract(self, beat: Beat, order: Instruct) -> Contract:
        if contract := self.market.find(order.symbol) or self.market.known(order.symbol):
            return contract
        cause = message("{symbol} is not listed", symbol=order.symbol)
        raise InputError(cause, self.shift.scenario.path, beat.line, "symbol")

    def _terms(self, beat: Beat, order: Instruct) -> Instruct:
        """By the market as it stands."""
        seconds = max(0, round((beat.due - self.now).total_seconds()))
        order = order._replace(kind=beat.kind, seconds=seconds, decline=beat.decline, id="")
        if beat.pricing:
            order = order._replace(
                price=beat.pricing.price(self._contract(beat, order), order.side)
            )
        if beat.trigger:
            trigger = beat.trigger.price(self._contract(beat, order), order.side)
            order = order._replace(trigger=trigger)
        return order

    def _wording(self, asked: Instruct, beat: Beat | None, key: str) -> Text:
        gaps = self.talk.gaps(asked) | ({"firm": beat.firm} if beat and beat.firm else {})
        return filled_in(beat.say, gaps) if beat and beat.say.en else self.talk.say(key, **gaps)

    def _ask(
        self, asked: Instruct, text: Text | None, beat: Beat | None, to: str | None = None
    ) -> None:
        self.player.mark(asked)
        if text:
            self._write(asked.name if to is None else to, text)
        for request, given in self.judge.asked.items():
            if given is asked:
                self.transcript.words[request] = text or self.talk.say(f"task.{asked.name}"), beat

    def _play(self, beat: Beat) -> None:
        if beat.steps:
            with self.scripted():
                self._play_steps(beat.steps)
        if beat.customer and reference(beat.customer) in self.judge.ledger.closed_out:
            return
        if beat.order:
            self._new_order(beat, self._terms(beat, beat.order))
        elif order := self.judge.ledger.orders.get(beat.name) if beat.customer else None:
            self._follow_up(beat, order)
        elif beat.customer:  # Its order was missed.
            return
        elif beat.kind == "reconcile":
            self._reconcile(beat)
        elif beat.kind == "handover":
            asked = self._terms(beat, Instruct(self.shift.desk, beat.kind, "handover", 0))
            self._ask(asked, beat.say if beat.say.en else self.talk.say("ask.handover"), beat, "")
        else:
            if beat.say.en:
                self._write("", beat.say)
            if beat.kind == "tell":
                self._ask(
                    self._terms(beat, Instruct(self.shift.desk, "", beat.name, 0)), None, beat
                )

    def _new_order(self, beat: Beat, asked: Instruct) -> None:
        style = "any" if asked.price is None or asked.counterparty else "limit"
        key = f"ask.no_{asked.omits}" if asked.omits else f"ask.{asked.side}.{style}"
        if beat.kind == "order" and self._on_duty:
            self._ask(asked, self._wording(asked, beat, key), beat)
            return
        asked, is_error = asked._replace(id=next(self._ids)), beat.kind == "error"
        text = self._wording(asked, beat, "ask.error" if is_error else key)
        with self.scripted():
            self._ask(asked, text, beat, "" if is_error else None)
            self.send(order_of(asked))
        if not is_error:
            said = self.talk.say("handed_over", **self.talk.gaps(asked))
            self._write(asked.name, said, colleague=True)

    def _follow_up(self, beat: Beat, order: CustomerOrder) -> None:
        """A customer who has been told that its order is over does not change it."""
        is_over = order.in_place and not order.working
        is_known = is_over and (order.reported == order.count or beat.decline)
        if beat.kind in ("change", "cancel") and (order.cancelled or is_known):
            return
        if (
            beat.kind == "give_up" or (beat.kind == "status" and beat.decline)
        ) and not order.filled:
            return
        asked, key = self._terms(beat, order.asked), f"ask.{beat.kind}"
        if beat.kind == "change":
            asked = asked._replace(qty=beat.qty or asked.qty)
            key += ".both" if beat.qty and beat.pricing else ".qty" if beat.qty else ".price"
        text = self._wording(asked, beat, key)
        self._ask(asked._replace(give_up_to=beat.firm) if beat.firm else asked, text, beat)

    def _reconcile(self, beat: Beat) -> None:
        """The back office lists orders that are over and had no error, and has one wrong."""
        talk, orders = self.talk, self.judge.ledger.orders.values()
        plain = (o for o in orders if o.filled == sum(state.filled for state in o.sent))
        over = talk.shuffled([order for order in plain if order.filled and not order.unfilled])
        if not (listed := over[:_RECONCILED]):
            return
        asked = self._terms(beat, Instruct(self.shift.desk, beat.kind, listed[0].name, 0))
        self._ask(asked, beat.say if beat.say.en else talk.say("ask.reconcile"), beat, "")
        for order in sorted(listed, key=lambda order: order.given):
            lots = order.filled
            if order is listed[0]:
                lots = talk.shuffled([n for n in (lots - 1, lots + 1, lots + 2) if n])[0]
            gaps = talk.gaps(order.asked) | {"qty": lots, "time": f"{order.given:%H:%M}"}
            self._write("", talk.say("ask.reconcile.line", **gaps))
