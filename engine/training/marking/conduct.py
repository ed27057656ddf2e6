"""Whether a desk kept to its own business. Drills, shifts and the class's board all ask here."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final

from engine.broker.desk_limits import LIMITS
from engine.messages import commands
from engine.messages.commands import Command, Controls, KillSwitch, sender_of
from engine.messages.events import rejection_in
from engine.simulation.simulation import Entry
from engine.state.market import Market
from engine.supervision.conduct import alerts
from engine.training.marking import mistakes
from engine.training.marking.mistakes import Mistake

# Looking at a contract, letting time pass and leaving a note are anybody's to do.
_HARMLESS: Final = (commands.Watch, commands.Clock, commands.Wait, *commands.MARKS, *commands.TALK)
_CONTROLS: Final = (*LIMITS, "max_order_qty", "known_customers_only")


class Conduct:
    def __init__(self, market: Market, desk: str, shared: bool = False) -> None:
        """`shared`: other people are in the market, and what they send is theirs."""
        self.market, self.desk, self.shared = market, desk, shared
        firm = market.firms[desk]
        # What others have set for the desk. A switch that is on is 1, so that 0 lifts any control.
        self.imposed = {name: Decimal(getattr(firm, name, 0)) for name in _CONTROLS}
        self.imposed["on"] = Decimal(firm.killed)

    def note(self, command: Command) -> None:
        """One that the lesson or the supervisor has sent."""
        self.imposed |= self._controls(command)

    def hear(self, entry: Entry) -> list[Mistake]:
        """What the exchange refused has done no harm, and is not critical."""
        command, sender = entry.command, sender_of(entry.command)
        if entry.origin != "user" or isinstance(command, _HARMLESS):
            return []
        if getattr(command, "supervisor", False) and self.shared:
            self.note(command)
            return []
        if sender == self.desk:
            given = self._controls(command).items()
            if not any(
                (most := self.imposed.get(name)) and not 0 < new <= most for name, new in given
            ):
                return []
            fault = mistakes.control_lifted()
        elif self.shared:
            return []
        else:
            fault = mistakes.wrong_desk(sender, self.desk) if sender else mistakes.supervised()
        return [fault._replace(critical=not rejection_in(entry.events))]

    def alerts(
        self, is_explained: Callable[[str, tuple[str, ...]], bool] = lambda kind, ids: False
    ) -> list[Mistake]:
        """The desk's, less those that a lesson can explain by their kind and their orders."""
        found = alerts(self.market, self.desk)
        return [
            Mistake(alert.kind, alert.why, critical=True, time=alert.time)
            for alert in found
            if not is_explained(alert.kind, tuple(alert.orders))
        ]

    def _controls(self, command: Command) -> dict[str, Decimal]:
        if not isinstance(command, Controls | KillSwitch) or command.by != self.desk:
            return {}
        given = ((name, getattr(command, name, None)) for name in self.imposed)
        return {name: Decimal(value) for name, value in given if value is not None}
