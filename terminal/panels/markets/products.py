"""The searchable tree of everything that is listed."""

from collections.abc import Callable
from itertools import pairwise
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem

from engine.basics.text import as_keyed
from engine.views.boards import Listed, listed
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.entry import seek_contract
from terminal.common.panel import Panel
from terminal.look.words import name_of, tr, word
from terminal.widgets.basics import button, column, label, row

_SYMBOL: Final = Qt.ItemDataRole.UserRole


class ProductTree(Panel):
    refresh_seconds = 1

    def __init__(
        self, seat: Seat, watch: Callable[[str], None], show_chain: Callable[[str], None]
    ) -> None:
        super().__init__(seat)
        self._show_chain = show_chain
        self._listed: object = None
        self._products: list[tuple[str, QTreeWidgetItem]] = []
        self.search = QLineEdit(
            placeholderText=tr("Search by name or code"), clearButtonEnabled=True
        )
        self.search.textChanged.connect(self._filter)
        self.search.textEdited.connect(lambda words: seek_contract(seat, words.strip()))
        self.search.returnPressed.connect(self._open_first)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(14)
        self.tree.itemClicked.connect(self._open)
        self.tree.itemActivated.connect(self._open)
        self.tree.itemSelectionChanged.connect(self._follow_highlight)
        seat.symbol_changed.connect(self._drop_highlight)
        add = button(
            tr("Watch"),
            lambda: watch(seat.symbol),
            tip=tr("Add the chosen contract to the market list"),
        )
        self.remark = label(tone="dim", wrap=True)
        self.remark.setMargin(3)
        self.setLayout(column(row(self.search, add, margin=3), self.remark, self.tree, spacing=0))
        self.setFocusProxy(self.search)

    def refresh(self) -> None:
        boards = self.seat.look(listed)
        if boards == self._listed:
            return
        self._listed, self._products = boards, []
        self.tree.clear()
        groups: dict[str, QTreeWidgetItem] = {}
        for board in sorted(
            boards, key=lambda b: (not b.product.group.startswith("Index"), b.product.group)
        ):
            product = board.product
            if product.group not in groups:
                groups[product.group] = QTreeWidgetItem(self.tree, [word(product.group)])
            item = QTreeWidgetItem(groups[product.group], [f"{product.code}   {name_of(product)}"])
            if not board.series and product.listing.rolling:
                ended = tr("ended on {day}", day=product.last_day.ends)
                item.setText(0, f"{item.text(0)}   {ended}")
            words = (
                product.code,
                product.name,
                product.name_ja,
                product.underlying,
                word(product.group),
                word("spread") if product.spread else "",
            )
            self._products.append((as_keyed(" ".join(words)).lower(), item))
            for symbol, text in self._contracts(board):
                QTreeWidgetItem(item, [text]).setData(0, _SYMBOL, symbol)
            first = item.child(0)
            item.setData(0, _SYMBOL, board.main or (first and first.data(0, _SYMBOL)))
        self._filter()

    def _contracts(self, board: Listed) -> list[tuple[str, str]]:
        code, series = board.product.code, board.series
        last = "" if board.product.listing.rolling else tr("last day {day}")
        found = [(f"{code}-{s.name}", f"{s.name}   {last.format(day=s.last_day)}") for s in series]
        if board.product.spread:
            names = [f"{near.name}/{far.name}" for near, far in pairwise(series[:5])]
            found += [(f"{code}-{name}", f"{name}   {word('spread')}") for name in names]
        return found + [(symbol, symbol) for symbol in board.flexible]

    def _filter(self) -> None:
        """A symbol, or the start of one, finds its product and opens it."""
        typed = as_keyed(self.search.text()).lower()
        code, dash, _ = typed.partition("-")
        is_symbol, words = bool(dash) and code.upper() in self.seat.rules.products, typed.split()
        for text, item in self._products:
            found = text.startswith(f"{code} ") if is_symbol else all(w in text for w in words)
            item.setHidden(not found)
            item.setExpanded(found and is_symbol)
        self.remark.setText(self._remark())
        self.remark.setVisible(bool(self.remark.text()))
        for place in range(self.tree.topLevelItemCount()):
            if group := self.tree.topLevelItem(place):
                group.setHidden(
                    all(item.isHidden() for _, item in self._products if item.parent() is group)
                )
                group.setExpanded(bool(words) or not place)

    def _remark(self) -> str:
        if contract := self.seat.look(quote, as_keyed(self.search.text()).upper()):
            return tr("Enter opens {symbol}.", symbol=contract.symbol)
        is_empty = all(item.isHidden() for _, item in self._products)
        return tr("Nothing matches the filter.") if is_empty else ""

    def _open_first(self) -> None:
        shown = [item for _, item in self._products if not item.isHidden()]
        typed = as_keyed(self.search.text()).upper()
        seek_contract(self.seat, self.search.text().strip())
        self._choose(typed, otherwise=lambda: self._open(shown[0]) if shown else None)

    def _follow_highlight(self) -> None:
        for item in self.tree.selectedItems() if self.tree.hasFocus() else ():
            if symbol := item.data(0, _SYMBOL):
                seek_contract(self.seat, symbol)  # An option's series is no contract yet.
                self._choose(symbol, otherwise=lambda: None)

    def _drop_highlight(self) -> None:
        if not self.tree.hasFocus():
            self.tree.clearSelection()

    def _choose(self, symbol: str, otherwise: Callable[[], object]) -> None:
        def show(found: Quote) -> None:
            self.seat.show(found)
            seek_contract(self.seat, "")

        self.seat.ask(quote, symbol).then(lambda found: show(found) if found else otherwise())

    def _open(self, item: QTreeWidgetItem) -> None:
        if symbol := item.data(0, _SYMBOL):
            self._choose(symbol, otherwise=lambda: self._show_chain(symbol))
        elif item.parent():
            self.seat.notify(tr("This product has no contract to open."), "warning")
