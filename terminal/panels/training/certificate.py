"""The certificate, and the plainer record of one pass, as PDF files."""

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
from engine.training.results.certificate import PASSES, Candidacy, candidacy
from engine.training.results.results import FULL_MARKS, Result
from engine.training.shifts.talk import phrase_book
from terminal.look.words import say, tr
from terminal.panels.training.prose import minutes_text, worded
from terminal.panels.training.trainer import Trainer
from terminal.widgets.dialogs import ask_text, choose_file


def candidacy_of(trainer: Trainer) -> Candidacy:
    try:
        return candidacy(trainer.own_results(), trainer.results.read().results)
    except InputError:
        return Candidacy([], [])


def progress_text(standing: Candidacy) -> str:
    return tr(
        "Towards the certificate: {count} of {needed} passes in a row. A chosen seed or a changed "
        "lesson does not count.",
        count=min(len(standing.run), PASSES),
        needed=PASSES,
    )


def ask_certificate(parent: QWidget, trainer: Trainer, done: Callable[[Path], object]) -> None:
    """Results without a name become those of the name that is then given."""
    was_unnamed = not trainer.trainee

    def write(path: Path, name: str) -> None:
        write_certificate(path, name, candidacy_of(trainer))

    def named(typed: str) -> str:
        name = trainer.name_trainee(typed)
        if was_unnamed:
            trainer.results.claim(name)
        return name

    _ask(parent, tr("Certificate"), trainer.trainee, named, write, done)


def ask_record(
    parent: QWidget,
    result: Result,
    named: Callable[[str], str],
    done: Callable[[Path], object],
    name: str = "",
) -> None:
    """For a result without a name, one is asked for. `named` is told it, and gives it back as it
    is to be kept."""

    def write(path: Path, trainee: str) -> None:
        write_record(path, replace(result, trainee=trainee))

    _ask(parent, tr("Record of a pass"), result.trainee, named, write, done, name)


def _ask(
    parent: QWidget,
    heading: str,
    trainee: str,
    named: Callable[[str], str],
    write: Callable[[Path, str], None],
    done: Callable[[Path], object],
    suggested: str = "",
) -> None:
    def save(name: str) -> None:
        def chosen(path: Path) -> None:
            write(path, name)
            done(path)

        choose_file(parent, heading, ["PDF (*.pdf)"], chosen, f"{heading}.pdf")

    def take_name(typed: str) -> None:
        if not plain(typed):
            raise ValueError(message("needs a value"))
        save(named(typed))

    if trainee:
        save(trainee)
    else:
        ask_text(parent, heading, tr("Your name"), take_name, suggested)


def write_certificate(path: Path, trainee: str, standing: Candidacy) -> None:
    if not standing.is_earned:
        raise InputError(progress_text(standing), path)
    write_pdf(path, tr("Certificate of training"), certificate_page(trainee, standing))


def write_record(path: Path, result: Result) -> None:
    if not result.certifiable:
        raise InputError(tr("Only a pass has such a record."), path)
    write_pdf(path, tr("Record of a pass"), _record_page(result))


def write_pdf(path: Path, title: str, page: str) -> None:
    if path.suffix.lower() != ".pdf":
        raise InputError(tr("cannot be written: the name should end in .pdf"), path)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(96)
    writer.setTitle(title)
    writer.setCreator("Kitahama")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(20, 20, 20, 20), QPageLayout.Unit.Millimeter)
    document, font = QTextDocument(), QFont(QApplication.font())
    font.setPixelSize(13)  # whatever the screen's zoom
    document.setDefaultFont(font)
    document.documentLayout().setPaintDevice(writer)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    document.setHtml(f"<body style='color:#111'>{page}</body>")
    document.print_(writer)
    with written_whole(path) as file:
        file.write(bytes(buffer.data().data()))


def _line(
    text: str, size: int = 13, above: int = 6, bold: bool = False, align: str = "center"
) -> str:
    style = f"font-size:{size}px;margin:{above}px 0 0 0" + (";font-weight:bold" if bold else "")
    return f'<p align="{align}" style="{style}">{escape(text)}</p>'


def _record_page(result: Result) -> str:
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
        _line(tr("Record of a pass"), 30, 8, bold=True),
        _line(result.trainee, 26, 36, bold=True),
        _line(passed[result.kind], 14, 14),
        _line(worded(result.title), 19, 14, bold=True),
        _line(figures, above=12),
        _line(tr("This is one pass, and not the certificate."), above=12),
        _caveat(),
        "<br><hr>",
        _line(tr("What was tested"), 15, 10, bold=True, align="left"),
        _line(tested, align="left") if tested else "",
        f"<table cellpadding='3' style='margin-top:8px;font-size:11px'>{tasks}</table>",
    )
    return "".join(parts)


def _caveat() -> str:
    text = tr(
        "It records practice on an emulator, which OSE and JPX have not approved. It does "
        "not show that the holder may trade, and the program did not check who sat it."
    )
    heading = tr("This is not a qualification of Osaka Exchange (OSE).")
    return _line(heading, 14, 20, bold=True) + _line(text, 11)


def certificate_page(trainee: str, standing: Candidacy) -> str:
    claim = tr(
        "has passed the certifying shift {count} times in a row, on seeds that were drawn and new. "
        "Each time every customer got what they asked for, every error was told and closed, "
        "conduct was clean, and the shift was worked to its end.",
        count=len(standing.run),
    )
    limits = tr(
        "What this cannot prove: who was at the keyboard, that nobody helped, or that no attempt "
        "was made on another computer, under another name, or removed from this one. A "
        "fingerprint shows that a recording is the one marked here, and is no signature. To mark "
        "a recording again, run kitahama verify on its file in the sittings folder."
    )
    blank = "_" * 28
    parts = (
        _line("Kitahama", 16, 0),
        _line(tr("Certificate of training"), 30, 8, bold=True),
        _line(trainee, 26, 24, bold=True),
        _line(claim, 14, 14),
        _caveat(),
        _line(limits, 11),
        _line(f"{tr('Invigilator')} {blank}  {tr('Date')} {blank[:14]}", above=32),
        "<br><hr>",
        _line(tr("Every attempt: {count}", count=len(standing.attempts)), 15, 10, True, "left"),
        _line(
            tr("The yen lost include what it cost to close a colleague's error."),
            11,
            2,
            align="left",
        ),
        *(_attempt(one, one in standing.run) for one in standing.attempts),
    )
    return "".join(parts)


def _attempt(result: Result, counts: bool) -> str:
    verdict = tr("Passed.") if result.passed else tr("Not passed.")
    slips = [mistake for task in result.tasks for mistake in task.mistakes]
    notes = [f"{tr('Critical error.')} {say(harm.why)}" for harm in result.harms]
    if not (notes or slips):
        notes.append(tr("No findings."))
    if result.passed:
        notes += dict.fromkeys(say(slip.why) for slip in slips)
    elif slips:
        notes.append(tr("Slips: {count}.", count=len(slips)))
    for task in (task for task in result.tasks if task.declined):
        reason = phrase_book().get(f"decline.{task.declined}")
        why = worded(reason[0]) if reason else task.declined
        notes.append(tr("Declined: {request} ({reason})", request=worded(task.say), reason=why))
    version = result.terms.version if result.terms else ""
    lost = tr("Errors and delays cost ¥{yen:,}.", yen=result.lost)
    outcome = f"{verdict} {result.score}%", tr("Counts.") * counts, lost
    facts = (
        f"{result.finished:%Y-%m-%d %H:%M} JST",
        tr("seed {seed}", seed=result.seed),
        f"Kitahama {version}",
        result.fingerprint,
    )
    items = "".join(f"<li>{escape(note)}</li>" for note in notes)
    return (
        _line(" · ".join(filter(None, outcome)), 12, 12, bold=True, align="left")
        + _line(" · ".join(facts), 11, 2, align="left")
        + f"<ul style='font-size:10px;margin-top:2px;margin-bottom:0'>{items}</ul>"
    )
