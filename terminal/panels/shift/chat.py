"""The conversations of a shift, and the prepared replies."""

from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from engine.messages.commands import Say, Verb
from engine.training.shifts.picture import Conversation, Offer
from terminal.client.seat import Seat
from terminal.look.theme import colour
from terminal.look.words import countdown, tr
from terminal.panels.shift.feed import ShiftFeed
from terminal.panels.shift.typed_reply import TypedReply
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

    def __init__(self, seat: Seat, feed: ShiftFeed) -> None:
        super().__init__()
        self.seat, self.feed = seat, feed
        self.offered: list[Offer] = []
        self._conversations: tuple[Conversation, ...] = ()
        self._heard: dict[str, int] = {}  # lines that the status bar has told of
        self.form = TypedReply(seat)
        self.form.typed.connect(self._send)
        feed.changed.connect(self._reset)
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
        self.setLayout(column(self.list, self.lines, self.choices, self.form, *buttons, spacing=3))

    @property
    def shown(self) -> Conversation | None:
        place = self.list.currentRow()
        return self._conversations[place] if 0 <= place < len(self._conversations) else None

    @property
    def _in_sight(self) -> bool:
        return not self.visibleRegion().isEmpty()

    @property
    def _is_replying(self) -> bool:
        return bool(self.offered) or not self.form.isHidden()

    def _reset(self) -> None:
        self._conversations, self._heard = (), {}
        self.list.clear()
        self._close_choices()

    def refresh(self) -> None:
        if not (picture := self.feed.picture):
            return
        self._conversations = picture.conversations
        for place, conversation in enumerate(picture.conversations):
            if place == self.list.count():
                self.list.addItem(QListWidgetItem())
            self._announce(place, conversation)
        if not self.shown:
            self.list.setCurrentRow(0)
        if (shown := self.shown) and self._in_sight:
            self.feed.seen[shown.name] = len(shown.lines)
        for place, conversation in enumerate(picture.conversations):
            self._label(self.list.item(place), conversation)
        is_cramped = self._is_replying and self.height() < _ROOMY * self.font().pixelSize()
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
        if self._heard.get(conversation.name) == lines:
            return
        self._heard[conversation.name] = lines
        is_hidden = conversation is not self.shown or not self._in_sight
        if self.feed.is_unread(conversation) and is_hidden:
            name = f"{conversation.customer} {worded(conversation.title)}".strip()
            self.seat.notify(tr("{name} has written. Alt+0 shows it.", name=name), "warning")
            if not (self._is_replying or self.list.underMouse()):
                self.list.scrollToItem(self.list.item(place))

    def _label(self, item: QListWidgetItem, conversation: Conversation) -> None:
        due, unread, now = conversation.due, self.feed.is_unread(conversation), self.seat.now
        since = (
            f"{conversation.lines[0].time:%H:%M}"
            if conversation.customer and conversation.lines
            else ""
        )
        left = f"[{countdown(now, due)}]" if due else ""
        parts = "●" * unread, left, conversation.customer, worded(conversation.title), since
        item.setText("  ".join(filter(None, parts)))
        is_urgent = due and (due - now).total_seconds() < _URGENT
        tone = "bad" if is_urgent else "warning" if unread else "text" if due else "dim"
        item.setForeground(colour(tone))

    def _write(self) -> str:
        if not (shown := self.shown):
            return ""
        names = {"them": shown.customer or worded(shown.title), "you": tr("You")}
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
        if not (picture := self.feed.picture):
            return
        if step:
            self.list.setCurrentRow((self.list.currentRow() + step) % len(picture.conversations))
            return
        waiting = [
            (not self.feed.is_unread(one), one.due or picture.ends, place)
            for place, one in enumerate(picture.conversations)
            if self.feed.is_unread(one) or one.due
        ]
        if waiting:
            self.list.setCurrentRow(min(waiting)[-1])

    def offer(self, verb: Verb) -> None:
        """In the supervisor's conversation, the report is the handover."""
        self.refresh()
        self._close_choices()
        if not (picture := self.feed.picture) or not (shown := self.shown):
            return
        is_handover = verb == "report" and not shown.name and bool(shown.offers)
        if not (shown.name or is_handover or verb == "tell"):
            self.seat.notify(tr("Choose a customer's conversation first."), "warning")
            return
        self.verbs[verb].setChecked(True)
        if picture.typed and verb in ("read_back", "report"):
            handover = Say(picture.desk, "tell", about="handover")
            self.form.ask(
                handover if is_handover else Say(picture.desk, verb, shown.name), shown.is_stop
            )
            self.refresh()
            self._scroll()
            self.seat.notify(tr("Type each figure and press Enter, or Esc."))
            return
        offers = (*shown.offers, *picture.offers) if shown.name else picture.offers
        self.offered = [*shown.offers] if is_handover else [o for o in offers if o.say.say == verb]
        if not self.offered:
            return
        self.choices.clear()
        self.choices.addItems(
            [f"[{n}]  {worded(one.text)}" for n, one in enumerate(self.offered, 1)]
        )
        self.choices.show()
        self.setFocus()
        self.refresh()
        self.choices.doItemsLayout()
        last = self.choices.visualItemRect(self.choices.item(len(self.offered) - 1))
        self.choices.setFixedHeight(min(last.bottom() + 4, self.height() * 3 // 5))
        self._scroll()
        self.seat.notify(tr("Press a reply's number to send it, or Esc."))

    def choose(self, place: int) -> None:
        if (shown := self.shown) and 0 <= place < len(self.offered):
            self._send(self.offered[place].say._replace(to=shown.name))

    def _send(self, say: Say) -> None:
        self._close_choices()
        self.seat.notify("")
        if say.say == "tell":
            self.list.setCurrentRow(0)
        self.seat.send(say)
        self.refresh()
        self._scroll()

    def _close_choices(self) -> None:
        self.offered = []
        self.choices.hide()
        if self.form.isAncestorOf(self.focusWidget()):
            self.setFocus()
        self.form.hide()
        for one in self.verbs.values():
            one.setChecked(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, count = event.key(), len(self.offered)
        if not self._is_replying:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Escape:
            self.seat.notify("")
            self._close_choices()
            self.refresh()
        elif Qt.Key.Key_1 <= key <= Qt.Key.Key_9:
            self.choose(key - Qt.Key.Key_1)
        elif count and key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            step = 1 if key == Qt.Key.Key_Down else -1
            self.choices.setCurrentRow(min(max(self.choices.currentRow() + step, 0), count - 1))
        elif key in ENTER:
            self.choose(self.choices.currentRow())
