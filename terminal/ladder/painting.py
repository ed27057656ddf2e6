"""Draws a ladder."""

from collections import Counter, defaultdict
from typing import Final

from PySide6.QtGui import QFont, QPainter, QRegion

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
from terminal.ladder.sketch import Border, Box, Caption, FigureBar, Ink, Patch, Sketch
from terminal.look.theme import colour
from terminal.look.words import later, tr
from terminal.widgets.lettering import CENTRE, LEFT, RIGHT, Lettering, lettering

_HELD: Final = {
    "stop": later("STP"),
    "trail": later("TRL"),
    "after": later("IFD"),
    "close": later("CLS"),
}
_SHADES: Final[tuple[tuple[Lane, str, int], ...]] = (
    ("sell", "sell", 14),
    ("buy", "buy", 14),
    ("price", "raised", 255),
)


class Drawing:
    """One frame of one ladder. It is worked out whole, and only the rows asked for are painted."""

    def __init__(self, font: QFont, layout: Layout, depth: Depth, tags: list[OrderTag]) -> None:
        self.font, self.layout, self.depth, self.contract = font, layout, depth, depth.quote
        self.prices, self.tags = layout.rows, tags
        self.landmarks = depth.landmarks
        self._tagged: set[Price] = set()  # A row has room for one tag.
        self.markers: dict[Cell, Price] = {}  # for what is out of sight, and where each leads
        self.auction = depth.quote.auction
        self.normal = lettering(font)
        self.bold, self.small = lettering(font, bold=True), lettering(font, scale=0.84)
        self.sketch, self._ink = Sketch(), Ink(self.normal, "text")
        self._headings()
        self._prices()
        for side in DEPTH_LANES:
            self._depth(side)
            self._own_orders(side)
        self._volumes()
        self._ranges()

    def changed_from(self, old: "Drawing | None") -> QRegion:
        layout, region = self.layout, QRegion()
        if not old or old.layout != layout:
            return QRegion(0, 0, layout.width, layout.height)
        for row in self.sketch.rows_unlike(old.sketch):
            region += layout.strip(row)
        return region

    def paint(self, painter: QPainter, region: QRegion) -> None:
        layout = self.layout
        rows = [row for row in range(layout.under_row + 1) if region.intersects(layout.strip(row))]
        self._paint_grid(painter, rows)
        for row in rows:
            for shape in self.sketch.get(row, ()):
                shape.paint(painter)

    def outline(self, painter: QPainter, spot: Spot, tone: str, dashed: bool = False) -> None:
        if spot.price is None or spot.price in self.prices:
            box = self.layout.box(spot.lane, self.layout.row_of(spot.price))
            Border(box, tone, dashed=dashed).paint(painter)

    def _paint_grid(self, painter: QPainter, rows: list[int]) -> None:
        layout = self.layout
        height, bottom = layout.row_height, (layout.under_row + 1) * layout.row_height
        painter.fillRect(0, 0, layout.width, layout.height, colour("panel"))
        for lane, tone, alpha in _SHADES:
            left, width = layout.lanes[lane]
            painter.fillRect(left, height, width, bottom - height, colour(tone, alpha))
        faint, firm = colour("line", 90), colour("line")
        for row in rows:
            is_edge = row < FIRST_PRICE_ROW or row >= layout.under_row - 1
            painter.fillRect(0, (row + 1) * height - 1, layout.width, 1, firm if is_edge else faint)

    def _pen(self, tone: str, letters: Lettering | None = None, alpha: int = 255) -> None:
        self._ink = Ink(letters or self.normal, tone, alpha)

    def _text(self, lane: Lane, row: int, text: str, align: float = RIGHT) -> None:
        self.sketch[row].append(Caption(self.layout.box(lane, row), text, align, self._ink))

    def _write(self, row: int, box: Box, text: str, align: float) -> None:
        self.sketch[row].append(Caption(box, text, align, self._ink))

    def _fill(self, row: int, box: Box, tone: str, alpha: int = 255) -> None:
        self.sketch[row].append(Patch(box, tone, alpha))

    def _headings(self) -> None:
        layout, height = self.layout, self.layout.row_height
        self._pen("dim", tiny := lettering(self.normal.font, scale=0.75))
        for lane in OWN_LANES.values():
            fits = tiny.width(tr("Own/ahead")) <= layout.lanes[lane][1]
            self._text(lane, HEADER_ROW, tr("Own/ahead") if fits else tr("Mine"), CENTRE)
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
            self._fill(row, (0, row * height, layout.width, height - 1), "window")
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
                self._fill(row, layout.box("price", row), "accent" if self.auction else "text")
                self._pen("on_colour", self.bold)
            elif not contract.lower <= price <= contract.upper:
                self._pen("dim", alpha=110)
            if price > 0 or contract.is_spread:
                self._text("price", row, contract.show(price), CENTRE)
            if price == marked or not contract.lower <= price <= contract.upper:
                self._pen("text")
        centre = self.landmarks.centre
        for price in (centre, centre if marked is None else marked):  # The latter wins a row.
            if price not in self.prices:
                row = layout.row_of(price)
                self.markers[Cell("price", row)] = price
                self._fill(row, layout.box("price", row), "selection")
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
        left, width = layout.lanes[lane]
        grows_left = left < layout.lanes["price"][0]
        bright, dim = Ink(self.normal, "text"), Ink(self.normal, "dim")
        small = Ink(self.small, "dim")
        for row, qty in lots.items():
            if qty and row in in_sight:
                length = max(1, min(width, width * qty // largest))
                ink, count = dim if row in through else bright, counts[row]
                self.sketch[row].append(
                    FigureBar(
                        layout.box(lane, row), length, grows_left, side, 70, f"{qty:,}", ink,
                        "Σ" if count < 0 else str(count), small,
                    )
                )  # fmt: skip
            elif qty:
                self._ink = bright if row == MARKET_ROW else dim
                self._text(lane, row, f"{qty:,}")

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
                room = layout.half(cell, part is held) if is_shared else layout.cell(*cell)
                box = room.x(), room.y(), room.width(), room.height()
                self._own_cell(cell, box, side, part, is_shared)

    def _own_cell(
        self, cell: Cell, room: Box, side: Side, tags: list[OrderTag], is_shared: bool
    ) -> None:
        """Solid in the book, hollow if held, dashed in flight, and faint if another account's."""
        lots: Counter[str] = Counter()
        for tag in tags:
            lots[tag.state] += tag.lots
        row, (left, top, width, height) = cell.row, room
        box, mine = (left + 2, top + 1, width - 4, height - 3), lots["open"] + lots["sent"]
        in_flight = "sent" in lots or "leaving" in lots
        held = next((tag.held for tag in reversed(tags) if tag.is_clickable), tags[-1].held)
        is_solid = bool(mine) and not (in_flight or held) and cell not in self.markers
        if not held:
            self._fill(row, box, side, 255 if is_solid else 70 if mine else 25)
        if in_flight:
            self.sketch[row].append(Border(box, "warning", dashed=True))
        elif held:
            self.sketch[row].append(Border(box, side, 255 if mine else 70, radius=5))
        ink = "on_colour" if is_solid else "dim" if not mine else side if held else "text"
        self._pen(ink, self.bold if mine else self.normal)
        figure = f" {mine or lots['leaving'] or lots['foreign']:,}"
        self._write(row, room, figure, LEFT)
        if in_flight and not mine:  # struck out
            line = left + 4, top + height // 2 - 1, self.normal.width(figure) + 4, 1
            self._fill(row, line, "text")
        self._pen(ink, self.small)
        if is_shared:
            return
        if cell in self.markers:
            self._text(*cell, f"{self._arrow(cell.row)} ")
        elif in_flight:
            self._text(*cell, tr("sent") if len(figure) <= 3 else "…")
        elif held:
            self._write(row, room, f"{tr(_HELD[held])} " if len(figure) <= 3 else "", RIGHT)
        elif mine and lots["foreign"]:
            self._text(*cell, f"(+{lots['foreign']:,})")
        elif mine:
            self._text(*cell, f"/{tags[0].ahead:,} ")

    def _volumes(self) -> None:
        traded = dict(self.depth.volumes)
        volumes = [traded.get(price, 0) for price in self.prices]
        largest, width = max(volumes, default=0), self.layout.lanes["volume"][1]
        ink = Ink(self.small, "dim")
        for row, volume in zip(self.prices.values(), volumes, strict=True):
            if volume:
                box, length = self.layout.box("volume", row), 1 + width * volume // largest
                figure = f"{volume:,}" if volume < 100_000 else f"{volume // 1000}k"
                self.sketch[row].append(FigureBar(box, length, True, "dim", 45, figure, ink))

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
            line = 0, (row + edge) * layout.row_height - 1, layout.width, 2
            for touched in (row + edge - 1, row + edge):
                self._fill(touched, line, tone)
        side: Side = "buy" if layout.mirror else "sell"
        is_free = all((tag.side, tag.price) != (side, price) for tag in self.tags)
        if is_free and price not in self._tagged:
            self._tagged.add(price)
            self._pen(tone, self.small)
            self._text(OWN_LANES[side], row, text, LEFT)
