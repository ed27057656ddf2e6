"""A rewind can stop inside a command, where the market is half changed. Every panel must cope.

pytest-qt fails a test on any exception in a slot or a paint.
"""

from datetime import datetime, time
from decimal import Decimal

from engine.messages.commands import Clock, Wait
from engine.messages.events import Auctioned, Halted, Resumed, Traded, parties
from terminal.common.panel import Panel
from terminal.panels.back_office import BackOffice
from terminal.widgets.table import Table
from tests.kit import order, setup


def open_everything(window):
    for name in window.docks.all:
        window.show_panel(name)
    for pages in (window.console, BackOffice(window, window.seat)):
        for page in range(pages.list.count()):
            pages.open(page)
        pages.hide()


def look_at_each_kind_of_event(window):
    """Returns the kinds. Hidden panels are refreshed, and their cells worked out, too."""
    rewind, seen = window.terminal.features.rewind, set()
    session = rewind.flushed()
    for place, event in list(session.timeline.later(session.store.start)):
        kind = (
            type(event),
            *(getattr(event, n, None) for n in ("phase", "occasion", "cause", "topic")),
        )
        if (kind := (*kind, bool(parties(event)))) in seen:
            continue
        seen.add(kind)
        rewind.go(lambda _, place=place: place, event)
        assert rewind.place == place and rewind.past.exact
        for panel in window.findChildren(Panel):
            panel.refresh()
        for table in window.findChildren(Table):
            for row in table.rows.rows()[:60]:
                table.rows.values(row)
        window.grab()
    return {kind[0] for kind in seen}


def test_a_halt_a_close_a_roll_and_an_expiry(window):
    window.host.start(setup("2027-03-11 09:00"))
    window.host.set_clock(paused=True)
    for command in (
        order("BRAVO", "s1", "sell", 1, 65000),
        order("BRAVO", "s2", "sell", 1, 65600),
        order("ALPHA", "b1", "buy", 2, 65600),
        Wait(Decimal(90)),
        Clock(time(15, 41)),
        order("BRAVO", "s3", "sell", 1, 65600),
        order("ALPHA", "b2", "buy", 2, 65600),
        Clock(datetime(2027, 3, 12, 17)),
    ):
        window.seat.send(command)
    open_everything(window)
    assert look_at_each_kind_of_event(window) >= {Auctioned, Halted, Resumed, Traded}
