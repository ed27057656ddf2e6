"""The FIX port during a class: which password opens which desk, and whose budget it then spends."""

from collections.abc import Callable
from dataclasses import dataclass
from hmac import compare_digest
from typing import Final

from engine.classroom.budget import TIME_BURST, Budget
from engine.classroom.guard import Guard, check_words
from engine.classroom.roster import Roster
from engine.host import Host
from engine.messages.commands import Command

MOST_GUESTS: Final = 8  # free desks that the class's code opens, which no seat can then have
_AROUND_A_MESSAGE: Final = 100  # bytes in the recording


@dataclass
class _Share:
    guard: Guard
    desk: str

    @property
    def _left(self) -> Budget:
        return self.guard.budget_of(self.desk)

    @property
    def is_spent(self) -> bool:
        return self._left.fix_bytes < 0 or self._left.fix_time.left < -TIME_BURST

    def spend(self, seconds: float = 0, size: int = 0) -> None:
        self._left.fix_time.spend(seconds)
        self._left.fix_bytes -= size and size + _AROUND_A_MESSAGE

    def check(self, command: Command) -> None:
        check_words(command)
        self.guard.checked(command)


class FixAccess:
    def __init__(
        self, host: Host, roster: Roster, guard: Guard, opens_as: Callable[[str], str | None]
    ) -> None:
        self._host, self._roster, self._guard, self._opens_as = host, roster, guard, opens_as

    def admits(self, desk: str, password: str, passes: bool = False) -> bool:
        """A seat's desk opens to that seat's password, or to the supervisor's code. The class's
        code, or a password that `passes` the port's own check, opens only a free desk."""
        credential, terms = self._opens_as(password), self._roster.terms
        if credential == "instructor":
            return True
        guests = self._roster.guests
        if seats := self._roster.at(desk):
            own = filter(None, map(self._roster.fix_password, seats))
            opens = any(compare_digest(one.encode(), password.encode()) for one in own)
        else:
            has_room = desk in guests or (len(guests) < MOST_GUESTS and self._is_free(desk))
            opens = has_room and terms.has_guests and (passes or bool(credential))
        is_spent = (seats or desk in guests) and _Share(self._guard, desk).is_spent
        return opens and not (terms.stopped or is_spent)

    def _is_free(self, desk: str) -> bool:
        """The instructor's own desk is not, even while its window looks at another: it alone has
        none of the class's limits."""
        if any(one.attended and one.desk == desk for one in self._host.connections):
            return False
        limited = [code for code, firm in self._host.simulation.market.firms.items() if firm.collar]
        return not limited or desk in limited

    def share_of(self, desk: str, password: str) -> _Share | None:
        if self._opens_as(password) == "instructor":
            return None
        if not self._roster.at(desk):
            self._roster.add_guest(desk)
        return _Share(self._guard, desk)
