"""The skills that tasks count towards, and a trainee's standing in each."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final, NamedTuple, get_args

from engine.basics.terms import AlertKind
from engine.basics.why import phrase
from engine.training.lessons import Drill, Goal
from engine.training.results.results import FULL_MARKS, Result, TaskResult

# By their names in drill files and results, in the order of the course.
SKILLS: Final = {
    "entry": phrase("Entering an order exactly"),
    "book": phrase("Reading the book"),
    "conditions": phrase("Order conditions"),
    "customers": phrase("Accounts and customers' references"),
    "amending": phrase("Amending and cancelling"),
    "auctions": phrase("Auctions"),
    "timing": phrase("Sessions and deadlines"),
    "halts": phrase("Price limits and circuit breakers"),
    "contracts": phrase("Contracts, ticks and values"),
    "jnet": phrase("J-NET trading"),
    "clearing": phrase("Give-ups and transfers"),
    "expiry": phrase("Expiry and exercise"),
    "recovery": phrase("Recovering from an error"),
    "limits": phrase("The desk's own limits"),
    "margin": phrase("Lots, margin and calls"),
    "stops": phrase("Stops"),
    "conduct": phrase("Proper conduct"),
}
STRONG: Final = 80  # per cent
# A strength needs so many tasks, and so many different ones, as one can be learnt by heart.
ENOUGH: Final = 5
_DIFFERENT: Final = 3

_LATEST: Final = 10  # tasks of a skill that count, so that practice outweighs old mistakes
_OF_GOAL: Final = {
    **dict.fromkeys(("order", "fill"), "entry"),
    **dict.fromkeys(("jnet", "jnet_cross"), "jnet"),
    **dict.fromkeys(("give_up", "take_up", "transfer"), "clearing"),
    **dict.fromkeys(("controls", "kill_switch"), "limits"),
    "deposit": "margin",
    "hold": "stops",
    "exercise": "expiry",
    "apply_for_correction": "recovery",
}
# A mistake counts against its own skill, whatever the task was about.
_OF_MISTAKE: Final = {
    **dict.fromkeys(("wrong_side", "wrong_quantity", "tenfold_quantity"), "entry"),
    **dict.fromkeys(("wrong_product", "wrong_month", "wrong_right", "wrong_strike"), "contracts"),
    **dict.fromkeys(("wrong_condition", "wrong_last_day", "condition_not_allowed"), "conditions"),
    **dict.fromkeys(("wrong_account", "wrong_customer"), "customers"),
    **dict.fromkeys(("lost_priority", "wrong_order", "left_standing"), "amending"),
    **dict.fromkeys(("too_early", "too_late", "non_cancel_period"), "timing"),
    **dict.fromkeys(("desk_limit", "control_lifted"), "limits"),
    **dict.fromkeys(("wrong_effect", "wrong_amount", "insufficient_margin"), "margin"),
    "wrong_trigger": "stops",
    "off_tick": "contracts",
    **dict.fromkeys(get_args(AlertKind), "conduct"),
}


def skills_of_goals(goals: Iterable[Goal]) -> list[str]:
    """For a task that names none."""
    found = ("amending" if goal.qty == 0 else _OF_GOAL.get(goal.kind) for goal in goals)
    return list(dict.fromkeys(filter(None, found)))


class Standing(NamedTuple):
    skill: str
    score: int  # per cent, over its latest tasks
    tasks: int
    critical: int  # of those tasks, the ones with a critical error in this skill
    different: int = 0  # of those tasks

    @property
    def is_weak(self) -> bool:
        return self.score < STRONG or bool(self.critical)

    @property
    def is_strong(self) -> bool:
        """A skill with too few tasks, all done well, is neither strong nor weak."""
        return not self.is_weak and self.tasks >= ENOUGH and self.different >= _DIFFERENT


def standings(results: Iterable[Result]) -> list[Standing]:
    """Of the skills that have been tried, the weakest first. `results` are oldest first."""
    marks: dict[str, list[tuple[int, bool, object]]] = {skill: [] for skill in SKILLS}
    for result in results:
        for place, task in enumerate(result.tasks):
            for skill, points, critical in _marks(task):
                marks[skill].append((points, critical, (result.drill, place)))
        for harm in result.harms:  # A shift's alert belongs to none of its requests.
            if harm.code in _OF_MISTAKE:
                marks[_OF_MISTAKE[harm.code]].append((0, True, harm.code))
    found = []
    for skill, earned in marks.items():
        if latest := earned[-_LATEST:]:
            scores, errors, tasks = zip(*latest, strict=True)
            score = 100 * sum(scores) // (FULL_MARKS * len(latest))
            found.append(Standing(skill, score, len(latest), sum(errors), len(set(tasks))))
    return sorted(found, key=lambda one: (not one.is_weak, one.is_strong, one.score))


def _marks(task: TaskResult) -> Iterator[tuple[str, int, bool]]:
    if not (task.done or task.mistakes or task.shown):  # The drill was left before it.
        return
    named = [skill for skill in task.skills if skill in SKILLS]
    faulted = [_OF_MISTAKE[m.code] for m in task.mistakes if m.code in _OF_MISTAKE]
    for skill in dict.fromkeys(named + faulted):
        critical = any(
            m.critical and _OF_MISTAKE.get(m.code, skill) == skill for m in task.mistakes
        )
        yield skill, 0 if critical else task.points, critical


def weakest(results: Iterable[Result]) -> Standing | None:
    """None where no skill that has been tried is weak."""
    return next((standing for standing in standings(results) if standing.is_weak), None)


def drill_for(skill: str, course: Sequence[Drill], results: Sequence[Result] = ()) -> Drill | None:
    """Of the drills that are mostly about a skill, the one that went worst when last taken."""
    latest = {result.drill: result.score if result.passed else 0 for result in results}

    def unfitness(drill: Drill) -> tuple[bool, int, float]:
        share = sum(skill in task.skills for task in drill.tasks) / len(drill.tasks)
        return share < 0.5, latest.get(drill.name, STRONG), -share

    drills = (d for d in course if not d.minutes and any(skill in t.skills for t in d.tasks))
    return min(drills, key=unfitness, default=None)


def tested(result: Result) -> list[str]:
    """The skills of a result's tasks."""
    return [skill for skill in SKILLS if any(skill in task.skills for task in result.tasks)]
