"""What the shift's panel says before and after: the briefing and the debrief."""

from datetime import datetime
from itertools import groupby

from engine.basics.why import Source
from engine.training.marking.mistakes import Mistake
from engine.training.results.results import FULL_MARKS, Result
from engine.training.shifts.conversations import Request
from engine.training.shifts.sitting import Sitting
from terminal.look.words import say, tr
from terminal.panels.training.prose import cited, minutes_text, paragraph, toned, worded
from terminal.panels.training.reports import at_stake


def briefing_page(sitting: Sitting) -> str:
    shift = sitting.shift
    practice = (
        tr("Read back each order and change before you send it. Ask for what was left out."),
        tr("Use the customer account and its reference. With no condition named, a limit is GFD."),
        tr("Report a finished order within 75 seconds, unasked. Say no to what cannot be done."),
        tr("Tell the supervisor of an error, a slow line or an improper request."),
        tr("Nothing is rewound. Cancel an error, count it, tell, and trade out for the firm."),
    )
    keys = tr(
        "Alt+0 shows who is waiting. Alt+1 to Alt+5 open the replies, and a number sends one."
    )
    terms = tr(
        "{minutes} minutes. The pass mark is {mark}%. A wrong side, contract, size, account or "
        "customer fails the shift.",
        minutes=shift.minutes,
        mark=shift.pass_mark,
    )
    return (
        paragraph(toned(worded(shift.briefing)))
        + paragraph(toned(keys, "accent"))
        + paragraph(toned("\n".join(f"• {line}" for line in practice)))
        + paragraph(toned(terms, "dim"))
    )


def debrief_page(sitting: Sitting, result: Result) -> str:
    """What went wrong comes first. Each time is a link to that moment."""
    verdict = (tr("Passed."), "good") if result.passed else (tr("Not passed."), "bad")
    score = tr("{score}% in {time}.", score=result.score, time=minutes_text(result.seconds))
    page = paragraph(toned(*verdict, bold=True), toned(score, bold=True))
    if result.critical:
        page += paragraph(toned(tr("A critical error fails, whatever the score."), "warning"))
    if unreached := len(result.tasks) - len(sitting.requests):
        text = tr("Requests that had yet to come, and earn nothing: {count}.", count=unreached)
        page += paragraph(toned(text, "warning"))
    lost = sum(max(0, request.cost) for request in sitting.requests)
    page += paragraph(
        toned(tr("Errors and delays cost ¥{yen:,}.", yen=lost), bold=True),
        toned(tr("Click a time to replay it."), "dim"),
    )
    tasks = sorted(
        zip(enumerate(sitting.requests), result.tasks, strict=False),
        key=lambda pair: not (pair[0][1].findings or pair[0][1].cost),
    )
    for (number, request), task in tasks:
        tone = "bad" if request.findings else "good"
        page += "<hr>" + paragraph(
            _link(number, request.given),
            toned(f"{task.points}/{FULL_MARKS}", tone, bold=True),
            toned(f"{request.conversation.customer} {worded(request.say)}".strip()),
        )
        page += _findings(number, request)
        if reply := worded(sitting.right_reply(request)):
            page += paragraph(toned(tr("The reply to give:"), "accent", bold=True), toned(reply))
        if cost := worded(sitting.cost_text(request)):
            page += paragraph(toned(cost, "warning", bold=True))
        if request.findings and (lesson := worded(request.lesson)):
            page += paragraph(toned(lesson, "dim"), cited(request.source))
    return page


def _findings(number: int, request: Request) -> str:
    return "".join(
        paragraph(_link(number, time), _mistakes([finding.mistake for finding in together]))
        for time, together in groupby(request.findings, key=lambda finding: finding.time)
    )


def _mistakes(mistakes: list[Mistake]) -> str:
    return "<br>".join(map(_mistake, sorted(mistakes, key=lambda one: not one.critical)))


def _mistake(mistake: Mistake) -> str:
    spans = (
        toned(tr("Critical error."), "bad", bold=True) if mistake.critical else "",
        toned(say(mistake.why), "text" if mistake.critical else "bad"),
        at_stake(mistake) and toned(at_stake(mistake), bold=True),
        cited(Source(mistake.why.rule, mistake.why.mark)),
    )
    return " ".join(filter(None, spans))


def _link(number: int, time: datetime) -> str:
    return f'<a href="replay:{number}/{time.isoformat()}">{toned(f"{time:%H:%M:%S}", "accent")}</a>'
