"""The shift's panel: the briefing, then the chat, then the debrief."""

from datetime import datetime

from PySide6.QtCore import QUrl

from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.words import countdown, tr
from terminal.panels.shift.chat import Chat
from terminal.panels.shift.pages import briefing_page, debrief_page
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.certificate import ask_certificate
from terminal.panels.training.prose import Prose, paragraph, toned, worded
from terminal.widgets.basics import STRETCH, button, column, label, one_line, row
from terminal.widgets.dialogs import confirm


class ShiftPanel(Panel):
    def __init__(self, seat: Seat, runner: ShiftRunner) -> None:
        super().__init__(seat)
        self.runner = runner
        self.heading, self.timer = one_line(tone="dim"), label()
        self.page, self.chat = Prose(self._write), Chat(seat, runner)
        self.page.setOpenLinks(False)
        self.page.anchorClicked.connect(self._replay)
        self.briefing = button(tr("Briefing"), self.refresh)
        self.briefing.setCheckable(True)
        self.end = button(tr("End the shift"), self._ask_to_end)
        self.leave = button(
            tr("Leave"), runner.terminal.new_market, tip=tr("To a new built-in market")
        )
        self.start = button(tr("Start"), runner.begin, "accent")
        self.again = button(tr("Try again"), runner.start_again)
        self.certificate = button(tr("Certificate…"), self._certify, "accent")
        # Not where the replies are: a shift may end just as one of them is clicked.
        top = row(self.heading, self.timer, self.briefing, self.again, self.leave, spacing=4)
        top.setStretch(0, 1)
        buttons = row(self.end, STRETCH, self.certificate, self.start)
        self.setLayout(column(top, self.page, self.chat, buttons, margin=3, spacing=3))
        runner.changed.connect(self._changed)
        seat.bridge.frame.connect(self._listen)

    def _changed(self) -> None:
        self.briefing.setChecked(False)
        self.refresh()
        self.take_focus()

    def take_focus(self) -> None:
        """Never for a button that a stray Space or Enter would press, other than Start."""
        next(w for w in (self.start, self.chat, self.page) if not w.isHidden()).setFocus()

    def show_chat(self) -> Chat:
        """In place of the briefing, if that is being read again."""
        self.briefing.setChecked(False)
        self.refresh()
        return self.chat

    def _listen(self) -> None:
        """Behind another tab, a new message is still announced."""
        if self.runner.on_duty and self.visibleRegion().isEmpty():
            self.chat.refresh()

    def refresh(self) -> None:
        sitting, result = self.runner.sitting, self.runner.result
        status = sitting.status if sitting else None
        working = status == "working"
        chatting = working and not self.briefing.isChecked()
        self.chat.setVisible(chatting)
        self.page.setVisible(not chatting)
        self.briefing.setVisible(working)
        self.end.setVisible(working and not chatting)
        self.leave.setVisible(status in ("briefing", "finished"))
        self.start.setVisible(status == "briefing")
        self.again.setVisible(status == "finished")
        earned = sitting and sitting.shift.certifies and result and result.certifiable
        self.certificate.setVisible(bool(earned))
        self.heading.setText(worded(sitting.shift.title) if sitting else "")
        left = countdown(sitting.now, sitting.shift.ends) if sitting and working else ""
        self.timer.setText(left and tr("{time} left", time=left))
        self.chat.refresh()
        if not chatting:
            self.page.refresh()

    def _write(self) -> str:
        if not (sitting := self.runner.sitting):
            return paragraph(toned(tr("Choose a shift from the Training menu."), "dim"))
        result = self.runner.result
        return debrief_page(sitting, result) if result else briefing_page(sitting)

    def _ask_to_end(self) -> None:
        text = tr("End the shift now? What is not done, or has yet to come, earns nothing.")
        confirm(self, tr("End the shift"), text, self.runner.finish)

    def _replay(self, link: QUrl) -> None:
        number, _, moment = link.path().partition("/")
        if sitting := self.runner.sitting:
            self.runner.replay(datetime.fromisoformat(moment))
            if symbol := sitting.requests[int(number)].symbol:
                self.seat.choose(symbol)
            self.seat.recentre_asked.emit()

    def _certify(self) -> None:
        if result := self.runner.result:
            ask_certificate(self, result, self.runner.trainer.name_trainee, self.report_export)
