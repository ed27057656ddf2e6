"""What a run found: as text for a person, and as JUnit XML for a build server."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Final, NamedTuple
from xml.etree import ElementTree

from engine.basics.text import printable
from engine.evidence.cases import NO_PASS, Case, CaseResult, Tally, result_of
from engine.scenario.matching import describe_expectation, describe_record
from engine.scenario.player import Failure

_MOST_SHOWN: Final = 8
_NOT_XML: Final = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class CaseOutcome(NamedTuple):
    title: str
    result: CaseResult
    details: Sequence[str] = ()  # of what went wrong


class RunOutcome(NamedTuple):
    path: Path
    title: str
    summary: str
    failures: list[str]
    notes: Sequence[str] = ()  # such as the rows of a market file that were skipped
    cases: Sequence[CaseOutcome] = ()  # if the file names any

    def __str__(self) -> str:
        is_checked = all(case.result != "not_checked" for case in self.cases)
        verdict = "FAIL" if self.failures else "PASS" if is_checked else "NOT ALL CHECKED"
        head = f"{verdict}  {self.path}: {self.title} ({self.summary})"
        failures = (line for failure in self.failures for line in failure.split("\n"))
        notes = (f"  note: {note}" for note in self.notes)
        return "\n".join(map(printable, [head, *notes, *failures]))


def tallied(
    path: Path, title: str, summary: str, tally: Tally, details: Mapping[Case, list[str]]
) -> RunOutcome:
    """It fails if a case did, or was not run. `details` say more than a case's verdicts do."""
    cases, failures = [], []
    for case in tally.counted:
        lines = details.get(case) or list(_in_short(case))
        cases.append(CaseOutcome(case.title or title, case.result, lines))
        if case.result in NO_PASS:
            failures += [f"  case: {case.title}"] * bool(case.title) + lines
    if not (named := Counter(case.result for case in tally.cases if case.title)):
        return RunOutcome(path, title, summary, failures)
    summary += f", {named['passed']} of {named.total()} cases passed"
    for result in ("not_run", "not_checked"):
        summary += f", {named[result]} {result.replace('_', ' ')}" * bool(named[result])
    return RunOutcome(path, title, summary, failures, cases=cases)


def _in_short(case: Case) -> Iterator[str]:
    for verdict in case.verdicts:
        if result_of(verdict) == "failed":
            wanted = f"wanted {verdict.expected}" if verdict.expected else "marked as failed"
            yield f"    {wanted}: {verdict.text}" if verdict.text else f"    {wanted}"
    if case.result == "not_run":
        yield "    not run to its end" if case.begun else "    not run"


def describe_failure(path: Path, failure: Failure) -> str:
    expect = failure.expect
    happened = sorted(
        failure.happened, key=lambda record: record["event"] not in (expect.event, "rejected")
    )
    lines = [
        f"  {path}:{expect.line}: expectation failed",
        f"    wanted:   {describe_expectation(expect)}",
    ]
    shown = [describe_record(record, tuple(expect.fields)) for record in happened[:_MOST_SHOWN]]
    lines += [f"    happened: {text}" for text in shown or ["nothing"]]
    if failure.is_unproved:
        lines.append(
            "    An absence proves nothing after that. If it is meant, expect the rejection."
        )
    if len(happened) > _MOST_SHOWN:
        lines.append(f"    and {len(happened) - _MOST_SHOWN} more records")
    lines += [
        f"    earlier, line {line}: {record['id'] or record['command']} was rejected, "
        f"{record['reason']}: {record['message']}"
        for line, record in failure.rejections[-_MOST_SHOWN:]
    ]
    return "\n".join(map(printable, lines))


def _as_one_case(outcome: RunOutcome) -> CaseOutcome:
    return CaseOutcome(outcome.title, "failed" if outcome.failures else "passed", outcome.failures)


def junit(outcomes: list[RunOutcome]) -> bytes:
    """An entry for each case, and for each file that names none."""
    entries = [
        (outcome, case, number)
        for outcome in outcomes
        for number, case in enumerate(outcome.cases or [_as_one_case(outcome)])
    ]
    results = Counter(case.result for _, case, _ in entries)
    counts = {
        "tests": str(len(entries)),
        "failures": str(results["failed"] + results["not_run"]),
        "errors": "0",
    }
    if results["not_checked"]:
        counts["skipped"] = str(results["not_checked"])
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", {"name": "kitahama"} | counts)
    for outcome, (title, result, failures), number in entries:
        names = {"classname": outcome.path.stem, "name": title, "file": str(outcome.path)}
        case = ElementTree.SubElement(
            suite, "testcase", {k: _NOT_XML.sub("?", v) for k, v in names.items()}
        )
        if result in NO_PASS:  # A skipped case would leave the build green.
            unmet = "not run" if result == "not_run" else f"expectations not met: {len(failures)}"
            summary = unmet if outcome.cases else outcome.summary
            failure = ElementTree.SubElement(case, "failure", message=summary)
            failure.text = _NOT_XML.sub("?", "\n".join(failures))
        if result == "not_checked":
            ElementTree.SubElement(case, "skipped", message="the case expects nothing")
        if outcome.notes and not number:
            notes = ElementTree.SubElement(case, "system-out")
            notes.text = _NOT_XML.sub("?", "\n".join(outcome.notes))
    ElementTree.indent(suites)
    written: bytes = ElementTree.tostring(suites, "utf-8", xml_declaration=True)
    return written
