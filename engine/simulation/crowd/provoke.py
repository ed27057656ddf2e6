"""Brings about a shock, a halt or an unbalanced auction on cue, through real orders."""

from datetime import datetime, timedelta
from decimal import Decimal
from math import log
from typing import Final

from engine.basics.prices import Price, decimal
from engine.basics.why import Refusal, assumed, because, rule
from engine.market import dcb, scb
from engine.market.checks import check_not_suspended
from engine.messages.commands import Provoke, SetIndex, Shock
from engine.simulation.crowd import course
from engine.simulation.crowd.crowd import Crowd
from engine.simulation.crowd.push import Push
from engine.simulation.crowd.state import CrowdState, Cue, Drift
from engine.simulation.crowd.values import fair_price, premium
from engine.state.contract import Contract
from engine.state.lookups import contract_of, underlying_of
from engine.state.market import Market

_PANIC_LASTS: Final = timedelta(minutes=30)
_LARGEST_SHOCK: Final = 50
_LONGEST_EVENT: Final = 86_400
_SPARE_SECONDS: Final = 2  # by which an imbalance is complete before its auction
# How far the price goes, as a share of the DCB range:
BEFORE_A_DCB: Final = 0.4
IN_AN_IMBALANCE: Final = 0.6


def shock(traders: Crowd, command: Shock) -> None:
    crowd, market, code = traders.state, traders.market, command.underlying
    underlying = underlying_of(market, code)
    if abs(command.percent) > _LARGEST_SHOCK:
        why = because("A shock is at most {most}% either way.", assumed(), most=_LARGEST_SHOCK)
        raise Refusal("invalid_value", why)
    seconds, factor = _length(crowd, command.seconds), 1 + command.percent / 100
    if crowd.model.has_course:
        moved = _bend(traders, code, log(factor), seconds)
    else:
        traders.send(SetIndex(code, decimal(round(underlying.value * factor))))
        moved = [code]
    _unnerve(traders, moved, seconds, panic=not seconds)


def provoke(traders: Crowd, command: Provoke) -> None:
    crowd, market = traders.state, traders.market
    push, seconds = _checked(traders, command), _length(crowd, command.seconds)
    contract, code = push.contract, push.contract.product.underlying
    _check_stage_is_free(crowd, market, code)
    # An option is pushed at a stroke: to lead it there would take a leap of its underlying.
    leads_up = crowd.model.has_course and not contract.parts.right
    if command.what == "imbalance":
        if leads_up and crowd.mood != "off":
            traders.request(contract.symbol)
            _unbalance(traders, push, seconds)
        else:
            push.unbalance()
    elif leads_up and seconds:
        due = market.now + timedelta(seconds=seconds)
        _check_in_time(market, contract, command, due)
        if command.what == "dcb":
            push.beyond()  # Refuses now what could not be done then.
            _lead(traders, contract, _part_way(push, BEFORE_A_DCB), seconds)
        else:
            _lead(traders, contract, push.limit, seconds)
            drift = crowd.drifts[code]
            drift.panic_until = drift.bold_until = None  # so that it halts on time, and no sooner
        traders.request(contract.symbol)
        cue = Cue(due, command._replace(symbol=contract.symbol), push.limit)
        crowd.cues[:] = sorted([*crowd.cues, cue], key=lambda cue: cue.due)
    else:
        _strike(traders, command, push)


def finish(traders: Crowd, cue: Cue) -> None:
    """The market has been led up to a halt, which now comes."""
    contract = traders.market.contracts.get(cue.command.symbol)
    if cue.command.what == "scb" and contract and cue.limit not in (contract.lower, contract.upper):
        return  # Someone got there first.
    _strike(traders, cue.command, _checked(traders, cue.command))


def _strike(traders: Crowd, command: Provoke, push: Push) -> None:
    crowd, market, contract = traders.state, traders.market, push.contract
    code, has_course = contract.product.underlying, crowd.model.has_course
    if command.what == "dcb":
        traders.follow([code])
        push.past_dcb_range()
        if has_course and not contract.parts.right:  # The others follow, and the price holds.
            for moved_along in _lead(traders, contract, dcb.reference_of(contract), 0):
                traders.catch_up(moved_along, but=contract.symbol)
        return
    if has_course:
        moved = _lead(traders, contract, push.limit, 0)
    else:
        level = contract.board.underlying.value * push.limit // fair_price(crowd, market, contract)
        traders.send(SetIndex(code, decimal(level)))
        moved = [code]
    for moved_along in moved:
        traders.catch_up(moved_along, but=contract.symbol)
    push.to_limit()
    _unnerve(traders, moved, 0, panic=not has_course)


def _unbalance(traders: Crowd, push: Push, seconds: float) -> None:
    contract, now = push.contract, traders.market.now
    until = contract.halt and contract.halt.until
    auction = until or contract.board.session.next_change(now)
    seconds = max(0, min(seconds, (auction - now).total_seconds() - _SPARE_SECONDS))
    _lead(traders, contract, _part_way(push, IN_AN_IMBALANCE), seconds)
    traders.state.drifts[contract.product.underlying].heavy = push.side, auction
    traders.catch_up(contract.product.underlying)


def _part_way(push: Push, share: float) -> Price:
    """To the edge of the DCB range; or further, if the crowd is that far already."""
    reference = dcb.reference_of(push.contract)
    width = push.edge(reference) - reference
    fair = fair_price(push.crowd, push.market, push.contract)
    start = fair if push.contract.phase == "regular" else reference
    return max(start + round(share * width), fair, key=lambda price: price * push.sign)


def _lead(traders: Crowd, future: Contract, price: Price, seconds: float) -> list[str]:
    """Bends the underlying's course, so that the future is worth `price` in so many seconds."""
    crowd, market, code = traders.state, traders.market, future.product.underlying
    traders.follow([code])
    bound_for = course.value_at(crowd, market, code, market.now + timedelta(seconds=seconds))
    size = log(price / (bound_for * premium(crowd, market, future)))
    return _bend(traders, code, size, seconds, stress=1)


def _bend(traders: Crowd, code: str, size: float, seconds: float, stress: float = 0) -> list[str]:
    moved = course.bend(traders.state, traders.market, code, size, seconds, stress)
    traders.follow(moved)
    traders.keep_time()
    return moved


def _unnerve(traders: Crowd, codes: list[str], seconds: float, panic: bool) -> None:
    until = traders.market.now + timedelta(seconds=seconds) + _PANIC_LASTS
    for code in codes:
        drift = traders.state.drifts.setdefault(code, Drift())
        if panic:
            drift.panic_until = until
        else:
            drift.bold_until = max(until, drift.bold_until or until)


def _length(crowd: CrowdState, seconds: Decimal | None) -> float:
    if seconds is None:
        return crowd.model.event_seconds
    if not 0 <= seconds <= _LONGEST_EVENT:
        why = because("An event takes from 0 to {most} seconds.", assumed(), most=_LONGEST_EVENT)
        raise Refusal("invalid_value", why)
    if seconds and not crowd.model.has_course:
        why = because(
            "This market has the first crowd, whose events come at once. Leave out the seconds, "
            "or start a market with crowd_model: 2.",
            assumed(),
        )
        raise Refusal("invalid_value", why)
    return round(float(seconds), 3)


def _checked(traders: Crowd, command: Provoke) -> Push:
    market = traders.market
    contract = contract_of(market, command.symbol)
    check_not_suspended(contract)
    if contract.board.restrictions.max_order_qty:
        why = because("That needs large orders. Lift the limit on their size first.", assumed())
        raise Refusal("cannot_provoke", why)
    in_auction = contract.phase in ("opening_auction", "closing_auction", "halted")
    if contract.legs or not (
        in_auction if command.what == "imbalance" else contract.phase == "regular"
    ):
        why = because(
            "A halt can be staged only in the regular session, an imbalance only before an "
            "auction, and neither in a spread. The phase of {symbol} is: {phase}.",
            assumed(),
            symbol=contract.symbol,
            phase=contract.phase,
        )
        raise Refusal("cannot_provoke", why)
    if command.what == "scb":
        _check_scb_would_fire(market, contract, command)
    up = command.direction == "up"
    return Push(traders.state, market, traders.send, contract, "buy" if up else "sell")


def _check_stage_is_free(crowd: CrowdState, market: Market, underlying: str) -> None:
    for cue in crowd.cues:
        staged = market.contracts.get(cue.command.symbol)
        if staged and staged.product.underlying == underlying:
            why = because(
                "An event in {symbol} is unfolding until {until}. Wait for it.",
                assumed(),
                symbol=staged.symbol,
                until=cue.due.replace(microsecond=0),
            )
            raise Refusal("cannot_provoke", why)


def _check_in_time(market: Market, contract: Contract, command: Provoke, due: datetime) -> None:
    session = contract.board.session
    last = session.end
    if command.what == "scb" and session.name != "morning":  # SCB 1(1)
        last -= timedelta(minutes=market.general.scb_quiet_minutes.value)
    if due >= last:
        why = because(
            "That halt can come only before {last}. Choose a shorter time.", assumed(), last=last
        )
        raise Refusal("cannot_provoke", why)


def _check_scb_would_fire(market: Market, contract: Contract, command: Provoke) -> None:
    if not contract.leads:
        why = because(
            "Only a lead contract fires the static circuit breaker, and {symbol} is not one.",
            rule("SCB 1"),
            symbol=contract.symbol,
        )
        raise Refusal("cannot_provoke", why)
    if exception := scb.exception(market, contract, command.direction):
        raise Refusal("cannot_provoke", exception)
