"""The evidence as one HTML page that needs no other file, runs no script and prints well."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import Final

import resources
from engine.basics.errors import message
from engine.evidence.cases import Case, CaseResult, result_of
from engine.evidence.gathering import BookChange, BookTop, Evidence, EvidenceStep
from engine.evidence.remarks import Remark
from engine.evidence.words import Wording
from engine.files.export import writable
from engine.messages.commands import AddNote
from engine.messages.events import Rejected

_TONES: Final = {"passed": "good", "failed": "bad", "not_run": "bad", "not_checked": "dim"}
_MOST_FAULTS: Final = 50  # at the head; the rest are in their cases
_POLICY: Final = "default-src 'none'; style-src 'unsafe-inline'"


def _tag(name: str, text: str, tone: str = "") -> str:
    """The only way by which any text reaches the page."""
    opening = f'{name} class="{tone}"' if tone else name
    return f"<{opening}>{escape(writable(text))}</{name}>"


class EvidencePage:
    def __init__(self, words: Wording) -> None:
        self.words, self.say = words, words.say

    def lines(self, markets: Sequence[Evidence]) -> Iterator[str]:
        heading = self.say(message("Test evidence"))
        yield f'<!DOCTYPE html>\n<html lang="{escape(self.words.language)}"><head>'
        yield '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        yield _tag("title", f"{heading}: {', '.join(market.title for market in markets[:5])}")
        yield f"<style>\n{(resources.FOLDER / 'testing/evidence.css').read_text('utf-8')}</style>"
        yield "</head><body>"
        for number, evidence in enumerate(markets, 1):
            yield _tag("p", heading, "kicker")
            yield from self._summary(evidence, number)
            for place, case in enumerate(evidence.tally.cases, 1):
                if case.begun:
                    yield from self._case(evidence, case, f"case-{number}-{place}")
        notice = message(
            "Kitahama emulates the Osaka Exchange. No order here reached a real market."
        )
        yield _tag("footer", self.say(notice))
        yield "</body></html>"

    def _badge(self, result: CaseResult, text: str = "") -> str:
        return _tag("span", text or self.words.verdict(result), f"badge {_TONES[result]}")

    def _head(self, *headings: str) -> str:
        return f"<thead><tr>{''.join(_tag('th', self.say(h)) for h in headings)}</tr></thead>"

    def _summary(self, evidence: Evidence, number: int) -> Iterator[str]:
        words, cases = self.words, evidence.tally.cases
        places = {case: place for place, case in enumerate(cases, 1)}

        def link(case: Case) -> str:
            title = _tag("span", words.title(evidence, case))
            return f'<a href="#case-{number}-{places[case]}">{title}</a>' if case.begun else title

        badge = self._badge(evidence.tally.result, words.whole_verdict(evidence))
        yield f"<h1>{_tag('span', evidence.title)} {badge}</h1>"
        yield _tag("p", words.tally(evidence))
        if faults := words.faults(evidence):
            yield f'{_tag("h2", self.say(message("What went wrong")))}<ol class="faults">'
            for case, text in faults[:_MOST_FAULTS]:
                yield f"<li>{link(case)}<br>{_tag('span', text)}</li>"
            yield "</ol>"
            if (more := len(faults) - _MOST_FAULTS) > 0:
                yield _tag("p", self.say(message("and {count} more", count=more)))
        yield '<table class="facts">'
        signed = self.say(message("Signed, and dated")), ""
        for name, value in (*words.head(evidence), signed, *words.facts(evidence)):
            yield f"<tr>{_tag('th', name)}{_tag('td', value, '' if value else 'blank')}</tr>"
        yield f'</table><table class="cases">{self._head(message("Test case"), message("Verdict"))}'
        for case in evidence.tally.counted or cases:
            yield f"<tr><td>{link(case)}</td><td>{self._badge(case.result)}</td></tr>"
        yield "</table>"

    def _case(self, evidence: Evidence, case: Case, anchor: str) -> Iterator[str]:
        title = _tag("span", self.words.title(evidence, case))
        badge = self._badge(case.result) if case.title or case.verdicts else ""
        yield f'<h2 id="{anchor}">{title} {badge}</h2><table class="steps">'
        yield self._head(
            message("Time"),
            message("Sent"),
            message("The exchange's answer"),
            message("Book before"),
            message("Book after"),
        )
        for step in evidence.steps_of(case):
            yield f"<tbody>{''.join(self._step(step))}</tbody>"
        yield "</table>"

    def _step(self, step: EvidenceStep) -> Iterator[str]:
        time = _tag("td", f"{step.time:%Y-%m-%d %H:%M:%S.%f}"[:-3], "time")
        sent = self.words.sent(step)
        if step.remark and step.remark.gist:
            yield f'<tr>{time}<td colspan="4">{self._message(step.remark)}</td></tr>'
            return
        if isinstance(step.command, AddNote):
            yield f'<tr>{time}<td colspan="4">{_tag("p", sent, "note")}</td></tr>'
            return
        yield f"<tr>{time}{_tag('td', sent, 'sent' if step.command else 'dim')}<td>"
        for event in step.answers:
            head, why, rule = self.words.answer(event)
            yield f"<p>{_tag('b', head, 'refused' if isinstance(event, Rejected) else '')} "
            yield f"{_tag('span', why)} {_tag('cite', rule)}</p>"
        for verdict in step.verdicts:
            result = result_of(verdict)
            yield f'<p class="verdict {_TONES[result]}">{self._badge(result)} '
            yield f"{_tag('span', self.words.finding(verdict))}</p>"
        yield f"</td><td>{''.join(self._book(c, c.before) for c in step.books)}</td>"
        yield f"<td>{''.join(self._book(c, c.after) for c in step.books)}</td></tr>"

    def _message(self, remark: Remark) -> str:
        fields = " ".join(
            f"{_tag('cite', f'{one.name} {one.tag}'.strip())} "
            + _tag("span", f"{one.value} ({one.meaning})" if one.meaning else one.value)
            for one in remark.fields
        )
        badge = self._badge("failed", self.say(message("Refused"))) if remark.refusal else ""
        refusal = _tag("span", self.say(remark.refusal), "refused")
        return f'<p>{_tag("b", remark.gist)} {badge} {refusal}</p><p class="sent">{fields}</p>'

    def _book(self, change: BookChange, book: BookTop) -> str:
        """As a ladder: offers above bids, and what the step changed in bold."""
        rows = []
        for side, levels in (("asks", reversed(book.asks)), ("bids", book.bids)):
            for level in levels:
                stays = level in getattr(change.before, side) and level in getattr(
                    change.after, side
                )
                lots = _tag("td", f"{level.qty:,}", side)
                cells = (lots, "<td></td>") if side == "asks" else ("<td></td>", lots)
                row = _tag("td", self.words.price(level)).join(cells)
                rows.append(f"<tr>{row}</tr>" if stays else f'<tr class="changed">{row}</tr>')
        head = self._head(message("Ask"), message("Price"), message("Bid"))
        empty = (
            f'<tr><td colspan="3">{_tag("span", self.say(message("No orders")), "dim")}</td></tr>'
        )
        body = head + "".join(rows) if rows else empty
        return f'<table class="book">{_tag("caption", change.symbol)}{body}</table>'
