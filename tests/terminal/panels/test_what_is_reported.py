"""The screen says what happened: notices, Orders, ids, the timeline and the first minute."""

import wave
from datetime import date, time
from decimal import Decimal

from PySide6.QtCore import QEvent, QObject

from engine.messages.commands import Amend, Cancel, Clock, DelayAcks, JnetOrder, Provoke
from engine.messages.events import Rejected
from engine.views.records import record_of
from terminal.shell import app
from terminal.shell.sounds import Speaker
from tests.engine.recording.test_version_1 import FIXTURE
from tests.kit import NK, only, order, setup
from tests.terminal.hands import Hand, answer_to, cells, click_row, spot


def notice(window):
    return window.notice.text().strip()


def present(window):
    timeline, now = window.session_bar.timeline, window.host.simulation.market.now
    return timeline.caption(next(span for span in timeline.spans() if now < span.end))


def test_a_sweep_is_totalled_with_its_side_and_what_became_of_the_rest(window):
    window.seat.supervising.send(order("BRAVO", "b1", "buy", 30, 65000))
    window.seat.supervising.send(order("BRAVO", "b2", "buy", 10, 64990))
    window.seat.send(order("ALPHA", "s", "sell", 45, None))
    assert notice(window) == (
        f"Sold 40 {NK} at an average of 64,997.5, from 65,000 down to 64,990"
        "  |  s cancelled, 5 lots: FAK remainder"
    )
    window.seat.send(order("ALPHA", "b", "buy", 5, 64900))
    window.seat.supervising.send(order("BRAVO", "s2", "sell", 2, 64900))
    assert notice(window) == f"Bought 2 {NK} at 64,900; 3 still open"
    assert cells(window.show_panel("messages").table, "Message")[0] == (
        f"T3: bought 2 {NK} at 64,900",
    )


def test_orders_adds_up_after_amendments_and_why_has_the_history(window):
    window.seat.send(order("ALPHA", "b", "buy", 5, 65000))
    window.seat.supervising.send(order("BRAVO", "s1", "sell", 2, 65000))
    window.seat.send(Amend("ALPHA", "b", qty=8))
    window.seat.supervising.send(order("BRAVO", "s2", "sell", 7, 65000))
    window.seat.send(Cancel("ALPHA", "b"))
    table = window.show_panel("orders").table
    assert cells(table, "Ordered", "Open", "Filled", "Cancelled") == [("10", "0", "9", "1")]
    click_row(table, 0)
    heading, *steps = window.show_panel("why").history.text().splitlines()
    assert heading == "History of b"
    told = ["accepted:", "bought", "amended", "bought", "cancelled,"]
    assert [step.split()[2] for step in steps] == told


def test_a_rejected_order_is_listed_with_its_terms_and_its_record_is_as_released(window):
    window.seat.send(order("ALPHA", "b", "buy", 1, 64000))
    window.seat.send(order("ALPHA", "b", "sell", 2, 66000))
    (rejected,) = answer_to(window.seat, order("ALPHA", "c", "buy", 3, 65001))
    assert notice(window).startswith(f"c rejected, buy 3 {NK} at 65,001: off tick.")
    assert cells(window.show_panel("orders").table, "Price", "Ordered", "Open", "Status") == [
        ("65,001", "3", "0", "Rejected: off tick"),
        ("66,000", "2", "0", "Rejected: duplicate id"),
        ("64,000", "1", "1", "Open"),
    ]
    released = "event time id by symbol command reason rule mark message"
    assert [*record_of(rejected)] == released.split()


def test_a_refused_cancellation_or_amendment_says_so_and_that_the_order_stands(window):
    window.host.start(setup("2026-12-21 08:44:30"))
    window.seat.send(order("ALPHA", "A1", "buy", 1, 65000))
    window.seat.send(Amend("ALPHA", "A1", Decimal(64950)))
    assert notice(window).startswith("Amendment of A1 to the price 64,950 refused")
    window.seat.send(Cancel("ALPHA", "A1"))
    said = "Cancellation of A1 refused: non-cancel period. The order is still open."
    assert notice(window).startswith(said)
    assert cells(window.show_panel("orders").table, "Status") == [("Open: cancellation refused",)]


def test_cancel_all_takes_jnet_orders_too_and_counts_what_was_refused(window):
    window.host.start(setup("2026-12-21 08:44:30"))
    window.seat.send(order("ALPHA", "b", "buy", 1, 65000))
    window.seat.send(JnetOrder("ALPHA", "j", NK, "buy", 5, Decimal(65000), "BRAVO"))
    window.seat.supervising.send(JnetOrder("CHARLIE", "in", NK, "buy", 5, Decimal(65000), "ALPHA"))
    orders = window.show_panel("orders")
    orders.cancel_all()
    assert [*window.host.simulation.market.jnet_orders] == ["in"]
    assert notice(window).startswith("Cancelled 1 of 2 orders  |  Cancellation of b refused")
    window.seat.send(Clock(time(8, 45)))
    orders.cancel_all()
    orders.cancel_all()
    assert notice(window) == "There is no open order to cancel."


def test_ids_are_neither_skipped_nor_used_again_after_reopening(window, until, tmp_path):
    seat, ids = window.seat, []

    def send(price):
        ids.append(seat.new_id())
        seat.send(order("ALPHA", ids[-1], "buy", 1, price))

    for number in range(3):
        window.seat.supervising.send(order("BRAVO", f"s{number}", "sell", 1, 65100))
    send(64990)
    send(64991)
    path, before = tmp_path / "kept.kitahama", window.host.simulation
    session = window.terminal.features.autosave.session
    session.save_as(path)
    window.host.start(setup())
    window.open_file(path)
    until(lambda: "Opened" in notice(window))
    assert window.host.simulation is not before
    assert [row.status for row in seat.blotter.orders] == ["open", "rejected"]
    seat.send(DelayAcks("ALPHA", Decimal(5)))
    send(64980)
    send(64970)
    assert ids == ["A1", "A2", "A3", "A4"]


def test_a_version_1_session_lists_its_rejected_order(window, until, tmp_path):
    path = tmp_path / "old.kitahama"
    path.write_bytes(FIXTURE.read_bytes())
    window.open_file(path)
    until(lambda: "Opened" in notice(window))
    rejected = [row for row in window.seat.blotter.orders if row.status == "rejected"]
    assert [(row.order.id, row.price) for row in rejected] == [("bad", 65001)]


def test_the_timeline_times_a_halt_and_names_the_night(window):
    window.seat.send(Clock(time(13, 26)))
    window.seat.send(Provoke("scb", NK, "down"))
    assert present(window) == "HALTED by the SCB until 13:36:00, 10:00 to go"
    window.seat.send(Clock(time(18)))
    assert present(window) == "17:00  Night session: TRADING, ends in 11:55:00"


def test_why_offers_no_price_beyond_the_limit(window):
    for price in range(64800, 59900, -400):
        window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", 1, price))
        window.seat.supervising.send(order("CHARLIE", f"b{price}", "buy", 1, price))
    # 0.8% of 60,000 is 480, but the limit is 8% below 65,000.
    assert "from 59,800 to 60,480" in window.show_panel("why").text.text()


def test_a_newcomer_places_moves_and_cancels_and_is_warned_of_the_last_minute(
    launch, until, monkeypatch
):
    monkeypatch.setattr(app.Terminal, "today", lambda _: date(2026, 12, 21))
    window = launch(start=None)
    window.host.set_clock(paused=True)
    until(lambda: True)
    ladder, hand = window.ladders.first, Hand(window)
    view = ladder.view
    high, low = (price // 10_000 for price in view.places.prices()[-4:-2])
    assert ladder.state.text().startswith("Cancels stop in 1:")
    hand.click(view, spot(view, "buy", high))
    hand.click(ladder.confirm)
    hand.down(view, spot(view, "my_buy", high))
    hand.up(view, spot(view, "my_buy", low))
    hand.click(ladder.confirm)
    hand.click(view, spot(view, "my_buy", low))
    assert [(row.price, row.status) for row in window.seat.blotter.orders] == [(low, "cancelled")]
    assert not only(Rejected, window.seat.blotter.messages)
    window.seat.send(Clock(time(8, 44)))
    assert ladder.state.text().startswith("NO CANCELS 1:00")
    hand.click(view, spot(view, "buy", None))
    assert "moved or cancelled" in ladder.caution.text()


def test_sounds_are_off_until_asked_for_and_each_kind_has_its_own(window, monkeypatch):
    played = []
    monkeypatch.setattr(Speaker, "_start", lambda self, name, path: played.append(path))
    window.seat.send(order("ALPHA", "bad", "buy", 1, 65001))
    assert played == []
    next(a for a in window.menus["settings"].actions() if "Sounds" in a.text()).trigger()
    played.clear()
    window.seat.send(order("ALPHA", "bad", "buy", 1, 65001))
    for price in (65000, 66000):
        window.seat.supervising.send(order("BRAVO", f"s{price}", "sell", 1, price))
        window.seat.send(order("ALPHA", f"b{price}", "buy", 1, price))
    assert [path.stem for path in played] == ["refusal", "fill", "halt"]
    assert len({path.read_bytes() for path in played}) == 3
    with wave.open(str(played[0])) as sound:
        assert 0.1 < sound.getnframes() / sound.getframerate() < 1


def test_a_floated_panel_is_shown_after_its_window_and_so_in_front(window, qapp):
    window.docks.all["chart"].setFloating(True)
    shown = []

    class Watcher(QObject):
        def eventFilter(self, target, event):
            if event.type() == QEvent.Type.Show and target.isWindowType():
                shown.append(target)
            return False

    watcher = Watcher()
    qapp.installEventFilter(watcher)
    window.terminal.change_language("en")  # which builds the window again, as it was left
    qapp.removeEventFilter(watcher)
    (rebuilt,) = window.terminal.windows
    assert shown[-2:] == [rebuilt.windowHandle(), rebuilt.docks.all["chart"].windowHandle()]
