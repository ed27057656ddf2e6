"""The checks of identity, which come first for every command."""

from decimal import Decimal

from engine.basics.prices import Price, exact_units
from engine.basics.symbols import parse_symbol
from engine.basics.why import NamedIds, Refusal, assumed, because, rule
from engine.state.board import Board, UnderlyingState
from engine.state.contract import Contract
from engine.state.ledger import Firm
from engine.state.market import Market


def contract_of(market: Market, symbol: str) -> Contract:
    contract = market.contracts.get(symbol) or market.find(symbol)
    if contract:
        return contract
    parts = parse_symbol(symbol)
    board = market.boards.get(parts.product) if parts else None
    if not parts or not board:
        why = because(
            "There is no contract {symbol}. Write a product code and a month, as in NK225F-202703.",
            rule("BR 26(1)"),
            symbol=symbol,
        )
    elif board.trading_day > board.product.last_day.ends:
        why = because(
            "{product} has ended. Its last trading day was {day}.",
            board.product.last_day,
            product=parts.product,
            day=board.product.last_day.ends,
        )
    elif parts.right and parts.series in board.strikes:
        why = because(
            "{symbol} is not listed, as that strike has not been set. Choose another, or apply "
            "for it.",
            board.product.strikes or board.product.listing,
            symbol=symbol,
        )
    else:
        why = because(
            "{symbol} is not listed. The nearest series of {product} are: {series}.",
            board.product.listing,
            symbol=symbol,
            product=parts.product,
            series=", ".join(list(board.series)[:6]) or "-",
        )
    raise Refusal("unknown_symbol", why)


def known_contract(market: Market, symbol: str) -> Contract:
    """A listed contract, or an expired one in which positions were held."""
    return market.known(symbol) or contract_of(market, symbol)


def board_of(market: Market, product: str) -> Board:
    if board := market.boards.get(product):
        return board
    why = because("There is no product {product}. Check its code.", assumed(), product=product)
    raise Refusal("unknown_symbol", why)


def underlying_of(market: Market, code: str) -> UnderlyingState:
    if underlying := market.underlyings.get(code):
        return underlying
    why = because("There is no underlying {code}. Check its code.", assumed(), code=code)
    raise Refusal("unknown_symbol", why)


def sender(market: Market, by: str) -> Firm:
    """The participant that sends a command, which needs its line to the exchange."""
    firm = market.firms.get(by) or desk_of(market, by)
    if firm.line_down and (not firm.acting or market.firms[firm.acting].line_down):
        why = because(
            "The line from {by} to the exchange is down. Wait for it, or have another "
            "participant act for you.",
            rule("BR 58"),
            by=by,
        )
        raise Refusal("line_down", why)
    return firm


def desk_of(market: Market, code: str) -> Firm:
    """A participant that a command names. The crowd's firms answer nobody."""
    firm = market.firms.get(code)
    if firm is None or firm.crowd:
        why = because(
            "{code} is not a trading participant here. Name one of {desks}.",
            rule("BR 26(1)"),
            code=code,
            desks=", ".join(market.rules.desks),
        )
        raise Refusal("unknown_participant", why)
    return firm


def check_known(market: Market, by: str, account: str) -> None:
    """For lots that are on their way to an account."""
    is_checked = market.firms[by].known_customers_only and account != "own"
    if is_checked and not market.account_behind(by, account):
        why = because(
            "{desk} takes only customers that have an account, and “{customer}” has none. Check "
            "the reference, or open one. This is the desk's own control, not OSE's.",
            assumed("Broker's rule"),
            desk=by,
            customer=account.partition(":")[2],
        )
        raise Refusal("unknown_customer", why)


def check_id_is_new(market: Market, id: str) -> None:
    if id in market.owners or id in market.orders:
        why = because(
            "The id {id} has been used already. Choose a new one.", assumed(), id=NamedIds(id)
        )
        raise Refusal("duplicate_id", why)


def positive_price(value: Decimal) -> Price:
    """A price that the supervisor sets, which need not lie on a tick."""
    price = exact_units(value)
    if price is None or not 0 < value < 10**9:
        why = because(
            "{value} cannot be used. Give a positive number under a billion, with at most four "
            "decimals.",
            assumed(),
            value=value,
        )
        raise Refusal("invalid_value", why)
    return price


def whole_lots(market: Market, qty: int | Decimal) -> int:
    if type(qty) is int and 0 < qty <= market.largest_order:
        return qty
    why = because(
        "The quantity must be a whole number of lots from 1 to {most}, not {qty}.",
        market.general.largest_order,
        most=market.largest_order,
        qty=qty,
    )
    raise Refusal("invalid_qty", why)
