"""A demo's narration, across the window and large enough for the back of the room."""

from html import escape

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from terminal.look.words import tr
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import button, column, label, one_line, row
from terminal.widgets.intent import repeatable


class DemoBar(QFrame):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self.trainer = trainer
        self.heading, self.narration = one_line(), label(wrap=True)
        self.heading.setProperty("role", "heading")
        self.narration.setTextFormat(Qt.TextFormat.RichText)
        self.narration.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.back = repeatable(button(tr("Back"), trainer.go_back, tip="Page Up"))
        self.next = repeatable(button(tr("Next"), trainer.go_on, "accent", "Page Down"))
        buttons = row(button(tr("Leave"), trainer.leave), self.back, self.next, spacing=3)
        self._controls = row(self.heading, buttons)
        self._controls.setStretch(0, 1)
        lines = column(self._controls, self.narration, spacing=0)
        lines.setStretch(1, 1)
        lines.setContentsMargins(10, 3, 6, 5)
        self.setLayout(lines)
        self.setProperty("role", "strip")
        trainer.changed.connect(self.refresh)
        trainer.bridge.frame.connect(self._entitle)
        self.refresh()

    def refresh(self) -> None:
        if not (showing := self.trainer.showing):
            return
        scene = showing.scene
        self._entitle()
        words = worded(showing.narration) + ("" if scene else f" {tr('Press Page Down.')}")
        self.narration.setText(f"<big>{escape(words)}</big>")
        self.back.setEnabled(bool(scene))
        self.next.setEnabled(not showing.at_end)
        self._fit()

    def _entitle(self) -> None:
        if showing := self.trainer.showing:
            demo = showing.demo
            text = f"{showing.place + 1}/{len(demo.scenes)}  {worded(demo.title)}"
            if news := demo.headline_at(self.trainer.bridge.status.now):
                text += f"   |   {news.time:%H:%M}  {worded(news.say)}"
            self.heading.setText(text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        QTimer.singleShot(0, self, self._fit)  # The tool bar would overrule a height set now.

    def _fit(self) -> None:
        """A tool bar would take the height of wrapped text at its narrowest."""
        words = self.narration.heightForWidth(max(self.width() - 16, 200))
        self.setFixedHeight(words + self._controls.sizeHint().height() + 8)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            QTimer.singleShot(0, self, self._fit)  # once the labels have the new type too
