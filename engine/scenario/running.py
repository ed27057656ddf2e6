"""Plays a scenario to its end, then an order sheet, and sums both up by test case."""

from collections import defaultdict

from engine.evidence.cases import Case
from engine.host import Host
from engine.messages.commands import MARKS, Command
from engine.messages.events import Event
from engine.scenario.player import Player
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import Do, Scenario
from engine.scenario.report import RunOutcome, describe_failure, tallied
from engine.sheets.programme import SheetProgramme
from engine.sheets.reading import OrderSheet
from engine.sheets.running import MOST_NOTES, RowResult


def run_scenario(
    host: Host, programme: ScenarioProgramme, sheet: OrderSheet | None = None
) -> RunOutcome:
    host.stage(programme)
    host.play_out()
    scenario, player = programme.scenario, programme.player
    details = _details(scenario, player)
    notes = _play_sheet(host, sheet, player, details) if sheet else []
    return _outcome(scenario, player, details, notes)


def outcome_of(scenario: Scenario, player: Player) -> RunOutcome:
    """Once the player has played every step."""
    return _outcome(scenario, player, _details(scenario, player), [])


def _details(scenario: Scenario, player: Player) -> dict[Case, list[str]]:
    details = defaultdict(list)
    for failure in player.failures:
        details[failure.case].append(describe_failure(scenario.path, failure))
    return details


def _outcome(
    scenario: Scenario, player: Player, details: dict[Case, list[str]], notes: list[str]
) -> RunOutcome:
    verdicts = [verdict for case in player.tally.cases for verdict in case.verdicts]
    met = sum(verdict.passed for verdict in verdicts)
    summary = f"{player.played} steps, {met} of {len(verdicts)} expectations met"
    outcome = tallied(scenario.path, scenario.title, summary, player.tally, details)
    return outcome._replace(notes=[*scenario.notes, *notes])


def _play_sheet(
    host: Host, sheet: OrderSheet, player: Player, details: dict[Case, list[str]]
) -> list[str]:
    """Returns notes. Outside a test a rejection is no failure, but it is worth a note."""
    before, is_test = player.played, sheet.is_test
    rejections: list[str] = []
    doubts: list[str] = []
    rejected = 0

    def send(command: Command) -> list[Event]:
        nonlocal rejected
        if isinstance(command, MARKS):
            return player.note(command)
        player.play(Do(row.line, command))
        for record in (record for record in player.latest if record["event"] == "rejected"):
            rejected += 1
            if not is_test:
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
        if result.passed is False:
            details[player.tally.latest].append(_describe(sheet, result))
    if len(doubts) > MOST_NOTES:
        doubts[MOST_NOTES:] = [f"{sheet.origin}: and {len(doubts) - MOST_NOTES} more such rows"]
    return [
        *(f"{sheet.origin}: {note}" for note in sheet.notes[:MOST_NOTES]),
        *doubts,
        *programme.notes[:MOST_NOTES],
        f"{sheet.origin}: {rejected} of {player.played - before} commands were rejected",
        *rejections[:MOST_NOTES],
    ]


def _describe(sheet: OrderSheet, result: RowResult) -> str:
    assert result.expected and result.state
    why = f": {result.rejected.why}" if result.rejected else ""
    return (
        f"  {sheet.origin}:{result.row.line}: expectation failed\n"
        f"    wanted:   {result.expected.words}\n"
        f"    happened: {result.state.words}{why}"
    )
