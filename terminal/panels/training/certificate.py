"""A certificate of a pass, as a PDF."""

from collections.abc import Callable
from dataclasses import replace
from html import escape
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QFont, QPageLayout, QPageSize, QPdfWriter, QTextDocument
from PySide6.QtWidgets import QApplication, QWidget

from engine.basics.errors import InputError, message
from engine.basics.text import plain
from engine.basics.whole_file import written_whole
from engine.training.results import skills
from engine.training.results.results import FULL_MARKS, Result
from terminal.look.words import say, tr
from terminal.panels.training.prose import minutes_text, worded
from terminal.widgets.dialogs import ask_text, choose_file


def ask_certificate(
    parent: QWidget,
    result: Result,
    named: Callable[[str], str],
    done: Callable[[Path], object],
    name: str = "",
) -> None:
    """For a result without a name, one is asked for. `named` is told it, and gives it back as it
    is to be kept."""

    def save(trainee: str) -> None:
        def write(path: Path) -> None:
            write_certificate(path, replace(result, trainee=trainee))
            done(path)

        choose_file(parent, tr("Certificate"), ["PDF (*.pdf)"], write, "certificate.pdf")

    def take_name(typed: str) -> None:
        if not plain(typed):
            raise ValueError(message("needs a value"))
        save(named(typed))

    if result.trainee:
        save(result.trainee)
    else:
        ask_text(parent, tr("Certificate"), tr("Your name"), take_name, name)


def write_certificate(path: Path, result: Result) -> None:
    if not result.certifiable:
        raise InputError(tr("Only a pass earns a certificate."), path)
    if path.suffix.lower() != ".pdf":
        raise InputError(tr("cannot be written: the name should end in .pdf"), path)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(96)
    writer.setTitle(tr("Certificate of training"))
    writer.setCreator("Kitahama")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(20, 20, 20, 20), QPageLayout.Unit.Millimeter)
    document, font = QTextDocument(), QFont(QApplication.font())
    font.setPixelSize(13)  # whatever the screen's zoom
    document.setDefaultFont(font)
    document.documentLayout().setPaintDevice(writer)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    document.setHtml(_page(result))
    document.print_(writer)
    with written_whole(path) as file:
        file.write(bytes(buffer.data().data()))


def _line(
    text: str, size: int = 13, above: int = 6, bold: bool = False, align: str = "center"
) -> str:
    style = f"font-size:{size}px;margin:{above}px 0 0 0" + (";font-weight:bold" if bold else "")
    return f'<p align="{align}" style="{style}">{escape(text)}</p>'


def _page(result: Result) -> str:
    passed = {
        "drill": tr("has passed this drill, with no critical error"),
        "exam": tr("has passed this exam, with no critical error"),
        "shift": tr("has passed this shift, with no critical error"),
    }
    figures = tr(
        "{score}% against a pass mark of {mark}%, in {time}. {finished} JST, seed {seed}.",
        score=result.score,
        mark=result.pass_mark,
        time=minutes_text(result.seconds),
        finished=f"{result.finished:%Y-%m-%d %H:%M}",
        seed=result.seed,
    )
    tasks = "".join(
        f"<tr><td>{number}.</td><td width='100%'>{escape(worded(task.say))}</td>"
        f"<td align='right' style='white-space:nowrap'>{task.points} / {FULL_MARKS}</td></tr>"
        for number, task in enumerate(result.tasks, start=1)
    )
    tested = " / ".join(say(skills.SKILLS[skill]) for skill in skills.tested(result))
    parts = (
        _line("Kitahama", 16, 0),
        _line(tr("Certificate of training"), 30, 8, bold=True),
        _line(result.trainee, 26, 36, bold=True),
        _line(passed[result.kind], 14, 14),
        _line(worded(result.title), 19, 14, bold=True),
        _line(figures, above=12),
        _line(tr("This is not a qualification of Osaka Exchange (OSE)."), 14, 28, bold=True),
        _line(
            tr(
                "It records practice on an emulator, which OSE and JPX have not approved. It does "
                "not show that the holder may trade, and the program did not check who sat it."
            ),
            11,
        ),
        "<br><hr>",
        _line(tr("What was tested"), 15, 10, bold=True, align="left"),
        _line(tested, align="left") if tested else "",
        f"<table cellpadding='3' style='margin-top:8px;font-size:11px'>{tasks}</table>",
    )
    return f"<body style='color:#111'>{''.join(parts)}</body>"
