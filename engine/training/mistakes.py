"""Every mistake that marking can name, in words and with its rule."""

from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.symbols import parse_symbol
from engine.basics.why import Source, Why, assumed, because, phrase, rule
from engine.messages.events import Rejected
from engine.training.actions import Action

# No rule forbids a slip. What makes it costly is that the trade stands.
_TRADES_STAND: Final = rule("BR 25(1)")
_CONDITIONS: Final = rule("Outline I.5(2)")
TRADING: Final = frozenset(("order", "jnet", "jnet_cross"))  # the kinds of deed that trade


class Mistake(NamedTuple):
    code: str
    why: Why


def _shown(name: str, value: object) -> object:
    return ("market" if name == "price" else "-") if value is None else value


def wrong_term(deed: Action, name: str, right: tuple[object, ...], source: Source) -> Mistake:
    """`source` is the task's own rule, for terms that have none."""
    given = deed.terms.get(name)
    both = {"given": _shown(name, given), "right": _shown(name, right[0])}
    match name:
        case "symbol":
            return _wrong_contract(str(given), str(right[0]))
        case "side":
            why = because(
                "Wrong side: you chose {given}, and the instruction is {right}. A trade made in "
                "error stands, unless OSE cancels it to keep the market from disorder.",
                _TRADES_STAND,
                **both,
            )
        case "price":
            why = because(
                "Wrong price: you gave {given}, and the instruction needs {right}. The exchange "
                "takes any valid price at its word, and a trade at it stands.",
                _TRADES_STAND,
                **both,
            )
        case "tif":
            why = because(
                "Wrong condition: you chose {given}, and the instruction needs {right}. The "
                "condition decides what becomes of the lots that do not trade at once.",
                _CONDITIONS,
                **both,
            )
            return Mistake("wrong_condition", why)
        case "until":
            why = because(
                "Wrong last day: you gave {given}, and the instruction needs {right}. A GTD order "
                "ends with the day session of its last day.",
                _CONDITIONS,
                **both,
            )
            return Mistake("wrong_last_day", why)
        case "account" | "sell_account":
            why = because(
                "Wrong account: you chose {given}, and the instruction needs {right}. Every order "
                "must say whether it is a customer's or the firm's own.",
                rule("BR 26(1)"),
                **both,
            )
            return Mistake("wrong_account", why)
        case "customer" | "sell_customer":
            why = because(
                "Wrong customer: you gave {given}, and this is for {right}.", source, **both
            )
            return Mistake("wrong_customer", why)
        case "counterparty" | "to":
            why = because(
                "Wrong firm: you named {given}, and the instruction names {right}.", source, **both
            )
            return Mistake("wrong_firm", why)
        case _:
            why = because("You chose {given}, and this task is about {right}.", source, **both)
            return Mistake("wrong_item", why)
    return Mistake(f"wrong_{name}", why)


def _wrong_contract(given: str, right: str) -> Mistake:
    ours, theirs = parse_symbol(given), parse_symbol(right)
    both = {"given": given, "right": right}
    if (
        not ours
        or not theirs
        or ours.product != theirs.product
        or bool(ours.far) != bool(theirs.far)
    ):
        why = because(
            "Wrong product: you chose {given}, and the instruction is for {right}. A trade in the "
            "wrong product stands.",
            _TRADES_STAND,
            **both,
        )
        return Mistake("wrong_product", why)
    if (ours.series, ours.far) != (theirs.series, theirs.far):
        why = because(
            "Wrong month: you chose {given}, and the instruction is for {right}. Each month is a "
            "contract of its own, and a trade in the wrong one stands.",
            _TRADES_STAND,
            **both,
        )
        return Mistake("wrong_month", why)
    if ours.right != theirs.right:
        why = because(
            "Call and put confused: you chose {given}, and the instruction is for {right}. A trade "
            "in the wrong option stands.",
            _TRADES_STAND,
            **both,
        )
        return Mistake("wrong_right", why)
    why = because(
        "Wrong strike: you chose {given}, and the instruction is for {right}. A trade in the wrong "
        "option stands.",
        _TRADES_STAND,
        **both,
    )
    return Mistake("wrong_strike", why)


def wrong_quantity(given: int, right: int, source: Source | None = None) -> Mistake:
    """`source` is for a quantity that makes no trade."""
    if given == 10 * right and not source:
        why = because(
            "Ten times too many: {given} lots, and the instruction is for {right}. Read the "
            "quantity and the order's value before you send, because a trade made in error stands.",
            _TRADES_STAND,
            given=given,
            right=right,
        )
        return Mistake("tenfold_quantity", why)
    why = because(
        "Wrong quantity: that makes {given} lots in all, and the instruction is for {right}.",
        source or _TRADES_STAND,
        given=given,
        right=right,
    )
    return Mistake("wrong_quantity", why)


def split_fok(given: int, right: int) -> Mistake:
    why = because(
        "All or nothing holds for one order only: this FOK is for {given} of the {right} lots.",
        _CONDITIONS,
        given=given,
        right=right,
    )
    return Mistake("wrong_quantity", why)


def bad_fill(price: Decimal, worst: Decimal) -> Mistake:
    why = because(
        "You traded at {price}, and the worst price allowed was {worst}. An order takes one price "
        "after another until it is filled, and only its limit stops it.",
        rule("BR 24(2)"),
        price=price,
        worst=worst,
    )
    return Mistake("wrong_price", why)


def lost_priority(id: str) -> Mistake:
    why = because(
        "Order {id} lost its place in the queue. Only a smaller quantity at the same price keeps "
        "it: a "
        "new price, a larger quantity or a new order goes to the back.",
        assumed("BR 23(2)"),
        id=id,
    )
    return Mistake("lost_priority", why)


def wrong_order(id: str, source: Source) -> Mistake:
    why = because("You changed order {id}, which the instruction leaves as it is.", source, id=id)
    return Mistake("wrong_order", why)


def not_asked(deed: Action, wanted: set[str], source: Source) -> Mistake:
    if deed.kind == "take_up":
        why = because(
            "You took up {id}, which you should not have. A take-up makes the trade your firm's "
            "to settle.",
            rule("BR 42(3)"),
            id=deed.terms["id"],
        )
        return Mistake("wrongly_taken_up", why)
    if deed.kind == "refuse":
        why = because("You refused {id}, which you should not have.", source, id=deed.terms["id"])
        return Mistake("wrongly_refused", why)
    if deed.kind in TRADING and wanted & TRADING:
        why = because(
            "Wrong kind of order. The auction market's book, a J-NET order that names a "
            "counterparty and a J-NET cross are three ways to trade, and this task needs another.",
            source,
        )
        return Mistake("wrong_market", why)
    return Mistake("not_asked", because("The task does not ask for {id}.", source, id=deed.id))


def rejected(event: Rejected) -> Mistake:
    return Mistake(event.reason, event.why)


def wrong_desk(given: str, right: str) -> Mistake:
    why = phrase("You acted as {given}, and your desk is {right}.", given=given, right=right)
    return Mistake("wrong_desk", why)


def supervised() -> Mistake:
    why = phrase("That is for the supervisor to do, not for a desk.")
    return Mistake("not_a_desks_command", why)


def too_early(moment: datetime, source: Source) -> Mistake:
    why = because("Too early: this must wait until {moment}.", source, moment=moment)
    return Mistake("too_early", why)


def too_late(moment: datetime, source: Source) -> Mistake:
    why = because("Too late: this had to be done before {moment}.", source, moment=moment)
    return Mistake("too_late", why)


def out_of_time(minutes: int) -> Mistake:
    why = phrase("The exam's {minutes} minutes ran out.", minutes=minutes)
    return Mistake("out_of_time", why)


def not_done(source: Source) -> Mistake:
    return Mistake("not_done", because("The instruction has not been carried out.", source))


def left_standing(lots: int, source: Source) -> Mistake:
    why = because("{lots} lots still stand that should have been taken back.", source, lots=lots)
    return Mistake("left_standing", why)


def wrong_answer(given: str, source: Source) -> Mistake:
    return Mistake("wrong_answer", because("{given} is not the answer.", source, given=given))


def wrong_choice(source: Source) -> Mistake:
    return Mistake("wrong_answer", because("That is not the answer.", source))
