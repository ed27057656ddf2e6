"""Orders and replacements as the exchange's commands. Whether they are allowed is its affair."""

from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.terms import AccountKind, Effect, RejectReason, Side, TimeInForce
from engine.fix.chains import OrderChain, OrderTerms
from engine.fix.dialect import named
from engine.fix.tags import Tag
from engine.fix.wire import FixMessage
from engine.messages.commands import Amend, Hold, JnetOrder, Lots, NewOrder

SIDES: Final[dict[str, Side]] = {"1": "buy", "2": "sell"}
CONDITIONS: Final[dict[str, TimeInForce]] = {
    "0": "GFD",
    "1": "GTC",
    "3": "FAK",
    "4": "FOK",
    "6": "GTD",
}
MARKET, LIMIT, STOP, STOP_LIMIT = "1", "2", "3", "4"
EFFECTS: Final[dict[str, Effect]] = {"O": "open", "C": "close"}
JNET: Final = "JNET"
CUSTOMER, GIVE_UP, COUNTERPARTY = 3, 14, 17  # a party's roles
_CAPACITIES: Final[dict[str, AccountKind]] = {
    "A": "customer",  # agency
    "I": "customer",  # individual
    "W": "customer",  # agent for another member
    "P": "own",  # principal
    "G": "own",  # proprietary
    "R": "own",  # riskless principal
}
AUCTION_MARKET: Final = ("XOSE", "OSE")
# To ignore one of these would be to enter another order than the one that was meant.
_NOT_OFFERED: Final = (
    Tag.ExecInst, Tag.MinQty, Tag.MaxFloor, Tag.ExpireTime, Tag.EffectiveTime,
)  # fmt: skip
_spelled: Final = lru_cache(maxsize=256)(spelled)  # An order system deals in few contracts.


class Unfit(Exception):
    """A well-formed request for which the exchange has no command."""

    def __init__(self, reason: RejectReason, text: str) -> None:
        self.reason, self.text = reason, text


def order_id(desk: str, name: str) -> str:
    """ClOrdIDs are each desk's own, and the exchange's ids are not."""
    return f"{desk}:{name}"


def new_order(desk: str, message: FixMessage) -> OrderTerms:
    id, symbol = order_id(desk, message[Tag.ClOrdID]), _spelled(message[Tag.Symbol])
    if not (side := SIDES.get(message[Tag.Side])):
        raise Unfit("condition_not_allowed", "Side (54) must be 1 (buy) or 2 (sell).")
    qty, price, tif, until = _lots(message), _price(message), _condition(message), _until(message)
    (account, customer), counterparty = _owner(message), _party(message, COUNTERPARTY)
    whose = account or "own", customer, False, _party(message, GIVE_UP)
    trigger, effect = _trigger(message), EFFECTS.get(message.get(Tag.PositionEffect, ""))
    if not _is_jnet(message):
        if counterparty:
            text = "Only J-NET has a counterparty. Give ExDestination (100) JNET."
            raise Unfit("condition_not_allowed", text)
        order = NewOrder(desk, id, symbol, side, qty, price, tif, until, *whose, effect=effect)
        return order if trigger is None else Hold(*order, trigger=trigger)
    if not counterparty:
        text = "A J-NET order needs a party of PartyRole (452) 17 as its counterparty."
        raise Unfit("unknown_participant", text)
    if price is None or tif not in (None, "GFD") or until or trigger is not None:
        text = "A J-NET order needs a limit price, and has no TimeInForce (59) but 0."
        raise Unfit("condition_not_allowed", text)
    return JnetOrder(desk, id, symbol, side, qty, price, counterparty, *whose, effect=effect)


def check_is_about(order: OrderChain, message: FixMessage) -> None:
    terms = order.terms
    if (SIDES.get(message[Tag.Side]), spelled(message[Tag.Symbol])) != (terms.side, terms.symbol):
        text = f"{order.name} is an order to {terms.side} {terms.symbol}. Check Side and Symbol."
        raise Unfit("invalid_value", text)


def replacement(order: OrderChain, message: FixMessage) -> Amend:
    terms, price = order.terms, _price(message)
    trigger, effect = _trigger(message), EFFECTS.get(message.get(Tag.PositionEffect, ""))
    tif, until = validity(terms)
    account, customer = _owner(message)
    for tag, given, was in (
        (Tag.TimeInForce, _condition(message), tif),
        (Tag.ExpireDate, _until(message), until),
        (Tag.Account, customer, terms.customer),
        (Tag.OrderCapacity, account, terms.account),
        (Tag.PartyID, _party(message, GIVE_UP), terms.give_up_to),
        (Tag.OrdType, price is None or None, terms.price is None),
        (Tag.StopPx, trigger is not None or None, order.trigger is not None),
        (Tag.OrdType, order.is_held and trigger is not None, order.is_held),
        (Tag.PositionEffect, effect, terms.effect or effect),
        (Tag.ExDestination, _is_jnet(message) or None, isinstance(terms, JnetOrder)),
    ):
        if given not in (None, was):
            text = f"Only the price and the quantity can be replaced, not {named(tag)}."
            raise Unfit("condition_not_allowed", text)
    moved = None if trigger == order.trigger and not order.is_held else trigger
    return Amend(terms.by, terms.id, price, total=_lots(message), trigger=moved)


def validity(terms: OrderTerms) -> tuple[TimeInForce, date | None]:
    """A stop's is how long it is held."""
    if isinstance(terms, JnetOrder):
        return "GFD", None
    return terms.condition if isinstance(terms, NewOrder) else terms.tif or "GFD", terms.until


def _owner(message: FixMessage) -> tuple[AccountKind | None, str | None]:
    """Whose order it is, as far as the message says."""
    account, party = message.get(Tag.Account), _party(message, CUSTOMER)
    if account and party and account != party:
        text = "Account (1) and the party of PartyRole (452) 3 name different customers."
        raise Unfit("invalid_value", text)
    kind, customer = _CAPACITIES.get(message.get(Tag.OrderCapacity, "")), account or party
    if kind == "own" and customer:
        text = f"OrderCapacity (528) says that it is the firm's own, but it names {customer}."
        raise Unfit("invalid_value", text)
    return "customer" if customer else kind, customer


def _lots(message: FixMessage) -> Lots:
    qty = Decimal(message[Tag.OrderQty])
    return int(qty) if qty == int(qty) else qty


def _price(message: FixMessage) -> Decimal | None:
    kind, given = message[Tag.OrdType], message.get(Tag.Price)
    if kind not in (MARKET, LIMIT, STOP, STOP_LIMIT):
        text = "OrdType (40) must be 1 (market), 2 (limit), 3 (stop) or 4 (stop limit)."
        raise Unfit("condition_not_allowed", text)
    for tag in _NOT_OFFERED:
        if tag in message:
            raise Unfit("condition_not_allowed", f"This port takes no {named(tag)}.")
    if kind in (MARKET, STOP):
        if given and Decimal(given):
            raise Unfit("invalid_value", "A market order has no Price (44).")
        return None
    if not given:
        raise Unfit("invalid_value", "A limit order needs a Price (44).")
    return Decimal(given)


def _trigger(message: FixMessage) -> Decimal | None:
    given, is_stop = message.get(Tag.StopPx), message[Tag.OrdType] in (STOP, STOP_LIMIT)
    if bool(given) != is_stop:
        raise Unfit(
            "condition_not_allowed", "StopPx (99) goes with OrdType (40) 3 and 4, which need it."
        )
    return Decimal(given) if given else None


def _condition(message: FixMessage) -> TimeInForce | None:
    if (given := message.get(Tag.TimeInForce)) and given not in CONDITIONS:
        known = ", ".join(f"{code} ({tif})" for code, tif in CONDITIONS.items())
        raise Unfit("condition_not_allowed", f"TimeInForce (59) must be one of {known}.")
    return CONDITIONS[given] if given else None


def _until(message: FixMessage) -> date | None:
    given = message.get(Tag.ExpireDate)
    return date.fromisoformat(given) if given else None


def _is_jnet(message: FixMessage) -> bool:
    if (given := message.get(Tag.ExDestination)) not in (None, JNET, *AUCTION_MARKET):
        text = "ExDestination (100) must be JNET, or for the auction market XOSE or absent."
        raise Unfit("invalid_value", text)
    return given == JNET


def _party(message: FixMessage, role: int) -> str | None:
    if Tag.PartyID not in message:
        return None
    parties = message.entries(Tag.PartyID)
    found = {party[Tag.PartyID] for party in parties if int(party.get(Tag.PartyRole, 0)) == role}
    if len(found) > 1:
        raise Unfit("invalid_value", f"Only one party can have PartyRole (452) {role}.")
    return found.pop() if found else None
