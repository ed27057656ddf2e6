"""A shift in the real window. The tests turn the clock themselves, and wait for nothing."""

from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction

from engine.basics.errors import InputError
from engine.host import Host
from engine.training.reading import DRILLS
from engine.training.shifts.reading import SHIFTS
from engine.training.shifts.verifying import mark_again
from terminal.look.home import data_folder
from terminal.panels.shift.verbs import VERBS
from terminal.panels.training import certificate
from terminal.panels.training.guide import Guide
from tests.terminal.hands import click, click_named, click_row, pick, type_into

Key = Qt.Key
SHIFT = """
title: Test
start: 2026-12-21 10:00
ends: "10:05"
contract: NK225F-202703
reference: {NK225F-202703: 65000}
customers: {C-101: <b>Paper Crane Fund, C-202: Tanuki Trading}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [200], asks: [200]}
script:
  - {at: "10:00:05", from: C-101, omits: month, order: {side: buy, qty: 6, price: market}}
  - {at: "10:00:08", from: C-202, decline: off_tick, order: {side: sell, qty: 2, price: 65025}}
"""


class Trainee:
    def __init__(self, window, hand):
        self.window, self.hand = window, hand
        self.runner = window.terminal.features.shifts

    @property
    def panel(self):
        return self.window.docks.all["shift"].panel

    def wait(self, seconds):
        Host.tick(self.window.host, seconds, budget=600)
        self.window.host.publish(urgent=True)

    def keys(self, text):
        actions = self.window.findChildren(QAction)
        (action,) = [one for one in actions if one.shortcut().toString() == text]
        assert action.isEnabled()
        action.trigger()

    def reply(self, verb, words):
        self.keys(f"Alt+{[*VERBS].index(verb) + 1}")
        chat = self.panel.chat
        texts = [chat.choices.item(row).text() for row in range(chat.choices.count())]
        (place,) = [n for n, text in enumerate(texts) if words in text]
        self.hand.press(Key.Key_1 + place, on=chat)

    def trade(self, side, lots, customer=None):
        ticket = self.window.show_panel("ticket")
        ticket.begin(side)
        ticket.type.set_value("market")
        type_into(ticket.qty, str(lots))
        pick(ticket.account.kind, "customer" if customer else "own")
        if customer:
            type_into(ticket.account.reference, customer)
        self.hand.press(Key.Key_Return, on=ticket.qty)

    def serve(self, slip=False):
        click(self.panel.start)
        self.wait(10)
        self.keys("Alt+0")
        assert self.panel.chat.shown.customer == "C-101"
        assert "<b>Paper" in self.panel.chat.list.currentItem().text()
        self.reply("query", "Which month?")
        assert self.panel.chat.lines.toPlainText().endswith("March.")
        self.reply("read_back", "buy 6 March Nikkei large at market")
        if slip:
            self.trade("sell", 6, "C-101")
            self.wait(20)
            self.reply("tell", "in error: 6.")
            self.trade("buy", 6)
            self.keys("Alt+Down")
        self.trade("buy", 6, "C-101")
        self.reply("report", "Bought 6 at 65,010. All done")
        self.keys("Alt+0")
        self.reply("decline", "not on a tick")
        self.wait(300)


@pytest.fixture
def trainee(window, hand, monkeypatch):
    monkeypatch.setattr(window.host, "tick", lambda *_: None)
    return Trainee(window, hand)


@pytest.fixture
def begin(window, tmp_path):
    def begin(more=""):
        (path := tmp_path / "shift.yaml").write_text(SHIFT + more, encoding="utf-8")
        assert window.open_file(path)

    return begin


def test_a_whole_shift_with_an_error_its_recovery_and_the_replay(window, trainee, begin):
    begin("certifies: true")
    trainee.serve(slip=True)
    (result,) = trainee.runner.trainer.results.read().results
    assert all(task.done for task in result.tasks)
    assert (result.kind, result.score, result.passed) == ("shift", 92, True)
    debrief = trainee.panel.page.toPlainText()
    assert "Wrong side" in debrief
    assert "It cost ¥60,000." in debrief  # 6 lots sold at 65,000 and bought back at 65,010
    assert debrief.index("Notice the error in NK225F-202703") < debrief.index("C-202")
    assert "error closed" in trainee.runner.picture.conversations[0].lines[-1].text.en
    assert trainee.panel.certificate.isHidden()
    (again,) = mark_again(data_folder() / "sittings" / result.session)
    assert (again.fingerprint, again.score, again.lost) == (result.fingerprint, 92, 60_000)

    link = trainee.panel.page.document().find("10:00:10").charFormat().anchorHref()
    trainee.panel.page.anchorClicked.emit(QUrl(link))
    assert not window.host.live
    assert f"{window.seat.now:%H:%M:%S}" == "10:00:10"
    assert trainee.panel.page.toPlainText() == debrief


def test_a_shift_that_certifies_cannot_be_paused_and_counts_from_its_start(window, trainee, begin):
    begin("certifies: true")
    trainee.runner.begin()
    window.host.set_clock(paused=True)
    trainee.wait(0)
    assert not window.host.paused
    assert [result.passed for result in trainee.runner.trainer.own_results()] == [False]
    begin("certifies: true")
    click_named(window, "End it and go on")
    trainee.serve()
    assert trainee.runner.result.score == 100
    kept = trainee.runner.trainer.own_results()
    assert [(result.passed, result.shipped) for result in kept] == [(False, False), (True, False)]
    assert trainee.panel.certificate.isHidden()


def test_f12_starts_a_shift_and_then_rests(window, trainee, begin):
    window.open_file(next(DRILLS.glob("18-*")))
    window.terminal.features.trainer.go_on()  # The focus is in a panel that is about to go.
    begin()
    assert window.focusWidget() is trainee.panel.start
    trainee.keys("F12")
    assert trainee.runner.sitting.status == "working"
    assert not any(a.isEnabled() for a in window.findChildren(QAction) if a.shortcut() == "F12")


def test_a_message_is_counted_on_the_tab_and_its_key_shows_it_over_the_briefing(
    window, trainee, begin, until
):
    begin()
    trainee.runner.begin()
    click(trainee.panel.briefing)
    trainee.wait(10)
    dock = window.docks.all["shift"]
    assert dock.windowTitle() == "Chat ● 2"
    trainee.keys("Alt+0")
    assert trainee.panel.chat.isVisible()
    trainee.wait(0)
    assert dock.windowTitle() == "Chat ● 1"
    trainee.runner.finish()
    trainee.wait(0)
    assert dock.windowTitle() == "Chat"


def test_a_click_on_a_reply_as_the_shift_ends_does_not_leave_the_debrief(trainee, begin, until):
    begin()
    trainee.runner.begin()
    panel = trainee.panel
    until(lambda: panel.chat.y() > 0)
    replies = panel.chat.geometry()
    trainee.wait(300)
    panel.layout().activate()
    for one in (panel.leave, panel.again):
        assert one.isVisible() and one.geometry().center().y() < replies.top()


def test_the_debrief_gives_the_reply_that_was_needed(trainee, begin):
    begin()
    trainee.runner.begin()
    trainee.wait(10)
    trainee.keys("Alt+0")
    trainee.reply("read_back", "buy 6 March Nikkei large at market")
    trainee.wait(300)
    debrief = trainee.panel.page.toPlainText()
    assert "The reply to give: Which month?" in debrief
    assert "The reply to give: Sorry, that price is not on a tick." in debrief


def test_a_pause_runs_the_deadline_down(window, trainee, begin):
    begin()
    trainee.runner.begin()
    trainee.wait(5)
    window.host.set_clock(paused=True)
    trainee.wait(0)
    window.host.spend(91)
    assert trainee.runner.sitting.judge.duties.requests[0].late


def test_the_trainee_keeps_to_the_desk_and_leaving_hides_no_error(window, trainee, begin, until):
    begin()
    trainee.runner.begin()
    window.session_bar.next_phase()
    window.seat.sit_at("BRAVO")
    assert (f"{window.seat.now:%H:%M}", window.seat.desk) == ("10:00", "ALPHA")
    window.host.simulation.state.delays["ALPHA"] = timedelta(seconds=2)
    trainee.trade("buy", 1)
    assert "not answered yet" in window.notice.text()
    trainee.wait(2)
    window.terminal.new_market()
    until(lambda: not trainee.runner.sitting)
    (result,) = trainee.runner.trainer.results.read().results
    assert [mistake.code for mistake in result.critical] == [
        "error_not_told",
        "error_left_open",
        "left_early",
    ]
    assert window.docks.all["shift"].isHidden()
    assert not window.seat.desk_only


def test_why_comes_back_to_the_front_after_a_shift(window, trainee, begin, until):
    begin()
    until(lambda: window.docks.all["why"].visibleRegion().isEmpty())
    window.terminal.new_market()
    until(lambda: not window.docks.all["why"].visibleRegion().isEmpty())


def test_the_training_window_starts_a_shipped_shift(window, trainee):
    page = window.findChild(Guide).show_course(4)
    assert len(page.lessons) == 9
    click(page.start)
    assert trainee.runner.sitting.shift.scenario.path == SHIFTS / "1-quiet-morning.yaml"
    assert not page.isVisible()
    assert "Alt+0" in trainee.panel.page.toPlainText()


def test_the_debrief_has_the_whole_window_and_its_timeline_opens_the_replay(
    qtbot, window, trainee, begin
):
    begin()
    trainee.serve(slip=True)
    debrief = trainee.panel.debrief
    assert debrief.isVisible() and debrief.width() == window.width()
    assert "Wrong side" in debrief.requests.toPlainText()
    for _ in range(8):
        qtbot.keyClick(window.focusWidget(), Key.Key_Tab)
        assert debrief.isAncestorOf(window.focusWidget())
    items = debrief.timeline.items
    second = next(item for item in items if item.number == 2)
    assert [item.words[:10] for item in items if not item.number] == ["Wrong side"]
    qtbot.mouseClick(debrief.timeline, Qt.MouseButton.LeftButton, pos=second.box.center().toPoint())
    assert debrief.isHidden() and f"{window.seat.now:%H:%M:%S}" == "10:00:08"
    click(trainee.panel.show_debrief)
    qtbot.keyClick(window.focusWidget(), Key.Key_Escape)
    assert trainee.panel.debrief.isHidden()
    click(trainee.panel.show_debrief)
    trainee.keys("F2")
    assert trainee.panel.debrief.isHidden()
    click(trainee.panel.show_debrief)
    click_named(trainee.panel.debrief, "Try again")
    assert trainee.panel.debrief is None and trainee.runner.status == "briefing"


def test_the_course_starts_a_shift_on_its_day(window, trainee):
    course = window.findChild(Guide).show_course(0)
    assert course.next.text() == "Next, on day 1: Your first order"
    click_row(course.plan, 2)
    click_row(course.table, 6)
    click(course.start)
    assert trainee.runner.picture.title.en == "A quiet morning"


def test_replies_are_typed_at_the_top_level_and_a_slip_of_typing_is_not_sent(
    window, trainee, begin
):
    begin()
    runner = trainee.runner
    runner.sitting.transcript.shift = replace(runner.sitting.shift, pressure=3)
    runner.begin()
    trainee.wait(6)
    trainee.keys("Alt+0")
    trainee.reply("query", "Which month?")
    trainee.keys("Alt+1")
    chat = trainee.panel.chat
    for field, text in (("side", "買い"), ("qty", "6"), ("symbol", "ラージ"), ("price", "成行")):
        chat.form.edits[field].setText(text)
    trainee.hand.press(Key.Key_Return, on=chat.form.edits["price"])
    assert "product and the month" in window.notice.text()
    chat.form.edits["symbol"].setText("ラージ 3月")
    chat.form.edits["symbol"].returnPressed.emit()
    assert runner.sitting.judge.ledger.orders["#0"].read_back
    assert chat.form.isHidden()


def test_the_certificate_states_every_attempt(window, trainee, begin, tmp_path):
    begin()
    trainee.serve(slip=True)
    result, trainer = trainee.runner.result, trainee.runner.trainer
    top = replace(result, shipped=True, terms=result.terms._replace(pressure=3, drawn=True))
    for seed in (101, 102, 103, 104):
        assert not certificate.candidacy_of(trainer).is_earned
        trainer.results.add(
            replace(top, seed=seed, attempt="", pass_mark=100 if seed == 101 else 80)
        )
    standing = certificate.candidacy_of(trainer)
    page = certificate.certificate_page("<b>A", standing)
    for words in ("&lt;b&gt;A", "Every attempt: 4", "Not passed.", "60,000", "Wrong side",
                  "not on a tick", result.fingerprint, "Invigilator", "cannot prove"):  # fmt: skip
        assert words in page
    certificate.write_certificate(path := tmp_path / "c.pdf", "A", standing)
    assert path.read_bytes().startswith(b"%PDF")
    with pytest.raises(InputError, match="2 of 3"):
        certificate.write_certificate(path, "A", standing._replace(run=standing.run[:2]))
