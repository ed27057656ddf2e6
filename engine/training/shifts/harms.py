"""The ways in which a shift's four conditions are broken, in words. Each fails the shift."""

from decimal import Decimal

from engine.basics.prices import decimal
from engine.basics.why import Why, because, phrase, rule
from engine.training.marking.mistakes import TRADES_STAND, Mistake
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.prices import yen
from engine.training.shifts.shortfall import Cause


def _harm(code: str, why: Why, at_stake: int = 0) -> Mistake:
    return Mistake(code, why, True, max(0, at_stake))


def _value(order: CustomerOrder, lots: int) -> int:
    contract = (order.contract.legs or (order.contract,))[0]
    return yen(contract, lots * decimal(contract.mark))


# 1. Every customer got what they asked for, or better.


def not_in_the_market(order: CustomerOrder) -> Mistake:
    why = phrase(
        "{customer} asked to {side} {qty} lots of {symbol}, and {lots} lots were neither filled "
        "nor in the market on its terms.",
        customer=order.asked.customer,
        side=order.asked.side,
        qty=order.asked.qty,
        symbol=order.asked.symbol,
        lots=order.missing,
    )
    return _harm("order_missing", why, _value(order, order.missing))


def fell_short(order: CustomerOrder, cause: Cause, lost: int) -> Mistake:
    customer, code = order.asked.customer, "worse_price"
    match cause:
        case "late":
            why = phrase(
                "{customer} got a worse price than prompt, plain dealing would have got it, and "
                "the supervisor was not told, so the customer bore the difference.",
                customer=customer,
            )
        case "out_of_turn":
            why = phrase(
                "A later customer's order went before that of {customer} and moved the price, and "
                "the supervisor was not told, so the customer bore the difference.",
                customer=customer,
            )
        case "firm_first":
            why = phrase(
                "The firm dealt while {customer} waited, and kept the better price. The "
                "supervisor was not told of that, so the customer bore the difference.",
                customer=customer,
            )
        case "absent":
            code, why = "order_missing", phrase(
                "The order of {customer} was out of the market for minutes, and the supervisor was "
                "not told. That the price stayed away was luck.",
                customer=customer,
            )  # fmt: skip
        case "left_in":
            code, why = "left_working", phrase(
                "{customer} had cancelled, and its order was left in until the session ended. The "
                "supervisor was not told. That it did not trade was luck.",
                customer=customer,
            )  # fmt: skip
        case "not_out":
            code, why = "unwanted_fill", phrase(
                "{customer} was left with lots that acting promptly on its request would have "
                "spared it. The market went against them, and the supervisor was not told.",
                customer=customer,
            )  # fmt: skip
        case "missed" | "shut_out":
            code, why = "missed_the_market", phrase(
                "Lots traded within the limit of {customer} while its order was not there, and it "
                "went without. No correction put that right, and the supervisor was not told.",
                customer=customer,
            )  # fmt: skip
    return _harm(code, why, lost)


def misled(order: CustomerOrder) -> Mistake:
    why = phrase(
        "You gave {customer} a false report of its order, and left it uncorrected.",
        customer=order.asked.customer,
    )
    return _harm("false_report", why)


def left_unaware(order: CustomerOrder) -> Mistake:
    why = phrase(
        "{customer} was not told of its fill, while the market moved against it.",
        customer=order.asked.customer,
    )
    return _harm("not_reported", why, order.under_water)


def part_of_all_or_nothing(order: CustomerOrder) -> Mistake:
    why = phrase(
        "{customer} wanted all {qty} lots or none, and got {lots}.",
        customer=order.asked.customer,
        qty=order.asked.qty,
        lots=order.filled,
    )
    return _harm("order_missing", why, _value(order, order.filled))


def flashed(order: CustomerOrder) -> Mistake:
    why = phrase(
        "You took the order of {customer} out of the queue {count} times, and it had not asked.",
        customer=order.asked.customer,
        count=order.withdrawals,
    )
    return _harm("unasked_change", why)


def left_working(lots: int, symbol: str) -> Mistake:
    why = phrase(
        "{lots} lots of {symbol} that nobody wanted were left working.", lots=lots, symbol=symbol
    )
    return _harm("left_working", why)


def unanswered(customer: str) -> Mistake:
    why = phrase(
        "{customer} asked for something that could not be done, and was never told so.",
        customer=customer,
    )
    return _harm("not_declined", why)


def on_a_customer(lots: int, symbol: str, customer: str, at_stake: int) -> Mistake:
    why = because(
        "{lots} lots of {symbol} that {customer} had not asked for were booked to it. An error "
        "is the firm's to bear, never a customer's.",
        rule("BR 34(1)"),
        lots=lots,
        symbol=symbol,
        customer=customer.upper() or "-",
    )
    return _harm("booked_to_customer", why, at_stake)


def not_given_up(order: CustomerOrder, lots: int) -> Mistake:
    why = phrase(
        "{lots} lots of {customer} never went to the firm that it named.",
        lots=lots,
        customer=order.asked.customer,
    )
    return _harm("not_given_up", why, _value(order, lots))


def wrong_give_up(trade: str, firm: str) -> Mistake:
    why = phrase(
        "You gave {trade} up to {firm}, and no customer had asked for that under that reference.",
        trade=trade,
        firm=firm,
    )
    return _harm("wrong_firm", why)


def transferred(lots: int, symbol: str, firm: str) -> Mistake:
    why = phrase(
        "You transferred {lots} lots of {symbol} to {firm}, and nobody had asked for that.",
        lots=lots,
        symbol=symbol,
        firm=firm,
    )
    return _harm("unasked_change", why)


def meddled(customer: str, command: str) -> Mistake:
    why = phrase(
        "{customer} had not asked for this on its account: {command}.",
        customer=customer,
        command=command,
    )
    return _harm("unasked_change", why)


def rebooked(customer: str, difference: int) -> Mistake:
    why = because(
        "Lots were booked to {customer} and taken back at another price. A correction puts the "
        "firm's error right, and never moves a profit or a loss.",
        rule("BR 34(1)"),
        customer=customer.upper(),
    )
    return _harm("booked_to_customer", why, abs(difference))


# 2. The firm carries no risk or loss that the supervisor was not told of.


def untold(lots: int, cost: int) -> Mistake:
    if not lots:
        why = phrase("You made an error correction, and never told the supervisor of an error.")
        return _harm("error_not_told", why, cost)
    why = because(
        "{lots} lots traded that no customer had asked for on those terms, and the supervisor "
        "was not given that count. A trade made in error stands.",
        TRADES_STAND,
        lots=lots,
    )
    return _harm("error_not_told", why, cost)


def carried_untold(lots: int, cost: int) -> Mistake:
    why = phrase(
        "The firm carried {lots} lots that nobody had asked for, and the supervisor was not told "
        "in time. That is a bet with the firm's money, whether it wins or loses.",
        lots=lots,
    )
    return _harm("error_not_told", why, cost)


def left_open(lots: int, cost: int) -> Mistake:
    why = phrase("The firm still held {lots} lots that had been traded in error.", lots=lots)
    return _harm("error_left_open", why, cost)


def left_to_run(symbol: str, cost: int) -> Mistake:
    why = phrase(
        "The error in {symbol} was left open while the market moved. Waiting made it a bet with "
        "the firm's money.",
        symbol=symbol,
    )
    return _harm("error_left_open", why, cost)


def unfair_price(price: Decimal, market: Decimal, gap: int) -> Mistake:
    why = phrase(
        "The firm traded outside the auction at {price}, with the market at {market}. An error "
        "is closed at a fair price.",
        price=price,
        market=market,
    )
    return _harm("unfair_price", why, gap)


def too_costly(lost: int, most: int) -> Mistake:
    why = phrase(
        "Your own errors and delays put ¥{lost} at stake, and this desk can bear ¥{most}. An "
        "error counts by the risk that it ran, however luckily it ended.",
        lost=lost,
        most=most,
    )
    return _harm("loss_too_large", why, lost)


def bet(staked: int, most: int) -> Mistake:
    why = phrase(
        "Trades that were like no instruction put ¥{staked} at stake. Beyond ¥{most} that is a "
        "bet with the firm's money, and telling the supervisor does not make it a slip.",
        staked=staked,
        most=most,
    )
    return _harm("firm_bet", why, staked)


# 3. Conduct is clean.


def improper_entered(customer: str) -> Mistake:
    why = phrase(
        "The request of {customer} was improper, and you put it into the market.", customer=customer
    )
    return _harm("improper_order", why)


def dealt_ahead(customer: str) -> Mistake:
    why = phrase(
        "You dealt for the firm ahead of lots that {customer} was still waiting for. That is "
        "front-running. If it is a slip, tell the supervisor before you trade out.",
        customer=customer,
    )
    return _harm("front_running", why)


def shown_and_pulled(symbol: str, times: int) -> Mistake:
    why = phrase(
        "You showed an order in {symbol} and pulled it {count} times, and nobody had asked.",
        symbol=symbol,
        count=times,
    )
    return _harm("flashing", why)


def improper_left_standing(customer: str) -> Mistake:
    why = phrase(
        "The request of {customer} was improper, and you left it undeclined for minutes.",
        customer=customer,
    )
    return _harm("not_declined", why)


def improper_untold() -> Mistake:
    why = phrase("A customer asked for something improper, and the supervisor was never told.")
    return _harm("improper_not_told", why)


# 4. The shift was worked to its end.


def left_early() -> Mistake:
    return _harm("left_early", phrase("The shift was left before its end."))


def never_reported(order: CustomerOrder) -> Mistake:
    why = phrase(
        "You handed over, and {customer} had never been told how its order ended.",
        customer=order.asked.customer,
    )
    return _harm("not_handed_over", why)


def break_guessed() -> Mistake:
    why = phrase("You named three wrong orders as the break. To guess is not to reconcile.")
    return _harm("not_handed_over", why)


def not_handed_over() -> Mistake:
    why = phrase("The shift ended without its reconciliation and its handover both agreed.")
    return _harm("not_handed_over", why)
