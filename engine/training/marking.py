"""Marks a task from the events: by where the desk ends up, whichever way it went."""

from datetime import datetime
from typing import Final

from engine.basics.terms import SIGN
from engine.basics.text import parse_date, parse_number, parse_time, plain
from engine.messages import commands, events
from engine.simulation.simulation import Entry
from engine.state.market import Market
from engine.training import mistakes
from engine.training.actions import Action, Actions, Change
from engine.training.lessons import Goal, Question, Task
from engine.training.mistakes import Mistake

# Looking at a contract and moving the clock on are anybody's to do.
_HARMLESS: Final = (commands.Watch, commands.Clock, commands.Wait)


def is_right(question: Question, given: str) -> bool:
    """Numbers, dates and times compare by value. Raises ValueError if `given` is not of the
    answer's kind, which is a slip of typing and no mistake."""
    for parse in (parse_number, parse_date, parse_time):
        try:
            right = parse(question.answer)
        except ValueError:
            continue
        return parse(given) == right
    return plain(given).casefold() == question.answer.casefold()


def _kind(goal: Goal) -> str:
    return "order" if goal.kind == "fill" else goal.kind


def _differences(deed: Action, goal: Goal) -> list[str]:
    return [name for name, right in goal.terms.items() if deed.terms.get(name) not in right]


def _fits(deed: Action, goal: Goal) -> bool:
    return deed.kind == _kind(goal) and not _differences(deed, goal)


class Marker:
    """Hears everything from a task's start, and keeps the first mistake."""

    def __init__(self, task: Task, desk: str, market: Market) -> None:
        self.task, self.desk = task, desk
        self.deeds = Actions(market, desk)
        self.mistake: Mistake | None = None
        self._deadline = task.deadline
        self._at_start = [self.lots(goal) for goal in task.goals]

    def lots(self, goal: Goal) -> int:
        """What counts towards a goal so far. Where lots do not come into it, the deeds do."""
        fitting = [deed for deed in self.deeds if _fits(deed, goal)]
        if goal.qty is None:
            return len(fitting)
        if goal.kind == "fill":
            return sum(deed.filled for deed in fitting)
        # Lots that lapse have done their duty only under a condition that the task asks for.
        return sum(d.open + d.filled + (d.lapsed if "tif" in goal.terms else 0) for d in fitting)

    def _met(self, goal: Goal) -> bool:
        return self.lots(goal) > 0 if goal.qty is None else self.lots(goal) == goal.qty

    @property
    def done(self) -> bool:
        return not self.mistake and all(map(self._met, self.task.goals))

    @property
    def begun(self) -> bool:
        return [self.lots(goal) for goal in self.task.goals] != self._at_start

    def shortfall(self) -> Mistake:
        """What is wrong with a task that is handed in before it is done."""
        source = self.task.source
        if self.begun:
            goal = next(goal for goal in self.task.goals if not self._met(goal))
            if goal.qty == 0:
                return mistakes.left_standing(self.lots(goal), source)
            if goal.qty and self.lots(goal):
                return mistakes.wrong_quantity(self.lots(goal), goal.qty, source)
        return mistakes.not_done(source)

    def watch_clock(self, now: datetime) -> None:
        if self._deadline and now >= self._deadline and not self.done:
            self._note(mistakes.too_late(self._deadline, self.task.source))

    def hear(self, entry: Entry) -> None:
        self.watch_clock(entry.time)
        if entry.origin == "user":
            self._note(self._judge_sender(entry))
        for event in entry.events:
            if isinstance(event, events.Rejected) and event.by == self.desk:
                self._note(self._judge_rejection(event))
            elif self._moves_on(event):
                self._deadline = self._deadline or event.time
            for change in self.deeds.follow(event):
                self._note(self._judge(change, event))
        if notice := self.deeds.follow_notice(entry):
            self._note(self._judge_terms(notice))

    def _note(self, mistake: Mistake | None) -> None:
        self.mistake = self.mistake or mistake

    def _moves_on(self, event: events.Event) -> bool:
        """A task with no deadline of its own is for the phase in which it was given."""
        contract = self.task.contract
        if not isinstance(event, events.PhaseChanged | events.Resumed) or self.task.not_before:
            return False
        return event.product == contract.partition("-")[0] or (
            isinstance(event, events.Resumed) and event.symbol == contract
        )

    def _judge_sender(self, entry: Entry) -> Mistake | None:
        if isinstance(entry.command, _HARMLESS):
            return None
        if (by := getattr(entry.command, "by", None)) is None:
            return mistakes.supervised()
        if by != self.desk:
            return mistakes.wrong_desk(by, self.desk)
        if (start := self.task.not_before) and entry.time < start:
            return mistakes.too_early(start, self.task.source)
        return None

    def _judge_rejection(self, event: events.Rejected) -> Mistake | None:
        """A task may ask the trainee to try something, and see it refused."""
        deed = Action("rejected", f"rejected {event.reason}", {"reason": event.reason})
        if not any(_fits(deed, goal) for goal in self.task.goals):
            return mistakes.rejected(event)
        self.deeds.add(deed)
        return None

    def _judge(self, change: Change, event: events.Event) -> Mistake | None:
        what, deed, before = change
        concerned = [goal for goal in self.task.goals if _fits(before, goal)]
        if isinstance(event, events.Traded):
            sign = SIGN["buy" if event.buy == deed.id else "sell"]
            for worst in (goal.worst_price for goal in concerned):
                if worst is not None and sign * event.price > sign * worst:
                    return mistakes.bad_fill(event.price, worst)
            return None
        if deed.inherited:
            if not concerned:
                return mistakes.wrong_order(deed.id, self.task.source)
            kept = isinstance(event, events.Amended) and event.priority_kept
            if any(goal.keep_priority for goal in concerned):
                if not kept:
                    return mistakes.lost_priority(deed.id)
                if short := next((g for g in concerned if self.lots(g) < (g.qty or 0)), None):
                    return mistakes.wrong_quantity(
                        self.lots(short), short.qty or 0, self.task.source
                    )
            if kept and any(goal.qty == 0 for goal in concerned):
                return None  # a part of it taken back
        return None if what == "withdrawn" else self._judge_terms(deed)

    def _judge_terms(self, deed: Action) -> Mistake | None:
        wanted = [goal for goal in self.task.goals if goal.qty != 0]
        alike = [goal for goal in wanted if _kind(goal) == deed.kind]
        goal = min(alike, key=lambda g: (len(_differences(deed, g)), self._met(g)), default=None)
        if goal is None or (goal.qty is None and not _fits(deed, goal)):
            return mistakes.not_asked(deed, set(map(_kind, wanted)), self.task.source)
        if names := _differences(deed, goal):
            return mistakes.wrong_term(deed, names[0], goal.terms[names[0]], self.task.source)
        return self._judge_quantity(deed, goal)

    def _judge_quantity(self, deed: Action, goal: Goal) -> Mistake | None:
        """Too many is wrong at once. Too few may be a first slice, except of a FOK."""
        if goal.qty is None:
            return None
        at_risk = self.lots(goal)
        if goal.kind == "fill":
            meant = (other for other in self.deeds if other is deed or not other.inherited)
            at_risk += sum(other.open for other in meant if _fits(other, goal))
        if at_risk > goal.qty:
            source = None if deed.kind in mistakes.TRADING else self.task.source
            return mistakes.wrong_quantity(at_risk, goal.qty, source)
        if goal.terms.get("tif") == ("FOK",) and deed.open != goal.qty:
            return mistakes.split_fok(deed.open, goal.qty)
        return None
