"""Marks a recorded sitting again, from its session alone."""

from dataclasses import replace
from pathlib import Path

from engine.basics.errors import InputError, message
from engine.messages.commands import BeginShift, Instruct
from engine.recording import Replay, Store
from engine.training.results.results import Result
from engine.training.shifts.judge import Judge
from engine.training.shifts.reading import SHIFTS, is_shipped, read_shift


def mark_again(path: Path) -> list[Result]:
    """One for each desk that sat a shift. The market is played again from its first command, and
    must do just what the record says. Raises InputError."""
    with Store(path) as store:
        sent = [entry.command for _, entry in store.entries(crowd=False)]
        begun = {command.desk: command for command in sent if isinstance(command, BeginShift)}
        replay = Replay(store, store.start)
        market = replay.simulation.market
        judges = [Judge(market, d, terms.shared) for d, terms in begun.items() if d in market.firms]
        if not judges:
            raise InputError(message("holds no sitting of a shift"), path)
        replay.simulation.listeners += [judge.hear for judge in judges]
        replay.run_to(store.end)
        asked = [command for command in sent if isinstance(command, Instruct)]
        for judge in judges:
            judge.close()
        return [replace(j.result(), shipped=_is_unchanged(store, j, asked)) for j in judges]


def _is_unchanged(store: Store, judge: Judge, asked: list[Instruct]) -> bool:
    """The record's own word is not enough: it must have that lesson's market, terms and orders."""
    terms = judge.terms
    if not terms or terms.shared or not is_shipped(terms.lesson, terms.digest):
        return False
    shift = read_shift(SHIFTS / f"{terms.lesson}.yaml", terms.seed)
    assert shift

    def gist(order: Instruct) -> tuple[object, ...]:
        return order.name, order.customer, order.symbol, order.side, order.qty

    given = [gist(one) for one in asked if one.kind in ("order", "error")]
    end = judge.ended or shift.ends
    written = [gist(beat.order) for beat in shift.script if beat.order and beat.at <= end]
    limits = shift.pass_mark, shift.max_loss, shift.pressure, shift.ends
    is_alike = (terms.pass_mark, terms.max_loss, terms.pressure, judge.ends) == limits
    return is_alike and given == written and store.setup == shift.scenario.setup
