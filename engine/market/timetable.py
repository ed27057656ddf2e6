"""A product's sessions as they are really held."""

from datetime import date

from engine.rulebook.hours import Session
from engine.state.board import Board
from engine.state.market import Market


def timetable(market: Market, board: Board, day: date) -> list[Session]:
    """The sessions that start on a calendar day, with the exchange's changes."""
    usual = market.rules.hours_of(board.product).sessions_on(day, market.calendar)
    held = [session for session in usual if session not in board.cancelled_sessions]
    held += [session for session in board.added_sessions if session.accept.date() == day]
    return sorted(held, key=lambda session: session.accept)
