"""The supervisor's pages for corrections, restrictions, hours and expiry."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from engine.messages import commands
from engine.messages.events import Traded
from engine.rulebook.products import Product
from engine.views import back_office, oversight
from terminal.client.seat import Seat
from terminal.common.forms import CommandForm
from terminal.look.words import later, title, tr
from terminal.panels.back_office.business import application_table
from terminal.panels.back_office.page import (
    CONTRACT,
    LOTS,
    TablePage,
    named,
    price_column,
    send_for_rows,
)
from terminal.widgets.basics import button, label
from terminal.widgets.pages import page_of
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, clock_text


def trades(seat: Seat) -> QWidget:
    columns: list[Column[Traded]] = [
        Column("Time", lambda t: t.time, 14),
        Column("Trade", lambda t: t.trade, 8),
        CONTRACT,
        LOTS,
        price_column(seat, later("Price"), "price"),
        Column("Buyer", lambda t: t.buyer, 9),
        Column("Buy order", lambda t: t.buy, 9),
        Column("Seller", lambda t: t.seller, 9),
        Column("Sell order", lambda t: t.sell, 9),
        Column("Kind", lambda t: title(t.kind), 10),
    ]
    table = Table(
        columns,
        lambda: seat.oversee(oversight.desks_trades),
        tr("No desk has traded yet."),
        key=named("trade"),
    )

    def fill(trade: Traded) -> dict[str, str]:
        """The incoming order is the likelier to be the erroneous one."""
        sides = (trade.party(side) for side in (trade.aggressor or "buy", "buy", "sell"))
        orders = (order for firm, _, order in sides if firm in seat.rules.desks)
        return {"trade": trade.trade, "order": next(orders, "")}

    bust = tr("It then counts as never made, with its give-ups and a spread's legs.")
    publish = tr("Tells every desk who placed the order, and in what.")
    return TablePage(
        seat,
        "trades",
        table,
        CommandForm(seat, commands.Bust, tr("Cancel a trade"), tr("Cancel the trade"), bust),
        CommandForm(
            seat, commands.PublishError, tr("Publish an erroneous order"), tr("Publish"), publish
        ),
        fill=fill,
    )


def applications(seat: Seat) -> QWidget:
    table, outcome = (
        application_table(seat, lambda: seat.oversee(back_office.applications)),
        label(wrap=True),
    )

    def answer(make: Callable[[str], commands.Command]) -> None:
        send_for_rows(outcome, seat, table, lambda application: make(application.id))

    buttons = [
        button(tr("Approve"), lambda: answer(commands.Approve)),
        button(tr("Decline"), lambda: answer(commands.Decline)),
    ]
    seat.bridge.loaded.connect(outcome.hide)
    return TablePage(seat, "applications", table, outcome, controls=buttons)


def restrictions(seat: Seat) -> QWidget:
    def fill(board: oversight.Restricted) -> dict[str, str]:
        measures = {
            name: str(value or "").lower() for name, value in board.measures._asdict().items()
        }
        return measures | {"product": board.product.code, "underlying": board.product.underlying}

    columns: list[Column[oversight.Restricted]] = [
        Column("Product", lambda b: b.product.code, 12),
        Column("Price limits, % of usual", lambda b: b.measures.limit_percent, number=True),
        Column("Largest order", lambda b: b.measures.max_order_qty, number=True),
        Column("Position limit", lambda b: b.measures.position_limit, number=True),
        Column("Own account banned", lambda b: b.measures.ban_own_account),
        Column("Long limit", lambda b: b.measures.long_limit, number=True),
        Column("Short limit", lambda b: b.measures.short_limit, number=True),
        Column("Total limit", lambda b: b.measures.total_limit, number=True),
        Column("Volume limit", lambda b: b.measures.volume_limit, number=True),
        Column("Only in month", lambda b: b.measures.series),
        Column("Only for account", lambda b: b.measures.account and title(b.measures.account)),
        Column("SCB waived", lambda b: b.scb_waiver and title(b.scb_waiver)),
    ]

    def in_force() -> tuple[oversight.Restricted, ...]:
        """There is no room for every measure, so only those in use have a column."""
        boards = seat.oversee(oversight.restrictions)
        for place, shown in enumerate(columns[1:], 1):
            table.setColumnHidden(place, not any(map(shown.value, boards)))
        return boards

    table: Table[oversight.Restricted] = Table(
        columns, in_force, tr("No restriction or waiver is in force."), key=lambda b: b.product.code
    )
    table.horizontalHeader().setStretchLastSection(False)
    replaces = tr(
        "Replaces the product's measures. Leave them all empty to lift them. The right-hand "
        "fields are for commodities."
    )
    waives = tr("For the rest of the trading day. Untick On to end the waiver.")
    return TablePage(
        seat,
        "restrictions",
        table,
        CommandForm(seat, commands.Restrict, tr("Restrict a product"), tr("Set"), replaces),
        CommandForm(
            seat, commands.WaiveScb, tr("Waive the static circuit breaker"), tr("Set"), waives
        ),
        fill=fill,
    )


def hours(seat: Seat) -> QWidget:
    columns: list[Column[oversight.ChangedSession]] = [
        Column("Day", lambda c: c.session.accept.date(), 11),
        Column("Product", lambda c: c.product, 12),
        Column("Session", lambda c: title(c.session.name), 10),
        Column("Orders from", lambda c: c.session.accept, 9, text=clock_text),
        Column("Opens", lambda c: c.session.open, 9, text=clock_text),
        Column("Ends", lambda c: c.session.end, 9, text=clock_text),
        Column("Closes", lambda c: c.session.close, 9, text=clock_text),
        Column(
            "Change",
            lambda c: tr("Held") if c.held else tr("Not held"),
            tone=lambda c: "good" if c.held else "dim",
        ),
    ]
    chosen = seat.contract
    today = {
        "day": f"{chosen.session.accept:%Y-%m-%d}",
        "session": chosen.session.name,
        "product": chosen.product.code,
    }
    kept = tr("Write times as in 09:30; an empty one stays. No product means all.")
    ends = tr("A running session ends at once, with no closing auction.")
    added = tr("It must lie within one trading day.")
    return TablePage(
        seat,
        "hours",
        Table(
            columns,
            lambda: seat.oversee(oversight.changed_sessions),
            tr("Every session keeps its usual hours."),
            key=tuple,
        ),
        CommandForm(
            seat, commands.ChangeHours, tr("Change hours"), tr("Change"), kept, initial=today
        ),
        CommandForm(
            seat,
            commands.CancelSession,
            tr("Cancel a session"),
            tr("Cancel the session"),
            ends,
            initial=today,
        ),
        CommandForm(
            seat, commands.AddSession, tr("Add a session"), tr("Add"), added, initial=today
        ),
    )


def expiry_and_shares(seat: Seat) -> QWidget:
    def on_shares(product: Product) -> bool:
        return product.final.by == "shares"

    final = tr("The special quotation. Without one, the simulated underlying's value is used.")
    split = tr("Its options are adjusted on the next business morning.")
    return page_of(
        CommandForm(
            seat,
            commands.SetFinalPrice,
            tr("Final price"),
            tr("Set"),
            final,
            initial={"month": seat.contract.series.name},
        ),
        CommandForm(
            seat,
            commands.Split,
            tr("Split a share"),
            tr("Announce"),
            split,
            initial={"ratio": "2"},
            products=on_shares,
        ),
        CommandForm(
            seat,
            commands.SuspendShares,
            tr("Suspend a share and its options"),
            tr("Suspend"),
            fixed={"on": "true"},
            products=on_shares,
        ),
        CommandForm(
            seat,
            commands.SuspendShares,
            tr("Resume a share and its options"),
            tr("Resume"),
            fixed={"on": "false"},
            products=on_shares,
        ),
    )


def for_a_desk(seat: Seat) -> QWidget:
    outage = tr("During an outage, for a desk that has notified the exchange by other means.")
    linked = tr("Both desks need a member-link agreement.")
    return page_of(
        CommandForm(seat, commands.EnterGiveUp, tr("Enter a give-up"), tr("Enter"), outage),
        CommandForm(
            seat,
            commands.EnterAnswer,
            tr("Enter an answer to a give-up"),
            tr("Enter"),
            outage,
            initial={"id": ""},
        ),
        CommandForm(
            seat,
            commands.TransferIn,
            tr("Positions from an affiliated exchange"),
            tr("Transfer"),
            linked,
        ),
    )
