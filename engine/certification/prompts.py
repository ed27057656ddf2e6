"""What the system under test is asked to do or to tell, and who passes that on."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Final, Literal, NamedTuple, Protocol, TypeAlias

from engine.basics.terms import Effect, RejectReason, Side, TimeInForce
from engine.basics.why import Why, phrase
from engine.messages.commands import Word
from engine.messages.fields import as_text

Belief: TypeAlias = dict[str, Any]  # an answer, as it was given
BelievedStatus: TypeAlias = Literal["pending", "open", "filled", "cancelled", "rejected"]

NEW_ORDERS: Final = ("order", "stop", "jnet")
_ORDER: Final = ("ref", "symbol", "side", "qty", "price")
_WHOSE: Final = ("account", "customer", "effect", "give_up_to")
# By action: the fields that it needs, and those that it may have.
TAKES: Final[dict[str, tuple[tuple[str, ...], tuple[str, ...]]]] = {
    "logon": ((), ()),
    "logout": ((), ()),
    "copy_logon": ((), ()),
    "order": (_ORDER, ("tif", "until", *_WHOSE, "refused")),
    "stop": ((*_ORDER, "trigger"), ("tif", "until", *_WHOSE, "refused")),
    "jnet": ((*_ORDER, "counterparty"), (*_WHOSE, "refused")),
    "amend": (("ref", "qty", "price"), ("tif", "until", "trigger", "refused", "may_wait")),
    "cancel": (("ref",), ("refused", "may_wait")),
    "state": (("ref",), ("status", "filled", "open", "average")),
    "position": (("symbol",), ("net",)),
    "copy_position": (("symbol",), ("net",)),
}
QUESTIONS: Final = ("state", "position", "copy_position")
_UNTOLD: Final = ("refused", "may_wait", "status", "filled", "open", "average", "net")


class Prompt(NamedTuple):
    action: str
    ref: str | None = None
    symbol: str | None = None
    side: Side | None = None
    qty: int | None = None
    price: Annotated[Decimal | None, Word("market")] = None
    tif: TimeInForce | None = None
    until: date | None = None
    trigger: Decimal | None = None
    account: Literal["own"] | None = None
    customer: str | None = None
    effect: Effect | None = None
    counterparty: str | None = None
    give_up_to: str | None = None
    # What the case expects, of which the system is not told.
    refused: RejectReason | None = None
    may_wait: bool | None = None  # for reports that are held back, which are then let go
    status: BelievedStatus | None = None
    filled: int | None = None
    open: int | None = None
    average: Decimal | None = None
    net: int | None = None

    def for_driver(self) -> dict[str, object]:
        """Prices are text, so that no digit is lost."""
        needed, _ = TAKES[self.action]
        return {
            name: as_text(value) if isinstance(value, Decimal | date) else value
            for name, value in self._asdict().items()
            if name in needed or (value is not None and name not in _UNTOLD)
        }

    def for_person(self, desk: str) -> list[Why]:
        """In sentences, of which the first is the gist."""
        sentences = [self._gist(desk)]
        if self.tif:
            tif = f"{self.tif} {self.until}" if self.until else self.tif
            sentences.append(phrase("Its condition is {tif}.", tif=tif))
        if self.trigger is not None:
            sentences.append(phrase("It is a stop, set off at {price}.", price=self.trigger))
        if self.counterparty:
            sentences.append(phrase("It goes to J-NET, with {desk}.", desk=self.counterparty))
        if self.account:
            sentences.append(phrase("It is for the firm's own account."))
        if self.customer:
            sentences.append(phrase("It is for the customer {name}.", name=self.customer))
        if self.effect:
            opens = self.effect == "open"
            sentences.append(phrase("It opens lots.") if opens else phrase("It closes lots."))
        if self.give_up_to:
            sentences.append(phrase("Give it up to {desk}.", desk=self.give_up_to))
        return sentences

    def _gist(self, desk: str) -> Why:
        ref, symbol = self.ref, self.symbol
        match self.action:
            case "logon":
                return phrase("Log on as {name}, with the numbers going on.", name=desk)
            case "copy_logon":
                return phrase("Log the drop copy on as {name}.", name=f"{desk}-DROP")
            case "logout":
                return phrase("Log out.")
            case "cancel":
                return phrase("Cancel the order {ref}.", ref=ref)
            case "state":
                return phrase("What does your system show for the order {ref}?", ref=ref)
            case "position":
                return phrase("What net position in {symbol} does your system show?", symbol=symbol)
            case "copy_position":
                return phrase(
                    "What net position in {symbol} does your drop copy show?", symbol=symbol
                )
        terms = {"ref": ref, "qty": self.qty, "symbol": symbol, "price": self.price}
        at_market, at_a_price = {
            None: (
                phrase("Replace the order {ref}: {qty} in all.", **terms),
                phrase("Replace the order {ref}: {qty} in all, at {price}.", **terms),
            ),
            "buy": (
                phrase("Order {ref}: buy {qty} {symbol} at the market.", **terms),
                phrase("Order {ref}: buy {qty} {symbol} at {price}.", **terms),
            ),
            "sell": (
                phrase("Order {ref}: sell {qty} {symbol} at the market.", **terms),
                phrase("Order {ref}: sell {qty} {symbol} at {price}.", **terms),
            ),
        }[self.side]
        return at_market if self.price is None else at_a_price


class CaseFailed(Exception):
    def __init__(self, cause: Why) -> None:
        self.cause = cause


def not_as_written(found: object) -> CaseFailed:
    return CaseFailed(phrase("The market did not go as the case is written: {found}", found=found))


class CaseSkipped(Exception):
    """The case is left not run."""


class Abandoned(Exception):
    """Nobody will answer another prompt. With a cause, that fails the case in hand."""

    def __init__(self, cause: Why | None = None) -> None:
        self.cause = cause


class Operator(Protocol):
    """Whoever works the system under test."""

    # A person has all the time that they need, says only what the system believes, and says it
    # once. Their `ask` for anything else is cancelled when the system has done it.
    is_person: bool

    async def ask(self, prompt: Prompt) -> Belief:
        """Raises CaseSkipped or Abandoned."""
