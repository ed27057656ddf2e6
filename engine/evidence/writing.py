"""Writes the evidence: as a page, or as a workbook with the same content."""

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Final
from zipfile import ZipFile

from engine.basics.errors import InputError, message
from engine.basics.whole_file import check_regular, written_whole
from engine.blotter.books import LotsAtPrice
from engine.evidence.cases import NO_PASS, Case, CaseResult, result_of
from engine.evidence.gathering import BookTop, Evidence, EvidenceStep
from engine.evidence.page import EvidencePage
from engine.evidence.words import Wording
from engine.files.export import Alarming, ExportTable, write_workbook

_CREATOR: Final = "Kitahama evidence"
_PRINTED: Final = 9  # columns of the steps; the page has their rules and books
_STEP_HEADINGS: Final = (
    message("Test case"),
    message("Time"),
    message("Sent"),
    message("Verdict"),
    message("Expected"),
    message("Found"),
    message("The exchange's answer"),
    message("Why"),
    message("Rule"),
    message("Contract"),
    message("Bids before"),
    message("Asks before"),
    message("Bids after"),
    message("Asks after"),
)


def may_replace(path: Path) -> bool:
    """A workbook that is no evidence may be the very sheet that is being tested."""
    if path.suffix.lower() != ".xlsx" or not os.path.lexists(path):
        return True
    try:
        with ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
            return _CREATOR.encode() in properties.read(4096)
    except Exception:  # zipfile raises whatever a damaged archive leads it to.
        return False


def check_name(path: Path) -> None:
    if path.suffix.lower() not in (".html", ".htm", ".xlsx"):
        raise InputError(message("cannot be written: the name should end in .html or .xlsx"), path)
    check_regular(path)
    if not may_replace(path):
        raise InputError(message("is not an evidence report, so it is not overwritten"), path)


def write_evidence(path: Path, markets: Sequence[Evidence], words: Wording) -> None:
    """The suffix chooses the form."""
    check_name(path)
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, _tables(markets, words), _CREATOR)
        return
    with written_whole(path) as file:
        file.writelines(f"{line}\n".encode() for line in EvidencePage(words).lines(markets))


def _tables(markets: Sequence[Evidence], words: Wording) -> list[ExportTable]:
    def table(name: str, headings: Sequence[str], rows: Iterator[Sequence[object]]) -> ExportTable:
        return ExportTable(
            words.say(name), list(map(words.say, headings)), rows, min(len(headings), _PRINTED)
        )

    test, case_title, verdict = message("Test"), message("Test case"), message("Verdict")
    verdicts = (
        [
            market.title,
            words.title(market, case),
            _marked(case.result, words),
            " ".join(faults[case]),
        ]
        for market in markets
        for faults in [_faults_by_case(market, words)]
        for case in market.tally.counted or market.tally.cases
    )
    steps = (
        [market.title, words.title(market, case), *row]
        for market in markets
        for case in market.tally.cases
        for step in market.steps_of(case)
        for row in _rows(step, words)
    )
    facts = (
        [market.title, *fact]
        for market in markets
        for whole in [_marked(market.tally.result, words, words.whole_verdict(market))]
        for fact in [(whole, words.tally(market)), *words.head(market), *words.facts(market)]
    )
    return [
        table(
            message("Test cases"), (test, case_title, verdict, message("What went wrong")), verdicts
        ),
        table(message("Steps"), (test, *_STEP_HEADINGS), steps),
        table(message("Set-up"), (test, message("Item"), message("Setting")), facts),
    ]


def _marked(result: CaseResult, words: Wording, text: str = "") -> str:
    text = text or words.verdict(result)
    return Alarming(text) if result in NO_PASS else text


def _faults_by_case(evidence: Evidence, words: Wording) -> dict[Case, list[str]]:
    faults = defaultdict(list)
    for case, text in words.faults(evidence):
        faults[case].append(text)
    return faults


def _rows(step: EvidenceStep, words: Wording) -> Iterator[list[object]]:
    """As many as the step has answers, verdicts or books."""

    def side(levels: tuple[LotsAtPrice, ...]) -> str:
        return "; ".join(f"{words.price(level)} × {level.qty:,}" for level in levels) or "-"

    def sides(book: BookTop) -> list[str]:
        return [side(book.bids), side(book.asks)]

    if (remark := step.remark) and remark.gist:
        fields = "; ".join(f"{f.name or f.tag}={f.meaning or f.value}" for f in remark.fields)
        refused = Alarming(words.say(message("Refused"))) if remark.refusal else None
        yield [step.time, remark.gist, refused, None, words.say(remark.refusal) or None, fields]
        return
    verdicts = [(_marked(result_of(v), words), *words.expected(v)) for v in step.verdicts]
    books = [(c.symbol, *sides(c.before), *sides(c.after)) for c in step.books]
    parts = zip_longest([words.sent(step)], verdicts, map(words.answer, step.answers), books)
    for sent, verdict, answer, book in parts:
        yield [step.time, sent, *(verdict or [None] * 3), *(answer or [None] * 3), *(book or ())]
