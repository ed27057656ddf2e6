"""What the user chose for an order, to hold against the order that is about to be sent.

A ticket changes its own fields for many reasons. None of them needs to be known here: an order
that lacks anything that the user chose is asked about, whatever took it away.
"""

from dataclasses import dataclass, field
from decimal import Decimal
from time import perf_counter
from typing import Final, Literal, Self, TypeAlias

from terminal.look.words import account_text, effect_text, later, title, tr

TicketTerm: TypeAlias = Literal[
    "route", "contract", "kind", "side", "qty", "trigger", "price", "condition", "account",
    "effect", "give_up",
]  # fmt: skip
TermValues: TypeAlias = dict[
    TicketTerm, Decimal | str | None
]  # None for a figure that cannot be read

BOOK: Final = ""  # A route is this, JNET, or the id of an order that is amended.
JNET: Final = "J-NET"
KINDS: Final = {
    "": later("Ordinary order"),
    "stop": later("Stop order"),
    "trail": later("Trailing"),
    "close": later("At close"),
    "after": later("If done"),
    "tied": later("OCO"),
}
_LAPSE_SECONDS: Final = 60
_NAMES: Final = {
    "contract": later("Contract"),
    "qty": later("Quantity"),
    "trigger": later("Trigger"),
    "price": later("Price"),
    "give_up": later("Give up to"),
}


@dataclass
class Choices:
    made: TermValues = field(default_factory=dict)  # for the order in hand
    earlier: TermValues = field(default_factory=dict)  # for the last, which this may correct
    recent: TermValues = field(default_factory=dict)  # since an order was last begun or placed
    _latest: float = field(default_factory=lambda: perf_counter())  # when anything was last chosen

    def resume(self) -> None:
        """The user is at an order again. What was left long ago has been abandoned."""
        if (now := perf_counter()) - self._latest > _LAPSE_SECONDS:
            self.made, self.earlier, self.recent = {}, {}, {}
        self._latest = now

    def adopt(self, left: TermValues) -> None:
        """What was chosen elsewhere, for an order that the user has turned away from."""
        self.resume()
        self.made |= left

    def take_recent(self) -> TermValues:
        recent, self.recent = self.recent, {}
        return recent if perf_counter() - self._latest <= _LAPSE_SECONDS else {}

    def forget(self, term: TicketTerm) -> None:
        for chosen in (self.made, self.earlier, self.recent):
            chosen.pop(term, None)

    def note(self, term: TicketTerm, value: Decimal | str | None) -> None:
        self.resume()
        self.made[term] = self.recent[term] = value
        # A new order, typed in full after its key. Only on J-NET may F3 have meant just the side.
        if {"route", "qty", "price"} <= self.recent.keys() and self.made.get("route") != JNET:
            self.made["route"] = self.recent["route"]

    def begin(self, route: str, left: TermValues) -> None:
        """By a key. `left` was chosen for an order that the key has taken the user away from."""
        self.adopt({"route": route, **left})
        self.earlier, self.recent = {}, {"route": route}

    def closed(self, terms: TermValues) -> Self:
        """Once an order with these terms has been sent or abandoned."""
        chosen = self.earlier | self.made
        return type(self)(earlier={t: v for t, v in chosen.items() if terms.get(t) == v})

    def mark_seen(self, terms: TermValues) -> None:
        """The user has been asked, so the next order that is begun need not ask again."""
        for term in _lost(self.made, terms):
            self.earlier[term] = self.made.pop(term)
        self.recent = {}

    def doubt(self, terms: TermValues) -> str:
        return doubt_between(self.earlier | self.made, terms)


def doubt_between(chosen: TermValues, terms: TermValues) -> str:
    """Empty if an order with these terms is as it was chosen."""
    changes = [
        f"{tr(_NAMES.get(term, ''))} {_words(term, chosen[term])} → {_words(term, terms[term])}"
        for term in _lost(chosen, terms)
    ]
    return "\n".join([tr("Not as you chose:"), *map(str.strip, changes)]) if changes else ""


def _lost(chosen: TermValues, terms: TermValues) -> list[TicketTerm]:
    return [term for term, value in terms.items() if chosen.get(term) not in (None, value)]


def _words(term: TicketTerm, value: Decimal | str | None) -> str:
    if not isinstance(value, str):
        return "" if value is None else f"{value:,f}"
    match term:
        case "route" if value == BOOK:
            return tr("New order in the book")
        case "route":
            return value if value == JNET else tr("Amendment of {id}", id=value)
        case "kind":
            return tr(KINDS[value])
        case "account":
            return account_text(value)
        case "effect":
            return effect_text(value) or tr("Auto")
        case "contract" | "give_up":
            return value or tr("Nobody")
    return title(value)
