"""Draws a ladder."""

from collections import Counter, defaultdict
from typing import Final

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPen

from engine.basics.prices import Price
from engine.basics.terms import SIGN, Side
from engine.views.depth import Depth
from terminal.ladder.layout import (
    DEPTH_LANES,
    FIRST_PRICE_ROW,
    HEADER_ROW,
    MARKET_ROW,
    OVER_ROW,
    OWN_LANES,
    Cell,
    Lane,
    Layout,
    Spot,
)
from terminal.ladder.own_orders import OrderTag
from terminal.look.theme import colour
from terminal.look.words import later, tr
from terminal.widgets.lettering import CENTRE, LEFT, RIGHT, Lettering, lettering

_HELD: Final = {
    "stop": later("STP"),
    "trail": later("TRL"),
    "after": later("IFD"),
    "close": later("CLS"),
}


class Drawing:
    """One frame of one ladder."""

    def __init__(
        self, painter: QPainter, layout: Layout, depth: Depth, tags: list[OrderTag]
    ) -> None:
        self.painter, self.layout, self.depth, self.contract = painter, layout, depth, depth.quote
        self.prices, self.tags = layout.rows, tags
        self.landmarks = depth.landmarks
        self._tagged: set[Price] = set()  # A row has room for one tag.
        self.markers: dict[Cell, Price] = {}  # for what is out of sight, and where each leads
        self.auction = depth.quote.auction
        font = painter.font()
        self.normal = self._letters = lettering(font)
        self.bold, self.small = lettering(font, bold=True), lettering(font, scale=0.84)

    def draw(self) -> None:
        self._frame()
        self._prices()
        for side in DEPTH_LANES:
            self._depth(side)
            self._own_orders(side)
        self._volumes()
        self._ranges()

    def outline(self, spot: Spot, tone: str, dashed: bool = False) -> None:
        row = self.layout.row_of(spot.price)
        if spot.price is None or spot.price in self.prices:
            self.painter.setPen(
                QPen(colour(tone), 1, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
            )
            self.painter.drawRect(self.layout.cell(spot.lane, row).adjusted(0, 0, -1, -1))

    def _pen(self, tone: str, letters: Lettering | None = None) -> None:
        self._letters = letters or self.normal
        self.painter.setPen(colour(tone))
        self.painter.setFont(self._letters.font)

    def _text(self, lane: Lane, row: int, text: str, align: float = RIGHT) -> None:
        (left, width), height = self.layout.lanes[lane], self.layout.row_height
        self._letters.draw(self.painter, (left + 4, row * height, width - 8, height), text, align)

    def _frame(self) -> None:
        painter, layout = self.painter, self.layout
        height, bottom = layout.row_height, (layout.under_row + 1) * layout.row_height
        painter.fillRect(0, 0, layout.width, layout.height, colour("panel"))
        for lane, tone, alpha in (
            ("sell", "sell", 14),
            ("buy", "buy", 14),
            ("price", "raised", 255),
        ):
            left, width = layout.lanes[lane]  # type: ignore[index]
            painter.fillRect(left, height, width, bottom - height, colour(tone, alpha))
        faint, firm = colour("line", 90), colour("line")
        for row in range(1, layout.under_row + 2):
            is_edge = row <= FIRST_PRICE_ROW or row >= layout.under_row
            painter.fillRect(0, row * height - 1, layout.width, 1, firm if is_edge else faint)
        self._pen("dim", lettering(self.normal.font, scale=0.75))
        for lane in OWN_LANES.values():
            self._text(lane, HEADER_ROW, tr("Own/ahead"), CENTRE)
        self._pen("dim", self.small)
        self._text("volume", HEADER_ROW, tr("Vol."))
        self._text("price", HEADER_ROW, tr("Price"), CENTRE)
        for row, text in (
            (MARKET_ROW, tr("MARKET")),
            (OVER_ROW, "OVER"),
            (layout.under_row, "UNDER"),
        ):
            self._text("price", row, text, CENTRE)
        for row, fold in layout.fold_rows.items():
            painter.fillRect(0, row * height, layout.width, height - 1, colour("window"))
            self._text("price", row, tr("{count:,} ticks", count=fold.high - fold.low + 1), CENTRE)
        for side, text in (("sell", tr("SELL")), ("buy", tr("BUY"))):
            self._pen(side, self.bold)
            self._text(side, HEADER_ROW, text, CENTRE)  # type: ignore[arg-type]

    def _prices(self) -> None:
        contract, layout = self.contract, self.layout
        marked = self.auction.price if self.auction else contract.last
        self._pen("text")
        for price, row in self.prices.items():
            if price == marked:
                self.painter.fillRect(
                    layout.cell("price", row), colour("accent" if self.auction else "text")
                )
                self._pen("on_colour", self.bold)
            elif not contract.lower <= price <= contract.upper:
                self.painter.setPen(colour("dim", 110))
            if price > 0 or contract.is_spread:
                self._text("price", row, contract.show(price), CENTRE)
            if price == marked or not contract.lower <= price <= contract.upper:
                self._pen("text")
        centre = self.landmarks.centre
        for price in (centre, centre if marked is None else marked):  # The latter wins a row.
            if price not in self.prices:
                row = layout.row_of(price)
                self.markers[Cell("price", row)] = price
                self.painter.fillRect(layout.cell("price", row), colour("selection"))
                self._text("price", row, f"{self._arrow(row)} {contract.show(price)}", CENTRE)

    def _arrow(self, row: int) -> str:
        return "▲" if row == OVER_ROW else "▼" if row == self.layout.under_row else "…"

    def _depth(self, side: Side) -> None:
        """Before an auction, what would trade is gathered at the indicative price, as at OSE."""
        layout, lane = self.layout, DEPTH_LANES[side]
        lots: dict[int, int] = defaultdict(int)
        counts: dict[int, int] = defaultdict(int)
        through: set[int] = set()
        cross = self.auction.price if self.auction else None
        for level in self.depth.levels(side):
            row = layout.row_of(level.price)
            lots[row] += level.qty
            counts[row] += level.orders
            if (
                cross is not None
                and level.price is not None
                and (level.price - cross) * SIGN[side] > 0
            ):
                through.add(row)
        in_sight = set(self.prices.values())
        if (crossing := self.depth.demand_and_supply) and (row := layout.row_of(cross)) in in_sight:
            lots[row], counts[row] = crossing[side == "sell"], -1
        levels = (*self.depth.bids, *self.depth.asks)
        largest = max((level.qty for level in levels if level.price in self.prices), default=1)
        grows_left = layout.lanes[lane][0] < layout.lanes["price"][0]
        shown = [row for row, qty in lots.items() if qty]
        bar_colour = colour(side, 70)
        for row in shown:
            if row in in_sight:
                cell = layout.cell(lane, row).adjusted(0, 1, 0, -2)
                width = max(1, min(cell.width(), cell.width() * lots[row] // largest))
                left = cell.right() + 1 - width if grows_left else cell.left()
                self.painter.fillRect(QRect(left, cell.top(), width, cell.height()), bar_colour)
        for faded in (False, True):
            self._pen("dim" if faded else "text")
            for row in shown:
                if faded == (row in through or (row != MARKET_ROW and row not in in_sight)):
                    self._text(lane, row, f"{lots[row]:,}")
        self._pen("dim", self.small)
        for row in shown:
            if row in in_sight:
                self._text(lane, row, "Σ" if counts[row] < 0 else str(counts[row]), LEFT)

    def _own_orders(self, side: Side) -> None:
        layout, lane = self.layout, OWN_LANES[side]
        rows: dict[int, list[OrderTag]] = defaultdict(list)
        for tag in self.tags:
            if tag.side == side:
                rows[layout.row_of(tag.price)].append(tag)
        for row, tags in rows.items():
            prices = [tag.price for tag in tags if tag.price is not None]
            if prices and prices[0] not in self.prices:
                self.markers[Cell(lane, row)] = min(prices) if row == OVER_ROW else max(prices)
            cell = Cell(lane, row)
            held, in_book = [t for t in tags if t.held], [t for t in tags if not t.held]
            for part in filter(None, (in_book, held)):
                is_shared = bool(held and in_book)
                box = layout.half(cell, part is held) if is_shared else layout.cell(*cell)
                self._own_cell(cell, box, side, part, is_shared)

    def _own_cell(
        self, cell: Cell, room: QRect, side: Side, tags: list[OrderTag], is_shared: bool
    ) -> None:
        """Solid in the book, hollow if held, dashed in flight, and faint if another account's."""

        def write(text: str, align: float) -> None:
            place = room.left() + 4, room.top(), room.width() - 8, room.height()
            self._letters.draw(self.painter, place, text, align)

        lots: Counter[str] = Counter()
        for tag in tags:
            lots[tag.state] += tag.lots
        box, mine = room.adjusted(2, 1, -2, -2), lots["open"] + lots["sent"]
        in_flight = "sent" in lots or "leaving" in lots
        held = next((tag.held for tag in reversed(tags) if tag.is_clickable), tags[-1].held)
        is_solid = bool(mine) and not (in_flight or held) and cell not in self.markers
        if not held:
            self.painter.fillRect(box, colour(side, 255 if is_solid else 70 if mine else 25))
        if in_flight:
            self.painter.setPen(QPen(colour("warning"), 1, Qt.PenStyle.DashLine))
            self.painter.drawRect(box.adjusted(0, 0, -1, -1))
        elif held:
            self.painter.setPen(colour(side, 255 if mine else 70))
            self.painter.drawRoundedRect(box.adjusted(0, 0, -1, -1), 5, 5)
        ink = "on_colour" if is_solid else "dim" if not mine else side if held else "text"
        self._pen(ink, self.bold if mine else self.normal)
        figure = f" {mine or lots['leaving'] or lots['foreign']:,}"
        write(figure, LEFT)
        if in_flight and not mine:  # struck out
            width = self.painter.fontMetrics().horizontalAdvance(figure) + 4
            self.painter.fillRect(box.left() + 2, box.center().y(), width, 1, colour("text"))
        self._pen(ink, self.small)
        if is_shared:
            return
        if cell in self.markers:
            self._text(*cell, f"{self._arrow(cell.row)} ")
        elif in_flight:
            self._text(*cell, tr("sent") if len(figure) <= 3 else "…")
        elif held:
            write(f"{tr(_HELD[held])} " if len(figure) <= 3 else "", RIGHT)
        elif mine and lots["foreign"]:
            self._text(*cell, f"(+{lots['foreign']:,})")
        elif mine:
            self._text(*cell, f"/{tags[0].ahead:,} ")

    def _volumes(self) -> None:
        traded = dict(self.depth.volumes)
        volumes = [traded.get(price, 0) for price in self.prices]
        largest = max(volumes, default=0)
        self._pen("dim", self.small)
        for row, volume in zip(self.prices.values(), volumes, strict=True):
            if volume:
                cell = self.layout.cell("volume", row).adjusted(0, 1, 0, -2)
                cell.setLeft(cell.right() - cell.width() * volume // largest)
                self.painter.fillRect(cell, colour("dim", 45))
                self._text(
                    "volume", row, f"{volume:,}" if volume < 100_000 else f"{volume // 1000}k"
                )

    def _ranges(self) -> None:
        contract = self.contract
        if contract.limits:
            for bound, edge in zip(self.landmarks.dcb, (1, 0), strict=True):
                if bound is not None:
                    self._mark(bound, "DCB", "warning", edge)
                    self._point_to_bound(bound)
            self._mark(contract.upper, tr("LIMIT"), "bad", 0)
            self._mark(contract.lower, tr("LIMIT"), "bad", 1)
        reference = contract.grid.nearest(contract.reference)
        if self.auction and contract.last is not None:  # The price column marks the auction's.
            self._mark(contract.last, tr("LAST"), "text", None)
        self._mark(reference, tr("REF"), "dim", None)
        if (day := self.depth.day_range) and len(set(day)) > 1:
            self._mark(max(day), tr("HIGH"), "dim", None)
            self._mark(min(day), tr("LOW"), "dim", None)

    def _point_to_bound(self, bound: Price) -> None:
        cell = Cell("volume", self.layout.row_of(bound))
        if bound not in self.prices and cell not in self.markers:
            self.markers[cell] = bound
            self._pen("warning", self.small)
            self._text(*cell, f"{self._arrow(cell.row)}DCB")

    def _mark(self, price: Price, text: str, tone: str, edge: int | None) -> None:
        """A tag in a price's row, with a line along its top (0) or bottom (1)."""
        layout = self.layout
        if price not in self.prices:
            return
        row = layout.row_of(price)
        if edge is not None:
            self.painter.fillRect(
                0, (row + edge) * layout.row_height - 1, layout.width, 2, colour(tone)
            )
        side: Side = "buy" if layout.mirror else "sell"
        is_free = all((tag.side, tag.price) != (side, price) for tag in self.tags)
        if is_free and price not in self._tagged:
            self._tagged.add(price)
            self._pen(tone, self.small)
            self._text(OWN_LANES[side], row, text, LEFT)
