"""What the shift's panel says before and after: the briefing and the debrief."""

from datetime import datetime
from html import escape
from itertools import groupby

from engine.basics.why import Source
from engine.training.marking.mistakes import Mistake
from engine.training.results.results import FULL_MARKS, Result, TaskResult
from engine.training.shifts.picture import ShiftPicture
from terminal.look.words import say, tr
from terminal.panels.training.prose import cited, minutes_text, paragraph, toned, worded
from terminal.panels.training.reports import at_stake


def briefing_page(picture: ShiftPicture) -> str:
    practice = (
        tr("Read back each order and change before you send it. Ask for what was left out."),
        tr("Use the customer account and its reference. With no condition named, a limit is GFD."),
        tr("Report a finished order within 75 seconds, unasked. Say no to what cannot be done."),
        tr("Tell the supervisor of an error, a slow line or an improper request."),
        tr("Deal promptly. If a customer says that it has lost by you, tell the supervisor."),
        tr("Nothing is rewound. Cancel an error, count it, tell, and trade out for the firm."),
    )
    keys = tr(
        "Alt+0 shows who is waiting. Alt+1 to Alt+5 open the replies, and a number sends one."
    )
    terms = tr(
        "{minutes} minutes. The pass mark is {mark}%. Whatever the score, every customer must get "
        "what they asked for, every error must be told and closed, conduct must be clean, and "
        "the shift must be worked to its end.",
        minutes=picture.minutes,
        mark=picture.pass_mark,
    )
    return (
        paragraph(toned(worded(picture.briefing)))
        + paragraph(toned(keys, "accent"))
        + paragraph(toned("\n".join(f"• {line}" for line in practice)))
        + paragraph(toned(terms, "dim"))
    )


def verdict_page(result: Result, progress: str = "") -> str:
    """`progress` is the trainee's, towards the certificate. Each time is a link to that moment."""
    verdict = (tr("Passed."), "good") if result.passed else (tr("Not passed."), "bad")
    score = tr("{score}% in {time}.", score=result.score, time=minutes_text(result.seconds))
    page = paragraph(toned(*verdict, bold=True), toned(score, bold=True))
    if result.critical:
        page += paragraph(toned(tr("A critical error fails, whatever the score."), "warning"))
    page += paragraph(progress and toned(progress, "accent"))
    if unreached := sum(not task.given for task in result.tasks):
        text = tr("Requests that had yet to come, and earn nothing: {count}.", count=unreached)
        page += paragraph(toned(text, "warning"))
    worse = tr(
        "Customers' market orders did ¥{yen:,} worse than the price on arrival.",
        yen=result.slippage,
    )
    better = tr(
        "Customers' market orders did ¥{yen:,} better than the price on arrival.",
        yen=-result.slippage,
    )
    page += paragraph(
        toned(tr("Errors and delays cost ¥{yen:,}.", yen=result.lost), bold=True),
        toned(worse if result.slippage > 0 else better) if result.slippage else "",
    )
    return page + _findings(result.harms, "")


def numbered(result: Result) -> list[tuple[int, TaskResult, datetime]]:
    """The requests that came, in order, each with its number and its time."""
    came = sorted(((t, t.given) for t in result.tasks if t.given), key=lambda pair: pair[1])
    return [(number, task, given) for number, (task, given) in enumerate(came, start=1)]


def task_tone(task: TaskResult) -> str:
    if not task.done or any(mistake.critical for mistake in task.mistakes):
        return "bad"
    return "warning" if task.mistakes or task.cost else "good"


def requests_page(result: Result) -> str:
    """What went wrong comes first."""
    requests = sorted(numbered(result), key=lambda request: task_tone(request[1]) == "good")
    return "<hr>".join(_task(*request) for request in requests)


def _task(number: int, task: TaskResult, given: datetime) -> str:
    page = paragraph(
        toned(f"{number}.", bold=True),
        _link(given, task.symbol),
        toned(f"{task.points}/{FULL_MARKS}", task_tone(task), bold=True),
        toned(worded(task.say)),
    )
    page += _findings(task.mistakes, task.symbol)
    if reply := worded(task.answer):
        page += paragraph(toned(tr("The reply to give:"), "accent", bold=True), toned(reply))
    if task.cost:
        lost = tr("It cost ¥{yen:,}.", yen=task.cost)
        gained = tr("It made ¥{yen:,}, by luck alone.", yen=-task.cost)
        page += paragraph(toned(lost if task.cost > 0 else gained, "warning", bold=True))
    if lesson := worded(task.working):
        page += paragraph(toned(lesson, "dim"), cited(task.source) if task.source else "")
    return page


def _findings(mistakes: list[Mistake], symbol: str) -> str:
    return "".join(
        paragraph(_link(time, symbol) if time else "", "<br>".join(map(_mistake, together)))
        for time, together in groupby(mistakes, key=lambda mistake: mistake.time)
    )


def _mistake(mistake: Mistake) -> str:
    spans = (
        toned(tr("Critical error."), "bad", bold=True) if mistake.critical else "",
        toned(say(mistake.why), "text" if mistake.critical else "bad"),
        at_stake(mistake) and toned(at_stake(mistake), bold=True),
        cited(Source(mistake.why.rule, mistake.why.mark)),
    )
    return " ".join(filter(None, spans))


def _link(time: datetime, symbol: str) -> str:
    shown = toned(f"{time:%H:%M:%S}", "accent")
    return f'<a href="replay:{time.isoformat()}/{escape(symbol)}">{shown}</a>'
