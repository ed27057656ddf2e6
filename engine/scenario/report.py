"""What a run found: as text for a person, and as JUnit XML for a build server."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Final, NamedTuple
from xml.etree import ElementTree

from engine.basics.text import printable
from engine.scenario.matching import describe_expectation, describe_record
from engine.scenario.player import Failure

_MOST_SHOWN: Final = 8
_NOT_XML: Final = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class Case(NamedTuple):
    title: str
    failures: list[str]
    named: bool = True  # or else it is what a file expects before its first case
    checked: bool = True  # false if it expects nothing, and so has not passed


class Outcome(NamedTuple):
    path: Path
    title: str
    summary: str
    failures: list[str]
    notes: Sequence[str] = ()  # such as the rows of a market file that were skipped
    cases: Sequence[Case] = ()  # if the file names any

    def __str__(self) -> str:
        verdict = "FAIL" if self.failures else "PASS"
        head = f"{verdict}  {self.path}: {self.title} ({self.summary})"
        failures = (line for failure in self.failures for line in failure.split("\n"))
        notes = (f"  note: {note}" for note in self.notes)
        return "\n".join(map(printable, [head, *notes, *failures]))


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
    if len(happened) > _MOST_SHOWN:
        lines.append(f"    and {len(happened) - _MOST_SHOWN} more records")
    lines += [
        f"    earlier, line {line}: {record['id'] or record['command']} was rejected, "
        f"{record['reason']}: {record['message']}"
        for line, record in failure.rejections[-_MOST_SHOWN:]
    ]
    return "\n".join(map(printable, lines))


def junit(outcomes: list[Outcome]) -> bytes:
    """An entry for each case, and for each file that names none."""
    entries = [
        (outcome, case, number)
        for outcome in outcomes
        for number, case in enumerate(outcome.cases or [Case(outcome.title, outcome.failures)])
    ]
    counts = {
        "tests": str(len(entries)),
        "failures": str(sum(bool(case.failures) for _, case, _ in entries)),
        "errors": "0",
    }
    if skipped := sum(not case.checked for _, case, _ in entries):
        counts["skipped"] = str(skipped)
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", {"name": "kitahama"} | counts)
    for outcome, (title, failures, _, checked), number in entries:
        names = {"classname": outcome.path.stem, "name": title, "file": str(outcome.path)}
        case = ElementTree.SubElement(
            suite, "testcase", {k: _NOT_XML.sub("?", v) for k, v in names.items()}
        )
        if failures:
            summary = f"expectations not met: {len(failures)}" if outcome.cases else outcome.summary
            failure = ElementTree.SubElement(case, "failure", message=summary)
            failure.text = _NOT_XML.sub("?", "\n".join(failures))
        if not checked:
            ElementTree.SubElement(case, "skipped", message="the case expects nothing")
        if outcome.notes and not number:
            notes = ElementTree.SubElement(case, "system-out")
            notes.text = _NOT_XML.sub("?", "\n".join(outcome.notes))
    ElementTree.indent(suites)
    written: bytes = ElementTree.tostring(suites, "utf-8", xml_declaration=True)
    return written
