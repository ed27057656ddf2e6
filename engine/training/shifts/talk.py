"""Desk language, in English and Japanese at once, from the phrase book that all shifts share."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from random import Random
from typing import Final, TypeVar

from engine.basics.prices import decimal, grouped
from engine.basics.symbols import parse_symbol
from engine.messages.commands import Instruct, NewOrder
from engine.rulebook.catalogue import Rulebook
from engine.scenario.nodes import read_nodes
from engine.training.lessons import Text
from engine.training.parts import read_text
from resources import FOLDER

T = TypeVar("T")

GAP: Final = re.compile(r"\{(\w*)\}")
ORDER_GAPS: Final = (
    *("side", "qty", "contract", "product", "month", "price", "at", "terms", "order"),
    *("customer", "firm", "trigger"),
)
MONTHS: Final = (
    *("Jan", "Feb", "March", "April", "May", "June"),
    *("July", "Aug", "Sep", "Oct", "Nov", "Dec"),
)


@cache
def phrase_book() -> dict[str, list[Text]]:
    entries = read_nodes(FOLDER / "shifts" / "talk" / "phrases.yaml").fields()
    return {
        key: [read_text(way) for way in (node.value if isinstance(node.value, list) else [node])]
        for key, node in entries.items()
    }


def filled_in(text: Text, gaps: Mapping[str, object]) -> Text:
    def shown(value: object, language: str) -> str:
        if isinstance(value, Text):
            return value.to(language)
        return grouped(value) if isinstance(value, int | Decimal) else str(value)

    def fill(language: str) -> str:
        return GAP.sub(lambda gap: shown(gaps[gap[1]], language), text.to(language))

    return Text(fill("en"), fill("ja"))


class Talk:
    def __init__(self, rules: Rulebook, seed: int | str) -> None:
        self._rules, self._random = rules, Random(seed)

    def draw(self, count: int) -> int:
        """From 0 up to `count`. Only `random()` gives the same in every version of Python."""
        return int(self._random.random() * count)

    def shuffled(self, items: list[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random.random())

    def say(self, key: str, /, **gaps: object) -> Text:
        """One of the ways to say it."""
        ways = phrase_book()[key]
        return filled_in(ways[self.draw(len(ways)) if ways[1:] else 0], gaps)

    def gaps(self, order: Instruct) -> dict[str, object]:
        """An order's terms in words, by the names of `ORDER_GAPS`."""
        unpriced = self.say("at.settlement" if order.counterparty else "at.market")
        gaps: dict[str, object] = self._contract(order.symbol) | {
            "side": self.say(f"side.{order.side}"),
            "qty": order.qty,
            "price": unpriced if order.price is None else order.price,
            "at": unpriced if order.price is None else self.say("at.limit", price=order.price),
            "terms": self._terms(order),
            "customer": order.customer,
            "firm": order.counterparty or order.give_up_to or "",
            "trigger": order.trigger or "",
        }
        return gaps | {"order": self.say("order", **gaps)}

    def _terms(self, order: Instruct) -> Text:
        terms, plain = [], NewOrder("", "", "", order.side, 1, order.price)
        if order.trigger is not None:
            terms.append(self.say("terms.stop", trigger=order.trigger))
        if order.effect:
            terms.append(self.say(f"terms.{order.effect}"))
        if order.work:
            terms.append(self.say("terms.work"))
        if order.counterparty:
            terms.append(self.say("terms.jnet", firm=order.counterparty))
        elif order.tif not in (None, plain.condition):
            day = order.until and Text(
                f"{order.until.day} {MONTHS[order.until.month - 1]}",
                f"{order.until.month}月{order.until.day}日",
            )
            terms.append(self.say(f"terms.{order.tif}", day=day))
        if order.give_up_to:
            terms.append(self.say("terms.give_up", firm=order.give_up_to))
        return Text("".join(f", {t.en}" for t in terms), "".join(f"、{t.ja}" for t in terms))

    def _contract(self, symbol: str) -> dict[str, object]:
        parts = parse_symbol(symbol)
        if not parts or not (listed := self._rules.products.get(parts.product)):
            return dict.fromkeys(("contract", "product", "month"), symbol)
        key, month = f"product.{parts.product}", _month(parts.series)
        product = Text(listed.name, listed.name_ja or listed.name)
        product = self.say(key) if key in phrase_book() else product
        if parts.right:
            product = self.say(f"option.{parts.right}", of=product, strike=decimal(parts.strike))
        far = _month(parts.far or "")
        contract = self.say("spread" if parts.far else "contract", of=product, month=month, far=far)
        return {"contract": contract, "product": product, "month": month}


def _month(series: str) -> Text:
    if not re.fullmatch(r"\d{4}(0[1-9]|1[0-2])", series):
        return Text(series, series)
    return Text(MONTHS[int(series[4:]) - 1], f"{int(series[4:])}月限")
