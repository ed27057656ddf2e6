"""What the attempts at one lesson come to, for the class as a whole."""

from collections.abc import Iterable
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
    tasks: dict[int, dict[int, list[tuple[str, TaskFault]]]] = {}
    for row in attempts:
        for fault in (fault for fault in row.faults if fault.task):
            own = tasks.setdefault(fault.task, {}).setdefault(row.seat, [])
            own.append((row.name or row.desk, fault))
    found = [
        HardTask(
            task,
            next(iter(seats.values()))[0][1].about,
            [faults[0][0] for faults in seats.values()],
            sum(any(fault.critical for _, fault in faults) for faults in seats.values()),
        )
        for task, seats in tasks.items()
    ]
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
