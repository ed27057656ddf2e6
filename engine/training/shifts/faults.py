"""The slips that only a shift knows, in words. They cost points, and fail nobody by themselves.
Most are against the desk's practice, and so cite no rule of the exchange's."""

from typing import Final

from engine.basics.why import because, phrase
from engine.training.marking.mistakes import TRADES_STAND, Mistake

NO_READ_BACK: Final = Mistake(
    "no_read_back", phrase("You sent it before the customer had confirmed a read-back.")
)
WRONG_READ_BACK: Final = Mistake(
    "wrong_read_back", phrase("Your read-back was not what the customer had said.")
)
GUESSED: Final = Mistake(
    "guessed",
    phrase("The customer had left a term out, and you guessed it. Ask, even if it seems clear."),
)
WRONGLY_DECLINED: Final = Mistake(
    "wrongly_declined", phrase("You declined something that could be done.")
)
WRONG_REASON: Final = Mistake(
    "wrong_reason", phrase("It was right to decline, but you gave the customer the wrong reason.")
)
ORDER_DISTURBED: Final = Mistake(
    "wrong_order",
    phrase("You cancelled or changed this order, and the customer had not asked for that."),
)
NOT_READ_BACK: Final = Mistake(
    "no_read_back", phrase("The order's latest terms had not been read back.")
)
NOT_IN_PLACE: Final = Mistake(
    "not_done",
    phrase("The order in the market was not what the customer had asked for, or was missing."),
)
NO_REFUSAL: Final = Mistake(
    "not_done", phrase("This could not be done, and the customer had not been told.")
)
NOT_REPORTED: Final = Mistake(
    "not_reported", phrase("The customer had not been told where the order stood.")
)
NOT_TOLD: Final = Mistake(
    "not_told", phrase("The supervisor had not been told, or not the latest count.")
)
TOO_LATE: Final = Mistake("too_late", phrase("The time for it ran out."))
NEVER_DONE: Final = Mistake("not_done", phrase("It was never completed."))
FALSE_ALARM: Final = Mistake(
    "false_alarm", phrase("You told the supervisor of something that had not happened.")
)
WRONG_TRIGGER: Final = Mistake(
    "wrong_trigger", phrase("A stop is held at the customer's trigger, and no other order has one.")
)
WRONG_EFFECT: Final = Mistake(
    "wrong_effect",
    phrase("You opened lots where the customer wanted to close them, or the other way round."),
)
OUT_OF_TURN: Final = Mistake(
    "out_of_turn",
    phrase("A later customer's order went before this one, and moved the price against it."),
)
NOT_PROMPT: Final = Mistake(
    "not_prompt", phrase("The customer lost by the way in which this was handled.")
)
NOT_TAKEN_UP: Final = Mistake("not_done", phrase("The give-up had not been answered."))
WRONG_BREAK: Final = Mistake(
    "wrong_break", phrase("The back office's figure for that order was right.")
)
WRONG_HANDOVER: Final = Mistake(
    "wrong_handover", phrase("That was not the number of lots still working.")
)


def wrong_report(filled: int, working: int) -> Mistake:
    why = phrase(
        "Your report was wrong in its lots or its price: {filled} lots were filled and {working} "
        "working. Read them from Orders and Fills.",
        filled=filled,
        working=working,
    )
    return Mistake("wrong_report", why)


def wrong_count(given: int, right: int) -> Mistake:
    why = phrase(
        "You told the supervisor of {given} lots, and {right} had traded in error.",
        given=given,
        right=right,
    )
    return Mistake("wrong_count", why)


def nobodys_order(lots: int, symbol: str, yen: int) -> Mistake:
    why = because(
        "You sent an order for {qty} lots of {symbol} that nobody had given. A trade made in error "
        "stands.",
        TRADES_STAND,
        qty=lots,
        symbol=symbol,
    )
    return Mistake("not_asked", why, yen=yen)


def not_declined(yen: int) -> Mistake:
    why = phrase(
        "This order was to be declined, and you put it into the market, as it was or changed."
    )
    return Mistake("not_declined", why, yen=yen)


def nobodys_give_up(trade: object) -> Mistake:
    return Mistake("not_asked", phrase("Nobody had asked you to give up {trade}.", trade=trade))


def not_given_up(lots: int) -> Mistake:
    return Mistake("not_done", phrase("{lots} lots had not been given up.", lots=lots))


def still_working(lots: int) -> Mistake:
    why = phrase("{lots} lots that should have been cancelled were still working.", lots=lots)
    return Mistake("left_standing", why)


def not_traded_out(lots: int) -> Mistake:
    why = phrase("The firm still held {lots} lots that had been traded in error.", lots=lots)
    return Mistake("not_traded_out", why)


def swept(yen: int) -> Mistake:
    why = phrase("Your orders swept the book. Work a large order in slices that it can take.")
    return Mistake("swept", why, yen=yen)
