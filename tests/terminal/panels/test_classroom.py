"""An instructor's window and a seat's, in one process, over a real socket."""

import subprocess
import sys
from decimal import Decimal
from functools import partial
from pathlib import Path

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtNetwork import QHostAddress, QNetworkInterface
from PySide6.QtWidgets import QMessageBox

from engine.classroom.plan import read_plan
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import Approach, NewOrder, Transfer
from engine.training.reading import DEMOS, DRILLS
from terminal.look.home import data_folder
from terminal.panels.back_office import BackOffice
from terminal.panels.back_office.offers import Offers
from terminal.panels.classroom import dialogs
from terminal.panels.classroom.export import export_all, export_own
from terminal.panels.classroom.hosting import EVERYWHERE, addresses_for
from terminal.panels.classroom.plan_page import print_plan
from terminal.panels.classroom.strip import strip_of
from terminal.panels.testing.own_rules import OwnRulesBadge
from terminal.workspace import Role
from tests.classroom import SHORT
from tests.kit import NK, order
from tests.terminal.hands import cells, click, click_named, click_row

ROOT = Path(__file__).parents[3]


@pytest.fixture
def classroom(window):
    hosting = window.terminal.features.classes.membership.hosting
    hosting.open(listening(LOOPBACK, 0))
    return hosting.classroom


def take_seat(launch, until, hosting, name, code="", desk=""):
    """Joins from a terminal of its own, and gives the seat's window."""
    first = launch()
    terminal = first.terminal
    dialog = dialogs.ask_to_join(first, terminal.features.classes.membership)
    typed = hosting.addresses[0], code or hosting.classroom.code, name, desk
    for field, text in zip(
        (dialog.address, dialog.code, dialog.name, dialog.desk), typed, strict=True
    ):
        field.setText(str(text))
    click(dialog.go)
    until(lambda: terminal.windows[0] is not first, 60)
    return terminal.windows[0]


@pytest.fixture
def sit(launch, until, window, classroom):
    return partial(take_seat, launch, until, window.terminal.features.classes.membership.hosting)


def settle(until, seat):
    client = seat.terminal.features.classes.membership.joining.client
    until(lambda: not client.looks.is_waiting, 60)


def actions(window):
    return {action.text() for action in window.findChildren(QAction) if action.isVisible()}


def test_a_seat_trades_opens_every_panel_and_has_nothing_of_the_hosts(window, sit, until):
    seat = sit("Aoi")
    assert (seat.role, seat.seat.desk) == (Role.TRAINEE, "BRAVO")
    hosts = {"Open…", "Next phase", "Supervisor's console", "Course…", "Switch to the next desk"}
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
    window.seat.send(Transfer("ALPHA", "t", NK, "BRAVO", agreed=False))
    offers = office.open(
        office.list.row(*office.list.findItems("Transfers", Qt.MatchFlag.MatchExactly))
    ).findChild(Offers)
    until(lambda: cells(offers.table, "From", "Lots") == [("ALPHA", "1")])
    offers.table.select("t")
    click_named(offers, "Refuse")
    until(lambda: not cells(offers.table, "From"))
    office.close()
    seat.terminal.change_language("en")
    assert seat.terminal.windows[0].seat.blotter.fills


def test_the_instructor_tells_looks_cuts_and_removes(window, classroom, sit, until, tmp_path):
    seat, board = sit("<b>Aoi"), strip_of(window).show_board()
    strip, terminal, table = strip_of(seat), seat.terminal, board.seats.table
    seat.seat.send(NewOrder("BRAVO", "b", NK, "buy", 1, Decimal(65001)))
    until(lambda: cells(table, "Trainee", "Seat", "Refusals") == [("<b>Aoi", "Connected", "1")])
    until(lambda: window.seat.desk_label("BRAVO") == "BRAVO <b>Aoi")
    click_row(table, 0)
    for text, state in (("Stop or release", "Stopped"), ("Cut or restore the line", "Line cut")):
        click_named(board, text)
        until(lambda state=state: cells(table, "Seat") == [(state,)])
    place = seat.ladders.geometry()
    board.messages.refresh()
    board.messages.text.setText("<i>Stop")
    board.messages.send()
    until(strip.letter.isVisible)
    assert strip.letter.text.text() == "Instructor: <i>Stop"
    assert strip.letter.text.textFormat() == Qt.TextFormat.PlainText
    assert seat.ladders.geometry() == place
    page = strip.show_messages()
    page.text.setText("=Sorry")
    page.send()
    until(lambda: strip_of(window).mail.text() == "Class messages (1)")
    until(lambda: len(strip.joining.client.messages) == 2)
    export_own(tmp_path / "own.xlsx", strip.joining.client)
    book = load_workbook(tmp_path / "own.xlsx")
    assert book["Messages"]["D3"].value == "=Sorry" and "rejected" in book["Dealing"]["B2"].value
    click_named(board, "Look at the desk")
    assert window.seat.blotter.orders[0].status == "rejected"
    board.open()
    click_named(board, "Remove…")
    click_named(board.findChild(QMessageBox), "Remove")
    until(strip.alarm.isVisible)
    assert "removed" in strip.text.text() and classroom.roster.terms.locked
    click(strip.leave)
    click_named(seat.findChild(QMessageBox), "Leave the class")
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


def set_lesson(board, until, path):
    table = board.lessons.table
    board.open(board.lessons)
    until(lambda: path in [row.path for row in table.rows.rows()], 60)
    table.select(path)
    click_named(board, "Set for everyone")
    board.pages.setCurrentWidget(board.seats)


def test_the_instructors_own_drill_is_followed_and_debriefed(window, classroom, sit, until):
    terminal, board = sit("=Aoi").terminal, strip_of(window).show_board()
    (folder := data_folder() / "drills").mkdir()
    (folder / "broken.yaml").write_text("tasks: [{price: 65,100}]")
    own = (DRILLS / "01-first-order.yaml").read_text("utf-8").replace("Your first", "My")
    (folder / "own.yaml").write_text(own, "utf-8")
    set_lesson(board, until, folder / "own.yaml")
    assert "broken.yaml:1: price" in cells(board.lessons.table, "Why it cannot be set")[0][0]
    trainer, table = terminal.features.trainer, board.seats.table
    until(lambda: cells(table, "Lesson") == [("0 / 3",)], 60)
    assert trainer.attempt.drill.seed == classroom.board.lesson.seed
    while not trainer.result:
        trainer.show_answer() if trainer.attempt.status == "working" else trainer.go_on()
    until(lambda: cells(table, "Lesson") == [("Not passed 0%",)])
    trainer.start_again()
    until(lambda: cells(table, "Lesson") == [("0 / 3, try 2",)], 60)
    export_all(folder / "class.xlsx", classroom)
    name, _, title, _, score, *_ = load_workbook(folder / "class.xlsx")["Results"][2]
    assert (name.data_type, title.value, score.value) == ("s", "My order", 0)
    assert cells(table, "Seat", "Open orders") == [("In a lesson", "")]
    assert not terminal.windows[0].seat.people
    click_row(table, 0)
    click_named(board.seats, "Look at the desk")
    assert board.debrief.attempts.selection() == [classroom.results[1]]
    assert cells(board.debrief.tasks, "Failed by", "Trainees") == [("1", "=Aoi")] * 3
    assert cells(board.debrief.show_leaderboard().table, "No.", "Trainee") == [("1", "=Aoi")]
    board.open(board.lessons)
    click(board.lessons.recall)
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
    until(lambda: window.terminal.features.classes.membership.hosting.classroom._door.is_open)
    for _ in ("the class's first market", "a later one"):
        firms, desks = window.host.simulation.market.firms, window.seat.rules.desks
        limits = [(firms[desk].max_order_qty, firms[desk].max_position) for desk in desks]
        assert not any(limits[0]) and limits[1:] == [(500, 1000)] * 40
        window.terminal.new_market()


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
    team = [sit("One", desk="BRAVO").seat, sit("Two", desk="BRAVO").seat]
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


def test_a_demo_goes_to_every_seat_and_gives_the_market_back(launch, until):
    window = launch()
    hosting = window.terminal.features.classes.membership.hosting
    hosting.new_market(6)
    hosting.open(listening(LOOPBACK, 0))
    seat = take_seat(launch, until, hosting, "Aoi", desk="GOLF")
    terminal, (line,) = seat.terminal, hosting.classroom.lines.values()
    seat.seat.send(order("GOLF", "g", "buy", 1, 64000))
    until(lambda: seat.seat.blotter.orders)
    window.open_file(DEMOS / "2-dynamic-circuit-breaker.yaml")
    click_named(window.findChild(QMessageBox), "End it and go on")
    until(lambda: terminal.features.trainer.showing, 60)
    for _ in range(2):
        hosting.trainer.go_on()
    until(lambda: terminal.features.trainer.showing.place == 1)
    hosting.trainer.leave()
    until(lambda: terminal.windows[0].role == Role.TRAINEE, 60)
    assert terminal.windows[0].seat.blotter.rows["g"].status == "open"
    assert "g" in window.host.simulation.market.orders
    assert list(hosting.classroom.lines.values()) == [line]


def test_a_shift_from_the_plan_reaches_a_seats_chat_and_the_debrief(window, sit, until, tmp_path):
    seat, board, plan = sit("Aoi"), strip_of(window).show_board(), read_plan()
    bound = {key.toString() for action in seat.findChildren(QAction) for key in action.shortcuts()}
    assert plan.keys.keys() <= bound
    assert all(part.lesson.exists() for part in plan.parts if part.lesson)
    print_plan(tmp_path / "plan.pdf", plan)
    board.lessons.set_file(SHORT)
    feed = seat.terminal.features.classes.membership.joining.feed
    until(lambda: feed.status == "briefing" and board.pause.text() == "Start the clock", 60)
    assert seat.docks.all["shift"].isVisible()
    click(board.pause)
    window.host.set_clock(speed=600)
    board.open(board.debrief)
    until(lambda: feed.status == "finished" and cells(board.debrief.attempts, "Result"), 60)
    until(lambda: "Not passed" in cells(board.debrief.attempts, "Result")[0][0])
    click_row(board.debrief.attempts, 0)
    click_row(board.debrief.faults, 0)
    until(board.debrief.replay.isEnabled)
    click(board.debrief.replay)
    until(lambda: not seat.bridge.live and window.seat.desk == "BRAVO")
