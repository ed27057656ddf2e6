"""Nothing that leaves the market ends a shift or an exam unasked."""

import pytest
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.training.reading import DRILLS
from terminal.panels.replay.rewind_bar import RewindBar
from terminal.panels.testing.market_form import MarketForm
from terminal.panels.testing.preview import OrderPreview
from terminal.panels.training.course_page import CoursePage
from tests.terminal.hands import click_named
from tests.terminal.panels.test_importing import ORDERS, SETTLEMENT_PRICES, menu, saved, shown  # noqa: F401
from tests.terminal.panels.test_shift import SHIFT

# ruff: noqa: F811


@pytest.fixture
def runner(window, tmp_path):
    made = window.terminal.features.shifts
    made.open(saved(tmp_path / "shift.yaml", SHIFT))
    made.begin()
    return made


def test_each_way_out_of_a_shift_asks_first(window, runner, menu, shown, tmp_path):
    def new_market():
        menu("New market…")
        shown(MarketForm).start.click()

    def from_the_course():
        menu("Course…")
        shown(CoursePage).start.click()

    def branch():
        window.terminal.features.rewind.toggle()
        shown(RewindBar).branch()

    scenario, rules = "start: 2026-12-21 09:00\nsteps: []", "[general]"
    ways = [
        lambda: menu("Run the conformance sheet…"),
        lambda: menu("New market with the built-in rules"),
        lambda: menu("New market with own rules…", saved(tmp_path / "own.toml", rules)),
        lambda: menu("Open…", saved(tmp_path / "test.yaml", scenario)),
        lambda: menu("Open…", DRILLS / "01-first-order.yaml"),
        lambda: menu("Open…", SETTLEMENT_PRICES),
        lambda: menu("Host a class…"),
        lambda: menu("Join a class…"),
        lambda: menu("Quit"),
        lambda: QApplication.sendEvent(window.windowHandle(), QCloseEvent()),  # the title bar's ×
        new_market,
        from_the_course,
        branch,
    ]
    sitting = runner.sitting
    for way in ways:
        way()
        question = shown(QMessageBox)
        assert "“Test” is under way" in question.text()
        question.defaultButton().click()
        assert runner.sitting is sitting and runner.on_duty and window.isVisible()


def test_an_exam_ends_once_that_is_agreed(window, menu, shown):
    trainer = window.terminal.features.trainer
    window.open_file(DRILLS / "27-exam.yaml")
    assert not window.terminal.exercise
    trainer.go_on()
    menu("Run the conformance sheet…")
    question = shown(QMessageBox)
    assert trainer.attempt.status == "working"
    click_named(question, "End it and go on")
    assert len(shown(OrderPreview).lines) > 100 and trainer.attempt is None


def test_an_order_sheet_leaves_a_shift_alone(window, runner, menu, shown, tmp_path):
    menu("Open…", saved(tmp_path / "orders.csv", ORDERS))
    shown(OrderPreview).reject()
    assert runner.on_duty and not window.findChildren(QMessageBox)
