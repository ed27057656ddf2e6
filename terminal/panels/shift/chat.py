"""The conversations of a shift, and the prepared replies."""

from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from engine.training.shifts.conversations import Conversation
from engine.training.shifts.replies import Reply, Verb
from engine.training.shifts.sitting import Sitting
from terminal.client.seat import Seat
from terminal.look.theme import colour
from terminal.look.words import countdown, tr
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.shift.verbs import VERBS
from terminal.panels.training.prose import Prose, paragraph, toned, worded
from terminal.widgets.basics import button, column, row
from terminal.widgets.intent import ENTER

_ROWS: Final = 7
_ROOMY: Final = 30  # lines, for the conversations and the replies together
_URGENT: Final = 20  # seconds


def _listing() -> QListWidget:
    made = QListWidget()
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    made.setStyleSheet("QListView::item { padding: 1px 4px; }")
    return made


class Chat(QWidget):
    """A new message never changes the conversation that is shown."""

    def __init__(self, seat: Seat, runner: ShiftRunner) -> None:
        super().__init__()
        self.seat, self.runner = seat, runner
        self.offered: list[Reply] = []
        self._sitting: Sitting | None = None
        self._heard: dict[Conversation, int] = {}  # lines that the status bar has told of
        self.list, self.choices, self.lines = _listing(), _listing(), Prose(self._write)
        self.list.currentRowChanged.connect(self._turned)
        self.choices.setWordWrap(True)
        self.choices.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.choices.itemClicked.connect(lambda item: self.choose(self.choices.row(item)))
        self.choices.hide()
        self.lines.setMinimumHeight(1)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.verbs = {}
        for place, (verb, text) in enumerate(VERBS.items()):
            made = button(f"{tr(text)} (Alt+{place + 1})", partial(self.offer, verb))
            made.setCheckable(True)
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            made.setMinimumWidth(1)
            made.setProperty("compact", True)
            self.verbs[verb] = made
        verbs = [*self.verbs.values()]
        buttons = row(*verbs[:3], spacing=3), row(*verbs[3:], spacing=3)
        self.setLayout(column(self.list, self.lines, self.choices, *buttons, spacing=3))

    @property
    def shown(self) -> Conversation | None:
        place, sitting = self.list.currentRow(), self._sitting
        return sitting.conversations[place] if sitting and place >= 0 else None

    @property
    def _in_sight(self) -> bool:
        return not self.visibleRegion().isEmpty()

    def refresh(self) -> None:
        if (sitting := self.runner.sitting) is not self._sitting:
            self._sitting, self._heard = None, {}
            self.list.clear()
            self._sitting = sitting
            self._close_choices()
        if not sitting:
            return
        for place, conversation in enumerate(sitting.conversations):
            if place == self.list.count():
                self.list.addItem(QListWidgetItem())
            self._announce(place, conversation)
        if not self.shown:
            self.list.setCurrentRow(0)
        if (shown := self.shown) and self._in_sight:
            shown.seen = len(shown.lines)
        for place, conversation in enumerate(sitting.conversations):
            self._label(sitting, self.list.item(place), conversation)
        is_cramped = self.offered and self.height() < _ROOMY * self.font().pixelSize()
        rows = 1 if is_cramped else max(_ROWS, self.height() // 70)
        if (height := rows * self.list.sizeHintForRow(0) + 2) != self.list.maximumHeight():
            self.list.setFixedHeight(height)
            self.list.scrollToItem(self.list.currentItem())
        if self.lines.refresh():
            self._scroll()

    def _scroll(self) -> None:
        if layout := self.layout():
            layout.activate()
        self.lines.moveCursor(QTextCursor.MoveOperation.End)
        bar = self.lines.verticalScrollBar()
        bar.setValue(bar.maximum())

    def _announce(self, place: int, conversation: Conversation) -> None:
        """A conversation may be scrolled out of sight, or the panel be behind another."""
        lines = len(conversation.lines)
        if self._heard.get(conversation) == lines:
            return
        self._heard[conversation] = lines
        if conversation.is_unread and (conversation is not self.shown or not self._in_sight):
            name = f"{conversation.customer} {worded(conversation.name)}".strip()
            self.seat.notify(tr("{name} has written. Alt+0 shows it.", name=name), "warning")
            if not (self.offered or self.list.underMouse()):
                self.list.scrollToItem(self.list.item(place))

    @staticmethod
    def _label(sitting: Sitting, item: QListWidgetItem, conversation: Conversation) -> None:
        due, unread = sitting.due(conversation), conversation.is_unread
        since = f"{conversation.lines[0].time:%H:%M}" if conversation.customer else ""
        left = f"[{countdown(sitting.now, due)}]" if due else ""
        parts = "●" * unread, left, conversation.customer, worded(conversation.name), since
        item.setText("  ".join(filter(None, parts)))
        is_urgent = due and (due - sitting.now).total_seconds() < _URGENT
        tone = "bad" if is_urgent else "warning" if unread else "text" if due else "dim"
        item.setForeground(colour(tone))

    def _write(self) -> str:
        if not (shown := self.shown):
            return ""
        names = {"them": shown.customer or worded(shown.name), "you": tr("You")}
        return "".join(
            paragraph(
                toned(f"{time:%H:%M:%S} {names.get(by) or tr('Colleague')}:", "dim"),
                toned(worded(text), "text" if by == "them" else "accent"),
            )
            for time, by, text in shown.lines
        )

    def _turned(self) -> None:
        self._close_choices()
        if self.shown:
            self.refresh()

    def turn(self, step: int) -> None:
        """To a neighbour; with 0, to what is unread or else due first."""
        self.refresh()
        if not (sitting := self._sitting):
            return
        rows = range(len(sitting.conversations))
        if step:
            self.list.setCurrentRow((self.list.currentRow() + step) % len(rows))
            return
        waiting = [
            (not one.is_unread, sitting.due(one) or sitting.shift.ends, place)
            for place, one in enumerate(sitting.conversations)
            if one.is_unread or sitting.due(one)
        ]
        if waiting:
            self.list.setCurrentRow(min(waiting)[-1])

    def offer(self, verb: Verb) -> None:
        self.refresh()
        self._close_choices()
        if not (sitting := self._sitting) or not (shown := self.shown):
            return
        self.offered = sitting.choices(shown, verb)
        if not self.offered:
            self.seat.notify(tr("Choose a customer's conversation first."), "warning")
            return
        self.choices.clear()
        self.choices.addItems(
            [f"[{n}]  {worded(one.text)}" for n, one in enumerate(self.offered, 1)]
        )
        self.verbs[verb].setChecked(True)
        self.choices.show()
        self.setFocus()
        self.refresh()
        self.choices.doItemsLayout()
        last = self.choices.visualItemRect(self.choices.item(len(self.offered) - 1))
        self.choices.setFixedHeight(min(last.bottom() + 4, self.height() * 3 // 5))
        self._scroll()
        self.seat.notify(tr("Press a reply's number to send it, or Esc."))

    def choose(self, place: int) -> None:
        if not (self._sitting and (shown := self.shown) and 0 <= place < len(self.offered)):
            return
        if not self.seat.bridge.live:
            self.seat.bridge.blocked.emit()
            return
        reply = self.offered[place]
        self._close_choices()
        self.seat.notify("")
        self._sitting.reply(shown, reply)
        if reply.verb == "tell":
            self.list.setCurrentRow(0)
        self.refresh()
        self._scroll()

    def _close_choices(self) -> None:
        self.offered = []
        self.choices.hide()
        for one in self.verbs.values():
            one.setChecked(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, count = event.key(), len(self.offered)
        if not count:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Escape:
            self.seat.notify("")
            self._close_choices()
            self.refresh()
        elif Qt.Key.Key_1 <= key <= Qt.Key.Key_9:
            self.choose(key - Qt.Key.Key_1)
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            step = 1 if key == Qt.Key.Key_Down else -1
            self.choices.setCurrentRow(min(max(self.choices.currentRow() + step, 0), count - 1))
        elif key in ENTER:
            self.choose(self.choices.currentRow())
