"""An account's margin and buying power, by JSCC's portfolio method on invented scenarios."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from math import ceil
from operator import attrgetter
from typing import Final, NamedTuple, TypeAlias

from engine.basics.prices import SCALE, Money, Price
from engine.basics.why import assumed, published
from engine.broker import lots, working
from engine.broker.volatility import deviation
from engine.state.accounts import CustomerAccount, OrderTotals
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.lookups import known_contract
from engine.state.market import Market

BROKERS_RULE: Final = assumed("Broker's rule")
JSCC_METHOD: Final = published("JSCC's margin method")
_ROUND_FIGURE: Final = 1000 * SCALE

Portfolio: TypeAlias = dict[Contract, tuple[int, int]]  # long and short lots
Prices: TypeAlias = Callable[[Contract], Price]
_AS_VALUED: Final[Prices] = attrgetter("valued_at")


def whole_yen(amount: Money | Decimal) -> Money:
    """Rounded up."""
    return -(-ceil(amount) // SCALE) * SCALE


def figures_for_a_lot(market: Market, board: Board) -> tuple[Money, Money] | None:
    """Long and short, for futures that are charged outside the scenarios."""
    product, rules = board.product, market.rules.broker
    if fixed := market.fixed_margins.get(product.code):
        return fixed
    listed = product.group in rules.by_the_lot.groups or product.code in rules.by_the_lot.products
    if product.kind != "future" or not listed:
        return None
    main = market.contracts.get(market.main_symbol(board) or "")
    value = (main.previous_settlement if main else board.previous_close) * product.unit.value
    risk = value * deviation(market, product.underlying) * float(rules.lot_deviations.value)
    figure = ceil(risk / _ROUND_FIGURE) * _ROUND_FIGURE
    return figure, figure


class Risk(NamedTuple):
    """Of one portfolio."""

    in_scenarios: Money
    by_the_lot: Money
    option_value: Money  # net: negative where more is sold than bought

    def margin(self, multiplier: Decimal | int = 1) -> Money:
        risk = (self.in_scenarios + self.by_the_lot) * multiplier
        return max(0, whole_yen(risk - self.option_value))


def charged_lots(portfolio: Portfolio, contracts: Sequence[Contract]) -> list[list[int]]:
    """The two ways of counting lots that are held both ways, of which the dearer is charged.

    They count on their larger side. But that must not pass for a hedge of another contract, so
    their net is tried too.
    """
    held = [portfolio.get(contract, (0, 0)) for contract in contracts]
    larger = [long if long >= short else -short for long, short in held]
    return [larger, [long - short for long, short in held]]


def risks(
    market: Market, portfolios: Sequence[Portfolio], price: Prices = _AS_VALUED
) -> list[Risk]:
    contracts = list(dict.fromkeys(contract for held in portfolios for contract in held))
    figures = {board: figures_for_a_lot(market, board) for board in {c.board for c in contracts}}
    values = {c: price(c) * c.product.unit.value for c in contracts if not figures[c.board]}
    means = [0, 0] * len(portfolios)
    if values:
        from engine.broker import scenarios  # A market without accounts never loads numpy.

        ways = [way for held in portfolios for way in charged_lots(held, list(values))]
        lost = scenarios.losses(market, list(values), list(values.values()), ways)
        means = scenarios.mean_of_worst(lost, market.rules.broker.worst)
    return [
        Risk(
            whole_yen(max(means[2 * place : 2 * place + 2])),
            sum(by_the_lot(held, board, *each) for board, each in figures.items() if each),
            sum((long - short) * values[c] for c, (long, short) in held.items() if c.parts.right),
        )
        for place, held in enumerate(portfolios)
    ]


def by_the_lot(portfolio: Portfolio, board: Board, long: Money, short: Money) -> Money:
    """The larger side, over all months."""
    held = [sides for contract, sides in portfolio.items() if contract.board is board]
    return max(long * sum(sides[0] for sides in held), short * sum(sides[1] for sides in held))


def portfolio_of(market: Market, account: CustomerAccount) -> Portfolio:
    return {
        known_contract(market, symbol): (book.held(1), book.held(-1))
        for symbol, book in account.books.items()
        if book.open
    }


def with_orders(
    market: Market, held: Portfolio, ordered: Iterable[OrderTotals]
) -> tuple[Portfolio, Portfolio]:
    """With all the bullish orders filled, and with all the bearish. A spread goes by its side."""
    opening: Counter[tuple[bool, Contract, int]] = Counter()
    closing: Counter[tuple[bool, Contract, int]] = Counter()
    for totals in ordered:
        for contract, sign in working.legs(market, totals):
            is_bullish = (totals.side == "buy") != (contract.parts.right == "P")
            opening[is_bullish, contract, sign] += totals.opening
            closing[is_bullish, contract, sign] += totals.closing + totals.either
    filled = {True: dict(held), False: dict(held)}
    for (is_bullish, contract, sign), qty in closing.items():
        same, other = filled[is_bullish].get(contract, (0, 0))[::sign]
        closed = min(qty, other)
        same, other = same + opening[is_bullish, contract, sign] + qty - closed, other - closed
        filled[is_bullish][contract] = (same, other) if sign > 0 else (other, same)
    return filled[True], filled[False]


class Balance(NamedTuple):
    """An account's money against its margin."""

    cash: Money
    unrealised: Money  # on futures
    maintenance: Money
    required: Money
    premiums: Money  # of its working purchases of options

    @property
    def received(self) -> Money:
        return self.cash + self.unrealised

    @property
    def buying_power(self) -> Money:
        return self.received - self.required - self.premiums


def balance(
    market: Market,
    account: CustomerAccount,
    ordered: Sequence[OrderTotals] | None = None,
    price: Prices = _AS_VALUED,
) -> Balance:
    """With its own working orders, unless others are given."""
    ordered = working.totals_with(account) if ordered is None else ordered
    held = portfolio_of(market, account)
    found = risks(market, [held, *(with_orders(market, held, ordered) if ordered else ())], price)
    unrealised = sum(
        ((long - short) * price(c) - lots.cost(account.books[c.symbol])) * c.product.unit.value
        for c, (long, short) in held.items()
        if not c.parts.right
    )
    required = max(risk.margin(account.multiplier) for risk in found)
    premiums = sum(totals.premium for totals in ordered)
    return Balance(account.cash, unrealised, found[0].margin(), required, premiums)
