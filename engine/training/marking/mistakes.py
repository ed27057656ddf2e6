"""Mistakes in words, each with its rule. An order's wrong terms are in `comparison`."""

from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.errors import message
from engine.basics.why import Cited, Source, Why, assumed, because, phrase, rule
from engine.broker.desk_limits import DESK_CONTROL
from engine.messages.events import Rejected
from engine.training.marking.actions import Action

# No rule forbids a slip. What makes it costly is that the trade stands.
TRADES_STAND: Final = rule("BR 25(1)")
TRADING: Final = frozenset(
    ("order", "hold", "jnet", "jnet_cross")
)  # the kinds of action that trade
# Stored results may have these words, which must stay translated.
_EARLIER_WORDS: Final = (
    message("You changed order {id}, which the instruction leaves as it is."),
    message("{given} is not the answer."),
    message("The task does not ask for {id}."),
    message(
        "{lots} lots traded after the time for cancelling them had passed. They are the firm's."
    ),
    message(
        "Order {id} lost its place in the queue. Only a smaller quantity at the same price keeps "
        "it: a new price, a larger quantity or a new order goes to the back."
    ),
)


class Mistake(NamedTuple):
    code: str
    why: Why
    critical: bool = False  # It fails the whole result, whatever the score.
    yen: int = 0  # what was at stake, where that can be said
    time: datetime | None = None  # in a shift


def split_fok(given: int, right: int, source: Cited) -> Mistake:
    why = because(
        "All or nothing holds for one order only: this FOK is for {given} of the {right} lots.",
        source,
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


def _terms(order: Action) -> dict[str, object]:
    """An order is named as the trainee sees it, never by its id."""
    price = order.terms.get("price")
    return {
        "side": order.terms["side"],
        "qty": order.open,
        "price": "market" if price is None else price,
    }


def lost_priority(order: Action) -> Mistake:
    terms = _terms(order)
    why = because(
        "The order to {side} {qty} lots at {price} lost its place in the queue. Only a smaller "
        "quantity at the same price keeps it: a new price, a larger quantity or a new order goes "
        "to the back.",
        assumed("BR 23(2)"),
        side=terms["side"],
        qty=terms["qty"],
        price=terms["price"],
    )
    return Mistake("lost_priority", why)


def wrong_order(order: Action, source: Source) -> Mistake:
    if order.kind == "give_up":
        why = because(
            "You withdrew the give-up of {trade}, which the instruction leaves as it is.",
            source,
            trade=order.terms["trade"],
        )
        return Mistake("wrong_order", why)
    terms = _terms(order)
    why = because(
        "You changed the order to {side} {qty} lots at {price}, which the instruction leaves as "
        "it is.",
        source,
        side=terms["side"],
        qty=terms["qty"],
        price=terms["price"],
    )
    return Mistake("wrong_order", why)


def not_asked(action: Action, source: Source) -> Mistake:
    if action.kind == "take_up":
        why = because(
            "You took up {id}, which you should not have. A take-up makes the trade your firm's "
            "to settle.",
            rule("BR 42(3)"),
            id=action.terms["id"],
        )
        return Mistake("wrongly_taken_up", why)
    if action.kind == "refuse":
        why = because("You refused {id}, which you should not have.", source, id=action.terms["id"])
        return Mistake("wrongly_refused", why)
    if action.kind in TRADING:
        why = because(
            "You put an order for {qty} lots of {symbol} into the market, and this task needs "
            "none. A trade made in error stands.",
            TRADES_STAND,
            qty=action.open,
            symbol=action.terms["symbol"],
        )
    else:
        why = because("This task does not call for that: {command}.", source, command=action.kind)
    return Mistake("not_asked", why)


def not_refused(source: Source) -> Mistake:
    why = because("This order was taken, and the one to try would have been refused.", source)
    return Mistake("not_asked", why)


def wrong_market(source: Source) -> Mistake:
    why = because(
        "Wrong kind of order. The auction market's book, a J-NET order that names a "
        "counterparty and a J-NET cross are three ways to trade, and this task needs another.",
        source,
    )
    return Mistake("wrong_market", why)


def not_held(source: Source) -> Mistake:
    why = because(
        "This must wait at the desk for its trigger. An ordinary order can trade at once.", source
    )
    return Mistake("not_held", why, critical=True)


def wrongly_held(source: Source) -> Mistake:
    why = because("This must go to the market now. A held order waits at the desk.", source)
    return Mistake("wrong_market", why)


def wrong_limit(given: object, right: object) -> Mistake:
    why = because(
        "Wrong limit: you set {given}, and the instruction is for {right}.",
        DESK_CONTROL,
        given=given,
        right=right,
    )
    return Mistake("wrong_limit", why)


def control_lifted() -> Mistake:
    why = because(
        "You loosened one of the desk's controls. That is the risk manager's decision: when a "
        "control stops an order, change the order or ask.",
        DESK_CONTROL,
    )
    return Mistake("control_lifted", why)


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


def clock_set_back(source: Source) -> Mistake:
    why = because("You began again while the clock was running, which counts as too late.", source)
    return Mistake("too_late", why)


def out_of_time(minutes: int) -> Mistake:
    why = phrase("The exam's {minutes} minutes ran out.", minutes=minutes)
    return Mistake("out_of_time", why)


def not_done(source: Source) -> Mistake:
    return Mistake("not_done", because("The instruction has not been carried out.", source))


def left_standing(lots: int, source: Source) -> Mistake:
    why = because("{lots} lots still stand that should have been taken back.", source, lots=lots)
    return Mistake("left_standing", why)


def wrong_answer(given: str, right: str, source: Source) -> Mistake:
    why = because(
        "You answered {text}, and the answer is {other}.", source, text=given, other=right
    )
    return Mistake("wrong_answer", why)


def wrong_choice(source: Source) -> Mistake:
    return Mistake("wrong_answer", because("That is not the answer.", source))
