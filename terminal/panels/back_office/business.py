"""The pages on which a desk acts: exercise, delivery, applications and transfers."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.messages import commands
from engine.messages.events import DeliveryStated, Traded, Transferred
from engine.views import back_office as views
from engine.views.records import ShowBond
from terminal.client.seat import Seat
from terminal.common.forms import CommandForm, close_with_desk
from terminal.common.sending import whose
from terminal.look.citations import with_rule
from terminal.look.words import account_text, later, title, tr
from terminal.panels.back_office.offers import Offers
from terminal.panels.back_office.page import (
    ACCOUNT,
    CONTRACT,
    LOTS,
    SIDE,
    TablePage,
    account_fields,
    named,
    price_column,
    signed,
)
from terminal.widgets.basics import set_text
from terminal.widgets.dialogs import confirm
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


def _another(seat: Seat) -> str:
    return next(iter(seat.other_desks), seat.desk)


class PositionForm(CommandForm):
    """With no quantity, as it opens, it would act on a whole position. So that is asked about."""

    def submit(self, command: commands.Transfer | commands.Exercise | commands.Abandon) -> None:
        send = partial(super().submit, command)
        if command.qty is not None:
            send()
            return
        held = {"symbol": command.symbol, "account": whose(command.account, command.customer)}
        if isinstance(command, commands.Transfer):
            verb, text = (
                tr("Transfer it all"),
                tr(
                    "No quantity is given, so the whole position in {symbol} ({account}) goes to "
                    "{desk}.",
                    desk=command.to,
                    **held,
                ),
            )
        else:
            verb = tr("Abandon it all" if self.kind is commands.Abandon else "Exercise it all")
            text = tr("No quantity is given, so this is all of {symbol} ({account}).", **held)
        close_with_desk(confirm(self, verb, text, send), self.seat)


def expiry(seat: Seat) -> QWidget:
    def tone(row: views.Expiring) -> str | None:
        horizon = seat.look(views.expiry_horizon)
        return "warning" if horizon and row.last_trading_day <= horizon else None

    columns: list[Column[views.Expiring]] = [
        ACCOUNT,
        CONTRACT,
        signed(later("Net"), lambda r: r.net, 7),
        Column("Last trading day", lambda r: r.last_trading_day, 11, tone=tone),
        Column("Final day", lambda r: r.final_day, 11),
        Column("Settled by", lambda r: title(r.settled_by), 9),
        Column("To exercise", lambda r: r.exercising or None, 6, number=True),
        Column("To abandon", lambda r: r.abandoning or None, 6, number=True),
    ]
    empty = tr("Open positions are listed here, the nearest expiry first.")
    table = Table(columns, lambda: seat.look(views.expiries), empty, key=named("account", "symbol"))
    note = tr("No quantity means the whole position; 0 takes a notice back.")
    return TablePage(
        seat,
        "expiries",
        table,
        PositionForm(seat, commands.Exercise, tr("Exercise options"), tr("Give notice"), note),
        PositionForm(seat, commands.Abandon, tr("Abandon options"), tr("Abandon"), note),
        fill=account_fields,
    )


class BondCheck(CommandForm):
    """Asks the engine about a bond, and sends nothing."""

    def submit(self, command: ShowBond) -> None:
        self.seat.ask(views.bond_verdict, *command).then(self._show)

    def _show(self, found: views.BondVerdict | None) -> None:
        if found:
            tone = "good" if found.deliverable else "bad"
            set_text(self.outcome, with_rule(found.why), tone)
            self.outcome.show()


def deliveries(seat: Seat) -> QWidget:
    columns: list[Column[DeliveryStated]] = [
        Column("Delivery", lambda r: r.day, 10),
        Column("Status", lambda r: title(r.status), 8),
        ACCOUNT,
        Column("Contract", lambda r: r.symbol, 19),
        SIDE,
        LOTS,
        price_column(seat, later("Price"), "price", 7),
        signed(later("Amount ¥"), lambda r: r.amount, 14),
        Column("Factor", lambda r: r.factor, 8, number=True),
        Column("Payment ¥", lambda r: r.payment, 13, number=True),
        Column("Interest ¥", lambda r: r.interest or None, 9, number=True),
        Column("Tax ¥", lambda r: r.tax or None, 10, number=True),
        Column("kg", lambda r: r.kilograms, 7, number=True),
    ]
    empty = tr(
        "Bonds, commodities and shares that this desk must deliver or take will be listed here."
    )
    note = tr("The coupon is in percent. Write dates as in 2033-12-20.")
    return TablePage(
        seat,
        "deliveries",
        Table(
            columns,
            lambda: seat.look(views.deliveries),
            empty,
            key=named("account", "symbol", "side", "qty"),
        ),
        BondCheck(seat, ShowBond, tr("Check a bond against one lot"), tr("Check"), note),
        CommandForm(seat, commands.Tender, tr("Name the bond to deliver"), tr("Tender"), note),
        fill=account_fields,
    )


def application_table(
    seat: Seat, rows: Callable[[], Sequence[views.ApplicationRow]]
) -> Table[views.ApplicationRow]:
    def of_trade(
        value: Callable[[views.ApplicationRow], object],
    ) -> Callable[[views.ApplicationRow], object]:
        return lambda a: value(a) if a.symbol else None

    tones = {"pending": "warning", "approved": "good", "declined": "bad"}
    columns: list[Column[views.ApplicationRow]] = [
        Column("Id", lambda a: a.id, 6),
        Column("Status", lambda a: title(a.status), 9, tone=lambda a: tones[a.status]),
        Column("Desk", lambda a: a.by, 9),
        Column("Kind", lambda a: title(a.kind), 10),
        CONTRACT,
        Column("Side", of_trade(lambda a: title(a.side)), 4, tone=lambda a: a.side),
        Column("Lots", of_trade(lambda a: a.qty), 6, number=True),
        Column("Price", of_trade(lambda a: seat.priced(a.symbol or "", a.price)), 9, number=True),
        Column("Account", of_trade(lambda a: account_text(a.account)), 13),
        Column("With", lambda a: a.counterparty, 9),
    ]
    return Table(
        columns,
        rows,
        tr("Applications for the exchange's approval will be listed here."),
        key=named("id"),
    )


def applications(seat: Seat) -> QWidget:
    table = application_table(seat, lambda: seat.look(views.applications))
    correction = tr(
        "For a customer's order that the desk failed to execute. The side is the customer's."
    )
    special = tr("Commodities only. For odd lots at expiry, write settlement as the price.")
    acting = tr("While this desk's line is down.")
    return TablePage(
        seat,
        "applications",
        table,
        CommandForm(
            seat, commands.ApplyForCorrection, tr("Error correction"), tr("Apply"), correction
        ),
        CommandForm(
            seat, commands.ApplyForSpecial, tr("Special transaction"), tr("Apply"), special
        ),
        CommandForm(
            seat,
            commands.ApplyForActing,
            tr("Acting participant"),
            tr("Apply"),
            acting,
            initial={"via": _another(seat)},
        ),
    )


def transfers(seat: Seat) -> QWidget:
    def rows() -> list[Transferred | Traded]:
        return [
            event
            for event in reversed(seat.blotter.messages)
            if isinstance(event, Transferred)
            or (
                isinstance(event, Traded)
                and event.kind == "transfer"
                and event.trade not in seat.blotter.busted
            )
        ]

    def side(row: Transferred | Traded) -> str:
        if isinstance(row, Transferred):
            return row.side
        return "buy" if row.buyer == seat.desk else "sell"

    abroad = tr("Affiliated exchange")
    columns: list[Column[Transferred | Traded]] = [
        Column("Time", lambda r: r.time, 14),
        Column("Id", lambda r: r.id if isinstance(r, Transferred) else r.trade, 7),
        Column("From", lambda r: r.by if isinstance(r, Transferred) else abroad, 18),
        Column("To", lambda r: r.to if isinstance(r, Transferred) else seat.desk, 9),
        CONTRACT,
        Column("Side", lambda r: title(side(r)), 4, tone=side),
        LOTS,
        price_column(seat, later("Price"), "price"),
    ]
    moves = tr("A future moves at the previous settlement price. No quantity means all.")
    link = tr("Needed before positions can come from an affiliated exchange.")
    designation = tr(
        "A position from an affiliated exchange is a customer's unless the desk says otherwise."
    )
    return TablePage(
        seat,
        "transfers",
        Table(columns, rows, tr("Positions that leave or reach this desk will be listed here.")),
        Offers(seat),
        PositionForm(
            seat,
            commands.Transfer,
            tr("To another participant"),
            tr("Transfer"),
            moves,
            fixed={"agreed": "true"},
            initial={"to": _another(seat)},
        ),
        CommandForm(seat, commands.MemberLink, tr("Member-link agreement"), tr("Notify"), link),
        CommandForm(seat, commands.Designate, tr("Name the account"), tr("Notify"), designation),
        fill=lambda r: {"trade": r.trade, "side": side(r)} if isinstance(r, Traded) else {},
    )
