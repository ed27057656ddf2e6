"""Critical errors, Show me, skills and certificates in the real window."""

from dataclasses import replace
from itertools import product

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from engine.basics.errors import InputError
from engine.training.reading import DRILLS
from terminal.common.forms import CommandForm
from terminal.look.words import use_language
from terminal.panels.back_office import office_of
from terminal.panels.training import certificate
from terminal.panels.training.drill_page import task_page
from terminal.panels.training.guide import Guide
from terminal.panels.training.office_forms import PAGES
from terminal.panels.training.reports import export
from tests.kit import NK
from tests.terminal.hands import cells, click, type_into


@pytest.fixture
def trainer(window):
    return window.terminal.features.trainer


@pytest.fixture
def begin(window, trainer):
    def begin(number):
        window.open_file(next(DRILLS.glob(f"{number}-*")))
        trainer.go_on()
        return window.docks.all["drill"].panel

    return begin


def model(trainer):
    return trainer.attempt.task.answer[0].command


def do_right(window, trainer):
    if question := trainer.attempt.task.question:
        trainer.answer(question.answer)
    else:
        window.seat.send(model(trainer))
    assert trainer.attempt.status == "right"
    trainer.go_on()


def test_the_exam_is_failed_at_its_pass_mark_by_orders_that_reached_the_market(
    window, trainer, begin
):
    panel = begin("27")
    asked = model(trainer)
    window.seat.send(asked._replace(symbol=NK, qty=asked.qty * 10))
    said = panel.page.toPlainText()
    assert "Critical error. Wrong month" in said and "Critical error. Ten times too many" in said
    assert f"At stake: ¥{asked.qty * 10 * asked.price * 1000:,}." in said
    trainer.go_on()
    window.seat.send(model(trainer)._replace(side="sell"))
    trainer.go_on()
    while not trainer.result:
        do_right(window, trainer)
    debrief, first = panel.page.toPlainText(), trainer.attempt.drill.tasks[0].say.en
    assert debrief.startswith("Not passed. 75%") and first in debrief
    assert f"Send an order to {asked.side} {asked.qty} lots of NK225F-202706" in debrief
    assert not panel.certificate.isVisible()
    click(panel.main)  # The seed is fixed, and the figures are fresh all the same.
    assert trainer.attempt.drill.tasks[0].say.en != first
    assert "this run must be clean" in panel.page.toPlainText()


@pytest.mark.parametrize("number", ["06", "19", "28", "33", "36"])
def test_show_me_fills_in_what_it_then_sends(window, trainer, begin, number):
    panel, shown = begin(number), 0
    while not trainer.result:
        if panel.show_answer.isVisible():
            click(panel.show_answer)
            continue
        if (cue := trainer.cue) and cue.target == "send":
            wanted = trainer.attempt.next_shown
            button = window.findChild(Guide).demonstration.control
            filled = button.parentWidget().command(wanted.id)
            assert button.isVisible()
            if getattr(filled, "total", None):  # None of it has filled.
                filled = filled._replace(qty=filled.total, total=None)
            assert filled == wanted or filled == wanted._replace(tif="GFD")
            shown += 1
        click(panel.main)
    assert shown and trainer.result.score == 0


@pytest.mark.parametrize(("number", "before"), [("24", 0), ("25", 1), ("26", 0)])
def test_show_me_works_the_back_offices_form(window, trainer, begin, until, number, before):
    panel = begin(number)
    for _ in range(before):
        do_right(window, trainer)
    office, guide = office_of(window), window.findChild(Guide)
    click(panel.show_answer)
    form, wanted, sent = guide.demonstration.control, trainer.attempt.next_shown, []
    form.set("customer", "C-999")  # as a wrong try leaves it
    trainer.changed.emit()
    (key,) = [action for action in office.actions() if action.shortcut() == "F12"]
    while not trainer.at_last_cue:
        assert trainer.cue.text in office.note.text()
        assert guide.demonstration.control.isVisible()
        key.trigger()
    form.submit = sent.append
    click(guide.demonstration.control)
    assert sent == [wanted._replace(id=sent[0].id) if "id" in wanted._fields else wanted]
    key.trigger()
    assert trainer.attempt.status == "shown" and office.isVisible()
    key.trigger()
    assert trainer.attempt.task.question and not office.isVisible()


def test_show_me_knows_the_page_of_every_form_that_sends_a_command(window):
    office, found = office_of(window), {}
    for row in range(office.list.count()):
        for form in office.open(row).findChildren(CommandForm):
            if "by" in form.kind._fields:
                found[form.kind] = office.list.item(row).text()
    assert found == PAGES


def on_screen(window):
    """Every label, in sight or behind a tab, and the figures that the ladder paints."""
    seat = window.seat
    for name in ("why", "sheet", "ticket"):
        window.show_panel(name).refresh()
    window.session_bar.refresh()
    texts = [label.text() for label in window.findChildren(QLabel)]
    texts += [seat.contract.show(price) for price in (seat.contract.lower, seat.contract.upper)]
    positions = window.show_panel("positions")
    positions.refresh()
    rows = positions.table.model()
    places = product(range(rows.rowCount()), range(rows.columnCount()))
    return " ".join([*texts, *(str(rows.index(*place).data()) for place in places)])


@pytest.mark.parametrize(
    ("number", "before"), [("13", 0), ("14", 0), ("15", 0), ("17", 1), ("23", 1), ("29", 0)]
)
def test_the_screen_does_not_hold_an_answer_that_is_to_be_worked_out(
    window, trainer, begin, number, before
):
    panel = begin(number)
    for _ in range(before):
        asked = model(trainer)
        window.show_panel("ticket").qty.setText(str(asked.qty))
        do_right(window, trainer)
    answer = trainer.attempt.task.question.answer
    written = f"{int(answer):,}" if answer.isdigit() else answer
    type_into(panel.entry, "no idea")
    QTest.keyClick(panel.entry, Qt.Key.Key_Return)
    assert window.notice.text().strip().startswith("Type a number")
    assert written not in on_screen(window)
    trainer.answer(answer)
    assert before or written in on_screen(window)  # What was foretold has come about.


def test_a_desk_control_is_cited_as_one_in_both_languages(window, trainer, begin, tmp_path):
    begin("28")
    window.seat.send(model(trainer)._replace(max_position=99))
    result = trainer.attempt.outcome()
    try:
        for language, name in (("en", "Desk control"), ("ja", "社内管理")):
            use_language(language)
            export(path := tmp_path / "r.csv", [result])
            assert f",{name}," in path.read_text("utf-8-sig")
            assert f"[{name}]" in task_page(trainer.attempt)
    finally:
        use_language("en")


def test_the_trainee_may_press_the_button_that_show_me_points_at(window, trainer, begin, until):
    panel = begin("01")
    click(panel.show_answer)
    while not trainer.at_last_cue:
        click(panel.main)
    assert window.findChild(Guide).demonstration.spot == ("buy", model(trainer).price)
    click(window.docks.all["ticket"].panel.send_button)
    until(lambda: trainer.attempt.status == "shown")
    assert [row.order.id for row in window.seat.blotter.orders] == ["N9001"]


def test_why_waits_for_the_answer_and_the_briefing_stays_within_reach(window, trainer, begin):
    panel, why = begin("13"), window.docks.all["why"].panel
    assert why.veil.isVisible() and not why.text.isVisible()
    click(panel.briefing)
    assert "The dynamic circuit breaker" in panel.page.toPlainText()
    type_into(panel.entry, "14")
    QTest.keyClick(panel.entry, Qt.Key.Key_Return)
    said = panel.page.toPlainText()
    assert "You answered 14, and the answer is" in said and "× 0.8% =" in said
    assert why.text.isVisible() and not panel.briefing.isChecked()


def test_pause_does_not_stop_a_deadline(window, begin, until):
    begin("11")
    window.session_bar.toggle_pause()
    until(lambda: not window.host.paused)
    assert "cannot be paused" in window.notice.text()


def test_results_are_claimed_and_the_weakest_skill_is_practised(window, trainer, begin):
    begin("09")
    trainer.answer("1")
    trainer.leave()
    guide = window.findChild(Guide)
    course = guide.show_course(0)
    assert not course.claim.isVisible()
    type_into(course.trainee.lineEdit(), "A")
    click(course.claim)
    assert not course.claim.isVisible()
    skills = guide.show_course(3)
    assert cells(skills.table, "Skill", "Standing") == [("Auctions", "Weak point")]
    click(skills.practise)
    assert trainer.attempt.drill.name.startswith("09-")


def test_a_pass_gives_a_record_and_nothing_else_does(window, trainer, begin, tmp_path):
    panel = begin("19")
    while not trainer.result:
        do_right(window, trainer)
    assert panel.certificate.isVisible()
    result = replace(trainer.result, trainee="<b>A")
    page = certificate._record_page(result)
    assert "&lt;b&gt;A" in page and "J-NET trading" in page and "not a qualification of" in page
    certificate.write_record(path := tmp_path / "c.pdf", result)
    assert path.read_bytes().startswith(b"%PDF") and path.read_bytes().rstrip().endswith(b"%%EOF")
    with pytest.raises(InputError, match="Only a pass"):
        certificate.write_record(path, replace(result, pass_mark=101))
