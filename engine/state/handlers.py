"""Which rule carries out each command."""

from collections.abc import Callable
from typing import Any, Final, TypeVar

from engine.basics.why import Refusal
from engine.messages.commands import Command
from engine.messages.events import rejection
from engine.state.market import Market

HANDLERS: Final[dict[type[Command], Callable[[Market, Any], None]]] = {}
# The checks that can be run alone, for a ticket's warnings.
CHECKS: Final[dict[type[Command], Callable[[Market, Any], object]]] = {}

H = TypeVar("H", bound=Callable[[Market, Any], None])


def handles(
    kind: type[Command], check: Callable[[Market, Any], object] | None = None
) -> Callable[[H], H]:
    """A handler checks first and raises `Refusal`; then it changes the state and adds events."""

    def register(handler: H) -> H:
        HANDLERS[kind] = handler
        if check:
            CHECKS[kind] = check
        return handler

    return register


def attempt(market: Market, command: Command) -> None:
    """For a command that the broker sends within another. A refusal becomes its rejection."""
    try:
        HANDLERS[type(command)](market, command)
    except Refusal as refusal:
        market.events.append(rejection(market.now, command, refusal))
