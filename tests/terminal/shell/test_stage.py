from decimal import Decimal
from functools import partial

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QAction, QCursor
from PySide6.QtWidgets import QTabBar

from engine.basics.prices import units
from engine.messages.commands import Wait
from engine.training.reading import DEMOS
from terminal.panels.training.demo_bar import DemoBar
from tests.kit import NK, order, setup
from tests.terminal.hands import Hand, answer_to


def choose(window, text):
    next(action for action in window.findChildren(QAction) if action.text() == text).trigger()


def shown(window):
    return {name for name, dock in window.docks.all.items() if not dock.isHidden()}


@pytest.fixture
def window(launch, qapp):
    window = launch()
    window.host.set_clock(paused=True)
    window.showNormal()
    window.resize(1920, 1080)
    window.docks.arrange()
    qapp.processEvents()
    return window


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
    trainer = window.terminal.features.trainer
    for _ in range(2):
        trainer.go_on()
    typed = window.docks.all["jnet_ticket"].panel.command("x")
    assert (typed.side, typed.qty, typed.price) == ("buy", 500, Decimal("65004.5"))
    assert (typed.counterparty, typed.customer) == ("BRAVO", "C-101")
    assert not window.seat.blotter.jnet


def test_a_scene_that_lasts_plays_by_itself(window, until):
    window.open_file(DEMOS / "5-closing-auction.yaml")
    trainer = window.terminal.features.trainer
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
    window.terminal.features.trainer.go_on()
    explained = window.docks.all["why"].panel.pinned
    assert (explained.symbol, explained.itayose.qty) == (NK, 3)


def test_why_promises_no_night_session_to_an_option_that_has_had_its_last_day(window):
    window.open_file(DEMOS / "7-option-expiry.yaml")
    trainer, why = window.terminal.features.trainer, window.docks.all["why"].panel
    for _ in range(2):
        trainer.go_on()
    assert why.text.text() == "This contract trades no more. Its last trading day was 2026-12-10."
    window.seat.choose(NK)
    assert "next change of phase is at 2026-12-10 16:45" in why.text.text()


def small_screen(window, until, zoom):
    window.resize(1366, 748)
    window.settings.zoom = zoom - 10
    choose(window, "Zoom in")
    until(lambda: window.font().pixelSize() == round(12 * zoom / 100))


def is_whole(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def test_the_timeline_ends_with_a_contracts_last_day(window):
    window.open_file(DEMOS / "7-option-expiry.yaml")
    trainer, timeline = window.terminal.features.trainer, window.session_bar.timeline
    for _ in range(2):
        trainer.go_on()
    last = timeline.spans()[-1]
    assert timeline.caption(last) == "15:45  CLOSED: this contract has had its last trading day"
    window.seat.choose(NK)
    assert "Night session" in [span.text for span in timeline.spans()]


def test_a_demo_begins_with_its_narration_in_sight(window, until):
    window.console.open()
    window.open_file(DEMOS / "1-opening-auction.yaml")
    assert not window.console.isVisible()
    bar = window.findChild(DemoBar)
    until(lambda: is_whole(bar) and bar.height() < 5 * window.font().pixelSize())
    until(lambda: window.ladders.y() >= bar.mapTo(window, bar.rect().bottomLeft()).y())
    window.console.open()
    assert window.console.geometry().top() > bar.mapToGlobal(bar.rect().bottomLeft()).y()


def test_large_type_on_a_small_screen_keeps_the_clock_the_tabs_and_the_curves(window, until):
    small_screen(window, until, 170)
    clock = window.session_bar.clock
    until(lambda: clock.text() == "09:00:00" and clock.width() >= clock.sizeHint().width())
    tabs = [bar for bar in window.findChildren(QTabBar) if bar.isVisible()]
    assert tabs and all(bar.elideMode() == Qt.TextElideMode.ElideNone for bar in tabs)
    choose(window, "Presentation layout")
    window.open_file(DEMOS / "1-opening-auction.yaml")
    for _ in range(3):
        window.terminal.features.trainer.go_on()
    why = window.presentation.stage.why
    until(lambda: why.curves.isVisible() and is_whole(why.curves) and is_whole(why.table))


def test_the_market_list_shows_its_volume_whole_or_not_at_all(window, until):
    table, volume = window.docks.all["market"].panel.table, 6
    for width, is_shown in ((300, False), (600, True)):
        window.resizeDocks([window.docks.all["market"]], [width], Qt.Orientation.Horizontal)
        until(lambda is_shown=is_shown: table.isColumnHidden(volume) != is_shown)
    assert table.columnViewportPosition(volume + 1) <= table.viewport().width()


def test_the_ladder_follows_an_event_under_the_pointer_that_the_menu_left(window, until, request):
    window.host.start(setup(crowd_model=2))
    window.seat.choose(NK)
    view, hand = window.ladders.first.view, Hand(window)
    window.settings.confirm, place = False, view.point_of("buy", units(Decimal(64950)))
    request.addfinalizer(partial(QCursor.setPos, QCursor.pos()))
    QCursor.setPos(view.mapToGlobal(place))
    hand.hover(view, place)
    choose(window, "SCB: limit down")
    assert window.notice.text().split(" in ")[1] == (
        f"{NK}: SCB: limit down. It moves only while the clock runs."
    )
    window.seat.supervising.send(Wait(Decimal(30)))
    until(lambda: window.seat.contract.last in view.places.prices())
    assert window.seat.contract.last < units(Decimal(60000))
    hand.click(view, place)  # at a price that it never aimed at
    assert not window.seat.blotter.orders and "Not sent" in window.notice.text()
    hand.click(view, place)
    assert len(window.seat.blotter.orders) == 1


def test_half_a_screen_keeps_the_tabs_of_jnet_and_give_up_in_sight(window, until):
    window.resize(683, 748)
    window.docks.arrange()
    until(lambda: window.docks.all["orders"].width() == window.width())


def test_quick_presses_each_turn_a_scene_and_a_held_key_turns_one(window, until):
    window.open_file(DEMOS / "1-opening-auction.yaml")
    showing, hand = window.terminal.features.trainer.showing, Hand(window)
    until(window.isActiveWindow)
    for _ in range(3):
        hand.press(Qt.Key.Key_PageDown, after=250)
    assert showing.place == 2
    hand.hold(Qt.Key.Key_PageUp)
    assert showing.place == 1


def test_why_leaves_the_opening_auction_when_an_event_is_staged(window):
    window.host.start(setup(crowd_model=2))
    why = window.docks.all["why"].panel
    (event, *_) = answer_to(window.seat, order("ALPHA", "a", "buy", 1, 64000))
    why.pin(event)
    choose(window, "DCB downward")
    assert why.pinned is None
