"""What earns the certificate: three passes in a row, at the top level."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from engine.training.results.results import Result

PASSES: Final = 3
TOP_PRESSURE: Final = 3


class Candidacy(NamedTuple):
    """One trainee's sittings at the top level."""

    attempts: list[Result]  # all of them, oldest first, passed or not
    run: list[Result]  # the latest passes in a row that count

    @property
    def is_earned(self) -> bool:
        return len(self.run) >= PASSES


def counts(result: Result, earlier: Sequence[Result]) -> bool:
    """A person sat an unchanged shipped lesson alone, on a seed that was drawn and is new."""
    if not (terms := result.terms) or terms.sitter != "person" or terms.shared:
        return False
    is_new = all((old.drill, old.seed) != (result.drill, result.seed) for old in earlier)
    return result.shipped and terms.drawn and is_new


def candidacy(own: Sequence[Result], everyones: Sequence[Result] = ()) -> Candidacy:
    """`own` are one trainee's results, oldest first. A seed that anyone has sat on this computer
    may have been seen. Practice on a chosen seed or a changed lesson is listed, and neither adds
    to a run nor ends it. Any other attempt that is not a pass ends it."""
    attempts = [one for one in own if one.terms and one.terms.pressure == TOP_PRESSURE]
    run: list[Result] = []
    for place, attempt in enumerate(attempts):
        others = [one for one in everyones if one.finished < attempt.finished]
        if counts(attempt, [*attempts[:place], *others]):
            run = [*run, attempt] if attempt.passed else []
    return Candidacy(attempts, run)
