"""What the attempts at one lesson come to, for the class as a whole."""

from collections import defaultdict
from collections.abc import Iterable
from statistics import mode
from typing import NamedTuple, get_args

from engine.classroom.wire import ResultRow, TaskFault, Worked
from engine.training.lessons import Text


class HardTask(NamedTuple):
    task: int
    about: Text
    failed: list[str]  # names
    critical: int  # of those people


def hardest_tasks(attempts: Iterable[ResultRow]) -> list[HardTask]:
    """The one that most people failed, in any attempt, comes first."""
    tasks: dict[int, dict[int, tuple[str, TaskFault]]] = defaultdict(dict)  # by task and seat
    for row in attempts:
        for fault in (fault for fault in row.faults if fault.task):
            if fault.critical or row.seat not in tasks[fault.task]:
                tasks[fault.task][row.seat] = row.name or row.desk, fault
    found = []
    for task, seats in tasks.items():
        names, faults = zip(*seats.values(), strict=True)
        # The words are the seats' own, so no one seat chooses them for the class.
        about = mode(fault.about for fault in faults)
        found.append(HardTask(task, about, [*names], sum(fault.critical for fault in faults)))
    return sorted(found, key=lambda hard: (-len(hard.failed), -hard.critical, hard.task))


def worked(row: ResultRow) -> Worked:
    report = row.report
    if row.marked:
        return row.worked
    if not (report.done or report.score or report.mistakes):
        return "nothing"
    return "whole" if report.is_final else "part"


def leaderboard(attempts: Iterable[ResultRow]) -> list[tuple[int, ResultRow]]:
    """Each seat's latest attempt with its place, which equals share.

    Work left undone risks no error, so whole attempts come first and idle ones last. Then comes
    safety: critical errors, in earlier attempts too. Then comes execution: the score, and the
    prices that the customers got. What the desk made or lost never counts.
    """
    latest: dict[int, ResultRow] = {}
    critical: dict[int, int] = {}
    for row in attempts:
        latest[row.seat] = row
        critical[row.seat] = critical.get(row.seat, 0) + row.report.critical

    def standing(row: ResultRow) -> tuple[int, ...]:
        report = row.report
        work = report.done - report.mistakes if report.score is None else report.score
        execution = not report.passed, not report.is_final, -work, row.slippage
        return get_args(Worked).index(worked(row)), critical[row.seat], *execution

    ranked = sorted(latest.values(), key=standing)
    standings = list(map(standing, ranked))
    return [(standings.index(standing(row)) + 1, row) for row in ranked]
