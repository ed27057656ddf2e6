"""Opens and closes an account's lots in one contract. Their sum is always its net position."""

from collections import Counter

from engine.basics.prices import Price
from engine.state.accounts import ClosedLot, Lot, LotBook


def add(
    book: LotBook, new: Lot, most: int, trade: str | None = None, spared: Counter[str] | None = None
) -> None:
    """`new` closes up to `most` lots of the other side, and opens the rest.

    It takes the oldest, or those of `trade`, and leaves the `spared` lots of each trade.
    """
    sign, left = (1 if new.qty > 0 else -1), abs(new.qty)
    spared, closed, kept = Counter(spared), [], []
    for lot in book.open:
        qty = 0
        if lot.qty * sign < 0 and trade in (None, lot.trade):
            spare = min(abs(lot.qty), spared[lot.trade])
            spared[lot.trade] -= spare
            qty = max(0, min(abs(lot.qty) - spare, left, most))
        if qty:
            closed.append(ClosedLot(lot._replace(qty=-sign * qty), new._replace(qty=sign * qty)))
            left, most, lot = left - qty, most - qty, lot._replace(qty=lot.qty + sign * qty)
        if lot.qty:
            kept.append(lot)
    book.open = kept
    book.closed += closed
    if left:
        _put(book, new._replace(qty=sign * left))


def _put(book: LotBook, new: Lot) -> None:
    """In its place by age, as one with whatever is left there of the same lots."""
    there = sum(lot.qty for lot in book.open if lot.number == new.number)
    others = [lot for lot in book.open if lot.number != new.number]
    book.open = sorted([*others, new._replace(qty=new.qty + there)])


def take_out(book: LotBook, trade: str, lots: int, price: Price) -> list[Lot]:
    """Takes signed lots of a trade out again, and returns them. The open ones go first.

    Where they have closed others, or been closed, those others are open again.
    """
    sign, left, taken = (1 if lots > 0 else -1), abs(lots), []

    def part(lot: Lot) -> int:
        is_meant = lot.trade == trade and lot.price == price and lot.qty * sign > 0
        return sign * min(left, abs(lot.qty)) if is_meant else 0

    for place, lot in reversed(list(enumerate(book.open))):
        if qty := part(lot):
            book.open[place] = lot._replace(qty=lot.qty - qty)
            taken.append(lot._replace(qty=qty))
            left -= abs(qty)
    book.open = [lot for lot in book.open if lot.qty]
    reopened = []
    for place, pair in reversed(list(enumerate(book.closed))):
        for ours, other in (pair, pair[::-1]):
            if qty := part(ours):
                taken.append(ours._replace(qty=qty))
                reopened.append(other._replace(qty=-qty))
                left -= abs(qty)
                book.closed[place] = ClosedLot(*(_fewer(lot, abs(qty)) for lot in pair))
    book.closed = [pair for pair in book.closed if pair.opening.qty]
    for lot in reopened:  # A transfer or an exercise is no position: it takes other lots instead.
        add(book, lot, 0 if lot.trade else abs(lot.qty))
    return taken


def _fewer(lot: Lot, qty: int) -> Lot:
    return lot._replace(qty=lot.qty - qty if lot.qty > 0 else lot.qty + qty)


def net_off(book: LotBook) -> None:
    """Lots that are held both ways close each other."""
    standing, book.open = book.open, []
    for lot in standing:
        add(book, lot, abs(lot.qty))


def cost(book: LotBook) -> int:
    """Of the open lots: price times signed lots."""
    return sum(lot.qty * lot.price for lot in book.open)


def split(book: LotBook, ratio: int, into: LotBook) -> None:
    """BR 12(2). Two flexible strikes may round to one, so `into` may have lots already."""

    def adjusted(lot: Lot) -> Lot:
        return lot._replace(qty=lot.qty * ratio, price=lot.price // ratio)

    into.open = sorted([*into.open, *map(adjusted, book.open)])
    into.closed += [ClosedLot(*map(adjusted, pair)) for pair in book.closed]
