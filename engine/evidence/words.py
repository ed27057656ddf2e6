"""The evidence in words, as both the page and the workbook show it."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.clock import in_jst, stamp
from engine.basics.errors import message
from engine.basics.prices import grouped
from engine.basics.why import phrase
from engine.blotter.books import BookLevel
from engine.evidence.gathering import Case, Evidence, Step
from engine.messages.commands import COMMAND_NAMES, AddNote, GiveVerdict
from engine.messages.events import Accepted, Amended, Event, Rejected
from engine.messages.fields import as_text, to_text
from engine.rulebook.loading import is_built_in
from engine.sheets.expectations import parse_state
from engine.sheets.running import NOT_RUN
from engine.views.explain import explain, headline

_VERDICTS: Final = {True: message("Passed"), False: message("Failed"), None: message("Not checked")}
_MARKS: Final = {"published": message("published"), "assumed": message("assumed")}


class Answer(NamedTuple):
    headline: str
    why: str
    rule: str


class Wording(NamedTuple):
    """`say` puts a message or a reason into the reader's language, and `cite` a rule's number."""

    version: str
    made: datetime
    language: str = "en"
    say: Callable[[object], str] = str
    cite: Callable[[str], str] = str

    def verdict(self, passed: bool | None) -> str:
        return self.say(_VERDICTS[passed])

    def title(self, evidence: Evidence, case: Case) -> str:
        if case.title or len(evidence.cases) == 1:
            return case.title or evidence.title
        if case is evidence.cases[0]:
            return self.say(message("Before the first case"))
        return self.say(message("Outside any case"))

    def tally(self, evidence: Evidence) -> str:
        cases = [case for case in evidence.cases if case.title or case.passed is not None]
        counts = Counter(case.passed for case in cases or evidence.cases)
        text = message(
            "Cases passed: {passed:,}. Failed: {failed:,}. Not checked: {others:,}.",
            passed=counts[True],
            failed=counts[False],
            others=counts[None],
        )
        return self.say(text)

    def facts(self, evidence: Evidence) -> list[tuple[str, str]]:
        """Of the prices, only those that bear on the contracts which were dealt in."""
        setup, rules = evidence.setup, evidence.rules
        products = (rules.products.get(symbol.partition("-")[0]) for symbol in evidence.symbols)
        underlyings = {product.underlying for product in products if product}
        crowd = phrase("{mood}, with the seed {seed}", mood=setup.crowd, seed=str(setup.seed))
        facts: list[tuple[str, object]] = [
            (message("Version"), f"Kitahama {self.version}"),
            (message("Report made"), f"{self.made:%Y-%m-%d %H:%M:%S %z}"),
            (message("Market starts"), f"{stamp(in_jst(setup.start))} JST"),
            (message("Crowd"), message("None") if setup.crowd == "off" else crowd),
            (
                message("Rules"),
                message("The built-in rulebook")
                if is_built_in(rules)
                else message("Rules that differ from the built-in rulebook"),
            ),
            (message("Reference prices"), _prices(setup.reference, evidence.symbols)),
            (message("Previous closes"), _prices(setup.index, underlyings)),
            *((message("Note"), note) for note in evidence.notes),
        ]
        return [(self.say(name), self.say(value)) for name, value in facts if value]

    def sent(self, step: Step) -> str:
        """In a scenario's words, which are not translated."""
        if isinstance(step.command, AddNote):
            return self.say(step.command.text)
        if step.command:
            fields = (f"{name}={value}" for name, value in to_text(step.command).items())
            return " ".join([COMMAND_NAMES[type(step.command)], *fields])
        if step.answers:
            return self.say(message("Nothing: the market acted"))
        if (order := step.verdicts[0].order) and step.verdicts[0].text != NOT_RUN:
            return self.say(message("Nothing: a look at {id}", id=order))
        return ""

    def answer(self, event: Event) -> Answer:
        head, why = headline(event), explain(event)
        if isinstance(event, Accepted) or (isinstance(event, Amended) and not why.rule):
            return Answer(self.say(head), "", self._rule(why.rule, why.mark))
        code = f" [{event.reason}]" if isinstance(event, Rejected) else ""
        reason = self.say(why) if why != head else ""
        return Answer(self.say(head) + code, reason, self._rule(why.rule, why.mark))

    def _rule(self, cite: str, mark: str) -> str:
        cite = self.cite(cite)
        return f"{cite} ({self.say(_MARKS[mark])})" if cite and mark in _MARKS else cite

    def expected(self, verdict: GiveVerdict) -> tuple[str, str]:
        """With what happened."""
        if not verdict.expected:
            return self.say(message("The tester's verdict")), verdict.text or ""
        return self._state(verdict.expected), self._state(verdict.text or "")

    def _state(self, text: str) -> str:
        if text == NOT_RUN:
            return self.say(message("the row was not run"))
        with suppress(ValueError):
            return self.say(parse_state(text).words)
        return text

    def price(self, level: BookLevel) -> str:
        return self.say(message("At market")) if level.price is None else grouped(level.price)


def _prices(prices: dict[str, Decimal], names: set[str]) -> str:
    return ", ".join(f"{name} {as_text(price)}" for name, price in prices.items() if name in names)
