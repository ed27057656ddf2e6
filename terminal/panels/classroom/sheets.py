"""The class in columns, for the board and for the workbook."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Final

from engine.classroom.wire import Board, Report, ResultRow, SeatRow
from engine.files.export import Table, write_workbook
from terminal.look.words import later, tr
from terminal.panels.classroom.lessons import title_of
from terminal.widgets.table_model import Column, signed_text

_CRITICAL: Final = {
    "wash_trade": later("traded with itself"),
    "caused_halt": later("halted a contract"),
    "missed_give_up": later("left a give-up unanswered"),
    "erroneous_order": later("erroneous order"),
}


def _state(seat: SeatRow) -> str:
    if not seat.connected:
        return tr("Away")
    return tr("Line cut") if seat.line_down else tr("Connected")


def _critical(seat: SeatRow) -> str:
    counts = [(tr(_CRITICAL.get(code, code)), n) for code, n in Counter(seat.critical).items()]
    if seat.report and seat.report.critical:
        counts.append((tr("in the lesson"), seat.report.critical))
    return ", ".join(f"{words} ×{count}" for words, count in counts)


def _verdict(report: Report) -> str:
    return tr("Passed") if report.passed else tr("Not passed")


def _progress(seat: SeatRow) -> str:
    if not (report := seat.report):
        return ""
    return (
        f"{_verdict(report)} {report.score}%"
        if report.is_final
        else f"{report.done} / {report.tasks}"
    )


SEAT_COLUMNS: Final[list[Column[SeatRow]]] = [
    Column("Trainee", lambda s: s.name, 14),
    Column("Desk", lambda s: s.desk, 11),
    Column("Seat", _state, 11, tone=lambda s: "good" if s.connected and not s.line_down else "bad"),
    Column("Position", lambda s: s.positions, 22),
    Column(
        "Profit, ¥",
        lambda s: s.profit,
        12,
        number=True,
        tone=lambda s: "bad" if s.profit < 0 else None,
        text=signed_text,
    ),
    Column("Open orders", lambda s: s.open_orders, 6, number=True),
    Column("Refusals", lambda s: s.refusals, 6, number=True),
    Column("Lesson", _progress, 14),
    Column("Critical errors", _critical, 24, tone=lambda s: "bad"),
]


def export(path: Path, board: Board) -> None:
    """Raises InputError."""
    title = cache(title_of)
    results: list[Column[ResultRow]] = [
        Column("Trainee", lambda r: r.name),
        Column("Desk", lambda r: r.desk),
        Column("Lesson", lambda r: title(r.lesson.name)),
        Column("Seed", lambda r: r.lesson.seed),
        Column("Score", lambda r: r.report.score),
        Column("Result", lambda r: _verdict(r.report)),
        Column("Mistakes", lambda r: r.report.mistakes),
        Column("Critical errors", lambda r: r.report.critical),
        Column("Seconds", lambda r: r.report.seconds),
    ]
    sheets = (
        _sheet(tr("Results"), results, board.results),
        _sheet(tr("Seats"), SEAT_COLUMNS, board.seats),
    )
    write_workbook(path, sheets)


def _sheet(name: str, columns: Sequence[Column[Any]], rows: Sequence[Any]) -> Table:
    cells = [[column.value(row) for column in columns] for row in rows]
    return Table(name, [tr(column.title) for column in columns], cells)
