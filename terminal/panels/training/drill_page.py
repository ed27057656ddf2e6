"""What the drill panel says: the briefing, the task with its feedback, and the result."""

from engine.basics.why import Source
from engine.gateway import Simulation
from engine.messages.commands import COMMAND_NAMES, Command, JnetCross, JnetOrder, NewOrder
from engine.messages.fields import to_text
from engine.scenario.reading import Do
from engine.training.attempt import Attempt
from engine.training.lessons import Book, Task
from engine.training.marking import Marker
from engine.training.mistakes import Mistake
from engine.training.results import Result
from engine.training.stage import quotes_of
from terminal.look.theme import colour
from terminal.look.words import field_title, language, priced, say, title, tr, word
from terminal.panels.training.prose import (
    cited,
    minutes_text,
    paragraph,
    toned,
    trainee_text,
    worded,
)
from terminal.panels.training.reports import shortfall
from terminal.widgets.table_model import cell_text


def briefing_page(attempt: Attempt, trainee: str) -> str:
    drill = attempt.drill
    terms = tr(
        "{trainee} at the desk of {desk}. The pass mark is {mark}%.",
        trainee=trainee_text(trainee),
        desk=drill.desk,
        mark=drill.pass_mark,
    )
    return paragraph(toned(worded(drill.briefing))) + paragraph(toned(terms, "dim"))


def task_page(attempt: Attempt) -> str:
    task, status = attempt.task, attempt.status
    page = paragraph(toned(worded(task.say), bold=status == "working"))
    if task.question and task.question.paper:
        page += _paper(task.question.paper, attempt.stage.simulation)
    if status in ("working", "wrong"):
        for hint in attempt.hints:
            page += paragraph(toned(tr("Hint:"), "accent", bold=True), toned(worded(hint)))
    if status == "working":
        return page + (_progress(attempt.marker) if attempt.marker else "")
    if status == "wrong":
        page += _mistake(tr("Not right."), attempt.result.mistakes[-1])
        note = tr("The next task starts from the model answers, in place of your orders so far.")
        goes_on = attempt.is_exam and attempt.place + 1 < len(attempt.drill.tasks)
        return page + paragraph(toned(note, "dim")) if goes_on else page
    if status == "shown":
        page += paragraph(toned(tr("Model answer:"), "accent", bold=True), toned(_answer(task)))
    verdict = toned(tr("Right."), "good", bold=True) if status == "right" else ""
    lesson = worded(task.lesson)
    return page + paragraph(verdict, lesson and toned(lesson), lesson and cited(task.source))


def result_page(result: Result) -> str:
    verdict = (tr("Passed."), "good") if result.passed else (tr("Not passed."), "bad")
    score = tr("{score}% in {time}.", score=result.score, time=minutes_text(result.seconds))
    page = paragraph(toned(*verdict, bold=True), toned(score, bold=True))
    for number, task in enumerate(result.tasks, start=1):
        heading = tr("Task {number}:", number=number)
        page += "".join(_mistake(heading, mistake) for mistake in task.mistakes)
        if remark := shortfall(task):
            page += paragraph(toned(heading, "bad", bold=True), toned(remark))
    return page


def _mistake(heading: str, mistake: Mistake) -> str:
    why = mistake.why
    return paragraph(
        toned(heading, "bad", bold=True), toned(say(why)), cited(Source(why.rule, why.mark))
    )


def _progress(marker: Marker) -> str:
    """Says that a first slice was seen, and not how many lots are right."""
    return paragraph(toned(tr("Not finished yet."), "dim")) if marker.begun else ""


def _answer(task: Task) -> str:
    if question := task.question:
        choices = question.choices
        return worded(choices[int(question.answer) - 1]) if choices else question.answer
    return "\n".join(_command(step.command) for step in task.answer if isinstance(step, Do))


def _field(name: str) -> str:
    return field_title(name) if language() == "ja" else word(name)


def _command(command: Command) -> str:
    unsaid = ("by", "id") if isinstance(command, NewOrder | JnetOrder | JnetCross) else ("by",)
    fields = (
        f"{_field(name)} {word(value) if name != 'id' and value.islower() else value}"
        for name, value in to_text(command).items()
        if name not in unsaid and not value.startswith("auto-")
    )
    return f"{title(COMMAND_NAMES[type(command)])}: {', '.join(fields)}"


def _paper(book: Book, simulation: Simulation) -> str:
    quotes = quotes_of(book, simulation.market)
    product = simulation.market.rules.products.get(book.symbol.partition("-")[0])
    lots = {(quote.side, quote.price): quote.qty for quote in quotes}
    prices = sorted({quote.price for quote in quotes}, key=lambda p: (p is None, p), reverse=True)
    rows = [(title("sell"), tr("Price"), title("buy"))] + [
        (
            cell_text(lots.get(("sell", price))),
            title("market") if price is None else cell_text(priced(product, price)),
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
