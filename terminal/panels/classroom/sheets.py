"""The class in columns, for the board and for the workbooks."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Final, NamedTuple, TypeAlias

from engine.classroom.debrief import HardTask
from engine.classroom.remote import ClassClient
from engine.classroom.server import Classroom
from engine.classroom.wire import ClassMessage, Report, ResultRow, SeatRow, TaskFault
from engine.files.export import ExportTable, write_workbook
from engine.messages.events import Event, parties
from engine.views.explain import explain, headline
from terminal.look.citations import cite
from terminal.look.words import later, say, title, tr
from terminal.panels.training.prose import worded
from terminal.widgets.table_model import Column, clock_text, signed_text

AnyClass: TypeAlias = Classroom | ClassClient

_LONGEST_NAME: Final = 18  # on the screen, so that no name pushes the figures off it
_CRITICAL: Final = {
    "caused_halt": later("halted a contract"),
    "missed_give_up": later("left a give-up unanswered"),
    "erroneous_order": later("erroneous order"),
}


class BoardRow(NamedTuple):
    seat: SeatRow
    attempts: list[ResultRow]  # at the latest lesson

    @property
    def critical(self) -> int:
        """What the host marks is in the class's market, and would be counted twice."""
        own = sum(row.report.critical for row in self.attempts if not row.marked)
        marked = sum(row.report.critical for row in self.attempts if row.marked)
        return own + max(marked, len(self.seat.critical))


def board_rows(taught: AnyClass) -> list[BoardRow]:
    """Those in trouble come first, and none moves with its profit."""
    latest = max((row.lesson.number for row in taught.results.values()), default=0)
    latest = taught.board.lesson.number if taught.board.lesson else latest
    attempts = [row for row in taught.results.values() if row.lesson.number == latest]
    rows = [BoardRow(s, [a for a in attempts if a.seat == s.seat]) for s in taught.board.seats]
    return sorted(rows, key=lambda row: -row.critical)


def short(name: str, most: int = _LONGEST_NAME) -> str:
    """A Japanese letter counts as two."""
    width = 0
    for place, letter in enumerate(name):
        if (width := width + (1 if letter.isascii() else 2)) > most:
            return f"{name[:place]}…"
    return name


def _state(seat: SeatRow) -> str:
    if not seat.connected:
        return tr("Away")
    return tr("Line cut") if seat.line_down else tr("Stopped") if seat.killed else tr("Connected")


def _conduct(row: BoardRow) -> str:
    counts = Counter(
        tr(_CRITICAL[code]) if code in _CRITICAL else title(code) for code in row.seat.critical
    )
    return ", ".join(f"{words} ×{count}" for words, count in counts.items())


def verdict(report: Report) -> str:
    if not report.is_final:
        return f"{min(report.done, 999)} / {min(report.tasks, 999)}"
    return f"{tr('Passed') if report.passed else tr('Not passed')} {report.score}%"


def verdict_tone(report: Report) -> str | None:
    return "good" if report.passed else "bad" if report.is_final else None


def _progress(row: BoardRow) -> str:
    if not row.attempts:
        return ""
    latest, count = verdict(row.attempts[-1].report), len(row.attempts)
    return tr("{result}, try {count}", result=latest, count=count) if count > 1 else latest


def _is_well(seat: SeatRow) -> bool:
    return seat.connected and not (seat.line_down or seat.killed)


# What can grow comes last.
SEAT_COLUMNS: Final[list[Column[BoardRow]]] = [
    Column("Trainee", lambda r: r.seat.name, 14, text=short),
    Column("Desk", lambda r: r.seat.desk, 10),
    Column(
        "Seat", lambda r: _state(r.seat), 10, tone=lambda r: "good" if _is_well(r.seat) else "bad"
    ),
    Column("Critical errors", lambda r: min(r.critical, 9999) or None, 4, True, lambda r: "bad"),
    Column(
        "Lesson",
        _progress,
        20,
        tone=lambda r: verdict_tone(r.attempts[-1].report) if r.attempts else None,
    ),
    Column("Refusals", lambda r: r.seat.refusals, 5, number=True),
    Column("Open orders", lambda r: r.seat.open_orders, 5, number=True),
    Column(
        "Firm's profit, ¥",
        lambda r: r.seat.profit,
        12,
        number=True,
        tone=lambda r: "bad" if r.seat.profit < 0 else None,
        text=signed_text,
    ),
    Column("Conduct", _conduct, 10, tone=lambda r: "bad", text=lambda text: short(text, 26)),
    Column("Position", lambda r: r.seat.positions, 18),
]
TASK_COLUMNS: Final[list[Column[HardTask]]] = [
    Column("Failed by", lambda task: len(task.failed), 4, number=True),
    Column("Critical errors", lambda task: task.critical or None, 4, True, lambda task: "bad"),
    Column("Task", lambda task: worded(task.about), 60, text=lambda text: short(text, 70)),
    Column("Trainees", lambda task: ", ".join(task.failed), 20),
]
FAULT_COLUMNS: Final[list[Column[TaskFault]]] = [
    Column("Time", lambda fault: fault.time, 8, text=clock_text),
    Column("Task", lambda fault: worded(fault.about), 20, text=lambda text: short(text, 22)),
    Column(
        "Finding",
        lambda f: say(f.why),
        30,
        tone=lambda f: "bad" if f.critical else None,
        text=lambda text: short(text, 46),
    ),
]


def addressees(sent: ClassMessage) -> str:
    if len(sent.to) > 3:
        return tr("{count} desks", count=len(sent.to))
    return ", ".join(desk or tr("Instructor") for desk in sent.to)


def writer(sent: ClassMessage) -> str:
    """With the desk, as anybody can type any name."""
    return f"{sent.by} {short(sent.name)}" if sent.by else tr("Instructor")


def export(path: Path, taught: AnyClass) -> None:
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
