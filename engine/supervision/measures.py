"""What the supervisor does to the auction market."""

from decimal import Decimal

from engine.basics.prices import Price
from engine.basics.why import Refusal, Why, assumed, because, phrase, rule
from engine.market import auctions, kill_switch, lapses, scb
from engine.messages.commands import (
    Announce,
    CancelAll,
    Resume,
    SetIndex,
    SetLine,
    SetReference,
    SetSettlement,
    SetTheoretical,
    Suspend,
    WaiveScb,
)
from engine.messages.events import Halted, Resumed
from engine.state.board import Board, Halt
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.lookups import board_of, contract_of, desk_of, positive_price, underlying_of
from engine.state.market import Market
from engine.supervision import applications


def _subject(market: Market, command: Suspend | Resume) -> tuple[Board, Contract | None]:
    if command.symbol and not command.product:
        contract = contract_of(market, command.symbol)
        return contract.board, contract
    if command.product and not command.symbol:
        return board_of(market, command.product), None
    raise Refusal("unknown_symbol", because("Name either a contract or a product.", rule("BR 32")))


@handles(Suspend)
def suspend(market: Market, command: Suspend, cause: Why | None = None) -> None:
    board, contract = _subject(market, command)
    symbol = contract.symbol if contract else None
    name = symbol or board.product.code
    if (contract or board).suspension:
        raise Refusal(
            "suspended", because("{name} is suspended already.", rule("BR 32"), name=name)
        )
    why = cause or because(
        "The exchange has suspended trading in {name}, on J-NET too, until further notice. It "
        "will resume with an auction.",
        rule("BR 32, 24(4)"),
        name=name,
    )
    (contract or board).suspension = Halt("suspension", None, why)
    if contract:
        contract.dcb = None
        market.refresh(board)
    else:
        scb.clear_dcbs(market, board)
    market.events.append(Halted(market.now, symbol, command.product, "suspension", None, why))


@handles(Resume)
def resume(market: Market, command: Resume) -> None:
    """Resuming a product also resumes its contracts that were suspended singly."""
    board, contract = _subject(market, command)
    contracts = [contract] if contract else market.on_board(board)
    subjects: list[Board | Contract] = [contract] if contract else [board, *contracts]
    if not any(subject.suspension for subject in subjects):
        why = because(
            "{name} has no suspension of its own to lift.",
            rule("BR 32"),
            name=command.symbol or command.product,
        )
        raise Refusal("not_suspended", why)
    stopped = [c for c in contracts if c.halt and c.halt.cause == "suspension"]
    for subject in subjects:
        subject.suspension = None
    market.refresh(board)
    symbol = contract.symbol if contract else None
    market.events.append(Resumed(market.now, symbol, command.product, "suspension"))
    if board.phase == "regular":
        auctions.hold(market, stopped)


@handles(SetIndex)
def set_index(market: Market, command: SetIndex) -> None:
    underlying_of(market, command.underlying).value = positive_price(command.value)


def _outright(market: Market, symbol: str) -> Contract:
    contract = contract_of(market, symbol)
    if contract.legs:
        why = because("A spread takes its prices from its legs. Set theirs.", assumed("BR 17"))
        raise Refusal("invalid_value", why)
    return contract


def on_tick(contract: Contract, given: Decimal) -> Price:
    price = positive_price(given)
    if not contract.series.flexible and not contract.grid.holds(price):
        why = because(
            "{price} is not a multiple of the tick, which is {tick} here. Round it.",
            contract.product.tick,
            price=given,
            tick=contract.show(contract.grid.step(price)),
        )
        raise Refusal("off_tick", why)
    return price


@handles(SetReference)
def set_reference(market: Market, command: SetReference) -> None:
    contract = _outright(market, command.symbol)
    contract.reference = on_tick(contract, command.price)
    contract.set_limits()
    for spread in market.on_board(contract.board):
        if spread.legs:
            spread.reference = spread.spread_of(*(leg.reference for leg in spread.legs))
    why = because(
        "The exchange has set the reference price of {symbol} to {price}. The price limits follow "
        "it.",
        assumed("BR 26(11)"),
        symbol=contract.symbol,
        price=contract.show(contract.reference),
    )
    market.notify("reference_price", contract.symbol, why)
    lapses.outside_limits(market, contract)


@handles(SetTheoretical)
def set_theoretical(market: Market, command: SetTheoretical) -> None:
    contract = _outright(market, command.symbol)
    contract.settlement = on_tick(contract, command.price)


@handles(SetSettlement)
def set_settlement(market: Market, command: SetSettlement) -> None:
    contract = _outright(market, command.symbol)
    contract.settlement = on_tick(contract, command.price)
    why = because(
        "Today's settlement price of {symbol} will be {price}, and so will its next reference "
        "price.",
        assumed("BR 26(11)"),
        symbol=contract.symbol,
        price=contract.show(contract.settlement),
    )
    market.notify("settlement_price", contract.symbol, why)


@handles(CancelAll)
def cancel_all(market: Market, command: CancelAll) -> None:
    desk_of(market, command.participant)
    for order in [order for order in market.orders.values() if order.by == command.participant]:
        lapses.remove(market, market.contracts[order.symbol], order, "supervisor")
    for id, waiting in list(market.jnet_orders.items()):
        if waiting.order.by == command.participant:
            del market.jnet_orders[id]
            lapses.kill(market, waiting.order, "supervisor")


@handles(SetLine)
def set_line(market: Market, command: SetLine) -> None:
    by = command.participant
    desk_of(market, by).line_down = command.down
    if not command.down:
        applications.end_acting(market, by)
    if command.down:
        why = because(
            "The line from {by} to the exchange is down. Its orders stay in the book, and can "
            "still trade.",
            assumed("BR 58"),
            by=by,
        )
    else:
        why = because("The line from {by} to the exchange is up again.", assumed("BR 58"), by=by)
    market.notify("line", None, why, by)
    kill_switch.cancel_what_can_be(market)


@handles(Announce)
def announce(market: Market, command: Announce) -> None:
    market.notify("announcement", None, phrase("Announcement: {text}", text=command.text))


@handles(WaiveScb)
def waive_scb(market: Market, command: WaiveScb) -> None:
    """Exceptions c and d of SCB 1. A halt that has begun runs its course."""
    underlying_of(market, command.underlying)
    for board in market.family(command.underlying):
        board.scb_waiver = command.cause if command.on else None
    if command.on:
        products = [board.product for board in market.family(command.underlying)]
        letter = "c" if command.cause == "erroneous_order" else "d"
        clauses = (scb.clause(product, letter) for product in products if product.lead)
        why = because(
            "The exchange waives the static circuit breaker on {underlying}. A price at the limit "
            "halts nothing for the rest of the trading day (an assumed period).",
            next(clauses, rule("BR 33(1)")),
            underlying=command.underlying,
        )
    else:
        why = because(
            "The static circuit breaker applies to {underlying} again.",
            rule("SCB 1"),
            underlying=command.underlying,
        )
    market.notify("scb_waiver", command.underlying, why)
