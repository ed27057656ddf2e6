"""Commands on customers' accounts. They are the broker's, and never reach the exchange."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.terms import CloseOutMode
from engine.messages.commands.registry import command


@command("open_account")
class OpenAccount(NamedTuple):
    by: str
    customer: str
    cash: Decimal
    name: str | None = None
    multiplier: Decimal | None = None  # of the risk, in the required margin; 1 if absent
    commission: Decimal | None = None  # yen a lot in every product, in place of the table
    close_out: CloseOutMode = "manual"


@command("deposit")
class Deposit(NamedTuple):
    by: str
    customer: str
    amount: Decimal  # negative for a withdrawal


@command("close_out")
class CloseOut(NamedTuple):
    """Cancels the orders of an account whose call is overdue, and closes all its lots."""

    by: str
    customer: str


@command("set_margin")
class SetMargin(NamedTuple):
    """Yen for a lot of a futures product. 0 for both gives it back to the scenarios."""

    product: str
    long: Decimal
    short: Decimal | None = None  # as `long` if absent
