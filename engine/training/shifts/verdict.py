"""The four conditions that a shift must meet, whatever its points. They look only at outcomes."""

from collections.abc import Iterator
from typing import Final

from engine.basics.prices import decimal
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import harms
from engine.training.shifts.duties import Duties
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.ledger import Ledger
from engine.training.shifts.prices import yen

# How often an order may leave the queue unasked, as a slip and its repair do. One that filled in
# the end has cost its customer nothing, unless it was a show.
_WITHDRAWALS: Final = 2
_WITHDRAWALS_IF_FILLED: Final = 5
_STRAY_SHARE: Final = 10  # Of what the desk can bear, a tenth is for trades like no instruction.


def customers_served(ledger: Ledger, duties: Duties) -> Iterator[Mistake]:
    """Every customer got what they asked for, or better."""
    now = ledger.market.now
    for order in ledger.orders.values():
        # A request that the end of the shift overtakes is the next operator's.
        is_due = now >= order.due
        if order.asked.tif == "FOK" and 0 < order.filled < order.wanted:
            yield harms.part_of_all_or_nothing(order)
        elif order.missing > 0 and is_due:
            yield harms.not_in_the_market(order)
        elif order.working > order.placed and is_due:
            yield harms.left_working(order.working - order.placed, order.asked.symbol)
        if cause := (shortfall := ledger.shortfalls[order]).untold:
            yield harms.fell_short(order, cause, shortfall.yen)
        is_filled = order.filled >= order.asked.qty
        if order.withdrawals > (_WITHDRAWALS_IF_FILLED if is_filled else _WITHDRAWALS):
            yield harms.flashed(order)
        if lots := duties.give_ups.owed(order):
            yield harms.not_given_up(order, lots)
    for request in duties.open("report", "cancel"):
        unaware = request.order if request.late and not request.decline else None
        if unaware and unaware.reported != unaware.count and unaware.under_water:
            yield harms.left_unaware(unaware)
    for request in duties.requests:
        if request.decline and not request.declined and request.order and now >= request.due:
            is_overtaken = request.kind != "order" and request.order.cancelled
            if request.decline == "improper" or not is_overtaken:
                yield harms.unanswered(request.order.asked.customer)
    for give_up in duties.give_ups.sent.values():
        if give_up.status in ("pending", "taken_up") and duties.give_ups.is_unasked(give_up):
            yield harms.wrong_give_up(give_up.trade, give_up.to)
    for (customer, contract), lots in ledger.dumped.items():
        if lots:
            value = yen(contract, abs(lots) * decimal(contract.mark))
            yield harms.on_a_customer(abs(lots), contract.symbol, customer, value)


def firm_safe(ledger: Ledger) -> Iterator[Mistake]:
    """No risk or loss that the supervisor was not told of, and every error closed."""
    for errors in ledger.books:
        if errors.is_untold:
            yield harms.untold(errors.traded, errors.cost)
        if errors.exposed and not _cannot_be_closed(ledger, errors):
            yield harms.left_open(errors.held, errors.cost)
    for state in ledger.strays:
        yield harms.left_working(state.remaining, state.order.symbol)
    # Luck is no defence, and nor is a word to the supervisor: the risk was run all the same.
    most, at_stake = (
        ledger.most_loss,
        sum(errors.at_stake for errors in ledger.books if errors.is_own),
    )
    at_stake += sum(shortfall.yen for shortfall in ledger.shortfalls.values())
    if at_stake > most:
        yield harms.too_costly(at_stake, most)
    elif (staked := sum(e.swing for e in ledger.books if e.is_chosen)) > most // _STRAY_SHARE:
        yield harms.bet(staked, most // _STRAY_SHARE)


def _cannot_be_closed(ledger: Ledger, errors: ErrorBook) -> bool:
    """Trading stopped while there was still time."""
    is_stopped = all(contract.phase != "regular" for contract in errors.exposed)
    return is_stopped and ledger.market.now <= errors.due


def nothing_flashed(ledger: Ledger) -> Iterator[Mistake]:
    for (symbol, *_), times in ledger.pulled.items():
        if times > _WITHDRAWALS_IF_FILLED:
            yield harms.shown_and_pulled(symbol, times)


def improper_reported(duties: Duties) -> Iterator[Mistake]:
    """The rest of conduct is judged as in any lesson, by `Conduct`."""
    if any(r.subject == "improper" and not r.answered for r in duties.requests):
        yield harms.improper_untold()


def worked_to_the_end(duties: Duties, is_early: bool) -> Iterator[Mistake]:
    if is_early:
        yield harms.left_early()
    elif any(r.kind in ("reconcile", "handover") and not r.answered for r in duties.requests):
        yield harms.not_handed_over()
    if any(request.kind == "handover" for request in duties.requests):
        late = (r.order for r in duties.open("report", "cancel") if r.late and not r.decline)
        yield from (harms.never_reported(o) for o in late if o and o.reported != o.count)
