"""A connection as Qt signals, with the blotter that its events make."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from engine.blotter.blotter import Blotter
from engine.host import Changed, Connection, Listener, Status
from engine.messages.events import Accepted, Amended, Cancelled, Event


class Bridge(QObject, Listener):
    loaded = Signal()  # another market, or another moment of it, is on the screen
    heard = Signal(object)  # each new event, just before its frame
    frame = Signal(bool)  # time to draw; true if a user has acted, so that nothing waits
    blocked = Signal()  # a command was not sent, as the screen is not live

    def __init__(self, connection: Connection, parent: QObject) -> None:
        super().__init__(parent)
        self._changed: Changed = None
        self._news: set[type[Event]] = set()  # the kinds of event since the last frame
        self.only_orders = False  # in a frame whose only news is of orders, and not of trades
        self._wanted: dict[int, frozenset[str]] = {}
        self._attach(connection)

    def _attach(self, connection: Connection) -> None:
        self.connection, connection.listener = connection, self
        self._blotter: Blotter | None = None
        self._subscribe()

    def switch_to(self, connection: Connection) -> None:
        """Another party's, on the same market."""
        self.connection.close()
        self._attach(connection)

    @property
    def status(self) -> Status:
        return self.connection.status

    @property
    def live(self) -> bool:
        return self.status.live

    @property
    def blotter(self) -> Blotter:
        if self._blotter is None:
            self._blotter = Blotter(self.connection.desk, self.connection.history())
        return self._blotter

    def watch(self, owner: QObject, symbols: Iterable[str]) -> None:
        """Has the crowd quote what a panel shows, in place of what that panel showed before."""
        key, wanted = id(owner), frozenset(symbols)
        if key not in self._wanted:
            owner.destroyed.connect(lambda: self._forget(key))
        if wanted != self._wanted.get(key):
            self._wanted[key] = wanted
            self._subscribe()

    def _forget(self, key: int) -> None:
        self._wanted.pop(key, None)
        self._subscribe()

    def _subscribe(self) -> None:
        self.connection.subscribe(frozenset().union(*self._wanted.values()))

    def has_changed(self, symbol: str) -> bool:
        """Since the last frame."""
        return self._changed is None or symbol in self._changed

    def redraw(self) -> None:
        """Everything, at once."""
        self.on_frame(urgent=True, changed=None)

    def on_load(self) -> None:
        self._blotter = self._changed = None
        self.loaded.emit()

    def on_events(self, events: list[Event]) -> None:
        for event in events if self._blotter else ():
            self.blotter.add(event)
        for event in events:
            self._news.add(type(event))
            self.heard.emit(event)

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        news, self._news = self._news, set()
        self.only_orders = bool(changed and news) and news <= {Accepted, Amended, Cancelled}
        self._changed = changed
        self.frame.emit(urgent)
        self.only_orders = False
