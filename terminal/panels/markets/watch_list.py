"""The market list: the contracts that the user watches."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import Phase
from engine.views.boards import busiest
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.entry import seek_contract
from terminal.common.panel import Panel
from terminal.common.picking import choose_by_highlight
from terminal.common.tones import PHASE_TONES
from terminal.look.theme import tone_of
from terminal.look.words import language, later, name_of, priced, tr
from terminal.widgets.basics import column
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, signed_text

_PADDING: Final = 17  # pixels, at the most, that a table adds to a text
_SHORT_PHASES: Final[dict[Phase, str]] = {
    "closed": later("Closed"),
    "opening_auction": later("Auction"),
    "regular": later("Live"),
    "closing_auction": later("Auction"),
    "halted": later("Halt"),
}


def best(quote: Quote, price: Price | None) -> Decimal | None:
    """The bid or the offer; while the book is crossed, the indicative price."""
    return priced(quote.product, quote.auction.price if quote.auction else price)


def change(contract: Quote) -> Decimal | None:
    return (
        None
        if contract.last is None
        else priced(contract.product, contract.last - contract.reference)
    )


def spoken_name(contract: Quote) -> str:
    """As a Japanese desk says it: 日経225 27/03. In English, the product's name."""
    name = name_of(contract.product)
    if language() != "ja":
        return name
    months = re.sub(
        r"\b\d\d(\d\d)(\d\d)\b", r"\1/\2", contract.symbol.partition("-")[2].replace("/", "–")
    )
    return f"{re.sub('先物$', '', name)} {months.replace('-', ' ').replace('SPOT', '')}".strip()


class WatchList(Panel):
    refresh_seconds = 0.4

    def __init__(self, seat: Seat, open_ladder: Callable[[str], None]) -> None:
        super().__init__(seat)
        first: Column[Quote] = Column("Contract", lambda c: c.symbol, 15)
        last: Column[Quote] = Column("Name", spoken_name, 15)
        if language() == "ja":
            first, last = Column("Contract", spoken_name, 15), Column("Code", first.value, 15)
        columns: list[Column[Quote]] = [
            first,
            Column(
                "Phase",
                lambda c: tr(_SHORT_PHASES[c.phase]),
                4,
                tone=lambda c: PHASE_TONES[c.phase],
            ),
            Column("Last", lambda c: priced(c.product, c.last), 6, number=True),
            Column("Chg", change, 4, True, lambda c: tone_of(float(change(c) or 0)), signed_text),
            Column("Bid", lambda c: best(c, c.bid), 6, number=True),
            Column("Ask", lambda c: best(c, c.ask), 6, number=True),
            Column("Vol.", lambda c: c.volume, 6, number=True),
            last,
        ]
        self.table = Table(
            columns,
            self._contracts,
            tr("Add contracts from the Products tab."),
            key=lambda c: c.symbol,
        )
        choose_by_highlight(seat, self.table, lambda contract: contract.symbol)
        self.table.filter.textChanged.connect(lambda words: seek_contract(seat, words.strip()))
        self.table.menu_actions = [
            (tr("Open in another ladder"), lambda: open_ladder(seat.symbol)),
            (tr("Remove from the list"), self._remove),
        ]
        seat.symbol_changed.connect(self.table.fit)  # An option's long symbol comes and goes.
        self.setLayout(column(self.table))
        self.setFocusProxy(self.table)

    def symbols(self) -> list[str]:
        """The user's list, or until it is changed the busiest contracts of the day."""
        seat, own = self.seat, self.seat.settings.watch_list
        if own is not None and any(seat.look(quote, symbol) for symbol in own):
            return own
        return list(seat.look(busiest))

    def add(self, symbol: str) -> None:
        self.seat.settings.watch_list = list(dict.fromkeys([*self.symbols(), symbol]))
        self.seat.notify(tr("{symbol} is on the market list.", symbol=symbol))

    def _remove(self) -> None:
        removed = {contract.symbol for contract in self.table.selection()}
        self.seat.settings.watch_list = [
            symbol for symbol in self.symbols() if symbol not in removed
        ]

    def _contracts(self) -> list[Quote]:
        symbols = dict.fromkeys([*self.symbols(), self.seat.symbol])
        return [contract for symbol in symbols if (contract := self.seat.look(quote, symbol))]

    def refresh(self) -> None:
        self.table.refresh()
        self.table.select(self.seat.symbol)
        self._fit_volume()
        self.seat.bridge.watch(self, (contract.symbol for contract in self.table.rows.rows()))

    def _fit_volume(self) -> None:
        """Half a figure misleads, so the volume and the name after it wait for a wider panel."""
        table, volume = self.table, len(self.table.rows.columns) - 2
        most = max((contract.volume for contract in table.rows.rows()), default=0)
        room = table.viewport().width() - sum(map(table.columnWidth, range(volume)))
        texts = f"{max(most, 100_000):,}", table.rows.longest[volume + 1]
        for place, text in enumerate(texts, volume):
            digits = "0" * table.rows.columns[place].width
            room -= max(map(table.fontMetrics().horizontalAdvance, (text, digits))) + _PADDING
            if table.isColumnHidden(place) != (room < 0):
                table.horizontalHeader().setStretchLastSection(False)
                table.setColumnHidden(place, room < 0)
                table.horizontalHeader().setStretchLastSection(place > volume and room >= 0)
