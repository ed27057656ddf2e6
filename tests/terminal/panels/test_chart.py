import subprocess
import sys
from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from PySide6.QtCore import QPointF

from engine.basics.clock import in_jst
from engine.basics.prices import units
from engine.messages.commands import Bust, Provoke, Wait
from engine.views.history import Candle
from terminal.panels.markets.chart import HEAT
from terminal.panels.markets.chart_data import joined, regrouped
from tests.kit import NK, order, setup

NINE = in_jst(datetime(2026, 12, 21, 9))


def charted(window, **market):
    window.host.start(setup(**market))
    window.host.set_clock(paused=True)
    window.seat.choose(NK)
    chart = window.show_panel("chart")
    chart.load_plot()
    chart.refresh()
    return chart


def play(window, *commands):
    for command in commands:
        window.seat.supervising.send(command)


@pytest.fixture
def traded(launch):
    """ALPHA buys 2 at 09:00 and sells 1 at 09:01:10, where a DCB follows."""
    window = launch()
    chart = charted(window)
    play(window, order("BRAVO", "a", "sell", 2, 65010), order("ALPHA", "b", "buy", 2, 65010))
    play(window, Wait(Decimal(70)), order("BRAVO", "c", "buy", 1, 65000))
    play(window, order("ALPHA", "d", "sell", 1, 65000), Provoke("dcb", NK), Wait(Decimal(5)))
    chart.refresh()
    return window, chart


def test_candles_are_regrouped_on_the_clock():
    rows = ((3, 10, 12, 9, 11, 1), (4, 11, 15, 10, 14, 2), (5, 14, 14, 8, 8, 4))
    minutes = [Candle(NINE + timedelta(minutes=at), *rest) for at, *rest in rows]
    assert regrouped(minutes, 300) == [(NINE, 10, 15, 9, 14, 3), minutes[2]]


def test_the_stage_joins_candles_over_a_jump_but_not_over_an_auction():
    first, second, third = (
        Candle(NINE + timedelta(minutes=20 * n), *[9 - n] * 4, 1) for n in (0, 2, 4)
    )
    assert joined([first, second, third], [third.minute], 60) == [
        first, (second.minute, 9, 9, 7, 7, 1), third,
    ]  # fmt: skip


def test_own_fills_and_halts_are_marked_and_a_busted_fill_is_not(traded):
    window, chart = traded
    assert [(m.kind, m.qty) for m in chart.marks] == [("buy", 2), ("sell", 1), ("dcb", 0)]
    assert [candle.close for candle in chart.candles] == [units(65010), units(65000)]
    chart.plot.pointed.emit(0, units(65010))
    assert chart.readout.text().startswith("12-21 09:00  Buy 2 @ 65,010  O 65,010")
    play(window, Bust("T1"))
    chart.refresh()
    assert [mark.kind for mark in chart.marks] == ["sell", "dcb"]
    window.seat.sit_at("CHARLIE")
    chart.refresh()
    assert [mark.kind for mark in chart.marks] == ["dcb"]


def test_a_fill_is_marked_on_no_candle_but_its_own(traded):
    _, chart = traded
    fill = chart.marks[1]
    assert chart.plot.column_of(fill) == 1
    assert chart.plot.column_of(fill._replace(time=NINE + timedelta(minutes=2))) == -1


def test_a_resting_pointer_reads_the_live_candle_as_it_grows(launch):
    chart = charted(window := launch())
    play(window, order("BRAVO", "a", "sell", 9, 65010), order("CHARLIE", "b", "buy", 2, 65010))
    chart.refresh()
    box = chart.plot.plotItem.getViewBox()
    chart.plot.scene().sigMouseMoved.emit(box.mapViewToScene(QPointF(0, units(65010))))
    play(window, order("CHARLIE", "c", "buy", 3, 65010))
    chart.refresh()
    assert chart.readout.text().endswith("× 5")


def test_each_day_is_named_and_no_zoom_loses_the_candles(traded):
    window, chart = traded
    play(window, Wait(Decimal(86_400)), order("BRAVO", "e", "buy", 1, 65000))
    play(window, order("CHARLIE", "f", "sell", 1, 65000))
    chart.refresh()
    box = chart.plot.plotItem.getViewBox()
    box.setXRange(-60, -52, padding=0)
    box.sigRangeChangedManually.emit([True, False])
    left, right = box.viewRange()[0]
    assert left < 0 and right > len(chart.candles) - 1
    names = [item for item in box.childGroup.childItems() if hasattr(item, "toPlainText")]
    assert {name.toPlainText() for name in names if name.isVisible()} == {
        "Mon 21 Dec",
        "Tue 22 Dec",
    }


def test_only_the_heat_map_has_a_key_and_it_gives_the_brightest_size(launch):
    chart = charted(window := launch())
    play(window, order("BRAVO", "a", "sell", 40, 65010))
    assert chart.key.isHidden()
    chart.interval.set_value(HEAT)
    assert not chart.key.isHidden() and chart.key.most == 40


def test_a_click_goes_to_that_moment_and_the_heat_map_outlasts_it(traded):
    window, chart = traded
    chart.plot.picked.emit(1)
    assert window.bridge.live  # That minute is still running.
    chart.plot.picked.emit(0)
    assert not window.bridge.live and f"{window.seat.now:%H:%M:%S}" == "09:00:59"
    chart.interval.set_value(HEAT)
    assert [fill.qty for one in chart.slices for fill in one.fills] == [2]


def test_a_new_market_shows_the_session_before_at_every_interval(launch):
    window = launch()
    chart = charted(window, start="2026-12-22 08:44", crowd="quiet", crowd_model=2)
    assert len(chart.candles) == 775  # 17:00 to 05:55
    chart.plot.picked.emit(3)
    assert window.bridge.live and "before the market began" in window.notice.text()
    play(window, Wait(Decimal(65)))
    for place in range(chart.interval.count()):
        chart.interval.setCurrentIndex(place)
        chart.plot.scene().sigMouseMoved.emit(QPointF(50, 20))
        assert chart.plot.times and not chart.plot.grab().isNull()


def test_the_window_is_built_without_pyqtgraph():
    code = "import sys, terminal.shell.app; sys.exit('pyqtgraph' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
