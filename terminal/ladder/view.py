"""The ladder's surface: what the mouse and the keys do on it."""

from PySide6.QtCore import QEvent, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.market.auctions import indicative
from engine.matching.book import Order
from engine.prices import Price, decimal
from engine.state.contract import Contract
from engine.terms import Side
from terminal.ladder.layout import DEPTH_LANES, OWN_LANES, Lane, Layout, Spot
from terminal.ladder.painting import Drawing
from terminal.seat import Seat


class LadderView(QWidget):
    place_asked = Signal(str, object)  # side, and price or None for a market order
    amend_asked = Signal(str, object)  # id and price
    cancel_asked = Signal(str)

    def __init__(self, seat: Seat, symbol: str) -> None:
        super().__init__()
        self.seat, self.symbol = seat, symbol
        self.top = 0
        self.cursor_price: Price | None = None
        self.proposed: Spot | None = None  # waiting for confirmation
        self._hover: Spot | None = None
        self._pressed: Spot | None = None
        self._held: Order | None = None  # the own order under the pressed button
        self._wheel = 0
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def contract(self) -> Contract:
        return self.seat.market.find(self.symbol) or self.seat.contract

    @property
    def places(self) -> Layout:
        row_height = round(self.font().pixelSize() * 1.5)
        return Layout(
            self.contract.grid,
            self.top,
            self.width(),
            self.height(),
            row_height,
            self.seat.settings.mirror,
        )

    @property
    def in_use(self) -> bool:
        """The prices must then stay where they are."""
        return bool(self._hover or self._pressed or self.proposed) or self.underMouse()

    def minimumSizeHint(self) -> QSize:
        return QSize(25, 8) * self.font().pixelSize()

    def point_of(self, lane: Lane, price: Price | None) -> QPoint:
        return self.places.cell(lane, self.places.row_of(price)).center()

    def market_price(self) -> Price:
        contract = self.contract
        auction, mid = indicative(contract), contract.book.mid()
        return auction.price if auction else contract.mark if mid is None else mid

    def recentre(self) -> None:
        self.cursor_price = None
        self._scroll_to(self.contract.grid.rung(self.market_price()) + self.places.price_rows // 2)

    def follow(self) -> None:
        rows = self.places.price_rows
        below_top = self.top - self.contract.grid.rung(self.market_price())
        if not self.in_use and not rows // 4 <= below_top <= rows - rows // 4:
            self.recentre()

    def _scroll_to(self, top: int) -> None:
        self.top = top if self.contract.legs else max(top, self.places.price_rows)
        self.update()

    def _own_order(self, side: Side | None, price: Price | None) -> Order | None:
        """The desk's newest there, which has the least priority to lose."""
        if side is None:
            return None
        orders = self.contract.book.sides[side]
        level = orders.market if price is None else orders.levels.get(price)
        queue = reversed(level.orders) if level else ()
        return next((order for order in queue if order.by == self.seat.desk), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setFont(self.font())
            drawing = Drawing(painter, self.places, self.contract, self.seat.desk)
            drawing.draw()
            if self._held and self._hover:
                drawing.outline(
                    Spot(OWN_LANES[self._held.side], self._hover.price),
                    self._held.side,
                    dashed=True,
                )
            elif self._hover and self._hover.lane in DEPTH_LANES:
                drawing.outline(self._hover, self._hover.lane)
            if self.proposed:
                drawing.outline(self.proposed, "warning")
            if self.cursor_price is not None and self.hasFocus():
                drawing.outline(Spot("price", self.cursor_price), "accent")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            spot = self._pressed = self.places.spot_at(event.position().toPoint())
            is_own = spot and spot.lane in OWN_LANES.values()
            self._held = self._own_order(spot.side, spot.price) if spot and is_own else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if (spot := self.places.spot_at(event.position().toPoint())) != self._hover:
            self._hover = spot
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, held, released = (
            self._pressed,
            self._held,
            self.places.spot_at(event.position().toPoint()),
        )
        self._pressed = self._held = None
        self.update()
        if not pressed or not released:
            return
        if held and released == pressed:
            self.cancel_asked.emit(held.id)
        elif held and released.price not in (None, pressed.price):
            self.amend_asked.emit(held.id, released.price)
        elif released == pressed and pressed.lane in DEPTH_LANES:
            self.place_asked.emit(pressed.lane, pressed.price)
        elif released == pressed and pressed.lane == "price" and pressed.price is not None:
            self.cursor_price = pressed.price
            self.seat.choose(self.symbol)
            self.seat.price_picked.emit(decimal(pressed.price))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover = None
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._pressed or self._held:  # A pressed price stays under the pointer.
            rows, self._wheel = divmod(self._wheel + event.angleDelta().y(), 40)
            self._hover = None
            self._scroll_to(self.top + rows)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if (
            not self._pressed
            and not self.proposed
            and event.size().height() != event.oldSize().height()
        ):
            self.recentre()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, rows, price = event.key(), self.places.price_rows, self.cursor_price
        moves: dict[int, int] = {
            Qt.Key.Key_Up: 1,
            Qt.Key.Key_Down: -1,
            Qt.Key.Key_PageUp: rows,
            Qt.Key.Key_PageDown: -rows,
        }
        plain_key = (
            not event.modifiers() & Qt.KeyboardModifier.ControlModifier and not event.isAutoRepeat()
        )
        if key == Qt.Key.Key_Space:
            self.recentre()
        elif key in moves:
            self._move_cursor(moves[key])
        elif key in (Qt.Key.Key_B, Qt.Key.Key_S) and price is not None and plain_key:
            self.place_asked.emit("buy" if key == Qt.Key.Key_B else "sell", price)
        elif key == Qt.Key.Key_Delete and price is not None:
            if order := self._own_order("buy", price) or self._own_order("sell", price):
                self.cancel_asked.emit(order.id)
        else:
            super().keyPressEvent(event)

    def _move_cursor(self, rows: int) -> None:
        grid, shown = self.contract.grid, self.places.price_rows
        rung = (
            self.top - shown // 2
            if self.cursor_price is None
            else grid.rung(self.cursor_price) + rows
        )
        rung = rung if self.contract.legs else max(1, rung)
        self.cursor_price = grid.price(rung)
        self._scroll_to(min(max(self.top, rung), rung + shown - 1))
