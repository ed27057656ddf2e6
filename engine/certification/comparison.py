"""Whether a request says what its prompt asked for."""

from collections import defaultdict
from collections.abc import Container, Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.terms import AccountKind
from engine.basics.text import name_key
from engine.basics.why import Why, phrase
from engine.certification.extras import Extras
from engine.certification.prompts import NEW_ORDERS, Prompt
from engine.certification.referee import CLOCK_SLACK, summary
from engine.fix import requests
from engine.fix.chains import OrderChain, OrderTerms
from engine.fix.tags import Tag
from engine.fix.wire import FixMessage, moment_of
from engine.messages.commands import JnetOrder
from engine.messages.fields import as_text

_KINDS: Final = {"amend": "G", "cancel": "F"} | dict.fromkeys(NEW_ORDERS, "D")
_COMPARED: Final = (
    "symbol", "side", "qty", "price", "trigger", "customer", "effect", "counterparty", "give_up_to",
)  # fmt: skip


class Comparison:
    def __init__(self, customers: Iterable[str], other_desks: Container[str] = ()) -> None:
        """None of the suite's `customers` is an account of the system's own."""
        self._customers = set(map(name_key, customers))
        self._extras = Extras(other_desks)
        self._usual: dict[str, AccountKind] = {}  # by contract, where a prompt names no customer
        self._entered: dict[str | None, Prompt] = {}  # by ref
        self._totals: dict[str | None, list[object]] = defaultdict(
            list
        )  # that amendments asked for
        self._sides: set[tuple[str, str]] = set()  # of the orders so far, with their contracts

    def difference(
        self,
        prompt: Prompt,
        message: FixMessage,
        order: OrderChain | None,
        former: OrderChain | None,
    ) -> Why | None:
        """The prompt is about `order`, and the request that followed it about `former`."""
        if message.kind != _KINDS[prompt.action]:
            return phrase("The system sent something else: {sent}.", sent=summary(message))
        if message.kind != "D" and former is not order:
            name = message[Tag.OrigClOrdID]
            return phrase("The system named {name}, which is not that order's ClOrdID.", name=name)
        if error := self._extras.error_in(message, order if message.kind != "D" else None):
            return error
        if message.kind == "F":
            return (
                _in_cancellation(
                    message,
                    order,
                    self._totals[prompt.ref] if prompt.may_wait or order.changing else (),
                )
                if order
                else None
            )
        try:
            sent = requests.new_order("", message)
        except requests.Unfit as unfit:
            return phrase("The system was refused: {cause}", cause=unfit.text)
        if message.kind == "G":
            return self._in_replacement(prompt, message, sent, order) if order else None
        return self._in_order(prompt, sent)

    def _in_order(self, prompt: Prompt, sent: OrderTerms) -> Why | None:
        asked = prompt._asdict() | {"symbol": spelled(prompt.symbol or "")}
        self._entered[prompt.ref] = prompt
        if sent.effect == "close" and not (prompt.effect or self._may_close(sent)):
            asked["effect"] = "open"
        elif not prompt.effect:
            del asked["effect"]
        self._sides.add((sent.symbol, sent.side))
        if prompt.account or prompt.customer:
            asked["account"] = prompt.account or "customer"
        elif sent.account == "customer" and not sent.customer:
            return phrase("The system marked the order as a customer's (528), and named none.")
        elif name_key(sent.customer or "") not in self._customers:
            del asked["customer"]
            asked["account"] = self._usual.setdefault(sent.symbol, sent.account)
        return _first_difference(_fields(sent) | {"account": sent.account}, asked)

    def _may_close(self, sent: OrderTerms) -> bool:
        return (sent.symbol, "sell" if sent.side == "buy" else "buy") in self._sides

    def _in_replacement(
        self, prompt: Prompt, message: FixMessage, sent: OrderTerms, order: OrderChain
    ) -> Why | None:
        """The port keeps what is left out, so only what a prompt insists on must be repeated."""
        entered = self._entered[prompt.ref]
        self._totals[prompt.ref].append(prompt.qty)
        asked = _fields(order.terms)
        asked |= {"qty": prompt.qty, "price": prompt.price, "trigger": prompt.trigger}
        is_free = {
            "trigger": prompt.trigger is None,
            "effect": not entered.effect,
            "customer": not entered.customer,
            **dict.fromkeys(("tif", "until"), not (prompt.tif or Tag.TimeInForce in message)),
        }
        return _first_difference(
            _fields(sent), {k: v for k, v in asked.items() if not is_free.get(k)}
        )


def error_in_time(message: FixMessage, waited: float, start: datetime, now: datetime) -> Why | None:
    """A request is made between its prompt and its sending, or else by the market's clock."""
    made, sent = (moment_of(message[tag]) for tag in (Tag.TransactTime, Tag.SendingTime))
    assert made and sent
    slack = timedelta(seconds=CLOCK_SLACK)
    spans = (sent - timedelta(seconds=waited), sent), (start, now)
    if any(first - slack <= made <= last + slack for first, last in spans):
        return None
    return phrase(
        "The system gave TransactTime (60) as {made}, in a request that it sent at {sent}.",
        made=message[Tag.TransactTime],
        sent=message[Tag.SendingTime],
    )


def _in_cancellation(
    message: FixMessage, order: OrderChain, coming: Iterable[object]
) -> Why | None:
    """FIX wants the total. Systems also give the first total or the rest, and mean the same."""
    known = order.total, order.terms.qty, order.total - order.filled, *coming
    if (given := message.get(Tag.OrderQty)) and Decimal(given) not in known:
        return _first_difference({"qty": Decimal(given)}, {"qty": order.total})
    return None


def _fields(terms: OrderTerms) -> dict[str, object]:
    tif, until = (None, None) if isinstance(terms, JnetOrder) else requests.validity(terms)
    return {name: getattr(terms, name, None) for name in _COMPARED} | {"tif": tif, "until": until}


def _first_difference(sent: dict[str, object], asked: dict[str, object]) -> Why | None:
    """What `asked` leaves out is the system's to choose."""
    for name, value in sent.items():
        if value != asked.get(name, value):
            return phrase(
                "The system sent {field} {sent}, and not {asked}.",
                field=name, sent=as_text(value), asked=as_text(asked[name]),
            )  # fmt: skip
    return None
