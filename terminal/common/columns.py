"""Columns that several tables share."""

from collections.abc import Callable
from decimal import Decimal

from engine.basics.prices import decimal
from engine.blotter.orders import OrderState
from engine.messages.commands import JnetCross, JnetOrder, NewOrder
from engine.views.desk import PositionRow
from terminal.client.seat import Seat
from terminal.look.theme import tone_of
from terminal.look.words import account_text, later, priced, title, tr
from terminal.widgets.table_model import Column, signed_text


def order_columns(seat: Seat) -> list[Column[OrderState]]:
    """Those that auction and J-NET orders share."""

    def price(row: OrderState) -> Decimal | str | None:
        return (
            title("market" if isinstance(row.order, NewOrder) else "settlement")
            if row.price is None
            else seat.priced(row.order.symbol, row.price)
        )

    def side(row: OrderState) -> str:
        return "cross" if isinstance(row.order, JnetCross) else row.order.side

    def whose_side(row: OrderState) -> str:
        """A received J-NET order has the sender's side, and must not read as the desk's own."""
        if not isinstance(order := row.order, JnetOrder) or order.by == seat.desk:
            return title(side(row))
        return tr("They buy") if order.side == "buy" else tr("They sell")

    return [
        Column("Time", lambda r: r.time, 14),
        Column("Id", lambda r: r.order.id, 6),
        Column("Contract", lambda r: r.order.symbol, 18),
        Column("Side", whose_side, 5, tone=lambda r: side(r).replace("cross", "")),
        Column("Price", price, 11, number=True),
    ]


def yen(money: int) -> int:
    return round(decimal(money))


def position_columns() -> list[Column[PositionRow]]:
    def average(holding: PositionRow) -> Decimal | None:
        return (
            None
            if holding.average is None
            else round(decimal(holding.average), holding.product.decimals + 2)
        )

    def profit(heading: str, money: Callable[[PositionRow], int]) -> Column[PositionRow]:
        return Column(
            heading, lambda h: yen(money(h)), 14, True, lambda h: tone_of(money(h)), signed_text
        )

    return [
        Column("Contract", lambda h: h.symbol, 24),
        Column("Account", lambda h: account_text(h.account), 16),
        Column("Net", lambda h: h.net, 7, True, lambda h: tone_of(h.net), signed_text),
        Column("Average", average, 12, number=True),
        Column("Last", lambda h: priced(h.product, h.mark), 11, number=True),
        profit(later("Unrealised ¥"), lambda h: h.unrealised),
        profit(later("Realised ¥"), lambda h: h.realised),
        profit(later("Total ¥"), lambda h: h.realised + h.unrealised),
    ]
