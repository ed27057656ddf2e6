"""What the drill panel says: the briefing, the task with its feedback, and the debrief."""

from collections.abc import Sequence

from engine.basics.prices import grouped, places
from engine.basics.why import Source
from engine.training.drills.attempt import Attempt
from engine.training.lessons import StagedOrder
from engine.training.marking.mistakes import Mistake
from engine.training.marking.tasks import Marker
from engine.training.results import skills
from engine.training.results.results import Result, TaskResult
from terminal.look.theme import colour
from terminal.look.words import say, title, tr
from terminal.panels.training.prose import (
    cited,
    minutes_text,
    paragraph,
    toned,
    trainee_text,
    worded,
)
from terminal.panels.training.reports import at_stake, model_answer, shortfall
from terminal.widgets.table_model import cell_text


def briefing_page(attempt: Attempt, trainee: str, is_rerun: bool = False) -> str:
    drill = attempt.drill
    terms = tr(
        "{trainee} at the desk of {desk}. The pass mark is {mark}%, with no critical error: no "
        "wrong side, contract, size, account or customer, and no improper conduct.",
        trainee=trainee_text(trainee),
        desk=drill.desk,
        mark=drill.pass_mark,
    )
    rerun = tr("The figures are fresh. After your critical error, this run must be clean.")
    page = paragraph(toned(worded(drill.briefing))) + paragraph(toned(terms, "dim"))
    return page + (paragraph(toned(rerun, "warning")) if is_rerun else "")


def task_page(attempt: Attempt, cue: str = "") -> str:
    task, status, result = attempt.task, attempt.status, attempt.result
    page = paragraph(toned(worded(task.say), bold=status == "working"))
    if task.question and task.question.paper:
        page += _paper(attempt.paper)
    if status == "working":
        for hint in attempt.hints:
            page += _headed(tr("Hint:"), worded(hint))
        return page + (_progress(attempt.marker) if attempt.marker else "")
    if status == "showing":
        return (
            page + _headed(tr("Model answer:"), model_answer(result)) + _headed("▶", cue, "warning")
        )
    if status in ("wrong", "told"):
        page += _wrong_choice(result) or _mistakes(attempt.faults)
    if status == "wrong":
        hints = "".join(_headed(tr("Hint:"), worded(hint)) for hint in attempt.hints)
        return page + _working(result) + hints + _consequence(attempt)
    if status == "shown" or (status == "told" and task.question and task.question.choices):
        page += _headed(tr("Model answer:"), model_answer(result))
    if status != "right" and result.working != task.lesson:
        page += _working(result)
    verdict = toned(tr("Right."), "good", bold=True) if status == "right" else ""
    lesson = worded(task.lesson)
    return page + paragraph(verdict, lesson and toned(lesson), lesson and cited(task.source))


def _consequence(attempt: Attempt) -> str:
    page = ""
    if any(fault.critical for fault in attempt.faults):
        text = (
            tr("This reached the market, so the exam is failed. You may go on for practice.")
            if attempt.is_exam
            else tr(
                "This reached the market. To pass, you now need a clean run with fresh figures."
            )
        )
        page += paragraph(toned(text, "warning"))
    if attempt.is_exam and attempt.place + 1 < len(attempt.drill.tasks):
        note = tr("The next task starts from the model answers, in place of your orders so far.")
        page += paragraph(toned(note, "dim"))
    return page


def result_page(result: Result, standings: Sequence[skills.Standing] = ()) -> str:
    """`standings` are the trainee's over all results, the weakest first."""
    verdict = (tr("Passed."), "good") if result.passed else (tr("Not passed."), "bad")
    score = tr("{score}% in {time}.", score=result.score, time=minutes_text(result.seconds))
    page = paragraph(toned(*verdict, bold=True), toned(score, bold=True))
    if result.critical:
        text = (
            tr("After a critical error, a pass needs a clean run with fresh figures.")
            if result.kind == "drill"
            else tr("A critical error fails, whatever the score.")
        )
        page += paragraph(toned(text, "warning"))
    for heading, tone, ranked in (
        (tr("Strengths:"), "good", [one for one in reversed(standings) if one.is_strong]),
        (tr("Weak points:"), "bad", [one for one in standings if one.is_weak]),
    ):
        names = [say(skills.SKILLS[one.skill]) for one in ranked]
        page += _headed(heading, " / ".join(names[:3]), tone)
    for number, task in enumerate(result.tasks, start=1):
        if task.mistakes or shortfall(task):
            page += _debrief(number, task)
    return page


def _debrief(number: int, task: TaskResult) -> str:
    page = "<hr>" + _headed(tr("Task {number}:", number=number), worded(task.say), "text")
    page += _paper(task.paper) + (_wrong_choice(task) or _mistakes(task.mistakes))
    if remark := shortfall(task):
        page += paragraph(toned(remark, "bad"))
    return page + _headed(tr("Model answer:"), model_answer(task)) + _working(task)


def _headed(heading: str, text: str, tone: str = "accent") -> str:
    return paragraph(toned(heading, tone, bold=True), toned(text)) if text else ""


def _working(task: TaskResult) -> str:
    return _headed(tr("The working:"), worded(task.working))


def _wrong_choice(task: TaskResult) -> str:
    chosen = worded(task.chosen)
    return _headed(tr("Not right."), chosen and tr("You chose: {text}", text=chosen), "bad")


def _mistakes(mistakes: list[Mistake]) -> str:
    """The worst first. An order's value is said once, however much is wrong with it."""
    page, said = "", set()
    for mistake in worst_first(mistakes):
        page += _mistake(mistake, "" if mistake.yen in said else at_stake(mistake))
        said.add(mistake.yen)
    return page


def worst_first(mistakes: list[Mistake]) -> list[Mistake]:
    return sorted(mistakes, key=lambda mistake: not mistake.critical)


def _mistake(mistake: Mistake, stake: str) -> str:
    why = mistake.why
    return paragraph(
        toned(tr("Critical error.") if mistake.critical else tr("Not right."), "bad", bold=True),
        toned(say(why)),
        stake and toned(stake, bold=True),
        cited(Source(why.rule, why.mark)),
    )


def _progress(marker: Marker) -> str:
    """Says that a first slice was seen, and not how many lots are right."""
    return paragraph(toned(tr("Not finished yet."), "dim")) if marker.begun else ""


def _paper(quotes: list[StagedOrder]) -> str:
    if not quotes:
        return ""
    lots = {(quote.side, quote.price): quote.qty for quote in quotes}
    prices = sorted({quote.price for quote in quotes}, key=lambda p: (p is None, p), reverse=True)
    decimals = max((places(price) for price in prices if price is not None), default=0)
    rows = [(title("sell"), tr("Price"), title("buy"))] + [
        (
            cell_text(lots.get(("sell", price))),
            title("market") if price is None else grouped(price, decimals),
            cell_text(lots.get(("buy", price))),
        )
        for price in prices
    ]
    body = "".join(
        f'<tr><td align="right">{toned(sell, "sell")}</td>'
        f'<td align="center" bgcolor="{colour("raised").name()}">{toned(price)}</td>'
        f"<td>{toned(buy, 'buy')}</td></tr>"
        for sell, price, buy in rows
    )
    cells = "<style>td {padding: 0 12px}</style>"
    return f'{cells}<table cellspacing="0" style="margin:7px 60px">{body}</table>'
