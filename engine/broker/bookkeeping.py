"""Keeps accounts in step with the exchange: their working orders, their lots and their cash."""

from typing import Final

from engine.basics.prices import Money, Price, units
from engine.basics.terms import CashKind, account_name
from engine.broker import calls, fees, lots, working
from engine.messages import events
from engine.messages.commands import JnetOrder, NewOrder
from engine.state.accounts import Booking, CashEntry, CustomerAccount, Lot, LotBook, WorkingOrder
from engine.state.contract import Contract
from engine.state.lookups import known_contract
from engine.state.market import Market

_BY_ORDERS: Final = ("continuous", "auction", "jnet", "leg")


def hear(market: Market, event: events.Event) -> None:
    """Each booking is followed in its place among the events, while its order is still known."""
    waiting, told = market.bookings, market.events
    while waiting and waiting[0].place < len(told) and told[waiting[0].place] is event:
        _follow(market, waiting.popleft())
    match event:
        case events.Accepted(order=NewOrder(account="customer") as order):
            _note_order(market, order, None if order.price is None else units(order.price))
        case events.Cancelled() if gone := market.working.get(event.id):
            working.replace(market, event.id, gone._replace(qty=0))
        case events.Traded() if event.kind in _BY_ORDERS:
            _note_fill(market, event)
        case events.Amended() if old := market.working.get(event.id):
            _note_amendment(market, old, event)
        case events.JnetAccepted():
            _note_order(market, event.order, units(event.price))
        case events.Notice(topic="trading_day", subject=str(product)):
            calls.end_day(market, market.rules.products[product].hours)


def follow_the_rest(market: Market) -> bool:
    """The bookings that came after the last event."""
    if not market.bookings:
        return False
    _follow(market, market.bookings.popleft())
    return True


def _note_order(market: Market, order: NewOrder | JnetOrder, price: Price | None) -> None:
    if account := market.account_behind(order.by, account_name(order.account, order.customer)):
        terms = order.side, int(order.qty), price, order.effect, order.closes
        new = working.working_order(account, market.contracts[order.symbol], *terms)
        working.replace(market, order.id, new)


def _note_amendment(market: Market, old: WorkingOrder, event: events.Amended) -> None:
    premium = old.premium
    if premium and event.price is not None:
        premium = units(event.price) * market.contracts[old.symbol].product.unit.value
    working.replace(market, event.id, old._replace(qty=event.qty, premium=premium))


def _note_fill(market: Market, trade: events.Traded) -> None:
    """A spread order counts as filled with its second leg."""
    for id in (trade.buy, trade.sell):
        if order := market.working.get(id):
            legs = market.contracts[order.symbol].legs if trade.kind == "leg" else ()
            if not legs or legs[-1].symbol == trade.symbol:
                working.replace(market, id, order._replace(qty=order.qty - trade.qty))


def _follow(market: Market, booking: Booking) -> None:
    account, symbol = booking.account, booking.symbol
    contract = known_contract(market, symbol)
    book = account.books.setdefault(symbol, LotBook())
    before, qty, commission = lots.cost(book), booking.lots, 0
    if booking.kind == "book":
        commission = abs(qty) * _book(market, booking, contract, book).commission
    elif booking.kind == "unbook":
        taken = lots.take_out(book, booking.trade, qty, booking.price)
        qty, commission = -qty, -sum(abs(lot.qty) * lot.commission for lot in taken)
    else:
        lots.net_off(book)
    made = proceeds(contract, lots.cost(book) - before, qty * booking.price)
    kind: CashKind = "premium" if contract.parts.right else "realised"
    if contract.parts.right and not booking.trade:
        kind = "final"
    cause = symbol, booking.trade, qty, booking.price
    account.post(CashEntry(market.now, kind, made, *cause))
    account.post(CashEntry(market.now, "commission", -commission, *cause))
    calls.note_closing(market, account)
    if account.ordered:
        market.rebooked.append(account)


def proceeds(contract: Contract, left_open: int, traded: int) -> Money:
    """An option is paid for at once, and a future only for the lots that are no longer open.

    Both figures are price times signed lots.
    """
    return ((0 if contract.parts.right else left_open) - traded) * contract.product.unit.value


def _book(market: Market, booking: Booking, contract: Contract, book: LotBook) -> Lot:
    account, sign = booking.account, 1 if booking.lots > 0 else -1
    trade = market.trades.get(booking.trade)
    if trade and (trade.symbol, units(trade.price)) != (booking.symbol, booking.price):
        trade = None  # A transfer's id may be a trade's too.
    is_charged = trade is not None and fees.is_charged(trade)
    each = fees.commission(market, account, contract.product, booking.price) if is_charged else 0
    lot = new_lot(account, booking.trade, booking.lots, booking.price, market, each)
    order = _order_behind(market, account, trade, sign) if trade else None
    if order and order.effect == "open":
        lots.add(book, lot, 0)
    elif order and order.closes:
        lots.add(book, lot, abs(lot.qty), order.closes)
    elif not booking.trade:
        lots.add(book, lot, abs(lot.qty))
    else:  # It leaves the lots that other working orders have been told to close.
        closing, _, named = working.claimed(market, account.ordered.values(), contract, sign)
        is_closing = order and order.effect == "close"
        most = abs(lot.qty) if is_closing else book.held(-sign) - closing
        lots.add(book, lot, most, spared=named)
    return lot


def _order_behind(
    market: Market, account: CustomerAccount, trade: events.Traded, sign: int
) -> WorkingOrder | None:
    """None for lots that another desk gave up."""
    by, name, id = trade.party("buy" if sign > 0 else "sell")
    is_ours = (by, name) == (account.by, account.position_name) and trade.kind in _BY_ORDERS
    return market.working.get(id) if is_ours else None


def new_lot(
    account: CustomerAccount, id: str, qty: int, price: Price, market: Market, commission: int = 0
) -> Lot:
    account.booked += 1
    trade = market.trades.get(id)
    return Lot(account.booked, id, qty, price, trade.time if trade else market.now, commission)


def split(market: Market, symbols: dict[str, str], ratio: int) -> None:
    """A share split gives options new `symbols`, one of which may be another's old one."""
    for accounts in market.accounts.values():
        for account in accounts.values():
            books = {old: account.books.pop(old) for old in symbols if old in account.books}
            for old, book in books.items():
                lots.split(book, ratio, account.books.setdefault(symbols[old], LotBook()))
