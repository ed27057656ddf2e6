import csv
from datetime import datetime, time
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from engine.messages import commands
from terminal.common.forms import CommandForm
from terminal.panels.back_office import BackOffice
from tests.kit import NK, order, setup
from tests.terminal.hands import answer_to

OPTION = "JGBLFE-202701-C-132"


@pytest.fixture
def traded(window):
    window.seat.supervising.send(order("BRAVO", "s1", "sell", 3, 65100))
    window.seat.supervising.send(order("ALPHA", "b1", "buy", 3, 65100))
    return window


def office(window):
    next(a for a in window.menus["trade"].actions() if a.text() == "Back office").trigger()
    return window.findChild(BackOffice)


def page(pages, heading):
    (item,) = pages.list.findItems(heading, Qt.MatchFlag.MatchExactly)
    return pages.open(pages.list.row(item))


def send(shown, kind, **typed):
    form = next(form for form in shown.findChildren(CommandForm) if form.kind is kind)
    for name, text in typed.items():
        form.set(name, text)
    form.send_button.click()
    return form.outcome.text()


def cells(shown, *headings):
    shown.refresh()
    model = shown.table.rows
    columns = {column.title: column for column in model.columns}
    return [tuple(columns[heading].shown(row) for heading in headings) for row in model.rows()]


def test_the_day_statement_is_shown_explained_and_exported(traded, tmp_path, until):
    traded.seat.supervising.send(commands.SetSettlement(NK, Decimal(65250)))
    traded.seat.supervising.send(commands.Clock(time(16, 50)))
    shown = page(office(traded), "Day statement")
    assert cells(shown, "Contract", "Amount ¥") == [(NK, "+450,000")]
    shown.table.selectRow(0)
    assert "450,000 yen, due on 2026-12-22" in shown.reason.text()
    shown.table.export(tmp_path / "statement.csv")
    until((tmp_path / "statement.csv").exists)
    (row,) = csv.DictReader((tmp_path / "statement.csv").read_text("utf-8-sig").splitlines())
    assert row["Amount ¥"] == "450000"
    traded.seat.sit_at("BRAVO")
    assert cells(shown, "Amount ¥") == [("-450,000",)]


def test_a_chosen_option_is_exercised(window):
    price = Decimal(window.host.simulation.market.find(OPTION).reference) / 10_000
    window.seat.supervising.send(order("BRAVO", "s1", "sell", 3, price, OPTION))
    window.seat.supervising.send(order("ALPHA", "b1", "buy", 3, price, OPTION))
    shown = page(office(window), "Expiry and exercise")
    shown.table.selectRow(0)
    send(shown, commands.Exercise, qty="2")
    assert cells(shown, "Net", "To exercise") == [("+3", "2")]
    window.seat.supervising.send(commands.Clock(time(15, 5)))
    assert cells(shown, "Contract", "Net") == [(OPTION, "+1"), ("JGBLF-202703", "+2")]


def test_a_bond_is_checked_without_a_command(window):
    shown = page(office(window), "Deliveries")
    kind = shown.forms[0].kind
    bond = {"symbol": "jgblf-202703", "coupon": "0.6", "issued": "2024-03-21"}
    assert "0.695006" in send(shown, kind, **bond, matures="2034-03-20")
    assert "BR 34-4" in send(shown, kind, matures="2033-12-20")
    assert send(shown, kind, coupon="much").startswith("Coupon:")


def test_the_supervisor_cancels_the_chosen_trade(traded):
    shown = page(traded.console, "Cancel trades")
    shown.table.selectRow(0)
    assert "ALPHA placed an order to buy" in send(shown, commands.PublishError)
    assert "T1 cancelled" in send(shown, commands.Bust)
    assert cells(shown, "Trade") == []


def test_a_desk_applies_and_the_supervisor_approves(window):
    mine = page(office(window), "Applications")
    send(mine, commands.ApplyForCorrection, qty="2", price="64,900", customer="C-1")
    theirs = page(window.console, "Applications")
    theirs.table.selectRow(0)
    next(b for b in theirs.findChildren(QPushButton) if b.text() == "Approve").click()
    assert cells(mine, "Status") == [("Approved",)]
    customers = page(office(window), "Customers' positions")
    assert cells(customers, "Account", "Lots", "Price") == [("Customer C-1", "2", "64,900")]


def test_every_command_has_a_form_and_every_page_draws(traded):
    traded.seat.supervising.send(commands.Transfer("ALPHA", "t1", NK, "BRAVO", 1))
    traded.seat.supervising.send(commands.Restrict("NK225F", 50))
    traded.seat.supervising.send(commands.CancelSession(datetime(2026, 12, 23).date(), "day"))
    traded.seat.supervising.send(commands.Clock(time(16, 50)))
    kinds = {commands.Approve, commands.Decline}  # These have buttons.
    for pages in (office(traded), traded.console):
        for place in range(pages.list.count()):
            shown = pages.open(place)
            shown.grab()
            kinds |= {form.kind for form in shown.findChildren(CommandForm)}
    modules = ("back_office", "supervisor")
    wanted = {kind for kind in commands.COMMANDS.values() if kind.__module__.endswith(modules)}
    assert wanted - kinds == {commands.Clock}  # which the session bar sends


def test_a_large_jnet_trade_in_a_securities_option_is_on_no_public_panel(window):
    """J-NET 7: 3,125 lots of 100 shares at 3,200 are a billion yen."""
    option = "EQOP-202701-C-3200"
    window.host.start(setup(reference={option: 100}, index={"AOZORI": Decimal(3200)}))
    window.seat.choose(option)
    window.seat.send(commands.JnetCross("ALPHA", "x1", option, 3125, Decimal(100)))
    assert cells(window.show_panel("figures"), "Volume") == []
    window.seat.send(commands.JnetCross("ALPHA", "x2", option, 3124, Decimal(100)))
    assert cells(window.show_panel("figures"), "Volume") == [("3,124",)]
    assert cells(window.show_panel("tape"), "Trade") == [("T2",)]
    window.seat.send(commands.Clock(datetime(2026, 12, 22, 8)))
    assert cells(window.show_panel("tape"), "Trade") == [("T2",), ("T1",)]


def test_a_cancelled_trade_leaves_its_order_unfilled(traded):
    traded.seat.supervising.send(commands.Bust("T1"))
    assert cells(traded.show_panel("orders"), "Filled", "Status") == [("0", "Trade cancelled")]


def test_a_reason_follows_its_row_and_an_answer_ends_with_its_market(window):
    mine = page(office(window), "Applications")
    send(mine, commands.ApplyForCorrection, qty="2", price="64,900", customer="C-1")
    theirs = page(window.console, "Applications")
    theirs.table.selectRow(0)
    assert theirs.reason.isVisible() and mine.forms[0].outcome.isVisible()
    window.host.start(setup())
    theirs.refresh()
    assert theirs.reason.isHidden() and mine.forms[0].outcome.isHidden()


def test_the_supervisors_prices_are_on_the_tick(window):
    for kind in (commands.SetSettlement, commands.SetReference):
        (rejected,) = answer_to(window.seat, kind(NK, Decimal("65003.7")))
        assert rejected.reason == "off_tick"
    assert window.notice.text().strip().startswith("Rejected, set reference: off tick.")


def test_the_restrictions_table_shows_every_measure_in_force_and_no_other(window):
    shown = page(window.console, "Restrictions")
    shown.refresh()
    shown.table._widen()
    typed = {"long_limit": "10", "short_limit": "20", "total_limit": "30", "volume_limit": "40"}
    send(shown, commands.Restrict, product="GOLDF", series="202710", account="own", **typed)
    shown.refresh()
    table = shown.table
    (board,) = table.rows.rows()
    seen = [c.shown(board) for n, c in enumerate(table.rows.columns) if not table.isColumnHidden(n)]
    assert seen == ["GOLDF", "10", "20", "30", "40", "202710", "Own"]
    assert table.columnWidth(5) > table.fontMetrics().horizontalAdvance("Long limit")


def test_a_forms_answer_is_brought_into_sight(window, until):
    shown = page(window.console, "Restrictions")
    window.console.resize(900, 300)
    until(lambda: window.console.height() == 300)
    assert "commodity" in send(shown, commands.Restrict, long_limit="10")
    outcome = shown.forms[0].outcome
    until(lambda: outcome.visibleRegion().boundingRect().height() == outcome.height())


def test_an_scb_at_discretion_is_answered_for_its_whole_family(window):
    shown = page(window.console, "At the exchange's discretion")
    assert "every product on NK225 for 10 minutes" in send(shown, commands.TriggerScb)
