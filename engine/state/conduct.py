"""The conduct alerts so far, and the patterns that may yet become one."""

import tomllib
from dataclasses import dataclass, field
from datetime import datetime
from typing import Final, NamedTuple

import resources
from engine.basics.terms import AlertKind, Side
from engine.basics.why import Why, assumed
from engine.messages.commands import Instruct

CONDUCT: Final = assumed("Conduct")
PATTERNS: Final = tomllib.loads((resources.FOLDER / "conduct.toml").read_text("utf-8"))


class Alert(NamedTuple):
    """A pattern that deserves a look. It proves no intent."""

    time: datetime
    kind: AlertKind
    participant: str
    account: str
    symbol: str
    orders: tuple[str, ...]
    why: Why


@dataclass(eq=False, slots=True)
class LotsSince:
    """The lots of one account on one side of a contract, since a moment."""

    since: datetime
    lots: int = 0


@dataclass(eq=False, slots=True)
class Withdrawals:
    """One account's on one side, in the last minute before a closing auction."""

    since: datetime
    had: dict[str, int] = field(default_factory=dict)  # lots, by order
    gone: dict[str, int] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Display:
    """The fresh orders that an account showed on one side while it traded on the other."""

    by: str
    account: str
    symbol: str
    side: Side
    orders: dict[str, tuple[datetime, int]] = field(default_factory=dict)  # entry, and lots
    traded: int = 0

    @property
    def lots(self) -> int:
        return sum(lots for _, lots in self.orders.values())


@dataclass(eq=False, slots=True)
class WaitingInstruction:
    terms: Instruct
    time: datetime
    entered: int = 0  # lots


@dataclass(eq=False, slots=True)
class ConductState:
    """Most of its tables are by `side_key`."""

    alerts: dict[str, Alert] = field(default_factory=dict)  # by whatever makes each one
    traded: dict[str, LotsSince] = field(default_factory=dict)
    displays: dict[str, Display] = field(default_factory=dict)
    withdrawn: dict[str, Withdrawals] = field(default_factory=dict)
    instructions: list[WaitingInstruction] = field(default_factory=list)
    told_of_error: list[str] = field(default_factory=list)  # desks
    excusable: list[str] = field(default_factory=list)  # alerts that telling would withdraw
    scripted: bool = False


def side_key(by: str, account: str, symbol: str, side: Side) -> str:
    return f"{by} {symbol} {side} {account}"
