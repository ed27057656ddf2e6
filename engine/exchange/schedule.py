"""The one clock: does what is due, in order."""

from collections.abc import Callable
from datetime import date, datetime, time
from heapq import heappop
from typing import Final, NamedTuple

from engine.basics.clock import YEARS, first_from, in_jst
from engine.basics.why import Refusal, assumed, because
from engine.broker import calls
from engine.clearing import give_up, watch
from engine.exchange import roll, sessions
from engine.exchange.follow_up import follow_up
from engine.jnet import orders as jnet
from engine.market import auctions, dcb, kill_switch, listings, scb
from engine.messages.commands import Clock
from engine.rulebook.catalogue import General
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.market import Market
from engine.supervision import shares


def _list_contracts(market: Market, day: date) -> None:
    listings.list_day(market, day)
    for board in market.boards.values():  # A newly listed far month may lead at once.
        if board.product.lead and board.product.lead.by == "place":
            roll.choose_lead(market, board, {})
    watch.warn_of_expiry(market)


def _note_opens(market: Market, day: date) -> None:
    for underlying in market.underlyings.values():
        underlying.open = underlying.value


def _note_closes(market: Market, day: date) -> None:
    for underlying in market.underlyings.values():
        underlying.close = underlying.value


class _Daily(NamedTuple):
    """Done on every business day."""

    time: Callable[[General], time]
    do: Callable[[Market, date], None]


# By their names in the agenda, which sessions store.
_DAILY: Final = {
    "listing_time": _Daily(lambda general: general.listing_time.value, _list_contracts),
    "index_open": _Daily(lambda general: general.index_open.value, _note_opens),
    "index_close": _Daily(lambda general: general.index_close.value, _note_closes),
}


def _daily(market: Market, name: str) -> None:
    _DAILY[name].do(market, market.now.date())
    _schedule_daily(market, name)


def _schedule_daily(market: Market, name: str) -> None:
    market.schedule(market.next_business(_DAILY[name].time(market.general)), "daily", name)


def start(market: Market) -> None:
    for name in _DAILY:
        _schedule_daily(market, name)
    for name, hours in market.rules.hours.items():
        market.schedule(market.next_business(hours.roll), "roll", name)
    for board in market.boards.values():
        sessions.schedule_next(market, board)


# What falls due together is done in this order. An action that calls for auctions returns their
# contracts, and they are held together once the last such action is done.
_BEFORE: Final[dict[str, Callable[[Market, str], None]]] = {
    "roll": roll.roll,
    "split": shares.adjust,
    "daily": _daily,
}
_CALLING: Final[dict[str, Callable[[Market, str], list[Contract]]]] = {
    "phase": sessions.change_phase,
    "scb": scb.time_is_up,
    "dcb": dcb.time_is_up,
}
_AFTER: Final[dict[str, Callable[[Market, str], None]]] = {
    "close": sessions.close,
    "jnet": jnet.lapse,
    "give_up": give_up.deem_refused,
    "margin_call": calls.pass_deadline,
}


def advance(market: Market, to: datetime) -> None:
    agenda = market.agenda
    while agenda and agenda[0].time <= to:
        market.now = max(market.now, agenda[0].time)  # Nothing is ever stamped in the past.
        heard = len(market.events)
        due: dict[str, list[str]] = {}
        while agenda and agenda[0].time <= market.now:
            _, action, subject = heappop(agenda)
            due.setdefault(action, []).append(subject)
        _do(market, due, _BEFORE)
        called = [
            c for name, act in _CALLING.items() for s in due.get(name, ()) for c in act(market, s)
        ]
        auctions.hold(market, called)
        _do(market, due, _AFTER)
        kill_switch.cancel_what_can_be(market)
        if market.brokered:
            follow_up(market, heard)
    market.now = to


def _do(
    market: Market, due: dict[str, list[str]], actions: dict[str, Callable[[Market, str], None]]
) -> None:
    for name, act in actions.items():
        for subject in due.get(name, ()):
            act(market, subject)


def destination(market: Market, to: datetime | time) -> datetime:
    moment = in_jst(to) if isinstance(to, datetime) else first_from(market.now, to)
    if moment < market.now or moment.year not in YEARS:
        why = because(
            "The clock cannot go to {to}. It runs forward only, from {now} to the end of {year}.",
            assumed(),
            to=moment,
            now=market.now,
            year=str(YEARS[-1]),
        )
        raise Refusal("invalid_time", why)
    return moment


@handles(Clock)
def set_clock(market: Market, command: Clock) -> None:
    advance(market, destination(market, command.to))
