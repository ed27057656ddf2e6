"""An account's margin worked through, and what a move or an order would make of it."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.prices import SCALE, Money, Price, decimal
from engine.basics.why import Why, because
from engine.broker import bookkeeping, lots, margin, working
from engine.broker.margin import BROKERS_RULE, JSCC_METHOD, Portfolio, Risk
from engine.broker.volatility import volatility
from engine.clearing.open_lots import outrights
from engine.messages.events import Notice
from engine.state.accounts import CustomerAccount, LotBook
from engine.state.contract import Contract
from engine.state.lookups import contract_of, known_contract
from engine.state.market import Market
from engine.views.accounts import AccountRow, named, row_of
from engine.views.greeks import price_after
from engine.views.sight import Sight, view

BROKERS_SOURCES: Final = BROKERS_RULE.cite, JSCC_METHOD.cite
_WORST_SHOWN: Final = 3
FURTHEST_MOVE: Final = 50  # per cent


def introduction(now: datetime, by: str, customer: str) -> Notice:
    """For Why, when an account is picked."""
    why = because("Margin is what the lots could lose before they are closed.", JSCC_METHOD)
    return Notice(now, "account", customer, by, why)


class WorstCase(NamedTuple):
    loss: int  # yen
    moves: tuple[tuple[str, float], ...]  # each underlying's, in per cent


class MarginWorking(NamedTuple):
    account: AccountRow
    steps: tuple[Why, ...]
    losses: tuple[int, ...]  # yen in each scenario, the worst first; none if no lot is in them
    counted: int  # how many of those make the margin
    mean: int  # of those
    worst: tuple[WorstCase, ...]
    symbols: tuple[str, ...]  # that it holds


@view
def margin_working(sight: Sight, customer: str) -> MarginWorking | None:
    market = sight.market
    account = named(market, sight.desk, customer)
    held, row = margin.portfolio_of(market, account), row_of(market, account)
    lost, worst = _in_scenarios(market, held)
    steps = (*_maintenance_steps(market, held), *_buying_power_steps(market, account, held))
    symbols = tuple(contract.symbol for contract in held)
    mean = margin.risks(market, [held])[0].in_scenarios // SCALE
    return MarginWorking(row, steps, lost, market.rules.broker.worst, mean, worst, symbols)


def _in_scenarios(market: Market, held: Portfolio) -> tuple[tuple[int, ...], tuple[WorstCase, ...]]:
    contracts = [c for c in held if not margin.figures_for_a_lot(market, c.board)]
    if not contracts:
        return (), ()
    from engine.broker import scenarios

    values = [c.valued_at * c.product.unit.value for c in contracts]
    ways = scenarios.losses(market, contracts, values, margin.charged_lots(held, contracts))
    means = scenarios.mean_of_worst(ways, market.rules.broker.worst)
    lost = [round(loss / SCALE) for loss in ways[means.index(max(means))].tolist()]
    ranked = sorted(range(len(lost)), key=lambda number: -lost[number])
    codes = dict.fromkeys(c.product.underlying for c in contracts)
    moves = {code: scenarios.moves(scenarios.walk_of(market, code)) for code in codes}
    worst = (
        WorstCase(lost[n], tuple((code, round(100 * float(moves[code][n]), 1)) for code in codes))
        for n in ranked[:_WORST_SHOWN]
    )
    return tuple(lost[number] for number in ranked), tuple(worst)


def _maintenance_steps(market: Market, held: Portfolio) -> list[Why]:
    rules, steps = market.rules.broker, []
    whole, *alone = margin.risks(market, [held, *({c: sides} for c, sides in held.items())])
    if any(not margin.figures_for_a_lot(market, c.board) for c in held):
        levels = {c.product.underlying: volatility(market, c.product.underlying) for c in held}
        steps.append(
            because(
                "The lots are revalued in {count} invented scenarios of {days} days, at a "
                "volatility of {levels}. The worst {worst} lose {risk} yen on average.",
                JSCC_METHOD,
                count=rules.scenarios.value,
                days=rules.scenario_days.value,
                levels=", ".join(f"{code} {level:.1%}" for code, level in levels.items()),
                worst=rules.worst,
                risk=decimal(whole.in_scenarios),
            )
        )
    if (apart := sum(risk.in_scenarios for risk in alone)) > whole.in_scenarios:
        steps.append(
            because(
                "Each contract alone would add up to {apart} yen. They offset each other by "
                "{offset}.",
                JSCC_METHOD,
                apart=decimal(apart),
                offset=decimal(apart - whole.in_scenarios),
            )
        )
    if any(min(sides) for sides in held.values()):
        steps.append(
            because("Lots held both ways in one contract count on the larger side.", BROKERS_RULE)
        )
    steps += _by_the_lot_steps(market, held)
    return [*steps, _maintenance_step(whole)]


def _by_the_lot_steps(market: Market, held: Portfolio) -> list[Why]:
    return [
        because(
            "{product} costs {long} yen for a long lot and {short} for a short one. The larger "
            "side, over all months, comes to {risk}.",
            BROKERS_RULE,
            product=board.product.code,
            long=decimal(figures[0]),
            short=decimal(figures[1]),
            risk=decimal(margin.by_the_lot(held, board, *figures)),
        )
        for board in dict.fromkeys(contract.board for contract in held)
        if (figures := margin.figures_for_a_lot(market, board))
    ]


def _maintenance_step(risk: Risk) -> Why:
    if not risk.option_value:
        return because(
            "The maintenance margin is the positions' risk: {margin} yen.",
            JSCC_METHOD,
            margin=decimal(risk.margin()),
        )
    return because(
        "The maintenance margin is the risk of {risk} yen less the options' net value of {value}, "
        "and never below zero: {margin}.",
        JSCC_METHOD,
        risk=decimal(risk.in_scenarios + risk.by_the_lot),
        value=decimal(risk.option_value),
        margin=decimal(risk.margin()),
    )


def _buying_power_steps(market: Market, account: CustomerAccount, held: Portfolio) -> list[Why]:
    now, steps = margin.balance(market, account), []
    if account.ordered or account.multiplier != 1:
        portfolios = [held, *margin.with_orders(market, held, account.ordered.values())]
        standing, bullish, bearish = (
            decimal(risk.margin(account.multiplier)) for risk in margin.risks(market, portfolios)
        )
        steps.append(
            because(
                "With the risk times {multiplier}, it needs {standing} yen as it stands, {bullish} "
                "with its bullish orders filled and {bearish} with its bearish ones. The largest "
                "is required.",
                BROKERS_RULE,
                multiplier=account.multiplier,
                standing=standing,
                bullish=bullish,
                bearish=bearish,
            )
        )
    last = because(
        "Cash of {cash} yen and the futures' profit of {profit} make {received} received. Less "
        "{required} required and {premiums} for options on order, buying power is {power}.",
        BROKERS_RULE,
        cash=decimal(now.cash),
        profit=decimal(now.unrealised),
        received=decimal(now.received),
        required=decimal(now.required),
        premiums=decimal(now.premiums),
        power=decimal(now.buying_power),
    )
    return [*steps, last]


class WhatIf(NamedTuple):
    received: Decimal
    maintenance: Decimal
    required: Decimal
    buying_power: Decimal
    call: Decimal  # that the day's end would bring, by today's margin


@view
def what_if(
    sight: Sight, customer: str, symbol: str, percent: float = 0, qty: int = 0
) -> WhatIf | None:
    """The account after a trade of signed lots at the last price, and then a move in that
    contract's underlying. Other underlyings move as they are correlated with it."""
    market = sight.market
    if not abs(percent) <= FURTHEST_MOVE or abs(qty) > market.largest_order:
        return None
    account = named(market, sight.desk, customer)
    contract = contract_of(market, symbol) if qty else known_contract(market, symbol)
    books = {name: LotBook(book.open) for name, book in account.books.items()}
    account = replace(account, books=books, entries=[])
    for leg, signed in outrights(contract, qty) if qty else ():
        account.cash += _trade(market, account, leg, signed)

    def price(held: Contract) -> Price:
        share = percent / 100 * _sensitivity(market, held, contract)
        return price_after(sight, held, held.valued_at, max(-0.99, share))

    after = margin.balance(market, account, working.totals_with(account), price)
    call = 0 if account.is_flat else max(0, margin.whole_yen(after.maintenance - after.received))
    figures = after.received, after.maintenance, after.required, after.buying_power, call
    return WhatIf(*map(decimal, figures))


def _trade(market: Market, account: CustomerAccount, contract: Contract, qty: int) -> Money:
    """Returns what it brings in cash."""
    book, price = account.books.setdefault(contract.symbol, LotBook()), contract.valued_at
    before = lots.cost(book)
    lots.add(book, bookkeeping.new_lot(account, "", qty, price, market), abs(qty))
    return bookkeeping.proceeds(contract, lots.cost(book) - before, qty * price)


def _sensitivity(market: Market, held: Contract, moved: Contract) -> float:
    ours, theirs = held.product.underlying, moved.product.underlying
    if ours == theirs:
        return 1
    correlation = market.rules.correlation(ours, theirs)
    return correlation * held.board.underlying.volatility / moved.board.underlying.volatility
