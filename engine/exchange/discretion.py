"""Changed hours (BR 18(2)), and cancelled and added sessions (BR 20 and 21)."""

from datetime import date, datetime, time, timedelta
from heapq import heapify
from itertools import pairwise
from typing import Final

from engine.basics.clock import DAY, at, first_from, in_jst
from engine.basics.why import Refusal, Why, assumed, because, rule
from engine.clearing import give_up
from engine.exchange import sessions
from engine.market import kill_switch
from engine.market.timetable import timetable
from engine.messages.commands import AddSession, CancelSession, ChangeHours
from engine.rulebook.hours import Session
from engine.state.board import Board
from engine.state.handlers import handles
from engine.state.lookups import board_of
from engine.state.market import Market

_FURTHEST: Final = timedelta(days=366)


@handles(CancelSession)
def cancel_session(market: Market, command: CancelSession) -> None:
    """A running session ends at once, with no closing auction."""
    for board, session in _named(market, command).items():
        _strike_out(board, session)
        if board.session == session and board.phase != "closed":
            _unschedule(market, board)
            sessions.close(market, board.product.code)
        else:
            _reschedule(market, board)
    why = because(
        "The exchange has cancelled the {session} session of {day} for {products}, or what is "
        "left of it. J-NET's hours and the trading day stand (assumed).",
        rule("BR 20, 21"),
        session=command.session,
        day=command.day,
        products=command.product or "all products",
    )
    market.notify("hours", command.product, why)
    give_up.move_deadlines(market)


@handles(ChangeHours)
def change_hours(market: Market, command: ChangeHours) -> None:
    old = _named(market, command)
    new = {board: _made(market, board, command, session) for board, session in old.items()}
    for board, session in new.items():
        _strike_out(board, old[board])
        board.added_sessions.append(session)
        _reschedule(market, board)
    told: dict[Session, list[str]] = {}
    for board, session in new.items():
        told.setdefault(session, []).append(board.product.code)
    for session, codes in told.items():
        market.notify("hours", command.product, _hours(session, codes, "BR 18(2)"))
    give_up.move_deadlines(market)


@handles(AddSession)
def add_session(market: Market, command: AddSession) -> None:
    board = board_of(market, command.product)
    _check_day(market, command.day)
    session = _made(market, board, command, None)
    board.added_sessions.append(session)
    _reschedule(market, board)
    market.notify("hours", command.product, _hours(session, [command.product], "BR 20, 21"))
    give_up.move_deadlines(market)


def _hours(session: Session, codes: list[str], cite: str) -> Why:
    return because(
        "For {products}, the {session} session of {day} takes orders from {accept}, opens at "
        "{open}, trades until {end} and closes at {close}.",
        rule(cite),
        products=", ".join(codes[:3] + ["…"] * (len(codes) > 3)),
        session=session.name,
        day=session.accept.date(),
        accept=session.accept.time(),
        open=session.open.time(),
        end=session.end.time(),
        close=session.close.time(),
    )


def _check_day(market: Market, day: date) -> None:
    today = market.now.date()
    if not today - DAY <= day <= today + _FURTHEST:
        why = because("Name a day from now to a year ahead, not {day}.", assumed("BR 21"), day=day)
        raise Refusal("invalid_time", why)


def _named(market: Market, command: ChangeHours | CancelSession) -> dict[Board, Session]:
    boards = [board_of(market, command.product)] if command.product else market.boards.values()
    _check_day(market, command.day)
    found = {
        board: session
        for board in boards
        for session in timetable(market, board, command.day)
        if session.name == command.session and session.close > market.now
    }
    if not found:
        why = because(
            "No {session} session that starts on {day} is running or still to come.",
            rule("BR 18(1)"),
            session=command.session,
            day=command.day,
        )
        raise Refusal("invalid_time", why)
    return found


def _moments(session: Session) -> list[datetime]:
    return [session.accept, session.open, session.end, session.close]


def _made(
    market: Market, board: Board, command: ChangeHours | AddSession, old: Session | None
) -> Session:
    """The session that a command describes. A time of day is the first after the time before."""
    given = (command.accept, command.open, command.end, command.close)
    before = _moments(old) if old else [datetime.max.replace(tzinfo=market.now.tzinfo)] * 4
    moments = [at(command.day, time.min)]
    for when, was in zip(given, before, strict=True):
        moment = was if when is None else when
        moments.append(
            in_jst(moment) if isinstance(moment, datetime) else first_from(moments[-1], moment)
        )
    _, accept, opens, end, close = moments
    session = Session(
        command.session, accept, opens, end, close, not market.calendar.is_open(command.day)
    )
    if accept.date() != command.day or not accept < opens < end < close < accept + DAY:
        why = because(
            "A session starts on the day named; accept, open, end and close then follow each "
            "other within 24 hours.",
            assumed("BR 18"),
        )
        raise Refusal("invalid_time", why)
    if any(
        new != was and min(new, was) <= market.now
        for new, was in zip(moments[1:], before, strict=True)
    ):
        why = because(
            "Notice must be given in advance: only a time that is still to come can be set or "
            "changed.",
            rule("BR 18(2), 21"),
        )
        raise Refusal("invalid_time", why)
    _check_fits(market, board, session, old)
    return session


def _check_fits(market: Market, board: Board, session: Session, old: Session | None) -> None:
    hours, day = market.rules.hours_of(board.product), session.accept.date()
    around = (s for d in (day - DAY, day, day + DAY) for s in timetable(market, board, d))
    held = sorted([session, *(s for s in around if s != old)], key=lambda s: s.accept)
    names = [s.name for s in held if s.accept.date() == day]
    trading_days = {hours.trading_day(t, market.calendar) for t in (session.accept, session.close)}
    if (
        len(trading_days) > 1
        or len(set(names)) < len(names)
        or any(a.close >= b.accept for a, b in pairwise(held))
    ):
        why = because(
            "That would overlap or repeat another session of {product}, or run past the end of "
            "its trading day at {roll}.",
            assumed("BR 4(11), 18"),
            product=board.product.code,
            roll=hours.roll,
        )
        raise Refusal("invalid_time", why)
    together = [s for s in held if hours.trading_day(s.accept, market.calendar) in trading_days]
    if any(s.closes_day for s in together[:-1]) or (session.closes_day and day not in trading_days):
        why = because(
            "The day or afternoon session must be the last of its trading day, as expiries are "
            "booked at its close.",
            assumed("BR 4(11), 18"),
        )
        raise Refusal("invalid_time", why)


def _strike_out(board: Board, session: Session) -> None:
    if session in board.added_sessions:
        board.added_sessions.remove(session)
    else:
        board.cancelled_sessions.append(session)


def _unschedule(market: Market, board: Board) -> None:
    market.agenda[:] = [due for due in market.agenda if due[1:] != ("phase", board.product.code)]
    heapify(market.agenda)


def _reschedule(market: Market, board: Board) -> None:
    _unschedule(market, board)
    sessions.follow_timetable(market, board)
    kill_switch.cancel_what_can_be(market)  # A later auction ends a non-cancel minute.
