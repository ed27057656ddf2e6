"""What a run found: as text for a person, and as JUnit XML for a build server."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Final, NamedTuple
from xml.etree import ElementTree

from engine.basics.text import printable
from engine.messages.fields import as_text
from engine.scenario.player import Failure
from engine.scenario.reading import Expect
from engine.views.records import Record

_MOST_SHOWN: Final = 8
_UNSHOWN: Final = ("event", "time", "step", "mark")
_NOT_XML: Final = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class Outcome(NamedTuple):
    path: Path
    title: str
    summary: str
    failures: list[str]
    notes: Sequence[str] = ()  # such as the rows of a market file that were skipped

    def __str__(self) -> str:
        verdict = "FAIL" if self.failures else "PASS"
        head = f"{verdict}  {self.path}: {self.title} ({self.summary})"
        failures = (line for failure in self.failures for line in failure.split("\n"))
        notes = (f"  note: {note}" for note in self.notes)
        return "\n".join(map(printable, [head, *notes, *failures]))


def describe_record(record: Record, also: tuple[str, ...] = ()) -> str:
    """`also` names fields to show even if they are empty."""
    shown = {k: v for k, v in record.items() if k in also or (k not in _UNSHOWN and v is not None)}
    return " ".join(
        [record["event"], *(f"{name}={as_text(value)}" for name, value in shown.items())]
    )


def describe_expectation(expect: Expect) -> str:
    wanted = describe_record({"event": expect.event} | expect.fields, tuple(expect.fields))
    return wanted if expect.present else f"no {wanted}"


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
    """One test case for each file."""
    counts = {
        "tests": str(len(outcomes)),
        "failures": str(sum(bool(o.failures) for o in outcomes)),
        "errors": "0",
    }
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", {"name": "kitahama"} | counts)
    for outcome in outcomes:
        names = {"classname": outcome.path.stem, "name": outcome.title, "file": str(outcome.path)}
        case = ElementTree.SubElement(
            suite, "testcase", {k: _NOT_XML.sub("?", v) for k, v in names.items()}
        )
        if outcome.failures:
            failure = ElementTree.SubElement(case, "failure", message=outcome.summary)
            failure.text = _NOT_XML.sub("?", "\n".join(outcome.failures))
        if outcome.notes:
            notes = ElementTree.SubElement(case, "system-out")
            notes.text = _NOT_XML.sub("?", "\n".join(outcome.notes))
    ElementTree.indent(suites)
    written: bytes = ElementTree.tostring(suites, "utf-8", xml_declaration=True)
    return written
