"""The stops and brackets that a ladder's menu offers at a price."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QWidget

from engine.basics.prices import Price, decimal
from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.messages.commands import Hold, NewOrder
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.common.sending import order_text
from terminal.ladder.layout import DEPTH_LANES, OWN_LANES, Spot
from terminal.ladder.question import Proposal
from terminal.look.words import tr

_BRACKETS: Final = (5, 10, 20, 50)  # ticks to the profit, and to the stop


def stop_like(order: NewOrder, trigger: Price) -> Hold:
    """A market order, held for the session unless the order's condition is GTC."""
    stop = Hold(*order, trigger=decimal(trigger))
    return stop._replace(price=None, tif="GTC" if order.tif == "GTC" else "GFD")


def propose_stop(seat: Seat, stop: Hold, trigger: Price) -> Proposal:
    return Proposal(stop, Spot(OWN_LANES[stop.side], trigger), order_text(seat, stop))


def send_exits(seat: Seat, proposal: Proposal, first: str) -> None:
    """The rest of a bracket, once its first order is on its way. The last two are tied."""
    ids = [first]
    for exit in proposal.exits:
        ids.append(seat.new_id())
        named = exit._replace(id=ids[-1])
        seat.send(named._replace(after=first) if isinstance(named, Hold) else named)
    if len(ids) > 1:
        seat.ties.tie(ids[-1], ids[-2])


class StopMenu(QMenu):
    """`order` is what a click under BUY would send at this price, and `net` the position."""

    def __init__(
        self,
        parent: QWidget,
        seat: Seat,
        contract: Quote,
        order: NewOrder,
        price: Price,
        net: int,
        propose: Callable[[Proposal], object],
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._seat, self._contract, self._propose = seat, contract, propose
        shown, sides = contract.show(price), [order._replace(side=side) for side in SIGN]
        for one in sides:
            if SIGN[one.side] * (price - contract.mark) > 0:
                for text, stop in self._stops(one, price):
                    self._add(self, text, propose_stop(seat, stop, price))
        self.addSeparator()
        for one in sides:
            buys = one.side == "buy"
            text = tr(
                "Buy at {price} with a bracket" if buys else "Sell at {price} with a bracket",
                price=shown,
            )
            self._add_brackets(text, partial(self._around_entry, one, price))
        if net:
            side: Side = "sell" if net > 0 else "buy"
            # No give-up: the closing trade must stay where the position is.
            exit = order._replace(side=side, qty=abs(net), give_up_to=None, effect=None)
            self._add_brackets(tr("Bracket the position"), partial(self._around_market, exit))

    def _add(self, menu: QMenu, text: str, proposal: Proposal) -> None:
        action = menu.addAction(text)
        action.triggered.connect(lambda: self._propose(proposal))
        action.setEnabled(not any(map(self._is_reached, proposal.exits)))

    def _is_reached(self, exit: NewOrder | Hold) -> bool:
        """Such a stop would be refused, and leave the filled entry without one."""
        if not isinstance(exit, Hold) or exit.trigger is None:
            return False
        return SIGN[exit.side] * (exit.trigger - decimal(self._contract.mark)) <= 0

    def _add_brackets(self, text: str, made: Callable[[int], Proposal]) -> None:
        menu = self.addMenu(text)
        for ticks in _BRACKETS:
            self._add(menu, tr("{count:,} ticks either way", count=ticks), made(ticks))

    def _stops(self, order: NewOrder, trigger: Price) -> Iterator[tuple[str, Hold]]:
        stop, price = stop_like(order, trigger), self._contract.show(trigger)
        buys, trail = order.side == "buy", decimal(abs(trigger - self._contract.mark))
        yield tr("Buy stop at {price}" if buys else "Sell stop at {price}", price=price), stop
        yield (
            tr("Buy stop-limit at {price}" if buys else "Sell stop-limit at {price}", price=price),
            stop._replace(price=stop.trigger),
        )
        yield (
            tr(
                "Trailing buy stop from {price}" if buys else "Trailing sell stop from {price}",
                price=price,
            ),
            stop._replace(trigger=None, trail=trail),
        )

    def _exits(self, exit: NewOrder, centre: Price, ticks: int) -> tuple[Hold, NewOrder, str]:
        """The stop, the order that takes the profit, and both in words."""
        contract, away = self._contract, SIGN[exit.side] * ticks
        trigger, target = contract.grid.move(centre, away), contract.grid.move(centre, -away)
        stop = stop_like(exit, trigger)
        note = tr(
            "The bracket takes a profit at {target}, or stops out at {trigger}.",
            target=contract.show(target),
            trigger=contract.show(trigger),
        )
        return stop, exit._replace(price=decimal(target), tif=stop.tif), note

    def _around_entry(self, entry: NewOrder, price: Price, ticks: int) -> Proposal:
        exit = entry._replace(side=OPPOSITE[entry.side], effect=None)
        stop, profit, note = self._exits(exit, price, ticks)
        exits = stop, Hold(*profit)
        spot, text = Spot(DEPTH_LANES[entry.side], price), order_text(self._seat, entry)
        return Proposal(entry, spot, text, exits=exits, note=note)

    def _around_market(self, exit: NewOrder, ticks: int) -> Proposal:
        centre = self._contract.grid.nearest(self._contract.mark)
        stop, profit, note = self._exits(exit, centre, ticks)
        trigger = self._contract.grid.move(centre, SIGN[exit.side] * ticks)
        return propose_stop(self._seat, stop, trigger)._replace(exits=(profit,), note=note)
