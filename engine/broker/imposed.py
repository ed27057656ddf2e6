"""A control that the supervisor set on a desk is the supervisor's to lift."""

from decimal import Decimal
from typing import Final

from engine.basics.why import Refusal, because
from engine.broker.desk_limits import DESK_CONTROL
from engine.messages.commands import Controls, KillSwitch
from engine.state.ledger import Firm

KILL_SWITCH: Final = "on"  # its name in `Firm.imposed`


def check(firm: Firm, command: Controls | KillSwitch) -> None:
    """The desk may still be stricter with itself."""
    if command.supervisor:
        return
    for name, figure in _figures(command).items():
        if name in firm.imposed and not 0 < figure <= firm.imposed[name]:
            why = because(
                "The supervisor set this control for {by}, and only the supervisor can lift or "
                "loosen it.",
                DESK_CONTROL,
                by=command.by,
            )
            raise Refusal("not_permitted", why)


def note(firm: Firm, command: Controls | KillSwitch) -> None:
    if command.supervisor:
        figures = firm.imposed | _figures(command)
        firm.imposed = {name: figure for name, figure in figures.items() if figure}


def _figures(command: Controls | KillSwitch) -> dict[str, Decimal]:
    """A switch is 1 when it is on, so that 0 lifts any control."""
    given = command._asdict()
    del given["by"], given["supervisor"]
    return {name: Decimal(value) for name, value in given.items() if value is not None}
