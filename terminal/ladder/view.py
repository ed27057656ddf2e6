"""The ladder's surface: what the mouse and the keys do on it."""

from functools import partial
from time import perf_counter
from typing import Final

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QCursor,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.basics.prices import Price, decimal
from engine.basics.terms import Side
from engine.views.depth import Depth, depth
from engine.views.glance import Landmarks
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.ladder.folds import Fold, folds_for, line_of, rung_of
from terminal.ladder.keys import LadderKeys
from terminal.ladder.layout import DEPTH_LANES, OWN_LANES, Lane, Layout, Spot
from terminal.ladder.own_orders import OrderTag, tags_on
from terminal.ladder.painting import Drawing
from terminal.look.keys import is_delete
from terminal.look.words import tr
from terminal.widgets.intent import clicks_once

_LINGER: Final = 5  # seconds for which a ladder stays where the user has scrolled it
_DRAG: Final = 5  # pixels up or down, from which a press on an own order is no click
_NUDGE: Final = 8  # pixels by which a pointer may slip and still be at rest


def _is_shifted(event: QMouseEvent | QKeyEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)


class LadderView(QWidget):
    place_asked = Signal(str, object)  # side, and price or None for a market order
    stop_asked = Signal(str, object)  # side and trigger
    menu_asked = Signal(object, QPoint)  # a price, and where on the screen
    amend_asked = Signal(list, object)  # the ids in one box, oldest first, and a price
    cancel_asked = Signal(list)
    refolded = Signal()
    aimed = Signal()  # at an order, new or own, whatever comes of it
    turned_away = Signal()  # from a question, to another price or to typing

    def __init__(self, seat: Seat, first: Depth) -> None:
        super().__init__()
        self.seat, self.symbol, self._depth = seat, first.quote.symbol, first
        self.top = 0
        self.folds: tuple[Fold, ...] = ()
        self.folding: bool | None = None  # None: only when an auction's prices are far apart
        self.owed = False  # a look at whether the market is still in sight
        self.cursor_price: Price | None = None
        self.proposed: Spot | None = None  # waiting for confirmation
        self._hover: Spot | None = None
        self._pressed: Spot | None = None
        self._held: list[OrderTag] = []  # the own orders under the pressed button
        self._shifted = False  # at the press
        self._resting: QPoint | None = None  # on the screen, of a pointer that aims at nothing
        self._aim: tuple[QPoint, QRect] | None = None  # the pointer and the ladder at its last move
        self._pressed_at = 0  # pixels from the top
        self._has_left = False  # the pressed cell, since the press
        self._keys = LadderKeys(self)
        self._keys.strayed.connect(self._tell_stray)
        self._wheel = 0
        self._places: Layout | None = None
        self._drawing: Drawing | None = None  # on the screen, or about to be
        self._spell: object = None  # the phase or halt in which it was last centred
        self._scrolled: float | None = None  # when the user last worked it, if they have moved it
        clicks_once(self)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def book(self) -> Depth:
        """The latest at hand."""
        self._depth = self.seat.look(depth, self.symbol) or self._depth
        return self._depth

    @property
    def contract(self) -> Quote:
        return self.book.quote

    @property
    def places(self) -> Layout:
        row_height = round(self.font().pixelSize() * 1.5)
        places = Layout(
            self.contract.grid,
            self.top,
            self.width(),
            self.height(),
            row_height,
            self.seat.settings.mirror,
            self.folds,
        )
        if self._places is None or places != self._places:  # The last has its rows worked out.
            self._places = places
        return self._places

    @property
    def in_use(self) -> bool:
        """The prices must then stay where they are."""
        is_aimed_at = self._resting is None and bool(self._hover or self.underMouse())
        return bool(self._pressed or self.proposed) or is_aimed_at

    def ignore_resting_pointer(self) -> None:
        """A menu or a dialog has left it here, so the ladder follows the market until it moves."""
        if self.rect().contains(self.mapFromGlobal(place := QCursor.pos())):
            self._resting, self._hover = place, None
            self.come_back()

    def minimumSizeHint(self) -> QSize:
        return QSize(25, 8) * self.font().pixelSize()

    def point_of(self, lane: Lane, price: Price | None) -> QPoint:
        return self.places.cell(lane, self.places.row_of(price)).center()

    def show_depth(self, first: Depth) -> None:
        self.symbol, self._depth = first.quote.symbol, first
        self.let_go()
        self.recentre()

    def let_go(self) -> None:
        """Forgets a press, whose release would now mean something else."""
        self._keys.drop()
        if self._held:
            self.update()
        self._pressed, self._held = None, []

    def recentre(self) -> None:
        self.cursor_price = None
        self._centre(self.book.landmarks)

    def come_back(self) -> None:
        """As soon as the pointer is elsewhere, wherever the user has scrolled to."""
        self._spell = None
        self.follow()

    def follow(self) -> None:
        self.owed = True
        if self.in_use:
            self._scrolled = self._scrolled and perf_counter()
            return
        marks = self.book.landmarks
        is_news = marks.spell != self._spell
        if not is_news and self._scrolled and perf_counter() - self._scrolled < _LINGER:
            return
        self.owed = False
        wanted = (marks.centre,) if self.folding is False else marks.together
        if is_news or not {*wanted} <= {*self.places.prices()[1:-1]}:
            self._centre(marks)

    def set_folding(self, folding: bool) -> None:
        self.folding = folding
        self.recentre()

    def _centre(self, marks: Landmarks) -> None:
        contract, rows = self.contract, self.places.price_rows
        if marks.spell != self._spell and self.folding is False:
            self.folding = None
        self._spell, self._scrolled = marks.spell, None
        wanted = [contract.grid.rung(price) for price in marks.together]
        too_far = max(wanted) - min(wanted) >= rows - 2
        self.folds = ()
        if self.folding or (self.folding is None and too_far):
            bounds = (bound for bound in marks.dcb if bound is not None)
            levels = (*self.book.bids, *self.book.asks)
            prices = (level.price for level in levels if level.price is not None)
            quoted = map(contract.grid.rung, (*prices, *bounds, contract.mark))
            self.folds = folds_for(wanted, quoted, rows)
        lines = [line_of(self.folds, rung) for rung in wanted]
        fits = max(lines) - min(lines) < rows
        self._scroll_to(((max(lines) + min(lines)) // 2 if fits else lines[0]) + rows // 2)
        self.refolded.emit()

    def _go_to(self, price: Price) -> None:
        rung = self.contract.grid.rung(price)
        if any(low <= rung <= high for low, high in self.folds):
            self.folds, self.folding = (), False
            self.refolded.emit()
        self._scrolled = perf_counter()
        self._scroll_to(line_of(self.folds, rung) + self.places.price_rows // 2)

    def _scroll_to(self, line: int) -> None:
        lowest = line_of(self.folds, 1) + self.places.price_rows - 1
        self.top = rung_of(self.folds, line if self.contract.is_spread else max(line, lowest))
        if self.cursor_price not in self.places.rows:  # B and S act only on a price in sight.
            self.cursor_price = None
        self.owed = bool(self._scrolled)
        self.redraw()
        self.update()  # for the cursor

    def _destination(self, point: QPoint) -> Price | None:
        """Where the marker or the fold under the pointer leads."""
        places = self.places
        if not (cell := places.cell_at(point)):
            return None
        markers = self._drawing.markers if self._drawing else {}
        if cell not in markers and (fold := places.fold_rows.get(cell.row)):
            return places.grid.price((fold.low + fold.high) // 2)
        return markers.get(cell)

    def tags(self) -> list[OrderTag]:
        return tags_on(self.seat, self.book)

    def tell_foreign(self) -> None:
        text = tr("A faint order is another account's. Choose that account on the ticket first.")
        self.seat.notify(text, "warning")

    def _own_box(
        self, price: Price | None, *sides: Side | None, held: bool = False
    ) -> list[OrderTag]:
        """The account's orders that one box adds up. `held` decides between orders in the book
        and held ones, if there are both."""
        there = [tag for tag in self.tags() if tag.price == price and tag.side in sides]
        there = [tag for tag in there if bool(tag.held) == held] or there
        found = [tag for tag in there if tag.is_clickable]
        if not found and any(tag.state == "foreign" for tag in there):
            self.tell_foreign()
        return [tag for tag in found if tag.side == found[-1].side]

    def _across(self) -> QRect:
        """What decides which price and column lie at a point of the screen."""
        return QRect(self.mapToGlobal(QPoint()), QSize(self.width(), self.places.row_height))

    def _has_slipped(self, pointer: QPoint) -> bool:
        """Whether the layout has moved the ladder under a pointer that stayed where it was."""
        aim, self._aim = self._aim, None
        if not aim or aim[1] == self._across():
            return False
        return (pointer - aim[0]).manhattanLength() <= _NUDGE

    def redraw(self, at_once: bool = False) -> Drawing:
        """Repaints the rows that have changed."""
        old, shown = self._drawing, (self.font(), self.places, self.book, self.tags())
        if old and shown == (old.font, old.layout, old.depth, old.tags):
            return old
        self._drawing = new = Drawing(*shown)
        (self.repaint if at_once else self.update)(new.changed_from(old))
        return new

    def paintEvent(self, event: QPaintEvent) -> None:
        drawing, region = self._drawing, event.region()
        # A part has to match the rest, which is on the screen already.
        if not drawing or self.visibleRegion().subtracted(region).isEmpty():
            drawing = self.redraw()
        with QPainter(self) as painter:
            drawing.paint(painter, region)
            if self._held and self._hover:
                spot = Spot(OWN_LANES[self._held[0].side], self._hover.price)
                drawing.outline(painter, spot, self._held[0].side, dashed=True)
            elif self._hover and self._hover.lane in DEPTH_LANES:
                drawing.outline(painter, self._hover, self._hover.lane)
            if self.proposed:
                drawing.outline(painter, self.proposed, "warning")
            if self.cursor_price is not None and self.hasFocus():
                drawing.outline(painter, Spot("price", self.cursor_price), "accent")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._keys.release()
        stray, self._keys.stray, self._has_left = self._keys.stray, "", False
        aimed = self.places.spot_at(event.position().toPoint())
        self._pressed_at = event.position().toPoint().y()
        if aimed and aimed.side:
            self.aimed.emit()
        if stray.isdigit() and aimed and aimed.lane in DEPTH_LANES:  # It was meant as the size.
            self._tell_stray(stray)
            return
        # The price under it may have come there just now.
        if self._has_slipped(event.globalPosition().toPoint()) or self._resting is not None:
            self._resting = self._hover = None
            self.seat.notify(tr("Not sent: the ladder was moving. It now stands still."), "warning")
        elif event.button() == Qt.MouseButton.LeftButton:
            point = event.position().toPoint()
            spot = self._pressed = self.places.spot_at(point)
            self._shifted = _is_shifted(event)
            is_own = spot and spot.lane in OWN_LANES.values()
            self._held = []
            if spot and is_own and (cell := self.places.cell_at(point)):
                on_held = self.places.half(cell, right=True).contains(point)
                self._held = self._own_box(spot.price, spot.side, held=on_held)
            if not spot and (price := self._destination(point)) is not None:
                self._go_to(price)

    def lose_click(self) -> None:
        self._hover = None  # The pointer has moved unseen, while a menu had it.
        self.update()
        self.aimed.emit()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """Stray digits were meant for the order of that moment, and not for a later one."""
        self._keys.stray = ""
        super().focusOutEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._resting is not None:
            if (event.globalPosition().toPoint() - self._resting).manhattanLength() <= _NUDGE:
                return
            self._resting = None
        pointer, across = event.globalPosition().toPoint(), self._across()
        aim = self._aim
        if not aim or aim[1] == across or (pointer - aim[0]).manhattanLength() > _NUDGE:
            self._aim = pointer, across
        point = event.position().toPoint()
        spot = self.places.spot_at(point)
        is_dragged = bool(self._held) and abs(point.y() - self._pressed_at) >= _DRAG
        self._has_left |= is_dragged or spot != self._pressed
        leads = not spot and self._destination(point) is not None
        self.setCursor(Qt.CursorShape.PointingHandCursor if leads else Qt.CursorShape.ArrowCursor)
        if spot != self._hover:
            self._hover = spot
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        pressed, held, released = (
            self._pressed,
            self._held,
            self.places.spot_at(event.position().toPoint()),
        )
        self.let_go()
        if not pressed or not released:
            return
        if released == pressed and self._has_left:
            self.seat.notify(tr("The drag ended where it began. Nothing was sent."))
        elif held and released == pressed:
            self.cancel_asked.emit([tag.id for tag in held])
        elif held and released.price not in (None, pressed.price):
            self.amend_asked.emit([tag.id for tag in held], released.price)
        elif released == pressed and pressed.lane in DEPTH_LANES:
            is_stop = self._shifted or _is_shifted(event)
            (self.stop_asked if is_stop else self.place_asked).emit(pressed.lane, pressed.price)
        elif released == pressed and pressed.lane == "price" and pressed.price is not None:
            self.turned_away.emit()
            self.seat.show(self.contract)
            self.cursor_price = pressed.price
            self.update()
            self.seat.price_picked.emit(decimal(pressed.price))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        spot = self.places.spot_at(event.pos())
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        price = (spot.price if spot else None) if by_mouse else self.cursor_price
        if price is not None and not self._pressed:
            self.menu_asked.emit(price, event.globalPos())

    def leaveEvent(self, event: QEvent) -> None:
        self._hover = self._resting = self._aim = None
        self.owed = True
        self._scrolled = self._scrolled and perf_counter()
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._pressed or self._held:  # A pressed price stays under the pointer.
            rows, self._wheel = divmod(self._wheel + event.angleDelta().y(), 40)
            self._hover, self._scrolled, self._has_left = None, perf_counter(), True
            self._scroll_to(line_of(self.folds, self.top) + rows)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().height() != event.oldSize().height():
            self.come_back()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, rows, price = event.key(), self.places.price_rows, self.cursor_price
        moves: dict[int, int] = {
            Qt.Key.Key_Up: 1,
            Qt.Key.Key_Down: -1,
            Qt.Key.Key_PageUp: rows,
            Qt.Key.Key_PageDown: -rows,
        }
        plain_key = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        keys, deals = self._keys, key in (Qt.Key.Key_B, Qt.Key.Key_S) and plain_key
        text = event.text() if plain_key and event.text().isprintable() else ""
        if key == Qt.Key.Key_Escape:
            keys.drop()
            keys.stray = ""
        keys.note(event, is_text=bool(text) or is_delete(key))
        if self._pressed:  # No key moves the prices between a press and its release.
            if key == Qt.Key.Key_Escape:
                self.let_go()
        elif keys.stray and (text or deals or is_delete(key)):
            keys.add(text or " ")
        elif key == Qt.Key.Key_Space:
            self.recentre()
        elif key in moves:
            self.turned_away.emit()
            self._move_cursor(moves[key])
        elif deals and price is not None:
            asked = self.stop_asked if _is_shifted(event) else self.place_asked
            keys.wait(text, partial(asked.emit, "buy" if key == Qt.Key.Key_B else "sell", price))
            if self.seat.settings.confirm:  # The next letter would take the question away.
                keys.release()
        elif deals:
            self.seat.notify(tr("Not sent: first put the cursor on a price with ↑ ↓."), "warning")
        elif is_delete(key) and price is not None:
            if box := self._own_box(price, "buy", "sell"):
                self.cancel_asked.emit([tag.id for tag in box])
        elif text.isalnum():
            keys.add(text)
        else:
            super().keyPressEvent(event)

    def _tell_stray(self, text: str) -> None:
        self.turned_away.emit()
        text = tr("Not sent: “{text}” went into no field. The size is under Lots.", text=text)
        self.seat.notify(text, "warning")

    def _move_cursor(self, rows: int) -> None:
        grid, folds, shown = self.contract.grid, self.folds, self.places.price_rows
        top, cursor = line_of(folds, self.top), self.cursor_price
        line = top - shown // 2 if cursor is None else line_of(folds, grid.rung(cursor)) + rows
        if any(line == line_of(folds, fold.low) for fold in folds):
            line += 1 if rows > 0 else -1
        line = line if self.contract.is_spread else max(line_of(folds, 1), line)
        self.cursor_price, self._scrolled = grid.price(rung_of(folds, line)), perf_counter()
        self._scroll_to(min(max(top, line), line + shown - 1))
