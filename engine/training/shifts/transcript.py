"""A desk's shift in words: the chat so far, and the judge's result as the lesson would put it."""

from dataclasses import replace
from datetime import datetime

from engine.messages.commands import ChatMessage, Say
from engine.simulation.simulation import Entry
from engine.training.lessons import Text
from engine.training.results.certificate import TOP_PRESSURE
from engine.training.results.results import Result, TaskResult
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.duties import Request
from engine.training.shifts.judge import Judge
from engine.training.shifts.offers import PreparedReplies
from engine.training.shifts.picture import ChatLine, Conversation, ShiftPicture, ShiftStatus
from engine.training.shifts.script import Beat, Shift
from engine.training.shifts.talk import Talk


class Transcript:
    def __init__(self, shift: Shift, judge: Judge) -> None:
        self.shift, self.judge = shift, judge
        self.talk = Talk(judge.market.rules, shift.seed)
        self.lines: dict[str, list[ChatLine]] = {"": []}  # by conversation
        self.words: dict[Request, tuple[Text, Beat | None]] = {}  # in which each was asked
        self._offers = PreparedReplies(judge.duties, shift.seed)
        self._picture: tuple[int, ShiftPicture] | None = None

    def hear(self, entry: Entry) -> None:
        command, desk = entry.command, self.shift.desk
        if type(command) is ChatMessage and command.desk == desk:
            line = ChatLine(entry.time, "them", Text(command.en, command.ja))
            self.lines.setdefault(command.to, []).append(
                line._replace(by="colleague") if command.colleague else line
            )
        elif type(command) is Say and command.by == desk and self.judge.terms:
            lines = self.lines.get("" if command.say == "tell" else command.to, [])
            lines.append(ChatLine(entry.time, "you", self._offers.words(command)))

    def picture(self, status: ShiftStatus, to_come: int) -> ShiftPicture:
        """The same object until something happens to the desk."""
        judge, shift = self.judge, self.shift
        if self._picture and self._picture[0] == judge.heard:
            return self._picture[1]
        typed, working = shift.pressure == TOP_PRESSURE, status == "working"
        handovers = self._offers.handovers() if judge.duties.open("handover") else ()
        lines, title = tuple(self.lines[""]), self.talk.say("supervisor")
        conversations = [Conversation("", "", title, lines, self._waits_until(None), handovers)]
        for name, order in judge.ledger.orders.items():
            customer, lines = order.asked.customer, tuple(self.lines.get(name, ()))
            offers = self._offers.of(order) if working and not typed else ()
            title, due = shift.customers[customer], self._waits_until(order)
            conversations.append(
                Conversation(name, customer, title, lines, due, offers, bool(order.asked.trigger))
            )
        result = self.outcome(to_come) if judge.ended else None
        picture = ShiftPicture(
            shift.title, shift.briefing, shift.desk, shift.contract, shift.seed, shift.minutes,
            shift.pass_mark, shift.ends, status, typed, tuple(conversations),
            self._offers.common() if working else (), result,
        )  # fmt: skip
        self._picture = judge.heard, picture
        return picture

    def _waits_until(self, order: CustomerOrder | None) -> datetime | None:
        """It does not say whether an order that was sent was right, nor point at anything that
        the trainee has to notice."""

        def is_waiting(request: Request) -> bool:
            is_under_way = request.acted_on and order and order.read_back and not order.asked.work
            return bool(request.late or request.decline or not (request.unspoken or is_under_way))

        waiting = (r.due for r in self.judge.duties.open() if r.order is order and is_waiting(r))
        return min(waiting, default=None)

    def outcome(self, to_come: int) -> Result:
        """The judge's result, in the lesson's words. What has yet to come earns nothing."""
        result, requests = self.judge.result(), self.judge.duties.requests
        tasks = [self._task(*pair) for pair in zip(requests, result.tasks, strict=False)]
        tasks += [TaskResult(self.talk.say("task.not_reached"), slips=0)] * to_come
        return replace(result, title=self.shift.title, tasks=tasks)

    def _task(self, request: Request, task: TaskResult) -> TaskResult:
        talk, order = self.talk, request.order
        gaps = talk.gaps(order.asked) if order else {"symbol": task.symbol or self.shift.contract}
        key = f"task.{request.subject if request.kind == 'tell' else request.kind}"
        say, beat = self.words.get(request) or (talk.say(key, **gaps), None)
        who = f"{order.asked.customer} " if order else ""
        task = replace(task, say=Text(who + say.en, who + say.ja))
        task.skills = (beat and beat.skills) or task.skills
        if request.findings:
            task.working = talk.say("lesson.error") if request.errors else Text()
            if beat and beat.lesson.en:
                task.working, task.source = beat.lesson, beat.source
            if request.decline:
                task.answer = talk.say(f"decline.{request.decline}")
            elif order and request.has("guessed"):
                task.answer = talk.say(f"query.{order.asked.omits}")
        return task
