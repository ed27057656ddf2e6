"""The slips that only a shift knows, in words. They cost points, and fail nobody by themselves.
Most are against the desk's practice, and so cite no rule of the exchange's."""

from engine.basics.why import because, phrase
from engine.training.marking.mistakes import TRADES_STAND, Mistake


def no_read_back() -> Mistake:
    why = phrase("You sent it before the customer had confirmed a read-back.")
    return Mistake("no_read_back", why)


def wrong_read_back() -> Mistake:
    return Mistake("wrong_read_back", phrase("Your read-back was not what the customer had said."))


def guessed() -> Mistake:
    why = phrase(
        "The customer had left a term out, and you guessed it. Ask, even if it seems clear."
    )
    return Mistake("guessed", why)


def wrongly_declined() -> Mistake:
    return Mistake("wrongly_declined", phrase("You declined something that could be done."))


def wrong_reason() -> Mistake:
    why = phrase("It was right to decline, but you gave the customer the wrong reason.")
    return Mistake("wrong_reason", why)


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


def order_disturbed() -> Mistake:
    why = phrase("You cancelled or changed this order, and the customer had not asked for that.")
    return Mistake("wrong_order", why)


def nobodys_give_up(trade: object) -> Mistake:
    return Mistake("not_asked", phrase("Nobody had asked you to give up {trade}.", trade=trade))


def not_read_back() -> Mistake:
    return Mistake("no_read_back", phrase("The order's latest terms had not been read back."))


def not_in_place() -> Mistake:
    why = phrase("The order in the market was not what the customer had asked for, or was missing.")
    return Mistake("not_done", why)


def no_refusal() -> Mistake:
    return Mistake(
        "not_done", phrase("This could not be done, and the customer had not been told.")
    )


def not_reported() -> Mistake:
    return Mistake("not_reported", phrase("The customer had not been told where the order stood."))


def not_given_up(lots: int) -> Mistake:
    return Mistake("not_done", phrase("{lots} lots had not been given up.", lots=lots))


def still_working(lots: int) -> Mistake:
    why = phrase("{lots} lots that should have been cancelled were still working.", lots=lots)
    return Mistake("left_standing", why)


def not_traded_out(lots: int) -> Mistake:
    why = phrase("The firm still held {lots} lots that had been traded in error.", lots=lots)
    return Mistake("not_traded_out", why)


def not_told() -> Mistake:
    return Mistake("not_told", phrase("The supervisor had not been told, or not the latest count."))


def too_late() -> Mistake:
    return Mistake("too_late", phrase("The time for it ran out."))


def never_done() -> Mistake:
    return Mistake("not_done", phrase("It was never completed."))


def false_alarm() -> Mistake:
    why = phrase("You told the supervisor of something that had not happened.")
    return Mistake("false_alarm", why)


def wrong_trigger() -> Mistake:
    why = phrase("A stop is held at the customer's trigger, and no other order has one.")
    return Mistake("wrong_trigger", why)


def wrong_effect() -> Mistake:
    why = phrase("You opened lots where the customer wanted to close them, or the other way round.")
    return Mistake("wrong_effect", why)


def swept(yen: int) -> Mistake:
    why = phrase("Your orders swept the book. Work a large order in slices that it can take.")
    return Mistake("swept", why, yen=yen)


def out_of_turn() -> Mistake:
    why = phrase("A later customer's order went before this one, and moved the price against it.")
    return Mistake("out_of_turn", why)


def not_prompt() -> Mistake:
    return Mistake("not_prompt", phrase("The customer lost by the way in which this was handled."))


def not_taken_up() -> Mistake:
    return Mistake("not_done", phrase("The give-up had not been answered."))


def wrong_break() -> Mistake:
    return Mistake("wrong_break", phrase("The back office's figure for that order was right."))


def wrong_handover() -> Mistake:
    return Mistake("wrong_handover", phrase("That was not the number of lots still working."))
