"""Marks a task from the events: by where the desk ends up, whichever way it went."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Final

from engine.basics.terms import SIGN
from engine.broker.desk_limits import LIMITS
from engine.messages import commands, events
from engine.simulation.simulation import Entry
from engine.state.market import Market
from engine.training.lessons import Goal, Task
from engine.training.marking import comparison, mistakes
from engine.training.marking.actions import Action, Actions, Deed, action_of
from engine.training.marking.conduct import Conduct
from engine.training.marking.mistakes import TRADING, Mistake

# What moves lots between accounts or firms. Unasked, it is how an error gets passed on.
_REBOOKING: Final = ("apply_for_correction", "transfer", "give_up")
_SETTINGS: Final = ("controls", "kill_switch")  # the goals that are about the desk, not its orders
_ACCEPTANCES: Final = (events.Accepted, events.JnetAccepted, events.CrossAccepted)


def _kind(goal: Goal) -> str:
    return "order" if goal.kind == "fill" else goal.kind


def _distance(action: Action, goal: Goal) -> int:
    return len(comparison.differences(action.terms, goal.terms))


def _fits(action: Action, goal: Goal) -> bool:
    return action.kind == _kind(goal) and not _distance(action, goal)


class Marker:
    """Hears everything from a task's start, and keeps every fault."""

    def __init__(self, task: Task, desk: str, market: Market) -> None:
        self.task, self.desk, self.market = task, desk, market
        self.actions = Actions(market, desk)
        self.mistakes: list[Mistake] = []
        self._deadline = task.deadline
        self._settings_at_start = self._settings()
        self._conduct = Conduct(market, desk)
        for name in self._settings_asked():
            self._conduct.imposed.pop(name, None)
        self._at_start = [self.lots(goal) for goal in task.goals]

    def _settings(self) -> dict[str, object]:
        firm = self.market.firms[self.desk]
        return {name: getattr(firm, name) for name in LIMITS} | {"on": firm.killed}

    def lots(self, goal: Goal) -> int:
        """What counts towards a goal so far. Where lots do not come into it, the actions do."""
        if goal.kind in _SETTINGS:
            return not comparison.differences(self._settings(), goal.terms)
        fitting = [action for action in self.actions if _fits(action, goal)]
        if goal.qty is None:
            return len(fitting)
        if goal.kind == "fill":
            return sum(action.filled for action in fitting)
        # Lots that lapse have done their duty only under a condition that the task asks for.
        return sum(a.open + a.filled + (a.lapsed if "tif" in goal.terms else 0) for a in fitting)

    def _met(self, goal: Goal) -> bool:
        return self.lots(goal) > 0 if goal.qty is None else self.lots(goal) == goal.qty

    @property
    def done(self) -> bool:
        return not self.mistakes and all(map(self._met, self.task.goals))

    @property
    def begun(self) -> bool:
        return [self.lots(goal) for goal in self.task.goals] != self._at_start

    def shortfall(self) -> list[Mistake]:
        """What is wrong with a task that is handed in before it is done."""
        found, source = [], self.task.source
        for goal, at_start in zip(self.task.goals, self._at_start, strict=True):
            if not self.begun or self._met(goal):
                continue
            if goal.qty == 0:
                found.append(mistakes.left_standing(self.lots(goal), source))
            elif goal.qty and self.lots(goal) not in (0, at_start):
                found.append(self._short(goal, goal.qty))
        return found or [mistakes.not_done(source)]

    def _short(self, goal: Goal, wanted: int) -> Mistake:
        """Lots that were sent, and did not trade or have still to be moved, are no wrong size."""
        fitting = [action for action in self.actions if _fits(action, goal)]
        terms = fitting[0].terms if fitting else {}
        fault = comparison.wrong_size(
            self.market, terms, self.lots(goal), wanted, 0, self.task.source
        )
        meant = (action for action in fitting if goal.kind != "fill" or not action.inherited)
        sent = sum(action.open + action.filled + action.lapsed for action in meant)
        waiting = sum(self.lots(other) for other in self.task.goals if other.qty == 0)
        is_excused = self.lots(goal) < wanted <= sent + waiting
        return fault._replace(critical=False, yen=0) if is_excused else fault

    def watch_clock(self, now: datetime) -> None:
        if self._deadline and now >= self._deadline and not all(map(self._met, self.task.goals)):
            self._note([mistakes.too_late(self._deadline, self.task.source)])

    def hear(self, entry: Entry) -> None:
        self.watch_clock(entry.time)
        if entry.origin == "user":
            self._note(self._judge_sender(entry))
        for event in entry.events:
            if isinstance(event, events.Rejected) and event.by == self.desk:
                self._note(self._judge_rejection(entry.command, event))
            elif self._moves_on(event):
                self._deadline = self._deadline or event.time
            for change in self.actions.follow(event):
                if change.what != "withdrawn" or type(entry.command) is not commands.CloseOut:
                    self._note(self._judge(change, event))
        if notice := self.actions.follow_notice(entry):
            self._note(self._judge_terms(notice))
        if isinstance(entry.command, commands.Controls | commands.KillSwitch):
            self._note(self._judge_settings())
        if any(self.desk in events.parties(event) for event in entry.events):
            own = {action.id for action in self.actions if not action.inherited}
            self._note(self._conduct.alerts(lambda kind, ids: own.isdisjoint(ids)))

    def _note(self, found: Iterable[Mistake]) -> None:
        self.mistakes += [mistake for mistake in found if mistake not in self.mistakes]

    def _moves_on(self, event: events.Event) -> bool:
        """A task with no deadline of its own is for the phase in which it was given."""
        contract = self.task.contract
        if not isinstance(event, events.PhaseChanged | events.Resumed) or self.task.not_before:
            return False
        return event.product == contract.partition("-")[0] or (
            isinstance(event, events.Resumed) and event.symbol == contract
        )

    def _judge_sender(self, entry: Entry) -> list[Mistake]:
        found, action = self._conduct.hear(entry), action_of(entry.command)
        if found and action and any(isinstance(event, _ACCEPTANCES) for event in entry.events):
            yen = comparison.value_of(self.market, action.terms, action.open)
            return [found[0]._replace(yen=yen), *self._judge_terms(action)]
        start = self.task.not_before
        if start and entry.time < start and commands.sender_of(entry.command) == self.desk:
            found.append(mistakes.too_early(start, self.task.source))
        return found

    def _settings_asked(self) -> dict[str, tuple[object, ...]]:
        return {n: r for g in self.task.goals if g.kind in _SETTINGS for n, r in g.terms.items()}

    def _judge_settings(self) -> list[Mistake]:
        """Those that the task asks for. The rest are a matter of conduct."""
        now, before = self._settings(), self._settings_at_start
        return [
            mistakes.wrong_limit(now[name], right[0])
            for name, right in self._settings_asked().items()
            if name != "on" and now[name] not in (before[name], *right)
        ]

    def _judge_rejection(self, command: commands.Command, event: events.Rejected) -> list[Mistake]:
        """A task may ask the trainee to try something, and see it refused."""
        order = action_of(command)
        terms = (order.terms if order else {}) | {"reason": event.reason}
        meant = [g for g in self.task.goals if g.kind == "rejected"]
        if goal := next((g for g in meant if event.reason in g.terms["reason"]), None):
            self.actions.add(Action("rejected", f"rejected {event.reason}", terms))
            return comparison.harmless(self._judge_try(order, goal))
        faults = self._judge_terms(order) if order else []
        further = [fault for fault in faults if fault.code != "not_asked"]
        return [mistakes.rejected(event), *comparison.harmless(further)]

    def _judge_try(self, order: Action | None, goal: Goal) -> list[Mistake]:
        wanted = {
            name: right for name, right in goal.terms.items() if name not in ("reason", "qty")
        }
        if order is None:
            return [mistakes.not_done(self.task.source)] if wanted else []
        found = comparison.wrong_terms(
            self.market, order.terms, wanted, order.open, self.task.source
        )
        right = goal.terms.get("qty", (order.open,))
        if order.open not in right:
            lots = int(str(right[0]))
            found.append(comparison.wrong_size(self.market, order.terms, order.open, lots))
        return found

    def _judge(self, change: Deed, event: events.Event) -> list[Mistake]:
        what, action, before = change
        concerned = [goal for goal in self.task.goals if _fits(before, goal)]
        if isinstance(event, events.Traded):
            sign = SIGN["buy" if event.buy == action.id else "sell"]
            is_news = all(mistake.code != "wrong_price" for mistake in self.mistakes)
            for worst in (goal.worst_price for goal in concerned):
                if worst is not None and sign * event.price > sign * worst and is_news:
                    return [mistakes.bad_fill(event.price, worst)._replace(critical=True)]
            return self._judge_fill(action, sign, event.price)
        if action.inherited:
            if not concerned:
                return [self._wrong_order(change)]
            kept = isinstance(event, events.Amended) and event.priority_kept
            if any(goal.keep_priority for goal in concerned):
                if not kept:
                    further = [] if what == "withdrawn" else self._judge_terms(action)
                    return [mistakes.lost_priority(before), *further]
                for goal in concerned:
                    if goal.qty and self.lots(goal) < goal.qty:
                        return [self._short(goal, goal.qty)]
            if kept and any(goal.qty == 0 for goal in concerned):
                return []  # a part of it taken back
        return [] if what == "withdrawn" else self._judge_terms(action)

    def _judge_fill(self, action: Action, sign: int, price: Decimal) -> list[Mistake]:
        """A wrong price is a slip, until a customer is filled beyond its limit."""
        goal = self._nearest(
            action, [g for g in self.task.goals if _kind(g) == action.kind and g.qty]
        )
        limits = goal.terms.get("price", ()) if goal else ()
        if action.inherited or action.terms.get("account") != "customer" or not limits:
            return []
        beyond = [one for one in limits if isinstance(one, Decimal) and sign * price > sign * one]
        if len(beyond) < len(limits) or any(mistake.critical for mistake in self.mistakes):
            return []
        return [mistakes.bad_fill(price, beyond[0])._replace(critical=True)]

    def _wrong_order(self, change: Deed) -> Mistake:
        _, action, before = change
        mistake = mistakes.wrong_order(before, self.task.source)
        if action.open <= before.open:
            return mistake
        yen = comparison.value_of(self.market, action.terms, action.open - before.open)
        return mistake._replace(critical=True, yen=yen)

    def _judge_terms(self, action: Action) -> list[Mistake]:
        source, lots = self.task.source, action.open + action.filled
        wanted = [goal for goal in self.task.goals if goal.qty != 0]
        goal = self._nearest(action, [goal for goal in wanted if _kind(goal) == action.kind])
        found = []
        if goal is None and action.kind in TRADING:
            goal = self._nearest(action, [goal for goal in wanted if _kind(goal) in TRADING])
            fault = mistakes.wrongly_held if action.kind == "hold" else mistakes.wrong_market
            found = [(mistakes.not_held if goal and goal.kind == "hold" else fault)(source)]
        if goal is None or (
            goal.qty is None and not _fits(action, goal) and goal.kind != "deposit"
        ):
            return self._not_asked(action)
        shared = {name: right for name, right in goal.terms.items() if name in action.terms}
        found += comparison.wrong_terms(self.market, action.terms, shared, lots, source)
        return found + self._judge_quantity(action, goal)

    def _nearest(self, action: Action, goals: list[Goal]) -> Goal | None:
        return min(goals, key=lambda goal: (_distance(action, goal), self._met(goal)), default=None)

    def _not_asked(self, action: Action) -> list[Mistake]:
        """An order that nobody gave is critical. One on the terms of a deal that was agreed, or
        that was meant to be tried, is as bad as its own faults."""
        mistake, lots = mistakes.not_asked(action, self.task.source), action.open + action.filled
        if action.kind not in TRADING:
            return [mistake._replace(critical=action.kind in _REBOOKING)]
        tries = (
            goal for goal in self.task.goals if goal.kind == "rejected" and "side" in goal.terms
        )
        if tried := next(tries, None):
            return [mistakes.not_refused(self.task.source), *self._judge_try(action, tried)]
        if agreed := self.task.agreed:
            source = self.task.source
            faults = comparison.wrong_terms(self.market, action.terms, agreed.terms, lots, source)
            return faults + self._judge_quantity(action, agreed) or [mistake]
        yen = comparison.value_of(self.market, action.terms, lots)
        return [mistake._replace(critical=True, yen=yen)]

    def _judge_quantity(self, action: Action, goal: Goal) -> list[Mistake]:
        """Too many is wrong at once. Too few may be a first slice, except of a FOK."""
        if goal.qty is None:
            return []
        lots, others = action.open + action.filled, 0
        for other in self.actions:
            if other.id != action.id and _fits(other, goal):
                is_meant = goal.kind != "fill" or not other.inherited
                others += other.filled + (other.open if is_meant else 0)
                others += other.lapsed if "tif" in goal.terms and goal.kind != "fill" else 0
        if lots + others > goal.qty:
            source = None if action.kind in TRADING else self.task.source
            return [
                comparison.wrong_size(self.market, action.terms, lots, goal.qty, others, source)
            ]
        if goal.terms.get("tif") == ("FOK",) and _fits(action, goal) and lots != goal.qty:
            yen = comparison.value_of(self.market, action.terms, goal.qty - lots)
            split = mistakes.split_fok(
                lots, goal.qty, comparison.conditions_of(self.market, action.terms)
            )
            return [split._replace(critical=True, yen=yen)]
        return []
