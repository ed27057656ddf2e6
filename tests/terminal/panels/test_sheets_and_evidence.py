"""From an empty market to the evidence."""

import csv
import shutil
from datetime import date
from pathlib import Path

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QMessageBox

from engine.basics.errors import InputError
from engine.evidence.gathering import Evidence
from engine.evidence.remarks import Remark
from engine.recording import Store
from terminal.cli.options import terminal_options
from terminal.panels.testing.cases import Cases
from terminal.panels.testing.column_choice import ColumnChoice
from terminal.panels.testing.market_form import MarketForm
from terminal.panels.testing.preview import OrderPreview
from terminal.shell.app import Terminal
from tests.kit import NK, order
from tests.terminal.hands import type_into
from tests.terminal.panels.test_importing import cells, menu, saved, shown  # noqa: F401

# ruff: noqa: F811
SHEETS = Path(__file__).parents[2] / "engine/sheets/sheets"


def test_a_market_to_order_is_checked_started_and_remembered(window, menu, shown, until):
    before = window.host.simulation
    menu("New market…")
    form = shown(MarketForm)
    form.day.setText("2027/1/5")
    form.when.set_value("before_close")
    form.crowd.set_value("off")
    form.paused.setChecked(True)
    assert form.preview.text() == "Starts at 2027-01-05 15:40:00 JST."
    form.reference.setPlainText("NK225F-202612 50000")
    form.start.click()
    until(form.problem.text)
    assert "NK225F-202612 is not listed" in form.problem.text()
    assert window.host.simulation is before
    form.reference.setPlainText(f"{NK} 50,000")
    form.start.click()
    until(lambda: window.host.simulation is not before)
    (contract,) = window.host.simulation.exchange.show("contract", symbol=NK)
    assert (contract["phase"], contract["reference_price"]) == ("closing_auction", 50000)
    assert window.host.paused
    assert not window.host.simulation.market.orders
    menu("New market…")
    again = shown(MarketForm)
    assert (again.day.text(), again.crowd.value()) == ("2027/1/5", "off")


def test_a_market_to_order_from_the_command_line(launch, tmp_path):
    path, asked = tmp_path / "t.kitahama", {"start": None, "day": date(2027, 1, 5), "crowd": "off"}
    window = launch(
        **asked, phase="night", paused=True, desk="bravo", save=path, reference=[f"{NK}=50000"]
    )
    assert (window.seat.desk, f"{window.seat.now:%F %R}") == ("BRAVO", "2027-01-05 17:15")
    assert window.host.paused
    window.seat.send(order("BRAVO", "b", "buy", 1, 50000))
    window.terminal.new_market()
    with Store(path) as store:
        assert [e.events[0].order.id for _, e in store.entries() if e.events] == ["b"]
    with pytest.raises(InputError, match="--desk: there is no 'BRAV'; did you mean BRAVO"):
        Terminal(terminal_options(["--desk", "brav", "--lang", "en"])).open()


def test_a_sheet_is_run_row_by_row_and_then_whole(window, menu, shown, until, tmp_path):
    text = (SHEETS / "test-sheet.csv").read_text("utf-8").replace("filled 3", "filled 5")
    menu("Run a test sheet…", saved(tmp_path / "t.csv", text))
    dialog = shown(OrderPreview)
    assert cells(dialog.table, "Status") == ["Ready"] * 6  # An expected rejection is no warning.
    dialog.step.click()
    assert cells(dialog.table, "Status")[:2] == ["Passed", "Ready"]
    assert list(window.host.simulation.market.orders) == ["s1"]
    dialog.send.click()
    until(dialog.report.isVisible)
    assert [line.tone for line in dialog.lines] == ["good", "bad", *["good"] * 4]
    assert cells(dialog.table, "Found")[1] == "filled 3 at 65010, cancelled fak"
    assert dialog.summary.text() == "Rows sent: 6 of 6. Passed: 5. Failed: 1."


@pytest.mark.parametrize(("agreed", "sent"), [(False, ["o1"]), (True, ["o1", "o2"])])
def test_a_hidden_row_is_held_back_until_the_user_agrees(window, shown, until, agreed, sent):
    window.open_file(SHEETS / "hidden-row.xlsx")
    dialog = shown(OrderPreview)
    assert cells(dialog.table, "Status") == ["Ready", "Held back"]
    assert "row 3 is hidden" in dialog.remark.text()
    dialog.agree.setChecked(agreed)
    dialog.send.click()
    until(lambda: "Orders sent" in window.notice.text())
    assert list(window.host.simulation.market.orders) == sent


def test_unknown_columns_are_asked_about_once_and_can_be_changed(window, menu, shown):
    QApplication.clipboard().setText(f"symbol,side,qty,price,Validity,Trader\n{NK},B,1,65000,FOK,X")
    menu("Paste orders…")
    asking = shown(ColumnChoice)
    asking.choices["validity"].set_value("tif")
    assert not asking.go_on.isEnabled()
    asking.choices["trader"].set_value("unused")
    asking.go_on.click()
    shown(OrderPreview).reject()
    menu("Paste orders…")
    dialog = shown(OrderPreview)
    assert cells(dialog.table, "Condition") == ["FOK"]
    dialog.remap.click()
    assert shown(ColumnChoice).choices["validity"].value() == "tif"


def test_cases_named_by_hand_reach_the_evidence_and_no_workbook_is_lost(
    window, menu, shown, tmp_path, monkeypatch
):
    def answer(item, text):
        menu(item)
        edit = shown(QDialog).findChild(QLineEdit)
        edit.setText(text)
        edit.returnPressed.emit()

    opened, sheet = [], Path(shutil.copy(SHEETS / "totals-row.xlsx", tmp_path / "day.xlsx"))
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile())
    )  # as if it failed
    window.terminal.remark_sources.append(lambda: [Remark(window.seat.now, "35=D")])
    answer("Begin a test case…", "A bid rests")
    window.seat.send(order("ALPHA", "a", "buy", 1, 65000))
    menu("Mark the case as passed")
    answer("Begin a test case…", "<b>Second")
    assert "<b>Second" in window.findChild(Cases).status.text()
    answer("Mark the case as failed…", "No fill")
    menu("Export the evidence…", tmp_path / "day.html")
    box = shown(QMessageBox)
    assert "Cases passed: 1. Failed: 1." in box.text()
    next(button for button in box.buttons() if button.text() == "Open the report").click()
    shown(QMessageBox, lambda box: f"Open {Path(opened[0])} yourself" in box.text())
    assert "35=D" in Path(*opened).read_text("utf-8")
    assert sheet.read_bytes() == (SHEETS / "totals-row.xlsx").read_bytes()
    assert [row[:3] for row in load_workbook(tmp_path / "day-2.xlsx").active.values][1:] == [
        ("day", "A bid rests", "Passed"),
        ("day", "<b>Second", "Failed"),
    ]


def test_a_case_with_a_row_that_was_not_run_has_not_passed(window, menu, shown, tmp_path):
    rows = ["Whole,1", "Typo,1", ",two", "Broken off,1", ",1", "Never begun,1"]
    text = "".join(f"{row},{NK},buy,64000,resting\n" for row in rows)
    menu(
        "Run a test sheet…", saved(tmp_path / "t.csv", f"case,qty,symbol,side,price,expect\n{text}")
    )
    dialog = shown(OrderPreview)
    places = [dialog.cancel.geometry(), dialog.step.geometry()]
    for _ in range(3):
        dialog.step.click()
    dialog.layout().activate()
    assert [dialog.cancel.geometry(), dialog.step.geometry()] == places
    dialog.cancel.click()
    cases = Evidence.recorded(window.host.recording.store, "").tally.cases
    verdicts = [(case.title, case.result) for case in cases if case.title]
    not_run = [(title, "not_run") for title in ("Typo", "Broken off", "Never begun")]
    assert verdicts == [("Whole", "passed"), *not_run]


def test_the_conformance_sheet_passes_on_its_own_market(window, menu, shown, until):
    menu("Run the conformance sheet…")
    dialog = shown(OrderPreview)
    assert {line.status for line in dialog.lines} == {"ready"}
    dialog.send.click()
    until(dialog.report.isVisible, 120)
    assert {line.status for line in dialog.lines} == {"passed"}


def test_the_audit_trail_of_this_desk(window, menu, until, tmp_path):
    window.seat.send(order("BRAVO", "s", "sell", 1, 65010))
    window.seat.send(order("ALPHA", "b", "buy", 1, 65000))
    menu("Export this desk's audit trail…", tmp_path / "trail.csv")
    until(lambda: "trail of ALPHA" in window.notice.text())
    with (tmp_path / "trail.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["id"] for row in csv.DictReader(file)] == ["b", "b"]


def test_the_chains_export_says_which_bid_is_the_calls(window, until, tmp_path):
    table, done = window.show_panel("chain").table, []
    table.exported.connect(done.append)
    table.export(tmp_path / "chain.csv")
    until(lambda: done)
    headings = (tmp_path / "chain.csv").read_text("utf-8-sig").splitlines()[0].split(",")
    assert headings[4:9] == ["Call Bid", "Call Ask", "Strike", "Put Bid", "Put Ask"]


def test_the_ticket_takes_what_an_input_method_types(window):
    ticket = window.show_panel("ticket")
    type_into(ticket.symbol, "ｊｇｂｌｆー２０２７０３・２０２７０６")
    type_into(ticket.price, "ー０。０２")
    QTest.keyClick(ticket.qty, Qt.Key.Key_Return)
    sent = window.seat.blotter.orders[0].order
    assert (sent.symbol, str(sent.price)) == ("JGBLF-202703/202706", "-0.02")


def test_a_case_fails_without_the_row_that_was_to_set_it_up(window, menu, shown, until, tmp_path):
    text = f"case,symbol,side,qty,price,expect\nA,{NK},sell,x,65010,\n,{NK},buy,1,65000,resting"
    menu("Run a test sheet…", saved(tmp_path / "t.csv", text))
    (dialog := shown(OrderPreview)).send.click()
    until(dialog.report.isVisible)
    assert dialog.remark.text() == "Line 3: Case: A"
    dialog.cancel.click()
    assert Evidence.recorded(window.host.recording.store, "").tally.cases[-1].result == "not_run"
    menu("Record the session as a test…", tmp_path / "t.yaml")
    assert "Checks that failed in this session: 1." in shown(QMessageBox).text()


def test_a_row_that_would_pass_by_a_slip_has_a_warning(window, menu, shown, tmp_path):
    text = (
        f"symbol,side,qty,price,expect\n{NK},B,1,65003,rejected\nNK225F-202609,B,1,65003,rejected"
    )
    menu("Run a test sheet…", saved(tmp_path / "t.csv", text))
    dialog = shown(OrderPreview)
    assert cells(dialog.table, "Status") == ["Ready", "Warning"]
    assert dialog.remark.text().startswith("Line 3: Would be rejected: ")
