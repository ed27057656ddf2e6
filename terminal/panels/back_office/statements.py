"""The pages that only report: a desk's statements, and what the exchange publishes."""

from PySide6.QtWidgets import QWidget

from engine.basics.prices import grouped
from engine.views import back_office as views
from engine.views.accounts import firm_fees
from terminal.client.seat import Seat
from terminal.look.theme import tone_of
from terminal.look.words import later, name_of, title, tr
from terminal.panels.back_office.page import (
    ACCOUNT,
    CONTRACT,
    LOTS,
    SIDE,
    DayChoice,
    TablePage,
    daily,
    named,
    price_column,
    signed,
)
from terminal.widgets.basics import label, set_text
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, signed_text


def day(seat: Seat) -> QWidget:
    days, total = DayChoice(lambda: seat.look(views.days_settled)), label()

    def rows() -> tuple[views.StatementRow, ...]:
        found = seat.look(views.day_statement, days.day())
        amount = sum(line.amount for line in found)
        text = tr("Total: {amount} yen", amount=signed_text(amount))
        set_text(total, text if found else "", tone_of(float(amount)) or "")
        return found

    columns: list[Column[views.StatementRow]] = [
        ACCOUNT,
        CONTRACT,
        Column("Kind", lambda r: title(r.kind), 8),
        signed(later("Lots before"), lambda r: r.opening, 5),
        signed(later("Lots after"), lambda r: r.closing, 5),
        price_column(seat, later("Previous"), "previous_price"),
        price_column(seat, later("Settled at"), "price"),
        signed(later("Carried ¥"), lambda r: r.carried, 12),
        signed(later("Traded ¥"), lambda r: r.traded, 12),
        signed(later("Amount ¥"), lambda r: r.amount, 12),
    ]
    empty = tr("A statement is made when a trading day ends in which this desk had a position.")
    table = Table(columns, rows, empty, key=named("day", "account", "symbol", "kind", "opening"))
    return daily(seat, "day-statement", days, table, total)


def cash(seat: Seat) -> QWidget:
    columns: list[Column[views.CashRow]] = [
        Column("Trading day", lambda r: r.day, 11),
        Column("Due", lambda r: r.due, 11),
        signed(later("Brought forward ¥"), lambda r: r.brought_forward),
        signed(later("Variation ¥"), lambda r: r.variation),
        signed(later("Premiums ¥"), lambda r: r.premium),
        signed(later("Final ¥"), lambda r: r.final),
        signed(later("Amount ¥"), lambda r: r.amount),
        signed(later("Balance ¥"), lambda r: r.balance),
    ]
    empty = tr("Each trading day's settlement will be summed here.")
    fees = label(tone="dim")

    def rows() -> tuple[views.CashRow, ...]:
        if paid := seat.look(firm_fees):
            text = tr(
                "Fees so far, apart from these amounts: exchange ¥{exchange}, clearing ¥{clearing}",
                exchange=grouped(paid.exchange),
                clearing=grouped(paid.clearing),
            )
            fees.setText(text)
        return seat.look(views.cash)

    return TablePage(seat, "cash", Table(columns, rows, empty, key=named("day")), controls=[fees])


def customers(seat: Seat) -> QWidget:
    columns: list[Column[views.OpenTrade]] = [
        ACCOUNT,
        CONTRACT,
        SIDE,
        LOTS,
        price_column(seat, later("Price"), "price"),
        Column("Face value ¥", lambda r: r.face_value, 14, number=True),
        Column("Traded on", lambda r: r.trade_date, 10),
        Column("Last trading day", lambda r: r.last_trading_day, 10),
        Column("Exercise date", lambda r: r.exercise_date, 10),
        Column("Product", lambda r: name_of(seat.rules.products[r.symbol.partition("-")[0]]), 16),
    ]
    empty = tr("No customer of this desk has an open position.")
    table = Table(columns, lambda: seat.look(views.customer_statement), empty, key=tuple)
    note = label(
        tr("The monthly statement of BR 55. Filter by a customer to export that customer's."), "dim"
    )
    return TablePage(seat, "customer-positions", table, controls=[note])


def reportable(seat: Seat) -> QWidget:
    columns: list[Column[views.Reportable]] = [
        ACCOUNT,
        Column("Contract or product", lambda r: r.subject, 23),
        Column("Lots", lambda r: r.lots, 8, number=True),
        Column("Reporting amount (assumed)", lambda r: r.threshold, 8, number=True),
    ]
    empty = tr("No position of this desk is large enough to be reported to the exchange.")
    table = Table(
        columns, lambda: seat.look(views.reportable), empty, key=named("account", "subject")
    )
    return TablePage(seat, "reportable-positions", table)


def _session(label: str) -> str:
    """A holiday's session has its date after its name."""
    if label == "auction":  # As against J-NET. The bare word means an opening or a close.
        return tr("Auction market")
    name, _, day = label.partition(" ")
    return f"{title(name)} {day}" if day[:1].isdigit() else title(label)


def market(seat: Seat) -> QWidget:
    days = DayChoice(lambda: seat.look(views.report_days))

    def tone(row: views.MarketRow) -> str | None:
        return None if row.session == views.WHOLE_DAY else "dim"

    columns: list[Column[views.MarketRow]] = [
        Column("Contract", lambda r: r.symbol, 23, tone=tone),
        Column("Session", lambda r: _session(r.session), 10, tone=tone),
        price_column(seat, later("Opening"), "open", 7),
        price_column(seat, later("High"), "high", 7),
        price_column(seat, later("Low"), "low", 7),
        price_column(seat, later("Closing"), "close", 7),
        Column("Volume", lambda r: r.volume, 7, number=True),
        price_column(seat, later("Settled at"), "settlement", 7),
        Column("Open interest", lambda r: r.open_interest, 7, number=True),
        Column("Value ¥", lambda r: r.value, 17, number=True),
        Column("VWAP", lambda r: r.vwap, 11, number=True, text=lambda vwap: f"{vwap:,.4f}"),
        Column("Trades", lambda r: r.trades, 6, number=True),
        price_column(seat, later("Final price"), "final_price"),
    ]
    table = Table(
        columns,
        lambda: seat.look(views.market_report, days.day()),
        tr("Nothing has traded yet."),
        key=named("symbol", "session"),
    )
    note = label(
        tr("Outline VIII.1. Large J-NET trades in securities options show a day late."), "dim"
    )
    return daily(seat, "market-report", days, table, note)


def rankings(seat: Seat) -> QWidget:
    days = DayChoice(lambda: seat.look(views.report_days))
    tables = {
        "volume": tr("Volume"),
        "month_bought": tr("Bought this month"),
        "month_sold": tr("Sold this month"),
        "net_long": tr("Open interest, net long"),
        "net_short": tr("Open interest, net short"),
    }
    columns: list[Column[views.Rank]] = [
        CONTRACT,
        Column("Ranked by", lambda r: tables[r.table], 22),
        Column("Session", lambda r: _session(r.session), 12),
        Column("Rank", lambda r: r.rank, 4, number=True),
        Column("Participant", lambda r: r.participant, 12),
        Column("Lots", lambda r: r.lots, 9, number=True),
    ]
    empty = tr("Nothing has traded yet in the contracts that are ranked.")
    table = Table(
        columns,
        lambda: seat.oversee(views.rankings, days.day()),
        empty,
        key=named("symbol", "table", "session", "rank"),
    )
    return daily(seat, "rankings", days, table, label(tr("Outline VIII.2."), "dim"))
