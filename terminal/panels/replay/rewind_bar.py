"""The bar that is there exactly while the screen shows the past."""

from datetime import datetime, time
from functools import partial
from typing import Final

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractSlider, QFrame, QMenu, QPushButton, QSizePolicy

from engine.basics.clock import DAY, at
from engine.basics.progress import Progress
from engine.basics.text import parse_when
from engine.messages.events import Accepted, Event, parties
from engine.recording import Place, Recording
from engine.views.explain import headline
from terminal.look.theme import colour
from terminal.look.words import say, tr
from terminal.panels.replay.rewind import Rewind, place_text
from terminal.widgets.basics import button, column, label, one_line, row, set_text
from terminal.widgets.dialogs import ask_text, attempt
from terminal.widgets.intent import repeatable
from terminal.workspace import Workspace

_LONGEST_NOTE: Final = 500
_DRAG_MILLISECONDS: Final = 60


def install(window: Workspace, rewind: Rewind) -> None:
    RewindBar(window, rewind)


class Track(QAbstractSlider):
    """Runs over the session's commands, not its hours, so that a night skipped takes no room."""

    def __init__(self) -> None:
        super().__init__()
        self.marks: list[int] = []
        self.setOrientation(Qt.Orientation.Horizontal)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Timeline"))

    def sizeHint(self) -> QSize:
        return QSize(120, round(self.font().pixelSize() * 1.6))

    def _x(self, value: int) -> float:
        edge = self.height() / 2
        return edge + (self.width() - 2 * edge) * value / max(self.maximum(), 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, middle, here = QPainter(self), self.height() / 2, self._x(self.sliderPosition())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for end, tone in ((self.width() - middle, "line"), (here, "warning")):
            painter.fillRect(QRectF(middle, middle - 2, end - middle, 4), colour(tone))
        for mark in self.marks:
            painter.fillRect(QRectF(self._x(mark) - 1, 1, 2, self.height() - 2), colour("accent"))
        painter.setPen(colour("text" if self.hasFocus() else "window"))
        painter.setBrush(colour("warning"))
        painter.drawEllipse(QPointF(here, middle), middle * 0.65, middle * 0.65)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(True)
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        share = (event.position().x() - self._x(0)) / max(self._x(self.maximum()) - self._x(0), 1)
        self.setSliderPosition(round(share * self.maximum()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)


class RewindBar(QFrame):
    def __init__(self, window: Workspace, rewind: Rewind) -> None:
        super().__init__()
        self.main, self.seat, self.rewind = window, window.seat, rewind
        self._picked: Event | None = None
        self._marked: Recording | None = None  # whose bookmarks are on the track
        self._notes: dict[Place, str] = {}
        self.track, self.first, self.last = Track(), label(tone="dim"), label(tone="dim")
        self.caption = one_line()
        self.play = button(tr("Play"), self._play, tip=tr("At the clock's speed (Ctrl+P)"))
        self.play.setMinimumWidth(5 * self.font().pixelSize())
        self.bookmarks = QPushButton(tr("Bookmarks"))
        self.bookmarks.setMenu(self._bookmark_menu())
        controls = row(
            repeatable(button("‹ " + tr("Event"), partial(self.step, False), tip="Alt+Left")),
            self.play,
            repeatable(button(tr("Event") + " ›", partial(self.step, True), tip="Alt+Right")),
            self.caption,
            button(tr("To the selected message"), self.to_picked, tip="Ctrl+Shift+R"),
            button(tr("To a time…"), self._ask_time),
            self.bookmarks,
            button(tr("Branch from here"), self.branch, tip=tr("Trade on in a copy")),
            button(tr("Back to live"), self.rewind.go_live, "accent", "Ctrl+R"),
        )
        controls.setStretchFactor(self.caption, 1)
        self.setLayout(
            column(row(self.first, self.track, self.last), controls, margin=4, spacing=2)
        )
        self.bar = window.add_bar("rewind", self)
        self.toggle = button("« " + tr("Rewind"), self.rewind.toggle, tip="Ctrl+R")
        self.toggle.setCheckable(True)
        self.toggle.clicked.connect(self._refresh)
        window.beside_the_clock.addWidget(self.toggle)
        self._add_actions()

        self._dragged = QTimer(self, singleShot=True, interval=_DRAG_MILLISECONDS)
        self._dragged.timeout.connect(self._seek)
        self.track.valueChanged.connect(self._on_drag)
        self.seat.selected.connect(self._pick)
        self.seat.bridge.frame.connect(self._on_frame)
        self.rewind.moved.connect(self._refresh)
        self.rewind.failed.connect(self._complain)
        self._refresh()

    def _add_actions(self) -> None:
        offer = self.main.offer
        offer("rewind", self.rewind.toggle)
        offer("rewind_to_message", self.to_picked)
        repeatable(offer("previous_event", partial(self.step, False)))
        repeatable(offer("next_event", partial(self.step, True)))
        offer("bookmark", self._ask_note)
        menu = self.main.offer_menu("bookmarks")
        menu.aboutToShow.connect(lambda: self._list_bookmarks(menu))

    def step(self, forward: bool) -> None:
        """Through the events of the chosen contract and of this desk."""

        def wanted(event: Event) -> bool:
            about = event.order if isinstance(event, Accepted) else event
            return getattr(about, "symbol", "") == self.seat.symbol or self.seat.desk in parties(
                event
            )

        if self.rewind.place or not forward:
            self.rewind.step(forward, wanted)
            self._explain()

    def to_picked(self) -> None:
        if event := self._picked:
            self.rewind.go(lambda session: session.timeline.place_of(event), event)
        if event and self.rewind.past.reached is event:
            about = event.order if isinstance(event, Accepted) else event
            self.seat.choose(getattr(about, "symbol", None) or self.seat.symbol)
            self._explain()
        else:
            self._complain(tr("Select a message, an order or a trade first."))

    def branch(self) -> None:
        recording, place = self.rewind.recording, self.rewind.place
        if not recording.session or not place:
            return
        original, path = recording.session.store, recording.new_path()

        def work(progress: Progress) -> Recording:
            return Recording.branch(original, place, path, automatic=True, progress=progress)

        def then(branch: Recording) -> None:
            recording.adopt(branch)
            text = tr(
                "This is a branch, live and paused. The original is under File > Open recent."
            )
            self.main.notify(text, "good")

        text = tr("Making a branch…")
        self.main.before_leaving(lambda: self.main.in_background(text, work, then))

    def set_bookmark(self, place: Place, note: str | None) -> None:
        if session := self.rewind.recording.session:
            attempt(self.main, lambda: session.store.set_bookmark(place, note))
            self._marked = None
            self._refresh()

    def _explain(self) -> None:
        if self.rewind.past.reached:
            self.seat.selected.emit(self.rewind.past.reached)

    def _pick(self, event: Event) -> None:
        self._picked = event

    def _complain(self, text: str) -> None:
        self.main.notify(text, "warning")

    def _play(self) -> None:
        session, host = self.rewind.recording.session, self.main.host
        if host.paused and session and self.rewind.place == session.store.end:
            self.rewind.go(lambda session: session.store.start)
        host.set_clock(paused=not host.paused)

    def _on_drag(self) -> None:
        if not self._dragged.isActive():
            self._dragged.start()

    def _seek(self) -> None:
        if self.rewind.place:
            self.rewind.go(lambda session: session.timeline.place_after(self.track.value()))

    def _ask_time(self) -> None:
        def go(text: str) -> None:
            when = parse_when(text)
            self.rewind.go(
                lambda session: session.timeline.place_at(_latest(when, session.store.end.time))
            )

        ask_text(self, tr("Rewind to a time"), tr("A time such as 08:45, or a date and time."), go)

    def _ask_note(self) -> None:
        if not (session := self.rewind.flushed()):
            return
        place = self.rewind.place or session.store.end

        def add(note: str) -> None:
            self.set_bookmark(place, note.strip()[:_LONGEST_NOTE] or tr("Bookmark"))

        old = dict(session.store.bookmarks()).get(place, "")
        ask_text(
            self.main, tr("Bookmark"), tr("A note for {time}", time=place_text(place)), add, old
        )

    def _bookmark_menu(self) -> QMenu:
        def fill() -> None:
            self._list_bookmarks(menu)
            first = menu.actions()[0]
            add = self.main.add_action(menu, tr("Bookmark this moment…"), self._ask_note)
            menu.insertAction(first, add)

        menu = QMenu(tr("Bookmarks"), self.main)
        menu.aboutToShow.connect(fill)
        return menu

    def _list_bookmarks(self, menu: QMenu) -> None:
        session, add = self.rewind.recording.session, partial(self.main.add_action, menu)
        bookmarks = dict(session.store.bookmarks() if session else ())
        menu.clear()
        if not bookmarks:
            menu.addAction(tr("No bookmarks yet")).setEnabled(False)
        if (here := self.rewind.place) and here in bookmarks:
            add(tr("Remove this bookmark"), partial(self.set_bookmark, here, None))
        menu.addSeparator()
        for place, note in bookmarks.items():
            add(f"{place_text(place)}  {note[:60].replace('&', '&&')}", partial(self._go_to, place))

    def _go_to(self, place: Place) -> None:
        self.rewind.go(lambda _: place)

    def _on_frame(self) -> None:
        """A remembered layout may have brought the bar back."""
        if self.bar.isHidden() == bool(self.rewind.place):
            self._refresh()
        if self.rewind.place:
            self.play.setText(tr("Play") if self.main.host.paused else tr("Pause"))

    def _refresh(self) -> None:
        rewind, session, place = self.rewind, self.rewind.recording.session, self.rewind.place
        if self.bar.isHidden() == bool(place):
            self.bar.setVisible(place is not None)
            self.main.notify(tr("The live market waits while you look back.") if place else "")
        self.toggle.setChecked(place is not None)
        if not session or not place:
            self._marked = None
            return
        store = session.store
        if self._marked is not session:
            self._marked, self._notes = session, dict(store.bookmarks())
            self.track.marks = [marked.entry for marked in self._notes]
        self.first.setText(place_text(store.start))
        self.last.setText(place_text(store.end))
        self.track.blockSignals(True)
        self.track.setRange(0, min(store.end.entry, 2**31 - 1))
        self.track.setPageStep(max(1, store.end.entry // 20))
        if not self.track.isSliderDown() and not self._dragged.isActive():
            self.track.setValue(min(place.entry, self.track.maximum()))
        self.track.blockSignals(False)
        self.track.update()
        if not rewind.past.exact:
            text = tr("Rules have changed since: the books are those of the snapshot before.")
            set_text(self.caption, f"  {text}", "warning")
            return
        about = (
            say(headline(rewind.past.reached, self.seat.desk))
            if rewind.past.reached
            else self._notes.get(place, "")
        )
        set_text(
            self.caption, f"  {place.time:%H:%M:%S}.{place.time.microsecond // 1000:03}   {about}"
        )


def _latest(when: datetime | time, end: datetime) -> datetime:
    """A time of day means the last such time in the session."""
    if isinstance(when, datetime):
        return when
    moment = at(end.date(), when)
    return moment if moment <= end else moment - DAY
