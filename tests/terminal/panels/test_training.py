"""Drills, demos and the help in the real window."""

import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from engine.messages.commands import Wait
from engine.training.reading import DEMOS, DRILLS, lessons_in
from terminal.panels.back_office import BackOffice
from terminal.panels.replay.files import SessionFiles
from terminal.panels.training.guide import Guide
from terminal.panels.training.reports import export
from tests.kit import order
from tests.terminal.hands import click_row

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


def drill(number):
    return next(DRILLS.glob(f"{number}-*"))


@pytest.fixture
def trainer(window):
    return window.terminal.features.trainer


@pytest.fixture
def press(qtbot, window, until):
    def press(key, modifier=Qt.KeyboardModifier.NoModifier):
        window.activateWindow()
        until(window.isActiveWindow)
        qtbot.keyClick(window, key, modifier)

    return press


def type_in(qtbot, edit, text):
    edit.selectAll()
    qtbot.keyClicks(edit, str(text))


def test_a_shown_answer_is_named_in_the_result_and_the_drill_can_be_tried_again(
    qtbot, window, trainer, until
):
    window.open_file(drill("01"))
    panel = window.docks.all["drill"].panel
    qtbot.mouseClick(panel.main, LEFT)
    until(panel.retry.isVisible)
    place = panel.show_answer.pos()
    qtbot.mouseClick(panel.hand_in, LEFT)
    until(panel.retry.isHidden)
    assert panel.show_answer.pos() == place
    while not trainer.result:
        qtbot.mouseClick(panel.show_answer if panel.show_answer.isVisible() else panel.main, LEFT)
    assert panel.page.toPlainText().count("The model answer was shown") == 3
    qtbot.mouseClick(panel.again, LEFT)
    assert (trainer.attempt.status, trainer.result) == ("briefing", None)


def test_a_drill_by_mouse_and_keyboard(qtbot, window, trainer, press, until, tmp_path):
    press(Key.Key_F11)
    course = window.findChild(Guide).course.stack.currentWidget()
    type_in(qtbot, course.trainee.lineEdit(), "=A <b>")
    qtbot.mouseClick(course.start, LEFT)
    panel, ticket = window.docks.all["drill"].panel, window.docks.all["ticket"].panel
    assert panel.isVisible()
    assert "You are at the desk of ALPHA" in panel.page.toPlainText()
    qtbot.mouseClick(panel.main, LEFT)

    def send(qty, price):
        type_in(qtbot, ticket.qty, qty)
        type_in(qtbot, ticket.price, price)
        qtbot.keyClick(ticket.price, Key.Key_Return)
        if ticket.send_button.text().startswith("Yes"):  # The drill's size may be a large one.
            qtbot.keyClick(ticket.price, Key.Key_Return)
        return panel.page.toPlainText()

    first, _, last = (task.answer[0].command for task in trainer.attempt.drill.tasks)
    feedback = send(first.qty, first.price - 10)
    assert "Wrong price" in feedback
    assert "Rule: BR 25(1)" in feedback
    qtbot.mouseClick(panel.main, LEFT)
    assert window.seat.blotter.orders == []
    assert "Right." in send(first.qty, first.price)

    press(Key.Key_F12)
    qtbot.mouseClick(panel.hint, LEFT)
    assert "Hint: Click your own order" in panel.page.toPlainText()
    orders = window.show_panel("orders").table
    qtbot.mouseClick(
        orders.viewport(), LEFT, pos=orders.visualRect(orders.rows.index(0, 0)).center()
    )
    qtbot.keyClick(orders, Key.Key_Delete)
    press(Key.Key_F12)
    assert "Right." in send(last.qty, last.price)
    qtbot.mouseClick(panel.main, LEFT)
    assert "Passed. 86% in" in panel.page.toPlainText()  # 7, 9 and 10 of 30

    qtbot.mouseClick(panel.main, LEFT)
    until(course.isVisible)
    assert course.progress.text().startswith("1 of ")
    assert course.table.selection()[0].title.en == "Reading the ladder"
    type_in(qtbot, course.trainee.lineEdit(), "Another")
    assert course.progress.text().startswith("0 of ")

    results = trainer.results.read().results
    export(tmp_path / "r.csv", results)
    export(tmp_path / "r.html", results)
    rows = list(csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines()))
    assert [(row["Trainee"], row["Score"], row["Points"], row["Rule"]) for row in rows] == [
        ("'=A <b>", "86", "7", "BR 25(1) (Rule)"),
        ("'=A <b>", "86", "9", ""),
        ("'=A <b>", "86", "10", ""),
    ]
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "=A &lt;b&gt;" in page
    assert "Wrong price" in page


def test_a_name_is_typed_at_once_and_enter_starts_the_chosen_drill(qtbot, window, trainer, press):
    trainer.name_trainee("AB")
    window.open_file(drill("09"))
    trainer.go_on()
    trainer.answer("1")
    trainer.leave()
    trainer.name_trainee("")
    press(Key.Key_F11)
    course = window.findChild(Guide).course
    page = course.stack.currentWidget()
    assert course.focusWidget() is page.trainee
    click_row(page.table, 4)
    qtbot.keyClicks(page.trainee, "A")
    qtbot.keyClick(page.trainee, Key.Key_Return)
    assert (trainer.trainee, trainer.attempt.drill.name) == ("A", "05-market-orders")


def test_a_name_is_kept_as_typed_and_finds_its_results_however_it_is_spaced(window, trainer):
    typed = "\ufa19田\u3000見本"  # an old form of 神, and a full-width space
    trainer.name_trainee(typed)
    window.open_file(drill("09"))
    trainer.go_on()
    trainer.answer("1")
    trainer.leave()
    for name, count in (("神田 見本", 1), ("神田見本", 1), (typed, 1), ("神田", 0)):
        assert trainer.name_trainee(name) == name
        assert [result.trainee for result in trainer.own_results()] == [typed] * count


def test_questions_are_typed_or_chosen(qtbot, window, trainer):
    window.open_file(drill("13"))
    panel = window.docks.all["drill"].panel
    trainer.go_on()
    for typed, status in (("about", "working"), (trainer.attempt.task.question.answer, "right")):
        type_in(qtbot, panel.entry, typed)
        qtbot.keyClick(panel.entry, Key.Key_Return)
        assert trainer.attempt.status == status
    qtbot.keyClick(window.focusWidget(), Key.Key_Space)
    assert (trainer.attempt.place, window.focusWidget()) == (1, panel.page)
    qtbot.mouseClick(panel.show_answer, LEFT)
    assert "Model answer: Cancel the order to sell " in panel.page.toPlainText()
    trainer.go_on()
    trainer.go_on()
    qtbot.mouseClick(next(c for c in panel.choices if c.text() == "They stand"), LEFT)
    assert [result.points for result in trainer.attempt.results] == [10, 0, 10, 0]


def test_the_clock_runs_only_against_a_deadline(window, trainer, until):
    window.open_file(drill("11"))
    assert window.host.paused
    trainer.go_on()
    window.host.set_clock(speed=200)
    until(lambda: trainer.attempt.status == "wrong")
    assert "Too late" in window.docks.all["drill"].panel.page.toPlainText()
    assert window.host.paused
    trainer.go_on()
    assert (f"{window.host.simulation.market.now:%H:%M:%S}", window.host.speed) == ("08:43:00", 1)


def test_the_exams_time_runs_out_while_the_market_is_paused(window, trainer, until):
    window.open_file(drill("27"))
    trainer.go_on()
    panel = window.docks.all["drill"].panel
    assert not any(button.isVisible() for button in (panel.hint, panel.retry, panel.show_answer))
    trainer.attempt.seconds = 12 * 60 - 0.1
    until(lambda: trainer.result)
    assert "Not passed. 0% in 12:00" in panel.page.toPlainText()


def test_a_drill_outlives_a_change_of_language_but_not_a_new_market(launch, until):
    terminal = launch(file=drill("22")).terminal
    trainer = terminal.features.trainer
    trainer.go_on()
    terminal.change_language("en")
    [window] = terminal.windows
    until(window.docks.all["drill"].isVisible)
    assert window.seat.desk == "CHARLIE"
    window.seat.send(Wait(200))
    terminal.new_market()
    assert trainer.attempt is None
    assert window.docks.all["drill"].isHidden()
    [kept] = trainer.results.read().results
    assert [mistake.code for mistake in kept.tasks[0].mistakes] == ["too_late"]


def test_a_faulty_file_leaves_the_market_as_it_was(window, trainer, tmp_path):
    text = drill("01").read_text("utf-8").replace("book: NK225F-202703", "book: NK225F-202704")
    (path := tmp_path / "mine.yaml").write_text(text, "utf-8")
    before = window.host.simulation
    assert not window.open_file(path)
    assert "NK225F-202704 is not listed" in window.findChild(QMessageBox).text()
    assert (window.host.simulation, trainer.attempt) == (before, None)


@pytest.mark.parametrize("path", lessons_in(DEMOS), ids=lambda path: path.stem)
def test_one_key_plays_a_demo_and_lights_its_panels(window, trainer, press, path):
    window.open_file(path)
    bar = window.findChild(Guide).demo_bar
    for scene in trainer.showing.demo.scenes:
        press(Key.Key_PageDown)
        panels = {name: dock.widget() for name, dock in window.docks.all.items()}
        panels["ladder"] = window.ladders
        assert [name for name, panel in panels.items() if panel.property("lit")] == [scene.light]
        if trainer.showing.is_playing:
            trainer.go_on()  # as a second press would
        assert window.seat.desk == scene.desk
        assert bar.height() < window.height() // 8
    assert trainer.showing.stage.player.failures == []
    press(Key.Key_PageUp)
    assert not trainer.showing.at_end
    trainer.leave()
    assert not bar.isVisible()


def test_the_help_is_searched_as_one_types(qtbot, window, press):
    press(Key.Key_F1, Qt.KeyboardModifier.ShiftModifier)
    help = window.findChild(Guide).help
    qtbot.keyClicks(help.query, "take-up")
    assert "テイクアップ" in help.page.toPlainText()
    help.query.setText("17:45")
    assert "[Assumed: BR 43(1), 44(1)]" in help.page.toPlainText()
    qtbot.keyClicks(help.query, " zebra")
    assert help.page.toPlainText() == "Nothing has all of those words."
    qtbot.keyClick(help.query, Key.Key_Escape)
    assert not help.isVisible()


def test_the_back_office_repeats_the_task_and_the_verdict_that_it_covers(window, trainer):
    window.open_file(drill("25"))
    office = BackOffice(window, window.seat)
    trainer.go_on()
    assert "cancel the erroneous order" in office.note.text()
    trainer.hand_in()
    assert office.note.text().startswith("Not right.")
    trainer.leave()
    assert office.note.isHidden()


def test_retries_do_not_crowd_a_market_out_of_the_recent_files(window, trainer):
    window.seat.send(order("ALPHA", "mine", "buy", 1, 64000))
    window.open_file(drill("01"))
    trainer.go_on()
    for _ in range(9):
        window.seat.send(Wait(1))
        trainer.go_back()
    recent = window.findChild(SessionFiles).recent
    recent.aboutToShow.emit()
    assert sum(action.text().startswith("Recording of") for action in recent.actions()) == 1
