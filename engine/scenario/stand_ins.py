"""Plain commands that do to the desks what the crowd did in one entry of a session.

They come just before that entry, and leave nothing in the book after it.
"""

from collections.abc import Callable, Container
from decimal import Decimal
from itertools import takewhile

from engine.basics.prices import decimal, units
from engine.basics.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.basics.text import parse_number
from engine.market import dcb
from engine.market.auctions import indicative
from engine.messages.commands import (
    Cancel,
    Command,
    Hold,
    NewOrder,
    SetDcbReference,
    SetSettlement,
    TriggerScb,
    sender_of,
)
from engine.messages.events import Auctioned, DailySettled, Event, Halted, Released, Traded
from engine.simulation.simulation import Entry
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import CHARTED


class StandIns:
    def __init__(
        self, market: Market, submit: Callable[[Command], object], symbols: Container[str]
    ) -> None:
        """`symbols` are the contracts that the desks dealt in."""
        self.market, self.submit, self.symbols = market, submit, symbols
        self._firm = next((code for code, firm in market.firms.items() if firm.crowd), "")
        self._placed: list[NewOrder] = []
        self._count = 0
        self._last: dict[str, Decimal] = {}  # in the session, by symbol

    def matter(self, entry: Entry) -> list[Event]:
        """The events that the crowd had a hand in, and that a test must bring about."""
        for event in entry.events:
            if isinstance(event, Traded) and event.kind in CHARTED:
                self._last[event.symbol] = event.price
        return [event for event in entry.events if self._matters(event, entry)]

    def _moves_a_stop(self, trade: Traded) -> bool:
        """Whether it fires one, or draws a trailing one along."""
        price = units(trade.price)
        for stop in self.market.held.in_contract(trade.symbol):
            sign, trigger = SIGN[stop.terms.side], stop.trigger
            fires = trigger is not None and sign * (price - trigger) >= 0
            draws = stop.best and sign * (price - stop.best.price) < 0
            if stop.waits_for == "trigger" and (fires or draws):
                return True
        return False

    def _matters(self, event: Event, entry: Entry) -> bool:
        match event:
            case Traded(kind="continuous" | "auction" | "spread"):
                crowd = self._is_crowd(event.buyer) + self._is_crowd(event.seller)
                return crowd == 1 or (crowd == 2 and self._moves_a_stop(event))
            case Released():
                return entry.origin == "crowd" or any(type(e) is Traded for e in entry.events)
            case Halted(cause="dcb") | Auctioned():
                return event.symbol in self.symbols
            case Halted(cause="scb"):
                return entry.origin == "crowd" and event.product in self.symbols
        return isinstance(event, DailySettled) and event.kind == "variation"

    def set_stage(self, entry: Entry, events: list[Event]) -> None:
        """For the crowd's own entry this plays it too."""
        if isinstance(entry.command, Hold) and not any(type(e) is Traded for e in entry.events):
            self._repeat_last_trade(entry.command.symbol)
        own = list(takewhile(lambda event: not isinstance(event, Released), events))
        self._await_released(events[len(own) :])
        events = own + [event for event in events[len(own) :] if isinstance(event, DailySettled)]
        trades = [event for event in events if isinstance(event, Traded)]
        halts = {e.symbol: e for e in events if isinstance(e, Halted) and e.cause == "dcb"}
        if auctions := [event for event in events if isinstance(event, Auctioned)]:
            for auction in auctions:
                matched = [trade for trade in trades if trade.symbol == auction.symbol]
                self._auction(auction, matched, halts.get(auction.symbol))
        elif trades or halts:
            self._sweep(entry, trades, next(iter(halts.values()), None))
        settled = {e.symbol: e.price for e in events if isinstance(e, DailySettled)}
        for symbol, price in settled.items():
            if (contract := self.market.find(symbol)) and contract.mark != units(price):
                self.submit(SetSettlement(symbol, price))
        if scb := next((e for e in events if isinstance(e, Halted) and e.cause == "scb"), None):
            self._scb(scb)

    def _repeat_last_trade(self, symbol: str) -> None:
        """A stop is checked against the last price, and a trailing one starts from it."""
        contract = self.market.find(symbol)
        price = self._last.get(contract.symbol) if contract else None
        if not contract or price is None or contract.phase != "regular":
            return
        if units(price) != contract.last:
            self._set_reference(contract, [price], None)
            self._place(self._firm, contract, "buy", 1, price)
            self._place(self._firm, contract, "sell", 1, price, "FAK")

    def _await_released(self, events: list[Event]) -> None:
        """Lays the crowd's orders that the desks' released ones met."""
        for event in events:
            if isinstance(event, Traded) and event.aggressor:
                side, lots, price = OPPOSITE[event.aggressor], event.qty, event.price
            elif isinstance(event, Halted) and event.cause == "dcb":
                lots, price = 1, _figure(event, "price")
                side = "sell" if price > _figure(event, "reference") else "buy"
            else:
                continue
            by = event.party(side)[0] if isinstance(event, Traded) else self._firm
            if self._is_crowd(by) and (contract := self.market.find(event.symbol or "")):
                self._place(by, contract, side, lots, price)

    def clear(self) -> None:
        for order in self._placed:
            if order.id in self.market.orders:
                self.submit(Cancel(order.by, order.id))
        self._placed.clear()

    def _sweep(self, entry: Entry, trades: list[Traded], halt: Halted | None) -> None:
        """One order met others in the regular session, and perhaps ran into the DCB."""
        symbol = trades[0].symbol if trades else halt.symbol if halt else None
        if not (contract := self.market.find(symbol or "")):
            return
        prices = [trade.price for trade in trades] + ([_figure(halt, "price")] if halt else [])
        rises = halt and prices[-1] > _figure(halt, "reference")
        side = (trades[0].aggressor if trades else None) or ("buy" if rises else "sell")
        for trade in trades:
            by = trade.party(OPPOSITE[side])[0]
            if self._is_crowd(by):
                self._place(by, contract, OPPOSITE[side], trade.qty, trade.price)
        if halt:
            self._place(self._firm, contract, OPPOSITE[side], 1, prices[-1])
        self._set_reference(contract, prices, halt)
        if entry.origin == "crowd":
            lots = sum(trade.qty for trade in trades) + bool(halt)
            by = sender_of(entry.command) or self._firm
            self._place(by, contract, side, lots, prices[-1], "FAK")

    def _auction(self, auction: Auctioned, trades: list[Traded], halt: Halted | None) -> None:
        contract, price = self.market.find(auction.symbol), auction.price
        if not contract or (auction.executed and not trades and not indicative(contract)):
            return
        if not auction.executed and not halt and not contract.book:
            return
        for trade in trades:
            side: Side = "buy" if self._is_crowd(trade.buyer) else "sell"
            limit = units(price)
            if contract.book.facing[side].market.qty > auction.qty:  # That adds a tick: BR 24(3).
                limit = contract.grid.move(limit, SIGN[side])
            self._place(trade.party(side)[0], contract, side, trade.qty, decimal(limit), "FAK")
        found = indicative(contract)
        if not found or found.price != units(price):  # A pair of orders at it settles the price.
            for side in OPPOSITE:
                lots = 1 if auction.executed else auction.qty
                self._place(self._firm, contract, side, lots, price, "FAK")
        self._set_reference(contract, [price], None if auction.executed else halt or auction)

    def _set_reference(
        self, contract: Contract, prices: list[Decimal], stopped: Halted | Auctioned | None
    ) -> None:
        """Where the crowd's trades among themselves had taken the DCB's reference."""
        low, high = dcb.range_of(contract, dcb.stage_of(contract))
        if stopped:
            wanted = _figure(stopped, "reference")
        elif all(low <= units(price) <= high for price in prices):
            return
        else:
            wanted = decimal(contract.grid.nearest(units(prices[0] + prices[-1]) // 2))
        if units(wanted) != dcb.reference_of(contract):
            self.submit(SetDcbReference(contract.symbol, wanted))

    def _scb(self, halt: Halted) -> None:
        if (lead := self.market.find(halt.why.figures["symbol"])) and not lead.board.scb:
            rose = units(_figure(halt, "limit")) > lead.reference
            self.submit(TriggerScb(lead.product.underlying, "up" if rose else "down"))

    def _place(
        self,
        by: str,
        contract: Contract,
        side: Side,
        qty: int,
        price: Decimal,
        tif: TimeInForce | None = None,
    ) -> None:
        self._count += 1
        order = NewOrder(by, f"other-{self._count}", contract.symbol, side, qty, price, tif)
        self._placed.append(order)
        self.submit(order)

    def _is_crowd(self, by: str) -> bool:
        return self.market.firms[by].crowd


def _figure(event: Halted | Auctioned, name: str) -> Decimal:
    return parse_number(event.why.figures[name])
