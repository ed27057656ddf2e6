from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QAction

from engine.messages.commands import Wait
from engine.training.reading import DEMOS
from terminal.panels.training.trainer import Trainer
from tests.kit import NK, setup


def choose(window, text):
    next(action for action in window.findChildren(QAction) if action.text() == text).trigger()


def shown(window):
    return {name for name, dock in window.docks.all.items() if not dock.isHidden()}


@pytest.fixture
def window(launch, qapp):
    window = launch()
    window.host.paused = True
    window.showNormal()
    window.resize(1920, 1080)
    window.docks.arrange()
    qapp.processEvents()
    return window


def test_the_presentation_has_no_ticket_and_puts_everything_back(window):
    window.docks.all["figures"].hide()
    before = shown(window)
    choose(window, "Presentation layout")
    assert shown(window) == {"chart", "why"} and window.settings.zoom == 150
    window.light_up("fills")
    assert shown(window) == {"chart", "why", "fills"}
    window.light_up("ladder")
    assert shown(window) == {"chart", "why"}
    window.remember()  # as on quitting
    assert shown(window) == before and window.settings.zoom == 100


def test_a_table_that_a_scene_is_about_takes_the_whole_width(window, until):
    choose(window, "Presentation layout")
    fills, why = window.docks.all["fills"], window.docks.all["why"]
    window.light_up("fills")
    until(lambda: fills.width() == window.width())
    window.light_up("why")
    until(lambda: why.geometry().bottom() == window.ladders.geometry().bottom())


def test_zoom_keeps_the_windows_size_and_the_auction_tables_type(window, until):
    window.settings.zoom = 170
    choose(window, "Zoom in")
    why = window.docks.all["why"]
    until(lambda: window.docks.all["market"] in window.tabifiedDockWidgets(why))
    until(lambda: why.width() >= 27 * window.font().pixelSize())
    assert (window.width(), window.height()) == (1920, 1080)
    choose(window, "Actual size")
    until(lambda: window.docks.all["market"] not in window.tabifiedDockWidgets(why))


def test_the_console_leaves_the_ladders_in_sight(window):
    window.console.open()
    ladders = QRect(window.ladders.mapToGlobal(QPoint()), window.ladders.size())
    assert not window.console.geometry().intersects(ladders)


def test_a_second_desk_stands_beside_the_first(window):
    second = window.terminal.open_window("BRAVO")
    assert window.x() < second.x()
    assert second.x() - window.x() == pytest.approx(window.screen().geometry().width() / 2, abs=10)


@pytest.mark.parametrize(("model", "seconds"), [(1, 0), (2, 10)])
def test_an_event_takes_the_chosen_time_if_the_crowd_can(window, model, seconds):
    window.host.start(setup(crowd_model=model))
    window.seat.choose(NK)
    choose(window, "10 seconds")
    choose(window, "DCB downward")
    for _ in range(seconds):
        assert window.seat.contract.phase == "regular"
        window.seat.supervising.send(Wait(Decimal(1)))
    assert window.seat.contract.phase == "halted"


def test_the_jnet_demo_fills_in_the_ticket_before_it_sends(window):
    window.open_file(DEMOS / "4-jnet-and-give-up.yaml")
    trainer = window.terminal.shared(Trainer)
    for _ in range(2):
        trainer.go_on()
    typed = window.docks.all["jnet_ticket"].panel.command("x")
    assert (typed.side, typed.qty, typed.price) == ("buy", 500, Decimal("65004.5"))
    assert (typed.counterparty, typed.customer) == ("BRAVO", "C-101")
    assert not window.seat.blotter.jnet


def test_a_scene_that_lasts_plays_by_itself(window, until):
    window.open_file(DEMOS / "5-closing-auction.yaml")
    trainer = window.terminal.shared(Trainer)
    trainer.showing.demo.scenes[2] = trainer.showing.demo.scenes[2]._replace(lasts=1)
    for _ in range(3):
        trainer.go_on()
    assert trainer.showing.is_playing
    until(lambda: not trainer.showing.is_playing)
    assert window.seat.contract.auction.qty == 97


def test_a_scene_explains_the_auction_of_its_own_contract(window, tmp_path):
    demo = tmp_path / "two-auctions.yaml"
    demo.write_text(
        f"""
title: Two auctions
briefing: The mini opens too.
start: 2026-12-21 08:44
contract: {NK}
reference: {{{NK}: 65000, NK225MF-202703: 65000}}
scenes:
  - light: why
    say: The large contract opens.
    steps:
      - {{book: {NK}, bid: 65000, bids: [3], ask: 65000, asks: [3]}}
      - {{book: NK225MF-202703, bid: 65000, bids: [7], ask: 65000, asks: [7]}}
      - {{do: clock, to: "08:45"}}
""",
        encoding="utf-8",
    )
    window.open_file(demo)
    window.terminal.shared(Trainer).go_on()
    explained = window.docks.all["why"].panel.pinned
    assert (explained.symbol, explained.itayose.qty) == (NK, 3)


def test_why_promises_no_night_session_to_an_option_that_has_had_its_last_day(window):
    window.open_file(DEMOS / "7-option-expiry.yaml")
    trainer, why = window.terminal.shared(Trainer), window.docks.all["why"].panel
    for _ in range(2):
        trainer.go_on()
    assert why.text.text() == "This contract trades no more. Its last trading day was 2026-12-10."
    window.seat.choose(NK)
    assert "next change of phase is at 2026-12-10 16:45" in why.text.text()
