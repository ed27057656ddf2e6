"""What a click waits for, and that whatever it does not wait for is drawn soon after."""

from engine.messages.commands import Cancel
from tests.kit import NK, order

MINI = "NK225MF-202703"


def refreshes(monkeypatch, *panels):
    refreshed = []
    for panel in panels:
        monkeypatch.setattr(panel, "refresh", lambda panel=panel: refreshed.append(panel))
    return refreshed


def test_the_tape_is_drawn_at_once_for_a_trade_but_not_for_an_order(window, monkeypatch):
    tape, orders = window.show_panel("tape"), window.show_panel("orders")
    monkeypatch.setattr("terminal.common.panel.perf_counter", lambda: 1e9)
    window.host.redraw()
    refreshed = refreshes(monkeypatch, tape, orders)
    window.seat.send(order("ALPHA", "a", "buy", 1, 65000))
    window.seat.send(Cancel("ALPHA", "a"))
    assert refreshed == [orders, orders]
    window.seat.supervising.send(order("BRAVO", "b", "sell", 1, 65000))
    refreshed.clear()
    window.seat.send(order("ALPHA", "c", "buy", 1, 65000))
    assert {*refreshed} == {tape, orders}


def test_panels_that_fall_due_together_take_a_frame_each(window, monkeypatch):
    tape, orders = window.show_panel("tape"), window.show_panel("orders")
    now = 1e9
    monkeypatch.setattr("terminal.common.panel.perf_counter", lambda: now)
    window.host.redraw()
    refreshed = refreshes(monkeypatch, tape, orders)
    now += 1.5 * tape.refresh_seconds
    for _ in range(20):
        before = len(refreshed)
        window.host.publish()
        assert len(refreshed) <= before + 1
    assert len(refreshed) == 2 and {*refreshed} == {tape, orders}


def test_a_ladder_puts_off_a_change_for_a_click_elsewhere_but_does_not_lose_it(window):
    ladder, submit = window.ladders.first, window.host.simulation.submit
    assert ladder.view.symbol == NK
    submit(order("BRAVO", "b", "sell", 1, 65010))
    submit(order("CHARLIE", "c", "buy", 1, 65010))
    window.seat.send(order("ALPHA", "a", "buy", 1, 65000)._replace(symbol=MINI))
    assert "65,010" not in ladder.state.text()
    window.host.publish()
    assert "65,010" in ladder.state.text()
