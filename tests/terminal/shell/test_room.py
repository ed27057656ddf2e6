"""Nothing that matters is cut off at 1366 by 768."""

from decimal import Decimal

from engine.messages.commands import Hold, NewOrder


def test_the_console_widens_for_a_table_and_goes_back_for_forms(window):
    console = window.console
    pages = {console.list.item(page).text(): page for page in range(console.list.count())}
    console.open(pages["Stage an event"])
    strip = console.width()
    console.open(pages["Every desk's orders"])
    assert console.width() > strip
    console.open(pages["Halts and prices"])
    assert console.width() == strip
    console.resize(strip + 30, console.height())  # The user's own size stays.
    console.open(pages["Every desk's orders"])
    assert console.width() == strip + 30


def test_orders_has_the_account_before_a_long_status_and_no_idle_column(window, until):
    table, seat = window.show_panel("orders").table, window.seat
    titles = [column.title for column in table.rows.columns]
    rare = titles.index("Low latency")
    seat.send(Hold(seat.desk, "stop", seat.symbol, "sell", 1, None, trail=Decimal(200)))
    until(lambda: table.rows.rowCount() == 1 and table.isColumnHidden(rare))
    assert titles.index("Account") < titles.index("Status")
    seat.send(NewOrder(seat.desk, "fast", seat.symbol, "buy", 1, None, low_latency=True))
    until(lambda: not table.isColumnHidden(rare))
