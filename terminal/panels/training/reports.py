"""Results for the instructor: a page to read or print, or a table to work on."""

from collections.abc import Callable, Iterable, Iterator
from html import escape
from pathlib import Path
from typing import Final

from PySide6.QtWidgets import QFileDialog, QWidget

from engine.basics.errors import InputError
from engine.basics.whole_file import written_whole
from engine.files.export import write_table
from engine.training.marking.mistakes import Mistake
from engine.training.results.results import Result, TaskResult
from engine.views.limits import DESK_CONTROL
from terminal.look.citations import cite
from terminal.look.words import language, later, say, title, tr
from terminal.panels.training.prose import minutes_text, trainee_text, worded
from terminal.widgets.dialogs import choose_file

_OF_RESULT: Final = (
    later("Trainee"),
    later("Drill"),
    later("Finished"),
    later("Seed"),
    later("Score"),
    later("Passed"),
    later("Seconds"),
)
_OF_TASK: Final = (
    later("Task"),
    later("Instruction"),
    later("Points"),
    later("Hints"),
    later("Mistake"),
    later("Rule"),
    later("Critical"),
    later("At stake, ¥"),
    later("Model answer"),
)
_STYLE: Final = (
    "body{font:14px/1.45 sans-serif;max-width:70em;margin:2em auto;padding:0 1em}"
    "table{border-collapse:collapse;width:100%}h2{margin:2em 0 0}"
    "th,td{border-bottom:1px solid #ccc;padding:4px 8px;text-align:left;vertical-align:top}"
)


def ask_export(
    parent: QWidget, results: list[Result], done: Callable[[Path], object]
) -> QFileDialog:
    filters = ["HTML (*.html)", "CSV (*.csv)", "Excel (*.xlsx)"]

    def write(path: Path) -> None:
        export(path, results)
        done(path)

    return choose_file(parent, tr("Export"), filters, write, "results.html")


def export(path: Path, results: list[Result]) -> None:
    if path.suffix.lower() in (".html", ".htm"):
        with written_whole(path) as file:
            file.write(_html(results).encode())
        return
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(tr("cannot be written: the name should end in .html, .csv or .xlsx"), path)
    rows = ([*_summary(result), *line] for result in results for line in _lines(result))
    write_table(path, [tr(heading) for heading in _OF_RESULT + _OF_TASK], rows)


def shortfall(task: TaskResult) -> str:
    """Why a task has no points, unless its mistakes say so."""
    if task.shown:
        return tr("The model answer was shown, which earns no points.")
    return "" if task.done or task.mistakes else tr("Not done.")


def at_stake(mistake: Mistake) -> str:
    return tr("At stake: ¥{yen:,}.", yen=mistake.yen) if mistake.yen else ""


def model_answer(task: TaskResult) -> str:
    """Of a task that went wrong or was shown."""
    return worded(task.answer) or ("" if language() == "ja" else " ").join(map(say, task.model))


def _summary(r: Result) -> list[object]:
    who = trainee_text(r.trainee)
    return [who, worded(r.title), r.finished, r.seed, r.score, r.passed, r.seconds]


def _lines(result: Result) -> Iterator[list[object]]:
    """A line for each mistake, and one for a task that had none. A shift's harms come first."""
    for harm in result.harms:
        yield ["", tr("The shift as a whole"), "", "", *_fault(harm), ""]
    for number, task in enumerate(result.tasks, start=1):
        faults = [_fault(mistake) for mistake in task.mistakes]
        if (remark := shortfall(task)) or not faults:
            faults.append((remark, "", "", ""))
        model = f"{model_answer(task)} {worded(task.working)}".strip()
        for fault in faults:
            yield [number, worded(task.say), task.points, task.hints, *fault, model]


def _fault(mistake: Mistake) -> tuple[object, ...]:
    why = mistake.why
    source = why.rule and f"{cite(why.rule)} ({title(why.mark)})"
    if why.rule == DESK_CONTROL.cite:  # The firm's own, and no guess at a rule of OSE's.
        source = tr("Desk control")
    return say(why), source, tr("Critical") if mistake.critical else "", mistake.yen or ""


def _html(results: list[Result]) -> str:
    heading = escape(tr("Kitahama: drill results"))
    return (
        f'<!doctype html>\n<html lang="{language()}"><meta charset="utf-8"><title>{heading}</title>'
        f"<style>{_STYLE}</style>\n<h1>{heading}</h1>\n{''.join(map(_section, results))}</html>\n"
    )


def _section(result: Result) -> str:
    summary = (
        tr("Passed.") if result.passed else tr("Not passed."),
        tr("{score}% in {time}.", score=result.score, time=minutes_text(result.seconds)),
        f"{result.finished:%Y-%m-%d %H:%M} JST,",
        tr("seed {seed}", seed=result.seed),
    )
    rows = [_row("th", map(tr, _OF_TASK)), *(_row("td", line) for line in _lines(result))]
    return (
        f"<h2>{escape(trainee_text(result.trainee))}: {escape(worded(result.title))}</h2>\n"
        f"<p>{escape(' '.join(summary))}</p>\n<table>\n{''.join(rows)}</table>\n"
    )


def _row(tag: str, cells: Iterable[object]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in cells) + "</tr>\n"
