"""The shift's panel: the briefing, then the chat, then the debrief."""

from collections.abc import Callable
from datetime import datetime
from typing import cast

from PySide6.QtWidgets import QMainWindow

from engine.training.results.certificate import Candidacy
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.words import countdown, tr
from terminal.panels.shift.chat import Chat
from terminal.panels.shift.debrief import Debrief, moment_of
from terminal.panels.shift.feed import ShiftFeed
from terminal.panels.shift.pages import briefing_page, requests_page, verdict_page
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.certificate import ask_certificate, candidacy_of, progress_text
from terminal.panels.training.prose import Prose, paragraph, toned, worded
from terminal.widgets.basics import STRETCH, button, column, label, one_line, row
from terminal.widgets.dialogs import confirm


class ShiftPanel(Panel):
    """In a class, the instructor starts and ends the shift, and so there is no `runner`."""

    def __init__(self, seat: Seat, feed: ShiftFeed) -> None:
        super().__init__(seat)
        self.feed = feed
        self.runner = feed if isinstance(feed, ShiftRunner) else None
        self.heading, self.timer = one_line(tone="dim"), label()
        self.page, self.chat = Prose(self._write), Chat(seat, feed)
        self.page.setOpenLinks(False)
        self.page.anchorClicked.connect(lambda link: self._replay(*moment_of(link)))
        self.briefing = button(tr("Briefing"), self.refresh)
        self.briefing.setCheckable(True)
        self.end = button(tr("End the shift"), self._ask_to_end)
        self.leave = button(tr("Leave"), self._leave, tip=tr("To a new built-in market"))
        self.start = button(tr("Start"), self._begin, "accent")
        self.again = button(tr("Try again"), self._start_again)
        self.certificate = button(tr("Certificate…"), self._certify, "accent")
        self.show_debrief = button(tr("Debrief"), self._open_debrief)
        self.debrief: Debrief | None = None
        self._candidacy: Candidacy | None = None  # after a sitting at the top level
        # Not where the replies are: a shift may end just as one of them is clicked.
        top = row(self.heading, self.timer, self.briefing, self.again, self.leave, spacing=4)
        top.setStretch(0, 1)
        buttons = row(self.end, self.show_debrief, STRETCH, self.certificate, self.start)
        self.setLayout(column(top, self.page, self.chat, buttons, margin=3, spacing=3))
        feed.changed.connect(self._changed)
        seat.bridge.loaded.connect(self._give_way)
        seat.bridge.frame.connect(self._listen)

    def _changed(self) -> None:
        runner, picture = self.runner, self.feed.picture
        is_top = runner and runner.result and picture and picture.typed
        self._candidacy = candidacy_of(runner.trainer) if runner and is_top else None
        self.briefing.setChecked(False)
        self.refresh()
        if not (picture and picture.result):
            self._drop_debrief()
        elif not self.debrief:
            self._open_debrief()
        self.take_focus()

    def _give_way(self) -> None:
        """To the replay that a class's instructor has opened."""
        if self.debrief and not self.runner and not self.seat.bridge.live:
            self.debrief.hide()

    def _drop_debrief(self) -> None:
        if self.debrief:
            self.debrief.hide()
            self.debrief.deleteLater()
        self.debrief = None

    def _open_debrief(self) -> None:
        picture, steps = self.feed.picture, dict[str, Callable[[], object]]()
        if not (picture and picture.result):
            return
        if self.runner:
            if self._candidacy and self._candidacy.is_earned:
                steps[tr("Certificate…")] = self._certify
            steps[tr("Try again")] = self._start_again
            steps[tr("Course…")] = self.runner.trainer.course_asked.emit
        self._drop_debrief()
        window = self.window()  # which is the panel's own while it floats
        main = window if isinstance(window, QMainWindow) else cast(QMainWindow, window.parent())
        self.debrief = Debrief(main, picture, picture.result, self._progress, steps)
        self.debrief.replay_asked.connect(self._replay)
        self.debrief.open()
        self.seat.notify("")  # Nobody is waiting any more.

    @property
    def _progress(self) -> str:
        return progress_text(self._candidacy) if self._candidacy else ""

    def take_focus(self) -> None:
        """Never for a button that a stray Space or Enter would press, other than Start."""
        if self.debrief and not self.debrief.isHidden():
            self.debrief.open()
            return
        next(w for w in (self.start, self.chat, self.page) if not w.isHidden()).setFocus()

    def show_chat(self) -> Chat:
        """In place of the briefing, if that is being read again."""
        self.briefing.setChecked(False)
        self.refresh()
        return self.chat

    def _listen(self) -> None:
        """Behind another tab, a new message is still announced."""
        if self.feed.on_duty and self.visibleRegion().isEmpty():
            self.chat.refresh()

    def refresh(self) -> None:
        picture, status, is_own = self.feed.picture, self.feed.status, bool(self.runner)
        working = status == "working"
        chatting = working and not self.briefing.isChecked()
        self.chat.setVisible(chatting)
        self.page.setVisible(not chatting)
        self.briefing.setVisible(working)
        self.end.setVisible(is_own and working and not chatting)
        self.leave.setVisible(is_own and status in ("briefing", "finished"))
        self.start.setVisible(is_own and status == "briefing")
        self.show_debrief.setVisible(bool(picture and picture.result))
        self.again.setVisible(is_own and status == "finished")
        self.certificate.setVisible(bool(self._candidacy and self._candidacy.is_earned))
        self.heading.setText(worded(picture.title) if picture else "")
        left = countdown(self.seat.now, picture.ends) if picture and working else ""
        self.timer.setText(left and tr("{time} left", time=left))
        self.chat.refresh()
        if not chatting:
            self.page.refresh()

    def _write(self) -> str:
        if not (picture := self.feed.picture):
            return paragraph(toned(tr("Choose a shift from the Training menu."), "dim"))
        if not picture.result:
            return briefing_page(picture)
        return f"{verdict_page(picture.result, self._progress)}<hr>{requests_page(picture.result)}"

    def _begin(self) -> None:
        if self.runner:
            self.runner.begin()

    def _start_again(self) -> None:
        if self.runner:
            self.runner.start_again()

    def _leave(self) -> None:
        if self.runner:
            self.runner.terminal.new_market()

    def _ask_to_end(self) -> None:
        if self.runner:
            text = tr("End the shift now? A shift that is not worked to its end is not passed.")
            confirm(self, tr("End the shift"), text, self.runner.finish)

    def _replay(self, moment: datetime, symbol: str) -> None:
        if self.runner:
            self.runner.replay(moment)
            if symbol:
                self.seat.choose(symbol)
            self.seat.recentre_asked.emit()

    def _certify(self) -> None:
        if self.runner:
            ask_certificate(self, self.runner.trainer, self.report_export)
