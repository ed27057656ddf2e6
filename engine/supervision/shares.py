"""What a share's own market does to its options: suspension (BR 32(1)) and a split (BR 12)."""

from typing import Final

from engine.basics.prices import SCALE, Price
from engine.basics.why import Refusal, assumed, because, rule
from engine.broker import bookkeeping
from engine.clearing import final_prices, give_up
from engine.clearing.positions import fit_notices, position_of
from engine.market import lapses
from engine.messages.commands import Resume, Split, Suspend, SuspendShares
from engine.state.board import Board, Strikes
from engine.state.contract import Contract, ContractState
from engine.state.handlers import handles
from engine.state.ledger import Position
from engine.state.lookups import underlying_of
from engine.state.market import Market
from engine.supervision import applications, measures

_LARGEST_RATIO: Final = 10


def _options_on(market: Market, underlying: str) -> list[Board]:
    underlying_of(market, underlying)
    if boards := [b for b in market.family(underlying) if b.product.final.by == "shares"]:
        return boards
    why = because(
        "{underlying} is not a share on which options are listed.",
        rule("BR 8"),
        underlying=underlying,
    )
    raise Refusal("not_eligible", why)


@handles(SuspendShares)
def suspend(market: Market, command: SuspendShares) -> None:
    boards = _options_on(market, command.underlying)
    # With nothing to change, the first board's own command gives the refusal.
    for board in [b for b in boards if bool(b.suspension) != command.on] or boards[:1]:
        code = board.product.code
        if command.on:
            why = because(
                "Trading in the shares of {underlying} is suspended, and so is trading in "
                "{product}, on J-NET too. It will resume with an auction.",
                rule("BR 32(1), 24(4)"),
                underlying=command.underlying,
                product=code,
            )
            measures.suspend(market, Suspend(product=code), why)
        else:
            measures.resume(market, Resume(product=code))


@handles(Split)
def announce_split(market: Market, command: Split) -> None:
    boards = _options_on(market, command.underlying)
    if not 2 <= command.ratio <= _LARGEST_RATIO:
        why = because(
            "A split here makes from 2 to {most} whole shares of one. Other ratios change the "
            "option's trading unit, which is not emulated.",
            assumed("BR 12(2)"),
            most=_LARGEST_RATIO,
        )
        raise Refusal("invalid_value", why)
    morning = market.next_business(market.general.listing_time.value)
    if not boards[0].split:
        market.schedule(morning, "split", command.underlying)
    for board in boards:
        board.split = command.ratio
    why = because(
        "Each share of {underlying} becomes {ratio}. Its options are adjusted on the ex-rights "
        "date, {day}.",
        rule("BR 12(1)"),
        underlying=command.underlying,
        ratio=command.ratio,
        day=morning.date(),
    )
    market.notify("split", command.underlying, why)


def adjust(market: Market, code: str) -> None:
    """Strikes are divided and positions multiplied; the trading unit stays: BR 12(2)."""
    boards, share = _options_on(market, code), market.underlyings[code]
    ratio = boards[0].split
    share.value, share.close, share.open, share.base_price = (
        max(1, price // ratio) for price in (share.value, share.close, share.open, share.base_price)
    )
    final_prices.divide(market, boards, ratio)
    for board in boards:
        _adjust_board(market, board, ratio)
    why = because(
        "{underlying} has split {ratio} for 1. Each option's strike is divided by {ratio} (to the "
        "nearest yen, assumed) and each position multiplied by it; a lot is still as many shares "
        "as before.",
        assumed("BR 12"),
        underlying=code,
        ratio=ratio,
    )
    market.notify("split", code, why)


def _divided(strike: Price, ratio: int) -> Price:
    return max(1, (strike + ratio * SCALE // 2) // (ratio * SCALE)) * SCALE


def _adjust_board(market: Market, board: Board, ratio: int) -> None:
    board.split, board.split_after = 0, market.trade_count
    board.previous_close = board.underlying.close
    board.references.clear()
    board.volatilities.clear()
    for name, strikes in board.strikes.items():  # The morning's listing adds the usual strikes.
        board.strikes[name] = Strikes(
            others=[_divided(s, ratio) for s in strikes.all(board.product)]
        )
    old = market.on_board(board)
    held = {option.symbol: market.positions.pop(option.symbol, {}) for option in old}
    adjusted = {o.symbol: o.parts._replace(strike=_divided(o.parts.strike, ratio)) for o in old}
    for what, names in board.stopped.items():
        board.stopped[what] = sorted({str(adjusted.get(name, name)) for name in names})
    for option in old:
        _withdraw(market, option)
    for option in old:
        parts = adjusted[option.symbol]
        if str(parts) not in market.contracts:
            state = ContractState(parts, option.series, _share_of(option, option.reference, ratio))
            state.previous_settlement = _share_of(option, option.previous_settlement, ratio)
            state.settlement = option.settlement and _share_of(option, option.settlement, ratio)
            state.suspension = option.suspension
            market.add(state)
        for by, accounts in held[option.symbol].items():
            for name, position in accounts.items():
                _multiply(position, ratio, position_of(market, str(parts), by, name))
    bookkeeping.split(market, {symbol: str(parts) for symbol, parts in adjusted.items()}, ratio)


def _share_of(option: Contract, price: Price, ratio: int) -> Price:
    return max(option.grid.smallest, option.grid.nearest(price // ratio))


def _withdraw(market: Market, option: Contract) -> None:
    why = because(
        "{symbol} has been adjusted for a share split, which ends its orders.",
        assumed("BR 12"),
        symbol=option.symbol,
    )
    lapses.end_all(market, option, "supervisor", why)
    for id, waiting in list(market.jnet_orders.items()):
        if waiting.order.symbol == option.symbol:
            lapses.kill(market, market.jnet_orders.pop(id).order, "supervisor", why)
    # The old symbol may now be another series' own, so nothing may be left that names it.
    why = because(
        "{symbol} was adjusted for a share split while this was pending, which ends it.",
        assumed("BR 12"),
        symbol=option.symbol,
    )
    for state, _ in give_up.pending_in(market, option.symbol):
        give_up.change(market, state, "refused", why, deemed=True)
    applications.end_pending(market, option.symbol, why)
    market.drop(option)


def _multiply(old: Position, ratio: int, new: Position) -> None:
    """Adds to `new`, as two flexible strikes may round to one."""
    new.net += old.net * ratio
    new.settled_net += old.settled_net * ratio
    new.settled_at = old.settled_at // ratio
    new.cost += old.cost
    new.paid += old.paid
    new.trades += old.trades
    new.lots += [lots * ratio for lots in old.lots]
    new.prices += [price // ratio for price in old.prices]
    new.exercising += old.exercising * ratio
    new.abandoning += old.abandoning * ratio
    fit_notices(new)
