"""One user's place at the terminal: the desk and the contract that a window's panels share."""

from collections.abc import Callable, Sequence
from itertools import count

from PySide6.QtCore import QObject, Signal

from engine.basics.terms import AccountKind
from engine.messages.commands import Cancel, Command
from engine.messages.events import Event, Rejected
from engine.state.contract import Contract
from engine.state.market import Market
from terminal.client.blotter import DeskBlotter
from terminal.client.bridge import Bridge
from terminal.look.settings import Settings
from terminal.look.words import tr


class Seat(QObject):
    desk_changed = Signal()
    symbol_changed = Signal()
    account_changed = Signal()
    briefed = Signal()
    selected = Signal(object)  # an event that the user has picked, for the Why panel
    noticed = Signal(str, str)  # text and tone, for the status line
    price_picked = Signal(object)  # a Decimal, for the ticket
    amend_asked = Signal(str)  # an order's id, for the ticket
    recentre_asked = Signal()  # of every ladder, when the user has moved the market far
    cancelling = Signal(object)  # the ids of orders that are about to be cancelled together
    panel_asked = Signal(str)  # a panel's name, to be brought to the front

    def __init__(self, bridge: Bridge, settings: Settings, desk: str, parent: QObject) -> None:
        super().__init__(parent)
        self.bridge, self.settings = bridge, settings
        self.desk, self.symbol = desk, ""
        self.account: tuple[AccountKind, str | None] = "own", None  # the ticket's, for ladders too
        self.brief = "", ""  # a drill's task or verdict and its tone, for a window that covers them
        self._settle()
        bridge.loaded.connect(self._settle)
        bridge.frame.connect(self._follow_expiry)

    @property
    def market(self) -> Market:
        """Ask each time: it is another object after a rewind or a new session."""
        return self.bridge.market

    @property
    def contract(self) -> Contract:
        return self.market.find(self.symbol) or self.market.contracts[self._main_symbol()]

    @property
    def blotter(self) -> DeskBlotter:
        return self.bridge.blotter.desks[self.desk]

    @property
    def other_desks(self) -> list[str]:
        return [desk for desk in self.market.rules.desks if desk != self.desk]

    def sit_at(self, desk: str) -> None:
        if desk != self.desk:
            self.desk = desk
            self.desk_changed.emit()
            self.bridge.redraw()

    def choose(self, symbol: str) -> bool:
        """False if there is no such contract."""
        contract = self.market.find(symbol)
        if contract and contract.symbol != self.symbol:
            self.symbol = contract.symbol
            self.symbol_changed.emit()
        return contract is not None

    def send(self, command: Command, first: Callable[[], object] = lambda: None) -> list[Event]:
        if self.bridge.live and getattr(command, "id", None) == (id := self.new_id()):
            self.bridge.blotter.note_id(id)  # The answer may be long in coming.
        events = self.bridge.submit(command, first)
        if rejected := next((event for event in events if isinstance(event, Rejected)), None):
            self.selected.emit(rejected)
        return events

    def cancel(self, ids: Sequence[str]) -> None:
        """Several orders at once, with one notice for them all."""
        if not ids:
            self.notify(tr("There is no open order to cancel."), "warning")
        elif len(ids) > 1:
            self.cancelling.emit(ids)
        for id in ids:
            self.send(Cancel(self.desk, id))

    def new_id(self) -> str:
        """The same one until it is sent, so that none is skipped."""
        letter = self.desk[0]
        first = self.bridge.blotter.last_ids.get(letter, 0) + 1
        held = {getattr(sent.command, "id", None) for sent in self.bridge.simulation.state.held}
        ids = (f"{letter}{number}" for number in count(first))
        return next(id for id in ids if id not in held and id not in self.market.owners)

    def notify(self, text: str, tone: str = "") -> None:
        """A line in the status bar; the tone is good, bad, warning or none."""
        self.noticed.emit(text, tone)

    def _settle(self) -> None:
        if self.desk not in self.market.rules.desks:
            self.desk = self.market.rules.desks[0]
            self.desk_changed.emit()
        self._follow_expiry()

    def _follow_expiry(self) -> None:
        if not self.market.find(self.symbol):
            self.choose(self._main_symbol())

    def _main_symbol(self) -> str:
        """Of the product last shown, or else of the busiest that has a lead contract."""
        market = self.market
        board = market.boards.get(self.symbol.partition("-")[0])
        if board and (symbol := market.main_symbol(board)):
            return symbol
        leading = (board for board in market.boards.values() if board.lead)
        return max(leading, key=lambda board: board.product.liquidity).lead or ""
