"""The evidence in words, as both the page and the workbook show it."""

from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.clock import in_jst, stamp
from engine.basics.errors import message
from engine.basics.prices import grouped
from engine.basics.why import phrase
from engine.blotter.books import LotsAtPrice
from engine.evidence.cases import Case, CaseResult, result_of
from engine.evidence.gathering import Evidence, EvidenceStep
from engine.messages.commands import COMMAND_NAMES, NOT_RUN, AddNote, GiveVerdict
from engine.messages.events import Accepted, Amended, Event, Rejected
from engine.messages.fields import as_text, to_text
from engine.rulebook.loading import is_built_in
from engine.sheets.expectations import in_words
from engine.views.explain import explain, headline

_VERDICTS: Final = {
    "passed": message("Passed"),
    "failed": message("Failed"),
    "not_run": message("Not run"),
    "not_checked": message("Not checked"),
}
_NOT_ALL: Final = {"not_run": message("Incomplete"), "not_checked": message("Not all checked")}
_REQUEST_NAMES: Final = ("ClOrdID", "BusinessRejectRefID")
_MARKS: Final = {"published": message("published"), "assumed": message("assumed")}


class WordedAnswer(NamedTuple):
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

    def verdict(self, result: CaseResult) -> str:
        return self.say(_VERDICTS[result])

    def whole_verdict(self, evidence: Evidence) -> str:
        result, has_passes = evidence.tally.result, evidence.tally.counts["passed"]
        return self.say(
            _NOT_ALL[result] if has_passes and result in _NOT_ALL else _VERDICTS[result]
        )

    def title(self, evidence: Evidence, case: Case) -> str:
        if case.title or len(cases := evidence.tally.cases) == 1:
            return case.title or evidence.title
        if case is cases[0]:
            return self.say(message("Before the first case"))
        return self.say(message("Outside any case"))

    def tally(self, evidence: Evidence) -> str:
        counts = evidence.tally.counts
        text = message(
            "Cases planned: {planned:,}. Cases run: {run:,}. Cases passed: {passed:,}. "
            "Failed: {failed:,}. Not run: {left:,}. Not checked: {others:,}.",
            planned=counts.total(),
            run=counts.total() - counts["not_run"],
            passed=counts["passed"],
            failed=counts["failed"],
            left=counts["not_run"],
            others=counts["not_checked"],
        )
        return self.say(text)

    def faults(self, evidence: Evidence) -> list[tuple[Case, str]]:
        """All that a reader should know before signing."""
        found: list[tuple[Case, str]] = []
        for case in evidence.tally.counted:
            failed = (verdict for verdict in case.verdicts if result_of(verdict) == "failed")
            found += [(case, self.finding(verdict)) for verdict in failed]
        for case, remark in evidence.refusals:
            names = {field.value for field in remark.fields if field.name in _REQUEST_NAMES}
            asked = {verdict.order for verdict in case.checks if verdict.passed and verdict.order}
            if asked & names or (asked and not names and case.result == "passed"):
                continue  # The case asked for it. A session's Reject names no request.
            text = message("The port refused a message: {cause}", cause=remark.refusal)
            found.append((case, self.say(text)))
        for case in (case for case in evidence.tally.counted if case.result == "not_run"):
            rows = [self.finding(v) for v in case.checks if v.order and result_of(v) == "not_run"]
            text = message("It was broken off.") if case.begun else message("It was never begun.")
            found += [(case, one) for one in rows or [self.say(text)]]
        return found

    def finding(self, verdict: GiveVerdict) -> str:
        expected, found = self.expected(verdict)
        if not verdict.expected:
            return ": ".join(filter(None, (expected, found)))
        text = message("Expected: {expected}. Found: {found}.", expected=expected, found=found)
        return self.say(text)

    def head(self, evidence: Evidence) -> list[tuple[str, str]]:
        """What is not given is left to be written in."""
        names = (
            message("System under test"),
            message("Build"),
            message("Tester"),
            message("Approver"),
        )
        return [
            (self.say(name), text or "") for name, text in zip(names, evidence.head, strict=True)
        ]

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
            *((message("Note"), note) for note in dict.fromkeys(evidence.notes)),
        ]
        return [(self.say(name), self.say(value)) for name, value in facts if value]

    def sent(self, step: EvidenceStep) -> str:
        """In a scenario's words, which are not translated."""
        if isinstance(step.command, AddNote):
            return self.say(step.command.text)
        if step.command:
            fields = (f"{name}={value}" for name, value in to_text(step.command).items())
            return " ".join([COMMAND_NAMES[type(step.command)], *fields])
        if step.answers:
            return self.say(message("Nothing: the market acted"))
        if (order := step.verdicts[0].order) and result_of(step.verdicts[0]) != "not_run":
            return self.say(message("Nothing: a look at {id}", id=order))
        return ""

    def answer(self, event: Event) -> WordedAnswer:
        head, why = headline(event), explain(event)
        if isinstance(event, Accepted) or (isinstance(event, Amended) and not why.rule):
            return WordedAnswer(self.say(head), "", self._rule(why.rule, why.mark))
        code = f" [{event.reason}]" if isinstance(event, Rejected) else ""
        reason = self.say(why) if why != head else ""
        return WordedAnswer(self.say(head) + code, reason, self._rule(why.rule, why.mark))

    def _rule(self, cite: str, mark: str) -> str:
        cite = self.cite(cite)
        return f"{cite} ({self.say(_MARKS[mark])})" if cite and mark in _MARKS else cite

    def expected(self, verdict: GiveVerdict) -> tuple[str, str]:
        """With what happened."""
        if not verdict.expected:
            return self.say(message("The tester's verdict")), verdict.text or ""
        return self._state(verdict.expected), self._state(verdict.text or "")

    def _state(self, text: str) -> str:
        if text.startswith(NOT_RUN):
            return self.say(message("the row was not run")) + text.removeprefix(NOT_RUN)
        return self.say(in_words(text))

    def price(self, level: LotsAtPrice) -> str:
        return self.say(message("At market")) if level.price is None else grouped(level.price)


def _prices(prices: dict[str, Decimal], names: set[str]) -> str:
    return ", ".join(f"{name} {as_text(price)}" for name, price in prices.items() if name in names)
