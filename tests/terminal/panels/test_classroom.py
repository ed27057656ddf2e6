"""An instructor's window and a seat's, in one process, over a real socket."""

import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtNetwork import QHostAddress, QNetworkInterface
from PySide6.QtWidgets import QMessageBox

from engine.classroom import wire
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import Approach, NewOrder
from engine.training.reading import DEMOS
from terminal.panels.back_office import BackOffice
from terminal.panels.classroom import dialogs, sheets
from terminal.panels.classroom.hosting import EVERYWHERE, addresses_for
from terminal.panels.classroom.strip import add_strips, strip_of
from terminal.panels.testing.own_rules import OwnRulesBadge
from terminal.workspace import Role
from tests.kit import NK, order
from tests.terminal.hands import cells, click, click_named, click_row

ROOT = Path(__file__).parents[3]


@pytest.fixture
def classroom(window):
    add_strips(window.terminal)
    hosting = window.terminal.features.classes.membership.hosting
    hosting.open(listening(LOOPBACK, 0))
    return hosting.classroom


@pytest.fixture
def sit(launch, until, window, classroom):
    """`sit(name)` joins from a terminal of its own, and gives the seat's window."""

    def join(name, code=classroom.code, desk_name="", **options):
        first = launch(**options)
        terminal, dialog = (
            first.terminal,
            dialogs.ask_to_join(first, first.terminal.features.classes.membership),
        )
        address = window.terminal.features.classes.membership.hosting.addresses[0]
        for field, text in ((dialog.address, address), (dialog.code, code), (dialog.name, name)):
            field.setText(str(text))
        dialog.desk.setText(desk_name)
        click(dialog.go)
        until(lambda: terminal.windows[0] is not first, 60)
        return terminal.windows[0]

    return join


def settle(until, seat):
    visit = seat.terminal.features.classes.membership.joining.visit
    until(lambda: not visit.looks.is_waiting, 60)


def actions(window):
    return {action.text() for action in window.findChildren(QAction)}


def test_a_seat_trades_opens_every_panel_and_has_nothing_of_the_hosts(window, sit, until):
    seat = sit("Aoi")
    assert (seat.role, seat.seat.desk) == (Role.TRAINEE, "BRAVO")
    hosts = {"Open…", "Next phase", "Supervisor's console", "Drills…", "Switch to the next desk"}
    assert hosts <= actions(window)
    assert not hosts & actions(seat)
    assert not seat.findChild(OwnRulesBadge).isVisible()
    seat.grab()  # before any answer has come
    window.seat.send(order("ALPHA", "B1", "sell", 1, 65000))
    window.seat.send(Approach("CHARLIE", "BRAVO", "give_up", NK))
    ticket = seat.docks.all["ticket"].panel
    ticket.begin("buy")
    ticket.send()
    until(lambda: seat.seat.blotter.fills and seat.seat.blotter.give_ups)
    assert seat.seat.blotter.rows["B1"].status == "filled"
    for name in seat.docks.all:
        seat.show_panel(name).grab()
        settle(until, seat)
    until(lambda: cells(seat.show_panel("positions").table, "Contract") == [(NK,)])
    office = BackOffice(seat, seat.seat)
    for page in range(office.list.count()):
        office.open(page).grab()
        settle(until, seat)
    office.close()
    seat.terminal.change_language("en")
    assert seat.terminal.windows[0].seat.blotter.fills


def test_the_instructor_tells_looks_cuts_and_removes(window, classroom, sit, until):
    seat, board = sit("<b>Aoi"), strip_of(window).show_board()
    strip, terminal = strip_of(seat), seat.terminal
    seat.seat.send(NewOrder("BRAVO", "b", NK, "buy", 1, Decimal(65001)))
    until(
        lambda: cells(board.table, "Trainee", "Seat", "Refusals") == [("<b>Aoi", "Connected", "1")]
    )
    click_row(board.table, 0)
    click_named(board, "Cut or restore the line")
    until(lambda: cells(board.table, "Seat") == [("Line cut",)])
    classroom.instruct(wire.Tell(seats=[1], text="<i>Stop"))
    until(strip.letter.isVisible)
    assert strip.message.text() == "Instructor: <i>Stop"
    assert strip.message.textFormat() == Qt.TextFormat.PlainText
    click_named(board, "Look at the desk")
    assert window.seat.blotter.orders[0].status == "rejected"
    board.open()
    click_named(board, "Remove…")
    click_named(board.findChild(QMessageBox), "Remove")
    until(strip.alarm.isVisible)
    assert "removed" in strip.text.text()
    click(strip.leave)
    assert terminal.windows[0].role == Role.OWNER


def test_an_instructor_elsewhere_has_the_clock_the_console_and_every_desk(
    window, classroom, sit, until
):
    window.host.connect("DELTA").send(order("DELTA", "d", "buy", 1, 65000))
    other = sit("Second", classroom.supervisor_code)
    assert other.role == Role.INSTRUCTOR
    for page in range(other.console.list.count()):
        other.console.open(page).grab()
        settle(until, other)
    other.console.close()
    other.session_bar.change_speed(1)
    other.seat.sit_at("DELTA")
    until(lambda: window.host.speed == 2 and "d" in other.seat.blotter.rows)
    assert strip_of(other).show_board().isVisible()


def test_lessons_for_everyone_are_followed_and_exported(window, classroom, sit, until, tmp_path):
    terminal, board = sit("=Aoi").terminal, strip_of(window).show_board()
    trainer = terminal.features.trainer
    until(board.lesson.count)
    click_named(board, "Set for everyone")
    until(lambda: cells(board.table, "Lesson") == [("0 / 3",)], 60)
    assert trainer.attempt.drill.seed == classroom.roster.lesson.seed
    while not trainer.result:
        trainer.show_answer() if trainer.attempt.status == "working" else trainer.go_on()
    until(lambda: cells(board.table, "Lesson") == [("Not passed 0%",)])
    sheets.export(tmp_path / "class.xlsx", classroom.board)
    name, _, title, _, score, *_ = load_workbook(tmp_path / "class.xlsx")["Results"][2]
    assert (name.data_type, title.value, score.value) == ("s", "Your first order", 0)
    classroom.instruct(wire.SetLesson(name="shifts/1-quiet-morning", seed=3))
    runner = terminal.features.shifts
    until(lambda: runner.sitting, 60)
    until(lambda: cells(board.table, "Lesson") == [(f"0 / {runner.sitting.progress[1]}",)])
    click_named(board, "Call everyone back")
    click_named(board.findChild(QMessageBox), "End the lesson")
    until(lambda: terminal.windows[0].role == Role.TRAINEE, 60)


def test_hosting_asks_for_the_network_only_when_told_to(window, until, monkeypatch):
    asked = []

    def on_loopback(address, port):
        asked.append(address)
        return listening(LOOPBACK, port)

    monkeypatch.setattr(dialogs, "listening", on_loopback)
    dialog = dialogs.ask_to_host(window, window.terminal.features.classes.membership)
    with listening(LOOPBACK, 0) as taken:
        dialog.port.setValue(taken.getsockname()[1])
        click(dialog.go)
    assert "is in use" in dialog.problem.text()
    assert len(window.seat.rules.desks) == 4
    dialog.port.setValue(0)
    dialog.seats.setValue(40)
    dialog.network.setChecked(True)
    click(dialog.go)
    assert asked == [LOOPBACK, EVERYWHERE]
    assert len(window.seat.rules.desks) == 41
    assert not window.findChild(OwnRulesBadge).isVisible()
    until(lambda: window.terminal.features.classes.membership.hosting.classroom._server)


def test_the_address_to_show_is_one_of_this_computers_own(monkeypatch):
    own = [QHostAddress(text) for text in ("127.0.0.1", "::1", "192.0.2.7")]
    monkeypatch.setattr(QNetworkInterface, "allAddresses", lambda: own)
    assert list(map(str, addresses_for(EVERYWHERE, 7470))) == ["192.0.2.7:7470"]
    assert addresses_for(LOOPBACK, 7470) == [(LOOPBACK, 7470)]


def test_alone_the_terminal_imports_nothing_of_the_class():
    code = "import sys, terminal.shell.app; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    found = [name for name in modules if "classroom" in name or "websockets" in name]
    assert found == ["terminal.panels.classroom"]


def test_team_mates_who_send_at_the_same_moment_are_both_accepted(window, sit, until):
    team = [sit("One", desk_name="BRAVO").seat, sit("Two", desk_name="BRAVO").seat]
    for seat in team * 2:  # before either has heard of the other's
        seat.send(seat.named(NewOrder("BRAVO", "", NK, "buy", 1, Decimal(64000))))
    until(lambda: all(len(seat.blotter.orders) == 4 for seat in team))
    orders = {row.order.id: row.remaining for row in team[0].blotter.orders}
    assert orders == {"B1": 1, "B2": 1, "B1-2": 1, "B2-2": 1}


def test_a_seats_chart_offers_no_replay(window, sit):
    charts = [one.show_panel("chart") for one in (window, sit("One"))]
    for chart in charts:
        chart.load_plot()
    assert ["replay" in chart.readout.text() for chart in charts] == [True, False]


def test_a_demo_asks_before_it_takes_the_market_from_a_class(window, sit):
    sit("One")
    market = window.host.simulation
    window.open_file(DEMOS / "1-opening-auction.yaml")
    assert window.host.simulation is market
    click_named(window.findChild(QMessageBox), "End it and go on")
    assert window.terminal.features.trainer.showing
