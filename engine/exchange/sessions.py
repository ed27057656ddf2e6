"""A product's phases through its sessions: BR 18 and 26(3)."""

from datetime import datetime
from itertools import count

from engine.basics.clock import DAY
from engine.expiry import final_day
from engine.market import lapses, scb
from engine.market.timetable import timetable
from engine.messages.events import PhaseChanged
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.hours import Session
from engine.rulebook.products import Product
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market


def session_at(rules: Rulebook, product: Product, moment: datetime) -> Session:
    """By the usual hours, the session that is running at `moment`, or else the next."""
    hours = rules.hours_of(product)
    days = (moment.date() + days * DAY for days in count(-1))
    sessions = (session for day in days for session in hours.sessions_on(day, rules.calendar))
    return next(session for session in sessions if session.close > moment)


def running_or_next(market: Market, board: Board) -> Session:
    days = (market.now.date() + days * DAY for days in count(-1))
    sessions = (session for day in days for session in timetable(market, board, day))
    return next(session for session in sessions if session.close > market.now)


def schedule_next(market: Market, board: Board) -> None:
    market.schedule(board.session.next_change(market.now), "phase", board.product.code)


def change_phase(market: Market, code: str) -> list[Contract]:
    """Returns the contracts to auction."""
    board = market.boards[code]
    if market.now == board.session.close:  # The phase changes once the auction is over.
        market.schedule(market.now, "close", code)
        return market.on_board(board)
    _enter_phase(market, board)
    return market.on_board(board) if board.phase == "regular" else []


def close(market: Market, code: str) -> None:
    board = market.boards[code]
    ended, following = board.session, running_or_next(market, board)
    day_goes_on = ended.name == "morning" and _continues_the_day(market, board, following)
    for contract in market.on_board(board):
        if contract.book or contract.symbol in market.held.by_symbol:
            lapses.at_close(market, contract, day_goes_on)
    if ended.closes_day and market.now == ended.close:
        final_day.clear(market, board)
    board.session, board.at_limit = following, None
    _enter_phase(market, board)
    if ended.holiday:
        board.after_holiday |= market.calendar.has_holiday_trading(ended.accept.date())
        _end_holiday_trading(market)


def follow_timetable(market: Market, board: Board) -> None:
    """After a change to sessions that are still to come, so the phase stands."""
    board.session = running_or_next(market, board)
    schedule_next(market, board)
    if board.phase == "closed" and not _continues_the_day(market, board, board.session):
        for contract in market.on_board(board):
            lapses.without_afternoon(market, contract)
    _end_holiday_trading(market)


def _continues_the_day(market: Market, board: Board, session: Session) -> bool:
    """Whether the morning's GFD orders live on into that session."""
    day = market.rules.hours_of(board.product).trading_day(session.accept, market.calendar)
    is_today = session.accept.date() == market.now.date() and day == board.trading_day
    return is_today and session.name != "night"


def _end_holiday_trading(market: Market) -> None:
    """Once no product has another holiday session before the next business day."""
    boards = market.boards.values()
    if any(board.after_holiday for board in boards) and not any(
        board.session.holiday and board.session.accept.date() < board.trading_day
        for board in boards
    ):
        for board in boards:
            board.after_holiday = False
        lapses.after_holiday_trading(market)


def _enter_phase(market: Market, board: Board) -> None:
    board.phase = board.session.phase_at(market.now)
    # Circuit breakers give way to the closing auction. J-NET waits on, and so does an opening.
    board.scb = board.running_scb if board.phase in ("opening_auction", "regular") else None
    scb.clear_dcbs(market, board)
    schedule_next(market, board)
    market.events.append(
        PhaseChanged(market.now, board.product.code, board.phase, board.session.name)
    )
