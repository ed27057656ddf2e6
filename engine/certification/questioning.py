"""Asks the system under test what it believes, and holds that against the desk's events."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from time import perf_counter
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.why import Why, phrase
from engine.blotter.blotter import Blotter
from engine.certification import beliefs
from engine.certification.beliefs import Truth
from engine.certification.prompts import CaseFailed, Operator, Prompt, not_as_written
from engine.fix.chains import OrderChain
from engine.messages.events import Event

BELIEF_SECONDS = 2.0  # for which a wrong belief is asked for again
_STEADY_ANSWERS: Final = 3  # after a wrong one, or a system could pass by wavering


class Questioning:
    def __init__(
        self,
        operator: Operator,
        desk: str,
        history: Callable[[], Sequence[Event]],
        orders: Mapping[str, OrderChain | None],
    ) -> None:
        self._operator, self._history, self._orders = operator, history, orders
        self.has_seen_a_limit = False
        self._drift: dict[tuple[str, str], int] = {}  # in a position, since a case that failed
        self._confirmed: dict[Prompt, Truth] = {}  # questions that were answered rightly
        self._so_far, self._heard = Blotter(desk, ()), 0  # and of how many events

    def _blotter(self) -> Blotter:
        for event in self._history()[self._heard :]:
            self._so_far.add(event)
            self._heard += 1
        return self._so_far

    def _ids(self, refs: list[str]) -> set[str]:
        return {order.terms.id for ref in refs if (order := self._orders.get(ref))}

    def _truth(self, question: Prompt) -> Truth:
        if question.action == "state":
            return beliefs.state_of(self._orders.get(question.ref or ""))
        symbol = spelled(question.symbol or "")
        ours = self._ids(list(self._orders)) if question.action == "position" else None
        net = beliefs.net_of(self._blotter(), symbol, ours)
        return Truth({"net": (net, net + self._drift.get((question.action, symbol), 0))})

    async def ask(self, planned: Prompt) -> Why:
        question = Prompt(planned.action, planned.ref, planned.symbol)
        if not (truth := self._truth(question)).is_as_planned(planned):
            raise not_as_written(truth)
        deadline = perf_counter() + (0 if self._operator.is_person else BELIEF_SECONDS)
        self._confirmed.pop(question, None)
        needed = 1  # right answers in a row
        while needed:
            error = truth.error_in(belief := await self._operator.ask(question))
            self.has_seen_a_limit |= belief.get("limit") is not None
            if error and perf_counter() > deadline:
                raise CaseFailed(error)
            if needed := _STEADY_ANSWERS if error else needed - 1:
                await asyncio.sleep(BELIEF_SECONDS / 20)
        self._confirmed[question] = truth
        return phrase("It shows {truth}, which is right.", truth=truth)

    def review_of(self, refs: list[str] | None) -> list[Prompt]:
        """Questions about these orders and their positions, or again all that were answered.

        A person is spared those to which the answer has not changed.
        """
        if refs is None:
            questions = list(self._confirmed)
        else:
            symbols = beliefs.traded_by(self._blotter(), self._ids(refs))
            questions = [Prompt("state", ref) for ref in refs]
            questions += [Prompt("position", symbol=symbol) for symbol in symbols]
        if not self._operator.is_person:
            return questions
        return [
            q for q in questions if refs is not None and self._confirmed.get(q) != self._truth(q)
        ]

    async def excuse(self, refs: list[str]) -> None:
        """After a case that did not pass: later ones judge only what changes from here on."""
        for ref in refs:
            self._confirmed.pop(Prompt("state", ref), None)
        for symbol in beliefs.traded_by(self._blotter(), self._ids(refs)):
            question = Prompt("position", symbol=symbol)
            believed = beliefs.number_in((await self._operator.ask(question)).get("net"))
            net = beliefs.net_of(self._blotter(), symbol, self._ids(list(self._orders)))
            self._drift["position", symbol] = int(believed or 0) - net
