"""Who passes what to whom, in the latest J-NET trade and the latest give-up."""

from typing import Final, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPolygonF

from engine.basics.prices import grouped
from engine.messages.commands import JnetOrder
from engine.messages.events import Mismatched
from engine.views.desk import positions
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import title, tr, word
from terminal.shell.audience.placard import sized
from terminal.shell.audience.tables import whole_blotter

# Where each party stands, in shares of the picture's width and height.
_PLACES: Final = {
    "customer": (0.11, 0.76),
    "first": (0.11, 0.24),
    "exchange": (0.5, 0.24),
    "second": (0.89, 0.24),
    "receiver": (0.5, 0.76),
}
_GIVE_UP_TONES: Final = {"pending": "warning", "taken_up": "good"}


class FlowBox(NamedTuple):
    name: str
    state: str
    tone: str = "dim"


class FlowArrow(NamedTuple):
    start: str
    end: str
    words: str
    tone: str
    is_done: bool = True


class Flow(Panel):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.typed: JnetOrder | None = None  # on a ticket, and not yet sent
        self.boxes: dict[str, FlowBox] = {}
        self.arrows: list[FlowArrow] = []

    def is_idle(self) -> bool:
        blotter = whole_blotter(self.seat)
        return not (self.typed or blotter.jnet or blotter.give_ups)

    def refresh(self) -> None:
        self.boxes, self.arrows = {}, []
        self._add_trade()
        self._add_give_up()
        self.update()

    def _desk(self, by: str) -> FlowBox:
        rows = self.seat.oversee(positions)
        net = sum(row.net for row in rows if (row.by, row.symbol) == (by, self.seat.symbol))
        if not net:
            return FlowBox(by, tr("Flat"))
        held = tr("Long {qty:,}" if net > 0 else "Short {qty:,}", qty=abs(net))
        return FlowBox(by, held, "buy" if net > 0 else "sell")

    def _add_trade(self) -> None:
        rows = whole_blotter(self.seat).jnet
        sent = [(row.order, row) for row in rows if isinstance(row.order, JnetOrder)]
        if not (latest := sent[-1][0] if sent else self.typed):
            return
        pair = {latest.by, latest.counterparty}
        sent = [(order, row) for order, row in sent if {order.by, order.counterparty} == pair]
        first = sent[0][0] if sent else latest
        by_desk = {order.by: (order, row) for order, row in sent}
        state = FlowBox("", tr("Nothing entered yet"))
        for place, by in (("first", first.by), ("second", first.counterparty)):
            self.boxes[place] = self._desk(by)
            if by in by_desk:
                order, row = by_desk[by]
                is_live = bool(row.remaining or row.filled)
                self._add_order(place, order, "" if is_live else title(row.status))
                if row.filled:
                    state = FlowBox("", tr("Matched: {qty:,} lots", qty=row.filled), "good")
                elif row.remaining and isinstance(fault := row.latest, Mismatched):
                    state = FlowBox("", tr("No match: {field}", field=word(fault.field)), "bad")
                elif row.remaining:
                    state = FlowBox(
                        "", tr("Waiting for {desk}", desk=order.counterparty), "warning"
                    )
            elif self.typed and self.typed.by == by:
                self._add_order(place, self.typed, tr("Being typed"))
        self.boxes["exchange"] = state._replace(name="OSE J-NET")
        if first.customer:
            self.boxes["customer"] = FlowBox(first.customer, tr("Customer"))
            wanted = f"{title(first.side)} {first.qty:,}"
            self.arrows.append(FlowArrow("customer", "first", wanted, "dim"))

    def _add_order(self, place: str, order: JnetOrder, caveat: str) -> None:
        price = title("settlement") if order.price is None else grouped(order.price)
        words = f"{caveat}\n{title(order.side)} {order.qty:,}\n@ {price}".strip()
        self.arrows.append(FlowArrow(place, "exchange", words, order.side, not caveat))

    def _add_give_up(self) -> None:
        for *_, latest in whole_blotter(self.seat).give_ups[-1:]:
            is_second = "second" in self.boxes and self.boxes["second"].name == latest.by
            place = "second" if is_second else "first"
            if place in self.boxes and self.boxes[place].name != latest.by:
                self.boxes, self.arrows = {}, []  # It is of another trade.
            self.boxes |= {place: self._desk(latest.by), "receiver": self._desk(latest.to)}
            words = f"{tr('Give-up')} {latest.qty:,}\n{title(latest.status)}"
            tone = _GIVE_UP_TONES.get(latest.status, "bad")
            self.arrows.append(
                FlowArrow(place, "receiver", words, tone, latest.status == "taken_up")
            )

    def _box(self, place: str) -> QRectF:
        across, down = _PLACES[place]
        is_one_row = not self.boxes.keys() & {"customer", "receiver"}
        share = 0.26 if place == "exchange" else 0.18
        box = QRectF(0, 0, share * self.width(), min(0.26 * self.height(), 0.13 * self.width()))
        box.moveCenter(
            QPointF(across * self.width(), (0.5 if is_one_row else down) * self.height())
        )
        return box

    def paintEvent(self, event: QPaintEvent) -> None:
        size = min(self.width() / 48, self.height() / 20)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for arrow in self.arrows:
                self._draw_arrow(painter, arrow, size)
            for place, (name, state, tone) in self.boxes.items():
                box = self._box(place)
                painter.setBrush(colour("raised"))
                painter.setPen(QPen(colour(tone), size / 10))
                painter.drawRoundedRect(box, size / 3, size / 3)
                painter.setFont(sized(self.font(), size))
                lower = box.adjusted(0, box.height() * 0.4, 0, 0)
                painter.drawText(lower, Qt.AlignmentFlag.AlignCenter, state)
                painter.setFont(sized(self.font(), 1.25 * size, bold=True))
                painter.setPen(colour("text"))
                name = painter.fontMetrics().elidedText(
                    name, Qt.TextElideMode.ElideRight, round(box.width() - size)
                )
                upper = box.adjusted(0, 0, 0, -box.height() * 0.4)
                painter.drawText(upper, Qt.AlignmentFlag.AlignCenter, name)

    def _draw_arrow(self, painter: QPainter, arrow: FlowArrow, size: float) -> None:
        start, end = self._box(arrow.start), self._box(arrow.end)
        line = QLineF(_edge(start, end.center()), _edge(end, start.center()))
        style = Qt.PenStyle.SolidLine if arrow.is_done else Qt.PenStyle.DashLine
        barbs = (QLineF.fromPolar(size, line.angle() + 180 + turn) for turn in (-22, 22))
        painter.setPen(QPen(colour(arrow.tone), size / 7, style))
        painter.drawLine(line.p1(), line.pointAt(1 - 0.8 * size / line.length()))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour(arrow.tone))
        painter.drawPolygon(QPolygonF([line.p2(), *(line.p2() + barb.p2() for barb in barbs)]))
        painter.setFont(sized(self.font(), size, bold=True))
        painter.setPen(colour(arrow.tone))
        words = QRectF(painter.fontMetrics().boundingRect(self.rect(), 0, arrow.words))
        words.moveCenter(line.center())
        if not line.dy():
            words.moveBottom(line.y1() - size / 3)
        else:  # beside it, and clear of the other arrows
            away = size + words.width() / 2 + abs(line.dx() / line.dy()) * words.height() / 2
            words.translate(-away if line.dx() < 0 else away, 0)
        painter.drawText(words, Qt.AlignmentFlag.AlignCenter, arrow.words)


def _edge(box: QRectF, towards: QPointF) -> QPointF:
    """Where a line from its centre leaves a box."""
    step = towards - box.center()
    return box.center() + step / max(
        2 * abs(step.x()) / box.width(), 2 * abs(step.y()) / box.height()
    )
