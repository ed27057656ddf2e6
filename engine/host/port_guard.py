"""A class's say over the FIX port: who may log on, and how much of the host a session may use."""

from typing import Protocol

from engine.messages.commands import Command


class PortShare(Protocol):
    """One session's."""

    @property
    def is_spent(self) -> bool: ...

    def spend(self, seconds: float = 0, size: int = 0) -> None:
        """The processor's time, and the bytes of a message."""

    def check(self, command: Command) -> None:
        """Raises Refusal for one that is kept from the exchange."""


class PortGuard(Protocol):
    def admits(self, desk: str, password: str, passes: bool) -> bool:
        """`passes`: the port itself would accept that password."""

    def share_of(self, desk: str, password: str) -> PortShare | None:
        """For a logon that was admitted. None has no limit."""
