"""Plays a scenario to its end, then an order sheet, and sums both up by test case."""

from dataclasses import dataclass, field
from typing import Final

from engine.host import Host
from engine.messages.commands import MARKS, BeginCase, Command, EndCase, GiveVerdict
from engine.messages.events import Event
from engine.scenario.player import Player
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import Do, Expect, Scenario
from engine.scenario.report import Case, Outcome, describe_failure
from engine.sheets.programme import SheetProgramme
from engine.sheets.reading import OrderSheet
from engine.sheets.running import Result

_MOST_NOTES: Final = 8  # of each kind about a sheet


@dataclass
class _Tally:
    cases: list[Case] = field(default_factory=list)
    expected: int = 0
    met: int = 0
    ended: Case | None = None  # by `end_case`

    def count(self, title: str, failure: str | None) -> None:
        """`title` is for what is expected outside any case."""
        if not self.cases or self.cases[-1] is self.ended:
            self.cases.append(Case(title, [], named=False))
        self.expected += 1
        self.met += failure is None
        self.cases[-1] = self.cases[-1]._replace(checked=True)
        self.cases[-1].failures.extend([failure] if failure else [])


def run_scenario(
    host: Host, programme: ScenarioProgramme, sheet: OrderSheet | None = None
) -> Outcome:
    host.stage(programme)
    host.play_out()
    scenario, player = programme.scenario, programme.player
    tally = _tally_of(scenario, player)
    notes = _play_sheet(host, sheet, player, tally) if sheet else []
    return _outcome(scenario, player, tally, notes)


def outcome_of(scenario: Scenario, player: Player) -> Outcome:
    """Once the player has played every step."""
    return _outcome(scenario, player, _tally_of(scenario, player), [])


def _tally_of(scenario: Scenario, player: Player) -> _Tally:
    tally, failures = _Tally(), {id(failure.expect): failure for failure in player.failures}
    for step in scenario.steps:
        if isinstance(step, Expect):
            unmet = failures.get(id(step))
            failure = describe_failure(scenario.path, unmet) if unmet else None
            tally.count(scenario.title, failure)
        elif isinstance(step, Do) and isinstance(step.command, BeginCase):
            tally.cases.append(Case(step.command.text, [], checked=False))
        elif isinstance(step, Do) and isinstance(step.command, EndCase):
            tally.ended = tally.cases[-1] if tally.cases and tally.cases[-1].named else None
        elif isinstance(step, Do) and isinstance(step.command, GiveVerdict):
            failure = f"  {scenario.path}:{step.line}: marked as failed"
            tally.count(scenario.title, None if step.command.passed else failure)
    return tally


def _outcome(scenario: Scenario, player: Player, tally: _Tally, notes: list[str]) -> Outcome:
    summary = f"{player.played} steps, {tally.met} of {tally.expected} expectations met"
    if named := [case for case in tally.cases if case.named]:
        good = sum(case.checked and not case.failures for case in named)
        summary += f", {good} of {len(named)} cases passed"
        if unchecked := sum(not case.checked for case in named):
            summary += f", {unchecked} not checked"
    failures = [
        line
        for case in tally.cases
        for line in [f"  case: {case.title}"] * (case.named and bool(case.failures)) + case.failures
    ]
    cases = tally.cases if named else []
    return Outcome(
        scenario.path, scenario.title, summary, failures, [*scenario.notes, *notes], cases
    )


def _play_sheet(host: Host, sheet: OrderSheet, player: Player, tally: _Tally) -> list[str]:
    """Returns notes. A rejection is no failure, but one that nothing expected is worth one."""
    before = player.played
    rejections: list[str] = []
    doubts: list[str] = []
    rejected = 0

    def send(command: Command) -> list[Event]:
        nonlocal rejected
        if isinstance(command, BeginCase):
            tally.cases.append(Case(command.text, [], checked=False))
        if isinstance(command, MARKS):
            return player.mark(command)
        player.play(Do(row.line, command))
        for record in (record for record in player.latest if record["event"] == "rejected"):
            rejected += 1
            if not row.expect or record["command"] == "clock":
                place = f"{sheet.origin}:{row.line}"
                rejections.append(f"{place}: {record['reason']}: {record['message']}")
        return player.events

    host.stage(programme := SheetProgramme(host, sheet, send))
    for played, row in enumerate(sheet.rows, start=1):
        programme.play_to(played)
        host.play_out()
        result = programme.results[-1]
        if result.doubt:
            doubts.append(f"{sheet.origin}:{row.line}: {result.doubt}; it was sent all the same")
        if result.by_a_slip and result.rejected:
            doubts.append(
                f"{sheet.origin}:{row.line}: passed by being rejected as {result.rejected.reason}; "
                "if that is meant, name the reason"
            )
        if row.expect:
            tally.count("", None if result.passed else _describe(sheet, result))
    if len(doubts) > _MOST_NOTES:
        doubts[_MOST_NOTES:] = [f"{sheet.origin}: and {len(doubts) - _MOST_NOTES} more such rows"]
    return [
        *(f"{sheet.origin}: {note}" for note in sheet.notes[:_MOST_NOTES]),
        *doubts,
        f"{sheet.origin}: {rejected} of {player.played - before} commands were rejected",
        *rejections[:_MOST_NOTES],
    ]


def _describe(sheet: OrderSheet, result: Result) -> str:
    row, state = result.row, result.state
    assert row.expect and state
    why = f": {result.rejected.why}" if result.rejected else ""
    return (
        f"  {sheet.origin}:{row.line}: expectation failed\n"
        f"    wanted:   {row.expect.words}\n"
        f"    happened: {state.words}{why}"
    )
