"""A seeded monkey clicks and types through every window. MONKEY_SECONDS makes it a long run."""

import os
from itertools import count
from random import Random
from time import monotonic

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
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

from engine.clearing.positions import accounts
from terminal.ladder.view import LadderView

SECONDS = float(os.environ.get("MONKEY_SECONDS", 0))
SEED = int(os.environ.get("MONKEY_SEED", 1))
STEPS = 400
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


class Monkey:
    def __init__(self, terminal, seed):
        self.terminal, self.random = terminal, Random(seed)

    def act(self):
        random, modal = (
            self.random,
            QApplication.activePopupWidget() or QApplication.activeModalWidget(),
        )
        windows = [w for w in QApplication.topLevelWidgets() if w.isVisible() and w.isWindow()]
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
        else:
            self._touch(random.choice(windows))

    def _use_menu(self, window):
        actions = [
            action
            for action in window.menuBar().findChildren(QAction)
            if action.isEnabled() and action.text() and action.shortcut() != "Ctrl+Q"
        ]
        self.random.choice(actions).trigger()

    def _point(self, widget):
        return QPoint(self.random.randrange(widget.width()), self.random.randrange(widget.height()))

    def _touch(self, window):
        random = self.random
        usable = [
            [
                w
                for w in window.findChildren(kind)
                if w.window() is window and w.isEnabled() and not w.visibleRegion().isEmpty()
            ]
            for kind in TARGETS
        ]
        widget = random.choice(random.choice([found for found in usable if found] or [[window]]))
        if isinstance(widget, QLineEdit):
            widget.setFocus()
            widget.selectAll()
            widget.insert(random.choice(TEXTS))
            QTest.keyClick(
                widget, random.choice((Qt.Key.Key_Return, Qt.Key.Key_Up, Qt.Key.Key_End))
            )
        elif isinstance(widget, QComboBox) or random.random() < 0.2:
            QTest.keyClick(widget, random.choice(KEYS))
        else:
            surface = widget.viewport() if isinstance(widget, QAbstractItemView) else widget
            if surface.width() and surface.height():
                start = self._point(surface)
                QTest.mousePress(surface, Qt.MouseButton.LeftButton, pos=start)
                end = self._point(surface) if random.random() < 0.2 else start
                QTest.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=end)


@pytest.mark.timeout(SECONDS + 180)
def test_a_monkey_raises_no_error_and_loses_no_lot(launch, until):
    """pytest-qt fails the test on any exception in a slot, a paint or the clock's task."""
    terminal = launch().terminal
    monkey, began = Monkey(terminal, SEED), monotonic()
    for step in count():
        if monotonic() - began > SECONDS and step >= STEPS:
            break
        monkey.act()
        QApplication.processEvents()
        if step % 5 == 0:
            until(lambda: True)
    market = terminal.bridge.market
    assert not terminal.task.done()
    for symbol in market.positions:
        assert sum(position.net for _, position in accounts(market, symbol)) == 0
