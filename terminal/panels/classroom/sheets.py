"""The class in columns, for the board and for the workbooks."""

from collections import Counter
from collections.abc import Callable
from typing import Final, NamedTuple, TypeAlias

from engine.classroom.debrief import HardTask
from engine.classroom.remote import ClassClient
from engine.classroom.server import Classroom
from engine.classroom.wire import ClassMessage, Report, ResultRow, SeatRow, TaskFault
from terminal.look.words import later, say, title, tr
from terminal.panels.training.prose import worded
from terminal.widgets.table_model import Column, clock_text, signed_text

AnyClass: TypeAlias = Classroom | ClassClient

_LONGEST_NAME: Final = 18  # on the screen, so that no name pushes the figures off it
_CRITICAL: Final = {
    "caused_halt": later("halted a contract"),
    "moved_price": later("moved a price"),
    "missed_give_up": later("left a give-up unanswered"),
    "erroneous_order": later("erroneous order"),
}


class BoardRow(NamedTuple):
    seat: SeatRow
    attempts: list[ResultRow]  # at the latest lesson
    is_aside: bool  # at a lesson, so that its desk's figures are not what it is doing

    @property
    def critical(self) -> int:
        """What the host marks is in the class's market, and would be counted twice."""
        own = sum(row.report.critical for row in self.attempts if not row.marked)
        marked = sum(row.report.critical for row in self.attempts if row.marked)
        return own + max(marked, len(self.seat.critical))


def board_rows(taught: AnyClass) -> list[BoardRow]:
    """Those in trouble come first, and none moves with its profit."""
    lesson, results = taught.board.lesson, taught.results.values()
    latest = lesson.number if lesson else max((row.lesson.number for row in results), default=0)
    attempts = [row for row in results if row.lesson.number == latest]
    rows = [
        BoardRow(
            seat,
            [attempt for attempt in attempts if attempt.seat == seat.seat],
            bool(lesson and lesson.takes_aside(seat.seat)),
        )
        for seat in taught.board.seats
    ]
    return sorted(rows, key=lambda row: -row.critical)


def short(name: str, most: int = _LONGEST_NAME) -> str:
    """A Japanese letter counts as two."""
    width = 0
    for place, letter in enumerate(name):
        if (width := width + (1 if letter.isascii() else 2)) > most:
            return f"{name[:place]}…"
    return name


def _state(row: BoardRow) -> str:
    if not (seat := row.seat).connected:
        return tr("Away")
    if row.is_aside:
        return tr("In a lesson")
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


def _of_desk(figure: str) -> Callable[[BoardRow], object]:
    return lambda row: None if row.is_aside else getattr(row.seat, figure)


def _is_well(seat: SeatRow) -> bool:
    return seat.connected and not (seat.line_down or seat.killed)


# What can grow comes last.
SEAT_COLUMNS: Final[list[Column[BoardRow]]] = [
    Column("Trainee", lambda r: r.seat.name, 14, text=short),
    Column("Desk", lambda r: r.seat.desk, 10),
    Column("Seat", _state, 10, tone=lambda r: "good" if _is_well(r.seat) else "bad"),
    Column("Critical errors", lambda r: min(r.critical, 9999) or None, 4, True, lambda r: "bad"),
    Column(
        "Lesson",
        _progress,
        20,
        tone=lambda r: verdict_tone(r.attempts[-1].report) if r.attempts else None,
    ),
    Column("Refusals", _of_desk("refusals"), 5, number=True),
    Column("Open orders", _of_desk("open_orders"), 5, number=True),
    Column(
        "Firm's profit, ¥",
        _of_desk("profit"),
        12,
        number=True,
        tone=lambda r: "bad" if r.seat.profit < 0 else None,
        text=signed_text,
    ),
    Column("Conduct", _conduct, 10, tone=lambda r: "bad", text=lambda text: short(text, 26)),
    Column("Position", _of_desk("positions"), 18),
]
TASK_COLUMNS: Final[list[Column[HardTask]]] = [
    Column("Failed by", lambda task: len(task.failed), 4, number=True),
    Column("Critical errors", lambda task: task.critical or None, 4, True, lambda task: "bad"),
    Column("Task", lambda task: worded(task.about), 60, text=lambda text: short(text, 90)),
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
        text=lambda text: short(text, 62),
    ),
]


def addressees(sent: ClassMessage) -> str:
    if len(sent.to) > 3:
        return tr("{count} desks", count=len(sent.to))
    return ", ".join(desk or tr("Instructor") for desk in sent.to)


def writer(sent: ClassMessage) -> str:
    """With the desk, as anybody can type any name."""
    return f"{sent.by} {short(sent.name)}" if sent.by else tr("Instructor")


def names_of(seats: list[SeatRow]) -> str:
    return ", ".join(short(seat.name) or seat.desk for seat in seats)
