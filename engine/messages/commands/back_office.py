"""A desk's commands after a trade."""

from datetime import date
from decimal import Decimal
from typing import Annotated, NamedTuple

from engine.basics.terms import AccountKind, Side
from engine.messages.commands.registry import Lots, Word, command


@command("exercise")
class Exercise(NamedTuple):
    """Replaces any earlier notice for the account. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


@command("abandon")
class Abandon(NamedTuple):
    """Keeps options from being exercised at expiry. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


@command("tender")
class Tender(NamedTuple):
    """A seller names the bond that it will deliver, for all its lots or for some more of them."""

    by: str
    symbol: str
    coupon: Decimal  # percent a year
    issued: date
    matures: date
    qty: Lots | None = None  # all that it has to deliver


@command("transfer")
class Transfer(NamedTuple):
    """Moves an open position to the same account at another participant."""

    by: str
    id: str
    symbol: str
    to: str
    qty: Lots | None = None  # the whole position
    account: AccountKind = "own"
    customer: str | None = None
    agreed: bool = True  # beforehand, or else it waits for the receiver's `take_up`


@command("member_link")
class MemberLink(NamedTuple):
    """Notifies a member-link agreement with a foreign clearing participant."""

    by: str
    member: str


@command("designate")
class Designate(NamedTuple):
    """Says whose account a position from an affiliated exchange is for."""

    by: str
    trade: str
    side: Side
    account: AccountKind
    customer: str | None = None


@command("apply_for_correction")
class ApplyForCorrection(NamedTuple):
    """`side` is the customer's; the desk's own account takes the other."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Decimal
    customer: str


@command("apply_for_special")
class ApplyForSpecial(NamedTuple):
    """The other side is the own account of the counterparty, or else of the desk itself."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Annotated[Decimal | None, Word("settlement")]
    counterparty: str | None = None
    account: AccountKind = "customer"
    customer: str | None = None


@command("apply_for_acting")
class ApplyForActing(NamedTuple):
    """A desk whose line is down asks to send its orders through another participant."""

    by: str
    id: str
    via: str
