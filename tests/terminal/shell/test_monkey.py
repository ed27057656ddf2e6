"""A seeded monkey clicks and types through every window, and checks each order that it sends.
It also checks that nothing typed is lost, and that no news moves what could be under the pointer.

No wall clock runs, so MONKEY_SEED replays a run exactly. MONKEY_STEPS makes it a long one.
"""

import asyncio
import os
import re
import sys
from collections import Counter
from datetime import datetime
from decimal import Decimal
from itertools import count
from random import Random

import pytest
from PySide6.QtCore import QEvent, QEventLoop, QPoint, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QFileDialog,
    QLineEdit,
    QTabBar,
)
from shiboken6 import isValid

from engine.basics.prices import decimal, grouped
from engine.basics.terms import OPPOSITE, SIGN, account_name
from engine.clearing.positions import accounts
from engine.host import Host
from engine.messages.commands import (
    Amend,
    Announce,
    ClosePosition,
    DelayAcks,
    Hold,
    JnetCross,
    JnetOrder,
    NewOrder,
)
from engine.views.desk import exposure
from engine.views.forecast import forecast
from terminal.client.seat import Seat
from terminal.common.sending import SendButton, danger_of
from terminal.ladder.panel import Ladder
from terminal.ladder.view import LadderView
from terminal.look.words import title
from tests.terminal.hands import Hand, places_of

SEED = int(os.environ.get("MONKEY_SEED", 1))
STEPS = int(os.environ.get("MONKEY_STEPS", 250))
TARGETS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QComboBox,
    QLineEdit,
    QTabBar,
    LadderView,
)
TEXTS = (
    *(
        "",
        "0",
        "1",
        "7",
        "40",
        "-3",
        "1.5",
        "1e9",
        "65000",
        "65,010",
        "６５０００",
        "NaN",
        "<b>{x}",
        "=1+1",
    ),
    *(
        "T1",
        "A1",
        "15:39:55",
        "16:50",
        "2027-01-08",
        "2027-01-07 15:44",
        "202703",
        "NK225",
        "BRAVO",
    ),
    *(
        "NK225F-202703",
        "NK225F-202703/202706",
        "NK225E-202701-C-65000",
        "JGBLF-202703",
        "GOLDSF-SPOT",
    ),
)
KEYS = [
    getattr(Qt.Key, f"Key_{name}")
    for name in [
        "Return",
        "Escape",
        "Delete",
        "Space",
        "Up",
        "Down",
        "PageUp",
        "PageDown",
        "Tab",
        "B",
        "S",
    ]
]
SCROLL_BAR = 9  # pixels
FIELD_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Up, Qt.Key.Key_End)


class Time:
    """Stands in for every clock, timer and random seed of the terminal."""

    def __init__(self, monkeypatch):
        self.now, self.shots, seeds = 0.0, [], Random(SEED)

        class Calendar(datetime):
            @classmethod
            def now(cls, tz=None):
                return datetime(2026, 12, 21, 12, tzinfo=tz)

        stand_ins = {"perf_counter": self.read, "randbelow": seeds.randrange}
        for name, module in list(sys.modules.items()):
            is_ours = name.startswith(("terminal", "engine.host"))
            for attribute in stand_ins.keys() & vars(module) if is_ours else ():
                monkeypatch.setattr(module, attribute, stand_ins[attribute])
        monkeypatch.setattr("terminal.workspace.application.datetime", Calendar)
        monkeypatch.setattr("terminal.widgets.work.QUICK_SECONDS", None)
        monkeypatch.setattr(QTimer, "singleShot", lambda *args: self.shots.append(args[-2:]))

    def read(self):
        """Work that has a deadline must reach it."""
        self.now += 0.0002
        return self.now

    def frame(self, terminal):
        self.now += 0.1
        shots, self.shots = self.shots, []
        for owner, act in shots:
            if isValid(owner):
                act()
        for owner in (terminal, *terminal.windows):
            for timer in owner.findChildren(QTimer):
                if isValid(timer) and timer.isActive() and timer.interval() < 1000:
                    if timer.isSingleShot():
                        timer.stop()
                    timer.timeout.emit()
        terminal.host.tick(0.1)
        terminal.host.publish()


class Witness:
    """Holds each order that a gesture sends against the buttons that were on screen before it."""

    def __init__(self, monkeypatch):
        self.said, self.orders, self.notes, self.checked = [], [], [], Counter()
        self.flattens = []  # every question that a Flatten has put
        self.on_ladder = False
        send = Seat.send

        def note(seat, command, *args, **kwargs):
            if isinstance(command, ClosePosition):  # It may leave frames after its gesture.
                self._check_flatten(seat, command)
            elif isinstance(command, NewOrder | Hold | Amend | JnetOrder | JnetCross):
                self.orders.append(command)
                (self._check_exit if self.orders[1:] else self._check)(seat, command)
                self.checked[type(command)] += 1
            return send(seat, command, *args, **kwargs)

        monkeypatch.setattr(Seat, "send", note)

    def look(self, terminal, widget):
        self.said, self.orders, self.notes = [], [], []
        self.on_ladder = isinstance(widget, LadderView)
        for window in terminal.windows:
            shown = [button for button in window.findChildren(SendButton) if button.isVisible()]
            assert sum(not button.property("quiet") for button in shown) <= 1
            self.said += [(window.seat.desk, button.text()) for button in shown]
            for ladder in window.findChildren(Ladder):
                self.notes += [ladder.caution.text()] * ladder.caution.isVisible()
                if ladder.confirm.isVisible() and ladder.foot._pending.flattens:
                    self.flattens.append((window.seat.desk, ladder.confirm.text()))

    def _check_exit(self, seat, exit):
        """Only a bracket is several orders, and its question names the price of each."""
        level = getattr(exit, "trigger", None) or exit.price
        assert any(grouped(level) in _figures(note) for note in self.notes), self.orders
        assert (exit.symbol, exit.qty) == (self.orders[0].symbol, self.orders[0].qty)

    def _check_flatten(self, seat, close):
        """It was asked about, and closes no more than is held."""
        held = seat.look(exposure, account_name(close.account, close.customer), close.symbol)
        assert close.qty <= max(0, -SIGN[close.side] * held.net) + held.both_ways
        assert any(desk == close.by and close.symbol in text for desk, text in self.flattens)
        self.checked[ClosePosition] += 1

    def _check(self, seat, command):
        assert command.by == seat.desk
        if self.on_ladder and not seat.settings.confirm and not _danger(seat, command):
            return  # With Never ask there is no button.
        terms = seat.blotter.open_order(command.id) if isinstance(command, Amend) else command
        words = [title(terms.side)] if hasattr(terms, "side") else []
        words += [getattr(terms, "symbol", ""), getattr(command, "counterparty", "")]
        if isinstance(command, NewOrder | Hold):
            words += [command.tif, title("market") if command.price is None else ""]
        if not isinstance(command, Amend):
            words += [title("customer") if command.account == "customer" else ""]
            words += [getattr(command, "give_up_to", None) or ""]
        named = (getattr(command, name, None) for name in ("qty", "price", "trigger", "trail"))
        figures = {grouped(n) for n in named if n is not None}
        assert any(
            desk == command.by and all(w in text for w in words) and figures <= _figures(text)
            for desk, text in self.said
        ), f"{command} was sent, and the buttons said {self.said}"


def _danger(seat, command):
    return danger_of(seat.settings, seat.look(forecast, command).stakes)


def _figures(text):
    found = re.findall(r"(?<![\w-])-?\d[\d,]*(?:\.\d+)?", text)
    return {grouped(Decimal(figure.replace(",", ""))) for figure in found}


class Monkey:
    def __init__(self, terminal, witness):
        self.terminal, self.witness, self.random = terminal, witness, Random(SEED)
        self.typed = 0  # orders
        self.hand, self._serials = Hand(terminal.windows[0]), count(1)

    def _windows(self):
        """Oldest first: Qt lists them by their addresses."""
        shown = [w for w in QApplication.topLevelWidgets() if w.isVisible() and w.isWindow()]
        for window in sorted(shown, key=lambda w: (type(w).__name__, w.windowTitle())):
            window.setProperty("serial", window.property("serial") or next(self._serials))
        return sorted(shown, key=lambda window: window.property("serial"))

    def act(self):
        random, modal = (
            self.random,
            QApplication.activePopupWidget() or QApplication.activeModalWidget(),
        )
        windows, self.hand.window = self._windows(), self.terminal.windows[0]
        self.witness.look(self.terminal, None)
        extra = [window for window in windows if window is not self.terminal.windows[0]]
        if isinstance(modal, QFileDialog):  # It would write wherever it happened to point.
            modal.reject()
        elif modal and random.random() < 0.4:
            modal.close()
        elif modal:
            self._touch(modal)
        elif extra and random.random() < 0.03 * len(extra):
            random.choice(extra).close()
        elif random.random() < 0.1:
            self._use_menu(random.choice(self.terminal.windows))
        elif random.random() < 0.1:
            self._type_blind(self.hand.window)
        elif random.random() < 0.08:
            self.protect(self.hand.window, flattens=random.random() < 0.5)
        elif random.random() < 0.25:
            self._trade(random.choice(self.terminal.windows))
        else:
            self._touch(random.choice(windows))

    def _trade(self, window):
        """By chance alone, few orders would be sent."""
        name = self.random.choice(("ticket", "jnet_ticket", "ladder"))
        panel = window.ladders.first if name == "ladder" else window.show_panel(name)
        settle()
        self._touch(panel)
        settle()
        self.witness.look(self.terminal, None)
        button = panel.findChild(SendButton)
        if button.isVisible() and button.isEnabled():
            self.hand.double_click(button)

    def protect(self, window, flattens):
        """Flatten, or anything from the menu of stops, for a position that it is given first."""
        random, seat, ladder = self.random, window.seat, window.ladders.first
        contract, id = ladder.view.contract, f"held{next(self._serials)}"
        price = contract.grid.nearest(contract.mark)
        if not self.terminal.exercise:
            side, other, at = random.choice(("buy", "sell")), seat.other_desks[0], decimal(price)
            for order in (
                JnetOrder(seat.desk, id, contract.symbol, side, 2, at, other),
                JnetOrder(other, f"{id}b", contract.symbol, OPPOSITE[side], 2, at, seat.desk),
                NewOrder(other, f"{id}c", contract.symbol, side, 2, at),
            ):
                seat.supervising.send(order)
        window.activateWindow()
        settle()
        if flattens:
            ladder.controls.flatten_asked.emit()
        else:
            ladder.view.menu_asked.emit(contract.grid.move(price, random.randint(-4, 4)), QPoint())
            if menu := QApplication.activePopupWidget():
                items = [one for one in menu.findChildren(QAction) if one.text() and not one.menu()]
                menu.close()
                random.choice(items).trigger()
        self.witness.look(self.terminal, None)
        if ladder.confirm.isVisible():
            self.hand.press(Qt.Key.Key_Return, on=ladder.view)

    def _type_blind(self, window):
        """Two figures with a Tab or more between them. An order that leaves must have both."""
        random, hand = self.random, self.hand
        window.activateWindow()
        settle()
        if key := random.choice((Qt.Key.Key_M, Qt.Key.Key_P, None, None)):
            hand.press(key, Qt.KeyboardModifier.AltModifier)
        hand.press(random.choice((Qt.Key.Key_F2, Qt.Key.Key_F3, Qt.Key.Key_F6)))
        settle()
        figures = str(random.randint(2, 9)), str(random.randrange(64900, 65100, 10))
        hand.type(figures[0])
        for _ in range(random.choice((1, 1, 2, 3, 4))):
            hand.press(Qt.Key.Key_Tab)
        hand.type(figures[1])
        for _ in range(2):  # The second answers a question.
            self.witness.look(self.terminal, None)
            hand.press(Qt.Key.Key_Return)
            for order in self.witness.orders:
                assert {*figures} <= {*map(str, order)}, f"{figures} were typed for {order}"
                self.typed += 1

    def hear_news(self, time):
        """With its hands still, no field loses its text and no control its place."""
        random, window = self.random, self.terminal.windows[0]
        seat, field = window.seat, QApplication.focusWidget()
        is_typed = isinstance(field, QLineEdit) and field.isModified()
        text, places = is_typed and field.text(), places_of(window)
        side, price = random.choice(("buy", "sell")), Decimal(random.randrange(64000, 66000, 10))
        id = f"news{next(self._serials)}"
        news = (
            Announce(random.choice(("取引所より\nお知らせ", "News " * 99))),
            DelayAcks(seat.desk, Decimal(random.choice((0, 0, 1)))),
            NewOrder(seat.desk, id, seat.symbol, side, 300, price),
            JnetOrder(seat.other_desks[0], id, seat.symbol, side, 1, price, seat.desk),
        )
        if not self.terminal.exercise:  # A drill would fail, and turn its page.
            seat.supervising.send(random.choice(news))
        time.frame(self.terminal)
        settle()
        now = places_of(window)
        moved = [w for w in places.keys() & now if _has_moved(w, now[w] - places[w])]
        if window.presentation.stage:  # It gives Why room only while Why has something to say.
            moved = []
        assert not moved, [(w.parent(), w.property("text"), places[w], now[w]) for w in moved]
        assert not (is_typed and isValid(field)) or field.text() == text

    def _use_menu(self, window):
        actions = [
            action
            for action in window.menuBar().findChildren(QAction)
            if action.isEnabled() and action.text() and action.shortcut() != "Ctrl+Q"
        ]
        # Random typing must open no port, and reach no other computer.
        networked = re.compile("class|クラス|FIX")
        actions = [action for action in actions if not networked.search(action.text())]
        self.random.choice(actions).trigger()

    def _point(self, widget):
        return QPoint(self.random.randrange(widget.width()), self.random.randrange(widget.height()))

    def _touch(self, window):
        random = self.random
        usable = [
            [
                w
                for w in window.findChildren(kind)
                if w.window() is window.window()
                and w.isEnabled()
                and not w.visibleRegion().isEmpty()
            ]
            for kind in TARGETS
        ]
        widget = random.choice(random.choice([found for found in usable if found] or [[window]]))
        surface = widget.viewport() if isinstance(widget, QAbstractItemView) else widget
        hand, chance = self.hand, random.random()
        widget.activateWindow()
        settle()
        if isinstance(widget, QLineEdit):
            widget.setFocus()
            widget.selectAll()
            widget.insert(random.choice(TEXTS))
        self.witness.look(self.terminal, widget)
        if isinstance(widget, QLineEdit | QComboBox) or chance < 0.2:
            widget.setFocus()
            key = random.choice(FIELD_KEYS if isinstance(widget, QLineEdit) else KEYS)
            if random.random() < 0.3:
                hand.hold(key, repeats=2)
            else:
                hand.press(key, on=widget)
        elif surface.width() and surface.height():
            start = self._point(surface)
            if chance < 0.3:
                hand.wheel(surface, random.choice((-1, 1)), parts=2)
            elif chance < 0.5:
                hand.double_click(surface, start)
            else:
                hand.down(surface, start)
                hand.up(surface, self._point(surface) if chance < 0.6 else start)


def _has_moved(widget, by):
    """A scroll bar that appears may take its own width from a panel, but never from a ladder."""
    return by.y() or abs(by.x()) > (0 if isinstance(widget, LadderView) else SCROLL_BAR)


def settle():
    """Everything but the timers, and so not the terminal's own clock."""
    QApplication.processEvents(QEventLoop.ProcessEventsFlag.X11ExcludeTimers)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.mark.timeout(180 + STEPS // 4)
def test_a_monkey_raises_no_error_loses_no_lot_and_sends_what_the_buttons_say(
    launch, monkeypatch, qtbot
):
    monkeypatch.setattr(Host, "run", lambda _: asyncio.Event().wait())
    time, witness = Time(monkeypatch), Witness(monkeypatch)
    for widget in QApplication.topLevelWidgets():  # of earlier tests
        widget.hide()
    terminal = launch().terminal
    monkeypatch.setattr(terminal, "quit", lambda: None)  # The finder can lead there too.
    monkey = Monkey(terminal, witness)
    with qtbot.captureExceptions() as raised:  # in a slot or a paint
        monkey.protect(terminal.windows[0], flattens=True)
        for step in range(STEPS):
            monkey.act()
            settle()
            witness.look(terminal, None)
            witness.on_ladder = True  # Its B and S wait a moment, in case they begin a word.
            time.frame(terminal)
            if step % 5 == 0:
                settle()  # What the last gesture itself has moved.
                time.frame(terminal)
                settle()
                monkey.hear_news(time)
            if raised:
                raise AssertionError(f"MONKEY_SEED={SEED}, step {step}") from raised[0][1]
    market = terminal.host.simulation.market
    print(f"{witness.checked} checked; {len(terminal.host.events)} events by {market.now}")
    assert {NewOrder, Hold, ClosePosition} <= {*witness.checked} and monkey.typed
    for symbol in market.positions:
        assert sum(position.net for _, position in accounts(market, symbol)) == 0
