"""Give-up while a desk's line is down: BR 46."""

from collections.abc import Iterator
from contextlib import contextmanager

from engine.basics.why import NamedIds, because, rule
from engine.broker import give_ups
from engine.clearing.give_up import refuse
from engine.messages.commands import EnterAnswer, EnterGiveUp, GiveUp, Refuse, TakeUp
from engine.state.handlers import handles
from engine.state.lookups import desk_of
from engine.state.market import Market


@handles(EnterGiveUp)
def enter_for_desk(market: Market, command: EnterGiveUp) -> None:
    with _by_other_means(market, command):
        give_ups.send(market, GiveUp(*command))


@handles(EnterAnswer)
def answer_for_desk(market: Market, command: EnterAnswer) -> None:
    with _by_other_means(market, command):
        if command.answer == "take_up":
            give_ups.take_up(market, TakeUp(command.participant, command.id))
        else:
            refuse(market, Refuse(command.participant, command.id))


@contextmanager
def _by_other_means(market: Market, command: EnterGiveUp | EnterAnswer) -> Iterator[None]:
    """BR 46: every rule of give-up holds, but the desk needs no line."""
    firm = desk_of(market, command.participant)
    was_down, firm.line_down = firm.line_down, False
    try:
        yield
    finally:
        firm.line_down = was_down
    why = because(
        "The exchange entered this step of give-up {id} for {by}, which notified it by other "
        "means than the system.",
        rule("BR 46"),
        id=NamedIds(command.id),
        by=command.participant,
    )
    market.notify("entered_for_desk", command.id, why, command.participant)
