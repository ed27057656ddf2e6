"""The fields of a request that the port does not read. Another venue would obey them, so each
must be known to be harmless, or agree with the order."""

from collections.abc import Container
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.why import Why, phrase
from engine.fix.chains import OrderChain
from engine.fix.dialect import ENVELOPE, USERS_OWN, is_number, named
from engine.fix.requests import AUCTION_MARKET, COUNTERPARTY, GIVE_UP
from engine.fix.standard import breach_in
from engine.fix.tags import Tag
from engine.fix.wire import FixMessage

_READ: Final = (1, 11, 38, 40, 41, 44, 54, 55, 59, 60, 99, 100, 432, 447, 448, 452, 453, 528)
_HARMLESS: Final = frozenset((
    *ENVELOPE, *_READ,
    37, 58, 354, 355, 376, 526, 583, 586,  # remarks and references
    22, 48, 106, 107, 231, 348, 349, 350, 351, 454, 455, 456, 460, 541, 762,  # of the contract
    167, 200, 201, 202, 461,  # the same, which are compared where its symbol tells
    203, 377, 523, 529, 581, 582, 660, 802, 803,  # of the account and the parties
    12, 13, 75, 140, 229, 479, 497,  # for the firm's own books
))  # fmt: skip
# Harmless with these values, which say what holds anyway.
_USUAL: Final[dict[int, tuple[object, ...]]] = {
    Tag.HandlInst: (1, 2),
    Tag.PositionEffect: ("O", "C"),
    Tag.SecurityExchange: (*AUCTION_MARKET, "XJPX"),
    Tag.Currency: ("JPY",),
    63: (0,),  # SettlType
    114: ("N",),  # LocateReqd
    120: ("JPY",),  # SettlCurrency
    121: ("N",),  # ForexReq
    423: (2,),  # PriceType
    854: (0, 1),  # QtyType
    947: ("JPY",),  # StrikeCurrency
}
_CFI_CODE: Final = 461
_SECURITY_IDS: Final = (Tag.SecurityID, 455)  # and SecurityAltID


class Extras:
    def __init__(self, other_desks: Container[str]) -> None:
        self._other_desks = other_desks
        self._contracts: dict[str, str] = {}  # by SecurityID

    def error_in(self, message: FixMessage, order: OrderChain | None) -> Why | None:
        """`order` is the one that a cancellation or a replacement is about."""
        if breach_in(message):
            return None  # The port has rejected it, and says why.
        allowed = _USUAL | _of_contract(message) | _of_order(order)
        for tag, text in message.pairs:
            if tag in allowed:
                is_sound = text in allowed[tag] or (
                    is_number(text) and Decimal(text) in allowed[tag]
                )
            else:
                is_sound = tag in _HARMLESS or tag in USERS_OWN
            if not is_sound:
                return _unasked(tag, text)
        return self._error_in_names(message)

    def _error_in_names(self, message: FixMessage) -> Why | None:
        """Codes of its own are the system's affair, unless they name another desk or contract."""
        symbol = spelled(message[Tag.Symbol])
        for tag, id in (pair for pair in message.pairs if pair[0] in _SECURITY_IDS):
            meant = spelled(id) if parse_symbol(id) else symbol
            if self._contracts.setdefault(id, meant) != symbol:
                return _unasked(tag, id)
        firms = [(tag, message.get(tag)) for tag in (Tag.OnBehalfOfCompID, Tag.DeliverToCompID)]
        for party in message.entries(Tag.PartyID):
            if int(party.get(Tag.PartyRole, 0)) not in (GIVE_UP, COUNTERPARTY):
                firms.append((Tag.PartyID, party[Tag.PartyID]))
        return next((_unasked(*firm) for firm in firms if firm[1] in self._other_desks), None)


def _of_contract(message: FixMessage) -> dict[int, tuple[object, ...]]:
    symbol = parse_symbol(message[Tag.Symbol])
    if not symbol or symbol.far:
        return {}
    allowed: dict[int, tuple[object, ...]] = {
        Tag.SecurityType: ("OPT" if symbol.right else "FUT",),
        Tag.PutOrCall: (int(symbol.right == "C"),) if symbol.right else (),
        Tag.StrikePrice: (decimal(symbol.strike),),
    }
    beginnings = {_CFI_CODE: f"O{symbol.right}" if symbol.right else "F"}
    if len(symbol.series) == len("202703"):
        beginnings[Tag.MaturityMonthYear] = symbol.series
    return allowed | {
        tag: () for tag, start in beginnings.items() if not message.get(tag, "").startswith(start)
    }


def _of_order(order: OrderChain | None) -> dict[int, tuple[object, ...]]:
    """Until it is answered, the system cannot know its OrderID."""
    if not (order and order.state):
        return {}
    return {Tag.OrderID: (order.terms.id, "NONE", "UNKNOWN"), Tag.Account: (order.terms.customer,)}


def _unasked(tag: int, text: str | None) -> Why:
    return phrase(
        "The system added {field} = {text}, which is not true of the order that was asked for.",
        field=named(tag),
        text=text,
    )
