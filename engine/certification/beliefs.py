"""What a system should believe, and whether its answer says that."""

from collections.abc import Container, Iterable
from contextlib import suppress
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.terms import SIGN
from engine.basics.text import parse_number
from engine.basics.why import Why, phrase
from engine.blotter.blotter import Blotter
from engine.certification.prompts import Belief, BelievedStatus, Prompt
from engine.fix.chains import Code, OrderChain
from engine.messages.fields import as_text, is_nothing

_STATUSES: Final[dict[Code, BelievedStatus]] = {
    Code.PENDING_NEW: "pending",
    Code.FILLED: "filled",
    Code.REJECTED: "rejected",
    Code.CANCELLED: "cancelled",
    Code.LAPSED: "cancelled",
}
_NEAR: Final = Decimal("0.00999")  # An average may be rounded or cut to two decimals,
_SHARE: Final = Decimal("1e-6")  # unless that is more than this share of it.
_LONGEST_QUOTED: Final = 40


class Truth(NamedTuple):
    """By field: the right value, and then any other that a sound system may give."""

    values: dict[str, tuple[object, ...]]
    limit: Decimal | None = None  # the order's price in force, which an answer need not give

    def __str__(self) -> str:
        return ", ".join(f"{name} {as_text(right)}" for name, (right, *_) in self.values.items())

    def error_in(self, belief: Belief) -> Why | None:
        for name, allowed in self.values.items():
            if name not in belief:
                return phrase("The answer has no {field}.", field=name)
            if not any(_says(belief[name], value) for value in allowed):
                believed = as_text(belief[name])[:_LONGEST_QUOTED]
                return _wrong(name, believed, as_text(allowed[0]))
        if None not in (given := belief.get("limit"), self.limit) and not _says(given, self.limit):
            return _wrong("limit", as_text(given)[:_LONGEST_QUOTED], as_text(self.limit))
        return None

    def is_as_planned(self, question: Prompt) -> bool:
        """Whether the market did what the case's author says that it would."""
        stated = ((name, getattr(question, name)) for name in self.values)
        return all(said is None or _says(said, self.values[name][0]) for name, said in stated)


def _wrong(name: str, believed: str, truth: str) -> Why:
    both = {"believed": believed, "truth": truth}
    return {
        "status": phrase(
            "The system believes that the order is {believed}. It is {truth}.", **both
        ),
        "filled": phrase(
            "The system believes that it has {believed} filled. It has {truth}.", **both
        ),
        "open": phrase("The system believes that it has {believed} open. It has {truth}.", **both),
        "average": phrase(
            "The system believes that the average is {believed}. It is {truth}.", **both
        ),
        "limit": phrase("The system believes that the limit is {believed}. It is {truth}.", **both),
        "net": phrase(
            "The system believes that the position is {believed}. It is {truth}.", **both
        ),
    }[name]


def state_of(order: OrderChain | None) -> Truth:
    """By the reports that have been sent. The port itself refused an order that has no chain."""
    status = _STATUSES.get(order.status, "open") if order else "rejected"
    filled, leaves = (order.filled, order.leaves) if order else (0, 0)
    is_replacing = order and order.status == Code.PENDING_REPLACE
    return Truth(
        {
            "status": (status, "pending") if is_replacing else (status,),
            "filled": (filled,),
            "open": (leaves, 0) if status == "pending" else (leaves,),
            "average": (Decimal(f"{order.average:f}"),) if order and filled else (None, 0),
        },
        order.price if order and leaves else None,
    )


def net_of(blotter: Blotter, symbol: str, orders: Container[str] | None) -> int:
    """From the fills of these orders, or of all. Lots that another desk has taken up are gone."""
    sides = {
        (trade.trade, side): trade.qty
        for trade, side in blotter.fills
        if trade.symbol == symbol and trade.kind != "spread" and trade.trade not in blotter.busted
        if orders is None or trade.party(side)[2] in orders
    }
    for *_, latest in blotter.give_ups:
        if latest.status == "taken_up" and (latest.trade, latest.side) in sides:
            sides[latest.trade, latest.side] -= latest.qty
    return sum(SIGN[side] * qty for (_, side), qty in sides.items())


def traded_by(blotter: Blotter, orders: Container[str]) -> Iterable[str]:
    """The contracts in which these orders have made a position, a spread's months among them."""
    fills = (fill for fill in blotter.fills if fill.trade.party(fill.side)[2] in orders)
    return dict.fromkeys(fill.trade.symbol for fill in fills if fill.trade.kind != "spread")


def number_in(given: object) -> Decimal | None:
    """As a person or a program writes it: 65,000, 65000.0 or 6.5E+4."""
    with suppress(ValueError):
        return parse_number(str(given))
    with suppress(ArithmeticError):
        return number if abs(number := Decimal(str(given))) < 10**15 else None
    return None


def _says(given: object, value: object) -> bool:
    if value is None:
        return given is None or (isinstance(given, str) and is_nothing(given))
    if isinstance(value, int | Decimal):
        near = min(_NEAR, abs(value) * _SHARE) if isinstance(value, Decimal) else 0
        return (number := number_in(given)) is not None and abs(number - value) <= near
    return given == value
