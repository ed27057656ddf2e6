"""Keeps one window in step with the shift: its desk, its panels and its keys."""

from functools import partial
from typing import TYPE_CHECKING, Final, cast

from PySide6.QtCore import QObject, QTimer

from terminal.look.words import tr
from terminal.panels.shift.feed import ShiftFeed
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.shift.verbs import VERBS
from terminal.panels.training.guide import Guide
from terminal.widgets.intent import repeatable
from terminal.workspace import Workspace

if TYPE_CHECKING:
    from engine.messages.commands import Verb
    from terminal.panels.shift.chat import Chat
    from terminal.panels.shift.panel import ShiftPanel

_PAGE: Final = 4  # of the training window


class Seating(QObject):
    def __init__(self, window: Workspace, feed: ShiftFeed) -> None:
        super().__init__(window)
        self.window, self.feed = window, feed
        self._seated: object = None  # the shift
        add = window.add_action
        if isinstance(feed, ShiftRunner):
            window.offer("shifts", self.show_shifts)
        self._replies = window.offer_menu("chat")
        for number, (verb, text) in enumerate(VERBS.items(), start=1):
            add(self._replies, tr(text), partial(self._offer, verb), f"Alt+{number}")
        for text, step, keys in (
            (tr("Previous conversation"), -1, "Alt+Up"),
            (tr("Next conversation"), 1, "Alt+Down"),
            (tr("Most urgent conversation"), 0, "Alt+0"),
        ):
            repeatable(add(self._replies, text, partial(self._turn, step), keys))
        feed.changed.connect(self._adapt)
        feed.warned.connect(self._warn)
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
        picture = self.feed.picture
        talks = picture.conversations if picture and picture.status == "working" else ()
        self.window.docks.all["shift"].set_badge(sum(map(self.feed.is_unread, talks)))

    def _warn(self, text: str) -> None:
        self.window.notify(text, "warning")

    def _adapt(self) -> None:
        window, seat, feed, picture = self.window, self.window.seat, self.feed, self.feed.picture
        seat.desk_only = feed.on_duty
        for action in self._replies.actions():
            action.setEnabled(feed.status == "working")
        guide = window.findChild(Guide)
        if guide and isinstance(feed, ShiftRunner):
            guide.lend_key(feed.begin if feed.status == "briefing" else None)
        self._count_unread()
        if not picture:
            self._seated = None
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
        if (shift := (picture.title, picture.seed)) != self._seated:
            self._seated = shift
            if guide and guide.course:
                guide.course.hide()
            seat.choose(picture.contract)
            seat.symbol_changed.emit()  # The tickets start from this market's price.
            seat.recentre_asked.emit()

    def _keep_desk(self) -> None:
        if (picture := self.feed.picture) and self.feed.on_duty:
            self.window.seat.sit_at(picture.desk)

    def _watch(self) -> None:
        """An empty ladder would give away that the month is wrong."""
        if self.feed.on_duty:
            QTimer.singleShot(0, self, self._quote)

    def _quote(self) -> None:
        self.feed.watch(self.window.seat.symbol)
