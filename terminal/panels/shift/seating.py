"""Keeps one window in step with the shift: its desk, its panels and its keys."""

from functools import partial
from typing import TYPE_CHECKING, Final, cast

from PySide6.QtCore import QObject, QTimer

from engine.messages.commands import Watch
from terminal.look.words import tr
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.shift.verbs import VERBS
from terminal.panels.training.guide import Guide
from terminal.widgets.intent import repeatable
from terminal.workspace import Workspace

if TYPE_CHECKING:
    from engine.training.shifts.replies import Verb
    from terminal.panels.shift.chat import Chat
    from terminal.panels.shift.panel import ShiftPanel

_PAGE: Final = 4  # of the training window


class Seating(QObject):
    def __init__(self, window: Workspace, runner: ShiftRunner) -> None:
        super().__init__(window)
        self.window, self.runner = window, runner
        self._seated: object = None  # the sitting
        add, menu = window.add_action, window.menus["training"]
        listing = add(menu, tr("Shifts…"), self.show_shifts)
        menu.insertAction(menu.actions()[1], listing)
        self._replies = menu.addMenu(tr("Chat"))
        for number, (verb, text) in enumerate(VERBS.items(), start=1):
            add(self._replies, tr(text), partial(self._offer, verb), f"Alt+{number}")
        for text, step, keys in (
            (tr("Previous conversation"), -1, "Alt+Up"),
            (tr("Next conversation"), 1, "Alt+Down"),
            (tr("Most urgent conversation"), 0, "Alt+0"),
        ):
            repeatable(add(self._replies, text, partial(self._turn, step), keys))
        runner.changed.connect(self._adapt)
        runner.warned.connect(self._warn)
        window.seat.bridge.frame.connect(self._count_unread)
        window.seat.symbol_changed.connect(self._watch)
        window.seat.desk_changed.connect(self._keep_desk)
        QTimer.singleShot(0, self, self._adapt)  # once the window has its remembered layout

    def show_shifts(self) -> None:
        if guide := self.window.findChild(Guide):
            guide.show_course(_PAGE)

    @property
    def _chat(self) -> "Chat":
        return cast("ShiftPanel", self.window.show_panel("shift")).show_chat()

    def _offer(self, verb: "Verb") -> None:
        self._chat.offer(verb)

    def _turn(self, step: int) -> None:
        self._chat.turn(step)

    def _count_unread(self) -> None:
        """On the tab, as the status line is soon written over."""
        sitting = self.runner.sitting
        talks = sitting.conversations if sitting and sitting.status == "working" else []
        self.window.docks.all["shift"].set_badge(sum(one.is_unread for one in talks))

    def _warn(self, text: str) -> None:
        self.window.notify(text, "warning")

    def _adapt(self) -> None:
        window, seat, sitting = self.window, self.window.seat, self.runner.sitting
        seat.desk_only = self.runner.on_duty
        for action in self._replies.actions():
            action.setEnabled(bool(sitting and sitting.status == "working"))
        guide = window.findChild(Guide)
        if guide:
            guide.lend_key(self.runner.begin if sitting and sitting.status == "briefing" else None)
        self._count_unread()
        if not sitting:
            if not window.docks.all["shift"].isHidden():
                window.docks.all["shift"].hide()
                window.docks.all["why"].raise_()
                window.hint.setVisible(window.settings.hint)
            return
        window.hint.hide()
        window.notice.clear()
        self._keep_desk()
        if window.terminal.windows[:1] == [window]:
            cast("ShiftPanel", window.show_panel("shift")).take_focus()
        if sitting is not self._seated:
            self._seated = sitting
            if guide and guide.course:
                guide.course.hide()
            seat.choose(sitting.shift.contract)
            seat.symbol_changed.emit()  # The tickets start from this market's price.
            seat.recentre_asked.emit()

    def _keep_desk(self) -> None:
        if (sitting := self.runner.sitting) and self.runner.on_duty:
            self.window.seat.sit_at(sitting.shift.desk)

    def _watch(self) -> None:
        """An empty ladder would give away that the month is wrong."""
        if self.runner.on_duty and self.window.host.live:
            QTimer.singleShot(0, self, self._quote)

    def _quote(self) -> None:
        if self.runner.on_duty and self.window.host.live:
            self.window.seat.supervising.send(Watch(self.window.seat.symbol), lambda _: None)
