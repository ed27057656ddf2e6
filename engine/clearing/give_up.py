"""Give-up and take-up: BR 42 to 44."""

from datetime import datetime, time

from engine.basics.clock import at
from engine.basics.terms import SIGN, GiveUpStatus, Side, account_name
from engine.basics.why import NamedIds, Refusal, Why, assumed, because, published, rule
from engine.clearing import moves
from engine.clearing.final_prices import check_not_final, final_day
from engine.clearing.positions import Account
from engine.matching.book import Order
from engine.messages.commands import GiveUp, Refuse, TakeUp, Withdraw
from engine.messages.events import GiveUpChanged, Traded
from engine.state.ledger import GiveUpState
from engine.state.lookups import check_id_is_new, desk_of, known_contract, sender, whole_lots
from engine.state.market import Market


def give_up_deadline(market: Market, trade: Traded) -> datetime:
    return _deadline(market, trade, market.general.give_up_by.value)


def _deadline(market: Market, trade: Traded, usual: time) -> datetime:
    """Assumed: for a contract that is finally settled on that day, it is the close."""
    day, contract = trade.trading_day, market.known(trade.symbol)
    if contract and final_day(market, contract) <= day:
        hours = market.rules.hours_of(contract.product)
        return min(at(day, usual), contract.board.day_close(hours, day))
    return at(day, usual)


def move_deadlines(market: Market) -> None:
    """After a change of hours or of a last trading day."""
    for state in market.give_ups.values():
        if state.status == "pending":
            due = _deadline(market, market.trades[state.trade], market.general.take_up_by.value)
            if due != state.deadline:
                state.deadline = due
                market.schedule(due, "give_up", state.id)
                why = because(
                    "The time for answering {id} now ends at {deadline}.",
                    assumed("BR 44(1)"),
                    id=NamedIds(state.id),
                    deadline=due,
                )
                for desk in (state.by, state.to):
                    market.notify("deadline", state.id, why, desk)


def live_give_ups(market: Market, trade: str, side: Side) -> list[GiveUpState]:
    """Those that hold lots of a trade: pending or taken up."""
    return [
        give_up
        for give_up in market.give_ups.values()
        if (give_up.trade, give_up.side) == (trade, side)
        and give_up.status in ("pending", "taken_up")
    ]


def pending_in(market: Market, symbol: str) -> list[tuple[GiveUpState, Traded]]:
    pending = (state for state in market.give_ups.values() if state.status == "pending")
    return [(s, trade) for s in pending if (trade := market.trades[s.trade]).symbol == symbol]


def receiver(state: GiveUpState) -> Account:
    return state.to, account_name("customer", state.customer)


def lots_left(market: Market, trade: Traded, side: Side) -> int:
    return trade.qty - sum(give_up.qty for give_up in live_give_ups(market, trade.trade, side))


def check_receiver(market: Market, by: str, to: str) -> None:
    desk_of(market, to)
    if to == by:
        why = because(
            "{by} cannot give up to itself. Name another participant.", rule("BR 42(2)"), by=by
        )
        raise Refusal("not_designated", why)


def check(market: Market, command: GiveUp) -> int:
    """Returns the lots to be given up."""
    sender(market, command.by)
    check_receiver(market, command.by, command.to)
    check_id_is_new(market, command.id)
    trade = _own_trade(market, command)
    _check_in_time(market, trade)
    check_not_final(market, trade)
    left = lots_left(market, trade, command.side)
    qty = (left or trade.qty) if command.qty is None else whole_lots(market, command.qty)
    if qty > left:
        why = because(
            "Only {left} of the {traded} lots of {trade} are left to give up, not {qty}. The rest "
            "are pending or taken up.",
            rule("BR 43(1)"),
            left=left,
            traded=trade.qty,
            trade=trade.trade,
            qty=qty,
        )
        raise Refusal("exceeds_trade_qty", why)
    pending = (g for g in live_give_ups(market, trade.trade, command.side) if g.status == "pending")
    moves.check_still_held(market, trade, command.side, qty + sum(g.qty for g in pending))
    contract = market.known(trade.symbol)
    value = trade.price * qty * (contract.product.unit.value if contract else 1)
    if qty < trade.qty and value % 1:
        why = because(
            "{qty} lots at {price} are worth {value} yen, which is not whole yen. Give up the "
            "whole trade, or another part.",
            published("BR 43(1)"),
            qty=qty,
            price=trade.price,
            value=value,
        )
        raise Refusal("fractional_yen", why)
    return qty


def _own_trade(market: Market, command: GiveUp) -> Traded:
    trade, by = market.trades.get(command.trade), command.by
    if trade is None or trade.party(command.side)[0] != by:
        received = live_give_ups(market, command.trade, command.side)
        if any(give_up.to == by and give_up.status == "taken_up" for give_up in received):
            why = because(
                "{trade} came to {by} by give-up, and cannot be given up a second time.",
                rule("BR 43(1)"),
                trade=command.trade,
                by=by,
            )
            raise Refusal("already_given_up", why)
        why = because(
            "{by} is not on the {side} side of a trade {trade}. Check the number and the side.",
            rule("BR 43(1)"),
            by=by,
            side=command.side,
            trade=command.trade,
        )
        raise Refusal("unknown_trade", why)
    if trade.kind == "spread":
        why = because(
            "{trade} is a spread, whose positions are in its legs. Give up the two trades that "
            "follow it.",
            assumed("BR 24(7)"),
            trade=trade.trade,
        )
        raise Refusal("not_give_up_eligible", why)
    if trade.kind == "exercise":
        why = because(
            "{trade} resulted from the exercise of an option, and cannot be given up.",
            rule("BR 42(1)"),
            trade=trade.trade,
        )
        raise Refusal("not_give_up_eligible", why)
    return trade


def _check_in_time(market: Market, trade: Traded) -> None:
    if market.now >= (deadline := give_up_deadline(market, trade)):
        why = because(
            "The time for sending or withdrawing a give-up of {trade} ended at {deadline}.",
            market.general.give_up_by,
            trade=trade.trade,
            deadline=deadline,
        )
        raise Refusal("deadline_passed", why)


def give_up_fill(market: Market, order: Order, trade: Traded) -> None:
    """For an order whose ticket named the clearing participant."""
    id = f"{order.id}/{trade.trade}"
    side: Side = "buy" if trade.buy == order.id else "sell"
    if order.give_up_to and id not in market.owners:
        customer = order.account.partition(":")[2] or order.by
        notify(
            market, GiveUp(order.by, id, trade.trade, side, order.give_up_to, customer), trade.qty
        )


def notify(market: Market, command: GiveUp, qty: int) -> None:
    by, id, trade, side, to, customer, _ = command
    customer = market.spelling(to, customer)
    deadline = _deadline(market, market.trades[trade], market.general.take_up_by.value)
    market.owners[id] = by
    market.give_ups[id] = state = GiveUpState(id, by, to, trade, side, qty, customer, deadline)
    market.schedule(deadline, "give_up", id)
    why = because(
        "{by} gave up {qty} lots of {trade} to {to}. The position stays with {by} until {to} "
        "takes it up, which it may do until {deadline} (an assumed time).",
        rule("BR 42(2), 43"),
        by=by,
        qty=qty,
        trade=trade,
        to=to,
        deadline=deadline,
    )
    change(market, state, "pending", why)


def check_take_up(market: Market, command: TakeUp) -> GiveUpState:
    state = _addressed(market, command)
    moves.check(market, market.trades[state.trade], state.side, state.qty, receiver(state))
    return state


def take_up(market: Market, state: GiveUpState) -> None:
    trade = market.trades[state.trade]
    moves.move(market, trade, state.side, state.qty, receiver(state))
    state.taken_on = known_contract(market, trade.symbol).board.trading_day
    figures = {"to": state.to, "by": state.by, "qty": state.qty, "price": trade.price}
    if clearer := market.rules.participants[state.to].clears_through:
        why = because(
            "{to} took up {qty} lots from {by} at the original price of {price}. As {to} is not "
            "a clearing participant, they are booked with {clearer} for its account.",
            rule("BR 42(3)"),
            clearer=clearer,
            **figures,
        )
    else:
        why = because(
            "{to} took up {qty} lots. They have ended at {by}, and stand in the name of {to} at "
            "the original price of {price}.",
            rule("BR 42(3)"),
            **figures,
        )
    change(market, state, "taken_up", why)
    end_stranded(market, trade.symbol)


def refuse(market: Market, command: Refuse) -> None:
    state = _addressed(market, command)
    why = because(
        "{to} refused the {qty} lots. They stay with {by}, which may give them up again before "
        "the deadline.",
        rule("BR 44(1)(2)"),
        to=state.to,
        qty=state.qty,
        by=state.by,
    )
    change(market, state, "refused", why)


def withdraw(market: Market, command: Withdraw) -> None:
    sender(market, command.by)
    state = market.give_ups.get(command.id)
    if state and state.to == command.by:
        why = because(
            "Only {by}, which sent {id}, can withdraw it. Refuse it instead.",
            assumed("BR 43, 44(1)"),
            by=state.by,
            id=NamedIds(state.id),
        )
        raise Refusal("unknown_order", why)
    if state is None or state.by != command.by:
        raise _unknown(command)
    if trade := market.trades.get(state.trade):
        _check_in_time(market, trade)
    _check_pending(state)
    why = because(
        "{by} withdrew the give-up before {to} had answered. The {qty} lots stay with {by}.",
        assumed("BR 43"),
        by=state.by,
        to=state.to,
        qty=state.qty,
    )
    change(market, state, "withdrawn", why)


def deem_refused(market: Market, id: str) -> None:
    state = market.give_ups[id]
    if state.status == "pending" and state.deadline <= market.now:  # It may have been moved.
        why = because(
            "{to} had not answered by {deadline}, and silence counts as refusal. The {qty} lots "
            "stay with {by}.",
            rule("BR 44(2)"),
            to=state.to,
            deadline=state.deadline,
            qty=state.qty,
            by=state.by,
        )
        change(market, state, "refused", why, deemed=True)


def end_pending(market: Market, symbol: str) -> None:
    """A position that is finally settled can move no more."""
    for state, _ in pending_in(market, symbol):
        why = because(
            "{to} had not answered when {symbol} expired, which counts as refusal. The {qty} "
            "lots are settled with {by}.",
            assumed("BR 44(2)"),
            to=state.to,
            symbol=symbol,
            qty=state.qty,
            by=state.by,
        )
        change(market, state, "refused", why, deemed=True)


def end_stranded(market: Market, symbol: str) -> None:
    """Ends the pending give-ups whose lots are no longer all there to be taken up."""
    for state, trade in pending_in(market, symbol):
        account, lots = moves.maker(trade, state.side), SIGN[state.side] * state.qty
        if gone := moves.lots_gone(market, trade, account, lots):
            why = because(
                "{gone} of these {qty} lots have left {by} by transfer, exercise or assignment "
                "before {to} answered, which counts as refusal. Any others can be given up again.",
                assumed("BR 42(3), 44(2)"),
                gone=gone,
                qty=state.qty,
                by=state.by,
                to=state.to,
            )
            change(market, state, "refused", why, deemed=True)


def _addressed(market: Market, command: TakeUp | Refuse) -> GiveUpState:
    sender(market, command.by)
    state = market.give_ups.get(command.id)
    if state is None:
        raise _unknown(command)
    if state.to != command.by:
        why = because(
            "{id} is not addressed to {by}. Only the designated participant can answer it.",
            rule("BR 44(1)"),
            id=NamedIds(state.id),
            by=command.by,
        )
        raise Refusal("not_designated", why)
    if market.now >= state.deadline:
        why = because(
            "The time for answering {id} ended at {deadline}.",
            market.general.take_up_by,
            id=NamedIds(state.id),
            deadline=state.deadline,
        )
        raise Refusal("deadline_passed", why)
    _check_pending(state)
    return state


def _unknown(command: TakeUp | Refuse | Withdraw) -> Refusal:
    if isinstance(command, Refuse):  # It declines J-NET orders too.
        why = because(
            "{by} has no give-up or open J-NET order {id}. It may have been matched or cancelled, "
            "or have lapsed.",
            assumed("BR 44, J-NET 4"),
            by=command.by,
            id=NamedIds(command.id),
        )
        return Refusal("unknown_order", why)
    why = because(
        "{by} has no give-up {id}. Check the id.",
        rule("BR 43"),
        by=command.by,
        id=NamedIds(command.id),
    )
    return Refusal("unknown_order", why)


def _check_pending(state: GiveUpState) -> None:
    if state.status != "pending":
        why = because(
            "{id} is no longer pending: it is {status}.",
            rule("BR 44"),
            id=NamedIds(state.id),
            status=state.status,
        )
        raise Refusal("order_not_open", why)


def change(
    market: Market, state: GiveUpState, status: GiveUpStatus, why: Why, deemed: bool = False
) -> None:
    state.status = status
    trade = market.trades[state.trade]
    booked_with = market.rules.participants[state.to].clears_through or state.to
    event = GiveUpChanged(
        market.now, state.id, status, deemed, state.by, state.to, trade.trade, trade.symbol,
        state.side, state.qty, trade.price, state.customer, booked_with, state.deadline, why,
    )  # fmt: skip
    market.events.append(event)
