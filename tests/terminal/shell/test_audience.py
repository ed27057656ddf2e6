"""The stage, as an audience sees it."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit

from engine.messages.commands import Announce, TriggerScb
from engine.training.reading import DEMOS, DRILLS, lessons_in
from terminal.shell.audience.view import Audience
from tests.kit import NK, setup


@pytest.fixture
def window(launch):
    window = launch()
    window.host.start(setup())
    window.host.set_clock(paused=True)
    window.seat.choose(NK)
    window.showNormal()
    window.resize(1366, 748)
    window.presentation.toggle()
    return window


def scenes(window, demo):
    window.open_file(next(DEMOS.glob(f"{demo}-*")))
    trainer = window.terminal.features.trainer
    while not trainer.showing.at_end:
        trainer.go_on()
        yield window.presentation.stage


def texts(placard):
    return [[cell.text for cell in line] for line in placard.cells]


def test_no_scene_shows_a_control_a_reason_code_or_an_idle_why(window):
    shown = []
    for stage in scenes(window, 1):
        shown.append(stage.shown)
        visible = [
            child for child in stage.findChildren(object) if getattr(child, "isVisible", bool)()
        ]
        assert not [w for w in visible if isinstance(w, QAbstractButton | QComboBox | QLineEdit)]
        words = " ".join(w.text() for w in visible if isinstance(w, QLabel))
        assert "non_cancel" not in words and "Page Down" not in words
    assert shown == [["ladder"], *[["ladder", "why"]] * 4, ["ladder", "fills"]]


def test_the_diagram_follows_a_trade_from_the_ticket_to_its_take_up(window):
    told = [
        {place: box.state for place, box in stage.picture("flow").boxes.items()}
        for stage in scenes(window, 4)
    ]
    assert [boxes["exchange"] for boxes in told[1:5]] == [
        "Nothing entered yet", "Waiting for BRAVO", "No match: quantity", "Matched: 500 lots",
    ]  # fmt: skip
    assert [(boxes["first"], boxes["receiver"]) for boxes in told[5:]] == [
        ("Long 500", "Flat"), ("Flat", "Long 500"),
    ]  # fmt: skip


def test_a_spread_stands_between_its_months(window):
    stage = next(stage for stage in scenes(window, 6) if "spread" in stage.shown)
    symbols = [ladder.view.symbol for ladder in stage.picture("spread").all]
    assert symbols == [NK, f"{NK}/202706", "NK225F-202706"]


def test_the_expiry_ends_on_the_sellers_money_and_its_headline_waits_for_its_time(window):
    news = [stage.news.text() for stage in scenes(window, 7)]
    assert news[:3] == ["", "", "09:25   December's SQ is 65,412.37"]
    assert texts(window.presentation.stage.picture("expiry"))[-1] == [
        "Total ¥",
        "-1,323,700",
        "+950,000",
    ]


def test_a_scene_that_lasts_does_not_tell_its_end_first(window):
    playing = (s for s in scenes(window, 5) if s.showing.is_playing)
    stage = next(playing)
    assert "65,020" not in stage.narration.text()
    window.terminal.features.trainer.go_on()
    assert "65,020" in stage.narration.text()


def test_a_live_market_gets_why_for_a_halt_and_the_console_stays_off_the_picture(window, until):
    stage = window.presentation.stage
    assert stage.shown == ["ladder"]
    window.seat.send(Announce("<b>News</b>"))
    window.seat.send(TriggerScb("NK225", "down"))
    until(lambda: "why" in stage.shown and "<b>News</b>" in stage.news.text())
    window.console.open()
    why = stage.why
    until(
        lambda: (
            not QRect(why.mapToGlobal(QPoint()), why.size()).intersects(window.console.geometry())
        )
    )


def test_whatever_needs_a_covered_panel_takes_the_stage_away(window):
    window.seat.panel_asked.emit("ticket")
    assert window.presentation.stage is None and not window.presentation.action.isChecked()
    window.presentation.toggle()
    window.open_file(lessons_in(DRILLS)[0])
    assert not any(stage.isVisible() for stage in window.findChildren(Audience))
