"""A product's phases through its sessions: BR 18 and 26(3)."""

from datetime import date, datetime
from itertools import count

from engine.basics.clock import DAY
from engine.expiry import final_day
from engine.market import lapses, scb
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


def timetable(market: Market, board: Board, day: date) -> list[Session]:
    """The sessions that start on a calendar day, with the exchange's changes."""
    usual = market.rules.hours_of(board.product).sessions_on(day, market.calendar)
    held = [session for session in usual if session not in board.cancelled_sessions]
    held += [session for session in board.added_sessions if session.accept.date() == day]
    return sorted(held, key=lambda session: session.accept)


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
    for contract in market.on_board(board):
        lapses.at_close(market, contract)
    if board.session.closes_day and market.now == board.session.close:
        final_day.clear(market, board)
    board.session = running_or_next(market, board)
    board.at_limit = None
    _enter_phase(market, board)


def _enter_phase(market: Market, board: Board) -> None:
    board.phase = board.session.phase_at(market.now)
    board.scb = None  # Circuit breakers give way to the closing auction. J-NET waits on.
    scb.clear_dcbs(market, board)
    schedule_next(market, board)
    market.events.append(
        PhaseChanged(market.now, board.product.code, board.phase, board.session.name)
    )
