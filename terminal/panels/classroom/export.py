"""The class's results as a workbook: the instructor's, and the one that a seat takes home."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from engine.classroom.remote import ClassClient
from engine.classroom.wire import ClassMessage, Report, ResultRow
from engine.files.export import ExportTable, write_workbook
from engine.messages.events import Event, parties
from engine.views.explain import explain, headline
from terminal.look.citations import cite
from terminal.look.words import say, tr
from terminal.panels.classroom.sheets import (
    FAULT_COLUMNS,
    SEAT_COLUMNS,
    AnyClass,
    board_rows,
    writer,
)
from terminal.panels.training.prose import worded
from terminal.widgets.table_model import Column


def export_all(path: Path, taught: AnyClass) -> None:
    """Raises InputError."""
    seats = _sheet(tr("Seats"), SEAT_COLUMNS, board_rows(taught))
    results, *others = _common_sheets(taught)
    write_workbook(path, [results, seats, *others])


def export_own(path: Path, client: ClassClient) -> None:
    """What a seat takes home. Raises InputError."""
    desk = client.state.desk
    columns: list[Column[Event]] = [
        Column("Time", lambda event: event.time),
        Column("What happened", lambda event: say(headline(event, desk))),
        Column("Why", lambda event: say(explain(event))),
        Column("Rule", lambda event: cite(explain(event).rule)),
    ]
    own = [event for event in client.history if desk in parties(event)]
    write_workbook(path, [*_common_sheets(client), _sheet(tr("Dealing"), columns, own)])


def _common_sheets(taught: AnyClass) -> list[ExportTable]:
    rows = list(taught.results.values())
    tries, seen = dict[int, int](), Counter[tuple[int, int]]()
    for row in rows:
        seen[key := (row.seat, row.lesson.number)] += 1
        tries[id(row)] = seen[key]
    who: list[Column[ResultRow]] = [
        Column("Trainee", lambda r: r.name),
        Column("Desk", lambda r: r.desk),
        Column("Lesson", lambda r: worded(r.lesson.title) or r.lesson.name),
    ]
    results: list[Column[ResultRow]] = [
        *who,
        Column("Seed", lambda r: None if r.marked else r.lesson.seed),
        Column("Score", lambda r: r.report.score),
        Column("Result", lambda r: _outcome(r.report)),
        Column("Mistakes", lambda r: r.report.mistakes),
        Column("Critical errors", lambda r: r.report.critical),
        Column("Seconds", lambda r: r.report.seconds),
        Column("Try", lambda r: tries[id(r)]),
        Column("Marked by", lambda r: tr("The host") if r.marked else tr("The seat itself")),
    ]
    faults: list[Column[Any]] = [*who, results[-2], *FAULT_COLUMNS]
    faults.append(Column("Critical", lambda fault: fault.critical))
    found = [
        [column.value(row if column in results else fault) for column in faults]
        for row in rows
        for fault in row.faults
    ]
    messages: list[Column[ClassMessage]] = [
        Column("Time", lambda sent: sent.time),
        Column("From", writer),
        Column("To", lambda sent: ", ".join(desk or tr("Instructor") for desk in sent.to)),
        Column("Message", lambda sent: sent.text),
    ]
    return [
        _sheet(tr("Results"), results, rows),
        ExportTable(tr("Findings"), [tr(column.title) for column in faults], found),
        _sheet(tr("Messages"), messages, list(taught.messages.values())),
    ]


def _outcome(report: Report) -> str:
    if not report.is_final:
        return tr("Not finished")
    return tr("Passed") if report.passed else tr("Not passed")


def _sheet(name: str, columns: Sequence[Column[Any]], rows: Sequence[Any]) -> ExportTable:
    cells = [[column.value(row) for column in columns] for row in rows]
    return ExportTable(name, [tr(column.title) for column in columns], cells)
