"""The start of a trading day (BR 4(11)): settlement prices become the reference prices."""

from datetime import date

from engine.basics.clock import DAY, at
from engine.basics.prices import Price
from engine.basics.why import because
from engine.broker import volatility
from engine.clearing import daily_prices, reports, settlement, watch
from engine.expiry import final_day
from engine.market import lapses
from engine.market.listings import in_pricing_order, set_forward
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market


def roll(market: Market, hours_name: str) -> None:
    """Starts the next trading day of the products that share these hours."""
    hours = market.rules.hours[hours_name]
    boards = in_pricing_order([b for b in market.boards.values() if b.product.hours == hours_name])
    day = market.calendar.following(market.now.date() + DAY)
    for board in boards:
        if board.cleared < board.trading_day:
            _clear_late(market, board)
    fixed = {
        c: daily_prices.fixed_price(market, c) for board in boards for c in market.on_board(board)
    }
    for board in boards:
        volumes = {contract.symbol: contract.volume for contract in market.on_board(board)}
        ended = board.trading_day
        watch.alert_reportable(market, board)
        volatility.renew(market, board, fixed)
        _start_day(market, board, day)
        for contract in market.on_board(board):
            _carry_over(market, contract, fixed[contract], ended)
        _delist(market, board)
        choose_lead(market, board, volumes)
        _note_base_price(market, board)
    for board in boards:
        for contract in market.on_board(board):
            contract.set_limits()
            lapses.outside_limits(market, contract)
    market.schedule(at(day, hours.roll), "roll", hours_name)
    if boards:
        why = because(
            "The trading day of {day} has begun for {products}. Settlement prices are now the "
            "reference prices, and the price limits are set afresh.",
            hours,
            day=day,
            products=", ".join(
                [board.product.code for board in boards[:3]] + ["…"] * (len(boards) > 3)
            ),
        )
        market.notify("trading_day", boards[0].product.code, why)


def _clear_late(market: Market, board: Board) -> None:
    """What the day session's close would have done, had it been held."""
    for contract in market.on_board(board):
        lapses.out_of_date(market, contract)
    final_day.clear(market, board)


def _start_day(market: Market, board: Board, day: date) -> None:
    board.settled_level, board.closing = daily_prices.closing(market, board)[1], None
    board.trading_day, board.previous_close = day, board.underlying.close
    board.expansions = {"up": 0, "down": 0}
    board.scb_waiver = None
    board.references.clear()
    if board.product.kind == "option":
        for series in board.series.values():
            set_forward(market, board, series)


def _carry_over(market: Market, contract: Contract, price: Price | None, ended: date) -> None:
    if contract.legs:
        price = contract.spread_of(*(leg.reference for leg in contract.legs))
    elif price is None:
        price = market.theoretical_reference(contract.parts, contract.series)
    settlement.settle_day(market, contract, price, ended)
    reports.keep_day(market, contract, price, ended)
    contract.reference = contract.previous_settlement = price
    contract.last = contract.dcb_reference = contract.settlement = contract.priced_by = None
    contract.statistics, contract.traded_at = {}, {}


def _delist(market: Market, board: Board) -> None:
    day = board.trading_day
    for contract in market.on_board(board):
        if contract.series.last_day < day:
            lapses.end_all(market, contract, "expired", None)  # of a session added after the close
            market.drop(contract)
            contract.last_close = board.previous_close
            if contract.symbol in market.positions:
                market.expired[contract.symbol] = contract
    for name in [name for name, series in board.series.items() if series.last_day < day]:
        del board.series[name]
        board.strikes.pop(name, None)
        board.forwards.pop(name, None)


def choose_lead(market: Market, board: Board, volumes: dict[str, int]) -> None:
    """SCB 1. With no volume on the previous day, the nearest contract leads."""
    lead = board.product.lead
    futures = market.futures(board) if lead else []
    if not lead or not futures:
        return
    if lead.by == "volume":
        board.lead = max(futures, key=lambda future: volumes.get(future.symbol, 0)).symbol
    else:
        place = lead.place_in_month.get(board.trading_day.month, lead.place)
        board.lead = (futures[:place][-1] if place > 0 else futures[place:][0]).symbol
    market.refresh(board)


def _note_base_price(market: Market, board: Board) -> None:
    """SCB 2(2): an average of the lead future's reference prices, reset every quarter."""
    if not board.lead:
        return
    underlying, day = board.underlying, board.trading_day
    references = underlying.lead_references
    if day.month % 3 == 0 and market.calendar.shift(day, -1).month != day.month and references:
        underlying.base_price = sum(references) // len(references)
    references.append(market.contracts[board.lead].reference)
    del references[: -market.general.base_price_days.value]
