"""The limits panel and the kill switch."""

from PySide6.QtCore import Qt

from engine.messages.commands import Controls, KillSwitch
from engine.views.limits import desk_limits_used
from terminal.panels.limits import KillLamp
from tests.kit import NK, order
from tests.terminal.hands import click, type_into


def test_a_limit_is_set_shown_and_removed(window, sent):
    panel = window.show_panel("limits")
    type_into(panel.edits["max_position"], "ten")
    click(panel.set)
    assert "Position, lots" in window.notice.text() and not sent
    type_into(panel.edits["max_position"], "10")
    click(panel.set)
    assert sent == [Controls("ALPHA", max_position=10)]
    window.seat.send(order("ALPHA", "a", "sell", 8, 65100))
    assert panel.used["max_position"].text() == f"Used: -8 {NK} (80%)"
    window.seat.send(order("ALPHA", "b", "sell", 3, 65100))
    assert window.docks.all["why"].panel.mark.text() == "Desk control"
    panel.edits["max_position"].clear()
    window.seat.sit_at("BRAVO")  # What was typed for one desk is not sent for another.
    click(panel.set)
    window.seat.sit_at("ALPHA")
    assert panel.edits["max_position"].text() == "10"
    panel.edits["max_position"].clear()
    click(panel.set)
    assert sent[3:] == [Controls("ALPHA", max_position=0)]


def test_the_exchanges_two_guards_are_on_the_same_page(window, sent):
    panel = window.show_panel("limits")
    type_into(panel.edits["max_order_qty"], "30")
    panel.prevention.click()
    click(panel.set)
    assert sent == [Controls("ALPHA", True), Controls("ALPHA", None, 30)]
    assert panel.prevention.isChecked() and panel.edits["max_order_qty"].text() == "30"
    panel.known_only.click()
    assert sent[-1] == Controls("ALPHA", known_customers_only=True) and panel.known_only.isChecked()


def test_only_a_supervisor_lifts_the_supervisors_limit(window):
    panel, seat = window.show_panel("limits"), window.seat
    seat.supervising.send(Controls("ALPHA", max_position=10))
    assert panel.note.text() == "Only the supervisor can loosen: Position, lots"
    for seat.desk_only, standing in ((True, 10), (False, 0)):
        panel.edits["max_position"].clear()
        click(panel.set)
        assert seat.look(desk_limits_used).max_position == standing


def test_one_key_stops_the_desk_and_never_releases_it(window, hand, sent):
    window.seat.send(order("ALPHA", "a", "buy", 1, 64000))
    lamp = window.findChild(KillLamp).button
    assert not lamp.isVisible()
    hand.press(Qt.Key.Key_F10)
    hand.press(Qt.Key.Key_F10)
    assert sent[1:] == [KillSwitch("ALPHA")] * 2
    assert lamp.isVisible() and not window.seat.blotter.open_order("a")
    click(window.docks.all["limits"].panel.release)
    assert sent[-1] == KillSwitch("ALPHA", on=False) and not lamp.isVisible()
