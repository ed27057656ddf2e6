"""Halts at the exchange's discretion: the circuit breakers, and suspensions of one service."""

from datetime import timedelta
from typing import Final

from engine.basics.terms import Service
from engine.basics.why import Refusal, Why, assumed, because, rule
from engine.market import lapses, scb, services
from engine.messages.commands import SetDcbReference, SuspendOnly, TriggerScb
from engine.rulebook.products import Product
from engine.state.board import Board
from engine.state.handlers import handles
from engine.state.lookups import board_of, contract_of, known_contract, underlying_of
from engine.state.market import Market
from engine.supervision.measures import on_tick

_LONGEST_HALT: Final = 120  # minutes


@handles(TriggerScb)
def trigger_scb(market: Market, command: TriggerScb) -> None:
    """BR 33(1) and (5). The exceptions of SCB 1 do not bind it, and it replaces a running halt."""
    underlying, direction = command.underlying, command.direction
    underlying_of(market, underlying)
    leads = [board for board in market.family(underlying) if board.lead]
    if not leads:
        why = because(
            "Nothing on {underlying} has a static circuit breaker. Suspend its products instead.",
            assumed("BR 33(1), (5)"),
            underlying=underlying,
        )
        raise Refusal("not_eligible", why)
    if all(board.phase != "regular" for board in leads):
        why = because(
            "A static circuit breaker halts the regular session, and {product} is not in one.",
            rule("BR 33(1)"),
            product=leads[0].product.code,
        )
        raise Refusal("market_closed", why)
    minutes = market.general.scb_minutes.value if command.minutes is None else command.minutes
    if not 0 < minutes <= _LONGEST_HALT:
        why = because(
            "A halt lasts from 1 to {most} minutes. For longer, suspend the products.",
            assumed("BR 33(1), (5)"),
            most=_LONGEST_HALT,
        )
        raise Refusal("invalid_value", why)
    if direction:
        scb.expand(market, underlying, direction)
        why = because(
            "The exchange has halted every product on {underlying} for {minutes} minutes, on J-NET "
            "too. Their price limits widen ({direction}) as far as they still can.",
            rule("BR 33(1), (2), (5)"),
            underlying=underlying,
            minutes=minutes,
            direction=direction,
        )
    else:
        why = because(
            "The exchange has halted every product on {underlying} for {minutes} minutes, on J-NET "
            "too. Their price limits stand.",
            rule("BR 33(1), (5)"),
            underlying=underlying,
            minutes=minutes,
        )
    scb.halt(market, underlying, market.now + timedelta(minutes=minutes), why)


@handles(SetDcbReference)
def set_dcb_reference(market: Market, command: SetDcbReference) -> None:
    """A running halt keeps its time, and then takes its range from this price."""
    contract = contract_of(market, command.symbol)
    if contract.legs or contract.series.flexible:
        why = because(
            "{symbol} has no dynamic circuit breaker of its own.",
            assumed("BR 33(6), (7)"),
            symbol=contract.symbol,
        )
        raise Refusal("not_eligible", why)
    price = on_tick(contract, command.price)
    if not contract.lower <= price <= contract.upper:
        why = because(
            "A DCB reference lies within the price limits. Give a price from {low} to {high}.",
            assumed("BR 33(6)"),
            **contract.show_range(contract.lower, contract.upper),
        )
        raise Refusal("outside_price_limit", why)
    contract.dcb_reference = price
    why = because(
        "The exchange has set the DCB reference of {symbol} to {price}. It then moves with the "
        "market as usual (assumed).",
        contract.product.outline(rule("Outline I.6(2)"), rule("BR 33(6)")),
        symbol=contract.symbol,
        price=contract.show(price),
    )
    market.notify("dcb_reference", contract.symbol, why)


@handles(SuspendOnly)
def suspend_only(market: Market, command: SuspendOnly) -> None:
    """Lifting it for a product also lifts it for contracts that were named singly."""
    what, subjects = command.what, _subjects(market, command)
    name = next(iter(subjects.values())) if command.symbol or command.product else "all products"
    if command.on:
        if all(subject in board.stopped.get(what, ()) for board, subject in subjects.items()):
            why = because("{name} is suspended already.", services.SOURCES[what], name=name)
            raise Refusal("suspended", why)
        for board, subject in subjects.items():
            board.stopped[what] = sorted({*board.stopped.get(what, ()), subject})
        market.notify("suspension", _subject(command, name), services.stopped(what, name))
        if what == "jnet" and command.cancel_orders:
            _cancel_jnet_orders(market, subjects)
        return
    left = {
        board: [s for s in board.stopped.get(what, ()) if command.symbol and s != subject]
        for board, subject in subjects.items()
    }
    if all(names == board.stopped.get(what, []) for board, names in left.items()):
        why = because(
            "{name} has no suspension of its own to lift.", services.SOURCES[what], name=name
        )
        raise Refusal("not_suspended", why)
    for board, names in left.items():
        board.stopped[what] = names
    market.notify("resumption", _subject(command, name), _lifted(what, name))


def _subject(command: SuspendOnly, name: str) -> str | None:
    return name if command.symbol or command.product else None


def _lifted(what: Service, name: str) -> Why:
    return because(
        "The exchange has lifted this suspension for {products}: {what}.",
        services.SOURCES[what],
        products=name,
        what=what,
    )


def _offers(product: Product, what: Service) -> bool:
    return bool({"rfq": True, "exercise": product.kind == "option", "jnet": product.jnet}[what])


def _subjects(market: Market, command: SuspendOnly) -> dict[Board, str]:
    """The symbol or the product code to stop on each board."""
    source = services.SOURCES[command.what]
    if command.symbol and command.product:
        raise Refusal("unknown_symbol", because("Name either a contract or a product.", source))
    if command.symbol:
        contract = known_contract(market, command.symbol)
        named = {contract.board: contract.symbol}
    else:
        boards = [board_of(market, command.product)] if command.product else market.boards.values()
        named = {board: board.product.code for board in boards}
    found = {board: name for board, name in named.items() if _offers(board.product, command.what)}
    if not found:
        why = because(
            "{name} has no such thing to suspend: {what}.",
            assumed(source.cite),
            name=command.symbol or command.product,
            what=command.what,
        )
        raise Refusal("not_eligible", why)
    return found


def _cancel_jnet_orders(market: Market, subjects: dict[Board, str]) -> None:
    why = because("The exchange cancelled this order when it suspended J-NET.", rule("J-NET 4(1)"))
    for id, waiting in list(market.jnet_orders.items()):
        symbol = waiting.order.symbol
        if {symbol, symbol.partition("-")[0]} & {*subjects.values()}:
            del market.jnet_orders[id]
            lapses.kill(market, waiting.order, "supervisor", why)
