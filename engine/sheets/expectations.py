"""What a test sheet expects of an order, and whether that is what became of it."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Final, NamedTuple, get_args

from engine.basics.errors import alternatives, message
from engine.basics.symbols import spelled
from engine.basics.terms import CancelReason, RejectReason
from engine.basics.text import parse_number, plain
from engine.blotter.orders import OrderState, OrderStates
from engine.messages.events import Event, Rejected
from engine.messages.fields import as_text
from engine.sheets.order_cells import RowRequest

_STATES: Final = {
    "accepted": "accept(?:ed)?|受付済み?|受付|受理",
    "resting": "resting|working|open|注文中|発注中|待機中|板に残る",
    "held": "held|条件待ち",
    "partial": "part(?:ial|ially|ly)?[ -]fill(?:ed)?|一部約定|部分約定",
    "filled": "(?:full(?:y)? )?fill(?:ed)?|全部約定|全約定|約定済み?|約定",
    "cancelled": "cancell?ed|lapsed|取消済み?|取り?消し?|失効",
    "rejected": "reject(?:ed)?|refused|拒否|エラー",
}
_FILL: Final = re.compile(
    r"(?:(\d[\d,]{0,9}) ?(?:lots?|枚)?)?(?: ?(?:at|@|(?<=枚)) ?¥?([^\s円]+) ?円?)?"
)
_REASONS: Final = {"cancelled": get_args(CancelReason), "rejected": get_args(RejectReason)}
_WORDS: Final = {
    "accepted": message("accepted"),
    "resting": message("resting"),
    "held": message("held"),
    "partial": message("partly filled"),
    "filled": message("filled"),
    "cancelled": message("cancelled"),
    "rejected": message("rejected"),
}
# What meets no expectation.
_ASTRAY: Final = {
    "unknown": message("no such order"),
    "earlier": message("only an earlier order with that id"),
    "other_terms": message("an order with other terms than the row's"),
    "late": message("the row's time had passed"),
    "overtaken": message("an earlier row's order was rejected meanwhile"),
    "slip": message("rejected for a reason that the row must name:"),
}
# A typing slip earns these, or any order would at that moment. A row may have meant another.
_SLIPS: Final = (
    "duplicate_id", "unknown_order", "unknown_symbol", "unknown_participant", "unknown_customer",
    "invalid_qty", "invalid_value",
    "market_closed", "suspended", "line_down", "kill_switch", "own_account_banned", "not_permitted",
)  # fmt: skip


class State(NamedTuple):
    """An expected state leaves out whatever does not matter."""

    name: str
    reason: str | None = None
    filled: int | None = None  # lots, since the order was entered
    price: Decimal | None = None  # their average
    resting: int | None = None
    has_traded: bool = False  # though no figure says how much

    @property
    def words(self) -> str:
        """As a sheet would write it, and with what else is known."""
        words: str = (_WORDS | _ASTRAY)[self.name]
        if detail := self.reason or self.resting:
            words = message("{state} {detail}", state=words, detail=detail)
        if self.filled is None and self.price is None:
            fill = _WORDS["filled"]
            if not self.has_traded:
                return words
        elif self.price is None:
            fill = message("filled {qty}", qty=self.filled)
        elif self.filled is None:
            fill = message("filled at {price}", price=as_text(self.price))
        else:
            fill = message("filled {qty} at {price}", qty=self.filled, price=as_text(self.price))
        return fill if self.name == "filled" else message("{fill}, {rest}", fill=fill, rest=words)

    def allows(self, actual: "State") -> bool:
        """A row that was rejected meets no expectation but that."""
        if actual.name in ("rejected", *_ASTRAY) and self.name != actual.name:
            return False
        if self.name == "partial":
            return bool(actual.filled) and actual.name != "filled"
        in_part = self.name == "filled" and self.filled is not None
        return (
            (self.name in ("accepted", actual.name) or in_part)
            and self.reason in (None, actual.reason)
            and self.resting in (None, actual.resting)
            and self.filled in (None, actual.filled or 0)
            and self.price in (None, actual.price)
            and bool(actual.filled or not self.has_traded)
        )

    def against(self, expected: "State | None") -> "State":
        """A bare `rejected` is not met by a slip, which hides whatever the row was to show."""
        is_slip = (
            expected == State("rejected") and self.name == "rejected" and self.reason in _SLIPS
        )
        return self._replace(name="slip") if is_slip else self


def parse_state(text: str) -> State:
    """Reads whatever `State.words` writes, in either language. Raises ValueError."""
    first, *others = re.split(", |、", plain(text[:200]).lower(), maxsplit=1)
    state = _parse_part(first, text)
    if others:
        rest = _parse_part(others[0].strip(), text)
        if state.name != "filled" or rest.name not in ("resting", "cancelled"):
            raise _unreadable(text)
        return rest._replace(
            filled=state.filled, price=state.price, has_traded=state == State("filled")
        )
    return state


def _parse_part(part: str, text: str) -> State:
    for name, spellings in _STATES.items():
        if found := re.fullmatch(rf"(?:{spellings})[\s:(]*(.*?)\)?", part):
            detail, reasons = found[1], _REASONS.get(name)
            if not detail:
                return State(name)
            if reasons:
                if (reason := re.sub("[ -]", "_", detail)) in reasons:
                    return State(name, reason)
                hint = alternatives(reason, reasons)
                raise ValueError(message("there is no {name!r}{hint}", name=detail[:40], hint=hint))
            if name in ("filled", "resting") and (fill := _FILL.fullmatch(detail)):
                lots = int(parse_number(fill[1])) if fill[1] else None
                if name == "filled":
                    return State(name, None, lots, parse_number(fill[2]) if fill[2] else None)
                if not fill[2]:
                    return State(name, resting=lots)
    raise _unreadable(text)


def _unreadable(text: str) -> ValueError:
    examples = message("accepted, resting, filled, filled 3 at 65010, cancelled, rejected off_tick")
    cause = message(
        "{text!r} is not a result such as: {examples}", text=text[:40], examples=examples
    )
    return ValueError(cause)


def in_words(text: str) -> str:
    """What `State.words` wrote, so that it can be translated again. Any other text as it is."""
    with suppress(ValueError):
        return parse_state(text).words
    astray = [*map(State, _ASTRAY), *(State("slip", reason) for reason in _SLIPS)]
    return next((state.words for state in astray if state.words == text), text)


def has_other_terms(state: OrderState, terms: Mapping[str, object]) -> bool:
    """A row may give the lots and the price as they were entered, or as they have become."""
    order = state.order
    true: dict[str, set[object]] = {name: {value} for name, value in order._asdict().items()}
    true |= {
        "symbol": {spelled(order.symbol)},
        "tif": {getattr(order, "condition", None)},
        "qty": {order.qty, state.ordered, state.remaining, state.filled},
        "price": {order.price, state.price, state.average},
        "trigger": {state.hold and state.hold.trigger, state.trigger},
    }
    return any(value not in true.get(name, ()) for name, value in terms.items())


def rejection_of(request: RowRequest, events: Iterable[Event]) -> Rejected | None:
    return next((e for e in events if isinstance(e, Rejected) and e.id == request.id), None)


def state_of(request: RowRequest, answer: Iterable[Event], orders: OrderStates) -> State:
    """Once `orders` has heard the exchange's `answer` to a row."""
    if rejected := rejection_of(request, answer):
        return State("rejected", rejected.reason)
    if not (state := orders.by_id.get(request.id)) or state.order.by != request.by:
        return State("unknown")
    if state.status == "held":
        return State("held")
    if (
        isinstance(refusal := state.history and state.latest, Rejected)
        and state.status == "rejected"
    ):
        return State("rejected", refusal.reason)  # on its release
    is_filled = state.status in ("filled", "matched")
    name = "resting" if state.remaining else "filled" if is_filled else "cancelled"
    average = None if state.average is None else round(state.average, 4).normalize()
    return State(name, state.ended, state.filled or None, average, state.remaining or None)
