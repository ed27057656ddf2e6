"""The checks on an order, in the order in which faults are reported."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Final

from engine.basics.prices import Price, exact_units, units
from engine.basics.terms import SIGN, Direction, Phase, TimeInForce, account_name
from engine.basics.why import (
    Cited,
    NamedIds,
    Refusal,
    Why,
    assumed,
    because,
    published,
    rule,
    weakest,
)
from engine.broker import account_checks, collar, desk_limits
from engine.broker.held_orders import HELD_ORDER
from engine.clearing.give_up import check_receiver
from engine.market import restrictions
from engine.market.lapses import CONDITIONS, PUBLISHED_CONDITIONS
from engine.matching.book import Order
from engine.messages.commands import Amend, Lots, NewOrder
from engine.state.contract import Contract
from engine.state.ledger import Firm
from engine.state.lookups import check_id_is_new, contract_of, sender, whole_lots
from engine.state.market import Market

_LIMIT_CONDITIONS: Final = frozenset(("GFD", "GTD", "GTC", "FAK", "FOK"))
_MARKET_CONDITIONS: Final = frozenset(("FAK", "FOK"))


def check_order(market: Market, command: NewOrder) -> tuple[Contract, Firm, Order]:
    """Nearly every command passes here, so a check is called only if its quick test fails."""
    by, id, symbol, side, qty, limit, tif, until, kind, customer, _, give_up_to = command[:12]
    contract = market.contracts.get(symbol) or contract_of(market, symbol)
    firm = market.firms.get(by)
    if firm is None or firm.line_down:
        firm = sender(market, by)
    if give_up_to:
        check_receiver(market, by, give_up_to)
    if id in market.owners or id in market.orders:
        check_id_is_new(market, id)
    if guarded := firm.guarded:
        desk_limits.check_not_killed(firm)
    if contract.phase != "regular":
        check_takes_orders(market, contract)
    if limit is not None and tif in (None, "GFD") and not until:
        tif = "GFD"  # A limit order for the day suits every phase.
    else:
        tif = command.condition
        check_condition(contract, tif, limit is None, contract.phase)
        check_expiry(market, contract, tif, until)
    if type(qty) is not int or not 0 < qty < (firm.max_order_qty or market.largest_order):
        qty = order_size(market, firm, qty)
    price = (
        None if limit is None else contract.valid_prices.get(limit) or limit_price(contract, limit)
    )
    account = account_name(kind, customer) if customer else kind
    order = Order(
        id, by, contract.symbol, side, price, qty, tif, until, account, give_up_to, market.now
    )
    if contract.board.restricted:
        restrictions.check(market, contract, (by, account), SIGN[side] * qty)
    if guarded:
        desk_limits.check(market, by, contract, side, qty, price)
        if firm.collar:
            collar.check(market, contract, order)
    if kind == "customer":
        account_checks.check_order(market, contract, order, command.effect, command.closes)
    return contract, firm, order


def check_amendment(market: Market, command: Amend) -> tuple[Order, Price | None, int]:
    """Returns the order, with its new price and quantity."""
    order = open_order(market, command.by, command.id)
    contract = market.contracts[order.symbol]
    check_takes_orders(market, contract)
    _check_non_cancel_period(market, contract)
    if command.trigger is not None:
        raise no_trigger(order.id)
    if command.price is not None:
        check_has_price(order.price)
    firm = market.firms[order.by]
    wanted = command.qty if command.total is None else left_of_total(market, command)
    if wanted == 0 and command.total:
        return order, order.price, 0
    qty = order.remaining if wanted is None else order_size(market, firm, wanted)
    if contract.board.restricted and qty > order.remaining:
        lots = SIGN[order.side] * qty
        restrictions.check(market, contract, (order.by, order.account), lots, order)
    price = order.price if command.price is None else limit_price(contract, command.price)
    if firm.guarded:
        desk_limits.check_not_killed(firm)
        if keeps_priority(order, price, qty):  # It only takes lots back.
            desk_limits.check_rate(market, firm)
        else:
            desk_limits.check(market, order.by, contract, order.side, qty, price, order)
            if firm.collar:
                collar.check(market, contract, replace(order, price=price, remaining=qty))
    if market.working:
        account_checks.check_amendment(market, order, qty, price)
    return order, price, qty


def check_has_price(price: Price | Decimal | None) -> None:
    if price is None:
        why = because(
            "A market order has no price to amend. Cancel it and enter a limit order.",
            assumed("BR 26(13)"),
        )
        raise Refusal("condition_not_allowed", why)


def no_trigger(id: str) -> Refusal:
    why = because(
        "{id} has no trigger to amend: it is not waiting as a stop, or it has fired already.",
        HELD_ORDER,
        id=NamedIds(id),
    )
    return Refusal("condition_not_allowed", why)


def left_of_total(market: Market, command: Amend) -> int:
    """Worked out on arrival, so that a fill on the way cannot take the order past its total."""
    if command.qty is not None:
        why = because("Give the remaining quantity or the total, not both.", assumed("BR 26(13)"))
        raise Refusal("invalid_qty", why)
    id, trades = command.id, market.trades.values()
    filled = sum(t.qty for t in trades if (t.buy == id or t.sell == id) and t.kind != "leg")
    return max(0, whole_lots(market, command.total or 0) - filled)


def keeps_priority(order: Order, price: Price | None, qty: int) -> bool:
    return price == order.price and qty <= order.remaining


def check_may_cancel(market: Market, contract: Contract) -> None:
    _check_open(market, contract)
    _check_non_cancel_period(market, contract)


def open_order(market: Market, by: str, id: str) -> Order:
    sender(market, by)
    order = market.orders.get(id)
    if order is not None and order.by == by:
        return order
    raise not_open(market, by, id)


def not_open(market: Market, by: str, id: str) -> Refusal:
    if market.owners.get(id) != by or id in market.give_ups:
        why = because(
            "{by} has no order {id}. Check the id and the desk.",
            assumed("BR 26(13)"),
            by=by,
            id=NamedIds(id),
        )
        return Refusal("unknown_order", why)
    if id in market.jnet_orders:
        why = because(
            "A J-NET order cannot be amended. Cancel it and enter another.", assumed("J-NET 4")
        )
        return Refusal("condition_not_allowed", why)
    why = because(
        "{id} is no longer open: it has been filled or cancelled, or has lapsed.",
        assumed("BR 26(13)"),
        id=NamedIds(id),
    )
    return Refusal("order_not_open", why)


def check_takes_orders(market: Market, contract: Contract) -> None:
    check_in_auction_market(contract)
    _check_open(market, contract)
    check_not_suspended(contract)


def check_in_auction_market(contract: Contract) -> None:
    if contract.series.flexible:
        why = because(
            "{symbol} is a flexible contract, which trades on J-NET only.",
            contract.product.flexible or assumed(),
            symbol=contract.symbol,
        )
        raise Refusal("jnet_only", why)


def past_last_day(contract: Contract) -> Why | None:
    """It is listed until the next trading day starts, but has no session to come."""
    board = contract.board
    if contract.series.last_day > board.cleared or board.session in board.added_sessions:
        return None
    return because(
        "This contract trades no more. Its last trading day was {day}.",
        contract.product.last_day_source(contract.series),
        day=contract.series.last_day,
    )


def _check_open(market: Market, contract: Contract) -> None:
    if contract.phase != "closed":
        return
    board = contract.board
    if board.phase == "closing_auction":
        why = because(
            "Spreads take no part in the closing auction. Trade the two months separately, or "
            "wait for the next session.",
            rule("BR 17(1)"),
        )
    else:
        why = past_last_day(contract) or because(
            "{symbol} is closed. Orders, amendments and cancellations are next taken from {opens}.",
            rule("BR 18(2), 20, 26(4)")
            if board.session in board.added_sessions
            else market.rules.hours_of(board.product),
            symbol=contract.symbol,
            opens=board.session.accept,
        )
    raise Refusal("market_closed", why)


def check_not_suspended(contract: Contract) -> None:
    if contract.halt and contract.halt.cause == "suspension":
        why = because(
            "Trading in {symbol} is suspended. Only cancellations are taken until it resumes.",
            assumed("BR 32"),
            symbol=contract.symbol,
        )
        raise Refusal("suspended", why)


def in_non_cancel_period(market: Market, contract: Contract) -> bool:
    start = non_cancel_start(market, contract)
    return start is not None and market.now >= start


def non_cancel_start(market: Market, contract: Contract) -> datetime | None:
    """The last minute before the day open, the night open and the night close."""
    board, session = contract.board, contract.board.session
    if board.phase == "opening_auction":
        auction = session.open
    elif board.phase == "closing_auction" and session.name == "night":
        auction = session.close
    else:
        return None
    if board.scb and board.scb.until and board.scb.until > auction:  # The halt puts it off.
        return None
    period = timedelta(seconds=market.general.non_cancel_seconds.value)
    return auction - period if board.product.non_cancel.value else None


def _check_non_cancel_period(market: Market, contract: Contract) -> None:
    if in_non_cancel_period(market, contract):
        why = because(
            "No order can be amended or cancelled in the last {seconds} seconds before the "
            "auction at {auction}. New orders are still taken.",
            contract.product.non_cancel,
            seconds=market.general.non_cancel_seconds.value,
            auction=contract.board.session.next_change(market.now).time(),
        )
        raise Refusal("non_cancel_period", why)


def check_condition(contract: Contract, tif: TimeInForce, is_market: bool, phase: Phase) -> None:
    if is_market and not contract.product.market_orders.value:
        why = because(
            "{product} takes no market orders. Give a limit price.",
            contract.product.market_orders,
            product=contract.product.code,
        )
    elif tif not in (_MARKET_CONDITIONS if is_market else _LIMIT_CONDITIONS):
        why = because(
            "This order cannot be {tif}. A market order must be FAK or FOK; to rest in the book, "
            "give a limit price.",
            contract.product.outline(CONDITIONS, PUBLISHED_CONDITIONS),
            tif=tif,
        )
    elif tif == "FOK" and phase != "regular":
        # The Outline names the opening and closing auctions, but not a halt.
        stated = published("Outline I.5(2)") if phase == "halted" else CONDITIONS
        why = because(
            "FOK is taken only in the regular session, and the phase is now: {phase}. Use FAK, "
            "which waits for the auction.",
            contract.product.outline(stated, PUBLISHED_CONDITIONS),
            phase=phase,
        )
    else:
        return
    raise Refusal("condition_not_allowed", why)


def check_expiry(market: Market, contract: Contract, tif: TimeInForce, until: date | None) -> None:
    days, product = market.general.gtd_days, contract.product
    if tif != "GTD":
        if until:
            why = because(
                "Only a GTD order has a last day, and this one is {tif}.",
                product.outline(CONDITIONS, PUBLISHED_CONDITIONS),
                tif=tif,
            )
            raise Refusal("invalid_expiry", why)
        return
    first, last = contract.board.trading_day, market.now.date() + timedelta(days=days.value)
    if until is None or not first <= until <= last:
        why = because(
            "A GTD order needs a last day from {first} to {last}, at most {days} days ahead.",
            product.outline(days, PUBLISHED_CONDITIONS),
            first=first,
            last=last,
            days=days.value,
        )
        raise Refusal("invalid_expiry", why)


def order_size(market: Market, firm: Firm, qty: Lots) -> int:
    lots = whole_lots(market, qty)
    if 0 < firm.max_order_qty <= lots:
        why = because(
            "An order of {qty} lots reaches this desk's own maximum order size of {most}. Send "
            "fewer than {most}, or change the control.",
            published("BR 26(13)"),
            qty=lots,
            most=firm.max_order_qty,
        )
        raise Refusal("max_order_qty", why)
    return lots


def limit_price(contract: Contract, limit: Decimal) -> Price:
    price = exact_units(limit)
    if price is None or not contract.grid.holds(price):
        raise off_tick(contract, limit)
    if not contract.lower <= price <= contract.upper:
        why = because(
            "{price} is outside today's price limits about the reference price of {reference}. "
            "Give a price from {low} to {high}.",
            _limit_source(contract, "up" if price > contract.upper else "down"),
            price=limit,
            reference=contract.show(contract.reference),
            **contract.show_range(contract.lower, contract.upper),
        )
        raise Refusal("outside_price_limit", why)
    contract.valid_prices[limit] = price
    return price


def _limit_source(contract: Contract, direction: Direction) -> Cited:
    """Futures expand on the side that was hit, and options on both."""
    board, product, times = contract.board, contract.product, contract.board.expansions
    if board.restrictions.limit_percent:
        return product.outline(rule("BR 47, Outline I.8"), rule("BR 47"))
    expanded = any(times.values()) if product.kind == "option" else times[direction]
    if not expanded or not (expansion := product.expansion):
        return product.limit
    return weakest(expansion, product.limit) if expansion.step else expansion


def off_tick(contract: Contract, limit: Decimal) -> Refusal:
    grid, product = contract.grid, contract.product
    source = product.spread_tick if contract.legs and product.spread_tick else product.tick
    below = grid.floor(
        units(limit) if Decimal(limit).is_finite() and abs(limit) < 10**15 else contract.mark
    )
    figures = {"price": limit, "tick": contract.show(grid.step(below))}
    if contract.lower <= below < contract.upper:
        why = because(
            "{price} is not a multiple of the tick, which is {tick} here. The nearest valid prices "
            "are {low} and {high}.",
            source,
            **figures,
            **contract.show_range(below, grid.move(below, 1)),
        )
    else:
        why = because(
            "{price} is not a multiple of the tick, which is {tick} here. Give a price on the tick "
            "and within today's limits, from {low} to {high}.",
            weakest(source, product.limit),
            **figures,
            **contract.show_range(contract.lower, contract.upper),
        )
    return Refusal("off_tick", why)
