"""`kitahama verify`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from engine.basics.text import printable
from engine.training.drills.answers import summary_text
from engine.training.results.results import Result
from engine.training.shifts.running import findings_text
from engine.training.shifts.verifying import mark_again
from terminal.cli import console


def verify(options: Namespace) -> int:
    results = mark_again(path := options.file)
    for result in results:
        console.say("\n".join(map(printable, _lines(path, result))), sys.stdout)
    return 0 if all(result.passed and result.shipped for result in results) else 1


def _lines(path: Path, result: Result) -> Iterator[str]:
    terms = result.terms
    assert terms
    verdict = "PASS" if result.passed else "FAIL"
    yield f"{verdict}  {path}: {result.drill} at {terms.desk} ({summary_text(result)})"
    yield f"  fingerprint: {result.fingerprint}"
    yield f"  recorded by version {terms.version or 'unknown'}"
    if result.shipped:
        yield "  The lesson is a shipped one, unchanged."
    elif terms.shared:
        yield "  It was sat in a class, so it counts towards no certificate."
    else:
        yield "  The lesson is not one that this version ships unchanged, so it certifies nothing."
    if terms.sitter != "person":
        source = "the model operator" if terms.sitter == "model" else "a file of answers"
        yield f"  No person sat it: {source} did."
    elif not terms.drawn:
        yield "  The seed was chosen, so it counts towards no certificate."
    yield from (f"  {line}" for line in findings_text(result))
