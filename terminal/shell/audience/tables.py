"""The stage's tables: each has only the columns that a scene can be about."""

from collections import defaultdict
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Final

from engine.basics.prices import Price, decimal
from engine.basics.symbols import Symbol
from engine.basics.terms import SIGN, Right
from engine.blotter.blotter import Blotter, Fill
from engine.blotter.orders import OrderState
from engine.messages.commands import NewOrder
from engine.messages.events import Event, Exercised, FinalSettled, Notice, Traded, parties
from engine.views.boards import busiest, chain, valuation
from engine.views.desk import exposure, positions
from engine.views.explain import headline
from engine.views.quotes import Quote, quote, tape
from terminal.client.seat import Seat
from terminal.common.columns import order_columns, position_columns
from terminal.common.tones import PHASE_TONES
from terminal.look.theme import tone_of
from terminal.look.words import later, name_of, priced, say, title, tr
from terminal.panels.markets.watch_list import change
from terminal.shell.audience.placard import Placard
from terminal.widgets.table_model import Column, signed_text

_LATEST: Final = 10  # rows
_STRIKES: Final = 7


def whole_blotter(seat: Seat) -> Blotter:
    """Every desk's, where the user is the supervisor too."""
    return (seat.supervisor or seat.bridge).blotter


def market(seat: Seat) -> Placard[Quote]:
    def contracts() -> list[Quote]:
        found = (seat.look(quote, symbol) for symbol in seat.look(busiest))
        group = seat.contract.product.group
        return [one for one in found if one and one.product.group == group][:_LATEST]

    columns: list[Column[Quote]] = [
        Column("Product", lambda c: name_of(c.product)),
        Column("Phase", lambda c: title(c.phase), tone=lambda c: PHASE_TONES[c.phase]),
        Column("Last", lambda c: priced(c.product, c.last), number=True),
        Column("Chg", change, 4, True, lambda c: tone_of(float(change(c) or 0)), signed_text),
    ]
    return Placard(seat, lambda: tr("Market"), columns, contracts)


def trades(seat: Seat) -> Placard[Traded]:
    columns: list[Column[Traded]] = [
        Column("Time", lambda t: t.time, text="{:%H:%M:%S}".format, tone=lambda _: "dim"),
        Column("Price", lambda t: seat.priced(t.symbol, t.price), 8, True, lambda t: t.aggressor),
        Column("Lots", lambda t: t.qty, number=True),
        Column("Kind", lambda t: None if t.kind == "continuous" else title(t.kind)),
    ]

    def latest() -> list[Traded]:
        return [one.trade for one in seat.look(tape, seat.symbol)[: 3 * _LATEST] if not one.busted]

    return Placard(seat, lambda: tr("Time and sales"), columns, latest, log=True)


def _of_desk(seat: Seat, what: str) -> str:
    return f"{seat.desk}  {tr(what)}"


def _average(seat: Seat, row: OrderState) -> Decimal | None:
    product = seat.product_of(row.order.symbol)
    return round(row.average, product.decimals) if product and row.average is not None else None


def orders(seat: Seat) -> Placard[OrderState]:
    columns: list[Column[OrderState]] = [
        *order_columns(seat)[2:],
        Column("Ordered", lambda r: r.ordered, number=True),
        Column("Filled", lambda r: r.filled, number=True),
        Column("Average", lambda r: _average(seat, r), number=True),
        Column("Status", lambda r: title(r.status)),
    ]
    return Placard(
        seat,
        lambda: _of_desk(seat, later("Orders")),
        columns,
        lambda: seat.blotter.orders[-_LATEST:],
    )


def stops(seat: Seat) -> Placard[OrderState]:
    """All the desks' held orders, which no one in the market can see together."""

    def held() -> list[OrderState]:
        rows = whole_blotter(seat).rows.values()
        return [row for row in rows if row.hold and row.order.symbol == seat.symbol][-_LATEST:]

    def status(row: OrderState) -> str:
        return tr("Fired") if row.status == "open" else title(row.status)

    def side(row: OrderState) -> str:
        return row.order.side if isinstance(row.order, NewOrder) else ""

    columns: list[Column[OrderState]] = [
        Column("Desk", lambda r: r.order.by),
        Column("Order", lambda r: f"{title(side(r))} {r.ordered:,}", tone=side),
        Column("Trigger", lambda r: seat.priced(r.order.symbol, r.trigger), number=True),
        Column("Status", status, tone=lambda r: "dim" if r.status == "held" else "warning"),
        Column("Filled", lambda r: r.filled, number=True),
        Column("Average", lambda r: _average(seat, r) or "-", number=True),
    ]
    return Placard(seat, lambda: tr("Stops that the desks hold"), columns, held)


def fills(seat: Seat) -> Placard[Fill]:
    columns: list[Column[Fill]] = [
        Column("Contract", lambda f: f.trade.symbol),
        Column("Side", lambda f: title(f.side), tone=lambda f: f.side),
        Column("Lots", lambda f: f.trade.qty, number=True),
        Column("Price", lambda f: seat.priced(f.trade.symbol, f.trade.price), number=True),
    ]
    return Placard(
        seat, lambda: _of_desk(seat, later("Fills")), columns, lambda: seat.blotter.fills[-_LATEST:]
    )


def holdings(seat: Seat) -> Placard:  # type: ignore[type-arg]
    contract, account, net, average, *_ = position_columns()
    return Placard(
        seat,
        lambda: _of_desk(seat, later("Positions")),
        [contract, account, net, average],
        lambda: seat.look(positions)[:_LATEST],
    )


def messages(seat: Seat) -> Placard[Event]:
    def latest() -> list[Event]:
        heard = (event for event in seat.blotter.messages if type(event) is not Notice)
        own: list[Event] = [event for event in heard if seat.desk in parties(event)]
        return own[: -_LATEST - 1 : -1]

    columns: list[Column[Event]] = [
        Column("Time", lambda e: e.time, text="{:%m-%d %H:%M}".format, tone=lambda _: "dim"),
        Column("Message", lambda e: say(headline(e, seat.desk))),
    ]
    return Placard(seat, lambda: _of_desk(seat, later("Messages")), columns, latest, log=True)


def option_chain(seat: Seat) -> Placard[Price]:
    """The strikes about the money in the series of the scene's contract."""

    def option(right: Right, strike: Price) -> Quote | None:
        contract = seat.contract
        symbol = Symbol(contract.product.code, contract.series.name, None, right, strike)
        return seat.look(quote, str(symbol))

    def is_quoted(strike: Price) -> bool:
        both = option("C", strike), option("P", strike)
        return any(found and (found.bid or found.ask) for found in both)

    def strikes() -> list[Price]:
        contract = seat.contract
        if not (found := seat.look(chain, contract.product.code, contract.series.name)):
            return []
        near = sorted(found.strikes, key=lambda strike: abs(strike - found.forward))[: 3 * _STRIKES]
        return sorted((list(filter(is_quoted, near)) or near)[:_STRIKES])

    def figure(heading: str, right: Right, name: str, tone: str) -> Column[Price]:
        def value(strike: Price) -> Decimal | int | None:
            if not (found := option(right, strike)):
                return None
            if name == "net":
                held = seat.look(exposure, "own", found.symbol)
                return held.desk_net if held and held.desk_net else None
            if name == "theory":
                valued = None if is_quoted(strike) else seat.look(valuation, found.symbol)
                return priced(found.product, valued.theoretical) if valued else None
            return priced(found.product, getattr(found, name))

        column: Column[Price] = Column(heading, value, 8, True, lambda _: tone)
        return replace(column, text=signed_text) if name == "net" else column

    columns: list[Column[Price]] = [
        figure(later("Calls held"), "C", "net", "warning"),
        figure(later("Call theory"), "C", "theory", "text"),
        figure(later("Call bid"), "C", "bid", "buy"),
        figure(later("Call ask"), "C", "ask", "sell"),
        Column("Strike", decimal, 8, True, lambda _: "accent"),
        figure(later("Put bid"), "P", "bid", "buy"),
        figure(later("Put ask"), "P", "ask", "sell"),
        figure(later("Put theory"), "P", "theory", "text"),
        figure(later("Puts held"), "P", "net", "warning"),
    ]

    def heading() -> str:
        return f"{name_of(seat.contract.product)}  {seat.contract.series.name}"

    return Placard(seat, heading, columns, strikes)


@dataclass
class OptionResult:
    symbol: str = ""
    lots: int = 0
    premium: Decimal = Decimal(0)  # yen received, or paid if negative
    outcome: str = ""
    settled: Decimal | None = None

    @property
    def total(self) -> Decimal | None:
        return self.premium + (self.settled or 0) if self.outcome else None


def expiry(seat: Seat) -> Placard[OptionResult]:
    """What the desk's options cost, and what became of them."""

    def results() -> list[OptionResult]:
        found: dict[str, OptionResult] = defaultdict(OptionResult)
        for trade, side in seat.blotter.fills:
            product = seat.product_of(trade.symbol)
            if product and product.kind == "option" and trade.trade not in seat.blotter.busted:
                result, lots = found[trade.symbol], SIGN[side] * trade.qty
                result.symbol = trade.symbol
                result.lots += lots
                result.premium -= lots * trade.price * product.unit.value
        for event in seat.blotter.messages:
            if isinstance(event, Exercised) and event.symbol in found:
                found[event.symbol].outcome = event.outcome
            elif isinstance(event, FinalSettled) and event.symbol in found:
                found[event.symbol].settled = event.amount
        return list(found.values())[-_LATEST:]

    def yen(heading: str, name: str) -> Column[OptionResult]:
        def value(result: OptionResult) -> int | None:
            amount = getattr(result, name)
            return None if amount is None and not result.outcome else round(amount or 0)

        return Column(heading, value, 8, True, lambda r: tone_of(value(r)), signed_text)

    columns: list[Column[OptionResult]] = [
        Column("Contract", lambda r: r.symbol),
        Column("Net", lambda r: r.lots, 8, True, text=signed_text),
        yen(later("Premium ¥"), "premium"),
        Column(
            "Outcome", lambda r: title(r.outcome) if r.outcome else None, tone=lambda _: "accent"
        ),
        yen(later("Final settlement ¥"), "settled"),
        yen(later("Total ¥"), "total"),
    ]
    return Placard(seat, lambda: _of_desk(seat, later("Options")), columns, results)
