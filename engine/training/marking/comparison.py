"""Compares what was sent with what was asked, and names every fault with its value in yen."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Final, TypeAlias

from engine.basics.prices import decimal
from engine.basics.symbols import parse_symbol
from engine.basics.text import name_key
from engine.basics.why import Cited, Source, Why, because, phrase, rule
from engine.broker.margin import BROKERS_RULE
from engine.market.lapses import CONDITIONS, PUBLISHED_CONDITIONS
from engine.rulebook.products import Product
from engine.state.market import Market
from engine.training.marking.mistakes import TRADES_STAND, Mistake

Terms: TypeAlias = Mapping[str, object]
Wanted: TypeAlias = Mapping[str, tuple[object, ...]]  # the values that are right for each term

# What nobody asked for. A drill winds the market back, so once that is there it is never repaired.
CRITICAL: Final = frozenset(
    (
        *("wrong_side", "wrong_product", "wrong_month", "wrong_right", "wrong_strike"),
        *("wrong_quantity", "tenfold_quantity", "wrong_account", "wrong_customer", "wrong_firm"),
        *("wrong_effect", "wrong_amount"),
    )
)

_ACCOUNTS: Final = rule("BR 26(1)")
_CONDITIONS: Final = ("tif", "until")
# A term that goes wrong with another is no second fault.
_FOLLOWS: Final = {"until": "tif", "customer": "account", "sell_customer": "sell_account"}


def harmless(faults: list[Mistake]) -> list[Mistake]:
    """Of a command that never reached the market."""
    return [fault._replace(critical=False, yen=0) for fault in faults]


def value_of(market: Market, terms: Terms, lots: int) -> int:
    """In yen: at the order's price, or else the last. A spread is worth its near leg."""
    with market.looking():
        contract = market.known(str(terms.get("symbol")))
    if contract is None:
        return 0
    price = terms.get("price")
    if contract.legs or not isinstance(price, Decimal):
        price = decimal((contract.legs or (contract,))[0].mark)
    return round(abs(price * lots) * contract.product.unit.value)


def differences(sent: Terms, wanted: Wanted) -> list[str]:
    return [name for name, right in wanted.items() if not _agrees(name, sent.get(name), right)]


def _agrees(name: str, given: object, right: tuple[object, ...]) -> bool:
    if name.endswith("customer"):  # c-101, and C-101 in full width, name no other customer.
        return any(same_customer(given, one) for one in right)
    return given in right


def same_customer(one: object, other: object) -> bool:
    return reference(one) == reference(other)


def reference(given: object) -> str:
    return name_key(str(given or "")).replace("ー", "-")


def wrong_terms(
    market: Market, sent: Terms, wanted: Wanted, lots: int, source: Source
) -> list[Mistake]:
    """Every fault but the size. `source` is cited for a term that has no rule of its own."""
    names, faults = differences(sent, wanted), []
    conditions = conditions_of(market, sent)
    for name in names:
        if _FOLLOWS.get(name) in names:
            continue
        given, right, yen = sent.get(name), wanted[name][0], value_of(market, sent, lots)
        if name == "amount" and isinstance(given, Decimal) and isinstance(right, Decimal):
            yen = round(abs(given - right))
        if name == "price":
            yen = _price_gap(market, sent, right, lots)
        faults += [
            fault._replace(critical=fault.code in CRITICAL, yen=yen)
            for fault in _named(name, given, right, conditions if name in _CONDITIONS else source)
        ]
    return faults


def _product(market: Market, sent: Terms) -> Product | None:
    return market.rules.products.get(str(sent.get("symbol")).partition("-")[0])


def conditions_of(market: Market, sent: Terms) -> Cited:
    """Where the conditions of an order in this product are laid down."""
    product = _product(market, sent)
    return product.outline(CONDITIONS, PUBLISHED_CONDITIONS) if product else PUBLISHED_CONDITIONS


def _price_gap(market: Market, sent: Terms, right: object, lots: int) -> int:
    given, product = sent.get("price"), _product(market, sent)
    if product and isinstance(given, Decimal) and isinstance(right, Decimal):
        return round(abs(given - right) * lots * product.unit.value)
    return 0


def wrong_size(
    market: Market,
    sent: Terms,
    lots: int,
    right: int,
    others: int = 0,
    source: Source | None = None,
) -> Mistake:
    """`others` are the lots of other orders that count towards `right`. `source` is for a
    quantity that makes no trade. Its value is that of the lots too many, or too few."""
    code = "wrong_quantity"
    if lots == 10 * (right - others) and not source:
        code = "tenfold_quantity"
        why = because(
            "Ten times too many: {given} lots, and the instruction is for {right}. Read the "
            "quantity and the order's value before you send, because a trade made in error stands.",
            TRADES_STAND,
            given=lots,
            right=right - others,
        )
    elif others:
        why = because(
            "Wrong quantity: that makes {given} lots in all, and the instruction is for {right}.",
            source or TRADES_STAND,
            given=lots + others,
            right=right,
        )
    else:
        why = because(
            "Wrong quantity: you have {given} lots where it takes {right}.",
            source or TRADES_STAND,
            given=lots,
            right=right,
        )
    return Mistake(code, why, True, value_of(market, sent, lots + others - right))


def _shown(name: str, value: object) -> object:
    return ("market" if name == "price" else "-") if value is None else value


def _named(name: str, given: object, right: object, source: Cited) -> Iterator[Mistake]:
    both = {"given": _shown(name, given), "right": _shown(name, right)}
    match name:
        case "symbol":
            yield from _wrong_contract(str(given), str(right))
        case "side":
            why = because(
                "Wrong side: you chose {given}, and the instruction is {right}. A trade made in "
                "error stands, unless OSE cancels it to keep the market from disorder.",
                TRADES_STAND,
                **both,
            )
            yield Mistake("wrong_side", why)
        case "price":
            why = because(
                "Wrong price: you gave {given}, and the instruction needs {right}. The exchange "
                "takes any valid price at its word, and a trade at it stands.",
                TRADES_STAND,
                **both,
            )
            yield Mistake("wrong_price", why)
        case "tif":
            why = because(
                "Wrong condition: you chose {given}, and the instruction needs {right}. The "
                "condition decides what becomes of the lots that do not trade at once.",
                source,
                **both,
            )
            yield Mistake("wrong_condition", why)
        case "until":
            why = because(
                "Wrong last day: you gave {given}, and the instruction needs {right}. A GTD order "
                "ends with the day session of its last day.",
                source,
                **both,
            )
            yield Mistake("wrong_last_day", why)
        case "account" | "sell_account":
            why = because(
                "Wrong account: you chose {given}, and the instruction needs {right}. Every order "
                "must say whether it is a customer's or the firm's own.",
                _ACCOUNTS,
                **both,
            )
            yield Mistake("wrong_account", why)
        case "customer" | "sell_customer":
            yield _wrong_customer(given, right)
        case "effect" | "closes":
            yield Mistake("wrong_effect", _wrong_effect(name, right))
        case "trigger" | "trail":
            why = because(
                "Wrong trigger: you gave {given}, and the instruction needs {right}.",
                source,
                **both,
            )
            yield Mistake("wrong_trigger", why)
        case "amount":
            why = because(
                "Wrong amount: you booked {given} yen, and the instruction is for {right}.",
                source,
                **both,
            )
            yield Mistake("wrong_amount", why)
        case "counterparty" | "to" | "give_up_to":
            why = because(
                "Wrong firm: you named {given}, and the instruction names {right}.", source, **both
            )
            yield Mistake("wrong_firm", why)
        case _:
            why = because("You chose {given}, and this task is about {right}.", source, **both)
            yield Mistake("wrong_item", why)


def _wrong_effect(name: str, right: object) -> Why:
    if name == "closes":
        return because(
            "Wrong lots: this must close those of {trade}. Unless it names them, an order closes "
            "the oldest.",
            BROKERS_RULE,
            trade=right,
        )
    if right == "open":
        return because(
            "This must be an opening order. Yours would close lots that the customer means to "
            "keep.",
            BROKERS_RULE,
        )
    return because(
        "This must be a closing order. Yours would leave the customer with lots both ways.",
        BROKERS_RULE,
    )


def _wrong_customer(given: object, right: object) -> Mistake:
    """BR 26(1) asks only whether an order is a customer's. The reference is the firm's need."""
    if given:
        why = phrase(
            "Wrong customer: you gave {given}, and this is for {right}.",
            given=given,
            right=right or "-",
        )
    else:
        why = phrase(
            "No customer's reference: this is for {customer}. Without it, your firm cannot tell "
            "whose the trade is.",
            customer=right,
        )
    return Mistake("wrong_customer", why)


def _wrong_contract(given: str, right: str) -> Iterator[Mistake]:
    ours, theirs = parse_symbol(given), parse_symbol(right)
    both = {"given": given, "right": right}
    alike = ours and theirs and bool(ours.far) == bool(theirs.far)
    if not (ours and theirs and alike) or ours.product != theirs.product:
        why = because(
            "Wrong product: you chose {given}, and the instruction is for {right}. A trade in the "
            "wrong product stands.",
            TRADES_STAND,
            **both,
        )
        yield Mistake("wrong_product", why)
    if not (ours and theirs and alike) or bool(ours.right) != bool(theirs.right):
        return
    if (ours.series, ours.far) != (theirs.series, theirs.far):
        why = because(
            "Wrong month: you chose {given}, and the instruction is for {right}. Each month is a "
            "contract of its own, and a trade in the wrong one stands.",
            TRADES_STAND,
            **both,
        )
        yield Mistake("wrong_month", why)
    if ours.right != theirs.right:
        why = because(
            "Call and put confused: you chose {given}, and the instruction is for {right}. A trade "
            "in the wrong option stands.",
            TRADES_STAND,
            **both,
        )
        yield Mistake("wrong_right", why)
    if ours.strike != theirs.strike:
        why = because(
            "Wrong strike: you chose {given}, and the instruction is for {right}. A trade in the "
            "wrong option stands.",
            TRADES_STAND,
            **both,
        )
        yield Mistake("wrong_strike", why)
